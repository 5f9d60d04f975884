languages:
  - id: prisma
    linguist: [Prisma]
    comments:
      - { open: "//" }
      - { open: "/*", close: "*/" }
    strings:
      - { open: '"', close: '"', escape: '\' }
    pairing: paint
    # Generators read these.
    directives: "^///"
    keywords: datasource enum false generator model true type view
    indentUnit: "  "
    expressions: false
