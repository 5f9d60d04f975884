languages:
  - id: json5
    extends: json
    linguist: [JSON5]
    refines: [json]
    strings:
      - { open: '"', close: '"', escape: '\' }
      - { open: "'", close: "'", escape: '\' }
