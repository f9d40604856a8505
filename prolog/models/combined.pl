%!  predicted(?Piece, ?Label) is nondet.
%   True if Label is the likeliest class of the recording Piece; of equals, the first.
predicted(Piece, Label) :-
    probabilities(Piece, Pairs),
    sort(2, @>=, Pairs, [Likeliest-_|_]),
    Label = Likeliest.

%!  probabilities(?Piece, -Pairs) is nondet.
%   True if Pairs has Class-Probability for each class, in proportion to the exponential of its
%   score.
%
%   A combined_weight(Class, Feature, Weight) adds Weight times the feature's distance from its
%   combined_mean/2. A feature is bias, timbre(Name), or harmony(Genre): the probability that the
%   weighted rules give to Genre. Here they see the likeliest chords, and `classify` weighs the
%   others too.
probabilities(Piece, Pairs) :-
    (   var(Piece)
    ->  piece(Piece)
    ;   true
    ),
    model_property(classes, Genres),
    findall(Genre-Score,
            (member(Genre, Genres),
             aggregate_all(sum(Weight), weighted_rule(Piece, Genre, Weight, _), Score)),
            Scores),
    combined_shares(Scores, Harmony),
    findall(Class-Score,
            (combined_weight(Class, bias, _),
             aggregate_all(sum(Term), combined_term(Piece, Harmony, Class, Term), Score)),
            Sums),
    combined_shares(Sums, Pairs).

combined_term(Piece, Harmony, Class, Term) :-
    combined_weight(Class, Feature, Weight),
    combined_mean(Feature, Mean),
    (   Feature = timbre(Name)
    ->  timbre(Piece, Name, Value)
    ;   Feature = harmony(Genre)
    ->  memberchk(Genre-Value, Harmony)
    ;   Value = 1
    ),
    Term is Weight * (Value - Mean).

combined_shares(Scores, Pairs) :-
    aggregate_all(max(Score), member(_-Score, Scores), Best),
    aggregate_all(sum(Share), ( member(_-Score, Scores), Share is exp(Score - Best) ), Total),
    findall(Class-Probability,
            ( member(Class-Score, Scores), Probability is exp(Score - Best) / Total ), Pairs).
