% The rarer predicates on lists. The common ones are in prolog/lists.pl.

proper_length(List, Length) :-
    is_list(List),
    length(List, Length).

selectchk(Old, Olds, New, News) :-
    select(Old, Olds, New, Found),
    !,
    News = Found.

subseq([], [], []).
subseq([Item|List], Taken, [Item|Left]) :- subseq(List, Taken, Left).
subseq([Item|List], [Item|Taken], Left) :- subseq(List, Taken, Left).

max_member(Order, Max, [First|Rest]) :- foldl(later_in_order_(Order), Rest, First, Max).

later_in_order_(Order, Item, Best, Next) :-
    (   call(Order, Item, Best)
    ->  Next = Best
    ;   Next = Item
    ).

min_member(Order, Min, [First|Rest]) :- foldl(earlier_in_order_(Order), Rest, First, Min).

earlier_in_order_(Order, Item, Best, Next) :-
    (   call(Order, Best, Item)
    ->  Next = Best
    ;   Next = Item
    ).

maplist(Goal, As, Bs, Cs, Ds, Es) :-
    maplist(as_triple_, As, Bs, Cs, Triples),
    maplist(call_with_triple_(Goal), Triples, Ds, Es).

as_triple_(A, B, C, triple(A, B, C)).

call_with_triple_(Goal, triple(A, B, C), D, E) :- call(Goal, A, B, C, D, E).

foldl(Goal, As, Bs, Cs, Start, End) :-
    maplist(as_triple_, As, Bs, Cs, Triples),
    foldl(call_with_triple_(Goal), Triples, Start, End).

scanl(Goal, List, Start, [Start|Values]) :- scanned_(List, Goal, Start, Values).

scanned_([], _, _, []).
scanned_([Item|List], Goal, Before, [After|Values]) :-
    call(Goal, Item, Before, After),
    scanned_(List, Goal, After, Values).

partition(Goal, List, Less, Equal, Greater) :- three_parts_(List, Goal, Less, Equal, Greater).

three_parts_([], _, [], [], []).
three_parts_([Item|List], Goal, Less, Equal, Greater) :-
    call(Goal, Item, Order),
    put_in_part_(Order, Item, parts(Less, Equal, Greater), parts(Lesser, Same, Larger)),
    three_parts_(List, Goal, Lesser, Same, Larger).

put_in_part_(<, Item, parts([Item|A], B, C), parts(A, B, C)).
put_in_part_(=, Item, parts(A, [Item|B], C), parts(A, B, C)).
put_in_part_(>, Item, parts(A, B, [Item|C]), parts(A, B, C)).
