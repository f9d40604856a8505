% What an arranger does to the chords of a lead sheet, how readily, and what it is called.
% `harmonize` loads this file when it is given a melody that has chords.

%!  reharmonisation(+Style, +Old, +Following, +Part, -Substitute, -Kind) is nondet.
%   True if in Style the sheet's chord Old, before the chords Following, may give way to Substitute
%   by a change of Kind. Substitute is as in substitution/4. Part says where in the time of Old:
%   early, late (in its last bar), last (just before the next chord), or whole if it is too short
%   to divide. The last chord keeps its root.
reharmonisation(Style, Old, Following, Part, Substitute, Kind) :-
    part_context_(Part, Old, Following, Next, Heard),
    (   substitution(Old, Next, Substitute, _)
    ;   further_substitute_(Part, Old, Following, Root, Category),
        close_voicing_(Category, Tones),
        Substitute = chord(Root, Tones, 1)
    ),
    (   Following == []
    ->  Substitute = chord(1, _, 1)
    ;   true
    ),
    substitute_chord_(Old, Substitute, New),
    chord_category(New, NewCategory),
    \+ foreign_category(Style, NewCategory),
    (   Part == late,
        leads_by_dominant_(New, Following, Expected)
    ->  change_kind(Old, New, Expected, Kind)
    ;   change_kind(Old, New, Heard, Kind)
    ).

% part_context_(+Part, +Old, +Following, -Next, -Heard): a substitute may prepare Next, and is
% followed by the chords Heard.
part_context_(Part, Old, Following, Next, Heard) :-
    (   memberchk(Part, [last, whole]),
        Following = [Next|_]
    ->  Heard = Following
    ;   Next = none,
        Heard = [Old|Following]
    ).

% The two of the next chord comes with a dominant that the sheet does not have yet.
leads_by_dominant_(New, [Next|_], [Dominant, Next]) :-
    root_motion(New, Next, flat(7)),
    close_voicing_(7, Tones),
    substitute_chord_(Next, chord(5, Tones, 1), Dominant).

% further_substitute_(+Part, +Old, +Following, -Root, -Category): Root counts from that of Old.
further_substitute_(_, Old, _, Root, Category) :-
    chord_category(Old, Own),
    stands_in_(Own, Root, Category).
further_substitute_(_, Old, [Next|_], flat(5), 7) :-
    chord_category(Old, 7),
    root_motion(Old, Next, 4).
further_substitute_(Part, Old, [Next|_], Root, Category) :-
    memberchk(Part, [early, late]),
    chord_triad(Old, maj),
    root_motion(Old, Next, 4),
    chord_triad(Next, Triad),
    (   two_of_(Triad, Category),
        Root = 5
    ;   Root-Category = 1-sus7
    ).
further_substitute_(late, Old, [Next|_], Root, Category) :-
    chord_triad(Next, Triad),
    two_of_(Triad, Category),
    above_next_(Old, Next, 2, Root).
further_substitute_(Part, Old, [Next|_], Root, Category) :-
    memberchk(Part, [last, whole]),
    chord_triad(Next, Triad),
    approach_(Triad, Above, Category),
    above_next_(Old, Next, Above, Root).

% stands_in_(?Own, ?Root, ?Category): a chord of Category on Root shares the work of one of Own.
stands_in_(Own, 6, min7)       :- memberchk(Own, [maj6, maj7]).
stands_in_(Own, 3, min7)       :- memberchk(Own, [maj, maj6, maj7]).
stands_in_(Own, 1, min6)       :- memberchk(Own, [maj, maj6, maj7]).
stands_in_(Own, 1, 7)          :- memberchk(Own, [maj6, maj7, min, min7]).
stands_in_(Own, flat(3), maj7) :- memberchk(Own, [min, min7]).
stands_in_(Own, 6, hdim7)      :- memberchk(Own, [min, min6]).
stands_in_(maj, 3, min).
stands_in_(min, flat(6), maj).
stands_in_(maj6, 1, maj7).

two_of_(maj, min7).
two_of_(min, hdim7).

% approach_(?Triad, ?Above, ?Category): a chord of Category that lies Above a Triad leads to it.
approach_(maj, flat(2), 7).
approach_(min, flat(2), 7).
approach_(maj, 7,       dim7).
approach_(min, 7,       dim7).
approach_(min, flat(2), dim7).
approach_(maj, flat(7), 7).
approach_(maj, 4,       min6).

above_next_(Old, Next, Above, Root) :-
    root_motion(Old, Next, Motion),
    degree_fifths(Motion, Reached),
    degree_fifths(Above, Further),
    Fifths is Reached + Further,
    spelled_(Fifths, Root).

% substitute_chord_(+Old, +Substitute, -New): New is the chord term for Substitute, in Old's keys.
substitute_chord_(chord(OldRoot, _, _, Home, Local, At), chord(Above, Tones, Under), New) :-
    note_above_(OldRoot, Above, Root),
    note_above_(Root, Under, Bass),
    New = chord(Root, Tones, Bass, Home, Local, At).

note_above_(Note, Interval, Higher) :-
    note_fifths(Note, Low),
    degree_fifths(Interval, Span),
    Index is (Low + Span + 4) mod 12,
    nth0(Index, [flat(a), flat(e), flat(b), f, c, g, d, a, e, b, sharp(f), sharp(c)], Higher).

%!  foreign_category(?Style, ?Category) is nondet.
%   True if no substitute in Style is of Category.
foreign_category(classical, maj7).
foreign_category(classical, maj6).
foreign_category(classical, min6).
foreign_category(classical, sus7).
foreign_category(jazz,      dim).
foreign_category(jazz,      sus4).
foreign_category(pop,       dim).
foreign_category(blues,     maj7).

%!  change_score(+Style, +Kind, -Score) is det.
%   True if a change of Kind adds Score to the log score, for each half bar or shorter chord.
change_score(Style, Kind, Score) :-
    (   style_change_score_(Style, Kind, Found)
    ->  Score = Found
    ;   usual_change_score_(Kind, Found)
    ->  Score = Found
    ;   Score = -5
    ).

style_change_score_(Style, Kind, -3.5) :-
    memberchk(Style, [classical, pop]),
    memberchk(Kind, [tritone, tritone_dominant, backdoor, sliding_diminished]).
style_change_score_(jazz, Kind, -0.5) :-
    memberchk(Kind, [tritone, tritone_dominant, two_five]).
style_change_score_(jazz, Kind, 0) :-
    memberchk(Kind, [seventh, sixth]).
style_change_score_(classical, Kind, -0.5) :-
    memberchk(Kind, [third_in_bass, seventh_in_bass]).

usual_change_score_(Kind, -0.5) :-
    memberchk(Kind, [secondary_dominant, passing_diminished, relative_minor]).
usual_change_score_(Kind, -1) :-
    memberchk(Kind, [seventh, two_five, tritone, tritone_dominant, relative_major, third_in_bass]).
usual_change_score_(Kind, -1.5) :-
    memberchk(Kind, [sixth, colour, suspended, resolved, root_position, dominant]).
usual_change_score_(Kind, -1.5) :-
    memberchk(Kind, [two, borrowed_minor, backdoor, sliding_diminished]).
usual_change_score_(Kind, -2.5) :-
    memberchk(Kind, [fifth_in_bass, seventh_in_bass, borrowed_major, third_away]).
usual_change_score_(triad, -4).

%!  keeping_score(+Style, +Chord, -Score) is det.
%   True if it adds Score to keep the sheet's Chord. Jazz and the blues do not leave a triad bare.
%   A chord from outside the key is part of the tune's character.
keeping_score(Style, Chord, Score) :-
    (   memberchk(Style, [jazz, blues]),
        chord_category(Chord, Category),
        memberchk(Category, [maj, min, dim])
    ->  Score = -3
    ;   within_(Chord, same)
    ->  Score = 0
    ;   Score = 1.5
    ).

%!  clash_score(?Score) is det.
%   True if it adds Score that the longest note of the melody clashes with a substitute.
clash_score(-3).

%!  resolves_by(?Kind, ?Semitones) is nondet.
%   True if a substitute of Kind is there for a chord whose root is Semitones higher. With any
%   other after it, it scores as a chord that has nothing to do with the sheet.
resolves_by(dominant,           5).
resolves_by(secondary_dominant, 5).
resolves_by(two_five,           5).
resolves_by(two_five,           11).
resolves_by(two,                5).
resolves_by(tritone,            11).
resolves_by(tritone_dominant,   11).
resolves_by(backdoor,           2).
resolves_by(passing_diminished, 1).
resolves_by(sliding_diminished, 11).

%!  simplifies(?Kind) is nondet.
%   True if a change of Kind makes the chord plainer.
simplifies(triad).
simplifies(resolved).
simplifies(root_position).

%!  change_kind(+Old, +New, +Following, -Kind) is det.
%   True if a musician would call it a change of Kind that New stands for Old, where the chords
%   Following come after New.
change_kind(Old, New, Following, Kind) :-
    chord_category(Old, Was),
    chord_category(New, Is),
    root_motion(Old, New, Motion),
    (   changed_(Old, New, Following, Was-Is, Motion, Found)
    ->  Kind = Found
    ;   within_(New, same)
    ->  Kind = diatonic
    ;   Kind = chromatic
    ).

% The first clause that fits holds, so what a chord leads to is said before what it is like.
changed_(Old, New, _, Same-Same, 1, Kind) :-
    \+ bass_motion(Old, New, 1),
    chord_inversion(New, Inversion),
    nth0(Inversion, [root_position, third_in_bass, fifth_in_bass, seventh_in_bass], Kind).
changed_(_, _, _, Same-Same, 1, colour).
changed_(Old, New, _, _-7, Motion, tritone) :-
    memberchk(Motion, [flat(5), sharp(4)]),
    (   chord_category(Old, 7)
    ;   chord_triad(Old, maj),
        chord_local_degree(Old, 5)
    ),
    chord_inversion(New, 0).
changed_(Old, New, [Next|_], _-Is, Motion, Kind) :-
    memberchk(Is, [7, maj]),
    root_motion(New, Next, 4),
    (   chord_local_degree(New, 5)
    ->  \+ ( Motion == 1, chord_triad(Old, maj) ),
        Kind = dominant
    ;   \+ within_(New, same),
        \+ ( Motion-Is == 1-maj, chord_triad(Old, maj) ),
        Kind = secondary_dominant
    ).
changed_(_, New, [Next|_], _-7, Motion, tritone_dominant) :-
    Motion \== 1,
    root_motion(New, Next, 7).
changed_(_, New, [Next|_], _-7, Motion, backdoor) :-
    Motion \== 1,
    root_motion(New, Next, 2),
    chord_local_degree(New, flat(7)).
changed_(_, New, [Next|_], _, _, Kind) :-
    chord_triad(New, dim),
    \+ chord_category(New, hdim7),
    (   bass_motion(New, Next, flat(2))
    ->  Kind = passing_diminished
    ;   bass_motion(New, Next, 7),
        Kind = sliding_diminished
    ).
changed_(Old, New, _, _, 6, relative_minor) :-
    chord_triad(Old, maj),
    chord_triad(New, min).
changed_(_, New, [Next, Goal|_], _-Is, Motion, two_five) :-
    Motion \== 1,
    memberchk(Is, [min, min7, hdim7]),
    chord_triad(Next, maj),
    root_motion(New, Next, 4),
    root_motion(Next, Goal, 4).
changed_(_, New, [Next|_], _-Is, Motion, two) :-
    Motion \== 1,
    memberchk(Is, [min, min7, hdim7]),
    chord_category(Next, 7),
    root_motion(New, Next, 4).
changed_(Old, New, _, _-Is, 1, Kind) :-
    chord_triad(Old, Before),
    chord_triad(New, After),
    recoloured_(Before, After, Is, Kind).
changed_(Old, New, _, _-Is, flat(3), relative_major) :-
    chord_triad(Old, min),
    memberchk(Is, [maj, maj6, maj7]),
    within_(New, same).
changed_(_, New, _, _-Is, _, Kind) :-
    \+ memberchk(Is, [7, dim7]),
    \+ within_(New, same),
    within_(New, parallel),
    chord_local_(New, key(_, Mode)),
    (   Mode == major
    ->  Kind = borrowed_minor
    ;   Kind = borrowed_major
    ).
changed_(_, New, _, _, Motion, third_away) :-
    memberchk(Motion, [3, flat(3), 6, flat(6)]),
    within_(New, same).
changed_(_, _, _, _, 1, quality).

recoloured_(Triad, Triad, Is, Kind) :-
    (   memberchk(Is, [maj, min, dim])
    ->  Kind = triad
    ;   memberchk(Is, [maj6, min6])
    ->  Kind = sixth
    ;   Kind = seventh
    ).
recoloured_(Before, sus, _, suspended) :- Before \== sus.
recoloured_(sus, After, _, resolved)   :- After \== sus.

% within_(+Chord, +Which): its notes lie in the scale of its key (same), or in that of the other
% mode on its tonic (parallel). A minor key has both its sevenths.
within_(Chord, Which) :-
    chord_local_(Chord, key(Tonic, Mode)),
    (   memberchk(Mode, [major, lydian, mixolydian])
    ->  Scales = [same-[0, 2, 4, 5, 7, 9, 11], parallel-[0, 2, 3, 5, 7, 8, 10]]
    ;   Scales = [same-[0, 2, 3, 5, 7, 8, 10, 11], parallel-[0, 2, 4, 5, 7, 9, 11]]
    ),
    memberchk(Which-Scale, Scales),
    chord_root(Chord, Root),
    interval(Tonic, Root, Degree),
    semitones(Degree, Base),
    chord_tones(Chord, Tones),
    \+ ( member(Tone, Tones),
         semitones(Tone, Above),
         Class is (Base + Above) mod 12,
         \+ memberchk(Class, Scale)
       ).

%!  change_words(?Kind, ?Words) is nondet.
%   True if Words say what the new chord is, after "F becomes Dm7". {next} stands for the chord
%   that follows it, and {goal} for the one after that.
change_words(root_position,      'in root position').
change_words(third_in_bass,      'with its third in the bass').
change_words(fifth_in_bass,      'with its fifth in the bass').
change_words(seventh_in_bass,    'with its seventh in the bass').
change_words(colour,             'the same chord with other added notes').
change_words(triad,              'the plain triad').
change_words(sixth,              'with a sixth').
change_words(seventh,            'with a seventh').
change_words(suspended,          'with its third suspended').
change_words(resolved,           'with its suspension resolved').
change_words(quality,            'another kind of chord on the same root').
change_words(tritone,            'its tritone substitute').
change_words(dominant,           'the dominant of {next}').
change_words(secondary_dominant, 'the secondary dominant of {next}').
change_words(tritone_dominant,   'the tritone substitute for the dominant of {next}').
change_words(backdoor,           'the backdoor dominant of {next}').
change_words(passing_diminished, 'a passing diminished chord up to {next}').
change_words(sliding_diminished, 'a passing diminished chord down to {next}').
change_words(two_five,           'the two of a two-five into {goal}').
change_words(two,                'the two that prepares {next}').
change_words(relative_minor,     'its relative minor').
change_words(relative_major,     'its relative major').
change_words(borrowed_minor,     'borrowed from the minor').
change_words(borrowed_major,     'borrowed from the major').
change_words(third_away,         'a third away, with notes in common').
change_words(diatonic,           'another chord of the key').
change_words(chromatic,          'a chord from outside the key').

%!  primary_degree(?Mode, ?Degree) is nondet.
%   True if the plain version of a harmonisation in Mode leans to the chord on Degree. A minor tune
%   that has the flat seventh cannot do without the relative major and its dominant.
primary_degree(_,     1).
primary_degree(_,     4).
primary_degree(_,     5).
primary_degree(minor, flat(3)).
primary_degree(minor, flat(7)).
