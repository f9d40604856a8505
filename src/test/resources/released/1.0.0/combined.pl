% A combined model learned by Harmolog. Ask predicted(Piece, Label), or pass it to `classify --rules`.

:- encoding(utf8).

harmolog_model(combined, 1).
model_property(label, genre).
model_property(classes, [academic, jazz, popular]).
model_property(data, songs).
model_property(examples, 4).
model_property(rules_data, 'the built-in corpus').
model_property(rules_examples, 90).
model_property(rules_bias, 'prolog/bias/rich.pl').
model_property(rules_seed, 1).

%!  predicted(?Piece, ?Label) is nondet.
%   True if Label is the likeliest class of the recording Piece; of equals, the first.
predicted(Piece, Label) :-
    probabilities(Piece, Pairs),
    sort(2, @>=, Pairs, [Likeliest-_|_]),
    Label = Likeliest.

%!  probabilities(?Piece, -Pairs) is nondet.
%   True if Pairs has Class-Probability for each class, in proportion to the exponential of its score.
%
%   A combined_weight(Class, Feature, Weight) adds Weight times the feature's distance from its
%   combined_mean/2. A feature is bias, timbre(Name), or harmony(Genre): the probability that the
%   weighted rules give to Genre. Here they see the likeliest chords, and `classify` weighs the others too.
probabilities(Piece, Pairs) :-
    ( var(Piece) -> piece(Piece) ; true ),
    model_property(classes, Genres),
    findall(Genre-Score,
            ( member(Genre, Genres), aggregate_all(sum(Weight), weighted_rule(Piece, Genre, Weight, _), Score) ),
            Scores),
    combined_shares(Scores, Harmony),
    findall(Class-Score,
            ( combined_weight(Class, bias, _),
              aggregate_all(sum(Term), combined_term(Piece, Harmony, Class, Term), Score) ),
            Sums),
    combined_shares(Sums, Pairs).

combined_term(Piece, Harmony, Class, Term) :-
    combined_weight(Class, Feature, Weight),
    combined_mean(Feature, Mean),
    (   Feature = timbre(Name) -> timbre(Piece, Name, Value)
    ;   Feature = harmony(Genre) -> memberchk(Genre-Value, Harmony)
    ;   Value = 1
    ),
    Term is Weight * (Value - Mean).

combined_shares(Scores, Pairs) :-
    aggregate_all(max(Score), member(_-Score, Scores), Best),
    aggregate_all(sum(Share), ( member(_-Score, Scores), Share is exp(Score - Best) ), Total),
    findall(Class-Probability, ( member(Class-Score, Scores), Probability is exp(Score - Best) / Total ), Pairs).

weighted_rule(_, academic, -0.661, [academic-30, jazz-30, popular-30]).
weighted_rule(_, jazz, 0.283, [academic-30, jazz-30, popular-30]).
weighted_rule(_, popular, 0.378, [academic-30, jazz-30, popular-30]).
% ?>>5 ?/1
weighted_rule(Piece, popular, 1.649, [academic-2, jazz-2, popular-25]) :-
    contains(Piece, (bass_interval(5), bass_degree(1))).
% x7>4 X7
weighted_rule(Piece, jazz, 1.416, [academic-2, jazz-27]) :-
    contains(Piece, (root_interval(4, min7), category(7))).
% X7 x7 ?
weighted_rule(Piece, jazz, 1.398, [jazz-25]) :-
    contains(Piece, (category(7), category(min7), any)).
% X!
weighted_rule(Piece, jazz, -1.173, [academic-30, popular-19]) :-
    contains(Piece, category(maj)).
% ? X! ... X7>4 ?
weighted_rule(Piece, academic, 1.045, [academic-30, popular-6]) :-
    contains(Piece, (any, category(maj), gap, root_interval(4, 7), any)).
% ? X! ... ?/5 X7>4
weighted_rule(Piece, academic, 1.055, [academic-28]) :-
    contains(Piece, (any, category(maj), gap, bass_degree(5), root_interval(4, 7))).
% ? X[maj] ... ?>>1 ?/5
weighted_rule(Piece, academic, 1.017, [academic-29, popular-2]) :-
    contains(Piece, (any, tones([1, 3, 5]), gap, bass_interval(1), bass_degree(5))).
% X[maj] ? ... ?>>1 ?>>4
weighted_rule(Piece, academic, 0.965, [academic-28]) :-
    contains(Piece, (tones([1, 3, 5]), any, gap, bass_interval(1), bass_interval(4))).

combined_mean(bias, 0.0).
combined_mean(timbre(centroid_mean), 0.585029710377234).
combined_mean(timbre(centroid_change), 0.03625811119099413).
combined_mean(timbre(skewness_mean), 3.753670382724136).
combined_mean(timbre(kurtosis_mean), 3.8459895168456115).
combined_mean(timbre(kurtosis_deviation), 0.42952652652505446).
combined_mean(timbre(rolloff_deviation), 0.1382359902207681).
combined_mean(timbre(rolloff_change), 0.05495266271708611).
combined_mean(timbre(crest_mean), 0.06815162384537073).
combined_mean(timbre(crest_change), 0.005251427702085533).
combined_mean(timbre(flux_mean), 0.022559885323100697).
combined_mean(timbre(flux_change), 0.020509978945861145).
combined_mean(timbre(flux_change_deviation), 0.05520399703648641).
combined_mean(timbre(octave0_share_mean), -1.0039146060324926).
combined_mean(timbre(octave0_share_change), 0.025643159703770253).
combined_mean(timbre(octave0_contrast_deviation), 0.14115166598821188).
combined_mean(timbre(octave0_contrast_change), 0.07378336721000256).
combined_mean(timbre(octave0_contrast_change_deviation), 0.13082504956246271).
combined_mean(timbre(octave1_share_mean), -1.1502279286204273).
combined_mean(timbre(octave1_share_change), 0.047324548521991354).
combined_mean(timbre(octave1_share_change_deviation), 0.08409283647807614).
combined_mean(timbre(octave1_contrast_mean), 1.0917128004251921).
combined_mean(timbre(octave2_share_mean), -1.4503099972111917).
combined_mean(timbre(octave2_share_change), 0.03569010926966147).
combined_mean(timbre(octave2_share_change_deviation), 0.04868285008262372).
combined_mean(timbre(octave2_contrast_mean), 1.377113083674273).
combined_mean(timbre(octave2_contrast_change), 0.06204991274254226).
combined_mean(timbre(octave2_contrast_change_deviation), 0.11919464457652201).
combined_mean(timbre(octave3_share_mean), -2.7183204563989736).
combined_mean(timbre(octave3_share_deviation), 0.37946677001789103).
combined_mean(timbre(octave3_share_change_deviation), 0.1940899619162142).
combined_mean(timbre(octave3_contrast_mean), 2.6837025776559296).
combined_mean(timbre(octave3_contrast_deviation), 0.37609721102709665).
combined_mean(timbre(octave3_contrast_change_deviation), 0.3453058650245195).
combined_mean(timbre(octave4_share_mean), -7.861420696025096).
combined_mean(timbre(octave4_share_deviation), 1.360606305589142).
combined_mean(timbre(octave4_share_change), 0.5450946472155278).
combined_mean(timbre(octave4_share_change_deviation), 1.284126424062607).
combined_mean(timbre(octave4_contrast_deviation), 0.12055160350730813).
combined_mean(timbre(octave4_contrast_change), 0.1270533325963794).
combined_mean(timbre(octave4_contrast_change_deviation), 0.10131329822894282).
combined_mean(timbre(octave5_share_mean), -7.378570316631133).
combined_mean(timbre(octave5_share_deviation), 1.057175464755285).
combined_mean(timbre(octave5_share_change), 0.42601614322734294).
combined_mean(timbre(octave5_share_change_deviation), 0.9593919542692425).
combined_mean(timbre(mfcc0_mean), -294.2749950814485).
combined_mean(timbre(mfcc0_deviation), 31.362949975873462).
combined_mean(timbre(mfcc0_change), 12.752896097852863).
combined_mean(timbre(mfcc1_mean), 81.31169935555948).
combined_mean(timbre(mfcc1_deviation), 13.637895693321957).
combined_mean(timbre(mfcc1_change), 5.463222963837737).
combined_mean(harmony(academic), 0.1756045349457043).
combined_mean(harmony(jazz), 0.22531995053891724).
combined_mean(harmony(popular), 0.5990755145153785).
combined_weight(jazz, bias, -0.0002268683431472442).
combined_weight(rock, bias, 0.0002268683431472442).
combined_weight(jazz, timbre(centroid_mean), 1.6390778988765).
combined_weight(rock, timbre(centroid_mean), -1.6390778988765).
combined_weight(jazz, timbre(centroid_change), 1.9490812800544295).
combined_weight(rock, timbre(centroid_change), -1.9490812800544295).
combined_weight(jazz, timbre(skewness_mean), -0.10156615989229005).
combined_weight(rock, timbre(skewness_mean), 0.10156615989229005).
combined_weight(jazz, timbre(kurtosis_mean), -0.24394281365892637).
combined_weight(rock, timbre(kurtosis_mean), 0.24394281365892637).
combined_weight(jazz, timbre(kurtosis_deviation), 0.45913191590936786).
combined_weight(rock, timbre(kurtosis_deviation), -0.45913191590936786).
combined_weight(jazz, timbre(rolloff_deviation), 0.9301379739011542).
combined_weight(rock, timbre(rolloff_deviation), -0.9301379739011542).
combined_weight(jazz, timbre(rolloff_change), 1.9142233711409933).
combined_weight(rock, timbre(rolloff_change), -1.9142233711409933).
combined_weight(jazz, timbre(crest_mean), -6.6210252445981865).
combined_weight(rock, timbre(crest_mean), 6.6210252445981865).
combined_weight(jazz, timbre(crest_change), 5.674384044392181).
combined_weight(rock, timbre(crest_change), -5.674384044392181).
combined_weight(jazz, timbre(flux_mean), 2.5616420746189132).
combined_weight(rock, timbre(flux_mean), -2.5616420746189132).
combined_weight(jazz, timbre(flux_change), 6.788155299645907).
combined_weight(rock, timbre(flux_change), -6.788155299645907).
combined_weight(jazz, timbre(flux_change_deviation), -8.263840394958144).
combined_weight(rock, timbre(flux_change_deviation), 8.263840394958144).
combined_weight(jazz, timbre(octave0_share_mean), -0.48554812374313655).
combined_weight(rock, timbre(octave0_share_mean), 0.48554812374313655).
combined_weight(jazz, timbre(octave0_share_change), 2.233713341756855).
combined_weight(rock, timbre(octave0_share_change), -2.233713341756855).
combined_weight(jazz, timbre(octave0_contrast_deviation), 1.9822279343744604).
combined_weight(rock, timbre(octave0_contrast_deviation), -1.9822279343744604).
combined_weight(jazz, timbre(octave0_contrast_change), 1.1475913631719652).
combined_weight(rock, timbre(octave0_contrast_change), -1.1475913631719652).
combined_weight(jazz, timbre(octave0_contrast_change_deviation), 3.4538366945099988).
combined_weight(rock, timbre(octave0_contrast_change_deviation), -3.4538366945099988).
combined_weight(jazz, timbre(octave1_share_mean), 0.8373851491339175).
combined_weight(rock, timbre(octave1_share_mean), -0.8373851491339175).
combined_weight(jazz, timbre(octave1_share_change), 1.6394452970190692).
combined_weight(rock, timbre(octave1_share_change), -1.6394452970190692).
combined_weight(jazz, timbre(octave1_share_change_deviation), 2.23363650710275).
combined_weight(rock, timbre(octave1_share_change_deviation), -2.23363650710275).
combined_weight(jazz, timbre(octave1_contrast_mean), -0.2940433984453068).
combined_weight(rock, timbre(octave1_contrast_mean), 0.2940433984453068).
combined_weight(jazz, timbre(octave2_share_mean), 0.38979943013759305).
combined_weight(rock, timbre(octave2_share_mean), -0.38979943013759305).
combined_weight(jazz, timbre(octave2_share_change), 2.016719418761842).
combined_weight(rock, timbre(octave2_share_change), -2.016719418761842).
combined_weight(jazz, timbre(octave2_share_change_deviation), 1.909487843402268).
combined_weight(rock, timbre(octave2_share_change_deviation), -1.909487843402268).
combined_weight(jazz, timbre(octave2_contrast_mean), -0.16543611440497746).
combined_weight(rock, timbre(octave2_contrast_mean), 0.16543611440497746).
combined_weight(jazz, timbre(octave2_contrast_change), -2.07858459443451).
combined_weight(rock, timbre(octave2_contrast_change), 2.07858459443451).
combined_weight(jazz, timbre(octave2_contrast_change_deviation), -0.32083068103687945).
combined_weight(rock, timbre(octave2_contrast_change_deviation), 0.32083068103687945).
combined_weight(jazz, timbre(octave3_share_mean), 0.1830487933685057).
combined_weight(rock, timbre(octave3_share_mean), -0.1830487933685057).
combined_weight(jazz, timbre(octave3_share_deviation), -0.25208498599597196).
combined_weight(rock, timbre(octave3_share_deviation), 0.25208498599597196).
combined_weight(jazz, timbre(octave3_share_change_deviation), -0.8046636570769872).
combined_weight(rock, timbre(octave3_share_change_deviation), 0.8046636570769872).
combined_weight(jazz, timbre(octave3_contrast_mean), -0.1473043305247292).
combined_weight(rock, timbre(octave3_contrast_mean), 0.1473043305247292).
combined_weight(jazz, timbre(octave3_contrast_deviation), -0.32781690994019175).
combined_weight(rock, timbre(octave3_contrast_deviation), 0.32781690994019175).
combined_weight(jazz, timbre(octave3_contrast_change_deviation), -0.9736999267489839).
combined_weight(rock, timbre(octave3_contrast_change_deviation), 0.9736999267489839).
combined_weight(jazz, timbre(octave4_share_mean), -0.33616582451115484).
combined_weight(rock, timbre(octave4_share_mean), 0.33616582451115484).
combined_weight(jazz, timbre(octave4_share_deviation), 0.6269040369318254).
combined_weight(rock, timbre(octave4_share_deviation), -0.6269040369318254).
combined_weight(jazz, timbre(octave4_share_change), 1.2719445328702434).
combined_weight(rock, timbre(octave4_share_change), -1.2719445328702434).
combined_weight(jazz, timbre(octave4_share_change_deviation), 0.623688905438411).
combined_weight(rock, timbre(octave4_share_change_deviation), -0.623688905438411).
combined_weight(jazz, timbre(octave4_contrast_deviation), 4.533298472569485).
combined_weight(rock, timbre(octave4_contrast_deviation), -4.533298472569485).
combined_weight(jazz, timbre(octave4_contrast_change), 3.6396069216570397).
combined_weight(rock, timbre(octave4_contrast_change), -3.6396069216570397).
combined_weight(jazz, timbre(octave4_contrast_change_deviation), 3.839418710785458).
combined_weight(rock, timbre(octave4_contrast_change_deviation), -3.839418710785458).
combined_weight(jazz, timbre(octave5_share_mean), -0.39476073934252975).
combined_weight(rock, timbre(octave5_share_mean), 0.39476073934252975).
combined_weight(jazz, timbre(octave5_share_deviation), 0.29313888813067934).
combined_weight(rock, timbre(octave5_share_deviation), -0.29313888813067934).
combined_weight(jazz, timbre(octave5_share_change), 0.7875239150957714).
combined_weight(rock, timbre(octave5_share_change), -0.7875239150957714).
combined_weight(jazz, timbre(octave5_share_change_deviation), 0.3177803638697215).
combined_weight(rock, timbre(octave5_share_change_deviation), -0.3177803638697215).
combined_weight(jazz, timbre(mfcc0_mean), 0.007427957383787786).
combined_weight(rock, timbre(mfcc0_mean), -0.007427957383787786).
combined_weight(jazz, timbre(mfcc0_deviation), 0.010412781533996635).
combined_weight(rock, timbre(mfcc0_deviation), -0.010412781533996635).
combined_weight(jazz, timbre(mfcc0_change), 0.025108988372638454).
combined_weight(rock, timbre(mfcc0_change), -0.025108988372638454).
combined_weight(jazz, timbre(mfcc1_mean), 0.023422265904127257).
combined_weight(rock, timbre(mfcc1_mean), -0.023422265904127257).
combined_weight(jazz, timbre(mfcc1_deviation), 0.032662911345897626).
combined_weight(rock, timbre(mfcc1_deviation), -0.032662911345897626).
combined_weight(jazz, timbre(mfcc1_change), 0.08874520364160907).
combined_weight(rock, timbre(mfcc1_change), -0.08874520364160907).
combined_weight(jazz, harmony(academic), 0.19351621874150418).
combined_weight(rock, harmony(academic), -0.19351621874150418).
combined_weight(jazz, harmony(jazz), 0.1508568012289912).
combined_weight(rock, harmony(jazz), -0.1508568012289912).
combined_weight(jazz, harmony(popular), -0.08740423335922338).
combined_weight(rock, harmony(popular), 0.08740423335922338).
