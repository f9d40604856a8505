:- use_module(parts/intervals).
:- ensure_loaded('parts/intervals.pl').
:- include(parts/facts).
fact(2).
main :- findall(X, fact(X), L), c above f, print(L), nl.
