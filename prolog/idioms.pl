% Cadences and named progressions. Those of jazz match in any key, since jazz passes through keys
% that its charts do not mark. The rest are heard in the local key.

%!  cadence(?Kind)// is nondet.
%   True of a cadential progression in the local key. Kind is authentic, plagal, deceptive, half,
%   phrygian or picardy. Only the chords are tested, and not whether a phrase ends there.
cadence(authentic) --> in_root_position_(local_triad(5, maj)), in_root_position_(tonic).
cadence(plagal)    --> in_root_position_(subdominant_), in_root_position_(tonic).
cadence(deceptive) --> local_triad(5, maj), ( local_triad(6, min) ; local_triad(flat(6), maj) ).
cadence(half) -->
    \+ local_degree(5),
    any,
    also(( held(1) ; section_end )),
    in_root_position_(local_degree(5, maj)).
cadence(phrygian) -->
    also(inversion(1)),
    local_degree(4, min),
    in_root_position_(local_degree(5, maj)).
cadence(picardy)   --> local_triad(5, maj), also(region(_, minor)), local_degree(1, maj), final.

in_root_position_(Word) --> also(inversion(0)), Word.

subdominant_ --> local_triad(4, maj) ; local_triad(4, min).

%!  tonic// is semidet.
%   True if the next chord is the local tonic, major or minor.
tonic --> local_triad(1, maj) ; local_triad(1, min).

%!  idiom(?Name)// is nondet.
%   True of any of the named progressions below.
idiom(two_five_one)         --> two_five_one.
idiom(minor_two_five_one)   --> minor_two_five_one.
idiom(turnaround)           --> turnaround.
idiom(tritone_substitution) --> tritone_substitution.
idiom(backdoor)             --> backdoor.
idiom(coltrane_changes)     --> coltrane_changes.
idiom(circle_of_fifths)     --> circle_of_fifths.
idiom(secondary_dominant)   --> secondary_dominant.
idiom(cadential_six_four)   --> cadential_six_four.
idiom(neapolitan)           --> neapolitan.
idiom(andalusian_cadence)   --> andalusian_cadence.
idiom(pachelbel)            --> pachelbel.
idiom(doo_wop)              --> doo_wop.
idiom(axis_progression)     --> axis_progression.
idiom(twelve_bar_blues)     --> twelve_bar_blues.

%!  two_five_one// is semidet.
%   True of ii V7 I in any major key: Dm7 G7 Cmaj7.
two_five_one --> relative_triad(Key, 2, min), relative(Key, 5, 7), relative_triad(Key, 1, maj).

%!  minor_two_five_one// is semidet.
%   True of ii° V7 i in any minor key: Dm7b5 G7 Cm.
minor_two_five_one -->
    relative_triad(Key, 2, dim),
    relative(Key, 5, 7),
    relative_triad(Key, 1, min).

%!  turnaround// is nondet.
%   True of I vi ii V in any key, with iii for I and with dominants for the minor chords.
turnaround -->
    ( relative_triad(Key, 1, maj) ; relative_triad(Key, 3, min) ),
    minor_or_dominant_(Key, 6), minor_or_dominant_(Key, 2), relative_triad(Key, 5, maj).

minor_or_dominant_(Key, Degree) --> relative_triad(Key, Degree, min) ; relative(Key, Degree, 7).

%!  tritone_substitution// is semidet.
%   True of a dominant seventh that falls a semitone to a major or minor chord: Db7 Cmaj7.
tritone_substitution --> root_interval(7, 7), ( triad(maj) ; triad(min) ).

%!  backdoor// is semidet.
%   True of iv bVII7 I in any key: Fm7 Bb7 Cmaj7.
backdoor --> relative_triad(Key, 4, min), relative(Key, flat(7), 7), relative_triad(Key, 1, maj).

%!  coltrane_changes// is semidet.
%   True of major keys that fall by major thirds, each through its dominant: Bmaj7 D7 Gmaj7 Bb7
%   Ebmaj7.
coltrane_changes --> down_a_third_, down_a_third_, triad(maj).

down_a_third_ --> also(triad(maj)), root_interval(flat(3)), root_interval(4, 7).

%!  circle_of_fifths// is nondet.
%   True of five chords or more whose roots fall by fifths, one of which may be diminished.
circle_of_fifths -->
    falling_fifth_,
    falling_fifth_,
    falling_fifth_,
    falling_fifth_,
    many(falling_fifth_),
    any.

falling_fifth_ --> root_interval(4) ; also(( any, triad(dim) )), root_interval(sharp(4)).

%!  secondary_dominant// is semidet.
%   True of a dominant seventh that resolves to a chord other than the local tonic: A7 Dm in C.
secondary_dominant --> \+ local_degree(5), root_interval(4, 7), any.

%!  cadential_six_four// is semidet.
%   True of the tonic in second inversion, and then the dominant, or vii° of it or of the tonic.
cadential_six_four -->
    also(inversion(2)),
    tonic,
    ( local_degree(5) ; local_triad(sharp(4), dim) ; local_triad(7, dim) ).

%!  neapolitan// is nondet.
%   True of bII in first inversion on its way to the dominant.
neapolitan -->
    also(inversion(1)), local_degree(flat(2), maj),
    optional(local_triad(sharp(4), dim)),
    ( cadential_six_four ; local_triad(5, maj) ).

%!  andalusian_cadence// is semidet.
%   True of i bVII bVI V in any key: Am G F E.
andalusian_cadence -->
    relative_triad(Key, 1, min), relative_triad(Key, flat(7), maj),
    relative_triad(Key, flat(6), maj), relative_triad(Key, 5, maj).

%!  pachelbel// is semidet.
%   True of I V vi iii IV I.
pachelbel -->
    local_triad(1, maj), local_triad(5, maj), local_triad(6, min),
    local_triad(3, min), local_triad(4, maj), local_triad(1, maj).

%!  doo_wop// is semidet.
%   True of I vi IV V.
doo_wop --> local_triad(1, maj), local_triad(6, min), local_triad(4, maj), local_triad(5, maj).

%!  axis_progression// is semidet.
%   True of I V vi IV.
axis_progression -->
    local_triad(1, maj),
    local_triad(5, maj),
    local_triad(6, min),
    local_triad(4, maj).

%!  twelve_bar_blues// is nondet.
%   True of a blues up to its return to I in bar 11, judged by the chords on the downbeats. It
%   allows the quick change, the minor blues and the jazz blues, and needs a source with bars.
twelve_bar_blues -->
    bar_by_bar([ tonic, any, tonic, any,
                 subdominant_, any, tonic, any,
                 ( local_degree(5) ; local_degree(2) ; local_degree(flat(6), 7) ),
                 ( local_degree(5) ; subdominant_ ),
                 tonic ]).

%!  neapolitan_sixth// is semidet.
%   True of bII in first inversion, which `find` writes N6.
neapolitan_sixth --> also(inversion(1)), local_degree(flat(2), maj).

%!  german_sixth// is nondet.
%   True of the German augmented sixth, Ger65: spelled so, or as bVI7 on its way to the dominant.
german_sixth --> also(tone(6)), spelled_sixth_.
german_sixth --> also(tone(5)), \+ tone(flat(5)), sixth_as_seventh_.

%!  french_sixth// is nondet.
%   True of the French augmented sixth, Fr43: II7b5 over the flat sixth degree, or bVI7b5.
french_sixth --> also(bass(flat(5))), \+ tone(5), local_degree(2, 7).
french_sixth --> also(tone(flat(5))), \+ tone(5), sixth_as_seventh_.

%!  italian_sixth// is nondet.
%   True of the Italian augmented sixth, It6: spelled so, or as bVI7 with no fifth.
italian_sixth --> \+ tone(6), spelled_sixth_.
italian_sixth --> \+ tone(5), \+ tone(flat(5)), sixth_as_seventh_.

spelled_sixth_ --> also(bass(2)), local_degree(sharp(4), aug6).

sixth_as_seventh_ -->
    also(( any, ( local_triad(5, maj) ; also(inversion(2)), tonic ) )),
    in_root_position_(local_degree(flat(6), 7)).
