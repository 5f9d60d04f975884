languages:
  - id: cue
    linguist: [CUE]
    files: ["*.cue"]
    comments:
      - { open: "//" }
    strings:
      - { start: '(?<quote>"""|'''''')', end: '\k<quote>', escape: '\', multiline: true, interpolation: ['\(', ")"] }
      - { start: '(?<quote>["''])', end: '\k<quote>', escape: '\', interpolation: ['\(', ")"] }
      # In a raw string, a backslash counts only before as many # as the string has.
      - {
          start: '#(?<quote>"""|''''''|"|'')',
          end: '\k<quote>#',
          escape: '\#',
          multiline: true,
          interpolation: ['\#(', ")"],
        }
      - { start: '(?<hashes>#(?<!##)#+)(?<quote>"""|''''''|"|'')', end: '\k<quote>\k<hashes>', multiline: true }
    pairing: paint
    keywords: false for if import in let null package true
    indentUnit: "\t"
    expressions:
      opens: ":"
      values: true false null
      traits: [line-ends]
