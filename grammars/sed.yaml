languages:
  - id: sed
    linguist: [sed]
    comments:
      - { start: '#(?<=(?:^|[\s;{}])#)' }
    strings:
      - match: '[sy](?<![A-Za-z]{2})(?<mark>[^\w\s\\;{}])(?:\\.|(?!\k<mark>)[^\\])*\k<mark>(?:\\.|(?!\k<mark>)[^\\])*(?:\k<mark>|\\$)'
      - { match: '/(?:[^/\\]|\\.)*/' }
      - { match: '\\(?<mark>[^\w\s\\])(?:\\.|(?!\k<mark>)[^\\])*\k<mark>' }
      # The text that a, c and i add, on their line or on those below.
      - { start: '[aci](?<=(?:^|[\s;{}/$!\d])[aci])(?=\\|\s+\S)', continuation: '\' }
    brackets: ["{}"]
    pairing: paint
    directives: "^#n$"
    expressions: false
