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
    (   var(Piece)
    ->  piece(Piece)
    ;   true
    ),
    findall(Coverage, ( forest_root(Root), forest_reached(Root, Piece, Coverage) ), Leaves),
    model_property(classes, Classes),
    length(Classes, Count),
    length(Leaves, Trees),
    findall(Class-Mean,
            (member(Class, Classes),
             aggregate_all(sum(Share),
                           ( member(Leaf, Leaves), forest_share(Class, Count, Leaf, Share) ), Sum),
             Mean is Sum / Trees),
            Pairs).

forest_reached(Node, Piece, Coverage) :-
    (   forest_leaf(Node, Found)
    ->  Coverage = Found
    ;   forest_split(Node, Yes, No),
        (   forest_test(Node, Piece)
        ->  Next = Yes
        ;   Next = No
        ),
        forest_reached(Next, Piece, Coverage)
    ).

forest_share(Class, Classes, Coverage, Share) :-
    (   memberchk(Class-Own, Coverage)
    ->  true
    ;   Own = 0
    ),
    pairs_values(Coverage, Counts),
    sum_list(Counts, Total),
    Share is (Own + 1.0 / Classes) / (Total + 1).
