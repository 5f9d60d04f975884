languages:
  - id: emacs-lisp
    extends: lisp
    linguist: [Emacs Lisp]
    aliases: [lisp-interaction]
    refines: [lisp]
    comments:
      - { open: ";" }
    plain: ['(?<![\w?*/<>=!+-])\?(?:\\(?:[CMSHsA]-|\^))*\\?.', '\\.']
    brackets: ["()", "[]"]
    directives: '-\*-.*-\*-|^;;;###'
    keywords: cond defcustom defmacro defun defvar if interactive lambda let nil progn require setq unless when while
