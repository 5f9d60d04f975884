\ gone (
: live ( gone \ ) ." inert \ ( " s" inert ( a ) " type [char] ( emit [char] \ emit ; \ gone
live .( inert \ ) char ( emit
s\" inert \" ( a ) " type
: a( 1 . ; a( '(' emit
: b ['] ( drop ['] \ drop 2 . ( gone ) ; b
( gone
inert )
: \\ 3 . ; \\
' ( drop 4 . ( gone )
