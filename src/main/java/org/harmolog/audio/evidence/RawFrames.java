package org.harmolog.audio.evidence;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.audio.FrameProbabilities;
import org.harmolog.audio.SoundFile;
import org.harmolog.inference.LogScores;
import org.harmolog.io.InputException;
import org.harmolog.io.Problem;
import org.harmolog.music.Chord;
import org.harmolog.music.ChordSymbols;

/**
 * Frames as a file has them.
 *
 * @param times when each begins, and perhaps when the last ends; empty if the file does not say
 * @param lines the line of each in a text, or empty
 */
@SuppressWarnings("ArrayRecordComponent") // It is never compared.
record RawFrames(List<String> names, double[] times, float[][] values, int[] lines) {
  private static final double SLACK = 0.02;

  /** Programs write no chord in several ways. */
  static Optional<Chord> chord(String name) {
    return name.matches("(?i)n|nc|n\\.c\\.?|no[ _-]?chord|none")
        ? Optional.of(Chord.NONE)
        : ChordSymbols.tryParse(name);
  }

  FrameProbabilities checked(
      String file, FrameProbabilities.Layout layout, Consumer<Problem> warnings) {
    if (values.length == 0) {
      throw new InputException(file, 0, "there are no frames");
    }
    List<Chord> chords =
        names.stream()
            .map(
                name ->
                    chord(name.strip())
                        .orElseThrow(
                            () ->
                                new InputException(
                                    file,
                                    lines.length == 0 ? 0 : lines[0] - 1,
                                    "the column '" + name + "' is not a chord")))
            .toList();
    for (int frame = 0; frame < values.length; frame++) {
      for (float value : values[frame]) {
        if (Float.isNaN(value) || value == Float.POSITIVE_INFINITY) {
          throw error(file, frame, "a value is not a number");
        }
      }
    }
    normalise(file, warnings);
    return new FrameProbabilities(chords, edges(file, layout), values);
  }

  private InputException error(String file, int frame, String cause) {
    return lines.length == 0
        ? new InputException(file, 0, "frame " + (frame + 1) + ": " + cause)
        : new InputException(file, lines[frame], cause);
  }

  private double[] edges(String file, FrameProbabilities.Layout layout) {
    double[] edges = Arrays.copyOf(times, values.length + 1);
    if (times.length == 0) {
      double rate =
          layout
              .rate()
              .orElseThrow(
                  () ->
                      new InputException(
                          file,
                          0,
                          "the frames have no times; add a column 'time' or an array 'times', or give --frame-rate"));
      Arrays.setAll(edges, frame -> frame / rate);
    } else if (times.length == values.length) {
      edges[times.length] =
          times[times.length - 1]
              + (times.length > 1 ? times[times.length - 1] - times[times.length - 2] : 1);
    }
    for (int frame = 0; frame < values.length; frame++) {
      if (!(edges[frame] >= 0
          && edges[frame + 1] > edges[frame]
          && edges[frame + 1] <= SoundFile.MOST_SECONDS)) {
        throw error(
            file,
            Math.min(values.length - 1, frame + 1),
            "times are in seconds, and must rise from 0 within "
                + (int) SoundFile.MOST_SECONDS / 3600
                + " hours");
      }
    }
    return edges;
  }

  /**
   * With a value below 0, all are taken as logarithms or logits. Otherwise a frame that adds up to
   * more than 1 is scaled down.
   */
  private void normalise(String file, Consumer<Problem> warnings) {
    boolean logarithms =
        Stream.of(values)
            .anyMatch(row -> IntStream.range(0, row.length).anyMatch(i -> row[i] < -SLACK));
    boolean scaled = false;
    for (float[] row : values) {
      double[] own = IntStream.range(0, row.length).mapToDouble(i -> row[i]).toArray();
      double[] shares = logarithms ? LogScores.softmax(own) : own;
      double sum = Math.max(1, DoubleStream.of(shares).sum());
      scaled |= sum > 1 + 10 * SLACK;
      for (int i = 0; i < row.length; i++) {
        row[i] = shares[i] > 0 ? (float) (shares[i] / sum) : 0;
      }
    }
    if (logarithms || scaled) {
      warnings.accept(
          new Problem(
              file,
              0,
              logarithms
                  ? "some values are below 0, so all are taken as logarithms of probabilities"
                  : "frames add up to more than 1, and are scaled down"));
    }
  }
}
