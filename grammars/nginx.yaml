languages:
  - id: nginx
    linguist: [Nginx]
    comments:
      - { start: '#(?<![^\s;{}]#)' }
    strings:
      # A quote counts only at the start of a word.
      - { start: '(?<quote>["''])(?<![^\s(].)', end: '\k<quote>', escape: '\', multiline: true }
    plain:
      - '\\.'
    brackets: ["{}"]
    pairing: paint
    directives: '^#\s*managed\sby\sCertbot'
    keywords: >-
      break events http if include listen location map return rewrite root server server_name set stream types
      upstream
    expressions: false
