package org.harmolog.inference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.harmolog.error.Steps;

/**
 * Exact inference over all the ways to cut a sequence into labelled segments (Sarawagi and Cohen,
 * 2004).
 *
 * <p>Each possible segment is scored once. Scores are then summed or maximised from the end, and
 * probabilities flow from the start, so that the second pass visits only what is likely.
 */
public final class SemiMarkov {
  /** A term this far below the largest, in logarithms, is lost in the rounding of a sum. */
  private static final double LOST = 36;

  /** The scores of the segments of one sequence. */
  public interface Scorer {
    int length();

    int labels();

    /** Hands over each possible segment that starts at a place, the shorter ones first. */
    void segments(int start, Receiver receiver);

    /** The scores of the changes of label at a boundary. */
    Moves moves(int boundary);
  }

  /** Takes the segments that start at one place. */
  @FunctionalInterface
  public interface Receiver {
    void add(int end, int label, double score);
  }

  /** A score for each label after each other. Boundaries that share one share the work. */
  public static final class Moves {
    /** By the later label, and then the earlier. */
    private final double[][] scores;

    private final Joint joint;

    /** For each later label, the least and the most that a move to it scores. */
    private final double[] lowest;

    private final double[] highest;

    public Moves(int labels, ToDoubleBiFunction<Integer, Integer> score) {
      scores = new double[labels][labels];
      for (int to = 0; to < labels; to++) {
        for (int from = 0; from < labels; from++) {
          scores[to][from] = score.applyAsDouble(from, to);
        }
      }
      joint = new Joint(scores);
      lowest =
          Stream.of(scores).mapToDouble(row -> DoubleStream.of(row).min().orElseThrow()).toArray();
      highest = Stream.of(scores).mapToDouble(LogScores::max).toArray();
    }

    public double score(int from, int to) {
      return scores[to][from];
    }

    /**
     * For each earlier label, the best or the sum over the later ones. Those that cannot count are
     * left out.
     */
    private double[] into(double[] later, boolean sum) {
      int best = LogScores.best(later);
      double least = later[best] + lowest[best] - (sum ? LOST : 0);
      double[] kept = new double[later.length];
      for (int to = 0; to < kept.length; to++) {
        kept[to] = later[to] + highest[to] >= least ? later[to] : LogScores.IMPOSSIBLE;
      }
      return sum ? joint.sum(kept) : joint.max(kept);
    }
  }

  /** The places from {@code start} up to {@code end}, with a label. */
  public record Segment(int start, int end, int label) {}

  /**
   * Is told the probability of each part of a segmentation, in the order of their starts and then
   * their ends.
   */
  @FunctionalInterface
  public interface Visitor {
    void segment(int start, int end, int label, double probability);

    default void move(int boundary, int from, int to, double probability) {}
  }

  /** The segments that start at one place. */
  private static final class Fan implements Receiver {
    int[] ends = new int[32];
    int[] labels = new int[32];
    double[] scores = new double[32];
    int size;

    @Override
    public void add(int end, int label, double score) {
      if (size == ends.length) {
        ends = Arrays.copyOf(ends, 2 * size);
        labels = Arrays.copyOf(labels, 2 * size);
        scores = Arrays.copyOf(scores, 2 * size);
      }
      ends[size] = end;
      labels[size] = label;
      scores[size++] = score;
    }

    /** The score of a segment and of all that follows it. */
    double through(int i, double[][] ending) {
      return scores[i] + ending[ends[i]][labels[i]];
    }
  }

  private final Scorer scorer;
  private final Fan[] fans;

  public SemiMarkov(Scorer scorer) {
    this.scorer = scorer;
    fans = new Fan[scorer.length()];
    for (int start = 0; start < fans.length; start++) {
      Steps.check();
      fans[start] = new Fan();
      scorer.segments(start, fans[start]);
    }
  }

  /** By place and label: the score of all that follows, if such a segment ends there. */
  private double[][] endings(boolean sum) {
    double[][] ending = new double[fans.length + 1][];
    ending[fans.length] = new double[scorer.labels()];
    for (int start = fans.length - 1; start > 0; start--) {
      ending[start] = scorer.moves(start).into(starting(start, ending, sum), sum);
    }
    return ending;
  }

  /** By label: the score of all that follows, if such a segment starts at a place. */
  private double[] starting(int start, double[][] ending, boolean sum) {
    Steps.check();
    Fan fan = fans[start];
    double[] best = new double[scorer.labels()];
    Arrays.fill(best, LogScores.IMPOSSIBLE);
    for (int i = 0; i < fan.size; i++) {
      best[fan.labels[i]] = Math.max(best[fan.labels[i]], fan.through(i, ending));
    }
    if (sum) {
      double[] shares = new double[best.length];
      for (int i = 0; i < fan.size; i++) {
        double below = fan.through(i, ending) - best[fan.labels[i]];
        if (below > -LOST) {
          shares[fan.labels[i]] += below == 0 ? 1 : Math.exp(below);
        }
      }
      for (int label = 0; label < best.length; label++) {
        best[label] += shares[label] > 1 ? Math.log(shares[label]) : 0;
      }
    }
    return best;
  }

  /** The best segmentation. */
  public List<Segment> viterbi() {
    double[][] ending = endings(false);
    List<Segment> segments = new ArrayList<>();
    for (int start = 0, last = 0; start < fans.length; ) {
      Fan fan = fans[start];
      double[] scores = new double[fan.size];
      for (int i = 0; i < fan.size; i++) {
        scores[i] =
            fan.through(i, ending)
                + (start == 0 ? 0 : scorer.moves(start).score(last, fan.labels[i]));
      }
      int best = LogScores.best(scores);
      last = fan.labels[best];
      segments.add(new Segment(start, fan.ends[best], last));
      start = fan.ends[best];
    }
    return segments;
  }

  /** The score of a segment by itself. */
  public double score(Segment segment) {
    Fan fan = fans[segment.start];
    for (int i = 0; i < fan.size; i++) {
      if (fan.ends[i] == segment.end && fan.labels[i] == segment.label) {
        return fan.scores[i];
      }
    }
    return LogScores.IMPOSSIBLE;
  }

  /**
   * Visits the segments and moves that are likelier than {@code least}, and returns the logarithm
   * of the partition function.
   */
  public double posteriors(double least, Visitor visitor) {
    double[][] ending = endings(true);
    double[][] ended = new double[fans.length + 1][scorer.labels()];
    for (int start = 0; start < fans.length; start++) {
      double[] starting = starting(start, ending, true);
      double[] begun =
          start == 0
              ? LogScores.softmax(starting)
              : cross(start, ended[start], ending[start], starting, least, visitor);
      Fan fan = fans[start];
      for (int i = 0; i < fan.size; i++) {
        int label = fan.labels[i];
        if (begun[label] > least) {
          double probability = begun[label] * Math.exp(fan.through(i, ending) - starting[label]);
          ended[fan.ends[i]][label] += probability;
          if (probability > least) {
            visitor.segment(start, fan.ends[i], label, probability);
          }
        }
      }
    }
    return LogScores.logSum(starting(0, ending, true));
  }

  private double[] cross(
      int boundary,
      double[] ended,
      double[] ending,
      double[] starting,
      double least,
      Visitor visitor) {
    Moves moves = scorer.moves(boundary);
    double[] begun = new double[ended.length];
    for (int from = 0; from < ended.length; from++) {
      double lowest = ended[from] > least ? Math.log(least / ended[from]) : 0;
      for (int to = 0; ended[from] > least && to < begun.length; to++) {
        double share =
            starting[to] == LogScores.IMPOSSIBLE
                ? LogScores.IMPOSSIBLE
                : moves.score(from, to) + starting[to] - ending[from];
        if (share > lowest) {
          double probability = ended[from] * Math.exp(share);
          begun[to] += probability;
          visitor.move(boundary, from, to, probability);
        }
      }
    }
    return begun;
  }

  /** The runs of equal labels, cut where they grow longer than {@code longest}. */
  public static List<Segment> runs(int[] labels, int longest) {
    List<Segment> segments = new ArrayList<>();
    for (int start = 0, end = 1; start < labels.length; start = end++) {
      while (end < labels.length && labels[end] == labels[start] && end - start < longest) {
        end++;
      }
      segments.add(new Segment(start, end, labels[start]));
    }
    return segments;
  }
}
