languages:
  - id: typst
    linguist: [Typst]
    files: ["*.typ"]
    comments:
      - { start: "//(?<!https?://)" }
      - { open: "/*", close: "*/", nested: true }
    strings:
      - { start: "(?<fence>`{3,})", end: '\k<fence>', multiline: true }
      - { start: "`(?!`)", close: "`", multiline: true }
      # In markup a quote is only text, so a string counts where a value is due.
      - {
          match: '"(?<=(?:^|[(,:;=+{$]|=>|#(?:if|show|while)|\b(?:import|include|in|return|else)|^[ \t]*(?:\}\s*else\s+)?(?:if|show)(?:\s+not)?)[ \t]*")(?:[^"\\]|\\.)*"',
        }
      - { match: '"(?<=\b(?:if|and|or|not) ")[^"\\]{0,200}"(?= (?:not )?in [\w.-]+ *(?:[{\[)]|and\b|or\b))' }
      # In math: after an odd number of dollars on its line, and before another.
      - {
          match: '"(?<=^(?:[^$]{0,200}\$[^$]{0,200}\$){0,9}[^$]{0,200}(?<!\\)\$[^$]{0,200}")(?:[^"\\$]|\\.){0,200}"(?=[^$]{0,200}\$)',
        }
    plain: ['\\.', 'https?://[^\s)\]"]*', "``(?!`)"]
    # A bracket in markup needs no partner.
    pairing: paint
    keywords: and as auto break context continue else false for if import in include let none not or return set show true while
    indentUnit: "  "
    expressions: false
rules:
  - id: embedded-code
    languages: [typst]
    start: '(?<fence>`{3,})(?<language>[\w+#-]*)'
    end: '\k<fence>'
    notInside: comment
    embed: ":[language]"
    embedding: prose
    examples:
      - { file: a.typ, text: "```c\nf();\n```\n", finds: ["```c\nf();\n```"] }

  # Each level runs up to the next heading of its own level or a higher one.
  - id: typst-section
    yields: true
    languages: [typst]
    inside: code
    fold: true
    symbol: true
    variants:
      - { start: "^={1} +(?<title>.*)", end: "^(?=={1,1} )" }
      - { start: "^={2} +(?<title>.*)", end: "^(?=={1,2} )" }
      - { start: "^={3} +(?<title>.*)", end: "^(?=={1,3} )" }
      - { start: "^={4} +(?<title>.*)", end: "^(?=={1,4} )" }
      - { start: "^={5} +(?<title>.*)", end: "^(?=={1,5} )" }
      - { start: "^={6} +(?<title>.*)", end: "^(?=={1,6} )" }
    examples:
      - { file: a.typ, text: "= A\n== B\n= C\n", finds: ["= A\n== B\n", "== B\n", "= C\n"] }
