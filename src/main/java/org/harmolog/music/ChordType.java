package org.harmolog.music;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The chord types that have a name of their own. Any other chord is written as the nearest of these
 * with changes.
 *
 * @param harte the shorthand in Harte's syntax
 * @param portable whether mir_eval reads that shorthand, so that it may be written
 * @param suffix what follows the root on a lead sheet
 */
record ChordType(String harte, boolean portable, String suffix, List<Interval> tones) {
  static final List<ChordType> ALL =
      List.of(
          type("maj", true, "", "1 3 5"),
          type("min", true, "m", "1 b3 5"),
          type("7", true, "7", "1 3 5 b7"),
          type("maj7", true, "maj7", "1 3 5 7"),
          type("min7", true, "m7", "1 b3 5 b7"),
          type("dim", true, "dim", "1 b3 b5"),
          type("aug", true, "aug", "1 3 #5"),
          type("dim7", true, "dim7", "1 b3 b5 bb7"),
          type("hdim7", true, "m7b5", "1 b3 b5 b7"),
          type("minmaj7", true, "m(maj7)", "1 b3 5 7"),
          type("maj6", true, "6", "1 3 5 6"),
          type("min6", true, "m6", "1 b3 5 6"),
          type("9", true, "9", "1 3 5 b7 9"),
          type("maj9", true, "maj9", "1 3 5 7 9"),
          type("min9", true, "m9", "1 b3 5 b7 9"),
          type("11", true, "11", "1 3 5 b7 9 11"),
          type("min11", true, "m11", "1 b3 5 b7 9 11"),
          type("13", true, "13", "1 3 5 b7 9 11 13"),
          type("maj13", true, "maj13", "1 3 5 7 9 11 13"),
          type("min13", true, "m13", "1 b3 5 b7 9 11 13"),
          type("sus4", true, "sus4", "1 4 5"),
          type("sus2", true, "sus2", "1 2 5"),
          type("5", true, "5", "1 5"),
          type("1", true, "(no3,no5)", "1"),
          type("maj11", false, "maj11", "1 3 5 7 9 11"),
          type("aug7", false, "7#5", "1 3 #5 b7"),
          type("augmaj7", false, "maj7#5", "1 3 #5 7"),
          type("7sus4", false, "7sus4", "1 4 5 b7"),
          type("9sus4", false, "9sus4", "1 4 5 b7 9"),
          type("13sus4", false, "13sus4", "1 4 5 b7 9 13"),
          type("69", false, "6/9", "1 3 5 6 9"),
          type("min69", false, "m6/9", "1 b3 5 6 9"),
          type("7alt", false, "7alt", "1 3 b7 b9 #9 #11 b13"));

  private static ChordType type(String harte, boolean portable, String suffix, String tones) {
    return new ChordType(
        harte, portable, suffix, Stream.of(tones.split(" ")).map(Interval::parse).toList());
  }

  static Optional<ChordType> ofHarte(String shorthand) {
    return ALL.stream().filter(type -> type.harte.equalsIgnoreCase(shorthand)).findFirst();
  }

  /** How much must be written to turn this type into {@code wanted}. */
  int distanceTo(List<Interval> wanted) {
    int cost = 0;
    for (Interval tone : tones) {
      if (!wanted.contains(tone)) {
        boolean altered =
            tone.alteration() == 0
                && tone.number() >= 5
                && tone.number() != 7
                && tone.number() != 6
                && wanted.stream().anyMatch(other -> other.number() == tone.number());
        cost += altered ? 2 : 3;
      }
    }
    for (Interval tone : wanted) {
      if (!tones.contains(tone)) {
        // The third and the seventh say what kind of chord it is, so the name should carry them.
        cost +=
            switch (tone.number()) {
              case 3 -> 4;
              case 7 -> 3;
              default -> 2;
            };
      }
    }
    return cost;
  }
}
