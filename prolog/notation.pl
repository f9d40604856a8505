% How patterns are written for musicians. What is shown here can be typed into `find`.

%!  step_notation(+Step, -Text) is semidet.
%   True if Text writes the ground pattern Step in Roman numerals.
step_notation(gap, '...').
step_notation(any, '?').
step_notation(end, '$').
step_notation(degree(Degree, Category), Text) :-
    category_notation(Category, Case, Suffix),
    numeral_(Degree, Case, Suffix, Text).
step_notation(triad(Degree, Triad), Text) :-
    triad_notation(Triad, Case, Suffix),
    numeral_(Degree, Case, Suffix, Text).
step_notation(degree(Degree), Text) :- numeral_(Degree, upper, '?', Text).
step_notation(category(Category), Text) :-
    (   Category == none
    ->  Text = 'N.C.'
    ;   category_notation(Category, Case, Suffix),
        rootless_(Case, Suffix, Text)
    ).
step_notation(triad(Triad), Text) :-
    triad_notation(Triad, Case, Suffix),
    rootless_(Case, Suffix, Text).
step_notation(reduced(Kind), Text) :-
    (   word_notation(reduced(Kind), Text)
    ->  true
    ;   step_notation(triad(Kind), Text)
    ).
step_notation(pace(Pace, Category), Text) :-
    step_notation(category(Category), Chord),
    atomic_list_concat([Chord, @, Pace], Text).
step_notation(duration(Beats), Text) :- atom_concat('?@', Beats, Text).
step_notation(bass_degree(Degree), Text) :-
    accidental_sign_(Degree, Sign, Number),
    atomic_list_concat(['?/', Sign, Number], Text).
step_notation(root_interval(Interval), Text) :- moving_(any, >, Interval, Text).
step_notation(root_interval(Interval, Category), Text) :-
    moving_(category(Category), >, Interval, Text).
step_notation(bass_interval(Interval), Text) :- moving_(any, >>, Interval, Text).
step_notation(bass_interval(Interval, Category), Text) :-
    moving_(category(Category), >>, Interval, Text).

%!  word_notation(?Step, ?Text) is nondet.
%   True if Text stands for Step as a whole.
word_notation(reduced(maj), 'Xmaj').
word_notation(reduced(7), 'X7').
word_notation(neapolitan_sixth, 'N6').
word_notation(german_sixth, 'Ger65').
word_notation(french_sixth, 'Fr43').
word_notation(italian_sixth, 'It6').

%!  notation_legend(?Sign, ?Meaning) is nondet.
%   True if a Sign that is not common usage is explained by Meaning.
notation_legend('!', 'A ! marks the plain triad: V! is just that, where V is any chord on it').
notation_legend('X', 'X7 and x7 are a dominant and a minor seventh on any root').
notation_legend('?', '? is any chord and V? any chord on V').
notation_legend('>', '>4 means that the root then rises a fourth, and >>4 that the bass does').
notation_legend('Xmaj ', 'Xmaj is a major chord that is no dominant seventh').
notation_legend('[', 'X[9] has exactly the tones of that chord symbol').
notation_legend(@,
                '@2 lasts two beats; @quick under half a bar, @half under one, @bar under two, \
and @long more').
notation_legend('?/', '?/5 has the fifth degree in the bass').
notation_legend('...', '... is any number of chords').

%!  category_notation(?Category, ?Case, ?Suffix) is nondet.
%   True if a chord of Category is written as a numeral in upper or lower Case, and then Suffix.
category_notation(maj, upper, '!').
category_notation(min, lower, '!').
category_notation(dim, lower, '°!').
category_notation(aug, upper, '+').
category_notation(7, upper, '7').
category_notation(maj7, upper, maj7).
category_notation(min7, lower, '7').
category_notation(hdim7, lower, 'ø7').
category_notation(dim7, lower, '°7').
category_notation(minmaj7, lower, maj7).
category_notation(maj6, upper, add6).
category_notation(min6, lower, add6).
category_notation(sus2, upper, sus2).
category_notation(sus4, upper, sus4).
category_notation(sus7, upper, '7sus').
category_notation(power, upper, '5').
category_notation(aug6, lower, aug6).

%!  triad_notation(?Triad, ?Case, ?Suffix) is nondet.
%   True if any chord on Triad is written as a numeral in Case, and then Suffix.
triad_notation(maj, upper, '').
triad_notation(min, lower, '').
triad_notation(dim, lower, '°').
triad_notation(aug, upper, '+').
triad_notation(sus, upper, sus).

numeral_(Degree, Case, Suffix, Text) :-
    accidental_sign_(Degree, Sign, Step),
    numeral_step_(Step, Lower),
    (   Case == upper
    ->  upcase_atom(Lower, Numeral)
    ;   Numeral = Lower
    ),
    atomic_list_concat([Sign, Numeral, Suffix], Text).

rootless_(upper, Suffix, Text) :- atom_concat('X', Suffix, Text).
rootless_(lower, Suffix, Text) :- atom_concat(x, Suffix, Text).

moving_(Step, Arrow, Interval, Text) :-
    step_notation(Step, Chord),
    accidental_sign_(Interval, Sign, Number),
    atomic_list_concat([Chord, Arrow, Sign, Number], Text).

accidental_sign_(flat(Step), b, Step) :- integer(Step).
accidental_sign_(sharp(Step), #, Step) :- integer(Step).
accidental_sign_(Step, '', Step) :- integer(Step).

% numeral_step_(?Step, ?Numeral): the small numeral of each step of the scale.
numeral_step_(1, i).
numeral_step_(2, ii).
numeral_step_(3, iii).
numeral_step_(4, iv).
numeral_step_(5, v).
numeral_step_(6, vi).
numeral_step_(7, vii).

% figure_inversion_(?Figure, ?Inversion, ?Suffix): a figured bass names this inversion of the chord
% that has Suffix in root position.
figure_inversion_('6',  1, '').
figure_inversion_('63', 1, '').
figure_inversion_('64', 2, '').
figure_inversion_('65', 1, '7').
figure_inversion_('43', 2, '7').
figure_inversion_('42', 3, '7').

% suspended_over_(?Categories, ?Root): a chord of one of these, whose root lies so far above its
% bass, is written as 9sus4 on the bass.
suspended_over_([maj, maj6, maj7], flat(7)).
suspended_over_([min, min7], 5).

% slash_notation_(?Case, ?Suffix, ?Root, ?Category, ?Bass): a numeral in Case with Suffix also
% stands for a chord of Category, with its root Root above the numeral's and its bass Bass higher.
slash_notation_(Case, Suffix, 1, Category, Bass) :-
    member(Case-Category, [upper-maj, lower-min]),
    member(Suffix-Bass, ['42'-flat(7), maj42-7, add6-6]).
slash_notation_(lower, Suffix, Root, dim7, 1) :-
    member(Suffix-Root, ['°65'-flat(3), '°43'-flat(5), '°42'-6]).
slash_notation_(upper, '9sus4', Root, Category, Bass) :-
    suspended_over_(Categories, Root),
    member(Category, Categories),
    memberchk(Root-Bass, [flat(7)-2, 5-4]).

% written_tone_(+Chord, +Category, -Tone): Chord's symbol asks for Tone beyond what its Category
% has. The root, the fifth and the natural tensions below a higher one come with the symbol.
written_tone_(Chord, Category, Tone) :-
    chord_tones(Chord, Tones),
    once(category_tones(Category, Defining, _)),
    member(Tone, Tones),
    \+ memberchk(Tone, Defining),
    \+ implied_tone_(Tone, Tones).

implied_tone_(1, _).
implied_tone_(5, _).
implied_tone_(Tone, Tones) :-
    integer(Tone),
    Tone > 7,
    member(Other, Tones),
    tone_number_(Other, Number),
    Number > Tone.

tone_number_(flat(Tone), Number) :-
    tone_number_(Tone, Number).
tone_number_(sharp(Tone), Number) :-
    tone_number_(Tone, Number).
tone_number_(Number, Number) :-
    integer(Number).
