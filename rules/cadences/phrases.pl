% Where phrases end; experiments/update-rules makes this file. Its data:
%   The lines of the McGill Billboard corpus, by Burgoyne, Wild and Fujinaga (CC0)
%
% Weighted rules learned by Harmolog. Ask predicted(Passage, Label), or pass it to `classify --rules`.

:- encoding(utf8).

harmolog_model(passage_weighted, 1).
model_property(label, phrase_end).
model_property(classes, [none, phrase_end]).
model_property(each, chord).
model_property(each_text, chord).
model_property(single_chords, true).
model_property(data, 'tasks/billboard.csv').
model_property(examples, 55386).
model_property(bias, 'prolog/bias/phrases.pl').
model_property(seed, 1).
model_property(max_rules, 6).
model_property(emphasis, [phrase_end-1.2]).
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

weighted_rule(_, none, 1.86, [none-42165, phrase_end-13221]).
weighted_rule(_, phrase_end, -0.32, [none-42165, phrase_end-13221]).

% the chord ends within its bar
weighted_rule(Passage, none, 1.72, [none-15057]) :-
    \+passage_has(Passage, first, form_at_least(group_ends, 1)).

% the chord does not end a section or the piece, does not begin in the second bar of a group of four, is not followed by the 2 opening chords again and lasts less than 3 bars
weighted_rule(Passage, none, 1.4, [none-27894, phrase_end-3237]) :-
    \+passage_has(Passage, first, section_end),
    \+passage_has(Passage, first, form(group_bar, 2)),
    \+passage_has(Passage, first, form_at_least(opening_returns, 2)),
    \+passage_has(Passage, first, amount_at_least(bars, 3.0)).

% the chord ends a group of 4 bars
weighted_rule(Passage, phrase_end, 3.4, [none-1356, phrase_end-10827]) :-
    passage_has(Passage, first, form_at_least(group_ends, 4)).

% the chord ends a section or the piece
weighted_rule(Passage, phrase_end, 2.07, [phrase_end-4674]) :-
    passage_has(Passage, first, section_end).

% the chord reaches a bar line; the next chord begins in the first bar of a group of four and begins more than 3 bars before the end of its section
weighted_rule(Passage, phrase_end, 1.52, [none-806, phrase_end-9483]) :-
    passage_has(Passage, first, form_at_least(group_ends, 1)),
    passage_has(Passage, after(1), form(group_bar, 1)),
    passage_has(Passage, after(1), form_at_least(left, 3)).

% the chord ends a section or the piece and ends no group of 4 bars
weighted_rule(Passage, phrase_end, 1.4, [phrase_end-1091]) :-
    passage_has(Passage, first, section_end),
    \+passage_has(Passage, first, form_at_least(group_ends, 4)).
