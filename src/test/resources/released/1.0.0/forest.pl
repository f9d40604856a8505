% A forest learned by Harmolog. Ask predicted(Piece, Label), or pass it to `classify --rules`.

:- encoding(utf8).

harmolog_model(forest, 1).
model_property(label, genre).
model_property(classes, [academic, jazz, popular]).
model_property(data, 'the built-in corpus').
model_property(examples, 90).
model_property(bias, 'prolog/bias/rich.pl').
model_property(min_leaf, 1).
model_property(tries, 200).
model_property(seed, 1).
model_property(out_of_bag, 0.8852459016393442).

%!  predicted(?Piece, ?Label) is nondet.
%   True if Label is the likeliest class of Piece; of equals, the first.
predicted(Piece, Label) :-
    probabilities(Piece, Pairs),
    sort(2, @>=, Pairs, [Likeliest-_|_]),
    Label = Likeliest.

%!  probabilities(?Piece, -Pairs) is nondet.
%   True if Pairs has Class-Probability for each class: the mean, over the trees, of the smoothed
%   share of the class in the leaf that Piece reaches.
%
%   A tree starts at a forest_root(Node). At a forest_split(Node, Yes, No), the piece goes to Yes if
%   forest_test(Node, Piece) holds. A forest_leaf(Node, Coverage) counts its training pieces.
probabilities(Piece, Pairs) :-
    ( var(Piece) -> piece(Piece) ; true ),
    findall(Coverage, ( forest_root(Root), forest_reached(Root, Piece, Coverage) ), Leaves),
    model_property(classes, Classes),
    length(Classes, Count),
    length(Leaves, Trees),
    findall(Class-Mean,
            ( member(Class, Classes),
              aggregate_all(sum(Share), ( member(Leaf, Leaves), forest_share(Class, Count, Leaf, Share) ), Sum),
              Mean is Sum / Trees ),
            Pairs).

forest_reached(Node, Piece, Coverage) :-
    (   forest_leaf(Node, Found)
    ->  Coverage = Found
    ;   forest_split(Node, Yes, No),
        ( forest_test(Node, Piece) -> Next = Yes ; Next = No ),
        forest_reached(Next, Piece, Coverage)
    ).

forest_share(Class, Classes, Coverage, Share) :-
    ( memberchk(Class-Own, Coverage) -> true ; Own = 0 ),
    pairs_values(Coverage, Counts),
    sum_list(Counts, Total),
    Share is (Own + 1.0 / Classes) / (Total + 1).

forest_root(1).
forest_root(12).
forest_root(23).

forest_split(3, 4, 5).
forest_split(2, 3, 6).
forest_split(9, 10, 11).
forest_split(7, 8, 9).
forest_split(1, 2, 7).
forest_split(15, 16, 17).
forest_split(13, 14, 15).
forest_split(20, 21, 22).
forest_split(18, 19, 20).
forest_split(12, 13, 18).
forest_split(26, 27, 28).
forest_split(31, 32, 33).
forest_split(29, 30, 31).
forest_split(25, 26, 29).
forest_split(23, 24, 25).

forest_test(1, Piece) :- contains(Piece, (bass_degree(5), triad(5, maj))).
forest_test(2, Piece) :- contains(Piece, (bass_degree(5), triad(5, maj), bass_degree(1))).
forest_test(3, Piece) :- contains(Piece, (bass_interval(flat(3)), category(min6))).
forest_test(7, Piece) :- contains(Piece, (category(min7), duration(2))).
forest_test(9, Piece) :- contains(Piece, (duration(2), triad(3, maj))).
forest_test(12, Piece) :- contains(Piece, (tones([1, 3, 5]), any)).
forest_test(13, Piece) :- contains(Piece, (bass_degree(5), triad(5, maj))).
forest_test(15, Piece) :- contains(Piece, (pace(half, 7), degree(5, maj))).
forest_test(18, Piece) :- contains(Piece, (bass_interval(5), degree(5, 7))).
forest_test(20, Piece) :- contains(Piece, (category(7), any)).
forest_test(23, Piece) :- contains(Piece, (category(7), category(min7))).
forest_test(25, Piece) :- contains(Piece, (category(7), tones([1, 3, 5]))).
forest_test(26, Piece) :- contains(Piece, (bass_interval(1), bass_degree(5))).
forest_test(29, Piece) :- contains(Piece, (pace(half, min), category(7))).
forest_test(31, Piece) :- contains(Piece, (pace(half, min7), root_interval(4, 7))).

forest_leaf(4, [jazz-1]).
forest_leaf(5, [academic-26]).
forest_leaf(6, [popular-4]).
forest_leaf(8, [jazz-27]).
forest_leaf(10, [jazz-1]).
forest_leaf(11, [popular-31]).
forest_leaf(14, [academic-32]).
forest_leaf(16, [academic-2]).
forest_leaf(17, [popular-15]).
forest_leaf(19, [popular-7]).
forest_leaf(21, [jazz-33]).
forest_leaf(22, [popular-1]).
forest_leaf(24, [jazz-27]).
forest_leaf(27, [academic-27]).
forest_leaf(28, [popular-3]).
forest_leaf(30, [academic-3]).
forest_leaf(32, [jazz-3]).
forest_leaf(33, [popular-27]).
