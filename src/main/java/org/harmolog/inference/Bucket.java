package org.harmolog.inference;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;

/**
 * One step of an elimination: the tables that meet when a variable goes, and how their cells line
 * up. They are joined in a row for each of its values, with a column for each state of the rest.
 */
final class Bucket {
  /** The number of the variable's values. */
  final int rows;

  /** The other variables, over which the outgoing message runs. */
  final int[] separator;

  final int columns;

  /** The tables over the variable alone, and the others. */
  final int[] narrow;

  final int[] wide;

  /** For each wide table: its stride for the variable, and then for each of the separator. */
  final int[][] strides;

  private final int[] separatorSizes;

  /** {@code scopes} has the variables of every table, and {@code inputs} names this bucket's. */
  Bucket(int variable, int[] sizes, List<Integer> inputs, List<int[]> scopes) {
    rows = sizes[variable];
    int narrowCount = 0;
    TreeSet<Integer> others = new TreeSet<>();
    for (int input : inputs) {
      narrowCount += scopes.get(input).length == 1 ? 1 : 0;
      for (int other : scopes.get(input)) {
        others.add(other);
      }
    }
    others.remove(variable);
    narrow = new int[narrowCount];
    wide = new int[inputs.size() - narrowCount];
    int narrowAt = 0;
    int wideAt = 0;
    for (int input : inputs) {
      if (scopes.get(input).length == 1) {
        narrow[narrowAt++] = input;
      } else {
        wide[wideAt++] = input;
      }
    }
    separator = new int[others.size()];
    separatorSizes = new int[others.size()];
    int cells = 1;
    int filled = 0;
    for (int other : others) {
      separator[filled] = other;
      separatorSizes[filled++] = sizes[other];
      cells = Math.multiplyExact(cells, sizes[other]);
    }
    columns = cells;
    strides = new int[wide.length][1 + separator.length];
    for (int i = 0; i < wide.length; i++) {
      int[] scope = scopes.get(wide[i]);
      for (int at = scope.length - 1, stride = 1; at >= 0; stride *= sizes[scope[at--]]) {
        strides[i][scope[at] == variable ? 0 : 1 + Arrays.binarySearch(separator, scope[at])] =
            stride;
      }
    }
  }

  /** Where each column lies in a wide table, when the variable has its first value. */
  int[] offsets(int input) {
    return offsets(separatorSizes, Arrays.copyOfRange(strides[input], 1, strides[input].length));
  }

  /** The sum of value times stride, for each state of some variables in turn. */
  static int[] offsets(int[] sizes, int[] strides) {
    int cells = 1;
    for (int size : sizes) {
      cells = Math.multiplyExact(cells, size);
    }
    int[] offsets = new int[cells];
    for (int at = sizes.length - 1, filled = 1; at >= 0; filled *= sizes[at--]) {
      for (int cell = filled; cell < filled * sizes[at]; cell++) {
        offsets[cell] = offsets[cell - filled] + strides[at];
      }
    }
    return offsets;
  }

  /** What tells this bucket's join from another's, given that they have the same tables. */
  IntBuffer layout() {
    IntBuffer layout =
        IntBuffer.allocate(2 + separator.length + wide.length * (1 + separator.length));
    layout.put(rows).put(separator.length).put(separatorSizes);
    for (int[] own : strides) {
      layout.put(own);
    }
    return layout.flip();
  }
}
