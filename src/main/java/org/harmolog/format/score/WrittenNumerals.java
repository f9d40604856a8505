package org.harmolog.format.score;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.harmolog.format.analysis.DcmlFormat;
import org.harmolog.io.Xml;
import org.harmolog.music.Chord;
import org.harmolog.music.DcmlNumeral;
import org.harmolog.music.Key;
import org.harmolog.music.RomanNumeral;
import org.jspecify.annotations.Nullable;

/**
 * Reads the numerals that stand under a score, one after another: RomanText's, such as {@code G:
 * V65}, or DCML's, such as {@code .G.V65}.
 */
public final class WrittenNumerals {
  private static final String KEY = "[A-Ga-g][#b]{0,2}: ";
  private static final String NUMERAL =
      "[#b]{0,2}(?:[IViv]{1,3}|N|It|Fr|Ger|Cad)(?:[oø+Md\\d#b/IViv]|maj|\\[\\w+])*+";
  private static final Pattern LABEL = Pattern.compile("(?:" + KEY + ")?" + NUMERAL);
  private static final Pattern FIRST_LABEL =
      Pattern.compile(">" + KEY + NUMERAL + "</(?:words|text)>");

  private static final Pattern KEYED = Pattern.compile("([A-Ga-g][#b-]?):\\s*(.*)");
  private static final Pattern DCML =
      Pattern.compile(
          "\\.?(?:([A-Ga-g][#b]?)\\.)?(?:([#b]*[IViv]+(?:/[#b]*[IViv]+)*)\\.)?(?:[^\\[]*\\[)?([^-\\]|{}\\\\]*).*");

  private @Nullable Key home;
  private @Nullable Key local;
  private boolean isDcml;

  /**
   * Whether a file has an analysis in plain words. One that names a key shows that the others are
   * no positions of the hand.
   */
  public static boolean standAsWords(String xml) {
    return FIRST_LABEL.matcher(xml).find();
  }

  /** The numeral that is all the text of a MusicXML direction, in a file that has such. */
  public static Optional<String> inDirection(Xml direction) {
    return direction.text("direction-type/words").filter(WrittenNumerals::isLabel);
  }

  static boolean isLabel(String words) {
    return LABEL.matcher(words).matches();
  }

  /** The first key that a numeral has named. */
  Optional<Key> home() {
    return Optional.ofNullable(home);
  }

  public Optional<Key> local() {
    return Optional.ofNullable(local);
  }

  /**
   * The chord, unless the text only marks a phrase or a cadence. {@code assumed} holds until a key
   * is named.
   */
  public Optional<Chord> read(String text, Key assumed) {
    String label = text.replace('♭', 'b').replace('♯', '#').strip();
    if (label.matches("(?i)n\\.?c\\.?")) {
      return Optional.of(Chord.NONE);
    }
    Matcher keyed = KEYED.matcher(label);
    if (keyed.matches()) {
      local = DcmlFormat.keyByCase(keyed.group(1));
      home = home().orElse(local);
      label = keyed.group(2);
    }
    Matcher dcml = DCML.matcher(label);
    isDcml |= dcml.matches() && dcml.group(1) != null;
    if (!isDcml || !dcml.matches()) {
      return Optional.of(label)
          .filter(figure -> !figure.isEmpty())
          .map(figure -> RomanNumeral.chord(figure, local().orElse(assumed)));
    }
    if (dcml.group(1) != null) {
      home = DcmlFormat.keyByCase(dcml.group(1));
      local = home;
    }
    if (dcml.group(2) != null) {
      local = DcmlNumeral.key(dcml.group(2), home().orElse(assumed));
    }
    return Optional.of(dcml.group(3))
        .filter(figure -> !figure.isEmpty())
        .map(figure -> DcmlNumeral.chord(figure, local().orElse(assumed)));
  }
}
