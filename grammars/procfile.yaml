languages:
  - id: procfile
    linguist: [Procfile]
    comments:
      - { match: '#(?<=^\s*#).*' }
    strings:
      - { match: '"(?<!\\")(?:[^"\\]|\\.)*"|''[^'']*''' }
    pairing: paint
    dialects: [procfile]
    expressions: false
