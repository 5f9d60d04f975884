# gone '
/* gone
 " */
	.text
live:	rep; movsb
	nop ; nop
	movb $';', %al
	movb $'#, %al
	movb $'", %al
	movl $4/*gone*/+1, %eax
	call live@PLT
	.ascii "inert ; # // /* \"" # gone
	.byte '\'', ';
	.type live, @function
