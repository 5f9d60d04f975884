(* gone (* inert *) " *)
val live = "inert (* \" \
   \ (* inert" ^ str #"\"" (* gone *)
val a' = (op * ) (1(*gone*),2)
val b = "inert\

  \(* inert *)"
val () = print(*gone*)live
val () = print b
val c = (op * (* gone *) ) (1, 2)
