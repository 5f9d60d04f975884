languages:
  - id: scheme
    extends: lisp
    linguist: [Scheme, Racket]
    aliases: [guile]
    files: ["*.scm", "*.ss"]
    refines: [lisp]
    strings:
      - { open: '"', close: '"', escape: '\', multiline: true }
      - { start: '#<<(?<tag>\w+)$', end: '^\k<tag>$', multiline: true }
    # What #; leaves out is read as code, as what #if 0 leaves out is: it ends with its datum, not with its line.
    plain: ['\\.', '(?<=[\s(''`:])\|[^|\s]+\|', "#;"]
    brackets: ["()", "[]"]
    keywords: begin case cond define define-syntax else if lambda let letrec quote unless when
