% All the ways to place eleven queens.
pick([X|Xs], X, Xs).
pick([Y|Ys], X, [Y|Zs]) :- pick(Ys, X, Zs).
place([], Qs, Qs).
place(Free, Placed, Qs) :- pick(Free, Q, Rest), safe(Placed, Q, 1), place(Rest, [Q|Placed], Qs).
safe([], _, _).
safe([P|Ps], Q, D) :- Q =\= P + D, Q =\= P - D, E is D + 1, safe(Ps, Q, E).
main :- numlist(1, 11, L), findall(Qs, place(L, [], Qs), All), length(All, 2680).
