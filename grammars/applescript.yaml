languages:
  - id: applescript
    linguist: [AppleScript]
    comments:
      - { open: "--" }
      - { open: "#" }
      - { open: "(*", close: "*)", nested: true }
    strings:
      - { open: '"', close: '"', escape: '\', multiline: true }
    plain:
      # A name between bars may hold anything.
      - '\|[^|]*\|'
    ignoreCase: true
    pairing: paint
    keywords: >-
      and as considering contains copy else end error exit false from global if ignoring in is local my not of on or
      property repeat return script set tell then timeout times to true try until using while with
    blocks:
      # An if or a tell with its statement on the same line has no end. Any block may end with a bare end.
      - open: '\bif\b(?<=^\s*if)(?!.*\bthen\s+(?!--|#|\(\*)\S)'
        middle: '\belse(?:\s+if)?\b(?<=^\s*else(?:\s+if)?)'
        close: '\bend\b(?<=^\s*end)(?:\s+if\b|(?=\s*(?:$|--|#)))'
      - open: '\btry\b(?<=^\s*try)'
        middle: '\bon\s+error\b(?<=^\s*on\s+error)'
        close: '\bend\b(?<=^\s*end)(?:\s+try\b|(?=\s*(?:$|--|#)))'
      - open: '\b(?:tell\b(?<=^\s*tell)(?!(?:[^"-]|"[^"]*")*\sto\s)|repeat|considering|ignoring|script|using|with(?=\s+t(?:imeout|ransaction))|on(?!\s+error)|to)\b(?<=^\s*\w+)'
        close: '\bend\b(?<=^\s*end)(?!\s+(?:if|try|of)\b)(?:\s+(?:tell|repeat|considering|ignoring|script|timeout)\b)?'
    indentUnit: "\t"
    expressions:
      opens: to return if
      closes: then
      declares: "on to"
      values: true false
      traits: [line-ends, strict-lines, bare-conditions, call-patterns]
