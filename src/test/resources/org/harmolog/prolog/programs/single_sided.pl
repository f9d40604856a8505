size([], N) => N = 0.
size([_|T], N) => size(T, M), N is M + 1.
kind(X, K), integer(X) => K = whole.
kind(_, K) => K = other.
main :-
    size([a, b], N), kind(1, A), kind(_, B), print([N, A, B]), nl,
    catch(size(_, _), error(existence_error(What, _), _), writeln(What)).
