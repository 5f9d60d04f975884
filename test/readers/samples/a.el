;;; a.el --- b  -*- lexical-binding: t -*-
; gone (
(defvar live '(?; ?\; ?" ?\" ?( ?\C-; ?\^; ?\M-\C-; ?\\ ?? "inert ; \"" a\;b live)) ; gone
(list ?  ; gone
  ?\  ; gone
  ? ; gone
  a? "inert" a.?"inert;" a:?"inert;" '?; `(,?;) a|b ; gone |
  [?\N{SEMICOLON} ?;] live)
