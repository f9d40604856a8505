new_counter(counter(0)).
tick(C) :- arg(1, C, N), M is N + 1, nb_setarg(1, C, M).
count(Goal, N) :- new_counter(C), ( Goal, tick(C), fail ; arg(1, C, N) ).
main :- count(member(_, [a, b, c]), A), count(between(1, 50000, _), B), print(A-B), nl.
