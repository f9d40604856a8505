% The blues, which the jazz and pop grammars take in too. It has symbols of its own, because one
% tonic seventh makes the next one likely: a passage pays once for being a blues.

extends(core).

function(blues, tonic, major).
function(blues_four, subdominant, major).

rule(blues_passage, -2.5, '').
tonic(major) --> by(blues_passage), blues.

rule(blues_tonic, -0.7, 'In the blues a dominant seventh on the first degree is at rest.').
blues --> by(blues_tonic), chord(dominant).
blues --> by(plagal_cadence), blues_four, blues.
blues --> by(tonic_prolongation), blues, blues.
blues --> by(authentic_cadence), dominant(major), blues.

rule(blues_swing, -1.5, 'The blues swings from the tonic to the subdominant and back.').
blues --> by(blues_swing), blues, blues_return.
blues_return --> by(plagal_cadence), blues_four, blues.
function(blues_return, tonic, major).

rule(blues_subdominant, -1.5, 'In the blues the subdominant is a dominant seventh.').
blues_four --> by(blues_subdominant), on(4, chord(dominant)).

rule(blues_colour, -1.3, '').
subdominant(_) --> by(blues_colour), blues_four.

rule(prepared_blues_subdominant, -4, 'A ii-V leads to the dominant seventh on the fourth degree.').
blues_four --> by(prepared_blues_subdominant), on(4, two_five), blues_four.
two_five --> by(secondary_dominant), on(5, prepared_dominant).
prepared_dominant --> by(related_two), on(5, goal(minor)), goal(dominant).

rule(blues_cadence, -3, 'The dominant steps down to the subdominant on its way home.').
motion(blues_cadence, retrogression, retrogression).
tonic(M) --> by(blues_cadence), dominant(M), subdominant(M), tonic(M).
blues --> by(blues_cadence), dominant(major), blues_four, blues.
