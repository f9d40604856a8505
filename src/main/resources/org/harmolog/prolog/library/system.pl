% Messages, clocks, flags and what a program may ask about itself.

print_message(Kind, Message) :-
    (   message_prefix_(Kind, Prefix)
    ->  message_text_(Message, Text),
        format(user_error, '~w~w~n', [Prefix, Text])
    ;   true
    ).

message_prefix_(error, 'ERROR: ').
message_prefix_(warning, 'Warning: ').
message_prefix_(informational, '% ').
message_prefix_(help, '').

message_text_(Message, Text) :-
    (   Message = format(Template, Arguments)
    ->  format(string(Text), Template, Arguments)
    ;   Message = error(_, _)
    ->  '$error_text'(Message, Text)
    ;   current_predicate(message/3),
        phrase(message(Message), Lines)
    ->  with_output_to(string(Text), maplist(write_message_line_, Lines))
    ;   format(string(Text), 'Unknown message: ~q', [Message])
    ).

write_message_line_(Line) :-
    (   Line == nl
    ->  nl
    ;   Line = Template-Arguments
    ->  format(Template, Arguments)
    ;   format(Line)
    ).

debug(Topic) :- set_prolog_flag_of_(Topic, true).

nodebug(Topic) :- set_prolog_flag_of_(Topic, false).

set_prolog_flag_of_(Topic, Value) :-
    format(atom(Flag), 'debug(~w)', [Topic]),
    set_prolog_flag(Flag, Value).

debugging(Topic) :-
    format(atom(Flag), 'debug(~w)', [Topic]),
    current_prolog_flag(Flag, true).

debug(Topic, Template, Arguments) :-
    (   debugging(Topic)
    ->  print_message(informational, format(Template, Arguments))
    ;   true
    ).

time(Goal) :-
    statistics(inferences, Before),
    Start is cputime,
    (   call(Goal)
    *-> report_time_(Before, Start)
    ;   report_time_(Before, Start),
        fail
    ).

report_time_(Before, Start) :-
    statistics(inferences, After),
    Inferences is After - Before,
    Seconds is cputime - Start,
    print_message(informational, format('~D inferences, ~3f CPU', [Inferences, Seconds])).

statistics(Key, Value) :-
    must_be(atom, Key),
    (   Key == inferences
    ->  '$inferences'(Value)
    ;   memberchk(Key, [cputime, process_cputime])
    ->  Value is cputime
    ;   clock_reading_(Key, Now)
    ->  atom_concat('$clock_', Key, Flag),
        flag(Flag, Last, Now),
        Since is Now - Last,
        Value = [Now, Since]
    ;   domain_error(key, Key)
    ).

clock_reading_(runtime, Now) :- Now is truncate(1000 * cputime).
clock_reading_(real_time, Now) :- Now is realtime.
clock_reading_(walltime, Now) :-
    get_time(Seconds),
    Now is truncate(1000 * Seconds).

flag(Key, Old, New) :-
    format(atom(Name), '$flag ~w', [Key]),
    (   nb_current(Name, Value)
    ->  Old = Value
    ;   Old = 0
    ),
    (   atom(New)
    ->  nb_setval(Name, New)
    ;   Next is New,
        nb_setval(Name, Next)
    ).

gensym(Base, Name) :-
    flag(gensym(Base), Before, Before + 1),
    Number is Before + 1,
    atom_concat(Base, Number, Name).

reset_gensym(Base) :- flag(gensym(Base), _, 0).

b_getval(Name, Value) :- nb_getval(Name, Value).

nb_current(Name, Value) :-
    (   var(Name)
    ->  '$global_name'(Name)
    ;   true
    ),
    catch(nb_getval(Name, Value), error(existence_error(_, _), _), fail).

recorda(Key, Term) :- recorda(Key, Term, _).

recorda(Key, Term, record(Number)) :-
    flag('$records', Number, Number + 1),
    asserta('$record'(Key, Term, Number)).

recordz(Key, Term) :- recordz(Key, Term, _).

recordz(Key, Term, record(Number)) :-
    flag('$records', Number, Number + 1),
    assertz('$record'(Key, Term, Number)).

recorded(Key, Term) :- recorded(Key, Term, _).

recorded(Key, Term, record(Number)) :- clause('$record'(Key, Term, Number), true).

erase(record(Number)) :- retractall('$record'(_, _, Number)).

predicate_property(Head, Property) :-
    (   var(Head)
    ->  current_predicate(_, Head)
    ;   true
    ),
    '$properties'(Head, Properties),
    (   ground(Property)
    ->  memberchk(Property, Properties)
    ;   member(Property, Properties)
    ).

current_predicate(Name, Head) :-
    (   nonvar(Head)
    ->  functor(Head, Name, Arity)
    ;   true
    ),
    current_predicate(Name/Arity),
    functor(Head, Name, Arity).

listing(Wanted) :-
    (   Wanted = Name//Shorter
    ->  Arity is Shorter + 2
    ;   Wanted = Name/Arity
    ->  true
    ;   Name = Wanted
    ),
    forall(current_predicate(Name/Arity), list_predicate_(Name, Arity)).

list_predicate_(Name, Arity) :-
    functor(Head, Name, Arity),
    (   predicate_property(Head, dynamic)
    ->  format(':- dynamic ~q/~w.~n~n', [Name, Arity])
    ;   true
    ),
    forall(clause(Head, Body), portray_clause((Head :- Body))),
    nl.

expand_term(Term, Expanded) :-
    (   current_predicate(term_expansion/2),
        term_expansion(Term, Own)
    ->  Expanded = Own
    ;   nonvar(Term),
        dcg_translate_rule(Term, Clause)
    ->  Expanded = Clause
    ;   Expanded = Term
    ).

strip_module(Qualified, Module, Term) :-
    (   nonvar(Qualified),
        Qualified = Module:Term
    ->  true
    ;   Module = user,
        Term = Qualified
    ).

use_module(Library) :-
    (   Library = library(Name),
        '$has_library'(Name)
    ->  true
    ;   existence_error(source_sink, Library)
    ).

use_module(Library, _) :- use_module(Library).

exists_source(library(Name)) :- '$has_library'(Name).

thread_local(Declaration) :- dynamic(Declaration).

current_output(current_output).

flush_output.

flush_output(_).

garbage_collect.

style_check(_).
