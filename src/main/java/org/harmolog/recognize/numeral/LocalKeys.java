package org.harmolog.recognize.numeral;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.harmolog.inference.Chain;
import org.harmolog.inference.LogScores;
import org.harmolog.inference.neural.SparseNetwork;
import org.harmolog.recognize.numeral.cue.CueLayout;
import org.harmolog.recognize.numeral.cue.KeyCues;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.RootedCode;

/**
 * The key of each chord of a score, as the best path through a chain whose terms come from a
 * network.
 */
final class LocalKeys {
  /**
   * What a change of key costs, and what the odds that a key begins at a chord count for. They were
   * chosen on the validation works.
   */
  private static final double CHANGE = 1;

  private static final double BEGINNING = 0.3;

  private final RootedNetwork network;
  private final KeyCues cues;
  private final RootedNetwork.Verdict[] verdicts;

  LocalKeys(RootedNetwork network, KeyCues cues, int chords) {
    this.network = network;
    this.cues = cues;
    SparseNetwork.Pass pass = network.pass();
    verdicts = new RootedNetwork.Verdict[chords];
    Arrays.setAll(
        verdicts, at -> network.weigh(cues.at(at), RootedNetwork.ALL_ROOTS, tonic -> pass));
  }

  private double move(int at, int from, int to) {
    return from == to
        ? 0
        : Math.min(0, BEGINNING * verdicts[at].begins(RootedCode.root(to)) - CHANGE);
  }

  double chance(int at, int key) {
    return Math.exp(verdicts[at].logChance(key));
  }

  /** The {@link KeyCode} of each chord, given those of some. */
  int[] best(Map<Integer, Integer> fixed) {
    double[][] states = new double[verdicts.length][KeyCode.COUNT];
    for (int at = 0; at < states.length; at++) {
      int given = fixed.getOrDefault(at, -1);
      for (int key = 0; key < KeyCode.COUNT; key++) {
        states[at][key] =
            given < 0 || given == key ? verdicts[at].logChance(key) : LogScores.IMPOSSIBLE;
      }
    }
    return new Chain(
            states,
            at -> {
              double[] moves = new double[KeyCode.COUNT * KeyCode.COUNT];
              Arrays.setAll(moves, pair -> move(at, pair / KeyCode.COUNT, pair % KeyCode.COUNT));
              return moves;
            })
        .viterbi();
  }

  /** The chords around one that have its key: the first, and the one after the last. */
  static int[] region(int[] path, int at) {
    int from = at;
    int to = at + 1;
    while (from > 0 && path[from - 1] == path[at]) {
      from--;
    }
    while (to < path.length && path[to] == path[at]) {
      to++;
    }
    return new int[] {from, to};
  }

  private double edges(int[] path, int[] region, int key) {
    return (region[0] == 0 ? 0 : move(region[0], path[region[0] - 1], key))
        + (region[1] == path.length ? 0 : move(region[1], key, path[region[1]]));
  }

  /** The score of a region in a key, with the keys on both sides held. */
  double score(int[] path, int[] region, int key) {
    return edges(path, region, key)
        + IntStream.range(region[0], region[1])
            .mapToDouble(at -> verdicts[at].logChance(key))
            .sum();
  }

  int runnerUp(int[] path, int[] region) {
    return IntStream.range(0, KeyCode.COUNT)
        .filter(key -> key != path[region[0]])
        .boxed()
        .max(Comparator.comparingDouble(key -> score(path, region, key)))
        .orElseThrow();
  }

  /** The terms by which a region scores more in its key than in a rival. */
  Map<String, Double> margin(int[] path, int[] region, int rival) {
    int own = path[region[0]];
    Map<String, Double> terms = new LinkedHashMap<>();
    for (int at = region[0]; at < region[1]; at++) {
      CueLayout.Cues here = cues.at(at);
      network.attribute(here, RootedCode.root(own), RootedCode.kind(own), 1, terms);
      network.attribute(here, RootedCode.root(rival), RootedCode.kind(rival), -1, terms);
    }
    terms.put("the changes of key", edges(path, region, own) - edges(path, region, rival));
    return terms;
  }
}
