#!/usr/bin/guile -s
don't "inert
!#
; gone (
(define live '(#\; #\" #\( #\| #\\ "inert ; \" #| " live)) ; gone
#| gone #| inert |# " |#
(list a #|gone|# #;(live ; gone
  b) live #; #; a b c)
(list #{a;b}# #{ ( "}# live)
(list 'a #| gone |# 'b '#|gone|#c (a . #|gone|# b) ,#|a|#@a a#|b|#)
(list #\  ; gone
  #\space)
#!fold-case
(list "inert\
   ; inert" live)
