languages:
  - id: go-mod
    linguist: [Go Module, Go Workspace]
    aliases: [gomod, gowork, go.mod]
    comments:
      - { open: "//" }
    strings:
      - { open: '"', close: '"', escape: '\' }
      - { open: "`", close: "`" }
    brackets: ["()", "[]"]
    pairing: paint
    directives: '^//\s*(?:indirect\b|Deprecated:)'
    keywords: exclude go godebug ignore module replace require retract tool toolchain use
    indentUnit: "\t"
    expressions: false
