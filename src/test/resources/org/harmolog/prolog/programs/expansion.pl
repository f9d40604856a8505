term_expansion(notes(Ns), Facts) :- findall(note(N, I), nth0(I, Ns, N), Facts).
notes([c, d, e]).
main :- forall(note(N, I), format('~w=~w~n', [N, I])).
