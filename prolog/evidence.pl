% Plain words for the evidence of rules/audio/default.mln. They are read, not consulted.

%!  evidence_words(?Constant, ?Words) is nondet.
%   True if a reason that quotes Constant says Words.
evidence_words('First',   'the first beat').
evidence_words('Third',   'the third beat').
evidence_words('Weak',    'a weak beat').
evidence_words('Between', 'between beats').
evidence_words(none,      'silence').
evidence_words(maj,       'a major chord').
evidence_words(min,       'a minor chord').
evidence_words(dim,       'a diminished chord').
evidence_words(aug,       'an augmented chord').
evidence_words(sus4,      'a suspended chord').

%!  evidence_levels(?Prefix, ?Phrase, ?Levels) is nondet.
%   True if the constant that is Prefix and a number N says Phrase with the Nth of Levels, from 0.
evidence_levels('Peak', '~w change in the sound',
                ['a very slight', 'a slight', 'a moderate', 'a marked', 'a sharp']).
evidence_levels('Slope', 'beside ~w change in the sound',
                ['a very slight', 'a slight', 'a moderate', 'a marked', 'a sharp']).
evidence_levels('Change', 'a change ~w here',
                ['sounds unlikely', 'is possible', 'is quite possible', 'sounds likely',
                 'sounds very likely']).
evidence_levels('Pace', 'they change ~w here',
                ['very quickly', quickly, 'at a middling pace', slowly, 'very slowly']).
evidence_levels(bass, 'the bass note is ~w',
                ['very faint', faint, moderate, strong, 'very strong']).
evidence_levels(added, 'the added note is ~w',
                ['very faint', faint, moderate, strong, 'very strong']).
