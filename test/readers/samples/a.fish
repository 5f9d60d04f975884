# gone '
echo live a#b \# 'inert # \'' "inert # \" $(echo live)" # gone
echo a \
  # gone
  live
echo a | # gone
  cat
echo a\ #b (echo a)#b {a, #b} a\;#b
echo (echo a)
echo a&#b
echo a\
#b
