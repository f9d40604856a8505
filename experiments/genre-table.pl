% Table 1 of Dixon, Mauch and Anglade (2010), on public data.

experiment(classification, 'Genre from chord symbols').

% task(Name, Manifest, Label, Classes)
task('academic, jazz', 'genres.csv', genre, [academic, jazz]).
task('academic, popular', 'genres.csv', genre, [academic, popular]).
task('jazz, popular', 'genres.csv', genre, [jazz, popular]).
task('three genres', 'genres.csv', genre, all).
task('nine subgenres', 'genres.csv', subgenre, all).
task('iReal playlists', 'ireal.csv', genre, all).

% method(Name, Learner, Bias)
method('tree, readable', tree, readable).
method('tree, degree', tree, degree).
method('tree, root interval', tree, 'root-interval-category').
method('forest, degree', forest, degree).
method('forest, root interval', forest, 'root-interval-category').
method('forest, rich', forest, rich).
method('weighted rules, readable', weighted, readable).
method('weighted rules, rich', weighted, rich).
method('Weka J48, readable', weka('J48'), readable).
method('Weka J48, degree', weka('J48'), degree).
method('Weka RandomForest, degree', weka('RandomForest'), degree).
method('Weka SMO, degree', weka('SMO'), degree).
method('Weka RandomForest, rich', weka('RandomForest'), rich).
method('Weka SMO, rich', weka('SMO'), rich).

% paired(Method, Other): a significance test on each task
paired('forest, degree', 'tree, degree').
paired('tree, degree', 'tree, root interval').
paired('forest, degree', 'forest, root interval').
paired('forest, rich', 'forest, degree').
paired('weighted rules, rich', 'forest, rich').
paired('weighted rules, readable', 'weighted rules, rich').
paired('tree, readable', 'Weka J48, readable').
paired('tree, degree', 'Weka J48, degree').
paired('forest, degree', 'Weka RandomForest, degree').
paired('forest, degree', 'Weka SMO, degree').
paired('forest, rich', 'Weka RandomForest, rich').
paired('forest, rich', 'Weka SMO, rich').

% published(Row, Task, Percent)
published('paper: majority', 'academic, jazz', 55).
published('paper: majority', 'academic, popular', 55).
published('paper: majority', 'jazz, popular', 61).
published('paper: majority', 'three genres', 40).
published('paper: majority', 'nine subgenres', 21).
published('paper: tree', 'academic, jazz', 94.7).
published('paper: tree', 'academic, popular', 82.6).
published('paper: tree', 'jazz, popular', 89.1).
published('paper: tree', 'three genres', 80.5).
published('paper: tree', 'nine subgenres', 52.5).
published('paper: forest', 'three genres', 88).

note('The paper used 856 Band in a Box files that are not public, so its figures are no direct \
comparison.').
note('The labels of genres.csv are model-assigned by rule. Its academic pieces come from another \
notation than the rest, which makes that class easier than it should be. ireal.csv has one \
notation throughout.').
