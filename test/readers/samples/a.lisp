; gone (
(defvar live '(#\; #\" #\( #\| #\\ "inert ; \" #| " live)) ; gone
#| gone #| inert |# " |#
#|| gone ||#
(list '|a ; b| 'a|;|b '|(| '|a "b| 'a\;b '|a\|;b| '|| live) ; gone
(list '(|;| |a b|) 'a#|b|# #+sbcl #|gone|# live)
(list #\  ; gone
  #\Space 'a #|gone|#b `(,#|a|#@a ,#|a|#.b) #\( #|gone|# a)
