:- set_prolog_flag(double_quotes, atom).
name_of(1, "Solar").
:- set_prolog_flag(double_quotes, chars).
letters("abc").
main :- name_of(1, N), atom(N), letters(L), print(N-L), nl.
