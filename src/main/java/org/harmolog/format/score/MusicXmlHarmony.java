package org.harmolog.format.score;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmolog.io.Xml;
import org.harmolog.music.Chord;
import org.harmolog.music.ChordSymbols;
import org.harmolog.music.Interval;
import org.harmolog.music.Key;
import org.harmolog.music.Mode;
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

  private static final int LONGEST_TEXT = 40;

  private MusicXmlHarmony() {}

  /**
   * The text of a harmony that is all text, as MuseScore writes a numeral with any key before it.
   */
  static Optional<String> label(Xml harmony) {
    if (harmony.has("numeral/numeral-key")
        || !harmony.all("kind").map(Xml::text).toList().equals(List.of("none"))) {
      return Optional.empty();
    }
    if (harmony.has("root")) {
      // Before it knew numerals, MuseScore wrote any text as the kind of a hidden root.
      return harmony
          .all("kind")
          .map(kind -> kind.attribute("text"))
          .filter(text -> text.matches(".*(?:[IiVv{}\\\\]|Ger|Fr|@none).*"))
          .findFirst();
    }
    return harmony
        .text("function")
        .or(
            () ->
                harmony
                    .all("numeral/numeral-root")
                    .map(root -> root.attribute("text"))
                    .filter(text -> !text.isEmpty())
                    .findFirst());
  }

  /** Whether a harmony belongs to an analysis, however it is written. */
  public static boolean isAnalysis(Xml harmony) {
    return isNumeral(harmony) || label(harmony).isPresent();
  }

  /** Whether a harmony is a numeral, and no chord symbol. */
  static boolean isNumeral(Xml harmony) {
    return !harmony.has("root") && (harmony.has("function") || harmony.has("numeral"));
  }

  /**
   * Of several numerals in one harmony, each is applied to the next. Of several symbols, each
   * stands over the next, as a polychord.
   */
  static Chord read(Xml harmony, Key key, Consumer<String> unread) {
    List<Xml> parts = parts(harmony);
    Xml last = parts.get(parts.size() - 1);
    Chord chord = readPart(last, numeralKey(last).orElse(key), unread);
    for (int i = parts.size() - 2; i >= 0 && chord.hasRoot(); i--) {
      boolean minor = chord.tones().contains(new Interval(3, -1));
      Chord upper =
          readPart(parts.get(i), new Key(chord.root(), minor ? Mode.MINOR : Mode.MAJOR), unread);
      chord = isNumeral(parts.get(i)) ? upper : stacked(upper, chord);
    }
    return chord;
  }

  private static List<Xml> parts(Xml harmony) {
    List<Xml> parts = new ArrayList<>();
    for (Xml child : harmony.children()) {
      if (parts.isEmpty()
          || (child.name().matches("root|numeral|function")
              && parts.get(parts.size() - 1).has("kind"))) {
        parts.add(
            new Xml(
                harmony.name(),
                harmony.line(),
                harmony.attributes(),
                new ArrayList<>(),
                new StringBuilder(),
                0));
      }
      parts.get(parts.size() - 1).children().add(child);
    }
    return parts.isEmpty() ? List.of(harmony) : parts;
  }

  /** The upper chord's notes become tensions of the lower. */
  private static Chord stacked(Chord upper, Chord lower) {
    Set<Interval> tones = new TreeSet<>(lower.tones());
    upper.notes().stream()
        .filter(note -> !lower.pitchClasses().contains(note.pitchClass()))
        .map(lower.root()::upTo)
        .forEach(
            tone ->
                tones.add(
                    tone.number() % 2 == 0
                        ? new Interval(tone.number() + 7, tone.alteration())
                        : tone));
    return Chord.of(lower.root(), tones, lower.bass());
  }

  private static Optional<Key> numeralKey(Xml harmony) {
    return harmony
        .text("numeral/numeral-key/numeral-mode")
        .map(name -> name.contains("minor") ? Mode.MINOR : Mode.MAJOR)
        .map(
            mode ->
                withSignature((int) harmony.number("numeral/numeral-key/numeral-fifths", 0), mode));
  }

  static Key withSignature(int fifths, Mode mode) {
    return new Key(new Note(fifths - new Key(Note.C, mode).signature()), mode);
  }

  private static Chord readPart(Xml harmony, Key key, Consumer<String> unread) {
    String kind = harmony.text("kind").orElse("other");
    // MuseScore writes a whole numeral as text, with the kind none.
    Optional<String> figure =
        harmony
            .text("function")
            .or(
                () ->
                    harmony
                        .all("numeral/numeral-root")
                        .map(root -> root.attribute("text"))
                        .filter(text -> kind.equals("none") && !text.isEmpty())
                        .findFirst());
    if (figure.isPresent() && !harmony.has("root") && kind.matches("none|other")) {
      return RomanNumeral.chord(figure.get(), key);
    }
    if (kind.equals("none")) {
      return Chord.NONE;
    }
    if (figure.isPresent() && !harmony.has("root") && !figure.get().matches("[#b]?[IViv]+")) {
      return RomanNumeral.chord(figure.get(), key);
    }
    Note root = root(harmony, figure, key);
    List<Interval> tones =
        new ArrayList<>(
            kind.equals("other") && !harmony.has("degree")
                ? shownTones(harmony, root, unread)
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

  private static Note root(Xml harmony, Optional<String> figure, Key key) {
    if (!isNumeral(harmony)) {
      return note(harmony, "root");
    }
    if (figure.isPresent()) {
      return RomanNumeral.chord(figure.get(), key).root();
    }
    int step = Math.floorMod((int) harmony.number("numeral/numeral-root", 1) - 1, 7) + 1;
    String mode = harmony.text("numeral/numeral-key/numeral-mode").orElse("");
    boolean raised =
        (step == 7 && mode.matches("(?:harmonic|melodic) minor"))
            || (step == 6 && mode.equals("melodic minor"));
    return key.step(step)
        .plus(new Interval(1, (raised ? 1 : 0) + (int) harmony.number("numeral/numeral-alter", 0)));
  }

  /** The tones of a kind that only its text names, or of as much of that text as can be read. */
  private static List<Interval> shownTones(Xml harmony, Note root, Consumer<String> unread) {
    String shown =
        harmony.all("kind").map(element -> element.attribute("text")).findFirst().orElse("");
    for (int end = Math.min(shown.length(), LONGEST_TEXT); ; end--) {
      Optional<Chord> chord = ChordSymbols.tryParse("C" + shown.substring(0, end));
      if (chord.isPresent()) {
        if (end < shown.length()) {
          unread.accept("'" + root + shown + "' is read as " + root + shown.substring(0, end));
        }
        return chord.get().tones();
      }
    }
  }

  /**
   * The standard kind that needs the fewest degrees added, altered or taken away to make this
   * chord.
   */
  public static String nearestKind(Chord chord) {
    return Official.TONES.entrySet().stream()
        .filter(kind -> !kind.getKey().equals("pedal") || chord.tones().size() == 1)
        .min(Comparator.comparingInt(kind -> distance(kind.getValue(), chord.tones())))
        .orElseThrow()
        .getKey();
  }

  /** The kinds that are written, by name. They are worked out on first use. */
  private static final class Official {
    static final Map<String, List<Interval>> TONES =
        new TreeMap<>(
            KINDS.keySet().stream()
                .filter(kind -> kind.matches("[a-z].*") && !UNOFFICIAL.contains(kind))
                .collect(Collectors.toMap(kind -> kind, MusicXmlHarmony::tonesOf)));
  }

  /**
   * A degree can alter only a natural fifth or tension, and other programs read that best. Programs
   * disagree on what an added seventh is, so the kind must have it.
   */
  private static int distance(List<Interval> kind, List<Interval> wanted) {
    int cost = 0;
    for (Interval tone : kind) {
      if (!wanted.contains(tone)) {
        // To alter a tone and then take it away would read as "aug7no5".
        int removal = tone.alteration() == 0 ? 5 : 6;
        cost += alteration(tone, kind, wanted).isPresent() ? (tone.number() == 5 ? 0 : 1) : removal;
      }
    }
    return cost
        + wanted.stream()
            .filter(tone -> !kind.contains(tone))
            .mapToInt(
                tone ->
                    switch (tone.number()) {
                      case 7 -> 9;
                      case 3 -> 3;
                      default -> 2;
                    })
            .sum();
  }

  /**
   * The tone of a chord that stands for one of its kind that it lacks, if a degree can alter the
   * one into the other.
   */
  public static Optional<Interval> alteration(
      Interval tone, List<Interval> kind, List<Interval> wanted) {
    boolean alterable = tone.alteration() == 0 && (tone.number() == 5 || tone.number() > 7);
    return wanted.stream()
        .filter(other -> alterable && other.number() == tone.number() && !kind.contains(other))
        .findFirst();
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
    if (type.equals("add") && number == 7 && alter == -1 && !tones.contains(new Interval(5, -1))) {
      tones.add(
          usual); // Programs write the minor seventh so, as if they counted from the major scale.
    } else if (!type.equals("subtract")) {
      tones.add((type.equals("add") ? usual : own).altered(alter));
    }
  }
}
