languages:
  - id: m4
    linguist: [M4, M4Sugar]
    aliases: [autoconf]
    comments:
      # A quote holds code as often as text, so it is no string. A # is copied to the output, and in quotes is no comment.
      - { match: '\bdnl\b(?<![`\[]dnl(?=[''\]])).*' }
      - { match: '#(?<=^\s*#)(?!\s*(?:include(?:_next)?|define|undef|if|ifn?def|elif|else|endif|pragma|error)\b).*' }
    brackets: ["()", "[]"]
    pairing: paint
    # A comment may hold the start or the end of a quote.
    directives: '^#\s*serial\s|^[^\[]*\]|\[[^\]]*$'
    keywords: >-
      changecom changequote define divert ifdef ifelse include m4_define m4_if m4_ifdef popdef pushdef undefine
      undivert
    dialects: [command-comments]
    expressions: false
