package org.harmolog.knowledge;

import java.util.List;
import org.harmolog.format.ModelHeader;
import org.harmolog.format.TextFile;
import org.harmolog.prolog.Expect;
import org.harmolog.prolog.Operators;
import org.harmolog.prolog.PrologError;
import org.harmolog.prolog.Sentence;
import org.harmolog.prolog.Term;
import org.harmolog.prolog.TermReader;

/** The key finder's weights, in the form of {@code rules/keys.pl}. */
final class KeyWeights {
  static final String KIND = "keys";

  private KeyWeights() {}

  static float[] read(TextFile file, ChordClasses classes) {
    ModelHeader.require(file, List.of(KIND), "train --model keys");
    float[] weights = new float[KeyEvidence.WEIGHTS];
    for (Sentence sentence : new TermReader(file.name(), file.text(), new Operators()).rest()) {
      Term fact = sentence.term();
      try {
        if (fact.is("key_weight", 5)) {
          weights[
                  KeyEvidence.index(
                      indexIn(List.of("major", "minor"), Expect.atom(fact.arg(0))),
                      indexIn(KeyEvidence.KINDS, Expect.atom(fact.arg(1))),
                      chord(fact.arg(2), classes),
                      chord(fact.arg(3), classes))] =
              (float) Expect.number(fact.arg(4));
        } else if (!fact.is("harmolog_model", 2) && !fact.is("model_property", 2)) {
          throw file.error(sentence.line(), "expected key_weight/5 or model_property/2");
        }
      } catch (PrologError | IllegalArgumentException e) {
        throw file.error(sentence.line(), String.valueOf(e.getMessage()));
      }
    }
    return weights;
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
    return 12 * Math.max(0, classes.names().indexOf(term.arg(1))) + Expect.count(term.arg(0));
  }
}
