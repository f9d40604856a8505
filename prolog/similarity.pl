% Which chords may stand in each other's place, for `similar`. They are read, not consulted.

%!  sound_class(?Class, ?Categories) is nondet.
%   True if chords of Categories are one sound to `similar`. The last class takes any other.
sound_class(major,      [maj6, maj7]).
sound_class(dominant,   [7, aug, aug6]).
sound_class(suspended,  [sus7, sus4]).
sound_class(minor,      [min, min6, min7, minmaj7]).
sound_class(half,       [hdim7]).
sound_class(diminished, [dim, dim7]).
sound_class(triad,      [maj, sus2, power]).

%!  minor_classes(?Classes) is det.
%   True of the classes that have a minor third, which is all that the index keeps of a class.
minor_classes([minor, half, diminished]).

%!  stands_for(?Classes, ?Intervals, ?Others, ?Closeness, ?Words) is nondet.
%   True if a chord of one of Classes and one of Others, whose root is one of Intervals higher, may
%   replace each other. Closeness is 100 for the same sound, and 0 for a pair that no line fits.
%   The first line that fits counts. Words is a name, or else what each of the two is, as A/B.
stands_for([major, triad], [1], [major, triad], 95, '').
stands_for([dominant], [1], [suspended], 85, 'the dominant suspended').
stands_for([triad], [1], [dominant], 80, 'a triad'/'a dominant seventh').
stands_for([major, triad], [1], [suspended], 70, 'the third suspended').
stands_for([minor], [1], [half], 80, 'the fifth altered').
stands_for([half], [1], [diminished], 80, 'half-diminished'/diminished).
stands_for([diminished], [flat(3), flat(5)], [diminished], 90, 'the same diminished seventh').
stands_for([dominant], [flat(5)], [dominant], 75, 'tritone substitution').
stands_for([dominant, suspended], [5], [minor, half], 70, 'a two and its five').
stands_for([dominant], [3], [half], 70, 'the dominant without its root').
stands_for([dominant], [flat(2), 3, 5, flat(7)], [diminished], 65,
           'the dominant'/'a diminished seventh').
stands_for([minor], [6], [half], 70, 'the minor sixth chord over its sixth').
stands_for([major, triad], [6], [minor], 55, 'relative major and minor').
stands_for([major, triad], [3], [minor], 55, 'the tonic'/'its mediant').
stands_for([major], [1], [dominant], 55, 'a major chord'/'a dominant seventh').
stands_for([minor], [1], [dominant, suspended], 55, 'a minor chord'/'a secondary dominant').
stands_for([half], [1], [dominant], 50, 'a two'/'a secondary dominant').
stands_for([triad], [5], [minor], 45, 'a two and its five').
stands_for([triad], [3], [half, diminished], 55, 'the dominant without its root').
stands_for([dominant], [flat(2)], [minor], 40, 'the two of the tritone substitute').
stands_for([dominant], [flat(3)], [dominant], 35, 'the backdoor dominant').
stands_for([major, triad], [1], [minor], 35, major/minor).
stands_for([major, triad], [sharp(4)], [half, diminished], 35, 'the root raised').
stands_for([major, triad], [sharp(1)], [half, diminished], 35, 'the root raised').
stands_for([major, triad], [1], [diminished], 35, 'a diminished chord on the same root').
stands_for([minor], [1], [diminished], 45, 'the fifth altered').
stands_for([major, triad], [2], [dominant, suspended], 30, 'the subdominant'/'the dominant').

%!  approach(?Steps, ?Words) is nondet.
%   True if chords of these classes, each rising by its interval to the next, only lead to the chord
%   after them. Where one chart has them and the other holds a chord, they are named as added.
approach([[minor, half]-4, [dominant]-4],       'a two-five').
approach([[minor, half]-7, [dominant]-7],       'a two-five with a tritone substitute').
approach([[minor]-4, [dominant]-7],             'the two-five of a tritone substitute').
approach([[minor]-4, [dominant]-2],             'a backdoor two-five').
approach([[dominant]-4],                        'a dominant').
approach([[dominant]-7],                        'a tritone substitute').
approach([[diminished]-flat(2)],                'a passing diminished chord').
approach([[diminished]-7],                      'a passing diminished chord').
