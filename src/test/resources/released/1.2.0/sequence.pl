% What follows what, for `choose`: pass this file with --weights.

harmolog_model(sequence, 2).
model_property(data, 'tune.txt').
model_property(pieces, 12).
model_property(style, classical).

% follows(Frame, Run, Cases, Counts): in the frame `moves`, numerals count from the last chord.
follows(major, '', 36, ['I':12, 'V':12, 'vi':12]).
follows(major, 'I vi V', 12, ['I':12]).
follows(major, 'I vi', 12, ['V':12]).
follows(major, 'I', 12, ['vi':12]).
follows(major, 'V', 12, ['I':12]).
follows(major, 'vi V', 12, ['I':12]).
follows(major, 'vi', 12, ['V':12]).
follows(moves, 'I', 24, ['IV':12, 'vi':12]).
follows(moves, 'IV ii I', 12, ['IV':12]).
follows(moves, 'bIII i', 12, ['bVII':12]).
follows(moves, 'i', 12, ['bVII':12]).
follows(moves, 'ii I', 12, ['IV':12]).

% form(Mode, Numeral, Cases, Counts): the categories in which a chord came.
form(major, 'I', 12, ['maj':12]).
form(major, 'V', 12, ['maj':12]).
form(major, 'vi', 12, ['min':12]).

% basses(Mode, Chord, Counts): what followed a chord, or began a piece, with the figures of
% the basses. A / is a bass that is no tone of its chord.
basses(major, '', ['I':12]).
basses(major, 'I', ['vi':12]).
basses(major, 'V-6', ['I':12]).
basses(major, 'vi', ['V-6':12]).
