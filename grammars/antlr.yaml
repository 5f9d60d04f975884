languages:
  - id: antlr
    linguist: [ANTLR]
    aliases: [antlr4]
    comments:
      - { open: "//" }
      - { open: "/*", close: "*/" }
    strings:
      - { match: '''(?<!\\'')(?:[^''\\]|\\.)*''' }
      - { match: '"(?<!\\")(?:[^"\\]|\\.)*"' }
      # A set of characters.
      - { match: '\[(?<![\w$]\[)(?:[^\]\\]|\\.){0,1000}\]' }
    pairing: paint
    directives: '^//\s*\$antlr-format'
    keywords: catch channels finally fragment grammar import lexer locals mode options parser returns throws tokens
    expressions: false
