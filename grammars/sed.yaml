languages:
  - id: sed
    linguist: [sed]
    comments:
      - { start: '#(?<=(?:^|[\s;{}])#)' }
    strings:
      - { start: '[sy](?<![A-Za-z]{2})(?<quote>[^a-zA-Z\d\s\\;{}(\[<])', mirrored: true, twice: true, escape: '\' }
      - { match: '/(?<!\\/)(?:[^/\\]|\\.)*/' }
      - { match: '\\(?<mark>[^\w\s\\])(?:\\.|(?!\k<mark>)[^\\]){0,500}\k<mark>' }
      # The text that a, c and i add, on their line or on those below.
      - { start: '[aci](?<=(?:^|[\s;{}/$!\d])[aci])(?=\\|\s+\S)', continuation: '\' }
    brackets: ["{}"]
    pairing: paint
    directives: "^#n$"
    expressions: false
