(* gone (* inert *) "*)" '"' *)
let live = ['"'; '\''; '('] and a' = "inert (* \"" (* gone *)
(* gone {|*)|} *)
(* gone "
*) inert" *)
(* gone {a|
*) |a} *)
(* gone '\"' it's "\\" *)
let b = {|inert (* |} ^ {a|inert |} (* |a} ^ {%a b|inert (* |b}
let c = ( * ) 1(*gone*)2 and d = a(*gone*)b
(** gone *)
(*) gone *)
let e = -(*gone*)-1 and f = [(*gone*)live]
