:- table dist(_, _, min), longest(_, max), route(_, _, lattice(shorter/3)).
road(a, b, 4). road(a, c, 1). road(c, b, 1). road(b, d, 2). road(d, a, 1).
dist(X, Y, D) :- road(X, Y, D).
dist(X, Y, D) :- dist(X, Z, A), road(Z, Y, B), D is A + B.
longest(X, D) :- road(X, _, D).
shorter(A, B, C) :- length(A, N), length(B, M), ( N =< M -> C = A ; C = B ).
route(X, Y, [X, Y]) :- road(X, Y, _).
route(X, Y, [X|P]) :- road(X, Z, _), route(Z, Y, P).
main :-
    setof(Y-D, dist(a, Y, D), L), print(L), nl,
    longest(a, M), print(M), nl,
    route(a, d, R), print(R), nl.
