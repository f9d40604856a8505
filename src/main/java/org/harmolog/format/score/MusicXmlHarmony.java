package org.harmolog.format.score;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.harmolog.io.Xml;
import org.harmolog.music.Chord;
import org.harmolog.music.Interval;
import org.harmolog.music.Key;
import org.harmolog.music.NotationException;
import org.harmolog.music.Note;
import org.harmolog.music.RomanNumeral;

/** MusicXML's {@code harmony} element. */
public final class MusicXmlHarmony {
  /** The tones of each kind. The last few are not in the standard, but programs write them. */
  private static final Map<String, String> KINDS =
      Stream.of(
              """
      major 3 5, minor b3 5, augmented 3 #5, diminished b3 b5, dominant 3 5 b7, major-seventh 3 5 7, \
      minor-seventh b3 5 b7, diminished-seventh b3 b5 bb7, augmented-seventh 3 #5 b7, \
      half-diminished b3 b5 b7, major-minor b3 5 7, major-sixth 3 5 6, minor-sixth b3 5 6, \
      dominant-ninth 3 5 b7 9, major-ninth 3 5 7 9, minor-ninth b3 5 b7 9, dominant-11th 3 5 b7 9 11, \
      major-11th 3 5 7 9 11, minor-11th b3 5 b7 9 11, dominant-13th 3 5 b7 9 11 13, \
      major-13th 3 5 7 9 11 13, minor-13th b3 5 b7 9 11 13, suspended-second 2 5, suspended-fourth 4 5, \
      power 5, pedal 1, other 1, Neapolitan 3 5, Italian 3 #6, French 3 #4 #6, German 3 5 #6, \
      Tristan #4 #6 #9, minor-major b3 5 7, augmented-ninth 3 #5 b7 9, dominant-seventh 3 5 b7, \
      half-diminished-seventh b3 b5 b7, suspended-fourth-seventh 4 5 b7"""
                  .split(", "))
          .map(kind -> kind.split(" ", 2))
          .collect(toMap(kind -> kind[0], kind -> kind[1]));

  private static final Set<String> UNOFFICIAL =
      Set.of(
          "other",
          "minor-major",
          "augmented-ninth",
          "dominant-seventh",
          "half-diminished-seventh",
          "suspended-fourth-seventh");

  private MusicXmlHarmony() {}

  static Chord read(Xml harmony, Optional<Key> key) {
    String kind = harmony.text("kind").orElse("other");
    Supplier<Key> inKey =
        () ->
            key.orElseThrow(
                () -> new NotationException("a numeral comes before any key with a mode"));
    if (kind.equals("none")) {
      return Chord.NONE;
    }
    if (harmony.has("function")) {
      return RomanNumeral.chord(harmony.text("function").orElse(""), inKey.get());
    }
    Note root =
        harmony.has("numeral")
            ? new Note(
                inKey
                        .get()
                        .step(
                            Math.floorMod((int) harmony.number("numeral/numeral-root", 1) - 1, 7)
                                + 1)
                        .fifths()
                    + 7 * (int) harmony.number("numeral/numeral-alter", 0))
            : note(harmony, "root");
    String shown =
        harmony.all("kind").map(element -> element.attribute("text")).findFirst().orElse("");
    List<Interval> tones =
        new ArrayList<>(
            kind.equals("other") && !harmony.has("degree")
                ? Chord.parse("C" + shown).tones()
                : tonesOf(kind));
    harmony.all("degree").forEach(degree -> change(tones, degree));
    int inversion = (int) harmony.number("inversion", 0);
    Collections.sort(tones);
    if (harmony.has("bass")) {
      return Chord.of(root, tones, note(harmony, "bass"));
    }
    return Chord.of(
        root,
        tones,
        inversion > 0 && inversion < tones.size() ? root.plus(tones.get(inversion)) : root);
  }

  /** The standard kind that needs the fewest degrees added or taken away to make this chord. */
  public static String nearestKind(Chord chord) {
    return KINDS.keySet().stream()
        .filter(kind -> kind.matches("[a-z].*") && !UNOFFICIAL.contains(kind))
        .sorted()
        .min(
            Comparator.comparingLong(
                kind ->
                    3 * tonesOf(kind).stream().filter(tone -> !chord.tones().contains(tone)).count()
                        + 2
                            * chord.tones().stream()
                                .filter(tone -> !tonesOf(kind).contains(tone))
                                .count()))
        .orElseThrow();
  }

  public static List<Interval> tonesOf(String kind) {
    String tones =
        Optional.ofNullable(KINDS.get(kind))
            .orElseThrow(() -> new NotationException("'" + kind + "' is not a kind of chord"));
    return Stream.of(("1 " + tones).split(" ")).map(Interval::parse).distinct().toList();
  }

  private static Note note(Xml harmony, String part) {
    Note natural =
        Note.parse(
            harmony
                .text(part + "/" + part + "-step")
                .orElseThrow(() -> new NotationException("the harmony has no " + part)));
    return Note.of(natural.letter(), (int) harmony.number(part + "/" + part + "-alter", 0));
  }

  /**
   * An added degree is altered from that of a dominant chord, and any other from the chord's own.
   */
  private static void change(List<Interval> tones, Xml degree) {
    int number = (int) degree.number("degree-value", 1);
    int alter = (int) degree.number("degree-alter", 0);
    String type = degree.text("degree-type").orElse("add");
    Interval usual = new Interval(number, number == 7 ? -1 : 0);
    Interval own = tones.stream().filter(tone -> tone.number() == number).findFirst().orElse(usual);
    if (!type.equals("add")) {
      tones.remove(own);
    }
    if (!type.equals("subtract")) {
      tones.add((type.equals("add") ? usual : own).altered(alter));
    }
  }
}
