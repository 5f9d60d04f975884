languages:
  - id: emacs-lisp
    extends: lisp
    linguist: [Emacs Lisp]
    aliases: [lisp-interaction]
    refines: [lisp]
    comments:
      - { open: ";" }
    plain: ['\?(?<![\w?*/<>=!+:%&~^|$-]\?|\w\.\?)(?:\\(?:[CMSHsA]-|\^))*\\?.', '\\.']
    brackets: ["()", "[]"]
    directives: '-\*-.*-\*-|^;;;###|^;+ *(?:Package-Requires|(?:Package-)?Version):'
    keywords: cond defcustom defmacro defun defvar if interactive lambda let nil progn require setq unless when while
