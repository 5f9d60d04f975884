(* Writes each file, as the compiler prints its tree, to FILE.view. *)
#directory "+compiler-libs";;
#load "ocamlcommon.cma";;

let view file =
  let lexer = Lexing.from_channel (open_in_bin file) in
  let text =
    if Filename.check_suffix file ".mli" then Format.asprintf "%a" Pprintast.signature (Parse.interface lexer)
    else Pprintast.string_of_structure (Parse.implementation lexer) in
  let out = open_out_bin (file ^ ".view") in
  output_string out text;
  close_out out

let () =
  Lexer.handle_docstrings := false;
  Array.iteri (fun at file -> if at > 0 then try view file with _ -> ()) Sys.argv
