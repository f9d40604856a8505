% The tables of the audio papers, on public recordings that no model was trained on.

experiment(audio, 'Chords from recordings').

collection('Billboard test, from chroma', 'audio/billboard/test').
collection('Winterreise, from sound', 'audio/winterreise').
beats_and_keys('audio/gtzan').

% The home tonic, calibration and a weak recogniser. The probabilities of find are tried on these.
trials(['V I', 'IV I', 'I IV V', 'ii V I', 'V7 I', 'I V vi', 'bVII I', 'V i', 'iv i', 'vi IV']).

% table(Title, Measures, Test, [run(Model, Given, Published), ...])
% Given lists the annotations that the model gets. Test is against_first, each_step or friedman.
table('The default model', [majmin, root, sevenths, majmin_inv, sevenths_inv, mirex, seg],
      against_first, [ run(default, [], ''), run(default, [keys, bars], '') ]).
table('The lecture\'s models', [majmin], each_step,
      [ run(templates, [], ''),
        run(hmm, [], ''),
        run('hmm-learned', [], ''),
        run('hmm-invariant', [], ''),
        run('hmm-baum-welch', [], '') ]).
table('Markov logic, table IV', [majmin], against_first,
      [ run('hmm-invariant', [bars], '74.02 pop, 52.80 Mozart'),
        run(crf, [keys, bars], '75.42 pop, 53.59 Mozart'),
        run('mln-chord', [bars], '74.02 pop, 52.80 Mozart'),
        run('mln-prior-key', [keys, bars], '75.31 pop, 53.41 Mozart'),
        run('mln-local-key', [bars], '72.59 pop, 52.62 Mozart') ]).
table('Markov logic, table V', [key_exact, key_mirex], against_first,
      [ run('mln-local-key', [bars], '54.12, 71.80 pop; 83.06, 90.61 Mozart'),
        run('mln-multiscale', [bars, sections], '59.90, 76.28 pop') ]).
table('Markov logic, table VI', [majmin], against_first,
      [ run('mln-struct', [bars, sections], '75.31'),
        run('mln-chord', [bars], '74.02'),
        run('hmm-averaged', [bars, sections], '74.44') ]).
table('Markov logic, table VII', [majmin], against_first,
      [ run('mln-chord', [bars], '74.02'),
        run('mln-prior-key', [keys, bars], '75.31'),
        run('mln-local-key', [bars], '72.59'),
        run('mln-struct', [bars, sections], '75.31'),
        run('mln-multiscale-prior-key', [keys, bars, sections], '76.31'),
        run('mln-multiscale', [bars, sections], '74.34'),
        run('mln-multiscale', [], '') ]).
table('MPTREE, table 3', [majmin], friedman,
      [ run('mptree-simple', [bars], '68.8'),
        run('mptree-group', [bars], '73.6'),
        run(mptree, [bars], '73.9'),
        run('mptree-key', [keys, bars], '74.1') ]).
table('The DBN, part by part', [majmin, sevenths_inv], each_step,
      [ run('dbn-no-metre', [], ''),
        run('dbn-no-bass', [], ''),
        run('dbn-no-key', [], ''),
        run('dbn-no-repeats', [], '79'),
        run(dbn, [], '81') ]).

note('Scores are percentages, weighted by duration but for the mean and deviation by song. \
"Given" marks a run that had annotated keys, bars or sections. Winterreise has no annotated \
bars, so they are estimated there in every run. Billboard marks only the tonic, so its \
mode is estimated from the annotated chords, and its beats are spread evenly over each \
annotated line.').
note('Winterreise is six recordings of three songs, each by two singers, so its figures are only a \
sign that the model works on real sound. The default model was developed while both collections \
were in view, which may flatter it a little.').
note('The published figures come from other recordings, so they show the papers\' trends and are \
no direct comparison. On these Billboard songs, MIREX 2018 measured 70.3 for Chordino from \
the same chroma, and 85.9 for the best system from the sound.').
