package org.harmolog.music;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Reads Humdrum's {@code **harm} labels, such as {@code viioD7b/V}. Minor is the harmonic minor.
 */
public final class HarmNumeral {
  private static final Pattern CHORD =
      Pattern.compile(
          "([#-]{0,2})("
              + Figures.NUMERAL
              + ")([o+]?)((?:(?:DD|AA|[DmMAP])?(?:7|9|11|13)|[a-g+])*)");
  private static final Pattern PART = Pattern.compile("(DD|AA|[DmMAP])?(7|9|11|13)|[a-g+]");
  private static final Pattern SIXTH = Pattern.compile("(Lt|Gn|Fr|Tr)([a-d]?)");

  private HarmNumeral() {}

  /**
   * {@return an alternative in brackets is left out}
   *
   * @param label the label
   * @param local the key in force
   */
  public static Chord chord(String label, Key local) {
    String[] parts = label.replaceAll("\\[.*]|[~();]", "").split("/", -1);
    Key key = local;
    for (int i = parts.length - 1; i > 0; i--) {
      Matcher degree = parse(label, parts[i], key);
      key = new Key(root(degree, key), Figures.isMajor(degree.group(2)) ? Mode.MAJOR : Mode.MINOR);
    }
    Matcher sixth = SIXTH.matcher(parts[0]);
    return sixth.matches()
        ? augmentedSixth(sixth, key)
        : build(label, parse(label, parts[0], key), key);
  }

  /** TAVERN adds Cc for the cadential six-four, and Cto7 for the common-tone diminished seventh. */
  private static Matcher parse(String label, String part, Key key) {
    Matcher figure =
        CHORD.matcher(
            part.replaceFirst("^N", "-II")
                .replaceFirst("^Cto7", "#iioD7")
                .replaceFirst("^Cc?", key.mode() == Mode.MAJOR ? "Ic" : "ic"));
    if (!figure.matches()) {
      throw new NotationException("'" + label + "' is not a **harm chord");
    }
    return figure;
  }

  private static Note step(Key key, int number) {
    return number == 7 && key.mode() == Mode.MINOR
        ? key.tonic().plus(new Interval(7, 0))
        : key.step(number);
  }

  private static Note root(Matcher figure, Key key) {
    return Figures.shifted(step(key, Figures.step(figure.group(2))), figure.group(1));
  }

  private static Chord augmentedSixth(Matcher sixth, Key key) {
    Chord chord =
        DcmlNumeral.chord(
            switch (sixth.group(1)) {
              case "Lt" -> "It6";
              case "Gn" -> "Ger6";
              default -> "Fr6";
            },
            key);
    if (sixth.group(1).equals("Tr")) {
      chord =
          Chord.of(
              chord.bass(),
              Stream.of("1", "#4", "#6", "#9").map(Interval::parse).toList(),
              chord.bass());
    }
    int inversion = sixth.group(2).isEmpty() ? -1 : sixth.group(2).charAt(0) - 'a';
    return inversion < 0
        ? chord
        : chord.over(chord.root().plus(chord.tones().get(inversion % chord.tones().size())));
  }

  private static Chord build(String label, Matcher figure, Key key) {
    Note root = root(figure, key);
    List<Interval> tones =
        Figures.triad(
            Figures.isMajor(figure.group(2)),
            figure.group(3).equals("o"),
            figure.group().contains("+"));
    int inversion = 0;
    for (MatchResult part : PART.matcher(figure.group(4)).results().toList()) {
      if (part.group(2) != null) {
        int number = Integer.parseInt(part.group(2));
        if (number > 7 && tones.size() == 3) {
          tones.add(Figures.inScale(degree -> step(key, degree), root, 7));
        }
        tones.add(
            part.group(1) == null
                ? Figures.inScale(degree -> step(key, degree), root, number)
                : new Interval(
                    number,
                    switch (part.group(1)) {
                      case "M", "P" -> 0;
                      case "m" -> -1;
                      case "A", "AA" -> part.group(1).length();
                      default -> -part.group(1).length() - (number == 11 ? 0 : 1);
                    }));
      } else if (!part.group().equals("+")) {
        inversion = part.group().charAt(0) - 'a';
      }
    }
    if (inversion >= tones.size()) {
      throw new NotationException("'" + label + "' has too few notes for its inversion");
    }
    return Chord.of(root, tones, root.plus(tones.get(inversion)));
  }
}
