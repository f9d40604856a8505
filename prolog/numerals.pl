% How an analysis names each chord in its local key. It is loaded with each grammar. Style is
% classical, jazz, pop or blues.
%
% A chord is named among its neighbours: around(Before, After-AfterRole, Next-NextRole, Tonic).
% After is the following chord, and Next the first on another root; each may be none. Tonic is
% seventh where the piece rests on dominant sevenths, and else triad.

%!  chord_name(+Style, +Written, +Around, -Name) is det.
%   True if Name is name(Chord, Degree, Numeral, Figured, Role, Marks, Function, Usual) for the
%   chord Written, which is heard as Chord. Numeral leaves the bass out, and Figured shows it. Role
%   is applied(Own, Target, Mode), six_four, named, embellishing(Rule), two or plain. Marks are the
%   rules that its neighbours add. It has Function whatever the tree says, and Usual if the tree
%   gives it none; either may be ''.
chord_name(Style, Written, Around, Name) :-
    Name = name(Chord, Degree, Numeral, Figured, Role, Marks, Function, Usual),
    once(( leading_tone_seventh_(Style, Written, Around, Chord)
         ; heard_as_(Written, Around, Chord)
         )),
    once(role_(Style, Chord, Around, Role)),
    role_degree_(Role, Chord, Around, Degree),
    findall(Mark, mark_(Style, Written, Around, Role, Mark), Marks),
    once(numerals_(Role, Chord, Degree, Around, Numeral, Inverted)),
    once(with_bass_(Chord, Role, Marks, Inverted, Figured)),
    (   primary_function(Chord, Primary)
    ->  Usual = Primary
    ;   Usual = ''
    ),
    once(fixed_function_(Role, Chord, Around, Usual, Function)).

%!  depends_on_before(+Chord) is semidet.
%   True if the name of Chord may depend on the chord before it.
depends_on_before(Chord) :-
    \+ ( diatonic(Chord),
         chord_inversion(Chord, 0)
       ).

%!  rests_on_sevenths(+Style, +Sevenths, +Others) is semidet.
%   True if a piece is at rest on a dominant seventh, as a blues is, when so many of its chords on
%   the tonic are Sevenths and so many are Others.
rests_on_sevenths(blues, _, _).
rests_on_sevenths(Style, Sevenths, Others) :-
    Style \== classical,
    Sevenths > max(1, Others).

% A chart names a diminished seventh by its bass, so in C minor Fdim7 before Cm/Eb is vii°43.
leading_tone_seventh_(classical, Written, around(_, After-_, _, _), Chord) :-
    chord_category(Written, dim7),
    chord_inversion(Written, 0),
    goal_of_inverted_(Written, After, Goal),
    Written = chord(_, Tones, Bass, Home, Local, At),
    letter_(Letter),
    member(Root, [Letter, sharp(Letter), flat(Letter)]),
    interval(Goal, Root, Interval),
    Interval == 7,
    Chord = chord(Root, Tones, Bass, Home, Local, At).

goal_of_inverted_(Written, After, Tonic) :-
    on_degree_(Written, [2, 4, flat(6)]),
    phrase(( tonic ; local_triad(5, maj) ), [After]),
    chord_local_(Written, key(Tonic, _)).
% It is applied if its bass steps to the third of another triad: Gdim7 Dm/F is vii°43/ii ii6.
goal_of_inverted_(Written, After, Goal) :-
    of_category_(After, [maj, min]),
    chord_inversion(After, 1),
    member(Above, [2, 4]),
    root_motion(After, Written, Above),
    chord_root(After, Goal).

% Slash chords. A bass that is no note of the chord above it often makes another chord with it.

heard_as_(Chord, _, Chord) :-
    \+ foreign_bass_(Chord),
    \+ eleventh_chord_(Chord).
heard_as_(Chord, Around, chord(Bass, [1, 4, flat(7), 9], Bass, Home, Local, At)) :-
    eleventh_chord_(Chord),
    acts_as_dominant_(Chord, Around),
    Chord = chord(_, _, Bass, Home, Local, At).
heard_as_(Chord, Around, Chord) :-
    bass_is_held_(Chord, Around).
heard_as_(Chord, around(Before, _, _, _), chord(Root, [Tone|Tones], Bass, Home, Local, At)) :-
    Chord = chord(Root, Tones, Bass, Home, Local, At),
    of_category_(Chord, [maj, min]),
    (   member(Tone, [flat(7), 7])
    ;   same_root_(Before, Chord),
        Tone = 6
    ),
    chord_bass_interval(Chord, Tone).
heard_as_(Chord, _, Chord).

foreign_bass_(Chord) :-
    chord_tones(Chord, Tones),
    \+ ( member(Tone, [1|Tones]),
         chord_bass_interval(Chord, Tone)
       ).

% F/G and Dm7/G are both G9sus4.
eleventh_chord_(Chord) :-
    suspended_over_(Categories, Root),
    root_over_bass_(Chord, Root),
    of_category_(Chord, Categories).

root_over_bass_(Chord, Interval) :-
    chord_root(Chord, Root),
    chord_bass(Chord, Bass),
    interval(Bass, Root, Interval).

% Elsewhere such a bass only passes, as in C C/D C/E.
acts_as_dominant_(Chord, _) :-
    bass_on_(Chord, 5).
acts_as_dominant_(Chord, Around) :-
    Around = around(_, After-_, _, _),
    \+ bass_is_held_(Chord, Around),
    \+ same_root_(Chord, After),
    chord_bass(Chord, Bass),
    chord_root(After, Root),
    interval(Bass, Root, 4).
acts_as_dominant_(Chord, around(_, After-_, _, _)) :-
    same_bass_(Chord, After),
    chord_inversion(After, 0),
    of_category_(After, [7]).

% Roles

role_(_, Chord, Around, embellishing(pedal_six_four)) :-
    six_four_chord_(Chord),
    bass_is_held_(Chord, Around),
    \+ leads_to_the_seventh_(Chord, Around).
role_(Style, Chord, Around, embellishing(passing_six_four)) :-
    passing_six_four_(Chord, Around),
    \+ applied_chord(Style, Chord, Around, _),
    Around = around(_, After-_, _, _),
    \+ ( on_degree_(Chord, [1]),
         on_degree_(After, [5])
       ).
role_(Style, Chord, around(_, After-_, Next-_, _), six_four) :-
    chord_inversion(Chord, 2),
    on_degree_(Chord, [1]),
    phrase(tonic, [Chord]),
    ( After == Next ; same_bass_(Chord, After) ),
    (   on_degree_(Next, [5])
    ;   Style == classical,
        phrase(cadential_six_four, [Chord, Next])
    ).
role_(Style, Chord, around(_, _, Next-NextRole, _), named) :-
    named_chord(Style, Chord, Next, NextRole, _).
role_(_, Chord, around(_, After-AfterRole, _, _), embellishing(Rule)) :-
    \+ diatonic(Chord),
    AfterRole \== six_four,
    embellishing_diminished_(Chord, After, Rule).
role_(Style, Chord, Around, Role) :-
    applied_chord(Style, Chord, Around, Role).
role_(_, Chord, around(_, _, Next-_, _), two) :-
    makes_two_five_(Chord, Next).
role_(_, _, _, plain).

six_four_chord_(Chord) :-
    chord_inversion(Chord, 2),
    of_category_(Chord, [maj, min]).

passing_six_four_(Chord, Around) :-
    six_four_chord_(Chord),
    bass_passes_(Chord, Around, [2-2, 2-flat(2), flat(2)-2, flat(7)-flat(7), flat(7)-7, 7-flat(7)]).

% V I64 V only decorates the dominant, but V I64 V7 is on its way to a cadence.
leads_to_the_seventh_(Chord, around(Before, After-_, _, _)) :-
    on_degree_(Chord, [1]),
    on_degree_(After, [5]),
    \+ ( same_root_(Before, After),
         chord_category(After, maj)
       ).

embellishing_diminished_(Chord, After, passing_diminished) :-
    of_category_(Chord, [dim, dim7]),
    chord_inversion(Chord, 0),
    chord_triad(After, min),
    root_motion(Chord, After, 7).
embellishing_diminished_(Chord, After, common_tone_diminished) :-
    (   chord_category(Chord, dim7)
    ;   chord_category(Chord, dim),
        on_degree_(Chord, [1, sharp(4)])
    ),
    (   chord_triad(After, maj)
    ;   chord_triad(After, min),
        on_degree_(After, [1])
    ),
    member(Interval, [1, flat(3), flat(5), 6]),
    root_motion(Chord, After, Interval).

makes_two_five_(Chord, Next) :-
    of_category_(Chord, [min, min7, dim, hdim7]),
    of_category_(Next, [7, sus7]),
    root_motion(Chord, Next, 4).

% mark_(+Style, +Written, +Around, +Role, -Rule)
mark_(_, Chord, Around, Role, pedal_point) :-
    Role \== embellishing(pedal_six_four),
    bass_is_held_(Chord, Around),
    \+ ( chord_inversion(Chord, Inversion),
         Inversion < 3
       ),
    \+ ( eleventh_chord_(Chord),
         acts_as_dominant_(Chord, Around)
       ).
mark_(_, Chord, Around, _, passing_bass) :-
    foreign_bass_(Chord),
    Around = around(Before, _, _, _),
    same_root_(Before, Chord),
    \+ ( eleventh_chord_(Chord),
         acts_as_dominant_(Chord, Around)
       ),
    once(( member(Step, [flat(2), 2, flat(7), 7]), bass_motion(Before, Chord, Step) )).
mark_(_, Chord, Around, applied(_, _, _), passing_six_four) :-
    passing_six_four_(Chord, Around).
mark_(_, Chord, Around, _, passing_diminished) :-
    of_category_(Chord, [dim, dim7]),
    bass_passes_(Chord, Around, [flat(2)-flat(2)]).
mark_(_, Chord, around(_, After-_, _, _), plain, backdoor_dominant) :-
    on_degree_(Chord, [flat(7)]),
    chord_category(Chord, 7),
    \+ in_minor(Chord),
    once(phrase(( local_triad(1, maj) ; local_triad(3, min) ), [After])).
mark_(Style, Chord, around(Before, After-_, _, _), plain, picardy_third) :-
    in_minor(Chord),
    on_degree_(Chord, [1]),
    of_category_(Chord, [maj, maj6, maj7]),
    Before \== none,
    (   After == none
    ->  true
    ;   Style == classical,
        on_degree_(Before, [5, 7])
    ).

% A six-four that only embellishes has the function of the chord that it prolongs.
fixed_function_(applied(_, _, _), _, _, _, preparation).
fixed_function_(six_four, _, _, _, dominant).
fixed_function_(named, _, _, _, subdominant).
fixed_function_(embellishing(pedal_six_four), Chord, _, _, Function) :-
    member(Degree-Function, [1-tonic, 5-dominant]),
    bass_on_(Chord, Degree).
fixed_function_(embellishing(passing_six_four), _, around(Before, After-_, _, _), _, Function) :-
    primary_function(Before, Function),
    primary_function(After, Function).
fixed_function_(embellishing(_), Chord, _, _, preparation) :-
    chord_triad(Chord, dim).
fixed_function_(plain, Chord, around(_, After-plain, _, _), '', dominant) :-
    on_degree_(After, [1]),
    \+ leads(After),
    (   on_degree_(Chord, [5, flat(7)]),
        \+ leads(Chord)
    ;   phrase(( local_triad(7, dim) ; local_degree(flat(2), 7) ), [Chord])
    ).
fixed_function_(_, _, _, tonic, tonic).
fixed_function_(_, _, _, _, '').

% Small tests, which all fail for a neighbour that is none

on_degree_(Chord, Degrees) :-
    member(Degree, Degrees),
    chord_local_degree(Chord, Degree),
    !.

bass_on_(Chord, Degree) :-
    chord_local_(Chord, key(Tonic, _)),
    chord_bass(Chord, Bass),
    interval(Tonic, Bass, Degree).

of_category_(Chord, Categories) :-
    chord_category(Chord, Category),
    memberchk(Category, Categories).

same_root_(Chord, Other) :- root_motion(Chord, Other, 1).

same_bass_(Chord, Other) :- bass_motion(Chord, Other, 1).

bass_is_held_(Chord, around(Before, After-_, _, _)) :-
    same_bass_(Before, Chord),
    same_bass_(Chord, After).

bass_passes_(Chord, around(Before, After-_, _, _), Ways) :-
    member(In-Out, Ways),
    bass_motion(Before, Chord, In),
    bass_motion(Chord, After, Out),
    !.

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

% One that passes down is on a flattened degree, however it is spelled.
role_degree_(Role, Chord, around(_, After-_, _, _), Degree) :-
    written_degree(Chord, Written),
    (   Role == embellishing(passing_diminished),
        Written = sharp(Step),
        on_degree_(After, [Step])
    ->  Above is Step + 1,
        Degree = flat(Above)
    ;   Degree = Written
    ).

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

numerals_(named, Chord, Degree, around(_, _, Next-NextRole, _), Numeral, Figured) :-
    named_chord(classical, Chord, Next, NextRole, Figured),
    plain_numeral(Chord, Degree, Numeral).
numerals_(applied(Own, Target, Mode), Chord, _, _, Numeral, Figured) :-
    (   Own = sub(Degree)
    ->  Prefix = sub
    ;   Prefix-Degree = ''-Own
    ),
    own_numerals_(Chord, Degree, Plain, Inverted),
    memberchk(Mode-Case, [major-upper, minor-lower]),
    numeral_(Target, Case, '', Goal),
    atomic_list_concat([Prefix, Plain, /, Goal], Numeral),
    atomic_list_concat([Prefix, Inverted, /, Goal], Figured).
numerals_(_, Chord, Degree, _, Numeral, Figured) :-
    own_numerals_(Chord, Degree, Numeral, Figured).

own_numerals_(Chord, Degree, Numeral, Numeral) :-
    chord_tones(Chord, [1, 4, flat(7), 9]),
    numeral_(Degree, upper, '9sus4', Numeral).
own_numerals_(Chord, Degree, Numeral, Figured) :-
    plain_numeral(Chord, Degree, Numeral),
    figured_numeral(Chord, Degree, Figured).

% A bass that no figure can show follows as a degree of the key: i/b6. A pedal is not shown.
with_bass_(Chord, Role, Marks, Inverted, Figured) :-
    foreign_bass_(Chord),
    memberchk(Role, [plain, two]),
    \+ memberchk(pedal_point, Marks),
    between(0, 11, Size),
    resting_degree(Size, sharp(4), Degree),
    bass_on_(Chord, Degree),
    accidental_sign_(Degree, Sign, Step),
    atomic_list_concat([Inverted, /, Sign, Step], Figured).
with_bass_(_, _, _, Figured, Figured).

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

% applied_chord(+Style, +Chord, +Around, -Role): Role is applied(Own, Target, Mode), where Chord is
% the degree Own of the key of Mode on the degree Target. Own is sub(5) for a tritone substitute,
% and sub(2) for its ii.
applied_chord(_, Chord, around(_, After-applied(5, Target, Mode), _, _), Role) :-
    chord_triad(Chord, sus),
    same_root_(Chord, After),
    Role = applied(5, Target, Mode).
applied_chord(Style, Chord, Around, applied(sub(5), Target, Mode)) :-
    chord_category(Chord, 7),
    \+ diatonic(Chord),
    \+ at_rest(Style, Chord, Around),
    substitutes_(Style, Chord, Around, Target),
    target_mode_(Chord, Around, Target, Mode).
applied_chord(Style, Chord, Around, applied(Own, Target, Mode)) :-
    \+ diatonic(Chord),
    chord_category(Chord, Category),
    leads_as(Category, Own, Up),
    \+ at_rest(Style, Chord, Around),
    degree_above_(Chord, Up, Target),
    (   tonicised(Chord, Target)
    ->  reaches(Style, Chord, Own, Target, Around)
    ;   Category == 7,
        Around = around(_, _, Next-_, _),
        on_degree_(Next, [Target]),
        passing_tonic_(Next)
    ),
    target_mode_(Chord, Around, Target, Mode).
applied_chord(Style, Chord, around(_, _, Next-applied(Five, Target, Mode), _), Role) :-
    (   \+ diatonic(Chord)
    ;   Style \== classical,
        on_degree_(Chord, [7])
    ),
    \+ ( on_degree_(Chord, [1, 4]),
         of_category_(Chord, [min])
       ),
    (   makes_two_five_(Chord, Next)
    ->  memberchk(Five-Two, [5-2, sub(5)-sub(2)])
    ;   Five == sub(5),
        of_category_(Chord, [min7, hdim7]),
        root_motion(Chord, Next, 7),
        Two = 2
    ),
    Role = applied(Two, Target, Mode).

% leads_as(?Category, ?Own, ?Up): a chord on the degree Own leads up so many semitones.
leads_as(maj,   5, 5).
leads_as(7,     5, 5).
leads_as(aug,   5, 5).
leads_as(sus7,  5, 5).
leads_as(dim,   7, 1).
leads_as(dim7,  7, 1).
leads_as(hdim7, 7, 1).

degree_above_(Chord, Semitones, Degree) :-
    chord_local_degree(Chord, Own),
    semitones(Own, Root),
    Size is (Root + Semitones) mod 12,
    resting_degree(Size, none, Degree).

% The sevenths of the blues lead nowhere, unless a ii makes a dominant of the tonic. Nor does the
% major IV of a song in minor.
at_rest(_, Chord, around(Before, _, _, seventh)) :-
    (   on_degree_(Chord, [4])
    ;   on_degree_(Chord, [1]),
        \+ makes_two_five_(Before, Chord)
    ).
at_rest(pop, Chord, _) :-
    in_minor(Chord),
    on_degree_(Chord, [4]).
% An augmented triad that goes on to another chord on its root is only a line.
at_rest(_, Chord, around(_, After-plain, _, _)) :-
    chord_category(Chord, aug),
    same_root_(Chord, After).
% A major tonic in minor is a Picardy third, unless iv comes straight after it.
at_rest(_, Chord, around(_, After-_, Next-NextRole, _)) :-
    on_degree_(Chord, [1]),
    chord_category(Chord, maj),
    (   \+ on_degree_(Next, [4]),
        NextRole \= applied(_, 4, _)
    ;   same_root_(Chord, After),
        chord_triad(After, min)
    ).

tonicised(Chord, Target) :-
    (   in_minor(Chord)
    ->  memberchk(Target, [2, flat(3), 4, 5, flat(6), flat(7)])
    ;   memberchk(Target, [2, 3, 4, 5, 6, 7])
    ).

% A chord on any degree is a tonic for a moment if its dominant seventh leads to it.
passing_tonic_(Chord) :-
    \+ on_degree_(Chord, [1]),
    of_category_(Chord, [maj, maj6, maj7, min, min6, min7, minmaj7]).

% The substitute for the key's own dominant keeps the name bII7. Outside jazz so does bVI7, which
% is an augmented sixth or a colour of the blues.
substitutes_(Style, Chord, around(_, _, Next-NextRole, _), Target) :-
    Style \== classical,
    root_motion(Chord, Next, 7),
    chord_inversion(Next, 0),
    \+ of_category_(Next, [dim, dim7]),
    degree_above_(Chord, 11, Target),
    (   Style == jazz
    ->  (   tonicised(Chord, Target)
        ;   passing_tonic_(Next),
            \+ is_a_two_(NextRole)
        ),
        Target \== 7
    ;   memberchk(Target, [2, 4])
    ).
substitutes_(jazz, Chord, around(Before, _, Next-two, _), 5) :-
    on_degree_(Chord, [flat(6)]),
    on_degree_(Next, [2]),
    \+ makes_two_five_(Before, Chord).

is_a_two_(two).
is_a_two_(applied(2, _, _)).
is_a_two_(applied(sub(2), _, _)).

reaches(_, _, _, 5, around(_, _, _-six_four, _)).
reaches(_, _, 7, Target, around(_, _, _-applied(_, Target, _), _)).
reaches(_, _, _, Target, around(_, _, Next-_, _)) :-
    on_degree_(Next, [Target]).
% In the common practice a dominant keeps its name whatever follows. Elsewhere a seventh does if it
% resolves deceptively, follows its own ii, or goes to the ii or the substitute of its goal.
reaches(classical, Chord, 5, Target, around(_, _, Next-_, _)) :-
    memberchk(Target, [2, 3, 4, 5, 6]),
    \+ chromatic_mediants_(Chord, Next).
reaches(_, Chord, 5, Target, around(Before, _, Next-NextRole, _)) :-
    chord_category(Chord, 7),
    memberchk(Target, [2, 3, 5, 6]),
    (   Target \== 5,
        resolves_deceptively_(Chord, Next)
    ;   Target \== 5,
        makes_two_five_(Before, Chord)
    ;   chord_category(Next, 7),
        root_motion(Chord, Next, 7)
    ;   is_a_two_(NextRole),
        root_motion(Chord, Next, flat(7))
    ).

chromatic_mediants_(Chord, Next) :-
    of_category_(Chord, [maj, maj7, min, min7]),
    chord_category(Chord, Category),
    chord_category(Next, Category),
    member(Third, [flat(3), 3, flat(6), 6]),
    root_motion(Chord, Next, Third).

resolves_deceptively_(Chord, Next) :-
    (   root_motion(Chord, Next, flat(2)),
        chord_triad(Next, maj)
    ;   root_motion(Chord, Next, 2),
        chord_triad(Next, min)
    ).

% A goal is named as it sounds. One that is itself a dominant, or does not come, is named as the
% key has it.
target_mode_(Chord, around(_, _, Next-NextRole, _), Target, Mode) :-
    (   on_degree_(Next, [Target]),
        passing_tonic_(Next),
        NextRole \= applied(5, _, _),
        \+ ( Target == 5,
             is_a_two_(NextRole)
           )
    ->  chord_triad(Next, Triad),
        memberchk(Triad-Mode, [maj-major, min-minor])
    ;   in_minor(Chord)
    ->  mode_if_minor([2, 4], Target, Mode)
    ;   mode_if_minor([2, 3, 6, 7], Target, Mode)
    ).

mode_if_minor(Minor, Target, Mode) :-
    (   memberchk(Target, Minor)
    ->  Mode = minor
    ;   Mode = major
    ).

%!  primary_function(+Chord, -Function) is semidet.
%   True if Chord has Function by its degree alone, whatever it leads to.
primary_function(Chord, Function) :-
    (   on_degree_(Chord, [1]),
        \+ leads(Chord)
    ->  Function = tonic
    ;   on_degree_(Chord, [5]),
        of_category_(Chord, [maj, maj6, maj7, 7, aug, sus2, sus4, sus7, power])
    ->  Function = dominant
    ;   on_degree_(Chord, [2, 4]),
        diatonic(Chord)
    ->  Function = subdominant
    ;   phrase(( local_triad(4, maj) ; local_triad(4, min) ), [Chord])
    ->  Function = subdominant
    ).
