languages:
  - id: org
    linguist: [Org]
    countsAs: [text]
    prose: true
    ignoreCase: true
    comments:
      - { match: '^[ \t]*#(?:[ \t].*|$)' }
      - { start: '^[ \t]*#\+begin_comment\b', end: '^[ \t]*#\+end_comment\b' }
    directives: '^\s*#\s*(?:-\*-|Local Variables:|End:|[\w-]+:\s)'
rules:
  - id: embedded-code
    languages: [org]
    start: '^[ \t]*#\+begin_(?<kind>src|export|example)\b[ \t]*(?<language>[\w+#-]*).*'
    end: '^[ \t]*#\+end_\k<kind>\b'
    ignoreCase: true
    embed: ":[language]"
    embedding: prose
    examples:
      - { file: a.org, text: "#+BEGIN_SRC c\nf();\n#+END_SRC\n", finds: ["#+BEGIN_SRC c\nf();\n#+END_SRC"] }

  # Each level runs up to the next heading of its own level or a higher one.
  - id: org-section
    yields: true
    languages: [org]
    fold: true
    symbol: true
    variants:
      - { start: '^\*{1} +(?<title>.*)', end: '^(?=\*{1,1} )' }
      - { start: '^\*{2} +(?<title>.*)', end: '^(?=\*{1,2} )' }
      - { start: '^\*{3} +(?<title>.*)', end: '^(?=\*{1,3} )' }
      - { start: '^\*{4} +(?<title>.*)', end: '^(?=\*{1,4} )' }
      - { start: '^\*{5} +(?<title>.*)', end: '^(?=\*{1,5} )' }
      - { start: '^\*{6} +(?<title>.*)', end: '^(?=\*{1,6} )' }
    examples:
      - { file: a.org, text: "* A\n** B\n* C\n", finds: ["* A\n** B\n", "** B\n", "* C\n"] }
