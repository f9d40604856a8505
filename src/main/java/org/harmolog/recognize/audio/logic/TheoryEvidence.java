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

  /** Takes the name of two triads, or of a key and a triad. */
  @FunctionalInterface
  interface Named {
    void accept(int first, int second, String name);
  }

  private TheoryEvidence() {}

  static void forEachMove(Named visitor) {
    for (int first = 0; first < TRIADS.size(); first++) {
      for (int second = 0; second < TRIADS.size(); second++) {
        if (first != second) {
          visitor.accept(first, second, move(first, second));
        }
      }
    }
  }

  static void forEachDegree(Named visitor) {
    for (int triad = 0; triad < TRIADS.none(); triad++) {
      for (int key = 0; key < KeyCode.COUNT; key++) {
        visitor.accept(key, triad, degree(key, triad));
      }
    }
  }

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
    forEachMove(
        (first, second, name) -> evidence.add("Move", names.get(first), names.get(second), name));
    forEachDegree(
        (key, triad, name) ->
            evidence.add("Degree", AudioEvidence.KEYS.get(key), names.get(triad), name));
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
    forEachMove((first, second, name) -> moves.add(name));
    forEachDegree((key, triad, name) -> degrees.add(name));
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
