% The faults of part-writing that `check` finds, each with the exceptions that textbooks allow.
% No rule looks across a rest or a fermata, since a new phrase begins there.

%!  textbook_fault(+Piece, ?Rule, -Notes, -Words) is nondet.
%   True if Notes break Rule, as Words of finding_text/3 say. The fault stands where the last of
%   them begins. Piece has each voice on a staff of its own.
textbook_fault(Piece, Rule, [Low, High, NextLow, NextHigh], [Name, ' between '|Words]) :-
    consecutive_rule_(Rule, Interval, Motion, Kind),
    consecutives(Piece, Interval, Motion, Low-High, NextLow-NextHigh),
    \+ fermata(Piece, Low),
    \+ same_note_name_(Piece, Low, NextLow),
    \+ closing_octaves_(Piece, Rule, Low-High, NextLow-NextHigh),
    consecutives_name_(Piece, Kind, [Low-High, NextLow-NextHigh], Name),
    two_pairs_words_(Low-High, NextLow-NextHigh, Words).
textbook_fault(Piece, unresolved_seventh, [Note, Goal], Words) :-
    chord_seventh(Piece, Index, Note),
    leaves_chord_(Piece, Index, Note, Path),
    \+ ( member(Next, Path), semitones_on_(Piece, Note, Next, Move), memberchk(Move, [-1, -2]) ),
    last(Path, Goal),
    \+ seventh_is_free_(Piece, Index, Note, Goal),
    Words = ['The seventh, ', name(Note), ' in the ', part(Note), ', goes to ', name(Goal),
             ' and does not fall by step'].
textbook_fault(Piece, Rule, [Note, Goal], Words) :-
    memberchk(Rule, [unresolved_leading_note, inner_leading_note]),
    leading_note_strays_(Piece, Index, Note, Goal),
    \+ descends_the_scale_(Piece, Index, Note, Goal),
    (   fills_out_the_chord_(Piece, Index, Note, Goal)
    ->  Rule = inner_leading_note
    ;   Rule = unresolved_leading_note
    ),
    Words = ['The leading note, ', name(Note), ' in the ', part(Note), ', goes to ', name(Goal),
             ' and does not rise by step'].
textbook_fault(Piece, doubled_leading_note, [Note, Other], Words) :-
    doubled_in_chord_(Piece, Index, Note, Other),
    leading_note(Piece, Index, Note),
    Words = ['The leading note, ', name(Note), ', is doubled in ', parts(Note, Other)].
textbook_fault(Piece, voice_crossing, [Upper, Lower], Words) :-
    first_in_bar_(Piece, crossed, Upper, Lower),
    Words = ['The voices cross: the ', part(Upper), ', on ', pitch(Upper), ', is below the ',
             part(Lower), ', on ', pitch(Lower)].
textbook_fault(Piece, spacing, [Upper, Lower], Words) :-
    first_in_bar_(Piece, far_apart, Upper, Lower),
    Words = ['More than an octave between ', parts(Upper, Lower), ', ', pitch(Lower), ' to ',
             pitch(Upper)].
textbook_fault(Piece, Rule, [Low, High, NextLow, NextHigh], [Name|Words]) :-
    member(Rule-Interval-Name, [hidden_fifths-5-'Hidden fifths between ',
                                hidden_octaves-1-'Hidden octaves between ']),
    voice_pair(Piece, Low-High, NextLow-NextHigh, pitches(A, B, NextA, NextB)),
    (NextA - A) * (NextB - B) > 0,
    note_voice(Piece, High, 1, _),
    note_move(Piece, High, NextHigh, leap(_)),
    harmonic_interval(Piece, NextLow, NextHigh, Interval),
    \+ harmonic_interval(Piece, Low, High, Interval),
    \+ fermata(Piece, High),
    \+ within_one_harmony_(Piece, NextHigh),
    in_lowest_part_(Piece, Low),
    two_pairs_words_(Low-High, NextLow-NextHigh, Words).
textbook_fault(Piece, unequal_fifths, [Low, High, NextLow, NextHigh], [Name|Words]) :-
    voice_pair(Piece, Low-High, NextLow-NextHigh, pitches(A, B, NextA, NextB)),
    (B - A) mod 12 =:= 6,
    NextB - NextA =:= B - A + 1,
    (NextA - A) * (NextB - B) > 0,
    fifths_between_(Piece, Low, High, -6),
    \+ fermata(Piece, Low),
    in_lowest_part_(Piece, Low),
    % The bass of V43 or viio6 rises to I6 as a passing note.
    \+ ( note_chord(Piece, NextLow, Index), note_over_root(Piece, Index, NextLow, 3) ),
    Name = 'A diminished fifth goes to a perfect one between ',
    two_pairs_words_(Low-High, NextLow-NextHigh, Words).
textbook_fault(Piece, overlap, [Left, Next], Words) :-
    voice_pair(Piece, Low-High, NextLow-NextHigh, pitches(A, B, NextA, NextB)),
    NextA =< NextB,
    (   NextA > B
    ->  Next-Way-Left = NextLow-above-High
    ;   NextB < A,
        Next-Way-Left = NextHigh-below-Low
    ),
    parts_apart_(Piece, High, Low, 1),
    \+ fermata(Piece, Low),
    \+ within_one_harmony_(Piece, Next),
    Words = ['The voices overlap: the ', part(Next), ' goes to ', pitch(Next), ', ', Way, ' the ',
             pitch(Left), ' that the ', part(Left), ' has just left'].
textbook_fault(Piece, range, [Note], [pitch(Note), ' is too ', Way, ' for the ', Name]) :-
    part_count_(Piece, 4),
    part_names_(4, Names),
    nth1(Number, Names, Name),
    part_range(Name, Lowest, Highest),
    note_voice(Piece, Note, Number, _),
    note(Piece, Note, _, _, Pitch),
    (   Pitch < Lowest
    ->  Way = low
    ;   Pitch > Highest,
        Way = high
    ).
textbook_fault(Piece, augmented_interval, [Note, Next], Words) :-
    goes_on_to(Piece, Note, Next),
    semitones_on_(Piece, Note, Next, Move),
    fifths_between_(Piece, Note, Next, Fifths),
    Upwards is Fifths * sign(Move),
    memberchk(Upwards-Size, [9-second, 6-fourth, 8-fifth, 10-sixth]),
    Words = ['The ', part(Note), ' moves by an augmented ', Size, ', ', name(Note), ' to ',
             name(Next)].
textbook_fault(Piece, large_leap, [Note, Next], Words) :-
    goes_on_to(Piece, Note, Next),
    semitones_on_(Piece, Note, Next, Move),
    abs(Move) > 9,
    abs(Move) =\= 12,
    Words = ['The ', part(Note), ' leaps from ', pitch(Note), ' to ', pitch(Next)].
textbook_fault(Piece, doubled_seventh, [Note, Other], Words) :-
    doubled_in_chord_(Piece, Index, Note, Other),
    chord_seventh(Piece, Index, Note),
    Words = ['The seventh, ', name(Note), ', is doubled in ', parts(Note, Other)].
textbook_fault(Piece, missing_third, [First|Notes], Words) :-
    chord(Piece, Index, Chord),
    chord_root(Chord, Root),
    findall(Note, sounding_as_it_begins_(Piece, Index, Note), [First|Notes]),
    Notes = [_, _|_],
    forall(note_over_root(Piece, Index, _, Tone), memberchk(Tone, [1, 5, flat(7)])),
    Words = ['The chord on ', spelled([Root]), ' has no third'].

consecutive_rule_(parallel_fifths,  5, parallel, 'Parallel fifths').
consecutive_rule_(parallel_octaves, 1, parallel, 'Parallel octaves').
consecutive_rule_(contrary_fifths,  5, contrary, 'Fifths by contrary motion').
consecutive_rule_(contrary_octaves, 1, contrary, 'Octaves by contrary motion').

consecutives_name_(Piece, Kind, Pairs, Name) :-
    (   forall(member(Low-High, Pairs), semitones_on_(Piece, Low, High, 0))
    ->  Name = 'Parallel unisons'
    ;   Name = Kind
    ).

two_pairs_words_(Low-High, NextLow-NextHigh,
                 [parts(Low, High), ', ', name(Low), -, name(High), ' to ', name(NextLow), -,
                  name(NextHigh)]).

% The outer voices may go from the dominant to the tonic in contrary octaves to end a phrase.
closing_octaves_(Piece, contrary_octaves, Low-High, NextLow-NextHigh) :-
    \+ goes_on_to(Piece, NextHigh, _),
    fifths_between_(Piece, Low, NextLow, -1),
    note_voice(Piece, High, 1, _),
    in_lowest_part_(Piece, Low).

%!  goes_on_to(?Piece, ?Note, ?Next) is nondet.
%   True if Next follows Note in its voice with no rest or fermata between them.
goes_on_to(Piece, Note, Next) :-
    next_note(Piece, Note, Next),
    \+ fermata(Piece, Note),
    \+ rest_after(Piece, Note, _).

semitones_on_(Piece, From, To, Semitones) :-
    note(Piece, From, _, _, Start),
    note(Piece, To, _, _, End),
    Semitones is End - Start.

same_note_name_(Piece, One, Other) :-
    semitones_on_(Piece, One, Other, Semitones),
    Semitones mod 12 =:= 0.

parts_apart_(Piece, Upper, Lower, Count) :-
    note_voice(Piece, Upper, Above, _),
    note_voice(Piece, Lower, Below, _),
    Count is Below - Above.

in_lowest_part_(Piece, Note) :-
    note_voice(Piece, Note, Number, _),
    part_count_(Piece, Number).

% within_one_harmony_(+Piece, +Note): the root does not change where Note begins.
within_one_harmony_(Piece, Note) :-
    next_note(Piece, Previous, Note),
    note_chord(Piece, Note, Index),
    once(( sounding(Piece, Before, Previous), Before >= Index - 1 )),
    root_moves_(Piece, Before, Index, 1).

root_moves_(Piece, Index, Later, Interval) :-
    chord(Piece, Index, Chord),
    chord(Piece, Later, Next),
    chord_root(Chord, From),
    chord_root(Next, To),
    interval(From, To, Interval).

% A fault of position that goes on is told once in each bar.
first_in_bar_(Piece, Fault, Upper, Lower) :-
    together(Piece, Upper, Lower),
    badly_placed_(Fault, Piece, Upper, Lower),
    Last is max(Upper, Lower),
    note_position(Piece, Last, Bar, _),
    \+ ( note_or_the_one_before_(Piece, Upper, EarlierUpper),
         note_or_the_one_before_(Piece, Lower, EarlierLower),
         Earlier is max(EarlierUpper, EarlierLower),
         Earlier < Last,
         note_position(Piece, Earlier, Bar, _),
         together(Piece, EarlierUpper, EarlierLower),
         badly_placed_(Fault, Piece, EarlierUpper, EarlierLower)
       ).

note_or_the_one_before_(_, Note, Note).
note_or_the_one_before_(Piece, Note, Previous) :- next_note(Piece, Previous, Note).

badly_placed_(crossed, Piece, Upper, Lower) :-
    semitones_on_(Piece, Lower, Upper, Distance),
    Distance < 0,
    parts_apart_(Piece, Upper, Lower, Count),
    Count > 0.
badly_placed_(far_apart, Piece, Upper, Lower) :-
    semitones_on_(Piece, Lower, Upper, Distance),
    Distance > 12,
    parts_apart_(Piece, Upper, Lower, 1),
    % A passing or neighbour note may open the gap for a moment.
    forall(member(Note, [Upper, Lower]),
           ( note_chord(Piece, Note, Index), chord_has_note_(Piece, Index, Note) )),
    \+ in_lowest_part_(Piece, Lower).

sounding_as_it_begins_(Piece, Index, Note) :-
    chord_span(Piece, Index, From, _),
    sounding(Piece, Index, Note),
    note(Piece, Note, Onset, _, _),
    Onset < From + 0.001.

% A voice that runs through a note on its way elsewhere does not double it.
doubled_in_chord_(Piece, Index, Note, Other) :-
    sounding(Piece, Index, Note),
    together(Piece, Note, Other),
    Other > Note,
    same_note_name_(Piece, Note, Other),
    (   note_chord(Piece, Other, Index)
    ->  once(( sounding_as_it_begins_(Piece, Index, Other)
             ; note_position(Piece, Other, _, Beat),
               Beat =:= round(Beat)
             ))
    ).

% leaves_chord_(+Piece, +Index, +Note, -Path): Note lasts to the end of its chord, and its voice
% goes on through Path to a chord tone. It fails if the next chord keeps Note as a tone of its own.
leaves_chord_(Piece, Index, Note, Path) :-
    chord_span(Piece, Index, _, To),
    note(Piece, Note, Onset, Length, _),
    Onset + Length > To - 0.001,
    Later is Index + 1,
    chord(Piece, Later, _),
    \+ ( chord_has_note_(Piece, Later, Note),
         (   sounding(Piece, Later, Note)
         ;   next_note(Piece, Note, Next),
             semitones_on_(Piece, Note, Next, 0)
         )
       ),
    way_to_chord_tone_(Piece, Note, Path).

way_to_chord_tone_(Piece, Note, Path) :-
    goes_on_to(Piece, Note, Next),
    (   semitones_on_(Piece, Note, Next, 0)
    ->  way_to_chord_tone_(Piece, Next, Path)
    ;   note_chord(Piece, Next, Index),
        \+ chord_has_note_(Piece, Index, Next),
        way_to_chord_tone_(Piece, Next, Rest)
    ->  Path = [Next|Rest]
    ;   Path = [Next]
    ).

%!  chord_seventh(?Piece, ?Index, ?Note) is nondet.
%   True if Note sounds during chord number Index, and is its seventh.
chord_seventh(Piece, Index, Note) :-
    chord(Piece, Index, Chord),
    chord_tones(Chord, Tones),
    member(Seventh, [7, flat(7), flat(flat(7))]),
    memberchk(Seventh, Tones),
    note_over_root(Piece, Index, Note, Seventh).

% The harmony goes on, and another voice may take the seventh over.
seventh_is_free_(Piece, Index, Note, _) :-
    Later is Index + 1,
    (   root_moves_(Piece, Index, Later, 1)
    ;   chord_has_note_(Piece, Later, Note),
        member(Third, [3, flat(3), 6, flat(6)]),
        root_moves_(Piece, Index, Later, Third)
    ).
% From V43 to I6 the seventh rises in tenths with the bass.
seventh_is_free_(Piece, Index, Note, Goal) :-
    note_move(Piece, Note, Goal, step(up)),
    Later is Index + 1,
    root_moves_(Piece, Index, Later, 4),
    bass_tone_(Piece, Index, [5]),
    bass_tone_(Piece, Later, [3, flat(3)]).
% It is inflected, or is an augmented sixth in disguise.
seventh_is_free_(Piece, Index, Note, Goal) :-
    semitones_on_(Piece, Note, Goal, 1),
    Later is Index + 1,
    (   fifths_between_(Piece, Note, Goal, 7)
    ;   chord(Piece, Index, Chord),
        chord_category(Chord, 7),
        chord(Piece, Later, Next),
        chord_root(Chord, Root),
        chord_bass(Next, Bass),
        interval(Bass, Root, flat(2))
    ).
% A diminished seventh that keeps a common tone has no one seventh.
seventh_is_free_(Piece, Index, _, _) :-
    chord(Piece, Index, Chord),
    chord_category(Chord, dim7),
    Later is Index + 1,
    member(Interval, [1, flat(3), flat(5), 6]),
    root_moves_(Piece, Index, Later, Interval).

bass_tone_(Piece, Index, Tones) :-
    chord(Piece, Index, Chord),
    chord_root(Chord, Root),
    chord_bass(Chord, Bass),
    member(Tone, Tones),
    interval(Root, Bass, Tone).

%!  leading_note(?Piece, ?Index, ?Note) is nondet.
%   True if Note is a tone of chord number Index, and the leading note of the key or of the chord
%   that an applied dominant leads to.
leading_note(Piece, Index, Note) :-
    sounding(Piece, Index, Note),
    note_name(Piece, Note, Name),
    chord_has_note_(Piece, Index, Note),
    key_of_exercise_(Piece, Index, Key),
    (   Key = key(Tonic, _),
        interval(Tonic, Name, 7),
        % As the fifth of V/vi, say, it leads nowhere.
        (   leads_in_its_chord_(Piece, Index, Note)
        ;   \+ ( leads_in_its_chord_(Piece, Index, Other), foreign_to_key_(Piece, Key, Other) )
        )
    ->  true
    ;   leads_in_its_chord_(Piece, Index, Note),
        Later is Index + 1,
        chord(Piece, Later, Next),
        chord_root(Next, Goal),
        interval(Name, Goal, flat(2)),
        once(( sounding(Piece, Index, Sign),
               chord_has_note_(Piece, Index, Sign),
               foreign_to_key_(Piece, Key, Sign),
               % In minor, the seventh step is natural in VII and III with no change of key.
               \+ ( Key = key(Home, minor),
                    note_name(Piece, Sign, Subtonic),
                    interval(Home, Subtonic, flat(7)),
                    \+ chord_seventh(Piece, Index, _)
                  )
             ))
    ).

leads_in_its_chord_(Piece, Index, Note) :-
    chord(Piece, Index, Chord),
    chord_category(Chord, Category),
    memberchk(Category-Tone, [maj-3, 7-3, dim-1, dim7-1, hdim7-1]),
    note_over_root(Piece, Index, Note, Tone).

% The home key holds until a passage shows by an accidental that it is in another.
key_of_exercise_(Piece, Index, Key) :-
    chord(Piece, Index, Chord),
    chord_home_(Chord, Home),
    chord_local_(Chord, Local),
    (   Local \== Home,
        member(Way, [-1, 1]),
        run_in_key_(Piece, Local, Way, Index, Other),
        sounding(Piece, Other, Note),
        foreign_to_key_(Piece, Home, Note)
    ->  Key = Local
    ;   Key = Home
    ).

run_in_key_(Piece, Key, Way, Index, Other) :-
    chord(Piece, Index, Chord),
    chord_local_(Chord, Key),
    (   Other = Index
    ;   Next is Index + Way,
        run_in_key_(Piece, Key, Way, Next, Other)
    ).

foreign_to_key_(Piece, key(Tonic, Mode), Note) :-
    note_name(Piece, Note, Name),
    (   Mode == minor
    ->  Scale = [1, 2, flat(3), 4, 5, flat(6), 7]
    ;   Scale = [1, 2, 3, 4, 5, 6, 7]
    ),
    \+ ( member(Degree, Scale), interval(Tonic, Name, Degree) ).

% The leading note is bound where a dominant goes to its tonic, or deceptively to the submediant.
leading_note_strays_(Piece, Index, Note, Goal) :-
    leads_in_its_chord_(Piece, Index, Note),
    leaves_chord_(Piece, Index, Note, Path),
    \+ ( member(Next, Path), semitones_on_(Piece, Note, Next, 1) ),
    Later is Index + 1,
    once(( member(Root, [flat(2), flat(7), 6]), root_above_note_(Piece, Note, Later, Root) )),
    leading_note(Piece, Index, Note),
    last(Path, Goal),
    % In a chain of sevenths it slips down to the next.
    \+ ( semitones_on_(Piece, Note, Goal, -1), chord_seventh(Piece, _, Goal) ).

root_above_note_(Piece, Note, Index, Interval) :-
    note_name(Piece, Note, Name),
    chord(Piece, Index, Chord),
    chord_root(Chord, Root),
    interval(Name, Root, Interval).

% 8-7-6, as in the bass of I V6 vi. The top voice may not.
descends_the_scale_(Piece, Index, Note, Goal) :-
    \+ note_voice(Piece, Note, 1, _),
    semitones_on_(Piece, Note, Goal, -2),
    Later is Index + 1,
    \+ root_above_note_(Piece, Note, Later, flat(2)),
    next_note(Piece, Previous, Note),
    semitones_on_(Piece, Previous, Note, -1).

% An inner voice may fall to the fifth of the tonic, rise to its third, or step down to vi.
fills_out_the_chord_(Piece, Index, Note, Goal) :-
    \+ note_voice(Piece, Note, 1, _),
    \+ in_lowest_part_(Piece, Note),
    semitones_on_(Piece, Note, Goal, Move),
    Later is Index + 1,
    (   root_above_note_(Piece, Note, Later, flat(2))
    ->  memberchk(Move, [-4, 4, 5])
    ;   Move =:= -2
    ).
