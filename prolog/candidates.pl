% What a ? stands for among candidate chords.

%!  candidate_quality(?Suffix, ?Frequency) is nondet.
%   True if a ? may be the chord with this lead-sheet Suffix on any root. The experiment on hidden
%   chords draws its rivals from the common ones.
candidate_quality('',      common).
candidate_quality(m,       common).
candidate_quality('7',     common).
candidate_quality(maj7,    common).
candidate_quality(m7,      common).
candidate_quality('6',     common).
candidate_quality(m6,      common).
candidate_quality(m7b5,    common).
candidate_quality(dim,     rare).
candidate_quality(dim7,    common).
candidate_quality(aug,     rare).
candidate_quality(sus4,    rare).
candidate_quality('7sus4', common).

%!  tells_dominants_apart(?Style) is nondet.
%   True if the sequence model of Style counts a dominant seventh as another chord than its triad.
tells_dominants_apart(jazz).
tells_dominants_apart(blues).

%!  inversion_offered(?OfChord, ?OfAll) is det.
%   True if a ? may be an inversion that a style has for the share OfChord of that chord's cases,
%   and for the share OfAll of all chords in the mode. So the counts say which: classical music has
%   ii65 and V42, and jazz has hardly any.
inversion_offered(0.02, 0.0005).

%!  bass_moves_as(?Style, ?Written, ?Meant) is nondet.
%   True if in Style, with C as the tonic, the bass moves on from the chord Written as it does from
%   Meant. A chart spells the German sixth as a dominant seventh.
bass_moves_as(classical, 'Ab7', 'F#:(bb3,b5,bb7)/bb3').
