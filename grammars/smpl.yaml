languages:
  - id: smpl
    linguist: [SmPL]
    aliases: [coccinelle, cocci]
    comments:
      - { open: "//" }
      - { open: "/*", close: "*/" }
    strings:
      - { open: '"', close: '"', escape: '\' }
      - { match: '''(?:[^''\\]|\\.[^'']{0,9})''' }
    pairing: paint
    directives: '^//(?:/|#|\s*(?:Options|Requires|Confidence|SPDX-License-Identifier):)'
    keywords: >-
      constant declaration depends else exists expression for forall identifier if on position return statement struct
      symbol type virtual when while
    # A ( in the first column opens a choice, and each line may be one that is added or removed.
    expressions: false
