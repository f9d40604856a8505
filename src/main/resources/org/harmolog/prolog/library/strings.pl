% Strings and characters. Any text may stand for a string that is given.

atom_string(Atom, String) :-
    (   nonvar(Atom)
    ->  same_text_(Atom, String)
    ;   '$text_to_atom'(String, Atom)
    ).

% same_text_(+Text, ?String): a String that is given may be any text.
same_text_(Text, String) :-
    text_to_string(Text, Own),
    (   var(String)
    ->  String = Own
    ;   text_to_string(String, Own)
    ).

string_to_atom(String, Atom) :-
    (   nonvar(String)
    ->  '$text_to_atom'(String, Atom)
    ;   text_to_string(Atom, String)
    ).

number_string(Number, String) :-
    (   nonvar(String)
    ->  split_string(String, [], ' \t\n', [Trimmed]),
        same_text_(String, Trimmed),
        atom_number(Trimmed, Number)
    ;   must_be(number, Number),
        text_to_string(Number, String)
    ).

term_string(Term, String) :-
    (   var(String)
    ->  term_to_atom(Term, Atom),
        text_to_string(Atom, String)
    ;   term_to_atom(Term, String)
    ).

term_string(Term, String, _) :- term_string(Term, String).

read_term_from_atom(Atom, Term, _) :- term_to_atom(Term, Atom).

string_codes(String, Codes) :- string_spelled_(atom_codes, String, Codes).

string_chars(String, Chars) :- string_spelled_(atom_chars, String, Chars).

string_spelled_(Spell, String, List) :-
    (   nonvar(String)
    ->  text_to_string(String, Own),
        call(Spell, Own, List)
    ;   text_to_string(List, String)
    ).

string_length(Text, Length) :-
    text_to_string(Text, String),
    atom_length(String, Length).

string_code(Index, Text, Code) :-
    string_codes(Text, Codes),
    must_be(nonneg, Index),
    nth1(Index, Codes, Code).

string_upper(Text, Upper) :-
    text_to_string(Text, String),
    upcase_atom(String, Atom),
    same_text_(Atom, Upper).

string_lower(Text, Lower) :-
    text_to_string(Text, String),
    downcase_atom(String, Atom),
    same_text_(Atom, Lower).

string_concat(Front, Back, Whole) :-
    maplist(given_as_string_, [Front, Back, Whole], [A, B, C]),
    atom_concat(A, B, C),
    maplist(found_as_string_, [A, B, C], [Front, Back, Whole]).

sub_string(Text, Before, Length, After, Part) :-
    text_to_string(Text, String),
    given_as_string_(Part, Own),
    sub_atom(String, Before, Length, After, Own),
    found_as_string_(Own, Part).

given_as_string_(Given, String) :-
    (   var(Given)
    ->  true
    ;   text_to_string(Given, String)
    ).

found_as_string_(Found, Text) :-
    atom_codes(Found, Codes),
    same_text_(Codes, Text).

text_concat(Front, Back, Whole) :-
    (   member(Text, [Front, Back, Whole]),
        string(Text)
    ->  string_concat(Front, Back, Whole)
    ;   is_list(Front),
        is_list(Back)
    ->  append(Front, Back, Whole)
    ;   atom_concat(Front, Back, Whole)
    ).

atomics_to_string(List, String) :- atomics_to_string(List, '', String).

atomics_to_string(List, Separator, String) :-
    atomic_list_concat(List, Separator, Atom),
    same_text_(Atom, String).

concat_atom(List, Atom) :- atomic_list_concat(List, Atom).

concat_atom(List, Separator, Atom) :- atomic_list_concat(List, Separator, Atom).

normalize_space(Sink, Text) :-
    split_string(Text, ' \t\r\n', ' \t\r\n', Words),
    atomic_list_concat(Words, ' ', Joined),
    format(Sink, '~w', [Joined]).

string_lines(String, Lines) :-
    (   var(String)
    ->  foldl(line_ended_, Lines, Parts, []),
        atomics_to_string(Parts, String)
    ;   split_string(String, '\n', '\r', All),
        (   append(Before, [Last], All),
            string_length(Last, 0)
        ->  Lines = Before
        ;   Lines = All
        )
    ).

line_ended_(Line, [Line, '\n'|Rest], Rest).

sub_atom_icasechk(Text, Start, Part) :-
    downcase_atom(Text, Lower),
    downcase_atom(Part, Wanted),
    once(sub_atom(Lower, Start, _, _, Wanted)).

atom_prefix(Atom, Prefix) :- sub_atom(Atom, 0, _, _, Prefix).

char_type(Char, Type) :- typed_character_(char, Char, Type).

code_type(Code, Type) :- typed_character_(code, Code, Type).

% An open character ranges over Latin-1.
typed_character_(Form, Character, Type) :-
    must_be(nonvar, Type),
    (   var(Character)
    ->  between(0, 255, Code),
        character_code_(Form, Character, Code)
    ;   character_code_(Form, Character, Code)
    ),
    (   atom(Type)
    ->  '$character_class'(Code, Type)
    ;   related_character_(Type, Form, Code)
    ).

character_code_(Form, Character, Code) :-
    (   integer(Character)
    ->  Code = Character
    ;   nonvar(Character)
    ->  string_codes(Character, [Code])
    ;   Form == char
    ->  char_code(Character, Code)
    ;   Character = Code
    ).

related_character_(digit(Weight), _, Code) :-
    '$character_class'(Code, digit),
    Weight is Code - 0'0.
related_character_(xdigit(Weight), _, Code) :-
    recased_(downcase_atom, Code, Lower),
    atom_codes('0123456789abcdef', Digits),
    once(nth0(Weight, Digits, Lower)).
related_character_(upper(Lower), Form, Code) :-
    '$character_class'(Code, upper),
    recased_(downcase_atom, Code, Other),
    character_code_(Form, Lower, Other).
related_character_(lower(Upper), Form, Code) :-
    '$character_class'(Code, lower),
    recased_(upcase_atom, Code, Other),
    character_code_(Form, Upper, Other).
related_character_(to_lower(Other), Form, Code) :- recased_pair_(Form, Code, Other, down, up).
related_character_(to_upper(Other), Form, Code) :- recased_pair_(Form, Code, Other, up, down).

% Code is Other in one case. An open Other is Code in the opposite case.
recased_pair_(Form, Code, Other, Case, Opposite) :-
    (   var(Other)
    ->  atom_concat(Opposite, case_atom, Change),
        recased_(Change, Code, Own),
        character_code_(Form, Other, Own)
    ;   atom_concat(Case, case_atom, Change),
        character_code_(Form, Other, Own),
        recased_(Change, Own, Code)
    ).

recased_(Change, Code, Changed) :-
    char_code(Char, Code),
    call(Change, Char, Text),
    (   atom_codes(Text, [Own])
    ->  Changed = Own
    ;   Changed = Code
    ).

is_alpha(Code) :- code_type(Code, csym).
is_alnum(Code) :- code_type(Code, alnum).
is_digit(Code) :- code_type(Code, digit).
is_upper(Code) :- code_type(Code, upper).
is_lower(Code) :- code_type(Code, lower).
is_space(Code) :- code_type(Code, space).
is_punct(Code) :- code_type(Code, punct).
