% What the jazz, pop and classical grammars share, after Rohrmeier (2011) and de Haas (2012).
% docs/grammar.md describes the notation. Weights are log probabilities, set from theory.
%
% Everything is written over one tonic. on(Degree, Part) moves the tonic for that part, so
% on(5, chord(dominant)) is V7. A goal(Class) is a chord with whatever leads up to it.

start(major, phrase(major)).
start(minor, phrase(minor)).

function(tonic(Mode), tonic, Mode).
function(dominant(Mode), dominant, Mode).
function(subdominant(Mode), subdominant, Mode).

% A symbol with a function stands only in the local key that the tonal analysis has found.
rule(insertion, -7, 'A chord that is expected here is left out.').
rule(deletion, -18, 'No rule of the grammar explains this chord.').

% The local tonic is at rest, so it is seldom a mere step on the way to another chord.
rule(off_tonic, -6, 'The tonic chord only passes here.').
off_tonic(goal(Class)) :-
    member(Class, [major, minor, suspended]).

% motion(Rule, OnTonic, Elsewhere): Rule is a cadence only at the end of a phrase. Inside one it has
% the first of these names if it arrives on the tonic chord, and else the second.
motion(authentic_cadence, dominant_resolution, deceptive_resolution).
motion(plagal_cadence, plagal_motion, subdominant_motion).
motion(modal_cadence, modal_resolution, modal_resolution).

rule(dominant_resolution, 0, 'The dominant resolves to the tonic.').
rule(deceptive_resolution, 0, 'The dominant moves on to another chord than the tonic.').
rule(plagal_motion, 0, 'The subdominant falls back to the tonic.').
rule(subdominant_motion, 0, 'The subdominant moves on with no dominant after it.').
rule(half_cadence, 0, 'The phrase ends on the dominant.').
rule(deceptive_cadence, 0, 'The dominant ends its phrase on the sixth degree, and not the tonic.').
rule(double_plagal_cadence, 0, 'The root falls two fourths to the tonic: bVII, IV and I.').
rule(backdoor_cadence, 0, 'The phrase reaches the tonic from bVII7.').
rule(phrygian_cadence, 0, 'The bass falls a semitone to the last chord of the phrase.').
rule(modal_cadence, 0, 'The phrase reaches the tonic with no leading note.').

% prolog/readings.pl shows a rule under one of these names where its own would be untrue.
rule(modal_resolution, 0, 'The chord reaches the tonic with no leading note.').
rule(dominant_motion, 0, 'The dominant moves on without resolving.').
rule(retrogression, 0, 'The dominant steps down to the subdominant.').
rule(pedal_six_four, 0, 'The bass is held, while the upper voices step away and back.').
rule(passing_six_four, 0, 'The bass passes by step, and the chord only joins its neighbours.').
rule(pedal_point, 0, 'The bass is held under a chord that it does not belong to.').
rule(passing_bass, 0, 'The chord is held while the bass walks by step.').
rule(passing_diminished, 0, 'A diminished chord fills a step in the bass.').
rule(picardy_third, 0, 'Music in minor comes to rest on a major tonic.').
rule(mediant, 0, 'The chord on the third degree lies between the tonic and the dominant.').
rule(borrowed_chord, 0, 'The chord is borrowed from the parallel minor.').
rule(raised_sixth, 0, 'The chord has the raised sixth degree of the melodic minor.').
rule(dorian_subdominant, 0,
     'The major chord on the fourth degree has the sixth of the dorian mode.').
rule(phrygian_second, 0, 'The major chord on the flat second degree marks the phrygian mode.').
rule(tritone_substitution, 0,
     'A dominant seventh a semitone above its goal stands in for the one a fifth above.').
rule(substitute_two, 0, 'The ii of a ii-V stays, though its V has been replaced.').
rule(deceptive_dominant, 0, 'A dominant goes to a substitute for the chord that it promises.').
rule(chromatic_two_five, 0, 'One ii-V slides down a semitone to the next.').
rule(unresolved_dominant, 0, 'The chord that this one promises does not come.').
rule(flat_seven, 0, 'The chord on the flat seventh degree has no leading note.').
rule(minor_dominant, 0, 'The minor chord on the fifth degree has no leading note.').
rule(rising_fifth, 0, 'The root rises a fifth.').
rule(rising_third, 0, 'The root rises a third.').
rule(chromatic_mediant, 0, 'A chord of the same kind follows a third away, in another scale.').
rule(tritone_move, 0, 'The root moves by a tritone.').

% Passages in other keys

rule(key_change, -6, 'The music moves to another key.').
tonic(M) --> by(key_change), elsewhere(M), tonic(M).
dominant(M) --> by(key_change), elsewhere(M), dominant(M).
subdominant(M) --> by(key_change), elsewhere(M), subdominant(M).

rule(passage, -1, '').
elsewhere(M) -->
    by(passage),
    { mode(Other),
      member(D, [1, flat(2), 2, flat(3), 3, 4, flat(5), 5, flat(6), 6, flat(7), 7]),
      D-Other \== 1-M
    },
    on(D, passage(Other)).

passage(M) --> by(passage), ( tonic(M) ; dominant(M) ; subdominant(M) ).

% Phrases

rule(new_phrase, -3, 'The music is heard as one more phrase.').

rule(closed_phrase, -1, 'The phrase comes to rest on the tonic.').
phrase(M) --> by(closed_phrase), tonic(M).

rule(open_phrase, -2.5, 'The phrase stops on the dominant.').
phrase(M) --> by(open_phrase), dominant(M).

rule(broken_phrase, -6, 'The phrase breaks off on the subdominant.').
phrase(M) --> by(broken_phrase), subdominant(M).

% The tonic. It is a chord and not a goal, or V7 I would also parse as a secondary dominant.

rule(tonic_chord, -0.8, 'The chord on the first degree is the point of rest.').
tonic(M) --> by(tonic_chord), chord(M).

rule(authentic_cadence, -1.1, 'The dominant resolves to the tonic, and ends a phrase.').
tonic(M) --> by(authentic_cadence), dominant(M), tonic(M).

rule(plagal_cadence, -3.2, 'The subdominant falls back to the tonic, and ends a phrase.').
tonic(M) --> by(plagal_cadence), subdominant(M), tonic(M).

rule(tonic_prolongation, -1.5, 'The tonic returns, so the music between is heard as a round trip.').
tonic(M) --> by(tonic_prolongation), tonic(M), tonic(M).

rule(tonic_substitute, -4,
     'A chord a third from the tonic shares two of its notes, and stands in for it.').
tonic(major) --> by(tonic_substitute), ( on(3, goal(minor)) ; on(6, goal(minor)) ).
tonic(minor) --> by(tonic_substitute), ( on(flat(3), goal(major)) ; on(flat(6), goal(major)) ).

rule(borrowed_tonic, -5.5, 'The tonic is borrowed from the parallel mode.').
tonic(major) --> by(borrowed_tonic), chord(minor).
tonic(minor) --> by(borrowed_tonic), chord(major).

rule(suspended_tonic, -5.5, 'The tonic has a suspended note in place of its third.').
tonic(_) --> by(suspended_tonic), chord(suspended).

rule(common_tone_diminished, -5.5,
     'A diminished chord holds the root of the next chord, and melts into it.').
tonic(M) -->
    by(common_tone_diminished),
    { member(D, [1, flat(3), sharp(4), 6]) },
    on(D, chord(diminished)),
    tonic(M).

% The dominant

rule(dominant_chord, -0.7, 'The chord on the fifth degree pulls towards the tonic.').
dominant(_) --> by(dominant_chord), on(5, chord(dominant)).

rule(dominant_triad, -2.5, 'The major chord on the fifth degree pulls towards the tonic.').
dominant(_) --> by(dominant_triad), on(5, plain_major).

rule(suspended_dominant, -3.5, 'The dominant has a suspended fourth in place of its leading note.').
dominant(_) --> by(suspended_dominant), on(5, chord(suspended)).

rule(leading_tone_chord, -4.5,
     'The diminished chord on the leading note is a dominant without its root.').
dominant(_) -->
    by(leading_tone_chord),
    { member(C, [diminished, half_diminished]) },
    on(7, chord(C)).

rule(predominant, -1, 'The subdominant prepares the dominant.').
dominant(M) --> by(predominant), subdominant(M), dominant(M).

rule(dominant_prolongation, -3, 'The dominant returns before it resolves.').
dominant(M) --> by(dominant_prolongation), dominant(M), dominant(M).

rule(double_dominant, -3, 'The dominant of the dominant leads to it from a fifth above.').
dominant(M) --> by(double_dominant), ( on(2, goal(dominant)) ; on(2, goal(major)) ), dominant(M).

rule(raised_fourth, -4.5,
     'A diminished chord on the raised fourth degree leads up to the dominant.').
dominant(M) -->
    by(raised_fourth),
    { member(C, [diminished, half_diminished]) },
    on(sharp(4), goal(C)),
    dominant(M).

rule(departure, -3.5, 'The music leaves the tonic.').
dominant(M) --> by(departure), tonic(M), dominant(M).
subdominant(M) --> by(departure), tonic(M), subdominant(M).

rule(cadential_six_four, -3,
     'The tonic notes over the dominant bass are suspensions, and resolve to the dominant.').
dominant(M) --> by(cadential_six_four), six_four(M), dominant(M).

rule(six_four, -0.5, '').
six_four(_) --> by(six_four), [( also(inversion(2)), ( category(maj) ; category(min) ) )].
function(six_four(Mode), dominant, Mode).

% The subdominant

rule(supertonic, -0.8, 'The chord on the second degree leads away from the tonic.').
subdominant(major) --> by(supertonic), on(2, goal(minor)).
subdominant(minor) --> by(supertonic), ( on(2, goal(half_diminished)) ; on(2, goal(diminished)) ).

rule(subdominant_chord, -1.5, 'The chord on the fourth degree leads away from the tonic.').
subdominant(M) --> by(subdominant_chord), on(4, goal(M)).

rule(submediant, -3.5, 'The chord on the sixth degree leads away from the tonic.').
subdominant(major) --> by(submediant), on(6, goal(minor)).
subdominant(minor) --> by(submediant), ( on(flat(6), goal(major)) ; on(6, goal(half_diminished)) ).

rule(borrowed_subdominant, -3.8, 'The subdominant is borrowed from the parallel mode.').
subdominant(major) -->
    by(borrowed_subdominant),
    (   on(4, goal(minor))
    ;   on(2, goal(half_diminished))
    ;   on(flat(6), goal(major))
    ).
subdominant(minor) --> by(borrowed_subdominant), ( on(4, goal(major)) ; on(2, goal(minor)) ).

rule(neapolitan, -4.8, 'The major chord on the flat second degree is a darkened subdominant.').
subdominant(_) --> by(neapolitan), on(flat(2), goal(major)).

rule(subdominant_prolongation, -3, 'One subdominant gives way to another.').
subdominant(M) --> by(subdominant_prolongation), subdominant(M), subdominant(M).

% Goals, which any key may use

rule(plain_chord, -0.4, '').
goal(C) --> by(plain_chord), chord(C).

rule(prolongation, -3.5, 'The chord returns.').
goal(C) --> by(prolongation), goal(C), goal(C).

rule(secondary_dominant, -2,
     'A dominant leads to the chord a fifth below, as if that were a tonic.').
goal(C) -->
    by(secondary_dominant),
    { C \== diminished },
    on(5, goal(dominant)),
    goal(C).

goal(C) -->
    by(secondary_dominant),
    { member(C, [minor, dominant]) },
    on(5, plain_major),
    goal(C).

rule(secondary_leading_tone, -4, 'A diminished chord leads up a semitone, as if to a tonic.').
goal(C) -->
    by(secondary_leading_tone),
    { C \== diminished },
    on(7, goal(diminished)),
    goal(C).

rule(related_two, -1.6, 'A minor chord a fifth above a dominant seventh makes a ii-V with it.').
goal(dominant) -->
    by(related_two),
    (   on(5, goal(minor))
    ;   on(5, goal(half_diminished))
    ),
    goal(dominant).

rule(fifth_chain, -3.3, 'The root falls a fifth.').
goal(minor) -->
    by(fifth_chain),
    (   on(5, goal(minor))
    ;   on(5, goal(half_diminished))
    ;   on(5, goal(major))
    ),
    goal(minor).
goal(major) --> by(fifth_chain), on(5, goal(major)), goal(major).
goal(half_diminished) --> by(fifth_chain), on(flat(5), goal(major)), goal(half_diminished).

rule(suspension, -4, 'A suspended chord resolves on its own root, or a fifth below.').
goal(C) -->
    by(suspension),
    { member(C, [dominant, major, minor]) },
    (   goal(suspended)
    ;   on(5, goal(suspended))
    ),
    goal(C).

rule(change_of_colour, -4.8, 'The root stays, and the chord changes its kind.').
goal(C) -->
    by(change_of_colour),
    { member(Old, [major, minor, dominant]),
      Old \== C
    },
    goal(Old),
    goal(C).

rule(stepwise_approach, -5.5, 'The root moves by a step.').
goal(minor) -->
    by(stepwise_approach),
    (   on(2, goal(minor))
    ;   on(flat(7), goal(minor))
    ;   on(flat(2), goal(major))
    ;   on(flat(7), goal(major))
    ),
    goal(minor).
goal(major) -->
    by(stepwise_approach),
    (   on(7, goal(minor))
    ;   on(2, goal(minor))
    ;   on(2, goal(major))
    ;   on(flat(7), goal(major))
    ),
    goal(major).

rule(falling_third, -5, 'The root falls a third.').
goal(minor) --> by(falling_third), on(flat(3), goal(major)), goal(minor).
goal(major) --> by(falling_third), on(3, goal(minor)), goal(major).
goal(half_diminished) --> by(falling_third), on(flat(3), goal(minor)), goal(half_diminished).

rule(tonicisation, -4.5, 'The chord is approached through its own key, as a passing tonic.').
goal(M) -->
    by(tonicisation),
    { mode(M) },
    dominant(M),
    goal(M).

rule(modulation, -5.5, 'The chord is established as a tonic, with a cadence of its own.').
goal(M) -->
    by(modulation),
    { mode(M) },
    tonic(M),
    cadence(M).

goal(M) -->
    by(tonicisation),
    { mode(M) },
    dominant(M),
    arrival(M).

function(cadence(Mode), tonic, Mode).
cadence(M) --> by(authentic_cadence), dominant(M), arrival(M).

function(arrival(Mode), tonic, Mode).
arrival(M) --> by(tonic_chord), chord(M).

mode(major).
mode(minor).

% Chords

rule(usual_form, -1, '').
chord(Class) -->
    by(usual_form),
    { usual(Class, Category) },
    [category(Category)].

rule(rare_form, -3.5, '').
chord(Class) -->
    by(rare_form),
    { rare(Class, Category) },
    [category(Category)].

% A major seventh would cancel the pull of a dominant.
plain_major --> by(usual_form), ( [category(maj)] ; [category(maj6)] ).

usual(major, maj).
usual(major, maj6).
usual(major, maj7).
usual(minor, min).
usual(minor, min7).
usual(dominant, 7).
usual(half_diminished, hdim7).
usual(diminished, dim).
usual(diminished, dim7).
usual(suspended, sus4).
usual(suspended, sus7).

rare(major, sus2).
rare(major, aug).
rare(major, power).
rare(major, other).
rare(minor, min6).
rare(minor, minmaj7).
rare(minor, power).
rare(minor, other).
rare(dominant, aug).
rare(dominant, sus7).
rare(suspended, sus2).
