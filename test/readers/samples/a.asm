; gone '
%define P(a) a
live:	db 'inert;\', 0 ; gone '
	db "inert;\", ";"
	db `inert;\``, 0 ; gone
	db 7 // 2, 7 %% 2
	db 1 ; a comment that goes on \
	db 2
	dd live
