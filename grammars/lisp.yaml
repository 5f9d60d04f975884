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
    plain: ['\\.', '(?<=[\s(''`:])\|[^|\s]+\|']
    brackets: ["()"]
    wordChars: "-+*/<>=!?"
    keywords: cond defclass defmacro defmethod defparameter defun defvar if lambda let loop nil progn setf setq unless when
    expressions: false
