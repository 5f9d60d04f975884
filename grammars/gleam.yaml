languages:
  - id: gleam
    linguist: [Gleam]
    comments:
      - { open: "//" }
    strings:
      - { open: '"', close: '"', escape: '\', multiline: true }
    pairing: paint
    keywords: as assert case const echo fn if import let opaque panic pub todo type use
    indentUnit: "  "
    lists: { brackets: "([", trailingComma: "([" }
    # A pipe is the same as Elixir's.
    dialects: [gleam, elixir]
    expressions:
      opens: = -> <- case
      declares: fn @
      needsCall: "|>"
      notPositional: '^\w+:|^\.\.'
      traits: [line-ends, bare-conditions]
