languages:
  - id: sed
    linguist: [sed]
    comments:
      - { start: '#(?<=(?:^|[\s;{}])#)' }
    strings:
      # Any character may be the quote, and in a set such as [/] it ends nothing. The second is for several lines.
      - match: 's(?<![a-z]s)(?<mark>[^\\])(?:\\.|(?!\k<mark>)(?:[^\\\[]|\[(?:\^\]|\^(?!\])|\]|(?![\^\]]))(?:\[:\w+:\]|[^\]\[]|\[(?!:\w+:\])){0,200}\])){0,500}\k<mark>(?:\\.|(?!\k<mark>)[^\\]){0,500}\k<mark>'
      - { start: '[sy](?<![a-z]{2})(?<quote>[^\\{(\[<])', mirrored: true, twice: true, escape: '\' }
      - match: '(?:\\(?=[^\\])|(?=/)(?<!\\))(?<mark>.)(?:\\.|(?!\k<mark>)(?:[^\\\[]|\[(?:\^\]|\^(?!\])|\]|(?![\^\]]))(?:\[:\w+:\]|[^\]\[]|\[(?!:\w+:\])){0,200}\])){0,500}\k<mark>'
      # The text that a, c and i add, on their line or on those below.
      - { start: '[aci](?<![a-z]{2})(?=\\|\s*[^\s;}])', continuation: '\' }
    plain:
      # A label, the name of a file, and the flags of s.
      - '[:btT][ \t]*(?:[^\s;#}][^\s;}]*)?|[rRwW].*|e\s.*'
      - '(?<=[^\s\w;{}!$])[gpiI\d]{1,5}(?=[ \t]*(?:[;}#]|$))'
    brackets: ["{}"]
    pairing: paint
    expressions: false
