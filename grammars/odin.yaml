languages:
  - id: odin
    linguist: [Odin]
    files: ["*.odin"]
    comments:
      - { open: "//" }
      - { open: "/*", close: "*/", nested: true }
    strings:
      - { open: '"', close: '"', escape: '\' }
      - { open: "`", close: "`", multiline: true }
      - { match: '''(?:[^''\\]|\\.[^'']{0,9})''' }
    pairing: paint
    directives: '^//\+\w'
    keywords: >-
      auto_cast bit_field bit_set break case cast context continue defer distinct do dynamic else enum fallthrough
      false for foreign if import in map matrix nil not_in or_else or_return package proc return struct switch
      transmute true union using when where
    indentUnit: "\t"
    lists: { trailingComma: "({" }
    expressions:
      {
        opens: "= := += -= return",
        declares: "# @",
        needsCall: defer,
        values: true false nil,
        notPositional: '^\.\.|^\w+\s*=(?!=)',
        traits: [line-ends, bare-conditions, braces-in-conditions],
      }
