languages:
  - id: asciidoc
    linguist: [AsciiDoc]
    aliases: [adoc]
    countsAs: [text]
    prose: true
    pairing: none
    comments:
      - { start: '^(?<fence>/{4,})\s*$', end: '^\k<fence>\s*$' }
      - { match: "^//(?!/).*" }
    strings:
      # A listing, a literal block and a passthrough hold no comments.
      - { start: '^(?<fence>-{4}|\.{4}|\+{4}|```)(?:(?<=`)\w*)?\s*$', end: '^\k<fence>\s*$', multiline: true }
    directives: '^//-?\s*$|\b(?:tag|end)::\S{1,200}\[\]'
