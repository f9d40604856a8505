package org.harmolog.similar;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.harmolog.inference.LogScores;
import org.harmolog.theory.RootedCode;

/**
 * The best way to lay one piece over another.
 *
 * @param shift the semitones by which the other is moved up
 * @param score the geometric mean of how much of each the other explains
 * @param looped whether the shorter of the two is taken as a loop
 */
record Fit(int shift, Pace pace, double score, boolean looped) {
  /** Only the transpositions under which the two have the most time on close chords are aligned. */
  private static final int SHIFTS = 2;

  /** How many bars of the other go to one of the question. */
  enum Pace {
    SAME(0.5, 0.5),
    DOUBLED(0.5, 1),
    HALVED(1, 0.5);

    /** The bars in a step of the question's grid, and of the other's. */
    final double own;

    final double other;

    Pace(double own, double other) {
      this.own = own;
      this.other = other;
    }

    Aligner forwards(ChordGrid question, ChordGrid piece, int shift) {
      return new Aligner(sounds(question, own), sounds(piece, other), shift, piece.isLoop);
    }

    Aligner backwards(ChordGrid question, ChordGrid piece, int shift) {
      return new Aligner(sounds(piece, other), sounds(question, own), -shift, question.isLoop);
    }

    private static byte[] sounds(ChordGrid grid, double width) {
      return width == 1 ? grid.bars : grid.halves;
    }
  }

  /**
   * A few bars stand for a loop as well as for themselves. A song that goes round them would
   * otherwise pay for a new stretch at each round, and lose to any short tune that is vaguely
   * alike.
   */
  static Fit of(ChordGrid question, ChordGrid piece) {
    Fit plain = best(question, piece);
    if (!question.mayBeLoopOf(piece) && !piece.mayBeLoopOf(question)) {
      return plain;
    }
    Fit looped =
        question.mayBeLoopOf(piece)
            ? best(question.looped(), piece)
            : best(question, piece.looped());
    return looped.score > plain.score ? looped : plain;
  }

  private static Fit best(ChordGrid question, ChordGrid piece) {
    Fit best = new Fit(0, Pace.SAME, 0, false);
    for (int shift : likelyShifts(question, piece)) {
      for (Pace pace : Pace.values()) {
        double forwards = pace.forwards(question, piece, shift).score();
        if (Math.sqrt(forwards) > best.score) {
          double score = Math.sqrt(forwards * pace.backwards(question, piece, shift).score());
          best =
              score > best.score
                  ? new Fit(shift, pace, score, question.isLoop || piece.isLoop)
                  : best;
        }
      }
    }
    return best;
  }

  /** For each step of the question its place in the other, or -1. */
  int[] path(ChordGrid question, ChordGrid piece) {
    if (!looped) {
      return pace.forwards(question, piece, shift).path();
    }
    if (question.mayBeLoopOf(piece)) {
      int[] rounds = pace.forwards(question.looped(), piece, shift).path();
      return Arrays.copyOf(rounds, rounds.length / 2);
    }
    int round = Pace.sounds(piece, pace.other).length;
    return IntStream.of(pace.forwards(question, piece.looped(), shift).path())
        .map(at -> at < 0 ? at : at % round)
        .toArray();
  }

  private static List<Integer> likelyShifts(ChordGrid question, ChordGrid piece) {
    double[] own = weights(question);
    double[] other = weights(piece);
    int[] heard = IntStream.range(0, other.length).filter(sound -> other[sound] > 0).toArray();
    double[] fits = new double[RootedCode.ROOTS];
    for (int first = 0; first < own.length; first++) {
      for (int shift = 0; shift < fits.length && own[first] > 0; shift++) {
        int lowered = RootedCode.transposed(first, -shift);
        for (int second : heard) {
          int closeness = ChordRelations.closeness(lowered, second);
          fits[shift] += own[first] * other[second] * closeness * closeness * closeness;
        }
      }
    }
    return IntStream.of(LogScores.ranking(fits)).limit(SHIFTS).boxed().toList();
  }

  /** The root of each sound's time, so that a long tonic does not decide alone. */
  private static double[] weights(ChordGrid grid) {
    double[] times = new double[ChordRelations.SOUNDS];
    for (byte sound : grid.halves) {
      times[sound]++;
    }
    Arrays.setAll(times, sound -> Math.sqrt(times[sound]));
    return times;
  }
}
