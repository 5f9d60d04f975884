languages:
  - id: emacs-lisp
    extends: lisp
    aliases: [elisp, lisp-interaction, lisp-data]
    files: ["*.el", .emacs]
    refines: [lisp]
    comments:
      - { open: ";" }
    plain: ['(?<![\w?*/<>=!+-])\?(?:\\(?:[CMSHsA]-|\^))*\\?.', '\\.']
    brackets: ["()", "[]"]
    directives: '-\*-.*-\*-|^;;;###'
    keywords: cond defcustom defmacro defun defvar if interactive lambda let nil progn require setq unless when while
