% Words for where the next chord stands in the form of its piece: among the groups of bars, the
% repeats and the keys. They work in `find`, contains/2 and match/4, and over the list of
% voiced_chords/2. A program may define any of these for itself.

%!  form(+Name, ?Value)// is semidet.
%   True if the next chord has this Value of a quantity. In bars: left, to the end of its section;
%   unheard and gone, since and until the same chord; echoes and echoed, since and until it is
%   reached in the same way; bass_stood, bass_stays, key_stood and key_stays; approach_bars, the
%   bass note before; breath, its longest melody note. As ratios: outlasts_last, outlasts_next,
%   breath_times, breath_peak, lull and thinning, all coarsely rounded. As counts: group_ends,
%   the largest group of 1, 2, 4 or 8 bars that it ends; group_bar, its bar in a group of four;
%   opening_returns, repeat_begins and repeat_ends, in chords; roots_before and roots_after, in two
%   bars; approach_chords, together and bass_octave. In semitones: entered and approach, the two
%   bass notes before; melody_fall, melody_leap, melody_low and bass_depth.
form(Name, Value) -->
    [Chord],
    { chord_voices_(Chord, form(Name), Value) }.

%!  form_at_least(+Name, +Least)// is semidet.
%   True if the next chord's form//2 of Name is Least or more.
form_at_least(Name, Least) -->
    form(Name, Value),
    { Value >= Least }.

%!  melody_goal(?Degree)// is semidet.
%   True if the melody comes to rest on Degree above the root of the next chord: that is the note on
%   which it stays longest in the chord's first bar.
melody_goal(Degree) -->
    [Chord],
    { chord_voices_(Chord, form(goal), Note),
      chord_root(Chord, Root),
      interval(Root, Note, Degree)
    }.
