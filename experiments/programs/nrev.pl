% Naive reverse of 30 items.
app([], L, L).
app([H|T], L, [H|R]) :- app(T, L, R).
nrev([], []).
nrev([H|T], R) :- nrev(T, S), app(S, [H], R).
main :- numlist(1, 30, L), forall(between(1, 100000, _), nrev(L, _)).
