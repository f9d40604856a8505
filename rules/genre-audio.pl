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

weighted_factor(0, 0.7).
weighted_factor(6, 0.85).
weighted_factor(12, 0.93).
weighted_factor(24, 0.86).
weighted_factor(48, 0.87).

weighted_rule(_, academic, -1.23, [academic-280, jazz-273, popular-253]).
weighted_rule(_, jazz, -1.3, [academic-280, jazz-273, popular-253]).
weighted_rule(_, popular, 0.82, [academic-280, jazz-273, popular-253]).

% any major triad moving a tritone
% A major triad on any degree moves a tritone.
% In 22% of academic, 8% of jazz, 0% of popular. It returns in 90% of resamples.
% Jesu, meine Freude, 0:06-0:07, bar 3: D/F# G#dim7
weighted_rule(Piece, academic, 1.74, [academic-61, jazz-21, popular-1]) :-
    contains(Piece, root_interval(sharp(4), maj)).

% V65 I
% The dominant seventh in first inversion moves to the tonic triad.
% In 42% of academic, 0% of jazz, 1% of popular. It returns in 100% of resamples.
% String Quartet in G Minor - No.3: Poco adagio, 0:01-0:03, bar 2: D7/F# G
weighted_rule(Piece, academic, 1.72, [academic-117, popular-3]) :-
    contains(Piece, (inverted(5, 7, 1), local_degree(1, maj))).

% any major triad down a fifth to a minor triad
% A major triad on any degree falls a fifth to a minor triad.
% In 62% of academic, 2% of jazz, 3% of popular. It returns in 100% of resamples.
% op01n02d, 0:03-0:06, bars 3-4: B/D# Em
weighted_rule(Piece, academic, 1.66, [academic-174, jazz-5, popular-7]) :-
    contains(Piece, (root_interval(4, maj), category(min))).

% II7 V
% A dominant seventh on the second degree moves to the dominant triad.
% In 45% of academic, 4% of jazz, 6% of popular. It returns in 90% of resamples.
% op03n03a, 0:05-0:06, bar 3: C7 F/A
weighted_rule(Piece, academic, 1.62, [academic-125, jazz-10, popular-16]) :-
    contains(Piece, (local_degree(2, 7), local_degree(5, maj))).

% any minor triad up a tone
% A minor triad on any degree rises a tone.
% In 58% of academic, 6% of jazz, 2% of popular. It returns in 90% of resamples.
% op01n02c, 0:03-0:06, bars 3-4: Am B
weighted_rule(Piece, academic, 1.6, [academic-163, jazz-17, popular-6]) :-
    contains(Piece, root_interval(2, min)).

% any diminished triad up a semitone
% A diminished triad on any degree rises a semitone.
% In 26% of academic, 1% of jazz, 0% of popular. It returns in 90% of resamples.
% Op. 74 no. 3, movement 3, 0:17-0:18, bar 11: G#dim Am
weighted_rule(Piece, academic, 1.6, [academic-74, jazz-3, popular-1]) :-
    contains(Piece, root_interval(flat(2), dim)).

% #iv° V, sevenths or not
% A diminished chord on the raised fourth degree moves to the dominant, with or without sevenths.
% In 27% of academic, 1% of jazz, 0% of popular. It returns in 20% of resamples.
% Piano Sonata 23, Op.57(Appassionata), Movement 1, 0:07-0:09, bars 4-5: Bdim7 C/E
weighted_rule(Piece, academic, 1.47, [academic-75, jazz-3]) :-
    contains(Piece, (local_triad(sharp(4), dim), local_triad(5, maj))).

% i V
% The minor tonic triad moves to the dominant triad.
% In 37% of academic, 0% of jazz, 1% of popular. It returns in 40% of resamples.
% op01n02d, 0:00-0:04, bars 1-3: Em B/D#
weighted_rule(Piece, academic, 1.25, [academic-104, popular-2]) :-
    contains(Piece, (local_degree(1, min), local_degree(5, maj))).

% any diminished seventh
% The music has a diminished seventh, on any degree.
% In 50% of academic, 29% of jazz, 1% of popular. It returns in 100% of resamples.
% Piano Sonata 23, Op.57(Appassionata), Movement 1, 0:07-0:07, bar 4: Bdim7
weighted_rule(Piece, academic, 1.24, [academic-141, jazz-78, popular-3]) :-
    contains(Piece, category(dim7)).

% any minor triad in first inversion
% The bass of a minor triad is its third.
% In 76% of academic, 6% of jazz, 3% of popular. It returns in 100% of resamples.
% op01n01a, 0:05-0:06, bar 4: Am/C
weighted_rule(Piece, academic, 1.23, [academic-214, jazz-17, popular-8]) :-
    contains(Piece, inverted(min, 1)).

% V I V7 I
% The dominant triad moves to the tonic triad, to the dominant seventh, and then to the tonic triad.
% In 29% of academic, 0% of jazz, 1% of popular. It returns in 40% of resamples.
% Zwolf Variationen in C uber ein Menuett von Johann Christian Fischer, K179, 0:04-0:09, bars 2-3: G C G7 C
weighted_rule(Piece, academic, 1.16, [academic-80, popular-3]) :-
    contains(Piece, (local_degree(5, maj), local_degree(1, maj), local_degree(5, 7), local_degree(1, maj))).

% any dominant seventh in second inversion
% The bass of a dominant seventh is its fifth.
% In 56% of academic, 3% of jazz, 5% of popular. It returns in 70% of resamples.
% K309-2, 0:15-0:16, bar 11: C7/G
weighted_rule(Piece, academic, 1.09, [academic-156, jazz-8, popular-12]) :-
    contains(Piece, inverted(7, 2)).

% I64
% The music has the tonic triad in second inversion.
% In 42% of academic, 4% of jazz, 5% of popular. It returns in 40% of resamples.
% K282-2, 0:19-0:19, bar 12: Bb/F
weighted_rule(Piece, academic, 1.07, [academic-118, jazz-12, popular-12]) :-
    contains(Piece, inverted(1, maj, 2)).

% V65
% The music has the dominant seventh in first inversion.
% In 60% of academic, 0% of jazz, 4% of popular. It returns in 80% of resamples.
% String Quartet in G Minor - No.3: Poco adagio, 0:01-0:02, bar 2: D7/F#
weighted_rule(Piece, academic, 0.96, [academic-168, jazz-1, popular-10]) :-
    contains(Piece, inverted(5, 7, 1)).

% any major triad down a fifth to a major triad
% A major triad on any degree falls a fifth to a major triad.
% In 86% of academic, 2% of jazz, 55% of popular. It returns in 40% of resamples.
% op01n09a, 0:20-0:22, bars 14-15: D/F# G
weighted_rule(Piece, academic, 0.93, [academic-241, jazz-6, popular-140]) :-
    contains(Piece, (root_interval(4, maj), category(maj))).

% I V7
% The tonic triad moves to the dominant seventh.
% In 61% of academic, 5% of jazz, 37% of popular. It returns in 60% of resamples.
% op03n03d, 0:05-0:06, bar 3: Bb F7
weighted_rule(Piece, academic, 0.8, [academic-172, jazz-14, popular-94]) :-
    contains(Piece, (local_degree(1, maj), local_degree(5, 7))).

% V I
% The dominant triad moves to the tonic triad.
% In 64% of academic, 1% of jazz, 21% of popular. It returns in 80% of resamples.
% op01n09a, 0:20-0:22, bars 14-15: D/F# G
weighted_rule(Piece, academic, 0.72, [academic-179, jazz-3, popular-54]) :-
    contains(Piece, (local_degree(5, maj), local_degree(1, maj))).

% any minor triad down a fourth
% A minor triad on any degree falls a fourth.
% In 68% of academic, 8% of jazz, 14% of popular. It returns in 20% of resamples.
% op01n02d, 0:00-0:04, bars 1-3: Em B/D#
weighted_rule(Piece, academic, 0.72, [academic-191, jazz-21, popular-36]) :-
    contains(Piece, root_interval(5, min)).

% #ii°, sevenths or not
% The music has a diminished chord on the raised second degree, with or without sevenths.
% In 16% of jazz, 5% of academic, 0% of popular. It returns in 90% of resamples.
% Webb City, 0:03-0:03, bar 2: C#dim7
weighted_rule(Piece, jazz, 2.05, [academic-13, jazz-44]) :-
    contains(Piece, local_triad(sharp(2), dim)).

% any minor seventh
% The music has a minor seventh, on any degree.
% In 95% of jazz, 36% of academic, 26% of popular. It returns in 100% of resamples.
% 52nd Street Theme, 0:01-0:02, bar 1: Am7
weighted_rule(Piece, jazz, 1.83, [academic-102, jazz-258, popular-65]) :-
    contains(Piece, category(min7)).

% any dominant seventh turning to a minor seventh
% A dominant seventh on any degree keeps its root and changes to a minor seventh.
% In 34% of jazz, 0% of academic, 0% of popular. It returns in 90% of resamples.
% So Sorry Please, 0:07-0:09, bars 4-5: Bb7 Bbm7
weighted_rule(Piece, jazz, 1.65, [academic-1, jazz-93]) :-
    contains(Piece, (root_interval(1, 7), category(min7))).

% any dominant seventh down a fifth to a major seventh
% A dominant seventh on any degree falls a fifth to a major seventh.
% In 64% of jazz, 0% of academic, 4% of popular. It returns in 100% of resamples.
% Barbados, 0:03-0:06, bars 1-2: C7 Fmaj7
weighted_rule(Piece, jazz, 1.56, [academic-1, jazz-176, popular-10]) :-
    contains(Piece, (root_interval(4, 7), category(maj7))).

% Iadd6
% The music has a major sixth chord on the tonic.
% In 22% of jazz, 0% of academic, 1% of popular. It returns in 80% of resamples.
% Good Bait, 0:04-0:05, bar 3: Bb6
weighted_rule(Piece, jazz, 1.52, [academic-1, jazz-60, popular-2]) :-
    contains(Piece, local_degree(1, maj6)).

% any half-diminished seventh
% The music has a half-diminished seventh, on any degree.
% In 41% of jazz, 29% of academic, 3% of popular. It returns in 80% of resamples.
% Birk's Works, 0:02-0:03, bar 2: Gm7b5
weighted_rule(Piece, jazz, 1.22, [academic-80, jazz-112, popular-8]) :-
    contains(Piece, category(hdim7)).

% V7 I7
% The dominant seventh moves to a dominant seventh on the tonic.
% In 17% of jazz, 9% of academic, 8% of popular. It returns in 90% of resamples.
% Cheryl, 0:03-0:06, bars 2-3: G7 C7
weighted_rule(Piece, jazz, 1.19, [academic-24, jazz-46, popular-21]) :-
    contains(Piece, (local_degree(5, 7), local_degree(1, 7))).

% any dominant seventh moving a tritone
% A dominant seventh on any degree moves a tritone.
% In 28% of jazz, 7% of academic, 0% of popular. It returns in 70% of resamples.
% Inútil Paisagem (If You Never Come To Me), 0:14-0:18, bars 8-9: Ab7 D7
weighted_rule(Piece, jazz, 1.19, [academic-19, jazz-76, popular-1]) :-
    contains(Piece, root_interval(sharp(4), 7)).

% I VI, sevenths or not
% The tonic moves to a major chord on the sixth degree, with or without sevenths.
% In 22% of jazz, 9% of academic, 3% of popular. It returns in 50% of resamples.
% Donna Lee, 0:00-0:03, bars 1-2: Abmaj7 F7
weighted_rule(Piece, jazz, 1.07, [academic-24, jazz-60, popular-7]) :-
    contains(Piece, (local_triad(1, maj), local_triad(6, maj))).

% IV7
% The music has a dominant seventh on the fourth degree.
% In 39% of jazz, 9% of academic, 21% of popular. It returns in 70% of resamples.
% Blue Monk, 0:02-0:03, bar 2: Eb7
weighted_rule(Piece, jazz, 1.05, [academic-25, jazz-106, popular-52]) :-
    contains(Piece, local_degree(4, 7)).

% bIII7
% The music has a dominant seventh on the flat third degree.
% In 21% of jazz, 9% of academic, 1% of popular. It returns in 50% of resamples.
% Green Chimneys, 0:35-0:36, bar 25: B7
weighted_rule(Piece, jazz, 1.01, [academic-24, jazz-56, popular-3]) :-
    contains(Piece, local_degree(flat(3), 7)).

% VI7 II7
% A dominant seventh on the sixth degree moves to a dominant seventh on the second degree.
% In 23% of jazz, 3% of academic, 1% of popular. It returns in 30% of resamples.
% Doxy, 0:02-0:05, bars 2-3: G7 C7
weighted_rule(Piece, jazz, 0.96, [academic-7, jazz-62, popular-2]) :-
    contains(Piece, (local_degree(6, 7), local_degree(2, 7))).

% any dominant seventh down a semitone
% A dominant seventh on any degree falls a semitone.
% In 41% of jazz, 13% of academic, 4% of popular. It returns in 60% of resamples.
% African Queen, The, 0:01-0:03, bar 1: Db7 Cm7
weighted_rule(Piece, jazz, 0.84, [academic-35, jazz-113, popular-11]) :-
    contains(Piece, root_interval(7, 7)).

% VI7
% The music has a dominant seventh on the sixth degree.
% In 64% of jazz, 23% of academic, 8% of popular. It returns in 100% of resamples.
% Bouncin' With Bud, 0:21-0:22, bar 11: G7
weighted_rule(Piece, jazz, 0.77, [academic-63, jazz-175, popular-20]) :-
    contains(Piece, local_degree(6, 7)).

% any dominant seventh down a fourth
% A dominant seventh on any degree falls a fourth.
% In 34% of jazz, 10% of academic, 22% of popular. It returns in 50% of resamples.
% Blue Monk, 0:02-0:07, bars 2-3: Eb7 Bb7
weighted_rule(Piece, jazz, 0.71, [academic-28, jazz-92, popular-56]) :-
    contains(Piece, root_interval(5, 7)).

% bVII
% The music has a major triad on the flat seventh degree.
% In 19% of popular, 25% of academic, 7% of jazz. Bar for bar, popular has it 1.7 times as often as the rest. It returns in 100% of resamples.
% Terry Teehan's, 0:02-0:03, bar 2: D
weighted_rule(Piece, popular, 1.38, [academic-70, jazz-19, popular-49]) :-
    contains(Piece, local_degree(flat(7), maj)).

% ii V7 I V7
% The supertonic triad moves to the dominant seventh, to the tonic triad, and then to the dominant seventh.
% In 11% of popular, 12% of academic, 0% of jazz. Bar for bar, popular has it 3.6 times as often as the rest. It returns in 20% of resamples.
% Spider Island, 0:05-0:08, bars 3-4: Em A7 D A7
weighted_rule(Piece, popular, 1.24, [academic-34, popular-29]) :-
    contains(Piece, (local_degree(2, min), local_degree(5, 7), local_degree(1, maj), local_degree(5, 7))).

% V I IV I, sevenths or not
% The dominant moves to the tonic, to the subdominant, and then to the tonic, with or without sevenths.
% In 32% of popular, 29% of academic, 7% of jazz. It returns in 50% of resamples.
% Castles in the Air, 0:01-0:06, bars 1-3: D7 G C G
weighted_rule(Piece, popular, 1.21, [academic-81, jazz-19, popular-82]) :-
    contains(Piece, (local_triad(5, maj), local_triad(1, maj), local_triad(4, maj), local_triad(1, maj))).

% V IV, sevenths or not
% The dominant moves to the subdominant, with or without sevenths.
% In 26% of popular, 17% of academic, 1% of jazz. It returns in 90% of resamples.
% Born Under A Bad Sign, 0:12-0:16, bars 7-8: Ab7 Gb7
weighted_rule(Piece, popular, 1.08, [academic-48, jazz-3, popular-67]) :-
    contains(Piece, (local_triad(5, maj), local_triad(4, maj))).

% I IV, sevenths or not
% The tonic moves to the subdominant, with or without sevenths.
% In 67% of popular, 66% of academic, 45% of jazz. It returns in 50% of resamples.
% Blow, Wind, Blow, 0:00-0:04, bars 1-2: G C7
weighted_rule(Piece, popular, 1.08, [academic-185, jazz-123, popular-170]) :-
    contains(Piece, (local_triad(1, maj), local_triad(4, maj))).

% any dominant seventh down a tone
% A dominant seventh on any degree falls a tone.
% In 21% of popular, 19% of academic, 10% of jazz. It returns in 40% of resamples.
% All Your Love, 0:16-0:20, bars 9-10: B7 Am
weighted_rule(Piece, popular, 0.71, [academic-53, jazz-28, popular-53]) :-
    contains(Piece, root_interval(flat(7), 7)).

% IV I
% The subdominant triad moves to the tonic triad.
% In 42% of popular, 49% of academic, 1% of jazz. Bar for bar, popular has it 3.1 times as often as the rest. It returns in 90% of resamples.
% Boom Boom (1992), 0:05-0:07, bar 3: A E
weighted_rule(Piece, popular, 0.55, [academic-136, jazz-3, popular-107]) :-
    contains(Piece, (local_degree(4, maj), local_degree(1, maj))).

% weighted_note(Pattern, Stability, Lift, Title, Where, Chords): the comments above, as data.
weighted_note(root_interval(sharp(4), maj), 0.9, 4.45, 'Jesu, meine Freude', '0:06-0:07, bar 3', ['D/F#', 'G#dim7']).
weighted_note((inverted(5, 7, 1), local_degree(1, maj)), 1.0, 75.14, 'String Quartet in G Minor - No.3: Poco adagio', '0:01-0:03, bar 2', ['D7/F#', 'G']).
weighted_note((root_interval(4, maj), category(min)), 1.0, 27.94, op01n02d, '0:03-0:06, bars 3-4', ['B/D#', 'Em']).
weighted_note((local_degree(2, 7), local_degree(5, maj)), 0.9, 5.92, op03n03a, '0:05-0:06, bar 3', ['C7', 'F/A']).
weighted_note(root_interval(2, min), 0.9, 13.23, op01n02c, '0:03-0:06, bars 3-4', ['Am', 'B']).
weighted_note(root_interval(flat(2), dim), 0.9, 17.95, 'Op. 74 no. 3, movement 3', '0:17-0:18, bar 11', ['G#dim', 'Am']).
weighted_note((local_triad(sharp(4), dim), local_triad(5, maj)), 0.2, 30.57, 'Piano Sonata 23, Op.57(Appassionata), Movement 1', '0:07-0:09, bars 4-5', ['Bdim7', 'C/E']).
weighted_note((local_degree(1, min), local_degree(5, maj)), 0.4, 93.62, op01n02d, '0:00-0:04, bars 1-3', ['Em', 'B/D#']).
weighted_note(category(dim7), 1.0, 2.36, 'Piano Sonata 23, Op.57(Appassionata), Movement 1', '0:07-0:07, bar 4', ['Bdim7']).
weighted_note(inverted(min, 1), 1.0, 17.11, op01n01a, '0:05-0:06, bar 4', ['Am/C']).
weighted_note((local_degree(5, maj), local_degree(1, maj), local_degree(5, 7), local_degree(1, maj)), 0.4, 28.8, 'Zwolf Variationen in C uber ein Menuett von Johann Christian Fischer, K179', '0:04-0:09, bars 2-3', ['G', 'C', 'G7', 'C']).
weighted_note(inverted(7, 2), 0.7, 10.28, 'K309-2', '0:15-0:16, bar 11', ['C7/G']).
weighted_note(inverted(1, maj, 2), 0.4, 7.42, 'K282-2', '0:19-0:19, bar 12', ['Bb/F']).
weighted_note(inverted(5, 7, 1), 0.8, 29.29, 'String Quartet in G Minor - No.3: Poco adagio', '0:01-0:02, bar 2', ['D7/F#']).
weighted_note((root_interval(4, maj), category(maj)), 0.4, 2.62, op01n09a, '0:20-0:22, bars 14-15', ['D/F#', 'G']).
weighted_note((local_degree(1, maj), local_degree(5, 7)), 0.6, 2.4, op03n03d, '0:05-0:06, bar 3', ['Bb', 'F7']).
weighted_note((local_degree(5, maj), local_degree(1, maj)), 0.8, 4.52, op01n09a, '0:20-0:22, bars 14-15', ['D/F#', 'G']).
weighted_note(root_interval(5, min), 0.2, 5.24, op01n02d, '0:00-0:04, bars 1-3', ['Em', 'B/D#']).
weighted_note(local_triad(sharp(2), dim), 0.9, 10.68, 'Webb City', '0:03-0:03, bar 2', ['C#dim7']).
weighted_note(category(min7), 1.0, 4.84, '52nd Street Theme', '0:01-0:02, bar 1', ['Am7']).
weighted_note((root_interval(1, 7), category(min7)), 0.9, 129.25, 'So Sorry Please', '0:07-0:09, bars 4-5', ['Bb7', 'Bbm7']).
weighted_note((root_interval(4, 7), category(maj7)), 1.0, 36.19, 'Barbados', '0:03-0:06, bars 1-2', ['C7', 'Fmaj7']).
weighted_note(local_degree(1, maj6), 0.8, 41.89, 'Good Bait', '0:04-0:05, bar 3', ['Bb6']).
weighted_note(category(hdim7), 0.8, 3.68, 'Birk\'s Works', '0:02-0:03, bar 2', ['Gm7b5']).
weighted_note((local_degree(5, 7), local_degree(1, 7)), 0.9, 2.47, 'Cheryl', '0:03-0:06, bars 2-3', ['G7', 'C7']).
weighted_note(root_interval(sharp(4), 7), 0.7, 9.52, 'Inútil Paisagem (If You Never Come To Me)', '0:14-0:18, bars 8-9', ['Ab7', 'D7']).
weighted_note((local_triad(1, maj), local_triad(6, maj)), 0.5, 5.39, 'Donna Lee', '0:00-0:03, bars 1-2', ['Abmaj7', 'F7']).
weighted_note(local_degree(4, 7), 0.7, 2.28, 'Blue Monk', '0:02-0:03, bar 2', ['Eb7']).
weighted_note(local_degree(flat(3), 7), 0.5, 5.71, 'Green Chimneys', '0:35-0:36, bar 25', ['B7']).
weighted_note((local_degree(6, 7), local_degree(2, 7)), 0.3, 15.54, 'Doxy', '0:02-0:05, bars 2-3', ['G7', 'C7']).
weighted_note(root_interval(7, 7), 0.6, 7.01, 'African Queen, The', '0:01-0:03, bar 1', ['Db7', 'Cm7']).
weighted_note(local_degree(6, 7), 1.0, 6.15, 'Bouncin\' With Bud', '0:21-0:22, bar 11', ['G7']).
weighted_note(root_interval(5, 7), 0.5, 1.94, 'Blue Monk', '0:02-0:07, bars 2-3', ['Eb7', 'Bb7']).
weighted_note(local_degree(flat(7), maj), 1.0, 1.73, 'Terry Teehan\'s', '0:02-0:03, bar 2', ['D']).
weighted_note((local_degree(2, min), local_degree(5, 7), local_degree(1, maj), local_degree(5, 7)), 0.2, 3.56, 'Spider Island', '0:05-0:08, bars 3-4', ['Em', 'A7', 'D', 'A7']).
weighted_note((local_triad(5, maj), local_triad(1, maj), local_triad(4, maj), local_triad(1, maj)), 0.5, 3.34, 'Castles in the Air', '0:01-0:06, bars 1-3', ['D7', 'G', 'C', 'G']).
weighted_note((local_triad(5, maj), local_triad(4, maj)), 0.9, 6.54, 'Born Under A Bad Sign', '0:12-0:16, bars 7-8', ['Ab7', 'Gb7']).
weighted_note((local_triad(1, maj), local_triad(4, maj)), 0.5, 1.68, 'Blow, Wind, Blow', '0:00-0:04, bars 1-2', ['G', 'C7']).
weighted_note(root_interval(flat(7), 7), 0.4, 2.9, 'All Your Love', '0:16-0:20, bars 9-10', ['B7', 'Am']).
weighted_note((local_degree(4, maj), local_degree(1, maj)), 0.9, 3.13, 'Boom Boom (1992)', '0:05-0:07, bar 3', ['A', 'E']).
