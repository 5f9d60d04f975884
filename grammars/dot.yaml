languages:
  - id: dot
    linguist: ["Graphviz (DOT)"]
    aliases: [graphviz]
    comments:
      - { open: "//" }
      - { open: "/*", close: "*/" }
      - { match: "^#.*" }
    strings:
      - { open: '"', close: '"', escape: '\', multiline: true }
      # A label in HTML.
      - { start: '<(?<==\s*<)', close: ">", skip: "<[^<>]*>", multiline: true }
    ignoreCase: true
    pairing: paint
    keywords: digraph edge graph node strict subgraph
    expressions: false
