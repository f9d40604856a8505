package org.harmolog.recognize;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.harmolog.mln.Network;
import org.harmolog.music.Chord;
import org.harmolog.music.Place;
import org.harmolog.music.Uncertainty;
import org.jspecify.annotations.Nullable;

/**
 * Runs a Markov logic network over a recording. A long one is cut into windows that overlap, so
 * that the memory does not grow with it. Only one window is kept, and another is run again when it
 * is asked about.
 */
final class LogicDecoder {
  /** The steps that a window decides: ten minutes of the default model's. */
  static final int WINDOW = 90 * ListenerCues.REGION;

  /** The steps on each side that it also hears. */
  private static final int OVERLAP = 4 * ListenerCues.REGION;

  private final Network network;
  private final Cues cues;
  private final int window;
  private @Nullable LogicRun kept;
  private int keptWindow;

  LogicDecoder(Network network, Cues cues, int window) {
    this.network = network;
    this.cues = cues;
    this.window = window;
  }

  /** The run that decides a step. */
  private LogicRun run(int step) {
    if (kept == null || keptWindow != step / window) {
      kept = null; // Two runs need not fit in memory at once.
      keptWindow = step / window;
      kept =
          new LogicRun(
              network,
              cues,
              Math.max(0, keptWindow * window - OVERLAP),
              Math.min(cues.times.size(), (keptWindow + 1) * window + OVERLAP));
    }
    return kept;
  }

  Decoded decode() {
    int steps = cues.times.size();
    Decoded decoded = new Decoded(cues.edges, cues.triads, new int[steps]);
    decoded.confidences = new double[steps];
    decoded.keys = new int[network.declares(Cues.KEY) ? steps : 0];
    for (int step = 0; step < steps; step++) {
      record(decoded, step);
    }
    decoded.judge =
        Optional.of((from, to, rival) -> compare(from, to, decoded.chords.get(from), rival));
    decoded.doubts = Optional.of(this::slots);
    return decoded;
  }

  private void record(Decoded decoded, int step) {
    LogicRun run = run(step);
    int own = step - run.first;
    decoded.chords.set(step, run.chord(own));
    decoded.confidences[step] = run.confidence(own);
    if (decoded.keys.length > 0) {
      decoded.keys[step] = run.key(own);
    }
  }

  /** A chord that crosses into another window is judged in the one that has its middle. */
  private synchronized Comparison compare(int from, int to, Chord chord, Optional<Chord> rival) {
    LogicRun run = run((from + to - 1) / 2);
    return new LogicReasons(run)
        .compare(
            Math.max(from, keptWindow * window) - run.first,
            Math.min(to, (keptWindow + 1) * window) - run.first,
            chord,
            rival);
  }

  private synchronized List<Uncertainty.Slot> slots(int[] steps, IntFunction<Place> places) {
    List<Uncertainty.Slot> slots = new ArrayList<>();
    while (slots.size() < steps.length) {
      int first = slots.size();
      int[] own =
          IntStream.of(steps).filter(step -> step / window == steps[first] / window).toArray();
      slots.addAll(
          new LogicDoubts(run(own[0]))
              .slots(
                  own,
                  slot -> places.apply(first + slot),
                  first == 0 ? 1 : slots.get(first - 1).chords().size()));
    }
    return slots;
  }
}
