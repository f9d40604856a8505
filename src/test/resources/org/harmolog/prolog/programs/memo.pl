:- dynamic known/2.
steps(1, 0) :- !.
steps(N, S) :- known(N, S), !.
steps(N, S) :-
    ( N mod 2 =:= 0 -> M is N // 2 ; M is 3 * N + 1 ),
    steps(M, T), S is T + 1, assertz(known(N, S)).
main :- aggregate_all(max(S, N), ( between(1, 3000, N), steps(N, S) ), Best), print(Best), nl.
