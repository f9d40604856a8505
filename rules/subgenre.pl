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

weighted_factor(0, 1.21).
weighted_factor(6, 1.18).
weighted_factor(12, 1.13).
weighted_factor(24, 1.14).
weighted_factor(48, 1.18).

weighted_rule(_, baroque, -0.22, [baroque-80, blues-53, bop-100, bossa-73, classical-100, folk-100, pop-100, prebop-100, romantic-100]).
weighted_rule(_, blues, -0.08, [baroque-80, blues-53, bop-100, bossa-73, classical-100, folk-100, pop-100, prebop-100, romantic-100]).
weighted_rule(_, bop, 0.68, [baroque-80, blues-53, bop-100, bossa-73, classical-100, folk-100, pop-100, prebop-100, romantic-100]).
weighted_rule(_, bossa, -0.44, [baroque-80, blues-53, bop-100, bossa-73, classical-100, folk-100, pop-100, prebop-100, romantic-100]).
weighted_rule(_, classical, 0.42, [baroque-80, blues-53, bop-100, bossa-73, classical-100, folk-100, pop-100, prebop-100, romantic-100]).
weighted_rule(_, folk, 0.34, [baroque-80, blues-53, bop-100, bossa-73, classical-100, folk-100, pop-100, prebop-100, romantic-100]).
weighted_rule(_, pop, 1.15, [baroque-80, blues-53, bop-100, bossa-73, classical-100, folk-100, pop-100, prebop-100, romantic-100]).
weighted_rule(_, prebop, -0.03, [baroque-80, blues-53, bop-100, bossa-73, classical-100, folk-100, pop-100, prebop-100, romantic-100]).
weighted_rule(_, romantic, 0.02, [baroque-80, blues-53, bop-100, bossa-73, classical-100, folk-100, pop-100, prebop-100, romantic-100]).

% V i
% The dominant triad moves to the minor tonic triad.
% In 79% of baroque, 0% of blues, 0% of bop, 0% of bossa, 65% of classical, 0% of folk, 2% of pop, 0% of prebop, 52% of romantic. It returns in 100% of resamples.
% op01n02a, bars 1-2: B/D# Em
weighted_rule(Piece, baroque, 1.28, [baroque-63, classical-65, pop-2, romantic-52]) :-
    contains(Piece, (local_degree(5, maj), local_degree(1, min))).

% Vsus4 V
% A suspended fourth on the fifth degree moves to the dominant triad.
% In 53% of baroque, 0% of blues, 0% of bop, 0% of bossa, 23% of classical, 0% of folk, 5% of pop, 0% of prebop, 20% of romantic. It returns in 90% of resamples.
% op03n05c, bar 11: Csus4 C
weighted_rule(Piece, baroque, 1.18, [baroque-42, classical-23, pop-5, romantic-20]) :-
    contains(Piece, (local_degree(5, sus4), local_degree(5, maj))).

% vii°
% The music has a diminished triad on the seventh degree.
% In 74% of baroque, 0% of blues, 0% of bop, 1% of bossa, 89% of classical, 0% of folk, 1% of pop, 0% of prebop, 32% of romantic. Bar for bar, baroque has it 7.6 times as often as the rest. It returns in 80% of resamples.
% O Haupt voll Blut und Wunden, bar 2: A#dim/C#
weighted_rule(Piece, baroque, 1.06, [baroque-59, bossa-1, classical-89, pop-1, romantic-32]) :-
    contains(Piece, local_degree(7, dim)).

% V V7
% The dominant triad moves to the dominant seventh.
% In 64% of baroque, 0% of blues, 0% of bop, 1% of bossa, 86% of classical, 11% of folk, 6% of pop, 0% of prebop, 45% of romantic. Bar for bar, baroque has it 5.2 times as often as the rest. It returns in 90% of resamples.
% Als der gütige Gott, bar 1: D D7
weighted_rule(Piece, baroque, 1.03, [baroque-51, bossa-1, classical-86, folk-11, pop-6, romantic-45]) :-
    contains(Piece, (local_degree(5, maj), local_degree(5, 7))).

% any major triad down a fifth
% A major triad on any degree falls a fifth.
% In 100% of baroque, 25% of blues, 1% of bop, 7% of bossa, 98% of classical, 83% of folk, 57% of pop, 0% of prebop, 92% of romantic. It returns in 60% of resamples.
% op01n01b, bars 1-2: C/E F
weighted_rule(Piece, baroque, 0.99, [baroque-80, blues-13, bop-1, bossa-5, classical-98, folk-83, pop-57, romantic-92]) :-
    contains(Piece, root_interval(4, maj)).

% I6
% The music has the tonic triad in first inversion.
% In 85% of baroque, 2% of blues, 0% of bop, 4% of bossa, 98% of classical, 12% of folk, 10% of pop, 0% of prebop, 53% of romantic. Bar for bar, baroque has it 4.3 times as often as the rest. It returns in 70% of resamples.
% op01n01a, bar 1: F/A
weighted_rule(Piece, baroque, 0.91, [baroque-68, blues-1, bossa-3, classical-98, folk-12, pop-10, romantic-53]) :-
    contains(Piece, inverted(1, maj, 1)).

% IV6
% The music has the subdominant triad in first inversion.
% In 65% of baroque, 0% of blues, 0% of bop, 4% of bossa, 81% of classical, 0% of folk, 6% of pop, 0% of prebop, 44% of romantic. Bar for bar, baroque has it 5.0 times as often as the rest. It returns in 40% of resamples.
% op01n01a, bar 9: Bb/D
weighted_rule(Piece, baroque, 0.84, [baroque-52, bossa-3, classical-81, pop-6, romantic-44]) :-
    contains(Piece, inverted(4, maj, 1)).

% any minor triad in first inversion
% The bass of a minor triad is its third.
% In 88% of baroque, 0% of blues, 0% of bop, 7% of bossa, 100% of classical, 3% of folk, 7% of pop, 2% of prebop, 74% of romantic. Bar for bar, baroque has it 3.9 times as often as the rest. It returns in 20% of resamples.
% op01n01c, bar 5: Am/C
weighted_rule(Piece, baroque, 0.8, [baroque-70, bossa-5, classical-100, folk-3, pop-7, prebop-2, romantic-74]) :-
    contains(Piece, inverted(min, 1)).

% I ii7
% The tonic triad moves to a minor seventh on the second degree.
% In 54% of baroque, 0% of blues, 1% of bop, 1% of bossa, 46% of classical, 0% of folk, 8% of pop, 2% of prebop, 20% of romantic. It returns in 30% of resamples.
% Jesu, meines Herzens Freud', bars 8-9: Bb Cm7/Bb
weighted_rule(Piece, baroque, 0.8, [baroque-43, bop-1, bossa-1, classical-46, pop-8, prebop-2, romantic-20]) :-
    contains(Piece, (local_degree(1, maj), local_degree(2, min7))).

% ii7 V
% A minor seventh on the second degree moves to the dominant triad.
% In 55% of baroque, 0% of blues, 0% of bop, 1% of bossa, 21% of classical, 1% of folk, 6% of pop, 0% of prebop, 14% of romantic. It returns in 70% of resamples.
% Nun bitten wir den heiligen Geist, bar 5: Bm7/D E
weighted_rule(Piece, baroque, 0.8, [baroque-44, bossa-1, classical-21, folk-1, pop-6, romantic-14]) :-
    contains(Piece, (local_degree(2, min7), local_degree(5, maj))).

% any diminished triad in first inversion
% The bass of a diminished triad is its third.
% In 80% of baroque, 0% of blues, 0% of bop, 0% of bossa, 91% of classical, 0% of folk, 0% of pop, 0% of prebop, 35% of romantic. Bar for bar, baroque has it 6.8 times as often as the rest. It returns in 70% of resamples.
% op01n04a, bar 9: Bdim/D
weighted_rule(Piece, baroque, 0.79, [baroque-64, classical-91, romantic-35]) :-
    contains(Piece, inverted(dim, 1)).

% V7 IV7
% The dominant seventh moves to a dominant seventh on the fourth degree.
% In 66% of blues, 1% of baroque, 1% of bop, 0% of bossa, 1% of classical, 0% of folk, 3% of pop, 0% of prebop, 0% of romantic. It returns in 100% of resamples.
% Everyday (I Have The Blues), bars 9-10: F7 Eb7
weighted_rule(Piece, blues, 1.42, [baroque-1, blues-35, bop-1, classical-1, pop-3]) :-
    contains(Piece, (local_degree(5, 7), local_degree(4, 7))).

% I7
% The music has a dominant seventh on the tonic.
% In 87% of blues, 31% of baroque, 56% of bop, 47% of bossa, 80% of classical, 15% of folk, 26% of pop, 31% of prebop, 51% of romantic. It returns in 70% of resamples.
% Baby Please Don't Go, bars 1-8: Bb7
weighted_rule(Piece, blues, 1.33, [baroque-25, blues-46, bop-56, bossa-34, classical-80, folk-15, pop-26, prebop-31, romantic-51]) :-
    contains(Piece, local_degree(1, 7)).

% IV7 I
% A dominant seventh on the fourth degree moves to the tonic triad.
% In 34% of blues, 0% of baroque, 0% of bop, 0% of bossa, 1% of classical, 2% of folk, 4% of pop, 0% of prebop, 1% of romantic. It returns in 100% of resamples.
% Blow, Wind, Blow, bars 2-4: C7 G
weighted_rule(Piece, blues, 1.1, [blues-18, classical-1, folk-2, pop-4, romantic-1]) :-
    contains(Piece, (local_degree(4, 7), local_degree(1, maj))).

% any dominant seventh down a fourth
% A dominant seventh on any degree falls a fourth.
% In 81% of blues, 0% of baroque, 32% of bop, 30% of bossa, 16% of classical, 3% of folk, 16% of pop, 46% of prebop, 25% of romantic. It returns in 60% of resamples.
% Baby Please Don't Go, bars 1-9: Bb7 F7
weighted_rule(Piece, blues, 0.96, [blues-43, bop-32, bossa-22, classical-16, folk-3, pop-16, prebop-46, romantic-25]) :-
    contains(Piece, root_interval(5, 7)).

% I IV I V, sevenths or not
% The tonic moves to the subdominant, to the tonic, and then to the dominant, with or without sevenths.
% In 66% of blues, 9% of baroque, 3% of bop, 0% of bossa, 53% of classical, 38% of folk, 11% of pop, 4% of prebop, 17% of romantic. It returns in 60% of resamples.
% Blues and Booze, bars 4-9: D7 G7 D A7
weighted_rule(Piece, blues, 0.92, [baroque-7, blues-35, bop-3, classical-53, folk-38, pop-11, prebop-4, romantic-17]) :-
    contains(Piece, (local_triad(1, maj), local_triad(4, maj), local_triad(1, maj), local_triad(5, maj))).

% iiø7 V7
% A half-diminished seventh on the second degree moves to the dominant seventh.
% In 25% of bop, 15% of baroque, 0% of blues, 16% of bossa, 13% of classical, 0% of folk, 3% of pop, 16% of prebop, 22% of romantic. It returns in 100% of resamples.
% Bohemia After Dark, bar 2: Am7b5 D7b9
weighted_rule(Piece, bop, 1.14, [baroque-12, bop-25, bossa-12, classical-13, pop-3, prebop-16, romantic-22]) :-
    contains(Piece, (local_degree(2, hdim7), local_degree(5, 7))).

% ii7 V7
% A minor seventh on the second degree moves to the dominant seventh.
% In 69% of bop, 23% of baroque, 4% of blues, 70% of bossa, 24% of classical, 0% of folk, 22% of pop, 91% of prebop, 21% of romantic. Bar for bar, bop has it 3.0 times as often as the rest. It returns in 60% of resamples.
% 52nd Street Theme, bar 2: Dm7 G7
weighted_rule(Piece, bop, 1.03, [baroque-18, blues-2, bop-69, bossa-51, classical-24, pop-22, prebop-91, romantic-21]) :-
    contains(Piece, (local_degree(2, min7), local_degree(5, 7))).

% any dominant seventh moving a tritone
% A dominant seventh on any degree moves a tritone.
% In 46% of bop, 6% of baroque, 2% of blues, 34% of bossa, 19% of classical, 0% of folk, 3% of pop, 28% of prebop, 19% of romantic. It returns in 90% of resamples.
% Minor Strain, bars 20-21: Eb7 Am7
weighted_rule(Piece, bop, 0.96, [baroque-5, blues-1, bop-46, bossa-25, classical-19, pop-3, prebop-28, romantic-19]) :-
    contains(Piece, root_interval(sharp(4), 7)).

% any dominant seventh up a major third
% A dominant seventh on any degree rises a major third.
% In 31% of bop, 1% of baroque, 2% of blues, 10% of bossa, 38% of classical, 1% of folk, 4% of pop, 15% of prebop, 20% of romantic. Bar for bar, bop has it 7.0 times as often as the rest. It returns in 60% of resamples.
% Criss Cross, bars 3-4: Gb7#9 Bb13
weighted_rule(Piece, bop, 0.92, [baroque-1, blues-1, bop-31, bossa-7, classical-38, folk-1, pop-4, prebop-15, romantic-20]) :-
    contains(Piece, root_interval(3, 7)).

% I7 IV7
% A dominant seventh on the tonic moves to a dominant seventh on the fourth degree.
% In 33% of bop, 0% of baroque, 58% of blues, 10% of bossa, 1% of classical, 1% of folk, 4% of pop, 7% of prebop, 4% of romantic. Bar for bar, bop has it 4.6 times as often as the rest. It returns in 90% of resamples.
% Bloomdido, bars 3-5: Bb7 Eb7
weighted_rule(Piece, bop, 0.86, [blues-31, bop-33, bossa-7, classical-1, folk-1, pop-4, prebop-7, romantic-4]) :-
    contains(Piece, (local_degree(1, 7), local_degree(4, 7))).

% any dominant seventh down a fifth to a minor seventh
% A dominant seventh on any degree falls a fifth to a minor seventh.
% In 63% of bop, 0% of baroque, 0% of blues, 64% of bossa, 0% of classical, 0% of folk, 22% of pop, 79% of prebop, 1% of romantic. Bar for bar, bop has it 3.5 times as often as the rest. It returns in 60% of resamples.
% Birk's Works, bars 4-6: F7b9 Bbm7
weighted_rule(Piece, bop, 0.84, [bop-63, bossa-47, pop-22, prebop-79, romantic-1]) :-
    contains(Piece, (root_interval(4, 7), category(min7))).

% any dominant seventh down a semitone
% A dominant seventh on any degree falls a semitone.
% In 44% of bop, 3% of baroque, 11% of blues, 42% of bossa, 17% of classical, 0% of folk, 13% of pop, 49% of prebop, 10% of romantic. Bar for bar, bop has it 3.6 times as often as the rest. It returns in 30% of resamples.
% African Queen, The, bars 1-2: Db9 Cm9
weighted_rule(Piece, bop, 0.67, [baroque-2, blues-6, bop-44, bossa-31, classical-17, pop-13, prebop-49, romantic-10]) :-
    contains(Piece, root_interval(7, 7)).

% any dominant seventh down a fifth to a dominant seventh
% A dominant seventh on any degree falls a fifth to a dominant seventh.
% In 58% of bop, 5% of baroque, 64% of blues, 51% of bossa, 52% of classical, 22% of folk, 13% of pop, 56% of prebop, 39% of romantic. Bar for bar, bop has it 2.7 times as often as the rest. It returns in 20% of resamples.
% Anthropology, bars 5-6: Bb7 Eb7
weighted_rule(Piece, bop, 0.64, [baroque-4, blues-34, bop-58, bossa-37, classical-52, folk-22, pop-13, prebop-56, romantic-39]) :-
    contains(Piece, (root_interval(4, 7), category(7))).

% iii7 VI7
% A minor seventh on the third degree moves to a dominant seventh on the sixth degree.
% In 35% of bop, 0% of baroque, 0% of blues, 30% of bossa, 0% of classical, 0% of folk, 3% of pop, 32% of prebop, 0% of romantic. It returns in 40% of resamples.
% Little Willie Leaps, bar 3: Am7 D7b9
weighted_rule(Piece, bop, 0.62, [bop-35, bossa-22, pop-3, prebop-32]) :-
    contains(Piece, (local_degree(3, min7), local_degree(6, 7))).

% any major seventh
% The music has a major seventh, on any degree.
% In 90% of bossa, 39% of baroque, 0% of blues, 60% of bop, 38% of classical, 0% of folk, 38% of pop, 88% of prebop, 53% of romantic. It returns in 100% of resamples.
% A Certain Sadness, bars 1-3: Gmaj7
weighted_rule(Piece, bossa, 1.25, [baroque-31, bop-60, bossa-66, classical-38, pop-38, prebop-88, romantic-53]) :-
    contains(Piece, category(maj7)).

% any minor seventh
% The music has a minor seventh, on any degree.
% In 99% of bossa, 83% of baroque, 8% of blues, 91% of bop, 72% of classical, 1% of folk, 69% of pop, 96% of prebop, 72% of romantic. It returns in 70% of resamples.
% Abre Alas, bars 1-2: Em7
weighted_rule(Piece, bossa, 1.21, [baroque-66, blues-4, bop-91, bossa-72, classical-72, folk-1, pop-69, prebop-96, romantic-72]) :-
    contains(Piece, category(min7)).

% bVIImaj7
% The music has a major seventh on the flat seventh degree.
% In 22% of bossa, 0% of baroque, 0% of blues, 2% of bop, 1% of classical, 0% of folk, 6% of pop, 1% of prebop, 2% of romantic. It returns in 100% of resamples.
% Abre Alas, bars 3-4: Dmaj7
weighted_rule(Piece, bossa, 1.14, [bop-2, bossa-16, classical-1, pop-6, prebop-1, romantic-2]) :-
    contains(Piece, local_degree(flat(7), maj7)).

% any major seventh turning to a major sixth chord
% A major seventh on any degree keeps its root and changes to a major sixth chord.
% In 18% of bossa, 0% of baroque, 0% of blues, 0% of bop, 0% of classical, 0% of folk, 5% of pop, 2% of prebop, 1% of romantic. It returns in 70% of resamples.
% Madalena, bar 1: Dmaj9 D6/9
weighted_rule(Piece, bossa, 1.09, [bossa-13, pop-5, prebop-2, romantic-1]) :-
    contains(Piece, (root_interval(1, maj7), category(maj6))).

% any minor sixth chord
% The music has a minor sixth chord, on any degree.
% In 40% of bossa, 1% of baroque, 0% of blues, 9% of bop, 1% of classical, 0% of folk, 11% of pop, 26% of prebop, 5% of romantic. It returns in 100% of resamples.
% Ai,Ai,Ai,Ai,Ai,Ai, bar 1: Gm6/D
weighted_rule(Piece, bossa, 1.06, [baroque-1, bop-9, bossa-29, classical-1, pop-11, prebop-26, romantic-5]) :-
    contains(Piece, category(min6)).

% V7 i7
% The dominant seventh moves to a minor seventh on the tonic.
% In 25% of bossa, 0% of baroque, 0% of blues, 14% of bop, 0% of classical, 0% of folk, 5% of pop, 2% of prebop, 0% of romantic. It returns in 60% of resamples.
% Apareçida, bars 6-12: F#7 Bm7
weighted_rule(Piece, bossa, 1.01, [bop-14, bossa-18, pop-5, prebop-2]) :-
    contains(Piece, (local_degree(5, 7), local_degree(1, min7))).

% any minor seventh down a semitone
% A minor seventh on any degree falls a semitone.
% In 37% of bossa, 0% of baroque, 0% of blues, 14% of bop, 1% of classical, 0% of folk, 5% of pop, 19% of prebop, 0% of romantic. It returns in 70% of resamples.
% Minha Saudade, bars 3-4: Bm7 Bbm7
weighted_rule(Piece, bossa, 0.89, [bop-14, bossa-27, classical-1, pop-5, prebop-19]) :-
    contains(Piece, root_interval(7, min7)).

% II7
% The music has a dominant seventh on the second degree.
% In 73% of bossa, 41% of baroque, 4% of blues, 55% of bop, 85% of classical, 29% of folk, 20% of pop, 75% of prebop, 70% of romantic. Bar for bar, bossa has it 1.7 times as often as the rest. It returns in 40% of resamples.
% Baila Comigo, bar 14: B7
weighted_rule(Piece, bossa, 0.79, [baroque-33, blues-2, bop-55, bossa-53, classical-85, folk-29, pop-20, prebop-75, romantic-70]) :-
    contains(Piece, local_degree(2, 7)).

% iii7
% The music has a minor seventh on the third degree.
% In 56% of bossa, 15% of baroque, 0% of blues, 40% of bop, 2% of classical, 0% of folk, 26% of pop, 55% of prebop, 9% of romantic. It returns in 30% of resamples.
% Baía (a.k.a.Bahia), bar 17: Gm7
weighted_rule(Piece, bossa, 0.72, [baroque-12, bop-40, bossa-41, classical-2, pop-26, prebop-55, romantic-9]) :-
    contains(Piece, local_degree(3, min7)).

% ii6
% The music has the supertonic triad in first inversion.
% In 96% of classical, 48% of baroque, 0% of blues, 0% of bop, 1% of bossa, 3% of folk, 2% of pop, 1% of prebop, 32% of romantic. It returns in 80% of resamples.
% String Quartet in F Minor - No.3: Adagio, bar 16: Gm/Bb
weighted_rule(Piece, classical, 1.38, [baroque-38, bossa-1, classical-96, folk-3, pop-2, prebop-1, romantic-32]) :-
    contains(Piece, inverted(2, min, 1)).

% the cadential six-four
% The tonic in second inversion resolves to the dominant.
% In 98% of classical, 40% of baroque, 0% of blues, 1% of bop, 1% of bossa, 5% of folk, 5% of pop, 4% of prebop, 60% of romantic. It returns in 80% of resamples.
% Op049 No1 2, bar 7: G/D D7
weighted_rule(Piece, classical, 1.17, [baroque-32, bop-1, bossa-1, classical-98, folk-5, pop-5, prebop-4, romantic-60]) :-
    contains(Piece, cadential_six_four).

% I V7 I V7
% The tonic triad moves to the dominant seventh, to the tonic triad, and then to the dominant seventh.
% In 79% of classical, 3% of baroque, 2% of blues, 0% of bop, 0% of bossa, 28% of folk, 5% of pop, 1% of prebop, 28% of romantic. It returns in 40% of resamples.
% Piano Sonata 10, Op.14 No.2, Movement 1, bars 7-11: G/D D7 G D7/A
weighted_rule(Piece, classical, 1.14, [baroque-2, blues-1, classical-79, folk-28, pop-5, prebop-1, romantic-28]) :-
    contains(Piece, (local_degree(1, maj), local_degree(5, 7), local_degree(1, maj), local_degree(5, 7))).

% #iv°7
% The music has a diminished seventh on the raised fourth degree.
% In 84% of classical, 18% of baroque, 0% of blues, 11% of bop, 8% of bossa, 0% of folk, 1% of pop, 7% of prebop, 33% of romantic. It returns in 60% of resamples.
% String Quartet in C Major - No.3: Menuetto: Allegretto, bar 22: F#dim7/C
weighted_rule(Piece, classical, 1.12, [baroque-14, bop-11, bossa-6, classical-84, pop-1, prebop-7, romantic-33]) :-
    contains(Piece, local_degree(sharp(4), dim7)).

% V I V7
% The dominant triad moves to the tonic triad, and then to the dominant seventh.
% In 67% of classical, 6% of baroque, 0% of blues, 0% of bop, 0% of bossa, 3% of folk, 2% of pop, 0% of prebop, 10% of romantic. It returns in 40% of resamples.
% Op031 No3 2, bars 4-5: Eb Ab Eb7/Bb
weighted_rule(Piece, classical, 1.02, [baroque-5, classical-67, folk-3, pop-2, romantic-10]) :-
    contains(Piece, (local_degree(5, maj), local_degree(1, maj), local_degree(5, 7))).

% any diminished triad up a semitone
% A diminished triad on any degree rises a semitone.
% In 89% of classical, 69% of baroque, 2% of blues, 1% of bop, 1% of bossa, 0% of folk, 0% of pop, 3% of prebop, 25% of romantic. It returns in 90% of resamples.
% Op027 No1 3, bar 2: Gdim Ab7
weighted_rule(Piece, classical, 0.98, [baroque-55, blues-1, bop-1, bossa-1, classical-89, prebop-3, romantic-25]) :-
    contains(Piece, root_interval(flat(2), dim)).

% #iv° V, sevenths or not
% A diminished chord on the raised fourth degree moves to the dominant, with or without sevenths.
% In 83% of classical, 18% of baroque, 0% of blues, 0% of bop, 3% of bossa, 0% of folk, 0% of pop, 1% of prebop, 27% of romantic. It returns in 80% of resamples.
% String Quartet in C Major - No.3: Menuetto: Allegretto, bars 11-12: F#dim/A G/B
weighted_rule(Piece, classical, 0.92, [baroque-14, bossa-2, classical-83, prebop-1, romantic-27]) :-
    contains(Piece, (local_triad(sharp(4), dim), local_triad(5, maj))).

% V43 I
% The dominant seventh in second inversion moves to the tonic triad.
% In 70% of classical, 5% of baroque, 0% of blues, 0% of bop, 0% of bossa, 7% of folk, 1% of pop, 0% of prebop, 25% of romantic. It returns in 20% of resamples.
% Op027 No1 3, bar 4: Eb7/Bb Ab
weighted_rule(Piece, classical, 0.89, [baroque-4, classical-70, folk-7, pop-1, romantic-25]) :-
    contains(Piece, (inverted(5, 7, 2), local_degree(1, maj))).

% I6 ii
% The tonic triad in first inversion moves to the supertonic triad.
% In 57% of classical, 15% of baroque, 0% of blues, 0% of bop, 0% of bossa, 2% of folk, 1% of pop, 0% of prebop, 1% of romantic. It returns in 10% of resamples.
% Op049 No1 2, bar 3: G/B Am/C
weighted_rule(Piece, classical, 0.87, [baroque-12, classical-57, folk-2, pop-1, romantic-1]) :-
    contains(Piece, (inverted(1, maj, 1), local_degree(2, min))).

% ii I
% The supertonic triad moves to the tonic triad.
% In 78% of classical, 19% of baroque, 0% of blues, 0% of bop, 0% of bossa, 5% of folk, 5% of pop, 0% of prebop, 9% of romantic. It returns in 70% of resamples.
% K533-1, bar 17: Gm/Bb F/A
weighted_rule(Piece, classical, 0.86, [baroque-15, classical-78, folk-5, pop-5, romantic-9]) :-
    contains(Piece, (local_degree(2, min), local_degree(1, maj))).

% vii°, sevenths or not
% The music has a diminished chord on the seventh degree, with or without sevenths.
% In 96% of classical, 80% of baroque, 0% of blues, 7% of bop, 8% of bossa, 0% of folk, 4% of pop, 18% of prebop, 68% of romantic. It returns in 40% of resamples.
% K283-2, bar 2: Bdim/F
weighted_rule(Piece, classical, 0.86, [baroque-64, bop-7, bossa-6, classical-96, pop-4, prebop-18, romantic-68]) :-
    contains(Piece, local_triad(7, dim)).

% V6
% The music has the dominant triad in first inversion.
% In 92% of classical, 83% of baroque, 0% of blues, 0% of bop, 1% of bossa, 4% of folk, 8% of pop, 0% of prebop, 34% of romantic. It returns in 0% of resamples.
% Piano Sonata 20, Op.49 No.2, Movement 1, bar 3: D/F#
weighted_rule(Piece, classical, 0.8, [baroque-66, bossa-1, classical-92, folk-4, pop-8, romantic-34]) :-
    contains(Piece, inverted(5, maj, 1)).

% #iv°
% The music has a diminished triad on the raised fourth degree.
% In 65% of classical, 10% of baroque, 2% of blues, 1% of bop, 1% of bossa, 1% of folk, 1% of pop, 0% of prebop, 13% of romantic. It returns in 20% of resamples.
% K280-3, bar 7: Bdim
weighted_rule(Piece, classical, 0.79, [baroque-8, blues-1, bop-1, bossa-1, classical-65, folk-1, pop-1, romantic-13]) :-
    contains(Piece, local_degree(sharp(4), dim)).

% any minor triad down a fifth
% A minor triad on any degree falls a fifth.
% In 81% of folk, 88% of baroque, 4% of blues, 0% of bop, 7% of bossa, 93% of classical, 31% of pop, 2% of prebop, 69% of romantic. Bar for bar, folk has it 3.9 times as often as the rest. It returns in 70% of resamples.
% Crossing the Minch, bar 4: Em A7
weighted_rule(Piece, folk, 1.08, [baroque-70, blues-2, bossa-5, classical-93, folk-81, pop-31, prebop-2, romantic-69]) :-
    contains(Piece, root_interval(4, min)).

% ii V7 I
% The supertonic triad moves to the dominant seventh, and then to the tonic triad.
% In 55% of folk, 24% of baroque, 0% of blues, 0% of bop, 0% of bossa, 62% of classical, 6% of pop, 0% of prebop, 14% of romantic. Bar for bar, folk has it 13.2 times as often as the rest. It returns in 70% of resamples.
% Spider Island, bars 6-8: Em A7 D
weighted_rule(Piece, folk, 0.8, [baroque-19, classical-62, folk-55, pop-6, romantic-14]) :-
    contains(Piece, (local_degree(2, min), local_degree(5, 7), local_degree(1, maj))).

% I IV
% The tonic triad moves to the subdominant triad.
% In 71% of folk, 63% of baroque, 4% of blues, 0% of bop, 1% of bossa, 90% of classical, 28% of pop, 0% of prebop, 49% of romantic. Bar for bar, folk has it 4.7 times as often as the rest. It returns in 40% of resamples.
% Madame Bonaparte Variation, bars 1-2: G C
weighted_rule(Piece, folk, 0.79, [baroque-50, blues-2, bossa-1, classical-90, folk-71, pop-28, romantic-49]) :-
    contains(Piece, (local_degree(1, maj), local_degree(4, maj))).

% V I IV I, sevenths or not
% The dominant moves to the tonic, to the subdominant, and then to the tonic, with or without sevenths.
% In 50% of folk, 15% of baroque, 32% of blues, 6% of bop, 8% of bossa, 57% of classical, 12% of pop, 9% of prebop, 20% of romantic. Bar for bar, folk has it 5.8 times as often as the rest. It returns in 30% of resamples.
% The American Dwarf, bars 4-7: A7 D G D
weighted_rule(Piece, folk, 0.79, [baroque-12, blues-17, bop-6, bossa-6, classical-57, folk-50, pop-12, prebop-9, romantic-20]) :-
    contains(Piece, (local_triad(5, maj), local_triad(1, maj), local_triad(4, maj), local_triad(1, maj))).

% any major triad up a tone to a minor triad
% A major triad on any degree rises a tone to a minor triad.
% In 61% of folk, 65% of baroque, 0% of blues, 0% of bop, 0% of bossa, 85% of classical, 27% of pop, 1% of prebop, 23% of romantic. Bar for bar, folk has it 5.1 times as often as the rest. It returns in 80% of resamples.
% Crossing the Minch, bars 3-4: D Em
weighted_rule(Piece, folk, 0.78, [baroque-52, classical-85, folk-61, pop-27, prebop-1, romantic-23]) :-
    contains(Piece, (root_interval(2, maj), category(min))).

% V I V I, sevenths or not
% The dominant moves to the tonic, to the dominant, and then to the tonic, with or without sevenths.
% In 64% of folk, 35% of baroque, 8% of blues, 8% of bop, 14% of bossa, 92% of classical, 9% of pop, 16% of prebop, 46% of romantic. Bar for bar, folk has it 3.8 times as often as the rest. It returns in 90% of resamples.
% Cadeau's Jig, bars 13-27: F7 Bb F7 Bb
weighted_rule(Piece, folk, 0.69, [baroque-28, blues-4, bop-8, bossa-10, classical-92, folk-64, pop-9, prebop-16, romantic-46]) :-
    contains(Piece, (local_triad(5, maj), local_triad(1, maj), local_triad(5, maj), local_triad(1, maj))).

% any major triad down a fourth to a major triad
% A major triad on any degree falls a fourth to a major triad.
% In 80% of folk, 79% of baroque, 8% of blues, 1% of bop, 1% of bossa, 96% of classical, 60% of pop, 0% of prebop, 71% of romantic. Bar for bar, folk has it 3.2 times as often as the rest. It returns in 50% of resamples.
% Castles in the Air, bar 3: C G
weighted_rule(Piece, folk, 0.64, [baroque-63, blues-4, bop-1, bossa-1, classical-96, folk-80, pop-60, romantic-71]) :-
    contains(Piece, (root_interval(5, maj), category(maj))).

% I V7 I
% The tonic triad moves to the dominant seventh, and then to the tonic triad.
% In 65% of folk, 19% of baroque, 11% of blues, 1% of bop, 0% of bossa, 94% of classical, 11% of pop, 1% of prebop, 54% of romantic. Bar for bar, folk has it 4.5 times as often as the rest. It returns in 80% of resamples.
% Castles in the Air, bars 1-2: G D7 G
weighted_rule(Piece, folk, 0.63, [baroque-15, blues-6, bop-1, classical-94, folk-65, pop-11, prebop-1, romantic-54]) :-
    contains(Piece, (local_degree(1, maj), local_degree(5, 7), local_degree(1, maj))).

% bVII
% The music has a major triad on the flat seventh degree.
% In 42% of pop, 25% of baroque, 0% of blues, 0% of bop, 4% of bossa, 30% of classical, 14% of folk, 0% of prebop, 22% of romantic. It returns in 100% of resamples.
% Cocaine, bar 2: D
weighted_rule(Piece, pop, 1.42, [baroque-20, bossa-3, classical-30, folk-14, pop-42, romantic-22]) :-
    contains(Piece, local_degree(flat(7), maj)).

% any major triad up a major third
% A major triad on any degree rises a major third.
% In 40% of pop, 34% of baroque, 0% of blues, 1% of bop, 4% of bossa, 71% of classical, 14% of folk, 2% of prebop, 55% of romantic. Bar for bar, pop has it 2.6 times as often as the rest. It returns in 90% of resamples.
% Santeria, bars 1-2: E Ab
weighted_rule(Piece, pop, 1.03, [baroque-27, bop-1, bossa-3, classical-71, folk-14, pop-40, prebop-2, romantic-55]) :-
    contains(Piece, root_interval(3, maj)).

% IV I
% The subdominant triad moves to the tonic triad.
% In 42% of pop, 35% of baroque, 8% of blues, 1% of bop, 0% of bossa, 81% of classical, 60% of folk, 0% of prebop, 43% of romantic. Bar for bar, pop has it 2.0 times as often as the rest. It returns in 60% of resamples.
% Daniel, bars 24-26: F/G C
weighted_rule(Piece, pop, 0.96, [baroque-28, blues-4, bop-1, classical-81, folk-60, pop-42, romantic-43]) :-
    contains(Piece, (local_degree(4, maj), local_degree(1, maj))).

% any minor seventh down a major third
% A minor seventh on any degree falls a major third.
% In 25% of pop, 9% of baroque, 0% of blues, 4% of bop, 29% of bossa, 2% of classical, 0% of folk, 11% of prebop, 6% of romantic. Bar for bar, pop has it 5.4 times as often as the rest. It returns in 70% of resamples.
% Lovely Day, bars 2-4: C#m7 Amaj7
weighted_rule(Piece, pop, 0.92, [baroque-7, bop-4, bossa-21, classical-2, pop-25, prebop-11, romantic-6]) :-
    contains(Piece, root_interval(flat(6), min7)).

% any major seventh down a semitone
% A major seventh on any degree falls a semitone.
% In 21% of pop, 0% of baroque, 0% of blues, 18% of bop, 40% of bossa, 1% of classical, 0% of folk, 20% of prebop, 5% of romantic. Bar for bar, pop has it 2.3 times as often as the rest. It returns in 50% of resamples.
% Fifty Ways To Leave Your Lover, bar 6: Cmaj7 B7b9#11
weighted_rule(Piece, pop, 0.89, [bop-18, bossa-29, classical-1, pop-21, prebop-20, romantic-5]) :-
    contains(Piece, root_interval(7, maj7)).

% any major triad down a minor third to a minor seventh
% A major triad on any degree falls a minor third to a minor seventh.
% In 23% of pop, 13% of baroque, 2% of blues, 1% of bop, 8% of bossa, 16% of classical, 0% of folk, 4% of prebop, 20% of romantic. It returns in 50% of resamples.
% Eternal Flame, bar 3: G Em7
weighted_rule(Piece, pop, 0.86, [baroque-10, blues-1, bop-1, bossa-6, classical-16, pop-23, prebop-4, romantic-20]) :-
    contains(Piece, (root_interval(6, maj), category(min7))).

% vi IV, sevenths or not
% The submediant moves to the subdominant, with or without sevenths.
% In 23% of pop, 28% of baroque, 0% of blues, 1% of bop, 3% of bossa, 32% of classical, 1% of folk, 3% of prebop, 16% of romantic. Bar for bar, pop has it 6.4 times as often as the rest. It returns in 70% of resamples.
% Daniel, bars 16-17: Am F
weighted_rule(Piece, pop, 0.8, [baroque-22, bop-1, bossa-2, classical-32, folk-1, pop-23, prebop-3, romantic-16]) :-
    contains(Piece, (local_triad(6, min), local_triad(4, maj))).

% any minor seventh down a tone
% A minor seventh on any degree falls a tone.
% In 23% of pop, 13% of baroque, 0% of blues, 7% of bop, 23% of bossa, 39% of classical, 0% of folk, 7% of prebop, 23% of romantic. Bar for bar, pop has it 3.6 times as often as the rest. It returns in 70% of resamples.
% Like A Virgin, bars 9-16: Abm7 Gb6
weighted_rule(Piece, pop, 0.74, [baroque-10, bop-7, bossa-17, classical-39, pop-23, prebop-7, romantic-23]) :-
    contains(Piece, root_interval(flat(7), min7)).

% Vsus, sevenths or not
% The music has a suspended chord on the fifth degree, with or without sevenths.
% In 26% of pop, 53% of baroque, 0% of blues, 4% of bop, 21% of bossa, 32% of classical, 0% of folk, 7% of prebop, 51% of romantic. Bar for bar, pop has it 2.0 times as often as the rest. It returns in 10% of resamples.
% Caught Up In The Rapture, bar 4: A7sus4
weighted_rule(Piece, pop, 0.72, [baroque-42, bop-4, bossa-15, classical-32, pop-26, prebop-7, romantic-51]) :-
    contains(Piece, local_triad(5, sus)).

% V IV, sevenths or not
% The dominant moves to the subdominant, with or without sevenths.
% In 29% of pop, 29% of baroque, 68% of blues, 2% of bop, 4% of bossa, 42% of classical, 15% of folk, 2% of prebop, 27% of romantic. Bar for bar, pop has it 1.6 times as often as the rest. It returns in 30% of resamples.
% Let It Be, bars 3-4: G F
weighted_rule(Piece, pop, 0.67, [baroque-23, blues-36, bop-2, bossa-3, classical-42, folk-15, pop-29, prebop-2, romantic-27]) :-
    contains(Piece, (local_triad(5, maj), local_triad(4, maj))).

% Iadd6
% The music has a major sixth chord on the tonic.
% In 85% of prebop, 0% of baroque, 2% of blues, 35% of bop, 27% of bossa, 5% of classical, 0% of folk, 10% of pop, 20% of romantic. It returns in 100% of resamples.
% Ain't Misbehavin', bar 1: C6
weighted_rule(Piece, prebop, 1.71, [blues-1, bop-35, bossa-20, classical-5, pop-10, prebop-85, romantic-20]) :-
    contains(Piece, local_degree(1, maj6)).

% the minor two-five-one
% A diminished chord, a dominant seventh and a minor chord fall by fifths, in any key.
% In 44% of prebop, 20% of baroque, 0% of blues, 23% of bop, 23% of bossa, 29% of classical, 0% of folk, 4% of pop, 17% of romantic. It returns in 100% of resamples.
% Beyond The Blue Horizon, bars 22-25: Ddim7 G7 Cm7
weighted_rule(Piece, prebop, 1.15, [baroque-16, bop-23, bossa-17, classical-29, pop-4, prebop-44, romantic-17]) :-
    contains(Piece, minor_two_five_one).

% V7 Imaj7
% The dominant seventh moves to a major seventh on the tonic.
% In 80% of prebop, 6% of baroque, 0% of blues, 48% of bop, 68% of bossa, 7% of classical, 0% of folk, 7% of pop, 9% of romantic. It returns in 70% of resamples.
% After You, bars 2-3: G7b9 Cmaj7
weighted_rule(Piece, prebop, 0.85, [baroque-5, bop-48, bossa-50, classical-7, pop-7, prebop-80, romantic-9]) :-
    contains(Piece, (local_degree(5, 7), local_degree(1, maj7))).

% any dominant seventh down a fourth to a minor seventh
% A dominant seventh on any degree falls a fourth to a minor seventh.
% In 31% of prebop, 0% of baroque, 0% of blues, 11% of bop, 18% of bossa, 3% of classical, 0% of folk, 7% of pop, 9% of romantic. It returns in 60% of resamples.
% Embraceable You, bars 4-5: D7 Am7
weighted_rule(Piece, prebop, 0.82, [bop-11, bossa-13, classical-3, pop-7, prebop-31, romantic-9]) :-
    contains(Piece, (root_interval(5, 7), category(min7))).

% II7 V7
% A dominant seventh on the second degree moves to the dominant seventh.
% In 40% of prebop, 4% of baroque, 4% of blues, 28% of bop, 32% of bossa, 38% of classical, 19% of folk, 5% of pop, 25% of romantic. It returns in 30% of resamples.
% I'm Getting Sentimental Over You, bars 5-6: G7 C7
weighted_rule(Piece, prebop, 0.81, [baroque-3, blues-2, bop-28, bossa-23, classical-38, folk-19, pop-5, prebop-40, romantic-25]) :-
    contains(Piece, (local_degree(2, 7), local_degree(5, 7))).

% any major seventh down a fourth
% A major seventh on any degree falls a fourth.
% In 33% of prebop, 0% of baroque, 0% of blues, 10% of bop, 16% of bossa, 0% of classical, 0% of folk, 8% of pop, 8% of romantic. It returns in 50% of resamples.
% After You, bars 1-2: Cmaj7 G7b9
weighted_rule(Piece, prebop, 0.77, [bop-10, bossa-12, pop-8, prebop-33, romantic-8]) :-
    contains(Piece, root_interval(5, maj7)).

% #ii°, sevenths or not
% The music has a diminished chord on the raised second degree, with or without sevenths.
% In 24% of prebop, 0% of baroque, 0% of blues, 6% of bop, 22% of bossa, 17% of classical, 0% of folk, 0% of pop, 15% of romantic. It returns in 20% of resamples.
% I Let A Song Go Out Of My Heart, bar 5: F#dim
weighted_rule(Piece, prebop, 0.75, [bop-6, bossa-16, classical-17, prebop-24, romantic-15]) :-
    contains(Piece, local_triad(sharp(2), dim)).

% VI7
% The music has a dominant seventh on the sixth degree.
% In 81% of prebop, 6% of baroque, 0% of blues, 57% of bop, 63% of bossa, 59% of classical, 8% of folk, 12% of pop, 32% of romantic. It returns in 50% of resamples.
% As Time Goes By, bar 8: C7b9
weighted_rule(Piece, prebop, 0.74, [baroque-5, bop-57, bossa-46, classical-59, folk-8, pop-12, prebop-81, romantic-32]) :-
    contains(Piece, local_degree(6, 7)).

% vi7 ii7 V7
% A minor seventh on the sixth degree moves to a minor seventh on the second degree, and then to the dominant seventh.
% In 30% of prebop, 3% of baroque, 0% of blues, 5% of bop, 16% of bossa, 0% of classical, 0% of folk, 5% of pop, 1% of romantic. It returns in 0% of resamples.
% Don't Be That Way, bars 1-2: Bbm7 Ebm7 Ab7#5
weighted_rule(Piece, prebop, 0.73, [baroque-2, bop-5, bossa-12, pop-5, prebop-30, romantic-1]) :-
    contains(Piece, (local_degree(6, min7), local_degree(2, min7), local_degree(5, 7))).

% I iv, sevenths or not
% The tonic moves to the minor subdominant, with or without sevenths.
% In 22% of prebop, 19% of baroque, 2% of blues, 12% of bop, 19% of bossa, 45% of classical, 0% of folk, 5% of pop, 35% of romantic. Bar for bar, prebop has it 2.4 times as often as the rest. It returns in 40% of resamples.
% Lullaby Of The Leaves, bars 3-4: C7 Fm7
weighted_rule(Piece, prebop, 0.72, [baroque-15, blues-1, bop-12, bossa-14, classical-45, pop-5, prebop-22, romantic-35]) :-
    contains(Piece, (local_triad(1, maj), local_triad(4, min))).

% the two-five-one
% A minor chord, a dominant seventh and a major chord fall by fifths, in any key.
% In 92% of prebop, 51% of baroque, 6% of blues, 67% of bop, 70% of bossa, 73% of classical, 62% of folk, 27% of pop, 33% of romantic. It returns in 0% of resamples.
% Bidin' My Time, bars 2-3: Fm7 Bb7 Ebmaj7
weighted_rule(Piece, prebop, 0.69, [baroque-41, blues-3, bop-67, bossa-51, classical-73, folk-62, pop-27, prebop-92, romantic-33]) :-
    contains(Piece, two_five_one).

% bVI7
% The music has a dominant seventh on the flat sixth degree.
% In 29% of prebop, 1% of baroque, 4% of blues, 31% of bop, 14% of bossa, 3% of classical, 0% of folk, 6% of pop, 7% of romantic. Bar for bar, prebop has it 4.0 times as often as the rest. It returns in 40% of resamples.
% Beautiful Love, bar 11: Bb7
weighted_rule(Piece, prebop, 0.67, [baroque-1, blues-2, bop-31, bossa-10, classical-3, pop-6, prebop-29, romantic-7]) :-
    contains(Piece, local_degree(flat(6), 7)).

% any major triad in second inversion
% The bass of a major triad is its fifth.
% In 81% of romantic, 31% of baroque, 6% of blues, 3% of bop, 3% of bossa, 96% of classical, 6% of folk, 22% of pop, 1% of prebop. Bar for bar, romantic has it 2.9 times as often as the rest. It returns in 90% of resamples.
% BI93-2op67-3, bar 6: C/G
weighted_rule(Piece, romantic, 1.37, [baroque-25, blues-3, bop-3, bossa-2, classical-96, folk-6, pop-22, prebop-1, romantic-81]) :-
    contains(Piece, inverted(maj, 2)).

% any dominant seventh in second inversion
% The bass of a dominant seventh is its fifth.
% In 69% of romantic, 14% of baroque, 0% of blues, 3% of bop, 11% of bossa, 92% of classical, 7% of folk, 7% of pop, 4% of prebop. Bar for bar, romantic has it 3.2 times as often as the rest. It returns in 50% of resamples.
% Marienlieder, Op.22 7 Marias Lob, bar 1: Bb7/F
weighted_rule(Piece, romantic, 1.13, [baroque-11, bop-3, bossa-8, classical-92, folk-7, pop-7, prebop-4, romantic-69]) :-
    contains(Piece, inverted(7, 2)).

% any minor triad up a tone
% A minor triad on any degree rises a tone.
% In 72% of romantic, 76% of baroque, 0% of blues, 1% of bop, 10% of bossa, 78% of classical, 2% of folk, 6% of pop, 6% of prebop. Bar for bar, romantic has it 3.5 times as often as the rest. It returns in 100% of resamples.
% Prelude Op. 28 No. 20 in c minor, bars 3-4: Cm D7
weighted_rule(Piece, romantic, 1.02, [baroque-61, bop-1, bossa-7, classical-78, folk-2, pop-6, prebop-6, romantic-72]) :-
    contains(Piece, root_interval(2, min)).

% any major triad turning to a major seventh
% A major triad on any degree keeps its root and changes to a major seventh.
% In 25% of romantic, 4% of baroque, 0% of blues, 0% of bop, 3% of bossa, 3% of classical, 0% of folk, 6% of pop, 0% of prebop. It returns in 60% of resamples.
% 160.05_Orage, bars 40-41: F/A Fmaj7/A
weighted_rule(Piece, romantic, 0.98, [baroque-3, bossa-2, classical-3, pop-6, romantic-25]) :-
    contains(Piece, (root_interval(1, maj), category(maj7))).

% any half-diminished seventh in second inversion
% The bass of a half-diminished seventh is its fifth.
% In 38% of romantic, 9% of baroque, 0% of blues, 1% of bop, 0% of bossa, 18% of classical, 0% of folk, 1% of pop, 0% of prebop. It returns in 50% of resamples.
% op12n08, bar 7: Am7b5/Eb
weighted_rule(Piece, romantic, 0.96, [baroque-7, bop-1, classical-18, pop-1, romantic-38]) :-
    contains(Piece, inverted(hdim7, 2)).

% any diminished seventh in third inversion
% The bass of a diminished seventh is its seventh.
% In 34% of romantic, 0% of baroque, 0% of blues, 0% of bop, 0% of bossa, 31% of classical, 0% of folk, 0% of pop, 0% of prebop. It returns in 50% of resamples.
% 6 Lieder, Op.26 - No.1: Wiegenlied, bars 1-2: F#dim7/Eb
weighted_rule(Piece, romantic, 0.96, [classical-31, romantic-34]) :-
    contains(Piece, inverted(dim7, 3)).

% any half-diminished seventh
% The music has a half-diminished seventh, on any degree.
% In 80% of romantic, 69% of baroque, 2% of blues, 38% of bop, 47% of bossa, 50% of classical, 0% of folk, 7% of pop, 57% of prebop. It returns in 90% of resamples.
% Étude Op. 10 No. 1 in C major, bar 4: F#m7b5
weighted_rule(Piece, romantic, 0.95, [baroque-55, blues-1, bop-38, bossa-34, classical-50, pop-7, prebop-57, romantic-80]) :-
    contains(Piece, category(hdim7)).

% any minor triad down a fourth
% A minor triad on any degree falls a fourth.
% In 82% of romantic, 78% of baroque, 6% of blues, 4% of bop, 7% of bossa, 87% of classical, 17% of folk, 24% of pop, 2% of prebop. Bar for bar, romantic has it 2.9 times as often as the rest. It returns in 90% of resamples.
% op37a06, bar 5: Gm/D D(no3,no5)(add4,addb6,add7,b9)
weighted_rule(Piece, romantic, 0.87, [baroque-62, blues-3, bop-4, bossa-5, classical-87, folk-17, pop-24, prebop-2, romantic-82]) :-
    contains(Piece, root_interval(5, min)).

% any suspended seventh
% The music has a suspended seventh, on any degree.
% In 45% of romantic, 3% of baroque, 2% of blues, 7% of bop, 29% of bossa, 23% of classical, 0% of folk, 19% of pop, 9% of prebop. It returns in 80% of resamples.
% BI163op67-4, bar 24: B7sus4(b5)
weighted_rule(Piece, romantic, 0.84, [baroque-2, blues-1, bop-7, bossa-21, classical-23, pop-19, prebop-9, romantic-45]) :-
    contains(Piece, category(sus7)).

% any dominant seventh down a fifth to a major triad
% A dominant seventh on any degree falls a fifth to a major triad.
% In 90% of romantic, 90% of baroque, 19% of blues, 5% of bop, 18% of bossa, 100% of classical, 84% of folk, 38% of pop, 6% of prebop. Bar for bar, romantic has it 1.6 times as often as the rest. It returns in 20% of resamples.
% BI145-2op50-2, bars 8-9: Eb7#5 Ab
weighted_rule(Piece, romantic, 0.83, [baroque-72, blues-10, bop-5, bossa-13, classical-100, folk-84, pop-38, prebop-6, romantic-90]) :-
    contains(Piece, (root_interval(4, 7), category(maj))).

% any diminished seventh
% The music has a diminished seventh, on any degree.
% In 72% of romantic, 43% of baroque, 2% of blues, 17% of bop, 33% of bossa, 92% of classical, 0% of folk, 2% of pop, 42% of prebop. Bar for bar, romantic has it 2.5 times as often as the rest. It returns in 50% of resamples.
% BI93-2op67-3, bar 3: Bdim7/F
weighted_rule(Piece, romantic, 0.83, [baroque-34, blues-1, bop-17, bossa-24, classical-92, pop-2, prebop-42, romantic-72]) :-
    contains(Piece, category(dim7)).

% V ii, sevenths or not
% The dominant moves to the supertonic, with or without sevenths.
% In 27% of romantic, 5% of baroque, 0% of blues, 9% of bop, 22% of bossa, 23% of classical, 4% of folk, 11% of pop, 34% of prebop. Bar for bar, romantic has it 1.1 times as often as the rest. It returns in 40% of resamples.
% op54n06, bars 18-19: G Dm
weighted_rule(Piece, romantic, 0.79, [baroque-4, bop-9, bossa-16, classical-23, folk-4, pop-11, prebop-34, romantic-27]) :-
    contains(Piece, (local_triad(5, maj), local_triad(2, min))).

% any major triad moving a tritone
% A major triad on any degree moves a tritone.
% In 56% of romantic, 56% of baroque, 0% of blues, 1% of bop, 0% of bossa, 75% of classical, 0% of folk, 1% of pop, 0% of prebop. Bar for bar, romantic has it 2.9 times as often as the rest. It returns in 20% of resamples.
% Dichterliebe, Op.48 - 6: Im Rhein, im heiligen Strome, bar 21: G C#dim/G
weighted_rule(Piece, romantic, 0.69, [baroque-45, bop-1, classical-75, pop-1, romantic-56]) :-
    contains(Piece, root_interval(sharp(4), maj)).

% weighted_note(Pattern, Stability, Lift, Title, Where, Chords): the comments above, as data.
weighted_note((local_degree(5, maj), local_degree(1, min)), 1.0, 10.14, op01n02a, 'bars 1-2', ['B/D#', 'Em']).
weighted_note((local_degree(5, sus4), local_degree(5, maj)), 0.9, 18.99, op03n05c, 'bar 11', ['Csus4', 'C']).
weighted_note(local_degree(7, dim), 0.8, 7.58, 'O Haupt voll Blut und Wunden', 'bar 2', ['A#dim/C#']).
weighted_note((local_degree(5, maj), local_degree(5, 7)), 0.9, 5.18, 'Als der gütige Gott', 'bar 1', ['D', 'D7']).
weighted_note(root_interval(4, maj), 0.6, 2.57, op01n01b, 'bars 1-2', ['C/E', 'F']).
weighted_note(inverted(1, maj, 1), 0.7, 4.3, op01n01a, 'bar 1', ['F/A']).
weighted_note(inverted(4, maj, 1), 0.4, 5.0, op01n01a, 'bar 9', ['Bb/D']).
weighted_note(inverted(min, 1), 0.2, 3.92, op01n01c, 'bar 5', ['Am/C']).
weighted_note((local_degree(1, maj), local_degree(2, min7)), 0.3, 10.64, 'Jesu, meines Herzens Freud\'', 'bars 8-9', ['Bb', 'Cm7/Bb']).
weighted_note((local_degree(2, min7), local_degree(5, maj)), 0.7, 16.97, 'Nun bitten wir den heiligen Geist', 'bar 5', ['Bm7/D', 'E']).
weighted_note(inverted(dim, 1), 0.7, 6.78, op01n04a, 'bar 9', ['Bdim/D']).
weighted_note((local_degree(5, 7), local_degree(4, 7)), 1.0, 147.09, 'Everyday (I Have The Blues)', 'bars 9-10', ['F7', 'Eb7']).
weighted_note(local_degree(1, 7), 0.7, 4.11, 'Baby Please Don\'t Go', 'bars 1-8', ['Bb7']).
weighted_note((local_degree(4, 7), local_degree(1, maj)), 1.0, 85.25, 'Blow, Wind, Blow', 'bars 2-4', ['C7', 'G']).
weighted_note(root_interval(5, 7), 0.6, 7.69, 'Baby Please Don\'t Go', 'bars 1-9', ['Bb7', 'F7']).
weighted_note((local_triad(1, maj), local_triad(4, maj), local_triad(1, maj), local_triad(5, maj)), 0.6, 9.83, 'Blues and Booze', 'bars 4-9', ['D7', 'G7', 'D', 'A7']).
weighted_note((local_degree(2, hdim7), local_degree(5, 7)), 1.0, 4.39, 'Bohemia After Dark', 'bar 2', ['Am7b5', 'D7b9']).
weighted_note((local_degree(2, min7), local_degree(5, 7)), 0.6, 2.99, '52nd Street Theme', 'bar 2', ['Dm7', 'G7']).
weighted_note(root_interval(sharp(4), 7), 0.9, 4.99, 'Minor Strain', 'bars 20-21', ['Eb7', 'Am7']).
weighted_note(root_interval(3, 7), 0.6, 7.0, 'Criss Cross', 'bars 3-4', ['Gb7#9', 'Bb13']).
weighted_note((local_degree(1, 7), local_degree(4, 7)), 0.9, 4.57, 'Bloomdido', 'bars 3-5', ['Bb7', 'Eb7']).
weighted_note((root_interval(4, 7), category(min7)), 0.6, 3.5, 'Birk\'s Works', 'bars 4-6', ['F7b9', 'Bbm7']).
weighted_note(root_interval(7, 7), 0.3, 3.62, 'African Queen, The', 'bars 1-2', ['Db9', 'Cm9']).
weighted_note((root_interval(4, 7), category(7)), 0.2, 2.7, 'Anthropology', 'bars 5-6', ['Bb7', 'Eb7']).
weighted_note((local_degree(3, min7), local_degree(6, 7)), 0.4, 5.45, 'Little Willie Leaps', 'bar 3', ['Am7', 'D7b9']).
weighted_note(category(maj7), 1.0, 2.99, 'A Certain Sadness', 'bars 1-3', ['Gmaj7']).
weighted_note(category(min7), 0.7, 2.28, 'Abre Alas', 'bars 1-2', ['Em7']).
weighted_note(local_degree(flat(7), maj7), 1.0, 20.08, 'Abre Alas', 'bars 3-4', ['Dmaj7']).
weighted_note((root_interval(1, maj7), category(maj6)), 0.7, 16.74, 'Madalena', 'bar 1', ['Dmaj9', 'D6/9']).
weighted_note(category(min6), 1.0, 6.3, 'Ai,Ai,Ai,Ai,Ai,Ai', 'bar 1', ['Gm6/D']).
weighted_note((local_degree(5, 7), local_degree(1, min7)), 0.6, 7.47, 'Apareçida', 'bars 6-12', ['F#7', 'Bm7']).
weighted_note(root_interval(7, min7), 0.7, 6.27, 'Minha Saudade', 'bars 3-4', ['Bm7', 'Bbm7']).
weighted_note(local_degree(2, 7), 0.4, 1.68, 'Baila Comigo', 'bar 14', ['B7']).
weighted_note(local_degree(3, min7), 0.3, 2.98, 'Baía (a.k.a.Bahia)', 'bar 17', ['Gm7']).
weighted_note(inverted(2, min, 1), 0.8, 10.84, 'String Quartet in F Minor - No.3: Adagio', 'bar 16', ['Gm/Bb']).
weighted_note(cadential_six_four, 0.8, 9.16, 'Op049 No1 2', 'bar 7', ['G/D', 'D7']).
weighted_note((local_degree(1, maj), local_degree(5, 7), local_degree(1, maj), local_degree(5, 7)), 0.4, 5.35, 'Piano Sonata 10, Op.14 No.2, Movement 1', 'bars 7-11', ['G/D', 'D7', 'G', 'D7/A']).
weighted_note(local_degree(sharp(4), dim7), 0.6, 4.1, 'String Quartet in C Major - No.3: Menuetto: Allegretto', 'bar 22', ['F#dim7/C']).
weighted_note((local_degree(5, maj), local_degree(1, maj), local_degree(5, 7)), 0.4, 8.93, 'Op031 No3 2', 'bars 4-5', ['Eb', 'Ab', 'Eb7/Bb']).
weighted_note(root_interval(flat(2), dim), 0.9, 5.99, 'Op027 No1 3', 'bar 2', ['Gdim', 'Ab7']).
weighted_note((local_triad(sharp(4), dim), local_triad(5, maj)), 0.8, 11.92, 'String Quartet in C Major - No.3: Menuetto: Allegretto', 'bars 11-12', ['F#dim/A', 'G/B']).
weighted_note((inverted(5, 7, 2), local_degree(1, maj)), 0.2, 9.69, 'Op027 No1 3', 'bar 4', ['Eb7/Bb', 'Ab']).
weighted_note((inverted(1, maj, 1), local_degree(2, min)), 0.1, 14.12, 'Op049 No1 2', 'bar 3', ['G/B', 'Am/C']).
weighted_note((local_degree(2, min), local_degree(1, maj)), 0.7, 9.81, 'K533-1', 'bar 17', ['Gm/Bb', 'F/A']).
weighted_note(local_triad(7, dim), 0.4, 3.08, 'K283-2', 'bar 2', ['Bdim/F']).
weighted_note(inverted(5, maj, 1), 0.0, 4.31, 'Piano Sonata 20, Op.49 No.2, Movement 1', 'bar 3', ['D/F#']).
weighted_note(local_degree(sharp(4), dim), 0.2, 14.61, 'K280-3', 'bar 7', ['Bdim']).
weighted_note(root_interval(4, min), 0.7, 3.86, 'Crossing the Minch', 'bar 4', ['Em', 'A7']).
weighted_note((local_degree(2, min), local_degree(5, 7), local_degree(1, maj)), 0.7, 13.15, 'Spider Island', 'bars 6-8', ['Em', 'A7', 'D']).
weighted_note((local_degree(1, maj), local_degree(4, maj)), 0.4, 4.74, 'Madame Bonaparte Variation', 'bars 1-2', ['G', 'C']).
weighted_note((local_triad(5, maj), local_triad(1, maj), local_triad(4, maj), local_triad(1, maj)), 0.3, 5.84, 'The American Dwarf', 'bars 4-7', ['A7', 'D', 'G', 'D']).
weighted_note((root_interval(2, maj), category(min)), 0.8, 5.05, 'Crossing the Minch', 'bars 3-4', ['D', 'Em']).
weighted_note((local_triad(5, maj), local_triad(1, maj), local_triad(5, maj), local_triad(1, maj)), 0.9, 3.81, 'Cadeau\'s Jig', 'bars 13-27', ['F7', 'Bb', 'F7', 'Bb']).
weighted_note((root_interval(5, maj), category(maj)), 0.5, 3.21, 'Castles in the Air', 'bar 3', ['C', 'G']).
weighted_note((local_degree(1, maj), local_degree(5, 7), local_degree(1, maj)), 0.8, 4.54, 'Castles in the Air', 'bars 1-2', ['G', 'D7', 'G']).
weighted_note(local_degree(flat(7), maj), 1.0, 7.4, 'Cocaine', 'bar 2', ['D']).
weighted_note(root_interval(3, maj), 0.9, 2.58, 'Santeria', 'bars 1-2', ['E', 'Ab']).
weighted_note((local_degree(4, maj), local_degree(1, maj)), 0.6, 2.04, 'Daniel', 'bars 24-26', ['F/G', 'C']).
weighted_note(root_interval(flat(6), min7), 0.7, 5.43, 'Lovely Day', 'bars 2-4', ['C#m7', 'Amaj7']).
weighted_note(root_interval(7, maj7), 0.5, 2.25, 'Fifty Ways To Leave Your Lover', 'bar 6', ['Cmaj7', 'B7b9#11']).
weighted_note((root_interval(6, maj), category(min7)), 0.5, 6.12, 'Eternal Flame', 'bar 3', ['G', 'Em7']).
weighted_note((local_triad(6, min), local_triad(4, maj)), 0.7, 6.38, 'Daniel', 'bars 16-17', ['Am', 'F']).
weighted_note(root_interval(flat(7), min7), 0.7, 3.61, 'Like A Virgin', 'bars 9-16', ['Abm7', 'Gb6']).
weighted_note(local_triad(5, sus), 0.1, 1.95, 'Caught Up In The Rapture', 'bar 4', ['A7sus4']).
weighted_note((local_triad(5, maj), local_triad(4, maj)), 0.3, 1.56, 'Let It Be', 'bars 3-4', ['G', 'F']).
weighted_note(local_degree(1, maj6), 1.0, 7.37, 'Ain\'t Misbehavin\'', 'bar 1', ['C6']).
weighted_note(minor_two_five_one, 1.0, 5.13, 'Beyond The Blue Horizon', 'bars 22-25', ['Ddim7', 'G7', 'Cm7']).
weighted_note((local_degree(5, 7), local_degree(1, maj7)), 0.7, 5.38, 'After You', 'bars 2-3', ['G7b9', 'Cmaj7']).
weighted_note((root_interval(5, 7), category(min7)), 0.6, 7.27, 'Embraceable You', 'bars 4-5', ['D7', 'Am7']).
weighted_note((local_degree(2, 7), local_degree(5, 7)), 0.3, 2.95, 'I\'m Getting Sentimental Over You', 'bars 5-6', ['G7', 'C7']).
weighted_note(root_interval(5, maj7), 0.5, 8.47, 'After You', 'bars 1-2', ['Cmaj7', 'G7b9']).
weighted_note(local_triad(sharp(2), dim), 0.2, 6.65, 'I Let A Song Go Out Of My Heart', 'bar 5', ['F#dim']).
weighted_note(local_degree(6, 7), 0.5, 3.38, 'As Time Goes By', 'bar 8', ['C7b9']).
weighted_note((local_degree(6, min7), local_degree(2, min7), local_degree(5, 7)), 0.0, 11.72, 'Don\'t Be That Way', 'bars 1-2', ['Bbm7', 'Ebm7', 'Ab7#5']).
weighted_note((local_triad(1, maj), local_triad(4, min)), 0.4, 2.4, 'Lullaby Of The Leaves', 'bars 3-4', ['C7', 'Fm7']).
weighted_note(two_five_one, 0.0, 2.77, 'Bidin\' My Time', 'bars 2-3', ['Fm7', 'Bb7', 'Ebmaj7']).
weighted_note(local_degree(flat(6), 7), 0.4, 4.03, 'Beautiful Love', 'bar 11', ['Bb7']).
weighted_note(inverted(maj, 2), 0.9, 2.92, 'BI93-2op67-3', 'bar 6', ['C/G']).
weighted_note(inverted(7, 2), 0.5, 3.22, 'Marienlieder, Op.22 7 Marias Lob', 'bar 1', ['Bb7/F']).
weighted_note(root_interval(2, min), 1.0, 3.52, 'Prelude Op. 28 No. 20 in c minor', 'bars 3-4', ['Cm', 'D7']).
weighted_note((root_interval(1, maj), category(maj7)), 0.6, 11.97, '160.05_Orage', 'bars 40-41', ['F/A', 'Fmaj7/A']).
weighted_note(inverted(hdim7, 2), 0.5, 22.59, op12n08, 'bar 7', ['Am7b5/Eb']).
weighted_note(inverted(dim7, 3), 0.5, 14.86, '6 Lieder, Op.26 - No.1: Wiegenlied', 'bars 1-2', ['F#dim7/Eb']).
weighted_note(category(hdim7), 0.9, 2.11, 'Étude Op. 10 No. 1 in C major', 'bar 4', ['F#m7b5']).
weighted_note(root_interval(5, min), 0.9, 2.89, op37a06, 'bar 5', ['Gm/D', 'D(no3,no5)(add4,addb6,add7,b9)']).
weighted_note(category(sus7), 0.8, 2.68, 'BI163op67-4', 'bar 24', ['B7sus4(b5)']).
weighted_note((root_interval(4, 7), category(maj)), 0.2, 1.56, 'BI145-2op50-2', 'bars 8-9', ['Eb7#5', 'Ab']).
weighted_note(category(dim7), 0.5, 2.45, 'BI93-2op67-3', 'bar 3', ['Bdim7/F']).
weighted_note((local_triad(5, maj), local_triad(2, min)), 0.4, 1.05, op54n06, 'bars 18-19', ['G', 'Dm']).
weighted_note(root_interval(sharp(4), maj), 0.2, 2.86, 'Dichterliebe, Op.48 - 6: Im Rhein, im heiligen Strome', 'bar 21', ['G', 'C#dim/G']).
