languages:
  - id: toml
    linguist: [TOML]
    aliases: [conf-toml]
    refines: [ini]
    comments:
      - { open: "#" }
    strings:
      - { open: '"""', end: '"{3,5}', escape: '\', multiline: true }
      - { open: "'''", end: "'{3,5}", multiline: true }
      - { open: '"', close: '"', escape: '\' }
      - { open: "'", close: "'" }
    brackets: ["[]", "{}"]
    keywords: "true false"
    indentUnit: "  "
    lists: { brackets: "[", trailingComma: "[" }
    expressions: false
