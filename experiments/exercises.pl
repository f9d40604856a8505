% A grammar of harmony exercises and song forms, from which the tonal analysis learns how short
% pieces go: 'train --model keys --exercises' draws from it. It is model-written.
%
% exercises(Name, Style, Mode, Count): draw Name so many times, from a key in Mode.
% rule(Name, Mode, Weight, Choices): in a key of Mode, or any, Name may stand for each of Choices.
% reserved(Chords): these chords are a test, so no exercise may copy them in any key.
%
% A choice is a row of words:
%   Dm/F     a chord of one bar, as it is written in C major or in A minor
%   Dm7,G7   chords that share a bar
%   cadence  another rule
%   *verse   what that rule last stood for, in the present key
%   >Em      go to the key of this chord, by a pivot if there is one
%   ^D       go there with no pivot
%   !home    go back to the first key
%   !halves, !quarters, !twos   how many bars each chord lasts from here on

exercises(modulation, classical, major, 800).
exercises(modulation, classical, minor, 700).
exercises(short_way,  classical, major, 400).
exercises(short_way,  classical, minor, 350).
exercises(plain_way,  classical, major, 250).
exercises(plain_way,  classical, minor, 400).
exercises(twice,      classical, major, 150).
exercises(twice,      classical, minor, 150).
exercises(in_one_key, classical, major, 550).
exercises(in_one_key, classical, minor, 550).
exercises(song,       pop,       major, 450).
exercises(song,       pop,       minor, 150).
exercises(bridged,    pop,       major, 450).
exercises(loop,       pop,       major, 1700).
exercises(loop,       pop,       minor, 700).
exercises(way_in,     pop,       major, 600).
exercises(journey,    jazz,      major, 150).
exercises(minor_tune, jazz,      minor, 400).
exercises(modal_tune, jazz,      minor, 400).

% Part writing

rule(pace, any, 3, ['', '!halves']).
rule(pace, any, 1, ['!quarters']).

rule(modulation, any, 9, ['pace brief_opening new_key close']).
rule(modulation, any, 8, ['pace opening new_key close']).
rule(modulation, any, 4, ['pace opening new_key arrival cadence']).
rule(modulation, any, 1, ['pace opening cadence new_key close',
                          'pace opening new_key arrival cadence !home arrival cadence',
                          'pace opening new_key close new_key close']).
rule(twice, any, 1, ['pace period !home *period']).
rule(period, any, 1, ['opening near_key close', 'opening near_key arrival cadence']).

% The shortest modulation is the tonic, a chord on the way, and the new dominant and tonic.
rule(short_way, any, 3, ['pace tonic near_key common plain_dominant tonic']).
rule(short_way, any, 1, ['pace tonic departure near_key plain_dominant tonic',
                         'pace tonic near_key common leading',
                         'pace tonic near_key common plain_dominant tonic cadence']).
rule(plain_way, any, 1, ['pace tonic establishing near_key common plain_dominant tonic cadence',
                         'pace tonic establishing near_key common plain_dominant tonic']).
rule(establishing, any, 1, ['plain_dominant tonic', 'predominant plain_dominant tonic']).
rule(near_key, major, 1, ['>G', '>G', '>Am', '>F', '>Em', '>Dm']).
rule(near_key, minor, 1, ['>C', '>C', '>Em', '>Dm', '>F', '>G']).
rule(common, major, 1, ['F', 'Dm', 'Dm/F', 'Am', 'C', 'Dm7/F']).
rule(common, minor, 1, ['Dm', 'Dm/F', 'F', 'Am', 'Bm7b5/D']).
rule(plain_dominant, major, 1, ['G', 'G7']).
rule(plain_dominant, minor, 1, ['E', 'E7']).

rule(in_one_key, any, 6, ['pace opening cadence', 'pace opening half_cadence']).
rule(in_one_key, any, 3, ['pace opening tonicization cadence', 'pace tonic half_cadence']).
rule(in_one_key, any, 2, ['pace tonic tonicization cadence', 'pace tonic cadence',
                          'pace tonic half_cadence opening cadence',
                          'pace opening predominant dominant deception']).
rule(in_one_key, any, 7, ['pace predominant dominant tonic']).
rule(in_one_key, any, 1, ['pace predominant cadence',
                          'pace opening cadence amen',
                          'pace tonic tonicization half_cadence']).
rule(in_one_key, minor, 2, ['pace opening predominant dominant A',
                            'pace tonic predominant dominant A']).

rule(tonic, major, 1, ['C']).
rule(tonic, minor, 1, ['Am']).

rule(brief_opening, any,   5, ['tonic']).
rule(brief_opening, major, 1, ['C Am', 'C C/E', 'C F', 'C Em', 'C G', 'C Dm/F', 'C G/B']).
rule(brief_opening, minor, 1, ['Am F', 'Am Am/C', 'Am Dm', 'Am E', 'Am Dm/F', 'Am Em/G']).

rule(opening, any, 4, ['tonic prolongation']).
rule(opening, any, 2, ['tonic prolongation departure']).
rule(opening, any, 1, ['tonic prolongation prolongation']).
rule(prolongation, major, 2, ['G C', 'G/B C', 'G7/B C', 'G7/D C/E', 'F G C', 'F G7 C']).
rule(prolongation, major, 1, ['Bdim/D C/E', 'G7/F C/E', 'F/C C', 'F C', 'Dm7/C G7/B C', 'G/D C/E',
                              'Dm/F G C', 'Am F G C', 'G7 C', 'F/A G7/B C', 'F G7/F C/E', 'G Am']).
rule(prolongation, minor, 2, ['E Am', 'E/G# Am', 'E7/G# Am', 'E7/B Am/C', 'Dm E Am', 'Dm E7 Am']).
rule(prolongation, minor, 1, ['G#dim/B Am/C', 'E7/D Am/C', 'Dm/A Am', 'Dm Am', 'G#dim7 Am', 'E7 Am',
                              'Bm7b5/A E7/G# Am', 'Bdim/D E Am', 'F Dm E Am', 'Dm E7/D Am/C',
                              'E F']).
rule(departure, major, 1, ['Am', 'Am', 'C/E', 'F', 'Em', 'G/B', 'Am/C', 'Dm']).
rule(departure, minor, 1, ['F', 'Am/C', 'Dm', 'Dm/F', 'C', 'Em/G']).

% The five near keys are by far the commonest goals.
rule(new_key, major, 14, ['>G']).
rule(new_key, major, 8,  ['>Am', '>F', '>Em', '>Dm']).
rule(new_key, major, 2,  ['>Fm', '>D', '>Bb', '>Eb', '>Ab', '>E', '>A', '>Gm']).
rule(new_key, major, 1,  ['>Db', '>B', '>Bm', '>Bbm']).
rule(new_key, minor, 14, ['>C']).
rule(new_key, minor, 8,  ['>Em', '>Dm', '>F', '>G']).
rule(new_key, minor, 2,  ['>E', '>Bb', '>Bm', '>Gm', '>Cm', '>D']).
rule(new_key, minor, 1,  ['>Fm', '>F#m', '>C#m', '>Ab']).

rule(close, any, 6, ['cadence']).
rule(close, any, 3, ['approach cadence']).
rule(close, any, 2, ['approach dominant tonic']).
rule(close, any, 1, ['leading predominant dominant tonic']).
rule(approach, major, 1, ['Am', 'C/E', 'C', 'Em', 'F/A', 'Am/C']).
rule(approach, minor, 1, ['F', 'Am/C', 'Am', 'Dm/F', 'C']).
rule(arrival, any, 2, ['predominant leading']).
rule(arrival, any, 1, ['leading']).
rule(leading, major, 1, ['G7 C', 'G7/B C', 'G7/F C/E', 'G7/D C', 'G C', 'Bdim/D C/E', 'G/B C']).
rule(leading, minor, 1, ['E7 Am', 'E7/G# Am', 'E7/D Am/C', 'E7/B Am', 'E Am', 'G#dim7 Am']).

rule(cadence, any, 1, ['predominant dominant tonic']).
rule(predominant, major, 4, ['F', 'Dm/F', 'Dm7/F', 'Dm']).
rule(predominant, major, 1, ['Dm7', 'F Dm', 'F/A', 'Am Dm/F', 'F D7/F#', 'Dm7b5/F', 'Fm',
                             'F F#dim7',
                             'D7']).
rule(predominant, minor, 4, ['Dm', 'Bdim/D', 'Bm7b5/D']).
rule(predominant, minor, 1, ['Dm/F', 'F Dm', 'Bb/D', 'F', 'Dm D#dim7', 'F7', 'Bm7b5', 'Bm7b5/F']).
rule(dominant, major, 3, ['G', 'G7', 'C/G,G7', 'C/G,G']).
rule(dominant, major, 1, ['G,G7', 'Gsus4,G']).
rule(dominant, minor, 3, ['E', 'E7', 'Am/E,E7', 'Am/E,E']).
rule(dominant, minor, 1, ['E,E7', 'Esus4,E']).
rule(deception, major, 1, ['Am']).
rule(deception, minor, 1, ['F']).
rule(amen, major, 1, ['F C', 'F/C C', 'Fm C', 'C7 F C']).
rule(amen, minor, 1, ['Dm Am', 'Dm/A Am', 'Dm A']).

% In a half cadence, an applied dominant is inverted.
rule(half_cadence, major, 2, ['F G', 'Dm/F G', 'Dm/F C/G,G', 'Am Dm G', 'F C/G,G']).
rule(half_cadence, major, 1, ['F D7/F# G', 'F F#dim7 G', 'Dm/F D7/F# G', 'Am G', 'Ab7 G', 'Dm G7']).
rule(half_cadence, minor, 2, ['Dm E', 'Dm/F E', 'Bdim/D E', 'Bm7b5/D Am/E,E', 'F Dm E']).
rule(half_cadence, minor, 1, ['Dm B7/D# E', 'Dm D#dim7 E', 'F7 E', 'Em/G Dm/F E', 'G F7 E']).
rule(tonicization, major, 1, ['A7/C# Dm', 'E7/G# Am', 'C7 F', 'C7/Bb F/A', 'D7/F# G', 'E7 Am',
                              'A7 Dm',
                              'B7/D# Em', 'C#dim7 Dm', 'D7 G', 'G#dim7 Am']).
rule(tonicization, minor, 1, ['A7/C# Dm', 'A7 Dm', 'G7 C', 'C7 F', 'G/B C', 'B7/D# E',
                              'A7/G Dm/F']).

% Songs

rule(song, any, 3, ['verse *verse lift *verse ending', 'verse *verse lift *verse *verse ending']).
rule(song, any, 2, ['verse chorus lift *chorus ending', 'verse lift *verse ending',
                    'verse chorus *verse *chorus lift *chorus *chorus']).
rule(song, any, 1, ['verse *verse lift *verse lift *verse ending']).
rule(song, any, 3, ['verse chorus ending', 'verse *verse chorus *verse ending']).
rule(bridged, major, 1, ['verse tonic bridge_key bridge',
                         'verse tonic bridge_key bridge !home *verse',
                         'verse tonic bridge_key bridge !home G7 *verse tonic',
                         'verse tonic bridge_key bridge !home C tail']).
rule(lift, any, 3, ['step_up']).
rule(lift, major, 2, ['step_up G7']).
rule(lift, major, 1, ['step_up G']).
rule(lift, minor, 2, ['step_up E7']).
rule(step_up, major, 5, ['^Db', '^D']).
rule(step_up, major, 1, ['^Eb']).
rule(step_up, minor, 5, ['^Bbm', '^Bm']).
rule(step_up, minor, 1, ['^Cm']).
rule(ending, any, 1, ['', 'tonic']).
rule(chorus, any, 1, ['round', 'round tail']).
rule(verse, any, 3, ['round']).
rule(verse, any, 1, ['round tail']).
rule(tail, major, 1, ['F G C C', 'Dm G7 C C', 'F C G G', 'Am F G G', 'F G Am Am', 'C G7 C C']).
rule(tail, minor, 1, ['Dm E7 Am Am', 'F G Am Am', 'F Dm E E', 'Dm Am E Am']).
rule(bridge_key, major, 4, ['>G']).
rule(bridge_key, major, 1, ['>Eb', '>E', '>A', '>D']).
rule(bridge, major, 1, ['to_tonic inner to_tonic', 'Dm to_tonic inner to_tonic']).
rule(to_tonic, major, 1, ['G7 C', 'G C', 'Dm,G7 C', 'F,G C']).
rule(inner, major, 1, ['Am', 'Dm', 'Am Dm', 'Em Am']).

% Whoever types a loop begins it at home, unless it is a stock way into the tonic.
rule(round, major, 1, ['C second third turn']).
rule(round, minor, 1, ['Am second third turn']).
rule(second, major, 2, ['G', 'Am', 'F', 'Em']).
rule(second, major, 1, ['Dm', 'G/B', 'E7', 'C']).
rule(third,  major, 2, ['F', 'Am', 'Dm']).
rule(third,  major, 1, ['C', 'G']).
rule(turn,   major, 3, ['G']).
rule(turn,   major, 1, ['F', 'G7']).
rule(second, minor, 1, ['G', 'F', 'Dm', 'C', 'Em', 'E']).
rule(third,  minor, 1, ['F', 'Dm', 'G', 'Am', 'C']).
rule(turn,   minor, 1, ['E', 'E7', 'G', 'Em', 'F', 'Dm']).

rule(loop, any, 3, ['round', 'round tonic', 'pair *pair', 'tonic colour colour tonic']).
rule(loop, any, 3, ['tonic colour tonic', 'pair', 'pair *pair *pair tonic',
                    'pair colour *colour tonic']).
rule(loop, major, 5, ['C way_home C', 'C second way_home C', 'C colour C way_home C']).
rule(loop, major, 1, ['F G third_goal', 'F G Em Am tail', 'Dm G third_goal']).
rule(loop, minor, 3, ['riff', 'riff riff', 'modal_step *modal_step tonic']).
rule(way_in, major, 3, ['far_off near_home plain_dominant C']).
rule(way_in, major, 1, ['far_off plain_dominant C F', 'near_home far_off plain_dominant C',
                        'near_home far_off C F']).
rule(way_in, major, 1, ['far_off far_off near_home plain_dominant C']).
rule(far_off, major, 1, ['Am', 'Em', 'F', 'Am7', 'Em7']).
rule(near_home, major, 1, ['F', 'Dm', 'Dm7', 'Am']).
rule(pair, any, 1, ['tonic colour']).
rule(colour, major, 3, ['F', 'G']).
rule(colour, major, 2, ['Bb', 'G/B', 'D/C']).
rule(colour, major, 1, ['Am', 'Dm', 'Em', 'D', 'Fm', 'Eb', 'Ab', 'F/C', 'G7', 'Gsus4']).
rule(colour, minor, 2, ['G', 'F', 'Dm', 'Em']).
rule(colour, minor, 1, ['D', 'C', 'Bb', 'E']).
rule(way_home, major, 3, ['D7 G', 'D7 G7', 'Bb F']).
rule(way_home, major, 1, ['D7/F# G', 'D G', 'Ab Bb', 'Eb F', 'F Fm', 'D F', 'Gm F']).
rule(third_goal, major, 1, ['C', 'C Am', 'C C', 'Am C']).
rule(modal_step, minor, 1, ['Am Bb', 'Am Bb C Bb', 'Am Bb Gm', 'Am D', 'Am Bm', 'Am Bb C']).

% Power chords have no third, so the other roots tell the mode.
rule(riff, minor, 1, ['A5 power power A5', 'A5 power power power', 'A5 A5 power power']).
rule(power, minor, 3, ['C5', 'G5', 'D5']).
rule(power, minor, 1, ['F5', 'E5']).

% Jazz

rule(journey, major, 1, ['rest stage stage', 'rest stage stage stage',
                         '!halves rest stage stage stage']).
rule(stage, major, 1, ['far_key Dm7,G7 rest', 'far_key G7 rest']).
rule(rest, major, 1, ['Cmaj7', 'Cmaj7', 'C6', 'Cmaj7 Cmaj7']).
rule(far_key, major, 1, ['^Eb', '^E', '^Ab', '^A', '^Bb', '^Db', '^D']).

% A tune in minor only visits the chords of its own key, but a foreign tonic is a modulation.
rule(minor_tune, minor, 2, ['rest visit way_back rest']).
rule(minor_tune, minor, 1, ['rest visit visit way_back rest',
                            'rest way_back rest visit way_back rest']).
rule(minor_tune, minor, 1, ['rest far_key Dm7,G7 rest !home way_back rest',
                            'rest way_back rest far_key Dm7 G7 rest !home way_back rest']).
rule(far_key, minor, 1, ['^Bb', '^B', '^Eb', '^E', '^F#', '^Ab', '^Db']).
rule(rest, minor, 1, ['Am', 'Am7', 'Am6']).
rule(visit, minor, 1, ['Dm7 G7 Cmaj7', 'Dm7,G7 Cmaj7', 'G7 Cmaj7', 'Gm7,C7 Fmaj7', 'A7 Dm7',
                       'Fmaj7',
                       'Dm7 G7 C6', 'Cmaj7 Fmaj7']).
rule(way_back, minor, 2, ['Bm7b5 E7', 'Bm7b5,E7']).
rule(way_back, minor, 1, ['F7 E7', 'Dm7 E7', 'B7 E7']).

rule(modal_tune, minor, 2, ['plateau *plateau side_step *plateau !home *plateau',
                            'plateau side_step *plateau !home *plateau *plateau']).
rule(modal_tune, minor, 1, ['plateau side_step *plateau side_step *plateau !home *plateau']).
rule(modal_tune, minor, 5, ['modal_vamp *modal_vamp modal_close']).
rule(modal_tune, minor, 3, ['modal_vamp *modal_vamp']).
rule(plateau, minor, 1, ['Am7 Am7 Am7 Am7', 'Am9 Am9 Am9 Am9', 'Am11 Am11 Am11 Am11',
                         'Am7 Am7 Am7 Am7 Am7 Am7 Am7 Am7']).
rule(side_step, minor, 1, ['^Bbm', '^Cm', '^F#m', '^Fm', '^G#m', '^C#m']).
rule(modal_vamp, minor, 1, ['Am7 D7', 'Am9 D9', 'Am7 D9', 'Am7 Bm7', 'Am7 Bbmaj7',
                            'Am7 Gm7', 'A7sus4b9 Gm7', 'A7sus4 Gm7', 'A7sus4 Gmaj7']).
rule(modal_close, minor, 1, ['Am7', 'Am7 *modal_vamp Am7', 'Am9']).

% The tests that this grammar could otherwise write.

reserved('C G Am F').
reserved('D C G D').
reserved('Am7 D7 Am7 D7 Am7 D7 Am7 D7').
reserved('Am G F E').
reserved('Dm7 Dm7 Dm7 Dm7 Dm7 Dm7 Dm7 Dm7 Ebm7 Ebm7 Ebm7 Ebm7 Dm7 Dm7 Dm7 Dm7').
reserved('C F/A C/G G7 C').
reserved('Am Bb/D E7 Am').
reserved('C G C G').
reserved('C D C D C D C C').
reserved('A D/A A D/A').
reserved('D E7 A D').
reserved('G Em A7 D G').
reserved('F C F G7 C F').
reserved('G Em C D G Em C D Eb7 Ab Fm Db Eb Ab').
reserved('Am F C G').
reserved('Gm Cm7 F7 Bbmaj7 Ebmaj7 Am7b5 D7 Gm').
reserved('Am Dm E7 Am Dm G7 C Dm/F C/G G7 C').
reserved('Em B7 Em Am D7 G C G/D D7 G').
