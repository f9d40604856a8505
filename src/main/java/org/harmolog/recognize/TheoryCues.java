package org.harmolog.recognize;

import java.util.List;
import org.harmolog.mln.Evidence;
import org.harmolog.music.Interval;
import org.harmolog.music.Note;

/**
 * The default model's evidence that is the same for every recording: names for moves, degrees and
 * patterns.
 */
final class TheoryCues {
  private static final Dictionary TRIADS = Vocabulary.BUNDLED.triads;

  private TheoryCues() {}

  /** {@code names} are the triads' constants. */
  static void add(Evidence evidence, List<String> names, List<Trained.Pair> patterns) {
    for (int first = 0; first < TRIADS.size; first++) {
      for (int second = 0; second < TRIADS.size; second++) {
        if (first != second) {
          evidence.add("Move", names.get(first), names.get(second), move(first, second));
        }
      }
      for (int key = 0; key < Cues.KEYS.size() && first != TRIADS.none; key++) {
        evidence.add("Degree", Cues.KEYS.get(key), names.get(first), degree(key, first));
      }
    }
    for (Trained.Pair pair : patterns) {
      for (int tonic = 0; tonic < 12; tonic++) {
        evidence.add(
            "Pattern",
            Cues.KEYS.get(tonic + (pair.minor() ? 12 : 0)),
            names.get(TRIADS.lowered(pair.first(), -tonic)),
            names.get(TRIADS.lowered(pair.second(), -tonic)),
            pair.name());
      }
    }
  }

  static String shape(int triad) {
    return triad == TRIADS.none ? "none" : TRIADS.shapes.get(triad / 12);
  }

  /** The rarer shapes share a name for all the intervals but the unison. */
  private static String move(int first, int second) {
    int up = Math.floorMod(second - first, 12);
    boolean common = Math.max(first, second) < Templates.TRIADS.none;
    return common
        ? shape(first) + " up " + up + " to " + shape(second)
        : Math.max(first, second) < TRIADS.none && up == 0
            ? shape(first) + " to its " + shape(second)
            : shape(first) + " to " + shape(second);
  }

  private static String degree(int key, int triad) {
    Interval degree = Note.C.upTo(Note.ofPitchClass(Math.floorMod(triad - key, 12)));
    return shape(triad)
        + (triad < Templates.TRIADS.none ? " on " + degree : "")
        + (key < 12 ? " in major" : " in minor");
  }
}
