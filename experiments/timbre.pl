% Table 2 of Dixon, Mauch and Anglade (2010), on other classes.

experiment(timbre, 'Genre from timbre, with and without harmony').

% clips(Folder, Genres, Seconds)
clips('audio/gtzan', [classical, jazz, blues], 15).

% learner(Name, Learner, Published)
learner('Weka SMO', weka('SMO'), '88.7, 91.1').
learner('Weka MultilayerPerceptron', weka('MultilayerPerceptron -N 150 -H 12'), '').
learner('learn --model combined', combined, '').

note('These are GTZAN\'s classical, jazz and blues, and not the paper\'s classical, jazz and \
pop. Artists repeat in GTZAN, so its accuracies flatter.').
note('Of 196 timbre statistics, the 50 with the most information gain are selected inside each \
fold. Harmony is the three probabilities of rules/genre-audio.pl, which never saw these \
clips. The gain has a 95% interval and a corrected resampled t-test.').
