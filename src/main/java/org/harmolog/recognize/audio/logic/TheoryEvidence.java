package org.harmolog.recognize.audio.logic;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.harmolog.mln.Evidence;
import org.harmolog.music.Interval;
import org.harmolog.music.Note;
import org.harmolog.recognize.audio.AudioVocabulary;
import org.harmolog.recognize.audio.ChordDictionary;
import org.harmolog.recognize.audio.Templates;
import org.harmolog.recognize.audio.network.AudioParameters;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.RootedCode;

/**
 * The default model's evidence that is the same for every recording: names for moves, degrees and
 * patterns.
 */
final class TheoryEvidence {
  private static final ChordDictionary TRIADS = AudioVocabulary.BUNDLED.triads();

  private TheoryEvidence() {}

  /** {@code names} are the triads' constants. */
  static void add(Evidence evidence, List<String> names, AudioParameters parameters) {
    for (AudioParameters.Succession pair : parameters.successions()) {
      for (int tonic = 0; tonic < RootedCode.ROOTS; tonic++) {
        evidence.addReal(
            pair.lift(),
            "Follows",
            AudioEvidence.KEYS.get(KeyCode.of(tonic, pair.minor())),
            names.get(TRIADS.lowered(pair.first(), -tonic)),
            names.get(TRIADS.lowered(pair.second(), -tonic)));
      }
    }
    for (int first = 0; first < TRIADS.size(); first++) {
      for (int second = 0; second < TRIADS.size(); second++) {
        if (first != second) {
          evidence.add("Move", names.get(first), names.get(second), move(first, second));
        }
      }
      for (int key = 0; key < AudioEvidence.KEYS.size() && first != TRIADS.none(); key++) {
        evidence.add("Degree", AudioEvidence.KEYS.get(key), names.get(first), degree(key, first));
      }
    }
    for (AudioParameters.Pair pair : parameters.patterns()) {
      for (int tonic = 0; tonic < 12; tonic++) {
        evidence.add(
            "Pattern",
            AudioEvidence.KEYS.get(KeyCode.of(tonic, pair.minor())),
            names.get(TRIADS.lowered(pair.first(), -tonic)),
            names.get(TRIADS.lowered(pair.second(), -tonic)),
            pair.name());
      }
    }
  }

  static String shape(int triad) {
    return triad == TRIADS.none() ? "none" : TRIADS.shapes().get(RootedCode.kind(triad));
  }

  /** The rarer shapes share a name for all the intervals but the unison. */
  private static String move(int first, int second) {
    int up = RootedCode.interval(first, second);
    if (Math.max(first, second) < Templates.TRIADS.none()) {
      return shape(first) + " up " + up + " to " + shape(second);
    }
    boolean sameRoot = Math.max(first, second) < TRIADS.none() && up == 0;
    return shape(first) + (sameRoot ? " to its " : " to ") + shape(second);
  }

  private static String degree(int key, int triad) {
    Interval degree = Note.C.upTo(Note.ofPitchClass(RootedCode.interval(key, triad)));
    return shape(triad)
        + (triad < Templates.TRIADS.none() ? " on " + degree : "")
        + " in "
        + KeyCode.mode(key);
  }

  /**
   * Every constant that {@link #add} can give to the types of moves, degrees and patterns, and the
   * triads' families.
   */
  static Map<String, Collection<String>> constants(AudioParameters parameters) {
    Set<String> moves = new HashSet<>();
    Set<String> degrees = new HashSet<>();
    for (int first = 0; first < TRIADS.size(); first++) {
      for (int second = 0; second < TRIADS.size(); second++) {
        if (first != second) {
          moves.add(move(first, second));
        }
      }
      for (int key = 0; key < KeyCode.COUNT && first != TRIADS.none(); key++) {
        degrees.add(degree(key, first));
      }
    }
    return Map.of(
        "move",
        moves,
        "degree",
        degrees,
        "pattern",
        parameters.patterns().stream().map(AudioParameters.Pair::name).toList(),
        "family",
        IntStream.range(0, TRIADS.size()).mapToObj(TheoryEvidence::shape).toList());
  }
}
