languages:
  - id: sml
    linguist: [Standard ML]
    comments:
      - { open: "(*", close: "*)", nested: true }
    strings:
      # A backslash, white space and a backslash join two lines.
      - { start: '#?"', close: '"', escape: '\', continuation: '\', skip: '^[ \t]*(?:\\|\r\n|\r|\n)|\\\^.|\\\s+\\' }
    wordChars: "'"
    pairing: paint
    keywords: >-
      abstype and andalso as case datatype do else end eqtype exception fn fun functor handle if in include infix
      infixr let local nonfix of op open orelse raise rec sharing sig signature struct structure then type val where
      while with withtype
    blocks:
      - { open: '\b(?<!'')(?:let|local)\b(?!'')', middle: '\b(?<!'')in\b(?!'')', close: '\b(?<!'')end\b(?!'')' }
      - { open: '\b(?<!'')(?:struct|sig|abstype)\b(?!'')', close: '\b(?<!'')end\b(?!'')' }
    dialects: [curried]
    indentUnit: "  "
    # A constructor in a pattern looks like a call.
    expressions:
      operators: [left before, left o, left + -, left * / div mod]
      opens: "=> then else in"
      closes: then else of end
      declares: fun and
      traits: [juxtaposition, call-patterns]
