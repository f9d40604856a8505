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
model_property(recogniser, '5bfb6262').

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

weighted_factor(0, 0.85).
weighted_factor(6, 1.1).
weighted_factor(12, 1.28).
weighted_factor(24, 1.15).
weighted_factor(48, 1.16).

weighted_rule(_, academic, -1.04, [academic-280, jazz-273, popular-253]).
weighted_rule(_, jazz, -0.99, [academic-280, jazz-273, popular-253]).
weighted_rule(_, popular, 0.81, [academic-280, jazz-273, popular-253]).

% any major triad down a fifth to a minor triad
% A major triad on any degree falls a fifth to a minor triad.
% In 62% of academic, 2% of jazz, 3% of popular. It returns in 100% of resamples.
% op01n02d, 0:03-0:06, bars 3-4: B/D# Em
weighted_rule(Piece, academic, 1.39, [academic-174, jazz-5, popular-7]) :-
    contains(Piece, (root_interval(4, maj), category(min))).

% any minor triad up a tone
% A minor triad on any degree rises a tone.
% In 58% of academic, 6% of jazz, 2% of popular. It returns in 100% of resamples.
% op01n02c, 0:03-0:06, bars 3-4: Am B
weighted_rule(Piece, academic, 1.17, [academic-163, jazz-17, popular-6]) :-
    contains(Piece, root_interval(2, min)).

% any minor triad in first inversion
% The bass of a minor triad is its third.
% In 76% of academic, 6% of jazz, 3% of popular. It returns in 100% of resamples.
% op01n01a, 0:05-0:06, bar 4: Am/C
weighted_rule(Piece, academic, 0.99, [academic-214, jazz-17, popular-8]) :-
    contains(Piece, inverted(min, 1)).

% any diminished seventh
% The music has a diminished seventh, on any degree.
% In 50% of academic, 29% of jazz, 1% of popular. It returns in 100% of resamples.
% Piano Sonata 23, Op.57(Appassionata), Movement 1, 0:07-0:07, bar 4: Bdim7
weighted_rule(Piece, academic, 0.98, [academic-141, jazz-78, popular-3]) :-
    contains(Piece, category(dim7)).

% any dominant seventh in second inversion
% The bass of a dominant seventh is its fifth.
% In 56% of academic, 3% of jazz, 5% of popular. It returns in 80% of resamples.
% K309-2, 0:15-0:16, bar 11: C7/G
weighted_rule(Piece, academic, 0.92, [academic-156, jazz-8, popular-12]) :-
    contains(Piece, inverted(7, 2)).

% II7 V
% A dominant seventh on the second degree moves to the dominant triad.
% In 46% of academic, 4% of jazz, 6% of popular. It returns in 100% of resamples.
% op03n03a, 0:05-0:06, bar 3: C7 F/A
weighted_rule(Piece, academic, 0.89, [academic-128, jazz-11, popular-16]) :-
    contains(Piece, (local_degree(2, 7), local_degree(5, maj))).

% V65 I
% The dominant seventh in first inversion moves to the tonic triad.
% In 40% of academic, 0% of jazz, 2% of popular. It returns in 80% of resamples.
% String Quartet in G Minor - No.3: Poco adagio, 0:01-0:03, bar 2: D7/F# G
weighted_rule(Piece, academic, 0.86, [academic-113, popular-4]) :-
    contains(Piece, (inverted(5, 7, 1), local_degree(1, maj))).

% V I
% The dominant triad moves to the tonic triad.
% In 63% of academic, 1% of jazz, 21% of popular. It returns in 100% of resamples.
% op01n09a, 0:20-0:22, bars 14-15: D/F# G
weighted_rule(Piece, academic, 0.85, [academic-175, jazz-3, popular-53]) :-
    contains(Piece, (local_degree(5, maj), local_degree(1, maj))).

% any diminished triad
% The music has a diminished triad, on any degree.
% In 34% of academic, 2% of jazz, 1% of popular. It returns in 80% of resamples.
% Op. 74 no. 3, movement 3, 0:17-0:17, bar 11: G#dim
weighted_rule(Piece, academic, 0.81, [academic-94, jazz-6, popular-2]) :-
    contains(Piece, category(dim)).

% any major triad moving a tritone
% A major triad on any degree moves a tritone.
% In 22% of academic, 8% of jazz, 0% of popular. It returns in 80% of resamples.
% Jesu, meine Freude, 0:06-0:07, bar 3: D/F# G#dim7
weighted_rule(Piece, academic, 0.81, [academic-61, jazz-21, popular-1]) :-
    contains(Piece, root_interval(sharp(4), maj)).

% #iv° V, sevenths or not
% A diminished chord on the raised fourth degree moves to the dominant, with or without sevenths.
% In 28% of academic, 1% of jazz, 0% of popular. It returns in 60% of resamples.
% Piano Sonata 23, Op.57(Appassionata), Movement 1, 0:07-0:09, bars 4-5: Bdim7 C/E
weighted_rule(Piece, academic, 0.81, [academic-77, jazz-3]) :-
    contains(Piece, (local_triad(sharp(4), dim), local_triad(5, maj))).

% ii6
% The music has the supertonic triad in first inversion.
% In 41% of academic, 2% of jazz, 1% of popular. It returns in 60% of resamples.
% op01n01c, 0:07-0:09, bar 6: Gm/Bb
weighted_rule(Piece, academic, 0.74, [academic-115, jazz-6, popular-2]) :-
    contains(Piece, inverted(2, min, 1)).

% any major triad down a fourth to a dominant seventh
% A major triad on any degree falls a fourth to a dominant seventh.
% In 67% of academic, 6% of jazz, 39% of popular. It returns in 90% of resamples.
% op03n03d, 0:02-0:03, bar 2: F C7/E
weighted_rule(Piece, academic, 0.72, [academic-187, jazz-17, popular-99]) :-
    contains(Piece, (root_interval(5, maj), category(7))).

% any dominant seventh in first inversion
% The bass of a dominant seventh is its third.
% In 76% of academic, 5% of jazz, 8% of popular. It returns in 100% of resamples.
% String Quartet in G Minor - No.3: Poco adagio, 0:01-0:02, bar 2: D7/F#
weighted_rule(Piece, academic, 0.62, [academic-213, jazz-14, popular-21]) :-
    contains(Piece, inverted(7, 1)).

% any minor triad down a fourth
% A minor triad on any degree falls a fourth.
% In 68% of academic, 8% of jazz, 14% of popular. It returns in 50% of resamples.
% op01n02d, 0:00-0:04, bars 1-3: Em B/D#
weighted_rule(Piece, academic, 0.61, [academic-191, jazz-21, popular-36]) :-
    contains(Piece, root_interval(5, min)).

% any dominant seventh down a fifth to a major triad
% A dominant seventh on any degree falls a fifth to a major triad.
% In 91% of academic, 40% of jazz, 56% of popular. It returns in 100% of resamples.
% op03n03a, 0:05-0:06, bar 3: C7 F/A
weighted_rule(Piece, academic, 0.57, [academic-256, jazz-109, popular-142]) :-
    contains(Piece, (root_interval(4, 7), category(maj))).

% any major triad down a fifth to a major triad
% A major triad on any degree falls a fifth to a major triad.
% In 86% of academic, 2% of jazz, 55% of popular. It returns in 10% of resamples.
% op01n09a, 0:20-0:22, bars 14-15: D/F# G
weighted_rule(Piece, academic, 0.54, [academic-241, jazz-6, popular-140]) :-
    contains(Piece, (root_interval(4, maj), category(maj))).

% I V
% The tonic triad moves to the dominant triad.
% In 56% of academic, 1% of jazz, 23% of popular. It returns in 0% of resamples.
% op01n03d, 0:00-0:02, bars 1-2: A E
weighted_rule(Piece, academic, 0.52, [academic-158, jazz-3, popular-57]) :-
    contains(Piece, (local_degree(1, maj), local_degree(5, maj))).

% any minor seventh
% The music has a minor seventh, on any degree.
% In 95% of jazz, 36% of academic, 26% of popular. It returns in 100% of resamples.
% 52nd Street Theme, 0:01-0:02, bar 1: Am7
weighted_rule(Piece, jazz, 1.25, [academic-102, jazz-258, popular-65]) :-
    contains(Piece, category(min7)).

% any dominant seventh down a fifth to a major seventh
% A dominant seventh on any degree falls a fifth to a major seventh.
% In 64% of jazz, 0% of academic, 4% of popular. It returns in 100% of resamples.
% Barbados, 0:03-0:06, bars 1-2: C7 Fmaj7
weighted_rule(Piece, jazz, 1.19, [academic-1, jazz-176, popular-10]) :-
    contains(Piece, (root_interval(4, 7), category(maj7))).

% VI7
% The music has a dominant seventh on the sixth degree.
% In 63% of jazz, 21% of academic, 8% of popular. It returns in 100% of resamples.
% Bouncin' With Bud, 0:21-0:22, bar 11: G7
weighted_rule(Piece, jazz, 0.98, [academic-60, jazz-172, popular-20]) :-
    contains(Piece, local_degree(6, 7)).

% #ii°, sevenths or not
% The music has a diminished chord on the raised second degree, with or without sevenths.
% In 16% of jazz, 5% of academic, 0% of popular. It returns in 90% of resamples.
% Webb City, 0:03-0:03, bar 2: C#dim7
weighted_rule(Piece, jazz, 0.9, [academic-13, jazz-44]) :-
    contains(Piece, local_triad(sharp(2), dim)).

% any major sixth chord
% The music has a major sixth chord, on any degree.
% In 25% of jazz, 3% of academic, 3% of popular. It returns in 100% of resamples.
% Good Bait, 0:04-0:05, bar 3: Bb6
weighted_rule(Piece, jazz, 0.82, [academic-7, jazz-67, popular-7]) :-
    contains(Piece, category(maj6)).

% ii7 V7
% A minor seventh on the second degree moves to the dominant seventh.
% In 75% of jazz, 14% of academic, 11% of popular. It returns in 90% of resamples.
% 52nd Street Theme, 0:02-0:04, bar 2: Dm7 G7
weighted_rule(Piece, jazz, 0.79, [academic-38, jazz-205, popular-27]) :-
    contains(Piece, (local_degree(2, min7), local_degree(5, 7))).

% IV7
% The music has a dominant seventh on the fourth degree.
% In 38% of jazz, 11% of academic, 20% of popular. It returns in 80% of resamples.
% Blue Monk, 0:02-0:03, bar 2: Eb7
weighted_rule(Piece, jazz, 0.74, [academic-30, jazz-105, popular-51]) :-
    contains(Piece, local_degree(4, 7)).

% iiø7 V7
% A half-diminished seventh on the second degree moves to the dominant seventh.
% In 16% of jazz, 8% of academic, 0% of popular. It returns in 30% of resamples.
% Birk's Works, 0:02-0:04, bar 2: Gm7b5 C7
weighted_rule(Piece, jazz, 0.72, [academic-21, jazz-44, popular-1]) :-
    contains(Piece, (local_degree(2, hdim7), local_degree(5, 7))).

% any half-diminished seventh
% The music has a half-diminished seventh, on any degree.
% In 41% of jazz, 29% of academic, 3% of popular. It returns in 100% of resamples.
% Birk's Works, 0:02-0:03, bar 2: Gm7b5
weighted_rule(Piece, jazz, 0.7, [academic-80, jazz-112, popular-8]) :-
    contains(Piece, category(hdim7)).

% any dominant seventh moving a tritone
% A dominant seventh on any degree moves a tritone.
% In 28% of jazz, 7% of academic, 0% of popular. It returns in 70% of resamples.
% Inútil Paisagem (If You Never Come To Me), 0:14-0:18, bars 8-9: Ab7 D7
weighted_rule(Piece, jazz, 0.69, [academic-19, jazz-76, popular-1]) :-
    contains(Piece, root_interval(sharp(4), 7)).

% bIII7
% The music has a dominant seventh on the flat third degree.
% In 21% of jazz, 9% of academic, 1% of popular. It returns in 60% of resamples.
% Epistrophy, 0:09-0:10, bar 5: E7
weighted_rule(Piece, jazz, 0.67, [academic-25, jazz-57, popular-3]) :-
    contains(Piece, local_degree(flat(3), 7)).

% V7 I7
% The dominant seventh moves to a dominant seventh on the tonic.
% In 18% of jazz, 8% of academic, 9% of popular. It returns in 20% of resamples.
% Cheryl, 0:03-0:06, bars 2-3: G7 C7
weighted_rule(Piece, jazz, 0.66, [academic-22, jazz-48, popular-22]) :-
    contains(Piece, (local_degree(5, 7), local_degree(1, 7))).

% any dominant seventh down a semitone
% A dominant seventh on any degree falls a semitone.
% In 41% of jazz, 13% of academic, 4% of popular. It returns in 90% of resamples.
% African Queen, The, 0:01-0:03, bar 1: Db7 Cm7
weighted_rule(Piece, jazz, 0.65, [academic-35, jazz-113, popular-11]) :-
    contains(Piece, root_interval(7, 7)).

% any dominant seventh down a fourth
% A dominant seventh on any degree falls a fourth.
% In 34% of jazz, 10% of academic, 22% of popular. It returns in 70% of resamples.
% Blue Monk, 0:02-0:07, bars 2-3: Eb7 Bb7
weighted_rule(Piece, jazz, 0.53, [academic-28, jazz-92, popular-56]) :-
    contains(Piece, root_interval(5, 7)).

% any dominant seventh down a fifth to a dominant seventh
% A dominant seventh on any degree falls a fifth to a dominant seventh.
% In 55% of jazz, 25% of academic, 30% of popular. It returns in 30% of resamples.
% Anthropology, 0:09-0:11, bar 5: Bb7 Eb7
weighted_rule(Piece, jazz, 0.49, [academic-71, jazz-149, popular-75]) :-
    contains(Piece, (root_interval(4, 7), category(7))).

% II7
% The music has a dominant seventh on the second degree.
% In 59% of jazz, 64% of academic, 20% of popular. Bar for bar, jazz has it 1.6 times as often as the rest. It returns in 80% of resamples.
% Brake's Sake, 0:00-0:02, bar 1: D7
weighted_rule(Piece, jazz, 0.47, [academic-178, jazz-161, popular-50]) :-
    contains(Piece, local_degree(2, 7)).

% IV I, sevenths or not
% The subdominant moves to the tonic, with or without sevenths.
% In 59% of popular, 48% of academic, 14% of jazz. It returns in 90% of resamples.
% Blow, Wind, Blow, 0:02-0:08, bars 2-3: C7 G
weighted_rule(Piece, popular, 0.83, [academic-135, jazz-38, popular-150]) :-
    contains(Piece, (local_triad(4, maj), local_triad(1, maj))).

% I IV, sevenths or not
% The tonic moves to the subdominant, with or without sevenths.
% In 67% of popular, 65% of academic, 45% of jazz. It returns in 50% of resamples.
% Blow, Wind, Blow, 0:00-0:04, bars 1-2: G C7
weighted_rule(Piece, popular, 0.78, [academic-182, jazz-123, popular-170]) :-
    contains(Piece, (local_triad(1, maj), local_triad(4, maj))).

% any major triad down a tone to a major triad
% A major triad on any degree falls a tone to a major triad.
% In 17% of popular, 16% of academic, 0% of jazz. It returns in 60% of resamples.
% My Darling Asleep, 0:00-0:01, bars 0-1: A G
weighted_rule(Piece, popular, 0.67, [academic-46, jazz-1, popular-43]) :-
    contains(Piece, (root_interval(flat(7), maj), category(maj))).

% ii V7
% The supertonic triad moves to the dominant seventh.
% In 25% of popular, 36% of academic, 2% of jazz. Bar for bar, popular has it 2.1 times as often as the rest. It returns in 80% of resamples.
% A and D, 0:19-0:20, bar 10: Em A7
weighted_rule(Piece, popular, 0.64, [academic-102, jazz-5, popular-63]) :-
    contains(Piece, (local_degree(2, min), local_degree(5, 7))).

% any dominant seventh down a tone
% A dominant seventh on any degree falls a tone.
% In 21% of popular, 19% of academic, 10% of jazz. It returns in 50% of resamples.
% All Your Love, 0:16-0:20, bars 9-10: B7 Am
weighted_rule(Piece, popular, 0.59, [academic-53, jazz-28, popular-53]) :-
    contains(Piece, root_interval(flat(7), 7)).

% I V, sevenths or not
% The tonic moves to the dominant, with or without sevenths.
% In 62% of popular, 71% of academic, 18% of jazz. Bar for bar, popular has it 1.7 times as often as the rest. It returns in 30% of resamples.
% Baby Please Don't Go, 0:00-0:17, bars 0-8: Bb7 F7
weighted_rule(Piece, popular, 0.56, [academic-198, jazz-50, popular-158]) :-
    contains(Piece, (local_triad(1, maj), local_triad(5, maj))).

% weighted_note(Pattern, Stability, Lift, Title, Where, Chords): the comments above, as data.
weighted_note((root_interval(4, maj), category(min)), 1.0, 27.94, op01n02d, '0:03-0:06, bars 3-4', ['B/D#', 'Em']).
weighted_note(root_interval(2, min), 1.0, 13.23, op01n02c, '0:03-0:06, bars 3-4', ['Am', 'B']).
weighted_note(inverted(min, 1), 1.0, 17.11, op01n01a, '0:05-0:06, bar 4', ['Am/C']).
weighted_note(category(dim7), 1.0, 2.36, 'Piano Sonata 23, Op.57(Appassionata), Movement 1', '0:07-0:07, bar 4', ['Bdim7']).
weighted_note(inverted(7, 2), 0.8, 10.28, 'K309-2', '0:15-0:16, bar 11', ['C7/G']).
weighted_note((local_degree(2, 7), local_degree(5, maj)), 1.0, 5.99, op03n03a, '0:05-0:06, bar 3', ['C7', 'F/A']).
weighted_note((inverted(5, 7, 1), local_degree(1, maj)), 0.8, 36.63, 'String Quartet in G Minor - No.3: Poco adagio', '0:01-0:03, bar 2', ['D7/F#', 'G']).
weighted_note((local_degree(5, maj), local_degree(1, maj)), 1.0, 4.55, op01n09a, '0:20-0:22, bars 14-15', ['D/F#', 'G']).
weighted_note(category(dim), 0.8, 12.16, 'Op. 74 no. 3, movement 3', '0:17-0:17, bar 11', ['G#dim']).
weighted_note(root_interval(sharp(4), maj), 0.8, 4.45, 'Jesu, meine Freude', '0:06-0:07, bar 3', ['D/F#', 'G#dim7']).
weighted_note((local_triad(sharp(4), dim), local_triad(5, maj)), 0.6, 31.59, 'Piano Sonata 23, Op.57(Appassionata), Movement 1', '0:07-0:09, bars 4-5', ['Bdim7', 'C/E']).
weighted_note(inverted(2, min, 1), 0.6, 22.25, op01n01c, '0:07-0:09, bar 6', ['Gm/Bb']).
weighted_note((root_interval(5, maj), category(7)), 0.9, 2.63, op03n03d, '0:02-0:03, bar 2', ['F', 'C7/E']).
weighted_note(inverted(7, 1), 1.0, 11.2, 'String Quartet in G Minor - No.3: Poco adagio', '0:01-0:02, bar 2', ['D7/F#']).
weighted_note(root_interval(5, min), 0.5, 5.24, op01n02d, '0:00-0:04, bars 1-3', ['Em', 'B/D#']).
weighted_note((root_interval(4, 7), category(maj)), 1.0, 1.93, op03n03a, '0:05-0:06, bar 3', ['C7', 'F/A']).
weighted_note((root_interval(4, maj), category(maj)), 0.1, 2.62, op01n09a, '0:20-0:22, bars 14-15', ['D/F#', 'G']).
weighted_note((local_degree(1, maj), local_degree(5, maj)), 0.0, 3.57, op01n03d, '0:00-0:02, bars 1-2', ['A', 'E']).
weighted_note(category(min7), 1.0, 4.84, '52nd Street Theme', '0:01-0:02, bar 1', ['Am7']).
weighted_note((root_interval(4, 7), category(maj7)), 1.0, 36.19, 'Barbados', '0:03-0:06, bars 1-2', ['C7', 'Fmaj7']).
weighted_note(local_degree(6, 7), 1.0, 6.15, 'Bouncin\' With Bud', '0:21-0:22, bar 11', ['G7']).
weighted_note(local_triad(sharp(2), dim), 0.9, 10.68, 'Webb City', '0:03-0:03, bar 2', ['C#dim7']).
weighted_note(category(maj6), 1.0, 13.61, 'Good Bait', '0:04-0:05, bar 3', ['Bb6']).
weighted_note((local_degree(2, min7), local_degree(5, 7)), 0.9, 9.53, '52nd Street Theme', '0:02-0:04, bar 2', ['Dm7', 'G7']).
weighted_note(local_degree(4, 7), 0.8, 2.26, 'Blue Monk', '0:02-0:03, bar 2', ['Eb7']).
weighted_note((local_degree(2, hdim7), local_degree(5, 7)), 0.3, 8.24, 'Birk\'s Works', '0:02-0:04, bar 2', ['Gm7b5', 'C7']).
weighted_note(category(hdim7), 1.0, 3.68, 'Birk\'s Works', '0:02-0:03, bar 2', ['Gm7b5']).
weighted_note(root_interval(sharp(4), 7), 0.7, 9.52, 'Inútil Paisagem (If You Never Come To Me)', '0:14-0:18, bars 8-9', ['Ab7', 'D7']).
weighted_note(local_degree(flat(3), 7), 0.6, 5.3, 'Epistrophy', '0:09-0:10, bar 5', ['E7']).
weighted_note((local_degree(5, 7), local_degree(1, 7)), 0.2, 2.53, 'Cheryl', '0:03-0:06, bars 2-3', ['G7', 'C7']).
weighted_note(root_interval(7, 7), 0.9, 7.01, 'African Queen, The', '0:01-0:03, bar 1', ['Db7', 'Cm7']).
weighted_note(root_interval(5, 7), 0.7, 1.94, 'Blue Monk', '0:02-0:07, bars 2-3', ['Eb7', 'Bb7']).
weighted_note((root_interval(4, 7), category(7)), 0.3, 2.25, 'Anthropology', '0:09-0:11, bar 5', ['Bb7', 'Eb7']).
weighted_note(local_degree(2, 7), 0.8, 1.59, 'Brake\'s Sake', '0:00-0:02, bar 1', ['D7']).
weighted_note((local_triad(4, maj), local_triad(1, maj)), 0.9, 3.22, 'Blow, Wind, Blow', '0:02-0:08, bars 2-3', ['C7', 'G']).
weighted_note((local_triad(1, maj), local_triad(4, maj)), 0.5, 1.69, 'Blow, Wind, Blow', '0:00-0:04, bars 1-2', ['G', 'C7']).
weighted_note((root_interval(flat(7), maj), category(maj)), 0.6, 4.7, 'My Darling Asleep', '0:00-0:01, bars 0-1', ['A', 'G']).
weighted_note((local_degree(2, min), local_degree(5, 7)), 0.8, 2.13, 'A and D', '0:19-0:20, bar 10', ['Em', 'A7']).
weighted_note(root_interval(flat(7), 7), 0.5, 2.9, 'All Your Love', '0:16-0:20, bars 9-10', ['B7', 'Am']).
weighted_note((local_triad(1, maj), local_triad(5, maj)), 0.3, 1.73, 'Baby Please Don\'t Go', '0:00-0:17, bars 0-8', ['Bb7', 'F7']).
