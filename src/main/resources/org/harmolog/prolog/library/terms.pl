% Taking terms apart, comparing them, and a little more arithmetic.

compound_name_arguments(Compound, Name, Arguments) :-
    must_be_open_or_compound_(Compound),
    Compound =.. [Name|Arguments].

compound_name_arity(Compound, Name, Arity) :-
    must_be_open_or_compound_(Compound),
    functor(Compound, Name, Arity).

must_be_open_or_compound_(Term) :-
    (   var(Term)
    ->  true
    ;   must_be(compound, Term)
    ).

term_variables(Term, Variables, Tail) :-
    term_variables(Term, Own),
    append(Own, Tail, Variables).

numbervars(Term) :- numbervars(Term, 0, _).

cyclic_term(Term) :- \+ acyclic_term(Term).

?=(X, Y) :-
    (   X == Y
    ->  true
    ;   \+ unifiable(X, Y, _)
    ).

variant(X, Y) :- X =@= Y.

subsumes_chk(General, Specific) :- subsumes_term(General, Specific).

sub_term(Term, Term).
sub_term(Part, Term) :-
    compound(Term),
    arg(_, Term, Argument),
    sub_term(Part, Argument).

contains_term(Part, Term) :- once(sub_term(Part, Term)).

free_of_term(Part, Term) :- \+ sub_term(Part, Term).

sub_var(Variable, Term) :-
    sub_term(Part, Term),
    Part == Variable,
    !.

contains_var(Variable, Term) :- sub_var(Variable, Term).

free_of_var(Variable, Term) :- \+ sub_var(Variable, Term).

occurrences_of_term(Part, Term, Count) :- aggregate_all(count, sub_term(Part, Term), Count).

occurrences_of_var(Variable, Term, Count) :-
    aggregate_all(count, ( sub_term(Part, Term), Part == Variable ), Count).

mapargs(Goal, Term, Mapped) :-
    Term =.. [Name|Arguments],
    maplist(Goal, Arguments, Others),
    Mapped =.. [Name|Others].

mapsubterms(Goal, Term, Mapped) :-
    (   call(Goal, Term, Other)
    ->  Mapped = Other
    ;   compound(Term)
    ->  mapargs(mapsubterms(Goal), Term, Mapped)
    ;   Mapped = Term
    ).

rational(Term) :- integer(Term).

divmod(Dividend, Divisor, Quotient, Remainder) :-
    Quotient is Dividend div Divisor,
    Remainder is Dividend mod Divisor.

abs(Number, Absolute) :- Absolute is abs(Number).

truncate(Number, Whole) :- Whole is truncate(Number).

option(Option, Options) :-
    Option =.. [Name, Value],
    General =.. [Name, Found],
    (   memberchk(General, Options)
    ->  Value = Found
    ;   memberchk(Name = Found, Options),
        Value = Found
    ).

option(Option, Options, Default) :-
    Option =.. [Name, Value],
    General =.. [Name, Found],
    (   option(General, Options)
    ->  Value = Found
    ;   Value = Default
    ).

select_option(Option, Options, Rest) :- selectchk(Option, Options, Rest).
