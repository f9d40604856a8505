% The audio column of table 1 of Dixon, Mauch and Anglade (2010). It needs fluidsynth and a sound
% font: the table was made with FluidR3 as fluidsynth's default.

experiment(rendered, 'Genre from rendered audio').

% render(Manifest, Decibels, Samples): the noisy sound has that ratio of signal to noise, and so
% many chord sequences stand for each posterior.
render('genres.csv', 0, 20).

% The keys come from a tonal analysis that learns from these, without the pieces that are played.
training('tonal.csv').

% ship(Label, Bias): the recipe of rules/genre-audio.pl, which --save-rules writes.
ship(genre, readable).

% task(Name, Label, Classes, Sounds, Runs): a run learns weighted rules with a bias, from chords or
% transcriptions.
task('Three genres (published: 69.6 with a tree, 76 with a forest)', genre, all, [clean, noisy],
     [chords(readable), transcriptions(readable), transcriptions(rich)]).
task('Academic, jazz (published: 91.2)', genre, [academic, jazz], [clean], [transcriptions(readable)]).
task('Academic, popular (published: 72.8)', genre, [academic, popular], [clean],
     [transcriptions(readable)]).
task('Jazz, popular (published: 80.7)', genre, [jazz, popular], [clean], [transcriptions(readable)]).
task('Nine subgenres (published: 41.5)', subgenre, all, [clean], [transcriptions(readable)]).

note('The first minute of each piece is played as block chords on one piano at 120 beats a \
minute, and transcribed by the default model with nothing given. The folds are the task\'s. \
A posterior is 20 sampled chord sequences here, and 400 in classify. Differences have Wald \
intervals for paired proportions, and McNemar\'s exact test.').
note('The paper used Band in a Box accompaniments of its own corpus, so its figures are no \
direct comparison. The labels are model-assigned, and the academic pieces come from another \
notation than the rest.').
