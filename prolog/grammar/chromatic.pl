% Passing and borrowed chords, which the pop and classical grammars take in.

extends(core).

rule(passing_augmented, -5.5, 'An augmented triad passes by a semitone into the next chord.').
goal(C) -->
    by(passing_augmented),
    { member(C, [major, minor]) },
    augmented,
    goal(C).
tonic(M) --> by(passing_augmented), augmented, tonic(M).
dominant(M) --> by(passing_augmented), on(5, augmented), dominant(M).

augmented -->
    by(usual_form),
    { member(D, [1, flat(2), flat(3), 3, 4, 5, flat(6), 6, 7]) },
    on(D, [category(aug)]).

subdominant(major) -->
    by(borrowed_subdominant),
    (   on(2, goal(diminished))
    ;   on(4, goal(diminished))
    ;   on(6, goal(half_diminished))
    ).

rule(deceptive_dominant, -5.8,
     'A dominant goes to a substitute for the chord that it promises.').
goal(major) -->
    by(deceptive_dominant),
    { member(D, [7, 3]),
      member(C, [dominant, major])
    },
    on(D, goal(C)),
    goal(major).

rule(chromatic_neighbour, -6, 'A chord a semitone away leans on this one.').
tonic(M) --> by(chromatic_neighbour), neighbour, tonic(M).
dominant(M) --> by(chromatic_neighbour), on(5, neighbour), dominant(M).

neighbour -->
    by(usual_form),
    { member(D, [7, flat(2)]),
      member(C, [major, dominant])
    },
    on(D, chord(C)).

rule(sliding_diminished, -5, 'One diminished chord slides to the next.').
goal(diminished) -->
    by(sliding_diminished),
    { member(D, [flat(2), 2, flat(3), 6, flat(7), 7]) },
    on(D, goal(diminished)),
    goal(diminished).

rule(passing_diminished, -4.5, 'A diminished chord fills a step in the bass.').
goal(minor) --> by(passing_diminished), on(flat(2), goal(diminished)), goal(minor).
