languages:
  - id: go
    linguist: [Go]
    comments:
      - { open: "//" }
      - { open: "/*", close: "*/" }
    strings:
      - { open: '"', close: '"', escape: '\' }
      - { open: "'", close: "'", escape: '\' }
      - { open: "`", close: "`", multiline: true }
    directives: '^//(?:[a-z\d]+:[a-z\d]|line |export |extern |sys(?:nb)?\s|nolint| ?\+[a-z]| import "| Code generated .* DO NOT EDIT)|^/\*line '
    keywords: >-
      break case chan const continue default defer else fallthrough false for func go goto if import interface map nil
      package range return select struct switch true type var
    dialects: [go]
    grammar: go
    nodes: { calls: [call_expression] }
    indentUnit: "\t"
    lists: { trailingComma: "([{" }
    expressions:
      operators:
        - left ||
        - left &&
        - none == != < > <= >=
        - left + - | ^
        - left * / % << >> & &^
        - prefix ! + - ^ * & <-
      postfix: ++ --
      opens: "= := += -= *= /= %= &= |= ^= <<= >>= &^= : return case if for switch range"
      closes: ": {"
      bareLists: "= := return"
      declares: func
      values: true false nil
      notPositional: '\.\.\.$'
      lastItem: '\.\.\.$'
      needsCall: defer go
      traits: [line-ends, call-patterns, braces-in-conditions, no-expression-statements]
