% Cadences against the experts', each corpus by rules that were learned from the others.

experiment(cadences, 'Cadences').

% The DCML corpora that mark cadences, each in FOLDER/NAME.zip.
folder('scores/dcml').
corpora([ bach_en_fr_suites, beethoven_piano_sonatas, chopin_mazurkas, corelli, cpe_bach_keyboard,
          dvorak_silhouettes, grieg_lyric_pieces, liszt_pelerinage, medtner_tales,
          mozart_piano_sonatas, scarlatti_sonatas, schumann_kinderszenen, tchaikovsky_seasons
        ]).
chosen_on([chopin_mazurkas, corelli, cpe_bach_keyboard, grieg_lyric_pieces, mozart_piano_sonatas]).

% rules(Set, Label, Most), as in experiments/update-rules.
rules(notes, 'cadence=PAC,IAC,HC,none', 80).
rules(chords, cadence_class, 60).

% The model for numerals is learned again in so many folds, from the other corpora and from these.
% Without this fact the shipped model serves, which has seen every corpus.
numerals(2, ['scores/dcml/ABC.zip', 'scores/dcml/kozeluh_sonatas.zip', 'scores/lieder']).

% What the tonal analysis learns from, where keys are estimated for bare chords.
training('tonal.csv').

note('A cadence is found if `analyze` puts one of its kind in the same bar. Authentic cadences are \
PAC and IAC together. Each corpus is tested with rules from the other twelve. The vocabulary and \
the settings were chosen on five of them, so the other eight are the fairer test.').
note('From the notes alone, the chords and keys are those of a model for numerals that learned \
from half of the corpora, and never from the one that is tested. One of its cues is the shipped tonal \
analysis, which has seen the chords and keys of most of them, though no cadences. Bare chords are \
the experts'', with their basses and rhythm.').
note('The cadences are those of DCML''s annotators: Hentschel, Neuwirth, Rohrmeier and others.').
