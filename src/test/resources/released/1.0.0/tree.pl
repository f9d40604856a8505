% A tree learned by Harmolog. Ask predicted(Piece, Label), or pass it to `classify --rules`.

:- encoding(utf8).

harmolog_model(tree, 1).
model_property(label, genre).
model_property(classes, [academic, jazz, popular]).
model_property(data, 'the built-in corpus').
model_property(examples, 90).
model_property(bias, 'prolog/bias/degree.pl').
model_property(min_leaf, 5).
model_property(confidence, 0.05).

%!  predicted(?Piece, ?Label) is nondet.
%   True if Label is that of the first rule below that holds for Piece.
%
%   In tree_rule(Piece, Label, Coverage), Coverage counts the training pieces of each class that
%   the rule decided. Rules may be changed, added and removed; the last must have no conditions.
predicted(Piece, Label) :-
    ( var(Piece) -> piece(Piece) ; true ),
    once(tree_rule(Piece, First, _)),
    Label = First.

% ii7 V7
tree_rule(Piece, jazz, [academic-1, jazz-22]) :-
    contains(Piece, (degree(2, min7), degree(5, 7))).

% V7 i7
tree_rule(Piece, jazz, [jazz-5, popular-1]) :-
    contains(Piece, (degree(5, 7), degree(1, min7))).

% V7 i!
tree_rule(Piece, academic, [academic-9]) :-
    contains(Piece, (degree(5, 7), degree(1, min))).

% V7 I!  and  IV! V7
tree_rule(Piece, popular, [popular-5]) :-
    contains(Piece, (degree(5, 7), degree(1, maj))),
    contains(Piece, (degree(4, maj), degree(5, 7))).

% V7 I!
tree_rule(Piece, academic, [academic-18, popular-1]) :-
    contains(Piece, (degree(5, 7), degree(1, maj))).

% Otherwise
tree_rule(_, popular, [academic-2, jazz-3, popular-23]).
