package org.harmolog.mln;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.harmolog.inference.Effort;
import org.harmolog.inference.FactorGraph;
import org.harmolog.inference.MapSolver;
import org.harmolog.inference.Marginals;
import org.harmolog.inference.Satisfier;
import org.jspecify.annotations.Nullable;

/**
 * A network over some evidence, ready for inference. It serves one thread.
 *
 * <p>Query predicates are open. Any other predicate is closed if the evidence mentions it, and is
 * otherwise unknown and summed or maximised over.
 */
public final class GroundNetwork {
  /** The marginal probability of each query atom, by how it is written. */
  public record Probabilities(Map<String, Double> atoms, int sweeps, double standardError) {
    public boolean isExact() {
      return sweeps == 0;
    }
  }

  final Network network;
  final Universe universe;
  private @Nullable List<Groundings> groundings;
  final Factors factors;
  private final int[] known;
  private @Nullable FactorGraph graph;

  /** With no {@code query}, the predicates that have no evidence are asked for. */
  public GroundNetwork(
      Network network, Evidence evidence, Collection<String> query, Consumer<String> warnings) {
    this(network, new Universe(network, evidence, query, false, warnings));
  }

  GroundNetwork(Network written, Universe universe) {
    this.universe = universe;
    network = written.expanded(type -> universe.domain(type).constants);
    factors = Grounder.ground(network, universe);
    known = Arrays.copyOf(universe.known, factors.variables());
    Arrays.fill(known, universe.known.length, known.length, FactorGraph.UNKNOWN);
  }

  /** The groundings of each formula, which only explanations need one by one. */
  List<Groundings> groundings() {
    if (groundings == null) {
      groundings =
          network.formulas().stream().map(formula -> new Groundings(formula, universe)).toList();
    }
    return groundings;
  }

  /** The factor graph under the network's own weights. */
  public FactorGraph graph() {
    if (graph == null) {
      for (WeightedFormula formula : network.formulas()) {
        if (Double.isNaN(formula.weight())) {
          throw network.error(
              formula.line(),
              "this formula has no weight; give it one, end it with a full stop, or run 'mln learn'");
        }
      }
      graph =
          factors.under(network.formulas().stream().mapToDouble(WeightedFormula::weight).toArray())
              .graph;
    }
    return graph;
  }

  /** The world as far as the evidence gives it. */
  public int[] known() {
    return known.clone();
  }

  /** The best world. Its gap is 0 if it is known to be the best. */
  public MapSolver.Best best(Effort effort) {
    return decided(() -> new MapSolver(graph(), known, effort).best())
        .orElseThrow(this::contradiction);
  }

  /** A good world, found by settling some variables before the others have a say. */
  public MapSolver.Best bestLeading(int[] variables, Effort effort) {
    return decided(() -> new MapSolver(graph(), known, effort).leading(variables))
        .orElseThrow(this::contradiction);
  }

  public Probabilities marginals(Effort effort) {
    Marginals marginals =
        decided(() -> Marginals.of(graph(), known, effort)).orElseThrow(this::contradiction);
    Map<String, Double> atoms = new LinkedHashMap<>();
    forEachQueryAtom(is -> atoms.put(text(is), marginals.probabilities[is.variable()][is.value()]));
    return new Probabilities(atoms, marginals.sweeps, marginals.standardError);
  }

  <T> T decided(Supplier<T> inference) {
    try {
      return inference.get();
    } catch (Satisfier.Undecided e) {
      throw network.error(0, String.valueOf(e.getMessage()));
    }
  }

  /** The query atoms that are true in a world. */
  public List<String> trueAtoms(int[] world) {
    List<String> atoms = new ArrayList<>();
    forEachQueryAtom(
        is -> {
          if (is.holds(world)) {
            atoms.add(text(is));
          }
        });
    return atoms;
  }

  private void forEachQueryAtom(Consumer<Proposition.Is> visitor) {
    for (String predicate : universe.query) {
      GroundAtoms relation = universe.relation(predicate);
      for (int i = 0; i < relation.variables(); i++) {
        for (int value = relation.exclusive == 0 ? 1 : 0; value < relation.valuesEach(); value++) {
          visitor.accept(new Proposition.Is(relation.firstVariable + i, value));
        }
      }
    }
  }

  private GroundAtoms relationOf(int variable) {
    for (GroundAtoms relation : universe.relations.values()) {
      if (variable < relation.firstVariable + relation.variables()) {
        return relation;
      }
    }
    throw new IllegalArgumentException("variable " + variable + " is a helper");
  }

  String text(Proposition.Is atom) {
    GroundAtoms relation = relationOf(atom.variable());
    return (relation.exclusive == 0 && atom.value() == 0 ? "!" : "")
        + Evidence.atom(
            relation.declaration.name(), relation.constants(atom.variable(), atom.value()));
  }

  /** The constants of the atom that a variable's value makes true. */
  public List<String> constants(int variable, int value) {
    return relationOf(variable).constants(variable, value);
  }

  /** The variable that an atom of an open predicate belongs to. */
  public int variable(String predicate, String... constants) {
    return locate(predicate, List.of(constants)).variable();
  }

  /** The value of that variable for which the atom is true. */
  public int value(String predicate, String... constants) {
    return locate(predicate, List.of(constants)).value();
  }

  Proposition.Is locate(String predicate, List<String> constants) {
    Network.declarationOf(network.predicates, predicate, constants.size(), network.source, 0);
    GroundAtoms relation = universe.relation(predicate);
    if (!relation.isOpen) {
      throw network.error(0, predicate + " is evidence; name it with --query to infer it");
    }
    int[] tuple = new int[constants.size()];
    for (int at = 0; at < tuple.length; at++) {
      tuple[at] = relation.domains.get(at).find(constants.get(at));
      if (tuple[at] < 0) {
        throw network.error(
            0, constants.get(at) + " is no " + relation.declaration.types().get(at));
      }
    }
    return new Proposition.Is(relation.variable(tuple), relation.value(tuple));
  }

  /** Names hard formulas that cannot hold together, and of which none can be spared. */
  MlnException contradiction() {
    List<WeightedFormula> formulas = network.formulas();
    List<Integer> lines =
        formulas.stream()
            .filter(WeightedFormula::isHard)
            .map(WeightedFormula::line)
            .distinct()
            .toList();
    Set<Integer> kept = new TreeSet<>(lines);
    for (int line : lines) {
      kept.remove(line);
      if (isPossible(kept, known)) {
        kept.add(line);
      }
    }
    Map<Integer, String> named = new TreeMap<>();
    formulas.stream()
        .filter(formula -> formula.isHard() && kept.contains(formula.line()))
        .forEach(
            formula ->
                named.putIfAbsent(formula.line(), "\n  line " + formula.line() + ": " + formula));
    int[] nothing = new FactorGraph(known).unknownWorld();
    return network.error(
        kept.stream().findFirst().orElse(0),
        (kept.size() == 1 ? "this hard formula cannot hold" : "these hard formulas cannot all hold")
            + (isPossible(kept, nothing) ? " with the evidence:" : ":")
            + String.join("", named.values()));
  }

  boolean isPossible(Set<Integer> lines, int[] given) {
    double[] weights =
        network.formulas().stream()
            .mapToDouble(f -> f.isHard() && lines.contains(f.line()) ? f.weight() : 0)
            .toArray();
    return decided(
            () -> Satisfier.solve(factors.under(weights).graph, given, new SplittableRandom(1)))
        .isPresent();
  }
}
