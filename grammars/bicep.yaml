languages:
  - id: bicep
    linguist: [Bicep]
    comments:
      - { open: "//" }
      - { open: "/*", close: "*/" }
    strings:
      - { open: "'''", end: "'{3,}", multiline: true }
      - { open: "'", close: "'", escape: '\', interpolation: ["${", "}"] }
    pairing: paint
    keywords: >-
      assert existing extension false for func if import in metadata module null output param resource targetScope
      true type using var
    indentUnit: "  "
    # Line endings part the items of arrays and objects.
    lists: { brackets: "(" }
    expressions: { opens: "=", declares: func @, values: true false null, traits: [line-ends] }
