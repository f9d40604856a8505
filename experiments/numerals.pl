% Roman numerals from scores, on pieces of AugmentedNet's test split (Nápoles López and others, 2021).

experiment(numerals, 'Roman numerals from scores').

% Each piece is a folder here, with score.mxl and an analyst's analysis.txt.
folder('scores/numerals-test').

% rival(Name, File): the other program's analysis, in the folders that have one.
rival('AugmentedNet 1.9.1', 'analysis_automatic.rntxt').

% group(Name, Prefix): the pieces whose folders begin so.
group('Mozart''s sonatas', mozart).
group('Songs', lied).
group('Beethoven''s quartets', quartet).

% search(Progressions): a bar counts once if any of them starts in it.
search(['N6']).
search(['Ger65']).
search(['I64 V', 'i64 V']).

note('The model is the one that ships. It learned from the DCML corpora and the OpenScore Lieder, \
without the works of experiments/tasks/never-train.txt, and its settings were chosen on other works \
that were held out. It has seen other movements by the same composers.').
note('AugmentedNet was not run here. Its analyses are those that When in Rome publishes beside the \
scores, and it has none for the quartets. Both programs are scored as `evaluate` scores them, \
which is not the measure of AugmentedNet''s paper.').
note('The analyses are those of When in Rome and DCML, whose analysts are named in each file.').
