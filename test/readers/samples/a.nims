# gone '
#[ gone #[ inert ]# " ]#
let live = "inert # \"" & r"inert \" & """inert # """" & '#' & '"' & '\'' # gone
proc a() =
  ## only this
proc b() =
  ##[ only ]# this ]##
proc `c`(s: string): string = s
echo live, c"inert # "" \", 1'i8 # gone '
#[ gone ]## gone
echo #[gone]# live
if true:
  echo 2
type T = object
  ## gone
