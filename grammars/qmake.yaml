languages:
  - id: qmake
    linguist: [QMake]
    files: ["*.pro"]
    comments:
      - { open: "#" }
    strings:
      - { match: '"(?<!\\")(?:[^"\\#]|\\.)*"' }
    pairing: paint
    keywords: contains count defineReplace defineTest else equals error exists for include isEmpty message return
    expressions: false
