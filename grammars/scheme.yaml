languages:
  - id: scheme
    extends: lisp
    linguist: [Scheme, Racket]
    aliases: [guile]
    files: ["*.scm", "*.ss"]
    refines: [lisp]
    comments:
      - { open: ";" }
      - { open: "#|", close: "|#", nested: true }
      - { start: '^#!(?=[ /].{0,100}\bguile\b|$)', close: "!#" }
    strings:
      - { open: '"', close: '"', escape: '\', multiline: true }
      - { start: '#<<(?<tag>\S.{0,100})$', end: '^\k<tag>$', multiline: true }
    plain:
      - '\\.'
      # A name in bars, or in Guile's braces. To some readers a bar by itself is a name.
      - '\|(?:\s?\||(?![\s)])(?:[^|\\]|\\.){1,200}\||\)\|)'
      - '#\{(?:(?!\}#).){0,200}\}#'
      # In a name, a # opens nothing.
      - '#(?<=[\w*+./<=>?!-]#)(?<!#\\.#)\|[^|]{0,200}\|'
      # What #; leaves out is read as code, as what #if 0 leaves out is: it ends with its datum, not with its line.
      - "#;"
      # Lines for the shell.
      - '^exec\s(?=.{0,200}\$0).*'
      - '^#![ /](?!.{0,100}\bguile\b).*'
    brackets: ["()", "[]"]
    keywords: begin case cond define define-syntax else if lambda let letrec quote unless when
