% What follows what in blues; experiments/update-rules makes this file. Its data:
%   iReal Pro playlists, by members of its forum (no licence stated)
%
% What follows what, for `choose`: pass this file with --weights.

harmolog_model(sequence, 2).
model_property(data, 'tasks/blues.csv').
model_property(pieces, 54).
model_property(style, blues).

% follows(Frame, Run, Cases, Counts): in the frame `moves`, numerals count from the last chord.
follows(major, '#IV7', 1, ['IV7':1]).
follows(major, '#iv°', 2, ['I':2]).
follows(major, '', 196, ['I7':46, 'V7':46, 'IV7':42, 'I':24, 'IV':10, 'bII7':4, 'II7':3, 'ii':3, 'iv':3, 'bVI7':2, 'vi':2, 'bii°':2, '#iv°':2, 'bII':1, 'bIII7':1, 'III7':1, '#IV7':1, 'VI7':1, 'VII7':1, 'i':1]).
follows(major, 'I I7 IV', 4, ['iv':2]).
follows(major, 'I I7 IV7', 8, ['I':4, 'I7':3]).
follows(major, 'I I7 V7', 4, ['IV7':3]).
follows(major, 'I I7', 17, ['IV7':7, 'IV':4, 'V7':4]).
follows(major, 'I IV7 I', 12, ['V7':6, 'I7':3, 'IV7':2]).
follows(major, 'I IV7', 13, ['I':11]).
follows(major, 'I V7 I', 7, ['IV7':4, 'I7':2]).
follows(major, 'I V7 I7', 3, ['IV7':3]).
follows(major, 'I V7 IV7', 7, ['I':7]).
follows(major, 'I V7', 19, ['IV7':7, 'I':6, 'I7':5]).
follows(major, 'I bVI7 V7', 3, ['I':2]).
follows(major, 'I bVI7', 2, ['V7':2]).
follows(major, 'I bii° ii', 2, ['V7':2]).
follows(major, 'I bii°', 2, ['ii':2]).
follows(major, 'I vi II7', 2, ['V7':2]).
follows(major, 'I vi', 2, ['II7':2]).
follows(major, 'I', 54, ['I7':14, 'V7':14, 'IV7':13, 'IV':2, 'bII7':2, 'bVI7':2, 'vi':2, 'bii°':2, 'III7':1, 'VI7':1, 'i':1]).
follows(major, 'I7 IV I', 3, ['V7':2]).
follows(major, 'I7 IV iv', 2, ['I':2]).
follows(major, 'I7 IV', 5, ['I':2, 'iv':2]).
follows(major, 'I7 IV7 I', 6, ['I7':3, 'V7':2]).
follows(major, 'I7 IV7 I7', 34, ['V7':25, 'IV7':9]).
follows(major, 'I7 IV7', 34, ['I7':25, 'I':6, 'V7':2]).
follows(major, 'I7 V7 I7', 13, ['IV7':8, 'V7':4]).
follows(major, 'I7 V7 IV7', 30, ['I7':23, 'I':6]).
follows(major, 'I7 V7', 44, ['IV7':28, 'I7':11, 'I':3]).
follows(major, 'I7', 76, ['V7':34, 'IV7':31, 'IV':5, 'I':1, 'bII':1, 'bII7':1, 'II7':1, '#IV7':1, 'iv':1]).
follows(major, 'II7 V7', 3, ['I':2]).
follows(major, 'II7', 4, ['V7':3, 'IV7':1]).
follows(major, 'III7', 1, ['VI7':1]).
follows(major, 'IV I', 9, ['V7':3, 'IV7':2]).
follows(major, 'IV iv', 2, ['I':2]).
follows(major, 'IV', 11, ['I':5, 'I7':2, 'iv':2, 'VII7':1, '#iv°':1]).
follows(major, 'IV7 I I7', 10, ['IV7':5, 'V7':3]).
follows(major, 'IV7 I IV7', 4, ['I':3]).
follows(major, 'IV7 I V7', 13, ['IV7':6, 'I':4, 'I7':2]).
follows(major, 'IV7 I', 24, ['I7':9, 'V7':9, 'IV7':4]).
follows(major, 'IV7 I7 IV7', 17, ['I7':16]).
follows(major, 'IV7 I7 V7', 38, ['IV7':26, 'I7':9]).
follows(major, 'IV7 I7', 46, ['V7':27, 'IV7':17]).
follows(major, 'IV7 V7', 4, ['IV7':2]).
follows(major, 'IV7', 52, ['I7':27, 'I':19, 'V7':3, 'IV':1, 'bIII7':1, '#iv°':1]).
follows(major, 'V7 I I7', 4, ['IV':3]).
follows(major, 'V7 I IV7', 6, ['I':6]).
follows(major, 'V7 I', 17, ['IV7':6, 'I7':4, 'V7':2]).
follows(major, 'V7 I7 IV7', 11, ['I7':8, 'I':2]).
follows(major, 'V7 I7 V7', 5, ['I7':4]).
follows(major, 'V7 I7', 17, ['IV7':11, 'V7':4]).
follows(major, 'V7 IV', 2, ['I7':2]).
follows(major, 'V7 IV7 I', 11, ['I7':4, 'V7':4, 'IV7':2]).
follows(major, 'V7 IV7 I7', 22, ['IV7':10, 'V7':10]).
follows(major, 'V7 IV7', 37, ['I7':23, 'I':13]).
follows(major, 'V7', 66, ['IV7':35, 'I7':17, 'I':11, 'IV':2, 'bII7':1]).
follows(major, 'VI7', 2, ['II7':1, 'ii':1]).
follows(major, 'VII7', 1, ['I':1]).
follows(major, 'bII', 1, ['I7':1]).
follows(major, 'bII7', 5, ['I7':3, 'I':1, 'IV7':1]).
follows(major, 'bIII7', 1, ['II7':1]).
follows(major, 'bVI7 V7', 3, ['I':2]).
follows(major, 'bVI7', 2, ['V7':2]).
follows(major, 'bii° ii V7', 2, ['I':2]).
follows(major, 'bii° ii', 2, ['V7':2]).
follows(major, 'bii°', 2, ['ii':2]).
follows(major, 'i', 2, ['I':1, 'IV':1]).
follows(major, 'ii V7', 2, ['I':2]).
follows(major, 'ii', 4, ['V7':2, 'IV':1, 'VI7':1]).
follows(major, 'iv', 3, ['I':2, 'I7':1]).
follows(major, 'vi II7', 2, ['V7':2]).
follows(major, 'vi', 2, ['II7':2]).
follows(minor, '', 4, ['i':2, 'V7':1, 'iv':1]).
follows(minor, 'I', 1, ['i':1]).
follows(minor, 'V7', 1, ['iv':1]).
follows(minor, 'i', 2, ['V7':1, 'iv':1]).
follows(minor, 'iv', 1, ['i':1]).
follows(moves, '#IV7 I7', 2, ['VII7':2]).
follows(moves, '#iv° v I7', 2, ['IV':2]).
follows(moves, 'I I7', 17, ['IV7':7, 'IV':4, 'V7':4]).
follows(moves, 'I IV7 I', 12, ['V7':6, 'I7':3, 'IV7':2]).
follows(moves, 'I V7 I', 7, ['IV7':4, 'I7':2]).
follows(moves, 'I V7 I7', 4, ['IV7':3]).
follows(moves, 'I i', 4, ['V':2]).
follows(moves, 'I', 64, ['V7':15, 'I7':14, 'IV7':13, 'V':5, 'i':3, 'IV':2, 'bII7':2, 'bVI7':2, 'vi':2, 'bii°':2, 'III7':1, '#IV7':1, 'VI7':1, 'VII7':1]).
follows(moves, 'I7 IV I', 3, ['V7':2]).
follows(moves, 'I7 IV7 I', 6, ['I7':3, 'V7':2]).
follows(moves, 'I7 IV7 I7', 39, ['V7':25, 'IV7':13]).
follows(moves, 'I7 V I7', 4, ['V':3]).
follows(moves, 'I7 V7 I7', 29, ['V7':19, 'IV7':8]).
follows(moves, 'I7', 161, ['bVII7':36, 'IV7':35, 'V7':34, 'V':19, 'IV':12, 'VII7':6, 'II7':3, 'I':2, 'bII':2, 'bVII':2, '#IV7':2, 'iv':2, 'VII':1, 'bII7':1, 'bIII7':1, 'III7':1, 'bvii':1, 'bii°':1]).
follows(moves, 'II7 I', 2, ['V7':2]).
follows(moves, 'II7 I7', 38, ['V7':23, 'V':13]).
follows(moves, 'II7 V I7', 6, ['V':6]).
follows(moves, 'II7 V7 I7', 13, ['V7':8, 'IV':2, 'V':2]).
follows(moves, 'III I7', 2, ['VII7':2]).
follows(moves, 'IV I', 9, ['V7':3, 'IV7':2]).
follows(moves, 'IV I7', 21, ['bVII7':7, 'IV':6, 'IV7':6]).
follows(moves, 'IV IV7 I7', 4, ['bVII7':3]).
follows(moves, 'IV bII7 I7', 3, ['IV':2]).
follows(moves, 'IV7 I I7', 10, ['IV7':5, 'V7':3]).
follows(moves, 'IV7 I', 25, ['I7':9, 'V7':9, 'IV7':4]).
follows(moves, 'IV7 I7', 85, ['bVII7':28, 'V7':27, 'IV7':23, 'IV':3]).
follows(moves, 'V I7', 13, ['V':11]).
follows(moves, 'V II7 I7', 7, ['V':7]).
follows(moves, 'V V7 I', 4, ['i':2]).
follows(moves, 'V V7 I7', 8, ['V':4, 'V7':3]).
follows(moves, 'V7 I I7', 4, ['IV':3]).
follows(moves, 'V7 I i', 3, ['V':2]).
follows(moves, 'V7 I', 21, ['IV7':6, 'I7':4, 'V':2, 'V7':2, 'i':2, 'bii°':2]).
follows(moves, 'V7 I7', 53, ['V7':27, 'IV7':12, 'V':6, 'IV':3, 'II7':2]).
follows(moves, 'V7 II7 I7', 30, ['V7':23, 'V':6]).
follows(moves, 'V7 IV7 I', 12, ['I7':4, 'V7':4, 'IV7':2]).
follows(moves, 'V7 IV7 I7', 22, ['IV7':10, 'V7':10]).
follows(moves, 'V7 i', 3, ['V7':2]).
follows(moves, 'VII i°', 3, ['bii':2]).
follows(moves, 'bII7 I7', 6, ['IV':2]).
follows(moves, 'bIII i', 2, ['IV7':2]).
follows(moves, 'bVII v I7', 2, ['IV7':2]).
follows(moves, 'bVII vii° i', 2, ['IV7':2]).
follows(moves, 'bVII7 I7', 5, ['IV7':2, 'bVII7':2]).
follows(moves, 'bVII7 IV I7', 13, ['bVII7':6, 'IV':4, 'IV7':2]).
follows(moves, 'bVII7 IV7 I7', 38, ['bVII7':26, 'IV7':9]).
follows(moves, 'i', 13, ['IV7':3, 'V7':3, 'V':2, 'I':1, 'bIII':1, 'IV':1, 'iv':1, 'v':1]).
follows(moves, 'i°', 4, ['#IV':2, 'bii':2]).
follows(moves, 'v I7', 4, ['IV':2, 'IV7':2]).
follows(moves, 'vii° i', 2, ['IV7':2]).

% form(Mode, Numeral, Cases, Counts): the categories in which a chord came.
form(major, '#IV7', 1, ['7':1]).
form(major, '#iv°', 2, ['dim':1, 'hdim7':1]).
form(major, 'I', 24, ['maj':23, 'maj6':1]).
form(major, 'I7', 47, ['7':46, 'sus7':1]).
form(major, 'II7', 3, ['7':3]).
form(major, 'III7', 1, ['7':1]).
form(major, 'IV', 10, ['maj':10]).
form(major, 'IV7', 42, ['7':42]).
form(major, 'V7', 46, ['7':46]).
form(major, 'VI7', 1, ['7':1]).
form(major, 'VII7', 1, ['7':1]).
form(major, 'bII', 1, ['maj':1]).
form(major, 'bII7', 4, ['7':4]).
form(major, 'bIII7', 1, ['7':1]).
form(major, 'bVI7', 2, ['7':2]).
form(major, 'bii°', 2, ['dim':1, 'dim7':1]).
form(major, 'i', 1, ['min':1]).
form(major, 'ii', 3, ['min7':2, 'min':1]).
form(major, 'iv', 3, ['min':2, 'min7':1]).
form(major, 'vi', 4, ['min7':2, 'min':1, 'minmaj7':1]).
form(minor, 'V7', 1, ['7':1]).
form(minor, 'i', 2, ['min':2]).
form(minor, 'iv', 1, ['min':1]).

% basses(Mode, Chord, Counts): what followed a chord, or began a piece, with the figures of
% the basses. A / is a bass that is no tone of its chord.
basses(major, '', ['I7-7':36, 'I':14]).
basses(major, 'I', ['V7-7':39, 'I7-7':37, 'IV7-7':36, 'I-/':12, 'IV':3]).
basses(major, 'I-/', ['I':8]).
basses(major, 'I-64', ['I-/':6]).
basses(major, 'I7-42', ['I7-7/':8]).
basses(major, 'I7-65', ['I7-7/':4]).
basses(major, 'I7-7', ['V7-7':100, 'IV7-7':99, 'IV':11, 'I7-42':8]).
basses(major, 'I7-7/', ['V7-7':3]).
basses(major, 'II7-7', ['V7-7':12]).
basses(major, 'IV', ['I':13, 'I7-7':4]).
basses(major, 'IV7-7', ['I7-7':114, 'I':69, 'V7-7':7]).
basses(major, 'V7-7', ['IV7-7':82, 'I7-7':44, 'I':30, 'IV':4]).
basses(major, 'bII7-7', ['I7-7':6]).
basses(major, 'bVI7-7', ['V7-7':3]).
basses(major, 'ii-7', ['V7-7':5]).
basses(major, 'vi-7', ['II7-7':4]).
basses(minor, '', ['i':2]).
