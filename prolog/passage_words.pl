% Tests of passages in plain English. A program may define any of these for itself.

%!  tests_words(+Tests, +Each, -Text) is det.
%   True if Text says a list of Tests about a passage of the kind Each. A test is has(Place, Word)
%   or at_least(Measure, Least), and \+ negates it. Those about one chord are said together.
tests_words(Tests, Each, Text) :-
    findall(Order/Subject-Said,
            ( member(Test, Tests),
              test_said_(Test, Each, Order, Subject, Said)
            ),
            Parts),
    keysort(Parts, Sorted),
    group_pairs_by_key(Sorted, Groups),
    findall(Clause,
            ( member(_/Subject-Saids, Groups),
              listed_(Saids, Predicate),
              atomic_list_concat([Subject, ' ', Predicate], Clause)
            ),
            Clauses),
    atomic_list_concat(Clauses, '; ', Text).

listed_([Only], Only).
listed_([First, Second|Rest], Text) :-
    once(append(Front, [Last], [First, Second|Rest])),
    atomic_list_concat(Front, ', ', Start),
    atomic_list_concat([Start, ' and ', Last], Text).

test_said_(Test, Each, Order, Subject, Said) :-
    (   Test = (\+ Plain)
    ->  Said = No
    ;   Plain = Test,
        Said = Yes
    ),
    (   Plain = has(Place, any),
        edge_words_(Place, Verb)
    ->  Order-Subject = -1-it,
        atomic_list_concat(['does not ', Verb, ' the piece'], Yes),
        atomic_list_concat([Verb, 's the piece'], No)
    ;   Plain = has(Place, Word)
    ->  once(place_said_(Place, Each, Holds, Order, Subject)),
        word_phrases_(Word, Yes0, No0),
        (   Place == inside
        ->  ( Plain == Test -> Holds = true ; Holds = false ),
            Yes-No = Yes0-Yes0
        ;   Yes-No = Yes0-No0
        )
    ;   Plain = at_least(Measure, Least),
        Order-Subject = -1-it,
        measure_phrases_(Measure, Least, Yes, No)
    ),
    (   Place == inside
    ->  inside_subject_(Holds, Subject)
    ;   true
    ).

edge_words_(before(1), open).
edge_words_(after(1), end).

place_said_(first,     chord, _, 0, 'the chord').
place_said_(first,     _,     _, 0, 'its first chord').
place_said_(inside,    _,     _, 1, _).
place_said_(last,      _,     _, 2, 'its last chord').
place_said_(before(1), _,     _, 3, 'the chord before').
place_said_(after(1),  _,     _, 20, 'the next chord').
place_said_(before(Count), _, _, Order, Subject) :-
    Order is 2 + Count,
    ordinal_(Count, Ordinal),
    atomic_list_concat(['the ', Ordinal, ' chord before'], Subject).
place_said_(after(Count), _, _, Order, Subject) :-
    Order is 19 + Count,
    ordinal_(Count, Ordinal),
    atomic_list_concat(['the ', Ordinal, ' chord after'], Subject).

inside_subject_(true, 'some chord in it').
inside_subject_(false, 'no chord in it').

ordinal_(Count, Ordinal) :-
    (   nth1(Count, [first, second, third, fourth], Known)
    ->  Ordinal = Known
    ;   atom_concat(Count, th, Ordinal)
    ).

% word_phrases_(+Word, -Yes, -No): what a chord does if it passes Word, and if it does not.
word_phrases_(Word, Yes, No) :-
    (   (   Word = amount_at_least(Name, Least),
            amount_words_(Name, Least, More, Less)
        ;   Word = form_at_least(Name, Least),
            form_words_(Name, Least, More, Less)
        )
    ->  atomic_list_concat(More, Yes),
        atomic_list_concat(Less, No)
    ;   (   word_words_(Word, Verb, Parts)
        ->  true
        ;   Verb = matches,
            term_to_atom(Word, Written),
            Parts = [Written]
        ),
        negated_(Verb, Negated),
        atomic_list_concat([Verb, ' '|Parts], Yes),
        atomic_list_concat([Negated, ' '|Parts], No)
    ).

negated_(is, 'is not').
negated_(has, 'does not have').
negated_(begins, 'does not begin').
negated_(ends, 'does not end').
negated_(keeps, 'does not keep').
negated_(comes, 'does not come').
negated_(matches, 'does not match').

word_words_(any, is, ['in the piece']).
word_words_(tonic, is, ['the tonic']).
word_words_(local_degree(Degree), is, ['on ', Place]) :- degree_words_(Degree, Place).
word_words_(root_position(Degree), is, ['in root position on ', Place]) :-
    degree_words_(Degree, Place).
word_words_(local_triad(Degree, Triad), is, [Numeral, ' (seventh or not)']) :-
    chord_said_(local_triad(Degree, Triad), _, Numeral, _).
word_words_(local_degree(Degree, Category), is, [Plain, Numeral]) :-
    chord_said_(local_degree(Degree, Category), _, Numeral, _),
    (   category_triad(Category, Category)
    ->  Plain = 'a plain '
    ;   Plain = ''
    ).
word_words_(inverted(Degree, Category, Inversion), is, [Numeral]) :-
    chord_said_(inverted(Degree, Category, Inversion), _, Numeral, _).
word_words_(( Step, Next ), is, [From, ' going to ', To]) :-
    chord_said_(Step, _, From, _),
    chord_said_(Next, _, To, _).
word_words_(category(none), is, [silence]).
word_words_(category(Category), is, [Article, ' ', Kind]) :-
    category_words_(Category, Article, Kind).
word_words_(triad(Triad), is, [Kind]) :- triad_words_(Triad, Kind).
word_words_(inversion(0), is, ['in root position']).
word_words_(inversion(Number), is, [Position]) :-
    inversion_words_(Number, Spaced),
    atom_concat(' ', Position, Spaced).
word_words_(root_interval(1), keeps, ['its root into the next chord']).
word_words_(bass_interval(1), keeps, ['its bass into the next chord']).
word_words_(root_interval(Interval), is, ['left by a root ', Way]) :- way_said_(Interval, Way).
word_words_(bass_interval(Interval), is, ['left by a bass ', Way]) :- way_said_(Interval, Way).
word_words_(region(1, Mode), is, ['in a ', Mode, ' key on the home tonic']).
word_words_(region(Degree, Mode), is, ['in the ', Mode, ' key on ', Place]) :-
    degree_words_(Degree, Place).
word_words_(key_ends, is, ['the last of its key']).
word_words_(closes, is, ['a dominant that resolves with the root in the melody']).
word_words_(closes_within(Count), is, ['followed by a close within ', Count, ' chords']).
word_words_(resolves, is, ['a dominant that resolves in root position']).
word_words_(predominant, is, ['a predominant or a cadential six-four']).
word_words_(top_note(From, Degree), Verb, [With, Note, ' on top']) :-
    line_words_(first, From, Degree, _, Verb, [With, Note|_]).
word_words_(returns, comes, ['back after one other']).
word_words_(downbeat, begins, ['on a downbeat']).
word_words_(offbeat, begins, ['between beats']).
word_words_(section_end, ends, ['a section or the piece']).
word_words_(under_fermata, has, ['a fermata']).
word_words_(slowing, comes, ['with half the motion or less']).
word_words_(quickening, comes, ['with twice the motion or more']).
word_words_(melody(Which, From, Degree), Verb, Parts) :-
    line_words_(Which, From, Degree, melody, Verb, Parts).
word_words_(real_bass(Which, From, Degree), Verb, Parts) :-
    line_words_(Which, From, Degree, bass, Verb, Parts).
word_words_(melody_move(Move), is, ['left ', How, ' in the melody']) :- move_words_(Move, How).
word_words_(real_bass_move(Move), is, ['left ', How, ' in the bass']) :- move_words_(Move, How).
word_words_(outer_motion(none), is, ['left with both outer voices still']).
word_words_(outer_motion(Motion), is, ['left with the outer voices in ', Motion, ' motion']).
word_words_(melody_goal(Degree), has, [Note, ' as its longest melody note']) :-
    line_words_(any, root, Degree, melody, _, [_, Note|_]).
word_words_(form(group_bar, Bar), begins, ['in the ', Ordinal, ' bar of a group of four']) :-
    ordinal_(Bar, Ordinal).
word_words_(form(entered, Above), has, ['a bass that comes from ', Place]) :-
    bass_said_(Above, Place).
word_words_(form(approach, Above), has, ['a bass line that was ', Place, ' two notes earlier']) :-
    bass_said_(Above, Place).
word_words_(Idiom, begins, [Name]) :- idiom_words(Idiom, Name, _).
word_words_(Step, is, [Text]) :- step_notation(Step, Text).

way_said_(Interval, Way) :-
    interval_words_(Interval, _, Verb),
    atom_concat('that ', Verb, Way).

line_words_(Which, From, Degree, Line, Verb, [With, Note, ' in the ', Line]) :-
    memberchk(Which-Verb-With, [any-has-'', first-begins-'with ', last-ends-'with ']),
    accidental_sign_(Degree, Sign, Step),
    (   From \== root
    ->  atomic_list_concat([Sign, Step], Note)
    ;   memberchk(Degree-Known, [1-'its root', 5-'its fifth', 3-'its major third',
                                 flat(3)-'its minor third', flat(7)-'its minor seventh'])
    ->  Note = Known
    ;   atomic_list_concat(['its ', Sign, Step], Note)
    ).

move_words_(repeat, 'on the same note').
move_words_(step(Way), How) :- atom_concat('by a step ', Way, How).
move_words_(leap(Way), How) :- atom_concat('by a leap ', Way, How).

amount_words_(bars, Least, ['lasts ', Bars, ' or more'], ['lasts less than ', Bars]) :-
    quantity_(Least, bar, Bars).
amount_words_(weight, Least, ['begins on ', Place], ['does not begin on ', Place]) :-
    (   Least >= 1
    ->  Place = 'a downbeat'
    ;   Least >= 0.5
    ->  Place = 'a main beat'
    ;   Parts is round(1 / Least),
        atomic_list_concat(['one of the ', Parts, ' or so strongest places of its bar'], Place)
    ).
amount_words_(Name, Least, [Start, Beats, ' or more'], [Start, 'less than ', Beats]) :-
    memberchk(Name-Start,
              [ melody_length-'begins with a melody note of ',
                bass_length-'begins with a bass note of ',
                melody_rest-'has a rest in the melody of ',
                bass_rest-'has a rest in the bass of ',
                pause-'has a silence of '
              ]),
    quantity_(Least, beat, Beats).
amount_words_(Name, Least, [Start, Line, ' that ', Yes], [Start, Line, ' that ', No]) :-
    Start = 'is left by a ',
    memberchk(Name-Line, [melody_step-melody, bass_step-bass]),
    (   Least > 0
    ->  semitones_words_(rises, Least, Yes, No)
    ;   Fall is 1 - Least,
        semitones_words_(falls, Fall, No, Yes)
    ).
amount_words_(Name, Least, [Start, 'at least ', Times], [Start, 'less than ', Times]) :-
    memberchk(Name-Start,
              [ stay-'lasts ',
                melody_wait-'stays on its first melody note ',
                bass_wait-'stays on its first bass note '
              ]),
    (   memberchk(Least-Known, [0.5-'half ', 1-'', 2-'twice '])
    ->  atom_concat(Known, 'the usual time', Times)
    ;   atom_concat(Least, ' times the usual time', Times)
    ).
amount_words_(onsets, Least, [Start, Least, ' or more', End], [Start, 'under ', Least, End]) :-
    Start-End = 'opens a bar\'s length in which the voices together have '-' onsets'.
amount_words_(motion, Least, [Start, 'at least ', Percent, End], [Start, 'under ', Percent, End]) :-
    Start-End = 'goes on with '-'% of the motion before it',
    Percent is round(100 * Least).

bass_said_(Above, Place) :-
    nth0(Above,
         [ 'on the same note', 'a semitone above', 'a tone above', 'a minor third above',
           'a major third above', 'a fourth above', 'a tritone away', 'a fifth above',
           'a major third below', 'a minor third below', 'a tone below', 'a semitone below'
         ],
         Place).

% form_words_(+Name, +Least, -Yes, -No): the quantities of form//2.
form_words_(group_ends, 1, ['reaches a bar line'], ['ends within its bar']) :- !.
form_words_(group_ends, Least, ['ends a group of ', Least, ' bars'],
            ['ends no group of ', Least, ' bars']).
form_words_(Name, Least, Yes, No) :-
    form_bars_(Name, Bars, Yes, No),
    quantity_(Least, bar, Bars).
form_words_(Name, Least, Yes, No) :- form_count_(Name, Least, Yes, No).
form_words_(Name, Least, [Yes, Times, End], [No, Times, End]) :-
    form_ratio_(Name, Yes, No, End),
    (   memberchk(Least-Known, [1-'', 2-'twice '])
    ->  Times = Known
    ;   atom_concat(Least, ' times ', Times)
    ).
form_words_(Name, Least, [Start, Yes, End], [Start, No, End]) :-
    memberchk(Name-Start-End,
              [ melody_low-'begins with a melody note that is '-' the lowest of the last two bars',
                bass_depth-'has a bass that is '-' the lowest of the next bar'
              ]),
    (   Least > 1
    ->  atomic_list_concat([Least, ' semitones or more below'], Yes),
        atomic_list_concat(['not ', Least, ' semitones below'], No)
    ;   Least =:= 1
    ->  Yes-No = below-'not below'
    ;   Least =:= 0
    ->  Yes-No = 'not above'-above
    ;   Above is -Least,
        atomic_list_concat(['at most ', Above, ' semitones above'], Yes),
        atomic_list_concat(['more than ', Above, ' semitones above'], No)
    ).

form_bars_(left, B, ['begins more than ', B, ' before the end of its section'],
           ['begins within ', B, ' of the end of its section']).
form_bars_(unheard, B, ['has not been heard for ', B], ['was heard less than ', B, ' ago']).
form_bars_(gone, B, ['does not come back for ', B], ['comes back in less than ', B]).
form_bars_(echoes, B, ['has not been reached in this way for ', B],
           ['was reached in the same way less than ', B, ' ago']).
form_bars_(echoed, B, ['is not reached in this way again for ', B],
           ['is reached in the same way again in less than ', B]).
form_bars_(bass_stood, B, ['has a bass that has been dwelt on for ', B],
           ['has a bass that has not been dwelt on for ', B]).
form_bars_(bass_stays, B, ['has a bass that is dwelt on for ', B],
           ['has a bass that is left in less than ', B]).
form_bars_(key_stood, B, ['has been in its key for ', B], ['is less than ', B, ' into its key']).
form_bars_(key_stays, B, ['stays in its key for ', B], ['leaves its key in less than ', B]).
form_bars_(approach_bars, B, ['follows a bass note of ', B, ' or more'],
           ['follows a bass note of less than ', B]).
form_bars_(breath, B, ['has a melody that stops for ', B],
           ['has no stop of ', B, ' in the melody']).

form_count_(roots_before, N, ['comes after ', N, ' or more roots in two bars'],
            ['comes after fewer than ', N, ' roots in two bars']).
form_count_(roots_after, N, ['opens two bars with ', N, ' or more roots'],
            ['opens two bars with fewer than ', N, ' roots']).
form_count_(opening_returns, N, ['is followed by the ', N, ' opening chords again'],
            ['is not followed by the ', N, ' opening chords again']).
form_count_(repeat_begins, N, ['is followed by the start of a repeated run of ', N, ' chords'],
            ['is not followed by the start of a repeated run of ', N, ' chords']).
form_count_(repeat_ends, N, ['ends a repeated run of ', N, ' chords'],
            ['ends no repeated run of ', N, ' chords']).
form_count_(approach_chords, N, ['follows ', N, ' or more chords over one bass note'],
            ['does not follow ', N, ' chords over one bass note']).
form_count_(together, N, ['is struck with ', N, ' or more notes'],
            ['is struck with fewer than ', N, ' notes']).
form_count_(bass_octave, _, ['has an octave leap in the bass'], ['has no octave leap in the bass']).
form_count_(melody_fall, 1, ['is reached by a melody that has come down'],
            ['is reached by a melody that has not come down']) :- !.
form_count_(melody_fall, N, ['is reached by a melody that has come down ', N, ' semitones or more'],
            ['is reached by a melody that has come down less than ', N, ' semitones']).
form_count_(melody_leap, 1, ['has a melody that moves on from its longest note'],
            ['has a melody that repeats its longest note']) :- !.
form_count_(melody_leap, N, ['has a melody that goes on by ', N, ' semitones or more'],
            ['has a melody that does not go on by ', N, ' semitones or more']).

form_ratio_(outlasts_last, 'lasts at least ', 'does not last ', 'as long as the one before').
form_ratio_(outlasts_next, 'lasts at least ', 'does not last ', 'as long as the next').
form_ratio_(thinning, 'comes after a bar with at least ', 'does not come after a bar with ',
            'as many notes as its own').
form_ratio_(lull, 'has all the voices wait at least ', 'does not have all the voices wait ',
            'the usual time').
form_ratio_(breath_peak, 'has a melody note that waits at least ', 'has no melody note that waits ',
            'as long as any near it').
form_ratio_(breath_times, 'has a melody that waits at least ', 'has no melody note that waits ',
            'the usual time').

semitones_words_(Verb, Count, Yes, No) :-
    memberchk(Verb-Bare, [rises-rise, falls-fall]),
    (   Count =:= 1
    ->  Yes = Verb,
        atom_concat('does not ', Bare, No)
    ;   atomic_list_concat([Verb, ' ', Count, ' semitones or more'], Yes),
        atomic_list_concat(['does not ', Bare, ' ', Count, ' semitones or more'], No)
    ).

quantity_(Number, Unit, Text) :-
    (   Number =:= 1
    ->  atom_concat('a ', Unit, Text)
    ;   Number =:= 0.5
    ->  atom_concat('half a ', Unit, Text)
    ;   Number =:= round(Number)
    ->  Whole is round(Number),
        atomic_list_concat([Whole, ' ', Unit, s], Text)
    ;   Rounded is round(100 * Number) / 100.0,
        atomic_list_concat([Rounded, ' ', Unit, s], Text)
    ).

measure_phrases_(Measure, Least, Yes, No) :-
    measure_ends_(Measure, Verb, Unit),
    atomic_list_concat([Verb, ' at least ', Least, Unit], Yes),
    atomic_list_concat([Verb, ' less than ', Least, Unit], No).

measure_ends_(Measure, Verb, Unit) :-
    (   measure_words_(Measure, Verb, Unit)
    ->  true
    ;   term_to_atom(Measure, Name),
        atomic_list_concat(['has a ', Name, ' of'], Verb),
        Unit = ''
    ).

measure_words_(piece_bars,    spans,   ' bars').
measure_words_(piece_changes, has,     ' changes').
measure_words_(piece_chords,  has,     ' different chords').
measure_words_(piece_pace,    has,     ' changes a bar').
measure_words_(piece_keys,    'is in', ' keys').
measure_words_(piece_share(Kind), has, Unit) :-
    memberchk(Kind-Chords,
              [ sevenths-'seventh chords', inverted-'chords over another bass',
                triad(min)-'minor chords', triad(sus)-'suspended chords',
                category(7)-'dominant sevenths'
              ]),
    atom_concat('% ', Chords, Unit).

measure_words_(passage_bars,    spans,    ' bars').
measure_words_(passage_changes, has,      ' changes').
measure_words_(passage_chords,  has,      ' different chords').
measure_words_(passage_pace,    has,      ' changes a bar').
measure_words_(passage_start,   'begins', '% of the way through the piece').
measure_words_(passage_height,  'has a melody', ' semitones above the piece\'s average').
