languages:
  - id: groovy
    linguist: [Groovy]
    aliases: [jenkinsfile]
    files: ["*.jenkinsfile"]
    comments:
      - { start: "^#!" }
      - { open: "//" }
      - { open: "/*", close: "*/" }
    strings:
      - { open: '"""', close: '"""', escape: '\', multiline: true, interpolation: ["${", "}"] }
      - { open: "'''", close: "'''", escape: '\', multiline: true }
      - { open: '"', close: '"', escape: '\', interpolation: ["${", "}"] }
      - { open: "'", close: "'", escape: '\' }
      - { start: '\$/(?<![\w$]\$/)', close: "/$", skip: '\$[$/]', multiline: true, interpolation: ["${", "}"] }
      # A slash starts a string only where a value is due.
      - start: '/(?![/*])(?<=(?:[(\[,=~:?!&|{;+]|->|\b(?:return|case|assert|in))\s*/)'
        close: "/"
        skip: '\\/'
        multiline: true
        interpolation: ["${", "}"]
    wordChars: $
    pairing: paint
    directives: '^#!|^/[/*]\s*(?:codenarc-|groovylint-|noinspection|@formatter:|spotless:)'
    variables: { match: '\$(?<name>[A-Za-z_]\w*)', raw: "^'" }
    keywords: >-
      abstract as assert boolean break byte case catch char class continue def default do double else enum extends
      false final finally float for if implements import in instanceof int interface long native new null package
      private protected public return short static super switch synchronized this throw throws trait transient true
      try void volatile while
    dialects: [groovy, bare-calls]
    lists: { brackets: "([", trailingComma: "[" }
    expressions:
      operators:
        - right = += -= *= /= %= **= &= |= ^= <<= >>= >>>= ?=
        - "right ? : ?:"
        - left ||
        - left &&
        - left |
        - left ^
        - left &
        - none == != <=> === !== =~ ==~ < > <= >= in instanceof as
        - none << >> >>> .. ..<
        - left + -
        - left * / %
        - prefix + - ++ --
        - none **
        - prefix ! ~ new
      access: . ?. *. .& .@
      postfix: ++ --
      opens: = += -= *= /= %= -> ? return throw assert case else
      closes: ":"
      declares: def new void boolean byte char double float int long short @
      values: true false null this super
      # Versions 2 and 3 differ on how a sign and a power group.
      ownBrackets: "**"
      notPositional: '^\*|^(?:\w+|"[^"]*"|''[^'']*''|\([^()]*\))\s*:|^[\w.<>\[\]]+\s+\w+$'
      continuation: '\\(?:\r\n|\r|\n)'
      traits: [line-ends, leading-access, trailing-blocks, command-calls, casts, generics, optional-chains, field-calls]
