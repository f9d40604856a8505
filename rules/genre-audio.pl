% The genre rules that `classify` uses for recordings; experiments/update-rules makes this file.
% They were learned from transcriptions of the 806 pieces of tasks/genres.csv, whose labels are model-assigned:
%   When in Rome, by Gotham, Tymoczko, DCML and others (CC BY-SA 4.0; DCML's files CC BY-NC-SA)
%   iReal Pro playlists, by members of its forum (no licence stated)
%   The Nottingham Music Database, cleaned by Jukedeck (GPL-3.0)
%
% Weighted rules learned by Harmolog. Ask predicted(Piece, Label), or pass it to `classify --rules`.

:- encoding(utf8).

harmolog_model(weighted, 2).
model_property(label, genre).
model_property(classes, [academic, jazz, popular]).
model_property(data, 'genres.csv').
model_property(examples, 806).
model_property(bias, 'prolog/bias/readable.pl').
model_property(max_rules, 40).
model_property(seed, 1).
model_property(recogniser, bc209d3f).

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

weighted_factor(0, 0.69).
weighted_factor(6, 0.81).
weighted_factor(12, 0.89).
weighted_factor(24, 0.82).
weighted_factor(48, 0.82).

weighted_rule(_, academic, -1.4, [academic-280, jazz-273, popular-253]).
weighted_rule(_, jazz, -0.97, [academic-280, jazz-273, popular-253]).
weighted_rule(_, popular, 0.7, [academic-280, jazz-273, popular-253]).

% I ii I V, sevenths or not
% The tonic moves to the supertonic, to the tonic, and then to the dominant, with or without sevenths.
% In 10% of academic, 0% of jazz, 0% of popular. It returns in 50% of resamples.
% K309-1, 0:08-0:14, bars 5-7: C Dm C/G G7
weighted_rule(Piece, academic, 1.89, [academic-29, popular-1]) :-
    contains(Piece, (local_triad(1, maj), local_triad(2, min), local_triad(1, maj), local_triad(5, maj))).

% V6 I
% The dominant triad in first inversion moves to the tonic triad.
% In 23% of academic, 0% of jazz, 0% of popular. It returns in 40% of resamples.
% op03n03d, 0:00-0:02, bar 1: F/A Bb
weighted_rule(Piece, academic, 1.75, [academic-64]) :-
    contains(Piece, (inverted(5, maj, 1), local_degree(1, maj))).

% iv V
% The minor subdominant triad moves to the dominant triad.
% In 24% of academic, 0% of jazz, 0% of popular. It returns in 80% of resamples.
% op03n09a, 0:04-0:06, bars 2-3: Bbm/Db C
weighted_rule(Piece, academic, 1.63, [academic-66, jazz-1]) :-
    contains(Piece, (local_degree(4, min), local_degree(5, maj))).

% i V
% The minor tonic triad moves to the dominant triad.
% In 34% of academic, 0% of jazz, 1% of popular. It returns in 80% of resamples.
% op01n08d, 0:00-0:01, bar 1: Cm G
weighted_rule(Piece, academic, 1.51, [academic-95, popular-3]) :-
    contains(Piece, (local_degree(1, min), local_degree(5, maj))).

% any diminished seventh
% The music has a diminished seventh, on any degree.
% In 38% of academic, 28% of jazz, 1% of popular. It returns in 100% of resamples.
% Op053 2, 0:03-0:05, bar 2: G#dim7
weighted_rule(Piece, academic, 1.48, [academic-107, jazz-76, popular-3]) :-
    contains(Piece, category(dim7)).

% V II7 V
% The dominant triad moves to a dominant seventh on the second degree, and then to the dominant triad.
% In 21% of academic, 1% of jazz, 0% of popular. It returns in 30% of resamples.
% Piano Sonata 10, Op.14 No.2, Movement 1, 0:15-0:18, bars 8-9: D A7 D/F#
weighted_rule(Piece, academic, 1.46, [academic-60, jazz-2, popular-1]) :-
    contains(Piece, (local_degree(5, maj), local_degree(2, 7), local_degree(5, maj))).

% II V
% A major triad on the second degree moves to the dominant triad.
% In 25% of academic, 0% of jazz, 3% of popular. It returns in 50% of resamples.
% op03n12c, 0:04-0:05, bars 2-3: F# B
weighted_rule(Piece, academic, 1.36, [academic-70, popular-7]) :-
    contains(Piece, (local_degree(2, maj), local_degree(5, maj))).

% V I
% The dominant triad moves to the tonic triad.
% In 66% of academic, 4% of jazz, 22% of popular. It returns in 100% of resamples.
% op01n01b, 0:01-0:03, bars 1-2: C F
weighted_rule(Piece, academic, 1.23, [academic-184, jazz-10, popular-56]) :-
    contains(Piece, (local_degree(5, maj), local_degree(1, maj))).

% any major triad down a fifth to a minor triad
% A major triad on any degree falls a fifth to a minor triad.
% In 64% of academic, 5% of jazz, 5% of popular. It returns in 100% of resamples.
% op01n02d, 0:03-0:06, bars 3-4: B/D# Em
weighted_rule(Piece, academic, 1.21, [academic-179, jazz-15, popular-12]) :-
    contains(Piece, (root_interval(4, maj), category(min))).

% any minor triad up a tone
% A minor triad on any degree rises a tone.
% In 51% of academic, 17% of jazz, 5% of popular. It returns in 80% of resamples.
% op01n02d, 0:08-0:10, bars 6-7: Em F#
weighted_rule(Piece, academic, 1.21, [academic-143, jazz-47, popular-12]) :-
    contains(Piece, root_interval(2, min)).

% vii°, sevenths or not
% The music has a diminished chord on the seventh degree, with or without sevenths.
% In 17% of academic, 5% of jazz, 1% of popular. It returns in 60% of resamples.
% Dichterliebe, Op.48 - 6: Im Rhein, im heiligen Strome, 0:02-0:03, bar 1: F#dim7
weighted_rule(Piece, academic, 1.21, [academic-47, jazz-14, popular-2]) :-
    contains(Piece, local_triad(7, dim)).

% any major triad down a fourth to a dominant seventh
% A major triad on any degree falls a fourth to a dominant seventh.
% In 61% of academic, 21% of jazz, 40% of popular. It returns in 80% of resamples.
% op03n12g, 0:02-0:03, bar 2: E B7
weighted_rule(Piece, academic, 1.19, [academic-172, jazz-58, popular-100]) :-
    contains(Piece, (root_interval(5, maj), category(7))).

% vi V
% The submediant triad moves to the dominant triad.
% In 21% of academic, 0% of jazz, 3% of popular. It returns in 60% of resamples.
% op04n04d, 0:23-0:24, bar 12: Bm A/C#
weighted_rule(Piece, academic, 1.18, [academic-60, jazz-1, popular-8]) :-
    contains(Piece, (local_degree(6, min), local_degree(5, maj))).

% any major triad in first inversion
% The bass of a major triad is its third.
% In 75% of academic, 11% of jazz, 13% of popular. It returns in 100% of resamples.
% op01n01a, 0:01-0:02, bar 1: F/A
weighted_rule(Piece, academic, 1.03, [academic-211, jazz-29, popular-33]) :-
    contains(Piece, inverted(maj, 1)).

% any minor triad down a fourth
% A minor triad on any degree falls a fourth.
% In 69% of academic, 15% of jazz, 15% of popular. It returns in 70% of resamples.
% op01n08d, 0:00-0:01, bar 1: Cm G
weighted_rule(Piece, academic, 0.95, [academic-192, jazz-42, popular-37]) :-
    contains(Piece, root_interval(5, min)).

% I IV V7
% The tonic triad moves to the subdominant triad, and then to the dominant seventh.
% In 28% of academic, 1% of jazz, 11% of popular. It returns in 30% of resamples.
% Nun bitten wir den heiligen Geist, 0:09-0:12, bars 4-5: A D E7
weighted_rule(Piece, academic, 0.75, [academic-78, jazz-2, popular-27]) :-
    contains(Piece, (local_degree(1, maj), local_degree(4, maj), local_degree(5, 7))).

% any major triad in second inversion
% The bass of a major triad is its fifth.
% In 53% of academic, 10% of jazz, 8% of popular. It returns in 70% of resamples.
% 10-3, 0:10-0:11, bar 7: G/D
weighted_rule(Piece, academic, 0.73, [academic-147, jazz-27, popular-19]) :-
    contains(Piece, inverted(maj, 2)).

% II7 V
% A dominant seventh on the second degree moves to the dominant triad.
% In 42% of academic, 7% of jazz, 7% of popular. It returns in 80% of resamples.
% op03n12a, 0:32-0:33, bar 17: B7 E/G#
weighted_rule(Piece, academic, 0.72, [academic-118, jazz-18, popular-18]) :-
    contains(Piece, (local_degree(2, 7), local_degree(5, maj))).

% any major triad down a fourth to a major triad
% A major triad on any degree falls a fourth to a major triad.
% In 80% of academic, 9% of jazz, 57% of popular. It returns in 20% of resamples.
% op01n09a, 0:00-0:21, bars 1-14: G D/F#
weighted_rule(Piece, academic, 0.65, [academic-223, jazz-24, popular-143]) :-
    contains(Piece, (root_interval(5, maj), category(maj))).

% #ii°7
% The music has a diminished seventh on the raised second degree.
% In 14% of jazz, 3% of academic, 0% of popular. It returns in 90% of resamples.
% Webb City, 0:03-0:04, bar 2: C#dim7
weighted_rule(Piece, jazz, 1.94, [academic-9, jazz-37]) :-
    contains(Piece, local_degree(sharp(2), dim7)).

% any dominant seventh turning to a minor seventh
% A dominant seventh on any degree keeps its root and changes to a minor seventh.
% In 31% of jazz, 0% of academic, 0% of popular. It returns in 100% of resamples.
% Lady Bird, 0:22-0:25, bars 12-13: D7 Dm7
weighted_rule(Piece, jazz, 1.78, [jazz-84, popular-1]) :-
    contains(Piece, (root_interval(1, 7), category(min7))).

% any minor seventh down a fifth to a dominant seventh
% A minor seventh on any degree falls a fifth to a dominant seventh.
% In 82% of jazz, 12% of academic, 14% of popular. It returns in 100% of resamples.
% Anthropology, 0:02-0:04, bars 1-2: Cm7 F7
weighted_rule(Piece, jazz, 1.68, [academic-34, jazz-225, popular-35]) :-
    contains(Piece, (root_interval(4, min7), category(7))).

% #iv°, sevenths or not
% The music has a diminished chord on the raised fourth degree, with or without sevenths.
% In 19% of jazz, 17% of academic, 1% of popular. It returns in 100% of resamples.
% Tour De Force, 0:00-0:01, bar 1: Dm7b5
weighted_rule(Piece, jazz, 1.66, [academic-48, jazz-51, popular-3]) :-
    contains(Piece, local_triad(sharp(4), dim)).

% VI7 II7 V7
% A dominant seventh on the sixth degree moves to a dominant seventh on the second degree, and then to the dominant seventh.
% In 15% of jazz, 1% of academic, 0% of popular. It returns in 50% of resamples.
% Doxy, 0:02-0:06, bars 2-3: G7 C7 F7
weighted_rule(Piece, jazz, 1.6, [academic-2, jazz-41]) :-
    contains(Piece, (local_degree(6, 7), local_degree(2, 7), local_degree(5, 7))).

% VI7
% The music has a dominant seventh on the sixth degree.
% In 63% of jazz, 19% of academic, 8% of popular. It returns in 100% of resamples.
% Anthropology, 0:01-0:02, bar 1: G7
weighted_rule(Piece, jazz, 1.55, [academic-53, jazz-172, popular-20]) :-
    contains(Piece, local_degree(6, 7)).

% bIII7
% The music has a dominant seventh on the flat third degree.
% In 15% of jazz, 7% of academic, 1% of popular. It returns in 80% of resamples.
% Green Chimneys, 0:35-0:35, bar 25: B7
weighted_rule(Piece, jazz, 1.52, [academic-20, jazz-42, popular-2]) :-
    contains(Piece, local_degree(flat(3), 7)).

% any half-diminished seventh down a fifth
% A half-diminished seventh on any degree falls a fifth.
% In 16% of jazz, 2% of academic, 0% of popular. It returns in 100% of resamples.
% Strode Rode, 0:02-0:03, bar 1: Gm7b5 C7
weighted_rule(Piece, jazz, 1.5, [academic-5, jazz-45, popular-1]) :-
    contains(Piece, root_interval(4, hdim7)).

% any dominant seventh down a semitone
% A dominant seventh on any degree falls a semitone.
% In 27% of jazz, 4% of academic, 2% of popular. It returns in 50% of resamples.
% Criss Cross, 0:09-0:15, bars 6-7: G7 Gb7
weighted_rule(Piece, jazz, 1.25, [academic-11, jazz-73, popular-6]) :-
    contains(Piece, root_interval(7, 7)).

% v7
% The music has a minor seventh on the fifth degree.
% In 27% of jazz, 3% of academic, 3% of popular. It returns in 50% of resamples.
% Decision, 0:06-0:07, bar 2: Cm7
weighted_rule(Piece, jazz, 1.12, [academic-7, jazz-74, popular-8]) :-
    contains(Piece, local_degree(5, min7)).

% V7 I7
% The dominant seventh moves to a dominant seventh on the tonic.
% In 21% of jazz, 6% of academic, 8% of popular. It returns in 50% of resamples.
% Au Privave, 0:05-0:07, bars 3-4: C7 F7
weighted_rule(Piece, jazz, 1.1, [academic-16, jazz-57, popular-20]) :-
    contains(Piece, (local_degree(5, 7), local_degree(1, 7))).

% iv7
% The music has a minor seventh on the fourth degree.
% In 23% of jazz, 9% of academic, 3% of popular. It returns in 30% of resamples.
% Bloomdido, 0:10-0:11, bar 6: Ebm7
weighted_rule(Piece, jazz, 0.98, [academic-24, jazz-62, popular-8]) :-
    contains(Piece, local_degree(4, min7)).

% ii7 V7 I
% A minor seventh on the second degree moves to the dominant seventh, and then to the tonic triad.
% In 55% of jazz, 6% of academic, 6% of popular. It returns in 30% of resamples.
% Donna Lee, 0:08-0:14, bars 5-7: Bbm7 Eb7 Ab
weighted_rule(Piece, jazz, 0.74, [academic-16, jazz-149, popular-15]) :-
    contains(Piece, (local_degree(2, min7), local_degree(5, 7), local_degree(1, maj))).

% any dominant seventh down a fourth
% A dominant seventh on any degree falls a fourth.
% In 32% of jazz, 8% of academic, 21% of popular. It returns in 30% of resamples.
% Blue Monk, 0:02-0:07, bars 2-3: Eb7 Bb7
weighted_rule(Piece, jazz, 0.65, [academic-21, jazz-87, popular-54]) :-
    contains(Piece, root_interval(5, 7)).

% any dominant seventh down a fifth to a dominant seventh
% A dominant seventh on any degree falls a fifth to a dominant seventh.
% In 57% of jazz, 19% of academic, 27% of popular. It returns in 30% of resamples.
% Au Privave, 0:00-0:03, bars 1-2: F7 Bb7
weighted_rule(Piece, jazz, 0.62, [academic-54, jazz-156, popular-68]) :-
    contains(Piece, (root_interval(4, 7), category(7))).

% ii V7 I V7
% The supertonic triad moves to the dominant seventh, to the tonic triad, and then to the dominant seventh.
% In 11% of popular, 5% of academic, 1% of jazz. It returns in 80% of resamples.
% Morecambe Bay, 0:02-0:05, bar 2: Em A7 D A7
weighted_rule(Piece, popular, 1.6, [academic-15, jazz-4, popular-28]) :-
    contains(Piece, (local_degree(2, min), local_degree(5, 7), local_degree(1, maj), local_degree(5, 7))).

% V IV, sevenths or not
% The dominant moves to the subdominant, with or without sevenths.
% In 27% of popular, 19% of academic, 1% of jazz. It returns in 90% of resamples.
% Born Under A Bad Sign, 0:12-0:15, bars 7-8: Ab7 Gb7
weighted_rule(Piece, popular, 1.25, [academic-53, jazz-2, popular-68]) :-
    contains(Piece, (local_triad(5, maj), local_triad(4, maj))).

% IV I, sevenths or not
% The subdominant moves to the tonic, with or without sevenths.
% In 59% of popular, 49% of academic, 18% of jazz. It returns in 100% of resamples.
% Blow, Wind, Blow, 0:02-0:07, bars 2-3: C7 G
weighted_rule(Piece, popular, 1.02, [academic-136, jazz-49, popular-149]) :-
    contains(Piece, (local_triad(4, maj), local_triad(1, maj))).

% any minor triad up a minor third to a major triad
% A minor triad on any degree rises a minor third to a major triad.
% In 11% of popular, 13% of academic, 3% of jazz. Bar for bar, popular has it 2.7 times as often as the rest. It returns in 60% of resamples.
% Heart Of Glass, 0:18-0:25, bars 10-12: C#m E
weighted_rule(Piece, popular, 0.86, [academic-35, jazz-8, popular-29]) :-
    contains(Piece, (root_interval(flat(3), min), category(maj))).

% IV I V I, sevenths or not
% The subdominant moves to the tonic, to the dominant, and then to the tonic, with or without sevenths.
% In 28% of popular, 24% of academic, 3% of jazz. It returns in 30% of resamples.
% Kindhearted Woman Blues, 0:18-0:31, bars 10-13: E7 B F#7 B7
weighted_rule(Piece, popular, 0.75, [academic-66, jazz-8, popular-71]) :-
    contains(Piece, (local_triad(4, maj), local_triad(1, maj), local_triad(5, maj), local_triad(1, maj))).

% I V I IV, sevenths or not
% The tonic moves to the dominant, to the tonic, and then to the subdominant, with or without sevenths.
% In 28% of popular, 30% of academic, 8% of jazz. Bar for bar, popular has it 2.3 times as often as the rest. It returns in 20% of resamples.
% Blow, Wind, Blow, 0:19-0:28, bars 11-14: G D7 G C7
weighted_rule(Piece, popular, 0.7, [academic-85, jazz-22, popular-71]) :-
    contains(Piece, (local_triad(1, maj), local_triad(5, maj), local_triad(1, maj), local_triad(4, maj))).

% weighted_note(Pattern, Stability, Lift, Title, Where, Chords): the comments above, as data.
weighted_note((local_triad(1, maj), local_triad(2, min), local_triad(1, maj), local_triad(5, maj)), 0.5, 71.39, 'K309-1', '0:08-0:14, bars 5-7', ['C', 'Dm', 'C/G', 'G7']).
weighted_note((inverted(5, maj, 1), local_degree(1, maj)), 0.4, 409.53, op03n03d, '0:00-0:02, bar 1', ['F/A', 'Bb']).
weighted_note((local_degree(4, min), local_degree(5, maj)), 0.8, 83.13, op03n09a, '0:04-0:06, bars 2-3', ['Bbm/Db', 'C']).
weighted_note((local_degree(1, min), local_degree(5, maj)), 0.8, 64.5, op01n08d, '0:00-0:01, bar 1', ['Cm', 'G']).
weighted_note(category(dim7), 1.0, 2.02, 'Op053 2', '0:03-0:05, bar 2', ['G#dim7']).
weighted_note((local_degree(5, maj), local_degree(2, 7), local_degree(5, maj)), 0.3, 23.4, 'Piano Sonata 10, Op.14 No.2, Movement 1', '0:15-0:18, bars 8-9', ['D', 'A7', 'D/F#']).
weighted_note((local_degree(2, maj), local_degree(5, maj)), 0.5, 14.79, op03n12c, '0:04-0:05, bars 2-3', ['F#', 'B']).
weighted_note((local_degree(5, maj), local_degree(1, maj)), 1.0, 4.35, op01n01b, '0:01-0:03, bars 1-2', ['C', 'F']).
weighted_note((root_interval(4, maj), category(min)), 1.0, 14.51, op01n02d, '0:03-0:06, bars 3-4', ['B/D#', 'Em']).
weighted_note(root_interval(2, min), 0.8, 4.15, op01n02d, '0:08-0:10, bars 6-7', ['Em', 'F#']).
weighted_note(local_triad(7, dim), 0.6, 4.12, 'Dichterliebe, Op.48 - 6: Im Rhein, im heiligen Strome', '0:02-0:03, bar 1', ['F#dim7']).
weighted_note((root_interval(5, maj), category(7)), 0.8, 1.89, op03n12g, '0:02-0:03, bar 2', ['E', 'B7']).
weighted_note((local_degree(6, min), local_degree(5, maj)), 0.6, 6.69, op04n04d, '0:23-0:24, bar 12', ['Bm', 'A/C#']).
weighted_note(inverted(maj, 1), 1.0, 6.64, op01n01a, '0:01-0:02, bar 1', ['F/A']).
weighted_note(root_interval(5, min), 0.7, 4.09, op01n08d, '0:00-0:01, bar 1', ['Cm', 'G']).
weighted_note((local_degree(1, maj), local_degree(4, maj), local_degree(5, 7)), 0.3, 3.29, 'Nun bitten wir den heiligen Geist', '0:09-0:12, bars 4-5', ['A', 'D', 'E7']).
weighted_note(inverted(maj, 2), 0.7, 5.33, '10-3', '0:10-0:11, bar 7', ['G/D']).
weighted_note((local_degree(2, 7), local_degree(5, maj)), 0.8, 5.04, op03n12a, '0:32-0:33, bar 17', ['B7', 'E/G#']).
weighted_note((root_interval(5, maj), category(maj)), 0.2, 2.08, op01n09a, '0:00-0:21, bars 1-14', ['G', 'D/F#']).
weighted_note(local_degree(sharp(2), dim7), 0.9, 12.51, 'Webb City', '0:03-0:04, bar 2', ['C#dim7']).
weighted_note((root_interval(1, 7), category(min7)), 1.0, 191.33, 'Lady Bird', '0:22-0:25, bars 12-13', ['D7', 'Dm7']).
weighted_note((root_interval(4, min7), category(7)), 1.0, 9.03, 'Anthropology', '0:02-0:04, bars 1-2', ['Cm7', 'F7']).
weighted_note(local_triad(sharp(4), dim), 1.0, 2.85, 'Tour De Force', '0:00-0:01, bar 1', ['Dm7b5']).
weighted_note((local_degree(6, 7), local_degree(2, 7), local_degree(5, 7)), 0.5, 60.04, 'Doxy', '0:02-0:06, bars 2-3', ['G7', 'C7', 'F7']).
weighted_note(local_degree(6, 7), 1.0, 6.59, 'Anthropology', '0:01-0:02, bar 1', ['G7']).
weighted_note(local_degree(flat(3), 7), 0.8, 6.05, 'Green Chimneys', '0:35-0:35, bar 25', ['B7']).
weighted_note(root_interval(4, hdim7), 1.0, 21.48, 'Strode Rode', '0:02-0:03, bar 1', ['Gm7b5', 'C7']).
weighted_note(root_interval(7, 7), 0.5, 11.0, 'Criss Cross', '0:09-0:15, bars 6-7', ['G7', 'Gb7']).
weighted_note(local_degree(5, min7), 0.5, 12.01, 'Decision', '0:06-0:07, bar 2', ['Cm7']).
weighted_note((local_degree(5, 7), local_degree(1, 7)), 0.5, 3.56, 'Au Privave', '0:05-0:07, bars 3-4', ['C7', 'F7']).
weighted_note(local_degree(4, min7), 0.3, 4.6, 'Bloomdido', '0:10-0:11, bar 6', ['Ebm7']).
weighted_note((local_degree(2, min7), local_degree(5, 7), local_degree(1, maj)), 0.3, 12.64, 'Donna Lee', '0:08-0:14, bars 5-7', ['Bbm7', 'Eb7', 'Ab']).
weighted_note(root_interval(5, 7), 0.3, 1.93, 'Blue Monk', '0:02-0:07, bars 2-3', ['Eb7', 'Bb7']).
weighted_note((root_interval(4, 7), category(7)), 0.3, 2.83, 'Au Privave', '0:00-0:03, bars 1-2', ['F7', 'Bb7']).
weighted_note((local_degree(2, min), local_degree(5, 7), local_degree(1, maj), local_degree(5, 7)), 0.8, 5.38, 'Morecambe Bay', '0:02-0:05, bar 2', ['Em', 'A7', 'D', 'A7']).
weighted_note((local_triad(5, maj), local_triad(4, maj)), 0.9, 5.11, 'Born Under A Bad Sign', '0:12-0:15, bars 7-8', ['Ab7', 'Gb7']).
weighted_note((local_triad(4, maj), local_triad(1, maj)), 1.0, 2.77, 'Blow, Wind, Blow', '0:02-0:07, bars 2-3', ['C7', 'G']).
weighted_note((root_interval(flat(3), min), category(maj)), 0.6, 2.7, 'Heart Of Glass', '0:18-0:25, bars 10-12', ['C#m', 'E']).
weighted_note((local_triad(4, maj), local_triad(1, maj), local_triad(5, maj), local_triad(1, maj)), 0.3, 3.52, 'Kindhearted Woman Blues', '0:18-0:31, bars 10-13', ['E7', 'B', 'F#7', 'B7']).
weighted_note((local_triad(1, maj), local_triad(5, maj), local_triad(1, maj), local_triad(4, maj)), 0.2, 2.25, 'Blow, Wind, Blow', '0:19-0:28, bars 11-14', ['G', 'D7', 'G', 'C7']).
