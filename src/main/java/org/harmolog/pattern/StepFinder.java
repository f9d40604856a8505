package org.harmolog.pattern;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.harmolog.pattern.table.AnswerTable;
import org.harmolog.pattern.table.ChordWindows;
import org.harmolog.pattern.table.EncodedChanges;
import org.harmolog.prolog.term.Term;

/** Lists where each of many patterns occurs in a piece. */
public final class StepFinder {
  /**
   * Where the steps occur. Those that start at place {@code p} are numbered from {@code first[p]}
   * up to {@code first[p + 1]}.
   */
  public static final class Occurrences {
    public final int[] first;
    public final int[] step;
    public final int[] end;

    Occurrences(int[] first, int[] step, int[] end) {
      this.first = first;
      this.step = step;
      this.end = end;
    }

    /** The same with a new number for each step. Those whose number is negative are left out. */
    public Occurrences renumbered(int[] numbers) {
      int[] starts = new int[first.length];
      int[] steps = new int[step.length];
      int[] ends = new int[step.length];
      int count = 0;
      for (int at = 0; at + 1 < first.length; at++) {
        for (int i = first[at]; i < first[at + 1]; i++) {
          if (numbers[step[i]] >= 0) {
            steps[count] = numbers[step[i]];
            ends[count++] = end[i];
          }
        }
        starts[at + 1] = count;
      }
      return new Occurrences(starts, Arrays.copyOf(steps, count), Arrays.copyOf(ends, count));
    }

    /** The number of changes in the piece. */
    public int length() {
      return first.length - 2;
    }
  }

  private final EncodedChanges symbols;

  /** The steps of one chord that each window passes. */
  private final Map<ChordWindows, int[][]> tabulated = new LinkedHashMap<>();

  private final Map<Integer, Scanner> scanned = new LinkedHashMap<>();
  private int[] steps = new int[64];
  private int[] ends = new int[64];
  private int count;

  StepFinder(
      EncodedChanges symbols,
      List<Term> all,
      Function<Term, Optional<AnswerTable>> tables,
      Function<Term, Scanner> scanners) {
    this.symbols = symbols;
    for (int step = 0; step < all.size(); step++) {
      Optional<AnswerTable> table = tables.apply(all.get(step));
      if (table.isEmpty()) {
        scanned.put(step, scanners.apply(all.get(step)));
        continue;
      }
      int[][] passed =
          tabulated.computeIfAbsent(table.get().windows, windows -> new int[windows.count()][0]);
      for (int window : table.get().passing().toArray()) {
        passed[window] = Arrays.copyOf(passed[window], passed[window].length + 1);
        passed[window][passed[window].length - 1] = step;
      }
    }
  }

  /** The occurrences that consume at least one change. */
  public Occurrences in(int piece) {
    int[] changes = symbols.of(piece);
    int[] first = new int[changes.length + 2];
    Map<Integer, Integer> nextStart = new HashMap<>();
    scanned.forEach(
        (step, scanner) -> {
          scanner.scan(piece);
          nextStart.put(step, scanner.nextStart(0));
        });
    count = 0;
    for (int at = 0; at < changes.length; at++) {
      for (Map.Entry<ChordWindows, int[][]> group : tabulated.entrySet()) {
        for (int step : group.getValue()[group.getKey().at(changes, at)]) {
          add(step, at + 1);
        }
      }
      int start = at;
      scanned.forEach(
          (step, scanner) -> {
            if (nextStart.getOrDefault(step, -1) == start) {
              scanner.ends(start).stream()
                  .filter(end -> end > start)
                  .forEach(end -> add(step, end));
              nextStart.put(step, scanner.nextStart(start + 1));
            }
          });
      first[at + 1] = count;
    }
    first[changes.length + 1] = count;
    return new Occurrences(first, Arrays.copyOf(steps, count), Arrays.copyOf(ends, count));
  }

  private void add(int step, int end) {
    if (count == steps.length) {
      steps = Arrays.copyOf(steps, 2 * count);
      ends = Arrays.copyOf(ends, 2 * count);
    }
    steps[count] = step;
    ends[count++] = end;
  }
}
