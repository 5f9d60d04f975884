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
    # Braces group, and parentheses cannot.
    expressions: false
