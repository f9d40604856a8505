% What is said of a chord once it is parsed. A grammar's rule sees only roots and kinds of chord,
% and may join chords that lie far apart, so its name can be untrue of the chord in hand. These
% clauses check the names of the shipped rules against its neighbours, and find the true ones.
%
% A chord is at(Style, Chord, Role, Marks, Other, OtherRole), in the terms of prolog/numerals.pl.
% OtherRole is elsewhere for a chord in another key. Rule is none where the tree has no rule.

%!  kind_rule(+Rule, +At, -Name) is det.
%   True if Name says what a chord is, where the tree has Rule. Other is the chord before it.
kind_rule(Rule, At, Name) :-
    once(kind_rule_(Rule, At, Name)).

kind_rule_(_, at(_, _, Role, _, _, _), Name) :-
    role_rule_(Role, Name).
kind_rule_(Rule, At, Rule) :-
    kind_holds_(Rule, At).
kind_rule_(_, At, Name) :-
    kind_(At, Name).
kind_rule_(Rule, _, Rule).

role_rule_(applied(5, _, _),      secondary_dominant).
role_rule_(applied(7, _, _),      secondary_leading_tone).
role_rule_(applied(2, _, _),      related_two).
role_rule_(applied(sub(2), _, _), related_two).
role_rule_(applied(sub(5), _, _), tritone_substitution).
role_rule_(six_four,              cadential_six_four).
role_rule_(embellishing(Rule),    Rule).

% kind_holds_(+Rule, +At): the rules that say more than kind_/2 can.
kind_holds_(tonic_substitute, _).
kind_holds_(deceptive_goal, at(_, _, _, _, Before, _)) :-
    is_dominant_(Before),
    chord_inversion(Before, 0).
kind_holds_(Rule, at(_, Chord, _, _, _, _)) :-
    memberchk(Rule, [tritone_substitution, flat_six_seventh]),
    chord_category(Chord, 7).
kind_holds_(Rule, at(_, Chord, _, _, _, _)) :-
    memberchk(Rule, [borrowed_subdominant, borrowed_mediant]),
    borrowed_(Chord).
kind_holds_(subtonic, _).

kind_(at(_, _, _, Marks, _, _), Name) :-
    member(Name, [picardy_third, backdoor_dominant]),
    memberchk(Name, Marks).
kind_(at(_, Chord, two, _, _, _), related_two) :-
    on_degree_(Chord, [5]).
kind_(at(_, Chord, named, _, _, _), Name) :-
    (   on_degree_(Chord, [flat(2)])
    ->  Name = neapolitan
    ;   Name = augmented_sixth
    ).
kind_(at(Style, Chord, _, _, _, _), Name) :-
    degree_above_(Chord, 0, Degree),
    kind_on_(Degree, Style, Chord, Name).
kind_(at(_, Chord, _, _, _, _), borrowed_chord) :-
    borrowed_(Chord).

% kind_on_(+Degree, +Style, +Chord, -Name): the first that fits holds.
kind_on_(1, Style, Chord, Name) :-
    chord_category(Chord, 7),
    (   Style == classical
    ;   \+ chord_inversion(Chord, 0)
    ;   diatonic(Chord)
    ),
    Name = tonic_chord.
kind_on_(1, _, Chord, blues_tonic) :- chord_category(Chord, 7).
kind_on_(1, _, Chord, suspended_tonic) :- chord_triad(Chord, sus).
kind_on_(1, _, Chord, borrowed_tonic) :-
    (   in_minor(Chord)
    ->  chord_triad(Chord, maj)
    ;   chord_triad(Chord, min)
    ).
kind_on_(1, _, Chord, tonic_chord) :- \+ leads(Chord).
kind_on_(flat(2), _, Chord, phrygian_second) :- diatonic(Chord).
kind_on_(flat(2), _, Chord, neapolitan) :- of_category_(Chord, [maj, maj6, maj7]).
kind_on_(flat(2), _, Chord, tritone_substitution) :- chord_category(Chord, 7).
kind_on_(2, _, Chord, borrowed_subdominant) :- borrowed_(Chord).
kind_on_(2, _, Chord, major_supertonic) :- chord_triad(Chord, maj).
kind_on_(2, _, _, supertonic).
kind_on_(flat(3), _, Chord, mediant) :- diatonic(Chord).
kind_on_(3, _, Chord, mediant) :- diatonic(Chord).
kind_on_(4, Style, Chord, Name) :-
    in_minor(Chord),
    chord_triad(Chord, maj),
    (   Style == classical,
        \+ diatonic(Chord)
    ->  Name = raised_sixth
    ;   Name = dorian_subdominant
    ).
kind_on_(4, Style, Chord, blues_subdominant) :-
    Style \== classical,
    chord_category(Chord, 7).
kind_on_(4, _, Chord, borrowed_subdominant) :- borrowed_(Chord).
kind_on_(4, _, Chord, subdominant_chord) :- \+ leads(Chord).
kind_on_(5, _, Chord, dominant_triad) :- of_category_(Chord, [maj, maj6]).
kind_on_(5, _, Chord, suspended_dominant) :- chord_triad(Chord, sus).
kind_on_(5, _, Chord, minor_dominant) :- chord_triad(Chord, min).
kind_on_(5, _, Chord, dominant_chord) :- \+ leads(Chord).
kind_on_(flat(6), _, Chord, submediant) :- diatonic(Chord).
kind_on_(6, _, Chord, submediant) :- diatonic(Chord).
kind_on_(flat(7), _, Chord, flat_seven) :- of_category_(Chord, [maj, maj6, maj7, 7, sus7, power]).
kind_on_(7, _, Chord, leading_tone_chord) :- chord_triad(Chord, dim).

% A chord of a major key that belongs to the minor on the same tonic. With no third it is of both.
borrowed_(Chord) :-
    \+ in_minor(Chord),
    \+ diatonic(Chord),
    \+ of_category_(Chord, [power, 7, sus2, sus4, sus7]),
    Chord = chord(Root, Tones, Bass, Home, key(Tonic, _), At),
    diatonic(chord(Root, Tones, Bass, Home, key(Tonic, minor), At)).

%!  link_rule(+Rule, +At, +Reach, -Name, -Goal) is det.
%   True if Name says how a chord moves on, where the tree has Rule. Other is the chord after it.
%   Reach is distant if its head in the tree is missing or lies beyond a tonic, and else close. Goal
%   is where it leads: next; tree, for that head; onward, for the goal of the next chord; near, for
%   the head if it is next and on another root; up(Semitones), for a chord close by on that root; or
%   none.
link_rule(Rule, At, Reach, Name, Goal) :-
    (   evident_link_(At, Evident, Goal)
    ->  (   says_as_much_(Rule, Evident)
        ->  Name = Rule
        ;   Name = Evident
        )
    ;   at_rest_on_tonic_(At)
    ->  tonic_link_(Rule, At, Name),
        ( Name == tonic_prolongation -> Goal = none ; Goal = near )
    ;   link_holds_(Rule, At),
        ( Reach == close ; Rule == none ; leaves_rest_(Rule) )
    ->  Name = Rule,
        link_goal_(Rule, Goal)
    ;   plain_link_(At, Name)
    ->  ( Name == prolongation -> Goal = onward ; Goal = next )
    ;   Name-Goal = none-none
    ).

% evident_link_(+At, -Name, -Goal): what two neighbours do, whatever the tree makes of them.
evident_link_(at(_, _, six_four, _, _, _), cadential_six_four, up(7)).
evident_link_(at(_, _, embellishing(Rule), _, _, _), Rule, next).
evident_link_(at(_, Chord, _, _, After, _), suspension, next) :-
    chord_triad(Chord, sus),
    same_root_(Chord, After),
    \+ chord_triad(After, sus).
evident_link_(at(_, Chord, applied(5, Target, _), _, After, AfterRole), Name, Goal) :-
    \+ on_degree_(After, [Target]),
    \+ same_root_(Chord, After),
    \+ delays_goal_(Chord, After, AfterRole),
    (   resolves_deceptively_(Chord, After)
    ->  Name-Goal = deceptive_dominant-next
    ;   chord_category(After, 7),
        root_motion(Chord, After, 7)
    ->  Name-Goal = secondary_dominant-next
    ;   starts_lower_two_five_(Chord, After, AfterRole)
    ->  Name-Goal = chromatic_two_five-next
    ;   Name-Goal = unresolved_dominant-none
    ).
evident_link_(at(_, _, applied(Own, Target, Mode), _, _, _), Name, Goal) :-
    role_rule_(applied(Own, Target, Mode), Name),
    memberchk(Own-Goal, [5-up(5), 7-up(1), sub(5)-up(11), 2-next, sub(2)-next]).
evident_link_(at(_, Chord, two, _, _, _), related_two, next) :-
    on_degree_(Chord, [5]).
evident_link_(at(_, Chord, _, _, After, AfterRole), Name, Goal) :-
    on_degree_(After, [1]),
    \+ embellishes_(AfterRole),
    link_to_tonic_(Chord, AfterRole, Name),
    Goal = next.
evident_link_(at(_, Chord, _, _, After, AfterRole), Name, Goal) :-
    is_dominant_(Chord),
    link_from_dominant_(Chord, After, AfterRole, Name, Goal).
evident_link_(at(_, Chord, Role, _, After, AfterRole), predominant, Goal) :-
    ( Role == named ; primary_function(Chord, subdominant) ),
    (   AfterRole == six_four
    ->  Goal = onward
    ;   is_dominant_(After),
        \+ embellishes_(AfterRole),
        Goal = next
    ).
evident_link_(at(_, Chord, _, _, After, AfterRole), chromatic_two_five, next) :-
    chord_category(Chord, 7),
    starts_lower_two_five_(Chord, After, AfterRole),
    \+ on_degree_(Chord, [flat(7)]).
evident_link_(at(_, Chord, _, _, After, AfterRole), chromatic_mediant, next) :-
    AfterRole \= applied(_, _, _),
    chromatic_mediants_(Chord, After),
    \+ diatonic(Chord),
    ( on_degree_(After, [1]) ; \+ diatonic(After) ).
evident_link_(at(_, _, _, Marks, _, _), backdoor_dominant, next) :-
    memberchk(backdoor_dominant, Marks).

delays_goal_(_, _, six_four).
delays_goal_(Chord, After, AfterRole) :-
    is_a_two_(AfterRole),
    root_motion(Chord, After, flat(7)).

starts_lower_two_five_(Chord, After, AfterRole) :-
    is_a_two_(AfterRole),
    root_motion(Chord, After, flat(5)).

embellishes_(six_four).
embellishes_(embellishing(_)).

is_dominant_(Chord) :- primary_function(Chord, dominant).

link_to_tonic_(Chord, _, dominant_resolution) :-
    (   is_dominant_(Chord)
    ;   phrase(( local_triad(7, dim) ; local_degree(flat(2), 7) ), [Chord])
    ;   phrase(local_degree(flat(7), 7), [Chord]),
        \+ in_minor(Chord)
    ).
link_to_tonic_(Chord, _, modal_resolution) :-
    on_degree_(Chord, [5, flat(7)]),
    \+ leads(Chord).
link_to_tonic_(Chord, AfterRole, plagal_motion) :-
    AfterRole \= applied(_, _, _),
    primary_function(Chord, subdominant),
    on_degree_(Chord, [4]).
link_to_tonic_(Chord, _, subdominant_motion) :-
    primary_function(Chord, subdominant).

% V6 to vi is no deception, since its bass was never going to leap to the tonic.
link_from_dominant_(Chord, After, AfterRole, deceptive_resolution, next) :-
    chord_inversion(Chord, 0),
    AfterRole \= applied(_, _, _),
    (   on_degree_(After, [6, flat(6)]),
        resolves_deceptively_(Chord, After)
    ;   on_degree_(After, [4]),
        chord_inversion(After, 1)
    ).
link_from_dominant_(Chord, After, AfterRole, dominant_prolongation, onward) :-
    (   same_root_(Chord, After),
        is_dominant_(After)
    ;   AfterRole == six_four
    ;   AfterRole == embellishing(pedal_six_four)
    ).
link_from_dominant_(_, After, AfterRole, dominant_resolution, up(5)) :-
    AfterRole == embellishing(common_tone_diminished),
    on_degree_(After, [1]).
link_from_dominant_(Chord, After, AfterRole, retrogression, next) :-
    chord_inversion(Chord, 0),
    AfterRole \= applied(_, _, _),
    on_degree_(After, [4]),
    primary_function(After, subdominant).

says_as_much_(double_dominant,            secondary_dominant).
says_as_much_(prepared_blues_subdominant, secondary_dominant).
says_as_much_(raised_fourth,              secondary_leading_tone).
says_as_much_(substitute_two,             related_two).
says_as_much_(deceptive_motion,           deceptive_resolution).
says_as_much_(augmented_sixth,            predominant).

at_rest_on_tonic_(at(_, Chord, _, _, _, _)) :-
    primary_function(Chord, tonic).

tonic_link_(Rule, At, Name) :-
    At = at(_, Chord, _, _, After, _),
    (   (   Rule == none
        ;   leaves_rest_(Rule),
            \+ stays_in_key_(Rule, At)
        )
    ->  Name = Rule
    ;   same_root_(Chord, After)
    ->  Name = tonic_prolongation
    ;   After == none
    ->  Name = none
    ;   Name = departure
    ).

leaves_rest_(tonic_prolongation).
leaves_rest_(departure).
leaves_rest_(blues_swing).
leaves_rest_(key_change).
leaves_rest_(coltrane_cycle).

stays_in_key_(Rule, at(_, _, _, _, _, AfterRole)) :-
    memberchk(Rule, [key_change, coltrane_cycle]),
    AfterRole \== elsewhere.

link_goal_(Rule, Goal) :-
    (   Rule == none
    ->  Goal = none
    ;   leaves_rest_(Rule)
    ->  Goal = near
    ;   Rule == prolongation
    ->  Goal = onward
    ;   root_move_rule_(Rule)
    ->  Goal = next
    ;   Goal = tree
    ).

% link_holds_(+Rule, +At): Rule is true of a chord whose link is not evident.
link_holds_(Rule, At) :-
    \+ only_if_evident_(Rule),
    \+ untrue_link_(Rule, At).

only_if_evident_(Rule) :-
    memberchk(Rule, [ backdoor_dominant, cadential_six_four, common_tone_diminished,
                      deceptive_dominant, deceptive_motion, deceptive_resolution,
                      dominant_prolongation, dominant_resolution, double_dominant, modulation,
                      passing_diminished, plagal_motion, prepared_blues_subdominant, retrogression,
                      secondary_dominant, tonicisation, tritone_substitution
                    ]).

% The name of these rules tells how the root moves, which must then be to the next chord.
root_move_rule_(Rule) :-
    memberchk(Rule, [ fifth_chain, rising_fifth, falling_third, stepwise_approach,
                      change_of_colour, prolongation
                    ]).

untrue_link_(Rule, At) :-
    root_move_rule_(Rule),
    \+ plain_link_(At, Rule).
untrue_link_(Rule, At) :-
    stays_in_key_(Rule, At).
untrue_link_(chromatic_neighbour, at(_, Chord, _, _, After, _)) :-
    \+ root_motion(Chord, After, 7),
    \+ root_motion(Chord, After, flat(2)).
untrue_link_(related_two, at(_, _, Role, _, _, _)) :-
    Role \== two.
untrue_link_(Rule, at(_, Chord, _, _, After, _)) :-
    memberchk(Rule, [side_slip, parallel_chord]),
    \+ ( chord_category(Chord, Category),
         chord_category(After, Category),
         ( root_motion(Chord, After, 7) ; root_motion(Chord, After, flat(2)) )
       ).
untrue_link_(Rule, at(_, Chord, _, _, After, _)) :-
    memberchk(Rule, [secondary_leading_tone, raised_fourth]),
    \+ root_motion(Chord, After, flat(2)).
untrue_link_(Rule, at(_, Chord, _, _, After, AfterRole)) :-
    memberchk(Rule, [predominant, subdominant_prolongation]),
    (   is_dominant_(Chord)
    ;   After == none
    ;   primary_function(After, tonic),
        \+ embellishes_(AfterRole)
    ).
untrue_link_(subdominant_motion, at(_, Chord, _, _, _, _)) :-
    \+ primary_function(Chord, subdominant).
untrue_link_(augmented_sixth, at(_, _, Role, _, _, _)) :-
    Role \== named.
untrue_link_(suspension, at(_, Chord, _, _, _, _)) :-
    \+ chord_triad(Chord, sus).
untrue_link_(Rule, at(_, Chord, _, _, _, _)) :-
    memberchk(Rule, [tonic_prolongation, departure]),
    \+ on_degree_(Chord, [3, flat(3), 6, flat(6)]).

% plain_link_(+At, ?Name): all that can be said is how the root moves.
plain_link_(at(_, Chord, Role, _, After, _), Name) :-
    root_motion(Chord, After, Interval),
    semitones(Interval, Size),
    (   Size =:= 0,
        chord_triad(Chord, Triad),
        chord_triad(After, Triad)
    ->  Name = prolongation
    ;   Size > 0,
        is_dominant_(Chord)
    ->  Name = dominant_motion
    ;   Role == two,
        Name = related_two
    ->  true
    ;   nth0(Size, [ change_of_colour, stepwise_approach, stepwise_approach, rising_third,
                     rising_third, fifth_chain, tritone_move, rising_fifth, falling_third,
                     falling_third, stepwise_approach, stepwise_approach
                   ], Name)
    ).
