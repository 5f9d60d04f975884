languages:
  - id: nasl
    linguist: [NASL]
    comments:
      - { open: "#" }
    strings:
      # Only single quotes know escapes.
      - { open: '"', close: '"', multiline: true }
      - { open: "'", close: "'", escape: '\', multiline: true }
    pairing: paint
    directives: "^#TRUST"
    keywords: break continue else for foreach function global_var if include local_var repeat return until while
    blocks:
      - { open: '\brepeat\b', close: '\buntil\b' }
    expressions: { opens: "= += -= : return", declares: function foreach, notPositional: '^\w+\s*:', traits: [] }
