package org.harmolog.prolog;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.harmolog.prolog.limit.LimitExceeded;
import org.harmolog.prolog.limit.PrologException;
import org.harmolog.prolog.machine.ClauseCompiler;
import org.harmolog.prolog.machine.DatabaseBuiltins;
import org.harmolog.prolog.machine.NativeEngine;
import org.harmolog.prolog.machine.Procedure;
import org.harmolog.prolog.runtime.Layer;
import org.harmolog.prolog.runtime.Program;
import org.harmolog.prolog.syntax.Sentence;
import org.harmolog.prolog.syntax.TermReader;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.PrologError;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;
import org.harmolog.prolog.term.Var;

/**
 * Loads one text. Consulting it again replaces what it defined before. A text with a syntax error
 * changes no clause, since all of it is read before any of it is loaded.
 */
final class Consulter {
  private final Prolog prolog;
  private final NativeEngine engine;
  private final Layer layer;
  private final Consumer<String> warnings;
  private final Set<Indicator> begun = new HashSet<>();
  private final List<Sentence> atEnd = new ArrayList<>();

  Consulter(Prolog prolog, NativeEngine engine, Layer layer, Consumer<String> warnings) {
    this.prolog = prolog;
    this.engine = engine;
    this.layer = layer;
    this.warnings = warnings;
  }

  List<Sentence> consult(String source, String text) {
    List<Sentence> sentences = new ArrayList<>();
    TermReader reader = new TermReader(source, text, prolog.operators());
    for (Optional<Sentence> next = reader.next(); next.isPresent(); next = reader.next()) {
      Sentence sentence = next.get();
      sentences.add(sentence);
      if (sentence.term().is(":-", 1) && sentence.term().arg(0).is("op", 3)) {
        at(sentence, () -> run(sentence, sentence.term().arg(0)));
      }
    }
    if (layer == Layer.USER) {
      forget(source);
    }
    sentences.forEach(sentence -> at(sentence, () -> load(sentence)));
    atEnd.forEach(sentence -> at(sentence, () -> run(sentence, sentence.term().arg(0).arg(0))));
    return sentences;
  }

  /**
   * Takes away the text's own clauses, and keeps those that other texts gave to a multifile
   * predicate.
   */
  private void forget(String source) {
    Program program = prolog.program();
    new LinkedHashMap<>(program.definitions())
        .forEach(
            (predicate, definition) -> {
              if (definition.sentences().stream()
                  .anyMatch(sentence -> sentence.source().equals(source))) {
                remove(predicate);
                definition.sentences().stream()
                    .filter(sentence -> !sentence.source().equals(source))
                    .forEach(sentence -> add(predicate, sentence, definition.layer()));
              }
            });
  }

  private void remove(Indicator predicate) {
    engine.remove(predicate);
    prolog.program().remove(predicate);
  }

  private static void at(Sentence sentence, Runnable step) {
    try {
      step.run();
    } catch (PrologError | LimitExceeded e) {
      throw new PrologException(e.kind(), sentence.place(), e.getMessage());
    }
  }

  private void load(Sentence sentence) {
    Term term = sentence.term();
    if (term.is(":-", 1) || term.is("?-", 1)) {
      obey(sentence, term.arg(0));
      return;
    }
    Indicator predicate = Program.predicateOf(term);
    if (layer == Layer.USER) {
      if (begun.add(predicate) && !prolog.multifile.contains(predicate)) {
        replaceEarlier(predicate, sentence);
      }
      warnOfSingletons(sentence);
    }
    add(predicate, sentence, layer);
  }

  private void replaceEarlier(Indicator predicate, Sentence sentence) {
    Program.Definition earlier = prolog.program().definitions().get(predicate);
    if (earlier != null) {
      warnings.accept(
          sentence.place() + ": this replaces " + predicate + " of " + earlier.source());
      remove(predicate);
    }
  }

  private void add(Indicator predicate, Sentence sentence, Layer owner) {
    Term clause = sentence.clause();
    if (owner == Layer.USER && clause.is(":-", 2)) {
      ClauseCompiler.goal(clause.arg(1), Procedure::new); // Refuses a body that is no goal.
    }
    engine.add(clause, owner);
    prolog.program().add(predicate, sentence, owner);
  }

  private void warnOfSingletons(Sentence sentence) {
    if (!sentence.variables().isEmpty()) {
      Map<Var, Integer> counts = Terms.occurrences(sentence.term());
      List<String> once =
          sentence.variables().entrySet().stream()
              .filter(
                  variable ->
                      !variable.getKey().startsWith("_")
                          && Objects.equals(counts.get(variable.getValue()), 1))
              .map(Map.Entry::getKey)
              .toList();
      if (!once.isEmpty()) {
        warnings.accept(sentence.place() + ": used only once: " + String.join(", ", once));
      }
    }
  }

  private void obey(Sentence sentence, Term directive) {
    if (directive.is("multifile", 1)) {
      prolog.multifile.addAll(DatabaseBuiltins.indicators(directive.arg(0)));
    } else if (directive.is("initialization", 1) || directive.is("initialization", 2)) {
      atEnd.add(sentence);
    } else if (!isNeedless(directive)) {
      run(sentence, directive);
    }
  }

  /**
   * Declarations that other systems want: here the library is always loaded and clauses may be
   * apart.
   */
  private static boolean isNeedless(Term directive) {
    return directive.is("discontiguous", 1)
        || directive.is("module", 2)
        || directive.is("encoding", 1)
        || (directive.is("set_prolog_flag", 2)
            && directive.arg(0).is("double_quotes", 0)
            && directive.arg(1).is("codes", 0))
        || ((directive.is("use_module", 1)
                || directive.is("use_module", 2)
                || directive.is("ensure_loaded", 1))
            && directive.arg(0).is("library", 1));
  }

  private void run(Sentence sentence, Term goal) {
    if (!prolog.holds(goal)) {
      warnings.accept(sentence.place() + ": the directive failed");
    }
  }
}
