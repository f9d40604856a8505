:- table expr//1, term//1.
expr(V) --> expr(A), [+], term(B), { V is A + B }.
expr(V) --> expr(A), [-], term(B), { V is A - B }.
expr(V) --> term(V).
term(V) --> term(A), [*], factor(B), { V is A * B }.
term(V) --> factor(V).
factor(N) --> [N], { number(N) }.
factor(V) --> ['('], expr(V), [')'].
main :- forall(phrase(expr(V), [9, -, 2, -, '(', 1, +, 2, ')', *, 2]), writeln(V)).
