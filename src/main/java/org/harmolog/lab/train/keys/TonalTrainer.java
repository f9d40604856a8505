package org.harmolog.lab.train.keys;

import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.harmolog.inference.Chain;
import org.harmolog.inference.LogScores;
import org.harmolog.io.InputException;
import org.harmolog.music.Corpus;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Piece;
import org.harmolog.music.Style;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Term;
import org.harmolog.theory.KeyCode;
import org.harmolog.tonal.TonalAnalyser;
import org.harmolog.tonal.TonalModel;
import org.harmolog.tonal.WeightTable;
import org.harmolog.tonal.feature.Changes;
import org.harmolog.tonal.feature.ChordKinds;
import org.harmolog.tonal.feature.Cue;
import org.harmolog.tonal.feature.FeatureSink;
import org.harmolog.tonal.feature.HomeFeatures;
import org.harmolog.tonal.feature.LocalFeatures;
import org.harmolog.tonal.feature.StyleFeatures;

/**
 * Learns the tonal analysis in its stages: styles, local keys, home keys and repeats. Each piece is
 * shown whole and in excerpts and phrases, with its rhythm and as bare chords. Exercises are only
 * shown whole, and say nothing of styles. Where a label allows several keys, their probabilities
 * are summed.
 */
public final class TonalTrainer {
  /**
   * The label that names a piece's style. Without it, the genre does, or else the shipped model.
   */
  public static final String STYLE_LABEL = "tonal_style";

  private static final int STYLE_PASSES = 6;
  private static final int LOCAL_PASSES = 4;
  private static final int HOME_PASSES = 6;

  /** The excerpts that are cut from each piece in each pass. */
  private static final int EXCERPTS = 4;

  /** A piece with more changes than this counts for less than its length. */
  private static final double LONG = 100;

  private static final double LONG_SONG_BARS = 48;

  /** For the home key, a whole piece counts as so many excerpts. */
  private static final double WHOLE_PIECE = 5;

  private static final double SMALLEST_KEPT = 0.03;

  private final List<Example> pieces;
  private final List<Example> exercises;
  private final SplittableRandom random;
  private final Consumer<String> progress;

  private TonalTrainer(List<Example> pieces, long seed, Consumer<String> progress) {
    this.pieces = pieces.stream().filter(piece -> !piece.isExercise()).toList();
    this.exercises = pieces.stream().filter(Example::isExercise).toList();
    this.random = new SplittableRandom(seed);
    this.progress = progress;
  }

  /** Learns from those pieces of a corpus that state their tonic. */
  public static TonalModel train(Corpus corpus, long seed, Consumer<String> progress) {
    List<Piece> keyed =
        corpus.pieces().stream()
            .filter(
                piece ->
                    piece.homeKey().tonic() != null
                        && piece.homeKey().origin() != HomeKey.Origin.ESTIMATED)
            .filter(piece -> new Changes(piece).size() > 0)
            .toList();
    if (keyed.isEmpty()) {
      throw new InputException(
          corpus.name(), 0, "no piece states its key, so there is nothing to learn from");
    }
    List<Example> examples =
        keyed.parallelStream().map(piece -> Example.of(piece, styleOf(piece))).toList();
    TonalTrainer trainer = new TonalTrainer(examples, seed, progress);
    Map<String, Term> provenance =
        new TreeMap<>(
            Map.of(
                "data",
                new Atom(corpus.name()),
                "examples",
                Int.of(examples.size()),
                "seed",
                Int.of(seed)));
    boolean allStyles =
        trainer.pieces.stream()
                .flatMap(piece -> labelledStyle(piece.changes().piece()).stream())
                .distinct()
                .count()
            == Style.values().length;
    TonalModel styled =
        new TonalModel(
            allStyles ? trainer.styles() : TonalModel.shipped().styles(),
            new WeightTable(),
            new WeightTable(),
            provenance);
    TonalModel local =
        new TonalModel(styled.styles(), trainer.local(styled), styled.home(), provenance);
    WeightTable home = trainer.home(local);
    trainer.addEchoes(local);
    return new TonalModel(local.styles(), local.local(), home, provenance);
  }

  /** The style that a piece's labels give, or else the one that the shipped model infers. */
  public static Style styleOf(Piece piece) {
    return labelledStyle(piece).orElseGet(() -> TonalAnalyser.SHIPPED.style(piece));
  }

  private static Optional<Style> labelledStyle(Piece piece) {
    String name =
        piece.label(STYLE_LABEL).or(() -> piece.label("genre")).orElse("").toLowerCase(Locale.ROOT);
    return ChordKinds.FACTS.of("genre_style", 2).stream()
        .filter(fact -> fact.arg(0).is(name, 0))
        .map(fact -> Style.valueOf(Expect.text(fact.arg(1)).toUpperCase(Locale.ROOT)))
        .findFirst();
  }

  /**
   * Each piece in one of its forms and some excerpts of it, and these exercises, in a random order.
   */
  private List<Example> pass(
      String stage, int number, int passes, ToIntFunction<Example> excerpts, List<Example> whole) {
    progress.accept(stage + ": pass " + number + " of " + passes);
    List<Example> examples = new ArrayList<>();
    for (Example piece : pieces) {
      examples.add(varied(piece));
      for (int i = 0; i < excerpts.applyAsInt(piece); i++) {
        examples.add(varied(part(piece)));
      }
    }
    for (Example exercise : whole) {
      examples.add(exercise.style() == Style.CLASSICAL ? varied(exercise) : exercise);
    }
    examples.removeIf(Example::misleads);
    Collections.shuffle(examples, new Random(random.nextLong()));
    return examples;
  }

  /** Only analyses of classical music tell in which key each phrase begins and ends. */
  private Example part(Example piece) {
    if (piece.changes().totalBars() <= 8) {
      return piece;
    }
    return piece.style() == Style.CLASSICAL && random.nextBoolean()
        ? piece.phrase(random)
        : piece.excerpt(random);
  }

  /**
   * Sections of songs and short progressions are what users type, and dances and movements
   * outnumber them.
   */
  private static int homeExcerpts(Example piece) {
    double bars = piece.changes().totalBars();
    if (piece.style() == Style.POP && bars > LONG_SONG_BARS && piece.hasSections()) {
      return 4 * EXCERPTS;
    }
    return bars > 8 ? EXCERPTS / 2 : 3 * EXCERPTS;
  }

  /** Classical music is the likeliest to be typed with no rhythm, since few charts of it exist. */
  private Example varied(Example example) {
    double bare = example.style() == Style.CLASSICAL ? 0.5 : 0.25;
    return random.nextDouble() < bare ? example.bare(random.nextInt(4) == 0) : example;
  }

  /**
   * Each style counts the same however many pieces it has, but for the blues, which is rarer than
   * the rest.
   */
  private WeightTable styles() {
    SparseLearner learner = new SparseLearner(0.05, 3, 1);
    TonalModel model =
        new TonalModel(learner.table(), new WeightTable(), new WeightTable(), Map.of());
    Map<Style, Long> counts =
        pieces.stream().collect(groupingBy(Example::style, Collectors.counting()));
    for (int pass = 1; pass <= STYLE_PASSES; pass++) {
      for (Example example : pass("styles", pass, STYLE_PASSES, piece -> EXCERPTS, List.of())) {
        double[] slopes = model.styleScores(example.changes());
        LogScores.logLoss(slopes, TonalModel.part(example.style()) - 1);
        StyleFeatures.of(
            example.changes(),
            (feature, root, amount) -> {
              float[] gradient = learner.gradient(feature);
              for (int style = 0; style < slopes.length; style++) {
                gradient[(1 + style) * KeyCode.COUNT] += (float) (amount * slopes[style]);
              }
            });
        double share = example.style() == Style.BLUES ? 0.07 : 0.31;
        learner.step(share * pieces.size() / counts.getOrDefault(example.style(), 1L));
      }
    }
    return learner.finished(SMALLEST_KEPT);
  }

  private static double[] mix(TonalModel model, Example example) {
    return TonalModel.mix(LogScores.softmax(model.styleScores(example.changes())));
  }

  private WeightTable local(TonalModel styled) {
    SparseLearner learner = new SparseLearner(0.015, 12, 100);
    TonalModel model = new TonalModel(styled.styles(), learner.table(), styled.home(), Map.of());
    for (int pass = 1; pass <= LOCAL_PASSES; pass++) {
      for (Example example : pass("local keys", pass, LOCAL_PASSES, piece -> EXCERPTS, exercises)) {
        boolean homeKnown = Integer.bitCount(example.home()) == 1 && random.nextBoolean();
        learner.teach(taughtBy(example));
        addLocalGradient(example, homeKnown, model, learner);
        learner.step(Math.min(1, Math.sqrt(LONG / example.changes().size())));
      }
    }
    return learner.finished(SMALLEST_KEPT);
  }

  /**
   * The features' expected counts over all paths, less those over the paths that the labels allow.
   */
  private static void addLocalGradient(
      Example example, boolean homeKnown, TonalModel model, SparseLearner learner) {
    double[] mix = mix(model, example);
    Changes changes = example.changes();
    int home = Integer.numberOfTrailingZeros(example.home());
    Chain free = model.localKeys(changes, mix);
    Chain chain = homeKnown ? model.under(home, free, changes, mix) : free;
    Chain.Expectations all = chain.expectations();
    Chain.Expectations allowed =
        chain.withStates((scores, i) -> ruleOut(scores, example.local()[i])).expectations();
    LocalFeatures features = new LocalFeatures(changes);
    for (int i = 0; i < changes.size(); i++) {
      FeatureSink state =
          learner.slopes(MathArrays.ebeSubtract(all.states()[i], allowed.states()[i]), mix);
      features.at(i, state);
      if (homeKnown) {
        features.underHome(i, home, state);
      }
      if (i > 0) {
        features.leaving(
            i, learner.slopes(MathArrays.ebeSubtract(all.leaving()[i], allowed.leaving()[i]), mix));
        FeatureSink entered =
            learner.slopes(MathArrays.ebeSubtract(all.entering()[i], allowed.entering()[i]), mix);
        features.entering(i, entered);
        if (homeKnown) {
          entered.add(LocalFeatures.HOME_KNOWN, 0, 1);
        }
      }
    }
    for (int from = 0; from < KeyCode.COUNT; from++) {
      double[] slopes = MathArrays.ebeSubtract(all.moves()[from], allowed.moves()[from]);
      slopes[from] = 0; // Staying has no weight.
      LocalFeatures.modulation(from, learner.slopes(slopes, mix));
    }
  }

  /**
   * Learns how strongly a repeat takes the true keys of its first statement. This comes last, since
   * the other weights would learn to lean on keys that an analysis does not yet know.
   */
  private void addEchoes(TonalModel model) {
    SparseLearner learner = new SparseLearner(0.1, 6, 10);
    TonalModel echoes = new TonalModel(model.styles(), learner.table(), model.home(), Map.of());
    for (Example example : pass("repeats", 1, 1, piece -> 0, exercises)) {
      Changes changes = example.changes();
      if (changes.repeats().isEmpty()) {
        continue;
      }
      double[] mix = mix(model, example);
      int[] keys = changes.repeats().echoes(example.certainKeys());
      int home = Integer.numberOfTrailingZeros(example.home());
      Chain chain =
          echoes.echoed(
              model.under(home, model.localKeys(changes, mix), changes, mix), keys, changes, mix);
      double[][] all = chain.posteriors();
      double[][] allowed =
          chain.withStates((scores, i) -> ruleOut(scores, example.local()[i])).posteriors();
      for (int i = 0; i < changes.size(); i++) {
        changes
            .repeats()
            .echo(i, keys, learner.slopes(MathArrays.ebeSubtract(all[i], allowed[i]), mix));
      }
      learner.step(Math.min(1, Math.sqrt(LONG / changes.size())));
    }
    WeightTable learned = learner.finished(SMALLEST_KEPT);
    for (long feature : learned.features()) {
      System.arraycopy(learned.row(feature), 0, model.local().row(feature), 0, WeightTable.WIDTH);
    }
  }

  private WeightTable home(TonalModel local) {
    SparseLearner learner = new SparseLearner(0.02, 6, 50);
    TonalModel model = new TonalModel(local.styles(), local.local(), learner.table(), Map.of());
    for (int pass = 1; pass <= HOME_PASSES; pass++) {
      List<Example> examples =
          pass("home keys", pass, HOME_PASSES, TonalTrainer::homeExcerpts, exercises);
      for (int from = 0; from < examples.size(); from += 256) {
        List<Example> batch = examples.subList(from, Math.min(examples.size(), from + 256));
        List<double[][]> posteriors =
            batch.parallelStream()
                .map(
                    example -> local.localKeys(example.changes(), mix(local, example)).posteriors())
                .toList();
        IntStream.range(0, batch.size())
            .forEach(i -> learnHome(batch.get(i), posteriors.get(i), model, learner));
      }
    }
    return learner.finished(SMALLEST_KEPT);
  }

  private static void learnHome(
      Example example, double[][] posteriors, TonalModel model, SparseLearner learner) {
    double[] mix = mix(model, example);
    double[] scores = model.homeScores(example.changes(), posteriors, mix);
    learner.teach(taughtBy(example));
    double[] allowed = scores.clone();
    ruleOut(allowed, example.home());
    HomeFeatures.of(
        example.changes(),
        posteriors,
        learner.slopes(
            MathArrays.ebeSubtract(LogScores.softmax(scores), LogScores.softmax(allowed)), mix));
    learner.step(example.changes().totalBars() > 20 ? WHOLE_PIECE : 1);
  }

  /** Makes every key impossible that has no bit in {@code allowed}. */
  private static void ruleOut(double[] scores, int allowed) {
    Arrays.setAll(scores, key -> (allowed >> key & 1) != 0 ? scores[key] : LogScores.IMPOSSIBLE);
  }

  /**
   * Real songs are plentiful, and must alone decide what holds of any song. Written ones only show
   * how a person types a short piece, and how a repeat or a bridge changes key.
   */
  private static Predicate<Cue> taughtBy(Example example) {
    return example.isExercise() && example.style() == Style.POP
        ? Cue::isOfShortPieces
        : cue -> true;
  }
}
