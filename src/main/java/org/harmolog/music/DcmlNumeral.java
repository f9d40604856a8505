package org.harmolog.music;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the chord labels of the DCML harmony standard, such as {@code V7(b9)/V}. */
public final class DcmlNumeral {
  private static final Pattern DEGREE = Pattern.compile("([#b]{0,3})(" + Figures.NUMERAL + ")");
  private static final Pattern CHORD =
      Pattern.compile(DEGREE.pattern() + "(\\+M|[%o+M])?(7|65|43|42|2|64|6|9)?(?:\\(([^)]*)\\))?");
  private static final Pattern SIXTH =
      Pattern.compile("(Ger|It|Fr)(7|65|43|42|2|64|6)?(?:\\(([^)]*)\\))?(/.*)?");
  private static final Pattern CHANGE = Pattern.compile("([-+^v]?)([#b]{0,3})(1[0-4]|\\d)");
  private static final Map<String, Integer> BASS =
      Map.of("6", 1, "65", 1, "64", 2, "43", 2, "2", 3, "42", 3);

  /**
   * DCML writes it as a dominant with two suspensions, and every other notation as the tonic's
   * notes.
   */
  private static final Pattern CADENTIAL_SIX_FOUR = Pattern.compile("V\\([#b]?64\\)");

  private DcmlNumeral() {}

  /**
   * {@return the key that {@code bIII/V} or the like names} In minor, steps are those of the
   * natural scale.
   *
   * @param numerals the numerals, innermost first
   * @param outer the key that they count from
   */
  public static Key key(String numerals, Key outer) {
    Key key = outer;
    String[] parts = numerals.split("/", -1);
    for (int i = parts.length - 1; i >= 0; i--) {
      Matcher degree = DEGREE.matcher(parts[i]);
      if (!degree.matches()) {
        throw new NotationException("'" + numerals + "' is not a DCML key");
      }
      key =
          new Key(
              Figures.shifted(key.step(Figures.step(degree.group(2))), degree.group(1)),
              Figures.isMajor(degree.group(2)) ? Mode.MAJOR : Mode.MINOR);
    }
    return key;
  }

  /**
   * {@return the chord that a label names}
   *
   * @param label the label
   * @param local the key in force
   */
  public static Chord chord(String label, Key local) {
    if (label.equals("@none")) {
      return Chord.NONE;
    }
    String[] parts = spelledOut(label).split("/", 2);
    Key key = parts.length > 1 ? key(parts[1], local) : local;
    Matcher figure = CHORD.matcher(parts[0]);
    if (!figure.matches() || !CHANGE.matcher(group(figure, 5)).replaceAll("").isEmpty()) {
      throw new NotationException("'" + label + "' is not a DCML chord");
    }
    Note root = Figures.shifted(key.step(Figures.step(figure.group(2))), figure.group(1));
    String form = group(figure, 3);
    String bass = group(figure, 4);
    List<Interval> plain =
        Figures.triad(Figures.isMajor(figure.group(2)), form.matches("[o%]"), form.startsWith("+"));
    if (!bass.matches("|6|64")) {
      plain.add(
          new Interval(
              7,
              switch (form) {
                case "M", "+M" -> 0;
                case "o" -> -2;
                default -> -1;
              }));
    }
    List<List<Interval>> voices = new ArrayList<>();
    plain.forEach(tone -> voices.add(new ArrayList<>()));
    List<Interval> tones = new ArrayList<>();
    Set<Integer> dropped = new HashSet<>();
    for (MatchResult change :
        CHANGE.matcher(group(figure, 5) + (bass.equals("9") ? "9" : "")).results().toList()) {
      int number = Integer.parseInt(change.group(3));
      int voice = voiceOf(change, number);
      if (change.group(1).equals("-") || number == 0) {
        dropped.add(number);
      } else {
        Interval tone =
            (number % 2 == 1 && voice < plain.size()
                    ? plain.get(voice)
                    : Figures.inScale(key::step, root, number))
                .altered(Figures.shift(change.group(2)));
        (voice < plain.size() ? voices.get(voice) : tones).add(tone);
      }
    }
    for (int voice = 0; voice < plain.size(); voice++) {
      if (voices.get(voice).isEmpty()) {
        voices.get(voice).add(plain.get(voice));
      }
      if (!dropped.contains(plain.get(voice).number())) {
        tones.addAll(voices.get(voice));
      }
    }
    Chord chord =
        Chord.of(root, tones, root.plus(Collections.min(voices.get(BASS.getOrDefault(bass, 0)))));
    return CADENTIAL_SIX_FOUR.matcher(parts[0]).matches() ? rootedOn(key.tonic(), chord) : chord;
  }

  /**
   * Which of root, third, fifth and seventh a change replaces; beyond them if it is added. A sharp
   * leads up.
   */
  private static int voiceOf(MatchResult change, int number) {
    String sign = change.group(1);
    boolean up = sign.equals("^") || (!sign.equals("v") && change.group(2).startsWith("#"));
    return sign.equals("+") || number > 7
        ? Integer.MAX_VALUE
        : (number - 1) / 2 + (number % 2 == 0 && up ? 1 : 0);
  }

  /** The augmented sixths are short for altered chords of the dominant's key. */
  private static String spelledOut(String label) {
    Matcher sixth = SIXTH.matcher(label);
    if (!sixth.matches()) {
      return label;
    }
    String kind = sixth.group(1);
    String usual =
        switch (kind) {
          case "It" -> "6";
          case "Ger" -> "65";
          default -> "43";
        };
    String bass = group(sixth, 2).matches("6?") ? usual : sixth.group(2);
    return (kind.equals("Fr") ? "V" + bass + "(b5" : "viio" + bass + "(b3")
        + group(sixth, 3)
        + ")/V"
        + group(sixth, 4);
  }

  private static String group(Matcher match, int group) {
    return Objects.requireNonNullElse(match.group(group), "");
  }

  private static Chord rootedOn(Note root, Chord chord) {
    return Chord.of(root, chord.notes().stream().map(root::upTo).toList(), chord.bass());
  }
}
