languages:
  - id: scala
    linguist: [Scala]
    files: ["*.sc"]
    comments:
      - { open: "//" }
      - { open: "/*", close: "*/", nested: true }
    strings:
      - { open: '"""', end: '"{3,}', multiline: true }
      - { open: '"', close: '"', escape: '\' }
      - { start: '\b[a-z]\w{0,20}"""', end: '"{3,}', skip: '\$\$', multiline: true, interpolation: ["${", "}"] }
      - { start: '\b[a-z]\w{0,20}"', close: '"', escape: '\', skip: '\$[$"]', interpolation: ["${", "}"] }
      - { match: '''(?:[^''\\]|\\(?:u....|.))''' }
      - { match: "`[^`]+`" }
    elements: literals
    directives: "^//>"
    keywords: >-
      abstract case catch class def do else extends false final finally for given if implicit import lazy match new null
      object override package private protected return sealed super then this throw trait true try type val var while with
      yield
    dialects: [scala]
    indentUnit: "  "
    lists: { brackets: "([" }
    expressions:
      operators: [left ||, left &&, none == != < > <= >=, left + -, left * / %]
      opens: = => <- return throw else yield
      declares: def class case new extends with @
      values: true false null this super
      notPositional: '^\w+\s*[:=](?![=>:])|\*$|\b_\b'
      traits: [line-ends, leading-access, trailing-blocks, command-calls]
