dnl gone
define(`live', `a dnl b')dnl
define(`b', `
# a
')dnl
b
# gone
live
a # b dnl c
  dnl d
e
