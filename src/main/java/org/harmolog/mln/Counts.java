package org.harmolog.mln;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.inference.LogScores;

/**
 * What some formulas add to a table: for some cells, the scaled number of the groundings of each
 * that hold there, up to a constant. For a hard formula they are the cells in which it fails.
 */
final class Counts {
  /** Stands for the formula in the definition of a helper variable. */
  static final int DEFINITION = -1;

  private int[] formulas = new int[1];
  private int[] cells = new int[1];
  private double[] amounts = new double[1];
  private int size;

  /** The formula whose grounding is being entered. */
  private int formula;

  /**
   * Enters a grounding. Only the values that it mentions are tried one by one; all the others of a
   * variable behave alike.
   *
   * @param world scratch space, with room for every variable
   */
  void add(
      int number,
      Proposition proposition,
      double scale,
      boolean hard,
      int[] scope,
      int[] sizes,
      int[] world) {
    formula = number;
    if (!hard && isConjunction(proposition) && addCell(proposition, scale, scope, sizes, world)) {
      return;
    }
    List<Set<Integer>> mentioned =
        Stream.<Set<Integer>>generate(TreeSet::new).limit(scope.length).toList();
    proposition.forEachAtom(
        is -> mentioned.get(Arrays.binarySearch(scope, is.variable())).add(is.value()));
    IntStream.of(scope).forEach(variable -> world[variable] = -1);
    boolean usual = hard || proposition.holds(world);
    visit(
        0,
        scope,
        mentioned,
        world,
        () -> {
          if (proposition.holds(world) != usual) {
            addCells(0, 0, usual ? -scale : scale, scope, sizes, mentioned, world);
          }
        });
  }

  private static boolean isConjunction(Proposition proposition) {
    return proposition instanceof Proposition.Is
        || (proposition instanceof Proposition.Binary binary
            && binary.connective() == Formula.Connective.AND
            && isConjunction(binary.left())
            && isConjunction(binary.right()));
  }

  /** The common case, in which a grounding names one cell. Returns false if it names more. */
  private boolean addCell(
      Proposition conjunction, double scale, int[] scope, int[] sizes, int[] world) {
    for (int variable : scope) {
      world[variable] = -1;
    }
    conjunction.forEachAtom(is -> world[is.variable()] = is.value());
    int cell = 0;
    for (int at = 0; at < scope.length; at++) {
      if (world[scope[at]] < 0) {
        return false;
      }
      cell = cell * sizes[at] + world[scope[at]];
    }
    if (conjunction.holds(world)) {
      append(cell, scale);
    }
    return true;
  }

  private static void visit(
      int at, int[] scope, List<Set<Integer>> mentioned, int[] world, Runnable action) {
    if (at == scope.length) {
      action.run();
      return;
    }
    for (int value : mentioned.get(at)) {
      world[scope[at]] = value;
      visit(at + 1, scope, mentioned, world, action);
    }
    world[scope[at]] = -1;
    visit(at + 1, scope, mentioned, world, action);
  }

  private void addCells(
      int at,
      int cell,
      double amount,
      int[] scope,
      int[] sizes,
      List<Set<Integer>> mentioned,
      int[] world) {
    if (at == scope.length) {
      append(cell, amount);
    } else if (world[scope[at]] >= 0) {
      addCells(at + 1, cell * sizes[at] + world[scope[at]], amount, scope, sizes, mentioned, world);
    } else {
      for (int value = 0; value < sizes[at]; value++) {
        if (!mentioned.get(at).contains(value)) {
          addCells(at + 1, cell * sizes[at] + value, amount, scope, sizes, mentioned, world);
        }
      }
    }
  }

  private void append(int cell, double amount) {
    if (size == cells.length) {
      formulas = Arrays.copyOf(formulas, 2 * size);
      cells = Arrays.copyOf(cells, 2 * size);
      amounts = Arrays.copyOf(amounts, 2 * size);
    }
    formulas[size] = formula;
    cells[size] = cell;
    amounts[size++] = amount;
  }

  int size() {
    return size;
  }

  /** {@code weights} has one for each formula, which is infinite if that is hard. */
  void addTo(double[] table, double[] weights) {
    for (int i = 0; i < size; i++) {
      boolean hard = formulas[i] == DEFINITION || weights[formulas[i]] == Double.POSITIVE_INFINITY;
      table[cells[i]] += hard ? LogScores.IMPOSSIBLE : weights[formulas[i]] * amounts[i];
    }
  }

  /** Adds each formula's count, given how often each cell is visited. */
  void count(double[] visits, double[] counts) {
    for (int i = 0; i < size; i++) {
      if (formulas[i] != DEFINITION) {
        counts[formulas[i]] += amounts[i] * visits[cells[i]];
      }
    }
  }
}
