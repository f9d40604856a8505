% Rules that can be read aloud: how few are enough, and whether they hold on other sources.

experiment(rules, 'Readable genre rules').

% The keys come from a tonal analysis that learns from these, without the pieces that are tested.
training('tonal.csv').

% run(Name, Manifest, Label, Learner, Form): Learner is weighted(MostRules) or tree, and Form is
% whole, excerpt(Changes) for a random stretch with no key or durations, or without_copies to learn
% from no piece that copies one of the tested fold.
run('Three genres', 'genres.csv', genre, weighted(15), whole).
run('Three genres', 'genres.csv', genre, weighted(30), whole).
run('Three genres', 'genres.csv', genre, weighted(40), whole).
run('Three genres, without copies', 'genres.csv', genre, weighted(40), without_copies).
run('Three genres, 16 changes', 'genres.csv', genre, weighted(40), excerpt(16)).
run('Three genres, 16 changes', 'genres.csv', genre, weighted(60), excerpt(16)).
run('Three genres, 4 changes', 'genres.csv', genre, weighted(40), excerpt(4)).
run('Nine subgenres', 'genres.csv', subgenre, weighted(90), whole).
run('iReal playlists', 'ireal.csv', genre, weighted(80), whole).
run('Three genres, one tree', 'genres.csv', genre, tree, whole).

% baseline(Name, Manifest, Label, Classifier, Bias): one of Weka's classifiers.
baseline('Three genres, always the largest class', 'genres.csv', genre, 'ZeroR', degree).
baseline('Three genres, Weka''s SMO on degree patterns', 'genres.csv', genre, 'SMO', degree).

% transfer(Manifest, Manifest, Changes): learn from each, and test on the other, whole and cut.
transfer('genres.csv', 'other-sources.csv', 16).

% apart(Manifest, Bias, Manifest): learn from the first, and test on the last.
apart('all-genres.csv', portable, 'exercises.csv').

note('Patterns are mined and chosen inside each fold, always from the pieces as they are written. \
The excerpts are only tested on. The default is at most 40 rules for three classes.').
note('Some tunes of different folds have the same changes, as those on "I Got Rhythm" do. The row \
without copies learns from no piece that has the title or much of the chords of a tested one.').
note('The second table retypes the test pieces as a chord a bar with no key. Its other sources are \
DCML corpora that When in Rome lacks, a third of iRb, and Billboard, without any copy of a piece of \
genres.csv.').
note('The third table has the recipe of rules/genre.pl. The exercises are the short modulations of \
Reger and Rimsky-Korsakov, which are all academic.').
note('The settings were chosen on pieces of outside.csv and on DCML pieces that are in neither \
table. The labels are model-assigned. The academic pieces come from another notation than the \
rest, with more bass notes, which makes that class easier. The columns with no basses remove that \
advantage.').
