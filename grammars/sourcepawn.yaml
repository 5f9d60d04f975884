languages:
  - id: sourcepawn
    extends: pawn
    linguist: [SourcePawn]
    pairing: paint
    keywords: >-
      bool break case char const continue decl default delete do else enum false float for forward functag function if
      int methodmap native new null property public return sizeof static stock struct switch this true typedef typeset
      view_as void while
