:- set_prolog_flag(double_quotes, string).
:- use_module(library(assoc)).
add(Word, A, B) :- ( get_assoc(Word, A, N) -> M is N + 1 ; M = 1 ), put_assoc(Word, A, M, B).
main :-
    string_lower("The cat and THE hat and the bat", Text),
    split_string(Text, " ", "", Words),
    empty_assoc(E), foldl(add, Words, E, Counts), assoc_to_list(Counts, Pairs),
    sort(2, @>=, Pairs, Sorted),
    forall(member(W-N, Sorted), format("~s~t~8|~t~d~4+~n", [W, N])).
