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
