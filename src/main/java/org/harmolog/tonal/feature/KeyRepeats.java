package org.harmolog.tonal.feature;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Term;
import org.harmolog.theory.RootedCode;

/**
 * The passages that came before, at any pitch, by {@code key_repeat_/3} of {@code prolog/keys.pl}.
 * From left to right, each takes the longest earlier match, as in LZ77.
 */
public final class KeyRepeats {
  private static final List<Term> FACTS = ChordKinds.FACTS.of("key_repeat_", 3);
  static final List<String> NAMES = FACTS.stream().map(fact -> Expect.text(fact.arg(0))).toList();

  /** A change of key comes with a repeat, or one chord earlier on its dominant, or inside it. */
  private static final List<String> PLACES = List.of("start", "dominant", "inside");

  static final List<String> WITH_PLACES =
      NAMES.stream().flatMap(name -> PLACES.stream().map(place -> name + "_" + place)).toList();

  /** By semitones, the number of the kind of repeat, or -1. */
  private static final int[] KINDS =
      IntStream.range(0, RootedCode.ROOTS).map(KeyRepeats::kindAt).toArray();

  /** Matches are looked up by so many changes, among so many places that begin with them. */
  private static final int SEED = 4;

  private static final int MOST_PLACES = 24;

  /** A place in a repeat holds once, and must weigh against cues that hold at every chord. */
  private static final double AMOUNT = 3;

  private final Changes changes;

  /** For each change, the earlier one that it repeats, or -1. */
  private final int[] sources;

  private final boolean[] starts;

  KeyRepeats(Changes changes) {
    this.changes = changes;
    sources = new int[changes.size()];
    starts = new boolean[changes.size()];
    Arrays.fill(sources, -1);
    Map<Long, List<Integer>> seen = new HashMap<>();
    for (int i = 0; i + SEED <= sources.length; i++) {
      List<Integer> earlier = seen.computeIfAbsent(seed(i), seed -> new ArrayList<>());
      if (sources[i] < 0) {
        takeLongest(i, earlier);
      }
      if (earlier.size() == MOST_PLACES) {
        earlier.remove(MOST_PLACES / 2);
      }
      earlier.add(i);
    }
  }

  private static int kindAt(int semitones) {
    return IntStream.range(0, FACTS.size())
        .filter(
            kind ->
                Lists.items(FACTS.get(kind).arg(1)).stream()
                    .anyMatch(own -> Expect.count(own) == semitones))
        .findFirst()
        .orElse(-1);
  }

  private long seed(int first) {
    long seed = 0;
    for (int i = first; i < first + SEED; i++) {
      seed = seed << Short.SIZE | RootedCode.transposed(changes.code(i), -changes.root(first));
    }
    return seed;
  }

  /** Of equal matches, one at the same pitch is taken, or else the earliest. */
  private void takeLongest(int first, List<Integer> earlier) {
    int source = -1;
    int longest = 0;
    for (int candidate : earlier) {
      int kind = KINDS[shift(candidate, first)];
      int length = matched(candidate, first);
      boolean better =
          length > longest
              || (length == longest && shift(candidate, first) == 0 && shift(source, first) != 0);
      if (kind >= 0 && length >= Expect.count(FACTS.get(kind).arg(2)) && better) {
        source = candidate;
        longest = length;
      }
    }
    starts[first] = longest > 0;
    for (int i = 0; i < longest; i++) {
      sources[first + i] = source + i;
    }
  }

  /** Only a loop may run into its own repeat. A sequence that does so is no transposed passage. */
  private int matched(int source, int first) {
    int shift = shift(source, first);
    int most = Math.min(sources.length - first, shift == 0 ? sources.length : first - source);
    int length = 0;
    while (length < most
        && RootedCode.transposed(changes.code(source + length), shift)
            == changes.code(first + length)) {
      length++;
    }
    return length;
  }

  private int shift(int source, int change) {
    return RootedCode.interval(changes.root(source), changes.root(change));
  }

  private int kind(int change) {
    return KINDS[shift(sources[change], change)];
  }

  /**
   * After how many changes the whole piece begins again, if it does nothing else and that is long
   * enough for a repeat; else 0. It may end on the chord with which it would begin once more.
   */
  public static int round(Changes changes) {
    int size = changes.size();
    for (int round = Expect.count(FACTS.get(KINDS[0]).arg(2)); 2 * round <= size; round++) {
      int back = round;
      if (size % round <= 1
          && IntStream.range(round, size)
              .allMatch(i -> changes.chord(i).equals(changes.chord(i - back)))) {
        return round;
      }
    }
    return 0;
  }

  public boolean isEmpty() {
    return IntStream.of(sources).allMatch(source -> source < 0);
  }

  /**
   * For each change that is a repeat, the key of its first statement, moved to its own pitch. It is
   * -1 for any other change, and where {@code keys} has -1.
   */
  public int[] echoes(int[] keys) {
    int[] echoes = new int[keys.length];
    for (int i = 0; i < keys.length; i++) {
      int source = sources[i];
      int key = -1;
      if (source >= 0) {
        key = sources[source] >= 0 ? echoes[source] : keys[source];
      }
      echoes[i] = key < 0 ? -1 : RootedCode.transposed(key, shift(source, i));
    }
    return echoes;
  }

  /** What those {@link #echoes} say of the key at a change. */
  public void echo(int i, int[] echoes, FeatureSink sink) {
    if (echoes[i] >= 0) {
      LocalFeatures.key(Cue.ECHO, kind(i), echoes[i], 1, sink);
    }
  }

  /** The features of a change of key at a change. */
  void entering(int i, FeatureSink sink) {
    if (changes.isDominantOfNext(i) && starts[i + 1]) {
      place(i + 1, "dominant", sink);
    } else if (sources[i] >= 0) {
      place(i, starts[i] ? "start" : "inside", sink);
    }
  }

  private void place(int change, String place, FeatureSink sink) {
    sink.add(
        Feature.of(Cue.REPEAT_CHANGE, kind(change) * PLACES.size() + PLACES.indexOf(place)),
        0,
        AMOUNT);
  }
}
