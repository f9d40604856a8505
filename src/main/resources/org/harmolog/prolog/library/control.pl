% Cleaning up, counting answers, and aggregating them.

% A goal that leaves no choice is cleaned up at once, and the cleanup's bindings are kept.
setup_call_cleanup(Setup, Goal, Cleanup) :-
    once(Setup),
    must_be(callable, Cleanup),
    '$cleanup'(Cleanup, Height),
    call(Goal),
    '$deterministic'(Height, Last),
    (   Last == true
    ->  ignore(Cleanup)
    ;   true
    ).

call_cleanup(Goal, Cleanup) :- setup_call_cleanup(true, Goal, Cleanup).

catch_with_backtrace(Goal, Catcher, Recovery) :- catch(Goal, Catcher, Recovery).

apply(Goal, Arguments) :-
    Call =.. [call, Goal|Arguments],
    call(Call).

halt :- halt(0).

halt(Status) :- throw(unwind(halt(Status))).

call_nth(Goal, Nth) :-
    (   var(Nth)
    ->  '$cell'(0, Counter),
        call(Goal),
        '$count'(Counter, Nth)
    ;   must_be(nonneg, Nth),
        Nth > 0,
        call_nth(Goal, Count),
        Count =:= Nth,
        !
    ).

offset(Skipped, Goal) :-
    call_nth(Goal, Nth),
    Nth > Skipped.

findnsols(Count, Template, Goal, Answers) :- findnsols(Count, Template, Goal, Answers, []).

% Each answer has a cell that names the one before it, so that none is copied twice.
findnsols(Count, Template, Goal, Answers, Tail) :-
    must_be(nonneg, Count),
    copy_term(Template-Goal, Own-Call),
    '$cell'(0-none, Chunk),
    (   Count > 0,
        call(Call),
        '$cell_get'(Chunk, Before-Previous),
        '$cell'(Own-Previous, Newest),
        Size is Before + 1,
        '$cell_set'(Chunk, Size-Newest),
        Size =:= Count,
        '$cell_set'(Chunk, 0-given)
    ;   '$cell_get'(Chunk, _-Newest),
        Newest \== given
    ),
    chunk_answers_(Newest, Tail, Answers).

chunk_answers_(Cell, Later, Answers) :-
    (   atom(Cell)
    ->  Answers = Later
    ;   '$cell_get'(Cell, Answer-Previous),
        chunk_answers_(Previous, [Answer|Later], Answers)
    ).

aggregate_all(Aggregate, Discriminator, Goal, Result) :-
    collected_(Aggregate, Item),
    findall(Discriminator-Item, Goal, Pairs),
    sort(Pairs, Distinct),
    pairs_values(Distinct, Items),
    aggregated_(Aggregate, Items, Result).

aggregate(Aggregate, Discriminator, Goal, Result) :-
    collected_(Aggregate, Item),
    setof(Discriminator-Item, Goal, Distinct),
    pairs_values(Distinct, Items),
    aggregated_(Aggregate, Items, Result).

group_by(By, Template, Goal, Bag) :-
    findall(By-Template, Goal, Pairs),
    keysort(Pairs, Sorted),
    group_pairs_by_key(Sorted, Groups),
    member(By-Bag, Groups).

foreach(Generator, Goal) :-
    term_variables(Generator, Bound),
    term_variables(Bound-Goal, All),
    append(Bound, Shared, All),
    findall(Shared-Goal, Generator, Instances),
    maplist(call_sharing_(Shared), Instances).

call_sharing_(Shared, Shared-Goal) :- call(Goal).

with_output_to(Sink, Goal) :-
    '$capture_begin',
    (   catch(Goal, Ball, true)
    ->  Succeeded = true
    ;   Succeeded = false
    ),
    (   Succeeded == true,
        var(Ball)
    ->  '$capture_end'(Sink)
    ;   '$capture_end'(string(_)),
        nonvar(Ball),
        throw(Ball)
    ).

type_error(Type, Term) :- throw(error(type_error(Type, Term), _)).

domain_error(Domain, Term) :- throw(error(domain_error(Domain, Term), _)).

existence_error(Kind, Term) :- throw(error(existence_error(Kind, Term), _)).

permission_error(Action, Kind, Term) :- throw(error(permission_error(Action, Kind, Term), _)).

instantiation_error(_) :- throw(error(instantiation_error, _)).

uninstantiation_error(Term) :- throw(error(uninstantiation_error(Term), _)).

resource_error(Resource) :- throw(error(resource_error(Resource), _)).

representation_error(What) :- throw(error(representation_error(What), _)).

syntax_error(What) :- throw(error(syntax_error(What), _)).

assertion(Goal) :-
    (   \+ \+ catch(Goal, _, fail)
    ->  true
    ;   throw(error(assertion_error(fail, user:Goal), _))
    ).
