# gone '
/inert#/ { live = a / b / c; print "inert#\"" } # gone
$0 ~ /[/]#inert/ || !/#inert\// { live++ / 2 } # gone /
{ if (a) /inert#/; else /inert#/ }
{ a = 1 + /inert#/; a = b == /inert#/; a = b < /inert#/; a = 2 * /inert#/ }
{ a = b \
  / 2 # gone
  a = live ? 1 : 2 # gone \
  if (a && # gone
    b) print a, # gone
    b
}
/inert[[]#/ { split(a, b, /inert"/) } # gone "
/inert[a\]#]/
