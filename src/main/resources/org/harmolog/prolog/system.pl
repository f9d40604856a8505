% The built-in predicates that are written in Prolog. The list library is prolog/lists.pl.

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
    ;   Tail == []
    ->  Length = Known
    ;   nonvar(Tail)
    ->  throw(error(type_error(list, List), context(length/2, _)))
    ;   '$between'(Known, inf, Length),
        Missing is Length - Known,
        '$fresh_list'(Missing, Tail)
    ).

assert(Clause) :- assertz(Clause).

retract(Clause) :-
    (   nonvar(Clause),
        Clause = (Head :- Body)
    ->  '$retract'(Head, Body)
    ;   '$retract'(Clause, true)
    ).

retractall(Head) :-
    '$make_dynamic'(Head),
    (   '$retract'(Head, _),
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

% Keeps a count across backtracking, in a global variable of its own.
'$fresh_global'(Value, Name) :-
    catch(nb_getval('$globals', Count), error(existence_error(_, _), _), Count = 0),
    Next is Count + 1,
    nb_setval('$globals', Next),
    atom_concat('$global', Count, Name),
    nb_setval(Name, Value).

limit(Most, Goal) :-
    Most > 0,
    '$fresh_global'(0, Counter),
    call(Goal),
    nb_getval(Counter, Before),
    Count is Before + 1,
    nb_setval(Counter, Count),
    (   Count >= Most
    ->  !
    ;   true
    ).
