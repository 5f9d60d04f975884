languages:
  - id: protobuf
    linguist: [Protocol Buffer]
    comments:
      - { open: "//" }
      - { open: "/*", close: "*/" }
    strings:
      - { open: '"', close: '"', escape: '\' }
      - { open: "'", close: "'", escape: '\' }
    pairing: paint
    directives: '^//\s*(?:buf:lint:|protolint:|clang-format\so|\(--\sapi-linter)'
    keywords: >-
      edition enum extend extensions false import map max message oneof option optional package public repeated
      required reserved returns rpc service stream syntax to true weak
    indentUnit: "  "
    expressions: false
