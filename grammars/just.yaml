languages:
  - id: just
    linguist: [Just]
    aliases: [justfile]
    comments:
      # An indented line is a recipe's, where a # inside a word is the shell's.
      - { start: '#(?<![^\s@]#)' }
    strings:
      - { start: "(?<quote>'''|```)", end: '\k<quote>', multiline: true }
      - { open: '"""', close: '"""', escape: '\', multiline: true }
      - { match: '"(?<!\\")(?:[^"\\]|\\.)*"|''[^'']*''|`[^`]*`' }
    pairing: paint
    directives: "^#!"
    keywords: alias else export if import mod set unexport
    indentation: true
    dialects: [just]
    expressions: false
