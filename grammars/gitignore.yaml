languages:
  - id: gitignore
    linguist: [Ignore List]
    comments:
      - { match: "^#.*" }
    pairing: none
    expressions: false
