# gone
s/inert #/ # inert/g # gone
s;inert; #inert;
s#inert#inert#;s x #x #x
s(inert( #inert(
s/[/]inert/ #inert/
/[/] #inert/d
\%inert #%d
\xinert #xd
/inert/I,/ #inert/s/a/ #inert/
y/ #/# /
s/inert/\
# inert/
1a # inert
1a\
# inert\
# inert
$i\
  inert ; # inert
2ainert # inert
:live
/a/{ # gone
  b live
};# gone
s/a/b/;s/ #inert//
s/a/b/gi # gone
