# gone \
inert
A = a\#b# gone
B = a\\# b
C = $(subst #,a,b) ${subst #,a,b}
D = # gone
E = a \
  b # c
F = a \
# b
G := 'a#b'
H = $(subst (a),#,b)
define I
# a
endef
ifeq (a,a) # gone
live: b # gone
	echo "inert # a" # b
	# c
# gone
	echo \
	# d
endif # gone
b: ; echo # a
b: J = a # b
K = a\ # b
L = \
  # a
M = b
