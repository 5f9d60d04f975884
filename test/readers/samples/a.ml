(* gone (* inert *) "*)" '"' *)
let live = ['"'; '\''; '('] and a' = "inert (* \"" (* gone *)
(* gone {|*)|} *)
(* gone '\"' it's "\\" *)
let b = {|inert (* |} ^ {a|inert |} (* |a} ^ {%a b|inert (* |b}
let c = ( * ) 1(*gone*)2 and d = a(*gone*)b
(** gone *)
(*) gone *)
let e = -(*a*)-1 and f = [(*gone*)live]
let g = ( * (* gone *) ) and h = function `A -> 1
type i = [ (* gone *) | `A ]
(* a "
*) b" *)
(* c {a|
*) |a} *)
