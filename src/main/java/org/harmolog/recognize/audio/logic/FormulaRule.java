package org.harmolog.recognize.audio.logic;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.mln.Evidence;
import org.harmolog.mln.Formula;
import org.harmolog.mln.GroundNetwork;
import org.harmolog.mln.Network;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.music.Position;
import org.harmolog.recognize.audio.AudioVocabulary;
import org.harmolog.recognize.audio.ChordDictionary;
import org.harmolog.recognize.audio.network.AudioParameters;
import org.harmolog.steering.PlaceRule;
import org.harmolog.theory.KeyCode;
import org.jspecify.annotations.Nullable;

/**
 * One formula, ground over one place or two neighbours. Places that have the same keys and beats
 * share that grounding, and a table of what it gives for each chord.
 */
public final class FormulaRule implements PlaceRule {
  static final List<String> CHOSEN = List.of(AudioEvidence.CHORD, NetworkEvidence.FORM, "Family");
  private static final List<String> THEORY = List.of("Move", "Degree", "Pattern", "Follows");
  static final List<String> TIMELESS = plus(THEORY, "Home");

  private static final AudioVocabulary WORDS = AudioVocabulary.BUNDLED;
  private static final List<String> TRIADS =
      IntStream.range(0, WORDS.triads().size()).mapToObj(WORDS.triads()::name).toList();

  /** A chord that is built on none of the triads, such as a bare fifth, is the last of these. */
  static final List<String> CHORDS = plus(TRIADS, "Other");

  static final List<String> FAMILIES = plus(plus(WORDS.triads().shapes(), "none"), "Other");
  private static final int[] TRIAD_OF = WORDS.triadOfEach();
  private static final int[] FORM_OF = WORDS.formOfEach();
  private static final int OTHER = TRIAD_OF.length;

  private final String name;
  private final Network network;
  private final double weight;
  private final int width;
  private final Set<String> used;
  private final Map<Set<List<String>>, Table> tables = new HashMap<>();
  private final Map<Chord, Integer> numbers = new HashMap<>();

  /** The piece that was last asked about, and the table of each of its places. */
  private @Nullable Piece last;

  private Table[] placed = new Table[0];

  FormulaRule(String name, Network network, double weight, boolean twoPlaces) {
    this.name = name;
    this.network = network;
    this.weight = weight;
    width = twoPlaces ? 2 : 1;
    used =
        network.formulas().get(0).atoms().stream()
            .map(Formula.Atom::predicate)
            .collect(Collectors.toSet());
  }

  private static List<String> plus(List<String> names, String more) {
    return Stream.concat(names.stream(), Stream.of(more)).toList();
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public boolean isHard() {
    return weight == Double.POSITIVE_INFINITY;
  }

  public double weight() {
    return weight;
  }

  public int line() {
    return network.formulas().get(0).line();
  }

  public FormulaRule weighing(double other) {
    return new FormulaRule(name, network, other, width == 2);
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Comparing the pieces would cost more than the answer.
  public synchronized double at(Piece piece, int index, @Nullable Chord before, Chord chord) {
    if (width == 2 && before == null) {
      return 0;
    }
    if (piece != last) {
      last = piece;
      placed = new Table[piece.size()];
    }
    if (placed[index] == null) {
      placed[index] = tables.computeIfAbsent(facts(piece, index), Table::new);
    }
    double count =
        placed[index].count(width == 1 || before == null ? 0 : number(before), number(chord));
    return isHard() ? count : weight * count;
  }

  private int number(Chord chord) {
    return numbers.computeIfAbsent(
        chord,
        fresh -> {
          int found = WORDS.chords().find(fresh);
          return found == ChordDictionary.OTHER ? OTHER : found;
        });
  }

  /**
   * What the formula can ask about the places that end at an index, each as a predicate and its
   * constants.
   */
  private Set<List<String>> facts(Piece piece, int index) {
    Set<List<String>> facts = new HashSet<>();
    facts.add(List.of("Home", key(piece.key())));
    for (int step = 0; step < width; step++) {
      int at = index + 1 - width + step;
      String time = String.valueOf(step);
      facts.add(List.of("Within", time, time));
      facts.add(List.of(AudioEvidence.KEY, time, key(piece.localKey(at))));
      facts.add(List.of("Beat", time, beat(piece.place(at).position())));
    }
    if (width == 2) {
      Position first = piece.place(index - 1).position();
      Position second = piece.place(index).position();
      facts.add(List.of("Next", "0", "1"));
      facts.add(List.of("Then", "0", "1"));
      if (first != null && second != null && first.bar() == second.bar()) {
        facts.add(List.of("SameBar", "0", "1"));
      }
    }
    facts.removeIf(fact -> !used.contains(fact.get(0)));
    return facts;
  }

  private static String key(Key key) {
    return AudioEvidence.KEYS.get(KeyCode.of(key));
  }

  private static String beat(@Nullable Position at) {
    if (at == null || at.beat() != Math.rint(at.beat())) {
      return "Between";
    }
    return NetworkEvidence.beatName((int) at.beat());
  }

  @Override
  public String toString() {
    return "the formula '" + name + "'";
  }

  /** The groundings that hold for each chord or pair of chords, counted when first asked for. */
  private final class Table {
    private final GroundNetwork ground;
    private final double[][] counts = new double[OTHER + 1][];

    Table(Set<List<String>> facts) {
      Evidence evidence = new Evidence(name);
      Stream.concat(used.stream(), THEORY.stream())
          .filter(predicate -> !CHOSEN.contains(predicate))
          .forEach(evidence::close);
      evidence.declare("time", List.of("0", "1").subList(0, width));
      evidence.declare("chord", CHORDS);
      evidence.declare("form", NetworkEvidence.FORMS);
      evidence.declare("family", FAMILIES);
      evidence.declare("key", AudioEvidence.KEYS);
      facts.forEach(
          fact -> evidence.add(fact.get(0), fact.stream().skip(1).toArray(String[]::new)));
      if (THEORY.stream().anyMatch(used::contains)) {
        TheoryEvidence.add(evidence, TRIADS, AudioParameters.shipped());
      }
      ground = new GroundNetwork(network, evidence, CHOSEN, warning -> {});
    }

    double count(int before, int chord) {
      if (counts[before] == null) {
        counts[before] = new double[OTHER + 1];
        Arrays.fill(counts[before], Double.NaN);
      }
      if (Double.isNaN(counts[before][chord])) {
        int[] world = new int[ground.graph().variables()];
        put(world, "0", before);
        put(world, String.valueOf(width - 1), chord);
        counts[before][chord] = ground.graph().score(world);
      }
      return counts[before][chord];
    }

    private void put(int[] world, String time, int chord) {
      List<String> values =
          chord == OTHER
              ? List.of("Other", NetworkEvidence.FORMS.get(0), "Other")
              : List.of(
                  TRIADS.get(TRIAD_OF[chord]),
                  NetworkEvidence.FORMS.get(FORM_OF[chord]),
                  TheoryEvidence.shape(TRIAD_OF[chord]));
      for (int i = 0; i < CHOSEN.size(); i++) {
        world[ground.variable(CHOSEN.get(i), time, values.get(i))] =
            ground.value(CHOSEN.get(i), time, values.get(i));
      }
    }
  }
}
