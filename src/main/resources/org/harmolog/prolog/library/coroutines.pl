% Goals that wait for their variables. '$suspend'(Variable, Goal) runs Goal when Variable is bound.

freeze(Variable, Goal) :-
    (   var(Variable)
    ->  '$suspend'(Variable, freeze(Variable, Goal))
    ;   call(Goal)
    ).

% The terms can become equal only if any one of the bindings that they need is made.
dif(X, Y) :-
    (   unifiable(X, Y, Bindings)
    ->  Bindings = [Variable = Value|_],
        (   var(Value)
        ->  suspend_on_any_([Variable, Value], dif(X, Y))
        ;   '$suspend'(Variable, dif(X, Y))
        )
    ;   true
    ).

when(Condition, Goal) :-
    must_be(nonvar, Condition),
    (   when_holds_(Condition)
    ->  call(Goal)
    ;   term_variables(Condition, Variables),
        suspend_on_any_(Variables, when(Condition, Goal))
    ).

when_holds_(Condition) :-
    (   Condition = ( First, Second )
    ->  when_holds_(First),
        when_holds_(Second)
    ;   Condition = ( First ; Second )
    ->  ( when_holds_(First) ; when_holds_(Second) )
    ;   memberchk(Condition, [nonvar(_), ground(_), ?=(_, _)])
    ->  call(Condition)
    ;   throw(error(domain_error(when_condition, Condition), _))
    ).

suspend_on_any_(Variables, Goal) :- maplist(suspend_on_(wake_once_(_, Goal)), Variables).

suspend_on_(Goal, Variable) :- '$suspend'(Variable, Goal).

wake_once_(Done, Goal) :-
    (   var(Done)
    ->  Done = true,
        call(Goal)
    ;   true
    ).

attvar(Term) :- '$suspended'(Term, [_|_]).

frozen(Term, Goal) :-
    waiting_goals_(Term, Goals),
    conjunction_of_(Goals, Goal).

conjunction_of_([], true).
conjunction_of_([Goal|Goals], Conjunction) :-
    (   Goals == []
    ->  Conjunction = Goal
    ;   Conjunction = ( Goal, Rest ),
        conjunction_of_(Goals, Rest)
    ).

copy_term(Term, Copy, Goals) :-
    waiting_goals_(Term, Waiting),
    duplicate_term(Term-Waiting, Copy-Goals).

% What copy_term/2 does once any goal has been suspended.
'$copy_waiting'(Term, Copy) :-
    copy_term(Term, Copy, Goals),
    maplist(call, Goals).

waiting_goals_(Term, Goals) :-
    term_variables(Term, Variables),
    maplist('$suspended', Variables, Lists),
    append(Lists, All),
    convlist(still_waiting_, All, Waiting),
    list_to_set(Waiting, Goals).

still_waiting_(Suspended, Goal) :-
    (   Suspended = wake_once_(Done, Inner)
    ->  var(Done),
        Goal = Inner
    ;   Goal = Suspended
    ),
    \+ ( Goal = dif(X, Y),
         \+ unifiable(X, Y, _)
       ).
