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
    expressions: false
