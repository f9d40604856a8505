package org.harmolog.pattern.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.theory.RootedCode;
import org.harmolog.tonal.feature.Changes;

/**
 * Says where each change stands in the form of its piece, as the words of {@code prolog/form.pl}
 * ask for it. Like {@link VoiceReader}, it only measures. Times are in bars.
 */
final class FormReader {
  /** The name of each thing that is said, in the order of {@link #row}. */
  static final List<Term> NAMES =
      Stream.concat(
              Stream.of(
                  "group_ends",
                  "group_bar",
                  "left",
                  "unheard",
                  "gone",
                  "echoes",
                  "echoed",
                  "bass_stood",
                  "bass_stays",
                  "outlasts_last",
                  "outlasts_next",
                  "roots_before",
                  "roots_after",
                  "key_stood",
                  "key_stays",
                  "opening_returns",
                  "repeat_begins",
                  "repeat_ends",
                  "entered",
                  "approach",
                  "approach_bars",
                  "approach_chords"),
              ArrivalReader.NAMES.stream())
          .<Term>map(name -> Struct.of("form", new Atom(name)))
          .toList();

  /** Nothing is looked for beyond so many bars, nor beyond so many changes. */
  private static final double FAR = 16;

  private static final int MOST_CHANGES = 64;

  /** The bars on each side whose roots are counted. */
  private static final double NEAR = 2;

  private final Changes changes;
  private final RepeatedRuns repeats;
  private final Optional<ArrivalReader> notes;
  private final int[] indexes;
  private final int[] basses;

  /** The start of each change, and then the end of the last. */
  private final double[] times;

  /** For each change, the end of its section. */
  private final double[] sectionEnds;

  FormReader(Piece piece) {
    changes = new Changes(piece);
    repeats = new RepeatedRuns(changes);
    notes = piece.texture().map(texture -> new ArrivalReader(piece, texture));
    indexes = IntStream.range(0, changes.size()).map(changes::index).toArray();
    basses = IntStream.of(indexes).map(index -> piece.chord(index).bass().pitchClass()).toArray();
    times = new double[indexes.length + 1];
    for (int i = 0; i < indexes.length; i++) {
      times[i + 1] = times[i] + changes.bars(i);
    }
    sectionEnds = new double[indexes.length];
    for (int i = indexes.length - 1; i >= 0; i--) {
      sectionEnds[i] = changes.closesSection(i) ? times[i + 1] : sectionEnds[i + 1];
    }
  }

  /** One value for each of the {@link #NAMES}, for the change that begins at an index. */
  List<Term> row(int index) {
    List<Term> row = new ArrayList<>(NAMES.size());
    int at = Arrays.binarySearch(indexes, index);
    if (at >= 0) {
      describe(at, row);
      notes.ifPresent(
          reader ->
              reader.describe(
                  index, at + 1 < indexes.length ? indexes[at + 1] : changes.piece().size(), row));
    }
    row.addAll(Collections.nCopies(NAMES.size() - row.size(), VoiceReader.NONE));
    return row;
  }

  private void describe(int at, List<Term> row) {
    row.add(
        Int.of(
            IntStream.of(8, 4, 2, 1).filter(bars -> changes.ends(at, bars)).findFirst().orElse(0)));
    row.add(
        Double.isNaN(changes.onset(at))
            ? VoiceReader.NONE
            : Int.of(Math.floorMod((long) Math.floor(changes.onset(at) + 0.01), 4) + 1));
    row.add(bars(sectionEnds[at] - times[at] - 0.01));
    for (int way : new int[] {-1, 1}) {
      row.add(bars(distance(at, way, other -> isSame(other, at))));
    }
    for (int way : new int[] {-1, 1}) {
      row.add(
          bars(
              distance(
                  at,
                  way,
                  other ->
                      at > 0
                          && other > 0
                          && isSame(other, at)
                          && changes.root(other - 1) == changes.root(at - 1))));
    }
    row.add(bars(times[at] - times[pedalEdge(at, -1)]));
    row.add(bars(times[pedalEdge(at, 1) + 1] - times[at]));
    row.add(at == 0 ? VoiceReader.NONE : VoiceReader.ratio(changes.bars(at), changes.bars(at - 1)));
    row.add(
        at + 1 == indexes.length
            ? VoiceReader.NONE
            : VoiceReader.ratio(changes.bars(at), changes.bars(at + 1)));
    row.add(roots(at - 1, -1, other -> times[other + 1] > times[at] - NEAR + 0.01));
    row.add(roots(at, 1, other -> times[other] < times[at] + NEAR - 0.01));
    for (int way : new int[] {-1, 1}) {
      row.add(bars(distance(at, way, other -> !keyAt(other).equals(keyAt(at)))));
    }
    row.add(Int.of(repeats.opening(at + 1)));
    row.add(Int.of(repeats.beginning(at + 1)));
    row.add(Int.of(repeats.ending(at)));
    int own = firstOverBass(at);
    int before = own == 0 ? 0 : firstOverBass(own - 1);
    row.add(own == 0 ? VoiceReader.NONE : Int.of(RootedCode.interval(basses[at], basses[own - 1])));
    row.add(
        before == 0
            ? VoiceReader.NONE
            : Int.of(RootedCode.interval(basses[at], basses[before - 1])));
    row.add(bars(times[own] - times[before]));
    row.add(Int.of(Math.min(3, own - before)));
  }

  private int firstOverBass(int change) {
    return walk(change, -1).takeWhile(at -> basses[at] == basses[change]).min().orElse(change);
  }

  private Key keyAt(int change) {
    return changes.piece().localKey(indexes[change]);
  }

  private static Term bars(double length) {
    return VoiceReader.ratio(length, 1);
  }

  private boolean isSame(int one, int other) {
    return changes.root(one) == changes.root(other) && basses[one] == basses[other];
  }

  /** The changes from one on, in one direction, as far as anything is looked for. */
  private IntStream walk(int from, int way) {
    return IntStream.iterate(
        from,
        at -> at >= 0 && at < indexes.length && Math.abs(at - from) < MOST_CHANGES,
        at -> at + way);
  }

  /** From the start of a change to that of the nearest other which passes a test. */
  private double distance(int at, int way, IntPredicate test) {
    for (int other = at + way;
        other >= 0 && other < indexes.length && Math.abs(other - at) <= MOST_CHANGES;
        other += way) {
      if (test.test(other)) {
        return Math.abs(times[other] - times[at]);
      }
    }
    return FAR;
  }

  /** The furthest change up to which the bass keeps coming back after at most one other. */
  private int pedalEdge(int at, int way) {
    int edge = at;
    for (int other = at + way;
        other >= 0
            && other < indexes.length
            && Math.abs(other - edge) <= 2
            && Math.abs(other - at) <= MOST_CHANGES;
        other += way) {
      edge = basses[other] == basses[at] ? other : edge;
    }
    return edge;
  }

  private Term roots(int from, int way, IntPredicate within) {
    return Int.of(
        Integer.bitCount(
            walk(from, way)
                .takeWhile(within)
                .reduce(0, (roots, at) -> roots | 1 << changes.root(at))));
  }
}
