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
  private static final int BYTES_PER_COUNT = 32;

  /** A table's counts, its variables where it was made, and which of a site's atoms name those. */
  private static final class Shared {
    final Counts counts = new Counts();
    final int[] scope;
    final int[] sizes;
    final int[] atoms;

    Shared(int[] scope, int[] sizes, int[] variables) {
      this.scope = scope;
      this.sizes = sizes;
      atoms = new int[scope.length];
      Arrays.setAll(atoms, at -> placeOf(scope[at], variables));
    }
  }

  private final Network network;
  private final Factors factors;

  /** The open groundings of one formula at the current site, and the scale of each. */
  private final List<Proposition> instances = new ArrayList<>();

  private double[] scales = new double[1];
  private int[] scratch = new int[0];
  private double countsMade;

  private Grounder(Network network, Universe universe) {
    this.network = network;
    this.factors = new Factors(universe);
  }

  static Factors ground(Network network, Universe universe) {
    List<Groundings> families =
        network.families.stream().map(family -> new Groundings(family.get(0), universe)).toList();
    checkSize(network, families);
    Grounder grounder = new Grounder(network, universe);
    for (int family = 0, first = 0; family < families.size(); family++) {
      grounder.addFamily(families.get(family), first, network.families.get(family));
      first += network.families.get(family).size();
    }
    double cells = grounder.factors.tableCells();
    Budget.check(network, 0, 2 * Double.BYTES * cells, cells, "table cells");
    return grounder.factors;
  }

  private static void checkSize(Network network, List<Groundings> families) {
    Map<String, Double> kinds = new HashMap<>();
    double factors = 0;
    double work = 0;
    for (int family = 0; family < families.size(); family++) {
      Groundings formula = families.get(family);
      double sites =
          formula.estimatedSites() * (formula.isQuantified ? formula.estimatedEach() : 1);
      double before = kinds.getOrDefault(formula.siteKind, 0.0);
      kinds.put(formula.siteKind, Math.max(before, sites));
      factors += formula.open.isEmpty() ? 0 : Math.max(0, sites - before);
      work += network.families.get(family).size() * (sites + formula.estimatedEach());
      Budget.check(
          network,
          formula.formula.line(),
          (factors + formula.estimatedEach() / 4) * BYTES_PER_FACTOR,
          work,
          "ground formulas");
    }
  }

  /** {@code first} is the number of the first of the members in the network. */
  private void addFamily(Groundings family, int first, List<WeightedFormula> members) {
    if (family.open.isEmpty() && !family.formula.isHard()) {
      return;
    }
    List<int[]> siblings = new ArrayList<>();
    for (int member = 0; member < members.size(); member++) {
      int[] arguments = family.arguments(members.get(member));
      if (!siblings.isEmpty() && !family.areSiblings(siblings.get(0), arguments)) {
        add(new Siblings(family, first + member - siblings.size(), siblings));
        siblings = new ArrayList<>();
      }
      siblings.add(arguments);
    }
    add(new Siblings(family, first + members.size() - siblings.size(), siblings));
  }

  /** Formulas that have the same sites: the number of the first, and the arguments of each. */
  private record Siblings(Groundings family, int first, List<int[]> arguments) {}

  private void add(Siblings siblings) {
    Groundings formula = siblings.family;
    formula.become(network.formulas().get(siblings.first), siblings.arguments.get(0));
    Map<IntBuffer, List<Shared>> known = new HashMap<>();
    formula.forEachSite(
        () -> {
          if (formula.isQuantified) {
            addSite(siblings, new int[0]);
            return;
          }
          int[] variables = formula.variables();
          IntBuffer signature = formula.signature(variables);
          List<Shared> tables = known.get(signature);
          if (tables == null) {
            addSite(siblings, variables).ifPresent(made -> known.put(signature, made));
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
  private Optional<List<Shared>> addSite(Siblings siblings, int[] variables) {
    Groundings formula = siblings.family;
    boolean hard = formula.formula.isHard();
    List<Shared> tables = new ArrayList<>();
    boolean fitted = true;
    for (int sibling = 0; sibling < siblings.arguments.size(); sibling++) {
      Steps.check();
      int number = siblings.first + sibling;
      formula.become(network.formulas().get(number), siblings.arguments.get(sibling));
      instances.clear();
      formula.forEachInstance(() -> addInstance(formula));
      int[] scope = Proposition.variables(instances);
      if (tables.isEmpty() || !Arrays.equals(tables.get(tables.size() - 1).scope, scope)) {
        if (!fits(scope)) {
          fitted = false;
          addOneByOne(number, hard);
          continue;
        }
        tables.add(new Shared(scope, factors.sizes(scope), variables));
      }
      Shared table = tables.get(tables.size() - 1);
      for (int i = 0; i < instances.size(); i++) {
        count(table, number, hard, instances.get(i), scales[i]);
      }
    }
    tables.forEach(this::enter);
    return fitted ? Optional.of(tables) : Optional.empty();
  }

  private void addInstance(Groundings formula) {
    Proposition instance = formula.proposition();
    if (instance == Proposition.Constant.FALSE && formula.formula.isHard()) {
      throw network.error(
          formula.formula.line(), "the evidence breaks this hard formula: " + formula.text());
    }
    if (!(instance instanceof Proposition.Constant)) {
      scales = instances.size() < scales.length ? scales : Arrays.copyOf(scales, 2 * scales.length);
      scales[instances.size()] = formula.scale();
      instances.add(instance);
    }
  }

  private void addOneByOne(int number, boolean hard) {
    for (int i = 0; i < instances.size(); i++) {
      Proposition whole = instances.get(i);
      addAlone(
          number,
          hard,
          fits(Proposition.variables(List.of(whole))) ? whole : named(whole),
          scales[i]);
    }
  }

  private void addAlone(int number, boolean hard, Proposition instance, double scale) {
    int[] scope = Proposition.variables(List.of(instance));
    Shared table = new Shared(scope, factors.sizes(scope), scope);
    count(table, number, hard, instance, scale);
    enter(table);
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

  private void enter(Shared table) {
    if (table.scope.length > 0) {
      factors.add(table.scope, table.counts);
    }
  }

  private void count(Shared table, int number, boolean hard, Proposition instance, double scale) {
    if (scratch.length < factors.variables()) {
      scratch = new int[2 * factors.variables()];
    }
    int before = table.counts.size();
    table.counts.add(number, instance, scale, hard, table.scope, table.sizes, scratch);
    countsMade += table.counts.size() - before;
    Budget.check(network, 0, countsMade * BYTES_PER_COUNT, countsMade, "table entries");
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
    addAlone(Counts.DEFINITION, true, Proposition.join(Formula.Connective.IFF, helper, meaning), 1);
    return helper;
  }
}
