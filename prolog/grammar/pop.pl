% Pop and folk: the core and the blues, with the modal chords and no jazz substitutions.

extends(blues).

rule(plagal_cadence, -1.6, 'The subdominant falls back to the tonic.').
rule(dominant_triad, -0.9, 'The major chord on the fifth degree pulls towards the tonic.').
rule(submediant, -2, 'The chord on the sixth degree leads away from the tonic.').
rule(blues_cadence, -3, 'The dominant steps down to the subdominant on its way home.').

rule(flat_seven, -2.5,
     'The major chord on the flat seventh degree is a dominant with no leading note.').
dominant(_) --> by(flat_seven), ( on(flat(7), goal(major)) ; on(flat(7), goal(dominant)) ).

rule(minor_dominant, -3.5, 'The minor chord on the fifth degree is a modal dominant.').
dominant(_) --> by(minor_dominant), on(5, chord(minor)).

rule(double_plagal, -3.5, 'The root falls a fourth to the subdominant, as that will to the tonic.').
subdominant(M) --> by(double_plagal), on(flat(7), goal(major)), subdominant(M).

rule(borrowed_mediant, -4.5,
     'The major chord on the flat third degree is borrowed from the minor.').
subdominant(major) --> by(borrowed_mediant), on(flat(3), goal(major)).
