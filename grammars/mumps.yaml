languages:
  - id: mumps
    linguist: [M]
    comments:
      - { open: ";" }
    strings:
      - { open: '"', close: '"', escape: '"' }
    brackets: ["()"]
    pairing: paint
    # $TEXT reads a line with two semicolons as data.
    directives: "^;;"
    ignoreCase: true
    keywords: close do else for goto halt hang if job kill lock merge new open quit read set use view write xecute
    # Operators have no precedence, and a space ends an argument.
    expressions: false
