package org.harmolog.format.timed;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.stream.IntStream;
import org.harmolog.music.Metre;
import org.harmolog.music.Position;
import org.harmolog.music.TimeSpan;

/** The beats and bars of a recording, by which seconds become positions. */
final class BeatGrid {
  private final double[] times;

  /** The indexes of the beats that begin a bar. */
  private final int[] downbeats;

  private BeatGrid(double[] times, int[] downbeats) {
    this.times = times;
    this.downbeats = downbeats;
  }

  /** A grid from beats and their numbers in the bar, if they show at least one whole bar. */
  static Optional<BeatGrid> of(NavigableMap<Double, Integer> beats) {
    List<Integer> numbers = List.copyOf(beats.values());
    int[] downbeats = IntStream.range(0, numbers.size()).filter(i -> numbers.get(i) == 1).toArray();
    return downbeats.length < 2 || downbeats.length == numbers.size()
        ? Optional.empty()
        : Optional.of(
            new BeatGrid(
                beats.keySet().stream().mapToDouble(Double::doubleValue).toArray(), downbeats));
  }

  /** To the nearest half beat. What comes before the first downbeat is bar 0. */
  Position position(TimeSpan time) {
    double start = beatsAt(time.start());
    int found = Arrays.binarySearch(downbeats, (int) Math.floor(start));
    int bar = found >= 0 ? found + 1 : -found - 1;
    int measured = Math.max(1, Math.min(bar, downbeats.length - 1));
    int length = downbeats[measured] - downbeats[measured - 1];
    double offset = Math.max(0, start - (bar == 0 ? downbeats[0] - length : downbeats[bar - 1]));
    // A count of six or nine would be taken for compound time, so such a bar is written in dotted
    // beats.
    Metre metre = length > 3 && length % 3 == 0 ? new Metre(3 * length, 8) : new Metre(length, 4);
    return new Position(
        bar + (int) (offset / length), offset % length + 1, beatsAt(time.end()) - start, metre);
  }

  private double beatsAt(double seconds) {
    int found = Arrays.binarySearch(times, seconds);
    int before = Math.max(0, Math.min(times.length - 2, found >= 0 ? found : -found - 2));
    return Math.round(
            2 * (before + (seconds - times[before]) / (times[before + 1] - times[before])))
        / 2.0;
  }
}
