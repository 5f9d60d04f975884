# gone '
live = 'inert # '' \' . "inert # \"" # gone
print live
$a << A
# inert
1 2
A
print $a
# a comment that goes on \
print 1
print 2, \
  3 # gone
print "inert # not closed
print `echo 1 # inert`
