% The zebra puzzle.
in(X, [X|_]).
in(X, [_|L]) :- in(X, L).
left(A, B, [A, B|_]).
left(A, B, [_|L]) :- left(A, B, L).
next(A, B, L) :- left(A, B, L).
next(A, B, L) :- left(B, A, L).
houses(Hs) :-
    Hs = [h(_, norway, _, _, _), _, h(_, _, _, milk, _), _, _],
    in(h(red, england, _, _, _), Hs), in(h(_, spain, dog, _, _), Hs),
    in(h(green, _, _, coffee, _), Hs), in(h(_, ukraine, _, tea, _), Hs),
    left(h(ivory, _, _, _, _), h(green, _, _, _, _), Hs),
    in(h(_, _, snails, _, gold), Hs), in(h(yellow, _, _, _, kools), Hs),
    next(h(_, _, _, _, chester), h(_, _, fox, _, _), Hs),
    next(h(_, _, _, _, kools), h(_, _, horse, _, _), Hs),
    in(h(_, _, _, juice, lucky), Hs), in(h(_, japan, _, _, parliament), Hs),
    next(h(_, norway, _, _, _), h(blue, _, _, _, _), Hs),
    in(h(_, _, zebra, _, _), Hs).
main :- forall(between(1, 2000, _), findall(Hs, houses(Hs), [_])).
