naturals(N, L) :- freeze(L, ( L = [N|T], M is N + 1, naturals(M, T) )).
take(0, _, []) :- !.
take(N, [H|T], [H|R]) :- M is N - 1, take(M, T, R).
sum(X, Y, Z) :- when((nonvar(X), nonvar(Y)), Z is X + Y).
main :- naturals(1, L), take(5, L, F), print(F), nl, sum(A, B, C), sum(C, A, D), A = 1, B = 2, print(D), nl.
