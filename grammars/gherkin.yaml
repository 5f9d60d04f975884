languages:
  - id: gherkin
    linguist: [Gherkin]
    aliases: [cucumber, feature]
    comments:
      - { match: '#(?<=^\s*#).*' }
    strings:
      - { start: '(?<fence>"""|```)(?<=^\s*...)', end: '^\s*\k<fence>', multiline: true }
      - { match: '"[^"]*"' }
    pairing: none
    directives: '^#\s*(?:language|encoding):'
    keywords: And Background But Example Examples Feature Given Outline Rule Scenario Then When
    indentation: true
    indentUnit: "  "
    expressions: false
