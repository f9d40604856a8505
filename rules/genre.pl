% The genre rules that 'classify' uses by default; experiments/update-rules makes this file. Its data:
%   When in Rome, by Gotham, Tymoczko, DCML and others (CC BY-SA 4.0; DCML's files CC BY-NC-SA)
%   The DCML corpora, by Hentschel, Neuwirth, Rohrmeier and others (CC BY-NC-SA 4.0)
%   iReal Pro playlists, by members of its forum (no licence stated)
%   The iRb corpus, by Shanahan and Broze (no licence stated)
%   The McGill Billboard corpus, by Burgoyne, Wild and Fujinaga (CC0)
%   Isophonics' Beatles annotations, by Harte and others (no licence stated)
%   The Nottingham Music Database, cleaned by Jukedeck (GPL-3.0)
%   Christmas-Songs, by its contributors (CC0)
% The pieces are those of tasks/all-genres.csv, whose labels are model-assigned.
%
% Weighted rules learned by Harmolog. Ask predicted(Piece, Label), or pass it to `classify --rules`.

:- encoding(utf8).

harmolog_model(weighted, 3).
model_property(label, genre).
model_property(classes, [academic, jazz, popular]).
model_property(data, 'tasks/all-genres.csv').
model_property(examples, 2114).
model_property(bias, 'prolog/bias/portable.pl').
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

weighted_factor(0, 1.59).
weighted_factor(6, 1.35).
weighted_factor(12, 1.14).
weighted_factor(24, 1.03).
weighted_factor(48, 0.93).

weighted_room(0, [academic-0.0, jazz-0.0, popular-0.0]).
weighted_room(6, [academic- -0.68, jazz- -0.3, popular-0.0]).
weighted_room(12, [academic- -1.73, jazz- -1.01, popular-0.0]).
weighted_room(24, [academic- -3.32, jazz- -1.23, popular-0.0]).
weighted_room(48, [academic- -4.75, jazz- -3.12, popular-0.0]).

weighted_rule(_, academic, -1.09, [academic-706, jazz-703, popular-705]).
weighted_rule(_, jazz, -1.15, [academic-706, jazz-703, popular-705]).
weighted_rule(_, popular, -0.11, [academic-706, jazz-703, popular-705]).

% vii°, sevenths or not
% The music has a diminished chord on the seventh degree, with or without sevenths, in any inversion.
% In 86% of academic, 16% of jazz, 2% of popular. It returns in 100% of resamples.
% French Suite No. 4, 6, Menuett, bar 6, in Bb major: Adim
weighted_rule(Piece, academic, 1.94, [academic-607, jazz-109, popular-12]) :-
    contains(Piece, local_triad(7, dim)).

% V i
% The dominant triad moves to the minor tonic triad, in any inversion.
% In 67% of academic, 0% of jazz, 2% of popular. It returns in 100% of resamples.
% op01n04c, bars 1-2, in A minor: E Am
weighted_rule(Piece, academic, 1.65, [academic-473, popular-16]) :-
    contains(Piece, (local_degree(5, maj), local_degree(1, min))).

% V V7
% The dominant triad moves to the dominant seventh, in any inversion.
% In 74% of academic, 1% of jazz, 6% of popular. It returns in 100% of resamples.
% Was willst du dich, o meine Seele, bar 3, in A minor: E E7
weighted_rule(Piece, academic, 1.56, [academic-522, jazz-4, popular-43]) :-
    contains(Piece, (local_degree(5, maj), local_degree(5, 7))).

% ii°, sevenths or not
% The music has a diminished chord on the second degree, with or without sevenths, in any inversion.
% In 67% of academic, 23% of jazz, 2% of popular. It returns in 100% of resamples.
% Fantasia in D Minor, bar 4, in D minor: Edim
weighted_rule(Piece, academic, 1.17, [academic-475, jazz-162, popular-15]) :-
    contains(Piece, local_triad(2, dim)).

% any diminished seventh
% The music has a diminished seventh, on any degree.
% In 70% of academic, 29% of jazz, 2% of popular. It returns in 70% of resamples.
% Ich hab mein Sach Gott heimgestellt, bar 2, in G minor: C#dim7
weighted_rule(Piece, academic, 1.14, [academic-492, jazz-207, popular-14]) :-
    contains(Piece, category(dim7)).

% i V, sevenths or not
% The minor tonic moves to the dominant, with or without sevenths, in any inversion.
% In 73% of academic, 5% of jazz, 3% of popular. It returns in 90% of resamples.
% op01n08d, bar 1, in C minor: Cm G
weighted_rule(Piece, academic, 1.14, [academic-515, jazz-38, popular-23]) :-
    contains(Piece, (local_triad(1, min), local_triad(5, maj))).

% any diminished triad
% The music has a diminished triad, on any degree.
% In 84% of academic, 3% of jazz, 6% of popular. It returns in 90% of resamples.
% French Suite No. 4, 6, Menuett, bar 6, in Bb major: Adim
weighted_rule(Piece, academic, 1.11, [academic-593, jazz-23, popular-39]) :-
    contains(Piece, category(dim)).

% any suspended fourth
% The music has a suspended fourth, on any degree.
% In 52% of academic, 1% of jazz, 15% of popular. It returns in 70% of resamples.
% op03n05a, bar 8, in D minor: Asus4
weighted_rule(Piece, academic, 1.07, [academic-370, jazz-9, popular-106]) :-
    contains(Piece, category(sus4)).

% any minor seventh in first inversion
% The bass of a minor seventh is its third.
% In 46% of academic, 1% of jazz, 2% of popular. It returns in 90% of resamples.
% op01n01a, bar 5, in C major: Dm7/F
weighted_rule(Piece, academic, 1.05, [academic-327, jazz-10, popular-13]) :-
    contains(Piece, inverted(min7, 1)).

% any inverted minor triad
% The music has an inverted minor triad.
% In 93% of academic, 3% of jazz, 12% of popular. It returns in 100% of resamples.
% 7 Lieder, Op. 48 - 3: Liebesklage des Mädchens, bar 1, in B major: D#m/F#
weighted_rule(Piece, academic, 0.98, [academic-659, jazz-21, popular-82]) :-
    contains(Piece, inverted(min)).

% any inverted dominant seventh
% The music has an inverted dominant seventh.
% In 92% of academic, 13% of jazz, 13% of popular. It returns in 100% of resamples.
% n06op18-6_01, bar 8, in Bb major: F7/A
weighted_rule(Piece, academic, 0.98, [academic-648, jazz-94, popular-90]) :-
    contains(Piece, inverted(7)).

% any major triad moving a tritone
% A major triad on any degree moves a tritone.
% In 67% of academic, 1% of jazz, 3% of popular. It returns in 90% of resamples.
% String Quartet in C Major - No.3: Menuetto: Allegretto, bars 8-10, in C major: F B
weighted_rule(Piece, academic, 0.98, [academic-470, jazz-6, popular-19]) :-
    contains(Piece, root_interval(sharp(4), maj)).

% V II, sevenths or not
% The dominant moves to a major chord on the second degree, with or without sevenths, in any inversion.
% In 26% of academic, 3% of jazz, 4% of popular. It returns in 30% of resamples.
% op43n02, bar 12, in B minor: F# C#7add11
weighted_rule(Piece, academic, 0.96, [academic-183, jazz-23, popular-29]) :-
    contains(Piece, (local_triad(5, maj), local_triad(2, maj))).

% any minor triad up a tone
% A minor triad on any degree rises a tone.
% In 77% of academic, 6% of jazz, 6% of popular. It returns in 100% of resamples.
% op01n02a, bar 3, in E minor: Am B
weighted_rule(Piece, academic, 0.95, [academic-542, jazz-43, popular-45]) :-
    contains(Piece, root_interval(2, min)).

% I V
% The tonic triad moves to the dominant triad, in any inversion.
% In 75% of academic, 1% of jazz, 28% of popular. It returns in 60% of resamples.
% Ach Gott, wie manches Herzeleid, bar 2, in E major: E B
weighted_rule(Piece, academic, 0.94, [academic-533, jazz-4, popular-197]) :-
    contains(Piece, (local_degree(1, maj), local_degree(5, maj))).

% V I
% The dominant triad moves to the tonic triad, in any inversion.
% In 80% of academic, 1% of jazz, 36% of popular. It returns in 90% of resamples.
% op04n04d, bar 2, in D major: A D
weighted_rule(Piece, academic, 0.88, [academic-566, jazz-6, popular-257]) :-
    contains(Piece, (local_degree(5, maj), local_degree(1, maj))).

% V vi, sevenths or not
% The dominant moves to the submediant, with or without sevenths, in any inversion.
% In 43% of academic, 3% of jazz, 15% of popular. It returns in 30% of resamples.
% Psalmes 035, bar 2, in F major: C Dm
weighted_rule(Piece, academic, 0.72, [academic-307, jazz-18, popular-104]) :-
    contains(Piece, (local_triad(5, maj), local_triad(6, min))).

% I6
% The music has the tonic triad in first inversion.
% In 82% of academic, 3% of jazz, 10% of popular. It returns in 60% of resamples.
% K545-3, bar 0, in C major: C/E
weighted_rule(Piece, academic, 0.71, [academic-578, jazz-19, popular-73]) :-
    contains(Piece, inverted(1, maj, 1)).

% any inverted major triad
% The music has an inverted major triad.
% In 98% of academic, 8% of jazz, 34% of popular. It returns in 100% of resamples.
% Op053 2, bar 4, in A minor: E/G#
weighted_rule(Piece, academic, 0.69, [academic-690, jazz-53, popular-240]) :-
    contains(Piece, inverted(maj)).

% I V7
% The tonic triad moves to the dominant seventh, in any inversion.
% In 65% of academic, 2% of jazz, 26% of popular. It returns in 80% of resamples.
% Op027 No1 3, bar 1, in Ab major: Ab Eb7
weighted_rule(Piece, academic, 0.66, [academic-461, jazz-14, popular-185]) :-
    contains(Piece, (local_degree(1, maj), local_degree(5, 7))).

% any dominant seventh down a fifth to a minor triad
% A dominant seventh on any degree falls a fifth to a minor triad.
% In 81% of academic, 13% of jazz, 13% of popular. It returns in 20% of resamples.
% 02-3, bars 11-13, in A major: C#7 F#m
weighted_rule(Piece, academic, 0.58, [academic-570, jazz-94, popular-91]) :-
    contains(Piece, (root_interval(4, 7), category(min))).

% any dominant seventh down a fifth to a major triad
% A dominant seventh on any degree falls a fifth to a major triad.
% In 91% of academic, 8% of jazz, 47% of popular. It returns in 10% of resamples.
% Zwölf Gesänge, Op.3 - No.2: Der traurige Wanderer, bars 1-2, in G major: D7 G
weighted_rule(Piece, academic, 0.5, [academic-645, jazz-58, popular-334]) :-
    contains(Piece, (root_interval(4, 7), category(maj))).

% any half-diminished seventh down a fifth to a dominant seventh
% A half-diminished seventh on any degree falls a fifth to a dominant seventh.
% In 48% of jazz, 21% of academic, 2% of popular. It returns in 100% of resamples.
% Birk's Works, bar 2, in F minor: Gm7b5 C7b9
weighted_rule(Piece, jazz, 1.56, [academic-150, jazz-339, popular-12]) :-
    contains(Piece, (root_interval(4, hdim7), category(7))).

% V7 Iadd6
% The dominant seventh moves to a major sixth chord on the tonic, in any inversion.
% In 45% of jazz, 2% of academic, 1% of popular. It returns in 100% of resamples.
% Moten Swing, bars 8-10, in Ab major: Eb7 Ab6
weighted_rule(Piece, jazz, 1.26, [academic-12, jazz-315, popular-8]) :-
    contains(Piece, (local_degree(5, 7), local_degree(1, maj6))).

% any minor seventh down a semitone
% A minor seventh on any degree falls a semitone.
% In 24% of jazz, 1% of academic, 2% of popular. It returns in 90% of resamples.
% Tour De Force, bars 1-2, in Ab major: Dbm7 Cm7
weighted_rule(Piece, jazz, 1.24, [academic-8, jazz-172, popular-12]) :-
    contains(Piece, root_interval(7, min7)).

% the tritone substitution
% A dominant seventh falls a semitone to a major or minor chord.
% In 46% of jazz, 2% of academic, 6% of popular. It returns in 100% of resamples.
% African Queen, The, bars 1-2, in C minor: Db9 Cm9
weighted_rule(Piece, jazz, 1.13, [academic-15, jazz-325, popular-42]) :-
    contains(Piece, tritone_substitution).

% any minor seventh
% The music has a minor seventh, on any degree.
% In 94% of jazz, 74% of academic, 34% of popular. It returns in 60% of resamples.
% African Queen, The, bar 1, in C minor: Cm9
weighted_rule(Piece, jazz, 1.1, [academic-522, jazz-663, popular-238]) :-
    contains(Piece, category(min7)).

% any minor seventh down a fifth to a dominant seventh
% A minor seventh on any degree falls a fifth to a dominant seventh.
% In 85% of jazz, 27% of academic, 13% of popular. It returns in 100% of resamples.
% Along Came Betty, bar 2, in Ab major: Bm7 E7
weighted_rule(Piece, jazz, 1.01, [academic-194, jazz-596, popular-91]) :-
    contains(Piece, (root_interval(4, min7), category(7))).

% v7 I7
% A minor seventh on the fifth degree moves to a dominant seventh on the tonic, in any inversion.
% In 31% of jazz, 1% of academic, 1% of popular. It returns in 30% of resamples.
% Pent Up House, bars 9-10, in G major: Dm7 G7
weighted_rule(Piece, jazz, 1.01, [academic-7, jazz-219, popular-9]) :-
    contains(Piece, (local_degree(5, min7), local_degree(1, 7))).

% VI7
% The music has a dominant seventh on the sixth degree, in any inversion.
% In 64% of jazz, 34% of academic, 8% of popular. It returns in 90% of resamples.
% Doxy, bar 2, in Bb major: G7
weighted_rule(Piece, jazz, 0.99, [academic-242, jazz-450, popular-59]) :-
    contains(Piece, local_degree(6, 7)).

% V7 Imaj7
% The dominant seventh moves to a major seventh on the tonic, in any inversion.
% In 61% of jazz, 6% of academic, 3% of popular. It returns in 50% of resamples.
% Recordame, bars 8-9, in Bb major: F7 Bbmaj7
weighted_rule(Piece, jazz, 0.9, [academic-44, jazz-432, popular-20]) :-
    contains(Piece, (local_degree(5, 7), local_degree(1, maj7))).

% any dominant seventh down a fifth to a dominant seventh
% A dominant seventh on any degree falls a fifth to a dominant seventh.
% In 49% of jazz, 33% of academic, 20% of popular. It returns in 70% of resamples.
% Blue Monk, bars 1-2, in Bb major: Bb7 Eb7
weighted_rule(Piece, jazz, 0.86, [academic-232, jazz-344, popular-139]) :-
    contains(Piece, (root_interval(4, 7), category(7))).

% bVII7
% The music has a dominant seventh on the flat seventh degree, in any inversion.
% In 46% of jazz, 24% of academic, 6% of popular. It returns in 80% of resamples.
% Green Chimneys, bars 17-18, in G# minor: F#7
weighted_rule(Piece, jazz, 0.85, [academic-167, jazz-324, popular-41]) :-
    contains(Piece, local_degree(flat(7), 7)).

% bVI7
% The music has a dominant seventh on the flat sixth degree, in any inversion.
% In 27% of jazz, 7% of academic, 4% of popular. It returns in 50% of resamples.
% Nothing Personal, bars 21-22, in G minor: Eb7
weighted_rule(Piece, jazz, 0.82, [academic-46, jazz-187, popular-26]) :-
    contains(Piece, local_degree(flat(6), 7)).

% any half-diminished seventh
% The music has a half-diminished seventh, on any degree.
% In 52% of jazz, 67% of academic, 4% of popular. Bar for bar, jazz has it 2.6 times as often as the rest. It returns in 50% of resamples.
% Birk's Works, bar 2, in F minor: Gm7b5
weighted_rule(Piece, jazz, 0.74, [academic-476, jazz-365, popular-29]) :-
    contains(Piece, category(hdim7)).

% any major seventh
% The music has a major seventh, on any degree.
% In 80% of jazz, 43% of academic, 20% of popular. It returns in 80% of resamples.
% Nutty, bar 1, in Bb major: Bbmaj7
weighted_rule(Piece, jazz, 0.55, [academic-305, jazz-564, popular-142]) :-
    contains(Piece, category(maj7)).

% any major triad down a fourth to a major triad
% A major triad on any degree falls a fourth to a major triad.
% In 63% of popular, 85% of academic, 2% of jazz. Bar for bar, popular has it 2.2 times as often as the rest. It returns in 80% of resamples.
% Easy Rider, bars 5-8, in C major: F C
weighted_rule(Piece, popular, 0.98, [academic-599, jazz-14, popular-445]) :-
    contains(Piece, (root_interval(5, maj), category(maj))).

% any major triad up a tone to a major triad
% A major triad on any degree rises a tone to a major triad.
% In 35% of popular, 42% of academic, 1% of jazz. Bar for bar, popular has it 3.6 times as often as the rest. It returns in 40% of resamples.
% Sunshine Of Your Love, The, bars 1-3, in D major: C D
weighted_rule(Piece, popular, 0.75, [academic-295, jazz-8, popular-250]) :-
    contains(Piece, (root_interval(2, maj), category(maj))).

% V IV, sevenths or not
% The dominant moves to the subdominant, with or without sevenths, in any inversion.
% In 32% of popular, 34% of academic, 3% of jazz. Bar for bar, popular has it 3.8 times as often as the rest. It returns in 80% of resamples.
% Everyday (I Have The Blues), bars 9-10, in Bb major: F7 Eb7
weighted_rule(Piece, popular, 0.68, [academic-237, jazz-22, popular-224]) :-
    contains(Piece, (local_triad(5, maj), local_triad(4, maj))).

% V7 I IV
% The dominant seventh moves to the tonic triad, and then to the subdominant triad, in any inversion.
% In 22% of popular, 42% of academic, 1% of jazz. Bar for bar, popular has it 2.3 times as often as the rest. It returns in 30% of resamples.
% A and D, bars 4-7, in A major: E7 A D
weighted_rule(Piece, popular, 0.64, [academic-300, jazz-8, popular-153]) :-
    contains(Piece, (local_degree(5, 7), local_degree(1, maj), local_degree(4, maj))).

% weighted_note(Pattern, Stability, Lift, Title, Where, Key, Chords): the comments above, as data.
weighted_note(local_triad(7, dim), 1.0, 9.7, 'French Suite No. 4, 6, Menuett', 'bar 6', 'Bb major', ['Adim']).
weighted_note((local_degree(5, maj), local_degree(1, min)), 1.0, 45.15, op01n04c, 'bars 1-2', 'A minor', ['E', 'Am']).
weighted_note((local_degree(5, maj), local_degree(5, 7)), 1.0, 19.33, 'Was willst du dich, o meine Seele', 'bar 3', 'A minor', ['E', 'E7']).
weighted_note(local_triad(2, dim), 1.0, 3.02, 'Fantasia in D Minor', 'bar 4', 'D minor', ['Edim']).
weighted_note(category(dim7), 0.7, 3.27, 'Ich hab mein Sach Gott heimgestellt', 'bar 2', 'G minor', ['C#dim7']).
weighted_note((local_triad(1, min), local_triad(5, maj)), 0.9, 12.92, op01n08d, 'bar 1', 'C minor', ['Cm', 'G']).
weighted_note(category(dim), 0.9, 19.91, 'French Suite No. 4, 6, Menuett', 'bar 6', 'Bb major', ['Adim']).
weighted_note(category(sus4), 0.7, 5.24, op03n05a, 'bar 8', 'D minor', ['Asus4']).
weighted_note(inverted(min7, 1), 0.9, 15.48, op01n01a, 'bar 5', 'C major', ['Dm7/F']).
weighted_note(inverted(min), 1.0, 15.62, '7 Lieder, Op. 48 - 3: Liebesklage des Mädchens', 'bar 1', 'B major', ['D#m/F#']).
weighted_note(inverted(7), 1.0, 8.49, 'n06op18-6_01', 'bar 8', 'Bb major', ['F7/A']).
weighted_note(root_interval(sharp(4), maj), 0.9, 8.97, 'String Quartet in C Major - No.3: Menuetto: Allegretto', 'bars 8-10', 'C major', ['F', 'B']).
weighted_note((local_triad(5, maj), local_triad(2, maj)), 0.3, 3.81, op43n02, 'bar 12', 'B minor', ['F#', 'C#7add11']).
weighted_note(root_interval(2, min), 1.0, 8.9, op01n02a, 'bar 3', 'E minor', ['Am', 'B']).
weighted_note((local_degree(1, maj), local_degree(5, maj)), 0.6, 3.59, 'Ach Gott, wie manches Herzeleid', 'bar 2', 'E major', ['E', 'B']).
weighted_note((local_degree(5, maj), local_degree(1, maj)), 0.9, 2.95, op04n04d, 'bar 2', 'D major', ['A', 'D']).
weighted_note((local_triad(5, maj), local_triad(6, min)), 0.3, 3.13, 'Psalmes 035', 'bar 2', 'F major', ['C', 'Dm']).
weighted_note(inverted(1, maj, 1), 0.6, 11.43, 'K545-3', 'bar 0', 'C major', ['C/E']).
weighted_note(inverted(maj), 1.0, 6.18, 'Op053 2', 'bar 4', 'A minor', ['E/G#']).
weighted_note((local_degree(1, maj), local_degree(5, 7)), 0.8, 2.69, 'Op027 No1 3', 'bar 1', 'Ab major', ['Ab', 'Eb7']).
weighted_note((root_interval(4, 7), category(min)), 0.2, 4.7, '02-3', 'bars 11-13', 'A major', ['C#7', 'F#m']).
weighted_note((root_interval(4, 7), category(maj)), 0.1, 1.83, 'Zwölf Gesänge, Op.3 - No.2: Der traurige Wanderer', 'bars 1-2', 'G major', ['D7', 'G']).
weighted_note((root_interval(4, hdim7), category(7)), 1.0, 9.81, 'Birk\'s Works', 'bar 2', 'F minor', ['Gm7b5', 'C7b9']).
weighted_note((local_degree(5, 7), local_degree(1, maj6)), 1.0, 93.04, 'Moten Swing', 'bars 8-10', 'Ab major', ['Eb7', 'Ab6']).
weighted_note(root_interval(7, min7), 0.9, 33.35, 'Tour De Force', 'bars 1-2', 'Ab major', ['Dbm7', 'Cm7']).
weighted_note(tritone_substitution, 1.0, 17.36, 'African Queen, The', 'bars 1-2', 'C minor', ['Db9', 'Cm9']).
weighted_note(category(min7), 0.6, 3.36, 'African Queen, The', 'bar 1', 'C minor', ['Cm9']).
weighted_note((root_interval(4, min7), category(7)), 1.0, 10.13, 'Along Came Betty', 'bar 2', 'Ab major', ['Bm7', 'E7']).
weighted_note((local_degree(5, min7), local_degree(1, 7)), 0.3, 47.22, 'Pent Up House', 'bars 9-10', 'G major', ['Dm7', 'G7']).
weighted_note(local_degree(6, 7), 0.9, 6.53, 'Doxy', 'bar 2', 'Bb major', ['G7']).
weighted_note((local_degree(5, 7), local_degree(1, maj7)), 0.5, 32.03, 'Recordame', 'bars 8-9', 'Bb major', ['F7', 'Bbmaj7']).
weighted_note((root_interval(4, 7), category(7)), 0.7, 2.95, 'Blue Monk', 'bars 1-2', 'Bb major', ['Bb7', 'Eb7']).
weighted_note(local_degree(flat(7), 7), 0.8, 5.86, 'Green Chimneys', 'bars 17-18', 'G# minor', ['F#7']).
weighted_note(local_degree(flat(6), 7), 0.5, 10.15, 'Nothing Personal', 'bars 21-22', 'G minor', ['Eb7']).
weighted_note(category(hdim7), 0.5, 2.55, 'Birk\'s Works', 'bar 2', 'F minor', ['Gm7b5']).
weighted_note(category(maj7), 0.8, 5.81, 'Nutty', 'bar 1', 'Bb major', ['Bbmaj7']).
weighted_note((root_interval(5, maj), category(maj)), 0.8, 2.2, 'Easy Rider', 'bars 5-8', 'C major', ['F', 'C']).
weighted_note((root_interval(2, maj), category(maj)), 0.4, 3.58, 'Sunshine Of Your Love, The', 'bars 1-3', 'D major', ['C', 'D']).
weighted_note((local_triad(5, maj), local_triad(4, maj)), 0.8, 3.81, 'Everyday (I Have The Blues)', 'bars 9-10', 'Bb major', ['F7', 'Eb7']).
weighted_note((local_degree(5, 7), local_degree(1, maj), local_degree(4, maj)), 0.3, 2.28, 'A and D', 'bars 4-7', 'A major', ['E7', 'A', 'D']).
