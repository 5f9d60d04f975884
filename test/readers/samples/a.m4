dnl gone
define(`live', `a dnl b')dnl
define(`b', `
# a
')dnl
b
# gone
live
`
dnl a
'
a # b dnl c
  dnl d
e
