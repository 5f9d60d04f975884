languages:
  - id: smalltalk
    linguist: [Smalltalk]
    files: ["*.st"]
    comments:
      - { open: '"', close: '"' }
    strings:
      - { open: "'", close: "'", escape: "'", multiline: true }
      - { match: '\$.' }
    pairing: paint
    keywords: false nil self super thisContext true
    expressions: false
