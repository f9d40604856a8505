%!  predicted(?Piece, ?Label) is nondet.
%   True if Label is that of the first rule below that holds for Piece.
%
%   In tree_rule(Piece, Label, Coverage), Coverage counts the training pieces of each class that
%   the rule decided. Rules may be changed, added and removed; the last must have no conditions.
predicted(Piece, Label) :-
    (   var(Piece)
    ->  piece(Piece)
    ;   true
    ),
    once(tree_rule(Piece, First, _)),
    Label = First.
