:- initialization(writeln(loaded)).
:- op(200, xfy, to).
interval(A to B, N) :- must_be(integer, A), N is (B - A) mod 12.
main :-
    interval(7 to 0, N), assertion(N =:= 5), writeln(N),
    catch(interval(c to 0, _), error(E, _), ( print(E), nl )),
    print_message(warning, format('not on the output', [])),
    halt.
