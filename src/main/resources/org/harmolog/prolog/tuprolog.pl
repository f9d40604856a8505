% Control, as 2p-kt is given it. Bodies are rewritten to use only these: see TuProgram.
% '$cut' prunes to the nearest predicate that is not transparent, and '$commit' to its own.

X = X.

'$if'(Condition, Then, _) :-
    '$opaque'(Condition),
    '$commit',
    Then.
'$if'(_, _, Else) :- Else.

'$or'(Goal, _) :- Goal.
'$or'(_, Goal) :- Goal.

'$transparent'(Goal) :- Goal.

'$opaque'(Goal) :- Goal.

'$call'(Closure, Arguments) :-
    '$prepare'(Closure, Arguments, Goal),
    '$transparent'(Goal).

'$dynamic'(Head) :-
    '$dynamic_body'(Head, Body),
    '$transparent'(Body).

'$untabled'(Goal) :- Goal.

catch(Goal, _, _) :- Goal.
