package org.harmolog.lab.train;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.harmolog.lab.train.keys.ChangeList;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.Interval;
import org.harmolog.music.Piece;
import org.harmolog.theory.RootedCode;

/**
 * The one check of overlap between training and test. A piece copies a test if it has the same
 * title, or much of the same chords in any key.
 *
 * <p>Two analysts of one piece disagree on sevenths, basses and passing chords. So pieces are
 * compared by their runs of major and minor triads. A test that is too short to have enough runs is
 * known by its {@link ChangeList exact changes} instead.
 */
public final class Overlap {
  /** The changes in a run. */
  private static final int RUN = 8;

  /** A run on fewer roots, such as one of I, IV and V, is common property. */
  private static final int FEWEST_ROOTS = 4;

  /** A copy shares so many different runs with a test, or more. */
  private static final int FEWEST_SHARED = 12;

  /** They also make up this share of the runs of the piece that has fewer. */
  private static final double LEAST_SHARE = 0.3;

  /** So many shared runs make a copy even of a long piece. */
  private static final int MANY_SHARED = 24;

  private static final Interval MINOR_THIRD = Interval.parse("b3");

  private final List<Piece> tests;
  private final int[] runCounts;

  // These three know a test by its number.
  private final Map<String, Integer> byTitle = new HashMap<>();
  private final Map<Long, List<Integer>> byRun = new HashMap<>();
  private final Map<Integer, ChangeList> shortTests = new TreeMap<>();

  public Overlap(List<Piece> tests) {
    this.tests = List.copyOf(tests);
    runCounts = new int[tests.size()];
    for (int test = 0; test < tests.size(); test++) {
      Piece piece = tests.get(test);
      if (!tune(piece).isEmpty()) {
        byTitle.putIfAbsent(tune(piece), test);
      }
      Set<Long> runs = runs(piece);
      runCounts[test] = runs.size();
      for (long run : runs) {
        byRun.computeIfAbsent(run, fresh -> new ArrayList<>()).add(test);
      }
      int length = triads(piece).size();
      if (length > 1 && length < RUN + FEWEST_SHARED) {
        shortTests.put(test, ChangeList.of(piece));
      }
    }
  }

  /** Those of the pieces that may be learned from, in their order. */
  public List<Piece> unseen(List<Piece> pieces) {
    return pieces.parallelStream().filter(piece -> copiedBy(piece).isEmpty()).toList();
  }

  /** A test of which the piece is a copy. */
  public Optional<Piece> copiedBy(Piece piece) {
    return Optional.ofNullable(byTitle.get(tune(piece)))
        .or(() -> withSharedRuns(piece))
        .or(() -> withSameChanges(piece))
        .map(tests::get);
  }

  private Optional<Integer> withSharedRuns(Piece piece) {
    Set<Long> runs = runs(piece);
    int[] shared = new int[tests.size()];
    for (long run : runs) {
      byRun.getOrDefault(run, List.of()).forEach(test -> shared[test]++);
    }
    for (int test = 0; test < shared.length; test++) {
      int fewer = Math.min(runs.size(), runCounts[test]);
      if (shared[test] >= Math.min(MANY_SHARED, Math.max(FEWEST_SHARED, LEAST_SHARE * fewer))) {
        return Optional.of(test);
      }
    }
    return Optional.empty();
  }

  private Optional<Integer> withSameChanges(Piece piece) {
    ChangeList changes = ChangeList.of(piece);
    return shortTests.entrySet().stream()
        .filter(test -> changes.copies(test.getValue()))
        .filter(test -> !isCommonProperty(test.getValue()) || test.getValue().copies(changes))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  /** Such a test may stand inside any longer piece. */
  private static boolean isCommonProperty(ChangeList changes) {
    return Set.copyOf(changes.roots()).size() < FEWEST_ROOTS;
  }

  /**
   * A title without its case, track number, brackets, article, plurals or spaces, by which one tune
   * is known in several sources.
   */
  private static String tune(Piece piece) {
    return piece
        .title()
        .toLowerCase(Locale.ROOT)
        .replace('_', ' ')
        .replaceFirst("^(cd\\d - )?\\d+ - ", "")
        .replaceAll("\\(.*?\\)|, (the|an?)$|^(the|an?) |s\\b", "")
        .replaceAll("[^\\p{L}\\p{N}]", "");
  }

  /** Each run as a number, whose digits are its triads counted from the first root. */
  private static Set<Long> runs(Piece piece) {
    List<Integer> triads = triads(piece);
    Set<Long> runs = new HashSet<>();
    for (int from = 0; from + RUN <= triads.size(); from++) {
      long run = 0;
      int roots = 0;
      for (int triad : triads.subList(from, from + RUN)) {
        run = run * RootedCode.count(2) + RootedCode.transposed(triad, -triads.get(from));
        roots |= 1 << RootedCode.root(triad);
      }
      if (Integer.bitCount(roots) >= FEWEST_ROOTS) {
        runs.add(run);
      }
    }
    return runs;
  }

  /** The changes as {@link RootedCode codes} of two kinds: with a minor third, and without. */
  private static List<Integer> triads(Piece piece) {
    List<Integer> triads = new ArrayList<>();
    for (Event event : piece.events()) {
      Chord chord = event.chord();
      if (chord.hasRoot()) {
        boolean minor = chord.tones().contains(MINOR_THIRD);
        int triad = RootedCode.of(minor ? 1 : 0, chord.root().pitchClass());
        if (triads.isEmpty() || triads.get(triads.size() - 1) != triad) {
          triads.add(triad);
        }
      }
    }
    return triads;
  }
}
