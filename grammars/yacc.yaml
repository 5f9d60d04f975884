languages:
  - id: yacc
    linguist: [Yacc]
    aliases: [bison]
    files: ["*.yy"]
    comments:
      - { open: "//" }
      - { open: "/*", close: "*/" }
    strings:
      - { open: '"', close: '"', escape: '\' }
      - { match: '''(?:[^''\\]|\\.[^'']{0,9})''' }
    preprocessor: true
    wordChars: $
    pairing: paint
    directives: '^/\*\s*(?:[Ee]mpty|FALLTHROUGH)\s*\*/$|^//.*\\$'
    keywords: >-
      break case char const default do else enum for if int return sizeof static struct switch typedef union void
      while
    blocks:
      - { open: '^%\{', close: '^%\}' }
    dialects: [c-family]
    expressions:
      access: . ->
      opens: = += -= *= /= return
      notCallees: defined
      traits: [casts]
