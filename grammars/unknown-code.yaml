# A file of unknown type that looks like code. These comments and strings are the usual ones, and only a guess: they
# decide which brackets and tags are painted, and never what is reported, matched by a pattern or deleted.
languages:
  - id: unknown-code
    guessed: true
    countsAs: [text]
    comments:
      - { start: '//(?<![:"''\\/]//)' }
      - { start: '(?:#(?<!\S#)#*|--(?<!\S--)-*)(?=[\s!|]|$|[A-Z]{2,}\b)' }
      - { start: '(?:[;%](?<=^[ \t]*.)[;%]*|[''!*\\](?=\s)(?<=^[ \t]*.)|(?:rem|REM|dnl)(?=\s)(?<=^[ \t]*...))(?![{}])' }
      # After code these are as often operators.
      - { start: '[;%!''](?<=\s.)[;%]*(?=[ \t]*(?:[A-Z]{2,}\b(?:[ :(]|$)|@[a-z]))' }
      - { start: '/\*(?<!\S/\*)(?=[\s*!]|$|.{0,500}\*/)', close: "*/" }
      - { start: '\(\*(?=[\s*]|$)', close: "*)" }
      - { start: '\{-(?=[\s|#]|$)', close: "-}" }
      - { open: "<!--", close: "-->" }
    strings:
      - { match: '"(?:[^"\\]|\\.){0,1000}"' }
      - { match: '''(?<![\w)\]'']'')(?:[^''\\]|\\.){0,200}''(?!\w)' }
    pairing: paint
    directives: "^"
    expressions: false
