package org.harmolog.key;

import java.util.List;
import org.harmolog.io.FactFile;
import org.harmolog.io.TextFile;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Term;
import org.harmolog.theory.RootedCode;

/** The key finder's weights, in the form of {@code rules/keys.pl}. */
final class KeyWeights {
  static final String KIND = "keys";

  private KeyWeights() {}

  static float[] read(TextFile file, ChordClasses classes) {
    FactFile facts = FactFile.ofModel(file, KIND, "train --model keys");
    facts.allowOnly(List.of(new Indicator("key_weight", 5)));
    float[] weights = new float[KeyEvidence.WEIGHTS];
    facts.forEach(
        "key_weight",
        5,
        fact -> weights[index(fact, classes)] = (float) Expect.number(fact.arg(4)));
    return weights;
  }

  private static int index(Term fact, ChordClasses classes) {
    return KeyEvidence.index(
        indexIn(List.of("major", "minor"), Expect.atom(fact.arg(0))),
        indexIn(KeyEvidence.KINDS, Expect.atom(fact.arg(1))),
        chord(fact.arg(2), classes),
        chord(fact.arg(3), classes));
  }

  private static <T> int indexIn(List<T> allowed, T value) {
    if (!allowed.contains(value)) {
      throw new IllegalArgumentException(value + " is not one of " + allowed);
    }
    return allowed.indexOf(value);
  }

  private static int chord(Term term, ChordClasses classes) {
    if (term.is("none", 0)) {
      return KeyEvidence.CHORDS - 1;
    }
    if (!term.is("-", 2) || Expect.count(term.arg(0)) > 11) {
      throw new IllegalArgumentException(term + " is neither none nor Semitones-Class");
    }
    // A program may have redefined the classes, and then those that are gone count as the first.
    return RootedCode.of(
        Math.max(0, classes.names().indexOf(term.arg(1))), Expect.count(term.arg(0)));
  }
}
