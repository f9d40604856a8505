package org.harmolog.analysis;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.harmolog.io.Bundled;
import org.harmolog.io.FactFile;
import org.harmolog.prolog.term.Expect;

/** Tells the rules that are worth a remark from those that a numeral and a function imply. */
public final class Remarkable {
  private static final Set<String> IMPLIED =
      new FactFile(Bundled.text("prolog/remarks.pl"))
          .of("goes_without_saying", 1).stream()
              .map(fact -> Expect.text(fact.arg(0)))
              .collect(Collectors.toUnmodifiableSet());

  private Remarkable() {}

  /** Those of some rules that are, in order. */
  public static List<String> among(List<String> rules) {
    return rules.stream().filter(rule -> !IMPLIED.contains(rule)).distinct().toList();
  }
}
