% Whether a piece has each of the catalogue's named progressions.

mode(contains(+example, named(#name))).

constant(name, Name) :-
    catalogue(Name, _, _, _).
