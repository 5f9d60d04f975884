languages:
  - id: pawn
    linguist: [Pawn]
    comments:
      - { open: "//", continuation: '\' }
      - { open: "/*", close: "*/" }
    strings:
      - { open: '"', close: '"', escape: '\' }
      - { match: '''(?:[^''\\]|\\.[^'']{0,9})''' }
    preprocessor: true
    pairing: paint
    keywords: >-
      assert break case const continue default defined do else enum exit for forward goto if native new operator
      public return sizeof sleep state static stock switch tagof while
    # A function is declared with no word before it, so a call cannot be told for sure.
    expressions: { opens: = += -= *= /= return, declares: public stock native forward static, traits: [call-patterns] }
