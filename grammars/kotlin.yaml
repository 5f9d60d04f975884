languages:
  - id: kotlin
    linguist: [Kotlin]
    aliases: [kt]
    comments:
      - { open: "//" }
      - { open: "/*", close: "*/", nested: true }
    strings:
      - { open: '"""', end: '"{3,}', multiline: true, interpolation: ["${", "}"] }
      - { open: '"', close: '"', escape: '\', interpolation: ["${", "}"] }
      # Code follows as many dollars as stand before the string.
      - { open: '$$"""', end: '"{3,}', multiline: true, interpolation: ["$${", "}"] }
      - { open: '$$"', close: '"', escape: '\', interpolation: ["$${", "}"] }
      - { open: '$$$"""', end: '"{3,}', multiline: true, interpolation: ["$$${", "}"] }
      - { open: '$$$"', close: '"', escape: '\', interpolation: ["$$${", "}"] }
      - { match: '''(?:[^''\\]|\\(?:u....|.))''' }
      - { match: "`[^`]+`" }
    variables:
      match: '\$(?<name>[A-Za-z_]\w*)'
      raw: '^`|^\$\$+"'
    keywords: >-
      as break catch class constructor continue do else false finally for fun if import in interface is null object package
      return super this throw true try typealias val var when while
    dialects: [kotlin]
    grammar: kotlin
    nodes: { calls: [call_expression] }
    lists: { brackets: "([", trailingComma: "([" }
    expressions:
      operators: [left ||, left &&, none == != < > <= >=, left + -, left * / %, prefix ! - +]
      access: ". ?. ::"
      postfix: "!! ++ --"
      opens: = += -= *= /= -> return throw else
      declares: fun class @
      values: true false null this super
      notPositional: '^\*|^\w+\s*=(?!=)|^\w+\s*:(?!:)'
      traits: [line-ends, leading-access, trailing-blocks, generics, optional-chains]
