languages:
  - id: tcl
    linguist: [Tcl]
    files: ["*.tk", "*.exp"]
    comments:
      # A comment stands only where a command may.
      - { start: '#(?<=(?:^|(?<!\\);)\s*#)', continuation: '\' }
      # The brace that ends a body on its line is not the comment's.
      - { match: '#(?<=\{.{0,200};\s*#)[^{}]*(?=\}\s*$)' }
    strings:
      # A quote opens a string only at the start of a word. In braces it may be a plain character, as in {"}.
      - start: '"(?<![^\s\[(=!]")(?!\}(?:\s|$|\])(?![^"]*"(?:[\s\];]|$)))'
        close: '"'
        escape: '\'
        multiline: true
        interpolation: ["[", "]"]
      - { match: '"(?<=\{")(?:[^"\\{}]|\\.|\{[^{}"]*\})*"' }
    plain:
      - '\\.'
    pairing: paint
    directives: '\\\r?\n|^#\s*nagelfar\s'
    keywords: >-
      after break catch continue else elseif error eval expr for foreach global if namespace package proc return set
      source switch try unset uplevel upvar variable while
    dialects: [tcl]
    expressions: false
