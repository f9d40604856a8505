with_note(Name, Goal) :- setup_call_cleanup(writeln(open(Name)), Goal, writeln(close(Name))).
first(X) :- with_note(a, member(X, [1, 2, 3])), X > 1, !.
main :-
    first(X), writeln(X),
    catch(with_note(b, with_note(c, throw(oops))), E, writeln(E)),
    ( with_note(d, fail) -> true ; writeln(failed) ).
