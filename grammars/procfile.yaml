languages:
  - id: procfile
    linguist: [Procfile]
    comments:
      - { match: '#(?<=^\s*#).*' }
    strings:
      - { match: '"(?<!\\")(?:[^"\\]|\\.)*"|''[^'']*''' }
    pairing: paint
    expressions: false
