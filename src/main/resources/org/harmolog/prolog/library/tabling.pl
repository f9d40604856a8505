% Tabled calls. TableSpace.java says when a table is complete.

% '$tabled'(+Goal, +Declaration): Declaration is an indicator, or a head with a mode for each
% argument. Of the answers that agree in the indexed arguments, a moded table keeps one.
'$tabled'(Goal, Declaration) :-
    (   ( Declaration = _/_ ; Declaration = _//_ )
    ->  Call = Goal,
        Adding = '$table_add'(Table, Call)
    ;   Declaration =.. [_|Modes],
        Goal =.. [Name|Arguments],
        opened_arguments_(Arguments, Modes, Opened, Key),
        Call =.. [Name|Opened],
        Adding = add_moded_answer_(Table, Key, Call, Modes)
    ),
    '$table'(Call, Table),
    (   '$table_begin'(Table, Depth)
    ->  catch(fill_table_(Call, Adding), Ball, abandon_tables_(Depth, Ball))
    ;   true
    ),
    '$table_answer'(Table, Goal).

fill_table_(Call, Adding) :-
    (   '$untabled'(Call),
        call(Adding),
        fail
    ;   '$table_again'
    ->  fill_table_(Call, Adding)
    ;   true
    ).

abandon_tables_(Depth, Ball) :-
    '$table_abandon'(Depth),
    throw(Ball).

opened_arguments_([], _, [], []).
opened_arguments_([Argument|Arguments], [Mode|Modes], [Own|Opened], Key) :-
    (   indexed_mode_(Mode)
    ->  Own = Argument,
        Key = [Argument|Rest]
    ;   Key = Rest
    ),
    opened_arguments_(Arguments, Modes, Opened, Rest).

indexed_mode_(Mode) :-
    (   var(Mode)
    ->  true
    ;   memberchk(Mode, [index, +])
    ).

add_moded_answer_(Table, Key, New, Modes) :-
    (   '$table_old'(Table, Key, Old)
    ->  Old =.. [Name|Olds],
        New =.. [_|News],
        maplist(moded_value_, Modes, Olds, News, Values),
        Kept =.. [Name|Values],
        Kept \=@= Old,
        '$table_replace'(Table, Key, Kept)
    ;   '$table_replace'(Table, Key, New)
    ).

moded_value_(Mode, Old, New, Value) :-
    (   indexed_mode_(Mode)
    ->  Old = New,
        Value = Old
    ;   Mode = lattice(Join)
    ->  mode_predicate_(Join, Name),
        once(call(Name, Old, New, Value))
    ;   keeps_old_(Mode, Old, New)
    ->  Value = Old
    ;   memberchk(Mode, [min, max, last, po(_)])
    ->  Value = New
    ;   throw(error(domain_error(tabled_mode, Mode), _))
    ).

keeps_old_(min, Old, New) :- Old @=< New.
keeps_old_(max, Old, New) :- Old @>= New.
keeps_old_(first, _, _).
keeps_old_(-, _, _).
keeps_old_(po(Order), Old, New) :-
    mode_predicate_(Order, Name),
    call(Name, Old, New).

mode_predicate_(Written, Name) :-
    (   Written = Name/_
    ->  true
    ;   functor(Written, Name, _)
    ).
