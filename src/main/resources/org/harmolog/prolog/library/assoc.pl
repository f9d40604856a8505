% Association lists as AVL trees. A tree is t, or t(Key, Value, Balance, Left, Right), where Balance
% is < if the left is deeper, > if the right is, and - if neither.

empty_assoc(t).

is_assoc(Term) :-
    nonvar(Term),
    memberchk(Term, [t, t(_, _, _, _, _)]).

get_assoc(Key, Tree, Value) :-
    (   is_assoc(Tree)
    ->  assoc_value_(Tree, Key, Value)
    ;   must_be(nonvar, Tree),
        type_error(btree, Tree)
    ).

assoc_value_(t(Own, Found, _, Left, Right), Key, Value) :-
    (   Key == Own
    ->  Value = Found
    ;   Key @< Own
    ->  assoc_value_(Left, Key, Value)
    ;   assoc_value_(Right, Key, Value)
    ).

get_assoc(Key, Tree, Old, Changed, New) :-
    get_assoc(Key, Tree, Old),
    put_assoc(Key, Tree, New, Changed).

put_assoc(Key, Tree, Value, Changed) :-
    must_be(nonvar, Tree),
    assoc_put_(Tree, Key, Value, Changed, _).

% The last argument is grown, or same if the tree is no deeper.
assoc_put_(t, Key, Value, t(Key, Value, -, t, t), grown).
assoc_put_(t(K, V, Balance, Left, Right), Key, Value, Tree, Growth) :-
    (   Key == K
    ->  Tree = t(K, Value, Balance, Left, Right),
        Growth = same
    ;   Key @< K
    ->  assoc_put_(Left, Key, Value, New, Below),
        after_growth_(Below, <, t(K, V, Balance, New, Right), Tree, Growth)
    ;   assoc_put_(Right, Key, Value, New, Below),
        after_growth_(Below, >, t(K, V, Balance, Left, New), Tree, Growth)
    ).

after_growth_(same, _, Tree, Tree, same).
after_growth_(grown, Side, Before, Tree, Growth) :-
    tilted_(Side, Before, Tree),
    (   Before = t(_, _, -, _, _)
    ->  Growth = grown
    ;   Growth = same
    ).

after_shrinking_(same, _, Tree, Tree, same).
after_shrinking_(shrunk, OtherSide, Before, Tree, Change) :-
    tilted_(OtherSide, Before, Tree),
    (   Tree = t(_, _, -, _, _)
    ->  Change = shrunk
    ;   Change = same
    ).

% tilted_(+Side, +Node, -Tree): Side of Node has gained one level on the other.
tilted_(Side, t(K, V, Balance, Left, Right), Tree) :-
    (   Balance == (-)
    ->  Tree = t(K, V, Side, Left, Right)
    ;   Balance \== Side
    ->  Tree = t(K, V, -, Left, Right)
    ;   Side == (<)
    ->  Left = t(_, _, Inner, _, _),
        rotated_right_(Inner, Left, K, V, Right, Tree)
    ;   Right = t(_, _, Inner, _, _),
        rotated_left_(Inner, Left, K, V, Right, Tree)
    ).

rotated_right_(<, t(J, U, _, A, B), K, V, C, t(J, U, -, A, t(K, V, -, B, C))).
rotated_right_(-, t(J, U, _, A, B), K, V, C, t(J, U, >, A, t(K, V, <, B, C))).
rotated_right_(>, t(J, U, _, A, t(M, W, Middle, B, C)), K, V, D, Tree) :-
    after_double_rotation_(Middle, First, Second),
    Tree = t(M, W, -, t(J, U, First, A, B), t(K, V, Second, C, D)).

rotated_left_(>, A, K, V, t(J, U, _, B, C), t(J, U, -, t(K, V, -, A, B), C)).
rotated_left_(-, A, K, V, t(J, U, _, B, C), t(J, U, <, t(K, V, >, A, B), C)).
rotated_left_(<, A, K, V, t(J, U, _, t(M, W, Middle, B, C), D), Tree) :-
    after_double_rotation_(Middle, First, Second),
    Tree = t(M, W, -, t(K, V, First, A, B), t(J, U, Second, C, D)).

after_double_rotation_(<, -, >).
after_double_rotation_(-, -, -).
after_double_rotation_(>, <, -).

del_assoc(Key, Tree, Value, Rest) :- assoc_delete_(Tree, Key, Value, Rest, _).

assoc_delete_(t(K, V, Balance, Left, Right), Key, Value, Tree, Change) :-
    (   Key @< K
    ->  assoc_delete_(Left, Key, Value, New, Below),
        after_shrinking_(Below, >, t(K, V, Balance, New, Right), Tree, Change)
    ;   Key @> K
    ->  assoc_delete_(Right, Key, Value, New, Below),
        after_shrinking_(Below, <, t(K, V, Balance, Left, New), Tree, Change)
    ;   Value = V,
        (   min_assoc(Right, Next, NextValue)
        ->  assoc_delete_(Right, Next, _, New, Below),
            after_shrinking_(Below, <, t(Next, NextValue, Balance, Left, New), Tree, Change)
        ;   Tree = Left,
            Change = shrunk
        )
    ).

del_min_assoc(Tree, Key, Value, Rest) :-
    min_assoc(Tree, Key, Value),
    del_assoc(Key, Tree, _, Rest).

del_max_assoc(Tree, Key, Value, Rest) :-
    max_assoc(Tree, Key, Value),
    del_assoc(Key, Tree, _, Rest).

min_assoc(t(K, V, _, Left, _), Key, Value) :-
    (   Left == t
    ->  Key-Value = K-V
    ;   min_assoc(Left, Key, Value)
    ).

max_assoc(t(K, V, _, _, Right), Key, Value) :-
    (   Right == t
    ->  Key-Value = K-V
    ;   max_assoc(Right, Key, Value)
    ).

list_to_assoc(Pairs, Tree) :-
    keysort(Pairs, Sorted),
    (   sort(1, @<, Sorted, Unique),
        same_length(Sorted, Unique)
    ->  ord_list_to_assoc(Sorted, Tree)
    ;   domain_error(unique_key_pairs, Pairs)
    ).

ord_list_to_assoc(Pairs, Tree) :-
    length(Pairs, Size),
    assoc_of_size_(Size, Pairs, [], Tree, _).

assoc_of_size_(Size, Pairs, Rest, Tree, Depth) :-
    (   Size =:= 0
    ->  Tree-Depth-Rest = t-0-Pairs
    ;   LeftSize is Size // 2,
        RightSize is Size - LeftSize - 1,
        assoc_of_size_(LeftSize, Pairs, [Key-Value|Later], Left, LeftDepth),
        assoc_of_size_(RightSize, Later, Rest, Right, RightDepth),
        Depth is LeftDepth + 1,
        (   LeftDepth > RightDepth
        ->  Tree = t(Key, Value, <, Left, Right)
        ;   Tree = t(Key, Value, -, Left, Right)
        )
    ).

assoc_to_list(Tree, Pairs) :- assoc_pairs_(Tree, Pairs, []).

assoc_pairs_(t, Rest, Rest).
assoc_pairs_(t(Key, Value, _, Left, Right), Pairs, Rest) :-
    assoc_pairs_(Left, Pairs, [Key-Value|Later]),
    assoc_pairs_(Right, Later, Rest).

assoc_to_keys(Tree, Keys) :-
    assoc_to_list(Tree, Pairs),
    pairs_keys(Pairs, Keys).

assoc_to_values(Tree, Values) :-
    assoc_to_list(Tree, Pairs),
    pairs_values(Pairs, Values).

gen_assoc(Key, Tree, Value) :-
    assoc_to_list(Tree, Pairs),
    member(Key-Value, Pairs).

map_assoc(Goal, Tree) :-
    assoc_to_values(Tree, Values),
    maplist(Goal, Values).

map_assoc(Goal, Tree, Mapped) :- assoc_mapped_(Tree, Goal, Mapped).

assoc_mapped_(t, _, t).
assoc_mapped_(t(Key, Value, Balance, Left, Right), Goal, t(Key, New, Balance, NewLeft, NewRight)) :-
    assoc_mapped_(Left, Goal, NewLeft),
    call(Goal, Value, New),
    assoc_mapped_(Right, Goal, NewRight).
