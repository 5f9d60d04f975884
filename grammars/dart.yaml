languages:
  - id: dart
    linguist: [Dart]
    comments:
      - { open: "//" }
      - { open: "/*", close: "*/", nested: true }
    strings:
      - { start: '(?<quote>"""|'''''')', end: '\k<quote>', escape: '\', multiline: true, interpolation: ["${", "}"] }
      - { start: '(?<quote>["''])', end: '\k<quote>', escape: '\', interpolation: ["${", "}"] }
      - { start: '\br(?<quote>"""|'''''')', end: '\k<quote>', multiline: true }
      - { start: '\br(?<quote>["''])', end: '\k<quote>' }
    wordChars: $
    directives: '^//\s*(?:@dart|ignore(?:_for_file)?:)'
    variables:
      match: '\$(?<name>[A-Za-z_]\w*)'
      raw: "^r"
    keywords: >-
      as assert await break case catch class const continue default do else enum extends false final finally for if import
      in is new null return super switch this throw true try var void while with yield
    dialects: [dart, c-family]
    indentUnit: "  "
    lists: { trailingComma: "([{", oneTuples: true }
    expressions:
      operators: [left ||, left &&, none == != < > <= >=, left + -, left * / % ~/, prefix ! - await]
      access: . ?.
      postfix: ++ -- !
      opens: "= += -= *= /= => : return throw yield else do in"
      declares: new const @
      values: true false null this super
      ownBrackets: .. ?..
      notPositional: '^\w+\s*:'
      traits: [generics, optional-chains]
