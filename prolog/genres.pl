% The genre hierarchy of ontology/harmolog.ttl and of a user's metadata. --ontology and --metadata
% load this file, followed by the facts of broader_genre/2.

%!  broader_genre(?Genre, ?Broader) is nondet.
%   True if Broader stands above Genre, at any distance.

%!  in_genre(?Piece, ?Genre) is nondet.
%   True if Genre is the genre or subgenre of Piece, or stands above one of them.
in_genre(Piece, Text) :-
    as_atom_(Text, Genre),
    title(Piece, _),
    findall(Found, genre_or_broader(Piece, Found), All),
    sort(All, Genres),
    member(Genre, Genres).

genre_or_broader(Piece, Genre) :-
    member(Label, [genre, subgenre]),
    label(Piece, Label, Written),
    downcase_atom(Written, Own),
    (   Genre = Own
    ;   broader_genre(Own, Genre)
    ).

