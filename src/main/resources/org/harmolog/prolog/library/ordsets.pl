% Sets as sorted lists. Union, difference, intersection and membership are in prolog/lists.pl.

is_ordset(Term) :-
    is_list(Term),
    sort(Term, Sorted),
    Sorted == Term.

ord_empty([]).

ord_add_element(Set, Item, Larger) :- ord_union(Set, [Item], Larger).

ord_insert(Set, Item, Larger) :- ord_add_element(Set, Item, Larger).

ord_del_element(Set, Item, Smaller) :- ord_subtract(Set, [Item], Smaller).

ord_selectchk(Item, Set, Rest) :- selectchk(Item, Set, Rest).

ord_subset(Part, Set) :- ord_subtract(Part, Set, []).

ord_seteq(Set, Other) :- Set == Other.

ord_disjoint(Set, Other) :- ord_intersection(Set, Other, []).

ord_intersect(Set, Other) :- \+ ord_disjoint(Set, Other).

ord_intersect(Set, Other, Common) :- ord_intersection(Set, Other, Common).

ord_intersection([], []).
ord_intersection([Set|Sets], Common) :- foldl(ord_intersection, Sets, Set, Common).

ord_intersection(Set, Other, Common, New) :- ord_partition_(Other, Set, Common, New).

ord_union(Sets, Union) :-
    append(Sets, All),
    sort(All, Union).

ord_union(Set, Other, Union, New) :-
    ord_union(Set, Other, Union),
    ord_subtract(Other, Set, New).

ord_symdiff(Set, Other, Difference) :-
    ord_subtract(Set, Other, Own),
    ord_subtract(Other, Set, Others),
    ord_union(Own, Others, Difference).
