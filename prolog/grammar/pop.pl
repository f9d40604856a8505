% Pop and folk: the core and the blues, with the modal chords and no jazz substitutions.

extends(blues).
extends(chromatic).

rule(plagal_cadence, -1.6, 'The subdominant falls back to the tonic, and ends a phrase.').
rule(dominant_triad, -0.9, 'The major chord on the fifth degree pulls towards the tonic.').
rule(submediant, -2, 'The chord on the sixth degree leads away from the tonic.').
rule(blues_cadence, -3, 'The dominant steps down to the subdominant on its way home.').

rule(flat_seven, -2.5,
     'The major chord on the flat seventh degree is a dominant with no leading note.').
dominant(_) -->
    by(flat_seven),
    { member(C, [major, dominant, suspended]) },
    on(flat(7), goal(C)).

rule(deceptive_motion, -2,
     'The dominant moves to the sixth degree where the tonic was due, and the phrase goes on.').
subdominant(major) --> by(deceptive_motion), dominant(major), deceptive_goal.

% The phrase leaves this chord as a subdominant, though it arrives on it as a tonic.
rule(deceptive_goal, 0, 'The chord that the dominant moves to stands in for the tonic.').
function(deceptive_goal, tonic, major).
deceptive_goal --> by(deceptive_goal), on(6, chord(minor)).

rule(minor_dominant, -3.5, 'The minor chord on the fifth degree is a modal dominant.').
dominant(_) --> by(minor_dominant), on(5, chord(minor)).

rule(double_plagal, -3.5, 'The root falls a fourth to the subdominant, as that will to the tonic.').
subdominant(M) --> by(double_plagal), on(flat(7), goal(major)), subdominant(M).

rule(flat_seven_approach, 0, 'The chord on the flat seventh degree leads on to a subdominant.').
named_before(double_plagal, 4, flat_seven_approach).

rule(borrowed_mediant, -4.5,
     'The major chord on the flat third degree is borrowed from the minor.').
subdominant(major) --> by(borrowed_mediant), on(flat(3), goal(major)).

rule(major_supertonic, -4.5, 'The major chord on the second degree is a brightened subdominant.').
subdominant(_) --> by(major_supertonic), ( on(2, goal(major)) ; on(2, goal(dominant)) ).

rule(major_mediant, -5, 'A major chord a third from the tonic stands in for the minor one there.').
tonic(major) -->
    by(major_mediant),
    { member(D, [3, 6]),
      member(C, [major, dominant])
    },
    on(D, chord(C)).

rule(minor_flat_seven, -5.5, 'The minor chord on the flat seventh degree is a Phrygian dominant.').
dominant(_) --> by(minor_flat_seven), on(flat(7), chord(minor)).

rule(minor_tonic_seventh, -5, 'A song in minor has a dominant seventh as its tonic.').
tonic(minor) --> by(minor_tonic_seventh), chord(dominant).

rule(rising_fifth, -3.5, 'The root rises a fifth, as from a subdominant to its tonic.').
goal(C) -->
    by(rising_fifth),
    { member(C, [major, minor]),
      member(Before, [major, minor])
    },
    on(4, goal(Before)),
    goal(C).

rule(parallel_chord, -5.5, 'The same kind of chord slides by a semitone.').
goal(C) -->
    by(parallel_chord),
    { member(C, [major, minor, dominant]),
      member(D, [flat(2), 7])
    },
    on(D, goal(C)),
    goal(C).

rule(held_suspension, -4, 'A suspended chord stands for its triad, and need not resolve.').
goal(C) -->
    by(held_suspension),
    { member(C, [major, minor]) },
    chord(suspended).

rule(flat_six_seventh, -5, 'A dominant seventh on the flat sixth degree is a bluesy subdominant.').
subdominant(_) --> by(flat_six_seventh), on(flat(6), goal(dominant)).

rule(dorian_subdominant, -3.5,
     'The major chord on the fourth degree has the sixth of the dorian mode.').
subdominant(minor) --> by(dorian_subdominant), on(4, goal(dominant)).
