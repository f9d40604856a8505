% The chords that are told apart in recordings. Shapes are written in Harte's syntax, without a
% root.

%!  heard(?Triad, ?Form, ?Shape) is nondet.
%   True if the default model hears Shape as a Form of Triad. The plain form comes first. The
%   listener has an output for each line, so a change here needs `train --model audio`.
heard(maj,  plain,          maj).
heard(maj,  seventh,        '7').
heard(maj,  major_seventh,  maj7).
heard(maj,  sixth,          maj6).
heard(maj,  first,          'maj/3').
heard(maj,  second,         'maj/5').
heard(maj,  seventh_first,  '7/3').
heard(maj,  seventh_second, '7/5').
heard(maj,  seventh_third,  '7/b7').
heard(min,  plain,          min).
heard(min,  seventh,        min7).
heard(min,  sixth,          min6).
heard(min,  first,          'min/b3').
heard(min,  second,         'min/5').
heard(dim,  plain,          dim).
heard(dim,  seventh,        hdim7).
heard(dim,  sixth,          dim7).
heard(aug,  plain,          aug).
heard(sus4, plain,          sus4).
heard(sus4, seventh,        'sus4(b7)').

%!  dictionary(?Model, ?Shapes) is nondet.
%   True if a published Model chooses among these Shapes on each root, and no-chord.
dictionary(triads, [maj, min]).
dictionary(mptree, [maj, min, '7']).
dictionary(dbn,    [maj, min, 'maj/3', 'maj/5', maj6, '7', maj7, min7, dim, aug]).

%!  key_profile(?Mode, ?Ratings) is nondet.
%   True if listeners rate the twelve pitch classes above the tonic so (Krumhansl and Kessler,
%   1982).
key_profile(major, [6.35, 2.23, 3.48, 2.33, 4.38, 4.09, 2.52, 5.19, 2.39, 3.66, 2.29, 2.88]).
key_profile(minor, [6.33, 2.68, 3.52, 5.38, 2.60, 3.53, 2.54, 4.75, 3.98, 2.69, 3.34, 3.17]).
