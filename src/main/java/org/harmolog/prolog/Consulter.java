package org.harmolog.prolog;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.harmolog.prolog.limit.PrologException;
import org.harmolog.prolog.machine.Database;
import org.harmolog.prolog.runtime.Layer;
import org.harmolog.prolog.runtime.Program;
import org.harmolog.prolog.syntax.Sentence;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.PrologError;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;
import org.harmolog.prolog.term.Var;

/**
 * Loads one text. Consulting it again replaces what it defined before. A text with a syntax error
 * changes none of its clauses, since all of it is read before any of it is loaded.
 */
final class Consulter {
  private static final Indicator TERM_EXPANSION = new Indicator("term_expansion", 2);

  private final Prolog prolog;
  private final Layer layer;
  private final Consumer<String> warnings;
  private final Set<Indicator> begun = new HashSet<>();
  private final List<Sentence> atEnd = new ArrayList<>();

  /** A rule of each predicate that has rules with {@code =>}. */
  private final Map<Indicator, Sentence> singleSided = new LinkedHashMap<>();

  private boolean warnsOfSingletons = true;

  Consulter(Prolog prolog, Layer layer, Consumer<String> warnings) {
    this.prolog = prolog;
    this.layer = layer;
    this.warnings = warnings;
  }

  /** {@code loaded} has the identities of the texts that have been loaded along with this one. */
  List<Sentence> consult(SourceFiles.Source source, Set<String> loaded) {
    List<Sentence> sentences = new TextReading(prolog, layer, warnings, loaded).read(source);
    if (layer == Layer.USER) {
      Set<String> sources = new HashSet<>(Set.of(source.name()));
      sentences.forEach(sentence -> sources.add(sentence.source()));
      forget(sources);
    }
    for (Sentence sentence : sentences) {
      at(sentence, () -> expanded(sentence).forEach(this::load));
    }
    singleSided.forEach(this::closeRules);
    atEnd.forEach(sentence -> at(sentence, () -> run(sentence, sentence.term().arg(0).arg(0))));
    return sentences;
  }

  /**
   * Takes away the texts' own clauses, and keeps those that other texts gave to a multifile
   * predicate. A word of the vocabulary that they had replaced comes back.
   */
  private void forget(Set<String> sources) {
    new LinkedHashMap<>(prolog.program().definitions())
        .forEach(
            (predicate, definition) -> {
              if (definition.sentences().stream()
                  .anyMatch(sentence -> sources.contains(sentence.source()))) {
                redefine(
                    predicate,
                    definition.sentences().stream()
                        .filter(sentence -> !sources.contains(sentence.source()))
                        .toList(),
                    definition.layer());
                reinstate(predicate);
              }
            });
  }

  private void reinstate(Indicator predicate) {
    Program.Definition word = prolog.replaced.get(predicate);
    if (word != null && !prolog.program().definitions().containsKey(predicate)) {
      redefine(predicate, word.sentences(), word.layer());
    }
  }

  private void redefine(Indicator predicate, List<Sentence> sentences, Layer owner) {
    prolog.engine.database.remove(predicate);
    prolog.program().remove(predicate);
    prolog.changed();
    sentences.forEach(sentence -> add(predicate, sentence, owner));
  }

  /** Gives an error the place of the sentence, unless it has one. */
  static void at(Sentence sentence, Runnable step) {
    try {
      step.run();
    } catch (PrologException e) {
      throw e.location().isPresent()
          ? e
          : new PrologException(e.kind(), sentence.place(), e.getMessage());
    }
  }

  private List<Sentence> expanded(Sentence sentence) {
    if (layer != Layer.USER || !prolog.program().definitions().containsKey(TERM_EXPANSION)) {
      return List.of(sentence);
    }
    Var result = new Var();
    return prolog
        .first(result, Struct.of(TERM_EXPANSION.name(), sentence.term(), result))
        .map(
            terms ->
                (Lists.isList(terms) ? Lists.items(terms) : List.of(terms))
                    .stream().map(sentence::with).toList())
        .orElse(List.of(sentence));
  }

  private void load(Sentence sentence) {
    if (layer == Layer.USER && prolog.interceptor.test(sentence)) {
      return;
    }
    Term term = sentence.term();
    if (Directives.isDirective(term)) {
      obey(sentence, term.arg(0));
      return;
    }
    Indicator predicate = Program.predicateOf(term);
    if (layer != Layer.USER) {
      add(predicate, sentence, layer);
      return;
    }
    if (prolog.extensible.contains(predicate)) {
      extend(predicate, sentence);
      return;
    }
    begin(predicate, sentence);
    warnOfSingletons(sentence);
    if (term.is("=>", 2)) {
      singleSided.put(predicate, sentence);
    }
    add(predicate, sentence, layer);
  }

  /** Puts a clause after the user's others, and before the bundled ones. */
  private void extend(Indicator predicate, Sentence sentence) {
    Program.Definition definition = prolog.program().definition(predicate).orElseThrow();
    List<Sentence> sentences = new ArrayList<>(definition.sentences());
    String bundled = sentences.get(sentences.size() - 1).source();
    sentences.add(
        (int) sentences.stream().filter(other -> !other.source().equals(bundled)).count(),
        sentence);
    redefine(predicate, sentences, definition.layer());
  }

  private void begin(Indicator predicate, Sentence sentence) {
    Program.Definition earlier = prolog.program().definitions().get(predicate);
    if (begun.add(predicate) && earlier != null && !prolog.multifile.contains(predicate)) {
      warnings.accept(
          sentence.place() + ": this replaces " + predicate + " of " + earlier.source());
      if (earlier.layer() == Layer.VOCABULARY) {
        prolog.replaced.put(predicate, earlier);
      }
      redefine(predicate, List.of(), layer);
    }
  }

  private void add(Indicator predicate, Sentence sentence, Layer owner) {
    Term clause = sentence.clause();
    if (owner == Layer.USER && clause.is(":-", 2)) {
      Database.check(clause.arg(1));
    }
    prolog.engine.add(clause, owner, true);
    prolog.program().add(predicate, sentence, owner);
    if (owner == Layer.USER) {
      prolog.changed();
    }
  }

  /** A call that none of such rules matches is an error. */
  private void closeRules(Indicator predicate, Sentence last) {
    Term call = predicate.mostGeneral();
    Term error =
        Struct.of(
            "error", Struct.of("existence_error", new Atom("matching_rule"), call), new Var());
    add(predicate, last.with(Struct.of(":-", call, Struct.of("throw", error))), layer);
  }

  private void warnOfSingletons(Sentence sentence) {
    if (warnsOfSingletons && !sentence.variables().isEmpty()) {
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
      Indicator.declared(directive.arg(0))
          .forEach(item -> prolog.multifile.add(Indicator.parse(item)));
    } else if (directive.is("initialization", 1) || directive.is("initialization", 2)) {
      atEnd.add(sentence);
    } else if (directive.is("style_check", 1)) {
      if (directive.arg(0).args().contains(new Atom("singleton"))) {
        warnsOfSingletons = directive.arg(0).is("+", 1);
      }
    } else if (!Directives.isNeedless(directive)) {
      if (directive.is("table", 1)) {
        Indicator.declared(directive.arg(0))
            .forEach(item -> begin(Indicator.ofDeclared(item), sentence));
      }
      run(sentence, directive);
    }
  }

  private void run(Sentence sentence, Term goal) {
    try {
      if (!prolog.holds(goal)) {
        warnings.accept(sentence.place() + ": the directive failed");
      }
    } catch (PrologError error) {
      if (!error.isHalt()) {
        throw prolog.explained(error);
      }
    }
  }
}
