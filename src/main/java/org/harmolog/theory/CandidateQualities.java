package org.harmolog.theory;

import java.util.List;
import org.harmolog.io.Bundled;
import org.harmolog.io.FactFile;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Term;

/** The lead-sheet suffixes of {@code prolog/candidates.pl}. */
public final class CandidateQualities {
  private static final List<Term> FACTS =
      new FactFile(Bundled.text("prolog/candidates.pl")).of("candidate_quality", 2);

  private CandidateQualities() {}

  public static List<String> all() {
    return FACTS.stream().map(fact -> Expect.text(fact.arg(0))).toList();
  }

  public static List<String> common() {
    return FACTS.stream()
        .filter(fact -> fact.arg(1).is("common", 0))
        .map(fact -> Expect.text(fact.arg(0)))
        .toList();
  }
}
