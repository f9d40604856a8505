% Where phrases end; experiments/update-rules makes this file. Its data:
%   13 DCML corpora, by Hentschel, Neuwirth, Rohrmeier and others (CC BY-NC-SA 4.0)
%
% Weighted rules learned by Harmolog. Ask predicted(Passage, Label), or pass it to `classify --rules`.

:- encoding(utf8).

harmolog_model(passage_weighted, 1).
model_property(label, cadence).
model_property(classes, ['HC', 'IAC', 'PAC', none]).
model_property(each, chord).
model_property(each_text, chord).
model_property(single_chords, true).
model_property(data, scored).
model_property(examples, 103857).
model_property(bias, 'prolog/bias/cadences.pl').
model_property(seed, 1).
model_property(max_rules, 80).
model_property(emphasis, ['HC'-2.2, 'IAC'-4.0, 'PAC'-1.8]).
model_property(with_notes, true).

%!  predicted(?Passage, ?Label) is nondet.
%   True if Label is the chosen class of Passage; of equals, the first.
predicted(Passage, Label) :-
    probabilities(Passage, Pairs),
    emphasised(Pairs, Likeliest),
    Label = Likeliest.

%!  probabilities(?Passage, -Pairs) is nondet.
%   True if Pairs has Class-Probability for each class, in proportion to the exponential of the sum
%   of the weights of its rules that hold, times a factor.
%
%   In weighted_rule(Passage, Class, Weight, Coverage), Coverage counts the training passages of each
%   class for which the rule holds. weighted_factor(Changes, Factor) calibrates the probabilities of
%   passages with so many changes or more. Rules may be changed, added and removed.
probabilities(Passage, Pairs) :-
    (   var(Passage)
    ->  model_passage(Passage)
    ;   true
    ),
    model_property(classes, Classes),
    ( chords(Passage, Changes) -> length(Changes, Length) ; Length = 0 ),
    findall(Own, ( weighted_factor(Least, Own), Least =< Length ), Factors),
    last(Factors, Factor),
    findall(Class-Score,
            (member(Class, Classes),
             aggregate_all(sum(Weight), weighted_rule(Passage, Class, Weight, _), Sum),
             Score is Factor * Sum),
            Scores),
    aggregate_all(max(Score), member(_-Score, Scores), Best),
    aggregate_all(sum(Share), ( member(_-Score, Scores), Share is exp(Score - Best) ), Total),
    findall(Class-Probability,
            ( member(Class-Score, Scores), Probability is exp(Score - Best) / Total ), Pairs).

% A passage is passage(Piece, From, To). Those that the rules were learned on are of the kind that
% model_property(each, Each) names: see each_passage/4.
model_passage(passage(Piece, From, To)) :-
    model_property(each, Each),
    each_passage(Piece, Each, From, To).

% A rare class would seldom be the likeliest. So each probability is multiplied by the emphasis of
% its class, and the largest product wins.
emphasised(Pairs, Label) :-
    model_property(emphasis, Emphases),
    findall(Class-Product,
            ( member(Class-Probability, Pairs),
              ( memberchk(Class-Emphasis, Emphases) -> true ; Emphasis = 1 ),
              Product is Probability * Emphasis
            ),
            Products),
    sort(2, @>=, Products, [Label-_|_]).

weighted_factor(0, 1.0).

weighted_rule(_, 'HC', -0.16, ['HC'-2110, 'IAC'-1262, 'PAC'-3465, none-97020]).
weighted_rule(_, 'IAC', -0.06, ['HC'-2110, 'IAC'-1262, 'PAC'-3465, none-97020]).
weighted_rule(_, 'PAC', -0.49, ['HC'-2110, 'IAC'-1262, 'PAC'-3465, none-97020]).
weighted_rule(_, none, 2.1, ['HC'-2110, 'IAC'-1262, 'PAC'-3465, none-97020]).

% the chord is in root position on the fifth degree and is a plain V; the chord before is not reached in this way again for 1.5 bars
weighted_rule(Passage, 'HC', 0.82, ['HC'-1571, 'IAC'-39, 'PAC'-145, none-6807]) :-
    passage_has(Passage, first, root_position(5)),
    passage_has(Passage, first, local_degree(5, maj)),
    passage_has(Passage, before(1), form_at_least(echoed, 1.5)).

% the chord is on the fifth degree, is not left by a step down in the melody and has been in its key for 2 bars; the chord before is not a plain #iv°; the next chord has no stop of half a bar in the melody
weighted_rule(Passage, 'HC', 0.64, ['HC'-1185, 'IAC'-29, 'PAC'-89, none-12031]) :-
    passage_has(Passage, first, local_degree(5)),
    \+passage_has(Passage, first, melody_move(step(down))),
    passage_has(Passage, first, form_at_least(key_stood, 2)),
    \+passage_has(Passage, before(1), local_degree(sharp(4), dim)),
    \+passage_has(Passage, after(1), form_at_least(breath, 0.5)).

% the chord is on the fifth degree and is not reached in this way again for 3 bars; the chord before does not end with 5 in the melody, is not followed by a close within 4 chords and is left by a melody that does not fall 3 semitones or more
weighted_rule(Passage, 'HC', 0.61, ['HC'-1174, 'IAC'-29, 'PAC'-93, none-8440]) :-
    passage_has(Passage, first, local_degree(5)),
    passage_has(Passage, first, form_at_least(echoed, 3)),
    \+passage_has(Passage, before(1), melody(last, local, 5)),
    \+passage_has(Passage, before(1), closes_within(4)),
    passage_has(Passage, before(1), amount_at_least(melody_step, -2)).

% the chord is on the fifth degree and lasts 0.38 bars or more; the chord before is not a dominant that resolves in root position, has a rest in the bass of less than 0.17 beats and stays on its first melody note less than 6 times the usual time
weighted_rule(Passage, 'HC', 0.58, ['HC'-1235, 'IAC'-10, 'PAC'-18, none-7761]) :-
    passage_has(Passage, first, local_degree(5)),
    passage_has(Passage, first, amount_at_least(bars, 0.375)),
    \+passage_has(Passage, before(1), resolves),
    \+passage_has(Passage, before(1), amount_at_least(bass_rest, 0.16666666666666666)),
    \+passage_has(Passage, before(1), amount_at_least(melody_wait, 6)).

% the chord is in root position on the fifth degree; the chord before begins more than 8 bars before the end of its section; the next chord has a bass that is not 5 semitones below the lowest of the next bar, stays on its first bass note less than 3 times the usual time and is left by a bass that does not rise
weighted_rule(Passage, 'HC', 0.58, ['HC'-967, 'IAC'-24, 'PAC'-70, none-6069]) :-
    passage_has(Passage, first, root_position(5)),
    passage_has(Passage, before(1), form_at_least(left, 8)),
    \+passage_has(Passage, after(1), form_at_least(bass_depth, 5)),
    \+passage_has(Passage, after(1), amount_at_least(bass_wait, 3)),
    \+passage_has(Passage, after(1), amount_at_least(bass_step, 1)).

% the chord before is a predominant or a cadential six-four, is not left by a bass that rises a tone and is left by a bass that does not fall 2 semitones or more; the second chord before does not come back after one other
weighted_rule(Passage, 'HC', 0.53, ['HC'-682, 'IAC'-24, 'PAC'-33, none-9801]) :-
    passage_has(Passage, before(1), predominant),
    \+passage_has(Passage, before(1), bass_interval(2)),
    passage_has(Passage, before(1), amount_at_least(bass_step, -1)),
    \+passage_has(Passage, before(2), returns).

% the chord is a plain V; the chord before does not have a bass line that was a fourth above two notes earlier, has a bass that is dwelt on for half a bar, is reached by a melody that has come down and has a melody that moves on from its longest note
weighted_rule(Passage, 'HC', 0.53, ['HC'-755, 'IAC'-8, 'PAC'-36, none-3317]) :-
    passage_has(Passage, first, local_degree(5, maj)),
    \+passage_has(Passage, before(1), form(approach, 5)),
    passage_has(Passage, before(1), form_at_least(bass_stays, 0.5)),
    passage_has(Passage, before(1), form_at_least(melody_fall, 1)),
    passage_has(Passage, before(1), form_at_least(melody_leap, 1)).

% the chord is on the fifth degree and is not left on the same note in the bass; the next chord comes back in less than 8 bars and has a melody that does not go on by 3 semitones or more
weighted_rule(Passage, 'HC', 0.5, ['HC'-868, 'IAC'-21, 'PAC'-64, none-8372]) :-
    passage_has(Passage, first, local_degree(5)),
    \+passage_has(Passage, first, real_bass_move(repeat)),
    \+passage_has(Passage, after(1), form_at_least(gone, 8)),
    \+passage_has(Passage, after(1), form_at_least(melody_leap, 3)).

% the chord reaches a bar line, has all the voices wait at least 3 times the usual time and begins on a main beat; the chord before is not on the fifth degree; the next chord begins more than 8 bars before the end of its section
weighted_rule(Passage, 'HC', 0.5, ['HC'-476, 'IAC'-46, 'PAC'-79, none-3150]) :-
    passage_has(Passage, first, form_at_least(group_ends, 1)),
    passage_has(Passage, first, form_at_least(lull, 3)),
    passage_has(Passage, first, amount_at_least(weight, 0.5)),
    \+passage_has(Passage, before(1), local_degree(5)),
    passage_has(Passage, after(1), form_at_least(left, 8)).

% the chord is on the fifth degree and does not begin with its root on top; the chord before is not left by a step up in the melody; the next chord is struck with fewer than 3 notes
weighted_rule(Passage, 'HC', 0.5, ['HC'-849, 'IAC'-16, 'PAC'-11, none-7268]) :-
    passage_has(Passage, first, local_degree(5)),
    \+passage_has(Passage, first, top_note(root, 1)),
    \+passage_has(Passage, before(1), melody_move(step(up))),
    \+passage_has(Passage, after(1), form_at_least(together, 3)).

% the chord is not in first inversion and has a bass that comes from a semitone above; the chord before is not a major triad
weighted_rule(Passage, 'HC', 0.48, ['HC'-387, 'IAC'-5, 'PAC'-4, none-3703]) :-
    \+passage_has(Passage, first, inversion(1)),
    passage_has(Passage, first, form(entered, 1)),
    \+passage_has(Passage, before(1), category(maj)).

% the chord is on the fifth degree, has a bass that has not been dwelt on for a bar and is followed by the start of a repeated run of 2 chords
weighted_rule(Passage, 'HC', 0.46, ['HC'-778, 'IAC'-20, 'PAC'-54, none-6431]) :-
    passage_has(Passage, first, local_degree(5)),
    \+passage_has(Passage, first, form_at_least(bass_stood, 1)),
    passage_has(Passage, first, form_at_least(repeat_begins, 2)).

% the chord is not a minor triad; the chord before is not a major chord and opens two bars with fewer than 4 roots; the next chord has not been reached in this way for 8 bars
weighted_rule(Passage, 'HC', 0.45, ['HC'-643, 'IAC'-39, 'PAC'-37, none-10016]) :-
    \+passage_has(Passage, first, category(min)),
    \+passage_has(Passage, before(1), triad(maj)),
    \+passage_has(Passage, before(1), form_at_least(roots_after, 4)),
    passage_has(Passage, after(1), form_at_least(echoes, 8)).

% the chord before is left by a root that falls a fourth and lasts less than 1.5 times the usual time; the next chord ends no repeated run of 3 chords
weighted_rule(Passage, 'HC', 0.45, ['HC'-414, 'IAC'-6, 'PAC'-10, none-7621]) :-
    passage_has(Passage, before(1), root_interval(5)),
    \+passage_has(Passage, before(1), amount_at_least(stay, 1.5)),
    \+passage_has(Passage, after(1), form_at_least(repeat_ends, 3)).

% the chord is not on the tonic, has its root in the melody and stays on its first bass note at least 1.5 times the usual time; the chord before is not a major triad
weighted_rule(Passage, 'HC', 0.45, ['HC'-697, 'IAC'-39, 'PAC'-106, none-7820]) :-
    \+passage_has(Passage, first, local_degree(1)),
    passage_has(Passage, first, melody(any, root, 1)),
    passage_has(Passage, first, amount_at_least(bass_wait, 1.5)),
    \+passage_has(Passage, before(1), category(maj)).

% the chord before has a bass that comes from a semitone below and has a rest in the melody of less than 0.25 beats
weighted_rule(Passage, 'HC', 0.37, ['HC'-432, 'IAC'-43, 'PAC'-188, none-10820]) :-
    passage_has(Passage, before(1), form(entered, 11)),
    \+passage_has(Passage, before(1), amount_at_least(melody_rest, 0.25)).

% the chord is in root position on the tonic, does not begin with its root on top and lasts at least the usual time; the chord before is on the fifth degree
weighted_rule(Passage, 'IAC', 0.71, ['HC'-9, 'IAC'-836, 'PAC'-354, none-5405]) :-
    passage_has(Passage, first, root_position(1)),
    \+passage_has(Passage, first, top_note(root, 1)),
    passage_has(Passage, first, amount_at_least(stay, 1)),
    passage_has(Passage, before(1), local_degree(5)).

% the chord is the tonic and comes after 3 or more roots in two bars; the chord before is not a dominant that resolves with the root in the melody and is left by a melody that does not rise 3 semitones or more; the third chord before is not a dominant that resolves in root position
weighted_rule(Passage, 'IAC', 0.64, ['HC'-30, 'IAC'-649, 'PAC'-249, none-12450]) :-
    passage_has(Passage, first, tonic),
    passage_has(Passage, first, form_at_least(roots_before, 3)),
    \+passage_has(Passage, before(1), closes),
    \+passage_has(Passage, before(1), amount_at_least(melody_step, 3)),
    \+passage_has(Passage, before(3), resolves).

% the chord does not begin with its root in the melody, does not have a bass line that was a semitone below two notes earlier and stays on its first bass note at least 1.5 times the usual time; the chord before is a dominant that resolves in root position and has a rest in the bass of less than 0.25 beats
weighted_rule(Passage, 'IAC', 0.62, ['HC'-35, 'IAC'-455, 'PAC'-108, none-2105]) :-
    \+passage_has(Passage, first, melody(first, root, 1)),
    \+passage_has(Passage, first, form(approach, 11)),
    passage_has(Passage, first, amount_at_least(bass_wait, 1.5)),
    passage_has(Passage, before(1), resolves),
    \+passage_has(Passage, before(1), amount_at_least(bass_rest, 0.25)).

% the chord begins with its major third on top and does not have a bass line that was a semitone below two notes earlier; the chord before is a dominant that resolves in root position and is struck with 2 or more notes
weighted_rule(Passage, 'IAC', 0.49, ['HC'-33, 'IAC'-382, 'PAC'-62, none-2122]) :-
    passage_has(Passage, first, top_note(root, 3)),
    \+passage_has(Passage, first, form(approach, 11)),
    passage_has(Passage, before(1), resolves),
    passage_has(Passage, before(1), form_at_least(together, 2)).

% the chord begins with its minor third in the melody and is left by a bass that does not fall 6 semitones or more; the next chord does not begin with its fifth on top
weighted_rule(Passage, 'IAC', 0.48, ['HC'-3, 'IAC'-215, 'PAC'-31, none-8135]) :-
    passage_has(Passage, first, melody(first, root, flat(3))),
    passage_has(Passage, first, amount_at_least(bass_step, -5)),
    \+passage_has(Passage, after(1), top_note(root, 5)).

% the chord begins with 3 in the melody; the chord before is not in first inversion and does not come back for 2 bars
weighted_rule(Passage, 'IAC', 0.45, ['HC'-41, 'IAC'-429, 'PAC'-111, none-4787]) :-
    passage_has(Passage, first, melody(first, local, 3)),
    \+passage_has(Passage, before(1), inversion(1)),
    passage_has(Passage, before(1), form_at_least(gone, 2)).

% the chord is not on the fifth degree, is not left by a step down in the melody and has a bass that is at most 4 semitones above the lowest of the next bar; the chord before has a rest in the melody of less than 0.25 beats; the third chord before lasts less than 0.63 bars
weighted_rule(Passage, 'IAC', 0.45, ['HC'-53, 'IAC'-590, 'PAC'-1326, none-18303]) :-
    \+passage_has(Passage, first, local_degree(5)),
    \+passage_has(Passage, first, melody_move(step(down))),
    passage_has(Passage, first, form_at_least(bass_depth, -4)),
    \+passage_has(Passage, before(1), amount_at_least(melody_rest, 0.25)),
    \+passage_has(Passage, before(3), amount_at_least(bars, 0.625)).

% the chord does not begin with its root in the melody and stays on its first melody note at least twice the usual time; the chord before is a dominant seventh
weighted_rule(Passage, 'IAC', 0.42, ['HC'-115, 'IAC'-448, 'PAC'-71, none-5655]) :-
    \+passage_has(Passage, first, melody(first, root, 1)),
    passage_has(Passage, first, amount_at_least(melody_wait, 2)),
    passage_has(Passage, before(1), category(7)).

% the chord is in root position on the tonic, does not begin with 1 in the melody and has a melody that stops for half a bar
weighted_rule(Passage, 'IAC', 0.4, ['HC'-17, 'IAC'-433, 'PAC'-95, none-2479]) :-
    passage_has(Passage, first, root_position(1)),
    \+passage_has(Passage, first, melody(first, local, 1)),
    passage_has(Passage, first, form_at_least(breath, 0.5)).

% the chord is the tonic; the chord before does not have its major third in the melody and has a bass that comes from a tone below
weighted_rule(Passage, 'IAC', 0.4, ['HC'-1, 'IAC'-257, 'PAC'-854, none-2723]) :-
    passage_has(Passage, first, tonic),
    \+passage_has(Passage, before(1), melody(any, root, 3)),
    passage_has(Passage, before(1), form(entered, 10)).

% the chord is in root position on the tonic and is not reached in this way again for 8 bars
weighted_rule(Passage, 'IAC', 0.38, ['HC'-30, 'IAC'-431, 'PAC'-1439, none-6265]) :-
    passage_has(Passage, first, root_position(1)),
    passage_has(Passage, first, form_at_least(echoed, 8)).

% the chord before is left by a root that falls a fifth and is left by a melody that does not fall; the next chord comes back in less than 8 bars
weighted_rule(Passage, 'IAC', 0.35, ['HC'-151, 'IAC'-407, 'PAC'-1273, none-9830]) :-
    passage_has(Passage, before(1), root_interval(4)),
    passage_has(Passage, before(1), amount_at_least(melody_step, 0)),
    \+passage_has(Passage, after(1), form_at_least(gone, 8)).

% the chord does not begin with its major third on top, does not begin with its minor third on top, has a bass that comes from a fifth above and has a bass line that was a fourth above two notes earlier; the chord before ends no repeated run of 3 chords
weighted_rule(Passage, 'PAC', 0.76, ['HC'-32, 'IAC'-63, 'PAC'-1678, none-1101]) :-
    \+passage_has(Passage, first, top_note(root, 3)),
    \+passage_has(Passage, first, top_note(root, flat(3))),
    passage_has(Passage, first, form(entered, 7)),
    passage_has(Passage, first, form(approach, 5)),
    \+passage_has(Passage, before(1), form_at_least(repeat_ends, 3)).

% the chord before is not the tonic and is a dominant that resolves with the root in the melody
weighted_rule(Passage, 'PAC', 0.74, ['HC'-92, 'IAC'-52, 'PAC'-2899, none-2291]) :-
    \+passage_has(Passage, before(1), tonic),
    passage_has(Passage, before(1), closes).

% the chord is in root position on the tonic, begins with its root on top, has a bass that has not been dwelt on for 1.5 bars and lasts 0.25 bars or more; the chord before is not left by a leap up in the melody
weighted_rule(Passage, 'PAC', 0.69, ['HC'-10, 'IAC'-43, 'PAC'-2377, none-2223]) :-
    passage_has(Passage, first, root_position(1)),
    passage_has(Passage, first, top_note(root, 1)),
    \+passage_has(Passage, first, form_at_least(bass_stood, 1.5)),
    passage_has(Passage, first, amount_at_least(bars, 0.25)),
    \+passage_has(Passage, before(1), melody_move(leap(up))).

% the chord has its root as its longest melody note and begins on a main beat; the chord before is reached by a melody that has come down, has a rest in the melody of less than 0.17 beats and has a rest in the bass of less than 0.17 beats
weighted_rule(Passage, 'PAC', 0.67, ['HC'-444, 'IAC'-135, 'PAC'-2365, none-10915]) :-
    passage_has(Passage, first, melody_goal(1)),
    passage_has(Passage, first, amount_at_least(weight, 0.5)),
    passage_has(Passage, before(1), form_at_least(melody_fall, 1)),
    \+passage_has(Passage, before(1), amount_at_least(melody_rest, 0.16666666666666666)),
    \+passage_has(Passage, before(1), amount_at_least(bass_rest, 0.16666666666666666)).

% the chord is in root position, begins with its root on top, is not reached in this way again for 1.5 bars and comes after 3 or more roots in two bars; the chord before does not end with 5 in the melody
weighted_rule(Passage, 'PAC', 0.59, ['HC'-331, 'IAC'-37, 'PAC'-2061, none-4470]) :-
    passage_has(Passage, first, inversion(0)),
    passage_has(Passage, first, top_note(root, 1)),
    passage_has(Passage, first, form_at_least(echoed, 1.5)),
    passage_has(Passage, first, form_at_least(roots_before, 3)),
    \+passage_has(Passage, before(1), melody(last, local, 5)).

% the chord before is a dominant that resolves in root position
weighted_rule(Passage, 'PAC', 0.56, ['HC'-167, 'IAC'-861, 'PAC'-3164, none-10227]) :-
    passage_has(Passage, before(1), resolves).

% the chord begins with its root on top and is struck with 4 or more notes; the chord before is not a predominant or a cadential six-four; the second chord before is not a dominant that resolves in root position; the next chord is struck with fewer than 5 notes
weighted_rule(Passage, 'PAC', 0.55, ['HC'-71, 'IAC'-27, 'PAC'-1075, none-2653]) :-
    passage_has(Passage, first, top_note(root, 1)),
    passage_has(Passage, first, form_at_least(together, 4)),
    \+passage_has(Passage, before(1), predominant),
    \+passage_has(Passage, before(2), resolves),
    \+passage_has(Passage, after(1), form_at_least(together, 5)).

% the chord is in root position on the tonic and does not have a bass line that was a minor third below two notes earlier; the chord before has a rest in the bass of less than 0.67 beats; the second chord before is a predominant or a cadential six-four
weighted_rule(Passage, 'PAC', 0.54, ['HC'-1, 'IAC'-307, 'PAC'-2022, none-2251]) :-
    passage_has(Passage, first, root_position(1)),
    \+passage_has(Passage, first, form(approach, 9)),
    \+passage_has(Passage, before(1), amount_at_least(bass_rest, 0.6666666666666666)),
    passage_has(Passage, before(2), predominant).

% the chord lasts 0.38 bars or more; the chord before is on the fifth degree; the third chord before is a predominant or a cadential six-four
weighted_rule(Passage, 'PAC', 0.52, ['HC'-26, 'IAC'-266, 'PAC'-1303, none-2517]) :-
    passage_has(Passage, first, amount_at_least(bars, 0.375)),
    passage_has(Passage, before(1), local_degree(5)),
    passage_has(Passage, before(3), predominant).

% the chord is in root position on the tonic, has its root in the melody, is not reached in this way again for 3 bars and has a melody that waits at least twice the usual time
weighted_rule(Passage, 'PAC', 0.48, ['HC'-17, 'IAC'-253, 'PAC'-1827, none-2485]) :-
    passage_has(Passage, first, root_position(1)),
    passage_has(Passage, first, melody(any, root, 1)),
    passage_has(Passage, first, form_at_least(echoed, 3)),
    passage_has(Passage, first, form_at_least(breath_times, 2)).

% the chord begins with its root on top and has a bass that has not been dwelt on for a bar; the next chord does not have all the voices wait 1.5 times the usual time
weighted_rule(Passage, 'PAC', 0.46, ['HC'-254, 'IAC'-58, 'PAC'-1802, none-13735]) :-
    passage_has(Passage, first, top_note(root, 1)),
    \+passage_has(Passage, first, form_at_least(bass_stood, 1)),
    \+passage_has(Passage, after(1), form_at_least(lull, 1.5)).

% the chord goes on with under 88% of the motion before it; the chord before is left by a bass that falls a fifth; the next chord stays on its first bass note less than 4 times the usual time
weighted_rule(Passage, 'PAC', 0.44, ['HC'-87, 'IAC'-262, 'PAC'-1411, none-2433]) :-
    \+passage_has(Passage, first, amount_at_least(motion, 0.875)),
    passage_has(Passage, before(1), bass_interval(4)),
    \+passage_has(Passage, after(1), amount_at_least(bass_wait, 4)).

% the chord before does not begin with its major third on top, is a dominant that resolves with the root in the melody and comes after a bar with at least as many notes as its own
weighted_rule(Passage, 'PAC', 0.44, ['HC'-43, 'IAC'-30, 'PAC'-1897, none-1201]) :-
    \+passage_has(Passage, before(1), top_note(root, 3)),
    passage_has(Passage, before(1), closes),
    passage_has(Passage, before(1), form_at_least(thinning, 1)).

% the chord is in root position on the tonic and follows a bass note of half a bar or more; the next chord comes back in less than 8 bars
weighted_rule(Passage, 'PAC', 0.44, ['HC'-7, 'IAC'-364, 'PAC'-1458, none-4381]) :-
    passage_has(Passage, first, root_position(1)),
    passage_has(Passage, first, form_at_least(approach_bars, 0.5)),
    \+passage_has(Passage, after(1), form_at_least(gone, 8)).

% the chord is the tonic, does not have its fifth as its longest melody note, does not have its major third as its longest melody note and has a rest in the melody of 0.13 beats or more
weighted_rule(Passage, 'PAC', 0.43, ['HC'-8, 'IAC'-143, 'PAC'-1120, none-2454]) :-
    passage_has(Passage, first, tonic),
    \+passage_has(Passage, first, melody_goal(5)),
    \+passage_has(Passage, first, melody_goal(3)),
    passage_has(Passage, first, amount_at_least(melody_rest, 0.125)).

% the chord ends with 1 in the melody; the chord before does not come back for 8 bars
weighted_rule(Passage, 'PAC', 0.41, ['HC'-34, 'IAC'-130, 'PAC'-918, none-6416]) :-
    passage_has(Passage, first, melody(last, local, 1)),
    passage_has(Passage, before(1), form_at_least(gone, 8)).

% the chord begins with its root on top; the chord before begins with its fifth on top and has a rest in the bass of less than 0.33 beats
weighted_rule(Passage, 'PAC', 0.4, ['HC'-60, 'IAC'-20, 'PAC'-1349, none-4087]) :-
    passage_has(Passage, first, top_note(root, 1)),
    passage_has(Passage, before(1), top_note(root, 5)),
    \+passage_has(Passage, before(1), amount_at_least(bass_rest, 0.3333333333333333)).

% the chord has a melody that waits at least 3 times the usual time; the chord before is a dominant that resolves with the root in the melody
weighted_rule(Passage, 'PAC', 0.37, ['HC'-60, 'IAC'-21, 'PAC'-1877, none-936]) :-
    passage_has(Passage, first, form_at_least(breath_times, 3)),
    passage_has(Passage, before(1), closes).

% the chord is not a major triad, has a melody that does not go on by 12 semitones or more and lasts less than 1.25 bars; the chord before is not left by a root that falls a fifth
weighted_rule(Passage, none, 0.59, ['HC'-127, 'IAC'-34, 'PAC'-40, none-42297]) :-
    \+passage_has(Passage, first, category(maj)),
    \+passage_has(Passage, first, form_at_least(melody_leap, 12)),
    \+passage_has(Passage, first, amount_at_least(bars, 1.25)),
    \+passage_has(Passage, before(1), root_interval(4)).

% the chord has no melody note that waits 4 times the usual time and has a rest in the bass of less than half a beat; the chord before is not a dominant that resolves in root position, is not iv6 and is not left by a root that rises a semitone
weighted_rule(Passage, none, 0.56, ['HC'-424, 'IAC'-110, 'PAC'-72, none-56690]) :-
    \+passage_has(Passage, first, form_at_least(breath_times, 4)),
    \+passage_has(Passage, first, amount_at_least(bass_rest, 0.5)),
    \+passage_has(Passage, before(1), resolves),
    \+passage_has(Passage, before(1), inverted(4, min, 1)),
    \+passage_has(Passage, before(1), root_interval(flat(2))).

% the chord is not followed by the start of a repeated run of 4 chords, lasts less than 3 times the usual time and goes on with at least 88% of the motion before it; the chord before is not a dominant that resolves in root position and does not match local_degree(sharp(4),aug6)
weighted_rule(Passage, none, 0.55, ['HC'-561, 'IAC'-158, 'PAC'-96, none-60894]) :-
    \+passage_has(Passage, first, form_at_least(repeat_begins, 4)),
    \+passage_has(Passage, first, amount_at_least(stay, 3)),
    passage_has(Passage, first, amount_at_least(motion, 0.875)),
    \+passage_has(Passage, before(1), resolves),
    \+passage_has(Passage, before(1), local_degree(sharp(4), aug6)).

% the chord is not followed by the 2 opening chords again, ends no repeated run of 8 chords and has no stop of 0.75 bars in the melody; the chord before is not I64 and begins on a downbeat
weighted_rule(Passage, none, 0.55, ['HC'-367, 'IAC'-159, 'PAC'-332, none-37772]) :-
    \+passage_has(Passage, first, form_at_least(opening_returns, 2)),
    \+passage_has(Passage, first, form_at_least(repeat_ends, 8)),
    \+passage_has(Passage, first, form_at_least(breath, 0.75)),
    \+passage_has(Passage, before(1), inverted(1, maj, 2)),
    passage_has(Passage, before(1), downbeat).

% the chord before is a minor chord and is not left by a root that rises a tone
weighted_rule(Passage, none, 0.54, ['HC'-329, 'IAC'-11, 'PAC'-33, none-23035]) :-
    passage_has(Passage, before(1), triad(min)),
    \+passage_has(Passage, before(1), root_interval(2)).

% the chord is not in root position; the next chord is not in root position on the tonic and is not in root position on the fifth degree
weighted_rule(Passage, none, 0.52, ['HC'-40, 'IAC'-28, 'PAC'-13, none-27216]) :-
    \+passage_has(Passage, first, inversion(0)),
    \+passage_has(Passage, after(1), root_position(1)),
    \+passage_has(Passage, after(1), root_position(5)).

% the chord is a predominant or a cadential six-four; the chord before is not a dominant that resolves with the root in the melody
weighted_rule(Passage, none, 0.51, ['HC'-48, 'IAC'-49, 'PAC'-25, none-27791]) :-
    passage_has(Passage, first, predominant),
    \+passage_has(Passage, before(1), closes).

% the chord does not have its fifth as its longest melody note and lasts less than 0.38 bars; the chord before does not begin with its fifth on top; the next chord begins on a main beat
weighted_rule(Passage, none, 0.51, ['HC'-61, 'IAC'-32, 'PAC'-51, none-23041]) :-
    \+passage_has(Passage, first, melody_goal(5)),
    \+passage_has(Passage, first, amount_at_least(bars, 0.375)),
    \+passage_has(Passage, before(1), top_note(root, 5)),
    passage_has(Passage, after(1), amount_at_least(weight, 0.5)).

% the chord before is a major triad and has a rest in the bass of half a beat or more
weighted_rule(Passage, none, 0.5, ['HC'-43, 'IAC'-33, 'PAC'-60, none-6632]) :-
    passage_has(Passage, before(1), category(maj)),
    passage_has(Passage, before(1), amount_at_least(bass_rest, 0.5)).

% the chord does not last 1.5 times as long as the one before, opens two bars with 2 or more roots, ends no repeated run of 8 chords, has a bass that is not 5 semitones below the lowest of the next bar and has a rest in the melody of less than 0.33 beats
weighted_rule(Passage, none, 0.49, ['HC'-354, 'IAC'-238, 'PAC'-393, none-62472]) :-
    \+passage_has(Passage, first, form_at_least(outlasts_last, 1.5)),
    passage_has(Passage, first, form_at_least(roots_after, 2)),
    \+passage_has(Passage, first, form_at_least(repeat_ends, 8)),
    \+passage_has(Passage, first, form_at_least(bass_depth, 5)),
    \+passage_has(Passage, first, amount_at_least(melody_rest, 0.3333333333333333)).

% the chord before is not left by a bass that falls a fourth, is reached in the same way again in less than 3 bars and has no octave leap in the bass; the second chord before is not in second inversion
weighted_rule(Passage, none, 0.49, ['HC'-58, 'IAC'-107, 'PAC'-173, none-14725]) :-
    \+passage_has(Passage, before(1), bass_interval(5)),
    \+passage_has(Passage, before(1), form_at_least(echoed, 3)),
    \+passage_has(Passage, before(1), form_at_least(bass_octave, 1)),
    \+passage_has(Passage, before(2), inversion(2)).

% the chord does not come after a bar with 1.5 times as many notes as its own and is struck with fewer than 4 notes; the chord before is not left by a step down in the melody and comes back in less than 8 bars; the third chord before is not in first inversion
weighted_rule(Passage, none, 0.48, ['HC'-143, 'IAC'-171, 'PAC'-377, none-25655]) :-
    \+passage_has(Passage, first, form_at_least(thinning, 1.5)),
    \+passage_has(Passage, first, form_at_least(together, 4)),
    \+passage_has(Passage, before(1), melody_move(step(down))),
    \+passage_has(Passage, before(1), form_at_least(gone, 8)),
    \+passage_has(Passage, before(3), inversion(1)).

% the chord has a rest in the melody of less than 0.75 beats, lasts less than 1.5 times the usual time and is left by a melody that does not rise 5 semitones or more; the next chord is struck with 2 or more notes and goes on with under 113% of the motion before it
weighted_rule(Passage, none, 0.48, ['HC'-169, 'IAC'-129, 'PAC'-261, none-44163]) :-
    \+passage_has(Passage, first, amount_at_least(melody_rest, 0.75)),
    \+passage_has(Passage, first, amount_at_least(stay, 1.5)),
    \+passage_has(Passage, first, amount_at_least(melody_step, 5)),
    passage_has(Passage, after(1), form_at_least(together, 2)),
    \+passage_has(Passage, after(1), amount_at_least(motion, 1.125)).

% the chord is not in root position and is not followed by the 2 opening chords again
weighted_rule(Passage, none, 0.47, ['HC'-126, 'IAC'-50, 'PAC'-27, none-41724]) :-
    \+passage_has(Passage, first, inversion(0)),
    \+passage_has(Passage, first, form_at_least(opening_returns, 2)).

% the chord lasts less than 0.75 bars and has a rest in the bass of less than 0.33 beats; the chord before is followed by a close within 4 chords; the next chord does not begin with 5 in the melody
weighted_rule(Passage, none, 0.47, ['HC'-61, 'IAC'-30, 'PAC'-131, none-13822]) :-
    \+passage_has(Passage, first, amount_at_least(bars, 0.75)),
    \+passage_has(Passage, first, amount_at_least(bass_rest, 0.3333333333333333)),
    passage_has(Passage, before(1), closes_within(4)),
    \+passage_has(Passage, after(1), melody(first, local, 5)).

% the chord does not have its root as its longest melody note, opens two bars with 2 or more roots, is reached by a melody that has come down less than 3 semitones and has a silence of less than 0.33 beats
weighted_rule(Passage, none, 0.46, ['HC'-145, 'IAC'-155, 'PAC'-62, none-22907]) :-
    \+passage_has(Passage, first, melody_goal(1)),
    passage_has(Passage, first, form_at_least(roots_after, 2)),
    \+passage_has(Passage, first, form_at_least(melody_fall, 3)),
    \+passage_has(Passage, first, amount_at_least(pause, 0.3333333333333333)).

% the chord is left by a melody that does not fall 4 semitones or more; the chord before is reached by a melody that has come down less than 8 semitones, begins with a melody note that is more than 4 semitones above the lowest of the last two bars, stays on its first bass note less than 1.5 times the usual time and is left by a melody that does not rise 2 semitones or more
weighted_rule(Passage, none, 0.46, ['HC'-210, 'IAC'-113, 'PAC'-238, none-17717]) :-
    passage_has(Passage, first, amount_at_least(melody_step, -3)),
    \+passage_has(Passage, before(1), form_at_least(melody_fall, 8)),
    \+passage_has(Passage, before(1), form_at_least(melody_low, -4)),
    \+passage_has(Passage, before(1), amount_at_least(bass_wait, 1.5)),
    \+passage_has(Passage, before(1), amount_at_least(melody_step, 2)).

% the chord is not followed by the start of a repeated run of 4 chords and goes on with at least 100% of the motion before it; the chord before comes after fewer than 4 roots in two bars; the second chord before is in root position
weighted_rule(Passage, none, 0.46, ['HC'-277, 'IAC'-165, 'PAC'-225, none-24702]) :-
    \+passage_has(Passage, first, form_at_least(repeat_begins, 4)),
    passage_has(Passage, first, amount_at_least(motion, 1.0)),
    \+passage_has(Passage, before(1), form_at_least(roots_before, 4)),
    passage_has(Passage, before(2), inversion(0)).

% the chord is not a major triad, is left by a root that falls a fifth and is not followed by the start of a repeated run of 4 chords; the second chord before does not come back after one other
weighted_rule(Passage, none, 0.45, ['HC'-78, 'IAC'-34, 'PAC'-110, none-16350]) :-
    \+passage_has(Passage, first, category(maj)),
    passage_has(Passage, first, root_interval(4)),
    \+passage_has(Passage, first, form_at_least(repeat_begins, 4)),
    \+passage_has(Passage, before(2), returns).

% the chord does not begin on a main beat and lasts less than 1.5 times the usual time; the chord before does not end with 3 in the melody
weighted_rule(Passage, none, 0.43, ['HC'-51, 'IAC'-13, 'PAC'-16, none-20775]) :-
    \+passage_has(Passage, first, amount_at_least(weight, 0.5)),
    \+passage_has(Passage, first, amount_at_least(stay, 1.5)),
    \+passage_has(Passage, before(1), melody(last, local, 3)).

% the chord before is not left by a bass that falls a fifth, does not have its 6 in the melody and has a melody that goes on by 3 semitones or more; the next chord comes after 2 or more roots in two bars
weighted_rule(Passage, none, 0.43, ['HC'-322, 'IAC'-91, 'PAC'-42, none-29245]) :-
    \+passage_has(Passage, before(1), bass_interval(4)),
    \+passage_has(Passage, before(1), melody(any, root, 6)),
    passage_has(Passage, before(1), form_at_least(melody_leap, 3)),
    passage_has(Passage, after(1), form_at_least(roots_before, 2)).

% the chord does not begin in the fourth bar of a group of four, does not come after a bar with 1.5 times as many notes as its own and goes on with under 150% of the motion before it; the chord before begins on a main beat; the next chord begins on a main beat
weighted_rule(Passage, none, 0.43, ['HC'-477, 'IAC'-202, 'PAC'-507, none-39566]) :-
    \+passage_has(Passage, first, form(group_bar, 4)),
    \+passage_has(Passage, first, form_at_least(thinning, 1.5)),
    \+passage_has(Passage, first, amount_at_least(motion, 1.5)),
    passage_has(Passage, before(1), amount_at_least(weight, 0.5)),
    passage_has(Passage, after(1), amount_at_least(weight, 0.5)).

% the chord ends no group of 4 bars, has a melody that does not go on by 3 semitones or more and stays on its first bass note less than 3 times the usual time; the next chord has been in its key for a bar
weighted_rule(Passage, none, 0.41, ['HC'-311, 'IAC'-216, 'PAC'-324, none-41686]) :-
    \+passage_has(Passage, first, form_at_least(group_ends, 4)),
    \+passage_has(Passage, first, form_at_least(melody_leap, 3)),
    \+passage_has(Passage, first, amount_at_least(bass_wait, 3)),
    passage_has(Passage, after(1), form_at_least(key_stood, 1)).

% the chord has a melody that does not go on by 5 semitones or more and has a rest in the melody of less than 0.33 beats; the chord before does not have its minor seventh in the melody and is left by a bass that does not fall 5 semitones or more
weighted_rule(Passage, none, 0.4, ['HC'-439, 'IAC'-188, 'PAC'-626, none-44358]) :-
    \+passage_has(Passage, first, form_at_least(melody_leap, 5)),
    \+passage_has(Passage, first, amount_at_least(melody_rest, 0.3333333333333333)),
    \+passage_has(Passage, before(1), melody(any, root, flat(7))),
    passage_has(Passage, before(1), amount_at_least(bass_step, -4)).

% the chord does not come after a bar with 1.5 times as many notes as its own; the chord before does not have a bass that comes from a semitone below, does not last as long as the one before and has a bass that is not 5 semitones below the lowest of the next bar
weighted_rule(Passage, none, 0.39, ['HC'-197, 'IAC'-117, 'PAC'-168, none-21480]) :-
    \+passage_has(Passage, first, form_at_least(thinning, 1.5)),
    \+passage_has(Passage, before(1), form(entered, 11)),
    \+passage_has(Passage, before(1), form_at_least(outlasts_last, 1)),
    \+passage_has(Passage, before(1), form_at_least(bass_depth, 5)).

% the chord does not begin in the fourth bar of a group of four, has a bass that is not 5 semitones below the lowest of the next bar and has a rest in the melody of less than 0.75 beats; the chord before is not a dominant seventh; the next chord does not come back for a bar
weighted_rule(Passage, none, 0.39, ['HC'-449, 'IAC'-133, 'PAC'-440, none-47825]) :-
    \+passage_has(Passage, first, form(group_bar, 4)),
    \+passage_has(Passage, first, form_at_least(bass_depth, 5)),
    \+passage_has(Passage, first, amount_at_least(melody_rest, 0.75)),
    \+passage_has(Passage, before(1), category(7)),
    passage_has(Passage, after(1), form_at_least(gone, 1)).

% the chord ends no repeated run of 8 chords and has a rest in the bass of less than 0.25 beats; the chord before ends a repeated run of 2 chords
weighted_rule(Passage, none, 0.38, ['HC'-210, 'IAC'-85, 'PAC'-259, none-23724]) :-
    \+passage_has(Passage, first, form_at_least(repeat_ends, 8)),
    \+passage_has(Passage, first, amount_at_least(bass_rest, 0.25)),
    passage_has(Passage, before(1), form_at_least(repeat_ends, 2)).

% the chord has a bass that is above the lowest of the next bar and is struck with fewer than 4 notes; the next chord opens two bars with 3 or more roots
weighted_rule(Passage, none, 0.38, ['HC'-305, 'IAC'-201, 'PAC'-367, none-37076]) :-
    \+passage_has(Passage, first, form_at_least(bass_depth, 0)),
    \+passage_has(Passage, first, form_at_least(together, 4)),
    passage_has(Passage, after(1), form_at_least(roots_after, 3)).

% the chord is not the last of its key; the chord before does not come after a bar with as many notes as its own and has a bass that is not below the lowest of the next bar; the next chord is not left on the same note in the melody
weighted_rule(Passage, none, 0.38, ['HC'-330, 'IAC'-180, 'PAC'-400, none-27371]) :-
    \+passage_has(Passage, first, key_ends),
    \+passage_has(Passage, before(1), form_at_least(thinning, 1)),
    \+passage_has(Passage, before(1), form_at_least(bass_depth, 1)),
    \+passage_has(Passage, after(1), melody_move(repeat)).

% the chord does not have a bass line that was a fourth above two notes earlier and goes on with under 150% of the motion before it; the next chord does not begin with 5 in the melody, is not left by a step down in the bass and comes after a bar with at least as many notes as its own
weighted_rule(Passage, none, 0.37, ['HC'-348, 'IAC'-248, 'PAC'-278, none-32276]) :-
    \+passage_has(Passage, first, form(approach, 5)),
    \+passage_has(Passage, first, amount_at_least(motion, 1.5)),
    \+passage_has(Passage, after(1), melody(first, local, 5)),
    \+passage_has(Passage, after(1), real_bass_move(step(down))),
    passage_has(Passage, after(1), form_at_least(thinning, 1)).

% the chord before has a rest in the melody of 0.25 beats or more and is left by a bass that does not fall 5 semitones or more
weighted_rule(Passage, none, 0.34, ['HC'-131, 'IAC'-34, 'PAC'-134, none-9913]) :-
    passage_has(Passage, before(1), amount_at_least(melody_rest, 0.25)),
    passage_has(Passage, before(1), amount_at_least(bass_step, -4)).

% the chord has a bass that is not 5 semitones below the lowest of the next bar; the chord before is not followed by the start of a repeated run of 4 chords; the second chord before begins on a downbeat; the next chord comes after 2 or more roots in two bars
weighted_rule(Passage, none, 0.32, ['HC'-422, 'IAC'-257, 'PAC'-564, none-32206]) :-
    \+passage_has(Passage, first, form_at_least(bass_depth, 5)),
    \+passage_has(Passage, before(1), form_at_least(repeat_begins, 4)),
    passage_has(Passage, before(2), downbeat),
    passage_has(Passage, after(1), form_at_least(roots_before, 2)).

% the chord before has no octave leap in the bass; the next chord is not left by a step down in the bass, has a bass that is left in less than 2 bars and begins with a melody note that is at most 4 semitones above the lowest of the last two bars
weighted_rule(Passage, none, 0.31, ['HC'-359, 'IAC'-216, 'PAC'-517, none-28762]) :-
    \+passage_has(Passage, before(1), form_at_least(bass_octave, 1)),
    \+passage_has(Passage, after(1), real_bass_move(step(down))),
    \+passage_has(Passage, after(1), form_at_least(bass_stays, 2)),
    passage_has(Passage, after(1), form_at_least(melody_low, -4)).

% the chord ends no group of 2 bars and has a melody that does not go on by 8 semitones or more; the chord before is left by a bass that does not rise 5 semitones or more
weighted_rule(Passage, none, 0.29, ['HC'-670, 'IAC'-340, 'PAC'-702, none-56642]) :-
    \+passage_has(Passage, first, form_at_least(group_ends, 2)),
    \+passage_has(Passage, first, form_at_least(melody_leap, 8)),
    \+passage_has(Passage, before(1), amount_at_least(bass_step, 5)).

% The predicates of your own that the rules call.
step(tonic).
step(predominant).
step(resolves).
step(local_degree(#(degree))).
step(root_position(#(degree))).
step(local_degree(#(degree), #(category))).
step(inverted(#(degree), #(category), #(inversion))).
step(triad(#(triad))).
step(category(#(category))).
step(inversion(#(inversion))).
step(root_interval(#(interval))).
step(bass_interval(#(interval))).
step(region(#(degree), #(mode))).
step(downbeat).
step(offbeat).
step(section_end).
step(returns).
step(key_ends).
step(any).
step(melody(first, local, #(degree))).
step(melody(last, local, #(degree))).
step(melody(first, root, #(degree))).
step(melody(any, root, #(degree))).
step(melody_goal(#(degree))).
step(top_note(root, #(degree))).
step(melody_move(#(move))).
step(real_bass_move(#(move))).
step(outer_motion(#(motion))).
step(closes).
step(closes_within(4)).
step(form(A, #(number))) :- member(A, [group_bar, entered, approach]).
step(form_at_least(A, B)) :- cuts_(C, D), member(A, C), member(B, D).
cuts_([group_ends], [1, 2, 4, 8]).
cuts_([left, unheard, gone, echoes, echoed, key_stood, key_stays], [1, 1.5, 2, 3, 4, 8]).
cuts_([bass_stood, bass_stays, approach_bars], [0.5, 1, 1.5, 2, 4]).
cuts_([outlasts_last, outlasts_next, thinning], [1, 1.5, 2, 4]).
cuts_([roots_before, roots_after], [2, 3, 4, 5]).
cuts_([opening_returns, repeat_begins, repeat_ends], [2, 3, 4, 6, 8]).
cuts_([approach_chords], [2, 3]).
cuts_([breath], [0.25, 0.5, 0.75, 1, 1.5]).
cuts_([lull, breath_times], [1.5, 2, 3, 4, 8]).
cuts_([melody_fall, melody_leap], [1, 3, 5, 8, 12]).
cuts_([melody_low, bass_depth], [-4, -2, 0, 1, 5]).
cuts_([bass_octave], [1]).
cuts_([together], [2, 3, 4, 5]).
