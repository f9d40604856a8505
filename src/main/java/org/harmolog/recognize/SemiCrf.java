package org.harmolog.recognize;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.harmolog.inference.SemiMarkov;

/**
 * A model's weights, ready to score any number of scores. Its states are the labels that the model
 * knows.
 */
final class SemiCrf {
  final ScoreWeights model;
  final double[] weights;

  /** The label of each state. */
  final int[] labels;

  private final Map<Integer, SemiMarkov.Moves> moves = new ConcurrentHashMap<>();

  SemiCrf(ScoreWeights model) {
    this(model, model.weights().stream().mapToDouble(Double::doubleValue).toArray());
  }

  /** With other weights than the model's own, as in training. */
  SemiCrf(ScoreWeights model, double[] weights) {
    this.model = model;
    this.weights = weights;
    labels =
        model.types().stream()
            .flatMapToInt(type -> IntStream.range(12 * type, 12 * type + 12))
            .toArray();
  }

  /** The state of a label, or -1. */
  int state(int label) {
    int type = model.types().indexOf(label / 12);
    return type < 0 ? -1 : 12 * type + label % 12;
  }

  private void moveFeatures(int key, int from, int to, Features.Sink sink) {
    sink.add(
        Features.BIGRAM.start
            + (labels[from] / 12 * Labels.TYPES.size() + labels[to] / 12) * 12
            + Context.above(from, to % 12),
        1);
    if (model.context()) {
      sink.add(Context.progression(key, labels[from], labels[to]), 1);
    }
  }

  /** The model on one score. It serves one thread. */
  final class On implements SemiMarkov.Scorer {
    final Events events;
    final Span span;
    private final Optional<Context> context;
    private final int[] starts = new int[64];

    /**
     * By event and state: its score as a segment's first event, as its last, and summed from the
     * start.
     */
    private final double[][][] uses = new double[Features.USES][][];

    /** In training, the true segments by their starts. They are always admitted. */
    private final Map<Integer, SemiMarkov.Segment> truth = new HashMap<>();

    On(Events events) {
      this.events = events;
      span = new Span(events, model.accents());
      context = model.context() ? Optional.of(events.context()) : Optional.empty();
      context.ifPresent(this::scoreEvents);
    }

    On admitting(List<SemiMarkov.Segment> segments) {
      segments.forEach(segment -> truth.put(segment.start(), segment));
      return this;
    }

    private void scoreEvents(Context known) {
      Arrays.setAll(uses, use -> new double[events.count + 1][labels.length]);
      for (int event = 0; event < events.count; event++) {
        for (int state = 0; state < labels.length; state++) {
          double first = 0;
          double last = 0;
          double each = 0;
          for (int i = known.features(event, labels[state], starts) - 1; i >= 0; i--) {
            first += weights[starts[i]];
            last += weights[starts[i] + 1];
            each += weights[starts[i] + 2];
          }
          uses[0][event][state] = first - uses[2][event][state];
          uses[2][event + 1][state] = uses[2][event][state] + known.beats(event) * each;
          uses[1][event + 1][state] = last + uses[2][event + 1][state];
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

    /** Stands at a segment. A longer one from the same start costs only its further events. */
    Span at(int start, int end) {
      if (span.start != start || span.end > end) {
        span.begin(start);
      }
      while (span.end < end) {
        span.extend();
      }
      return span;
    }

    @Override
    public void segments(int start, SemiMarkov.Receiver receiver) {
      SemiMarkov.Segment written = truth.get(start);
      for (int end = start + 1; end <= Math.min(events.count, start + model.longest()); end++) {
        at(start, end);
        double place = context.isPresent() ? weights[context.get().span(start, end)] : 0;
        int trueState = written != null && written.end() == end ? written.label() : -1;
        for (int first = 0; first < labels.length; first += 12) {
          int roots =
              span.admitted(labels[first] / 12)
                  | (trueState >= first && trueState < first + 12 ? 1 << (trueState - first) : 0);
          for (; roots != 0; roots &= roots - 1) {
            int state = first + Integer.numberOfTrailingZeros(roots);
            double own = span.score(labels[state], weights);
            receiver.add(
                end,
                state,
                context.isPresent()
                    ? own + place + uses[0][start][state] + uses[1][end][state]
                    : own);
          }
        }
      }
    }

    @Override
    public SemiMarkov.Moves moves(int boundary) {
      return moves.computeIfAbsent(
          model.context() ? events.keys[boundary] : 0,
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
    void features(List<SemiMarkov.Segment> segments, Features.Sink sink) {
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
    final class Counter implements SemiMarkov.Visitor {
      private final Features.Sink sink;

      /** By event and state, the probability of each use. */
      private final Map<Long, double[]> shares = new LinkedHashMap<>();

      Counter(Features.Sink sink) {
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
            (long) event * labels.length + state, cell -> new double[Features.USES]);
      }

      @Override
      public void move(int boundary, int from, int to, double probability) {
        moveFeatures(
            events.keys[boundary], from, to, (index, value) -> sink.add(index, probability));
      }

      void finish() {
        shares.forEach(
            (cell, amounts) -> {
              for (int i =
                      context
                              .orElseThrow()
                              .features(
                                  (int) (cell / labels.length),
                                  labels[(int) (cell % labels.length)],
                                  starts)
                          - 1;
                  i >= 0;
                  i--) {
                for (int use = 0; use < Features.USES; use++) {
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
