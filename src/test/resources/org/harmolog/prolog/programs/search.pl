:- use_module(library(ordsets)).
move(A-B, 3-B) :- A < 3.
move(A-B, A-5) :- B < 5.
move(_-B, 0-B).
move(A-_, A-0).
move(A-B, C-D) :- T is min(A, 5 - B), C is A - T, D is B + T.
move(A-B, C-D) :- T is min(B, 3 - A), C is A + T, D is B - T.
breadth([[S|P]|_], _, [S|P]) :- S = _-4, !.
breadth([[S|P]|Queue], Seen, Path) :-
    findall(N, move(S, N), Ns), sort(Ns, Set), ord_union(Seen, Set, More, New),
    findall([N, S|P], member(N, New), Longer), append(Queue, Longer, Next),
    breadth(Next, More, Path).
main :- breadth([[0-0]], [0-0], P), reverse(P, R), print(R), nl.
