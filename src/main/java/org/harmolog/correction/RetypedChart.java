package org.harmolog.correction;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.harmolog.music.NotationException;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.project.Edit;
import org.harmolog.select.PlaceRange;

/** Moves corrections and marks with their chords when a chart is typed again. */
public final class RetypedChart {
  private static final int GONE = -1;

  /** The alignment has a cell for each pair of chords. */
  private static final long MOST_PAIRS = 25_000_000;

  private final Piece before;
  private final Piece corrected;
  private final Piece after;

  /** For each chord of the earlier text, its index in the later one. */
  private final int[] indexes;

  /** {@code before} and {@code after} are as written. {@code corrected} is what the user saw. */
  public RetypedChart(Piece before, Piece corrected, Piece after) {
    this.before = before;
    this.corrected = corrected;
    this.after = after;
    indexes = aligned();
  }

  public static boolean isFeasible(Piece before, Piece after) {
    return (long) before.size() * after.size() <= MOST_PAIRS;
  }

  /** The alignment with the fewest chords added, removed or replaced. */
  private int[] aligned() {
    int[][] cost = new int[before.size() + 1][after.size() + 1];
    for (int i = before.size(); i >= 0; i--) {
      for (int j = after.size(); j >= 0; j--) {
        cost[i][j] =
            i == before.size() || j == after.size()
                ? before.size() - i + after.size() - j
                : Math.min(
                    cost[i + 1][j + 1] + (isKept(i, j) ? 0 : 1),
                    1 + Math.min(cost[i + 1][j], cost[i][j + 1]));
      }
    }
    int[] found = new int[before.size()];
    Arrays.fill(found, GONE);
    int i = 0;
    int j = 0;
    while (i < before.size() && j < after.size()) {
      if (cost[i][j] == cost[i + 1][j + 1] + (isKept(i, j) ? 0 : 1)) {
        found[i++] = j++;
      } else if (cost[i][j] == cost[i + 1][j] + 1) {
        i++;
      } else {
        j++;
      }
    }
    return found;
  }

  private boolean isKept(int from, int to) {
    return after.chord(to).equals(before.chord(from))
        || after.chord(to).equals(corrected.chord(from));
  }

  /** A correction at the place of its chords. If they have gone, it stays where it was. */
  public Edit correction(Edit row) {
    return passage(before, row)
        .filter(own -> row.was().isEmpty() || before.chord(own.first()).harte().equals(row.was()))
        .flatMap(this::moved)
        .map(own -> at(own, row, row.was()))
        .orElse(row);
  }

  /** Likewise a mark, which then says what they were, and is not used until they are back. */
  public Edit mark(Edit row) {
    return passage(corrected, row)
        .filter(own -> row.was().isEmpty() || PieceEdits.spelled(own).equals(row.was()))
        .map(
            own ->
                moved(own)
                    .map(now -> at(now, row, ""))
                    .orElseGet(() -> at(own, row, PieceEdits.spelled(own))))
        .orElse(row);
  }

  private static Optional<Passage> passage(Piece piece, Edit row) {
    try {
      return row.from().isEmpty()
          ? Optional.empty()
          : Optional.of(PieceEdits.passages(piece, row).get(0));
    } catch (NotationException alreadyUnused) {
      return Optional.empty();
    }
  }

  private Optional<Passage> moved(Passage old) {
    int[] left =
        IntStream.rangeClosed(old.first(), old.last()).filter(i -> indexes[i] != GONE).toArray();
    return IntStream.of(left).anyMatch(i -> isKept(i, indexes[i]))
        ? Optional.of(new Passage(after, indexes[left[0]], indexes[left[left.length - 1]]))
        : Optional.empty();
  }

  private static Edit at(Passage passage, Edit row, String was) {
    List<String> ends = PlaceRange.written(passage);
    return new Edit(
        row.step(), row.piece(), ends.get(0), ends.get(1), row.name(), row.value(), was);
  }
}
