% Non-terminals for parsing codes, and for sequences of any kind: dcg/basics and dcg/high_order.

eos([], []).

remainder(Rest, Rest, []).

string([]) --> [].
string([Code|Codes]) --> [Code], string(Codes).

string_without(Ends, Codes) -->
    { string_codes(Ends, Stops) },
    longest_run_(is_none_of_(Stops), Codes).

is_none_of_(Stops, Code) :- \+ memberchk(Code, Stops).

longest_run_(Test, Codes) -->
    (   [Code],
        { call(Test, Code) }
    ->  { Codes = [Code|More] },
        longest_run_(Test, More)
    ;   { Codes = [] }
    ).

is_code_of_type_(Type, Code) :-
    nonvar(Code),
    code_type(Code, Type).

code_of_type_(Type, Code) -->
    [Code],
    { is_code_of_type_(Type, Code) }.

blank --> code_of_type_(space, _).

blanks --> longest_run_(is_code_of_type_(space), _).

white --> code_of_type_(white, _).

whites --> longest_run_(is_code_of_type_(white), _).

nonblank(Code) --> code_of_type_(graph, Code).

nonblanks(Codes) --> longest_run_(is_code_of_type_(graph), Codes).

eol --> ( "\n" -> [] ; "\r\n" -> [] ; eos ).

blanks_to_nl --> whites, eol.

digit(Code) --> code_of_type_(digit, Code).

digits(Codes) --> longest_run_(is_code_of_type_(digit), Codes).

xdigit(Weight) --> code_of_type_(xdigit(Weight), _).

alpha_to_lower(Lower) -->
    code_of_type_(alpha, Code),
    { atom_codes(Letter, [Code]),
      downcase_atom(Letter, Small),
      atom_codes(Small, [Lower])
    }.

atom(Atom) -->
    { nonvar(Atom),
      format(codes(Codes), '~w', [Atom])
    },
    string(Codes).

integer(Number) --> read_or_written_(whole_codes_, Number).

number(Number) --> read_or_written_(decimal_codes_, Number).

float(Float) -->
    (   { float(Float) }
    ->  atom(Float)
    ;   number(Number),
        { Float is float(Number) }
    ).

read_or_written_(Form, Number) -->
    (   { number(Number) }
    ->  atom(Number)
    ;   call(Form, Codes),
        { number_codes(Number, Codes) }
    ).

whole_codes_(Codes) -->
    (   "-"
    ->  { Codes = [0'-, First|Rest] }
    ;   ( "+" -> [] ; [] ),
        { Codes = [First|Rest] }
    ),
    digits([First|Rest]).

decimal_codes_(Codes) -->
    whole_codes_(Whole),
    (   ".",
        digits([First|Rest])
    ->  { Fraction = [0'., First|Rest] }
    ;   { Fraction = [] }
    ),
    (   ( "e" ; "E" ),
        whole_codes_(Power)
    ->  { Exponent = [0'e|Power] }
    ;   { Exponent = [] }
    ),
    { append([Whole, Fraction, Exponent], Codes) }.

sequence(Element, [Item|Items]) --> call(Element, Item), sequence(Element, Items).
sequence(_, []) --> [].

sequence(Element, Separator, Items) -->
    (   { Items = [Item|Rest] },
        call(Element, Item)
    ->  separated_items_(Rest, Element, Separator)
    ;   { Items = [] }
    ).

separated_items_(Items, Element, Separator) -->
    (   { Items = [Item|Rest] },
        Separator
    ->  call(Element, Item),
        separated_items_(Rest, Element, Separator)
    ;   { Items = [] }
    ).

sequence(Start, Element, Separator, End, Items) -->
    Start, sequence(Element, Separator, Items), End.

optional(Match, Default) --> ( Match -> [] ; Default ).
