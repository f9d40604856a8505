package org.harmolog.grammar;

import static java.util.stream.Collectors.counting;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.theory.KeyCode;
import org.jspecify.annotations.Nullable;

/**
 * Parses chords whose local keys are known, with one grammar and its weights. It serves one thread.
 */
public final class GrammarParser {
  private static final Map<String, Weights> SHIPPED_WEIGHTS = new ConcurrentHashMap<>();
  private final Weights weights;
  private final ProductionIndex rules;
  private @Nullable ProductionIndex counting;

  public GrammarParser(Grammar grammar, Weights weights) {
    this.weights = weights;
    this.rules = new ProductionIndex(grammar, weights, false);
  }

  /** One of {@link Grammar#PRESETS} with the weights that ship for it. */
  public static GrammarParser shipped(String grammar) {
    return new GrammarParser(Grammar.preset(grammar), shippedWeights(grammar));
  }

  /** The weights that ship for a grammar of {@link Grammar#PRESETS}; none for any other. */
  public static Weights shippedWeights(String grammar) {
    return Grammar.PRESETS.contains(grammar)
        ? SHIPPED_WEIGHTS.computeIfAbsent(
            grammar, name -> Weights.shipped("rules/" + name + "-weights.pl"))
        : Weights.NONE;
  }

  public Grammar grammar() {
    return rules.grammar;
  }

  /**
   * The score of the best tree of some chords in these {@link KeyCode}s, without the work of
   * building it.
   */
  public double score(List<Chord> chords, int[] keys) {
    return new Chart(rules, Lattice.of(chords), keys, null).best();
  }

  /**
   * The best trees of some of a piece's chords, with any bonus for their phrasing. Without {@code
   * rhythm}, each is taken to last a bar.
   */
  public List<ParseTree> parse(Piece piece, List<ChordLabel> labels, int count, boolean rhythm) {
    int[] at = labels.stream().mapToInt(ChordLabel::index).toArray();
    double[][] bonus =
        weights
            .phrasing()
            .filter(model -> at.length > 0)
            .map(model -> model.bonus(new SpanFeatures(piece, at, rhythm)))
            .orElse(null);
    return parse(piece.key(), labels, count, bonus);
  }

  /** The best tree by the grammar alone. Phrasing can compare trees, but not chords. */
  public ParseTree plain(Key home, List<ChordLabel> labels) {
    return parse(home, labels, 1, null).get(0);
  }

  private List<ParseTree> parse(
      Key home, List<ChordLabel> labels, int count, double @Nullable [][] bonus) {
    Chart chart =
        new Chart(
            rules,
            Lattice.of(labels.stream().map(ChordLabel::heard).toList()),
            labels.stream().mapToInt(label -> KeyCode.of(label.key())).toArray(),
            bonus);
    return new BestDerivations(chart, false)
        .first(count).stream().map(found -> TreeBuilder.build(chart, found, home, labels)).toList();
  }

  /**
   * The best sequences through a lattice in one key, as de Haas, Magalhães and Wiering (2012) rank
   * them: by the fewest errors, then the smallest tree, then the shallowest.
   */
  public List<ParseTree> byErrors(
      Lattice lattice, Key key, int count, Function<List<Chord>, List<ChordLabel>> labeller) {
    Chart chart = countingChart(lattice, key);
    return new BestDerivations(chart, true)
        .first(count).stream()
            .map(found -> TreeBuilder.build(chart, found, key, labeller.apply(found.chords())))
            .toList();
  }

  /** The chords of the first of those. */
  public List<Chord> chordsByErrors(Lattice lattice, Key key) {
    return new BestDerivations(countingChart(lattice, key), true).first(1).get(0).chords();
  }

  private Chart countingChart(Lattice lattice, Key key) {
    if (counting == null) {
      counting = new ProductionIndex(rules.grammar, weights, true);
    }
    int[] keys = new int[lattice.size()];
    Arrays.fill(keys, KeyCode.of(key));
    return new Chart(counting, lattice, keys, null);
  }

  /**
   * The rules of the best tree of a piece's chords at some indexes, once for each use, by their
   * texts. The bonus is by end and width.
   */
  public List<String> rulesUsed(Piece piece, int[] at, double @Nullable [][] bonus) {
    Chart chart =
        new Chart(
            rules,
            Lattice.of(IntStream.of(at).mapToObj(piece::chord).toList()),
            IntStream.of(at).map(i -> KeyCode.of(piece.localKey(i))).toArray(),
            bonus);
    return new BestDerivations(chart, false)
        .first(1).get(0).steps().stream()
            .flatMap(step -> Stream.ofNullable(step.step().rule()))
            .map(Production::id)
            .toList();
  }
}
