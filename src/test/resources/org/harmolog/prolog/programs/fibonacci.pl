:- table fib/2.
fib(0, 0).
fib(1, 1).
fib(N, F) :- N > 1, A is N - 1, B is N - 2, fib(A, FA), fib(B, FB), F is FA + FB.
main :- fib(300, F), writeln(F), abolish_all_tables, fib(10, G), writeln(G).
