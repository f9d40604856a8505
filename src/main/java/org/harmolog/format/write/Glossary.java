package org.harmolog.format.write;

import java.util.List;
import org.harmolog.music.Key;
import org.harmolog.music.Mode;
import org.jspecify.annotations.Nullable;

/** Hands out the analysis chord by chord down a page, and names a key only where it is new. */
final class Glossary {
  /**
   * What stands at one chord. Each part may be the empty string.
   *
   * @param key such as {@code A minor}
   * @param shortKey such as {@code a}
   */
  record Caption(String key, String shortKey, String numeral, String cadence) {
    /** Such as {@code a: V7}. */
    String label() {
      return shortKey.isEmpty() ? numeral : shortKey + ": " + numeral;
    }

    /** The key and the cadence, in words. */
    String remark() {
      return key.isEmpty() || cadence.isEmpty() ? key + cadence : key + ", " + cadence;
    }
  }

  private final List<Gloss> glosses;
  private @Nullable Key named;

  Glossary(List<Gloss> glosses) {
    this.glosses = glosses;
  }

  /** For the next chord on the page, which has this index in the piece. */
  Caption next(int index) {
    if (glosses.isEmpty() || glosses.get(index).numeral().isEmpty()) {
      return new Caption("", "", "", "");
    }
    Gloss gloss = glosses.get(index);
    Key key = gloss.key();
    boolean known = key.equals(named);
    named = key;
    String brief =
        key.mode() == Mode.MAJOR || key.mode() == Mode.MINOR
            ? RomanTextWriter.keyName(key)
            : key.toString();
    return new Caption(
        known ? "" : key.toString(), known ? "" : brief, gloss.numeral(), gloss.cadence());
  }
}
