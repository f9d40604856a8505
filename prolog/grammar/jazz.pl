% Jazz: the core and the blues, with the substitutions.

extends(blues).

rule(tritone_substitution, -3.3,
     'A dominant seventh a semitone above its goal shares its tritone with the usual dominant, \
and stands in for it.').
dominant(_) --> by(tritone_substitution), on(flat(2), goal(dominant)).
dominant(M) --> by(tritone_substitution), on(flat(6), goal(dominant)), dominant(M).
goal(C) -->
    by(tritone_substitution),
    { C \== diminished },
    on(flat(2), goal(dominant)),
    goal(C).

rule(backdoor_dominant, -3.5,
     'A dominant seventh a whole tone below its goal comes in by the back door.').
dominant(_) --> by(backdoor_dominant), on(flat(7), goal(dominant)).
goal(major) --> by(backdoor_dominant), on(flat(7), goal(dominant)), goal(major).

rule(diminished_substitution, -5,
     'A diminished seventh is a dominant with a flat ninth and no root, in any of its inversions.').
dominant(_) -->
    by(diminished_substitution),
    { member(D, [2, 4, flat(6)]) },
    on(D, chord(diminished)).
goal(C) -->
    by(diminished_substitution),
    { member(C, [major, minor, dominant]),
      member(D, [2, 4, flat(6)])
    },
    on(D, chord(diminished)),
    goal(C).

rule(passing_diminished, -4.5, 'A diminished chord fills a step in the bass.').
goal(minor) --> by(passing_diminished), on(flat(2), goal(diminished)), goal(minor).

rule(substitute_two, -4.8,
     'The ii of a ii-V stays, though its V has been replaced by the tritone substitute.').
goal(dominant) -->
    by(substitute_two),
    (   on(flat(2), goal(minor))
    ;   on(flat(2), goal(half_diminished))
    ),
    goal(dominant).

rule(side_slip, -5.5, 'The same kind of chord slides down a semitone.').
goal(minor) --> by(side_slip), on(flat(2), goal(minor)), goal(minor).
goal(minor) --> by(side_slip), on(flat(2), goal(half_diminished)), goal(minor).

rule(deceptive_dominant, -5.8,
     'A dominant seventh goes to a substitute for the chord that it promises.').
goal(minor) -->
    by(deceptive_dominant),
    { member(D, [flat(3), flat(7), sharp(4)]) },
    on(D, goal(dominant)),
    goal(minor).
goal(major) --> by(deceptive_dominant), on(7, goal(dominant)), goal(major).
goal(dominant) -->
    by(deceptive_dominant),
    { member(D, [flat(3), 6, flat(5)]) },
    on(D, goal(dominant)),
    goal(dominant).

rule(coltrane_cycle, -4.2, 'A key gives way to the dominant of the key a major third below.').
dominant(major) --> by(coltrane_cycle), on(3, tonic(major)), dominant(major).

rule(dorian_subdominant, -4,
     'The major chord on the fourth degree has the sixth of the dorian mode.').
subdominant(minor) --> by(dorian_subdominant), on(4, goal(dominant)).
