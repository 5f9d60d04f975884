languages:
  - id: lisp
    linguist: [Common Lisp]
    aliases: [commonlisp]
    files: ["*.lisp", "*.lsp"]
    comments:
      - { open: ";" }
      - { open: "#|", close: "|#", nested: true }
    strings:
      - { open: '"', close: '"', escape: '\', multiline: true }
    plain:
      - '\\.'
      # A name in bars. In newLISP a bar and a space are an operator.
      - '\|(?!(?<=\(\|)\s)(?:[^|\\]|\\.){0,200}\|'
      # In a name, a # opens nothing.
      - '#(?<=[\w*+./<=>?!-]#)(?<!#\\.#)\|[^|]{0,200}\|'
    brackets: ["()"]
    directives: '-\*-.*-\*-'
    wordChars: "-+*/<>=!?"
    keywords: cond defclass defmacro defmethod defparameter defun defvar if lambda let loop nil progn setf setq unless when
    expressions: false
