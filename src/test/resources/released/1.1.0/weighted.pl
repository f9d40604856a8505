% Weighted rules learned by Harmolog. Ask predicted(Piece, Label), or pass it to `classify --rules`.

:- encoding(utf8).

harmolog_model(weighted, 2).
model_property(label, genre).
model_property(classes, [academic, jazz, popular]).
model_property(data, 'the built-in corpus').
model_property(examples, 90).
model_property(bias, 'prolog/bias/readable.pl').
model_property(max_rules, 6).
model_property(seed, 1).

%!  predicted(?Piece, ?Label) is nondet.
%   True if Label is the likeliest class of Piece; of equals, the first.
predicted(Piece, Label) :-
    probabilities(Piece, Pairs),
    sort(2, @>=, Pairs, [Likeliest-_|_]),
    Label = Likeliest.

%!  probabilities(?Piece, -Pairs) is nondet.
%   True if Pairs has Class-Probability for each class, in proportion to the exponential of the sum
%   of the weights of its rules that hold, times a factor.
%
%   In weighted_rule(Piece, Class, Weight, Coverage), Coverage counts the training pieces of each
%   class for which the rule holds. weighted_factor(Changes, Factor) calibrates the probabilities of
%   pieces with so many changes or more. Rules may be changed, added and removed.
probabilities(Piece, Pairs) :-
    (   var(Piece)
    ->  piece(Piece)
    ;   true
    ),
    model_property(classes, Classes),
    ( chords(Piece, Changes) -> length(Changes, Length) ; Length = 0 ),
    findall(Own, ( weighted_factor(Least, Own), Least =< Length ), Factors),
    last(Factors, Factor),
    findall(Class-Score,
            (member(Class, Classes),
             aggregate_all(sum(Weight), weighted_rule(Piece, Class, Weight, _), Sum),
             Score is Factor * Sum),
            Scores),
    aggregate_all(max(Score), member(_-Score, Scores), Best),
    aggregate_all(sum(Share), ( member(_-Score, Scores), Share is exp(Score - Best) ), Total),
    findall(Class-Probability,
            ( member(Class-Score, Scores), Probability is exp(Score - Best) / Total ), Pairs).

weighted_factor(0, 1.14).
weighted_factor(6, 1.4).
weighted_factor(12, 1.26).
weighted_factor(24, 1.5).
weighted_factor(48, 1.0).

weighted_rule(_, academic, 0.06, [academic-30, jazz-30, popular-30]).
weighted_rule(_, jazz, 0.32, [academic-30, jazz-30, popular-30]).
weighted_rule(_, popular, 0.48, [academic-30, jazz-30, popular-30]).

% any minor triad in first inversion
% The bass of a minor triad is its third.
% In 73% of academic, 0% of jazz, 0% of popular. It returns in 80% of resamples.
% Sequence in D minor, bar 5: Gm/Bb
weighted_rule(Piece, academic, 2.35, [academic-22]) :-
    contains(Piece, inverted(min, 1)).

% any dominant seventh down a fifth to a major triad
% A dominant seventh on any degree falls a fifth to a major triad.
% In 73% of academic, 0% of jazz, 20% of popular. It returns in 90% of resamples.
% Chorale in G, bar 6: A7/C# D
weighted_rule(Piece, academic, 2.27, [academic-22, popular-6]) :-
    contains(Piece, (root_interval(4, 7), category(maj))).

% any major triad in first inversion
% The bass of a major triad is its third.
% In 70% of academic, 0% of jazz, 10% of popular. It returns in 0% of resamples.
% Chorale in G, bar 1: G/B
weighted_rule(Piece, academic, 1.88, [academic-21, popular-3]) :-
    contains(Piece, inverted(maj, 1)).

% any minor seventh down a fifth to a dominant seventh
% A minor seventh on any degree falls a fifth to a dominant seventh.
% In 90% of jazz, 7% of academic, 0% of popular. It returns in 90% of resamples.
% Ballroom stroll, bar 2: Dm7 G7
weighted_rule(Piece, jazz, 2.98, [academic-2, jazz-27]) :-
    contains(Piece, (root_interval(4, min7), category(7))).

% IV I, sevenths or not
% The subdominant moves to the tonic, with or without sevenths.
% In 67% of popular, 20% of academic, 0% of jazz. It returns in 100% of resamples.
% Stadium lights, bars 3-5: G D
weighted_rule(Piece, popular, 2.0, [academic-6, popular-20]) :-
    contains(Piece, (local_triad(4, maj), local_triad(1, maj))).

% any major triad up a tone
% A major triad on any degree rises a tone.
% In 63% of popular, 43% of academic, 0% of jazz. It returns in 30% of resamples.
% Slow dance at the gym, bars 3-4: C D
weighted_rule(Piece, popular, 1.64, [academic-13, popular-19]) :-
    contains(Piece, root_interval(2, maj)).

% weighted_note(Pattern, Stability, Lift, Title, Where, Chords): the comments above, as data.
weighted_note(inverted(min, 1), 0.8, 316.0, 'Sequence in D minor', 'bar 5', ['Gm/Bb']).
weighted_note((root_interval(4, 7), category(maj)), 0.9, 6.42, 'Chorale in G', 'bar 6', ['A7/C#', 'D']).
weighted_note(inverted(maj, 1), 0.0, 15.11, 'Chorale in G', 'bar 1', ['G/B']).
weighted_note((root_interval(4, min7), category(7)), 0.9, 37.5, 'Ballroom stroll', 'bar 2', ['Dm7', 'G7']).
weighted_note((local_triad(4, maj), local_triad(1, maj)), 1.0, 7.71, 'Stadium lights', 'bars 3-5', ['G', 'D']).
weighted_note(root_interval(2, maj), 0.3, 3.15, 'Slow dance at the gym', 'bars 3-4', ['C', 'D']).
