% Chords for melodies, against those that their lead sheets had.

experiment(melodies, 'Harmonising melodies').

% Every source of the task is learned from. Its idioms are model-assigned: a tune of OpenEWLD is a
% standard if 15% of its chords have a sixth, a ninth, or a seventh that is not a dominant's, and
% otherwise a song.
task('melodies.csv').

% tested(Source, Heading)
tested(openewld,   'OpenEWLD').
tested(nottingham, 'Nottingham').
tested(billboard,  'Billboard melodies').

% These are also harmonised by the model of melodies alone, and with no key.
varied(openewld).

note('Each melody is harmonised with its chords removed and no options. It keeps the key that its \
file states, as nearly all do. A triad is right if it has the original''s root and quality, at \
every downbeat where the original has a chord, even if the melody rests. Entropy is that of a \
tune''s triads on those downbeats, as a share of the original''s, over all tunes.').
note('There are five folds, by title. A fold learns from no tune that has a tested title in any \
corpus, or that shares a quarter of its runs of ten intervals with a tested tune. The settings \
were chosen on the first fold of OpenEWLD, so folds 2 to 5 are the fairer test.').
note('The shipped sequence counts, basses and grammars have seen the chords of some of these tunes, \
though not their melodies. The model of melodies alone goes without all three. The baselines are \
given the key, and the chain model learns from the same corpus in the other folds.').
