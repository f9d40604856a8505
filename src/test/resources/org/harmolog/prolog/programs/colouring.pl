colour(red). colour(green). colour(blue).
main :-
    Rs = [A, B, C, D, E],
    maplist([X-Y]>>dif(X, Y), [A-B, A-C, B-C, B-D, C-D, C-E, D-E]),
    findall(Rs, maplist(colour, Rs), All),
    length(All, N), All = [First|_], print(N-First), nl.
