% How an analysis names each chord in its local key, and which cadence closes a phrase. It is loaded
% with each grammar. Style is classical, jazz, pop or blues.

%!  chord_name(+Style, +Chord, +Next, +NextRole, -Name) is det.
%   True if Name is name(Degree, Numeral, Figured, Role) for Chord, where Next is the following
%   chord on another root, or none. Numeral leaves the inversion out, and Figured shows it. Role is
%   applied(Target, Mode), six_four, named or plain.
chord_name(Style, Chord, Next, NextRole, name(Degree, Numeral, Figured, Role)) :-
    written_degree(Chord, Degree),
    (   named_chord(Style, Chord, Next, NextRole, Figured)
    ->  Role = named,
        plain_numeral(Chord, Degree, Numeral)
    ;   applied_chord(Style, Chord, Next, NextRole, Own, Target)
    ->  target(Chord, Next, Target, Mode, Goal),
        Role = applied(Target, Mode),
        plain_numeral(Chord, Own, Plain),
        figured_numeral(Chord, Own, Inverted),
        atomic_list_concat([Plain, /, Goal], Numeral),
        atomic_list_concat([Inverted, /, Goal], Figured)
    ;   (   six_four(Chord, Next)
        ->  Role = six_four
        ;   Role = plain
        ),
        plain_numeral(Chord, Degree, Numeral),
        figured_numeral(Chord, Degree, Figured)
    ).

%!  depends_on_next(+Chord) is semidet.
%   True if the name of Chord may depend on what follows it.
depends_on_next(Chord) :-
    \+ diatonic(Chord).
depends_on_next(Chord) :-
    chord_inversion(Chord, 2).

six_four(Chord, Next) :-
    phrase(cadential_six_four, [Chord, Next]).
six_four(Chord, Next) :-
    phrase(( also(inversion(2)), tonic, local_triad(5, sus) ), [Chord, Next]).

% Degrees

% A root is numbered by its sound, so F#7 in F is bII7 however the chart spells it. Only a
% diminished chord keeps a spelling that tells which way it leads.
written_degree(Chord, Degree) :-
    chord_local_degree(Chord, Spelled),
    semitones(Spelled, Size),
    (   leads(Chord)
    ->  leading_degree(Size, Spelled, Degree)
    ;   resting_degree(Size, Spelled, Degree)
    ),
    !.

leads(Chord) :-
    chord_triad(Chord, dim).
leads(Chord) :-
    chord_category(Chord, aug6).

leading_degree(_, Spelled, Spelled) :-
    memberchk(Spelled, [flat(3), flat(6), flat(7)]).
leading_degree(Size, _, Degree) :-
    nth0(Size, [1, sharp(1), 2, sharp(2), 3, 4, sharp(4), 5, sharp(5), 6, sharp(6), 7], Degree).

resting_degree(6, sharp(4), sharp(4)).
resting_degree(Size, _, Degree) :-
    nth0(Size, [1, flat(2), 2, flat(3), 3, 4, flat(5), 5, flat(6), 6, flat(7), 7], Degree).

%!  diatonic(+Chord) is semidet.
%   True if the tones of Chord up to its seventh lie in the scale of its local key.
diatonic(Chord) :-
    chord_local_(Chord, key(_, Mode)),
    chord_local_degree(Chord, Degree),
    semitones(Degree, Root),
    chord_tones(Chord, Tones),
    scale(Mode, Root, Scale),
    \+ (   member(Tone, Tones),
           tone_number_(Tone, Number),
           memberchk(Number, [1, 3, 5, 7]),
           semitones(Tone, Above),
           Size is (Root + Above) mod 12,
           \+ memberchk(Size, Scale)
       ),
    !.

% scale(?Mode, +Root, -Semitones): in minor, chords on V and vii also have the leading note.
scale(major,      _,  [0, 2, 4, 5, 7, 9, 11]).
scale(minor,      _,  [0, 2, 3, 5, 7, 8, 10]).
scale(minor,      7,  [0, 2, 3, 5, 7, 8, 11]).
scale(minor,      11, [0, 2, 3, 5, 7, 8, 11]).
scale(dorian,     _,  [0, 2, 3, 5, 7, 9, 10]).
scale(phrygian,   _,  [0, 1, 3, 5, 7, 8, 10]).
scale(lydian,     _,  [0, 2, 4, 6, 7, 9, 11]).
scale(mixolydian, _,  [0, 2, 4, 5, 7, 9, 10]).
scale(locrian,    _,  [0, 1, 3, 5, 6, 8, 10]).

in_minor(Chord) :-
    chord_local_(Chord, key(_, Mode)),
    scale(Mode, 0, Scale),
    memberchk(3, Scale),
    !.

% Numerals and figures

plain_numeral(Chord, Degree, Numeral) :-
    chord_category(Chord, Category),
    (   category_notation(Category, Case, Marked)
    ->  (   atom_concat(Suffix, !, Marked)
        ->  true
        ;   Suffix = Marked
        )
    ;   Case = upper,
        Suffix = ?
    ),
    numeral_(Degree, Case, Suffix, Numeral).

figured_numeral(Chord, Degree, Numeral) :-
    chord_category(Chord, Category),
    (   chord_inversion(Chord, Inversion),
        figured_category(Category, Case, Sign, Seventh),
        once(figure_inversion_(Figure, Inversion, Seventh))
    ->  atom_concat(Sign, Figure, Suffix),
        numeral_(Degree, Case, Suffix, Numeral)
    ;   plain_numeral(Chord, Degree, Numeral)
    ).

% figured_category(?Category, ?Case, ?Sign, ?Seventh): only chords of stacked thirds have figures.
figured_category(maj,     upper, '',  '').
figured_category(min,     lower, '',  '').
figured_category(dim,     lower, '°', '').
figured_category(aug,     upper, +,   '').
figured_category(7,       upper, '',  '7').
figured_category(maj7,    upper, maj, '7').
figured_category(min7,    lower, '',  '7').
figured_category(minmaj7, lower, maj, '7').
figured_category(hdim7,   lower, 'ø', '7').
figured_category(dim7,    lower, '°', '7').

% Chords with names of their own. Jazz hears an augmented sixth as a dominant seventh, and so does
% pop unless a six-four follows.

named_chord(classical, Chord, _, _, 'N6') :-
    phrase(neapolitan_sixth, [Chord]).
named_chord(Style, Chord, Next, NextRole, Name) :-
    (   Style == classical
    ;   Style == pop,
        NextRole == six_four
    ;   chord_category(Chord, aug6)
    ),
    member(Word-Name, [german_sixth-'Ger65', french_sixth-'Fr43', italian_sixth-'It6']),
    (   Next == none
    ->  phrase(Word, [Chord])
    ;   phrase(Word, [Chord, Next], _)
    ).

% applied_chord(+Style, +Chord, +Next, +NextRole, -Own, -Target): Chord is the degree Own of the
% key on the degree Target.
applied_chord(Style, Chord, Next, NextRole, Own, Target) :-
    \+ diatonic(Chord),
    chord_category(Chord, Category),
    leads_as(Category, Own, Up),
    \+ at_rest(Style, Chord),
    chord_local_degree(Chord, Degree),
    semitones(Degree, Root),
    Size is (Root + Up) mod 12,
    tonicised(Chord, Size, Target),
    reaches(Style, Own, Target, Next, NextRole).
applied_chord(_, Chord, Next, applied(Target, _), 2, Target) :-
    \+ diatonic(Chord),
    chord_category(Chord, Category),
    memberchk(Category, [min7, hdim7]),
    chord_category(Next, 7),
    root_motion(Chord, Next, 4).

% leads_as(?Category, ?Own, ?Up): a chord on the degree Own leads up so many semitones.
leads_as(maj,   5, 5).
leads_as(7,     5, 5).
leads_as(aug,   5, 5).
leads_as(dim,   7, 1).
leads_as(dim7,  7, 1).
leads_as(hdim7, 7, 1).

% The sevenths of the blues lead nowhere, and nor does the major IV of a song in minor.
at_rest(blues, Chord) :-
    phrase(( local_degree(1) ; local_degree(4) ), [Chord]).
at_rest(pop, Chord) :-
    in_minor(Chord),
    phrase(local_degree(4), [Chord]).

tonicised(Chord, Size, Target) :-
    (   in_minor(Chord)
    ->  member(Target, [2, flat(3), 4, 5, flat(6), flat(7)])
    ;   member(Target, [2, 3, 4, 5, 6, 7])
    ),
    semitones(Target, Size),
    !.

% In the common practice a dominant keeps its name when it resolves deceptively.
reaches(_, _, 5, _, six_four).
reaches(_, 7, Target, _, applied(Target, _)).
reaches(_, _, Target, Next, _) :-
    Next \== none,
    chord_local_degree(Next, Target).
reaches(classical, 5, Target, _, _) :-
    memberchk(Target, [2, 3, 4, 5, 6]).

% target(+Chord, +Next, +Target, -Mode, -Numeral): the goal is named as the key has it, unless it
% is the subdominant of the other mode.
target(Chord, Next, Target, Mode, Numeral) :-
    (   Target == 4,
        Next \== none,
        phrase(local_triad(4, min), [Next])
    ->  Mode = minor
    ;   in_minor(Chord)
    ->  mode_if_minor([2, 4], Target, Mode)
    ;   mode_if_minor([2, 3, 6, 7], Target, Mode)
    ),
    (   Mode == minor
    ->  numeral_(Target, lower, '', Numeral)
    ;   numeral_(Target, upper, '', Numeral)
    ).

mode_if_minor(Minor, Target, Mode) :-
    (   memberchk(Target, Minor)
    ->  Mode = minor
    ;   Mode = major
    ).

%!  primary_function(+Chord, -Function) is semidet.
%   True if Chord has Function by its degree alone, whatever it leads to.
primary_function(Chord, Function) :-
    (   chord_local_degree(Chord, 1),
        \+ leads(Chord)
    ->  Function = tonic
    ;   phrase(local_triad(5, maj), [Chord])
    ->  Function = dominant
    ;   diatonic(Chord),
        phrase(( local_degree(2) ; local_degree(4) ), [Chord])
    ->  Function = subdominant
    ;   phrase(local_triad(4, maj), [Chord])
    ->  Function = subdominant
    ).

%!  closing(+Style, +Chords, -Kind) is semidet.
%   True if a phrase whose last two or three chords are Chords ends in a cadence of this Kind.
closing(Style, Chords, Kind) :-
    cadence_formula(Style, Kind, Steps),
    phrase(( gap, Steps ), Chords),
    !.

cadence_formula(_, double_plagal, ( local_triad(flat(7), maj), local_triad(4, maj), at_home )).
cadence_formula(blues, blues,     ( local_triad(5, maj), local_degree(4), at_home )).
cadence_formula(_, authentic,     ( leading_chord, at_home )).
cadence_formula(_, backdoor,      ( local_degree(flat(7), 7), local_triad(1, maj) )).
cadence_formula(_, plagal,        ( subdominant_, at_home )).
cadence_formula(_, modal,         ( ( local_triad(flat(7), _) ; local_triad(5, min) ), at_home )).
cadence_formula(_, phrygian,      ( local_triad(flat(2), maj), local_triad(1, min) )).
cadence_formula(_, deceptive,     cadence(deceptive)).
cadence_formula(_, phrygian,      cadence(phrygian)).
cadence_formula(_, half,          ( any, in_root_position_(dominant_chord) )).

at_home --> \+ inversion(2), ( tonic ; local_degree(1, power) ).

dominant_chord --> local_triad(5, maj) ; local_triad(5, sus).

leading_chord -->
    (   dominant_chord
    ;   local_triad(5, aug)
    ;   local_triad(7, dim)
    ;   local_degree(flat(2), 7)
    ).
