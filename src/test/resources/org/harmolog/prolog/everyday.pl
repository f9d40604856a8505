% Prints a line for each goal(Text) with what it wrote and its first answers, or its error.

:- use_module(library(dcg/basics)).
:- use_module(library(dcg/high_order)).

report(Text) :-
    with_output_to(atom(Output), outcome(Text, Outcome)),
    copy_term(Outcome, Plain, _),
    numbervars(Plain, 0, _),
    format('~q ~q~n', [Output, Plain]).

outcome(Text, Outcome) :-
    catch(( atom_to_term(Text, Goal, Names),
            exclude(is_hidden, Names, Shown),
            findall(Shown, limit(20, Goal), Outcome)
          ),
          Ball,
          thrown(Ball, Outcome)).

is_hidden(Name = _) :- sub_atom(Name, 0, 1, _, '_').

thrown(Ball, Outcome) :-
    (   Ball = error(syntax_error(_), _)
    ->  Outcome = syntax_error
    ;   Ball = error(Formal, _)
    ->  Outcome = error(Formal)
    ;   Outcome = Ball
    ).
