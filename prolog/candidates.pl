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

%!  style_sign(?Style, ?Part) is nondet.
%   True if a rule that asks for this Part of a pattern suggests Style, where there are too few
%   chords to tell. The first that applies counts.
style_sign(classical, neapolitan_sixth).
style_sign(classical, german_sixth).
style_sign(classical, french_sixth).
style_sign(classical, italian_sixth).
style_sign(jazz,      tritone_substitution).
style_sign(jazz,      degree(flat(2), 7)).
style_sign(classical, inversion(_)).
style_sign(jazz,      degree(_, maj7)).
style_sign(jazz,      degree(_, min7)).
style_sign(jazz,      degree(_, hdim7)).
style_sign(blues,     degree(4, 7)).
style_sign(classical, triad(_, dim)).
style_sign(classical, degree(_, dim)).
style_sign(classical, degree(_, dim7)).

%!  written_phrase(?Places, ?OffTonic) is det.
%   True if so many Places in a row that are each a ? ask for a phrase to be written. It costs
%   OffTonic in log probability to open or to close it on anything but the tonic in root position.
written_phrase(4, 8).

%!  closing_tonic(?Style, ?Mode, ?Class) is nondet.
%   True if a chord of this Class on the first degree is a tonic on which a phrase may rest.
closing_tonic(_,     major, major).
closing_tonic(_,     minor, minor).
closing_tonic(blues, major, dominant).

%!  closing_dominant(?Style, ?Cost) is nondet.
%   True if in Style it costs so much to close a written phrase but from V in root position.
closing_dominant(classical, 3).

%!  faulty_move(?Style, ?From, ?To, ?Cost) is nondet.
%   True if in Style, with C as the tonic, it costs so much in log probability to go from the chord
%   From to the triad To, or to a form of it. A German sixth makes parallel fifths with V, which is
%   why the six-four comes between. Analyses often leave that out, so the counts do not show it.
faulty_move(classical, 'F#:(bb3,b5,bb7)/bb3', 'G', 2).
