% The common practice: the core, with the chords that prepare a classical cadence.

extends(chromatic).

rule(dominant_triad, -1, 'The major chord on the fifth degree pulls towards the tonic.').
rule(leading_tone_chord, -2.3,
     'The diminished chord on the leading note is a dominant without its root.').
rule(neapolitan, -3.5, 'The major chord on the flat second degree is a darkened subdominant.').
rule(tonicisation, -3, 'The chord is approached through its own key, as a passing tonic.').

rule(cadential_six_four, -1.5,
     'The tonic notes over the dominant bass are suspensions, and resolve to the dominant.').

% Charts spell the German sixth as a dominant seventh on the flat sixth degree.
rule(augmented_sixth, -3,
     'The flat sixth and the raised fourth degree move outwards to the dominant.').
subdominant(_) --> by(augmented_sixth), on(sharp(4), [category(aug6)]).
subdominant(_) --> by(augmented_sixth), on(2, [( also(tone(flat(5))), category(7) )]).
subdominant(_) --> by(augmented_sixth), on(flat(6), chord(dominant)).
goal(C) -->
    by(augmented_sixth),
    { member(C, [major, dominant]) },
    on(7, [category(aug6)]),
    goal(C).

rule(minor_dominant, -4.5,
     'The minor chord on the fifth degree is a dominant with no leading note.').
dominant(minor) --> by(minor_dominant), on(5, goal(minor)).

rule(subtonic, -5.5,
     'The major chord on the flat seventh degree is a dominant with no leading note.').
dominant(_) --> by(subtonic), on(flat(7), goal(major)).

rule(tonic_seventh, -6, 'The tonic takes a minor seventh, which turns it towards the subdominant.').
tonic(_) --> by(tonic_seventh), chord(dominant).
