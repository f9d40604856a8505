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
model_property(examples, 116191).
model_property(bias, 'prolog/bias/cadences.pl').
model_property(seed, 1).
model_property(max_rules, 80).
model_property(emphasis, ['HC'-2.7, 'IAC'-3.3, 'PAC'-1.5]).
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

weighted_rule(_, 'HC', -0.17, ['HC'-2110, 'IAC'-1263, 'PAC'-3480, none-109338]).
weighted_rule(_, 'IAC', -0.17, ['HC'-2110, 'IAC'-1263, 'PAC'-3480, none-109338]).
weighted_rule(_, 'PAC', -0.47, ['HC'-2110, 'IAC'-1263, 'PAC'-3480, none-109338]).
weighted_rule(_, none, 2.19, ['HC'-2110, 'IAC'-1263, 'PAC'-3480, none-109338]).

% the chord is in root position on the fifth degree and is a plain V; the chord before is not reached in this way again for 1.5 bars
weighted_rule(Passage, 'HC', 0.81, ['HC'-1576, 'IAC'-23, 'PAC'-97, none-6784]) :-
    passage_has(Passage, first, root_position(5)),
    passage_has(Passage, first, local_degree(5, maj)),
    passage_has(Passage, before(1), form_at_least(echoed, 1.5)).

% the chord is on the fifth degree and does not have a bass that comes from a tone below; the chord before is not the last of its key and stays on its first melody note less than 6 times the usual time; the next chord ends no repeated run of 3 chords
weighted_rule(Passage, 'HC', 0.71, ['HC'-1383, 'IAC'-31, 'PAC'-125, none-15308]) :-
    passage_has(Passage, first, local_degree(5)),
    \+passage_has(Passage, first, form(entered, 10)),
    \+passage_has(Passage, before(1), key_ends),
    \+passage_has(Passage, before(1), amount_at_least(melody_wait, 6)),
    \+passage_has(Passage, after(1), form_at_least(repeat_ends, 3)).

% the chord is a plain V; the chord before is not followed by a close within 4 chords and ends no repeated run of 4 chords; the second chord before is not in root position on the fifth degree; the next chord is not a dominant that resolves in root position
weighted_rule(Passage, 'HC', 0.67, ['HC'-1191, 'IAC'-17, 'PAC'-66, none-5490]) :-
    passage_has(Passage, first, local_degree(5, maj)),
    \+passage_has(Passage, before(1), closes_within(4)),
    \+passage_has(Passage, before(1), form_at_least(repeat_ends, 4)),
    \+passage_has(Passage, before(2), root_position(5)),
    \+passage_has(Passage, after(1), resolves).

% the chord is not on the tonic, is not a minor chord and has a rest in the bass of 0.25 beats or more; the chord before opens two bars with fewer than 4 roots; the next chord does not have its minor seventh as its longest melody note
weighted_rule(Passage, 'HC', 0.57, ['HC'-729, 'IAC'-20, 'PAC'-40, none-5428]) :-
    \+passage_has(Passage, first, local_degree(1)),
    \+passage_has(Passage, first, triad(min)),
    passage_has(Passage, first, amount_at_least(bass_rest, 0.25)),
    \+passage_has(Passage, before(1), form_at_least(roots_after, 4)),
    \+passage_has(Passage, after(1), melody_goal(flat(7))).

% the chord is on the fifth degree, is not reached in this way again for 3 bars and lasts 0.38 bars or more; the chord before is not left by a bass that falls a major third and has a rest in the bass of less than 0.75 beats
weighted_rule(Passage, 'HC', 0.55, ['HC'-1215, 'IAC'-17, 'PAC'-85, none-6321]) :-
    passage_has(Passage, first, local_degree(5)),
    passage_has(Passage, first, form_at_least(echoed, 3)),
    passage_has(Passage, first, amount_at_least(bars, 0.375)),
    \+passage_has(Passage, before(1), bass_interval(flat(6))),
    \+passage_has(Passage, before(1), amount_at_least(bass_rest, 0.75)).

% the chord is on the fifth degree; the chord before does not end with 6 in the melody, lasts at least as long as the one before and has a rest in the melody of less than 0.25 beats; the next chord begins more than 4 bars before the end of its section
weighted_rule(Passage, 'HC', 0.55, ['HC'-1245, 'IAC'-16, 'PAC'-64, none-15435]) :-
    passage_has(Passage, first, local_degree(5)),
    \+passage_has(Passage, before(1), melody(last, local, 6)),
    passage_has(Passage, before(1), form_at_least(outlasts_last, 1)),
    \+passage_has(Passage, before(1), amount_at_least(melody_rest, 0.25)),
    passage_has(Passage, after(1), form_at_least(left, 4)).

% the chord does not have a bass that comes from a fifth above; the chord before is a predominant or a cadential six-four and stays on its first bass note at least the usual time; the second chord before does not come back after one other; the next chord does not begin with 1 in the melody
weighted_rule(Passage, 'HC', 0.54, ['HC'-804, 'IAC'-22, 'PAC'-29, none-16619]) :-
    \+passage_has(Passage, first, form(entered, 7)),
    passage_has(Passage, before(1), predominant),
    passage_has(Passage, before(1), amount_at_least(bass_wait, 1)),
    \+passage_has(Passage, before(2), returns),
    \+passage_has(Passage, after(1), melody(first, local, 1)).

% the chord is not in root position on the tonic; the chord before follows a bass note of less than 1.5 bars and has a rest in the bass of less than half a beat; the next chord opens two bars with fewer than 3 roots and has no stop of a bar in the melody
weighted_rule(Passage, 'HC', 0.53, ['HC'-900, 'IAC'-43, 'PAC'-73, none-18800]) :-
    \+passage_has(Passage, first, root_position(1)),
    \+passage_has(Passage, before(1), form_at_least(approach_bars, 1.5)),
    \+passage_has(Passage, before(1), amount_at_least(bass_rest, 0.5)),
    \+passage_has(Passage, after(1), form_at_least(roots_after, 3)),
    \+passage_has(Passage, after(1), form_at_least(breath, 1)).

% the chord is in root position on the fifth degree and has a melody that waits at least twice the usual time; the chord before is not a diminished triad; the next chord does not end with 2 in the melody and stays on its first bass note less than 4 times the usual time
weighted_rule(Passage, 'HC', 0.52, ['HC'-1078, 'IAC'-13, 'PAC'-81, none-6203]) :-
    passage_has(Passage, first, root_position(5)),
    passage_has(Passage, first, form_at_least(breath_times, 2)),
    \+passage_has(Passage, before(1), category(dim)),
    \+passage_has(Passage, after(1), melody(last, local, 2)),
    \+passage_has(Passage, after(1), amount_at_least(bass_wait, 4)).

% the chord is on the fifth degree and is not a dominant that resolves with the root in the melody; the chord before is not left by a bass that falls a fifth, is reached by a melody that has come down and has a melody that does not go on by 3 semitones or more
weighted_rule(Passage, 'HC', 0.51, ['HC'-1033, 'IAC'-9, 'PAC'-12, none-9865]) :-
    passage_has(Passage, first, local_degree(5)),
    \+passage_has(Passage, first, closes),
    \+passage_has(Passage, before(1), bass_interval(4)),
    passage_has(Passage, before(1), form_at_least(melody_fall, 1)),
    \+passage_has(Passage, before(1), form_at_least(melody_leap, 3)).

% the chord begins with its fifth in the melody; the chord before is left by a root that falls a fourth and does not have a bass that comes from a tone below
weighted_rule(Passage, 'HC', 0.48, ['HC'-325, 'PAC'-2, none-4438]) :-
    passage_has(Passage, first, melody(first, root, 5)),
    passage_has(Passage, before(1), root_interval(5)),
    \+passage_has(Passage, before(1), form(entered, 10)).

% the chord is followed by the 2 opening chords again
weighted_rule(Passage, 'HC', 0.43, ['HC'-253, 'IAC'-25, 'PAC'-65, none-904]) :-
    passage_has(Passage, first, form_at_least(opening_returns, 2)).

% the chord is not in root position on the tonic, has all the voices wait at least 3 times the usual time and is reached by a melody that has come down less than 12 semitones
weighted_rule(Passage, 'HC', 0.42, ['HC'-585, 'IAC'-36, 'PAC'-45, none-7529]) :-
    \+passage_has(Passage, first, root_position(1)),
    passage_has(Passage, first, form_at_least(lull, 3)),
    \+passage_has(Passage, first, form_at_least(melody_fall, 12)).

% the chord is not on the tonic; the chord before has its 6 in the melody and does not come back for 1.5 bars
weighted_rule(Passage, 'HC', 0.4, ['HC'-288, 'IAC'-18, 'PAC'-28, none-4542]) :-
    \+passage_has(Passage, first, local_degree(1)),
    passage_has(Passage, before(1), melody(any, root, 6)),
    passage_has(Passage, before(1), form_at_least(gone, 1.5)).

% the chord is not on the tonic and is followed by the start of a repeated run of 3 chords; the next chord does not have a bass that comes from a fourth above and has a rest in the melody of less than 0.17 beats
weighted_rule(Passage, 'HC', 0.38, ['HC'-646, 'IAC'-20, 'PAC'-46, none-8642]) :-
    \+passage_has(Passage, first, local_degree(1)),
    passage_has(Passage, first, form_at_least(repeat_begins, 3)),
    \+passage_has(Passage, after(1), form(entered, 5)),
    \+passage_has(Passage, after(1), amount_at_least(melody_rest, 0.16666666666666666)).

% the chord begins with its major third on top, does not have a bass that comes from a fifth above and has not been reached in this way for 2 bars
weighted_rule(Passage, 'HC', 0.38, ['HC'-517, 'IAC'-111, 'PAC'-13, none-10871]) :-
    passage_has(Passage, first, top_note(root, 3)),
    \+passage_has(Passage, first, form(entered, 7)),
    passage_has(Passage, first, form_at_least(echoes, 2)).

% the chord is in root position on the tonic and does not begin with its root on top; the chord before is not the tonic and is not left by a root that falls a fourth
weighted_rule(Passage, 'IAC', 0.77, ['HC'-15, 'IAC'-959, 'PAC'-209, none-9777]) :-
    passage_has(Passage, first, root_position(1)),
    \+passage_has(Passage, first, top_note(root, 1)),
    \+passage_has(Passage, before(1), tonic),
    \+passage_has(Passage, before(1), root_interval(5)).

% the chord does not begin with its root in the melody and has a bass that comes from a fifth above; the chord before does not end with 7 in the melody, does not have a bass that comes from a major third above and has a bass that has not been dwelt on for a bar
weighted_rule(Passage, 'IAC', 0.65, ['HC'-112, 'IAC'-644, 'PAC'-150, none-9852]) :-
    \+passage_has(Passage, first, melody(first, root, 1)),
    passage_has(Passage, first, form(entered, 7)),
    \+passage_has(Passage, before(1), melody(last, local, 7)),
    \+passage_has(Passage, before(1), form(entered, 4)),
    \+passage_has(Passage, before(1), form_at_least(bass_stood, 1)).

% the chord is a major triad, begins with its major third on top and has a bass that comes from a fifth above; the chord before is left by a melody that does not rise 3 semitones or more; the second chord before is not in root position on the tonic
weighted_rule(Passage, 'IAC', 0.59, ['HC'-56, 'IAC'-420, 'PAC'-54, none-2089]) :-
    passage_has(Passage, first, category(maj)),
    passage_has(Passage, first, top_note(root, 3)),
    passage_has(Passage, first, form(entered, 7)),
    \+passage_has(Passage, before(1), amount_at_least(melody_step, 3)),
    \+passage_has(Passage, before(2), root_position(1)).

% the chord is not left by a step down in the melody; the chord before is a major chord, is left by a root that falls a fifth, does not begin on a downbeat and is not a dominant that resolves with the root in the melody
weighted_rule(Passage, 'IAC', 0.58, ['HC'-138, 'IAC'-683, 'PAC'-194, none-9430]) :-
    \+passage_has(Passage, first, melody_move(step(down))),
    passage_has(Passage, before(1), triad(maj)),
    passage_has(Passage, before(1), root_interval(4)),
    \+passage_has(Passage, before(1), downbeat),
    \+passage_has(Passage, before(1), closes).

% the chord begins with 3 in the melody, is not reached in this way again for 1.5 bars and has a melody that waits at least twice the usual time; the chord before is not in first inversion and does not have a bass that comes from a major third above
weighted_rule(Passage, 'IAC', 0.53, ['HC'-16, 'IAC'-361, 'PAC'-83, none-3171]) :-
    passage_has(Passage, first, melody(first, local, 3)),
    passage_has(Passage, first, form_at_least(echoed, 1.5)),
    passage_has(Passage, first, form_at_least(breath_times, 2)),
    \+passage_has(Passage, before(1), inversion(1)),
    \+passage_has(Passage, before(1), form(entered, 4)).

% the chord is the tonic and has a bass that is at most 4 semitones above the lowest of the next bar; the chord before is not reached in this way again for 1.5 bars, has a rest in the melody of less than 0.25 beats and has a rest in the bass of less than half a beat
weighted_rule(Passage, 'IAC', 0.52, ['HC'-21, 'IAC'-685, 'PAC'-1692, none-10368]) :-
    passage_has(Passage, first, tonic),
    passage_has(Passage, first, form_at_least(bass_depth, -4)),
    passage_has(Passage, before(1), form_at_least(echoed, 1.5)),
    \+passage_has(Passage, before(1), amount_at_least(melody_rest, 0.25)),
    \+passage_has(Passage, before(1), amount_at_least(bass_rest, 0.5)).

% the chord is a plain I; the chord before does not have its major third in the melody and ends no group of 2 bars
weighted_rule(Passage, 'IAC', 0.46, ['HC'-14, 'IAC'-512, 'PAC'-845, none-9265]) :-
    passage_has(Passage, first, local_degree(1, maj)),
    \+passage_has(Passage, before(1), melody(any, root, 3)),
    \+passage_has(Passage, before(1), form_at_least(group_ends, 2)).

% the chord is not left on the same note in the bass and is struck with 3 or more notes; the chord before is left by a root that falls a fifth and is not followed by a close within 4 chords
weighted_rule(Passage, 'IAC', 0.45, ['HC'-182, 'IAC'-494, 'PAC'-1420, none-8848]) :-
    \+passage_has(Passage, first, real_bass_move(repeat)),
    passage_has(Passage, first, form_at_least(together, 3)),
    passage_has(Passage, before(1), root_interval(4)),
    \+passage_has(Passage, before(1), closes_within(4)).

% the chord is a minor triad and begins with its minor third in the melody
weighted_rule(Passage, 'IAC', 0.41, ['HC'-1, 'IAC'-265, 'PAC'-39, none-8647]) :-
    passage_has(Passage, first, category(min)),
    passage_has(Passage, first, melody(first, root, flat(3))).

% the chord is in root position on the tonic and is not reached in this way again for 8 bars; the next chord does not have a bass that comes from a fifth above
weighted_rule(Passage, 'IAC', 0.41, ['HC'-9, 'IAC'-385, 'PAC'-1172, none-4724]) :-
    passage_has(Passage, first, root_position(1)),
    passage_has(Passage, first, form_at_least(echoed, 8)),
    \+passage_has(Passage, after(1), form(entered, 7)).

% the chord is a minor triad; the second chord before lasts less than 0.63 bars; the next chord is left by a melody that does not fall 4 semitones or more
weighted_rule(Passage, 'IAC', 0.41, ['HC'-2, 'IAC'-296, 'PAC'-767, none-16319]) :-
    passage_has(Passage, first, category(min)),
    \+passage_has(Passage, before(2), amount_at_least(bars, 0.625)),
    passage_has(Passage, after(1), amount_at_least(melody_step, -3)).

% the chord before is a dominant seventh; the next chord lasts at least the usual time; the second chord after is not a predominant or a cadential six-four
weighted_rule(Passage, 'IAC', 0.37, ['HC'-173, 'IAC'-405, 'PAC'-768, none-9718]) :-
    passage_has(Passage, before(1), category(7)),
    passage_has(Passage, after(1), amount_at_least(stay, 1)),
    \+passage_has(Passage, after(2), predominant).

% the chord begins with its root on top and has a bass that comes from a fifth above; the chord before does not have a bass that comes from a semitone above and lasts at least as long as the one before; the next chord stays on its first bass note less than 6 times the usual time
weighted_rule(Passage, 'PAC', 0.68, ['HC'-87, 'IAC'-33, 'PAC'-2368, none-3276]) :-
    passage_has(Passage, first, top_note(root, 1)),
    passage_has(Passage, first, form(entered, 7)),
    \+passage_has(Passage, before(1), form(entered, 1)),
    passage_has(Passage, before(1), form_at_least(outlasts_last, 1)),
    \+passage_has(Passage, after(1), amount_at_least(bass_wait, 6)).

% the chord has a bass that comes from a fifth above, has been in its key for 3 bars and has a bass that has not been dwelt on for 2 bars; the chord before has a rest in the bass of less than 0.33 beats and stays on its first bass note at least the usual time
weighted_rule(Passage, 'PAC', 0.63, ['HC'-199, 'IAC'-597, 'PAC'-2600, none-11855]) :-
    passage_has(Passage, first, form(entered, 7)),
    passage_has(Passage, first, form_at_least(key_stood, 3)),
    \+passage_has(Passage, first, form_at_least(bass_stood, 2)),
    \+passage_has(Passage, before(1), amount_at_least(bass_rest, 0.3333333333333333)),
    passage_has(Passage, before(1), amount_at_least(bass_wait, 1)).

% the chord is the tonic, is in root position on the tonic and begins with its root on top; the chord before does not end with 5 in the melody and does not have a bass that comes from a fourth above
weighted_rule(Passage, 'PAC', 0.59, ['HC'-4, 'IAC'-48, 'PAC'-2386, none-3007]) :-
    passage_has(Passage, first, tonic),
    passage_has(Passage, first, root_position(1)),
    passage_has(Passage, first, top_note(root, 1)),
    \+passage_has(Passage, before(1), melody(last, local, 5)),
    \+passage_has(Passage, before(1), form(entered, 5)).

% the chord is in root position, has its root as its longest melody note and is not followed by a close within 4 chords; the chord before is not reached in this way again for 1.5 bars and has a rest in the bass of less than 0.33 beats
weighted_rule(Passage, 'PAC', 0.58, ['HC'-491, 'IAC'-122, 'PAC'-2293, none-5663]) :-
    passage_has(Passage, first, inversion(0)),
    passage_has(Passage, first, melody_goal(1)),
    \+passage_has(Passage, first, closes_within(4)),
    passage_has(Passage, before(1), form_at_least(echoed, 1.5)),
    \+passage_has(Passage, before(1), amount_at_least(bass_rest, 0.3333333333333333)).

% the chord is not left by a bass that falls a fifth, has a bass that comes from a fifth above and has a bass line that was a fourth above two notes earlier
weighted_rule(Passage, 'PAC', 0.55, ['HC'-26, 'IAC'-234, 'PAC'-1669, none-1974]) :-
    \+passage_has(Passage, first, bass_interval(4)),
    passage_has(Passage, first, form(entered, 7)),
    passage_has(Passage, first, form(approach, 5)).

% the chord begins with its root on top; the chord before is left by a root that falls a fifth
weighted_rule(Passage, 'PAC', 0.55, ['HC'-159, 'IAC'-92, 'PAC'-2834, none-7358]) :-
    passage_has(Passage, first, top_note(root, 1)),
    passage_has(Passage, before(1), root_interval(4)).

% the chord is the tonic, begins with its root on top and is struck with 2 or more notes; the chord before does not have a bass line that was a fourth above two notes earlier and has a melody that does not go on by 5 semitones or more
weighted_rule(Passage, 'PAC', 0.53, ['HC'-5, 'IAC'-70, 'PAC'-1913, none-4884]) :-
    passage_has(Passage, first, tonic),
    passage_has(Passage, first, top_note(root, 1)),
    passage_has(Passage, first, form_at_least(together, 2)),
    \+passage_has(Passage, before(1), form(approach, 5)),
    \+passage_has(Passage, before(1), form_at_least(melody_leap, 5)).

% the chord before is not the tonic and is a dominant that resolves with the root in the melody
weighted_rule(Passage, 'PAC', 0.52, ['HC'-70, 'IAC'-45, 'PAC'-2697, none-2107]) :-
    \+passage_has(Passage, before(1), tonic),
    passage_has(Passage, before(1), closes).

% the chord has a bass that comes from a fifth above, does not have a bass line that was a tone above two notes earlier and follows 2 or more chords over one bass note; the chord before is not followed by the 2 opening chords again; the third chord before does not come back after one other
weighted_rule(Passage, 'PAC', 0.52, ['HC'-49, 'IAC'-256, 'PAC'-1729, none-3126]) :-
    passage_has(Passage, first, form(entered, 7)),
    \+passage_has(Passage, first, form(approach, 2)),
    passage_has(Passage, first, form_at_least(approach_chords, 2)),
    \+passage_has(Passage, before(1), form_at_least(opening_returns, 2)),
    \+passage_has(Passage, before(3), returns).

% the chord begins with its root on top; the chord before is not a minor chord, does not begin with its major third on top and is reached by a melody that has come down 3 semitones or more; the second chord before is not in root position on the tonic
weighted_rule(Passage, 'PAC', 0.52, ['HC'-242, 'IAC'-55, 'PAC'-2068, none-8278]) :-
    passage_has(Passage, first, top_note(root, 1)),
    \+passage_has(Passage, before(1), triad(min)),
    \+passage_has(Passage, before(1), top_note(root, 3)),
    passage_has(Passage, before(1), form_at_least(melody_fall, 3)),
    \+passage_has(Passage, before(2), root_position(1)).

% the chord does not have its major third as its longest melody note, has a bass that comes from a fifth above and has a melody that waits at least 3 times the usual time; the next chord stays on its first melody note less than 4 times the usual time
weighted_rule(Passage, 'PAC', 0.51, ['HC'-78, 'IAC'-148, 'PAC'-1555, none-2731]) :-
    \+passage_has(Passage, first, melody_goal(3)),
    passage_has(Passage, first, form(entered, 7)),
    passage_has(Passage, first, form_at_least(breath_times, 3)),
    \+passage_has(Passage, after(1), amount_at_least(melody_wait, 4)).

% the chord is in root position on the tonic, comes after 3 or more roots in two bars and lasts 0.38 bars or more; the chord before lasts less than twice the usual time
weighted_rule(Passage, 'PAC', 0.5, ['HC'-3, 'IAC'-412, 'PAC'-1803, none-2633]) :-
    passage_has(Passage, first, root_position(1)),
    passage_has(Passage, first, form_at_least(roots_before, 3)),
    passage_has(Passage, first, amount_at_least(bars, 0.375)),
    \+passage_has(Passage, before(1), amount_at_least(stay, 2)).

% the chord is the tonic and has its root as its longest melody note; the chord before has not been reached in this way for 3 bars
weighted_rule(Passage, 'PAC', 0.46, ['HC'-5, 'IAC'-126, 'PAC'-2100, none-6311]) :-
    passage_has(Passage, first, tonic),
    passage_has(Passage, first, melody_goal(1)),
    passage_has(Passage, before(1), form_at_least(echoes, 3)).

% the chord is in root position on the tonic and has been in its key for 2 bars; the next chord is less than 2 bars into its key
weighted_rule(Passage, 'PAC', 0.44, ['IAC'-170, 'PAC'-995, none-595]) :-
    passage_has(Passage, first, root_position(1)),
    passage_has(Passage, first, form_at_least(key_stood, 2)),
    \+passage_has(Passage, after(1), form_at_least(key_stood, 2)).

% the chord is struck with 4 or more notes; the chord before is left by a root that falls a fifth; the next chord is not in root position on the fifth degree and is struck with fewer than 5 notes
weighted_rule(Passage, 'PAC', 0.44, ['HC'-114, 'IAC'-280, 'PAC'-995, none-4178]) :-
    passage_has(Passage, first, form_at_least(together, 4)),
    passage_has(Passage, before(1), root_interval(4)),
    \+passage_has(Passage, after(1), root_position(5)),
    \+passage_has(Passage, after(1), form_at_least(together, 5)).

% the chord begins with its root on top and has a bass that is at most 4 semitones above the lowest of the next bar; the chord before has a bass that is more than 4 semitones above the lowest of the next bar
weighted_rule(Passage, 'PAC', 0.43, ['HC'-121, 'IAC'-31, 'PAC'-1127, none-4819]) :-
    passage_has(Passage, first, top_note(root, 1)),
    passage_has(Passage, first, form_at_least(bass_depth, -4)),
    \+passage_has(Passage, before(1), form_at_least(bass_depth, -4)).

% the chord is in root position on the tonic and follows a bass note of half a bar or more; the chord before does not last twice as long as the one before
weighted_rule(Passage, 'PAC', 0.43, ['HC'-11, 'IAC'-478, 'PAC'-1846, none-6106]) :-
    passage_has(Passage, first, root_position(1)),
    passage_has(Passage, first, form_at_least(approach_bars, 0.5)),
    \+passage_has(Passage, before(1), form_at_least(outlasts_last, 2)).

% the chord before does not have its root in the melody, is a dominant that resolves with the root in the melody and comes after 4 or more roots in two bars
weighted_rule(Passage, 'PAC', 0.41, ['HC'-16, 'IAC'-19, 'PAC'-1338, none-609]) :-
    \+passage_has(Passage, before(1), melody(any, root, 1)),
    passage_has(Passage, before(1), closes),
    passage_has(Passage, before(1), form_at_least(roots_before, 4)).

% the chord has a bass that comes from a fifth above and has a rest in the bass of 0.25 beats or more; the second chord after is not in first inversion
weighted_rule(Passage, 'PAC', 0.36, ['HC'-88, 'IAC'-178, 'PAC'-1046, none-2324]) :-
    passage_has(Passage, first, form(entered, 7)),
    passage_has(Passage, first, amount_at_least(bass_rest, 0.25)),
    \+passage_has(Passage, after(2), inversion(1)).

% the chord is not a plain i, is not a major triad, is not followed by the start of a repeated run of 6 chords and lasts less than 6 times the usual time
weighted_rule(Passage, none, 0.72, ['HC'-176, 'IAC'-76, 'PAC'-111, none-55328]) :-
    \+passage_has(Passage, first, local_degree(1, min)),
    \+passage_has(Passage, first, category(maj)),
    \+passage_has(Passage, first, form_at_least(repeat_begins, 6)),
    \+passage_has(Passage, first, amount_at_least(stay, 6)).

% the chord is not the last of its key, does not last 1.5 times as long as the one before, ends no repeated run of 8 chords, has a bass that is not 5 semitones below the lowest of the next bar and has a rest in the melody of less than 0.33 beats
weighted_rule(Passage, none, 0.56, ['HC'-386, 'IAC'-249, 'PAC'-330, none-72045]) :-
    \+passage_has(Passage, first, key_ends),
    \+passage_has(Passage, first, form_at_least(outlasts_last, 1.5)),
    \+passage_has(Passage, first, form_at_least(repeat_ends, 8)),
    \+passage_has(Passage, first, form_at_least(bass_depth, 5)),
    \+passage_has(Passage, first, amount_at_least(melody_rest, 0.3333333333333333)).

% the chord is not the last of its key, does not begin in the fourth bar of a group of four, has a rest in the melody of less than half a beat and stays on its first bass note less than 1.5 times the usual time
weighted_rule(Passage, none, 0.55, ['HC'-234, 'IAC'-181, 'PAC'-411, none-43191]) :-
    \+passage_has(Passage, first, key_ends),
    \+passage_has(Passage, first, form(group_bar, 4)),
    \+passage_has(Passage, first, amount_at_least(melody_rest, 0.5)),
    \+passage_has(Passage, first, amount_at_least(bass_wait, 1.5)).

% the chord before is a minor chord and is not left by a root that rises a tone
weighted_rule(Passage, none, 0.54, ['HC'-285, 'IAC'-13, 'PAC'-46, none-25315]) :-
    passage_has(Passage, before(1), triad(min)),
    \+passage_has(Passage, before(1), root_interval(2)).

% the chord does not have a bass line that was a fourth above two notes earlier, is not followed by the start of a repeated run of 4 chords, has a melody that does not go on by 3 semitones or more and stays on its first bass note less than 8 times the usual time; the next chord has been in its key for 1.5 bars
weighted_rule(Passage, none, 0.53, ['HC'-337, 'IAC'-188, 'PAC'-195, none-49572]) :-
    \+passage_has(Passage, first, form(approach, 5)),
    \+passage_has(Passage, first, form_at_least(repeat_begins, 4)),
    \+passage_has(Passage, first, form_at_least(melody_leap, 3)),
    \+passage_has(Passage, first, amount_at_least(bass_wait, 8)),
    passage_has(Passage, after(1), form_at_least(key_stood, 1.5)).

% the chord does not last twice as long as the one before; the chord before ends within its bar; the next chord does not follow 2 chords over one bass note and lasts 0.13 bars or more
weighted_rule(Passage, none, 0.52, ['HC'-179, 'IAC'-85, 'PAC'-197, none-42625]) :-
    \+passage_has(Passage, first, form_at_least(outlasts_last, 2)),
    \+passage_has(Passage, before(1), form_at_least(group_ends, 1)),
    \+passage_has(Passage, after(1), form_at_least(approach_chords, 2)),
    passage_has(Passage, after(1), amount_at_least(bars, 0.125)).

% the chord does not have a bass that comes from a fifth above, is not followed by the 2 opening chords again, has no melody note that waits 4 times the usual time and has a rest in the bass of less than half a beat; the chord before is not iv6
weighted_rule(Passage, none, 0.48, ['HC'-450, 'IAC'-160, 'PAC'-66, none-63823]) :-
    \+passage_has(Passage, first, form(entered, 7)),
    \+passage_has(Passage, first, form_at_least(opening_returns, 2)),
    \+passage_has(Passage, first, form_at_least(breath_times, 4)),
    \+passage_has(Passage, first, amount_at_least(bass_rest, 0.5)),
    \+passage_has(Passage, before(1), inverted(4, min, 1)).

% the chord is not in root position and is not followed by the 3 opening chords again
weighted_rule(Passage, none, 0.48, ['HC'-108, 'IAC'-54, 'PAC'-11, none-48056]) :-
    \+passage_has(Passage, first, inversion(0)),
    \+passage_has(Passage, first, form_at_least(opening_returns, 3)).

% the chord is reached in the same way again in less than 3 bars, has a melody that does not go on by 12 semitones or more, is struck with fewer than 4 notes and stays on its first bass note less than 4 times the usual time; the chord before does not have a bass line that was a minor third below two notes earlier
weighted_rule(Passage, none, 0.48, ['HC'-88, 'IAC'-106, 'PAC'-249, none-16018]) :-
    \+passage_has(Passage, first, form_at_least(echoed, 3)),
    \+passage_has(Passage, first, form_at_least(melody_leap, 12)),
    \+passage_has(Passage, first, form_at_least(together, 4)),
    \+passage_has(Passage, first, amount_at_least(bass_wait, 4)),
    \+passage_has(Passage, before(1), form(approach, 9)).

% the chord has no octave leap in the bass; the chord before does not come after a bar with as many notes as its own and has a bass that is not below the lowest of the next bar; the next chord is not left on the same note in the melody
weighted_rule(Passage, none, 0.48, ['HC'-239, 'IAC'-136, 'PAC'-286, none-28927]) :-
    \+passage_has(Passage, first, form_at_least(bass_octave, 1)),
    \+passage_has(Passage, before(1), form_at_least(thinning, 1)),
    \+passage_has(Passage, before(1), form_at_least(bass_depth, 1)),
    \+passage_has(Passage, after(1), melody_move(repeat)).

% the chord does not come after a bar with 1.5 times as many notes as its own and ends no repeated run of 6 chords; the chord before does not have its 4 as its longest melody note, does not have a bass that comes from a tone below and is reached in the same way again in less than 8 bars
weighted_rule(Passage, none, 0.47, ['HC'-226, 'IAC'-193, 'PAC'-288, none-34438]) :-
    \+passage_has(Passage, first, form_at_least(thinning, 1.5)),
    \+passage_has(Passage, first, form_at_least(repeat_ends, 6)),
    \+passage_has(Passage, before(1), melody_goal(4)),
    \+passage_has(Passage, before(1), form(entered, 10)),
    \+passage_has(Passage, before(1), form_at_least(echoed, 8)).

% the chord is not V7 and is not in root position; the next chord is not a plain I
weighted_rule(Passage, none, 0.47, ['HC'-59, 'IAC'-37, 'PAC'-3, none-37756]) :-
    \+passage_has(Passage, first, local_degree(5, 7)),
    \+passage_has(Passage, first, inversion(0)),
    \+passage_has(Passage, after(1), local_degree(1, maj)).

% the chord does not have a bass that comes from a semitone above, does not last 4 times as long as the one before and does not come after a bar with 1.5 times as many notes as its own; the chord before is not a dominant that resolves in root position and is not left by a step down in the melody
weighted_rule(Passage, none, 0.46, ['HC'-381, 'IAC'-179, 'PAC'-168, none-58355]) :-
    \+passage_has(Passage, first, form(entered, 1)),
    \+passage_has(Passage, first, form_at_least(outlasts_last, 4)),
    \+passage_has(Passage, first, form_at_least(thinning, 1.5)),
    \+passage_has(Passage, before(1), resolves),
    \+passage_has(Passage, before(1), melody_move(step(down))).

% the chord is a predominant or a cadential six-four and is not a plain iv; the chord before is not in root position on the third degree
weighted_rule(Passage, none, 0.46, ['HC'-45, 'IAC'-26, 'PAC'-21, none-26534]) :-
    passage_has(Passage, first, predominant),
    \+passage_has(Passage, first, local_degree(4, min)),
    \+passage_has(Passage, before(1), root_position(3)).

% the chord is not the last of its key and goes on with under 125% of the motion before it; the next chord does not begin with 5 in the melody, is not left by a step down in the bass and comes after a bar with at least as many notes as its own
weighted_rule(Passage, none, 0.46, ['HC'-339, 'IAC'-294, 'PAC'-533, none-39852]) :-
    \+passage_has(Passage, first, key_ends),
    \+passage_has(Passage, first, amount_at_least(motion, 1.25)),
    \+passage_has(Passage, after(1), melody(first, local, 5)),
    \+passage_has(Passage, after(1), real_bass_move(step(down))),
    passage_has(Passage, after(1), form_at_least(thinning, 1)).

% the chord before is struck with 3 or more notes; the second chord before is not in second inversion; the next chord is not the tonic and is struck with 3 or more notes
weighted_rule(Passage, none, 0.45, ['HC'-195, 'IAC'-172, 'PAC'-370, none-24697]) :-
    passage_has(Passage, before(1), form_at_least(together, 3)),
    \+passage_has(Passage, before(2), inversion(2)),
    \+passage_has(Passage, after(1), tonic),
    passage_has(Passage, after(1), form_at_least(together, 3)).

% the chord opens two bars with 2 or more roots and goes on with at least 88% of the motion before it; the chord before comes after fewer than 5 roots in two bars; the third chord before is not a predominant or a cadential six-four; the next chord goes on with under 113% of the motion before it
weighted_rule(Passage, none, 0.44, ['HC'-365, 'IAC'-219, 'PAC'-294, none-39330]) :-
    passage_has(Passage, first, form_at_least(roots_after, 2)),
    passage_has(Passage, first, amount_at_least(motion, 0.875)),
    \+passage_has(Passage, before(1), form_at_least(roots_before, 5)),
    \+passage_has(Passage, before(3), predominant),
    \+passage_has(Passage, after(1), amount_at_least(motion, 1.125)).

% the chord is not left by a leap up in the melody, is not followed by the 3 opening chords again, ends no repeated run of 2 chords and lasts less than twice the usual time; the next chord begins with a melody note that is not 5 semitones below the lowest of the last two bars
weighted_rule(Passage, none, 0.44, ['HC'-276, 'IAC'-144, 'PAC'-231, none-54378]) :-
    \+passage_has(Passage, first, melody_move(leap(up))),
    \+passage_has(Passage, first, form_at_least(opening_returns, 3)),
    \+passage_has(Passage, first, form_at_least(repeat_ends, 2)),
    \+passage_has(Passage, first, amount_at_least(stay, 2)),
    \+passage_has(Passage, after(1), form_at_least(melody_low, 5)).

% the chord is not followed by the start of a repeated run of 4 chords and goes on with at least 100% of the motion before it; the next chord begins on a main beat
weighted_rule(Passage, none, 0.44, ['HC'-586, 'IAC'-377, 'PAC'-933, none-53116]) :-
    \+passage_has(Passage, first, form_at_least(repeat_begins, 4)),
    passage_has(Passage, first, amount_at_least(motion, 1.0)),
    passage_has(Passage, after(1), amount_at_least(weight, 0.5)).

% the chord before is a major triad and is not left by a bass that falls a fifth
weighted_rule(Passage, none, 0.43, ['HC'-524, 'IAC'-62, 'PAC'-78, none-36520]) :-
    passage_has(Passage, before(1), category(maj)),
    \+passage_has(Passage, before(1), bass_interval(4)).

% the chord ends no repeated run of 6 chords; the chord before is not a predominant or a cadential six-four; the second chord before is in root position on the tonic
weighted_rule(Passage, none, 0.43, ['HC'-54, 'IAC'-105, 'PAC'-194, none-14222]) :-
    \+passage_has(Passage, first, form_at_least(repeat_ends, 6)),
    \+passage_has(Passage, before(1), predominant),
    passage_has(Passage, before(2), root_position(1)).

% the chord does not last 4 times as long as the one before, lasts at least as long as the next, is reached by a melody that has come down less than 5 semitones and is struck with fewer than 4 notes
weighted_rule(Passage, none, 0.42, ['HC'-221, 'IAC'-172, 'PAC'-243, none-29520]) :-
    \+passage_has(Passage, first, form_at_least(outlasts_last, 4)),
    passage_has(Passage, first, form_at_least(outlasts_next, 1)),
    \+passage_has(Passage, first, form_at_least(melody_fall, 5)),
    \+passage_has(Passage, first, form_at_least(together, 4)).

% the chord does not have all the voices wait twice the usual time and is left by a bass that does not fall; the chord before has a bass that is not 5 semitones below the lowest of the next bar; the next chord was reached in the same way less than 8 bars ago
weighted_rule(Passage, none, 0.42, ['HC'-97, 'IAC'-52, 'PAC'-143, none-14917]) :-
    \+passage_has(Passage, first, form_at_least(lull, 2)),
    passage_has(Passage, first, amount_at_least(bass_step, 0)),
    \+passage_has(Passage, before(1), form_at_least(bass_depth, 5)),
    \+passage_has(Passage, after(1), form_at_least(echoes, 8)).

% the chord is not a plain I, does not have its root in the melody and has a rest in the melody of less than 0.25 beats; the chord before is not left by a bass that falls a fourth
weighted_rule(Passage, none, 0.42, ['HC'-417, 'IAC'-154, 'PAC'-37, none-43410]) :-
    \+passage_has(Passage, first, local_degree(1, maj)),
    \+passage_has(Passage, first, melody(any, root, 1)),
    \+passage_has(Passage, first, amount_at_least(melody_rest, 0.25)),
    \+passage_has(Passage, before(1), bass_interval(5)).

% the chord is not in root position; the next chord lasts less than 1.5 times the usual time
weighted_rule(Passage, none, 0.4, ['HC'-52, 'IAC'-30, 'PAC'-4, none-35978]) :-
    \+passage_has(Passage, first, inversion(0)),
    \+passage_has(Passage, after(1), amount_at_least(stay, 1.5)).

% the chord ends no group of 4 bars, is not followed by the 2 opening chords again and has a rest in the melody of less than 0.75 beats; the chord before has no octave leap in the bass; the next chord has all the voices wait at least 1.5 times the usual time
weighted_rule(Passage, none, 0.4, ['HC'-325, 'IAC'-221, 'PAC'-552, none-30889]) :-
    \+passage_has(Passage, first, form_at_least(group_ends, 4)),
    \+passage_has(Passage, first, form_at_least(opening_returns, 2)),
    \+passage_has(Passage, first, amount_at_least(melody_rest, 0.75)),
    \+passage_has(Passage, before(1), form_at_least(bass_octave, 1)),
    passage_has(Passage, after(1), form_at_least(lull, 1.5)).

% the chord has no stop of 0.75 bars in the melody; the chord before comes after fewer than 3 roots in two bars; the next chord is not left on the same note in the melody and is not reached in this way again for 8 bars
weighted_rule(Passage, none, 0.38, ['HC'-164, 'IAC'-93, 'PAC'-176, none-15702]) :-
    \+passage_has(Passage, first, form_at_least(breath, 0.75)),
    \+passage_has(Passage, before(1), form_at_least(roots_before, 3)),
    \+passage_has(Passage, after(1), melody_move(repeat)),
    passage_has(Passage, after(1), form_at_least(echoed, 8)).

% the chord does not last 4 times as long as the one before and goes on with under 150% of the motion before it; the chord before has no octave leap in the bass; the next chord has a bass that is below the lowest of the next bar
weighted_rule(Passage, none, 0.36, ['HC'-249, 'IAC'-147, 'PAC'-310, none-19050]) :-
    \+passage_has(Passage, first, form_at_least(outlasts_last, 4)),
    \+passage_has(Passage, first, amount_at_least(motion, 1.5)),
    \+passage_has(Passage, before(1), form_at_least(bass_octave, 1)),
    passage_has(Passage, after(1), form_at_least(bass_depth, 1)).

% the chord does not last 1.5 times as long as the one before; the chord before has a rest in the melody of 0.17 beats or more
weighted_rule(Passage, none, 0.36, ['HC'-92, 'IAC'-37, 'PAC'-108, none-13332]) :-
    \+passage_has(Passage, first, form_at_least(outlasts_last, 1.5)),
    passage_has(Passage, before(1), amount_at_least(melody_rest, 0.16666666666666666)).

% the chord has no octave leap in the bass; the chord before is struck with fewer than 2 notes; the next chord has been in its key for 1.5 bars
weighted_rule(Passage, none, 0.34, ['HC'-195, 'IAC'-90, 'PAC'-253, none-14941]) :-
    \+passage_has(Passage, first, form_at_least(bass_octave, 1)),
    \+passage_has(Passage, before(1), form_at_least(together, 2)),
    passage_has(Passage, after(1), form_at_least(key_stood, 1.5)).

% the chord ends no repeated run of 2 chords and has a bass that is not below the lowest of the next bar; the chord before opens two bars with 3 or more roots
weighted_rule(Passage, none, 0.34, ['HC'-339, 'IAC'-171, 'PAC'-312, none-45997]) :-
    \+passage_has(Passage, first, form_at_least(repeat_ends, 2)),
    \+passage_has(Passage, first, form_at_least(bass_depth, 1)),
    passage_has(Passage, before(1), form_at_least(roots_after, 3)).

% the chord before has a bass that is not below the lowest of the next bar; the third chord before is in root position on the tonic
weighted_rule(Passage, none, 0.32, ['HC'-272, 'IAC'-114, 'PAC'-251, none-16159]) :-
    \+passage_has(Passage, before(1), form_at_least(bass_depth, 1)),
    passage_has(Passage, before(3), root_position(1)).

% the chord ends no group of 2 bars, has a melody that moves on from its longest note and has a melody that does not go on by 5 semitones or more
weighted_rule(Passage, none, 0.31, ['HC'-475, 'IAC'-382, 'PAC'-626, none-57116]) :-
    \+passage_has(Passage, first, form_at_least(group_ends, 2)),
    passage_has(Passage, first, form_at_least(melody_leap, 1)),
    \+passage_has(Passage, first, form_at_least(melody_leap, 5)).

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
