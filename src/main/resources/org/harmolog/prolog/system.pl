% The built-in predicates that are written in Prolog. The list library is prolog/lists.pl, and
% the files of library/ are loaded when they are first called.

once(Goal) :-
    call(Goal),
    !.

ignore(Goal) :-
    (   call(Goal)
    ->  true
    ;   true
    ).

not(Goal) :- \+ Goal.

forall(Condition, Action) :-
    \+ (   Condition,
           \+ Action
       ).

repeat :- '$between'(1, inf, _).

_^Goal :- call(Goal).

X \=@= Y :- \+ X =@= Y.

subsumes_term(General, Specific) :-
    \+ \+ ( term_variables(Specific, Before),
            General = Specific,
            term_variables(Before, After),
            Before == After
          ).

numbervars(Term, Start, End) :-
    term_variables(Term, Variables),
    '$number'(Variables, Start, End).

'$number'([], End, End).
'$number'(['$VAR'(N)|Variables], N, End) :-
    Next is N + 1,
    '$number'(Variables, Next, End).

phrase(Body, List) :- phrase(Body, List, []).

phrase(Body, List, Rest) :-
    '$dcg_body'(Body, List, Rest, Goal),
    call(Goal).

length(List, Length) :-
    '$skip_list'(Known, List, Tail),
    (   nonvar(Length),
        \+ integer(Length)
    ->  throw(error(type_error(integer, Length), context(length/2, _)))
    ;   nonvar(Length),
        Length < 0,
        var(Tail)
    ->  throw(error(domain_error(not_less_than_zero, Length), context(length/2, _)))
    ;   Tail == []
    ->  Length = Known
    ;   nonvar(Tail)
    ->  throw(error(type_error(list, List), context(length/2, _)))
    ;   '$between'(Known, inf, Length),
        Missing is Length - Known,
        '$fresh_list'(Missing, Tail)
    ).

arg(Number, Term, Argument) :-
    (   var(Number),
        compound(Term)
    ->  functor(Term, _, Arity),
        '$between'(1, Arity, Number),
        '$arg'(Number, Term, Argument)
    ;   '$arg'(Number, Term, Argument)
    ).

retractall(Head) :-
    '$make_dynamic'(Head),
    (   retract((Head :- _)),
        fail
    ;   true
    ).

findall(Template, Goal, Answers) :- findall(Template, Goal, Answers, []).

findall(Template, Goal, Answers, Tail) :-
    '$bag_open'(Bag),
    (   call(Goal),
        '$bag_add'(Bag, Template),
        fail
    ;   '$bag_close'(Bag, Answers, Tail)
    ).

setof(Template, Goal, Set) :-
    bagof(Template, Goal, Bag),
    sort(Bag, Set).

bagof(Template, Quantified, Bag) :-
    '$unquantified'(Quantified, Goal, Template, Bound),
    term_variables(Bound, BoundVariables),
    term_variables(BoundVariables-Goal, Variables),
    '$after'(BoundVariables, Variables, Free),
    findall(Free-Template, Goal, Pairs),
    keysort(Pairs, Sorted),
    '$group'(Sorted, Free, Bag).

'$unquantified'(Quantified, Goal, Bound0, Bound) :-
    (   nonvar(Quantified),
        Quantified = Variables^Inner
    ->  '$unquantified'(Inner, Goal, Bound0-Variables, Bound)
    ;   Goal = Quantified,
        Bound = Bound0
    ).

'$after'([], Rest, Rest).
'$after'([_|Prefix], [_|List], Rest) :- '$after'(Prefix, List, Rest).

% Sorting brings equal ground witnesses together. Those with variables may lie apart.
'$group'([Witness-First|Pairs], Free, Bag) :-
    (   ground(Witness)
    ->  '$equal_run'(Pairs, Witness, Items, Rest)
    ;   '$variants'(Pairs, Witness, Items, Rest)
    ),
    (   Rest == []
    ->  Free = Witness,
        Bag = [First|Items]
    ;   (   Free = Witness,
            Bag = [First|Items]
        ;   '$group'(Rest, Free, Bag)
        )
    ).

'$equal_run'(Pairs, Witness, Items, Rest) :-
    (   Pairs = [Other-Item|Later],
        Other == Witness
    ->  Items = [Item|More],
        '$equal_run'(Later, Witness, More, Rest)
    ;   Items = [],
        Rest = Pairs
    ).

'$variants'([], _, [], []).
'$variants'([Other-Item|Pairs], Witness, Items, Rest) :-
    (   Other =@= Witness
    ->  Other = Witness,
        Items = [Item|More],
        '$variants'(Pairs, Witness, More, Rest)
    ;   Rest = [Other-Item|More],
        '$variants'(Pairs, Witness, Items, More)
    ).

limit(Most, Goal) :-
    Most > 0,
    '$cell'(0, Counter),
    call(Goal),
    '$count'(Counter, Count),
    (   Count >= Most
    ->  !
    ;   true
    ).

'$count'(Counter, Count) :-
    '$cell_get'(Counter, Before),
    Count is Before + 1,
    '$cell_set'(Counter, Count).
