package org.harmolog.prolog;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.harmolog.error.ErrorKind;
import org.harmolog.error.Location;
import org.harmolog.prolog.limit.PrologException;
import org.harmolog.prolog.runtime.Layer;
import org.harmolog.prolog.syntax.Sentence;
import org.harmolog.prolog.syntax.TermReader;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Operators;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;

/**
 * Reads the sentences of one text, and on the way obeys the directives that bear on its syntax or
 * load other texts.
 */
final class TextReading {
  private final Prolog prolog;
  private final Layer layer;
  private final Consumer<String> warnings;

  /** The identities of the texts of this consultation, each of which is loaded once. */
  private final Set<String> loaded;

  TextReading(Prolog prolog, Layer layer, Consumer<String> warnings, Set<String> loaded) {
    this.prolog = prolog;
    this.layer = layer;
    this.warnings = warnings;
    this.loaded = loaded;
  }

  /** What is still to be loaded. */
  List<Sentence> read(SourceFiles.Source source) {
    loaded.add(source.identity());
    List<Sentence> sentences = new ArrayList<>();
    Conditions conditions = new Conditions(prolog::holds);
    String text = source.text().startsWith("#!") ? "%" + source.text() : source.text();
    TermReader reader = new TermReader(source.name(), text, prolog.operators());
    for (Optional<Sentence> next = reader.next();
        next.isPresent() && !next.get().term().is("end_of_file", 0);
        next = reader.next()) {
      Sentence sentence = next.get();
      Consulter.at(
          sentence,
          () -> {
            if (conditions.admit(sentence.term())) {
              take(sentence, source, sentences);
            }
          });
    }
    if (!conditions.areClosed()) {
      throw new PrologException(
          ErrorKind.PROLOG,
          new Location(source.name(), (int) text.lines().count()),
          "an :- if has no :- endif");
    }
    return sentences;
  }

  private void take(Sentence sentence, SourceFiles.Source source, List<Sentence> sentences) {
    Term term = sentence.term();
    if (!Directives.isDirective(term)) {
      sentences.add(sentence.with(Terms.unqualified(term)));
      return;
    }
    List<Term> goals = Lists.conjuncts(term.arg(0));
    if (!goals.stream().allMatch(Directives::bearsOnSyntax)) {
      sentences.add(sentence);
      return;
    }
    for (Term goal : goals) {
      List<Term> names = Directives.loaded(goal);
      if (goal.is("module", 2)) {
        Lists.items(goal.arg(1)).stream()
            .filter(export -> export.is("op", 3))
            .forEach(prolog::holds);
      } else if (names.isEmpty()) {
        prolog.holds(goal);
      }
      names.forEach(name -> load(name, goal.is("include", 1), sentence, source, sentences));
    }
  }

  private void load(
      Term name,
      boolean inPlace,
      Sentence directive,
      SourceFiles.Source from,
      List<Sentence> sentences) {
    if (name.is("library", 1)) {
      Autoloader.absence(Directives.path(name.arg(0)))
          .ifPresent(absence -> warnings.accept(directive.place() + ": " + absence));
      return;
    }
    SourceFiles.Source other = from.beside().find(Directives.path(name));
    if (loaded.contains(other.identity())) {
      return;
    }
    if (inPlace) {
      sentences.addAll(read(other));
      return;
    }
    Operators.Quotes quotes = prolog.operators().doubleQuotes;
    try {
      new Consulter(prolog, layer, warnings).consult(other, loaded);
    } finally {
      prolog.operators().doubleQuotes = quotes;
    }
  }
}
