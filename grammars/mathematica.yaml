languages:
  - id: mathematica
    linguist: [Wolfram Language]
    files: ["*.wlt", "*.nb"]
    comments:
      - { open: "(*", close: "*)", nested: true }
    strings:
      - { open: '"', close: '"', escape: '\', multiline: true }
    plain: ['\\[()*]']
    wordChars: $
    directives: '^\(\* ::'
    expressions:
      operators: [left + -, left * /, right ^]
      opens: "= := -> :>"
      # f(x) is a product, so there is no call to unwrap.
      notPositional: "^"
      traits: [juxtaposition, line-ends]
