:- use_module(library(dcg/basics)).
tokens([T|Ts]) --> blanks, token(T), !, tokens(Ts).
tokens([]) --> blanks.
token(number(N)) --> integer(N).
token(word(W)) --> letters([C|Cs]), { atom_codes(W, [C|Cs]) }.
token(bar) --> "|".
letters([C|Cs]) --> [C], { code_type(C, csymf) }, !, letters(Cs).
letters([]) --> [].
main :- atom_codes('Dm 2 | G 12', Cs), phrase(tokens(Ts), Cs), print(Ts), nl.
