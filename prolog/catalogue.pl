% Well-known loops, sequences and forms. `analyze` points them out, and named//1 finds them.

%!  named(?Name)// is nondet.
%   True of the progression that the catalogue calls Name. `find` also takes the bare name, unless a
%   word of the vocabulary has it.
named(Text) -->
    { as_atom_(Text, Name),
      catalogue(Name, Kind, _, Steps),
      catalogue_words_(Kind, Steps, Words)
    },
    in_turn_(Kind, Words).

catalogue_words_(Kind, Steps, Words) :-
    catalogue_steps_(Kind, Steps, Played),
    catalogue_frame_(Kind, Frame),
    step_words_(Played, Frame, Words).

catalogue_steps_(loop, Steps, Played) :-
    rotation_(Steps, Played).
catalogue_steps_(vamp, Steps, Played) :-
    rotation_(Steps, Once),
    append(Once, Once, Played).
catalogue_steps_(schema, Steps, Steps).
catalogue_steps_(sequence, Steps, Steps).
catalogue_steps_(form, Steps, Steps).

rotation_(Steps, Rotated) :-
    append(Front, [Step|Back], Steps),
    append([Step|Back], Front, Rotated).

catalogue_frame_(loop,     tonic(_)).
catalogue_frame_(vamp,     local).
catalogue_frame_(schema,   local).
catalogue_frame_(sequence, tonic(_)).
catalogue_frame_(form,     tonic(_)).

step_words_([], _, []).
step_words_([Step|Steps], Frame, [Word|Words]) :-
    step_word_(Step, Frame, Word),
    step_words_(Steps, Frame, Words).

step_word_(any, _, any).
step_word_([Step], Frame, Word) :-
    step_word_(Step, Frame, Word).
step_word_([Step, Other|Steps], Frame, ( Word ; Words )) :-
    step_word_(Step, Frame, Word),
    step_word_([Other|Steps], Frame, Words).
step_word_(Degree-7, local, local_degree(Degree, 7)).
step_word_(Degree-7, tonic(Tonic), relative(Tonic, Degree, 7)).
step_word_(Degree-Triad, local, local_triad(Degree, Triad)) :-
    atom(Triad).
step_word_(Degree-Triad, tonic(Tonic), relative_triad(Tonic, Degree, Triad)) :-
    atom(Triad).

in_turn_(form, Words) --> bar_by_bar(Words).
in_turn_(Kind, Words) -->
    { Kind \== form },
    words_(Words).

words_([]) --> [].
words_([Word|Words]) --> Word, words_(Words).

% worth_naming_(+Style, +Name, +Kind, +Match): `analyze` points out this match of an entry. Match is
% match(Chords, Steps, First, Tonic, Place, Last): so many Chords play an entry of so many Steps,
% from the step numbered First. Tonic is key if it counts from the local tonic, relative if from the
% relative major with no loop of the key itself in the way, and else other. Place is whole for a
% whole section, aligned from the start of a pair of bars, and else unaligned. Last is the inversion
% of the last chord.
worth_naming_(Style, Name, Kind, Match) :-
    \+ foreign_to_(Style, Name, Kind),
    heard_as_such_(Kind, Name, Match).

% A name belongs to a repertory: ii-V chains in a ballad are no galant schemata.
foreign_to_(Style, Name, _) :-
    Style \== classical,
    memberchk(Name, [prinner, romanesca, monte, fonte]).
foreign_to_(jazz, Name, _) :-
    memberchk(Name, [passamezzo_antico, passamezzo_moderno, folia]).
foreign_to_(classical, Name, Kind) :-
    (   memberchk(Kind, [loop, vamp, form])
    ->  Name \== andalusian
    ;   memberchk(Name, [lydian_plagal, double_plagal, montgomery_ward_bridge, ragtime, backdoor])
    ).

heard_as_such_(loop, Name, match(Chords, Steps, First, Tonic, Place, _)) :-
    !,
    Tonic \== other,
    (   Chords >= 2 * Steps
    ;   Chords =:= Steps,
        Place == whole
    ;   Place \== unaligned,
        named_when_played_once_(Name, First, Least),
        Chords >= Least
    ).
heard_as_such_(_, Name, match(_, _, _, Tonic, _, _)) :-
    memberchk(Name, [backdoor, ragtime]),
    !,
    Tonic == key.
% A six-four is no arrival.
heard_as_such_(schema, _, match(_, _, _, _, _, Last)) :-
    !,
    Last =\= 2.
heard_as_such_(_, _, _).

% named_when_played_once_(?Name, ?First, ?Chords): a loop is one only if it goes round. But these
% are known as progressions too, when they start on step First and run for so many Chords.
named_when_played_once_(axis, 1, 5).
named_when_played_once_(axis, 3, 5).
named_when_played_once_(doo_wop, 1, 5).
named_when_played_once_(Name, 1, 4) :-
    memberchk(Name, [ circle_turnaround, dominant_turnaround, mediant_turnaround,
                      tadd_dameron_turnaround, diminished_turnaround, andalusian, royal_road,
                      stepwise_ascent, major_mediant_loop
                    ]).

% stands_out_(?Name): it is named even inside a form.
stands_out_(chromatic_two_fives).

%!  catalogue(?Name, ?Kind, ?Title, ?Steps) is nondet.
%   True of each named progression. A step is Degree-Triad, Degree-7 for a dominant seventh, a list
%   of choices, or any. A loop matches in any rotation and a sequence as it stands, both over any
%   tonic. A vamp is played twice from either chord, and a schema once, both in the local key. A
%   form has a step for the downbeat of each bar.
catalogue(axis, loop, 'the axis progression',
          [1-maj, 5-maj, 6-min, 4-maj]).
catalogue(doo_wop, loop, 'the doo-wop progression',
          [1-maj, 6-min, 4-maj, 5-maj]).
catalogue(circle_turnaround, loop, 'the I-vi-ii-V turnaround',
          [1-maj, 6-min, 2-min, 5-maj]).
catalogue(dominant_turnaround, loop, 'the I-VI-ii-V turnaround',
          [1-maj, 6-7, 2-min, 5-maj]).
catalogue(mediant_turnaround, loop, 'the iii-VI-ii-V turnaround',
          [3-min, 6-7, 2-min, 5-maj]).
catalogue(tadd_dameron_turnaround, loop, 'the Tadd Dameron turnaround',
          [1-maj, flat(3)-maj, flat(6)-maj, flat(2)-maj]).
catalogue(diminished_turnaround, loop, 'the turnaround through #i°',
          [1-maj, sharp(1)-dim, 2-min, 5-maj]).
catalogue(andalusian, loop, 'the Andalusian cadence',
          [1-min, flat(7)-maj, flat(6)-maj, 5-maj]).
catalogue(aeolian_loop, loop, 'the Aeolian loop',
          [1-min, flat(7)-maj, flat(6)-maj, flat(7)-maj]).
catalogue(three_chord_loop, loop, 'the I-IV-V-IV loop',
          [1-maj, 4-maj, 5-maj, 4-maj]).
catalogue(reverse_three_chord_loop, loop, 'the I-V-IV-V loop',
          [1-maj, 5-maj, 4-maj, 5-maj]).
catalogue(folk_loop, loop, 'the I-IV-I-V loop',
          [1-maj, 4-maj, 1-maj, 5-maj]).
catalogue(hopscotch, loop, 'the hopscotch progression',
          [4-maj, 5-maj, 6-min, 1-maj]).
catalogue(plagal_axis, loop, 'the I-IV-vi-V loop',
          [1-maj, 4-maj, 6-min, 5-maj]).
catalogue(plagal_cascade, loop, 'the plagal cascade',
          [1-maj, 5-maj, 2-min, 6-min]).
catalogue(supertonic_axis, loop, 'the I-V-ii-IV loop',
          [1-maj, 5-maj, 2-min, 4-maj]).
catalogue(mediant_ascent, loop, 'the I-iii-IV-V ascent',
          [1-maj, 3-min, 4-maj, 5-maj]).
catalogue(stepwise_ascent, loop, 'the stepwise ascent',
          [1-maj, 2-min, 3-min, 4-maj]).
catalogue(royal_road, loop, 'the royal road progression',
          [4-maj, 5-maj, 3-min, 6-min]).
catalogue(major_mediant_loop, loop, 'the I-III-IV-iv progression',
          [1-maj, 3-maj, 4-maj, 4-min]).
catalogue(lydian_plagal, schema, 'the I-II-IV-I progression',
          [1-maj, 2-maj, 4-maj, 1-maj]).
catalogue(minor_circle, loop, 'the i-iv-bVII-bIII loop',
          [1-min, 4-min, flat(7)-maj, flat(3)-maj]).
catalogue(minor_descent, loop, 'the i-bVI-iv-V loop',
          [1-min, flat(6)-maj, 4-min, 5-maj]).
catalogue(dorian_vamp, vamp, 'the Dorian vamp',
          [1-min, 4-maj]).
catalogue(mixolydian_vamp, vamp, 'the Mixolydian vamp',
          [1-maj, flat(7)-maj]).
catalogue(lydian_vamp, vamp, 'the Lydian vamp',
          [1-maj, 2-maj]).
catalogue(phrygian_vamp, vamp, 'the Phrygian vamp',
          [1-min, flat(2)-maj]).
catalogue(plagal_vamp, vamp, 'the plagal vamp',
          [1-maj, 4-maj]).
catalogue(aeolian_vamp, vamp, 'the Aeolian vamp',
          [1-min, flat(6)-maj]).
catalogue(relative_vamp, vamp, 'the vamp of relative chords',
          [1-maj, 6-min]).
catalogue(double_plagal, schema, 'the double plagal progression',
          [flat(7)-maj, 4-maj, 1-maj]).
catalogue(aeolian_ascent, schema, 'the bVI-bVII-I ascent',
          [flat(6)-maj, flat(7)-maj, 1-maj]).
catalogue(minor_plagal, schema, 'the minor plagal progression',
          [4-maj, 4-min, 1-maj]).
catalogue(passamezzo_antico, schema, 'the passamezzo antico',
          [1-min, flat(7)-maj, 1-min, 5-maj, flat(3)-maj, flat(7)-maj, 1-min, 5-maj]).
catalogue(passamezzo_moderno, schema, 'the passamezzo moderno',
          [1-maj, 4-maj, 1-maj, 5-maj, 1-maj, 4-maj, 1-maj, 5-maj, 1-maj]).
catalogue(folia, schema, 'the folia',
          [1-min, 5-maj, 1-min, flat(7)-maj, flat(3)-maj, flat(7)-maj, 1-min, 5-maj]).
catalogue(romanesca, schema, 'the Romanesca',
          [flat(3)-maj, flat(7)-maj, 1-min, 5-maj]).
catalogue(prinner, schema, 'the Prinner',
          [4-maj, 1-maj, 7-dim, 1-maj]).
catalogue(montgomery_ward_bridge, schema, 'the Montgomery-Ward bridge',
          [1-7, 4-maj, 2-7, 5-7]).
catalogue(pachelbel, sequence, 'the Pachelbel sequence',
          [1-maj, 5-maj, 6-min, 3-min, 4-maj, 1-maj]).
catalogue(descending_fifths, sequence, 'the descending-fifths sequence',
          [2-min, 5-maj, 1-maj, 4-maj, 7-dim, [3-maj, 3-min], 6-min]).
catalogue(fifths_from_tonic, sequence, 'the descending-fifths sequence',
          [1-maj, 4-maj, 7-dim, [3-maj, 3-min], 6-min, 2-min, 5-maj]).
catalogue(ascending_fifths, sequence, 'the ascending-fifths sequence',
          [flat(6)-maj, flat(3)-maj, flat(7)-maj, 4-maj, 1-maj]).
catalogue(ragtime, sequence, 'the ragtime progression',
          [3-7, 6-7, 2-7, 5-7]).
catalogue(backdoor, sequence, 'the backdoor ii-V',
          [4-min, flat(7)-7, 1-maj]).
catalogue(coltrane_cycle, sequence, 'the Coltrane changes',
          [1-maj, flat(3)-7, flat(6)-maj, 7-7, 3-maj]).
catalogue(descending_two_fives, sequence, 'two-five-ones that fall by whole tones',
          [2-min, 5-7, 1-maj, 1-min, 4-7, flat(7)-maj]).
catalogue(chromatic_two_fives, sequence, 'chromatic ii-Vs, which fall by semitones',
          [2-min, 5-7, flat(2)-min, flat(5)-7]).
catalogue(descending_thirds, sequence, 'the descending-thirds sequence',
          [1-maj, 6-min, 4-maj, 2-min, 5-maj]).
catalogue(monte, sequence, 'the Monte',
          [1-7, 4-maj, 2-7, 5-maj]).
catalogue(fonte, sequence, 'the Fonte',
          [6-7, 2-min, 5-7, 1-maj]).
catalogue(falling_minor_sequence, sequence, 'the falling sequence in minor',
          [1-min, 5-maj, flat(7)-maj, 4-maj, flat(6)-maj, flat(3)-maj]).
catalogue(twelve_bar_blues, form, 'the twelve-bar blues',
          [1-maj, any, 1-maj, any, 4-maj, [4-maj, 4-min, sharp(4)-dim], 1-maj, any, [5-maj, 2-min,
           2-maj], [5-maj, 4-maj], 1-maj, any]).
catalogue(minor_blues, form, 'the minor blues',
          [1-min, any, 1-min, any, 4-min, 4-min, 1-min, any, [5-maj, 5-min, 2-dim, flat(6)-maj],
           [5-maj, 5-min, 4-min, 4-maj], 1-min, any]).
catalogue(eight_bar_blues, form, 'the eight-bar blues',
          [1-maj, 5-maj, 4-maj, 4-maj, 1-maj, 5-maj, 1-maj, any]).
catalogue(sixteen_bar_blues, form, 'the sixteen-bar blues',
          [1-maj, 1-maj, 1-maj, 1-maj, 1-maj, 1-maj, 1-maj, 1-maj, 4-maj, 4-maj, 1-maj, 1-maj,
           5-maj, [4-maj, 5-maj], 1-maj, any]).
catalogue(bird_blues, form, 'the Bird blues',
          [1-maj, 7-dim, 6-min, 5-min, 4-maj, 4-min, 3-min, flat(3)-min, 2-min, 5-maj, [1-maj,
           3-min], any]).
catalogue(rhythm_changes, form, 'rhythm changes',
          [1-maj, 2-min, [1-maj, 3-min], 2-min, [1-maj, 5-min], 4-maj, [1-maj, 3-min], [2-min,
           1-maj, 2-maj], 1-maj, 2-min, [1-maj, 3-min], 2-min, [1-maj, 5-min], 4-maj, any, 1-maj]).
catalogue(rhythm_bridge, form, 'the bridge of rhythm changes',
          [[3-7, 7-min], 3-7, [6-7, 3-min], 6-7, [2-7, 6-min], 2-7, [5-7, 2-min], 5-7]).
