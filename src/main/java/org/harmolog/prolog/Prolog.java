package org.harmolog.prolog;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.harmolog.error.Nearest;
import org.harmolog.prolog.builtin.BuiltinTable;
import org.harmolog.prolog.limit.Limits;
import org.harmolog.prolog.limit.PrologException;
import org.harmolog.prolog.limit.Watchdog;
import org.harmolog.prolog.machine.NativeEngine;
import org.harmolog.prolog.machine.Procedure;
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
import org.harmolog.prolog.term.PrologError;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.TermWriter;
import org.harmolog.prolog.tu.TuEngine;
import org.jspecify.annotations.Nullable;

/**
 * A Prolog system: an engine, the texts consulted into it, and its limits. It serves one thread.
 */
public final class Prolog {

  private static final Set<String> OUTSIDE =
      Set.of(
          "open",
          "close",
          "see",
          "tell",
          "seen",
          "told",
          "read",
          "read_term",
          "get_char",
          "shell",
          "process_create",
          "exists_file",
          "read_line_to_string",
          "phrase_from_file",
          "consult",
          "ensure_loaded",
          "sleep");

  final Set<Indicator> multifile = new HashSet<>();
  final Set<Indicator> extensible = new HashSet<>();

  /** The words of the vocabulary that users' texts have replaced, for when they no longer do. */
  final Map<Indicator, Program.Definition> replaced = new HashMap<>();

  /** Sees each sentence of a user's text before it is loaded, and tells whether it has taken it. */
  Predicate<Sentence> interceptor = sentence -> false;

  private final Autoloader autoloader = new Autoloader(this);
  private final Set<Indicator> absent = new HashSet<>();
  private Function<Term, Optional<Term>> ruleMaker = goal -> Optional.empty();

  private final Environment environment = new Environment();
  private final Program program = new Program();
  public final NativeEngine engine;
  private @Nullable TuEngine tuProlog;
  private Limits limits = Limits.DEFAULT;

  /** A system with the built-in predicates and nothing else. */
  public Prolog() {
    engine = new NativeEngine(environment);
    BuiltinTable.install(engine);
    engine.autoloader = this::autoload;
    define(
        "$has_library",
        1,
        args ->
            Stream.of(args)
                .filter(name -> Autoloader.absence(Directives.path(name.get(0))).isEmpty())
                .iterator());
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
    return consult(new SourceFiles.Source(source, source, text, SourceFiles.NONE), layer, warnings);
  }

  /**
   * The same for a text that may load others. The flag {@code double_quotes} that a user's text
   * sets holds for later goals, but no text begins with it.
   */
  public List<Sentence> consult(SourceFiles.Source source, Layer layer, Consumer<String> warnings) {
    Operators.Quotes before = operators().doubleQuotes;
    operators().doubleQuotes = Operators.Quotes.CODES;
    boolean wasLoading = engine.database.loading;
    engine.database.loading = true;
    try {
      return new Consulter(this, layer, warnings).consult(source, new HashSet<>());
    } finally {
      engine.database.loading = wasLoading;
      if (layer != Layer.USER || operators().doubleQuotes == Operators.Quotes.CODES) {
        operators().doubleQuotes = before;
      }
    }
  }

  /**
   * What goals have done so far. Predicates that have not changed since the last call cost nothing.
   */
  public Asserted asserted() {
    return new Asserted(engine.database.changes(), List.copyOf(environment.settings.values()));
  }

  /**
   * Does to a fresh system what goals did to another, which may have consulted other texts. A
   * predicate that has become static is passed over, as is a retracted clause that is not here.
   */
  public void restore(Asserted asserted) {
    asserted.predicates.forEach(changes -> changes.applyTo(engine.database));
    asserted.settings.forEach(this::holds);
  }

  /** Adds a text to the library, to be loaded when one of its predicates is first called. */
  public void addToLibrary(String name, Supplier<String> text) {
    autoloader.add(name, text);
  }

  /** Loads such a text now, unless it has been loaded. */
  public void loadLibrary(String name) {
    autoloader.load(name);
  }

  /**
   * Has a user's clauses for a predicate go before the bundled ones, where they would otherwise
   * replace them.
   */
  public void makeExtensible(Indicator predicate) {
    extensible.add(predicate);
  }

  /** Sets what may give a clause or a grammar rule for a goal of an unknown predicate. */
  public void setRuleMaker(Function<Term, Optional<Term>> maker) {
    ruleMaker = maker;
  }

  /**
   * Whether a goal's predicate is defined, once the library and the maker of rules have been asked
   * for it.
   */
  public boolean autoload(Term goal) {
    Indicator predicate = Indicator.of(goal);
    if (!isDefined(predicate) && absent.add(predicate)) {
      autoloader.load(predicate);
    }
    if (!isDefined(predicate)) {
      ruleMaker
          .apply(goal)
          .map(rule -> new Sentence(rule, Map.of(), Program.MADE, 1))
          .ifPresent(
              rule -> {
                engine.add(rule.clause(), Layer.VOCABULARY, true);
                program.add(predicate, rule, Layer.VOCABULARY);
              });
    }
    return isDefined(predicate);
  }

  private boolean isDefined(Indicator predicate) {
    return engine.database.visible(predicate).target.kind != Procedure.Kind.UNDEFINED
        || engine.database.isLocked(predicate);
  }

  /** Drops what was derived from the program. */
  void changed() {
    program.changed();
    forgetTables();
  }

  /** Drops the tabled answers, as is needed when the facts under them change. */
  public void forgetTables() {
    environment.tables.abolish();
  }

  /** An error with advice, if it is about an unknown predicate. */
  public PrologError explained(PrologError error) {
    return error.missing().map(missing -> error.withHint(advice(missing))).orElse(error);
  }

  private String advice(Indicator missing) {
    if (OUTSIDE.contains(missing.name())) {
      return "no goal reaches a file, a socket or a process";
    }
    autoloader.loadAll();
    List<Indicator> known =
        predicates().stream().filter(predicate -> !predicate.name().endsWith("_")).toList();
    List<String> names = Nearest.to(missing.name(), known.stream().map(Indicator::name).toList());
    List<Indicator> near =
        known.stream().filter(predicate -> names.contains(predicate.name())).toList();
    List<Indicator> alike =
        near.stream().filter(predicate -> predicate.arity() == missing.arity()).toList();
    return near.isEmpty()
        ? ""
        : (alike.isEmpty() ? near : alike)
            .stream().map(Indicator::toString).collect(joining(" or ", "did you mean ", "?"));
  }

  /** Adds a predicate that is written in Java, or replaces one that was added so. */
  public void define(String name, int arity, Relation relation) {
    engine.declare(new Indicator(name, arity), Procedure.Kind.RELATION, Layer.SYSTEM).relation =
        relation;
  }

  /** The same, but a user's own definition hides it, so that a new name breaks no program. */
  public void defineInLibrary(Indicator predicate, Relation relation) {
    engine.declare(predicate, Procedure.Kind.RELATION, Layer.LIBRARY).relation = relation;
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
      autoloader.loadAll();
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
    return engine.database.visible(predicate).dynamic;
  }

  /** The declaration of a predicate that is tabled. */
  public Optional<Term> tabling(Indicator predicate) {
    return Optional.ofNullable(engine.database.visible(predicate).tabling);
  }

  /**
   * Whether a predicate that is written in Java changes anything, or reads more than its arguments.
   */
  public boolean hasEffects(Indicator predicate) {
    return engine.database.visible(predicate).target.hasEffects;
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

  /** Sets where {@code user_error} goes. At first it goes with the output. */
  public void setErrorOutput(Consumer<String> errors) {
    environment.errors = errors;
  }

  public void setSeed(long seed) {
    environment.random.setSeed(seed);
  }

  public Limits limits() {
    return limits;
  }

  public void setLimits(Limits limits) {
    this.limits = limits;
  }

  /**
   * Consults a user's text and those that it loads, but for the sentences that {@code taker} takes.
   */
  public void consult(
      SourceFiles.Source source, Predicate<Sentence> taker, Consumer<String> warnings) {
    Predicate<Sentence> before = interceptor;
    interceptor = taker;
    try {
      consult(source, Layer.USER, warnings);
    } finally {
      interceptor = before;
    }
  }

  /** Whether a goal, or a directive, is one that can be run here. */
  public boolean understands(Term goal) {
    return Directives.isNeedless(goal)
        || goal.is("multifile", 1)
        || goal.is("style_check", 1)
        || Indicator.of(goal).name().equals("initialization")
        || autoload(goal);
  }
}
