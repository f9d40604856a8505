% Devices that lie in the bass or in one voice, which the roots of catalogue.pl cannot show.
% `analyze` points them out, and `find` takes their names. A program may define any of these for
% itself.

%!  device(?Name, ?Style, ?Title, ?Word) is nondet.
%   True if in a piece of Style, `analyze` calls the chords of the non-terminal Word by Title. Where
%   one lies within another that is listed before it, only that one is named.
device(pedal_point, classical, 'a tonic pedal (the Quiescenza)', quiescenza_).
device(pedal_point, _, 'a tonic pedal', pedal_on_(1)).
device(pedal_point, _, 'a dominant pedal', pedal_on_(5)).
device(pedal_point, _, 'a pedal point', pedal_point).
device(line_cliche, _, 'a descending line cliché', falling_line_).
device(line_cliche, _, 'an ascending line cliché', rising_line_).
device(lament_bass, _, 'the lament bass', lament_in_bass_).
device(descending_five_six, classical, 'the descending 5-6 sequence (the Romanesca)', romanesca_).
device(descending_five_six, _, 'the descending 5-6 sequence', descending_five_six).
device(ascending_five_six, _, 'the ascending 5-6 sequence', ascending_five_six).
device(parallel_sixths, _, 'parallel six-three chords', parallel_sixths).
device(chromatic_bass, _, 'a descending chromatic bass', by_semitones_(7)).
device(chromatic_bass, _, 'an ascending chromatic bass', by_semitones_(flat(2))).

%!  pedal_point// is nondet.
%   True of three chords or more over one bass, which is foreign to an inner one; or of four or
%   more, of which an inner one is a six-four.
pedal_point --> bass_stays_, many(bass_stays_), also(above_pedal_), bass_stays_, rest_of_pedal_.
pedal_point -->
    \+ \+ ( bass_stays_, bass_stays_, bass_stays_ ),
    bass_stays_, many(bass_stays_), also(inversion(2)), bass_stays_, rest_of_pedal_.

pedal_on_(Degree) --> \+ \+ ( bass_stays_, bass_stays_ ), also(over_degree_(Degree)), pedal_point.

bass_stays_ --> bass_interval(1).

rest_of_pedal_ --> many(bass_stays_), any.

above_pedal_ --> \+ inversion(0), \+ inversion(1), \+ inversion(2), any.

over_degree_(Degree) -->
    [Chord],
    { chord_local_(Chord, key(Tonic, _)),
      chord_bass(Chord, Bass),
      interval(Tonic, Bass, Degree)
    }.

quiescenza_ -->
    \+ \+ (   ( local_degree(1, maj) ; [] ),
              local_degree(1, 7), local_degree(4), ( local_degree(5) ; local_degree(7) ),
              local_degree(1)
          ),
    pedal_on_(1).

%!  line_cliche// is nondet.
%   True of a chord that is held while one voice moves by semitones, down from its root or up from
%   its fifth: Am Am/G# Am/G, or C C+ C6.
line_cliche --> falling_line_ ; rising_line_.

falling_line_ -->
    triad_is_held_,
    (   line_through_([7, flat(7), 6, flat(6)])
    ;   line_through_([7, flat(7), 6])
    ;   line_through_([7, flat(7)])
    ;   line_through_([flat(7), 6, flat(6)])
    ).

rising_line_ -->
    triad_is_held_,
    also(tone(sharp(5))),
    (   line_through_([sharp(5), 6, flat(7)])
    ;   line_through_([sharp(5), 6, sharp(5)])
    ;   line_through_([sharp(5), 6])
    ).

triad_is_held_ --> \+ \+ root_interval(1), ( root_interval(1, maj) ; root_interval(1, min) ).

line_through_([Interval]) --> line_on_(Interval).
line_through_([Interval, Next|More]) -->
    also(line_on_(Interval)), root_interval(1),
    line_through_([Next|More]).

line_on_(Interval) --> tone(Interval) ; bass(Interval).

%!  lament_bass// is nondet.
%   True of a bass that steps down from a minor tonic to the dominant, by the scale or by semitones.
lament_bass -->
    \+ \+ local_triad(1, min),
    also(inversion(0)),
    a_tone_down_, many(bass_stays_),
    a_tone_down_, many(bass_stays_),
    bass_interval(7),
    ( local_triad(5, maj) ; local_triad(5, sus) ; tonic ).

% The same roots are named as the Andalusian cadence.
lament_in_bass_ -->
    \+ ( local_triad(1, min), local_triad(flat(7), maj), local_triad(flat(6), maj) ),
    lament_bass.

a_tone_down_ --> bass_interval(flat(7)).
a_tone_down_ --> bass_interval(7), many(bass_stays_), bass_interval(7).

%!  descending_five_six// is nondet.
%   True of a bass that steps down under chords in root position and first inversion by turns, as
%   in I V6 vi iii6 IV.
descending_five_six -->
    falling_pair_, falling_pair_, many(falling_pair_),
    also(inversion(0)),
    optional(( also(root_interval(5)), step_down_, also(inversion(1)) )),
    any.

falling_pair_ -->
    \+ \+ ( root_interval(5), inversion(1) ),
    also(inversion(0)), step_down_, step_down_.

romanesca_ --> \+ \+ local_triad(1, maj), descending_five_six.

step_down_ --> bass_interval(7) ; bass_interval(flat(7)).

step_up_ --> bass_interval(flat(2)) ; bass_interval(2).

%!  ascending_five_six// is nondet.
%   True of the same by rising steps, as in I vi6 ii vii°6 iii, or with applied dominants.
ascending_five_six --> rising_pair_, rising_pair_, many(rising_pair_), inversion(0).

rising_pair_ -->
    \+ \+ ( ( root_interval(6) ; root_interval(flat(6)) ), inversion(1) ),
    inversion(0), step_up_.

%!  parallel_sixths// is nondet.
%   True of three triads or more in first inversion that move one way by step.
parallel_sixths -->
    sixth_down_, sixth_down_, many(sixth_down_), six_three_.
parallel_sixths -->
    sixth_up_, sixth_up_, many(sixth_up_), six_three_.

sixth_down_ --> \+ \+ six_three_, \+ root_interval(1), step_down_.

sixth_up_ --> \+ \+ six_three_, \+ root_interval(1), step_up_.

six_three_ --> \+ bass(1), ( inverted(maj, 1) ; inverted(min, 1) ; inverted(dim, 1) ).

%!  chromatic_bass// is nondet.
%   True of four bass notes or more that move one way by semitones.
chromatic_bass --> by_semitones_(7) ; by_semitones_(flat(2)).

by_semitones_(Step) -->
    bass_interval(Step), bass_interval(Step), bass_interval(Step), many(bass_interval(Step)), any.

%!  suspension_figure(?Piece, ?Index, ?Figure) is nondet.
%   True if a note is suspended into chord number Index, and resolves as Figure says: '4-3', '7-6'
%   or '9-8' above the bass, or '2-3' in it.
suspension_figure(Piece, Index, Figure) :-
    note_role(Piece, Index, Note, suspension),
    (   bass_note(Piece, Note),
        \+ melody(Piece, Note)
    ->  Figure = '2-3'
    ;   note(Piece, Note, _, _, Pitch),
        chord(Piece, Index, Chord),
        chord_bass(Chord, Bass),
        pitch_class(Bass, Class),
        Above is (Pitch - Class) mod 12,
        memberchk(Above-Figure, [1-'9-8', 2-'9-8', 5-'4-3', 10-'7-6', 11-'7-6'])
    ).

% devices_(+Style, +Chords, -Found): Found has found(Name, Title, From, To) for each device, over
% the places from From up to To.
devices_(Style, Chords, Found) :-
    length(Chords, Count),
    findall(found(Name, Title, From, To),
            ( device(Name, Style, Title, Word), device_span_(Chords, Word, Count, From, To) ),
            All),
    outermost_(All, [], Found).

device_span_([Chord|Chords], Word, Count, From, To) :-
    (   call(Word, [Chord|Chords], Rest)
    ->  (   length(Chords, After),
            length(Rest, Left),
            From is Count - After - 1,
            To is Count - Left
        ;   device_span_(Rest, Word, Count, From, To)
        )
    ;   device_span_(Chords, Word, Count, From, To)
    ).

outermost_([], Kept, Kept).
outermost_([Found|More], Kept, Outermost) :-
    Found = found(_, _, From, To),
    (   member(found(_, _, Start, End), Kept),
        Start =< From,
        To =< End
    ->  outermost_(More, Kept, Outermost)
    ;   outermost_(More, [Found|Kept], Outermost)
    ).
