% Keys, functions and the choice of chords, on music that the models have not seen.

experiment(tonal, 'Tonal analysis').

% Every labelled piece, with its source and its group: a DCML corpus or a Billboard artist.
training('tonal.csv').
task('ireal.csv').

note('Each of 15 folds learns the models again, without one DCML corpus. Five folds also leave out \
a group of Billboard''s artists, and ten a fold of ireal.csv, along with any piece of the same \
title. No key is given, except where chords are hidden.').
note('The settings were chosen on other pieces: the songs and Haydn''s quartets of When in Rome, a \
sixth group of Billboard''s artists, the Beatles, and iReal charts outside ireal.csv. The folds \
have been scored twice.').
note('A hidden chord stands among two rivals of equal confidence that share two notes with it. The \
next triad follows the first three of a section. The baselines count the same pieces as `choose`.').
note('The calibration error is the mean gap between the stated probability and the share of right \
answers. The keys are those of DCML''s annotators, of Burgoyne, Wild and Fujinaga, and of the \
members of the iReal forum.').
