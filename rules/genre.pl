% The genre rules that `classify` uses by default; experiments/update-rules makes this file.
% They were learned from the 806 pieces of tasks/genres.csv, whose labels are model-assigned:
%   When in Rome, by Gotham, Tymoczko, DCML and others (CC BY-SA 4.0; DCML's files CC BY-NC-SA)
%   iReal Pro playlists, by members of its forum (no licence stated)
%   The Nottingham Music Database, cleaned by Jukedeck (GPL-3.0)
%
% Weighted rules learned by Harmolog. Ask predicted(Piece, Label), or pass it to `classify --rules`.

:- encoding(utf8).

harmolog_model(weighted, 2).
model_property(label, genre).
model_property(classes, [academic, jazz, popular]).
model_property(data, 'tasks/genres.csv').
model_property(examples, 806).
model_property(bias, 'prolog/bias/readable.pl').
model_property(max_rules, 40).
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

weighted_factor(0, 1.15).
weighted_factor(6, 1.26).
weighted_factor(12, 1.27).
weighted_factor(24, 1.33).
weighted_factor(48, 1.14).

weighted_rule(_, academic, -0.8, [academic-280, jazz-273, popular-253]).
weighted_rule(_, jazz, -0.37, [academic-280, jazz-273, popular-253]).
weighted_rule(_, popular, 0.54, [academic-280, jazz-273, popular-253]).

% vii°, sevenths or not
% The music has a diminished chord on the seventh degree, with or without sevenths.
% In 81% of academic, 11% of jazz, 2% of popular. It returns in 100% of resamples.
% O Haupt voll Blut und Wunden, bar 2: A#dim/C#
weighted_rule(Piece, academic, 1.13, [academic-228, jazz-31, popular-4]) :-
    contains(Piece, local_triad(7, dim)).

% any major triad moving a tritone
% A major triad on any degree moves a tritone.
% In 63% of academic, 0% of jazz, 0% of popular. It returns in 100% of resamples.
% String Quartet in C Major - No.3: Menuetto: Allegretto, bars 8-10: F B
weighted_rule(Piece, academic, 0.96, [academic-176, jazz-1, popular-1]) :-
    contains(Piece, root_interval(sharp(4), maj)).

% V7 I
% The dominant seventh moves to the tonic triad.
% In 87% of academic, 8% of jazz, 47% of popular. It returns in 100% of resamples.
% op03n12a, bars 2-16: E7/G# A
weighted_rule(Piece, academic, 0.94, [academic-244, jazz-21, popular-120]) :-
    contains(Piece, (local_degree(5, 7), local_degree(1, maj))).

% any minor triad in first inversion
% The bass of a minor triad is its third.
% In 87% of academic, 3% of jazz, 4% of popular. It returns in 100% of resamples.
% 6 Lieder, Op.1 - No.1: Schwanenlied, bar 3: Dm/F
weighted_rule(Piece, academic, 0.92, [academic-244, jazz-7, popular-10]) :-
    contains(Piece, inverted(min, 1)).

% any major triad down a fifth to a minor triad
% A major triad on any degree falls a fifth to a minor triad.
% In 75% of academic, 0% of jazz, 3% of popular. It returns in 100% of resamples.
% op01n02a, bars 1-2: B/D# Em
weighted_rule(Piece, academic, 0.85, [academic-211, jazz-1, popular-7]) :-
    contains(Piece, (root_interval(4, maj), category(min))).

% ii°, sevenths or not
% The music has a diminished chord on the second degree, with or without sevenths.
% In 65% of academic, 21% of jazz, 2% of popular. It returns in 90% of resamples.
% op01n01c, bar 21: Edim/G
weighted_rule(Piece, academic, 0.85, [academic-183, jazz-56, popular-4]) :-
    contains(Piece, local_triad(2, dim)).

% V V7
% The dominant triad moves to the dominant seventh.
% In 65% of academic, 0% of jazz, 7% of popular. It returns in 90% of resamples.
% Als der gütige Gott, bar 1: D D7
weighted_rule(Piece, academic, 0.81, [academic-182, jazz-1, popular-17]) :-
    contains(Piece, (local_degree(5, maj), local_degree(5, 7))).

% any diminished triad
% The music has a diminished triad, on any degree.
% In 77% of academic, 4% of jazz, 4% of popular. It returns in 100% of resamples.
% op01n02c, bar 3: F#dim/A
weighted_rule(Piece, academic, 0.81, [academic-216, jazz-10, popular-9]) :-
    contains(Piece, category(dim)).

% any major triad down a fourth to a dominant seventh
% A major triad on any degree falls a fourth to a dominant seventh.
% In 64% of academic, 1% of jazz, 39% of popular. It returns in 90% of resamples.
% 05-2, bar 1: Ab Eb7(no5,add6)/G
weighted_rule(Piece, academic, 0.81, [academic-179, jazz-3, popular-99]) :-
    contains(Piece, (root_interval(5, maj), category(7))).

% any diminished seventh
% The music has a diminished seventh, on any degree.
% In 71% of academic, 30% of jazz, 1% of popular. It returns in 90% of resamples.
% String Quartet in C Major - No.3: Menuetto: Allegretto, bar 22: F#dim7/C
weighted_rule(Piece, academic, 0.78, [academic-198, jazz-83, popular-3]) :-
    contains(Piece, category(dim7)).

% V I
% The dominant triad moves to the tonic triad.
% In 78% of academic, 0% of jazz, 21% of popular. It returns in 100% of resamples.
% op03n12e, bars 4-5: E A
weighted_rule(Piece, academic, 0.77, [academic-217, jazz-1, popular-52]) :-
    contains(Piece, (local_degree(5, maj), local_degree(1, maj))).

% IV6
% The music has the subdominant triad in first inversion.
% In 63% of academic, 1% of jazz, 2% of popular. It returns in 70% of resamples.
% 02-2, bar 6: G/B
weighted_rule(Piece, academic, 0.75, [academic-177, jazz-3, popular-6]) :-
    contains(Piece, inverted(4, maj, 1)).

% i V
% The minor tonic triad moves to the dominant triad.
% In 53% of academic, 0% of jazz, 0% of popular. It returns in 60% of resamples.
% op03n10a, bar 1: Am E/G#
weighted_rule(Piece, academic, 0.74, [academic-147]) :-
    contains(Piece, (local_degree(1, min), local_degree(5, maj))).

% any suspended fourth
% The music has a suspended fourth, on any degree.
% In 46% of academic, 1% of jazz, 9% of popular. It returns in 80% of resamples.
% op03n05c, bar 11: Csus4
weighted_rule(Piece, academic, 0.7, [academic-129, jazz-4, popular-23]) :-
    contains(Piece, category(sus4)).

% any minor triad up a tone
% A minor triad on any degree rises a tone.
% In 75% of academic, 5% of jazz, 3% of popular. It returns in 90% of resamples.
% op01n01c, bars 6-7: Gm/Bb A
weighted_rule(Piece, academic, 0.68, [academic-211, jazz-14, popular-8]) :-
    contains(Piece, root_interval(2, min)).

% any major triad in second inversion
% The bass of a major triad is its fifth.
% In 72% of academic, 2% of jazz, 12% of popular. It returns in 80% of resamples.
% Op049 No1 2, bar 7: G/D
weighted_rule(Piece, academic, 0.64, [academic-202, jazz-6, popular-31]) :-
    contains(Piece, inverted(maj, 2)).

% V65
% The music has the dominant seventh in first inversion.
% In 66% of academic, 1% of jazz, 5% of popular. It returns in 50% of resamples.
% String Quartet in G Minor - No.3: Poco adagio, bar 2: D7/F#
weighted_rule(Piece, academic, 0.64, [academic-184, jazz-4, popular-12]) :-
    contains(Piece, inverted(5, 7, 1)).

% any major triad in first inversion
% The bass of a major triad is its third.
% In 91% of academic, 4% of jazz, 19% of popular. It returns in 100% of resamples.
% op01n01a, bar 1: F/A
weighted_rule(Piece, academic, 0.63, [academic-256, jazz-11, popular-49]) :-
    contains(Piece, inverted(maj, 1)).

% Vsus, sevenths or not
% The music has a suspended chord on the fifth degree, with or without sevenths.
% In 45% of academic, 10% of jazz, 10% of popular. It returns in 60% of resamples.
% op03n05c, bar 11: Csus4
weighted_rule(Piece, academic, 0.58, [academic-125, jazz-26, popular-26]) :-
    contains(Piece, local_triad(5, sus)).

% I V
% The tonic triad moves to the dominant triad.
% In 71% of academic, 0% of jazz, 23% of popular. It returns in 0% of resamples.
% op04n04d, bars 0-2: D A/C#
weighted_rule(Piece, academic, 0.5, [academic-198, popular-57]) :-
    contains(Piece, (local_degree(1, maj), local_degree(5, maj))).

% any dominant seventh down a fifth to a major seventh
% A dominant seventh on any degree falls a fifth to a major seventh.
% In 72% of jazz, 12% of academic, 4% of popular. It returns in 100% of resamples.
% Airegin, bars 10-11: G7 Cmaj7
weighted_rule(Piece, jazz, 1.04, [academic-34, jazz-196, popular-11]) :-
    contains(Piece, (root_interval(4, 7), category(maj7))).

% VI7
% The music has a dominant seventh on the sixth degree.
% In 67% of jazz, 34% of academic, 8% of popular. It returns in 100% of resamples.
% Au Privave, bar 8: D7
weighted_rule(Piece, jazz, 1.03, [academic-96, jazz-184, popular-20]) :-
    contains(Piece, local_degree(6, 7)).

% any dominant seventh down a fifth to a dominant seventh
% A dominant seventh on any degree falls a fifth to a dominant seventh.
% In 55% of jazz, 34% of academic, 27% of popular. It returns in 100% of resamples.
% Anthropology, bars 5-6: Bb7 Eb7
weighted_rule(Piece, jazz, 1.0, [academic-95, jazz-151, popular-69]) :-
    contains(Piece, (root_interval(4, 7), category(7))).

% any minor seventh down a fifth to a dominant seventh
% A minor seventh on any degree falls a fifth to a dominant seventh.
% In 88% of jazz, 28% of academic, 16% of popular. It returns in 100% of resamples.
% 52nd Street Theme, bar 2: Dm7 G7
weighted_rule(Piece, jazz, 0.94, [academic-79, jazz-239, popular-41]) :-
    contains(Piece, (root_interval(4, min7), category(7))).

% any dominant seventh turning to a minor seventh
% A dominant seventh on any degree keeps its root and changes to a minor seventh.
% In 41% of jazz, 1% of academic, 0% of popular. It returns in 90% of resamples.
% Bloomdido, bars 5-6: Eb7 Ebm7
weighted_rule(Piece, jazz, 0.9, [academic-4, jazz-113]) :-
    contains(Piece, (root_interval(1, 7), category(min7))).

% any half-diminished seventh down a fifth to a dominant seventh
% A half-diminished seventh on any degree falls a fifth to a dominant seventh.
% In 44% of jazz, 24% of academic, 2% of popular. It returns in 100% of resamples.
% Bohemia After Dark, bar 2: Am7b5 D7b9
weighted_rule(Piece, jazz, 0.86, [academic-66, jazz-120, popular-6]) :-
    contains(Piece, (root_interval(4, hdim7), category(7))).

% V7 i7
% The dominant seventh moves to a minor seventh on the tonic.
% In 12% of jazz, 0% of academic, 2% of popular. It returns in 50% of resamples.
% Bohemia After Dark, bars 2-3: D7b9 Gm7
weighted_rule(Piece, jazz, 0.76, [jazz-34, popular-5]) :-
    contains(Piece, (local_degree(5, 7), local_degree(1, min7))).

% iiø7 V7
% A half-diminished seventh on the second degree moves to the dominant seventh.
% In 19% of jazz, 17% of academic, 1% of popular. It returns in 40% of resamples.
% Bohemia After Dark, bar 2: Am7b5 D7b9
weighted_rule(Piece, jazz, 0.72, [academic-47, jazz-53, popular-3]) :-
    contains(Piece, (local_degree(2, hdim7), local_degree(5, 7))).

% any dominant seventh down a semitone
% A dominant seventh on any degree falls a semitone.
% In 45% of jazz, 10% of academic, 8% of popular. It returns in 100% of resamples.
% African Queen, The, bars 1-2: Db9 Cm9
weighted_rule(Piece, jazz, 0.71, [academic-29, jazz-124, popular-19]) :-
    contains(Piece, root_interval(7, 7)).

% Iadd6
% The music has a major sixth chord on the tonic.
% In 51% of jazz, 9% of academic, 4% of popular. It returns in 50% of resamples.
% Chase, The, bars 1-2: Bb6
weighted_rule(Piece, jazz, 0.56, [academic-25, jazz-140, popular-11]) :-
    contains(Piece, local_degree(1, maj6)).

% ii V, sevenths or not
% The supertonic moves to the dominant, with or without sevenths.
% In 77% of jazz, 69% of academic, 40% of popular. It returns in 30% of resamples.
% 52nd Street Theme, bar 2: Dm7 G7
weighted_rule(Piece, jazz, 0.47, [academic-192, jazz-211, popular-101]) :-
    contains(Piece, (local_triad(2, min), local_triad(5, maj))).

% any major triad down a fourth
% A major triad on any degree falls a fourth.
% In 70% of popular, 92% of academic, 3% of jazz. Bar for bar, popular has it 2.0 times as often as the rest. It returns in 100% of resamples.
% Blow, Wind, Blow, bars 7-9: G D7
weighted_rule(Piece, popular, 1.26, [academic-258, jazz-8, popular-177]) :-
    contains(Piece, root_interval(5, maj)).

% bVII
% The music has a major triad on the flat seventh degree.
% In 22% of popular, 26% of academic, 1% of jazz. Bar for bar, popular has it 5.5 times as often as the rest. It returns in 100% of resamples.
% Drummond Castle, bar 2: G
weighted_rule(Piece, popular, 0.98, [academic-72, jazz-3, popular-56]) :-
    contains(Piece, local_degree(flat(7), maj)).

% ii V7 I
% The supertonic triad moves to the dominant seventh, and then to the tonic triad.
% In 24% of popular, 34% of academic, 0% of jazz. Bar for bar, popular has it 4.9 times as often as the rest. It returns in 100% of resamples.
% Spider Island, bars 6-8: Em A7 D
weighted_rule(Piece, popular, 0.93, [academic-95, popular-61]) :-
    contains(Piece, (local_degree(2, min), local_degree(5, 7), local_degree(1, maj))).

% IV I V, sevenths or not
% The subdominant moves to the tonic, and then to the dominant, with or without sevenths.
% In 40% of popular, 32% of academic, 3% of jazz. It returns in 40% of resamples.
% Blow, Wind, Blow, bars 5-9: C7 G D7
weighted_rule(Piece, popular, 0.9, [academic-90, jazz-7, popular-102]) :-
    contains(Piece, (local_triad(4, maj), local_triad(1, maj), local_triad(5, maj))).

% V IV, sevenths or not
% The dominant moves to the subdominant, with or without sevenths.
% In 32% of popular, 33% of academic, 3% of jazz. Bar for bar, popular has it 5.0 times as often as the rest. It returns in 90% of resamples.
% Everyday (I Have The Blues), bars 9-10: F7 Eb7
weighted_rule(Piece, popular, 0.81, [academic-92, jazz-7, popular-80]) :-
    contains(Piece, (local_triad(5, maj), local_triad(4, maj))).

% V7 I IV
% The dominant seventh moves to the tonic triad, and then to the subdominant triad.
% In 28% of popular, 41% of academic, 0% of jazz. Bar for bar, popular has it 4.4 times as often as the rest. It returns in 100% of resamples.
% Hunt The Squirrel, bars 4-7: E7/B A D
weighted_rule(Piece, popular, 0.76, [academic-115, popular-71]) :-
    contains(Piece, (local_degree(5, 7), local_degree(1, maj), local_degree(4, maj))).

% V7 IV7
% The dominant seventh moves to a dominant seventh on the fourth degree.
% In 15% of popular, 1% of academic, 0% of jazz. It returns in 70% of resamples.
% Everyday (I Have The Blues), bars 9-10: F7 Eb7
weighted_rule(Piece, popular, 0.75, [academic-2, jazz-1, popular-38]) :-
    contains(Piece, (local_degree(5, 7), local_degree(4, 7))).

% any major triad up a tone
% A major triad on any degree rises a tone.
% In 55% of popular, 84% of academic, 4% of jazz. Bar for bar, popular has it 2.0 times as often as the rest. It returns in 100% of resamples.
% Crossing the Minch, bars 3-4: D Em
weighted_rule(Piece, popular, 0.67, [academic-234, jazz-10, popular-140]) :-
    contains(Piece, root_interval(2, maj)).

% IV I
% The subdominant triad moves to the tonic triad.
% In 42% of popular, 54% of academic, 0% of jazz. Bar for bar, popular has it 4.0 times as often as the rest. It returns in 80% of resamples.
% Easy Rider, bars 5-8: F C
weighted_rule(Piece, popular, 0.54, [academic-152, jazz-1, popular-106]) :-
    contains(Piece, (local_degree(4, maj), local_degree(1, maj))).

% weighted_note(Pattern, Stability, Lift, Title, Where, Chords): the comments above, as data.
weighted_note(local_triad(7, dim), 1.0, 9.59, 'O Haupt voll Blut und Wunden', 'bar 2', ['A#dim/C#']).
weighted_note(root_interval(sharp(4), maj), 1.0, 45.65, 'String Quartet in C Major - No.3: Menuetto: Allegretto', 'bars 8-10', ['F', 'B']).
weighted_note((local_degree(5, 7), local_degree(1, maj)), 1.0, 2.32, op03n12a, 'bars 2-16', ['E7/G#', 'A']).
weighted_note(inverted(min, 1), 1.0, 25.75, '6 Lieder, Op.1 - No.1: Schwanenlied', 'bar 3', ['Dm/F']).
weighted_note((root_interval(4, maj), category(min)), 1.0, 40.52, op01n02a, 'bars 1-2', ['B/D#', 'Em']).
weighted_note(local_triad(2, dim), 0.9, 2.97, op01n01c, 'bar 21', ['Edim/G']).
weighted_note((local_degree(5, maj), local_degree(5, 7)), 0.9, 10.75, 'Als der gütige Gott', 'bar 1', ['D', 'D7']).
weighted_note(category(dim), 1.0, 18.22, op01n02c, 'bar 3', ['F#dim/A']).
weighted_note((root_interval(5, maj), category(7)), 0.9, 2.15, '05-2', 'bar 1', ['Ab', 'Eb7(no5,add6)/G']).
weighted_note(category(dim7), 0.9, 2.88, 'String Quartet in C Major - No.3: Menuetto: Allegretto', 'bar 22', ['F#dim7/C']).
weighted_note((local_degree(5, maj), local_degree(1, maj)), 1.0, 4.67, op03n12e, 'bars 4-5', ['E', 'A']).
weighted_note(inverted(4, maj, 1), 0.7, 28.72, '02-2', 'bar 6', ['G/B']).
weighted_note((local_degree(1, min), local_degree(5, maj)), 0.6, 1078.3, op03n10a, 'bar 1', ['Am', 'E/G#']).
weighted_note(category(sus4), 0.8, 6.81, op03n05c, 'bar 11', ['Csus4']).
weighted_note(root_interval(2, min), 0.9, 12.28, op01n01c, 'bars 6-7', ['Gm/Bb', 'A']).
weighted_note(inverted(maj, 2), 0.8, 8.16, 'Op049 No1 2', 'bar 7', ['G/D']).
weighted_note(inverted(5, 7, 1), 0.5, 22.46, 'String Quartet in G Minor - No.3: Poco adagio', 'bar 2', ['D7/F#']).
weighted_note(inverted(maj, 1), 1.0, 10.73, op01n01a, 'bar 1', ['F/A']).
weighted_note(local_triad(5, sus), 0.6, 3.47, op03n05c, 'bar 11', ['Csus4']).
weighted_note((local_degree(1, maj), local_degree(5, maj)), 0.0, 3.51, op04n04d, 'bars 0-2', ['D', 'A/C#']).
weighted_note((root_interval(4, 7), category(maj7)), 1.0, 22.68, 'Airegin', 'bars 10-11', ['G7', 'Cmaj7']).
weighted_note(local_degree(6, 7), 1.0, 7.84, 'Au Privave', 'bar 8', ['D7']).
weighted_note((root_interval(4, 7), category(7)), 1.0, 2.79, 'Anthropology', 'bars 5-6', ['Bb7', 'Eb7']).
weighted_note((root_interval(4, min7), category(7)), 1.0, 9.72, '52nd Street Theme', 'bar 2', ['Dm7', 'G7']).
weighted_note((root_interval(1, 7), category(min7)), 0.9, 354.36, 'Bloomdido', 'bars 5-6', ['Eb7', 'Ebm7']).
weighted_note((root_interval(4, hdim7), category(7)), 1.0, 8.97, 'Bohemia After Dark', 'bar 2', ['Am7b5', 'D7b9']).
weighted_note((local_degree(5, 7), local_degree(1, min7)), 0.5, 17.99, 'Bohemia After Dark', 'bars 2-3', ['D7b9', 'Gm7']).
weighted_note((local_degree(2, hdim7), local_degree(5, 7)), 0.4, 5.69, 'Bohemia After Dark', 'bar 2', ['Am7b5', 'D7b9']).
weighted_note(root_interval(7, 7), 1.0, 11.36, 'African Queen, The', 'bars 1-2', ['Db9', 'Cm9']).
weighted_note(local_degree(1, maj6), 0.5, 14.19, 'Chase, The', 'bars 1-2', ['Bb6']).
weighted_note((local_triad(2, min), local_triad(5, maj)), 0.3, 2.47, '52nd Street Theme', 'bar 2', ['Dm7', 'G7']).
weighted_note(root_interval(5, maj), 1.0, 2.01, 'Blow, Wind, Blow', 'bars 7-9', ['G', 'D7']).
weighted_note(local_degree(flat(7), maj), 1.0, 5.5, 'Drummond Castle', 'bar 2', ['G']).
weighted_note((local_degree(2, min), local_degree(5, 7), local_degree(1, maj)), 1.0, 4.93, 'Spider Island', 'bars 6-8', ['Em', 'A7', 'D']).
weighted_note((local_triad(4, maj), local_triad(1, maj), local_triad(5, maj)), 0.4, 7.77, 'Blow, Wind, Blow', 'bars 5-9', ['C7', 'G', 'D7']).
weighted_note((local_triad(5, maj), local_triad(4, maj)), 0.9, 5.04, 'Everyday (I Have The Blues)', 'bars 9-10', ['F7', 'Eb7']).
weighted_note((local_degree(5, 7), local_degree(1, maj), local_degree(4, maj)), 1.0, 4.4, 'Hunt The Squirrel', 'bars 4-7', ['E7/B', 'A', 'D']).
weighted_note((local_degree(5, 7), local_degree(4, 7)), 0.7, 50.55, 'Everyday (I Have The Blues)', 'bars 9-10', ['F7', 'Eb7']).
weighted_note(root_interval(2, maj), 1.0, 2.0, 'Crossing the Minch', 'bars 3-4', ['D', 'Em']).
weighted_note((local_degree(4, maj), local_degree(1, maj)), 0.8, 3.98, 'Easy Rider', 'bars 5-8', ['F', 'C']).
