languages:
  - id: swift
    linguist: [Swift]
    comments:
      - { open: "//" }
      - { open: "/*", close: "*/", nested: true }
    strings:
      - { open: '"""', close: '"""', escape: '\', multiline: true, interpolation: ['\(', ")"] }
      - { open: '"', close: '"', escape: '\', interpolation: ['\(', ")"] }
      # In a raw string, a backslash counts only before as many # as the string has.
      - { start: '#"""(?=\s*$)', close: '"""#', escape: '\#', multiline: true, interpolation: ['\#(', ")"] }
      - { open: '#"', close: '"#', escape: '\#', interpolation: ['\#(', ")"] }
      - { start: '##"""(?=\s*$)', close: '"""##', escape: '\##', multiline: true, interpolation: ['\##(', ")"] }
      - { open: '##"', close: '"##', escape: '\##', interpolation: ['\##(', ")"] }
      - { start: '(?<hashes>#(?<!##)#{2,})(?<quotes>"""(?=\s*$)|")', end: '\k<quotes>\k<hashes>', multiline: true }
      - { start: "(?<hashes>#(?<!##)#*)/", end: '/\k<hashes>', multiline: true }
      # A bare regex stands where a value is due, and neither starts nor ends with a space.
      - match: '/(?<=(?:^|[=(,:;\[{]|\s\?\??|&&|\|\||\b(?:return|case|in|if|guard|while|where|switch|await|try[?!]?))[ \t]*/)(?![*/\s),\]])(?:[^/\\]|\\.)+(?<![^\\] )/'
      # A name in backquotes may be any text.
      - { match: '`(?!\w+`)[^`]+`' }
    plain: ['`\w+`']
    directives: '^//\s*(?:swift-tools-version|swiftlint:)'
    keywords: >-
      as break case catch class continue default defer do else enum extension false for func guard if import in init is let
      nil protocol repeat return self static struct subscript super switch throw throws true try var where while
    dialects: [swift]
    lists: { brackets: "([", trailingComma: "[" }
    expressions:
      operators: [left ||, left &&, none == != < > <= >=, left + -, left * / %]
      access: . ?.
      postfix: "! ?"
      opens: "= += -= *= /= : return throw if while guard switch"
      closes: else
      declares: func @
      values: true false nil self super
      notPositional: '^&|^\w+(?:\s+\w+)?\s*:|^(?:let|var)\s'
      traits: [line-ends, leading-access, trailing-blocks, generics, optional-chains, braces-in-conditions]
