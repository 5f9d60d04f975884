#lang racket
; gone
(define live '(|a ; b| a|;|b a\;b #\; #\| #rx"inert;" #"inert;" {live})) ; gone
(list #<<END OF IT
; inert "
END OF IT
  live)
(list '|(| '|a "b| #;|;| live #|gone|#a)
#! a "line
(list live)
