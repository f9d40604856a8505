package org.harmolog.recognize.audio.logic;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.harmolog.io.Bundled;
import org.harmolog.io.TextFile;
import org.harmolog.mln.Evidence;
import org.harmolog.mln.Network;
import org.harmolog.mln.WeightedFormula;
import org.harmolog.music.Key;
import org.harmolog.recognize.audio.network.AudioParameters;
import org.harmolog.theory.KeyCode;

/**
 * Makes a user's formulas about chords in keys count from the keys that are reported. The network's
 * own {@code Key} only helps it to hear, and it would escape a formula by taking another key. So
 * the recording is first heard without those formulas, and then with them in the keys of that
 * reading.
 */
final class ReportedKeys {
  private static final String KEY = "ReportedKey";
  private static final String WITHIN = "ReportedWithin";
  private static final String THEN = "ReportedThen";
  private static final Map<String, String> TWINS =
      Map.of(AudioEvidence.KEY, KEY, "Within", WITHIN, "Then", THEN);

  /**
   * A weight in a trained file was written by hand if it is so many times the largest that ships.
   */
  private static final double BEYOND_TRAINING = 2;

  /** The network without the user's formulas about keys, and with them. */
  final Network without;

  final Network whole;

  ReportedKeys(Network network, TextFile file) {
    TextFile usual = Bundled.text("rules/audio/default.mln");
    if (usual.text().equals(file.text())) {
      without = network;
      whole = network;
      return;
    }
    Predicate<WeightedFormula> learned = learned(file, usual);
    List<WeightedFormula> kept = new ArrayList<>();
    List<WeightedFormula> all = new ArrayList<>();
    Set<String> seen = new HashSet<>();
    for (WeightedFormula formula : network.formulas()) {
      boolean own = tiesToKey(formula) && !(learned.test(formula) && seen.add(formula.text()));
      all.add(own ? formula.renamed(TWINS) : formula);
      if (!own) {
        kept.add(formula);
      }
    }
    without = network.with(kept);
    whole = network.withTwins(TWINS).with(all);
  }

  /** Whether the user has any such formula. */
  boolean matter() {
    return without.formulas().size() < whole.formulas().size();
  }

  private static boolean tiesToKey(WeightedFormula formula) {
    return formula.names(AudioEvidence.KEY)
        && (formula.names(AudioEvidence.CHORD) || formula.names(NetworkEvidence.FORM));
  }

  /** Weights that were learned with the network's own key stay with it. */
  private static Predicate<WeightedFormula> learned(TextFile file, TextFile usual) {
    List<WeightedFormula> shipped =
        Network.parse(usual.name(), usual.text()).formulas().stream()
            .filter(ReportedKeys::tiesToKey)
            .toList();
    if (AudioParameters.areIn(file)) {
      double most =
          BEYOND_TRAINING
              * shipped.stream()
                  .mapToDouble(formula -> Math.abs(formula.weight()))
                  .max()
                  .orElseThrow();
      return formula -> Math.abs(formula.weight()) <= most;
    }
    Set<String> lines = shipped.stream().map(WeightedFormula::toString).collect(Collectors.toSet());
    return formula -> lines.contains(formula.toString());
  }

  static boolean areIn(WeightedFormula formula) {
    return formula.names(KEY);
  }

  /** States the key of each step from {@code from} up to {@code to}, if any are known yet. */
  static void add(Evidence evidence, List<Key> keys, List<String> times, int from, int to) {
    TWINS.values().forEach(evidence::close);
    for (int step = from, stretch = -1; step < Math.min(to, keys.size()); step++) {
      if (step == from || !keys.get(step).equals(keys.get(step - 1))) {
        stretch++;
        evidence.add(
            KEY, String.valueOf(stretch), AudioEvidence.KEYS.get(KeyCode.of(keys.get(step))));
        if (stretch > 0) {
          evidence.add(THEN, String.valueOf(stretch - 1), String.valueOf(stretch));
        }
      }
      evidence.add(WITHIN, times.get(step), String.valueOf(stretch));
    }
  }
}
