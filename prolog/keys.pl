% What the tonal analysis knows before it has learned anything: the kinds of chord that it tells
% apart, how its evidence is put in words, and what makes a mode. rules/keys.pl has its weights, and
% docs/keys.md says how they are used.

%!  key_class(?Category, ?Class) is nondet.
%   True if chords of Category count as Class here: major, dominant, minor or diminished.
key_class(maj,     major).
key_class(maj6,    major).
key_class(maj7,    major).
key_class(sus2,    major).
key_class(sus4,    major).
key_class(power,   major).
key_class(7,       dominant).
key_class(sus7,    dominant).
key_class(aug,     dominant).
key_class(min,     minor).
key_class(min6,    minor).
key_class(min7,    minor).
key_class(minmaj7, minor).
key_class(dim,     diminished).
key_class(dim7,    diminished).
key_class(hdim7,   diminished).

% kind_notation_(?Level, ?Kind, ?Case, ?Suffix): in a file of weights, a category or a class is a
% numeral in this Case with this Suffix. The last of each level stands for any other chord.
kind_notation_(category, maj,        upper, '').
kind_notation_(category, maj6,       upper, add6).
kind_notation_(category, maj7,       upper, maj7).
kind_notation_(category, 7,          upper, '7').
kind_notation_(category, min,        lower, '').
kind_notation_(category, min6,       lower, add6).
kind_notation_(category, min7,       lower, '7').
kind_notation_(category, minmaj7,    lower, maj7).
kind_notation_(category, dim,        lower, '°').
kind_notation_(category, dim7,       lower, '°7').
kind_notation_(category, hdim7,      lower, 'ø7').
kind_notation_(category, aug,        upper, '+').
kind_notation_(category, sus2,       upper, sus2).
kind_notation_(category, sus4,       upper, sus4).
kind_notation_(category, sus7,       upper, '7sus').
kind_notation_(category, power,      upper, '5').
kind_notation_(category, aug6,       lower, aug6).
kind_notation_(category, other,      upper, ?).
kind_notation_(class,    major,      upper, '').
kind_notation_(class,    dominant,   upper, '7').
kind_notation_(class,    minor,      lower, '').
kind_notation_(class,    diminished, lower, '°').
kind_notation_(class,    other,      upper, ?).

% key_cadence_(?Name, ?Chords): Chords, as Degrees-Classes-Basses, close in the key of the last. The
% first line that fits holds. How much each confirms its key is learned, by what comes after it.
key_cadence_(six_four, [[1]-[major, minor]-[fifth],
                        [5]-[major, dominant]-[root],
                        [1]-[major, minor]-[root]]).
key_cadence_(double_dominant, [[2]-[dominant]-any,
                               [5]-[major, dominant]-[root],
                               [1]-[major, minor]-[root]]).
key_cadence_(prepared, [[flat(2), 2, 4]-[major, minor, diminished]-any,
                        [5]-[major, dominant]-[root],
                        [1]-[major, minor]-[root]]).
key_cadence_(seventh, [[5]-[dominant]-[root], [1]-[major, minor]-[root]]).
key_cadence_(triad, [[5]-[major]-[root], [1]-[major, minor]-[root]]).
key_cadence_(inverted, [[5]-[major, dominant]-any, [1]-[major, minor]-[root, third]]).

% key_plan_(?Name, ?Words, ?Conditions): a short piece has every plan whose Conditions it meets. An
% excerpt begins anywhere, but a loop or an exercise begins at home, and its plan tells which it is.
% What a plan says of the first and the last chord is learned. The conditions are:
%   moves(Least, Most)  it has so many chords, not counting a new bass or a new colour
%   vamp                it only goes back and forth between two
%   returns             it ends on the root that it began on
%   opens(Categories)   it opens on such a chord, in root position
%   established         the first chord comes back after its own dominant or leading note
%   closes(Cadences)    it ends with one of these, or with any
%   in(End)             every chord lies in the key of its first or its last chord
%   inversions          some chord is inverted, as in part writing
%   not(Condition)
key_plan_(two_chords, 'has just two chords', [moves(2, 2), opens([maj, min]), not(closes(any))]).
key_plan_(vamp, 'is a vamp', [moves(4, 16), vamp]).
key_plan_(returns, 'ends where it began', [moves(3, 12), returns]).
key_plan_(returns_by_cadence, 'comes back by a full cadence',
          [moves(4, 40), returns, closes([six_four, double_dominant, prepared])]).
key_plan_(returns_by_dominants, 'comes back by two dominants',
          [moves(4, 12), opens([maj, min]), returns, closes([double_dominant])]).
key_plan_(stays_open, 'ends with no cadence',
          [moves(3, 12), opens([maj, min]), not(returns), not(closes(any))]).
key_plan_(cadence_alone, 'is a cadence and no more', [moves(2, 3), not(returns), closes(any)]).
key_plan_(six_four_alone, 'is one chord and a cadence',
          [moves(4, 4), not(returns), closes([six_four]), in(last)]).
key_plan_(approaches, 'is a few plain chords of the key in which it closes',
          [moves(4, 5), not(returns), closes(any), in(last), not(established), not(inversions)]).
key_plan_(wanders, 'is a few plain chords of the key in which it opens',
          [moves(4, 5), opens([maj, min]), not(returns), closes(any), in(first), not(in(last)),
           not(inversions)]).
key_plan_(leaves, 'closes away from its first chord',
          [moves(4, 40), opens([maj, min]), not(returns), closes(any)]).
key_plan_(leaves_soon, 'soon closes away from its first chord',
          [moves(4, 7), opens([maj, min]), not(returns), closes(any)]).
key_plan_(leaves_firmly, 'ends with a full cadence away from its first chord',
          [moves(4, 40), opens([maj, min]), not(returns), closes([six_four, prepared, seventh])]).
key_plan_(leaves_established, 'establishes its first chord and closes elsewhere',
          [moves(5, 40), established, not(returns), closes(any)]).
key_plan_(two_keys, 'establishes its first chord and has a full cadence elsewhere',
          [moves(6, 40), opens([maj, min]), established, not(returns),
           closes([six_four, prepared])]).
key_plan_(leaves_scale, 'leaves the scale of its first chord and closes elsewhere',
          [moves(4, 40), opens([maj, min]), not(returns), closes(any), not(in(first))]).
key_plan_(reaches_scale, 'closes in a key that lacks some of its chords',
          [moves(4, 40), opens([maj, min, maj7, maj6]), not(returns), closes(any), not(in(last))]).
key_plan_(leaves_in_parts, 'has inversions and closes away from its first chord',
          [moves(4, 40), opens([maj, min]), not(returns), closes(any), inversions]).

% key_plan_single_(?Name): a few plain chords of one scale show no modulation. A phrase with this
% plan may have had one in the piece that it was cut from, so training passes over it.
key_plan_single_(approaches).
key_plan_single_(wanders).

% key_repeat_(?Name, ?Semitones, ?Least): Least changes or more that came before, so many Semitones
% lower, are a repeat. It is drawn to the keys of its first statement, by a weight that is learned.
key_repeat_(same,       [0],                       6).
key_repeat_(lifted,     [1, 2, 3],                 4).
key_repeat_(transposed, [4, 5, 6, 7, 8, 9, 10, 11], 8).

% key_held_(?Name, ?Bars): a chord that lasts so many Bars, and shares no scale with its neighbours,
% stands apart from them.
key_held_(four_bars, 4).

% key_cue_(?Cue, ?Words): evidence of this kind is said in these Words, with its chords for ~w and
% the words of its plan for ~p.
% The cues for the key at one chord:
key_cue_(chord,           'the chord is ~w').
key_cue_(length,          '~w is held').
key_cue_(tone,            'the chord has the note ~w').
key_cue_(bass,            '~w has this bass').
key_cue_(spelling,        '~w is spelled so').
key_cue_(place,           '~w stands here in the bar').
key_cue_(phrase,          '~w stands here in the phrase').
key_cue_(stress,          '~w is this long beside its neighbours').
key_cue_(after,           'it ends ~w').
key_cue_(before,          'it begins ~w').
key_cue_(bass_motion,     '~w has this bass line').
key_cue_(arrival,         '~w arrives here in the bar').
key_cue_(ends_three,      'it ends ~w').
key_cue_(inside_three,    'it is inside ~w').
key_cue_(begins_three,    'it begins ~w').
key_cue_(ahead,           '~w comes soon').
key_cue_(behind,          '~w came just before').
key_cue_(home,            'the home key is ~w').
key_cue_(confirmed,       'a cadence on ~w follows').
key_cue_(after_cadence,   'a cadence on ~w came just before').
key_cue_(confirmed_twice, 'two cadences close on ~w').
key_cue_(apart,           '~w is held, and shares no scale with its neighbours').
key_cue_(plan_start,      'the piece ~p, and opens on ~w').
key_cue_(plan_end,        'the piece ~p, and ends on ~w').
key_cue_(home_at_start,   'the piece ~p, and its home key is ~w').
key_cue_(home_at_end,     'the piece ~p, and its home key is ~w').
key_cue_(echo,            'the same chords came before, with ~w as their tonic').
% For a change of key:
key_cue_(plan_change,     'the key changes in a piece that ~p').
key_cue_(repeat_change,   'the key changes at such a place in a repeat').
key_cue_(modulation,      'the key before is ~w').
key_cue_(boundary,        'the key changes at such a place').
key_cue_(enters,          'the key is entered by ~w').
key_cue_(leaves,          'the key is left by ~w').
% For the home key:
key_cue_(fit,             'time is spent on ~w').
key_cue_(present,         'the piece has ~w').
key_cue_(opening,         'it opens on ~w').
key_cue_(closing,         'it closes on ~w').
key_cue_(last_rest,       'its last chord of rest is ~w').
key_cue_(section_start,   'sections open on ~w').
key_cue_(motion,          'it has the progression ~w').
key_cue_(first_motion,    'it opens with ~w').
key_cue_(last_motion,     'near its end it has ~w').
key_cue_(exact_fit,       'time is spent on ~w').
key_cue_(exact_opening,   'it opens on ~w').
key_cue_(exact_closing,   'it closes on ~w').
key_cue_(section_end,     'sections close on ~w').
key_cue_(phrase_start,    'four-bar phrases open on ~w').
key_cue_(phrase_end,      'four-bar phrases close on ~w').
key_cue_(longest,         'its commonest chord is ~w').
key_cue_(bass_fit,        'the bass spends time on degree ~w of the scale').
key_cue_(scale,           'its chords have degree ~w of the scale').
key_cue_(three,           'it has ~w').
key_cue_(stay,            'parts of it are in the key of ~w').
key_cue_(first_key,       'it begins in the key of ~w').
key_cue_(last_key,        'it ends in the key of ~w').
key_cue_(early,           'its first bars spend time on ~w').
key_cue_(late,            'its last bars spend time on ~w').
key_cue_(early_key,       'its first bars lie in the key of ~w').
key_cue_(pedal,           'it has a pedal on ~w').
key_cue_(inverted,        'it has ~w over another bass').
key_cue_(landing,         'it moves ~w').
key_cue_(held,            'it settles after ~w').
key_cue_(root,            'it has a chord on the degree ~w').
key_cue_(vamp,            'it is a vamp of ~w').
key_cue_(plan,            'it ~p, and opens on ~w').
key_cue_(plan_ends,       'it ~p, and its ends are ~w').
key_cue_(one_scale,       'one major scale has all its chords: ~w').

%!  modal_tone(?Mode, ?Plain, ?Tone, ?Against) is nondet.
%   True if a passage in a Plain key is in Mode when its chords have the degree Tone, and next to
%   none has any of the degrees Against. The first mode that fits holds.
modal_tone(mixolydian, major, flat(7),  [7, flat(3), flat(6), sharp(4), flat(2)]).
modal_tone(lydian,     major, sharp(4), [4, flat(7), flat(3), flat(6), flat(2)]).
modal_tone(dorian,     minor, 6,        [flat(6), 7, flat(2), 3]).
modal_tone(phrygian,   minor, flat(2),  [2, 7, 6]).

%!  genre_style(?Genre, ?Style) is nondet.
%   True if training takes pieces of this genre to be in Style: classical, jazz, pop or blues.
genre_style(academic,  classical).
genre_style(classical, classical).
genre_style(jazz,      jazz).
genre_style(brazilian, jazz).
genre_style(popular,   pop).
genre_style(pop,       pop).
genre_style(rock,      pop).
genre_style(folk,      pop).
genre_style(blues,     blues).

% Charts state one key and leave their modulations unmarked. In training, these rules label them.

% establishes_key_(?Style, ?Mode, ?Chords, ?Conditions): Chords, as Degree-Categories, put a passage
% into their own key. The Conditions are:
%   foreign      the last of them lies outside the home key
%   held(Bars)   it lasts that long
%   not_on(Step) it does not stand on this degree of the home key: a ii-V of IV is no modulation
%   again(Bars)  they bring a note that the home key lacks, and come twice in Bars bars or more that
%                keep to their key and away from the home tonic
establishes_key_(jazz, major, [2-[min7, min], 5-[7, sus7], 1-[maj7, maj6, maj]], [not_on(4)]).
establishes_key_(jazz, major, [2-[hdim7], 5-[7], 1-[maj7, maj6]], [not_on(4)]).
establishes_key_(jazz, major, [2-[min7], flat(2)-[7], 1-[maj7, maj6]], [foreign]).
establishes_key_(jazz, major, [5-[7], 1-[maj7, maj6]], [foreign]).
establishes_key_(jazz, minor, [2-[hdim7], 5-[7], 1-[min, min6, minmaj7]], [held(1)]).
establishes_key_(jazz, minor, [2-[hdim7, min7], 5-[7], 1-[min7, min6, min]], [held(2)]).
establishes_key_(jazz, minor, [1-[min7, min]], [foreign, held(4)]).
establishes_key_(jazz, major, [1-[maj7]], [foreign, held(4)]).
establishes_key_(jazz, major, [2-[min7], 5-[7], 1-[maj7, maj6]], [again(4)]).
establishes_key_(pop,  major, [5-[7, maj], 1-[maj, maj6, maj7]], [again(4)]).
