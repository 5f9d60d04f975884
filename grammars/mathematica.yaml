languages:
  - id: mathematica
    aliases: [mma, wolfram, wl]
    files: ["*.wl", "*.wls", "*.wlt", "*.nb", "*.mt"]
    shebangs: [wolframscript]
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
