languages:
  - id: dotenv
    linguist: [Dotenv]
    aliases: [env]
    files: [".env.*"]
    comments:
      - { start: '#(?<![^\s"'']#)' }
    strings:
      # Only a whole value is quoted.
      - { start: '"(?<=^\s*(?:export\s+)?[\w.-]+\s*=\s*")', close: '"', escape: '\', multiline: true }
      - { start: '(?<quote>[''`])(?<=^\s*(?:export\s+)?[\w.-]+\s*=\s*.)', end: '\k<quote>', multiline: true }
    pairing: paint
    keywords: export
    expressions: false
