% Where phrases end; experiments/update-rules makes this file. Its data:
%   13 DCML corpora, by Hentschel, Neuwirth, Rohrmeier and others (CC BY-NC-SA 4.0)
%
% Weighted rules learned by Harmolog. Ask predicted(Passage, Label), or pass it to `classify --rules`.

:- encoding(utf8).

harmolog_model(passage_weighted, 1).
model_property(label, cadence_class).
model_property(classes, [authentic, half, none]).
model_property(each, chord).
model_property(each_text, chord).
model_property(single_chords, true).
model_property(data, harmonies).
model_property(examples, 116753).
model_property(bias, 'prolog/bias/cadences.pl').
model_property(seed, 1).
model_property(max_rules, 60).
model_property(emphasis, [authentic-1.8, half-3.3]).
model_property(with_notes, false).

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

weighted_rule(_, authentic, -1.76, [authentic-4743, half-2110, none-109900]).
weighted_rule(_, half, -1.82, [authentic-4743, half-2110, none-109900]).
weighted_rule(_, none, 1.95, [authentic-4743, half-2110, none-109900]).

% the chord comes after 2 or more roots in two bars and follows 2 or more chords over one bass note; the chord before is a dominant that resolves in root position, does not last twice as long as the one before and ends no repeated run of 3 chords
weighted_rule(Passage, authentic, 0.71, [authentic-1800, half-36, none-1579]) :-
    passage_has(Passage, first, form_at_least(roots_before, 2)),
    passage_has(Passage, first, form_at_least(approach_chords, 2)),
    passage_has(Passage, before(1), resolves),
    \+passage_has(Passage, before(1), form_at_least(outlasts_last, 2)),
    \+passage_has(Passage, before(1), form_at_least(repeat_ends, 3)).

% the chord is the tonic, is in root position on the tonic and has a bass that comes from a fifth above
weighted_rule(Passage, authentic, 0.66, [authentic-3762, half-1, none-7010]) :-
    passage_has(Passage, first, tonic),
    passage_has(Passage, first, root_position(1)),
    passage_has(Passage, first, form(entered, 7)).

% the chord has a bass that comes from a fifth above, has a bass line that was a fourth above two notes earlier and has been in its key for 1.5 bars; the chord before is not a dominant seventh; the second chord before is not the tonic
weighted_rule(Passage, authentic, 0.65, [authentic-1065, half-11, none-1115]) :-
    passage_has(Passage, first, form(entered, 7)),
    passage_has(Passage, first, form(approach, 5)),
    passage_has(Passage, first, form_at_least(key_stood, 1.5)),
    \+passage_has(Passage, before(1), category(7)),
    \+passage_has(Passage, before(2), tonic).

% the chord is in root position on the tonic; the chord before does not have a bass that comes from a major third above and is not followed by the 2 opening chords again; the second chord before is not in root position on the tonic; the next chord does not have a bass that comes from a fifth above
weighted_rule(Passage, authentic, 0.64, [authentic-2748, half-12, none-7896]) :-
    passage_has(Passage, first, root_position(1)),
    \+passage_has(Passage, before(1), form(entered, 4)),
    \+passage_has(Passage, before(1), form_at_least(opening_returns, 2)),
    \+passage_has(Passage, before(2), root_position(1)),
    \+passage_has(Passage, after(1), form(entered, 7)).

% the chord has a bass that comes from a fifth above and does not come back for a bar; the chord before does not have a bass that comes from a major third above, lasts at least as long as the one before and lasts less than 0.75 bars
weighted_rule(Passage, authentic, 0.64, [authentic-2673, half-138, none-7960]) :-
    passage_has(Passage, first, form(entered, 7)),
    passage_has(Passage, first, form_at_least(gone, 1)),
    \+passage_has(Passage, before(1), form(entered, 4)),
    passage_has(Passage, before(1), form_at_least(outlasts_last, 1)),
    \+passage_has(Passage, before(1), amount_at_least(bars, 0.75)).

% the chord has a bass that comes from a fifth above and was heard less than 2 bars ago; the chord before is not V7, has a bass that has not been dwelt on for half a bar and is not followed by the start of a repeated run of 3 chords
weighted_rule(Passage, authentic, 0.6, [authentic-1097, half-64, none-3812]) :-
    passage_has(Passage, first, form(entered, 7)),
    \+passage_has(Passage, first, form_at_least(unheard, 2)),
    \+passage_has(Passage, before(1), local_degree(5, 7)),
    \+passage_has(Passage, before(1), form_at_least(bass_stood, 0.5)),
    \+passage_has(Passage, before(1), form_at_least(repeat_begins, 3)).

% the chord is not a dominant seventh, is in root position, lasts at least 1.5 times as long as the one before and comes after 3 or more roots in two bars; the chord before is not a minor chord
weighted_rule(Passage, authentic, 0.59, [authentic-2668, half-585, none-6019]) :-
    \+passage_has(Passage, first, category(7)),
    passage_has(Passage, first, inversion(0)),
    passage_has(Passage, first, form_at_least(outlasts_last, 1.5)),
    passage_has(Passage, first, form_at_least(roots_before, 3)),
    \+passage_has(Passage, before(1), triad(min)).

% the chord has a bass line that was a fourth above two notes earlier and begins on a main beat; the chord before is a dominant that resolves in root position
weighted_rule(Passage, authentic, 0.58, [authentic-1895, half-31, none-1117]) :-
    passage_has(Passage, first, form(approach, 5)),
    passage_has(Passage, first, amount_at_least(weight, 0.5)),
    passage_has(Passage, before(1), resolves).

% the chord is not a dominant seventh, is in root position and is not reached in this way again for 3 bars; the chord before is not the tonic and is not a predominant or a cadential six-four
weighted_rule(Passage, authentic, 0.54, [authentic-3150, half-418, none-16793]) :-
    \+passage_has(Passage, first, category(7)),
    passage_has(Passage, first, inversion(0)),
    passage_has(Passage, first, form_at_least(echoed, 3)),
    \+passage_has(Passage, before(1), tonic),
    \+passage_has(Passage, before(1), predominant).

% the chord is the tonic; the chord before does not have a bass that comes from a fifth above and does not come back for 8 bars; the next chord does not have a bass line that was a major third below two notes earlier
weighted_rule(Passage, authentic, 0.52, [authentic-1304, half-15, none-7490]) :-
    passage_has(Passage, first, tonic),
    \+passage_has(Passage, before(1), form(entered, 7)),
    passage_has(Passage, before(1), form_at_least(gone, 8)),
    \+passage_has(Passage, after(1), form(approach, 8)).

% the chord is the tonic and has not been reached in this way for 3 bars; the chord before is not a plain I and has not been reached in this way for a bar; the next chord is a major chord
weighted_rule(Passage, authentic, 0.51, [authentic-1477, half-16, none-9042]) :-
    passage_has(Passage, first, tonic),
    passage_has(Passage, first, form_at_least(echoes, 3)),
    \+passage_has(Passage, before(1), local_degree(1, maj)),
    passage_has(Passage, before(1), form_at_least(echoes, 1)),
    passage_has(Passage, after(1), triad(maj)).

% the chord is not a suspended chord, is not a major seventh, begins in the fourth bar of a group of four and has a bass that comes from a fifth above; the chord before is not reached in this way again for 1.5 bars
weighted_rule(Passage, authentic, 0.49, [authentic-1506, half-121, none-3716]) :-
    \+passage_has(Passage, first, triad(sus)),
    \+passage_has(Passage, first, category(maj7)),
    passage_has(Passage, first, form(group_bar, 4)),
    passage_has(Passage, first, form(entered, 7)),
    passage_has(Passage, before(1), form_at_least(echoed, 1.5)).

% the chord is a plain I and lasts at least as long as the one before; the next chord is not a predominant or a cadential six-four, is not in root position on the fifth degree and is not left by a root that rises a tone
weighted_rule(Passage, authentic, 0.49, [authentic-1591, half-12, none-5491]) :-
    passage_has(Passage, first, local_degree(1, maj)),
    passage_has(Passage, first, form_at_least(outlasts_last, 1)),
    \+passage_has(Passage, after(1), predominant),
    \+passage_has(Passage, after(1), root_position(5)),
    \+passage_has(Passage, after(1), root_interval(2)).

% the chord is in root position on the tonic and is the last of its key
weighted_rule(Passage, authentic, 0.49, [authentic-845, none-592]) :-
    passage_has(Passage, first, root_position(1)),
    passage_has(Passage, first, key_ends).

% the chord has a bass that is dwelt on for half a bar and ends a repeated run of 6 chords; the second chord before is not in root position on the fourth degree
weighted_rule(Passage, authentic, 0.48, [authentic-902, half-189, none-2716]) :-
    passage_has(Passage, first, form_at_least(bass_stays, 0.5)),
    passage_has(Passage, first, form_at_least(repeat_ends, 6)),
    \+passage_has(Passage, before(2), root_position(4)).

% the chord is a major triad, is not left by a bass that rises a tone and has been in its key for 3 bars; the chord before is a dominant that resolves in root position; the next chord is not a plain I
weighted_rule(Passage, authentic, 0.48, [authentic-1623, half-76, none-3062]) :-
    passage_has(Passage, first, category(maj)),
    \+passage_has(Passage, first, bass_interval(2)),
    passage_has(Passage, first, form_at_least(key_stood, 3)),
    passage_has(Passage, before(1), resolves),
    \+passage_has(Passage, after(1), local_degree(1, maj)).

% the chord is not a suspended chord; the chord before is a dominant seventh and is left by a root that falls a fifth; the second chord before is not in root position on the fifth degree; the third chord before is not a dominant that resolves in root position
weighted_rule(Passage, authentic, 0.47, [authentic-1379, half-166, none-7427]) :-
    \+passage_has(Passage, first, triad(sus)),
    passage_has(Passage, before(1), category(7)),
    passage_has(Passage, before(1), root_interval(4)),
    \+passage_has(Passage, before(2), root_position(5)),
    \+passage_has(Passage, before(3), resolves).

% the chord has been in its key for 1.5 bars; the next chord is less than 1.5 bars into its key
weighted_rule(Passage, authentic, 0.46, [authentic-1198, half-174, none-1559]) :-
    passage_has(Passage, first, form_at_least(key_stood, 1.5)),
    \+passage_has(Passage, after(1), form_at_least(key_stood, 1.5)).

% the chord is on the tonic, follows a bass note of half a bar or more and ends a repeated run of 3 chords; the chord before is not followed by the 2 opening chords again
weighted_rule(Passage, authentic, 0.45, [authentic-1392, half-6, none-3581]) :-
    passage_has(Passage, first, local_degree(1)),
    passage_has(Passage, first, form_at_least(approach_bars, 0.5)),
    passage_has(Passage, first, form_at_least(repeat_ends, 3)),
    \+passage_has(Passage, before(1), form_at_least(opening_returns, 2)).

% the chord is a minor triad; the chord before is not reached in this way again for 4 bars
weighted_rule(Passage, authentic, 0.42, [authentic-1348, half-5, none-17090]) :-
    passage_has(Passage, first, category(min)),
    passage_has(Passage, before(1), form_at_least(echoed, 4)).

% the chord before opens two bars with fewer than 3 roots; the next chord is not on the fifth degree, is not a dominant seventh and does not have a bass that comes from a fifth above
weighted_rule(Passage, authentic, 0.41, [authentic-1151, half-355, none-14363]) :-
    \+passage_has(Passage, before(1), form_at_least(roots_after, 3)),
    \+passage_has(Passage, after(1), local_degree(5)),
    \+passage_has(Passage, after(1), category(7)),
    \+passage_has(Passage, after(1), form(entered, 7)).

% the chord is the tonic and does not last as long as the next; the next chord ends no repeated run of 3 chords
weighted_rule(Passage, authentic, 0.4, [authentic-881, half-12, none-4420]) :-
    passage_has(Passage, first, tonic),
    \+passage_has(Passage, first, form_at_least(outlasts_next, 1)),
    \+passage_has(Passage, after(1), form_at_least(repeat_ends, 3)).

% the chord is a minor triad and has a bass that is dwelt on for half a bar; the chord before follows a bass note of less than half a bar
weighted_rule(Passage, authentic, 0.4, [authentic-808, half-2, none-4438]) :-
    passage_has(Passage, first, category(min)),
    passage_has(Passage, first, form_at_least(bass_stays, 0.5)),
    \+passage_has(Passage, before(1), form_at_least(approach_bars, 0.5)).

% the chord does not have a bass line that was a semitone below two notes earlier; the chord before is a dominant that resolves in root position, has not been reached in this way for 3 bars and has a bass that is left in less than half a bar
weighted_rule(Passage, authentic, 0.4, [authentic-1581, half-57, none-2196]) :-
    \+passage_has(Passage, first, form(approach, 11)),
    passage_has(Passage, before(1), resolves),
    passage_has(Passage, before(1), form_at_least(echoes, 3)),
    \+passage_has(Passage, before(1), form_at_least(bass_stays, 0.5)).

% the chord has a bass that comes from a fifth above and was heard less than a bar ago; the chord before comes after 3 or more roots in two bars
weighted_rule(Passage, authentic, 0.39, [authentic-747, half-55, none-2808]) :-
    passage_has(Passage, first, form(entered, 7)),
    \+passage_has(Passage, first, form_at_least(unheard, 1)),
    passage_has(Passage, before(1), form_at_least(roots_before, 3)).

% the chord has a bass that is dwelt on for half a bar; the chord before is left by a root that falls a fifth and does not last 1.5 times as long as the one before; the second chord before is not in root position
weighted_rule(Passage, authentic, 0.39, [authentic-1489, half-153, none-4703]) :-
    passage_has(Passage, first, form_at_least(bass_stays, 0.5)),
    passage_has(Passage, before(1), root_interval(4)),
    \+passage_has(Passage, before(1), form_at_least(outlasts_last, 1.5)),
    \+passage_has(Passage, before(2), inversion(0)).

% the chord is in root position on the fifth degree and is a plain V; the chord before is not reached in this way again for 1.5 bars
weighted_rule(Passage, half, 0.81, [authentic-120, half-1576, none-6813]) :-
    passage_has(Passage, first, root_position(5)),
    passage_has(Passage, first, local_degree(5, maj)),
    passage_has(Passage, before(1), form_at_least(echoed, 1.5)).

% the chord is in root position on the fifth degree and does not have a bass that comes from a tone below; the chord before is a predominant or a cadential six-four and is not on the sixth degree; the second chord before is not in root position on the fifth degree
weighted_rule(Passage, half, 0.7, [authentic-7, half-725, none-2366]) :-
    passage_has(Passage, first, root_position(5)),
    \+passage_has(Passage, first, form(entered, 10)),
    passage_has(Passage, before(1), predominant),
    \+passage_has(Passage, before(1), local_degree(6)),
    \+passage_has(Passage, before(2), root_position(5)).

% the chord is in root position on the fifth degree, does not have a bass line that was a minor third below two notes earlier and is not reached in this way again for 3 bars; the next chord is not a predominant or a cadential six-four and ends no repeated run of 2 chords
weighted_rule(Passage, half, 0.67, [authentic-85, half-958, none-5000]) :-
    passage_has(Passage, first, root_position(5)),
    \+passage_has(Passage, first, form(approach, 9)),
    passage_has(Passage, first, form_at_least(echoed, 3)),
    \+passage_has(Passage, after(1), predominant),
    \+passage_has(Passage, after(1), form_at_least(repeat_ends, 2)).

% the chord is on the fifth degree, lasts at least 1.5 times as long as the one before and lasts 0.38 bars or more
weighted_rule(Passage, half, 0.65, [authentic-112, half-1148, none-4039]) :-
    passage_has(Passage, first, local_degree(5)),
    passage_has(Passage, first, form_at_least(outlasts_last, 1.5)),
    passage_has(Passage, first, amount_at_least(bars, 0.375)).

% the chord is on the fifth degree and is not left by a bass that falls a fifth; the chord before is not a diminished triad, lasts at least as long as the one before and ends no repeated run of 3 chords
weighted_rule(Passage, half, 0.61, [authentic-104, half-879, none-11657]) :-
    passage_has(Passage, first, local_degree(5)),
    \+passage_has(Passage, first, bass_interval(4)),
    \+passage_has(Passage, before(1), category(dim)),
    passage_has(Passage, before(1), form_at_least(outlasts_last, 1)),
    \+passage_has(Passage, before(1), form_at_least(repeat_ends, 3)).

% the chord is in root position on the fifth degree and has been in its key for 3 bars; the chord before is not i64 and begins more than 8 bars before the end of its section; the next chord is the tonic
weighted_rule(Passage, half, 0.57, [authentic-42, half-823, none-6535]) :-
    passage_has(Passage, first, root_position(5)),
    passage_has(Passage, first, form_at_least(key_stood, 3)),
    \+passage_has(Passage, before(1), inverted(1, min, 2)),
    passage_has(Passage, before(1), form_at_least(left, 8)),
    passage_has(Passage, after(1), tonic).

% the chord is not on the tonic, is not a minor chord and is not left by a root that falls a minor third; the chord before is not the last of its key; the next chord has not been heard for 8 bars
weighted_rule(Passage, half, 0.53, [authentic-87, half-830, none-16704]) :-
    \+passage_has(Passage, first, local_degree(1)),
    \+passage_has(Passage, first, triad(min)),
    \+passage_has(Passage, first, root_interval(6)),
    \+passage_has(Passage, before(1), key_ends),
    passage_has(Passage, after(1), form_at_least(unheard, 8)).

% the chord has a bass that is dwelt on for half a bar; the chord before is not a major chord, is not a diminished triad and does not have a bass line that was on the same note two notes earlier
weighted_rule(Passage, half, 0.5, [authentic-283, half-792, none-16630]) :-
    passage_has(Passage, first, form_at_least(bass_stays, 0.5)),
    \+passage_has(Passage, before(1), triad(maj)),
    \+passage_has(Passage, before(1), category(dim)),
    \+passage_has(Passage, before(1), form(approach, 0)).

% the chord is not on the tonic and is not a minor chord; the chord before begins more than 8 bars before the end of its section and ends no repeated run of 2 chords; the next chord opens two bars with fewer than 3 roots
weighted_rule(Passage, half, 0.49, [authentic-82, half-869, none-11718]) :-
    \+passage_has(Passage, first, local_degree(1)),
    \+passage_has(Passage, first, triad(min)),
    passage_has(Passage, before(1), form_at_least(left, 8)),
    \+passage_has(Passage, before(1), form_at_least(repeat_ends, 2)),
    \+passage_has(Passage, after(1), form_at_least(roots_after, 3)).

% the chord is a plain V; the chord before is not left by a bass that falls a tone; the second chord before is not the tonic and is in first inversion; the next chord ends no repeated run of 4 chords
weighted_rule(Passage, half, 0.49, [authentic-18, half-520, none-1803]) :-
    passage_has(Passage, first, local_degree(5, maj)),
    \+passage_has(Passage, before(1), bass_interval(flat(7))),
    \+passage_has(Passage, before(2), tonic),
    passage_has(Passage, before(2), inversion(1)),
    \+passage_has(Passage, after(1), form_at_least(repeat_ends, 4)).

% the chord is on the fifth degree, does not have a bass that comes from a major third above and ends a group of 2 bars; the next chord has a bass that has not been dwelt on for 4 bars
weighted_rule(Passage, half, 0.47, [authentic-75, half-917, none-6017]) :-
    passage_has(Passage, first, local_degree(5)),
    \+passage_has(Passage, first, form(entered, 4)),
    passage_has(Passage, first, form_at_least(group_ends, 2)),
    \+passage_has(Passage, after(1), form_at_least(bass_stood, 4)).

% the chord is a major triad; the chord before is left by a root that falls a fourth
weighted_rule(Passage, half, 0.44, [authentic-3, half-508, none-6603]) :-
    passage_has(Passage, first, category(maj)),
    passage_has(Passage, before(1), root_interval(5)).

% the chord is followed by the 2 opening chords again
weighted_rule(Passage, half, 0.43, [authentic-90, half-253, none-933]) :-
    passage_has(Passage, first, form_at_least(opening_returns, 2)).

% the chord is on the fifth degree and does not last as long as the next; the next chord does not have a bass that comes from a fifth above
weighted_rule(Passage, half, 0.43, [authentic-12, half-262, none-4129]) :-
    passage_has(Passage, first, local_degree(5)),
    \+passage_has(Passage, first, form_at_least(outlasts_next, 1)),
    \+passage_has(Passage, after(1), form(entered, 7)).

% the chord is in root position on the fifth degree, has been in its key for 4 bars and follows a bass note of half a bar or more; the chord before is not a major triad
weighted_rule(Passage, half, 0.43, [authentic-51, half-700, none-4789]) :-
    passage_has(Passage, first, root_position(5)),
    passage_has(Passage, first, form_at_least(key_stood, 4)),
    passage_has(Passage, first, form_at_least(approach_bars, 0.5)),
    \+passage_has(Passage, before(1), category(maj)).

% the chord is on the fifth degree; the chord before is less than 8 bars into its key; the next chord stays in its key for 3 bars
weighted_rule(Passage, half, 0.4, [authentic-21, half-583, none-7002]) :-
    passage_has(Passage, first, local_degree(5)),
    \+passage_has(Passage, before(1), form_at_least(key_stood, 8)),
    passage_has(Passage, after(1), form_at_least(key_stays, 3)).

% the chord is not on the tonic; the next chord comes back in less than 8 bars; the second chord after is not in root position
weighted_rule(Passage, half, 0.39, [authentic-101, half-782, none-20889]) :-
    \+passage_has(Passage, first, local_degree(1)),
    \+passage_has(Passage, after(1), form_at_least(gone, 8)),
    \+passage_has(Passage, after(2), inversion(0)).

% the chord is on the fifth degree, is not reached in this way again for 3 bars and is followed by the start of a repeated run of 3 chords
weighted_rule(Passage, half, 0.37, [authentic-32, half-617, none-3321]) :-
    passage_has(Passage, first, local_degree(5)),
    passage_has(Passage, first, form_at_least(echoed, 3)),
    passage_has(Passage, first, form_at_least(repeat_begins, 3)).

% the chord is on the fifth degree; the chord before is in a major key on the home tonic; the third chord before lasts less than 0.63 bars
weighted_rule(Passage, half, 0.33, [authentic-80, half-685, none-9532]) :-
    passage_has(Passage, first, local_degree(5)),
    passage_has(Passage, before(1), region(1, major)),
    \+passage_has(Passage, before(3), amount_at_least(bars, 0.625)).

% the chord is not a major triad, is not a minor triad, does not last 4 times as long as the next and is not followed by the 2 opening chords again
weighted_rule(Passage, none, 0.67, [authentic-44, half-195, none-43583]) :-
    \+passage_has(Passage, first, category(maj)),
    \+passage_has(Passage, first, category(min)),
    \+passage_has(Passage, first, form_at_least(outlasts_next, 4)),
    \+passage_has(Passage, first, form_at_least(opening_returns, 2)).

% the chord is not a major triad, is not followed by the start of a repeated run of 6 chords and lasts less than 1.25 bars; the chord before is not a dominant that resolves in root position
weighted_rule(Passage, none, 0.6, [authentic-255, half-144, none-59755]) :-
    \+passage_has(Passage, first, category(maj)),
    \+passage_has(Passage, first, form_at_least(repeat_begins, 6)),
    \+passage_has(Passage, first, amount_at_least(bars, 1.25)),
    \+passage_has(Passage, before(1), resolves).

% the chord is not followed by the 2 opening chords again, ends no repeated run of 2 chords and lasts less than 0.38 bars
weighted_rule(Passage, none, 0.59, [authentic-421, half-261, none-53442]) :-
    \+passage_has(Passage, first, form_at_least(opening_returns, 2)),
    \+passage_has(Passage, first, form_at_least(repeat_ends, 2)),
    \+passage_has(Passage, first, amount_at_least(bars, 0.375)).

% the chord does not begin in the fourth bar of a group of four and does not last twice as long as the one before; the chord before is not a dominant that resolves in root position, is not on the raised fourth degree and is not a suspended chord
weighted_rule(Passage, none, 0.55, [authentic-182, half-398, none-59631]) :-
    \+passage_has(Passage, first, form(group_bar, 4)),
    \+passage_has(Passage, first, form_at_least(outlasts_last, 2)),
    \+passage_has(Passage, before(1), resolves),
    \+passage_has(Passage, before(1), local_degree(sharp(4))),
    \+passage_has(Passage, before(1), triad(sus)).

% the chord does not last 4 times as long as the one before and is not followed by the start of a repeated run of 4 chords; the next chord begins on a main beat
weighted_rule(Passage, none, 0.52, [authentic-1768, half-846, none-67612]) :-
    \+passage_has(Passage, first, form_at_least(outlasts_last, 4)),
    \+passage_has(Passage, first, form_at_least(repeat_begins, 4)),
    passage_has(Passage, after(1), amount_at_least(weight, 0.5)).

% the chord is a predominant or a cadential six-four and does not have a bass line that was a fourth above two notes earlier
weighted_rule(Passage, none, 0.51, [authentic-75, half-38, none-28898]) :-
    passage_has(Passage, first, predominant),
    \+passage_has(Passage, first, form(approach, 5)).

% the chord before is a minor chord and is not left by a root that rises a tone
weighted_rule(Passage, none, 0.51, [authentic-59, half-285, none-25394]) :-
    passage_has(Passage, before(1), triad(min)),
    \+passage_has(Passage, before(1), root_interval(2)).

% the chord is not followed by the 2 opening chords again and lasts less than 0.75 bars; the chord before comes after fewer than 4 roots in two bars and is not followed by the start of a repeated run of 6 chords; the next chord has been in its key for a bar
weighted_rule(Passage, none, 0.49, [authentic-666, half-432, none-48802]) :-
    \+passage_has(Passage, first, form_at_least(opening_returns, 2)),
    \+passage_has(Passage, first, amount_at_least(bars, 0.75)),
    \+passage_has(Passage, before(1), form_at_least(roots_before, 4)),
    \+passage_has(Passage, before(1), form_at_least(repeat_begins, 6)),
    passage_has(Passage, after(1), form_at_least(key_stood, 1)).

% the chord is not the last of its key; the chord before is not a dominant that resolves in root position, is reached in the same way again in less than 8 bars and does not last 1.5 times as long as the one before
weighted_rule(Passage, none, 0.47, [authentic-178, half-323, none-30073]) :-
    \+passage_has(Passage, first, key_ends),
    \+passage_has(Passage, before(1), resolves),
    \+passage_has(Passage, before(1), form_at_least(echoed, 8)),
    \+passage_has(Passage, before(1), form_at_least(outlasts_last, 1.5)).

% the chord is not in root position and is not followed by the 3 opening chords again
weighted_rule(Passage, none, 0.46, [authentic-65, half-108, none-48126]) :-
    \+passage_has(Passage, first, inversion(0)),
    \+passage_has(Passage, first, form_at_least(opening_returns, 3)).

% the chord is not a plain V, has not been heard for a bar and opens two bars with 2 or more roots; the third chord before is not a predominant or a cadential six-four and is not in first inversion
weighted_rule(Passage, none, 0.46, [authentic-823, half-114, none-42646]) :-
    \+passage_has(Passage, first, local_degree(5, maj)),
    passage_has(Passage, first, form_at_least(unheard, 1)),
    passage_has(Passage, first, form_at_least(roots_after, 2)),
    \+passage_has(Passage, before(3), predominant),
    \+passage_has(Passage, before(3), inversion(1)).

% the chord before ends within its bar; the next chord follows a bass note of less than half a bar and lasts at least as long as the one before
weighted_rule(Passage, none, 0.44, [authentic-256, half-147, none-38184]) :-
    \+passage_has(Passage, before(1), form_at_least(group_ends, 1)),
    \+passage_has(Passage, after(1), form_at_least(approach_bars, 0.5)),
    passage_has(Passage, after(1), form_at_least(outlasts_last, 1)).

% the chord is not in root position and lasts at least as long as the next
weighted_rule(Passage, none, 0.44, [authentic-53, half-76, none-37579]) :-
    \+passage_has(Passage, first, inversion(0)),
    passage_has(Passage, first, form_at_least(outlasts_next, 1)).

% the chord does not have a bass line that was a fourth above two notes earlier and does not last 1.5 times as long as the one before; the chord before is not a dominant seventh and does not keep its root into the next chord; the next chord does not follow 2 chords over one bass note
weighted_rule(Passage, none, 0.44, [authentic-248, half-299, none-45726]) :-
    \+passage_has(Passage, first, form(approach, 5)),
    \+passage_has(Passage, first, form_at_least(outlasts_last, 1.5)),
    \+passage_has(Passage, before(1), category(7)),
    \+passage_has(Passage, before(1), root_interval(1)),
    \+passage_has(Passage, after(1), form_at_least(approach_chords, 2)).

% the chord is not followed by the start of a repeated run of 6 chords and does not begin on a main beat; the chord before does not keep its bass into the next chord
weighted_rule(Passage, none, 0.43, [authentic-117, half-61, none-22948]) :-
    \+passage_has(Passage, first, form_at_least(repeat_begins, 6)),
    \+passage_has(Passage, first, amount_at_least(weight, 0.5)),
    \+passage_has(Passage, before(1), bass_interval(1)).
