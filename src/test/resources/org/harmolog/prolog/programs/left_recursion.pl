:- table path/2.
edge(a, b). edge(b, c). edge(c, a). edge(c, d).
path(X, Y) :- path(X, Z), edge(Z, Y).
path(X, Y) :- edge(X, Y).
:- table even/1, odd/1.
even(0).
even(N) :- odd(M), M < 9, N is M + 1.
odd(N) :- even(M), N is M + 1.
main :- setof(X-Y, path(X, Y), L), print(L), nl, setof(N, odd(N), Ns), print(Ns), nl.
