% Where the phrases of an analysis end, and in which cadences. It is loaded with each grammar.
%
% Experts have marked the cadences of classical movements and the phrases of songs, so the rules in
% rules/cadences/ decide those. The clauses here cover what no data marks, and name each cadence.
%
% The chords are those of voiced_chords/2 without silence, as numerals.pl hears them. Each also has
% number, its place among them; bars, its start and its end; applied, whether it only leads to
% another chord; and chance(Class), what the learned rules say. A place is Before-Here: the chords
% before it, the nearest first, and the chords from it on.

%!  phrased_as(+Style, +Chords, -Form) is det.
%   True if a piece is phrased as a song, a chorale, an exercise or a movement.
phrased_as(_, Chords, chorale) :-
    include(pauses_, Chords, Pauses),
    length(Pauses, Count),
    Count > 1,
    last(Chords, Last),
    chord_voices_(Last, bars, _-Bars),
    Bars =< 5 * Count,
    !.
phrased_as(classical, Chords, Form) :-
    !,
    length(Chords, Count),
    (   Count =< 40
    ->  Form = exercise
    ;   Form = movement
    ).
phrased_as(_, _, song).

%!  learned_for(?Form, ?Texture, ?Rules) is nondet.
%   True if rules/cadences/Rules.pl is asked about a piece of that Form. Texture is notes where a
%   piece has a melody over a bass, and else chords.
learned_for(movement, Texture, Texture).
learned_for(exercise, notes, notes).
learned_for(exercise, _, phrases).
learned_for(song, _, phrases).

%!  cadences(+Style, +Form, +Chords, -Cadences) is det.
%   True if Cadences are those of a piece, in order. Each is cadence(From, To, Kind, Type, Why),
%   over the chords with those numbers. Type is as DCML has it, or '' if it cannot be told. Why is
%   learned(Class, Number) for what the learned rules say of a chord, or a name of cadence_reason/2.
cadences(Style, Form, Chords, Cadences) :-
    findall(Candidate,
            ( place_(Chords, Place),
              once(candidate_(Style, Form, Place, Candidate))
            ),
            Candidates),
    findall(Cadence,
            ( place_(Candidates, Earlier-[Candidate|Later]),
              \+ outdone_(Candidate, Earlier, Later),
              arg(1, Candidate, Cadence)
            ),
            Cadences).

place_(Items, Place) :- place_([], Items, Place).

place_(Before, [Item|After], Before-[Item|After]).
place_(Before, [Item|After], Place) :- place_([Item|Before], After, Place).

passes_(Word, Chord) :- phrase(Word, [Chord]).

pauses_(Chord) :- chord_voices_(Chord, fermata, true).

candidate_(Style, Form, Place, candidate(Cadence, Start, Chance, Reach)) :-
    Place = _-[Chord|_],
    closes_(Style, Form, Place, Kind, Why, Chance, Reach),
    approach_(Place, Approach),
    (   memberchk(Kind, [double_plagal, blues])
    ->  Approach = [_, First|_]
    ;   Approach = [First|_]
    ),
    chord_voices_(First, number, From),
    chord_voices_(Chord, number, To),
    chord_voices_(Chord, bars, Start-_),
    once(cadence_type_(Kind, Why, Approach, Chord, Type)),
    Cadence = cadence(From, To, Kind, Type, Why).

% Of two readings of one close the surer stays. A dominant that is on its way to a cadence, or that
% only leads back from one, makes no half cadence. A formula just before a half cadence is none.
outdone_(Own, Earlier, Later) :-
    (   neighbour_(Earlier, Other),
        beats_(Other, >=, Own)
    ;   neighbour_(Later, Other),
        beats_(Other, >, Own)
    ).

neighbour_([Other|_], Other).
neighbour_([_, Other|_], Other).

beats_(candidate(Cadence, Start, Chance, Reach), Surer, candidate(Own, OwnStart, OwnChance, _)) :-
    Cadence = cadence(From, To, Kind, Type, _),
    Own = cadence(_, OwnTo, OwnKind, OwnType, Why),
    (   OwnType == 'HC',
        Type \== 'HC'
    ->  From =< OwnTo,
        OwnTo =< Reach,
        Chance >= OwnChance
    ;   Type == 'HC',
        OwnType \== 'HC'
    ->  (   OwnTo =:= To + 1,
            Chance > OwnChance
        ;   Why == formula,
            To =:= OwnTo + 1,
            Start - OwnStart < 1.01
        )
    ;   Kind == OwnKind,
        abs(Start - OwnStart) < 1.5,
        call(Surer, Chance, OwnChance)
    ).

% approach_(+Place, -Chords): the last chord on each of the two roots before that of Place.
approach_(Before-[Chord|_], Approach) :-
    (   other_root_(Before, Chord, [Last|Earlier])
    ->  (   other_root_(Earlier, Last, [First|_])
        ->  Approach = [Last, First]
        ;   Approach = [Last]
        )
    ;   Approach = []
    ).

other_root_([Next|Chords], Chord, Rest) :-
    (   same_root_(Next, Chord)
    ->  other_root_(Chords, Chord, Rest)
    ;   Rest = [Next|Chords]
    ).

% Where phrases end

% closes_(+Style, +Form, +Place, -Kind, -Why, -Chance, -Reach): a cadence of Kind arrives at Place.
% The chords up to the number Reach belong to it.
closes_(Style, Form, Place, Kind, Why, 1, Reach) :-
    formula_at_(Style, Place, Kind),
    phrase_end_(Style, Form, Place, Kind, Why, Last),
    arrives_(Style, Place),
    \+ runs_on_(Form, Place, Kind, Why),
    chord_voices_(Last, number, Reach).
closes_(Style, Form, Place, Kind, learned(Class, Number), Chance, Number) :-
    memberchk(Form, [movement, exercise]),
    Place = _-[Chord|_],
    member(Family-Classes, [authentic-['PAC', 'IAC', authentic], half-['HC', half]]),
    findall(Own-Name, ( member(Name, Classes), chord_voices_(Chord, chance(Name), Own) ), Chances),
    max_member(_-Class, Chances),
    aggregate_all(sum(Own), member(Own-_, Chances), Chance),
    least_chance_(Least),
    Chance >= Least,
    once(learned_kind_(Style, Family, Place, Kind)),
    chord_voices_(Chord, number, Number).

% Cadences are so rare that a chord with this chance of being one is worth naming. It was chosen for
% the best F on the corpora that experiments/cadences.pl keeps for such choices.
least_chance_(0.2).

% The rules may also hear a cadence in a key that is only touched on.
learned_kind_(Style, Family, Place, Kind) :-
    formula_at_(Style, Place, Kind),
    memberchk(Family-Kind, [authentic-authentic, half-half, half-phrygian]).
learned_kind_(_, authentic, Place, authentic) :-
    Place = _-[Chord|_],
    approach_(Place, [Last|_]),
    phrase(( resolves, ( triad(maj) ; triad(min) ) ), [Last, Chord]).
learned_kind_(_, half, [_|_]-[Chord|_], half) :-
    passes_(( \+ tonic, in_root_position_(triad(maj)) ), Chord).

% Of several chords on one root, such as Csus4 C C7, the first that completes the formula arrives.
arrives_(Style, Before-[Chord|After]) :-
    \+ chord_voices_(Chord, applied, true),
    \+ ( Before = [Last|Earlier],
         same_root_(Last, Chord),
         \+ chord_voices_(Last, applied, true),
         formula_at_(Style, Earlier-[Last, Chord|After], _)
       ).

% stays_(+Chords, -Chord, -After): Chord is the first of Chords, or one that keeps its root.
stays_([Chord|After], Chord, After).
stays_([First, Next|Later], Chord, After) :-
    same_root_(First, Next),
    stays_([Next|Later], Chord, After).

%!  cadence_reason(?Why, ?Text) is nondet.
%   True if Text says why a phrase ends, where no learned rule has decided it.
cadence_reason(last_chord, 'the piece ends there').
cadence_reason(section,    'a section ends there').
cadence_reason(fermata,    'a fermata stands there').
cadence_reason(long_note,  'the melody comes to rest there on a long note').
cadence_reason(turnaround, 'only a way back to the next phrase follows it').
cadence_reason(formula,    'the whole cadential formula leads to it, and arrives on a strong beat').
cadence_reason(semitone,   'the bass falls a semitone to the dominant, and does not go on home').

% phrase_end_(+Style, +Form, +Place, +Kind, -Why, -Last): the phrase of a cadence ends with Last.
phrase_end_(_, _, _-Here, _, last_chord, Last) :- stays_(Here, Last, []).
phrase_end_(_, _, _-Here, _, fermata, Last) :-
    stays_(Here, Last, _),
    pauses_(Last).
phrase_end_(_, Form, _-Here, _, section, Last) :-
    Form \== chorale,
    stays_(Here, Last, [Next|_]),
    phrase(( section_end, any ), [Last, Next]).
phrase_end_(_, song, _-[Chord|_], Kind, long_note, Chord) :-
    melody_rests_on_(Chord),
    (   memberchk(Kind, [authentic, backdoor])
    ;   passes_(form_at_least(group_ends, 2), Chord)
    ).
phrase_end_(_, _, _-Here, _, learned(phrase_end, Number), Last) :-
    stays_(Here, Last, _),
    ends_line_(Last),
    chord_voices_(Last, number, Number).
phrase_end_(Style, song, _-[Chord|After], Kind, turnaround, Last) :-
    memberchk(Kind, [authentic, backdoor, blues]),
    passes_(downbeat, Chord),
    turnaround_(Chord, After, Last, Next),
    (   Style == pop
    ->  After \= [Last|_],
        ends_part_(Last, Next)
    ;   passes_(held(1), Chord)
    ;   ends_part_(Last, Next)
    ).
phrase_end_(_, Form, Before-[Chord|After], Kind, formula, Chord) :-
    whole_formula_(Form, Kind, Words),
    phrase(Words, Before, _),
    passes_(amount_at_least(weight, 0.5), Chord),
    (   Kind == evaded
    ;   passes_(inversion(0), Chord)
    ),
    After \== [].
phrase_end_(_, exercise, [Before|_]-[Chord, Next|_], _, semitone, Chord) :-
    bass_on_(Before, flat(6)),
    passes_(downbeat, Chord),
    passes_(uninverted(5, maj), Chord),
    (   phrase(cadence(phrygian), [Before, Chord])
    ;   passes_(( german_sixth ; french_sixth ; italian_sixth ), Before)
    ),
    \+ passes_(( root_position(1) ; local_degree(5) ; local_degree(flat(6)) ), Next).

ends_line_(Chord) :-
    chord_voices_(Chord, chance(phrase_end), Chance),
    Chance >= 0.5.

ends_part_(Chord, Next) :-
    (   Next = [First|_]
    ->  phrase(( ( section_end ; form_at_least(opening_returns, 4) ), any ), [Chord, First])
    ;   true
    ).

% A note of a bar is nothing special in a waltz, so it must also stand out among its neighbours.
melody_rests_on_(Chord) :-
    passes_(form_at_least(breath, 0.75), Chord),
    passes_(form_at_least(breath_times, 2), Chord),
    passes_(( form_at_least(breath_peak, 1.5) ; form_at_least(breath, 1.5) ), Chord).

% turnaround_(+Tonic, +After, -Last, -Next): the phrase ends with Last, within two bars of the
% start of Tonic and with no tonic in between.
turnaround_(Tonic, [Chord|After], Last, Next) :-
    \+ ( passes_(tonic, Chord),
         \+ same_root_(Chord, Tonic)
       ),
    chord_voices_(Tonic, bars, Start-_),
    chord_voices_(Chord, bars, _-End),
    End - Start < 2.01,
    (   ( After == [] ; ends_line_(Chord) )
    ->  Last-Next = Chord-After
    ;   After = [Following|_],
        \+ passes_(tonic, Following),
        turnaround_(Tonic, After, Last, Next)
    ).

% whole_formula_(?Form, ?Kind, ?Words): Words match the chords before the arrival, the nearest
% first. The experts mark too few deceptive and evaded cadences to learn those.
whole_formula_(Form, deceptive, ( some_(root_position(5)), six_four_ )) :-
    memberchk(Form, [movement, exercise]).
whole_formula_(exercise, evaded, ( inverted(5, 7, 3), many(root_position(5)), six_four_ )).
whole_formula_(exercise, authentic, ( some_(root_position(5)), predominant )).
whole_formula_(song, authentic, ( some_(root_position(5)), ( six_four_ ; inverted(2, _, 1) ) )).

some_(Word) --> Word, many(Word).

six_four_ --> also(inversion(2)), tonic.

% runs_on_(+Form, +Place, +Kind, +Why): what would be a cadence is none.
runs_on_(song, [Two|_]-[Five|After], half, Why) :-
    \+ memberchk(Why, [last_chord, fermata, long_note]),
    passes_(local_degree(2), Two),
    \+ passes_(triad(maj), Two),
    stays_([Five|After], Last, [Next|_]),
    (   root_motion(Last, Next, 4)
    ;   passes_(( local_degree(3, min7) ; local_degree(3, hdim7) ), Next)
    ),
    chord_voices_(Two, bars, Start-Middle),
    chord_voices_(Last, bars, _-End),
    End - Middle < max(1, Middle - Start) + 0.01,
    \+ melody_rests_on_(Five).
% Where there is a melody, the end of a group of bars is a point of rest only if the melody pauses.
runs_on_(song, _-Here, _, learned(_, _)) :-
    Here = [First|_],
    chord_voices_(First, form(breath_times), _),
    \+ ( stays_(Here, Chord, _),
         passes_(form_at_least(breath_times, 2), Chord),
         passes_(form_at_least(breath_peak, 1), Chord)
       ).
% I V vi is how a song goes on, and so is the return from IV7 in a blues.
runs_on_(song, Place, deceptive, learned(_, _)) :-
    approach_(Place, [_, First]),
    passes_(tonic, First).
runs_on_(song, _-[Chord|_], plagal, learned(_, _)) :- chord_category(Chord, 7).
% Inside an exercise a cadence has its chords in root position, and rests on a triad.
runs_on_(exercise, Place, Kind, learned(_, _)) :-
    Place = _-Here,
    (   stays_(Here, Chord, _),
        \+ passes_(( \+ category(7), inversion(0) ), Chord)
    ;   \+ memberchk(Kind, [half, phrygian]),
        approach_(Place, [Last|_]),
        \+ passes_(inversion(0), Last)
    ).

% Kinds and types

% A bass that stays where it is makes a pedal point, and no cadence.
formula_at_(Style, Place, Kind) :-
    Place = _-[Chord|_],
    chord_local_degree(Chord, Degree),
    memberchk(Degree, [1, 5, 6, flat(6)]),
    approach_(Place, [Last|Earlier]),
    (   Earlier = [First],
        long_formula(Degree, Style, Found, [First, Last, Chord], [])
    ;   short_formula(Degree, Found, [Last, Chord], [])
    ),
    !,
    Kind = Found,
    (   Kind == half
    ->  true
    ;   \+ same_bass_(Last, Chord)
    ).

%!  long_formula(?Degree, ?Style, ?Kind)// is nondet.
%   True if a phrase that ends with these three chords, on Degree, has a cadence of this Kind.
long_formula(1, _, double_plagal)  --> local_triad(flat(7), maj), local_triad(4, maj), at_home.
long_formula(1, blues, blues)      --> local_triad(5, maj), local_degree(4), at_home.
long_formula(1, classical, evaded) --> six_four_, inverted(5, 7, 3), also(inversion(1)), tonic.

%!  short_formula(?Degree, ?Kind)// is nondet.
%   True likewise of two chords. The first formula that fits counts.
short_formula(1, authentic)       --> leading_chord, at_home.
short_formula(1, backdoor)        --> local_degree(flat(7), 7), local_triad(1, maj).
short_formula(1, plagal)          --> subdominant_, at_home.
short_formula(1, modal)           --> ( local_triad(flat(7), _) ; local_triad(5, min) ), at_home.
short_formula(1, phrygian)        --> local_triad(flat(2), maj), local_triad(1, min).
short_formula(6, deceptive)       --> cadence(deceptive).
short_formula(flat(6), deceptive) --> cadence(deceptive).
short_formula(5, phrygian)        --> cadence(phrygian).
short_formula(5, half)            --> any, in_root_position_(dominant_chord).

at_home --> \+ inversion(2), ( tonic ; local_degree(1, power) ).

dominant_chord --> local_triad(5, maj) ; local_triad(5, sus) ; local_degree(5, power).

leading_chord -->
    (   dominant_chord
    ;   local_triad(5, aug)
    ;   local_triad(7, dim)
    ;   local_degree(flat(2), 7)
    ).

cadence_type_(half, _, _, _, 'HC').
cadence_type_(phrygian, _, _, Chord, 'HC') :- passes_(local_degree(5), Chord).
cadence_type_(deceptive, _, _, _, 'DC').
cadence_type_(evaded, _, _, _, 'EC').
cadence_type_(plagal, _, _, _, 'PC').
cadence_type_(double_plagal, _, _, _, 'PC').
cadence_type_(authentic, Why, [Last|_], Chord, Type) :-
    \+ root_motion(Last, Chord, 7),
    authentic_type_(Why, Last, Chord, Type).
cadence_type_(_, _, _, _, '').

% It is perfect if the bass goes from the fifth to the root, and the melody ends on the root. In
% figuration the learned rules know better which note counts, unless the root is not there at all.
authentic_type_(learned(Class, _), _, Chord, Class) :-
    (   Class == 'PAC',
        passes_(( melody(any, root, 1) ; top_note(root, 1) ), Chord)
    ;   Class == 'IAC',
        \+ passes_(( also(melody(first, root, 1)), melody_goal(1) ), Chord)
    ).
authentic_type_(_, Last, Chord, 'IAC') :-
    \+ ( passes_(inversion(0), Chord),
         bass_motion(Last, Chord, 4)
       ).
authentic_type_(_, _, Chord, Type) :-
    passes_(melody_goal(Degree), Chord),
    (   Degree == 1
    ->  Type = 'PAC'
    ;   Type = 'IAC'
    ).

%!  cadence_words(+Kind, +Type, -Words) is det.
%   True if a musician calls a cadence of that Kind and Type so.
cadence_words(Kind, Type, Words) :-
    (   memberchk(Kind-Type-Name,
                  [ authentic-'PAC'-'perfect authentic', authentic-'IAC'-'imperfect authentic',
                    phrygian-'HC'-'Phrygian half', phrygian-_-'Phrygian',
                    double_plagal-_-'double plagal'
                  ])
    ->  true
    ;   Name = Kind
    ),
    atom_concat(Name, ' cadence', Words).

%!  in_passing_key(+Kind, +Chord) is semidet.
%   True if a cadence of Kind that arrives on Chord is in a key that the piece only touches on.
in_passing_key(authentic, Chord) :- \+ passes_(local_degree(1), Chord).
in_passing_key(half, Chord) :- \+ passes_(local_degree(5), Chord).
