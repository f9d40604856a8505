% The rules by which `check` marks an exercise, and the words of its findings. The rules themselves
% are in part_writing.pl and numeral_fit.pl, and docs/marking.md shows how to add to them.

%!  finding(?Piece, ?Rule, ?Bar, ?Beat, ?Text) is nondet.
%   True if `check` finds a fault by Rule on that Beat of the printed Bar of Piece, and says Text.
%   It heeds a program's own fault/4, misfit/4, rule_on/1 and rule_off/1. A chart has no findings.

%!  textbook_rule(?Rule, ?Default, ?Meaning) is nondet.
%   True if `check` knows Rule, which is on or off by Default. Those on which textbooks disagree,
%   or which they give as advice, are off.
textbook_rule(parallel_fifths, on, 'Two voices go the same way from a perfect fifth to another').
textbook_rule(parallel_octaves, on, 'The same with octaves or unisons').
textbook_rule(contrary_fifths, on, 'Consecutive fifths by contrary motion').
textbook_rule(contrary_octaves, on, 'Consecutive octaves by contrary motion, but for the close').
textbook_rule(unresolved_seventh, on, 'The seventh of a chord does not fall by step').
textbook_rule(unresolved_leading_note, on, 'The leading note does not rise to its tonic').
textbook_rule(doubled_leading_note, on, 'Two voices have the leading note').
textbook_rule(voice_crossing, on, 'A voice lies below a lower one').
textbook_rule(spacing, on, 'Neighbouring upper voices are more than an octave apart').
textbook_rule(hidden_fifths, off, 'The outer voices go the same way to a fifth, the top by leap').
textbook_rule(hidden_octaves, off, 'The same with an octave').
textbook_rule(unequal_fifths, off, 'A diminished fifth over the bass goes to a perfect one').
textbook_rule(overlap, off, 'A voice moves past the note that its neighbour has just left').
textbook_rule(range, off, 'A note is out of the range of its voice').
textbook_rule(augmented_interval, off, 'A voice moves by an augmented second or fourth').
textbook_rule(large_leap, off, 'A voice leaps a seventh, or more than an octave').
textbook_rule(inner_leading_note, off, 'A leading note does not rise, even in an inner voice').
textbook_rule(doubled_seventh, off, 'Two voices have the seventh of a chord').
textbook_rule(missing_third, off, 'A chord has no third').
textbook_rule(wrong_root, on, 'A numeral names another chord than the notes have').
textbook_rule(wrong_quality, on, 'A numeral has the wrong third, fifth or seventh').
textbook_rule(wrong_inversion, on, 'A numeral has the wrong bass').
textbook_rule(missing_seventh, on, 'A numeral leaves out a seventh that sounds throughout').
textbook_rule(extra_seventh, on, 'A numeral has a seventh that does not sound').
textbook_rule(wrong_key, on, 'Numerals count from a key that the notes are not in').
textbook_rule(unreadable_numeral, on, 'What stands among the numerals of a score is none').

%!  part(?Piece, ?Note, ?Name) is nondet.
%   True if Note is in the voice called Name, such as alto. The rules of `check` see an exercise
%   with each voice on a staff of its own, however it was written.
part(Piece, Note, Name) :-
    note_voice(Piece, Note, Number, _),
    part_count_(Piece, Count),
    (   part_names_(Count, Names)
    ->  nth1(Number, Names, Name)
    ;   Number =:= Count
    ->  Name = bass
    ;   atom_concat('voice ', Number, Name)
    ).

part_names_(1, [melody]).
part_names_(2, ['upper voice', 'lower voice']).
part_names_(3, ['top voice', 'middle voice', bass]).
part_names_(4, [soprano, alto, tenor, bass]).

part_count_(Piece, Count) :-
    findall(Staff, note_voice(Piece, _, Staff, _), Staves),
    max_list(Staves, Count).

%!  part_range(?Name, ?Lowest, ?Highest) is nondet.
%   True if the rule `range` lets the voice called Name sing between these MIDI pitches.
part_range(soprano, 60, 81).
part_range(alto,    55, 74).
part_range(tenor,   48, 67).
part_range(bass,    40, 62).

%!  finding_text(+Piece, +Words, -Text) is det.
%   True if Text says Words, a list of texts and of these terms: name(Note) as F#, pitch(Note) as
%   F#4, part(Note), parts(Note, Other) from the top, and spelled(Names) for a list of note names.
finding_text(Piece, Words, Text) :-
    (   is_list(Words)
    ->  maplist(finding_word_(Piece), Words, Texts)
    ;   Texts = [Words]
    ),
    atomic_list_concat(Texts, Text).

finding_word_(Piece, Word, Text) :-
    (   compound(Word),
        said_of_notes_(Word, Piece, Said)
    ->  Text = Said
    ;   format(atom(Text), '~w', [Word])
    ).

said_of_notes_(name(Note), Piece, Text) :-
    note_name(Piece, Note, Name),
    name_as_written_(Name, Text).
said_of_notes_(pitch(Note), Piece, Text) :- note_symbol(Piece, Note, Text).
said_of_notes_(part(Note), Piece, Text) :- part(Piece, Note, Text).
said_of_notes_(parts(One, Other), Piece, Text) :-
    from_the_top_(Piece, One-Other, Upper-Lower),
    finding_text(Piece, [part(Upper), ' and ', part(Lower)], Text).
said_of_notes_(spelled(Names), _, Text) :-
    maplist(name_as_written_, Names, Texts),
    atomic_list_concat(Texts, ' ', Text).

from_the_top_(Piece, One-Other, Ordered) :-
    note_voice(Piece, One, First, _),
    note_voice(Piece, Other, Second, _),
    (   First =< Second
    ->  Ordered = One-Other
    ;   Ordered = Other-One
    ).

name_as_written_(Name, Text) :-
    (   memberchk(Name-Sign, [flat(Plain)-b, sharp(Plain)-'#'])
    ->  name_as_written_(Plain, Start),
        atom_concat(Start, Sign, Text)
    ;   upcase_atom(Name, Text)
    ).
