% The rules of 'classify --label subgenre'; experiments/update-rules makes this file.
% They were learned from the 806 pieces of tasks/genres.csv, whose labels are model-assigned:
%   When in Rome, by Gotham, Tymoczko, DCML and others (CC BY-SA 4.0; DCML's files CC BY-NC-SA)
%   iReal Pro playlists, by members of its forum (no licence stated)
%   The Nottingham Music Database, cleaned by Jukedeck (GPL-3.0)
%
% Weighted rules learned by Harmolog. Ask predicted(Piece, Label), or pass it to `classify --rules`.

:- encoding(utf8).

harmolog_model(weighted, 3).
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
%   of the weights of its rules that hold and of its room, times a factor.
%
%   In weighted_rule(Piece, Class, Weight, Coverage), Coverage counts the training pieces of each
%   class for which the rule holds. weighted_factor(Changes, Factor) calibrates the probabilities of
%   pieces with so many changes or more. weighted_room(Changes, Weights) says what each class loses
%   in such pieces, where its patterns have room to occur. Rules may be changed, added and removed.
probabilities(Piece, Pairs) :-
    (   var(Piece)
    ->  piece(Piece)
    ;   true
    ),
    model_property(classes, Classes),
    ( chords(Piece, Changes) -> length(Changes, Length) ; Length = 0 ),
    findall(Own, ( weighted_factor(Least, Own), Least =< Length ), Factors),
    last(Factors, Factor),
    findall(Own, ( weighted_room(Least, Own), Least =< Length ), Rooms),
    last(Rooms, Room),
    findall(Class-Score,
            (member(Class, Classes),
             aggregate_all(sum(Weight), weighted_rule(Piece, Class, Weight, _), Sum),
             aggregate_all(sum(Weight), member(Class-Weight, Room), Lost),
             Score is Factor * (Sum + Lost)),
            Scores),
    aggregate_all(max(Score), member(_-Score, Scores), Best),
    aggregate_all(sum(Share), ( member(_-Score, Scores), Share is exp(Score - Best) ), Total),
    findall(Class-Probability,
            ( member(Class-Score, Scores), Probability is exp(Score - Best) / Total ), Pairs).

weighted_factor(0, 1.43).
weighted_factor(6, 1.29).
weighted_factor(12, 1.11).
weighted_factor(24, 0.94).
weighted_factor(48, 1.13).

weighted_room(0, [baroque-0.0, blues-0.0, bop-0.0, bossa-0.0, classical-0.0, folk-0.0, pop-0.0, prebop-0.0, romantic-0.0]).
weighted_room(6, [baroque- -0.51, blues- -0.71, bop- -0.09, bossa- -0.23, classical- -0.38, folk- -0.54, pop-0.0, prebop- -0.53, romantic- -0.22]).
weighted_room(12, [baroque- -0.9, blues- -0.76, bop- -0.52, bossa- -0.34, classical- -0.83, folk- -0.69, pop-0.0, prebop- -1.03, romantic- -0.42]).
weighted_room(24, [baroque- -0.76, blues- -0.92, bop- -0.23, bossa- -0.13, classical- -1.91, folk- -0.18, pop-0.0, prebop- -0.94, romantic- -0.62]).
weighted_room(48, [baroque- -3.61, blues- -3.41, bop- -2.4, bossa- -1.51, classical- -4.0, folk- -3.36, pop-0.0, prebop- -3.29, romantic- -1.82]).

weighted_rule(_, baroque, -0.19, [baroque-80, blues-53, bop-100, bossa-73, classical-100, folk-100, pop-100, prebop-100, romantic-100]).
weighted_rule(_, blues, -0.33, [baroque-80, blues-53, bop-100, bossa-73, classical-100, folk-100, pop-100, prebop-100, romantic-100]).
weighted_rule(_, bop, 0.14, [baroque-80, blues-53, bop-100, bossa-73, classical-100, folk-100, pop-100, prebop-100, romantic-100]).
weighted_rule(_, bossa, -0.04, [baroque-80, blues-53, bop-100, bossa-73, classical-100, folk-100, pop-100, prebop-100, romantic-100]).
weighted_rule(_, classical, 0.1, [baroque-80, blues-53, bop-100, bossa-73, classical-100, folk-100, pop-100, prebop-100, romantic-100]).
weighted_rule(_, folk, 0.09, [baroque-80, blues-53, bop-100, bossa-73, classical-100, folk-100, pop-100, prebop-100, romantic-100]).
weighted_rule(_, pop, 0.56, [baroque-80, blues-53, bop-100, bossa-73, classical-100, folk-100, pop-100, prebop-100, romantic-100]).
weighted_rule(_, prebop, -0.05, [baroque-80, blues-53, bop-100, bossa-73, classical-100, folk-100, pop-100, prebop-100, romantic-100]).
weighted_rule(_, romantic, 0.19, [baroque-80, blues-53, bop-100, bossa-73, classical-100, folk-100, pop-100, prebop-100, romantic-100]).

% V i
% The dominant triad moves to the minor tonic triad, in any inversion.
% In 79% of baroque, 0% of blues, 0% of bop, 0% of bossa, 65% of classical, 0% of folk, 2% of pop, 0% of prebop, 52% of romantic. It returns in 100% of resamples.
% op01n04c, bars 1-2, in A minor: E Am
weighted_rule(Piece, baroque, 1.41, [baroque-63, classical-65, pop-2, romantic-52]) :-
    contains(Piece, (local_degree(5, maj), local_degree(1, min))).

% Vsus4
% The music has a suspended fourth on the fifth degree, in any inversion.
% In 53% of baroque, 0% of blues, 0% of bop, 1% of bossa, 25% of classical, 0% of folk, 12% of pop, 0% of prebop, 32% of romantic. It returns in 90% of resamples.
% op03n05a, bar 8, in D minor: Asus4
weighted_rule(Piece, baroque, 1.26, [baroque-42, bossa-1, classical-25, pop-12, romantic-32]) :-
    contains(Piece, local_degree(5, sus4)).

% V V7
% The dominant triad moves to the dominant seventh, in any inversion.
% In 64% of baroque, 0% of blues, 0% of bop, 1% of bossa, 86% of classical, 11% of folk, 6% of pop, 0% of prebop, 45% of romantic. Bar for bar, baroque has it 5.4 times as often as the rest. It returns in 100% of resamples.
% Als der gütige Gott, bar 1, in G major: D D7
weighted_rule(Piece, baroque, 1.17, [baroque-51, bossa-1, classical-86, folk-11, pop-6, romantic-45]) :-
    contains(Piece, (local_degree(5, maj), local_degree(5, 7))).

% V I
% The dominant triad moves to the tonic triad, in any inversion.
% In 83% of baroque, 0% of blues, 0% of bop, 1% of bossa, 93% of classical, 30% of folk, 22% of pop, 0% of prebop, 58% of romantic. Bar for bar, baroque has it 4.0 times as often as the rest. It returns in 70% of resamples.
% op04n04d, bar 2, in D major: A D
weighted_rule(Piece, baroque, 0.97, [baroque-66, bossa-1, classical-93, folk-30, pop-22, romantic-58]) :-
    contains(Piece, (local_degree(5, maj), local_degree(1, maj))).

% any minor triad in first inversion
% The bass of a minor triad is its third.
% In 88% of baroque, 0% of blues, 0% of bop, 7% of bossa, 100% of classical, 3% of folk, 7% of pop, 2% of prebop, 74% of romantic. Bar for bar, baroque has it 4.7 times as often as the rest. It returns in 80% of resamples.
% Nun sich der Tag geendet hat, bar 1, in A minor: Am/C
weighted_rule(Piece, baroque, 0.97, [baroque-70, bossa-5, classical-100, folk-3, pop-7, prebop-2, romantic-74]) :-
    contains(Piece, inverted(min, 1)).

% vii°, sevenths or not
% The music has a diminished chord on the seventh degree, with or without sevenths, in any inversion.
% In 80% of baroque, 0% of blues, 7% of bop, 8% of bossa, 96% of classical, 0% of folk, 4% of pop, 17% of prebop, 68% of romantic. Bar for bar, baroque has it 3.7 times as often as the rest. It returns in 40% of resamples.
% Ach lieben Christen, seid getrost, bar 3, in G minor: F#dim
weighted_rule(Piece, baroque, 0.92, [baroque-64, bop-7, bossa-6, classical-96, pop-4, prebop-17, romantic-68]) :-
    contains(Piece, local_triad(7, dim)).

% ii7 V
% A minor seventh on the second degree moves to the dominant triad, in any inversion.
% In 55% of baroque, 0% of blues, 0% of bop, 1% of bossa, 21% of classical, 1% of folk, 6% of pop, 0% of prebop, 14% of romantic. It returns in 80% of resamples.
% Jesu, du mein liebstes Leben, bar 7, in Bb major: Cm7 F
weighted_rule(Piece, baroque, 0.91, [baroque-44, bossa-1, classical-21, folk-1, pop-6, romantic-14]) :-
    contains(Piece, (local_degree(2, min7), local_degree(5, maj))).

% any diminished triad up a semitone
% A diminished triad on any degree rises a semitone.
% In 69% of baroque, 2% of blues, 1% of bop, 1% of bossa, 89% of classical, 0% of folk, 0% of pop, 3% of prebop, 25% of romantic. Bar for bar, baroque has it 5.8 times as often as the rest. It returns in 40% of resamples.
% Jesu, du mein liebstes Leben, bar 3, in G minor: F#dim Gm
weighted_rule(Piece, baroque, 0.88, [baroque-55, blues-1, bop-1, bossa-1, classical-89, prebop-3, romantic-25]) :-
    contains(Piece, root_interval(flat(2), dim)).

% I I6
% The tonic triad in root position moves to the tonic triad in first inversion.
% In 63% of baroque, 0% of blues, 0% of bop, 0% of bossa, 66% of classical, 4% of folk, 0% of pop, 0% of prebop, 16% of romantic. Bar for bar, baroque has it 7.6 times as often as the rest. It returns in 30% of resamples.
% Liebster Jesu, wir sind hier, bar 2, in G major: G G/B
weighted_rule(Piece, baroque, 0.87, [baroque-50, classical-66, folk-4, romantic-16]) :-
    contains(Piece, (uninverted(1, maj), inverted(1, maj, 1))).

% any major triad in first inversion
% The bass of a major triad is its third.
% In 98% of baroque, 2% of blues, 0% of bop, 15% of bossa, 100% of classical, 14% of folk, 34% of pop, 0% of prebop, 78% of romantic. Bar for bar, baroque has it 4.1 times as often as the rest. It returns in 80% of resamples.
% op01n01c, bar 2, in F major: F/A
weighted_rule(Piece, baroque, 0.82, [baroque-78, blues-1, bossa-11, classical-100, folk-14, pop-34, romantic-78]) :-
    contains(Piece, inverted(maj, 1)).

% any minor triad down a minor third to a diminished triad
% A minor triad on any degree falls a minor third to a diminished triad.
% In 45% of baroque, 0% of blues, 0% of bop, 1% of bossa, 41% of classical, 0% of folk, 0% of pop, 0% of prebop, 11% of romantic. It returns in 40% of resamples.
% Gottlob, es geht nunmehr zu Ende, bar 14, in Bb major: Cm Adim
weighted_rule(Piece, baroque, 0.82, [baroque-36, bossa-1, classical-41, romantic-11]) :-
    contains(Piece, (root_interval(6, min), category(dim))).

% any minor seventh in first inversion
% The bass of a minor seventh is its third.
% In 63% of baroque, 0% of blues, 3% of bop, 3% of bossa, 50% of classical, 0% of folk, 0% of pop, 1% of prebop, 31% of romantic. It returns in 30% of resamples.
% op01n01a, bar 5, in C major: Dm7/F
weighted_rule(Piece, baroque, 0.81, [baroque-50, bop-3, bossa-2, classical-50, prebop-1, romantic-31]) :-
    contains(Piece, inverted(min7, 1)).

% any major triad up a tone
% A major triad on any degree rises a tone.
% In 91% of baroque, 0% of blues, 2% of bop, 7% of bossa, 97% of classical, 81% of folk, 59% of pop, 3% of prebop, 64% of romantic. Bar for bar, baroque has it 2.1 times as often as the rest. It returns in 40% of resamples.
% op03n10c, bar 5, in A minor: Dadd9 E7
weighted_rule(Piece, baroque, 0.62, [baroque-73, bop-2, bossa-5, classical-97, folk-81, pop-59, prebop-3, romantic-64]) :-
    contains(Piece, root_interval(2, maj)).

% I7
% The music has a dominant seventh on the tonic, in any inversion.
% In 87% of blues, 31% of baroque, 69% of bop, 55% of bossa, 80% of classical, 15% of folk, 26% of pop, 63% of prebop, 51% of romantic. It returns in 80% of resamples.
% Crossroads (a.k.a. Cross Road Blues), bar 1, in A major: A7
weighted_rule(Piece, blues, 1.51, [baroque-25, blues-46, bop-69, bossa-40, classical-80, folk-15, pop-26, prebop-63, romantic-51]) :-
    contains(Piece, local_degree(1, 7)).

% V7 IV7
% The dominant seventh moves to a dominant seventh on the fourth degree, in any inversion.
% In 66% of blues, 1% of baroque, 1% of bop, 0% of bossa, 1% of classical, 0% of folk, 3% of pop, 0% of prebop, 0% of romantic. It returns in 90% of resamples.
% Everyday (I Have The Blues), bars 9-10, in Bb major: F7 Eb7
weighted_rule(Piece, blues, 1.39, [baroque-1, blues-35, bop-1, classical-1, pop-3]) :-
    contains(Piece, (local_degree(5, 7), local_degree(4, 7))).

% IV7 I
% A dominant seventh on the fourth degree moves to the tonic triad, in any inversion.
% In 34% of blues, 0% of baroque, 0% of bop, 0% of bossa, 1% of classical, 2% of folk, 4% of pop, 0% of prebop, 1% of romantic. It returns in 100% of resamples.
% Blow, Wind, Blow, bars 2-4, in G major: C7 G
weighted_rule(Piece, blues, 1.22, [blues-18, classical-1, folk-2, pop-4, romantic-1]) :-
    contains(Piece, (local_degree(4, 7), local_degree(1, maj))).

% any dominant seventh down a fourth
% A dominant seventh on any degree falls a fourth.
% In 81% of blues, 0% of baroque, 32% of bop, 30% of bossa, 16% of classical, 3% of folk, 16% of pop, 46% of prebop, 25% of romantic. It returns in 70% of resamples.
% Blow, Wind, Blow, bars 2-4, in G major: C7 G
weighted_rule(Piece, blues, 1.19, [blues-43, bop-32, bossa-22, classical-16, folk-3, pop-16, prebop-46, romantic-25]) :-
    contains(Piece, root_interval(5, 7)).

% any dominant seventh down a tone
% A dominant seventh on any degree falls a tone.
% In 70% of blues, 11% of baroque, 13% of bop, 11% of bossa, 34% of classical, 1% of folk, 24% of pop, 11% of prebop, 38% of romantic. It returns in 60% of resamples.
% Everyday (I Have The Blues), bars 9-10, in Bb major: F7 Eb7
weighted_rule(Piece, blues, 0.84, [baroque-9, blues-37, bop-13, bossa-8, classical-34, folk-1, pop-24, prebop-11, romantic-38]) :-
    contains(Piece, root_interval(flat(7), 7)).

% any dominant seventh moving a tritone to a minor seventh
% A dominant seventh on any degree moves a tritone to a minor seventh.
% In 34% of bop, 0% of baroque, 0% of blues, 18% of bossa, 0% of classical, 0% of folk, 1% of pop, 18% of prebop, 0% of romantic. It returns in 30% of resamples.
% Eternal Triangle, bars 6-7, in Bb major: Ab7 Dm7
weighted_rule(Piece, bop, 1.3, [bop-34, bossa-13, pop-1, prebop-18]) :-
    contains(Piece, (root_interval(sharp(4), 7), category(min7))).

% iiø7 V7
% A half-diminished seventh on the second degree moves to the dominant seventh, in any inversion.
% In 25% of bop, 15% of baroque, 0% of blues, 18% of bossa, 13% of classical, 0% of folk, 3% of pop, 16% of prebop, 22% of romantic. It returns in 100% of resamples.
% Bohemia After Dark, bar 2, in G minor: Am7b5 D7b9
weighted_rule(Piece, bop, 1.15, [baroque-12, bop-25, bossa-13, classical-13, pop-3, prebop-16, romantic-22]) :-
    contains(Piece, (local_degree(2, hdim7), local_degree(5, 7))).

% any minor seventh down a fifth to a dominant seventh
% A minor seventh on any degree falls a fifth to a dominant seventh.
% In 79% of bop, 28% of baroque, 6% of blues, 90% of bossa, 30% of classical, 0% of folk, 38% of pop, 94% of prebop, 27% of romantic. Bar for bar, bop has it 3.0 times as often as the rest. It returns in 50% of resamples.
% Along Came Betty, bar 2, in Ab major: Bm7 E7
weighted_rule(Piece, bop, 1.02, [baroque-22, blues-3, bop-79, bossa-66, classical-30, pop-38, prebop-94, romantic-27]) :-
    contains(Piece, (root_interval(4, min7), category(7))).

% any dominant seventh up a major third
% A dominant seventh on any degree rises a major third.
% In 31% of bop, 1% of baroque, 2% of blues, 10% of bossa, 38% of classical, 1% of folk, 4% of pop, 15% of prebop, 20% of romantic. Bar for bar, bop has it 5.9 times as often as the rest. It returns in 80% of resamples.
% Au Privave, bars 7-8, in F major: F7 Am7
weighted_rule(Piece, bop, 0.98, [baroque-1, blues-1, bop-31, bossa-7, classical-38, folk-1, pop-4, prebop-15, romantic-20]) :-
    contains(Piece, root_interval(3, 7)).

% any dominant seventh down a fifth to a minor seventh
% A dominant seventh on any degree falls a fifth to a minor seventh.
% In 63% of bop, 0% of baroque, 0% of blues, 64% of bossa, 0% of classical, 0% of folk, 22% of pop, 79% of prebop, 1% of romantic. Bar for bar, bop has it 3.7 times as often as the rest. It returns in 70% of resamples.
% Bohemia After Dark, bars 2-3, in G minor: D7b9 Gm7
weighted_rule(Piece, bop, 0.89, [bop-63, bossa-47, pop-22, prebop-79, romantic-1]) :-
    contains(Piece, (root_interval(4, 7), category(min7))).

% any minor seventh up a semitone
% A minor seventh on any degree rises a semitone.
% In 15% of bop, 4% of baroque, 0% of blues, 11% of bossa, 4% of classical, 0% of folk, 13% of pop, 10% of prebop, 6% of romantic. It returns in 40% of resamples.
% African Queen, The, bar 1, in C minor: Cm9 Db9
weighted_rule(Piece, bop, 0.84, [baroque-3, bop-15, bossa-8, classical-4, pop-13, prebop-10, romantic-6]) :-
    contains(Piece, root_interval(flat(2), min7)).

% any dominant seventh down a semitone
% A dominant seventh on any degree falls a semitone.
% In 44% of bop, 3% of baroque, 11% of blues, 42% of bossa, 17% of classical, 0% of folk, 13% of pop, 49% of prebop, 10% of romantic. Bar for bar, bop has it 4.0 times as often as the rest. It returns in 20% of resamples.
% African Queen, The, bars 1-2, in C minor: Db9 Cm9
weighted_rule(Piece, bop, 0.81, [baroque-2, blues-6, bop-44, bossa-31, classical-17, pop-13, prebop-49, romantic-10]) :-
    contains(Piece, root_interval(7, 7)).

% I7 IV7
% A dominant seventh on the tonic moves to a dominant seventh on the fourth degree, in any inversion.
% In 33% of bop, 0% of baroque, 58% of blues, 10% of bossa, 1% of classical, 1% of folk, 4% of pop, 7% of prebop, 4% of romantic. Bar for bar, bop has it 4.2 times as often as the rest. It returns in 80% of resamples.
% Blue Monk, bars 1-2, in Bb major: Bb7 Eb7
weighted_rule(Piece, bop, 0.72, [blues-31, bop-33, bossa-7, classical-1, folk-1, pop-4, prebop-7, romantic-4]) :-
    contains(Piece, (local_degree(1, 7), local_degree(4, 7))).

% any dominant seventh down a fifth to a dominant seventh
% A dominant seventh on any degree falls a fifth to a dominant seventh.
% In 58% of bop, 5% of baroque, 64% of blues, 51% of bossa, 52% of classical, 22% of folk, 13% of pop, 56% of prebop, 39% of romantic. Bar for bar, bop has it 2.7 times as often as the rest. It returns in 30% of resamples.
% Blue Monk, bars 1-2, in Bb major: Bb7 Eb7
weighted_rule(Piece, bop, 0.69, [baroque-4, blues-34, bop-58, bossa-37, classical-52, folk-22, pop-13, prebop-56, romantic-39]) :-
    contains(Piece, (root_interval(4, 7), category(7))).

% any dominant seventh down a fourth to a dominant seventh
% A dominant seventh on any degree falls a fourth to a dominant seventh.
% In 20% of bop, 0% of baroque, 64% of blues, 3% of bossa, 5% of classical, 0% of folk, 4% of pop, 7% of prebop, 2% of romantic. Bar for bar, bop has it 2.6 times as often as the rest. It returns in 30% of resamples.
% Blue Monk, bars 2-4, in Bb major: Eb7 Bb7
weighted_rule(Piece, bop, 0.67, [blues-34, bop-20, bossa-2, classical-5, pop-4, prebop-7, romantic-2]) :-
    contains(Piece, (root_interval(5, 7), category(7))).

% bVIImaj7
% The music has a major seventh on the flat seventh degree, in any inversion.
% In 23% of bossa, 0% of baroque, 0% of blues, 4% of bop, 1% of classical, 0% of folk, 7% of pop, 1% of prebop, 2% of romantic. It returns in 80% of resamples.
% Tens (Calmaria), bar 11, in C major: Bbmaj7
weighted_rule(Piece, bossa, 1.1, [bop-4, bossa-17, classical-1, pop-7, prebop-1, romantic-2]) :-
    contains(Piece, local_degree(flat(7), maj7)).

% i7
% The music has a minor seventh on the tonic, in any inversion.
% In 34% of bossa, 4% of baroque, 0% of blues, 19% of bop, 7% of classical, 0% of folk, 18% of pop, 6% of prebop, 12% of romantic. It returns in 50% of resamples.
% Abre Alas, bars 1-2, in E minor: Em7
weighted_rule(Piece, bossa, 1.03, [baroque-3, bop-19, bossa-25, classical-7, pop-18, prebop-6, romantic-12]) :-
    contains(Piece, local_degree(1, min7)).

% any major seventh
% The music has a major seventh, on any degree.
% In 90% of bossa, 39% of baroque, 0% of blues, 60% of bop, 38% of classical, 0% of folk, 38% of pop, 88% of prebop, 53% of romantic. It returns in 70% of resamples.
% Canto De Ossanha, bar 4, in D minor: Ebmaj7
weighted_rule(Piece, bossa, 0.97, [baroque-31, bop-60, bossa-66, classical-38, pop-38, prebop-88, romantic-53]) :-
    contains(Piece, category(maj7)).

% any minor sixth chord
% The music has a minor sixth chord, on any degree.
% In 40% of bossa, 1% of baroque, 0% of blues, 9% of bop, 1% of classical, 0% of folk, 11% of pop, 26% of prebop, 5% of romantic. It returns in 80% of resamples.
% Zum-Zum, bar 2, in A minor: Am6/9
weighted_rule(Piece, bossa, 0.91, [baroque-1, bop-9, bossa-29, classical-1, pop-11, prebop-26, romantic-5]) :-
    contains(Piece, category(min6)).

% any diminished seventh down a semitone
% A diminished seventh on any degree falls a semitone.
% In 25% of bossa, 0% of baroque, 0% of blues, 1% of bop, 12% of classical, 0% of folk, 1% of pop, 20% of prebop, 7% of romantic. It returns in 20% of resamples.
% Ella Carioca, bars 1-2, in A major: Ebdim7 Dm6
weighted_rule(Piece, bossa, 0.86, [bop-1, bossa-18, classical-12, pop-1, prebop-20, romantic-7]) :-
    contains(Piece, root_interval(7, dim7)).

% any minor seventh down a semitone
% A minor seventh on any degree falls a semitone.
% In 37% of bossa, 0% of baroque, 0% of blues, 14% of bop, 1% of classical, 0% of folk, 5% of pop, 19% of prebop, 0% of romantic. It returns in 90% of resamples.
% Insensatez, bars 1-4, in B minor: Bm9 Bbdim7
weighted_rule(Piece, bossa, 0.85, [bop-14, bossa-27, classical-1, pop-5, prebop-19]) :-
    contains(Piece, root_interval(7, min7)).

% VI7
% The music has a dominant seventh on the sixth degree, in any inversion.
% In 63% of bossa, 6% of baroque, 0% of blues, 56% of bop, 59% of classical, 8% of folk, 12% of pop, 81% of prebop, 32% of romantic. Bar for bar, bossa has it 2.4 times as often as the rest. It returns in 50% of resamples.
% Muito Obrigado, bar 1, in D major: B7
weighted_rule(Piece, bossa, 0.77, [baroque-5, bop-56, bossa-46, classical-59, folk-8, pop-12, prebop-81, romantic-32]) :-
    contains(Piece, local_degree(6, 7)).

% II7
% The music has a dominant seventh on the second degree, in any inversion.
% In 70% of bossa, 41% of baroque, 4% of blues, 58% of bop, 85% of classical, 29% of folk, 20% of pop, 75% of prebop, 70% of romantic. Bar for bar, bossa has it 1.7 times as often as the rest. It returns in 0% of resamples.
% As Rosas Nao Falam, bar 3, in C major: D7
weighted_rule(Piece, bossa, 0.58, [baroque-33, blues-2, bop-58, bossa-51, classical-85, folk-29, pop-20, prebop-75, romantic-70]) :-
    contains(Piece, local_degree(2, 7)).

% iii7
% The music has a minor seventh on the third degree, in any inversion.
% In 56% of bossa, 15% of baroque, 0% of blues, 40% of bop, 2% of classical, 0% of folk, 24% of pop, 55% of prebop, 9% of romantic. It returns in 20% of resamples.
% Ventos Do Norte, bar 2, in C major: Em7
weighted_rule(Piece, bossa, 0.56, [baroque-12, bop-40, bossa-41, classical-2, pop-24, prebop-55, romantic-9]) :-
    contains(Piece, local_degree(3, min7)).

% ii6
% The music has the supertonic triad in first inversion.
% In 96% of classical, 48% of baroque, 0% of blues, 0% of bop, 1% of bossa, 3% of folk, 2% of pop, 1% of prebop, 32% of romantic. It returns in 100% of resamples.
% Symphony 104 Movement 1, bar 22, in D major: Em/G
weighted_rule(Piece, classical, 1.49, [baroque-38, bossa-1, classical-96, folk-3, pop-2, prebop-1, romantic-32]) :-
    contains(Piece, inverted(2, min, 1)).

% vii°
% The music has a diminished triad on the seventh degree, in any inversion.
% In 89% of classical, 74% of baroque, 0% of blues, 0% of bop, 1% of bossa, 0% of folk, 1% of pop, 0% of prebop, 32% of romantic. It returns in 60% of resamples.
% Op. 74 no. 1, movement 1, bar 4, in C major: Bdim
weighted_rule(Piece, classical, 1.25, [baroque-59, bossa-1, classical-89, pop-1, romantic-32]) :-
    contains(Piece, local_degree(7, dim)).

% #iv° V, sevenths or not
% A diminished chord on the raised fourth degree moves to the dominant, with or without sevenths, in any inversion.
% In 83% of classical, 18% of baroque, 0% of blues, 0% of bop, 3% of bossa, 0% of folk, 0% of pop, 1% of prebop, 27% of romantic. It returns in 70% of resamples.
% K280-3, bars 7-8, in F major: Bdim C
weighted_rule(Piece, classical, 1.09, [baroque-14, bossa-2, classical-83, prebop-1, romantic-27]) :-
    contains(Piece, (local_triad(sharp(4), dim), local_triad(5, maj))).

% any minor triad down a fourth to a dominant seventh
% A minor triad on any degree falls a fourth to a dominant seventh.
% In 73% of classical, 11% of baroque, 4% of blues, 4% of bop, 1% of bossa, 7% of folk, 8% of pop, 2% of prebop, 51% of romantic. It returns in 50% of resamples.
% Piano Sonata 32, Op.111, Movement 1, bars 29-30, in C minor: Cm G7
weighted_rule(Piece, classical, 1.08, [baroque-9, blues-2, bop-4, bossa-1, classical-73, folk-7, pop-8, prebop-2, romantic-51]) :-
    contains(Piece, (root_interval(5, min), category(7))).

% I V7 I V7
% The tonic triad moves to the dominant seventh, to the tonic triad, and then to the dominant seventh, in any inversion.
% In 79% of classical, 3% of baroque, 2% of blues, 0% of bop, 0% of bossa, 28% of folk, 5% of pop, 1% of prebop, 28% of romantic. It returns in 50% of resamples.
% Op049 No2 2, bars 0-3, in G major: G D7 G D7
weighted_rule(Piece, classical, 1.05, [baroque-2, blues-1, classical-79, folk-28, pop-5, prebop-1, romantic-28]) :-
    contains(Piece, (local_degree(1, maj), local_degree(5, 7), local_degree(1, maj), local_degree(5, 7))).

% #iv°
% The music has a diminished triad on the raised fourth degree, in any inversion.
% In 65% of classical, 10% of baroque, 2% of blues, 1% of bop, 1% of bossa, 1% of folk, 1% of pop, 0% of prebop, 13% of romantic. It returns in 20% of resamples.
% K280-3, bar 7, in F major: Bdim
weighted_rule(Piece, classical, 0.98, [baroque-8, blues-1, bop-1, bossa-1, classical-65, folk-1, pop-1, romantic-13]) :-
    contains(Piece, local_degree(sharp(4), dim)).

% V6
% The music has the dominant triad in first inversion.
% In 92% of classical, 83% of baroque, 0% of blues, 0% of bop, 1% of bossa, 4% of folk, 8% of pop, 0% of prebop, 34% of romantic. It returns in 80% of resamples.
% Op053 2, bar 4, in A minor: E/G#
weighted_rule(Piece, classical, 0.93, [baroque-66, bossa-1, classical-92, folk-4, pop-8, romantic-34]) :-
    contains(Piece, inverted(5, maj, 1)).

% any diminished seventh
% The music has a diminished seventh, on any degree.
% In 92% of classical, 43% of baroque, 2% of blues, 17% of bop, 33% of bossa, 0% of folk, 2% of pop, 42% of prebop, 72% of romantic. It returns in 40% of resamples.
% Piano Sonata 28, Op.101, Movement 1, bar 6, in A major: E#dim7
weighted_rule(Piece, classical, 0.91, [baroque-34, blues-1, bop-17, bossa-24, classical-92, pop-2, prebop-42, romantic-72]) :-
    contains(Piece, category(dim7)).

% the cadential six-four
% The tonic in second inversion moves to the dominant, or to vii° of either.
% In 98% of classical, 40% of baroque, 0% of blues, 2% of bop, 0% of bossa, 5% of folk, 5% of pop, 4% of prebop, 60% of romantic. It returns in 90% of resamples.
% Op. 74 no. 1, movement 2, bars 12-13, in G major: G/D D7
weighted_rule(Piece, classical, 0.91, [baroque-32, bop-2, classical-98, folk-5, pop-5, prebop-4, romantic-60]) :-
    contains(Piece, cadential_six_four).

% I64 V7
% The tonic triad in second inversion moves to the dominant seventh in root position.
% In 82% of classical, 1% of baroque, 0% of blues, 0% of bop, 0% of bossa, 4% of folk, 3% of pop, 0% of prebop, 29% of romantic. It returns in 60% of resamples.
% Op. 74 no. 1, movement 2, bars 12-13, in G major: G/D D7
weighted_rule(Piece, classical, 0.86, [baroque-1, classical-82, folk-4, pop-3, romantic-29]) :-
    contains(Piece, (inverted(1, maj, 2), uninverted(5, 7))).

% vii° I, sevenths or not
% A diminished chord on the seventh degree moves to the tonic, with or without sevenths, in any inversion.
% In 79% of classical, 44% of baroque, 0% of blues, 0% of bop, 0% of bossa, 0% of folk, 0% of pop, 0% of prebop, 28% of romantic. It returns in 40% of resamples.
% Op. 74 no. 1, movement 1, bar 4, in C major: Bdim C
weighted_rule(Piece, classical, 0.76, [baroque-35, classical-79, romantic-28]) :-
    contains(Piece, (local_triad(7, dim), local_triad(1, maj))).

% V V7 I
% The dominant triad moves to the dominant seventh, and then to the tonic triad, in any inversion.
% In 77% of classical, 46% of baroque, 0% of blues, 0% of bop, 0% of bossa, 11% of folk, 4% of pop, 0% of prebop, 17% of romantic. It returns in 40% of resamples.
% Zwolf Variationen in Es, uber die Romanze 'Je suis Lindor' aus der Komodie 'Le Barbier de Seville', K354, bars 8-10, in Eb major: Bb Bb7 Eb
weighted_rule(Piece, classical, 0.76, [baroque-37, classical-77, folk-11, pop-4, romantic-17]) :-
    contains(Piece, (local_degree(5, maj), local_degree(5, 7), local_degree(1, maj))).

% V65
% The music has the dominant seventh in first inversion.
% In 92% of classical, 55% of baroque, 0% of blues, 0% of bop, 4% of bossa, 4% of folk, 8% of pop, 1% of prebop, 48% of romantic. It returns in 20% of resamples.
% Op027 No1 3, bar 5, in Ab major: Eb7/G
weighted_rule(Piece, classical, 0.7, [baroque-44, bossa-3, classical-92, folk-4, pop-8, prebop-1, romantic-48]) :-
    contains(Piece, inverted(5, 7, 1)).

% I ii, sevenths or not
% The tonic moves to the supertonic, with or without sevenths, in any inversion.
% In 85% of classical, 65% of baroque, 0% of blues, 27% of bop, 26% of bossa, 47% of folk, 23% of pop, 47% of prebop, 38% of romantic. It returns in 0% of resamples.
% Piano Sonata 3, Op.2 No.3, Movement 1, bar 7, in C major: C Dm7
weighted_rule(Piece, classical, 0.61, [baroque-52, bop-27, bossa-19, classical-85, folk-47, pop-23, prebop-47, romantic-38]) :-
    contains(Piece, (local_triad(1, maj), local_triad(2, min))).

% any major triad down a fifth
% A major triad on any degree falls a fifth.
% In 98% of classical, 100% of baroque, 25% of blues, 1% of bop, 7% of bossa, 83% of folk, 57% of pop, 0% of prebop, 92% of romantic. Bar for bar, classical has it 1.8 times as often as the rest. It returns in 20% of resamples.
% String Quartet in C Major - No.4: Fuga a quattro soggeti: Allegro, bars 1-2, in C major: G C
weighted_rule(Piece, classical, 0.56, [baroque-80, blues-13, bop-1, bossa-5, classical-98, folk-83, pop-57, romantic-92]) :-
    contains(Piece, root_interval(4, maj)).

% I V, sevenths or not
% The tonic moves to the dominant, with or without sevenths, in any inversion.
% In 98% of classical, 71% of baroque, 83% of blues, 17% of bop, 18% of bossa, 78% of folk, 33% of pop, 29% of prebop, 84% of romantic. It returns in 10% of resamples.
% Op027 No1 3, bar 1, in Ab major: Ab Eb7
weighted_rule(Piece, classical, 0.56, [baroque-57, blues-44, bop-17, bossa-13, classical-98, folk-78, pop-33, prebop-29, romantic-84]) :-
    contains(Piece, (local_triad(1, maj), local_triad(5, maj))).

% any minor triad down a fifth
% A minor triad on any degree falls a fifth.
% In 81% of folk, 88% of baroque, 4% of blues, 0% of bop, 7% of bossa, 93% of classical, 31% of pop, 2% of prebop, 69% of romantic. Bar for bar, folk has it 4.3 times as often as the rest. It returns in 80% of resamples.
% Morecambe Bay, bar 4, in D major: Em A7
weighted_rule(Piece, folk, 1.12, [baroque-70, blues-2, bossa-5, classical-93, folk-81, pop-31, prebop-2, romantic-69]) :-
    contains(Piece, root_interval(4, min)).

% any major triad up a tone to a minor triad
% A major triad on any degree rises a tone to a minor triad.
% In 61% of folk, 65% of baroque, 0% of blues, 0% of bop, 0% of bossa, 85% of classical, 27% of pop, 1% of prebop, 23% of romantic. Bar for bar, folk has it 5.7 times as often as the rest. It returns in 60% of resamples.
% Sheards of Foula, bars 2-4, in G major: D Em
weighted_rule(Piece, folk, 0.98, [baroque-52, classical-85, folk-61, pop-27, prebop-1, romantic-23]) :-
    contains(Piece, (root_interval(2, maj), category(min))).

% V I IV, sevenths or not
% The dominant moves to the tonic, and then to the subdominant, with or without sevenths, in any inversion.
% In 70% of folk, 56% of baroque, 34% of blues, 13% of bop, 19% of bossa, 81% of classical, 18% of pop, 30% of prebop, 41% of romantic. Bar for bar, folk has it 4.5 times as often as the rest. It returns in 30% of resamples.
% A and D, bars 4-7, in A major: E7 A D
weighted_rule(Piece, folk, 0.85, [baroque-45, blues-18, bop-13, bossa-14, classical-81, folk-70, pop-18, prebop-30, romantic-41]) :-
    contains(Piece, (local_triad(5, maj), local_triad(1, maj), local_triad(4, maj))).

% ii V7 I
% The supertonic triad moves to the dominant seventh, and then to the tonic triad, in any inversion.
% In 55% of folk, 24% of baroque, 0% of blues, 0% of bop, 0% of bossa, 62% of classical, 6% of pop, 0% of prebop, 14% of romantic. Bar for bar, folk has it 14.1 times as often as the rest. It returns in 60% of resamples.
% A La 'Page', bars 2-5, in G major: Am D7 G
weighted_rule(Piece, folk, 0.83, [baroque-19, classical-62, folk-55, pop-6, romantic-14]) :-
    contains(Piece, (local_degree(2, min), local_degree(5, 7), local_degree(1, maj))).

% I V7 I
% The tonic triad moves to the dominant seventh, and then to the tonic triad, in any inversion.
% In 65% of folk, 19% of baroque, 11% of blues, 1% of bop, 0% of bossa, 94% of classical, 11% of pop, 1% of prebop, 54% of romantic. Bar for bar, folk has it 4.8 times as often as the rest. It returns in 60% of resamples.
% Go to the Devil and Shake Yourself, bars 6-8, in D major: D A7 D
weighted_rule(Piece, folk, 0.75, [baroque-15, blues-6, bop-1, classical-94, folk-65, pop-11, prebop-1, romantic-54]) :-
    contains(Piece, (local_degree(1, maj), local_degree(5, 7), local_degree(1, maj))).

% any major triad down a fourth to a major triad
% A major triad on any degree falls a fourth to a major triad.
% In 80% of folk, 79% of baroque, 8% of blues, 1% of bop, 1% of bossa, 96% of classical, 60% of pop, 0% of prebop, 71% of romantic. Bar for bar, folk has it 3.1 times as often as the rest. It returns in 80% of resamples.
% Drummond Castle, bars 3-4, in A minor: C G
weighted_rule(Piece, folk, 0.71, [baroque-63, blues-4, bop-1, bossa-1, classical-96, folk-80, pop-60, romantic-71]) :-
    contains(Piece, (root_interval(5, maj), category(maj))).

% V I V I, sevenths or not
% The dominant moves to the tonic, to the dominant, and then to the tonic, with or without sevenths, in any inversion.
% In 64% of folk, 35% of baroque, 8% of blues, 8% of bop, 12% of bossa, 92% of classical, 9% of pop, 14% of prebop, 46% of romantic. Bar for bar, folk has it 4.4 times as often as the rest. It returns in 60% of resamples.
% Thames Hornpipe, bars 1-3, in G major: D7 G D7 G
weighted_rule(Piece, folk, 0.7, [baroque-28, blues-4, bop-8, bossa-9, classical-92, folk-64, pop-9, prebop-14, romantic-46]) :-
    contains(Piece, (local_triad(5, maj), local_triad(1, maj), local_triad(5, maj), local_triad(1, maj))).

% I IV
% The tonic triad moves to the subdominant triad, in any inversion.
% In 71% of folk, 63% of baroque, 4% of blues, 0% of bop, 1% of bossa, 90% of classical, 28% of pop, 0% of prebop, 49% of romantic. Bar for bar, folk has it 5.2 times as often as the rest. It returns in 70% of resamples.
% A and D, bars 5-7, in A major: A D
weighted_rule(Piece, folk, 0.65, [baroque-50, blues-2, bossa-1, classical-90, folk-71, pop-28, romantic-49]) :-
    contains(Piece, (local_degree(1, maj), local_degree(4, maj))).

% bVII
% The music has a major triad on the flat seventh degree, in any inversion.
% In 42% of pop, 25% of baroque, 0% of blues, 0% of bop, 4% of bossa, 30% of classical, 14% of folk, 0% of prebop, 22% of romantic. It returns in 100% of resamples.
% Cocaine, bar 2, in E major: D
weighted_rule(Piece, pop, 1.12, [baroque-20, bossa-3, classical-30, folk-14, pop-42, romantic-22]) :-
    contains(Piece, local_degree(flat(7), maj)).

% vi IV, sevenths or not
% The submediant moves to the subdominant, with or without sevenths, in any inversion.
% In 22% of pop, 28% of baroque, 0% of blues, 1% of bop, 4% of bossa, 32% of classical, 1% of folk, 3% of prebop, 16% of romantic. Bar for bar, pop has it 7.1 times as often as the rest. It returns in 100% of resamples.
% No Woman, No Cry, bar 2, in C major: Am F
weighted_rule(Piece, pop, 0.9, [baroque-22, bop-1, bossa-3, classical-32, folk-1, pop-22, prebop-3, romantic-16]) :-
    contains(Piece, (local_triad(6, min), local_triad(4, maj))).

% any minor seventh up a minor third
% A minor seventh on any degree rises a minor third.
% In 22% of pop, 0% of baroque, 0% of blues, 6% of bop, 22% of bossa, 2% of classical, 0% of folk, 15% of prebop, 13% of romantic. It returns in 60% of resamples.
% How Deep Is Your Love?, bars 21-22, in Eb major: Gm7 Bb7sus4
weighted_rule(Piece, pop, 0.78, [bop-6, bossa-16, classical-2, pop-22, prebop-15, romantic-13]) :-
    contains(Piece, root_interval(flat(3), min7)).

% any major triad up a major third
% A major triad on any degree rises a major third.
% In 40% of pop, 34% of baroque, 0% of blues, 1% of bop, 4% of bossa, 71% of classical, 14% of folk, 2% of prebop, 55% of romantic. Bar for bar, pop has it 2.5 times as often as the rest. It returns in 60% of resamples.
% Africa, bars 1-2, in A major: A C#m
weighted_rule(Piece, pop, 0.76, [baroque-27, bop-1, bossa-3, classical-71, folk-14, pop-40, prebop-2, romantic-55]) :-
    contains(Piece, root_interval(3, maj)).

% any minor seventh down a major third
% A minor seventh on any degree falls a major third.
% In 25% of pop, 9% of baroque, 0% of blues, 4% of bop, 29% of bossa, 2% of classical, 0% of folk, 11% of prebop, 6% of romantic. Bar for bar, pop has it 4.8 times as often as the rest. It returns in 20% of resamples.
% Eternal Flame, bars 3-4, in G major: Em7 C
weighted_rule(Piece, pop, 0.75, [baroque-7, bop-4, bossa-21, classical-2, pop-25, prebop-11, romantic-6]) :-
    contains(Piece, root_interval(flat(6), min7)).

% V IV, sevenths or not
% The dominant moves to the subdominant, with or without sevenths, in any inversion.
% In 29% of pop, 29% of baroque, 68% of blues, 2% of bop, 3% of bossa, 42% of classical, 15% of folk, 2% of prebop, 27% of romantic. Bar for bar, pop has it 1.6 times as often as the rest. It returns in 40% of resamples.
% To Love Somebody, bars 11-12, in A major: E D7
weighted_rule(Piece, pop, 0.72, [baroque-23, blues-36, bop-2, bossa-2, classical-42, folk-15, pop-29, prebop-2, romantic-27]) :-
    contains(Piece, (local_triad(5, maj), local_triad(4, maj))).

% Iadd6
% The music has a major sixth chord on the tonic, in any inversion.
% In 84% of prebop, 0% of baroque, 2% of blues, 35% of bop, 29% of bossa, 5% of classical, 0% of folk, 9% of pop, 20% of romantic. It returns in 100% of resamples.
% Ain't Misbehavin', bar 1, in C major: C6
weighted_rule(Piece, prebop, 1.44, [blues-1, bop-35, bossa-21, classical-5, pop-9, prebop-84, romantic-20]) :-
    contains(Piece, local_degree(1, maj6)).

% any half-diminished seventh down a fifth to a dominant seventh
% A half-diminished seventh on any degree falls a fifth to a dominant seventh.
% In 56% of prebop, 18% of baroque, 0% of blues, 36% of bop, 38% of bossa, 18% of classical, 0% of folk, 6% of pop, 34% of romantic. It returns in 90% of resamples.
% What Is This Thing Called Love, bars 1-2, in F minor: Gm7b5 C7b9
weighted_rule(Piece, prebop, 1.09, [baroque-14, bop-36, bossa-28, classical-18, pop-6, prebop-56, romantic-34]) :-
    contains(Piece, (root_interval(4, hdim7), category(7))).

% any dominant seventh down a fourth to a minor seventh
% A dominant seventh on any degree falls a fourth to a minor seventh.
% In 31% of prebop, 0% of baroque, 0% of blues, 11% of bop, 18% of bossa, 3% of classical, 0% of folk, 7% of pop, 9% of romantic. It returns in 70% of resamples.
% Tea For Two, bars 1-2, in Ab major: Eb7 Bbm7
weighted_rule(Piece, prebop, 1.09, [bop-11, bossa-13, classical-3, pop-7, prebop-31, romantic-9]) :-
    contains(Piece, (root_interval(5, 7), category(min7))).

% bVI7
% The music has a dominant seventh on the flat sixth degree, in any inversion.
% In 29% of prebop, 1% of baroque, 4% of blues, 31% of bop, 15% of bossa, 3% of classical, 0% of folk, 6% of pop, 7% of romantic. Bar for bar, prebop has it 4.2 times as often as the rest. It returns in 50% of resamples.
% Beautiful Love, bar 11, in D minor: Bb7
weighted_rule(Piece, prebop, 0.92, [baroque-1, blues-2, bop-31, bossa-11, classical-3, pop-6, prebop-29, romantic-7]) :-
    contains(Piece, local_degree(flat(6), 7)).

% a secondary dominant
% A dominant seventh falls a fifth to another chord than the tonic.
% In 96% of prebop, 63% of baroque, 64% of blues, 88% of bop, 85% of bossa, 95% of classical, 45% of folk, 45% of pop, 84% of romantic. It returns in 70% of resamples.
% Ain't Misbehavin', bars 1-2, in C major: A7 Dm7
weighted_rule(Piece, prebop, 0.91, [baroque-50, blues-34, bop-88, bossa-62, classical-95, folk-45, pop-45, prebop-96, romantic-84]) :-
    contains(Piece, secondary_dominant).

% #i°, sevenths or not
% The music has a diminished chord on the raised first degree, with or without sevenths, in any inversion.
% In 22% of prebop, 5% of baroque, 4% of blues, 2% of bop, 11% of bossa, 59% of classical, 0% of folk, 1% of pop, 27% of romantic. Bar for bar, prebop has it 3.2 times as often as the rest. It returns in 30% of resamples.
% Lazy River, bar 2, in F major: F#dim
weighted_rule(Piece, prebop, 0.89, [baroque-4, blues-2, bop-2, bossa-8, classical-59, pop-1, prebop-22, romantic-27]) :-
    contains(Piece, local_triad(sharp(1), dim)).

% #ii°, sevenths or not
% The music has a diminished chord on the raised second degree, with or without sevenths, in any inversion.
% In 24% of prebop, 0% of baroque, 0% of blues, 6% of bop, 22% of bossa, 17% of classical, 0% of folk, 0% of pop, 15% of romantic. It returns in 40% of resamples.
% I've Got A Crush On You, bar 1, in Bb major: Dbdim7
weighted_rule(Piece, prebop, 0.88, [bop-6, bossa-16, classical-17, prebop-24, romantic-15]) :-
    contains(Piece, local_triad(sharp(2), dim)).

% VI7 II7
% A dominant seventh on the sixth degree moves to a dominant seventh on the second degree, in any inversion.
% In 30% of prebop, 0% of baroque, 0% of blues, 19% of bop, 23% of bossa, 5% of classical, 0% of folk, 1% of pop, 7% of romantic. It returns in 10% of resamples.
% There'll Be Some Changes Made, bars 1-4, in Bb major: G7 C7
weighted_rule(Piece, prebop, 0.85, [bop-19, bossa-17, classical-5, pop-1, prebop-30, romantic-7]) :-
    contains(Piece, (local_degree(6, 7), local_degree(2, 7))).

% ii V, sevenths or not
% The supertonic moves to the dominant, with or without sevenths, in any inversion.
% In 90% of prebop, 75% of baroque, 4% of blues, 68% of bop, 68% of bossa, 83% of classical, 66% of folk, 32% of pop, 49% of romantic. It returns in 90% of resamples.
% Beyond The Blue Horizon, bars 15-16, in Bb major: Cm7 F7#5
weighted_rule(Piece, prebop, 0.82, [baroque-60, blues-2, bop-68, bossa-50, classical-83, folk-66, pop-32, prebop-90, romantic-49]) :-
    contains(Piece, (local_triad(2, min), local_triad(5, maj))).

% II7 ii7
% A dominant seventh on the second degree moves to a minor seventh on the second degree, in any inversion.
% In 47% of prebop, 0% of baroque, 0% of blues, 12% of bop, 27% of bossa, 0% of classical, 0% of folk, 0% of pop, 2% of romantic. It returns in 30% of resamples.
% As Long As I Live, bars 5-6, in F major: G7 Gm7
weighted_rule(Piece, prebop, 0.67, [bop-12, bossa-20, prebop-47, romantic-2]) :-
    contains(Piece, (local_degree(2, 7), local_degree(2, min7))).

% V7 Imaj7
% The dominant seventh moves to a major seventh on the tonic, in any inversion.
% In 73% of prebop, 6% of baroque, 0% of blues, 45% of bop, 64% of bossa, 7% of classical, 0% of folk, 6% of pop, 9% of romantic. It returns in 40% of resamples.
% As Long As I Live, bars 6-7, in F major: C7 Fmaj7
weighted_rule(Piece, prebop, 0.62, [baroque-5, bop-45, bossa-47, classical-7, pop-6, prebop-73, romantic-9]) :-
    contains(Piece, (local_degree(5, 7), local_degree(1, maj7))).

% vi7
% The music has a minor seventh on the sixth degree, in any inversion.
% In 64% of prebop, 23% of baroque, 4% of blues, 29% of bop, 51% of bossa, 22% of classical, 0% of folk, 32% of pop, 26% of romantic. It returns in 60% of resamples.
% Touch Of Your Lips, The, bar 1, in C major: Am7
weighted_rule(Piece, prebop, 0.6, [baroque-18, blues-2, bop-29, bossa-37, classical-22, pop-32, prebop-64, romantic-26]) :-
    contains(Piece, local_degree(6, min7)).

% any major triad in second inversion
% The bass of a major triad is its fifth.
% In 81% of romantic, 31% of baroque, 6% of blues, 3% of bop, 3% of bossa, 96% of classical, 6% of folk, 22% of pop, 1% of prebop. Bar for bar, romantic has it 3.2 times as often as the rest. It returns in 90% of resamples.
% BI93-2op67-3, bar 6, in C major: C/G
weighted_rule(Piece, romantic, 1.34, [baroque-25, blues-3, bop-3, bossa-2, classical-96, folk-6, pop-22, prebop-1, romantic-81]) :-
    contains(Piece, inverted(maj, 2)).

% any dominant seventh in second inversion
% The bass of a dominant seventh is its fifth.
% In 69% of romantic, 14% of baroque, 0% of blues, 3% of bop, 11% of bossa, 92% of classical, 7% of folk, 7% of pop, 4% of prebop. Bar for bar, romantic has it 4.2 times as often as the rest. It returns in 80% of resamples.
% op54n02, bar 25, in C major: D7/A
weighted_rule(Piece, romantic, 1.16, [baroque-11, bop-3, bossa-8, classical-92, folk-7, pop-7, prebop-4, romantic-69]) :-
    contains(Piece, inverted(7, 2)).

% any half-diminished seventh in second inversion
% The bass of a half-diminished seventh is its fifth.
% In 38% of romantic, 9% of baroque, 0% of blues, 1% of bop, 0% of bossa, 18% of classical, 0% of folk, 1% of pop, 0% of prebop. It returns in 70% of resamples.
% op38n07, bar 19, in E minor: F#m7b5/C
weighted_rule(Piece, romantic, 1.05, [baroque-7, bop-1, classical-18, pop-1, romantic-38]) :-
    contains(Piece, inverted(hdim7, 2)).

% any diminished seventh in third inversion
% The bass of a diminished seventh is its seventh.
% In 34% of romantic, 0% of baroque, 0% of blues, 0% of bop, 0% of bossa, 31% of classical, 0% of folk, 0% of pop, 0% of prebop. It returns in 50% of resamples.
% op43n02, bar 9, in B minor: E#dim7/D
weighted_rule(Piece, romantic, 1.03, [classical-31, romantic-34]) :-
    contains(Piece, inverted(dim7, 3)).

% vii°7
% The music has a diminished seventh on the seventh degree, in any inversion.
% In 49% of romantic, 24% of baroque, 0% of blues, 0% of bop, 1% of bossa, 71% of classical, 0% of folk, 1% of pop, 0% of prebop. Bar for bar, romantic has it 5.3 times as often as the rest. It returns in 30% of resamples.
% BI61-4op07-4, bar 2, in Ab major: Gdim7
weighted_rule(Piece, romantic, 0.99, [baroque-19, bossa-1, classical-71, pop-1, romantic-49]) :-
    contains(Piece, local_degree(7, dim7)).

% any minor triad up a tone
% A minor triad on any degree rises a tone.
% In 72% of romantic, 76% of baroque, 0% of blues, 1% of bop, 10% of bossa, 78% of classical, 2% of folk, 6% of pop, 6% of prebop. Bar for bar, romantic has it 3.9 times as often as the rest. It returns in 100% of resamples.
% Prelude Op. 28 No. 20 in c minor, bars 3-4, in C minor: Cm D7
weighted_rule(Piece, romantic, 0.97, [baroque-61, bop-1, bossa-7, classical-78, folk-2, pop-6, prebop-6, romantic-72]) :-
    contains(Piece, root_interval(2, min)).

% any half-diminished seventh
% The music has a half-diminished seventh, on any degree.
% In 80% of romantic, 69% of baroque, 2% of blues, 38% of bop, 47% of bossa, 50% of classical, 0% of folk, 7% of pop, 57% of prebop. It returns in 70% of resamples.
% Étude Op. 10 No. 1 in C major, bar 4, in C major: F#m7b5
weighted_rule(Piece, romantic, 0.9, [baroque-55, blues-1, bop-38, bossa-34, classical-50, pop-7, prebop-57, romantic-80]) :-
    contains(Piece, category(hdim7)).

% any minor triad in second inversion
% The bass of a minor triad is its fifth.
% In 64% of romantic, 39% of baroque, 2% of blues, 0% of bop, 5% of bossa, 72% of classical, 0% of folk, 4% of pop, 1% of prebop. Bar for bar, romantic has it 6.1 times as often as the rest. It returns in 70% of resamples.
% BI61-4op07-4, bar 1, in Ab major: Dbm/Ab
weighted_rule(Piece, romantic, 0.89, [baroque-31, blues-1, bossa-4, classical-72, pop-4, prebop-1, romantic-64]) :-
    contains(Piece, inverted(min, 2)).

% V ii, sevenths or not
% The dominant moves to the supertonic, with or without sevenths, in any inversion.
% In 27% of romantic, 5% of baroque, 0% of blues, 5% of bop, 14% of bossa, 23% of classical, 4% of folk, 10% of pop, 24% of prebop. It returns in 40% of resamples.
% BI89-2op24-2, bar 13, in C major: G Dm
weighted_rule(Piece, romantic, 0.82, [baroque-4, bop-5, bossa-10, classical-23, folk-4, pop-10, prebop-24, romantic-27]) :-
    contains(Piece, (local_triad(5, maj), local_triad(2, min))).

% any minor triad down a fourth
% A minor triad on any degree falls a fourth.
% In 82% of romantic, 78% of baroque, 6% of blues, 4% of bop, 7% of bossa, 87% of classical, 17% of folk, 24% of pop, 2% of prebop. Bar for bar, romantic has it 3.0 times as often as the rest. It returns in 50% of resamples.
% op08n05, bar 1, in F# minor: F#m C#
weighted_rule(Piece, romantic, 0.78, [baroque-62, blues-3, bop-4, bossa-5, classical-87, folk-17, pop-24, prebop-2, romantic-82]) :-
    contains(Piece, root_interval(5, min)).

% any dominant seventh down a fifth to a major triad
% A dominant seventh on any degree falls a fifth to a major triad.
% In 90% of romantic, 90% of baroque, 19% of blues, 5% of bop, 18% of bossa, 100% of classical, 84% of folk, 38% of pop, 6% of prebop. Bar for bar, romantic has it 1.4 times as often as the rest. It returns in 30% of resamples.
% 6 Lieder, Op.1, bars 3-4, in G major: D7 G
weighted_rule(Piece, romantic, 0.67, [baroque-72, blues-10, bop-5, bossa-13, classical-100, folk-84, pop-38, prebop-6, romantic-90]) :-
    contains(Piece, (root_interval(4, 7), category(maj))).

% weighted_note(Pattern, Stability, Lift, Title, Where, Key, Chords): the comments above, as data.
weighted_note((local_degree(5, maj), local_degree(1, min)), 1.0, 10.28, op01n04c, 'bars 1-2', 'A minor', ['E', 'Am']).
weighted_note(local_degree(5, sus4), 0.9, 10.83, op03n05a, 'bar 8', 'D minor', ['Asus4']).
weighted_note((local_degree(5, maj), local_degree(5, 7)), 1.0, 5.43, 'Als der gütige Gott', 'bar 1', 'G major', ['D', 'D7']).
weighted_note((local_degree(5, maj), local_degree(1, maj)), 0.7, 3.99, op04n04d, 'bar 2', 'D major', ['A', 'D']).
weighted_note(inverted(min, 1), 0.8, 4.66, 'Nun sich der Tag geendet hat', 'bar 1', 'A minor', ['Am/C']).
weighted_note(local_triad(7, dim), 0.4, 3.69, 'Ach lieben Christen, seid getrost', 'bar 3', 'G minor', ['F#dim']).
weighted_note((local_degree(2, min7), local_degree(5, maj)), 0.8, 18.94, 'Jesu, du mein liebstes Leben', 'bar 7', 'Bb major', ['Cm7', 'F']).
weighted_note(root_interval(flat(2), dim), 0.4, 5.75, 'Jesu, du mein liebstes Leben', 'bar 3', 'G minor', ['F#dim', 'Gm']).
weighted_note((uninverted(1, maj), inverted(1, maj, 1)), 0.3, 7.6, 'Liebster Jesu, wir sind hier', 'bar 2', 'G major', ['G', 'G/B']).
weighted_note(inverted(maj, 1), 0.8, 4.08, op01n01c, 'bar 2', 'F major', ['F/A']).
weighted_note((root_interval(6, min), category(dim)), 0.4, 12.37, 'Gottlob, es geht nunmehr zu Ende', 'bar 14', 'Bb major', ['Cm', 'Adim']).
weighted_note(inverted(min7, 1), 0.3, 11.34, op01n01a, 'bar 5', 'C major', ['Dm7/F']).
weighted_note(root_interval(2, maj), 0.4, 2.11, op03n10c, 'bar 5', 'A minor', ['Dadd9', 'E7']).
weighted_note(local_degree(1, 7), 0.8, 4.19, 'Crossroads (a.k.a. Cross Road Blues)', 'bar 1', 'A major', ['A7']).
weighted_note((local_degree(5, 7), local_degree(4, 7)), 0.9, 212.1, 'Everyday (I Have The Blues)', 'bars 9-10', 'Bb major', ['F7', 'Eb7']).
weighted_note((local_degree(4, 7), local_degree(1, maj)), 1.0, 66.49, 'Blow, Wind, Blow', 'bars 2-4', 'G major', ['C7', 'G']).
weighted_note(root_interval(5, 7), 0.7, 9.86, 'Blow, Wind, Blow', 'bars 2-4', 'G major', ['C7', 'G']).
weighted_note(root_interval(flat(7), 7), 0.6, 11.87, 'Everyday (I Have The Blues)', 'bars 9-10', 'Bb major', ['F7', 'Eb7']).
weighted_note((root_interval(sharp(4), 7), category(min7)), 0.3, 9.8, 'Eternal Triangle', 'bars 6-7', 'Bb major', ['Ab7', 'Dm7']).
weighted_note((local_degree(2, hdim7), local_degree(5, 7)), 1.0, 4.65, 'Bohemia After Dark', 'bar 2', 'G minor', ['Am7b5', 'D7b9']).
weighted_note((root_interval(4, min7), category(7)), 0.5, 2.99, 'Along Came Betty', 'bar 2', 'Ab major', ['Bm7', 'E7']).
weighted_note(root_interval(3, 7), 0.8, 5.93, 'Au Privave', 'bars 7-8', 'F major', ['F7', 'Am7']).
weighted_note((root_interval(4, 7), category(min7)), 0.7, 3.73, 'Bohemia After Dark', 'bars 2-3', 'G minor', ['D7b9', 'Gm7']).
weighted_note(root_interval(flat(2), min7), 0.4, 5.31, 'African Queen, The', 'bar 1', 'C minor', ['Cm9', 'Db9']).
weighted_note(root_interval(7, 7), 0.2, 4.02, 'African Queen, The', 'bars 1-2', 'C minor', ['Db9', 'Cm9']).
weighted_note((local_degree(1, 7), local_degree(4, 7)), 0.8, 4.16, 'Blue Monk', 'bars 1-2', 'Bb major', ['Bb7', 'Eb7']).
weighted_note((root_interval(4, 7), category(7)), 0.3, 2.71, 'Blue Monk', 'bars 1-2', 'Bb major', ['Bb7', 'Eb7']).
weighted_note((root_interval(5, 7), category(7)), 0.3, 2.56, 'Blue Monk', 'bars 2-4', 'Bb major', ['Eb7', 'Bb7']).
weighted_note(local_degree(flat(7), maj7), 0.8, 15.73, 'Tens (Calmaria)', 'bar 11', 'C major', ['Bbmaj7']).
weighted_note(local_degree(1, min7), 0.5, 4.36, 'Abre Alas', 'bars 1-2', 'E minor', ['Em7']).
weighted_note(category(maj7), 0.7, 2.99, 'Canto De Ossanha', 'bar 4', 'D minor', ['Ebmaj7']).
weighted_note(category(min6), 0.8, 6.28, 'Zum-Zum', 'bar 2', 'A minor', ['Am6/9']).
weighted_note(root_interval(7, dim7), 0.2, 7.15, 'Ella Carioca', 'bars 1-2', 'A major', ['Ebdim7', 'Dm6']).
weighted_note(root_interval(7, min7), 0.9, 6.72, 'Insensatez', 'bars 1-4', 'B minor', ['Bm9', 'Bbdim7']).
weighted_note(local_degree(6, 7), 0.5, 2.42, 'Muito Obrigado', 'bar 1', 'D major', ['B7']).
weighted_note(local_degree(2, 7), 0.0, 1.72, 'As Rosas Nao Falam', 'bar 3', 'C major', ['D7']).
weighted_note(local_degree(3, min7), 0.2, 3.16, 'Ventos Do Norte', 'bar 2', 'C major', ['Em7']).
weighted_note(inverted(2, min, 1), 1.0, 8.69, 'Symphony 104 Movement 1', 'bar 22', 'D major', ['Em/G']).
weighted_note(local_degree(7, dim), 0.6, 4.96, 'Op. 74 no. 1, movement 1', 'bar 4', 'C major', ['Bdim']).
weighted_note((local_triad(sharp(4), dim), local_triad(5, maj)), 0.7, 8.82, 'K280-3', 'bars 7-8', 'F major', ['Bdim', 'C']).
weighted_note((root_interval(5, min), category(7)), 0.5, 3.79, 'Piano Sonata 32, Op.111, Movement 1', 'bars 29-30', 'C minor', ['Cm', 'G7']).
weighted_note((local_degree(1, maj), local_degree(5, 7), local_degree(1, maj), local_degree(5, 7)), 0.5, 5.19, 'Op049 No2 2', 'bars 0-3', 'G major', ['G', 'D7', 'G', 'D7']).
weighted_note(local_degree(sharp(4), dim), 0.2, 11.09, 'K280-3', 'bar 7', 'F major', ['Bdim']).
weighted_note(inverted(5, maj, 1), 0.8, 4.07, 'Op053 2', 'bar 4', 'A minor', ['E/G#']).
weighted_note(category(dim7), 0.4, 2.54, 'Piano Sonata 28, Op.101, Movement 1', 'bar 6', 'A major', ['E#dim7']).
weighted_note(cadential_six_four, 0.9, 7.62, 'Op. 74 no. 1, movement 2', 'bars 12-13', 'G major', ['G/D', 'D7']).
weighted_note((inverted(1, maj, 2), uninverted(5, 7)), 0.6, 11.81, 'Op. 74 no. 1, movement 2', 'bars 12-13', 'G major', ['G/D', 'D7']).
weighted_note((local_triad(7, dim), local_triad(1, maj)), 0.4, 6.95, 'Op. 74 no. 1, movement 1', 'bar 4', 'C major', ['Bdim', 'C']).
weighted_note((local_degree(5, maj), local_degree(5, 7), local_degree(1, maj)), 0.4, 3.18, 'Zwolf Variationen in Es, uber die Romanze \'Je suis Lindor\' aus der Komodie \'Le Barbier de Seville\', K354', 'bars 8-10', 'Eb major', ['Bb', 'Bb7', 'Eb']).
weighted_note(inverted(5, 7, 1), 0.2, 4.66, 'Op027 No1 3', 'bar 5', 'Ab major', ['Eb7/G']).
weighted_note((local_triad(1, maj), local_triad(2, min)), 0.0, 1.38, 'Piano Sonata 3, Op.2 No.3, Movement 1', 'bar 7', 'C major', ['C', 'Dm7']).
weighted_note(root_interval(4, maj), 0.2, 1.79, 'String Quartet in C Major - No.4: Fuga a quattro soggeti: Allegro', 'bars 1-2', 'C major', ['G', 'C']).
weighted_note((local_triad(1, maj), local_triad(5, maj)), 0.1, 2.02, 'Op027 No1 3', 'bar 1', 'Ab major', ['Ab', 'Eb7']).
weighted_note(root_interval(4, min), 0.8, 4.32, 'Morecambe Bay', 'bar 4', 'D major', ['Em', 'A7']).
weighted_note((root_interval(2, maj), category(min)), 0.6, 5.65, 'Sheards of Foula', 'bars 2-4', 'G major', ['D', 'Em']).
weighted_note((local_triad(5, maj), local_triad(1, maj), local_triad(4, maj)), 0.3, 4.48, 'A and D', 'bars 4-7', 'A major', ['E7', 'A', 'D']).
weighted_note((local_degree(2, min), local_degree(5, 7), local_degree(1, maj)), 0.6, 14.06, 'A La \'Page\'', 'bars 2-5', 'G major', ['Am', 'D7', 'G']).
weighted_note((local_degree(1, maj), local_degree(5, 7), local_degree(1, maj)), 0.6, 4.75, 'Go to the Devil and Shake Yourself', 'bars 6-8', 'D major', ['D', 'A7', 'D']).
weighted_note((root_interval(5, maj), category(maj)), 0.8, 3.06, 'Drummond Castle', 'bars 3-4', 'A minor', ['C', 'G']).
weighted_note((local_triad(5, maj), local_triad(1, maj), local_triad(5, maj), local_triad(1, maj)), 0.6, 4.44, 'Thames Hornpipe', 'bars 1-3', 'G major', ['D7', 'G', 'D7', 'G']).
weighted_note((local_degree(1, maj), local_degree(4, maj)), 0.7, 5.22, 'A and D', 'bars 5-7', 'A major', ['A', 'D']).
weighted_note(local_degree(flat(7), maj), 1.0, 6.79, 'Cocaine', 'bar 2', 'E major', ['D']).
weighted_note((local_triad(6, min), local_triad(4, maj)), 1.0, 7.06, 'No Woman, No Cry', 'bar 2', 'C major', ['Am', 'F']).
weighted_note(root_interval(flat(3), min7), 0.6, 3.06, 'How Deep Is Your Love?', 'bars 21-22', 'Eb major', ['Gm7', 'Bb7sus4']).
weighted_note(root_interval(3, maj), 0.6, 2.52, 'Africa', 'bars 1-2', 'A major', ['A', 'C#m']).
weighted_note(root_interval(flat(6), min7), 0.2, 4.8, 'Eternal Flame', 'bars 3-4', 'G major', ['Em7', 'C']).
weighted_note((local_triad(5, maj), local_triad(4, maj)), 0.4, 1.58, 'To Love Somebody', 'bars 11-12', 'A major', ['E', 'D7']).
weighted_note(local_degree(1, maj6), 1.0, 7.96, 'Ain\'t Misbehavin\'', 'bar 1', 'C major', ['C6']).
weighted_note((root_interval(4, hdim7), category(7)), 0.9, 4.65, 'What Is This Thing Called Love', 'bars 1-2', 'F minor', ['Gm7b5', 'C7b9']).
weighted_note((root_interval(5, 7), category(min7)), 0.7, 7.35, 'Tea For Two', 'bars 1-2', 'Ab major', ['Eb7', 'Bbm7']).
weighted_note(local_degree(flat(6), 7), 0.5, 4.18, 'Beautiful Love', 'bar 11', 'D minor', ['Bb7']).
weighted_note(secondary_dominant, 0.7, 1.86, 'Ain\'t Misbehavin\'', 'bars 1-2', 'C major', ['A7', 'Dm7']).
weighted_note(local_triad(sharp(1), dim), 0.3, 3.15, 'Lazy River', 'bar 2', 'F major', ['F#dim']).
weighted_note(local_triad(sharp(2), dim), 0.4, 5.33, 'I\'ve Got A Crush On You', 'bar 1', 'Bb major', ['Dbdim7']).
weighted_note((local_degree(6, 7), local_degree(2, 7)), 0.1, 5.65, 'There\'ll Be Some Changes Made', 'bars 1-4', 'Bb major', ['G7', 'C7']).
weighted_note((local_triad(2, min), local_triad(5, maj)), 0.9, 2.32, 'Beyond The Blue Horizon', 'bars 15-16', 'Bb major', ['Cm7', 'F7#5']).
weighted_note((local_degree(2, 7), local_degree(2, min7)), 0.3, 10.7, 'As Long As I Live', 'bars 5-6', 'F major', ['G7', 'Gm7']).
weighted_note((local_degree(5, 7), local_degree(1, maj7)), 0.4, 5.18, 'As Long As I Live', 'bars 6-7', 'F major', ['C7', 'Fmaj7']).
weighted_note(local_degree(6, min7), 0.6, 3.65, 'Touch Of Your Lips, The', 'bar 1', 'C major', ['Am7']).
weighted_note(inverted(maj, 2), 0.9, 3.17, 'BI93-2op67-3', 'bar 6', 'C major', ['C/G']).
weighted_note(inverted(7, 2), 0.8, 4.21, op54n02, 'bar 25', 'C major', ['D7/A']).
weighted_note(inverted(hdim7, 2), 0.7, 12.84, op38n07, 'bar 19', 'E minor', ['F#m7b5/C']).
weighted_note(inverted(dim7, 3), 0.5, 10.3, op43n02, 'bar 9', 'B minor', ['E#dim7/D']).
weighted_note(local_degree(7, dim7), 0.3, 5.32, 'BI61-4op07-4', 'bar 2', 'Ab major', ['Gdim7']).
weighted_note(root_interval(2, min), 1.0, 3.88, 'Prelude Op. 28 No. 20 in c minor', 'bars 3-4', 'C minor', ['Cm', 'D7']).
weighted_note(category(hdim7), 0.7, 1.85, 'Étude Op. 10 No. 1 in C major', 'bar 4', 'C major', ['F#m7b5']).
weighted_note(inverted(min, 2), 0.7, 6.09, 'BI61-4op07-4', 'bar 1', 'Ab major', ['Dbm/Ab']).
weighted_note((local_triad(5, maj), local_triad(2, min)), 0.4, 1.71, 'BI89-2op24-2', 'bar 13', 'C major', ['G', 'Dm']).
weighted_note(root_interval(5, min), 0.5, 2.97, op08n05, 'bar 1', 'F# minor', ['F#m', 'C#']).
weighted_note((root_interval(4, 7), category(maj)), 0.3, 1.41, '6 Lieder, Op.1', 'bars 3-4', 'G major', ['D7', 'G']).
