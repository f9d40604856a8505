package org.harmolog.grammar;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.io.Bundled;
import org.harmolog.key.ChordClasses;
import org.harmolog.key.KeyFinder;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.Numerals;
import org.harmolog.theory.RootedCode;

/** Analyses pieces and ranks candidate chords with one grammar. It serves one thread. */
public final class Analyser {
  /** The terms of a score that are no rule's. */
  public static final String EVIDENCE = "evidence";

  public static final String PHRASING = "phrasing";
  public static final String CHORD_FORMS = "chord_forms";

  /** So many of the key finder's best keys are tried by the parser. */
  private static final int KEYS_TRIED = 6;

  /** The parser's opinion of a key counts as if the piece had this many chords at most. */
  private static final double KEY_CHORDS = 4;

  /** How sequences are ranked. */
  public enum Ranking {
    /** By the grammar's log probability plus the logarithms of the confidences. */
    SCORE,
    /**
     * As in de Haas and others (2012): fewest errors, then the smallest tree, then the shallowest.
     */
    PAPER;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Weights weights;
  private final ProductionIndex rules;
  private final KeyFinder keyFinder;
  private final ChordClasses classes;
  private final Numerals numerals;

  public Analyser(KnowledgeBase base, Grammar grammar, Weights weights) {
    this.weights = weights;
    this.rules = new ProductionIndex(grammar, weights, false);
    this.keyFinder = base.keyFinder();
    this.classes = new ChordClasses(base.prolog());
    this.numerals = base.numerals();
  }

  /** The weights that ship for a grammar of {@link Grammar#PRESETS}; none for any other. */
  public static Weights shippedWeights(String grammar) {
    return Grammar.PRESETS.contains(grammar)
        ? Bundled.find("rules/" + grammar + "-weights.pl").map(Weights::read).orElse(Weights.NONE)
        : Weights.NONE;
  }

  public Grammar grammar() {
    return rules.grammar;
  }

  /** The indexes of a piece's changes that are not silence. */
  public static int[] sounding(Piece piece) {
    return IntStream.of(piece.changes()).filter(i -> piece.chord(i).hasRoot()).toArray();
  }

  /** The score of the best tree of some chords in a key, without the work of building it. */
  public double score(List<Chord> chords, Key key) {
    return new PhraseRow(new Chart(rules, Lattice.of(chords), null), KeyCode.of(key)).best();
  }

  public Analysis analyse(Piece piece) {
    return analyse(piece, 1).get(0);
  }

  /** The best trees of a piece's changes. A key that was only estimated may be revised. */
  public List<Analysis> analyse(Piece piece, int count) {
    return analyse(piece, sounding(piece), count, true);
  }

  /**
   * The best trees of the chords at these indexes. Without {@code rhythm}, each is taken to last a
   * bar.
   */
  public List<Analysis> analyse(Piece piece, int[] at, int count, boolean rhythm) {
    Lattice lattice = Lattice.of(IntStream.of(at).mapToObj(piece::chord).toList());
    Piece keyed = withBestKey(piece, () -> new Chart(rules, lattice, null));
    Chart chart =
        new Chart(
            rules,
            lattice,
            weights
                .phrasing()
                .filter(model -> at.length > 0)
                .map(model -> model.bonus(new SpanFeatures(keyed, at, classes, rhythm)))
                .orElse(null));
    return new BestDerivations(new PhraseRow(chart, KeyCode.of(keyed.key())), false)
        .first(count).stream()
            .map(found -> TreeBuilder.build(chart, numerals, found, keyed, at))
            .toList();
  }

  /** The best sequences through a lattice, each with its best tree. The lattice is parsed once. */
  public List<Analysis> choose(Lattice lattice, HomeKey key, Ranking ranking, int count) {
    Chart scored = new Chart(rules, lattice, null);
    Piece outline = withBestKey(lattice.likeliest(key), () -> scored);
    Chart chart =
        ranking == Ranking.SCORE
            ? scored
            : new Chart(new ProductionIndex(rules.grammar, weights, true), lattice, null);
    int[] places = IntStream.range(0, lattice.size()).toArray();
    return new BestDerivations(new PhraseRow(chart, KeyCode.of(outline.key())), true)
        .first(count).stream()
            .map(
                found -> {
                  List<Chord> chords =
                      found.steps().stream()
                          .flatMap(step -> Stream.ofNullable(step.step().candidate()))
                          .map(Lattice.Candidate::chord)
                          .toList();
                  List<Event> events =
                      IntStream.of(places)
                          .mapToObj(place -> new Event(chords.get(place), outline.place(place)))
                          .toList();
                  return TreeBuilder.build(
                      chart,
                      numerals,
                      found,
                      new Piece(
                          outline.title(), Map.of(), outline.homeKey(), outline.origin(), events),
                      places);
                })
            .toList();
  }

  /** Weighs the key finder's odds with the score that the parse reaches from each key. */
  private Piece withBestKey(Piece given, Supplier<Chart> parse) {
    Piece piece = keyFinder.complete(given);
    HomeKey.Origin origin = piece.homeKey().origin();
    if (origin == HomeKey.Origin.GIVEN) {
      return piece;
    }
    Chart chart = parse.get();
    double[] odds = keyFinder.scores(piece);
    double share = Math.min(1, KEY_CHORDS / Math.max(1, chart.lattice.size()));
    int best =
        IntStream.range(0, KeyCode.COUNT)
            .filter(
                key ->
                    origin == HomeKey.Origin.ESTIMATED
                        || RootedCode.root(key) == piece.key().tonic().pitchClass())
            .boxed()
            .sorted(Comparator.comparingDouble(key -> -odds[key]))
            .limit(KEYS_TRIED)
            .map(key -> Map.entry(key, odds[key] + share * new PhraseRow(chart, key).best()))
            .max(Map.Entry.comparingByValue())
            .orElseThrow()
            .getKey();
    Key key = KeyFinder.spell(best, piece);
    return piece.withKey(
        new HomeKey(
            origin == HomeKey.Origin.ESTIMATED ? key.tonic() : piece.key().tonic(),
            key.mode(),
            origin));
  }
}
