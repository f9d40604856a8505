% The functional grammar, after de Haas and others (2012) and Harasim and others (2020).

experiment(grammar, 'Functional harmony').

treebank('corpora/jazz-harmony-treebank/treebank.json').
playlist('corpora/ireal-playlists/jazz1460.txt').

% The jazz tunes that are in no task and have no expert tree. Rule weights come from these.
training('outside-jazz.csv').

published('published: the best grammar', 0.631).
published('published: MuDeP, a neural parser', 0.684).

note('The published figures are from a later release of the treebank, leave-one-out, so they are \
no direct comparison. The treebank is by Harasim, Finkensiep, Ericson, O''Donnell and \
Rohrmeier.').
note('Unexplained and inserted chords are those of `analyze`, whose shipped weights were trained on \
part of the playlist and on the treebank.').
