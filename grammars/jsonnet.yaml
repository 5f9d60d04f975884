languages:
  - id: jsonnet
    linguist: [Jsonnet]
    comments:
      - { open: "#" }
      - { open: "//" }
      - { open: "/*", close: "*/" }
    strings:
      - { open: '"', close: '"', escape: '\', multiline: true }
      - { open: "'", close: "'", escape: '\', multiline: true }
      - { open: '@"', close: '"', escape: '"', multiline: true }
      - { open: "@'", close: "'", escape: "'", multiline: true }
      - { start: '\|\|\|-?(?=\s*$)', end: '^\s*\|\|\|', multiline: true }
    pairing: paint
    keywords: >-
      assert else error false for function if import importbin importstr in local null self super tailstrict then true
    indentUnit: "  "
    dialects: [jsonnet]
    lists: { trailingComma: "([{", padded: "{" }
    # A method, f(a): 1, looks like a call.
    expressions:
      {
        opens: "=",
        declares: local,
        values: true false null self super,
        notPositional: '^\w+\s*=(?!=)',
        traits: [call-patterns],
      }
