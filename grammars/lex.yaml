languages:
  - id: lex
    linguist: [Lex]
    aliases: [flex]
    files: ["*.l"]
    comments:
      - { open: "//" }
      # re2c keeps its rules, with their comments, in one of these. With `start`, an opener inside is not reported.
      - { start: '/\*', close: "*/" }
    strings:
      - { open: '"', close: '"', escape: '\' }
      - { match: '''(?:[^''\\]|\\.[^'']{0,9})''' }
      # A pattern starts in the first column, or follows a name or start conditions. Its quotes and brackets are not C's.
      - match: '(?:^(?!/[/*]|[%#}]|\w+\s*\(|\{(?!\w))(?=\S*["''\[\\{(])|(?=[\[(\\]|\{\w+\})(?<=^[\w-]+\s+)(?!\(.*\)\s*(?:[;{]\s*)?$(?<![\]")]\)))|(?=[\[\\<])(?<=^\s+))(?:"(?:[^"\\]|\\.)*"|\[\^?\]?(?:\[:\w+:\]|[^\]\\\[]|\[(?!:\w+:\])|\\.)*\]|\\.|\{(?=\w)|[^\s"\[\\{])+'
    pairing: paint
    # To C, this one goes on in the next line.
    directives: '^//.*\\$'
    keywords: >-
      BEGIN ECHO REJECT break case char const default do else for if int return static struct switch void while
    blocks:
      - { open: '^%(?:top)?\{', close: '^%\}' }
    dialects: [c-family]
    expressions:
      access: . ->
      opens: = += -= *= /= return
      notCallees: defined
      traits: [casts]
