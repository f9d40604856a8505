package org.harmolog.mln;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harmolog.error.Steps;

/** Turns the groundings of each formula into factors. */
final class Grounder {
  /** A grounding with more variables or cells than this is broken up by helper variables. */
  private static final int WIDEST = 8;

  private static final int MOST_CELLS = 1 << 22;
  private static final int BYTES_PER_FACTOR = 400;
  private static final int BYTES_PER_COUNT = 24;

  /** A table's counts, and which of a site's atoms name its variables. */
  private static final class Shared {
    final List<Counts> counts = new ArrayList<>();
    final int[] atoms;

    Shared(Counts counts, int[] atoms) {
      this.counts.add(counts);
      this.atoms = atoms;
    }
  }

  private final Network network;
  private final Factors factors;
  private int[] scratch = new int[0];
  private double countsMade;

  private Grounder(Network network, Universe universe) {
    this.network = network;
    this.factors = new Factors(universe);
  }

  /**
   * The formulas from one number up to another, which are siblings, and the groundings that serve
   * them all.
   */
  private record Run(int from, int to, Groundings groundings) {}

  static Factors ground(Network network, Universe universe) {
    List<WeightedFormula> formulas = network.formulas();
    List<Run> runs = new ArrayList<>();
    for (int from = 0; from < formulas.size(); ) {
      Groundings groundings = new Groundings(formulas.get(from), universe);
      int to = from + 1;
      while (to < formulas.size() && groundings.isSibling(formulas.get(to))) {
        to++;
      }
      runs.add(new Run(from, to, groundings));
      from = to;
    }
    checkSize(network, runs);
    Grounder grounder = new Grounder(network, universe);
    runs.forEach(grounder::add);
    double cells = grounder.factors.tableCells();
    Budget.check(network, 0, 2 * Double.BYTES * cells, cells, "table cells");
    return grounder.factors;
  }

  private static void checkSize(Network network, List<Run> runs) {
    Map<String, Double> families = new HashMap<>();
    double factors = 0;
    double work = 0;
    for (Run run : runs) {
      Groundings formula = run.groundings;
      double sites =
          formula.estimatedSites() * (formula.isQuantified ? formula.estimatedEach() : 1);
      double before = families.getOrDefault(formula.family, 0.0);
      families.put(formula.family, Math.max(before, sites));
      factors += formula.open.isEmpty() ? 0 : Math.max(0, sites - before);
      work += (run.to - run.from) * (sites + formula.estimatedEach());
      Budget.check(
          network,
          formula.formula.line(),
          (factors + formula.estimatedEach() / 4) * BYTES_PER_FACTOR,
          work,
          "ground formulas");
    }
  }

  private void add(Run run) {
    Groundings formula = run.groundings;
    if (formula.open.isEmpty() && !formula.formula.isHard()) {
      return;
    }
    Map<IntBuffer, List<Shared>> known = new HashMap<>();
    formula.forEachSite(
        () -> {
          if (formula.isQuantified) {
            addSiblings(run, new int[0]);
            return;
          }
          int[] variables = formula.variables();
          IntBuffer signature = formula.signature(variables);
          List<Shared> tables = known.get(signature);
          if (tables == null) {
            addSiblings(run, variables).ifPresent(made -> known.put(signature, made));
          } else {
            tables.forEach(shared -> addAt(shared, variables));
          }
        });
  }

  private void addAt(Shared shared, int[] variables) {
    Steps.check();
    if (shared.atoms.length > 0) {
      int[] scope = new int[shared.atoms.length];
      Arrays.setAll(scope, at -> variables[shared.atoms[at]]);
      factors.add(scope, shared.counts);
    }
  }

  /**
   * Adds the current site's groundings of each formula, and returns their tables if each fits in
   * one.
   */
  private Optional<List<Shared>> addSiblings(Run run, int[] variables) {
    List<Shared> tables = new ArrayList<>();
    boolean fitted = true;
    for (int number = run.from; number < run.to; number++) {
      run.groundings.become(network.formulas().get(number));
      Optional<Shared> own = addSite(number, run.groundings, variables);
      Shared last = tables.isEmpty() ? null : tables.get(tables.size() - 1);
      fitted &= own.isPresent();
      if (own.isPresent() && last != null && Arrays.equals(last.atoms, own.get().atoms)) {
        last.counts.addAll(own.get().counts);
      } else {
        own.ifPresent(tables::add);
      }
    }
    tables.forEach(shared -> addAt(shared, variables));
    return fitted ? Optional.of(tables) : Optional.empty();
  }

  /**
   * Returns the table of the current site's groundings if they fit in one, and otherwise adds them
   * one by one.
   */
  private Optional<Shared> addSite(int number, Groundings formula, int[] variables) {
    Steps.check();
    boolean hard = formula.formula.isHard();
    List<Proposition> instances = new ArrayList<>();
    List<Double> scales = new ArrayList<>();
    formula.forEachInstance(
        () -> {
          Proposition instance = formula.proposition();
          if (hard && instance == Proposition.Constant.FALSE) {
            throw network.error(
                formula.formula.line(), "the evidence breaks this hard formula: " + formula.text());
          }
          if (!(instance instanceof Proposition.Constant)) {
            instances.add(instance);
            scales.add(formula.scale());
          }
        });

    int[] scope = Proposition.variables(instances);
    if (fits(scope)) {
      int[] atoms = new int[scope.length];
      Arrays.setAll(atoms, at -> placeOf(scope[at], variables));
      Counts counts = count(number, hard, instances, scales, scope);
      if (formula.isQuantified) {
        enter(counts, scope);
        return Optional.empty();
      }
      return Optional.of(new Shared(counts, atoms));
    }
    for (int i = 0; i < scales.size(); i++) {
      Proposition whole = instances.get(i);
      List<Proposition> narrow =
          List.of(fits(Proposition.variables(List.of(whole))) ? whole : named(whole));
      int[] own = Proposition.variables(narrow);
      enter(count(number, hard, narrow, List.of(scales.get(i)), own), own);
    }
    return Optional.empty();
  }

  private boolean fits(int[] scope) {
    return scope.length <= WIDEST && factors.cells(scope) <= MOST_CELLS;
  }

  private static int placeOf(int variable, int[] variables) {
    int place = variables.length - 1;
    while (place >= 0 && variables[place] != variable) {
      place--;
    }
    return place;
  }

  private void enter(Counts counts, int[] scope) {
    if (scope.length > 0) {
      factors.add(scope, List.of(counts));
    }
  }

  private Counts count(
      int number, boolean hard, List<Proposition> instances, List<Double> scales, int[] scope) {
    if (scratch.length < factors.variables()) {
      scratch = new int[2 * factors.variables()];
    }
    Counts counts = new Counts(number);
    int[] sizes = factors.sizes(scope);
    for (int i = 0; i < scales.size(); i++) {
      int before = counts.size();
      counts.add(instances.get(i), scales.get(i), hard, scope, sizes, scratch);
      countsMade += counts.size() - before;
      Budget.check(network, 0, countsMade * BYTES_PER_COUNT, countsMade, "table entries");
    }
    return counts;
  }

  /**
   * A proposition over one variable that holds just when this one does. Each helper is a function
   * of the atoms, so no probability changes (Tseitin, 1968).
   */
  private Proposition named(Proposition proposition) {
    if (proposition instanceof Proposition.Not not) {
      return Proposition.not(named(not.body()));
    }
    if (!(proposition instanceof Proposition.Binary binary)) {
      return proposition;
    }
    Proposition meaning =
        Proposition.join(
            binary.connective(), alone(named(binary.left())), alone(named(binary.right())));
    return helperFor(meaning);
  }

  /** Keeps two variables with many values from meeting in one definition. */
  private Proposition alone(Proposition literal) {
    return factors.cells(Proposition.variables(List.of(literal))) > 2
        ? helperFor(literal)
        : literal;
  }

  private Proposition helperFor(Proposition meaning) {
    Proposition helper = new Proposition.Is(factors.helper(), 1);
    List<Proposition> definition =
        List.of(Proposition.join(Formula.Connective.IFF, helper, meaning));
    int[] scope = Proposition.variables(definition);
    enter(count(Counts.DEFINITION, true, definition, List.of(1.0), scope), scope);
    return helper;
  }
}
