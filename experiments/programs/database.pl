% Asserting, looking up and retracting facts, and a counter.
:- dynamic item/2, counter/1.
bump :- retract(counter(N)), M is N + 1, assertz(counter(M)).
round :-
    forall(between(1, 10000, I), ( J is I * I, assertz(item(I, J)) )),
    forall(between(1, 10000, I), ( item(I, _), bump )),
    forall(between(1, 10000, I), retract(item(I, _))).
main :- assertz(counter(0)), forall(between(1, 80, _), round), counter(800000).
