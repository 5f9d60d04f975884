;;; nestlight-keys.el --- Keys for a prefix of the user's choice  -*- lexical-binding: t -*-

;;; Code:

(require 'nestlight-actions)
(require 'nestlight-commands)
(require 'nestlight-move)
(require 'nestlight-rewrite)

(defvar-keymap nestlight-repeat-map
  :doc "With `repeat-mode', these keys need the prefix only once."
  :repeat t
  "t" #'nestlight-next-tag "T" #'nestlight-previous-tag
  "n" #'nestlight-next-occurrence "p" #'nestlight-previous-occurrence
  "]" #'nestlight-next-mark "[" #'nestlight-previous-mark
  "%" #'nestlight-partner "=" #'nestlight-grow-selection "-" #'nestlight-shrink-selection)

;;;###autoload (autoload 'nestlight-command-map "nestlight" nil t 'keymap)
(defvar-keymap nestlight-command-map
  :doc "The commands of nestlight.  No key leads here until you bind one."
  :parent nestlight-repeat-map
  "a" #'nestlight-actions "." #'nestlight-repeat "r" #'nestlight-review "R" #'nestlight-rewrite "u" #'nestlight-undo
  "w" #'nestlight-wrap "/" #'nestlight-search "l" #'nestlight-todos "m" #'nestlight-mark "M" #'nestlight-unmark-all
  "s" #'nestlight-split-list "j" #'nestlight-join-list "x" #'nestlight-swap-items "d" #'nestlight-remove-item
  "k" #'nestlight-keep-item "b" #'nestlight-unwrap-block "(" #'nestlight-remove-parentheses
  "f" #'nestlight-toggle-fold "o" #'nestlight-toggle-occurrences "e" #'nestlight-explain)

(fset 'nestlight-command-map nestlight-command-map)

(provide 'nestlight-keys)
;;; nestlight-keys.el ends here
