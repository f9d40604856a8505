% Section 4.1 of Dixon, Mauch and Anglade (2010): the Beatles against jazz standards.

experiment(characterization, 'The Beatles and jazz standards').

corpus('the Beatles', 'corpora/isophonics-jams').
corpus('jazz standards', 'corpora/ireal-playlists/jazz1460.txt').

bias(category).
bias('root-interval').
bias('bass-interval').
bias(degree).

% published(Corpus, Bias, Pattern, Percent): the paper's rules with their coverage
published('the Beatles', category, (reduced(maj), reduced(maj), reduced(maj), reduced(maj)), 35).
published('the Beatles', 'root-interval',
          (root_interval(4), root_interval(5), root_interval(4), any), 4).
published('the Beatles', 'root-interval',
          (root_interval(4), root_interval(2), root_interval(4), any), 2).
published('jazz standards', 'root-interval',
          (root_interval(4), root_interval(4), root_interval(4), any), 8).
published('jazz standards', 'root-interval',
          (root_interval(6), root_interval(4), root_interval(4), any), 3).

note('The paper used the same 180 Beatles songs, and 244 standards from the Real Book where this \
uses an iReal Pro playlist.').
note('A rule is taken only if it is twice as common in its own corpus as in the other. The paper \
ranks by coverage alone.').
note('The Beatles annotations are by Harte, Mauch and others (Queen Mary). The charts are by \
members of the iReal Pro forum.').
