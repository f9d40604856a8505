package org.harmolog.recognize;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.inference.SemiMarkov;
import org.harmolog.music.Interval;
import org.harmolog.prolog.Expect;
import org.harmolog.prolog.Term;

/**
 * The template segmentation of Pardo and Birmingham (2002). A segment scores its notes that are in
 * the template, less those that are not and the template's tones that are missing. The best path is
 * exact.
 */
final class HarmAn implements SemiMarkov.Scorer {
  private static final int LONGEST = 32;
  private static final List<Term> TEMPLATES = Labels.FACTS.of("harman_template", 2);

  /**
   * Ties go to the template with more of its root, then to the commoner one, then to fewer
   * segments.
   */
  private static final double TIE = 1e-3;

  private final Events events;
  private final int[] labels = new int[12 * TEMPLATES.size()];
  private final int[] masks = new int[labels.length];
  private final SemiMarkov.Moves moves =
      new SemiMarkov.Moves(labels.length, (from, to) -> -TIE * TIE * TIE);
  private final int[] weights = new int[12];
  private int next;

  private HarmAn(Events events) {
    this.events = events;
    for (int state = 0; state < labels.length; state++) {
      Term template = TEMPLATES.get(state / 12);
      labels[state] = 12 * Labels.NAMES.indexOf(Expect.text(template.arg(0))) + state % 12;
      masks[state] =
          IntStream.of(Labels.TONES[labels[state]]).map(pitchClass -> 1 << pitchClass).sum()
              | (template.arg(1).is("none", 0)
                  ? 0
                  : 1 << (state + Interval.parse(Expect.text(template.arg(1))).semitones()) % 12);
    }
  }

  /** The label of each event. */
  static int[] labels(Events events) {
    HarmAn scorer = new HarmAn(events);
    return new SemiMarkov(scorer)
        .viterbi().stream()
            .flatMapToInt(
                segment ->
                    IntStream.range(segment.start(), segment.end())
                        .map(event -> scorer.labels[segment.label()]))
            .toArray();
  }

  @Override
  public int length() {
    return events.count;
  }

  @Override
  public int labels() {
    return labels.length;
  }

  @Override
  public void segments(int start, SemiMarkov.Receiver receiver) {
    begin(start);
    for (int last = start; last < Math.min(length(), start + LONGEST); last++) {
      extend();
      for (int label = 0; label < labels(); label++) {
        receiver.add(last + 1, label, score(label));
      }
    }
  }

  private void begin(int start) {
    next = start;
    Arrays.fill(weights, 0);
  }

  private void extend() {
    Stream.of(events.notes[next++]).forEach(note -> weights[note.pitchClass]++);
  }

  private double score(int state) {
    int score = 0;
    for (int pitchClass = 0; pitchClass < 12; pitchClass++) {
      score +=
          (masks[state] >> pitchClass & 1) == 0
              ? -weights[pitchClass]
              : weights[pitchClass] == 0 ? -1 : weights[pitchClass];
    }
    return score + TIE * weights[state % 12] - TIE * TIE * Math.floorDiv(state, 12);
  }

  @Override
  public SemiMarkov.Moves moves(int boundary) {
    return moves;
  }
}
