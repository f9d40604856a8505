package org.harmolog.result.form;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.harmolog.explain.Claim;
import org.harmolog.io.Columns;
import org.harmolog.io.Numbers;

/** Rows in aligned columns. */
public final class TextTable {
  /** No cell is padded beyond this. */
  public static final int WIDEST_PADDING = 60;

  private static final double WORTH_SHOWING = 0.05;

  private final String indent;
  private final Set<Integer> rightAligned = new HashSet<>();
  private final List<List<String>> rows = new ArrayList<>();

  public TextTable(String indent) {
    this.indent = indent;
  }

  public TextTable alignRight(IntStream columns) {
    columns.forEach(rightAligned::add);
    return this;
  }

  public TextTable add(Object... cells) {
    return add(Arrays.asList(cells));
  }

  /** Adds a row for each item. */
  public <T> TextTable each(Collection<T> items, Function<T, List<?>> cells) {
    items.stream().map(cells).forEach(this::add);
    return this;
  }

  public TextTable add(List<?> cells) {
    rows.add(cells.stream().map(cell -> String.valueOf(cell).replace('\n', ' ')).toList());
    return this;
  }

  /** Adds a row for a claim, and one for each of its parts that is large enough to matter. */
  public void addClaim(Claim group) {
    add(Numbers.signed(group.share()), group.rule());
    group.parts().stream()
        .filter(term -> Math.abs(term.share()) >= WORTH_SHOWING)
        .forEach(
            term ->
                add(
                    "",
                    "  "
                        + Numbers.signed(term.share())
                        + "  "
                        + term.rule()
                        + (term.evidence().isEmpty() ? "" : " (" + term.evidence() + ")")));
  }

  public int size() {
    return rows.size();
  }

  /** Prints the rows, and forgets them. */
  public void print(Page page) {
    for (List<String> row : Columns.aligned(rows, WIDEST_PADDING, rightAligned)) {
      page.line(indent + String.join("  ", row));
    }
    rows.clear();
  }
}
