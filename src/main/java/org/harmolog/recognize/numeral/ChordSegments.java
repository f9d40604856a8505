package org.harmolog.recognize.numeral;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.harmolog.inference.SemiMarkov;
import org.harmolog.inference.neural.SparseNetwork;
import org.harmolog.recognize.Moments;
import org.harmolog.recognize.numeral.cue.ChordCues;
import org.harmolog.recognize.numeral.cue.ChordSpan;
import org.harmolog.recognize.numeral.cue.CueLayout;
import org.harmolog.theory.RootedCode;
import org.harmolog.theory.StackedChord;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a score into chords, as a semi-Markov CRF whose terms come from a network. A segment scores
 * the log probability of its chord at each moment, and the log odds that a chord begins where it
 * does.
 */
public final class ChordSegments {
  /**
   * What the odds of a beginning count for, and what each chord costs besides. They were chosen on
   * the validation works.
   */
  private static final double BEGINNING = 0.3;

  private static final double COST = 0.7;

  /** A chord must be this likely at some moment to be a label at all. */
  private static final double LIKELY = Math.log(0.05);

  /** A segment goes no further once its chord has lost so much against the best of each moment. */
  private static final double BEAM = 6;

  private static final int LONGEST = 96;
  private static final double FAINT = 0.01;

  private final RootedNetwork network;
  private final Moments moments;
  private final RootedNetwork.Verdict[] verdicts;

  /** By moment, the labels that are not faint there, the likeliest first. */
  private final int[][] likely;

  public ChordSegments(RootedNetwork network, Moments moments) {
    this.network = network;
    this.moments = moments;
    verdicts = new RootedNetwork.Verdict[moments.count];
    likely = new int[moments.count][];
    SparseNetwork.Pass pass = network.pass();
    for (int at = 0; at < moments.count; at++) {
      verdicts[at] =
          network.weigh(ChordCues.of(moments, at), ChordCues.roots(moments, at), root -> pass);
      likely[at] = likely(verdicts[at]);
    }
  }

  private static int[] likely(RootedNetwork.Verdict verdict) {
    List<Integer> labels = new ArrayList<>();
    int best = 0;
    for (int root = 0; root < RootedCode.ROOTS; root++) {
      for (int shape = 0; verdict.weighs(root) && shape < StackedChord.SHAPES; shape++) {
        int label = RootedCode.of(shape, root);
        if (verdict.logChance(label) > RootedNetwork.UNHEARD / 2
            && StackedChord.ofCode(label).exists()) {
          best = verdict.logChance(label) > verdict.logChance(best) ? label : best;
          if (verdict.logChance(label) > Math.log(FAINT)) {
            labels.add(label);
          }
        }
      }
    }
    if (labels.isEmpty()) {
      labels.add(best);
    }
    labels.sort(Comparator.comparingDouble(label -> -verdict.logChance(label)));
    return labels.stream().mapToInt(Integer::intValue).toArray();
  }

  /**
   * Moments that are close together say much the same, so each counts by the root of its length.
   */
  public static double weight(Moments moments, int at) {
    return Math.sqrt(Math.min(1, moments.length(at)));
  }

  /** What it adds that a chord begins at a moment. */
  double beginning(int at, int label) {
    return at == 0 ? 0 : BEGINNING * verdicts[at].begins(RootedCode.root(label)) - COST;
  }

  /** The score of a segment. */
  double score(int start, int end, int label) {
    double score = beginning(start, label);
    for (int at = start; at < end; at++) {
      score += sounding(at, label);
    }
    return score;
  }

  /** The best chords, given some that are fixed. */
  public List<ChordSpan> best(List<ChordSpan> fixed) {
    Scorer scorer = new Scorer(fixed);
    List<ChordSpan> spans = new ArrayList<>();
    for (SemiMarkov.Segment segment : new SemiMarkov(scorer).viterbi()) {
      StackedChord chord = StackedChord.ofCode(scorer.labels[segment.label()]);
      boolean goesOn =
          !spans.isEmpty()
              && spans.get(spans.size() - 1).chord().equals(chord)
              && scorer.given[segment.start()] == null
              && scorer.given[segment.start() - 1] == null;
      int start = goesOn ? spans.remove(spans.size() - 1).start() : segment.start();
      spans.add(
          new ChordSpan(
              start,
              segment.end(),
              chord,
              scorer.given[start] == null
                  ? chances(start, segment.end())
                  : Map.of(chord.code(), 1.0)));
    }
    return spans;
  }

  /** What a moment adds to the score of a chord that holds it. */
  double sounding(int at, int label) {
    return weight(moments, at) * verdicts[at].logChance(label);
  }

  Map<Integer, Double> chances(int start, int end) {
    Map<Integer, Double> chances = new TreeMap<>();
    for (int at = start; at < end; at++) {
      for (int label : likely[at]) {
        chances.merge(
            label,
            Math.exp(verdicts[at].logChance(label))
                * moments.length(at)
                / (moments.beats[end] - moments.beats[start]),
            Double::sum);
      }
    }
    return chances;
  }

  /** The other chord that scores best over a span. */
  StackedChord runnerUp(ChordSpan span) {
    return IntStream.range(0, RootedCode.count(StackedChord.SHAPES))
        .mapToObj(StackedChord::ofCode)
        .filter(chord -> chord.exists() && !chord.equals(span.chord()))
        .max(Comparator.comparingDouble(chord -> score(span.start(), span.end(), chord.code())))
        .orElseThrow();
  }

  /** The terms by which a span's chord scores more than a rival over the same moments. */
  Map<String, Double> margin(ChordSpan span, StackedChord rival) {
    Map<String, Double> terms = new LinkedHashMap<>();
    for (int at = span.start(); at < span.end(); at++) {
      RootedNetwork.Verdict verdict = verdicts[at];
      double weight = weight(moments, at);
      if (verdict.weighs(span.chord().root()) && verdict.weighs(rival.root())) {
        CueLayout.Cues cues = ChordCues.of(moments, at);
        network.attribute(cues, span.chord().root(), span.chord().shape(), weight, terms);
        network.attribute(cues, rival.root(), rival.shape(), -weight, terms);
      } else {
        terms.merge(
            "a root that does not sound nearby",
            weight * (verdict.logChance(span.chord().code()) - verdict.logChance(rival.code())),
            Double::sum);
      }
    }
    terms.put(
        "that a chord begins here",
        beginning(span.start(), span.chord().code()) - beginning(span.start(), rival.code()));
    return terms;
  }

  /**
   * The segments that are worth a look. Its states are the labels that are likely somewhere in this
   * score.
   */
  private final class Scorer implements SemiMarkov.Scorer {
    final int[] labels;
    final @Nullable ChordSpan[] given = new ChordSpan[moments.count];
    private final SemiMarkov.Moves moves;

    Scorer(List<ChordSpan> fixed) {
      BitSet used = new BitSet();
      for (ChordSpan span : fixed) {
        Arrays.fill(given, span.start(), span.end(), span);
        used.set(span.chord().code());
      }
      for (int at = 0; at < moments.count; at++) {
        for (int label : candidates(at)) {
          used.set(label);
        }
      }
      labels = used.stream().toArray();
      moves = new SemiMarkov.Moves(labels.length, (from, to) -> 0);
    }

    private int[] candidates(int at) {
      int count = 1;
      while (count < likely[at].length && verdicts[at].logChance(likely[at][count]) > LIKELY) {
        count++;
      }
      return Arrays.copyOf(likely[at], count);
    }

    @Override
    public int length() {
      return moments.count;
    }

    @Override
    public int labels() {
      return labels.length;
    }

    @Override
    public SemiMarkov.Moves moves(int boundary) {
      return moves;
    }

    @Override
    public void segments(int start, SemiMarkov.Receiver receiver) {
      ChordSpan fixed = given[start];
      if (fixed != null) {
        receiver.add(fixed.end(), Arrays.binarySearch(labels, fixed.chord().code()), 0);
        return;
      }
      BitSet tried = new BitSet();
      for (int near = start; near < Math.min(moments.count, start + 3); near++) {
        IntStream.of(candidates(near)).forEach(tried::set);
      }
      tried.stream().forEach(label -> extend(start, label, receiver));
    }

    private void extend(int start, int label, SemiMarkov.Receiver receiver) {
      int state = Arrays.binarySearch(labels, label);
      double score = beginning(start, label);
      double lost = 0;
      for (int at = start;
          at < Math.min(moments.count, start + LONGEST) && given[at] == null && lost < BEAM;
          at++) {
        double weight = weight(moments, at);
        score += weight * verdicts[at].logChance(label);
        lost += weight * (verdicts[at].logChance(likely[at][0]) - verdicts[at].logChance(label));
        receiver.add(at + 1, state, score);
      }
    }
  }
}
