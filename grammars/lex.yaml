languages:
  - id: lex
    linguist: [Lex]
    aliases: [flex]
    files: ["*.l"]
    comments:
      - { open: "//" }
      - { open: "/*", close: "*/" }
    strings:
      - { open: '"', close: '"', escape: '\' }
      - { match: '''(?:[^''\\]|\\.[^'']{0,9})''' }
    plain:
      # A pattern starts in the first column, or follows a name or start conditions. Its quotes and brackets are not C's.
      - '^(?!/[/*]|[%#}]|\w+\s*\()(?:"(?:[^"\\]|\\.)*"|\[\^?\]?(?:\[:\w+:\]|[^\]\\\[]|\[(?!:\w+:\])|\\.)*\]|\\.|[^\s"\[\\])+'
      - '^[\w-]+\s+(?=[\[(\\]|\{\w+\})(?:"(?:[^"\\]|\\.)*"|\[\^?\]?(?:\[:\w+:\]|[^\]\\\[]|\[(?!:\w+:\])|\\.)*\]|\\.|[^\s"\[\\])+'
      - '^\s+(?=[\[\\<])(?:"(?:[^"\\]|\\.)*"|\[\^?\]?(?:\[:\w+:\]|[^\]\\\[]|\[(?!:\w+:\])|\\.)*\]|\\.|[^\s"\[\\])+'
    pairing: paint
    keywords: >-
      BEGIN ECHO REJECT break case char const default do else for if int return static struct switch void while
    blocks:
      - { open: '^%(?:top)?\{', close: '^%\}' }
    expressions: false
