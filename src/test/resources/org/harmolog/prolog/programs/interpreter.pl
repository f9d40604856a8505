:- dynamic parent/2, ancestor/2.
parent(tom, bob). parent(bob, ann).
ancestor(X, Y) :- parent(X, Y).
ancestor(X, Y) :- parent(X, Z), ancestor(Z, Y).
solve(true, true) :- !.
solve((A, B), (P, Q)) :- !, solve(A, P), solve(B, Q).
solve(G, G-P) :- clause(G, B), solve(B, P).
main :- solve(ancestor(tom, ann), P), print(P), nl, listing(parent/2).
