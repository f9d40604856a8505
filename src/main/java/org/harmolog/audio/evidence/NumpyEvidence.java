package org.harmolog.audio.evidence;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.harmolog.audio.FrameProbabilities;
import org.harmolog.io.InputException;

/** Finds the probabilities, the chords and the times among the arrays of a NumPy file. */
final class NumpyEvidence {
  private NumpyEvidence() {}

  static RawFrames read(Path file, FrameProbabilities.Layout layout) {
    Map<String, NumpyFile.Array> arrays = NumpyFile.read(file);
    NumpyFile.Array matrix = matrix(file, arrays);
    List<Integer> shape = squeezed(matrix);
    List<String> names = names(file, arrays, layout, shape);
    double[] times =
        numbers(arrays, "times?|t|time_?stamps|seconds|frame_times|starts?").orElse(new double[0]);
    boolean byFrame = shape.get(1) == names.size();
    if (byFrame && shape.get(0) == names.size() && times.length == 0) {
      throw new InputException(
          file.toString(),
          0,
          "the array is square, so frames cannot be told from chords; save it as CSV");
    }
    float[][] values = new float[shape.get(byFrame ? 0 : 1)][names.size()];
    for (int frame = 0; frame < values.length; frame++) {
      for (int column = 0; column < names.size(); column++) {
        values[frame][column] =
            (float)
                matrix
                    .numbers()[
                    byFrame ? frame * names.size() + column : column * values.length + frame];
      }
    }
    if (times.length > 0 && times.length != values.length && times.length != values.length + 1) {
      throw new InputException(
          file.toString(),
          0,
          "there are " + values.length + " frames and " + times.length + " times");
    }
    return new RawFrames(
        names,
        times.length > 0 || layout.rate().isPresent() ? times : evenTimes(arrays, values.length),
        values,
        new int[0]);
  }

  private static List<Integer> squeezed(NumpyFile.Array array) {
    return array.shape().size() == 2
        ? array.shape()
        : array.shape().stream().filter(length -> length != 1).toList();
  }

  private static NumpyFile.Array matrix(Path file, Map<String, NumpyFile.Array> arrays) {
    List<String> all =
        arrays.entrySet().stream()
            .filter(
                own -> squeezed(own.getValue()).size() == 2 && own.getValue().numbers().length > 0)
            .map(Map.Entry::getKey)
            .toList();
    List<String> named =
        all.size() > 1
            ? all.stream()
                .filter(name -> name.matches(".*(?:prob|posterior|logit|activation).*"))
                .toList()
            : all;
    if (named.size() != 1) {
      throw new InputException(
          file.toString(),
          0,
          all.isEmpty()
              ? "there is no array of numbers with a row for each frame and a column for each chord"
              : "the arrays "
                  + String.join(", ", all)
                  + " could each be meant; call one 'probabilities'");
    }
    return requireNonNull(arrays.get(named.get(0)));
  }

  private static List<String> names(
      Path file,
      Map<String, NumpyFile.Array> arrays,
      FrameProbabilities.Layout layout,
      List<Integer> shape) {
    List<String> names =
        layout.columns().isEmpty()
            ? arrays.values().stream()
                .map(NumpyFile.Array::texts)
                .filter(texts -> shape.contains(texts.size()))
                .min(Comparator.comparingInt(List::size))
                .orElse(List.of())
            : layout.columns();
    if (names.isEmpty()) {
      throw new InputException(
          file.toString(),
          0,
          "nothing says which chord each column is, and recognisers order them differently; give --columns, or save an array of strings 'labels' in an .npz (pickled objects are not read)");
    }
    if (!shape.contains(names.size())) {
      throw new InputException(
          file.toString(),
          0,
          names.size()
              + " chords are named, and the array is "
              + shape.get(0)
              + " by "
              + shape.get(1));
    }
    return names;
  }

  private static Optional<double[]> numbers(Map<String, NumpyFile.Array> arrays, String name) {
    return arrays.entrySet().stream()
        .filter(own -> own.getKey().matches(name) && own.getValue().numbers().length > 0)
        .map(own -> own.getValue().numbers())
        .findFirst();
  }

  /**
   * From a frame rate or a hop, which is in samples if there is a sample rate. Empty if there is
   * neither.
   */
  private static double[] evenTimes(Map<String, NumpyFile.Array> arrays, int frames) {
    Optional<Double> sampleRate = numbers(arrays, "sr|sample_?rate").map(own -> own[0]);
    return numbers(arrays, "fps|frame_?rate")
        .map(rate -> 1 / rate[0])
        .or(
            () ->
                numbers(arrays, "hop.*")
                    .map(hop -> hop[0] >= 16 ? hop[0] / sampleRate.orElse(Double.NaN) : hop[0]))
        .filter(Double::isFinite)
        .map(hop -> IntStream.range(0, frames).mapToDouble(frame -> frame * hop).toArray())
        .orElse(new double[0]);
  }
}
