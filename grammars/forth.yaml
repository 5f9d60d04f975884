languages:
  - id: forth
    linguist: [Forth]
    comments:
      # Every delimiter is a word, and so stands between spaces.
      - {
          match: '\\(?<!\S\\)(?<!(?:^|\s)(?::|(?<!(?:^|\s):\s+)(?:char|\[char\]|ascii|postpone|\[compile\]|\[''\]|''))\s+\\)G?(?=\s|$).*',
        }
      - {
          start: '\((?<!\S\()(?<!(?:^|\s)(?::|(?<!(?:^|\s):\s+)(?:char|\[char\]|ascii|postpone|\[compile\]|\[''\]|''))\s+\()(?=\s|$)',
          close: ")",
        }
    strings:
      - { start: '(?<!\S)(?:[.scz,]|abort)"(?<!(?:^|\s)(?::|postpone|\[compile\]|\[''\]|'')\s+\S+)(?=\s)', close: '"' }
      - { start: '(?<!\S)[s.]\\"(?=\s)', close: '"', escape: '\' }
      - { start: '(?<!\S)\.\((?<!(?:^|\s):\s+\S+)(?=\s)', close: ")" }
      # By custom, a word that ends with a quote reads up to the next.
      - { match: '(?<!\S)[a-z][\w-]{0,20}"(?<!(?:^|\s)(?::|postpone|\[compile\]|\[''\]|'')\s+\S+)\s[^"]*"' }
    plain:
      # After these, the next word is only a name.
      - '(?<!\S|(?:^|\s):\s+)(?:char|\[char\]|ascii|postpone)\s+\S+'
    pairing: none
    # In text that [if] skips, a parenthesis opens nothing.
    directives: '\[(?:else|then)\]'
    ignoreCase: true
    keywords: >-
      again begin case constant create do else endcase endof exit if immediate leave loop of recurse repeat then until
      value variable while
    blocks:
      - open: '(?<!\S):(?:noname)?(?!\S)(?<!(?:char\]?|postpone|:)\s+\S+)'
        close: '(?<!\S);(?!\S)(?<!(?:char\]?|postpone|:)\s+;)'
      - open: '(?<!\S)if(?!\S)(?<!(?:postpone|:)\s+\w+)'
        middle: '(?<!\S)else(?!\S)(?<!(?:postpone|:)\s+\w+)'
        close: '(?<!\S)(?:then|endif)(?!\S)(?<!(?:postpone|:)\s+\w+)'
      - open: '(?<!\S)[?+]?do(?!\S)(?<!(?:postpone|:)\s+\S+)'
        close: '(?<!\S)[-+]?loop(?!\S)(?<!(?:postpone|:)\s+\S+)'
      - open: '(?<!\S)begin(?!\S)(?<!(?:postpone|:)\s+\w+)'
        middle: '(?<!\S)while(?!\S)(?<!(?:postpone|:)\s+\w+)'
        close: '(?<!\S)(?:until|again|repeat)(?!\S)(?<!(?:postpone|:)\s+\w+)'
      - open: '(?<!\S)(?<kind>case|of)(?!\S)(?<!(?:postpone|:)\s+\w+)'
        close: '(?<!\S)end\k<kind>(?!\S)(?<!(?:postpone|:)\s+\w+)'
    expressions: false
