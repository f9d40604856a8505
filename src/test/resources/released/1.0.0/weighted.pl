% Weighted rules learned by Harmolog. Ask predicted(Piece, Label), or pass it to `classify --rules`.

:- encoding(utf8).

harmolog_model(weighted, 1).
model_property(label, genre).
model_property(classes, [academic, jazz, popular]).
model_property(data, 'the built-in corpus').
model_property(examples, 90).
model_property(bias, 'prolog/bias/rich.pl').
model_property(seed, 1).

%!  predicted(?Piece, ?Label) is nondet.
%   True if Label is the likeliest class of Piece; of equals, the first.
predicted(Piece, Label) :-
    probabilities(Piece, Pairs),
    sort(2, @>=, Pairs, [Likeliest-_|_]),
    Label = Likeliest.

%!  probabilities(?Piece, -Pairs) is nondet.
%   True if Pairs has Class-Probability for each class, in proportion to the exponential of the sum
%   of the weights of its rules that hold.
%
%   In weighted_rule(Piece, Class, Weight, Coverage), Coverage counts the training pieces of each
%   class for which the rule holds. Rules may be changed, added and removed.
probabilities(Piece, Pairs) :-
    ( var(Piece) -> piece(Piece) ; true ),
    model_property(classes, Classes),
    findall(Class-Score,
            ( member(Class, Classes), aggregate_all(sum(Weight), weighted_rule(Piece, Class, Weight, _), Score) ),
            Scores),
    aggregate_all(max(Score), member(_-Score, Scores), Best),
    aggregate_all(sum(Share), ( member(_-Score, Scores), Share is exp(Score - Best) ), Total),
    findall(Class-Probability, ( member(Class-Score, Scores), Probability is exp(Score - Best) / Total ), Pairs).

weighted_rule(_, academic, -0.661, [academic-30, jazz-30, popular-30]).
weighted_rule(_, jazz, 0.283, [academic-30, jazz-30, popular-30]).
weighted_rule(_, popular, 0.378, [academic-30, jazz-30, popular-30]).
% ?>>5 ?/1
weighted_rule(Piece, popular, 1.649, [academic-2, jazz-2, popular-25]) :-
    contains(Piece, (bass_interval(5), bass_degree(1))).
% x7>4 X7
weighted_rule(Piece, jazz, 1.416, [academic-2, jazz-27]) :-
    contains(Piece, (root_interval(4, min7), category(7))).
% X7 x7 ?
weighted_rule(Piece, jazz, 1.398, [jazz-25]) :-
    contains(Piece, (category(7), category(min7), any)).
% X!
weighted_rule(Piece, jazz, -1.173, [academic-30, popular-19]) :-
    contains(Piece, category(maj)).
% ? X! ... X7>4 ?
weighted_rule(Piece, academic, 1.045, [academic-30, popular-6]) :-
    contains(Piece, (any, category(maj), gap, root_interval(4, 7), any)).
% ? X! ... ?/5 X7>4
weighted_rule(Piece, academic, 1.055, [academic-28]) :-
    contains(Piece, (any, category(maj), gap, bass_degree(5), root_interval(4, 7))).
% ? X[maj] ... ?>>1 ?/5
weighted_rule(Piece, academic, 1.017, [academic-29, popular-2]) :-
    contains(Piece, (any, tones([1, 3, 5]), gap, bass_interval(1), bass_degree(5))).
% X[maj] ? ... ?>>1 ?>>4
weighted_rule(Piece, academic, 0.965, [academic-28]) :-
    contains(Piece, (tones([1, 3, 5]), any, gap, bass_interval(1), bass_interval(4))).
