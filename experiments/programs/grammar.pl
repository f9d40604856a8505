% A search with grammar rules through a list of chords.
skip --> [].
skip --> [_], skip.
on(Degree, Quality) --> [chord(Degree, Quality)].
two_five_one(Q) --> on(2, min7), ( on(5, dom7) ; on(flat(2), dom7) ), on(1, Q).
twice --> skip, two_five_one(Q), skip, two_five_one(Q).
chord(I, chord(D, Q)) :-
    K is I * I mod 7,
    nth0(K, [1-maj7, 5-dom7, 6-min7, 3-min7, 2-min7, 4-maj7, 7-dim], D-Q).
main :-
    numlist(1, 700, Is), maplist(chord, Is, Cs),
    forall(between(1, 300, _), aggregate_all(count, phrase(twice, Cs, _), 4950)).
