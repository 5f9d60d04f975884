# A C project's own lower-case macros get upper-case names, where they are defined and where they are used.
version: 1
rules:
  - id: upper-case-macros
    languages: [c, cpp]
    fix: ":[0|upper]"
    variants:
      - {
          words: &local { from: macro, except: [must-stay, word-in-header] },
          files: "*.c",
          inside: code,
          notInside: include,
        }
      - { words: &shared { from: header-macro, files: all, except: must-stay }, inside: code, notInside: include }
      # In a comment, only a name with an underscore is surely no English.
      - { words: *local, files: "*.c", inside: comment, where: { 0: _ } }
      - { words: *shared, inside: comment, where: { 0: _ } }
    examples:
      - file: a.c
        text: |
          #define at_end(p) (!*(p)) /* at_end of a string */
          int more(char *p) { return !at_end(p) && puts("at_end"); }
        fixed: |
          #define AT_END(p) (!*(p)) /* AT_END of a string */
          int more(char *p) { return !AT_END(p) && puts("at_end"); }
      - { file: a.c, text: "#ifdef _WIN32\n#define strdup(s) _strdup(s)\n#endif\n", finds: [] }
      - { file: a.c, text: "#define size 8\nenum { SIZE };\n", finds: [] }
      - { file: a.c, text: "#define next(p) ((p)->next)\n", finds: [] }
      - { file: a.c, text: "#define packed __attribute__((packed))\nstruct packed s { char a; };\n", finds: [] }
      - { file: a.c, text: "#define puts(s) /* count */ \\\n  (n++, puts(s))\n", finds: [] }
      - { file: a.c, text: "#define unused(x) (void)(x)\nint a __attribute__((unused));\n", finds: [] }
      - { file: a.c, text: "#define done_code 3\nchar *s = STR(done_code);\n", finds: [] }

  - id: macro
    languages: [c, cpp]
    inside: code
    match: &define '#\s*define\s+(?<name>[a-z][a-z0-9_]*)\b'
  - { id: header-macro, languages: [c, cpp], files: "*.h", inside: code, match: *define }
  # A header may use the macros of the file that includes it.
  - { id: word-in-header, languages: [c, cpp], files: "*.h", inside: code, match: '\b(?<name>[a-z]\w*)' }
  - { id: include, languages: [c, cpp], match: '^\s*#\s*include\s*<.*>' }

  # An #if, but not the guard of a header.
  - id: conditional
    languages: [c, cpp]
    inside: code
    start: '#\s*if(?!(?:ndef\s+|\s+!\s*defined\W+)(?<guard>\w+).*\n\s*#\s*define\s+\k<guard>[ \t]*$)'
    end: '#\s*endif\b'
    nested: true

  # The compiler reads an attribute's words, and a macro such as str(x) makes a string of its argument's.
  - id: spelled-out
    languages: [c, cpp]
    inside: code
    ignoreCase: true
    start: '\b(?:__attribute__|__declspec|(?:\w*_)?(?:x?str|to_?str(?:ing)?|stringi[fz]\w*|quote)_*)\s*\('
    end: '\)'
    balanced: true

  # Names that are not the project's to change, or whose upper case is taken.
  - id: must-stay
    languages: [c, cpp]
    inside: code
    variants:
      # Published.
      - { match: *define, files: "**/include/**" }
      # It stands in for something that another platform or the user provides.
      - { match: *define, inside: conditional }
      - match: '(?:#\s*(?:undef|ifn?def)\s+|\bdefined\s*\(?\s*)(?<name>[a-z]\w*)'
      - match: '#\s*define\s+(?<name>[a-z]\w*)(?:[ \t]+[a-z_]\w*)?[ \t]*(?:$|/[*/])'
      # In its own body the name is not expanded, so there it means something else.
      - match: '#\s*define\s+(?<name>[a-z]\w*)\b(?:\\\n|/\*(?:[^*]|\*(?!/))*\*/|(?!/[*/]).)*?\b\k<name>\b'
        maxLines: 100
      # Its spelling counts.
      - { match: '\b(?<name>[a-z]\w*)\b(?!\()', inside: spelled-out }
      # The upper-case name is in use, here or in a system header.
      - match: '\b(?<name>[A-Z][A-Z0-9_]*)\b'
      - match: '#\s*define\s+(?<name>bool|true|false|null|eof|file|min|max|error|in|out)\b'
      # Something else has that name too: a member, a variable, a function or a parameter.
      - match: '(?:->|\.)(?<name>[a-z]\w*)'
      - query: "(_ declarator: [(identifier) (field_identifier) (type_identifier)] @name) @match"
      - query: "(preproc_params (identifier) @name) @match"
