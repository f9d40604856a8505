package org.harmolog.steering;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.harmolog.music.Chord;
import org.harmolog.music.Piece;

/** How the terms of some rules would change if one change of a piece had another chord. */
public final class RuleCounts {
  private final Piece piece;
  private final int[] changes;
  private final List<Watch> watches;
  private final List<PlaceRule> placed;

  /**
   * By pattern and change: its watch's position while that change sounds, and what it gains from
   * there on.
   */
  private final int[][] positions;

  private final double[][] remaining;

  private RuleCounts(Piece piece, List<Watch> watches, List<PlaceRule> placed) {
    this.piece = piece;
    this.watches = watches;
    this.placed = placed;
    changes = piece.changes();
    positions = new int[watches.size()][changes.length];
    remaining = new double[watches.size()][changes.length];
    for (int rule = 0; rule < watches.size(); rule++) {
      positions[rule][0] = watches.get(rule).start();
      for (int change = 0; change < changes.length; change++) {
        Watch.Step step =
            leave(rule, change, positions[rule][change], piece.chord(changes[change]));
        remaining[rule][change] = step.score();
        if (change + 1 < changes.length) {
          positions[rule][change + 1] = step.position();
        }
      }
      for (int change = changes.length - 2; change >= 0; change--) {
        remaining[rule][change] += remaining[rule][change + 1];
      }
    }
  }

  /**
   * There are none if the piece holds a chord for longer than the rules can follow. The candidates
   * include its own chords.
   */
  public static Optional<RuleCounts> of(Piece piece, List<Chord> candidates, UserRules rules) {
    Watch watch = rules.watch(piece, Collections.nCopies(piece.size(), candidates));
    int[] changes = piece.changes();
    int longest =
        IntStream.range(0, changes.length)
            .map(change -> end(piece, changes, change) - changes[change])
            .max()
            .orElse(1);
    return watch.mayHold(watch.start(), longest - 1)
        ? Optional.of(new RuleCounts(piece, watch.apart(), rules.placed()))
        : Optional.empty();
  }

  private static int end(Piece piece, int[] changes, int change) {
    return change + 1 < changes.length ? changes[change + 1] : piece.size();
  }

  private Watch.Step leave(int rule, int change, int position, Chord chord) {
    Watch watch = watches.get(rule);
    return change + 1 < changes.length
        ? watch.change(position, chord, changes[change + 1])
        : new Watch.Step(position, watch.end(position, chord, piece.size() - 1));
  }

  /** Whether a chord would still be a change, in place of the one that begins at an index. */
  public boolean mayReplace(int index, Chord chord) {
    int next = end(piece, changes, Arrays.binarySearch(changes, index));
    return chord.equals(piece.chord(index))
        || ((index == 0 || !chord.equals(piece.chord(index - 1)))
            && (next == piece.size() || !chord.equals(piece.chord(next))));
  }

  /** What each pattern and then each rule about places gains by that. */
  public List<Double> difference(int index, Chord chord) {
    int change = Arrays.binarySearch(changes, index);
    List<Double> gains = new ArrayList<>();
    for (int rule = 0; rule < watches.size(); rule++) {
      gains.add(onwards(rule, change, chord) - remaining[rule][change]);
    }
    int next = end(piece, changes, change);
    for (PlaceRule rule : placed) {
      double gain = 0;
      for (int at = index; at <= next && at < piece.size(); at++) {
        Chord before = at == 0 ? null : at == index ? piece.chord(at - 1) : chord;
        gain +=
            rule.at(piece, at, before, at == next ? piece.chord(at) : chord) - rule.at(piece, at);
      }
      gains.add(gain);
    }
    return gains;
  }

  /** Once a watch is back where the piece has it, the rest is known. */
  private double onwards(int rule, int replaced, Chord chord) {
    Watch.Step step = leave(rule, replaced, positions[rule][replaced], chord);
    double score = step.score();
    for (int change = replaced + 1; change < changes.length; change++) {
      if (step.position() == positions[rule][change]) {
        return score + remaining[rule][change];
      }
      step = leave(rule, change, step.position(), piece.chord(changes[change]));
      score += step.score();
    }
    return score;
  }
}
