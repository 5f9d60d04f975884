languages:
  - id: thrift
    linguist: [Thrift]
    comments:
      - { open: "#" }
      - { open: "//" }
      - { open: "/*", close: "*/" }
    strings:
      - { open: '"', close: '"', escape: '\' }
      - { open: "'", close: "'", escape: '\' }
    pairing: paint
    keywords: >-
      binary bool byte const double enum exception extends i16 i32 i64 i8 include list map namespace oneway optional
      required service set string struct throws typedef union void
    indentUnit: "  "
    expressions: false
