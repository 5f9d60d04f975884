languages:
  - id: graphql
    linguist: [GraphQL]
    aliases: [gql]
    comments:
      - { open: "#" }
    strings:
      - { open: '"""', close: '"""', skip: '\\"""', multiline: true }
      - { open: '"', close: '"', escape: '\' }
    pairing: paint
    directives: '^#\s*(?:import\s|eslint-|prettier-ignore)'
    keywords: >-
      directive enum extend false fragment implements input interface mutation null on query repeatable scalar schema
      subscription true type union
    indentUnit: "  "
    expressions: false
