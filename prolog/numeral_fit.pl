% Whether a numeral fits the notes over it. Any reading that the notes bear out is accepted, so a
% pivot may be named in either key, and V7/V is as good as V7 in the key of the dominant.

%!  textbook_misfit(+Piece, ?Rule, ?Index, -Words) is nondet.
%   True if chord number Index does not fit the notes, for the reason that Rule names and Words of
%   finding_text/3 give. The chords of Piece are those that the numerals name, each in its key.
textbook_misfit(Piece, Rule, Index, Words) :-
    chord(Piece, Index, Chord),
    chord_root(Chord, _),
    notes_under_(Piece, Index, Under),
    (   numeral_flaw_(Under, Chord, Found, Words)
    ->  \+ ( second_reading(Chord, Other), \+ numeral_flaw_(Under, Other, _, _) ),
        Rule = Found
    ).
textbook_misfit(Piece, wrong_key, Index, Words) :-
    chord(Piece, Index, Chord),
    chord_local_(Chord, Key),
    Before is Index - 1,
    \+ run_in_key_(Piece, Key, -1, Before, _),
    findall(Other, run_in_key_(Piece, Key, 1, Index, Other), Run),
    Run = [_, _, _|_],
    \+ ( member(Other, Run), annotation(Piece, Other, key_is_heard, _) ),
    findall(Name,
            ( member(Other, Run), sounding(Piece, Other, Note), note_name(Piece, Note, Name) ),
            Names),
    Key = key(Tonic, Mode),
    once(( tells_key_(Mode, Own, Foreign),
           \+ ( member(Name, Names), interval(Tonic, Name, Own) ),
           member(Found, Names),
           interval(Tonic, Found, Foreign)
         )),
    note_above_(Tonic, Own, Wanted),
    Words = ['the passage has ', spelled([Found]), ' and never ', spelled([Wanted]),
             ', so it is not in that key'].

% tells_key_(?Mode, ?Own, ?Foreign): a passage with the step Foreign and never Own is not in Mode.
tells_key_(major, 3, flat(3)).
tells_key_(minor, flat(3), 3).
tells_key_(major, 7, flat(7)).
tells_key_(_, 4, sharp(4)).

%!  second_reading(+Chord, -Other) is nondet.
%   True if the numeral of Chord is also written for the notes of Other. V64 is the cadential
%   six-four, and a dominant seventh or ninth may lack its root.
second_reading(chord(Root, [1, 3, 5], Bass, Home, Local, At),
               chord(Tonic, [1, Third, 5], Root, Home, Local, At)) :-
    interval(Root, Bass, 5),
    Local = key(Key, _),
    \+ interval(Key, Root, 1),
    \+ interval(Key, Root, 4),
    note_above_(Root, 4, Tonic),
    member(Third, [3, flat(3)]).
second_reading(chord(Root, [1, 3, 5, flat(7)|Ninth], Bass, Home, Local, At),
               chord(Leading, [1, flat(3), flat(5)|Seventh], Bass, Home, Local, At)) :-
    Bass \== Root,
    member(Ninth-Seventh, [[]-[], [9]-[flat(7)], [flat(9)]-[flat(flat(7))]]),
    note_above_(Root, 3, Leading).

note_above_(Root, Interval, Name) :-
    note_fifths(Root, From),
    degree_fifths(Interval, Span),
    Fifths is From + Span,
    name_at_fifths_(Fifths, Name).

name_at_fifths_(Fifths, Name) :-
    (   Fifths < -1
    ->  Natural is Fifths + 7,
        name_at_fifths_(Natural, Plain),
        Name = flat(Plain)
    ;   Fifths > 5
    ->  Natural is Fifths - 7,
        name_at_fifths_(Natural, Plain),
        Name = sharp(Plain)
    ;   Place is Fifths + 1,
        nth0(Place, [f, c, g, d, a, e, b], Name)
    ).

% notes_under_(+Piece, +Index, -Under): Under is under(Piece, Index, Heard), where Heard has a term
% heard(From, Pitch, To, Name, Note) for each note, in order, with the times cut to the chord's.
notes_under_(Piece, Index, under(Piece, Index, Heard)) :-
    chord_span(Piece, Index, Start, End),
    findall(heard(From, Pitch, To, Name, Note),
            ( sounding(Piece, Index, Note),
              note(Piece, Note, Onset, Length, Pitch),
              note_name(Piece, Note, Name),
              From is float(max(Start, Onset)),
              To is float(min(End, Onset + Length)),
              To - From > 0.001
            ),
            Notes),
    msort(Notes, Heard),
    Heard \== [].

% numeral_flaw_(+Under, +Chord, -Rule, -Words): the first answer is the reason that is told.
numeral_flaw_(Under, Chord, wrong_quality, Words) :-
    tone_sounds_(Under, Chord, 1),
    chord_tones(Chord, Tones),
    chord_root(Chord, Root),
    member(Tone, Tones),
    \+ tone_sounds_(Under, Chord, Tone),
    note_above_(Root, Tone, Wanted),
    step_above_(Root, Wanted, Step),
    memberchk(Step-Called, [3-third, 5-fifth, 7-seventh]),
    foreign_name_(Under, Chord, Found),
    step_above_(Root, Found, Step),
    share_of_time_(Under, Found, Share),
    Share >= 0.25,
    \+ ( lasting_foreign_name_(Under, Chord, Other),
         step_above_(Root, Other, Foreign),
         Foreign mod 2 =:= 0
       ),
    Words = ['its ', Called, ' is ', spelled([Wanted]), ', but the notes have ', spelled([Found])].
numeral_flaw_(Under, Chord, Rule, Words) :-
    findall(Name, lasting_foreign_name_(Under, Chord, Name), Lasting),
    Lasting \== [],
    chord_root(Chord, Root),
    findall(Name, ( heard_name_(Under, Name), in_named_chord_(Chord, Name) ), Own),
    append(Lasting, Own, Names),
    (   Lasting = [Seventh],
        step_above_(Root, Seventh, 7),
        tone_sounds_(Under, Chord, 1),
        stacked_on_(Root, Names)
    ->  Rule = missing_seventh,
        Words = ['it leaves out the seventh, ', spelled(Lasting)]
    ;   member(Other, Names),
        stacked_on_(Other, Names)
    ->  Rule = wrong_root,
        other_notes_words_(Under, Chord, Words)
    ).
numeral_flaw_(Under, Chord, wrong_root, Words) :-
    once(( lacks_its_root_(Under, Chord) ; has_too_many_other_notes_(Under, Chord) )),
    other_notes_words_(Under, Chord, Words).
numeral_flaw_(Under, Chord, extra_seventh, Words) :-
    chord_tones(Chord, Tones),
    member(Seventh, [7, flat(7), flat(flat(7))]),
    memberchk(Seventh, Tones),
    \+ tone_sounds_(Under, Chord, Seventh),
    \+ implied_by_neighbour_(Under, Chord, Seventh),
    chord_root(Chord, Root),
    note_above_(Root, Seventh, Wanted),
    Words = ['its seventh, ', spelled([Wanted]), ', does not sound'].
numeral_flaw_(Under, Chord, wrong_inversion, Words) :-
    chord_bass(Chord, Wanted),
    \+ ( heard_bass_(Under, Chord, Name), interval(Wanted, Name, 1) ),
    \+ ( foreign_name_(Under, Chord, Name), pedal_under_(Under, Name) ),
    once(heard_bass_(Under, Chord, Found)),
    Words = ['it has ', spelled([Wanted]), ' in the bass, but the bass is ', spelled([Found])].

other_notes_words_(Under, Chord, Words) :-
    chord_root(Chord, Root),
    chord_tones(Chord, Tones),
    maplist(note_above_(Root), Tones, Own),
    findall(Name, heard_name_(Under, Name), Names),
    Words = ['it has ', spelled(Own), ', but the notes are ', spelled(Names)].

heard_name_(under(_, _, Heard), Name) :-
    findall(Each, member(heard(_, _, _, Each, _), Heard), All),
    list_to_set(All, Names),
    member(Name, Names).

foreign_name_(Under, Chord, Name) :-
    heard_name_(Under, Name),
    \+ in_named_chord_(Chord, Name).

in_named_chord_(Chord, Name) :-
    chord_root(Chord, Root),
    chord_tones(Chord, Tones),
    member(Tone, Tones),
    interval(Root, Name, Tone),
    !.

tone_sounds_(under(_, _, Heard), Chord, Tone) :-
    chord_root(Chord, Root),
    member(heard(_, _, _, Name, _), Heard),
    interval(Root, Name, Tone),
    !.

step_above_(Root, Name, Step) :-
    note_fifths(Root, Low),
    note_fifths(Name, High),
    Step is 4 * (High - Low) mod 7 + 1.

% stacked_on_(+Root, +Names): they are a triad or a seventh chord, perhaps without its fifth.
stacked_on_(Root, Names) :-
    maplist(step_above_(Root), Names, All),
    msort(All, Steps),
    memberchk(Steps, [[1, 3], [1, 3, 5], [1, 3, 7], [1, 3, 5, 7]]).

% A passing note, a suspension or an appoggiatura gives way before the chord is over.
lasting_foreign_name_(Under, Chord, Name) :-
    foreign_name_(Under, Chord, Name),
    share_of_time_(Under, Name, Share),
    Share > 0.8,
    \+ ( pedal_under_(Under, Name), tone_sounds_(Under, Chord, 1) ).

share_of_time_(under(_, _, Heard), Name, Share) :-
    time_sounding_(Heard, Name, -1, 0, Own),
    time_sounding_(Heard, _, -1, 0, All),
    Share is Own / All.

time_sounding_([], _, _, Time, Time).
time_sounding_([heard(From, _, To, Own, _)|Heard], Name, Reached, SoFar, Time) :-
    (   \+ Own \= Name,
        To > Reached
    ->  More is SoFar + To - max(From, Reached),
        time_sounding_(Heard, Name, To, More, Time)
    ;   time_sounding_(Heard, Name, Reached, SoFar, Time)
    ).

% A pedal is the lowest note of this chord and of those on both sides.
pedal_under_(under(Piece, Index, _), Name) :-
    pitch_class(Name, Class),
    forall(member(Offset, [0, -1, 1]), lowest_class_(Piece, Index, Offset, Class)).

lowest_class_(Piece, Index, Offset, Class) :-
    Other is Index + Offset,
    lowest_pitch_(Piece, Other, Pitch),
    Class =:= Pitch mod 12.

lacks_its_root_(Under, Chord) :-
    \+ tone_sounds_(Under, Chord, 1),
    \+ implied_by_neighbour_(Under, Chord, 1),
    (   foreign_name_(Under, Chord, _)
    ;   is_full_(Under)
    ).

% One or two voices cannot sound a whole chord at once, so a tone may come just before or after.
implied_by_neighbour_(Under, Chord, Tone) :-
    \+ is_full_(Under),
    Under = under(Piece, Index, _),
    member(Offset, [-1, 1]),
    Other is Index + Offset,
    notes_under_(Piece, Other, Beside),
    tone_sounds_(Beside, Chord, Tone).

is_full_(under(_, _, Heard)) :-
    member(heard(Time, _, _, _, _), Heard),
    findall(x, ( member(heard(From, _, To, _, _), Heard), From =< Time, Time < To ), [_, _, _|_]),
    !.

% Notes that are no kind of non-chord note count for more if the chord is not all there.
has_too_many_other_notes_(Under, Chord) :-
    Under = under(Piece, Index, Heard),
    exclude(is_heard_in_(Chord), Heard, Others),
    exclude(is_pedal_note_(Under), Others, Foreign),
    Foreign \== [],
    chord_tones(Chord, Tones),
    (   forall(member(Tone, Tones), tone_sounds_(Under, Chord, Tone))
    ->  Most = 0.3
    ;   Most = 0.18
    ),
    summed_lengths_(Heard, All),
    summed_lengths_(Foreign, Outside),
    Outside > Most * All,
    (   Outside > 0.55 * All
    ->  true
    ;   include(is_unexplained_(Piece, Index), Foreign, Unexplained),
        summed_lengths_(Unexplained, Stray),
        Stray > Most * All
    ).

is_heard_in_(Chord, heard(_, _, _, Name, _)) :- in_named_chord_(Chord, Name).

% For these shares, it is enough that the bass stays on one side.
is_pedal_note_(under(Piece, Index, _), heard(_, Pitch, _, _, _)) :-
    Class is Pitch mod 12,
    lowest_class_(Piece, Index, 0, Class),
    member(Side, [-1, 1]),
    lowest_class_(Piece, Index, Side, Class).

is_unexplained_(Piece, Index, heard(_, _, _, _, Note)) :- note_role(Piece, Index, Note, other).

summed_lengths_(Heard, Sum) :-
    findall(Length, ( member(heard(From, _, To, _, _), Heard), Length is To - From ), Lengths),
    sum_list(Lengths, Sum).

% heard_bass_(+Under, +Chord, -Name): the bass may be taken to be the first chord tone that is the
% lowest note, the lowest of all, or one that is lowest for half of the time.
heard_bass_(under(_, _, Heard), Chord, Name) :-
    include(is_lowest_(Heard), Heard, Line),
    include(is_heard_in_(Chord), Line, Tones),
    (   Tones = [heard(_, _, _, Name, _)|_]
    ;   findall(Pitch-Own, member(heard(_, Pitch, _, Own, _), Tones), Pitches),
        msort(Pitches, [_-Name|_])
    ;   heard_name_(under(_, _, Line), Name),
        share_of_time_(under(_, _, Line), Name, Share),
        Share > 0.5
    ;   % Over a bass that is no chord tone, any inversion may be meant.
        Tones == [],
        chord_bass(Chord, Name)
    ).
% In an accompaniment, the bass is struck once and is heard on through the chords after it.
heard_bass_(under(Piece, Index, Heard), _, Name) :-
    Before is Index - 1,
    lowest_pitch_(Piece, Before, Low),
    \+ ( member(heard(_, Pitch, _, _, _), Heard), Pitch =< Low + 7 ),
    sounding(Piece, Before, Note),
    note(Piece, Note, _, _, Low),
    \+ ( goes_on_to(Piece, Note, Next), note_chord(Piece, Next, Index) ),
    note_name(Piece, Note, Name).

is_lowest_(Heard, heard(Time, Pitch, _, _, _)) :-
    \+ ( member(heard(From, Lower, To, _, _), Heard), Lower < Pitch, From =< Time, Time < To ).
