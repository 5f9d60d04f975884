% Writes the terms of each file to FILE.view. Of its directives, only the operators are heeded.
:- initialization(main, main).

main(Files) :- forall(member(File, Files), ignore(catch(view(File), _, true))).

view(File) :-
    setup_call_cleanup(open(File, read, In, [encoding(utf8)]), (skip_shebang(In), terms(In, File, Terms)), close(In)),
    atom_concat(File, '.view', View),
    setup_call_cleanup(open(View, write, Out, [encoding(utf8)]),
                       forall(member(Term, Terms), (write_canonical(Out, Term), nl(Out))),
                       close(Out)).

skip_shebang(In) :- ( peek_string(In, 2, "#!") -> skip(In, 10) ; true ).

terms(In, Module, Terms) :-
    read_term(In, Term, [module(Module), quasi_quotations(Quoted)]),
    (   Term == end_of_file
    ->  Terms = []
    ;   forall(operator(Term, op(Level, Kind, Name)), catch(op(Level, Kind, Module:Name), _, true)),
        length(Quoted, Count),
        Terms = [Term-Count|Rest],
        terms(In, Module, Rest)
    ).

operator((:- Directive), Operator) :- sub_term(Each, Directive), subsumes_term(op(_, _, _), Each), Operator = Each.
