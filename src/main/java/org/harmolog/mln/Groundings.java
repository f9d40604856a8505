package org.harmolog.mln;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The ground instances of one formula that the evidence leaves open.
 *
 * <p>They are listed in two steps. A site is a binding of the variables that say which random
 * variables are meant, such as two neighbouring times. The other variables, such as two chords,
 * only say which of their values are meant. Sites with the same signature have the same table.
 */
final class Groundings {
  /** Grounds a part of the formula under the current binding. */
  @FunctionalInterface
  private interface Part {
    Proposition ground();
  }

  /** The formula, or the one of its family that it has {@link #become}. */
  WeightedFormula formula;

  final boolean isQuantified;

  /** The atoms of open predicates. */
  final List<Literal> open = new ArrayList<>();

  private final Universe universe;
  private final List<String> names;
  private final int[] sizes;
  private final int[] binding;
  private final IdentityHashMap<Formula, Literal> literals = new IdentityHashMap<>();
  private final List<Literal> inOrder = new ArrayList<>();
  private final List<Literal> scales = new ArrayList<>();
  private final Part root;
  private final Join sites;
  private final Join values;

  /** Among the {@link #arguments}, the places that bear on the sites or their signatures. */
  private final BitSet siting = new BitSet();

  private int width;

  /** The parts of a site's signature. */
  private final List<IntSupplier> marks = new ArrayList<>();

  /** What the sites depend on, so that formulas that share their factors are counted once. */
  final String siteKind;

  Groundings(WeightedFormula formula, Universe universe) {
    this.formula = formula;
    this.universe = universe;
    names = List.copyOf(formula.types().keySet());
    sizes =
        formula.types().values().stream().mapToInt(type -> universe.domain(type).size()).toArray();
    binding = new int[names.size()];
    BitSet quantified = new BitSet();
    Network.quantified(formula.formula()).forEach(name -> quantified.set(names.indexOf(name)));
    isQuantified = !quantified.isEmpty();
    List<Literal> closed = new ArrayList<>();
    List<Literal> drivers = new ArrayList<>();
    for (Formula.Atom atom : formula.atoms()) {
      Literal literal = new Literal(universe.relation(atom.predicate()), atom, names);
      literals.put(atom, literal);
      inOrder.add(literal);
      (literal.relation.isOpen ? open : closed).add(literal);
      if (formula.scales().contains(atom)) {
        scales.add(literal);
      }
      if (!literal.relation.isOpen
          && !literal.variables().intersects(quantified)
          && (scales.contains(literal) || isNeeded(atom))) {
        drivers.add(literal);
      }
    }
    root = compile(formula.formula());
    BitSet inner = isQuantified ? new BitSet() : innerVariables(closed);
    BitSet outer = new BitSet();
    outer.set(0, names.size());
    outer.andNot(inner);
    outer.andNot(quantified);
    List<Literal> siteDrivers =
        drivers.stream().filter(atom -> !atom.variables().intersects(inner)).toList();
    sites = new Join(siteDrivers, new BitSet(), outer, sizes);
    drivers.removeAll(siteDrivers);
    values = new Join(drivers, outer, inner, sizes);
    closed.stream()
        .filter(atom -> atom.variables().intersects(outer))
        .forEach(atom -> markEvidence(atom, outer));
    markConstants(outer);
    for (Literal atom : inOrder) {
      boolean namesValues =
          !isQuantified && !atom.variables().isEmpty() && !atom.variables().intersects(outer);
      for (int at = 0; at < atom.arguments.length; at++) {
        siting.set(
            width++,
            atom.relation.isOpen ? (atom.relation.exclusive >> at & 1) == 0 : !namesValues);
      }
    }
    siteKind =
        Stream.concat(open.stream(), siteDrivers.stream())
            .map(
                atom -> atom.relation.declaration.name() + atom.variables(~atom.relation.exclusive))
            .collect(joining());
  }

  /** The variables in the places marked {@code !}, and those that the evidence ties to them. */
  private BitSet innerVariables(List<Literal> closed) {
    BitSet keys = new BitSet();
    BitSet inner = new BitSet();
    for (Literal atom : open) {
      keys.or(atom.variables(~atom.relation.exclusive));
      inner.or(atom.variables(atom.relation.exclusive));
    }
    inner.andNot(keys);
    BitSet tied = (BitSet) inner.clone();
    closed.stream().map(Literal::variables).filter(inner::intersects).forEach(tied::or);
    tied.andNot(keys);
    return tied;
  }

  private void markEvidence(Literal atom, BitSet outer) {
    GroundAtoms.Index index = atom.relation.index(atom.places(outer));
    marks.add(() -> index.shape(atom.tuple(binding)));
  }

  /** A site's own constants matter where they name a value or are compared. */
  private void markConstants(BitSet outer) {
    BitSet named = new BitSet();
    open.forEach(atom -> named.or(atom.variables(atom.relation.exclusive)));
    formula
        .formula()
        .forEachPart(
            part -> {
              if (part instanceof Formula.Equal equal) {
                int[] sides =
                    Network.arguments(equal).stream()
                        .filter(Formula.Argument::isVariable)
                        .mapToInt(side -> names.indexOf(side.name()))
                        .toArray();
                if (IntStream.of(sides).allMatch(outer::get)) {
                  Part test = compile(equal);
                  marks.add(() -> test.ground() == Proposition.Constant.TRUE ? 1 : 0);
                } else {
                  IntStream.of(sides).forEach(named::set);
                }
              }
            });
    named.stream().filter(outer::get).forEach(variable -> marks.add(() -> binding[variable]));
  }

  /** Whether a grounding can be passed over when this atom is false. */
  private boolean isNeeded(Formula.Atom atom) {
    return Guards.settle(formula, atom::equals);
  }

  private Part compile(Formula part) {
    if (part instanceof Formula.Not not) {
      Part body = compile(not.body());
      return () -> Proposition.not(body.ground());
    }
    if (part instanceof Formula.Binary binary) {
      Part left = compile(binary.left());
      Part right = compile(binary.right());
      return () -> Proposition.join(binary.connective(), left.ground(), right.ground());
    }
    if (part instanceof Formula.Quantified quantified) {
      Part body = compile(quantified.body());
      int variable = names.indexOf(quantified.variable());
      return () -> over(quantified.exists(), variable, 0, sizes[variable], body);
    }
    if (part instanceof Formula.Equal equal) {
      Supplier<String> left = constant(equal.left());
      Supplier<String> right = constant(equal.right());
      return () -> Proposition.of(left.get().equals(right.get()));
    }
    Literal atom = requireNonNull(literals.get(part));
    GroundAtoms relation = atom.relation;
    return relation.isOpen
        ? () ->
            new Proposition.Is(
                relation.variable(atom.tuple(binding)), relation.value(atom.tuple(binding)))
        : () -> Proposition.of(relation.evidence(atom.tuple(binding)) != 0);
  }

  private Supplier<String> constant(Formula.Argument argument) {
    if (!argument.isVariable()) {
      return argument::name;
    }
    int variable = names.indexOf(argument.name());
    Domain domain = universe.domain(requireNonNull(formula.types().get(argument.name())));
    return () -> domain.constants.get(binding[variable]);
  }

  /** A balanced tree, so that a large domain does not make a deep one. */
  private Proposition over(boolean exists, int variable, int from, int to, Part body) {
    if (to - from > 1) {
      int middle = (from + to) >>> 1;
      return Proposition.join(
          exists ? Formula.Connective.OR : Formula.Connective.AND,
          over(exists, variable, from, middle, body),
          over(exists, variable, middle, to, body));
    }
    int outside = binding[variable];
    binding[variable] = from;
    Proposition ground = from == to ? Proposition.of(!exists) : body.ground();
    binding[variable] = outside;
    return ground;
  }

  /** The numbers of the arguments of all the atoms of a formula of this family. */
  int[] arguments(WeightedFormula member) {
    int[] arguments = new int[width];
    List<Formula.Atom> atoms = member.atoms();
    for (int i = 0, first = 0; i < atoms.size(); first += inOrder.get(i++).arguments.length) {
      inOrder.get(i).number(atoms.get(i), arguments, first);
    }
    return arguments;
  }

  /**
   * Whether two formulas of the family differ only in which values of their random variables they
   * name, themselves or through evidence, as the cells of a transition table do. They then have the
   * same sites, with the same signatures.
   */
  boolean areSiblings(int[] arguments, int[] others) {
    for (int at = 0; at < width; at++) {
      if (arguments[at] != others[at] && siting.get(at)) {
        return false;
      }
    }
    return true;
  }

  /** Stands for another formula of the family from now on, under the same binding. */
  void become(WeightedFormula member, int[] arguments) {
    formula = member;
    int next = 0;
    for (Literal atom : inOrder) {
      for (int at = 0; at < atom.arguments.length; at++) {
        atom.arguments[at] = arguments[next++];
      }
    }
  }

  double estimatedSites() {
    return sites.estimate();
  }

  /** About how many atoms one site's groundings have. */
  double estimatedEach() {
    return Network.quantified(formula.formula()).stream()
        .mapToDouble(name -> sizes[names.indexOf(name)])
        .reduce(values.estimate(), (a, b) -> a * b);
  }

  void forEachSite(Runnable action) {
    sites.forEach(binding, action);
  }

  /** Runs an action for each grounding of the current site. */
  void forEachInstance(Runnable action) {
    values.forEach(binding, action);
  }

  /** The random variable of each of the {@link #open} atoms at the current site. */
  int[] variables() {
    int[] variables = new int[open.size()];
    for (int i = 0; i < variables.length; i++) {
      variables[i] = open.get(i).relation.variable(open.get(i).tuple(binding));
    }
    return variables;
  }

  /** The order and the coincidences of the site's variables, and the evidence that it sees. */
  IntBuffer signature(int[] variables) {
    int[] signature = new int[variables.length + marks.size()];
    for (int i = 0; i < variables.length; i++) {
      for (int other : variables) {
        signature[i] += other < variables[i] ? 1 : 0;
      }
    }
    for (int i = 0; i < marks.size(); i++) {
      signature[variables.length + i] = marks.get(i).getAsInt();
    }
    return IntBuffer.wrap(signature);
  }

  /** The current grounding. */
  Proposition proposition() {
    return root.ground();
  }

  /** The number by which the current grounding's weight is multiplied. */
  double scale() {
    double scale = 1;
    for (Literal atom : scales) {
      scale *= atom.relation.evidence(atom.tuple(binding));
    }
    return scale;
  }

  /** The current grounding, as it would be written. */
  String text() {
    Map<String, String> constants = new HashMap<>();
    names.forEach(name -> constants.put(name, ""));
    constants.keySet().removeAll(Network.quantified(formula.formula()));
    constants.replaceAll((name, unused) -> constant(new Formula.Argument(name, true, false)).get());
    return formula.with(constants).text();
  }
}
