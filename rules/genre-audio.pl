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

weighted_factor(0, 0.51).
weighted_factor(6, 0.72).
weighted_factor(12, 0.92).
weighted_factor(24, 0.9).
weighted_factor(48, 0.87).

weighted_rule(_, academic, -1.68, [academic-280, jazz-273, popular-253]).
weighted_rule(_, jazz, -1.56, [academic-280, jazz-273, popular-253]).
weighted_rule(_, popular, 0.86, [academic-280, jazz-273, popular-253]).

% V6 I
% The dominant triad in first inversion moves to the tonic triad.
% In 23% of academic, 0% of jazz, 0% of popular. It returns in 80% of resamples.
% op03n03d, 0:00-0:02, bar 1: F/A Bb
weighted_rule(Piece, academic, 1.64, [academic-64]) :-
    contains(Piece, (inverted(5, maj, 1), local_degree(1, maj))).

% i V
% The minor tonic triad moves to the dominant triad.
% In 34% of academic, 0% of jazz, 1% of popular. It returns in 80% of resamples.
% op01n08d, 0:00-0:01, bar 1: Cm G
weighted_rule(Piece, academic, 1.45, [academic-94, popular-3]) :-
    contains(Piece, (local_degree(1, min), local_degree(5, maj))).

% any diminished seventh
% The music has a diminished seventh, on any degree.
% In 38% of academic, 28% of jazz, 1% of popular. It returns in 100% of resamples.
% Op053 2, 0:03-0:05, bar 2: G#dim7
weighted_rule(Piece, academic, 1.39, [academic-107, jazz-76, popular-3]) :-
    contains(Piece, category(dim7)).

% any minor triad up a tone to a major triad
% A minor triad on any degree rises a tone to a major triad.
% In 32% of academic, 0% of jazz, 0% of popular. It returns in 60% of resamples.
% op03n09a, 0:04-0:06, bars 2-3: Bbm/Db C
weighted_rule(Piece, academic, 1.36, [academic-90, jazz-1, popular-1]) :-
    contains(Piece, (root_interval(2, min), category(maj))).

% ii I V, sevenths or not
% The supertonic moves to the tonic, and then to the dominant, with or without sevenths.
% In 16% of academic, 0% of jazz, 2% of popular. It returns in 50% of resamples.
% K309-1, 0:10-0:14, bars 6-7: Dm C/G G7
weighted_rule(Piece, academic, 1.32, [academic-44, jazz-1, popular-5]) :-
    contains(Piece, (local_triad(2, min), local_triad(1, maj), local_triad(5, maj))).

% vi V
% The submediant triad moves to the dominant triad.
% In 21% of academic, 0% of jazz, 3% of popular. It returns in 50% of resamples.
% op04n04d, 0:23-0:24, bar 12: Bm A/C#
weighted_rule(Piece, academic, 1.27, [academic-60, jazz-1, popular-8]) :-
    contains(Piece, (local_degree(6, min), local_degree(5, maj))).

% V I
% The dominant triad moves to the tonic triad.
% In 66% of academic, 4% of jazz, 23% of popular. It returns in 100% of resamples.
% op01n01b, 0:01-0:03, bars 1-2: C F
weighted_rule(Piece, academic, 1.25, [academic-185, jazz-10, popular-57]) :-
    contains(Piece, (local_degree(5, maj), local_degree(1, maj))).

% II V
% A major triad on the second degree moves to the dominant triad.
% In 25% of academic, 0% of jazz, 2% of popular. It returns in 60% of resamples.
% op03n12c, 0:04-0:05, bars 2-3: F# B
weighted_rule(Piece, academic, 1.25, [academic-71, popular-6]) :-
    contains(Piece, (local_degree(2, maj), local_degree(5, maj))).

% vii°, sevenths or not
% The music has a diminished chord on the seventh degree, with or without sevenths.
% In 17% of academic, 5% of jazz, 0% of popular. It returns in 60% of resamples.
% Dichterliebe, Op.48 - 6: Im Rhein, im heiligen Strome, 0:02-0:03, bar 1: F#dim7
weighted_rule(Piece, academic, 1.24, [academic-47, jazz-14, popular-1]) :-
    contains(Piece, local_triad(7, dim)).

% V II V, sevenths or not
% The dominant moves to a major chord on the second degree, and then to the dominant, with or without sevenths.
% In 26% of academic, 1% of jazz, 2% of popular. It returns in 70% of resamples.
% K576-3, 0:06-0:08, bars 3-4: A/E E7 A
weighted_rule(Piece, academic, 1.23, [academic-74, jazz-4, popular-6]) :-
    contains(Piece, (local_triad(5, maj), local_triad(2, maj), local_triad(5, maj))).

% V I V7 I
% The dominant triad moves to the tonic triad, to the dominant seventh, and then to the tonic triad.
% In 23% of academic, 0% of jazz, 2% of popular. It returns in 40% of resamples.
% Schwanengesang, D.957 - 12: Am Meer, 0:05-0:08, bars 3-4: G C G7 C
weighted_rule(Piece, academic, 1.21, [academic-63, jazz-1, popular-5]) :-
    contains(Piece, (local_degree(5, maj), local_degree(1, maj), local_degree(5, 7), local_degree(1, maj))).

% V i iv, sevenths or not
% The dominant moves to the minor tonic, and then to the minor subdominant, with or without sevenths.
% In 24% of academic, 4% of jazz, 1% of popular. It returns in 10% of resamples.
% op37a04, 0:25-0:27, bars 12-13: A7 Dm Gm
weighted_rule(Piece, academic, 1.2, [academic-66, jazz-11, popular-3]) :-
    contains(Piece, (local_triad(5, maj), local_triad(1, min), local_triad(4, min))).

% any major triad down a fourth to a dominant seventh
% A major triad on any degree falls a fourth to a dominant seventh.
% In 61% of academic, 21% of jazz, 40% of popular. It returns in 70% of resamples.
% op03n12g, 0:02-0:03, bar 2: E B7
weighted_rule(Piece, academic, 1.16, [academic-172, jazz-58, popular-100]) :-
    contains(Piece, (root_interval(5, maj), category(7))).

% any major triad down a fifth to a minor triad
% A major triad on any degree falls a fifth to a minor triad.
% In 64% of academic, 5% of jazz, 5% of popular. It returns in 100% of resamples.
% op01n02d, 0:03-0:06, bars 3-4: B/D# Em
weighted_rule(Piece, academic, 1.15, [academic-179, jazz-15, popular-12]) :-
    contains(Piece, (root_interval(4, maj), category(min))).

% any minor triad down a fourth
% A minor triad on any degree falls a fourth.
% In 69% of academic, 15% of jazz, 15% of popular. It returns in 80% of resamples.
% op01n08d, 0:00-0:01, bar 1: Cm G
weighted_rule(Piece, academic, 0.92, [academic-192, jazz-42, popular-37]) :-
    contains(Piece, root_interval(5, min)).

% I6 IV
% The tonic triad in first inversion moves to the subdominant triad.
% In 27% of academic, 0% of jazz, 2% of popular. It returns in 20% of resamples.
% op01n01a, 0:01-0:02, bars 1-2: F/A Bb
weighted_rule(Piece, academic, 0.92, [academic-75, jazz-1, popular-6]) :-
    contains(Piece, (inverted(1, maj, 1), local_degree(4, maj))).

% any minor triad up a tone
% A minor triad on any degree rises a tone.
% In 51% of academic, 17% of jazz, 5% of popular. It returns in 80% of resamples.
% op01n02d, 0:08-0:10, bars 6-7: Em F#
weighted_rule(Piece, academic, 0.9, [academic-143, jazz-47, popular-12]) :-
    contains(Piece, root_interval(2, min)).

% any major triad in first inversion
% The bass of a major triad is its third.
% In 75% of academic, 11% of jazz, 13% of popular. It returns in 100% of resamples.
% op01n01a, 0:01-0:02, bar 1: F/A
weighted_rule(Piece, academic, 0.83, [academic-211, jazz-29, popular-33]) :-
    contains(Piece, inverted(maj, 1)).

% II7 V
% A dominant seventh on the second degree moves to the dominant triad.
% In 42% of academic, 6% of jazz, 7% of popular. It returns in 60% of resamples.
% op03n12a, 0:32-0:33, bar 17: B7 E/G#
weighted_rule(Piece, academic, 0.82, [academic-117, jazz-17, popular-18]) :-
    contains(Piece, (local_degree(2, 7), local_degree(5, maj))).

% any major triad in second inversion
% The bass of a major triad is its fifth.
% In 53% of academic, 10% of jazz, 8% of popular. It returns in 60% of resamples.
% 10-3, 0:10-0:11, bar 7: G/D
weighted_rule(Piece, academic, 0.69, [academic-147, jazz-27, popular-19]) :-
    contains(Piece, inverted(maj, 2)).

% any dominant seventh turning to a minor seventh
% A dominant seventh on any degree keeps its root and changes to a minor seventh.
% In 31% of jazz, 0% of academic, 0% of popular. It returns in 100% of resamples.
% Lady Bird, 0:22-0:25, bars 12-13: D7 Dm7
weighted_rule(Piece, jazz, 1.77, [jazz-84, popular-1]) :-
    contains(Piece, (root_interval(1, 7), category(min7))).

% #ii°7
% The music has a diminished seventh on the raised second degree.
% In 14% of jazz, 4% of academic, 0% of popular. It returns in 90% of resamples.
% Webb City, 0:03-0:04, bar 2: C#dim7
weighted_rule(Piece, jazz, 1.76, [academic-10, jazz-37]) :-
    contains(Piece, local_degree(sharp(2), dim7)).

% ii7 V7
% A minor seventh on the second degree moves to the dominant seventh.
% In 72% of jazz, 6% of academic, 9% of popular. It returns in 100% of resamples.
% Anthropology, 0:02-0:04, bars 1-2: Cm7 F7
weighted_rule(Piece, jazz, 1.59, [academic-18, jazz-197, popular-24]) :-
    contains(Piece, (local_degree(2, min7), local_degree(5, 7))).

% VI7 II7 V7
% A dominant seventh on the sixth degree moves to a dominant seventh on the second degree, and then to the dominant seventh.
% In 15% of jazz, 1% of academic, 0% of popular. It returns in 50% of resamples.
% Doxy, 0:02-0:06, bars 2-3: G7 C7 F7
weighted_rule(Piece, jazz, 1.59, [academic-2, jazz-41]) :-
    contains(Piece, (local_degree(6, 7), local_degree(2, 7), local_degree(5, 7))).

% VI7
% The music has a dominant seventh on the sixth degree.
% In 63% of jazz, 19% of academic, 7% of popular. It returns in 100% of resamples.
% Anthropology, 0:01-0:02, bar 1: G7
weighted_rule(Piece, jazz, 1.58, [academic-52, jazz-172, popular-18]) :-
    contains(Piece, local_degree(6, 7)).

% #iv°, sevenths or not
% The music has a diminished chord on the raised fourth degree, with or without sevenths.
% In 19% of jazz, 17% of academic, 2% of popular. It returns in 100% of resamples.
% Tour De Force, 0:00-0:01, bar 1: Dm7b5
weighted_rule(Piece, jazz, 1.52, [academic-48, jazz-51, popular-4]) :-
    contains(Piece, local_triad(sharp(4), dim)).

% bIII7
% The music has a dominant seventh on the flat third degree.
% In 16% of jazz, 7% of academic, 1% of popular. It returns in 90% of resamples.
% Green Chimneys, 0:35-0:35, bar 25: B7
weighted_rule(Piece, jazz, 1.5, [academic-19, jazz-43, popular-2]) :-
    contains(Piece, local_degree(flat(3), 7)).

% any half-diminished seventh down a fifth
% A half-diminished seventh on any degree falls a fifth.
% In 16% of jazz, 2% of academic, 0% of popular. It returns in 70% of resamples.
% Strode Rode, 0:02-0:03, bar 1: Gm7b5 C7
weighted_rule(Piece, jazz, 1.49, [academic-5, jazz-45, popular-1]) :-
    contains(Piece, root_interval(4, hdim7)).

% iv7
% The music has a minor seventh on the fourth degree.
% In 23% of jazz, 8% of academic, 3% of popular. It returns in 60% of resamples.
% Bloomdido, 0:10-0:11, bar 6: Ebm7
weighted_rule(Piece, jazz, 1.18, [academic-23, jazz-63, popular-8]) :-
    contains(Piece, local_degree(4, min7)).

% the tritone substitution
% A dominant seventh resolves down a semitone.
% In 26% of jazz, 3% of academic, 2% of popular. It returns in 60% of resamples.
% Criss Cross, 0:09-0:15, bars 6-7: G7 Gb7
weighted_rule(Piece, jazz, 1.15, [academic-8, jazz-71, popular-6]) :-
    contains(Piece, tritone_substitution).

% any minor seventh
% The music has a minor seventh, on any degree.
% In 90% of jazz, 31% of academic, 25% of popular. It returns in 100% of resamples.
% 52nd Street Theme, 0:01-0:02, bar 1: Am7
weighted_rule(Piece, jazz, 1.08, [academic-86, jazz-245, popular-63]) :-
    contains(Piece, category(min7)).

% V7 I7
% The dominant seventh moves to a dominant seventh on the tonic.
% In 21% of jazz, 6% of academic, 8% of popular. It returns in 80% of resamples.
% Au Privave, 0:05-0:07, bars 3-4: C7 F7
weighted_rule(Piece, jazz, 0.92, [academic-16, jazz-57, popular-21]) :-
    contains(Piece, (local_degree(5, 7), local_degree(1, 7))).

% IV bVII, sevenths or not
% The subdominant moves to a major chord on the flat seventh degree, with or without sevenths.
% In 23% of jazz, 13% of academic, 6% of popular. It returns in 30% of resamples.
% No Moe, 0:10-0:12, bars 5-6: Eb7 Ab
weighted_rule(Piece, jazz, 0.84, [academic-36, jazz-63, popular-14]) :-
    contains(Piece, (local_triad(4, maj), local_triad(flat(7), maj))).

% bII, sevenths or not
% The music has a major chord on the flat second degree, with or without sevenths.
% In 14% of jazz, 11% of academic, 3% of popular. It returns in 20% of resamples.
% African Queen, The, 0:01-0:02, bar 1: Db
weighted_rule(Piece, jazz, 0.77, [academic-31, jazz-37, popular-7]) :-
    contains(Piece, local_triad(flat(2), maj)).

% any dominant seventh down a fourth
% A dominant seventh on any degree falls a fourth.
% In 32% of jazz, 8% of academic, 21% of popular. It returns in 30% of resamples.
% Blue Monk, 0:02-0:07, bars 2-3: Eb7 Bb7
weighted_rule(Piece, jazz, 0.73, [academic-21, jazz-87, popular-54]) :-
    contains(Piece, root_interval(5, 7)).

% any dominant seventh down a fifth to a dominant seventh
% A dominant seventh on any degree falls a fifth to a dominant seventh.
% In 57% of jazz, 19% of academic, 27% of popular. It returns in 30% of resamples.
% Au Privave, 0:00-0:03, bars 1-2: F7 Bb7
weighted_rule(Piece, jazz, 0.61, [academic-54, jazz-156, popular-68]) :-
    contains(Piece, (root_interval(4, 7), category(7))).

% ii V7 I V7
% The supertonic triad moves to the dominant seventh, to the tonic triad, and then to the dominant seventh.
% In 11% of popular, 6% of academic, 1% of jazz. It returns in 70% of resamples.
% Morecambe Bay, 0:02-0:05, bar 2: Em A7 D A7
weighted_rule(Piece, popular, 1.31, [academic-16, jazz-4, popular-28]) :-
    contains(Piece, (local_degree(2, min), local_degree(5, 7), local_degree(1, maj), local_degree(5, 7))).

% V IV, sevenths or not
% The dominant moves to the subdominant, with or without sevenths.
% In 26% of popular, 19% of academic, 1% of jazz. It returns in 80% of resamples.
% Born Under A Bad Sign, 0:12-0:15, bars 7-8: Ab7 Gb7
weighted_rule(Piece, popular, 1.21, [academic-53, jazz-3, popular-66]) :-
    contains(Piece, (local_triad(5, maj), local_triad(4, maj))).

% IV I V I, sevenths or not
% The subdominant moves to the tonic, to the dominant, and then to the tonic, with or without sevenths.
% In 28% of popular, 23% of academic, 3% of jazz. It returns in 40% of resamples.
% Kindhearted Woman Blues, 0:18-0:31, bars 10-13: E7 B F#7 B7
weighted_rule(Piece, popular, 1.04, [academic-65, jazz-8, popular-71]) :-
    contains(Piece, (local_triad(4, maj), local_triad(1, maj), local_triad(5, maj), local_triad(1, maj))).

% IV I, sevenths or not
% The subdominant moves to the tonic, with or without sevenths.
% In 58% of popular, 48% of academic, 18% of jazz. It returns in 70% of resamples.
% Blow, Wind, Blow, 0:02-0:07, bars 2-3: C7 G
weighted_rule(Piece, popular, 0.67, [academic-134, jazz-49, popular-147]) :-
    contains(Piece, (local_triad(4, maj), local_triad(1, maj))).

% weighted_note(Pattern, Stability, Lift, Title, Where, Chords): the comments above, as data.
weighted_note((inverted(5, maj, 1), local_degree(1, maj)), 0.8, 409.53, op03n03d, '0:00-0:02, bar 1', ['F/A', 'Bb']).
weighted_note((local_degree(1, min), local_degree(5, maj)), 0.8, 64.29, op01n08d, '0:00-0:01, bar 1', ['Cm', 'G']).
weighted_note(category(dim7), 1.0, 2.02, 'Op053 2', '0:03-0:05, bar 2', ['G#dim7']).
weighted_note((root_interval(2, min), category(maj)), 0.6, 66.02, op03n09a, '0:04-0:06, bars 2-3', ['Bbm/Db', 'C']).
weighted_note((local_triad(2, min), local_triad(1, maj), local_triad(5, maj)), 0.5, 12.8, 'K309-1', '0:10-0:14, bars 6-7', ['Dm', 'C/G', 'G7']).
weighted_note((local_degree(6, min), local_degree(5, maj)), 0.5, 6.69, op04n04d, '0:23-0:24, bar 12', ['Bm', 'A/C#']).
weighted_note((local_degree(5, maj), local_degree(1, maj)), 1.0, 4.28, op01n01b, '0:01-0:03, bars 1-2', ['C', 'F']).
weighted_note((local_degree(2, maj), local_degree(5, maj)), 0.6, 17.85, op03n12c, '0:04-0:05, bars 2-3', ['F#', 'B']).
weighted_note(local_triad(7, dim), 0.6, 4.19, 'Dichterliebe, Op.48 - 6: Im Rhein, im heiligen Strome', '0:02-0:03, bar 1', ['F#dim7']).
weighted_note((local_triad(5, maj), local_triad(2, maj), local_triad(5, maj)), 0.7, 9.71, 'K576-3', '0:06-0:08, bars 3-4', ['A/E', 'E7', 'A']).
weighted_note((local_degree(5, maj), local_degree(1, maj), local_degree(5, 7), local_degree(1, maj)), 0.4, 14.0, 'Schwanengesang, D.957 - 12: Am Meer', '0:05-0:08, bars 3-4', ['G', 'C', 'G7', 'C']).
weighted_note((local_triad(5, maj), local_triad(1, min), local_triad(4, min)), 0.1, 7.15, op37a04, '0:25-0:27, bars 12-13', ['A7', 'Dm', 'Gm']).
weighted_note((root_interval(5, maj), category(7)), 0.7, 1.89, op03n12g, '0:02-0:03, bar 2', ['E', 'B7']).
weighted_note((root_interval(4, maj), category(min)), 1.0, 14.51, op01n02d, '0:03-0:06, bars 3-4', ['B/D#', 'Em']).
weighted_note(root_interval(5, min), 0.8, 4.09, op01n08d, '0:00-0:01, bar 1', ['Cm', 'G']).
weighted_note((inverted(1, maj, 1), local_degree(4, maj)), 0.2, 13.5, op01n01a, '0:01-0:02, bars 1-2', ['F/A', 'Bb']).
weighted_note(root_interval(2, min), 0.8, 4.15, op01n02d, '0:08-0:10, bars 6-7', ['Em', 'F#']).
weighted_note(inverted(maj, 1), 1.0, 6.64, op01n01a, '0:01-0:02, bar 1', ['F/A']).
weighted_note((local_degree(2, 7), local_degree(5, maj)), 0.6, 5.05, op03n12a, '0:32-0:33, bar 17', ['B7', 'E/G#']).
weighted_note(inverted(maj, 2), 0.6, 5.33, '10-3', '0:10-0:11, bar 7', ['G/D']).
weighted_note((root_interval(1, 7), category(min7)), 1.0, 191.33, 'Lady Bird', '0:22-0:25, bars 12-13', ['D7', 'Dm7']).
weighted_note(local_degree(sharp(2), dim7), 0.9, 11.01, 'Webb City', '0:03-0:04, bar 2', ['C#dim7']).
weighted_note((local_degree(2, min7), local_degree(5, 7)), 1.0, 12.56, 'Anthropology', '0:02-0:04, bars 1-2', ['Cm7', 'F7']).
weighted_note((local_degree(6, 7), local_degree(2, 7), local_degree(5, 7)), 0.5, 60.04, 'Doxy', '0:02-0:06, bars 2-3', ['G7', 'C7', 'F7']).
weighted_note(local_degree(6, 7), 1.0, 6.96, 'Anthropology', '0:01-0:02, bar 1', ['G7']).
weighted_note(local_triad(sharp(4), dim), 1.0, 2.83, 'Tour De Force', '0:00-0:01, bar 1', ['Dm7b5']).
weighted_note(local_degree(flat(3), 7), 0.9, 6.13, 'Green Chimneys', '0:35-0:35, bar 25', ['B7']).
weighted_note(root_interval(4, hdim7), 0.7, 21.48, 'Strode Rode', '0:02-0:03, bar 1', ['Gm7b5', 'C7']).
weighted_note(local_degree(4, min7), 0.6, 4.73, 'Bloomdido', '0:10-0:11, bar 6', ['Ebm7']).
weighted_note(tritone_substitution, 0.6, 13.13, 'Criss Cross', '0:09-0:15, bars 6-7', ['G7', 'Gb7']).
weighted_note(category(min7), 1.0, 4.68, '52nd Street Theme', '0:01-0:02, bar 1', ['Am7']).
weighted_note((local_degree(5, 7), local_degree(1, 7)), 0.8, 3.43, 'Au Privave', '0:05-0:07, bars 3-4', ['C7', 'F7']).
weighted_note((local_triad(4, maj), local_triad(flat(7), maj)), 0.3, 2.57, 'No Moe', '0:10-0:12, bars 5-6', ['Eb7', 'Ab']).
weighted_note(local_triad(flat(2), maj), 0.2, 2.73, 'African Queen, The', '0:01-0:02, bar 1', ['Db']).
weighted_note(root_interval(5, 7), 0.3, 1.93, 'Blue Monk', '0:02-0:07, bars 2-3', ['Eb7', 'Bb7']).
weighted_note((root_interval(4, 7), category(7)), 0.3, 2.83, 'Au Privave', '0:00-0:03, bars 1-2', ['F7', 'Bb7']).
weighted_note((local_degree(2, min), local_degree(5, 7), local_degree(1, maj), local_degree(5, 7)), 0.7, 5.12, 'Morecambe Bay', '0:02-0:05, bar 2', ['Em', 'A7', 'D', 'A7']).
weighted_note((local_triad(5, maj), local_triad(4, maj)), 0.8, 4.87, 'Born Under A Bad Sign', '0:12-0:15, bars 7-8', ['Ab7', 'Gb7']).
weighted_note((local_triad(4, maj), local_triad(1, maj), local_triad(5, maj), local_triad(1, maj)), 0.4, 3.52, 'Kindhearted Woman Blues', '0:18-0:31, bars 10-13', ['E7', 'B', 'F#7', 'B7']).
weighted_note((local_triad(4, maj), local_triad(1, maj)), 0.7, 2.74, 'Blow, Wind, Blow', '0:02-0:07, bars 2-3', ['C7', 'G']).
