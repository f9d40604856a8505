package org.harmolog.grammar;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.harmolog.io.Bundled;
import org.harmolog.io.InputException;
import org.harmolog.io.TextFile;
import org.harmolog.prolog.syntax.Sentence;
import org.harmolog.prolog.syntax.TermReader;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Operators;
import org.harmolog.prolog.term.PrologError;
import org.harmolog.prolog.term.Term;

/** The sentences of a grammar file and of those that it extends. */
final class GrammarText {
  /** A rule's name stands for its weight and its description. */
  record Named(double weight, String description) {}

  private static final String FOLDER = "prolog/grammar/";

  final List<Sentence> rules = new ArrayList<>();
  final Map<String, Named> named = new LinkedHashMap<>();

  /** The names that the shipped grammars declare, of which it is known what they mean. */
  final Set<String> shipped = new HashSet<>();

  final List<Sentence> clauses = new ArrayList<>();

  private final Set<String> included = new HashSet<>();

  GrammarText(TextFile file) {
    include(file);
  }

  static Optional<TextFile> bundled(String name) {
    return name.matches("[a-z]+") ? Bundled.find(FOLDER + name + ".pl") : Optional.empty();
  }

  private void include(TextFile file) {
    if (!included.add(file.name())) {
      return;
    }
    for (Sentence sentence : new TermReader(file.name(), file.text(), new Operators()).rest()) {
      Term term = sentence.term();
      try {
        if (term.is("extends", 1)) {
          include(
              bundled(Expect.atom(term.arg(0)))
                  .orElseThrow(() -> error(sentence, "no grammar is called " + term.arg(0))));
        } else if (term.is("rule", 3)) {
          if (Expect.number(term.arg(1)) > 0) {
            throw error(sentence, "a weight is a log probability, so it cannot be above 0");
          }
          if (file.name().startsWith(FOLDER)) {
            shipped.add(Expect.atom(term.arg(0)));
          }
          named.put(
              Expect.atom(term.arg(0)),
              new Named(Expect.number(term.arg(1)), Expect.text(term.arg(2))));
        } else {
          (term.is("-->", 2) ? rules : clauses).add(sentence);
        }
      } catch (PrologError e) {
        throw error(sentence, e.getMessage());
      }
    }
  }

  static InputException error(Sentence sentence, String cause) {
    return new InputException(sentence.source(), sentence.line(), cause);
  }
}
