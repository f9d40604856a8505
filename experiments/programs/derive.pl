% Symbolic derivatives.
d(U + V, X, A + B) :- !, d(U, X, A), d(V, X, B).
d(U - V, X, A - B) :- !, d(U, X, A), d(V, X, B).
d(U * V, X, A * V + U * B) :- !, d(U, X, A), d(V, X, B).
d(U / V, X, (A * V - U * B) / V ^ 2) :- !, d(U, X, A), d(V, X, B).
d(U ^ N, X, A * N * U ^ M) :- !, integer(N), M is N - 1, d(U, X, A).
d(log(U), X, A / U) :- !, d(U, X, A).
d(X, X, 1) :- !.
d(_, _, 0).
once_each :-
    d((x + 1) * (x ^ 2 + 2) * (x ^ 3 + 3), x, _),
    d(x / x / x / x / x / x / x / x / x / x, x, _),
    d(log(log(log(log(log(log(log(log(x)))))))), x, _).
main :- forall(between(1, 400000, _), once_each).
