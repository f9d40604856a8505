package org.harmolog.format.write;

import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.harmolog.io.Bundled;
import org.harmolog.io.FactFile;
import org.harmolog.music.Interval;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Term;
import org.harmolog.theory.RootedCode;

/** The facts of {@code prolog/voicing.pl}. */
final class VoicingCosts {
  private static final FactFile FACTS = new FactFile(Bundled.text("prolog/voicing.pl"));
  private static final Map<String, Double> COSTS = table("voicing_cost");
  private static final Map<String, Double> OMISSIONS = table("omission_cost");
  private static final Map<String, Double> LOW_LIMITS = table("low_interval_limit");

  static final int LOWEST_MELODY = (int) number(FACTS.of("lowest_melody", 1).get(0).arg(0));
  static final Range BASS = range("bass");
  static final Range INNER = range("inner");

  /** Where a voice may lie, and where it sounds best. */
  record Range(int lowest, int highest, int best) {
    double cost(int pitch) {
      return of("out_of_register") * Math.abs(pitch - best);
    }
  }

  private VoicingCosts() {}

  private static double number(Term term) {
    return Double.parseDouble(term.toString());
  }

  private static Map<String, Double> table(String name) {
    return FACTS.of(name, 2).stream()
        .collect(Collectors.toMap(fact -> fact.arg(0).toString(), fact -> number(fact.arg(1))));
  }

  private static Range range(String voice) {
    Term fact =
        FACTS.of("voice_range", 4).stream()
            .filter(own -> own.arg(0).equals(new Atom(voice)))
            .findFirst()
            .orElseThrow();
    return new Range(
        (int) number(fact.arg(1)), (int) number(fact.arg(2)), (int) number(fact.arg(3)));
  }

  static double of(String fault) {
    return Objects.requireNonNull(COSTS.get(fault), fault);
  }

  static double ofOmitting(Interval tone) {
    return tone.step() == 5 && tone.alteration() != 0
        ? of("altered_omitted")
        : OMISSIONS.getOrDefault(String.valueOf(tone.step()), 0.0);
  }

  static boolean isMuddy(int lower, int upper) {
    return lower < LOW_LIMITS.getOrDefault(String.valueOf(upper - lower), 0.0);
  }

  /** Whether two voices both move, from a fifth to a fifth or from an octave to an octave. */
  static boolean areConsecutive(int lower, int upper, int nextLower, int nextUpper) {
    int interval = RootedCode.pitchClass(upper - lower);
    return (interval == 0 || interval == 7)
        && interval == RootedCode.pitchClass(nextUpper - nextLower)
        && RootedCode.pitchClass(nextLower - lower) != 0;
  }
}
