package org.harmolog.inference;

import java.util.Arrays;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/** Finds a world that nothing rules out, with the Sat4j solver. */
public final class Satisfier {
  private static final int MOST_CONFLICTS = 300_000;

  /** The search ended with neither a world nor a proof that there is none. */
  public static final class Undecided extends RuntimeException {
    Undecided(Throwable cause) {
      super(
          "no world that keeps the hard formulas was found in " + MOST_CONFLICTS + " conflicts",
          cause);
    }
  }

  private Satisfier() {}

  /** Completes {@code given}. Different generators give different worlds. */
  public static Optional<int[]> solve(FactorGraph graph, int[] given, SplittableRandom random) {
    int[] first = new int[graph.variables() + 1];
    for (int variable = 0; variable < graph.variables(); variable++) {
      first[variable + 1] = first[variable] + graph.size(variable);
    }
    // The solver tries false first, so a random sign on each literal makes its choices random.
    int[] literals =
        IntStream.rangeClosed(1, first[graph.variables()])
            .map(i -> random.nextBoolean() ? i : -i)
            .toArray();
    ISolver solver = SolverFactory.newDefault();
    solver.setTimeoutOnConflicts(MOST_CONFLICTS);
    solver.newVar(literals.length);
    try {
      for (int variable = 0; variable < graph.variables(); variable++) {
        solver.addExactly(
            new VecInt(Arrays.copyOfRange(literals, first[variable], first[variable + 1])), 1);
        if (given[variable] != FactorGraph.UNKNOWN) {
          solver.addClause(new VecInt(new int[] {literals[first[variable] + given[variable]]}));
        }
      }
      for (int factor : graph.hardFactors().toArray()) {
        int[] scope = graph.scopes.get(factor);
        double[] table = graph.tables.get(factor);
        for (int cell = 0; cell < table.length; cell++) {
          if (table[cell] == LogScores.IMPOSSIBLE) {
            VecInt clause = new VecInt();
            for (int at = scope.length - 1, rest = cell; at >= 0; rest /= graph.size(scope[at--])) {
              clause.push(-literals[first[scope[at]] + rest % graph.size(scope[at])]);
            }
            solver.addClause(clause);
          }
        }
      }
      if (!solver.isSatisfiable()) {
        return Optional.empty();
      }
    } catch (ContradictionException e) {
      return Optional.empty();
    } catch (TimeoutException e) {
      throw new Undecided(e);
    }
    int[] world = new int[graph.variables()];
    for (int variable = 0; variable < world.length; variable++) {
      for (int at = first[variable]; at < first[variable + 1]; at++) {
        if (solver.model(Math.abs(literals[at])) == (literals[at] > 0)) {
          world[variable] = at - first[variable];
        }
      }
    }
    return Optional.of(world);
  }
}
