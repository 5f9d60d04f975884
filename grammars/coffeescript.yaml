languages:
  - id: coffeescript
    linguist: [CoffeeScript, CSON]
    comments:
      - { open: "#" }
      - { start: "###(?!#)", close: "###" }
    strings:
      - { open: '"""', close: '"""', escape: '\', multiline: true, interpolation: ["#{", "}"] }
      - { open: "'''", close: "'''", escape: '\', multiline: true }
      - { open: '"', close: '"', escape: '\', multiline: true, interpolation: ["#{", "}"] }
      - { open: "'", close: "'", escape: '\', multiline: true }
      - { open: "///", close: "///", escape: '\', multiline: true, interpolation: ["#{", "}"] }
      - { open: "```", close: "```", multiline: true }
      - { open: "`", close: "`", escape: '\', multiline: true }
      # A slash starts a regex where a value is due, or after a space and before none, as in f /a/.
      - match: '/(?:(?<=(?:^|[(\[,=:?!&|{;>+]|\b(?:return|when|if|unless|and|or|not|is|then))\s*/)|(?<=[\w$]\s+/)(?![\s=]))(?![*/])(?:[^/\\\[]|\\.|\[(?:[^\]\\]|\\.){0,500}\]){1,1000}/[gimsuy]*'
    wordChars: $
    pairing: paint
    directives: '^#+\s*(?:coffeelint:|@flow|istanbul\s)|^###\s*:'
    keywords: >-
      and await break by catch class continue delete do else extends false finally for if in instanceof is isnt loop
      new no not null of off on or own return super switch then this throw true try typeof undefined unless until when
      while yes yield
    indentation: true
    indentUnit: "  "
    dialects: [bare-calls]
    # A line ending parts items as a comma does.
    lists: { brackets: "" }
    expressions:
      access: ". ?. ::"
      opens: "= += -= : -> => return"
      values: true false null undefined this super
      notPositional: '\.\.\.|^\w+:'
      traits: [line-ends, leading-access, command-calls, optional-chains]
