languages:
  - id: fish
    linguist: [fish]
    comments:
      - { start: '#(?<![^\s;|&(]#|(?<!\\)\\.#|[^\s&]&#)' }
    strings:
      - { open: '"', close: '"', escape: '\', multiline: true, interpolation: ["$(", ")"] }
      - { open: "'", close: "'", escape: '\', multiline: true }
    plain:
      - '\\.'
    pairing: paint
    keywords: and begin break case continue else end for function if in not or return set switch while
    blocks:
      - open: '\b(?:if|for|while|function|switch|begin)(?=[\s;]|$)(?<=(?:^|[;|&(]|\b(?:and|or|not|if|while|time)\s)\s*\w+)'
        middle: '\b(?:else(?:\s+if)?|case)(?=[\s;]|$)(?<=(?:^|;)\s*\w+(?:\s+if)?)'
        close: '\bend(?=[\s;)|&<>]|$)(?<=(?:^|;)\s*end)'
    dialects: [fish]
    expressions: false
