package org.harmolog.mln;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.harmolog.inference.Effort;
import org.harmolog.inference.FactorGraph;
import org.harmolog.inference.LogScores;
import org.harmolog.inference.MapSolver;

/**
 * Why the best world has an atom as it has, against the best world in which it differs.
 *
 * @param holds whether the atom is true in the best world
 * @param changes the atoms of that other world which the best does not have
 * @param terms the ground formulas on which the two worlds differ, the largest first
 * @param forced set if the evidence and the hard formulas allow no other world
 * @param exact whether both worlds are known to be the best of their kinds
 */
public record Counterfactual(
    String atom,
    boolean holds,
    List<String> changes,
    List<Term> terms,
    boolean forced,
    boolean exact) {
  /**
   * A ground formula that holds in one of the two worlds.
   *
   * @param share what it gives the best world over the other
   */
  public record Term(
      String formula, String topic, int line, double weight, boolean holdsInBest, double share) {}

  /** The difference between the two worlds' scores. */
  public double margin() {
    return terms.stream().mapToDouble(Term::share).sum();
  }

  /** Explains an atom, given as it is written: {@code Smokes(Anna)}. */
  public static Counterfactual of(GroundNetwork ground, String atom, Effort effort) {
    List<Evidence.Fact> read = Evidence.parse("atom", atom).facts;
    if (read.size() != 1) {
      throw new MlnException("atom", 1, "name one ground atom, such as Smokes(Anna)");
    }
    Proposition.Is is = ground.locate(read.get(0).predicate(), read.get(0).constants());
    MapSolver.Best best = ground.best(effort);
    Optional<MapSolver.Best> rival = rival(ground, best.world, is.variable(), is.value(), effort);
    if (rival.isPresent()
        && ground.graph().score(rival.get().world) > ground.graph().score(best.world) + 1e-9) {
      return between(
          ground, is, rival.get().world, best.world, false); // The first search had missed it.
    }
    return rival
        .map(other -> between(ground, is, best.world, other.world, best.gap == 0 && other.gap == 0))
        .orElseGet(
            () ->
                new Counterfactual(
                    ground.text(is), is.holds(best.world), List.of(), List.of(), true, true));
  }

  /** The best world that has a variable at a value if {@code best} has not, and otherwise not. */
  public static Optional<MapSolver.Best> rival(
      GroundNetwork ground, int[] best, int variable, int value, Effort effort) {
    if (ground.known()[variable] != FactorGraph.UNKNOWN) {
      return Optional.empty();
    }
    double[] allowed = new double[ground.graph().size(variable)];
    Arrays.setAll(
        allowed, other -> (other == value) == (best[variable] == value) ? LogScores.IMPOSSIBLE : 0);
    FactorGraph graph = ground.graph().map(table -> table).add(allowed, variable);
    return ground.decided(() -> new MapSolver(graph, ground.known(), effort).near(best));
  }

  private static Counterfactual between(
      GroundNetwork ground, Proposition.Is atom, int[] best, int[] other, boolean exact) {
    List<String> changes =
        IntStream.range(0, ground.universe.sizes.length)
            .filter(variable -> best[variable] != other[variable])
            .mapToObj(variable -> ground.text(new Proposition.Is(variable, other[variable])))
            .toList();
    return new Counterfactual(
        ground.text(atom), atom.holds(best), changes, terms(ground, best, other), false, exact);
  }

  /**
   * The ground formulas on which two worlds differ. Their shares add up to the difference in score.
   */
  public static List<Term> terms(GroundNetwork ground, int[] best, int[] other) {
    List<Term> terms = new ArrayList<>();
    for (Groundings formula : ground.groundings()) {
      formula.forEachSite(
          () -> {
            if (formula.isQuantified
                || IntStream.of(formula.variables()).anyMatch(v -> best[v] != other[v])) {
              formula.forEachInstance(() -> term(formula, best, other).ifPresent(terms::add));
            }
          });
    }
    ground.universe.priors.forEach(
        (variable, scores) -> {
          double share = scores[best[variable]] - scores[other[variable]];
          if (share != 0) {
            terms.add(
                new Term(
                    ground.text(new Proposition.Is(variable, best[variable])),
                    "soft evidence",
                    0,
                    share,
                    true,
                    share));
          }
        });
    terms.sort(Comparator.comparingDouble(term -> -Math.abs(term.share)));
    return List.copyOf(terms);
  }

  private static Optional<Term> term(Groundings formula, int[] best, int[] other) {
    Proposition proposition = formula.proposition();
    boolean holds = proposition.holds(best);
    double weight = formula.formula.weight() * formula.scale();
    return holds == proposition.holds(other) || weight == 0
        ? Optional.empty()
        : Optional.of(
            new Term(
                formula.text(),
                formula.formula.topic(),
                formula.formula.line(),
                weight,
                holds,
                holds ? weight : -weight));
  }
}
