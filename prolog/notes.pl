% The chords that are told apart in scores, after Masada and Bunescu (2019), appendix A.

%!  score_chord(?Name, ?Family, ?Tones, ?Added) is nondet.
%   True if a chord called Name has Tones above its root, and one of Added if that is not []. Which
%   one is settled from the notes. An augmented sixth is measured from its lowest note. Chords of
%   one Family share the weights of their first, second, third and added tones. A change here needs
%   `train`.
score_chord(maj,    triad, ['1', '3', '5'],    []).
score_chord(maj4,   triad, ['1', '3', '5'],    ['4']).
score_chord(maj6,   triad, ['1', '3', '5'],    ['6']).
score_chord(maj7,   triad, ['1', '3', '5'],    [b7, '7']).
score_chord(min,    triad, ['1', b3, '5'],     []).
score_chord(min4,   triad, ['1', b3, '5'],     ['4']).
score_chord(min6,   triad, ['1', b3, '5'],     ['6']).
score_chord(min7,   triad, ['1', b3, '5'],     [b7, '7']).
score_chord(dim,    triad, ['1', b3, b5],      []).
score_chord(dim4,   triad, ['1', b3, b5],      ['4']).
score_chord(dim6,   triad, ['1', b3, b5],      ['6']).
score_chord(dim7,   triad, ['1', b3, b5],      [bb7, b7]).
score_chord(it6,    sixth, ['1', '3', '#6'],   []).
score_chord(fr6,    sixth, ['1', '3', '#6'],   ['#4']).
score_chord(ger6,   sixth, ['1', '3', '#6'],   ['5']).
score_chord(sus2,   open,  ['1', '5', '2'],    []).
score_chord(sus4,   open,  ['1', '5', '4'],    []).
score_chord('7sus4', open, ['1', '5', '4'],    [b7]).
score_chord(power,  open,  ['1', '5'],         []).

%!  harman_template(?Name, ?Added) is nondet.
%   True of the templates of Pardo and Birmingham's HarmAn, the commonest first.
harman_template(maj, none).
harman_template(maj7, b7).
harman_template(min, none).
harman_template(dim7, bb7).
harman_template(dim7, b7).
harman_template(dim, none).

%!  consonant(?Semitones) is nondet.
%   True of the octave, the fifth, the thirds and their inversions.
consonant(0).
consonant(3).
consonant(4).
consonant(5).
consonant(7).
consonant(8).
consonant(9).

%!  progression_kind(?Kind, ?Names) is nondet.
%   True if the features of progressions count the chords called Names as one Kind. A chord that no
%   fact lists is of the kind `other`.
progression_kind(major, [maj, maj4, maj6, maj7]).
progression_kind(minor, [min, min4, min6, min7]).

%!  numeral_chord(?Name, ?Class, ?Tones) is nondet.
%   True if the model for Roman numerals knows a chord called Name with Tones above its root, in
%   the order of its inversions. Chords of one Class count alike as evidence for a key. An
%   augmented sixth has the root that analysts give it. A change here needs `train`.
numeral_chord(maj,     major,           ['1', '3', '5']).
numeral_chord(min,     minor,           ['1', b3, '5']).
numeral_chord('7',     dominant,        ['1', '3', '5', b7]).
numeral_chord(dim,     diminished,      ['1', b3, b5]).
numeral_chord(dim7,    diminished,      ['1', b3, b5, bb7]).
numeral_chord(hdim7,   half_diminished, ['1', b3, b5, b7]).
numeral_chord(min7,    minor,           ['1', b3, '5', b7]).
numeral_chord(maj7,    major,           ['1', '3', '5', '7']).
numeral_chord(aug,     major,           ['1', '3', '#5']).
numeral_chord(italian, sixth,           ['1', bb3, b5]).
numeral_chord(german,  sixth,           ['1', bb3, b5, bb7]).
numeral_chord(french,  sixth,           ['1', '3', b5, b7]).
