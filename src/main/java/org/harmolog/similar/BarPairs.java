package org.harmolog.similar;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.music.Chord;
import org.harmolog.music.Interval;
import org.harmolog.music.Piece;
import org.harmolog.music.Position;
import org.harmolog.research.Resemblance;
import org.harmolog.theory.Spelling;
import org.harmolog.tonal.feature.Changes;

/** Two aligned charts side by side, with their differences named. */
final class BarPairs {
  private static final double SLACK = 1e-3;

  /** The most chords that an approach and its goal have. */
  private static final int APPROACH = 3;

  /** One of the charts, moved to the question's key. */
  private static final class Side {
    final Changes changes;
    final double[] onsets;
    final int[] cells;
    final double width;
    final Interval moved;

    Side(Piece piece, double width, Interval moved) {
      this.changes = new Changes(piece);
      this.onsets = ChordGrid.onsets(changes);
      this.cells = ChordGrid.cells(changes, width);
      this.width = width;
      this.moved = moved;
    }

    Chord chord(int change) {
      return changes.chord(change).transposed(moved);
    }

    int sound(int change) {
      return ChordRelations.sound(chord(change));
    }

    /** Every change that sounds in a cell, however briefly. */
    IntStream sounding(int cell) {
      return IntStream.range(0, changes.size())
          .filter(
              change ->
                  change == cells[cell]
                      || (onsets[change] < (cell + 1) * width - SLACK
                          && onsets[change + 1] > cell * width + SLACK));
    }

    int bar(int cell) {
      int change = cells[cell];
      Position position = changes.piece().place(changes.index(change)).position();
      int counted = (int) (cell * width);
      return position == null
          ? counted + 1
          : position.bar() + counted - (int) (onsets[change] + SLACK);
    }

    /** The approach that a change is part of. */
    Optional<String> approach(int change) {
      for (int first = Math.max(0, change - 1); first <= change; first++) {
        int[] sounds =
            IntStream.range(first, Math.min(changes.size(), first + APPROACH))
                .map(this::sound)
                .toArray();
        Optional<ChordRelations.Approach> found = ChordRelations.approach(sounds);
        if (found.isPresent() && first + found.get().length() > change) {
          return Optional.of(found.get().words() + " to " + chord(first + found.get().length()));
        }
      }
      return Optional.empty();
    }
  }

  private final Side own;
  private final Side other;
  private final int[] path;

  private BarPairs(Piece question, Piece piece, Fit fit, Interval moved) {
    own = new Side(question, fit.pace().own, Interval.UNISON);
    other = new Side(piece, fit.pace().other, moved);
    path = fit.path(new ChordGrid(question), new ChordGrid(piece));
  }

  static Resemblance of(Piece question, Piece piece, Fit fit) {
    Interval moved = transposition(question, piece, fit.shift());
    return new Resemblance(
        question,
        piece,
        fit.score(),
        moved,
        fit.pace().other / fit.pace().own,
        new BarPairs(question, piece, fit, moved).bars());
  }

  /** Of the spellings of a shift, the one that brings the key signatures nearest. */
  private static Interval transposition(Piece question, Piece piece, int shift) {
    int apart = question.key().signature() - piece.key().signature();
    return Interval.ofFifths(Spelling.from(apart - 6, shift).fifths());
  }

  private List<Resemblance.SideBySide> bars() {
    int cells = (int) (1 / own.width);
    return IntStream.iterate(0, from -> from < path.length, from -> from + cells)
        .mapToObj(from -> bar(from, Math.min(path.length, from + cells)))
        .toList();
  }

  private Resemblance.SideBySide bar(int from, int to) {
    int[] fitted = IntStream.range(from, to).filter(cell -> path[cell] >= 0).toArray();
    return new Resemblance.SideBySide(
        own.bar(from),
        IntStream.range(from, to).flatMap(own::sounding).distinct().mapToObj(own::chord).toList(),
        IntStream.of(fitted).map(cell -> other.bar(path[cell])).findFirst(),
        IntStream.of(fitted)
            .flatMap(cell -> other.sounding(path[cell]))
            .distinct()
            .mapToObj(other::chord)
            .toList(),
        IntStream.of(fitted).boxed().flatMap(this::differences).distinct().toList());
  }

  /**
   * Between the longest chords of a cell, and then for each briefer one that the other chart lacks
   * there.
   */
  private Stream<String> differences(int cell) {
    int mine = own.cells[cell];
    int theirs = other.cells[path[cell]];
    int[] allMine = own.sounding(cell).toArray();
    int[] allTheirs = other.sounding(path[cell]).toArray();
    boolean held = cell > 0 && own.cells[cell - 1] == mine;
    boolean theirsHeld = path[cell] > 0 && other.cells[path[cell] - 1] == theirs;
    List<Optional<String>> found = new ArrayList<>();
    found.add(difference(mine, theirs, held, theirsHeld));
    IntStream.of(allTheirs)
        .filter(
            brief ->
                brief != theirs && IntStream.of(allMine).noneMatch(change -> agree(change, brief)))
        .forEach(brief -> found.add(difference(mine, brief, true, false)));
    IntStream.of(allMine)
        .filter(
            brief ->
                brief != mine && IntStream.of(allTheirs).noneMatch(change -> agree(brief, change)))
        .forEach(brief -> found.add(difference(brief, theirs, false, true)));
    return found.stream().flatMap(Optional::stream);
  }

  private boolean agree(int mine, int theirs) {
    return ChordRelations.words(own.sound(mine), other.sound(theirs)).isEmpty();
  }

  private Optional<String> difference(int mine, int theirs, boolean held, boolean theirsHeld) {
    if (agree(mine, theirs)) {
      return Optional.empty();
    }
    boolean unrelated = ChordRelations.closeness(own.sound(mine), other.sound(theirs)) == 0;
    if (unrelated && held && !theirsHeld && other.approach(theirs).isPresent()) {
      return other.approach(theirs).map(approach -> "adds " + approach);
    }
    if (unrelated && theirsHeld && !held && own.approach(mine).isPresent()) {
      return own.approach(mine).map(approach -> "leaves out " + approach);
    }
    return Optional.of(
        other.chord(theirs)
            + " for "
            + own.chord(mine)
            + ": "
            + ChordRelations.words(own.sound(mine), other.sound(theirs)));
  }
}
