% What `harmonize` knows before it has learned anything: which chords a style offers, and how
% freely each richness uses them. The learned weights are in rules/melodies/.

%!  offered(?Style, ?Mode, ?Richness, ?Chords) is nondet.
%   True if a melody in a key of Mode may be given these Chords in Style, at this Richness and at
%   any richer one. A chord is Degree-Suffix, with a degree of the major scale and the suffix of
%   a lead sheet.
offered(pop, major, plain, [1-'', 2-m, 4-'', 5-'', 5-'7', 6-m, flat(7)-'']).
offered(pop, major, usual, [1-'7', 2-'', 2-'7', 2-m7, 3-m, 3-'', 3-'7', 4-m, 6-'', 6-'7', 7-'7']).
offered(pop, major, usual, [flat(6)-'', flat(3)-'', 5-m, 1-m, sharp(4)-dim7]).
offered(pop, major, rich,  [1-maj7, 4-maj7, 3-m7, 6-m7, 5-m7, 4-m6, 5-'7sus4', sharp(1)-dim7]).
offered(pop, minor, plain, [1-m, flat(3)-'', 4-m, 5-m, 5-'', 5-'7', flat(6)-'', flat(7)-'']).
offered(pop, minor, usual, [1-'', 1-'7', 2-m7b5, 2-'7', 2-m, 4-'', flat(2)-'', flat(7)-'7']).
offered(pop, minor, rich,  [1-m7, 4-m7, 5-m7, flat(3)-maj7, flat(6)-maj7, 5-'7sus4', flat(7)-m]).

offered(classical, major, plain, [1-'', 2-m, 4-'', 5-'', 5-'7', 6-m]).
offered(classical, major, usual, [1-'7', 2-'', 2-'7', 2-m7, 3-m, 3-'', 3-'7', 6-'', 6-'7', 7-dim]).
offered(classical, major, usual, [flat(7)-'']).
offered(classical, major, usual, [7-'7', 1-m, 4-m, 5-m, flat(6)-'', flat(3)-'', sharp(4)-dim7]).
offered(classical, major, rich,  [7-m7b5, 7-dim7, sharp(1)-dim7, sharp(5)-dim7, 2-m7b5]).
offered(classical, major, rich,  [flat(2)-'']).
offered(classical, minor, plain, [1-m, flat(3)-'', 4-m, 5-'', 5-'7', flat(6)-'', flat(7)-'']).
offered(classical, minor, usual, [1-'', 1-'7', 2-dim, 2-m7b5, 2-'', 2-'7', 4-'', 5-m, flat(2)-'']).
offered(classical, minor, usual, [flat(7)-'7', 7-dim7]).
offered(classical, minor, rich,  [flat(3)-'7', sharp(4)-dim7, 3-dim7, 4-m7, flat(7)-m]).

offered(jazz, major, plain, [1-maj7, 1-'6', 2-m7, 3-m7, 4-maj7, 4-'6', 5-'7', 6-m7]).
offered(jazz, major, plain, [1-'7', 2-'7', 3-'7', 6-'7', 4-m6]).
offered(jazz, major, usual, [4-'7', 7-'7', flat(7)-'7', flat(6)-'7', flat(3)-'7', 1-m7, 4-m7]).
offered(jazz, major, usual, [5-m7, 7-m7, 7-m7b5, 2-m7b5, 3-m7b5, sharp(4)-m7b5, sharp(4)-'7']).
offered(jazz, major, usual, [1-dim7, sharp(1)-dim7, flat(3)-dim7, sharp(4)-dim7, 3-maj7, 5-maj7]).
offered(jazz, major, usual, [flat(3)-maj7, flat(6)-maj7, flat(2)-maj7]).
offered(jazz, major, rich,  [flat(2)-'7', flat(3)-m7, flat(6)-m7, flat(7)-m7, sharp(4)-m7]).
offered(jazz, major, rich,  [6-m7b5, sharp(5)-dim7, flat(7)-maj7, 5-'7sus4']).
offered(jazz, minor, plain, [1-m7, 1-m6, 2-m7b5, flat(3)-maj7, flat(3)-'6', 4-m7, 5-'7']).
offered(jazz, minor, plain, [flat(6)-maj7, flat(7)-'7', 1-'7']).
offered(jazz, minor, usual, [1-maj7, 1-'6', 2-'7', 2-m7, flat(3)-'7', 4-'7', 4-m6, 5-m7, 5-m7b5]).
offered(jazz, minor, usual, [flat(6)-'7', 6-m7b5, flat(7)-m7, flat(2)-maj7, 7-dim7]).
offered(jazz, minor, rich,  [flat(2)-'7', flat(5)-'7', 7-'7', 6-'7', sharp(4)-dim7, flat(3)-m7]).

offered(blues, major, plain, [1-'7', 4-'7', 5-'7']).
offered(blues, major, usual, [2-m7, 2-'7', 6-'7', sharp(4)-dim7]).
offered(blues, major, rich,  [3-m7, 3-'7', 5-m7, flat(6)-'7', flat(7)-'7', flat(2)-'7', 4-m7]).
offered(blues, minor, plain, [1-m7, 4-m7, 5-'7']).
offered(blues, minor, usual, [flat(6)-'7', 2-m7b5, 1-'7', 5-m7]).
offered(blues, minor, rich,  [4-'7', flat(3)-'7', flat(7)-'7', flat(2)-'7', 2-'7']).

%!  idiom(?Idiom, ?Style, ?Pace) is nondet.
%   True if the model tells the melodies of Idiom from others, and harmonises them in Style. Their
%   chords may change at each beat, or each half_bar. The first idiom of a style is that of a piece
%   which names none. A change here needs `train`.
idiom(lied,     classical, half_bar).
idiom(chorale,  classical, beat).
idiom(standard, jazz,      half_bar).
idiom(song,     pop,       half_bar).
idiom(rock,     pop,       half_bar).
idiom(folk,     pop,       half_bar).

%!  borrows_idiom(?Style, ?Idiom) is nondet.
%   True if Style has no melodies to learn from, and hears notes as Idiom does.
borrows_idiom(blues, rock).
borrows_idiom(blues, standard).

%!  note_group(+Reached, +Left, +Weight, -Group) is det.
%   True if the model hears a note that is treated so as one of Group. The arguments are those of
%   non_chord_kind/4. The group says what the note would be if its chord lacked it, and the model
%   has learned what that costs. A change here needs `train`.
note_group(Reached, Left, Weight, Group) :-
    (   non_chord_kind(Kind, Reached, Left, Weight),
        kind_group_(Kind, Weight, Found)
    ->  Group = Found
    ;   Group = structural
    ).

kind_group_(passing,              weak,   passing).
kind_group_(neighbour,            weak,   passing).
kind_group_(passing,              strong, accented).
kind_group_(neighbour,            strong, accented).
kind_group_(suspension,           _,      leaning).
kind_group_(retardation,          _,      leaning).
kind_group_(appoggiatura,         _,      leaning).
kind_group_(anticipation,         _,      early).
kind_group_(incomplete_neighbour, _,      loose).
kind_group_(escape,               _,      loose).

%!  sounds_like_blues(+Bars, +Blue, +Echo) is semidet.
%   True if a melody of so many Bars is a blues. Blue is the share of its time on the flat third,
%   fifth and seventh, and Echo says from 0 to 1 how closely bars 5 and 6 repeat bars 1 and 2. The
%   last bar of a chorus may have no note.
sounds_like_blues(Bars, Blue, Echo) :-
    Bars >= 11,
    (Bars + 1) mod 12 =< 1,
    Bars mod 8 =\= 0,
    Blue >= 0.05,
    Echo >= 0.5.
sounds_like_blues(Bars, Blue, Echo) :-
    Bars >= 23,
    (Bars + 1) mod 12 =< 1,
    Blue >= 0.15,
    Echo >= 0.8.

%!  chorus(?Style, ?Bars) is nondet.
%   True if a tune in Style that is made of such choruses expects one of these degrees in each bar,
%   the first most of all.
chorus(blues, [[1], [1, 4], [1], [1], [4], [4, sharp(4)], [1], [1, 6], [5, 2, flat(6)], [4, 5],
               [1], [1, 5]]).

%!  weighs(?Name, ?Plain, ?Usual, ?Rich) is nondet.
%   True if a part of the score has this weight at each richness. The usual weights were chosen on
%   the first fold of `experiment harmonize`.
weighs(chain,       0.15, 0.15, 0.15).   % the learned chain of triads
weighs(outlook,     1.0,  1.0,  1.0).   % a triad's log probability, given the whole melody
weighs(rarity,      0.0,  0.15, 0.4).   % minus its log frequency, without which all is I and V
weighs(change,     -0.6,  0.1,  0.7).   % each change of chord
weighs(colour,      0.4,  0.4,  0.2).   % the log probability of a seventh or a sixth
weighs(added_tone, -0.1,  0.0,  0.25).  % each tone beyond the triad
weighs(recolouring, 2.0,  1.2,  0.9).   % the cost of another form of the chord that sounds
weighs(sequence,    0.1,  0.1,  0.1).   % the sequence model
weighs(grammar,     0.1,  0.1,  0.1).
weighs(bass,        0.8,  0.7,  0.6).   % the model of basses
weighs(parallels,   2.0,  2.0,  2.0).   % the cost of fifths or octaves between melody and bass
weighs(leading,     6.0,  6.0,  5.0).   % the cost of a note that is foreign to a tune's mode
weighs(clash,       3.0,  3.0,  3.0).   % the cost of altering a note that the melody sings
weighs(six_four,    4.0,  4.0,  3.0).   % the cost of a six-four that is held, or left by a leap
weighs(close,       3.0,  3.0,  3.0).   % the tonic chord under a last note that belongs to it
weighs(chorus,      3.0,  2.5,  2.0).   % a chord that chorus/2 expects

%!  key_change_cost(?Where, ?Cost) is nondet.
%   True if the notes must favour another key by Cost, in log probability, before a melody is
%   heard to move there: at a new signature, at a new section, or anywhere.
key_change_cost(signature, 1).
key_change_cost(section,   9).
key_change_cost(anywhere,  12).

%!  repeated_phrase(?Bars, ?Notes) is det.
%   True if so many Bars that come again, with at least so many Notes, are a repeated phrase.
repeated_phrase(3, 5).

%!  inverts(?Style, ?Richness) is nondet.
%   True if Style has the inversions of its chords among the candidates at Richness.
inverts(classical, plain).
inverts(classical, usual).
inverts(classical, rich).
inverts(pop,       rich).

%!  avoids_parallels(?Style) is nondet.
%   True if the bass of Style should not move in fifths or octaves with the melody.
avoids_parallels(classical).

%!  style_odds(?Style, ?Odds) is nondet.
%   True if Style is guessed Odds times as readily as the model alone would guess it. The lieder
%   and the chorales are the only plain, slow tunes that it has learned from, and most tunes of that
%   kind that people bring are folk songs.
style_odds(classical, 0.15).

%!  sounds_like_chorale(+Bars, +Fermatas) is semidet.
%   True if a melody of so many Bars is a chorale, since its lines end in Fermatas.
sounds_like_chorale(Bars, Fermatas) :-
    Fermatas >= 3,
    Fermatas * 5 >= Bars.

%!  foreign_to_mode(?Mode, ?Degree) is nondet.
%   True if a tune in Mode has no such note in its chords, unless its melody has one.
foreign_to_mode(dorian,     7).
foreign_to_mode(dorian,     flat(6)).
foreign_to_mode(phrygian,   7).
foreign_to_mode(phrygian,   2).
foreign_to_mode(mixolydian, 7).

%!  avoids_clashes(?Style) is nondet.
%   True if a chord of Style should not have C sharp while the melody sings the key's own C. Jazz
%   and the blues do that on purpose.
avoids_clashes(classical).
avoids_clashes(pop).
