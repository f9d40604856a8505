package org.harmolog.recognize;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmolog.format.analysis.DcmlFormat;
import org.harmolog.music.Chord;
import org.harmolog.music.ChordSymbols;
import org.harmolog.music.Key;
import org.harmolog.music.Mode;
import org.harmolog.music.NotationException;
import org.harmolog.music.RomanNumeral;

/** What a person proposes in the place of a chord: another chord, another key, or both. */
public record Alternative(Optional<Chord> chord, Optional<Key> key) {
  /** Leaves the choice to the model, which takes the runner-up. */
  public static final Alternative NONE = of(Optional.empty());

  private static final String SIGN = "(?i:[#b]|[ -]?(?:flat|sharp))?";
  private static final String MODES =
      Stream.of(Mode.values()).map(Mode::toString).collect(Collectors.joining("|"));

  /** A bare small letter, or any tonic with the name of a mode. A bare capital is a chord. */
  private static final Pattern KEY =
      Pattern.compile(
          "[a-g]" + SIGN + "|[A-Ga-g]" + SIGN + "[ -](?i:" + MODES + "|ionian|aeolian)");

  private static final Pattern KEYED = Pattern.compile("([A-Ga-g][#b-]?):\\s*(.*)");

  public static Alternative of(Optional<Chord> chord) {
    return new Alternative(chord, Optional.empty());
  }

  /**
   * Reads a chord symbol, a numeral in the local key, a key such as {@code G major}, {@code g} or
   * {@code G:}, or both as in {@code G: V7}.
   */
  public static Alternative parse(String written, Key local) {
    String text = written.strip().replace('♯', '#').replace('♭', 'b').replaceAll("\\s+", " ");
    if (KEY.matcher(text).matches()) {
      return new Alternative(Optional.empty(), Optional.of(Key.parse(text)));
    }
    Matcher keyed = KEYED.matcher(text);
    Optional<Chord> symbol =
        ChordSymbols.tryParse(text).filter(Chord::hasRoot).filter(chord -> !text.endsWith(":"));
    try {
      if (symbol.isEmpty() && keyed.matches()) {
        Key key = DcmlFormat.keyByCase(keyed.group(1));
        return new Alternative(
            Optional.of(keyed.group(2))
                .filter(figure -> !figure.isEmpty())
                .map(figure -> RomanNumeral.chord(figure, key)),
            Optional.of(key));
      }
      return of(symbol.or(() -> Optional.of(RomanNumeral.chord(text, local))));
    } catch (NotationException e) {
      throw new NotationException("'" + written + "' is not a chord, a numeral or a key");
    }
  }
}
