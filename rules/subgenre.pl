% The rules of 'classify --label subgenre'; experiments/update-rules makes this file.
% They were learned from the 806 pieces of tasks/genres.csv, whose labels are model-assigned:
%   When in Rome, by Gotham, Tymoczko, DCML and others (CC BY-SA 4.0; DCML's files CC BY-NC-SA)
%   iReal Pro playlists, by members of its forum (no licence stated)
%   The Nottingham Music Database, cleaned by Jukedeck (GPL-3.0)
%
% Weighted rules learned by Harmolog. Ask predicted(Piece, Label), or pass it to `classify --rules`.

:- encoding(utf8).

harmolog_model(weighted, 2).
model_property(label, subgenre).
model_property(classes, [baroque, blues, bop, bossa, classical, folk, pop, prebop, romantic]).
model_property(data, 'tasks/genres.csv').
model_property(examples, 806).
model_property(bias, 'prolog/bias/readable.pl').
model_property(max_rules, 90).
model_property(seed, 1).

%!  predicted(?Piece, ?Label) is nondet.
%   True if Label is the likeliest class of Piece; of equals, the first.
predicted(Piece, Label) :-
    probabilities(Piece, Pairs),
    sort(2, @>=, Pairs, [Likeliest-_|_]),
    Label = Likeliest.

%!  probabilities(?Piece, -Pairs) is nondet.
%   True if Pairs has Class-Probability for each class, in proportion to the exponential of the sum
%   of the weights of its rules that hold, times a factor.
%
%   In weighted_rule(Piece, Class, Weight, Coverage), Coverage counts the training pieces of each
%   class for which the rule holds. weighted_factor(Changes, Factor) calibrates the probabilities of
%   pieces with so many changes or more. Rules may be changed, added and removed.
probabilities(Piece, Pairs) :-
    (   var(Piece)
    ->  piece(Piece)
    ;   true
    ),
    model_property(classes, Classes),
    ( chords(Piece, Changes) -> length(Changes, Length) ; Length = 0 ),
    findall(Own, ( weighted_factor(Least, Own), Least =< Length ), Factors),
    last(Factors, Factor),
    findall(Class-Score,
            (member(Class, Classes),
             aggregate_all(sum(Weight), weighted_rule(Piece, Class, Weight, _), Sum),
             Score is Factor * Sum),
            Scores),
    aggregate_all(max(Score), member(_-Score, Scores), Best),
    aggregate_all(sum(Share), ( member(_-Score, Scores), Share is exp(Score - Best) ), Total),
    findall(Class-Probability,
            ( member(Class-Score, Scores), Probability is exp(Score - Best) / Total ), Pairs).

weighted_factor(0, 0.91).
weighted_factor(6, 0.88).
weighted_factor(12, 0.81).
weighted_factor(24, 0.8).
weighted_factor(48, 0.8).

weighted_rule(_, baroque, -0.2, [baroque-80, blues-53, bop-100, bossa-73, classical-100, folk-100, pop-100, prebop-100, romantic-100]).
weighted_rule(_, blues, 0.27, [baroque-80, blues-53, bop-100, bossa-73, classical-100, folk-100, pop-100, prebop-100, romantic-100]).
weighted_rule(_, bop, 0.76, [baroque-80, blues-53, bop-100, bossa-73, classical-100, folk-100, pop-100, prebop-100, romantic-100]).
weighted_rule(_, bossa, -0.04, [baroque-80, blues-53, bop-100, bossa-73, classical-100, folk-100, pop-100, prebop-100, romantic-100]).
weighted_rule(_, classical, 0.42, [baroque-80, blues-53, bop-100, bossa-73, classical-100, folk-100, pop-100, prebop-100, romantic-100]).
weighted_rule(_, folk, 0.59, [baroque-80, blues-53, bop-100, bossa-73, classical-100, folk-100, pop-100, prebop-100, romantic-100]).
weighted_rule(_, pop, 1.42, [baroque-80, blues-53, bop-100, bossa-73, classical-100, folk-100, pop-100, prebop-100, romantic-100]).
weighted_rule(_, prebop, 0.53, [baroque-80, blues-53, bop-100, bossa-73, classical-100, folk-100, pop-100, prebop-100, romantic-100]).
weighted_rule(_, romantic, 0.07, [baroque-80, blues-53, bop-100, bossa-73, classical-100, folk-100, pop-100, prebop-100, romantic-100]).

% Vsus4 V i
% A suspended fourth on the fifth degree moves to the dominant triad, and then to the minor tonic triad.
% In 40% of baroque, 0% of blues, 0% of bop, 0% of bossa, 3% of classical, 0% of folk, 0% of pop, 0% of prebop, 5% of romantic. It returns in 10% of resamples.
% op01n02c, bars 17-18: F#sus4 F# Bm
weighted_rule(Piece, baroque, 2.0, [baroque-32, classical-3, romantic-5]) :-
    contains(Piece, (local_degree(5, sus4), local_degree(5, maj), local_degree(1, min))).

% V V7
% The dominant triad moves to the dominant seventh.
% In 64% of baroque, 0% of blues, 0% of bop, 1% of bossa, 86% of classical, 11% of folk, 6% of pop, 0% of prebop, 45% of romantic. Bar for bar, baroque has it 5.2 times as often as the rest. It returns in 90% of resamples.
% Als der gütige Gott, bar 1: D D7
weighted_rule(Piece, baroque, 1.87, [baroque-51, bossa-1, classical-86, folk-11, pop-6, romantic-45]) :-
    contains(Piece, (local_degree(5, maj), local_degree(5, 7))).

% V i
% The dominant triad moves to the minor tonic triad.
% In 79% of baroque, 0% of blues, 0% of bop, 0% of bossa, 65% of classical, 0% of folk, 2% of pop, 0% of prebop, 52% of romantic. It returns in 100% of resamples.
% op01n02a, bars 1-2: B/D# Em
weighted_rule(Piece, baroque, 1.75, [baroque-63, classical-65, pop-2, romantic-52]) :-
    contains(Piece, (local_degree(5, maj), local_degree(1, min))).

% V I I6
% The dominant triad moves to the tonic triad, and then to the tonic triad in first inversion.
% In 39% of baroque, 0% of blues, 0% of bop, 0% of bossa, 33% of classical, 1% of folk, 0% of pop, 0% of prebop, 6% of romantic. It returns in 10% of resamples.
% op03n12c, bar 3: F# B E/G#
weighted_rule(Piece, baroque, 1.7, [baroque-31, classical-33, folk-1, romantic-6]) :-
    contains(Piece, (local_degree(5, maj), local_degree(1, maj), inverted(1, maj, 1))).

% any diminished triad in first inversion
% The bass of a diminished triad is its third.
% In 80% of baroque, 0% of blues, 0% of bop, 0% of bossa, 91% of classical, 0% of folk, 0% of pop, 0% of prebop, 35% of romantic. Bar for bar, baroque has it 6.8 times as often as the rest. It returns in 40% of resamples.
% op01n04a, bar 9: Bdim/D
weighted_rule(Piece, baroque, 1.42, [baroque-64, classical-91, romantic-35]) :-
    contains(Piece, inverted(dim, 1)).

% any major triad up a tone to a minor seventh
% A major triad on any degree rises a tone to a minor seventh.
% In 58% of baroque, 0% of blues, 1% of bop, 1% of bossa, 56% of classical, 0% of folk, 15% of pop, 2% of prebop, 22% of romantic. It returns in 20% of resamples.
% Jesu, meines Herzens Freud', bars 8-9: Bb Cm7/Bb
weighted_rule(Piece, baroque, 1.37, [baroque-46, bop-1, bossa-1, classical-56, pop-15, prebop-2, romantic-22]) :-
    contains(Piece, (root_interval(2, maj), category(min7))).

% IV6
% The music has the subdominant triad in first inversion.
% In 65% of baroque, 0% of blues, 0% of bop, 4% of bossa, 81% of classical, 0% of folk, 6% of pop, 0% of prebop, 44% of romantic. Bar for bar, baroque has it 5.0 times as often as the rest. It returns in 20% of resamples.
% op01n01a, bar 9: Bb/D
weighted_rule(Piece, baroque, 1.34, [baroque-52, bossa-3, classical-81, pop-6, romantic-44]) :-
    contains(Piece, inverted(4, maj, 1)).

% I6
% The music has the tonic triad in first inversion.
% In 85% of baroque, 2% of blues, 0% of bop, 4% of bossa, 98% of classical, 12% of folk, 10% of pop, 0% of prebop, 53% of romantic. Bar for bar, baroque has it 4.3 times as often as the rest. It returns in 50% of resamples.
% op01n01a, bar 1: F/A
weighted_rule(Piece, baroque, 1.19, [baroque-68, blues-1, bossa-3, classical-98, folk-12, pop-10, romantic-53]) :-
    contains(Piece, inverted(1, maj, 1)).

% any major triad down a fifth
% A major triad on any degree falls a fifth.
% In 100% of baroque, 25% of blues, 1% of bop, 7% of bossa, 98% of classical, 83% of folk, 57% of pop, 0% of prebop, 92% of romantic. It returns in 10% of resamples.
% op01n01b, bars 1-2: C/E F
weighted_rule(Piece, baroque, 1.17, [baroque-80, blues-13, bop-1, bossa-5, classical-98, folk-83, pop-57, romantic-92]) :-
    contains(Piece, root_interval(4, maj)).

% any suspended fourth
% The music has a suspended fourth, on any degree.
% In 55% of baroque, 0% of blues, 0% of bop, 5% of bossa, 37% of classical, 0% of folk, 23% of pop, 0% of prebop, 48% of romantic. It returns in 40% of resamples.
% op03n05c, bar 11: Csus4
weighted_rule(Piece, baroque, 1.16, [baroque-44, bossa-4, classical-37, pop-23, romantic-48]) :-
    contains(Piece, category(sus4)).

% vii°, sevenths or not
% The music has a diminished chord on the seventh degree, with or without sevenths.
% In 80% of baroque, 0% of blues, 7% of bop, 8% of bossa, 96% of classical, 0% of folk, 4% of pop, 18% of prebop, 68% of romantic. Bar for bar, baroque has it 3.6 times as often as the rest. It returns in 10% of resamples.
% O Haupt voll Blut und Wunden, bar 2: A#dim/C#
weighted_rule(Piece, baroque, 1.14, [baroque-64, bop-7, bossa-6, classical-96, pop-4, prebop-18, romantic-68]) :-
    contains(Piece, local_triad(7, dim)).

% IV7 I
% A dominant seventh on the fourth degree moves to the tonic triad.
% In 34% of blues, 0% of baroque, 0% of bop, 0% of bossa, 1% of classical, 2% of folk, 4% of pop, 0% of prebop, 1% of romantic. It returns in 100% of resamples.
% Blow, Wind, Blow, bars 2-4: C7 G
weighted_rule(Piece, blues, 2.9, [blues-18, classical-1, folk-2, pop-4, romantic-1]) :-
    contains(Piece, (local_degree(4, 7), local_degree(1, maj))).

% V7 IV7
% The dominant seventh moves to a dominant seventh on the fourth degree.
% In 66% of blues, 1% of baroque, 1% of bop, 0% of bossa, 1% of classical, 0% of folk, 3% of pop, 0% of prebop, 0% of romantic. It returns in 100% of resamples.
% Everyday (I Have The Blues), bars 9-10: F7 Eb7
weighted_rule(Piece, blues, 2.41, [baroque-1, blues-35, bop-1, classical-1, pop-3]) :-
    contains(Piece, (local_degree(5, 7), local_degree(4, 7))).

% I7
% The music has a dominant seventh on the tonic.
% In 87% of blues, 31% of baroque, 57% of bop, 48% of bossa, 80% of classical, 15% of folk, 26% of pop, 33% of prebop, 51% of romantic. It returns in 100% of resamples.
% Baby Please Don't Go, bars 1-8: Bb7
weighted_rule(Piece, blues, 1.98, [baroque-25, blues-46, bop-57, bossa-35, classical-80, folk-15, pop-26, prebop-33, romantic-51]) :-
    contains(Piece, local_degree(1, 7)).

% I7 V7
% A dominant seventh on the tonic moves to the dominant seventh.
% In 64% of blues, 0% of baroque, 8% of bop, 0% of bossa, 2% of classical, 0% of folk, 2% of pop, 2% of prebop, 3% of romantic. It returns in 30% of resamples.
% Baby Please Don't Go, bars 1-9: Bb7 F7
weighted_rule(Piece, blues, 1.26, [blues-34, bop-8, classical-2, pop-2, prebop-2, romantic-3]) :-
    contains(Piece, (local_degree(1, 7), local_degree(5, 7))).

% iiø7 V7
% A half-diminished seventh on the second degree moves to the dominant seventh.
% In 25% of bop, 15% of baroque, 0% of blues, 16% of bossa, 13% of classical, 0% of folk, 3% of pop, 16% of prebop, 22% of romantic. It returns in 70% of resamples.
% Bohemia After Dark, bar 2: Am7b5 D7b9
weighted_rule(Piece, bop, 1.82, [baroque-12, bop-25, bossa-12, classical-13, pop-3, prebop-16, romantic-22]) :-
    contains(Piece, (local_degree(2, hdim7), local_degree(5, 7))).

% any dominant seventh moving a tritone to a minor seventh
% A dominant seventh on any degree moves a tritone to a minor seventh.
% In 34% of bop, 0% of baroque, 0% of blues, 18% of bossa, 0% of classical, 0% of folk, 1% of pop, 18% of prebop, 0% of romantic. It returns in 20% of resamples.
% Minor Strain, bars 20-21: Eb7 Am7
weighted_rule(Piece, bop, 1.54, [bop-34, bossa-13, pop-1, prebop-18]) :-
    contains(Piece, (root_interval(sharp(4), 7), category(min7))).

% Imaj7 ii7 V7
% A major seventh on the tonic moves to a minor seventh on the second degree, and then to the dominant seventh.
% In 19% of bop, 0% of baroque, 0% of blues, 15% of bossa, 0% of classical, 0% of folk, 0% of pop, 29% of prebop, 0% of romantic. Bar for bar, bop has it 4.2 times as often as the rest. It returns in 80% of resamples.
% Parisian Thoroughfare, bars 1-2: Fmaj7 Gm7 C7
weighted_rule(Piece, bop, 1.5, [bop-19, bossa-11, prebop-29]) :-
    contains(Piece, (local_degree(1, maj7), local_degree(2, min7), local_degree(5, 7))).

% #IV7
% The music has a dominant seventh on the raised fourth degree.
% In 17% of bop, 1% of baroque, 2% of blues, 10% of bossa, 2% of classical, 0% of folk, 1% of pop, 5% of prebop, 3% of romantic. It returns in 50% of resamples.
% Off Minor, bar 2: Db7
weighted_rule(Piece, bop, 1.49, [baroque-1, blues-1, bop-17, bossa-7, classical-2, pop-1, prebop-5, romantic-3]) :-
    contains(Piece, local_degree(sharp(4), 7)).

% any minor seventh
% The music has a minor seventh, on any degree.
% In 91% of bop, 83% of baroque, 8% of blues, 99% of bossa, 72% of classical, 1% of folk, 69% of pop, 96% of prebop, 72% of romantic. Bar for bar, bop has it 2.0 times as often as the rest. It returns in 40% of resamples.
% 52nd Street Theme, bar 1: Am7
weighted_rule(Piece, bop, 1.4, [baroque-66, blues-4, bop-91, bossa-72, classical-72, folk-1, pop-69, prebop-96, romantic-72]) :-
    contains(Piece, category(min7)).

% biii7
% The music has a minor seventh on the flat third degree.
% In 14% of bop, 0% of baroque, 0% of blues, 7% of bossa, 0% of classical, 0% of folk, 3% of pop, 6% of prebop, 1% of romantic. It returns in 30% of resamples.
% Tour De Force, bar 2: Bm7
weighted_rule(Piece, bop, 1.39, [bop-14, bossa-5, pop-3, prebop-6, romantic-1]) :-
    contains(Piece, local_degree(flat(3), min7)).

% any dominant seventh up a major third
% A dominant seventh on any degree rises a major third.
% In 31% of bop, 1% of baroque, 2% of blues, 10% of bossa, 38% of classical, 1% of folk, 4% of pop, 15% of prebop, 20% of romantic. Bar for bar, bop has it 7.0 times as often as the rest. It returns in 60% of resamples.
% Criss Cross, bars 3-4: Gb7#9 Bb13
weighted_rule(Piece, bop, 1.34, [baroque-1, blues-1, bop-31, bossa-7, classical-38, folk-1, pop-4, prebop-15, romantic-20]) :-
    contains(Piece, root_interval(3, 7)).

% I VI ii V, sevenths or not
% The tonic moves to a major chord on the sixth degree, to the supertonic, and then to the dominant, with or without sevenths.
% In 23% of bop, 0% of baroque, 0% of blues, 5% of bossa, 14% of classical, 2% of folk, 1% of pop, 19% of prebop, 1% of romantic. It returns in 10% of resamples.
% Au Privave, bars 11-12: F7 D7 Gm7 C7
weighted_rule(Piece, bop, 1.3, [bop-23, bossa-4, classical-14, folk-2, pop-1, prebop-19, romantic-1]) :-
    contains(Piece, (local_triad(1, maj), local_triad(6, maj), local_triad(2, min), local_triad(5, maj))).

% VI ii V I, sevenths or not
% A major chord on the sixth degree moves to the supertonic, to the dominant, and then to the tonic, with or without sevenths.
% In 34% of bop, 1% of baroque, 0% of blues, 15% of bossa, 27% of classical, 4% of folk, 5% of pop, 46% of prebop, 3% of romantic. Bar for bar, bop has it 4.1 times as often as the rest. It returns in 20% of resamples.
% Little Willie Leaps, bars 3-5: D7b9 Gm7 C7b9 Fmaj7
weighted_rule(Piece, bop, 1.19, [baroque-1, bop-34, bossa-11, classical-27, folk-4, pop-5, prebop-46, romantic-3]) :-
    contains(Piece, (local_triad(6, maj), local_triad(2, min), local_triad(5, maj), local_triad(1, maj))).

% I7 IV7
% A dominant seventh on the tonic moves to a dominant seventh on the fourth degree.
% In 33% of bop, 0% of baroque, 58% of blues, 10% of bossa, 1% of classical, 1% of folk, 4% of pop, 7% of prebop, 4% of romantic. Bar for bar, bop has it 4.6 times as often as the rest. It returns in 70% of resamples.
% Bloomdido, bars 3-5: Bb7 Eb7
weighted_rule(Piece, bop, 1.11, [blues-31, bop-33, bossa-7, classical-1, folk-1, pop-4, prebop-7, romantic-4]) :-
    contains(Piece, (local_degree(1, 7), local_degree(4, 7))).

% any dominant seventh down a fifth to a dominant seventh
% A dominant seventh on any degree falls a fifth to a dominant seventh.
% In 58% of bop, 5% of baroque, 64% of blues, 51% of bossa, 52% of classical, 22% of folk, 13% of pop, 56% of prebop, 39% of romantic. Bar for bar, bop has it 2.7 times as often as the rest. It returns in 10% of resamples.
% Anthropology, bars 5-6: Bb7 Eb7
weighted_rule(Piece, bop, 1.0, [baroque-4, blues-34, bop-58, bossa-37, classical-52, folk-22, pop-13, prebop-56, romantic-39]) :-
    contains(Piece, (root_interval(4, 7), category(7))).

% any major seventh turning to a major sixth chord
% A major seventh on any degree keeps its root and changes to a major sixth chord.
% In 18% of bossa, 0% of baroque, 0% of blues, 0% of bop, 0% of classical, 0% of folk, 5% of pop, 2% of prebop, 1% of romantic. It returns in 50% of resamples.
% Madalena, bar 1: Dmaj9 D6/9
weighted_rule(Piece, bossa, 1.93, [bossa-13, pop-5, prebop-2, romantic-1]) :-
    contains(Piece, (root_interval(1, maj7), category(maj6))).

% V7 i7
% The dominant seventh moves to a minor seventh on the tonic.
% In 23% of bossa, 0% of baroque, 0% of blues, 14% of bop, 0% of classical, 0% of folk, 5% of pop, 2% of prebop, 0% of romantic. It returns in 80% of resamples.
% Apareçida, bars 6-12: F#7 Bm7
weighted_rule(Piece, bossa, 1.9, [bop-14, bossa-17, pop-5, prebop-2]) :-
    contains(Piece, (local_degree(5, 7), local_degree(1, min7))).

% bVIImaj7
% The music has a major seventh on the flat seventh degree.
% In 22% of bossa, 0% of baroque, 0% of blues, 3% of bop, 1% of classical, 0% of folk, 6% of pop, 1% of prebop, 2% of romantic. It returns in 100% of resamples.
% Abre Alas, bars 3-4: Dmaj7
weighted_rule(Piece, bossa, 1.88, [bop-3, bossa-16, classical-1, pop-6, prebop-1, romantic-2]) :-
    contains(Piece, local_degree(flat(7), maj7)).

% any minor sixth chord
% The music has a minor sixth chord, on any degree.
% In 40% of bossa, 1% of baroque, 0% of blues, 9% of bop, 1% of classical, 0% of folk, 11% of pop, 26% of prebop, 5% of romantic. It returns in 100% of resamples.
% Ai,Ai,Ai,Ai,Ai,Ai, bar 1: Gm6/D
weighted_rule(Piece, bossa, 1.8, [baroque-1, bop-9, bossa-29, classical-1, pop-11, prebop-26, romantic-5]) :-
    contains(Piece, category(min6)).

% vii III, sevenths or not
% A minor chord on the seventh degree moves to a major chord on the third degree, with or without sevenths.
% In 14% of bossa, 0% of baroque, 0% of blues, 3% of bop, 0% of classical, 0% of folk, 5% of pop, 2% of prebop, 0% of romantic. It returns in 50% of resamples.
% Bim Bom, bars 11-12: Bm7 E7b9
weighted_rule(Piece, bossa, 1.71, [bop-3, bossa-10, pop-5, prebop-2]) :-
    contains(Piece, (local_triad(7, min), local_triad(3, maj))).

% any major seventh up a tone to a dominant seventh
% A major seventh on any degree rises a tone to a dominant seventh.
% In 15% of bossa, 10% of baroque, 0% of blues, 2% of bop, 3% of classical, 0% of folk, 3% of pop, 6% of prebop, 2% of romantic. It returns in 20% of resamples.
% Camaleão, bar 3: Ebmaj7 F13
weighted_rule(Piece, bossa, 1.54, [baroque-8, bop-2, bossa-11, classical-3, pop-3, prebop-6, romantic-2]) :-
    contains(Piece, (root_interval(2, maj7), category(7))).

% any minor seventh down a semitone
% A minor seventh on any degree falls a semitone.
% In 37% of bossa, 0% of baroque, 0% of blues, 14% of bop, 1% of classical, 0% of folk, 5% of pop, 19% of prebop, 0% of romantic. It returns in 50% of resamples.
% Minha Saudade, bars 3-4: Bm7 Bbm7
weighted_rule(Piece, bossa, 1.48, [bop-14, bossa-27, classical-1, pop-5, prebop-19]) :-
    contains(Piece, root_interval(7, min7)).

% any major seventh
% The music has a major seventh, on any degree.
% In 90% of bossa, 39% of baroque, 0% of blues, 60% of bop, 38% of classical, 0% of folk, 38% of pop, 88% of prebop, 53% of romantic. It returns in 90% of resamples.
% A Certain Sadness, bars 1-3: Gmaj7
weighted_rule(Piece, bossa, 1.45, [baroque-31, bop-60, bossa-66, classical-38, pop-38, prebop-88, romantic-53]) :-
    contains(Piece, category(maj7)).

% any suspended seventh
% The music has a suspended seventh, on any degree.
% In 29% of bossa, 3% of baroque, 2% of blues, 7% of bop, 23% of classical, 0% of folk, 19% of pop, 9% of prebop, 45% of romantic. Bar for bar, bossa has it 2.6 times as often as the rest. It returns in 40% of resamples.
% Razão De Viver (A Little Tear), bar 23: B7sus4
weighted_rule(Piece, bossa, 1.14, [baroque-2, blues-1, bop-7, bossa-21, classical-23, pop-19, prebop-9, romantic-45]) :-
    contains(Piece, category(sus7)).

% VI7
% The music has a dominant seventh on the sixth degree.
% In 63% of bossa, 6% of baroque, 0% of blues, 58% of bop, 59% of classical, 8% of folk, 12% of pop, 81% of prebop, 32% of romantic. Bar for bar, bossa has it 2.5 times as often as the rest. It returns in 20% of resamples.
% Baía (a.k.a.Bahia), bar 17: C7b9
weighted_rule(Piece, bossa, 0.9, [baroque-5, bop-58, bossa-46, classical-59, folk-8, pop-12, prebop-81, romantic-32]) :-
    contains(Piece, local_degree(6, 7)).

% II7
% The music has a dominant seventh on the second degree.
% In 73% of bossa, 41% of baroque, 4% of blues, 56% of bop, 85% of classical, 29% of folk, 20% of pop, 75% of prebop, 70% of romantic. Bar for bar, bossa has it 1.7 times as often as the rest. It returns in 20% of resamples.
% Baila Comigo, bar 14: B7
weighted_rule(Piece, bossa, 0.87, [baroque-33, blues-2, bop-56, bossa-53, classical-85, folk-29, pop-20, prebop-75, romantic-70]) :-
    contains(Piece, local_degree(2, 7)).

% the two-five-one
% A minor chord, a dominant seventh and a major chord fall by fifths, in any key.
% In 70% of bossa, 51% of baroque, 6% of blues, 67% of bop, 73% of classical, 62% of folk, 27% of pop, 92% of prebop, 33% of romantic. Bar for bar, bossa has it 1.5 times as often as the rest. It returns in 0% of resamples.
% Falsa Baiana, bars 5-7: Abm7 Db7b9 Gbmaj7
weighted_rule(Piece, bossa, 0.8, [baroque-41, blues-3, bop-67, bossa-51, classical-73, folk-62, pop-27, prebop-92, romantic-33]) :-
    contains(Piece, two_five_one).

% #iv° V, sevenths or not
% A diminished chord on the raised fourth degree moves to the dominant, with or without sevenths.
% In 83% of classical, 18% of baroque, 0% of blues, 0% of bop, 3% of bossa, 0% of folk, 0% of pop, 1% of prebop, 27% of romantic. It returns in 60% of resamples.
% String Quartet in C Major - No.3: Menuetto: Allegretto, bars 11-12: F#dim/A G/B
weighted_rule(Piece, classical, 2.11, [baroque-14, bossa-2, classical-83, prebop-1, romantic-27]) :-
    contains(Piece, (local_triad(sharp(4), dim), local_triad(5, maj))).

% #v°7
% The music has a diminished seventh on the raised fifth degree.
% In 42% of classical, 3% of baroque, 0% of blues, 1% of bop, 3% of bossa, 0% of folk, 1% of pop, 1% of prebop, 14% of romantic. It returns in 20% of resamples.
% Op027 No1 3, bar 12: Bdim7
weighted_rule(Piece, classical, 1.78, [baroque-2, bop-1, bossa-2, classical-42, pop-1, prebop-1, romantic-14]) :-
    contains(Piece, local_degree(sharp(5), dim7)).

% I ii6
% The tonic triad moves to the supertonic triad in first inversion.
% In 75% of classical, 20% of baroque, 0% of blues, 0% of bop, 0% of bossa, 0% of folk, 0% of pop, 0% of prebop, 7% of romantic. It returns in 30% of resamples.
% K281-2, bars 9-10: Eb/G Fm/Ab
weighted_rule(Piece, classical, 1.78, [baroque-16, classical-75, romantic-7]) :-
    contains(Piece, (local_degree(1, maj), inverted(2, min, 1))).

% ii6
% The music has the supertonic triad in first inversion.
% In 96% of classical, 48% of baroque, 0% of blues, 0% of bop, 1% of bossa, 3% of folk, 2% of pop, 1% of prebop, 32% of romantic. It returns in 100% of resamples.
% String Quartet in F Minor - No.3: Adagio, bar 16: Gm/Bb
weighted_rule(Piece, classical, 1.68, [baroque-38, bossa-1, classical-96, folk-3, pop-2, prebop-1, romantic-32]) :-
    contains(Piece, inverted(2, min, 1)).

% V I V7
% The dominant triad moves to the tonic triad, and then to the dominant seventh.
% In 67% of classical, 6% of baroque, 0% of blues, 0% of bop, 0% of bossa, 3% of folk, 2% of pop, 0% of prebop, 10% of romantic. It returns in 10% of resamples.
% Op031 No3 2, bars 4-5: Eb Ab Eb7/Bb
weighted_rule(Piece, classical, 1.57, [baroque-5, classical-67, folk-3, pop-2, romantic-10]) :-
    contains(Piece, (local_degree(5, maj), local_degree(1, maj), local_degree(5, 7))).

% the cadential six-four
% The tonic in second inversion resolves to the dominant.
% In 98% of classical, 40% of baroque, 0% of blues, 1% of bop, 1% of bossa, 5% of folk, 5% of pop, 4% of prebop, 60% of romantic. It returns in 50% of resamples.
% Op049 No1 2, bar 7: G/D D7
weighted_rule(Piece, classical, 1.51, [baroque-32, bop-1, bossa-1, classical-98, folk-5, pop-5, prebop-4, romantic-60]) :-
    contains(Piece, cadential_six_four).

% any dominant seventh in second inversion
% The bass of a dominant seventh is its fifth.
% In 92% of classical, 14% of baroque, 0% of blues, 3% of bop, 11% of bossa, 7% of folk, 7% of pop, 4% of prebop, 69% of romantic. It returns in 30% of resamples.
% Op. 74 no. 3, movement 2, bar 6: F#7/C#
weighted_rule(Piece, classical, 1.39, [baroque-11, bop-3, bossa-8, classical-92, folk-7, pop-7, prebop-4, romantic-69]) :-
    contains(Piece, inverted(7, 2)).

% any diminished seventh moving a tritone
% A diminished seventh on any degree moves a tritone.
% In 47% of classical, 1% of baroque, 0% of blues, 11% of bop, 3% of bossa, 0% of folk, 0% of pop, 6% of prebop, 19% of romantic. It returns in 30% of resamples.
% String Quartet in G Minor - No.2: Menuetto: Allegretto, bars 8-9: G#dim7 Dm
weighted_rule(Piece, classical, 1.37, [baroque-1, bop-11, bossa-2, classical-47, prebop-6, romantic-19]) :-
    contains(Piece, root_interval(flat(5), dim7)).

% any diminished triad up a semitone
% A diminished triad on any degree rises a semitone.
% In 89% of classical, 69% of baroque, 2% of blues, 1% of bop, 1% of bossa, 0% of folk, 0% of pop, 3% of prebop, 25% of romantic. It returns in 40% of resamples.
% Op027 No1 3, bar 2: Gdim Ab7
weighted_rule(Piece, classical, 1.27, [baroque-55, blues-1, bop-1, bossa-1, classical-89, prebop-3, romantic-25]) :-
    contains(Piece, root_interval(flat(2), dim)).

% vii°
% The music has a diminished triad on the seventh degree.
% In 89% of classical, 74% of baroque, 0% of blues, 0% of bop, 1% of bossa, 0% of folk, 1% of pop, 0% of prebop, 32% of romantic. It returns in 30% of resamples.
% K283-2, bar 2: Bdim/F
weighted_rule(Piece, classical, 1.22, [baroque-59, bossa-1, classical-89, pop-1, romantic-32]) :-
    contains(Piece, local_degree(7, dim)).

% ii I
% The supertonic triad moves to the tonic triad.
% In 78% of classical, 19% of baroque, 0% of blues, 0% of bop, 0% of bossa, 5% of folk, 5% of pop, 0% of prebop, 9% of romantic. It returns in 20% of resamples.
% K533-1, bar 17: Gm/Bb F/A
weighted_rule(Piece, classical, 1.22, [baroque-15, classical-78, folk-5, pop-5, romantic-9]) :-
    contains(Piece, (local_degree(2, min), local_degree(1, maj))).

% I V7 I V7
% The tonic triad moves to the dominant seventh, to the tonic triad, and then to the dominant seventh.
% In 79% of classical, 3% of baroque, 2% of blues, 0% of bop, 0% of bossa, 28% of folk, 5% of pop, 1% of prebop, 28% of romantic. It returns in 40% of resamples.
% Piano Sonata 10, Op.14 No.2, Movement 1, bars 7-11: G/D D7 G D7/A
weighted_rule(Piece, classical, 1.19, [baroque-2, blues-1, classical-79, folk-28, pop-5, prebop-1, romantic-28]) :-
    contains(Piece, (local_degree(1, maj), local_degree(5, 7), local_degree(1, maj), local_degree(5, 7))).

% V7 I
% The dominant seventh moves to the tonic triad.
% In 98% of classical, 78% of baroque, 17% of blues, 5% of bop, 14% of bossa, 80% of folk, 31% of pop, 6% of prebop, 84% of romantic. It returns in 50% of resamples.
% Piano Sonata 3, Op.2 No.3, Movement 1, bars 3-5: G7 C
weighted_rule(Piece, classical, 0.99, [baroque-62, blues-9, bop-5, bossa-10, classical-98, folk-80, pop-31, prebop-6, romantic-84]) :-
    contains(Piece, (local_degree(5, 7), local_degree(1, maj))).

% V7 I IV
% The dominant seventh moves to the tonic triad, and then to the subdominant triad.
% In 60% of folk, 28% of baroque, 2% of blues, 0% of bop, 0% of bossa, 69% of classical, 10% of pop, 0% of prebop, 24% of romantic. Bar for bar, folk has it 10.6 times as often as the rest. It returns in 40% of resamples.
% Hunt The Squirrel, bars 4-7: E7/B A D
weighted_rule(Piece, folk, 1.83, [baroque-22, blues-1, classical-69, folk-60, pop-10, romantic-24]) :-
    contains(Piece, (local_degree(5, 7), local_degree(1, maj), local_degree(4, maj))).

% any minor triad down a fifth
% A minor triad on any degree falls a fifth.
% In 81% of folk, 88% of baroque, 4% of blues, 0% of bop, 7% of bossa, 93% of classical, 31% of pop, 2% of prebop, 69% of romantic. Bar for bar, folk has it 3.9 times as often as the rest. It returns in 40% of resamples.
% Crossing the Minch, bar 4: Em A7
weighted_rule(Piece, folk, 1.6, [baroque-70, blues-2, bossa-5, classical-93, folk-81, pop-31, prebop-2, romantic-69]) :-
    contains(Piece, root_interval(4, min)).

% V I V I, sevenths or not
% The dominant moves to the tonic, to the dominant, and then to the tonic, with or without sevenths.
% In 64% of folk, 35% of baroque, 8% of blues, 8% of bop, 11% of bossa, 92% of classical, 9% of pop, 16% of prebop, 46% of romantic. Bar for bar, folk has it 3.8 times as often as the rest. It returns in 90% of resamples.
% Cadeau's Jig, bars 13-27: F7 Bb F7 Bb
weighted_rule(Piece, folk, 1.34, [baroque-28, blues-4, bop-8, bossa-8, classical-92, folk-64, pop-9, prebop-16, romantic-46]) :-
    contains(Piece, (local_triad(5, maj), local_triad(1, maj), local_triad(5, maj), local_triad(1, maj))).

% any major triad down a fourth
% A major triad on any degree falls a fourth.
% In 90% of folk, 83% of baroque, 28% of blues, 2% of bop, 7% of bossa, 98% of classical, 72% of pop, 1% of prebop, 94% of romantic. Bar for bar, folk has it 2.5 times as often as the rest. It returns in 50% of resamples.
% Castles in the Air, bar 1: G D7
weighted_rule(Piece, folk, 1.3, [baroque-66, blues-15, bop-2, bossa-5, classical-98, folk-90, pop-72, prebop-1, romantic-94]) :-
    contains(Piece, root_interval(5, maj)).

% any major triad up a tone to a minor triad
% A major triad on any degree rises a tone to a minor triad.
% In 61% of folk, 65% of baroque, 0% of blues, 0% of bop, 0% of bossa, 85% of classical, 27% of pop, 1% of prebop, 23% of romantic. Bar for bar, folk has it 5.1 times as often as the rest. It returns in 60% of resamples.
% Crossing the Minch, bars 3-4: D Em
weighted_rule(Piece, folk, 1.12, [baroque-52, classical-85, folk-61, pop-27, prebop-1, romantic-23]) :-
    contains(Piece, (root_interval(2, maj), category(min))).

% IV bVI, sevenths or not
% The subdominant moves to a major chord on the flat sixth degree, with or without sevenths.
% In 13% of pop, 1% of baroque, 0% of blues, 1% of bop, 4% of bossa, 2% of classical, 0% of folk, 0% of prebop, 1% of romantic. It returns in 40% of resamples.
% Lovely Day, bars 3-4: Amaj7 Cmaj7
weighted_rule(Piece, pop, 1.99, [baroque-1, bop-1, bossa-3, classical-2, pop-13, romantic-1]) :-
    contains(Piece, (local_triad(4, maj), local_triad(flat(6), maj))).

% bVII
% The music has a major triad on the flat seventh degree.
% In 42% of pop, 25% of baroque, 0% of blues, 0% of bop, 4% of bossa, 30% of classical, 14% of folk, 0% of prebop, 22% of romantic. It returns in 90% of resamples.
% Cocaine, bar 2: D
weighted_rule(Piece, pop, 1.97, [baroque-20, bossa-3, classical-30, folk-14, pop-42, romantic-22]) :-
    contains(Piece, local_degree(flat(7), maj)).

% ii Vsus, sevenths or not
% The supertonic moves to a suspended chord on the fifth degree, with or without sevenths.
% In 14% of pop, 11% of baroque, 0% of blues, 1% of bop, 4% of bossa, 7% of classical, 0% of folk, 4% of prebop, 13% of romantic. It returns in 50% of resamples.
% Me And Mrs. Jones, bars 14-15: Fm9/Bb Bb13sus4
weighted_rule(Piece, pop, 1.93, [baroque-9, bop-1, bossa-3, classical-7, pop-14, prebop-4, romantic-13]) :-
    contains(Piece, (local_triad(2, min), local_triad(5, sus))).

% I V vi, sevenths or not
% The tonic moves to the dominant, and then to the submediant, with or without sevenths.
% In 12% of pop, 23% of baroque, 0% of blues, 0% of bop, 0% of bossa, 32% of classical, 7% of folk, 0% of prebop, 5% of romantic. Bar for bar, pop has it 4.0 times as often as the rest. It returns in 20% of resamples.
% Let It Be, bars 1-2: C G Am
weighted_rule(Piece, pop, 1.75, [baroque-18, classical-32, folk-7, pop-12, romantic-5]) :-
    contains(Piece, (local_triad(1, maj), local_triad(5, maj), local_triad(6, min))).

% any major triad up a major third
% A major triad on any degree rises a major third.
% In 40% of pop, 34% of baroque, 0% of blues, 1% of bop, 4% of bossa, 71% of classical, 14% of folk, 2% of prebop, 55% of romantic. Bar for bar, pop has it 2.6 times as often as the rest. It returns in 70% of resamples.
% Santeria, bars 1-2: E Ab
weighted_rule(Piece, pop, 1.67, [baroque-27, bop-1, bossa-3, classical-71, folk-14, pop-40, prebop-2, romantic-55]) :-
    contains(Piece, root_interval(3, maj)).

% IV iv, sevenths or not
% The subdominant moves to the minor subdominant, with or without sevenths.
% In 12% of pop, 6% of baroque, 4% of blues, 5% of bop, 15% of bossa, 5% of classical, 0% of folk, 9% of prebop, 9% of romantic. Bar for bar, pop has it 2.6 times as often as the rest. It returns in 90% of resamples.
% Creep, bars 6-8: C Cm
weighted_rule(Piece, pop, 1.57, [baroque-5, blues-2, bop-5, bossa-11, classical-5, pop-12, prebop-9, romantic-9]) :-
    contains(Piece, (local_triad(4, maj), local_triad(4, min))).

% any minor seventh down a major third
% A minor seventh on any degree falls a major third.
% In 25% of pop, 9% of baroque, 0% of blues, 4% of bop, 29% of bossa, 2% of classical, 0% of folk, 11% of prebop, 6% of romantic. Bar for bar, pop has it 5.4 times as often as the rest. It returns in 30% of resamples.
% Lovely Day, bars 2-4: C#m7 Amaj7
weighted_rule(Piece, pop, 1.51, [baroque-7, bop-4, bossa-21, classical-2, pop-25, prebop-11, romantic-6]) :-
    contains(Piece, root_interval(flat(6), min7)).

% any major seventh down a semitone
% A major seventh on any degree falls a semitone.
% In 21% of pop, 0% of baroque, 0% of blues, 18% of bop, 40% of bossa, 1% of classical, 0% of folk, 20% of prebop, 5% of romantic. Bar for bar, pop has it 2.3 times as often as the rest. It returns in 70% of resamples.
% Fifty Ways To Leave Your Lover, bar 6: Cmaj7 B7b9#11
weighted_rule(Piece, pop, 1.42, [bop-18, bossa-29, classical-1, pop-21, prebop-20, romantic-5]) :-
    contains(Piece, root_interval(7, maj7)).

% IV I
% The subdominant triad moves to the tonic triad.
% In 42% of pop, 35% of baroque, 8% of blues, 1% of bop, 0% of bossa, 81% of classical, 60% of folk, 0% of prebop, 43% of romantic. Bar for bar, pop has it 2.0 times as often as the rest. It returns in 70% of resamples.
% Daniel, bars 24-26: F/G C
weighted_rule(Piece, pop, 1.29, [baroque-28, blues-4, bop-1, classical-81, folk-60, pop-42, romantic-43]) :-
    contains(Piece, (local_degree(4, maj), local_degree(1, maj))).

% V IV, sevenths or not
% The dominant moves to the subdominant, with or without sevenths.
% In 29% of pop, 29% of baroque, 68% of blues, 2% of bop, 4% of bossa, 42% of classical, 15% of folk, 2% of prebop, 27% of romantic. Bar for bar, pop has it 1.6 times as often as the rest. It returns in 40% of resamples.
% Let It Be, bars 3-4: G F
weighted_rule(Piece, pop, 1.25, [baroque-23, blues-36, bop-2, bossa-3, classical-42, folk-15, pop-29, prebop-2, romantic-27]) :-
    contains(Piece, (local_triad(5, maj), local_triad(4, maj))).

% any minor seventh up a minor third
% A minor seventh on any degree rises a minor third.
% In 22% of pop, 0% of baroque, 0% of blues, 6% of bop, 22% of bossa, 2% of classical, 0% of folk, 15% of prebop, 13% of romantic. It returns in 40% of resamples.
% Heart Of Glass, bars 11-13: C#m7 E
weighted_rule(Piece, pop, 1.13, [bop-6, bossa-16, classical-2, pop-22, prebop-15, romantic-13]) :-
    contains(Piece, root_interval(flat(3), min7)).

% V7 Iadd6
% The dominant seventh moves to a major sixth chord on the tonic.
% In 79% of prebop, 0% of baroque, 2% of blues, 33% of bop, 18% of bossa, 0% of classical, 0% of folk, 6% of pop, 7% of romantic. It returns in 100% of resamples.
% Ain't Misbehavin', bars 2-3: G7 C6
weighted_rule(Piece, prebop, 2.08, [blues-1, bop-33, bossa-13, pop-6, prebop-79, romantic-7]) :-
    contains(Piece, (local_degree(5, 7), local_degree(1, maj6))).

% the minor two-five-one
% A diminished chord, a dominant seventh and a minor chord fall by fifths, in any key.
% In 44% of prebop, 20% of baroque, 0% of blues, 23% of bop, 23% of bossa, 29% of classical, 0% of folk, 4% of pop, 17% of romantic. It returns in 100% of resamples.
% Beyond The Blue Horizon, bars 22-25: Ddim7 G7 Cm7
weighted_rule(Piece, prebop, 1.69, [baroque-16, bop-23, bossa-17, classical-29, pop-4, prebop-44, romantic-17]) :-
    contains(Piece, minor_two_five_one).

% II7 V7
% A dominant seventh on the second degree moves to the dominant seventh.
% In 40% of prebop, 4% of baroque, 4% of blues, 28% of bop, 32% of bossa, 38% of classical, 19% of folk, 5% of pop, 25% of romantic. It returns in 30% of resamples.
% I'm Getting Sentimental Over You, bars 5-6: G7 C7
weighted_rule(Piece, prebop, 1.58, [baroque-3, blues-2, bop-28, bossa-23, classical-38, folk-19, pop-5, prebop-40, romantic-25]) :-
    contains(Piece, (local_degree(2, 7), local_degree(5, 7))).

% any major seventh down a fourth
% A major seventh on any degree falls a fourth.
% In 33% of prebop, 0% of baroque, 0% of blues, 10% of bop, 16% of bossa, 0% of classical, 0% of folk, 8% of pop, 8% of romantic. It returns in 70% of resamples.
% After You, bars 1-2: Cmaj7 G7b9
weighted_rule(Piece, prebop, 1.49, [bop-10, bossa-12, pop-8, prebop-33, romantic-8]) :-
    contains(Piece, root_interval(5, maj7)).

% ii7 V7 Imaj7
% A minor seventh on the second degree moves to the dominant seventh, and then to a major seventh on the tonic.
% In 78% of prebop, 3% of baroque, 0% of blues, 45% of bop, 58% of bossa, 1% of classical, 0% of folk, 5% of pop, 1% of romantic. It returns in 50% of resamples.
% Bidin' My Time, bars 2-3: Fm7 Bb7 Ebmaj7
weighted_rule(Piece, prebop, 1.48, [baroque-2, bop-45, bossa-42, classical-1, pop-5, prebop-78, romantic-1]) :-
    contains(Piece, (local_degree(2, min7), local_degree(5, 7), local_degree(1, maj7))).

% #ii°, sevenths or not
% The music has a diminished chord on the raised second degree, with or without sevenths.
% In 24% of prebop, 0% of baroque, 0% of blues, 6% of bop, 21% of bossa, 17% of classical, 0% of folk, 0% of pop, 15% of romantic. It returns in 20% of resamples.
% I Let A Song Go Out Of My Heart, bar 5: F#dim
weighted_rule(Piece, prebop, 1.37, [bop-6, bossa-15, classical-17, prebop-24, romantic-15]) :-
    contains(Piece, local_triad(sharp(2), dim)).

% I VI, sevenths or not
% The tonic moves to a major chord on the sixth degree, with or without sevenths.
% In 33% of prebop, 0% of baroque, 0% of blues, 26% of bop, 11% of bossa, 30% of classical, 4% of folk, 4% of pop, 11% of romantic. It returns in 0% of resamples.
% Bye Bye Blues, bars 5-8: C A7
weighted_rule(Piece, prebop, 1.24, [bop-26, bossa-8, classical-30, folk-4, pop-4, prebop-33, romantic-11]) :-
    contains(Piece, (local_triad(1, maj), local_triad(6, maj))).

% any dominant seventh down a fourth to a minor seventh
% A dominant seventh on any degree falls a fourth to a minor seventh.
% In 31% of prebop, 0% of baroque, 0% of blues, 11% of bop, 18% of bossa, 3% of classical, 0% of folk, 7% of pop, 9% of romantic. It returns in 50% of resamples.
% Embraceable You, bars 4-5: D7 Am7
weighted_rule(Piece, prebop, 1.19, [bop-11, bossa-13, classical-3, pop-7, prebop-31, romantic-9]) :-
    contains(Piece, (root_interval(5, 7), category(min7))).

% I iv, sevenths or not
% The tonic moves to the minor subdominant, with or without sevenths.
% In 22% of prebop, 19% of baroque, 2% of blues, 12% of bop, 19% of bossa, 45% of classical, 0% of folk, 5% of pop, 35% of romantic. Bar for bar, prebop has it 2.4 times as often as the rest. It returns in 10% of resamples.
% Lullaby Of The Leaves, bars 3-4: C7 Fm7
weighted_rule(Piece, prebop, 1.13, [baroque-15, blues-1, bop-12, bossa-14, classical-45, pop-5, prebop-22, romantic-35]) :-
    contains(Piece, (local_triad(1, maj), local_triad(4, min))).

% Iadd6 ii7
% A major sixth chord on the tonic moves to a minor seventh on the second degree.
% In 43% of prebop, 0% of baroque, 0% of blues, 11% of bop, 10% of bossa, 0% of classical, 0% of folk, 3% of pop, 0% of romantic. It returns in 0% of resamples.
% Cherokee, bars 1-3: Bb6 Fm7
weighted_rule(Piece, prebop, 1.04, [bop-11, bossa-7, pop-3, prebop-43]) :-
    contains(Piece, (local_degree(1, maj6), local_degree(2, min7))).

% bVI7
% The music has a dominant seventh on the flat sixth degree.
% In 29% of prebop, 1% of baroque, 4% of blues, 32% of bop, 14% of bossa, 3% of classical, 0% of folk, 6% of pop, 7% of romantic. Bar for bar, prebop has it 4.0 times as often as the rest. It returns in 40% of resamples.
% Beautiful Love, bar 11: Bb7
weighted_rule(Piece, prebop, 1.02, [baroque-1, blues-2, bop-32, bossa-10, classical-3, pop-6, prebop-29, romantic-7]) :-
    contains(Piece, local_degree(flat(6), 7)).

% any major triad down a fourth to a dominant seventh
% A major triad on any degree falls a fourth to a dominant seventh.
% In 76% of romantic, 9% of baroque, 26% of blues, 1% of bop, 1% of bossa, 96% of classical, 67% of folk, 18% of pop, 1% of prebop. Bar for bar, romantic has it 1.7 times as often as the rest. It returns in 90% of resamples.
% 6 Lieder, Op.1, bars 1-4: G D7
weighted_rule(Piece, romantic, 2.16, [baroque-7, blues-14, bop-1, bossa-1, classical-96, folk-67, pop-18, prebop-1, romantic-76]) :-
    contains(Piece, (root_interval(5, maj), category(7))).

% Vadd6
% The music has a major sixth chord on the fifth degree.
% In 20% of romantic, 1% of baroque, 0% of blues, 1% of bop, 5% of bossa, 6% of classical, 0% of folk, 1% of pop, 4% of prebop. It returns in 70% of resamples.
% BI77-1op17-1, bar 19: F6(no5)
weighted_rule(Piece, romantic, 1.93, [baroque-1, bop-1, bossa-4, classical-6, pop-1, prebop-4, romantic-20]) :-
    contains(Piece, local_degree(5, maj6)).

% any major triad in second inversion
% The bass of a major triad is its fifth.
% In 81% of romantic, 31% of baroque, 6% of blues, 3% of bop, 3% of bossa, 96% of classical, 6% of folk, 22% of pop, 1% of prebop. Bar for bar, romantic has it 2.9 times as often as the rest. It returns in 100% of resamples.
% BI93-2op67-3, bar 6: C/G
weighted_rule(Piece, romantic, 1.91, [baroque-25, blues-3, bop-3, bossa-2, classical-96, folk-6, pop-22, prebop-1, romantic-81]) :-
    contains(Piece, inverted(maj, 2)).

% any minor triad up a tone
% A minor triad on any degree rises a tone.
% In 72% of romantic, 76% of baroque, 0% of blues, 1% of bop, 10% of bossa, 78% of classical, 2% of folk, 6% of pop, 6% of prebop. Bar for bar, romantic has it 3.5 times as often as the rest. It returns in 100% of resamples.
% Prelude Op. 28 No. 20 in c minor, bars 3-4: Cm D7
weighted_rule(Piece, romantic, 1.65, [baroque-61, bop-1, bossa-7, classical-78, folk-2, pop-6, prebop-6, romantic-72]) :-
    contains(Piece, root_interval(2, min)).

% any major triad turning to a major seventh
% A major triad on any degree keeps its root and changes to a major seventh.
% In 25% of romantic, 4% of baroque, 0% of blues, 0% of bop, 3% of bossa, 3% of classical, 0% of folk, 6% of pop, 0% of prebop. It returns in 70% of resamples.
% 160.05_Orage, bars 40-41: F/A Fmaj7/A
weighted_rule(Piece, romantic, 1.65, [baroque-3, bossa-2, classical-3, pop-6, romantic-25]) :-
    contains(Piece, (root_interval(1, maj), category(maj7))).

% any half-diminished seventh in second inversion
% The bass of a half-diminished seventh is its fifth.
% In 38% of romantic, 9% of baroque, 0% of blues, 1% of bop, 0% of bossa, 18% of classical, 0% of folk, 1% of pop, 0% of prebop. It returns in 50% of resamples.
% op12n08, bar 7: Am7b5/Eb
weighted_rule(Piece, romantic, 1.53, [baroque-7, bop-1, classical-18, pop-1, romantic-38]) :-
    contains(Piece, inverted(hdim7, 2)).

% any diminished seventh in third inversion
% The bass of a diminished seventh is its seventh.
% In 34% of romantic, 0% of baroque, 0% of blues, 0% of bop, 0% of bossa, 31% of classical, 0% of folk, 0% of pop, 0% of prebop. It returns in 50% of resamples.
% 6 Lieder, Op.26 - No.1: Wiegenlied, bars 1-2: F#dim7/Eb
weighted_rule(Piece, romantic, 1.47, [classical-31, romantic-34]) :-
    contains(Piece, inverted(dim7, 3)).

% Vsus, sevenths or not
% The music has a suspended chord on the fifth degree, with or without sevenths.
% In 51% of romantic, 53% of baroque, 0% of blues, 4% of bop, 21% of bossa, 32% of classical, 0% of folk, 26% of pop, 7% of prebop. Bar for bar, romantic has it 2.1 times as often as the rest. It returns in 20% of resamples.
% BI162-2op63-2, bar 14: C(no3,no5)(add4,addb6,b9)
weighted_rule(Piece, romantic, 1.43, [baroque-42, bop-4, bossa-15, classical-32, pop-26, prebop-7, romantic-51]) :-
    contains(Piece, local_triad(5, sus)).

% any half-diminished seventh
% The music has a half-diminished seventh, on any degree.
% In 80% of romantic, 69% of baroque, 2% of blues, 38% of bop, 47% of bossa, 50% of classical, 0% of folk, 7% of pop, 57% of prebop. It returns in 70% of resamples.
% Étude Op. 10 No. 1 in C major, bar 4: F#m7b5
weighted_rule(Piece, romantic, 1.29, [baroque-55, blues-1, bop-38, bossa-34, classical-50, pop-7, prebop-57, romantic-80]) :-
    contains(Piece, category(hdim7)).

% any diminished seventh
% The music has a diminished seventh, on any degree.
% In 72% of romantic, 43% of baroque, 2% of blues, 17% of bop, 33% of bossa, 92% of classical, 0% of folk, 2% of pop, 42% of prebop. Bar for bar, romantic has it 2.5 times as often as the rest. It returns in 0% of resamples.
% BI93-2op67-3, bar 3: Bdim7/F
weighted_rule(Piece, romantic, 1.24, [baroque-34, blues-1, bop-17, bossa-24, classical-92, pop-2, prebop-42, romantic-72]) :-
    contains(Piece, category(dim7)).

% any minor triad in second inversion
% The bass of a minor triad is its fifth.
% In 64% of romantic, 39% of baroque, 2% of blues, 0% of bop, 5% of bossa, 72% of classical, 0% of folk, 4% of pop, 1% of prebop. Bar for bar, romantic has it 4.9 times as often as the rest. It returns in 40% of resamples.
% 6 Lieder, Op.1 - No.1: Schwanenlied, bar 8: Dm/A
weighted_rule(Piece, romantic, 1.16, [baroque-31, blues-1, bossa-4, classical-72, pop-4, prebop-1, romantic-64]) :-
    contains(Piece, inverted(min, 2)).

% any minor triad down a fourth
% A minor triad on any degree falls a fourth.
% In 82% of romantic, 78% of baroque, 6% of blues, 4% of bop, 7% of bossa, 87% of classical, 17% of folk, 24% of pop, 2% of prebop. Bar for bar, romantic has it 2.9 times as often as the rest. It returns in 10% of resamples.
% op37a06, bar 5: Gm/D D(no3,no5)(add4,addb6,add7,b9)
weighted_rule(Piece, romantic, 1.12, [baroque-62, blues-3, bop-4, bossa-5, classical-87, folk-17, pop-24, prebop-2, romantic-82]) :-
    contains(Piece, root_interval(5, min)).

% weighted_note(Pattern, Stability, Lift, Title, Where, Chords): the comments above, as data.
weighted_note((local_degree(5, sus4), local_degree(5, maj), local_degree(1, min)), 0.1, 110.71, op01n02c, 'bars 17-18', ['F#sus4', 'F#', 'Bm']).
weighted_note((local_degree(5, maj), local_degree(5, 7)), 0.9, 5.18, 'Als der gütige Gott', 'bar 1', ['D', 'D7']).
weighted_note((local_degree(5, maj), local_degree(1, min)), 1.0, 10.14, op01n02a, 'bars 1-2', ['B/D#', 'Em']).
weighted_note((local_degree(5, maj), local_degree(1, maj), inverted(1, maj, 1)), 0.1, 15.13, op03n12c, 'bar 3', ['F#', 'B', 'E/G#']).
weighted_note(inverted(dim, 1), 0.4, 6.78, op01n04a, 'bar 9', ['Bdim/D']).
weighted_note((root_interval(2, maj), category(min7)), 0.2, 8.21, 'Jesu, meines Herzens Freud\'', 'bars 8-9', ['Bb', 'Cm7/Bb']).
weighted_note(inverted(4, maj, 1), 0.2, 5.0, op01n01a, 'bar 9', ['Bb/D']).
weighted_note(inverted(1, maj, 1), 0.5, 4.3, op01n01a, 'bar 1', ['F/A']).
weighted_note(root_interval(4, maj), 0.1, 2.57, op01n01b, 'bars 1-2', ['C/E', 'F']).
weighted_note(category(sus4), 0.4, 5.43, op03n05c, 'bar 11', ['Csus4']).
weighted_note(local_triad(7, dim), 0.1, 3.55, 'O Haupt voll Blut und Wunden', 'bar 2', ['A#dim/C#']).
weighted_note((local_degree(4, 7), local_degree(1, maj)), 1.0, 85.25, 'Blow, Wind, Blow', 'bars 2-4', ['C7', 'G']).
weighted_note((local_degree(5, 7), local_degree(4, 7)), 1.0, 147.09, 'Everyday (I Have The Blues)', 'bars 9-10', ['F7', 'Eb7']).
weighted_note(local_degree(1, 7), 1.0, 4.07, 'Baby Please Don\'t Go', 'bars 1-8', ['Bb7']).
weighted_note((local_degree(1, 7), local_degree(5, 7)), 0.3, 43.35, 'Baby Please Don\'t Go', 'bars 1-9', ['Bb7', 'F7']).
weighted_note((local_degree(2, hdim7), local_degree(5, 7)), 0.7, 4.44, 'Bohemia After Dark', 'bar 2', ['Am7b5', 'D7b9']).
weighted_note((root_interval(sharp(4), 7), category(min7)), 0.2, 9.1, 'Minor Strain', 'bars 20-21', ['Eb7', 'Am7']).
weighted_note((local_degree(1, maj7), local_degree(2, min7), local_degree(5, 7)), 0.8, 4.21, 'Parisian Thoroughfare', 'bars 1-2', ['Fmaj7', 'Gm7', 'C7']).
weighted_note(local_degree(sharp(4), 7), 0.5, 10.25, 'Off Minor', 'bar 2', ['Db7']).
weighted_note(category(min7), 0.4, 2.0, '52nd Street Theme', 'bar 1', ['Am7']).
weighted_note(local_degree(flat(3), min7), 0.3, 11.47, 'Tour De Force', 'bar 2', ['Bm7']).
weighted_note(root_interval(3, 7), 0.6, 7.0, 'Criss Cross', 'bars 3-4', ['Gb7#9', 'Bb13']).
weighted_note((local_triad(1, maj), local_triad(6, maj), local_triad(2, min), local_triad(5, maj)), 0.1, 8.25, 'Au Privave', 'bars 11-12', ['F7', 'D7', 'Gm7', 'C7']).
weighted_note((local_triad(6, maj), local_triad(2, min), local_triad(5, maj), local_triad(1, maj)), 0.2, 4.08, 'Little Willie Leaps', 'bars 3-5', ['D7b9', 'Gm7', 'C7b9', 'Fmaj7']).
weighted_note((local_degree(1, 7), local_degree(4, 7)), 0.7, 4.57, 'Bloomdido', 'bars 3-5', ['Bb7', 'Eb7']).
weighted_note((root_interval(4, 7), category(7)), 0.1, 2.7, 'Anthropology', 'bars 5-6', ['Bb7', 'Eb7']).
weighted_note((root_interval(1, maj7), category(maj6)), 0.5, 16.74, 'Madalena', 'bar 1', ['Dmaj9', 'D6/9']).
weighted_note((local_degree(5, 7), local_degree(1, min7)), 0.8, 7.22, 'Apareçida', 'bars 6-12', ['F#7', 'Bm7']).
weighted_note(local_degree(flat(7), maj7), 1.0, 19.04, 'Abre Alas', 'bars 3-4', ['Dmaj7']).
weighted_note(category(min6), 1.0, 6.3, 'Ai,Ai,Ai,Ai,Ai,Ai', 'bar 1', ['Gm6/D']).
weighted_note((local_triad(7, min), local_triad(3, maj)), 0.5, 7.62, 'Bim Bom', 'bars 11-12', ['Bm7', 'E7b9']).
weighted_note((root_interval(2, maj7), category(7)), 0.2, 6.62, 'Camaleão', 'bar 3', ['Ebmaj7', 'F13']).
weighted_note(root_interval(7, min7), 0.5, 6.27, 'Minha Saudade', 'bars 3-4', ['Bm7', 'Bbm7']).
weighted_note(category(maj7), 0.9, 2.99, 'A Certain Sadness', 'bars 1-3', ['Gmaj7']).
weighted_note(category(sus7), 0.4, 2.57, 'Razão De Viver (A Little Tear)', 'bar 23', ['B7sus4']).
weighted_note(local_degree(6, 7), 0.2, 2.48, 'Baía (a.k.a.Bahia)', 'bar 17', ['C7b9']).
weighted_note(local_degree(2, 7), 0.2, 1.68, 'Baila Comigo', 'bar 14', ['B7']).
weighted_note(two_five_one, 0.0, 1.52, 'Falsa Baiana', 'bars 5-7', ['Abm7', 'Db7b9', 'Gbmaj7']).
weighted_note((local_triad(sharp(4), dim), local_triad(5, maj)), 0.6, 11.92, 'String Quartet in C Major - No.3: Menuetto: Allegretto', 'bars 11-12', ['F#dim/A', 'G/B']).
weighted_note(local_degree(sharp(5), dim7), 0.2, 8.02, 'Op027 No1 3', 'bar 12', ['Bdim7']).
weighted_note((local_degree(1, maj), inverted(2, min, 1)), 0.3, 25.64, 'K281-2', 'bars 9-10', ['Eb/G', 'Fm/Ab']).
weighted_note(inverted(2, min, 1), 1.0, 10.84, 'String Quartet in F Minor - No.3: Adagio', 'bar 16', ['Gm/Bb']).
weighted_note((local_degree(5, maj), local_degree(1, maj), local_degree(5, 7)), 0.1, 8.93, 'Op031 No3 2', 'bars 4-5', ['Eb', 'Ab', 'Eb7/Bb']).
weighted_note(cadential_six_four, 0.5, 9.09, 'Op049 No1 2', 'bar 7', ['G/D', 'D7']).
weighted_note(inverted(7, 2), 0.3, 5.13, 'Op. 74 no. 3, movement 2', 'bar 6', ['F#7/C#']).
weighted_note(root_interval(flat(5), dim7), 0.3, 2.82, 'String Quartet in G Minor - No.2: Menuetto: Allegretto', 'bars 8-9', ['G#dim7', 'Dm']).
weighted_note(root_interval(flat(2), dim), 0.4, 5.99, 'Op027 No1 3', 'bar 2', ['Gdim', 'Ab7']).
weighted_note(local_degree(7, dim), 0.3, 4.97, 'K283-2', 'bar 2', ['Bdim/F']).
weighted_note((local_degree(2, min), local_degree(1, maj)), 0.2, 9.81, 'K533-1', 'bar 17', ['Gm/Bb', 'F/A']).
weighted_note((local_degree(1, maj), local_degree(5, 7), local_degree(1, maj), local_degree(5, 7)), 0.4, 5.35, 'Piano Sonata 10, Op.14 No.2, Movement 1', 'bars 7-11', ['G/D', 'D7', 'G', 'D7/A']).
weighted_note((local_degree(5, 7), local_degree(1, maj)), 0.5, 2.47, 'Piano Sonata 3, Op.2 No.3, Movement 1', 'bars 3-5', ['G7', 'C']).
weighted_note((local_degree(5, 7), local_degree(1, maj), local_degree(4, maj)), 0.4, 10.57, 'Hunt The Squirrel', 'bars 4-7', ['E7/B', 'A', 'D']).
weighted_note(root_interval(4, min), 0.4, 3.86, 'Crossing the Minch', 'bar 4', ['Em', 'A7']).
weighted_note((local_triad(5, maj), local_triad(1, maj), local_triad(5, maj), local_triad(1, maj)), 0.9, 3.82, 'Cadeau\'s Jig', 'bars 13-27', ['F7', 'Bb', 'F7', 'Bb']).
weighted_note(root_interval(5, maj), 0.5, 2.54, 'Castles in the Air', 'bar 1', ['G', 'D7']).
weighted_note((root_interval(2, maj), category(min)), 0.6, 5.05, 'Crossing the Minch', 'bars 3-4', ['D', 'Em']).
weighted_note((local_triad(4, maj), local_triad(flat(6), maj)), 0.4, 14.12, 'Lovely Day', 'bars 3-4', ['Amaj7', 'Cmaj7']).
weighted_note(local_degree(flat(7), maj), 0.9, 7.4, 'Cocaine', 'bar 2', ['D']).
weighted_note((local_triad(2, min), local_triad(5, sus)), 0.5, 4.71, 'Me And Mrs. Jones', 'bars 14-15', ['Fm9/Bb', 'Bb13sus4']).
weighted_note((local_triad(1, maj), local_triad(5, maj), local_triad(6, min)), 0.2, 3.97, 'Let It Be', 'bars 1-2', ['C', 'G', 'Am']).
weighted_note(root_interval(3, maj), 0.7, 2.58, 'Santeria', 'bars 1-2', ['E', 'Ab']).
weighted_note((local_triad(4, maj), local_triad(4, min)), 0.9, 2.6, 'Creep', 'bars 6-8', ['C', 'Cm']).
weighted_note(root_interval(flat(6), min7), 0.3, 5.43, 'Lovely Day', 'bars 2-4', ['C#m7', 'Amaj7']).
weighted_note(root_interval(7, maj7), 0.7, 2.25, 'Fifty Ways To Leave Your Lover', 'bar 6', ['Cmaj7', 'B7b9#11']).
weighted_note((local_degree(4, maj), local_degree(1, maj)), 0.7, 2.04, 'Daniel', 'bars 24-26', ['F/G', 'C']).
weighted_note((local_triad(5, maj), local_triad(4, maj)), 0.4, 1.56, 'Let It Be', 'bars 3-4', ['G', 'F']).
weighted_note(root_interval(flat(3), min7), 0.4, 2.74, 'Heart Of Glass', 'bars 11-13', ['C#m7', 'E']).
weighted_note((local_degree(5, 7), local_degree(1, maj6)), 1.0, 9.63, 'Ain\'t Misbehavin\'', 'bars 2-3', ['G7', 'C6']).
weighted_note(minor_two_five_one, 1.0, 5.13, 'Beyond The Blue Horizon', 'bars 22-25', ['Ddim7', 'G7', 'Cm7']).
weighted_note((local_degree(2, 7), local_degree(5, 7)), 0.3, 2.95, 'I\'m Getting Sentimental Over You', 'bars 5-6', ['G7', 'C7']).
weighted_note(root_interval(5, maj7), 0.7, 8.47, 'After You', 'bars 1-2', ['Cmaj7', 'G7b9']).
weighted_note((local_degree(2, min7), local_degree(5, 7), local_degree(1, maj7)), 0.5, 6.67, 'Bidin\' My Time', 'bars 2-3', ['Fm7', 'Bb7', 'Ebmaj7']).
weighted_note(local_triad(sharp(2), dim), 0.2, 6.78, 'I Let A Song Go Out Of My Heart', 'bar 5', ['F#dim']).
weighted_note((local_triad(1, maj), local_triad(6, maj)), 0.0, 3.79, 'Bye Bye Blues', 'bars 5-8', ['C', 'A7']).
weighted_note((root_interval(5, 7), category(min7)), 0.5, 7.27, 'Embraceable You', 'bars 4-5', ['D7', 'Am7']).
weighted_note((local_triad(1, maj), local_triad(4, min)), 0.1, 2.41, 'Lullaby Of The Leaves', 'bars 3-4', ['C7', 'Fm7']).
weighted_note((local_degree(1, maj6), local_degree(2, min7)), 0.0, 9.61, 'Cherokee', 'bars 1-3', ['Bb6', 'Fm7']).
weighted_note(local_degree(flat(6), 7), 0.4, 3.96, 'Beautiful Love', 'bar 11', ['Bb7']).
weighted_note((root_interval(5, maj), category(7)), 0.9, 1.69, '6 Lieder, Op.1', 'bars 1-4', ['G', 'D7']).
weighted_note(local_degree(5, maj6), 0.7, 7.91, 'BI77-1op17-1', 'bar 19', ['F6(no5)']).
weighted_note(inverted(maj, 2), 1.0, 2.92, 'BI93-2op67-3', 'bar 6', ['C/G']).
weighted_note(root_interval(2, min), 1.0, 3.52, 'Prelude Op. 28 No. 20 in c minor', 'bars 3-4', ['Cm', 'D7']).
weighted_note((root_interval(1, maj), category(maj7)), 0.7, 11.97, '160.05_Orage', 'bars 40-41', ['F/A', 'Fmaj7/A']).
weighted_note(inverted(hdim7, 2), 0.5, 22.59, op12n08, 'bar 7', ['Am7b5/Eb']).
weighted_note(inverted(dim7, 3), 0.5, 14.86, '6 Lieder, Op.26 - No.1: Wiegenlied', 'bars 1-2', ['F#dim7/Eb']).
weighted_note(local_triad(5, sus), 0.2, 2.14, 'BI162-2op63-2', 'bar 14', ['C(no3,no5)(add4,addb6,b9)']).
weighted_note(category(hdim7), 0.7, 2.11, 'Étude Op. 10 No. 1 in C major', 'bar 4', ['F#m7b5']).
weighted_note(category(dim7), 0.0, 2.45, 'BI93-2op67-3', 'bar 3', ['Bdim7/F']).
weighted_note(inverted(min, 2), 0.4, 4.85, '6 Lieder, Op.1 - No.1: Schwanenlied', 'bar 8', ['Dm/A']).
weighted_note(root_interval(5, min), 0.1, 2.89, op37a06, 'bar 5', ['Gm/D', 'D(no3,no5)(add4,addb6,add7,b9)']).
