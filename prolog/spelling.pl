% How notes and roots that were found as pitch classes are spelled in a key.
% Each fact gives the flattest of twelve neighbours on the line of fifths, in fifths from the
% tonic of the major key with the same signature. With no sharps or flats, -3 allows Eb to G#.

%!  flattest_root(?Tones, ?Fifths) is nondet.
%   True if the root of a chord that has Tones is at least Fifths. The first fact that fits holds.
%   Major chords lean to the flat side, as borrowed chords do, and diminished ones to the sharp
%   side, as leading-tone chords do.
flattest_root([b3, b5], -1).
flattest_root([b3],     -3).
flattest_root([],       -5).

%!  flattest_note(?Fifths) is det.
%   True if a note that belongs to no chord is at least Fifths.
flattest_note(-3).
