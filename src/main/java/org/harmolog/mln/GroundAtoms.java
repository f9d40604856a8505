package org.harmolog.mln;

import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.harmolog.inference.LongIds;

/**
 * The ground atoms of one predicate. If it is closed, they are rows of evidence. If it is open,
 * they are the values of random variables: one variable for each choice of the arguments without
 * {@code !}.
 */
final class GroundAtoms {
  /**
   * The rows that agree at some places. Groups whose other places and values agree have one shape.
   */
  final class Index {
    private final int mask;
    private final LongIds keys = new LongIds();
    private final int[][] groups;
    private final int[] shapes;
    private final Map<LongBuffer, Integer> seen = new HashMap<>();

    private Index(int mask) {
      this.mask = mask;
      int[] groupOf = rows.stream().mapToInt(row -> keys.add(key(row, mask))).toArray();
      int[] filled = new int[keys.size()];
      IntStream.of(groupOf).forEach(group -> filled[group]++);
      groups = IntStream.of(filled).mapToObj(int[]::new).toArray(int[][]::new);
      for (int row = groupOf.length - 1; row >= 0; row--) {
        groups[groupOf[row]][--filled[groupOf[row]]] = row;
      }
      shapes = new int[groups.length];
    }

    int[] rows(int[] tuple) {
      int group = keys.find(key(tuple, mask));
      return group < 0 ? NO_ROWS : groups[group];
    }

    /** The shape of the group that a tuple falls in, or 0 if that is empty. */
    int shape(int[] tuple) {
      int group = keys.find(key(tuple, mask));
      if (group >= 0 && shapes[group] == 0) {
        long[] content = new long[2 * groups[group].length];
        for (int i = 0; i < groups[group].length; i++) {
          content[2 * i] = key(rows.get(groups[group][i]), ~mask);
          content[2 * i + 1] = Double.doubleToLongBits(values[groups[group][i]]);
        }
        shapes[group] = seen.computeIfAbsent(LongBuffer.wrap(content), fresh -> seen.size() + 1);
      }
      return group < 0 ? 0 : shapes[group];
    }

    double meanRows() {
      return (double) rows.size() / Math.max(1, groups.length);
    }
  }

  private static final int[] NO_ROWS = {};
  private static final int ALL = -1;

  final Declaration declaration;
  final List<Domain> domains;
  final boolean isOpen;

  /** A bit for each argument that is marked with {@code !}. */
  final int exclusive;

  /** For an open predicate, the number of its first variable. */
  int firstVariable;

  private final int[] sizes;
  private final List<int[]> rows = new ArrayList<>();
  private double[] values = new double[16];
  private LongIds numbers = new LongIds();
  private final Map<Integer, Index> indexes = new HashMap<>();

  GroundAtoms(Declaration declaration, List<Domain> domains, boolean isOpen) {
    this.declaration = declaration;
    this.domains = domains;
    this.isOpen = isOpen;
    this.exclusive = declaration.exclusive().stream().mapToInt(at -> 1 << at).sum();
    this.sizes = domains.stream().mapToInt(Domain::size).toArray();
  }

  /** The number of choices for the arguments in a mask. */
  double count(int mask) {
    double count = 1;
    for (int at = 0; at < sizes.length; at++) {
      count *= (mask >> at & 1) != 0 ? sizes[at] : 1;
    }
    return count;
  }

  /** Numbers the choices for the arguments in a mask. */
  long key(int[] tuple, int mask) {
    long key = 0;
    for (int at = 0; at < sizes.length; at++) {
      key = (mask >> at & 1) != 0 ? key * sizes[at] + tuple[at] : key;
    }
    return key;
  }

  /** Makes room for so many rows, before any is added. */
  void expect(int count) {
    numbers = new LongIds(count);
  }

  /** Adds a row, which must be new. */
  void add(int[] tuple, double value) {
    int row = numbers.add(key(tuple, ALL));
    if (row == values.length) {
      values = Arrays.copyOf(values, 2 * row);
    }
    values[row] = value;
    rows.add(tuple);
  }

  int[] row(int number) {
    return rows.get(number);
  }

  /** The evidence for an atom: 1 if it is true, its value if it is real, and otherwise 0. */
  double evidence(int[] tuple) {
    int row = numbers.find(key(tuple, ALL));
    return row < 0 ? 0 : values[row];
  }

  Index index(int mask) {
    return indexes.computeIfAbsent(mask, Index::new);
  }

  int variables() {
    return isOpen ? (int) count(~exclusive) : 0;
  }

  int valuesEach() {
    return exclusive == 0 ? 2 : (int) count(exclusive);
  }

  int variable(int[] tuple) {
    return firstVariable + (int) key(tuple, ~exclusive);
  }

  /** The value of its variable that makes the atom true. */
  int value(int[] tuple) {
    return exclusive == 0 ? 1 : (int) key(tuple, exclusive);
  }

  /** The constants of the atom that a variable's value makes true. */
  List<String> constants(int variable, int value) {
    String[] constants = new String[sizes.length];
    int[] rest = {variable - firstVariable, value};
    for (int at = sizes.length - 1; at >= 0; at--) {
      constants[at] = domains.get(at).constants.get(rest[exclusive >> at & 1] % sizes[at]);
      rest[exclusive >> at & 1] /= sizes[at];
    }
    return List.of(constants);
  }
}
