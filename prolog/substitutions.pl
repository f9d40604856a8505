% The changes to one chord that an arranger would make.

%!  substitution(+Chord, +Next, -Substitute, -Words) is nondet.
%   True if Chord, before the chord Next or none, may give way to Substitute, as Words say. That is
%   chord(Root, Tones, Bass), where Root counts from the old root and Bass from the new.
substitution(Chord, Next, chord(Root, Tones, Bass), Words) :-
    chord_category(Chord, Category),
    substitute_(Category, Chord, Next, Root, New, Words),
    Root-New \== 1-Category,
    close_voicing_(New, Tones),
    Bass = 1.
substitution(Chord, _, chord(1, Tones, 1), 'leave out its tensions') :-
    has_tension_(Chord),
    chord_category(Chord, Category),
    close_voicing_(Category, Tones).
substitution(Chord, _, chord(1, Tones, Bass), Words) :-
    chord_category(Chord, Category),
    close_voicing_(Category, Tones),
    nth0(Inversion, Tones, Bass),
    \+ chord_inversion(Chord, Inversion),
    bass_words_(Inversion, Words).

bass_words_(0, 'put it in root position').
bass_words_(1, 'put its third in the bass').
bass_words_(2, 'put its fifth in the bass').
bass_words_(3, 'put its seventh in the bass').

%!  substitution_cost(?Kind, ?Cost) is nondet.
%   True if a change of this Kind must gain Cost in log score to be made. Another colour keeps the
%   root and the triad. The listener still hears the same progression, so it comes cheap.
substitution_cost(colour, 0.4).
substitution_cost(bass,   1.2).
substitution_cost(triad,  3).
substitution_cost(root,   4).

%!  out_of_style(+Style, +Chord, +Next, -Cost) is nondet.
%   True if Chord, new or old, costs so much before Next in an arrangement in Style.
%   One plain triad among sevenths does not sway a classifier, but a listener hears it.
out_of_style(jazz, Chord, _, 1.5) :-
    chord_category(Chord, Category),
    memberchk(Category, [maj, min, dim, sus4, power]),
    \+ has_tension_(Chord).
out_of_style(Style, Chord, _, 1.5) :-
    member(Style, [classical, pop]),
    has_tension_(Chord).
out_of_style(Style, Chord, _, 1) :-
    member(Style, [classical, pop]),
    chord_category(Chord, Category),
    memberchk(Category, [maj6, maj7, min6, minmaj7, aug]).
out_of_style(classical, Chord, _, 5) :-
    chord_category(Chord, dim),
    chord_inversion(Chord, 0).
out_of_style(Style, Chord, Next, Cost) :-
    member(Style-Cost, [classical-4, pop-1, jazz-1]),
    chord_category(Chord, 7),
    member(Degree, [1, 4]),
    chord_degree(Chord, Degree),
    \+ root_motion(Chord, Next, 4).

has_tension_(Chord) :-
    chord_tones(Chord, Tones),
    (   member(Tension, [flat(9), 9, sharp(9), 11, sharp(11), flat(13), 13]),
        memberchk(Tension, Tones)
    ;   memberchk(3, Tones),
        memberchk(flat(7), Tones),
        ( memberchk(sharp(5), Tones) ; memberchk(flat(5), Tones) )
    ),
    !.

%!  melody_clash(+Chord, +Semitones) is semidet.
%   True if a long or strong note of the melody, so many Semitones above the root, clashes with
%   Chord. It does if it lies a semitone above a tone of the chord, or a semitone below one and is
%   no usual tension.
melody_clash(Chord, Semitones) :-
    chord_tones(Chord, Tones),
    findall(Own, ( member(Tone, Tones), semitones(Tone, Own) ), Sounding),
    Below is (Semitones + 11) mod 12,
    Above is (Semitones + 1) mod 12,
    (   memberchk(Below, Sounding)
    ->  \+ ( memberchk(Semitones, Sounding), Semitones > 0 )
    ;   memberchk(Above, Sounding),
        \+ memberchk(Semitones, Sounding),
        chord_triad(Chord, Triad),
        \+ ( usual_tension_(Triad, Tension), semitones(Tension, Semitones) )
    ).

usual_tension_(maj, 7).
usual_tension_(maj, 6).
usual_tension_(maj, sharp(4)).
usual_tension_(min, 2).
usual_tension_(min, 6).
usual_tension_(dim, 4).
usual_tension_(sus, 6).

substitute_(maj, _, _, 1, maj7, 'add a major seventh').
substitute_(maj, _, _, 1, maj6, 'add a sixth').
substitute_(maj, _, _, 1, 7,    'add a minor seventh').
substitute_(min, _, _, 1, min7, 'add a seventh').
substitute_(min, _, _, 1, min6, 'add a sixth').
substitute_(dim, _, _, 1, hdim7, 'add a seventh').
substitute_(dim, _, _, 1, dim7, 'add a diminished seventh').
substitute_(sus4, _, _, 1, sus7, 'add a seventh').
substitute_(sus4, _, _, 1, 7,   'resolve the suspension, with a seventh').
substitute_(sus7, _, _, 1, 7,   'resolve the suspension').
substitute_(Category, _, _, 1, Triad, 'play the plain triad') :-
    category_triad(Category, Triad),
    Triad \== sus.
substitute_(Category, _, _, 1, maj, 'resolve the suspension') :-
    category_triad(Category, sus).
substitute_(maj, Chord, Next, 1, sus4, 'suspend its third') :-
    root_motion(Chord, Next, 1).
substitute_(maj, Chord, _, 1, min, 'borrow it from the minor') :-
    \+ chord_degree(Chord, 1).
substitute_(min, Chord, _, 1, maj, 'make it major') :-
    \+ chord_degree(Chord, 1).
substitute_(Category, Chord, Next, 1, 7, 'make it a dominant seventh') :-
    category_triad(Category, min),
    root_motion(Chord, Next, 4).
substitute_(7, Chord, _, 1, New, 'make it minor') :-
    member(New, [min, min7]),
    \+ chord_degree(Chord, 1).
substitute_(min7, _, _, 1, hdim7, 'flatten its fifth').
substitute_(Category, _, _, 1, min, 'raise its fifth') :-
    category_triad(Category, dim).
substitute_(aug,  _, _, 1, maj,  'lower its fifth').
substitute_(Category, _, _, flat(3), min, 'play the minor chord on its third') :-
    memberchk(Category, [dim, hdim7]).
substitute_(Category, _, _, flat(6), New, 'play the dominant that it stands for') :-
    category_triad(Category, dim),
    member(New, [maj, 7]).
substitute_(maj,  _, _, 6, min,  'play its relative minor').
substitute_(maj,  _, _, 6, min7, 'play its relative minor, with a seventh').
substitute_(Category, _, _, flat(3), maj, 'play its relative major') :-
    category_triad(Category, min).
substitute_(_, Chord, Next, Root, 7, 'play the dominant of the next chord') :-
    fifth_above_(Chord, Next, Root).
substitute_(_, Chord, Next, Root, min7, 'play the two of the next chord') :-
    chord_triad(Next, maj),
    \+ chord_degree(Next, 4),
    fifth_above_(Chord, Next, Root).
substitute_(7, Chord, Next, flat(5), 7, 'play its tritone substitute') :-
    root_motion(Chord, Next, 4).
substitute_(7, Chord, Next, Root, maj, 'play the dominant that it stands for') :-
    root_motion(Chord, Next, 7),
    fifth_above_(Chord, Next, Root).
substitute_(Category, Chord, Next, 3, New, 'play the leading-note chord of the next') :-
    memberchk(Category, [maj, 7]),
    root_motion(Chord, Next, 4),
    member(New, [dim, dim7]).

% fifth_above_(+Chord, +Next, -Root): Root, counted from that of Chord, is a fifth above Next.
fifth_above_(Chord, Next, Root) :-
    root_motion(Chord, Next, Motion),
    degree_fifths(Motion, Fifths),
    Above is Fifths + 1,
    spelled_(Above, Root).

close_voicing_(maj,   [1, 3, 5]).
close_voicing_(min,   [1, flat(3), 5]).
close_voicing_(dim,   [1, flat(3), flat(5)]).
close_voicing_(sus4,  [1, 4, 5]).
close_voicing_(sus7,  [1, 4, 5, flat(7)]).
close_voicing_(min6,  [1, flat(3), 5, 6]).
close_voicing_(maj6,  [1, 3, 5, 6]).
close_voicing_(7,     [1, 3, 5, flat(7)]).
close_voicing_(maj7,  [1, 3, 5, 7]).
close_voicing_(min7,  [1, flat(3), 5, flat(7)]).
close_voicing_(hdim7, [1, flat(3), flat(5), flat(7)]).
close_voicing_(dim7,  [1, flat(3), flat(5), flat(flat(7))]).
