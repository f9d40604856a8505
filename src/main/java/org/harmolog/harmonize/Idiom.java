package org.harmolog.harmonize;

import java.util.List;
import java.util.Locale;
import org.harmolog.music.Style;
import org.harmolog.prolog.term.Expect;

/**
 * A kind of melody that the model tells from others.
 *
 * @param eachBeat whether its chords may change at each beat, and not only each half bar
 */
public record Idiom(String name, Style style, boolean eachBeat) {
  public static final List<Idiom> ALL =
      Lore.all("idiom(_, _, _)").stream()
          .map(
              fact ->
                  new Idiom(
                      Expect.atom(fact.arg(0)),
                      Style.valueOf(Expect.atom(fact.arg(1)).toUpperCase(Locale.ROOT)),
                      fact.arg(2).is("beat", 0)))
          .toList();

  /** Whether melodies in a style are heard as this idiom's. */
  public boolean serves(Style wanted) {
    return style == wanted || Lore.holds("borrows_idiom(" + wanted + ", " + name + ")");
  }

  /** A mixture of the idioms that has only this one. */
  public double[] alone() {
    return ALL.stream().mapToDouble(other -> other.equals(this) ? 1 : 0).toArray();
  }
}
