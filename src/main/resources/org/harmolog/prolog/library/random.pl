% Random numbers and choices. They follow from --seed, or from set_random(seed(Seed)).

set_random(seed(Seed)) :-
    (   Seed == random
    ->  get_time(Now),
        Number is truncate(1000 * Now),
        '$set_seed'(Number)
    ;   '$set_seed'(Seed)
    ).

random(Float) :- Float is random_float.

random_between(Low, High, Number) :-
    High >= Low,
    Number is Low + random(High - Low + 1).

random(Low, High, Number) :-
    (   integer(Low),
        integer(High)
    ->  Number is Low + random(High - Low)
    ;   Number is Low + (High - Low) * random_float
    ).

maybe :- maybe(0.5).

maybe(Probability) :- random_float < Probability.

random_member(Item, List) :- random_select(Item, List, _).

random_select(Item, List, Rest) :-
    length(List, Length),
    random_between(1, Length, Index),
    nth1(Index, List, Item, Rest),
    !.

random_permutation(List, Permuted) :-
    map_list_to_pairs(random_key_, List, Keyed),
    keysort(Keyed, Sorted),
    pairs_values(Sorted, Permuted).

random_key_(_, Key) :- random(Key).

randseq(Count, High, Numbers) :-
    numlist(1, High, All),
    random_permutation(All, Shuffled),
    length(Numbers, Count),
    append(Numbers, _, Shuffled).

randset(Count, High, Set) :-
    randseq(Count, High, Numbers),
    sort(Numbers, Set).
