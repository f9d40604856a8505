:- if(current_prolog_flag(bounded, false)).
big(yes).
:- elif(true).
big(maybe).
:- else.
big(no).
:- endif.
:- if(exists_source(library(nothing_of_the_kind))).
:- use_module(library(nothing_of_the_kind)).
:- endif.
main :- forall(big(X), writeln(X)).
