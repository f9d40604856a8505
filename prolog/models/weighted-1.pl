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
    (   var(Piece)
    ->  piece(Piece)
    ;   true
    ),
    model_property(classes, Classes),
    findall(Class-Score,
            (member(Class, Classes),
             aggregate_all(sum(Weight), weighted_rule(Piece, Class, Weight, _), Score)),
            Scores),
    aggregate_all(max(Score), member(_-Score, Scores), Best),
    aggregate_all(sum(Share), ( member(_-Score, Scores), Share is exp(Score - Best) ), Total),
    findall(Class-Probability,
            ( member(Class-Score, Scores), Probability is exp(Score - Best) / Total ), Pairs).
