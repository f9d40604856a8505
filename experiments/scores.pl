% Tables 2 to 7 of Masada and Bunescu (2019).

experiment(scores, 'Chords from scores').

% corpus(Title, Folder, Split, [Model-Published, ...])
corpus('BaCh, on the authors\' ten folds', 'scores/bach', folds('folds.tsv'),
       [ paper-'83.6, 77.4',
         paper_without_accent-'77.7, 71.2',
         context-'',
         extended-'',
         perceptron-'77.2, 69.9',
         harman-'' ]).
corpus('TAVERN, on the paper\'s split', 'scores/tavern',
       test(['B063', 'B064', 'B065', 'B066', 'B068', 'B069', 'K025', 'K179', 'K265', 'K353']),
       [ paper-'78.0, 64.0',
         context-'',
         extended-'',
         perceptron-'57.0, 22.5',
         harman-'' ]).

note('Scores are percentages, pooled over the test sets. A segment is right if both its ends and \
its label are. p is a paired t-test on the event accuracy of each score.').
note('"context" adds voice leading, the estimated local key and the chord\'s place in the bar to \
the paper\'s features, and is the model that ships. "extended" also lets the grammar rank the \
best segmentations, which is switched off in the shipped model. The grammar''s weights have seen other \
analyses of some of these works.').
note('The perceptron has the paper\'s features over single events, and not HMPerceptron\'s own. \
The paper joined TAVERN\'s phrases and translated their numerals by its own script, so its \
events and labels differ somewhat.').
