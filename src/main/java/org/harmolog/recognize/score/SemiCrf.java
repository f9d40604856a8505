package org.harmolog.recognize.score;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.harmolog.inference.SemiMarkov;
import org.harmolog.recognize.Moments;
import org.harmolog.recognize.score.feature.ContextFeatures;
import org.harmolog.recognize.score.feature.FeatureIndex;
import org.harmolog.recognize.score.feature.SegmentFeatures;
import org.harmolog.theory.RootedCode;

/**
 * A model's weights, ready to score any number of scores. Its states are the labels that the model
 * knows.
 */
public final class SemiCrf {
  final ScoreWeights model;
  final double[] weights;

  /** The label of each state. */
  final int[] labels;

  private final Map<Integer, SemiMarkov.Moves> moves = new ConcurrentHashMap<>();

  public SemiCrf(ScoreWeights model) {
    this(model, model.weights().stream().mapToDouble(Double::doubleValue).toArray());
  }

  /** With other weights than the model's own, as in training. */
  public SemiCrf(ScoreWeights model, double[] weights) {
    this.model = model;
    this.weights = weights;
    labels =
        model.types().stream()
            .flatMapToInt(
                type -> IntStream.range(RootedCode.of(type, 0), RootedCode.of(type + 1, 0)))
            .toArray();
  }

  /** The state of a label, or -1. */
  public int state(int label) {
    int type = model.types().indexOf(RootedCode.kind(label));
    return type < 0 ? -1 : RootedCode.of(type, RootedCode.root(label));
  }

  private void moveFeatures(int key, int from, int to, FeatureIndex.Sink sink) {
    sink.add(
        FeatureIndex.BIGRAM.index(
            RootedCode.kind(labels[from]),
            RootedCode.kind(labels[to]),
            RootedCode.interval(from, to)),
        1);
    if (model.context()) {
      sink.add(ContextFeatures.progression(key, labels[from], labels[to]), 1);
    }
  }

  /** The model on a score whose chords are sought. Training weighs more segments than this. */
  Scorer decoding(ContextFeatures known) {
    Scorer scorer = new Scorer(known);
    if (model.context()) {
      scorer.span.admitStrictly();
    }
    return scorer;
  }

  /** The model on one score. It serves one thread. */
  public final class Scorer implements SemiMarkov.Scorer {
    final Moments events;
    final ContextFeatures known;
    final SegmentFeatures span;
    private final Optional<ContextFeatures> context;

    /** The local key of each event, if the model looks at keys. */
    private final int[] keys;

    private final int[] starts = new int[64];

    /**
     * By event and state: its score as a segment's first event, as its last, and summed from the
     * start.
     */
    private final double[][][] uses = new double[FeatureIndex.USES][][];

    /** In training, the true segments that the model rules out, by their starts. */
    private final NavigableMap<Integer, SemiMarkov.Segment> given = new TreeMap<>();

    public Scorer(ContextFeatures known) {
      this.known = known;
      events = known.events;
      keys = model.context() ? known.keys() : new int[events.count];
      span = new SegmentFeatures(events, model.accents());
      context = model.context() ? Optional.of(known) : Optional.empty();
      context.ifPresent(this::scoreEvents);
    }

    /**
     * Takes as given those of the true segments that the model rules out. If they competed, being
     * impure would be a sure sign of being true, and training would reward it.
     */
    public Scorer granting(List<SemiMarkov.Segment> truth) {
      truth.stream()
          .filter(segment -> !at(segment.start(), segment.end()).admits(labels[segment.label()]))
          .forEach(segment -> given.put(segment.start(), segment));
      return this;
    }

    private void scoreEvents(ContextFeatures known) {
      Arrays.setAll(uses, use -> new double[events.count + 1][labels.length]);
      for (int event = 0; event < events.count; event++) {
        double beats = known.beats(event);
        double[] asFirst = uses[0][event];
        double[] asLast = uses[1][event + 1];
        double[] before = uses[2][event];
        double[] through = uses[2][event + 1];
        for (int state = 0; state < labels.length; state++) {
          double first = 0;
          double last = 0;
          double each = 0;
          for (int i = known.features(event, keys[event], labels[state], starts) - 1; i >= 0; i--) {
            first += weights[starts[i]];
            last += weights[starts[i] + 1];
            each += weights[starts[i] + 2];
          }
          asFirst[state] = first - before[state];
          through[state] = before[state] + beats * each;
          asLast[state] = last + through[state];
        }
      }
    }

    @Override
    public int length() {
      return events.count;
    }

    @Override
    public int labels() {
      return labels.length;
    }

    /**
     * The features of the events from {@code start} up to {@code end}, valid until the next call. A
     * longer segment from the same start costs only its further events.
     */
    SegmentFeatures at(int start, int end) {
      if (span.start() != start || span.end() > end) {
        span.begin(start);
      }
      while (span.end() < end) {
        span.extend();
      }
      return span;
    }

    @Override
    public void segments(int start, SemiMarkov.Receiver receiver) {
      SemiMarkov.Segment fixed = given.get(start);
      if (fixed != null) {
        receiver.add(
            fixed.end(),
            fixed.label(),
            score(start, fixed.end(), fixed.label(), place(start, fixed.end())));
        return;
      }
      int last =
          Math.min(
              start + model.longest(),
              Objects.requireNonNullElse(given.higherKey(start), events.count));
      for (int end = start + 1; end <= last; end++) {
        if (!at(start, end).mayAdmit()) {
          continue;
        }
        double place = place(start, end);
        for (int first = 0; first < labels.length; first += RootedCode.ROOTS) {
          for (int roots = span.admitted(RootedCode.kind(labels[first]));
              roots != 0;
              roots &= roots - 1) {
            int state = first + Integer.numberOfTrailingZeros(roots);
            receiver.add(end, state, score(start, end, state, place));
          }
        }
      }
    }

    /** The score of any segment that is not too long, whether or not it is admitted. */
    double score(int start, int end, int state) {
      return score(start, end, state, place(start, end));
    }

    private double place(int start, int end) {
      return context.isPresent() ? weights[context.get().span(start, end)] : 0;
    }

    private double score(int start, int end, int state, double place) {
      double own = at(start, end).score(labels[state], weights);
      return context.isPresent() ? own + place + uses[0][start][state] + uses[1][end][state] : own;
    }

    @Override
    public SemiMarkov.Moves moves(int boundary) {
      return moves.computeIfAbsent(
          keys[boundary],
          key ->
              new SemiMarkov.Moves(
                  labels.length,
                  (from, to) -> {
                    double[] sum = {0};
                    moveFeatures(key, from, to, (index, value) -> sum[0] += weights[index]);
                    return sum[0];
                  }));
    }

    /** The features of a segmentation, or of a part of one. */
    public void features(List<SemiMarkov.Segment> segments, FeatureIndex.Sink sink) {
      Counter counter = new Counter(sink);
      for (int i = 0; i < segments.size(); i++) {
        SemiMarkov.Segment segment = segments.get(i);
        counter.segment(segment.start(), segment.end(), segment.label(), 1);
        if (i > 0) {
          counter.move(segment.start(), segments.get(i - 1).label(), segment.label(), 1);
        }
      }
      counter.finish();
    }

    /**
     * Counts features by their probabilities. Those of single events are summed first, and listed
     * once.
     */
    public final class Counter implements SemiMarkov.Visitor {
      private final FeatureIndex.Sink sink;

      /** An event under a state. */
      private record Cell(int event, int state) {}

      /** The probability of each use of each. */
      private final Map<Cell, double[]> shares = new LinkedHashMap<>();

      public Counter(FeatureIndex.Sink sink) {
        this.sink = sink;
      }

      @Override
      public void segment(int start, int end, int state, double probability) {
        at(start, end)
            .features(labels[state], (index, value) -> sink.add(index, value * probability));
        if (context.isPresent()) {
          sink.add(context.get().span(start, end), probability);
          share(start, state)[0] += probability;
          share(end - 1, state)[1] += probability;
          for (int event = start; event < end; event++) {
            share(event, state)[2] += probability * context.get().beats(event);
          }
        }
      }

      private double[] share(int event, int state) {
        return shares.computeIfAbsent(
            new Cell(event, state), cell -> new double[FeatureIndex.USES]);
      }

      @Override
      public void move(int boundary, int from, int to, double probability) {
        moveFeatures(keys[boundary], from, to, (index, value) -> sink.add(index, probability));
      }

      public void finish() {
        shares.forEach(
            (cell, amounts) -> {
              int count =
                  context
                      .orElseThrow()
                      .features(cell.event, keys[cell.event], labels[cell.state], starts);
              for (int i = count - 1; i >= 0; i--) {
                for (int use = 0; use < FeatureIndex.USES; use++) {
                  sink.add(starts[i] + use, amounts[use]);
                }
              }
            });
      }
    }
  }

  /** The label of each event. */
  int[] perEvent(List<SemiMarkov.Segment> segments) {
    return segments.stream()
        .flatMapToInt(
            segment ->
                IntStream.range(segment.start(), segment.end())
                    .map(event -> labels[segment.label()]))
        .toArray();
  }
}
