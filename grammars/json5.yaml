languages:
  - id: json5
    extends: json
    refines: [json]
    files: ["*.json5"]
    strings:
      - { open: '"', close: '"', escape: '\' }
      - { open: "'", close: "'", escape: '\' }
