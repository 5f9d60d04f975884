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
: c ( gone ) ( gone ) 5 ( gone ) ; ( gone ) \ gone
: d [ ( gone ) 1 ] literal . ; d
0 [if] sad ( 
[then] 6 . ( a )
: say" [char] " parse type ; say" inert ( a ) "
