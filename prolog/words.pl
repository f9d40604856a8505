% Patterns in plain English. Rules that all have words are shown in them, and need no legend.

%!  pattern_words(+Pattern, -Name, -Sentence) is semidet.
%   True if the ground Pattern is called Name, such as 'ii7 V7 Imaj7', and Sentence says it in full.
pattern_words(Pattern, Name, Sentence) :-
    idiom_words(Pattern, Name, Sentence),
    !.
pattern_words(Pattern, Name, Sentence) :-
    conjuncts_(Pattern, Steps),
    (   numeral_words_(Steps, Name, Parts)
    ;   motion_words_(Steps, Name, Parts)
    ),
    !,
    atomic_list_concat(Parts, Text),
    sub_atom(Text, 0, 1, _, First),
    sub_atom(Text, 1, _, 0, Rest),
    upcase_atom(First, Capital),
    atomic_list_concat([Capital, Rest, '.'], Sentence).

conjuncts_((Step, More), [Step|Steps]) :-
    !,
    conjuncts_(More, Steps).
conjuncts_(Step, [Step]).

% Progressions in numerals

numeral_words_(Steps, Name, Parts) :-
    chords_said_(Steps, Level, Numerals, Chords),
    \+ append(_, [Same, Same|_], Numerals),
    atomic_list_concat(Numerals, ' ', Written),
    level_words_(Level, Suffix, Remark),
    atom_concat(Written, Suffix, Name),
    told_in_turn_(Chords, Told),
    append(Told, [Remark], Parts).

level_words_(exact, '', '').
level_words_(triad, ', sevenths or not', ', with or without sevenths').

chords_said_([], _, [], []).
chords_said_([Step|Steps], Level, [Numeral|Numerals], [Chord|Chords]) :-
    chord_said_(Step, Level, Numeral, Chord),
    chords_said_(Steps, Level, Numerals, Chords).

chord_said_(degree(Degree, Category), Level, Numeral, Words) :-
    chord_said_(local_degree(Degree, Category), Level, Numeral, Words).
chord_said_(triad(Degree, Triad), Level, Numeral, Words) :-
    chord_said_(local_triad(Degree, Triad), Level, Numeral, Words).
chord_said_(local_degree(Degree, Category), exact, Numeral, Words) :-
    spoken_suffix_(Category, Case, Suffix),
    numeral_(Degree, Case, Suffix, Numeral),
    chord_on_(Degree, Category, Words).
chord_said_(local_triad(Degree, Triad), triad, Numeral, Words) :-
    triad_notation(Triad, Case, Suffix),
    numeral_(Degree, Case, Suffix, Numeral),
    triad_words_(Triad, Kind),
    (   known_triad_(Degree, Triad, Known)
    ->  Words = Known
    ;   degree_words_(Degree, Place),
        atomic_list_concat([Kind, ' on ', Place], Words)
    ).
chord_said_(inverted(Degree, Category, Inversion), exact, Numeral, Words) :-
    figured_suffix_(Category, Inversion, Case, Suffix),
    numeral_(Degree, Case, Suffix, Numeral),
    chord_on_(Degree, Category, Chord),
    inversion_words_(Inversion, Position),
    atomic_list_concat([Chord, Position], Words).

% Here a bare numeral is the plain triad, as it is to a musician.
spoken_suffix_(Category, Case, Suffix) :-
    category_notation(Category, Case, Marked),
    (   atom_concat(Bare, !, Marked)
    ->  Suffix = Bare
    ;   Suffix = Marked
    ).

figured_suffix_(Category, Inversion, Case, Suffix) :-
    memberchk(Category, [maj, min, dim, 7, min7, hdim7, dim7]),
    spoken_suffix_(Category, Case, Plain),
    (   atom_concat(Sign, '7', Plain)
    ->  once(figure_inversion_(Figure, Inversion, '7'))
    ;   Sign = Plain,
        once(figure_inversion_(Figure, Inversion, ''))
    ),
    atom_concat(Sign, Figure, Suffix).

chord_on_(Degree, Category, Words) :-
    (   known_chord_(Degree, Category, Known)
    ->  Words = Known
    ;   category_words_(Category, Article, Kind),
        degree_words_(Degree, Place),
        atomic_list_concat([Article, ' ', Kind, ' on ', Place], Words)
    ).

told_in_turn_([Only], ['the music has ', Only]).
told_in_turn_([First, Second|Rest], [First, ' moves to ', Second|Told]) :-
    told_after_(Rest, Told).

told_after_([], []).
told_after_([Last], [', and then to ', Last]).
told_after_([Chord, Next|Rest], [', to ', Chord|Told]) :-
    told_after_([Next|Rest], Told).

% Chords on any degree

motion_words_([inverted(Category, Inversion)], Name, ['the bass of ', Chord, ' is its ', Tone]) :-
    figured_suffix_(Category, Inversion, _, _),
    category_words_(Category, Article, Kind),
    inversion_words_(Inversion, Position),
    atomic_list_concat(['any ', Kind, Position], Name),
    atomic_list_concat([Article, ' ', Kind], Chord),
    nth1(Inversion, [third, fifth, seventh], Tone).
motion_words_([category(Category)], Name, ['the music has ', Article, ' ', Kind, Anywhere]) :-
    Anywhere = ', on any degree',
    category_words_(Category, Article, Kind),
    atom_concat('any ', Kind, Name).
motion_words_([Step|Steps], Name, [Article, ' ', Kind, ' on any degree'|Long]) :-
    Step = root_interval(_, Category),
    category_words_(Category, Article, Kind),
    moves_said_([Step|Steps], Short, Long),
    atomic_list_concat(['any ', Kind|Short], Name).

moves_said_([category(_)], [], []).
moves_said_([root_interval(Interval, _)], [' ', Way], [' ', Verb]) :-
    interval_words_(Interval, Way, Verb).
moves_said_([root_interval(Interval, From), Next|Steps], Short, Long) :-
    ( Next = category(To), Steps = [] ; Next = root_interval(_, To) ),
    category_words_(To, Article, Kind),
    (   Interval == 1
    ->  From \== To,
        Way = turning,
        Verb = 'keeps its root and changes'
    ;   interval_words_(Interval, Way, Verb)
    ),
    moves_said_([Next|Steps], MoreShort, MoreLong),
    (   MoreShort == []
    ->  Short = [' ', Way, ' to ', Article, ' ', Kind],
        Long = [' ', Verb, ' to ', Article, ' ', Kind]
    ;   Short = [' ', Way, ' to ', Article, ' ', Kind, ', then'|MoreShort],
        Long = [' ', Verb, ' to ', Article, ' ', Kind, ', which'|MoreLong]
    ).

% The words

known_chord_(5, 7, 'the dominant seventh').
known_chord_(Degree, Category, Words) :-
    known_triad_(Degree, Category, Chord),
    atom_concat(Chord, ' triad', Words).

known_triad_(1, maj, 'the tonic').
known_triad_(1, min, 'the minor tonic').
known_triad_(2, min, 'the supertonic').
known_triad_(3, min, 'the mediant').
known_triad_(4, maj, 'the subdominant').
known_triad_(4, min, 'the minor subdominant').
known_triad_(5, maj, 'the dominant').
known_triad_(5, min, 'the minor dominant').
known_triad_(6, min, 'the submediant').


category_words_(maj,     a,  'major triad').
category_words_(min,     a,  'minor triad').
category_words_(dim,     a,  'diminished triad').
category_words_(aug,     an, 'augmented triad').
category_words_(7,       a,  'dominant seventh').
category_words_(maj7,    a,  'major seventh').
category_words_(min7,    a,  'minor seventh').
category_words_(hdim7,   a,  'half-diminished seventh').
category_words_(dim7,    a,  'diminished seventh').
category_words_(minmaj7, a,  'minor-major seventh').
category_words_(maj6,    a,  'major sixth chord').
category_words_(min6,    a,  'minor sixth chord').
category_words_(sus2,    a,  'suspended second').
category_words_(sus4,    a,  'suspended fourth').
category_words_(sus7,    a,  'suspended seventh').
category_words_(power,   a,  'power chord').

triad_words_(maj, 'a major chord').
triad_words_(min, 'a minor chord').
triad_words_(dim, 'a diminished chord').
triad_words_(sus, 'a suspended chord').

inversion_words_(1, ' in first inversion').
inversion_words_(2, ' in second inversion').
inversion_words_(3, ' in third inversion').

degree_words_(1, 'the tonic').
degree_words_(Degree, Words) :-
    Degree \== 1,
    accidental_sign_(Degree, Sign, Step),
    memberchk(Sign-Altered, [''-'', b-'flat ', # - 'raised ']),
    nth1(Step, [first, second, third, fourth, fifth, sixth, seventh], Ordinal),
    atomic_list_concat(['the ', Altered, Ordinal, ' degree'], Words).

interval_words_(Interval, Way, Verb) :-
    semitones(Interval, Count),
    root_move_(Count, Direction, Size),
    memberchk(Direction-Moves, [up-rises, down-falls, moving-moves]),
    atomic_list_concat([Direction, ' ', Size], Way),
    atomic_list_concat([Moves, ' ', Size], Verb).

root_move_(1,  up,   'a semitone').
root_move_(2,  up,   'a tone').
root_move_(3,  up,   'a minor third').
root_move_(4,  up,   'a major third').
root_move_(5,  down, 'a fifth').
root_move_(6,  moving, 'a tritone').
root_move_(7,  down, 'a fourth').
root_move_(8,  down, 'a major third').
root_move_(9,  down, 'a minor third').
root_move_(10, down, 'a tone').
root_move_(11, down, 'a semitone').

%!  idiom_words(?Pattern, ?Name, ?Sentence) is nondet.
%   True of the idioms that the bias `readable` may use, with their words.
idiom_words(two_five_one, 'the two-five-one',
            'A minor chord, a dominant seventh and a major chord fall by fifths, in any key.').
idiom_words(minor_two_five_one, 'the minor two-five-one',
            'A diminished chord, a dominant seventh and a minor chord fall by fifths, in any key.').
idiom_words(turnaround, 'the turnaround',
            'The roots go I, VI, II and V, or begin on iii, in any key.').
idiom_words(tritone_substitution, 'the tritone substitution',
            'A dominant seventh resolves down a semitone.').
idiom_words(backdoor, 'the backdoor cadence',
            'The minor subdominant and bVII7 lead to a major tonic, in any key.').
idiom_words(secondary_dominant, 'a secondary dominant',
            'A dominant seventh falls a fifth to another chord than the tonic.').
idiom_words(cadential_six_four, 'the cadential six-four',
            'The tonic in second inversion resolves to the dominant.').
idiom_words(neapolitan, 'the Neapolitan sixth',
            'The flat second degree, in first inversion, leads to the dominant.').
idiom_words(andalusian_cadence, 'the Andalusian cadence',
            'The roots step down from a minor tonic to its dominant.').
idiom_words(doo_wop, 'the doo-wop progression',
            'The tonic falls by thirds to vi and IV, and goes on to the dominant.').
idiom_words(axis_progression, 'the axis progression',
            'The tonic moves to the dominant, to vi, and then to the subdominant.').
