package org.harmolog.pattern.table;

import static java.util.stream.Collectors.toMap;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.harmolog.prolog.Prolog;
import org.harmolog.prolog.syntax.Dcg;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.PrologError;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;
import org.harmolog.prolog.term.Var;

/** Asks Prolog about each distinct window once, and remembers the answers. */
public final class Tabulator {
  /** A test whose variables take more values than this is not worth compiling. */
  private static final int MOST_BINDINGS = 1000;

  private static final int MOST_REMEMBERED = 50_000;

  private final Prolog prolog;
  private final EncodedChanges symbols;
  private final Footprints footprints;
  private final Map<List<Number>, ChordWindows> windows = new HashMap<>();
  private final Map<Term, Map<Term, AnswerTable>> tables = new HashMap<>();

  public Tabulator(Prolog prolog, EncodedChanges symbols, Footprints footprints) {
    this.prolog = prolog;
    this.symbols = symbols;
    this.footprints = footprints;
  }

  /**
   * A table for each value that a test gives to {@code outputs}, a list of its variables.
   *
   * @throws NotRegular if the test raises an error or has too many answers
   */
  public Map<Term, AnswerTable> tabulate(Term test, Term outputs, Footprint footprint) {
    Term key = Terms.variantKey(Struct.of("-", test, outputs));
    Map<Term, AnswerTable> found = tables.get(key);
    if (found == null) {
      found = factored(test, outputs, footprint).orElseGet(() -> ask(test, outputs, footprint));
      if (tables.size() == MOST_REMEMBERED) {
        tables.clear();
      }
      tables.put(key, found);
    }
    return found;
  }

  private ChordWindows windows(Footprint footprint) {
    int width = Math.max(1, footprint.window());
    return windows.computeIfAbsent(
        List.of(footprint.fields(), width),
        key -> new ChordWindows(symbols, footprint.fields(), width));
  }

  private Map<Term, AnswerTable> ask(Term test, Term outputs, Footprint footprint) {
    ChordWindows all = windows(footprint);
    prolog.define(
        "$window",
        2,
        args ->
            IntStream.range(0, all.count())
                .mapToObj(window -> List.of(Int.of(window), symbols.list(all.example(window), 0)))
                .iterator());
    Var number = new Var();
    Var chords = new Var();
    Map<Term, AnswerTable> found = new LinkedHashMap<>();
    try {
      Term goal =
          Struct.of(",", Struct.of("$window", number, chords), Dcg.body(test, chords, new Var()));
      for (Iterator<Term> answers = prolog.solve(Struct.of("-", number, outputs), goal);
          answers.hasNext(); ) {
        Term answer = answers.next();
        if (!Terms.isGround(answer) || found.size() > MOST_BINDINGS) {
          throw new NotRegular();
        }
        found
            .computeIfAbsent(answer.arg(1), values -> new AnswerTable(all, footprint.consumed()))
            .pass(Expect.count(answer.arg(0)));
      }
    } catch (PrologError e) {
      throw new NotRegular(); // Resolution may never reach the chord that raised it.
    }
    return found;
  }

  /**
   * Tabulates {@code [C], {A, B}} as the product of {@code [C], {A}} and {@code [C], {B}}, when
   * they share only the chord. Twelve degrees and twenty categories then cost 32 small tables and
   * not 240 large ones.
   */
  private Optional<Map<Term, AnswerTable>> factored(Term test, Term outputs, Footprint footprint) {
    try {
      return SplitTest.of(footprints, test, outputs)
          .map(factors -> product(factors, footprint))
          .or(
              () ->
                  SplitTest.choice(footprints, test)
                      .filter(parts -> outputs.equals(Atom.NIL))
                      .map(parts -> union(parts, footprint)));
    } catch (NotRegular e) {
      return Optional
          .empty(); // A later goal may rely on an earlier one to keep some chords from it.
    }
  }

  /** A choice of tests that bind nothing, each of which may be a product. */
  private Map<Term, AnswerTable> union(List<Term> tests, Footprint footprint) {
    AnswerTable any = new AnswerTable(windows(footprint), footprint.consumed());
    for (Term test : tests) {
      tabulate(test, Atom.NIL, footprints.of(test, Atom.NIL).orElseThrow(NotRegular::new))
          .values()
          .forEach(any::add);
    }
    return any.passing().findAny().isPresent() ? Map.of(Atom.NIL, any) : Map.of();
  }

  private Map<Term, AnswerTable> product(SplitTest factors, Footprint footprint) {
    AnswerTable everywhere = new AnswerTable(windows(footprint), footprint.consumed());
    Arrays.fill(everywhere.passed, -1L);
    Map<Term, AnswerTable> product = Map.of(factors.outputs(), everywhere);
    for (Term factor : factors.tests()) {
      List<Var> bound =
          Terms.variables(factor).stream()
              .filter(Terms.variables(factors.outputs())::contains)
              .toList();
      Map<Term, AnswerTable> own =
          tabulate(
              factor,
              Lists.of(bound),
              footprints.of(factor, factors.outputs()).orElseThrow(NotRegular::new));
      Map<Term, AnswerTable> longer = new LinkedHashMap<>();
      product.forEach(
          (sofar, table) ->
              own.forEach(
                  (values, other) ->
                      table
                          .and(other)
                          .ifPresent(
                              both ->
                                  longer.put(
                                      Terms.substitute(sofar, bindings(bound, values)), both))));
      product = longer;
    }
    if (product.size() > MOST_BINDINGS || !product.keySet().stream().allMatch(Terms::isGround)) {
      throw new NotRegular();
    }
    return product;
  }

  /** Pairs variables with a list of their values. */
  public static Map<Var, Term> bindings(List<Var> variables, Term values) {
    List<Term> items = Lists.items(values);
    return IntStream.range(0, variables.size()).boxed().collect(toMap(variables::get, items::get));
  }
}
