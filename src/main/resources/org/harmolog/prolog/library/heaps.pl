% Priority queues as pairing heaps (Fredman, Sedgewick, Sleator and Tarjan, 1986).
% A heap is heap(Tree, Size), and a tree is nil or t(Key, Priority, Subtrees).

empty_heap(heap(nil, 0)).

singleton_heap(heap(t(Key, Priority, []), 1), Priority, Key).

heap_size(heap(_, Size), Size).

is_heap(Heap) :-
    nonvar(Heap),
    Heap = heap(_, Size),
    integer(Size).

add_to_heap(Heap, Priority, Key, Larger) :-
    singleton_heap(One, Priority, Key),
    merge_heaps(Heap, One, Larger).

merge_heaps(heap(Left, LeftSize), heap(Right, RightSize), heap(Tree, Size)) :-
    '$heap_link'(Left, Right, Tree),
    Size is LeftSize + RightSize.

min_of_heap(heap(t(Key, Priority, _), _), Priority, Key).

get_from_heap(heap(t(Key, Priority, Subtrees), Size), Priority, Key, heap(Rest, Fewer)) :-
    '$heap_pairs'(Subtrees, Rest),
    Fewer is Size - 1.

list_to_heap(Pairs, Heap) :-
    empty_heap(Empty),
    foldl('$heap_add', Pairs, Empty, Heap).

heap_to_list(Heap, Pairs) :-
    (   get_from_heap(Heap, Priority, Key, Rest)
    ->  Pairs = [Priority-Key|More],
        heap_to_list(Rest, More)
    ;   Pairs = []
    ).

'$heap_add'(Priority-Key, Heap, Larger) :- add_to_heap(Heap, Priority, Key, Larger).

'$heap_link'(nil, Tree, Tree) :- !.
'$heap_link'(Tree, nil, Tree) :- !.
'$heap_link'(t(Key, Priority, Below), t(OtherKey, Other, OtherBelow), Tree) :-
    (   Priority @< Other
    ->  Tree = t(Key, Priority, [t(OtherKey, Other, OtherBelow)|Below])
    ;   Tree = t(OtherKey, Other, [t(Key, Priority, Below)|OtherBelow])
    ).

'$heap_pairs'([], nil).
'$heap_pairs'([Tree], Tree) :- !.
'$heap_pairs'([First, Second|Trees], Tree) :-
    '$heap_link'(First, Second, Pair),
    '$heap_pairs'(Trees, Rest),
    '$heap_link'(Pair, Rest, Tree).
