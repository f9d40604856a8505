package org.harmolog.prolog;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.harmolog.prolog.limit.Limits;
import org.harmolog.prolog.limit.PrologException;
import org.harmolog.prolog.limit.Watchdog;
import org.harmolog.prolog.machine.NativeEngine;
import org.harmolog.prolog.runtime.Answers;
import org.harmolog.prolog.runtime.Environment;
import org.harmolog.prolog.runtime.Layer;
import org.harmolog.prolog.runtime.Program;
import org.harmolog.prolog.runtime.Relation;
import org.harmolog.prolog.runtime.SystemLibrary;
import org.harmolog.prolog.syntax.Sentence;
import org.harmolog.prolog.syntax.TermReader;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Operators;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.TermWriter;
import org.harmolog.prolog.tu.TuEngine;
import org.jspecify.annotations.Nullable;

/**
 * A Prolog system: an engine, the texts consulted into it, and its limits. It serves one thread.
 */
public final class Prolog {
  final Set<Indicator> multifile = new HashSet<>();

  private final Environment environment = new Environment();
  private final Program program = new Program();
  public final NativeEngine engine;
  private @Nullable TuEngine tuProlog;
  private Limits limits = Limits.DEFAULT;

  /** A system with the built-in predicates and nothing else. */
  public Prolog() {
    engine = new NativeEngine(environment);
    consult("system.pl", SystemLibrary.text("system.pl"), Layer.SYSTEM, warning -> {});
  }

  /**
   * Loads clauses and grammar rules, and runs directives.
   *
   * @return the sentences of the text
   * @throws PrologException naming the source and the line
   */
  public List<Sentence> consult(
      String source, String text, Layer layer, Consumer<String> warnings) {
    return new Consulter(this, engine, layer, warnings).consult(source, text);
  }

  /** Adds a predicate that is written in Java, or replaces one that was added so. */
  public void define(String name, int arity, Relation relation) {
    engine.define(new Indicator(name, arity), relation, Layer.SYSTEM);
  }

  /** The same, but a user's own definition hides it, so that a new name breaks no program. */
  public void defineInLibrary(Indicator predicate, Relation relation) {
    engine.define(predicate, relation, Layer.LIBRARY);
  }

  /** Reads one term under the current operators. Its full stop may be left out. */
  public Sentence read(String source, String text) {
    return new TermReader(source, text, operators()).only();
  }

  /**
   * The instances of {@code template} for which {@code goal} holds, found as they are asked for.
   */
  public Answers solve(Term template, Term goal) {
    return engine.solve(template, goal, limits);
  }

  /**
   * The same, on either engine. Directives and the tables of the compiled matcher always use the
   * native one.
   */
  public Answers solve(Term template, Term goal, Engine chosen) {
    if (chosen == Engine.NATIVE) {
      return solve(template, goal);
    }
    if (tuProlog == null) {
      tuProlog = new TuEngine(engine, program);
    }
    return tuProlog.solve(template, goal, limits);
  }

  /** Runs Java code whose goals are held to the limits together, and not each on its own. */
  public <T> T withinLimits(Supplier<T> work) {
    return new Watchdog(limits).guard(work);
  }

  public List<Term> findAll(Term template, Term goal) {
    List<Term> answers = new ArrayList<>();
    solve(template, goal).forEachRemaining(answers::add);
    return answers;
  }

  /** Every instance of a goal, given as text, that holds. */
  public List<Term> facts(String goal) {
    Term term = TermReader.parse(goal);
    return findAll(term, term);
  }

  public Optional<Term> first(Term template, Term goal) {
    Iterator<Term> answers = solve(template, goal);
    return answers.hasNext() ? Optional.of(answers.next()) : Optional.empty();
  }

  public boolean holds(Term goal) {
    return solve(Atom.TRUE, goal).hasNext();
  }

  public Program program() {
    return program;
  }

  public Operators operators() {
    return environment.operators;
  }

  public boolean isDynamic(Indicator predicate) {
    return engine.isDynamic(predicate);
  }

  /** Every predicate that a user may call, in alphabetical order. */
  public List<Indicator> predicates() {
    return engine.predicates().stream()
        .filter(predicate -> !predicate.name().startsWith("$"))
        .toList();
  }

  /** Writes as {@code writeq/1} does, under the current operators. */
  public TermWriter writer() {
    return environment.writer(true);
  }

  /** Writes as {@code print/1} does. */
  public TermWriter printer() {
    return environment.printer();
  }

  /** Sets how {@code print/1} shows the terms for which {@code portrayal} has a text. */
  public void setPortrayal(Function<Term, Optional<String>> portrayal) {
    environment.setPortrayal(portrayal);
  }

  /** Sets where {@code write/1} and {@code format/2} send their text. At first it is dropped. */
  public void setOutput(Consumer<String> output) {
    environment.setOutput(output);
  }

  public Limits limits() {
    return limits;
  }

  public void setLimits(Limits limits) {
    this.limits = limits;
  }
}
