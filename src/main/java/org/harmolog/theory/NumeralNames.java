package org.harmolog.theory;

import java.util.List;
import java.util.Locale;
import org.harmolog.io.Bundled;
import org.harmolog.io.FactFile;
import org.harmolog.prolog.term.Expect;

/** The Roman numerals of the seven steps, as {@code prolog/notation.pl} lists them. */
public final class NumeralNames {
  private static final List<String> CAPITALS =
      new FactFile(Bundled.text("prolog/notation.pl"))
          .of("numeral_step_", 2).stream()
              .map(fact -> Expect.text(fact.arg(1)).toUpperCase(Locale.ROOT))
              .toList();

  private NumeralNames() {}

  /** The numeral in capitals of a step from 1 to 7. */
  public static String of(int step) {
    return CAPITALS.get(step - 1);
  }
}
