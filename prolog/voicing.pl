% How chords are played under a melody: a bass line, and three inner voices between the two.
% Harmolog reads these facts when it writes an arrangement, and takes the voicings that cost least
% in all. Pitches are MIDI numbers, and intervals are in semitones.

%!  voice_range(?Voice, ?Lowest, ?Highest, ?Best) is nondet.
%   True if Voice, which is bass or inner, lies from Lowest to Highest, and sounds best near Best.
voice_range(bass,  31, 55, 43).
voice_range(inner, 43, 72, 59).

%!  lowest_melody(?Pitch) is det.
%   True if a melody whose middle note is below Pitch is played in a higher octave, since there
%   would be no room under it.
lowest_melody(60).

%!  omission_cost(?Step, ?Cost) is nondet.
%   True if it costs so much that neither the bass nor an inner voice has this Step of the chord.
%   The third and the seventh say what the chord is. A perfect fifth says nothing.
omission_cost(1, 4).
omission_cost(2, 4).
omission_cost(3, 9).
omission_cost(4, 6).
omission_cost(5, 1.2).
omission_cost(6, 5).
omission_cost(7, 8).

%!  low_interval_limit(?Interval, ?Pitch) is nondet.
%   True if two neighbouring voices an Interval apart sound muddy when the lower is below Pitch.
low_interval_limit(1, 55).
low_interval_limit(2, 52).
low_interval_limit(3, 48).
low_interval_limit(4, 46).
low_interval_limit(5, 45).
low_interval_limit(6, 46).

%!  voicing_cost(?Fault, ?Cost) is nondet.
%   True if each case of Fault costs so much. A Cost below 0 is a merit.
voicing_cost(bass_motion,         0.08).  % for each semitone
voicing_cost(bass_leap,           1.0).   % beyond a fifth
voicing_cost(bass_step,          -0.7).   % into a new chord
voicing_cost(bass_leaves,         0.5).   % its own note, for the third or the fifth
voicing_cost(bass_leaves_on_one,  1.5).   % the same on a downbeat
voicing_cost(bass_leaves_late,    0.8).   % the same on a weak beat, which it would not have played
voicing_cost(bass_repeats,        1.2).   % in the middle of a bar, where it could alternate
voicing_cost(out_of_register,     0.04).  % for each semitone from the best pitch
voicing_cost(parallels,          12).     % fifths or octaves between the bass and the melody
voicing_cost(contrary_parallels,  4).     % the same by contrary motion
voicing_cost(inner_motion,        0.3).   % for each semitone
voicing_cost(inner_parallels,     0.8).   % between an inner voice and another, or the bass
voicing_cost(altered_omitted,     4).     % a fifth that is not perfect
voicing_cost(doubled_third,       0.8).   % or any other tone but the root and the fifth
voicing_cost(unison,              1.0).
voicing_cost(muddy,               2.5).
voicing_cost(wide_gap,            1.0).   % more than a sixth between inner voices
voicing_cost(rubs_melody,         2.0).   % a semitone or a minor ninth under its note on the beat
