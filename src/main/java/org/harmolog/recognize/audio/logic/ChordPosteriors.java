package org.harmolog.recognize.audio.logic;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.harmolog.inference.LogScores;
import org.harmolog.music.Chord;
import org.harmolog.music.Place;
import org.harmolog.music.Uncertainty;
import org.harmolog.recognize.audio.AudioVocabulary;
import org.harmolog.recognize.audio.ChordDictionary;
import org.harmolog.recognize.audio.network.ChromaWindows;

/** The likely chords of a run of a Markov logic network, and how they follow each other. */
final class ChordPosteriors {
  /** A candidate that is less likely than this is not kept. */
  private static final double FAINT = 0.02;

  private static final int MOST_FORMS = 3;
  private static final ChordDictionary CHORDS = AudioVocabulary.BUNDLED.chords();

  private final LogicRun run;

  ChordPosteriors(LogicRun run) {
    this.run = run;
  }

  /**
   * The candidates at some steps of the recording. The chain's own conditionals are multiplied up
   * from one to the next.
   *
   * @param earlier how many candidates come before the first slot, which does not depend on them
   */
  List<Uncertainty.Slot> slots(int[] steps, IntFunction<Place> places, int earlier) {
    int[][] runs = ChromaWindows.runs(run.path);
    List<Uncertainty.Slot> slots = new ArrayList<>();
    List<Candidate> before = List.of();
    for (int slot = 0; slot < steps.length; slot++) {
      int step = steps[slot] - run.first;
      List<Candidate> now = candidates(step, runs[step]);
      List<List<Double>> rows = new ArrayList<>();
      Map<Integer, double[]> reached = new HashMap<>();
      int last = steps[Math.max(0, slot - 1)] - run.first;
      for (Candidate from : before) {
        double[] chances = reached.computeIfAbsent(from.triad, triad -> carried(triad, last, step));
        // A triad that is held keeps its form, unless the best path moves on.
        boolean keeps =
            runs[last][0] == runs[step][0]
                && now.stream().anyMatch(to -> to.chord.equals(from.chord));
        rows.add(row(now, to -> chances[to.triad] * (keeps ? to.shareAfter(from) : to.share)));
      }
      slots.add(
          new Uncertainty.Slot(
              places.apply(slot),
              now.stream().map(Candidate::chord).toList(),
              slot == 0
                  ? Collections.nCopies(
                      earlier, row(now, to -> run.triads.chances(step)[to.triad] * to.share))
                  : rows));
      before = now;
    }
    return slots;
  }

  /** A chord, with its share among the forms of its triad. */
  private record Candidate(int triad, Chord chord, double share) {
    /** The share, given that a triad which is held keeps its form. */
    double shareAfter(Candidate before) {
      if (triad != before.triad) {
        return share;
      }
      return chord.equals(before.chord) ? 1 : 0;
    }
  }

  private static List<Double> row(List<Candidate> candidates, ToDoubleFunction<Candidate> chance) {
    return Uncertainty.row(candidates.stream().mapToDouble(chance).toArray());
  }

  private IntStream likely(int step) {
    return IntStream.range(0, run.cues.triads().size())
        .filter(triad -> triad == run.path[step] || run.triads.chances(step)[triad] >= FAINT);
  }

  private double[] carried(int triad, int from, int to) {
    double[] chances = new double[run.cues.triads().size()];
    chances[triad] = 1;
    for (int step = from + 1; step <= to; step++) {
      double[] next = new double[chances.length];

      for (int before : likely(step - 1).filter(likely -> chances[likely] > 0).toArray()) {
        double[] row = run.triads.chancesAfter(step, before);
        Arrays.setAll(next, chord -> next[chord] + chances[before] * row[chord]);
      }
      System.arraycopy(next, 0, chances, 0, next.length);
    }
    return chances;
  }

  private double[] settledShares(int step) {
    double[] shares = new double[CHORDS.size()];
    double[] chances = run.forms.orElseThrow().chances(step);
    for (int form = 0; form < chances.length; form++) {
      shares[NetworkEvidence.chord(run.path[step], form)] += chances[form];
    }
    return shares;
  }

  /**
   * The network settles only the best triad's forms. A rival's come from the chord network, over
   * the same run of steps.
   */
  private double[] networkShares(NetworkEvidence neural, int triad, int step, int[] held) {
    double[] shares = new double[CHORDS.size()];
    for (int at = Math.max(held[0], step - NetworkEvidence.REGION);
        at < Math.min(held[1], step + NetworkEvidence.REGION);
        at += 2) {
      double[] own = neural.forms(run.first + at, triad);
      Arrays.setAll(shares, chord -> shares[chord] + own[chord]);
    }
    return shares;
  }

  private List<Candidate> candidates(int step, int[] held) {

    if (!(run.cues instanceof NetworkEvidence neural) || run.forms.isEmpty()) {
      return likely(step)
          .mapToObj(triad -> new Candidate(triad, run.cues.triads().chord(triad), 1))
          .toList();
    }
    List<Candidate> candidates = new ArrayList<>();
    for (int triad : likely(step).toArray()) {
      double[] shares =
          triad == run.path[step] ? settledShares(step) : networkShares(neural, triad, step, held);
      double most = LogScores.max(shares);
      int[] kept =
          IntStream.range(0, shares.length)
              .filter(chord -> shares[chord] > most / 10)
              .boxed()
              .sorted(Comparator.comparingDouble(chord -> -shares[chord]))
              .limit(MOST_FORMS)
              .mapToInt(i -> i)
              .toArray();
      double total = IntStream.of(kept).mapToDouble(chord -> shares[chord]).sum();
      IntStream.of(kept)
          .forEach(
              chord ->
                  candidates.add(new Candidate(triad, CHORDS.chord(chord), shares[chord] / total)));
    }
    return candidates;
  }
}
