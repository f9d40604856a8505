package org.harmolog.correction;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.NotationException;
import org.harmolog.recognize.Alternative;

/** What a correction of a passage holds: its chord, its local key, both, or neither to free it. */
public final class Held {
  private static final Pattern FORM = Pattern.compile("(\\S*?)\\s*(?:\\bin (.+))?");

  private Held() {}

  /** Such as {@code D:7 in G major}. Unlike a numeral, it means the same after any other change. */
  public static String text(Alternative held) {
    return (held.chord().map(Chord::harte).orElse("")
            + held.key().map(key -> " in " + key).orElse(""))
        .strip();
  }

  public static Alternative parse(String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches()) {
      throw new NotationException("'" + text + "' is no correction; write it like D:7 in G major");
    }
    return new Alternative(
        Optional.of(parts.group(1)).filter(chord -> !chord.isEmpty()).map(Chord::parse),
        Optional.ofNullable(parts.group(2)).map(Key::parse));
  }

  /** A correction with its chord as a chart has it, if it can be read. */
  static String shown(String text) {
    try {
      Alternative held = parse(text);
      return held.chord().map(chord -> text.replace(chord.harte(), chord.toString())).orElse(text);
    } catch (NotationException e) {
      return text;
    }
  }
}
