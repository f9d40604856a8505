% Keys, functions and the choice of chords, on music that the models have not seen.

experiment(tonal, 'Tonal analysis').

% Every labelled piece, with its source and its group: a DCML corpus or a Billboard artist.
training('tonal.csv').
task('ireal.csv').
modulations('modulations.csv').

note('Each of five folds learns the models again, without three DCML corpora, a group of \
Billboard''s artists and a fifth of ireal.csv, along with any piece that copies one of those by \
its title or by its chords in any key. No key is given, except where chords are hidden.').
note('Each fold also leaves out a fifth of the textbooks'' modulations, and every written or \
generated progression that copies one of them in any key. A modulation is typed as chord symbols \
with their basses, and is right if its first and its last chord are both in the right key.').
note('The settings were chosen on other pieces: the songs and Haydn''s quartets of When in Rome, a \
sixth group of Billboard''s artists, the Beatles, iReal charts outside ireal.csv, half of \
Reger''s modulations, and model-written ones.').
note('A hidden chord stands among two rivals of equal confidence that share two notes with it. The \
next triad follows the first three of a section. The baselines count the same pieces as `choose`. \
`choose` also remembers what followed the same chords earlier in the piece, so the bigrams with \
that memory are the fair baseline.').
note('The calibration error is the mean gap between the stated probability and the share of right \
answers. The keys are those of DCML''s annotators, of Burgoyne, Wild and Fujinaga, and of the \
members of the iReal forum.').
