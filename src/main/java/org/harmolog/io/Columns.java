package org.harmolog.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Pads the cells of a table so that its columns line up. */
public final class Columns {
  private Columns() {}

  /**
   * The rows with each cell as wide as the widest of its column.
   *
   * @param widest no cell is padded beyond this, so that one long cell does not spread the table
   * @param rightAligned the indexes of the columns that are padded on the left
   */
  public static List<List<String>> aligned(
      List<List<String>> rows, int widest, Set<Integer> rightAligned) {
    int[] widths = new int[rows.stream().mapToInt(List::size).max().orElse(0)];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], Math.min(widest, width(row.get(i))));
      }
    }
    List<List<String>> aligned = new ArrayList<>();
    for (List<String> row : rows) {
      List<String> cells = new ArrayList<>();
      for (int i = 0; i < row.size(); i++) {
        String padding = " ".repeat(Math.max(0, widths[i] - width(row.get(i))));
        cells.add(rightAligned.contains(i) ? padding + row.get(i) : row.get(i) + padding);
      }
      aligned.add(cells);
    }
    return aligned;
  }

  /** The width of a cell in characters. */
  public static int width(String cell) {
    return cell.codePointCount(0, cell.length());
  }
}
