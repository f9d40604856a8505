package org.harmolog.audio.evidence;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.harmolog.format.timed.JamsFormat;
import org.harmolog.io.TextFile;

/**
 * The first chord annotation of a JAMS file, with its confidences as probabilities. Observations
 * that overlap are rivals.
 */
final class ConfidentJams {
  /** Observations that are usually shorter than this many seconds are frames. */
  private static final double FRAME = 0.3;

  private static final int MOST_CELLS = 1 << 26;

  private ConfidentJams() {}

  static boolean mayBeIn(TextFile head) {
    return head.text().contains("\"annotations\"") || head.hasExtension("jams");
  }

  static boolean isEvidence(TextFile file, boolean framesOnly) {
    if (!Pattern.compile(
            "\"confidence\"\\s*:[\\s\\[]*(?:[01](?:\\.0)?\\s*,\\s*)*+(?:0\\.\\d*[1-9]|\\d(?:\\.\\d+)?[eE]-)")
        .matcher(file.text())
        .find()) {
      return false;
    }
    List<JamsFormat.Rated> all = JamsFormat.rated(file);
    if (all.stream().noneMatch(one -> one.confidence() > 0 && one.confidence() < 1)) {
      return false;
    }
    boolean rivals =
        all.stream().map(JamsFormat.Rated::start).distinct().count() < 0.9 * all.size();
    boolean frames =
        2 * all.stream().filter(one -> one.end() - one.start() < FRAME).count() > all.size();
    return rivals || frames || !framesOnly;
  }

  static RawFrames read(TextFile file) {
    List<JamsFormat.Rated> all = JamsFormat.rated(file);
    NavigableSet<Double> cuts = new TreeSet<>();
    all.forEach(one -> cuts.addAll(List.of(rounded(one.start()), rounded(one.end()))));
    double[] edges = cuts.stream().mapToDouble(Double::doubleValue).toArray();
    List<String> names = all.stream().map(JamsFormat.Rated::chord).distinct().toList();
    if ((double) edges.length * names.size() > MOST_CELLS) {
      throw file.error(0, "there are too many frames and chords; split the file");
    }
    float[][] values = new float[edges.length - 1][names.size()];
    for (JamsFormat.Rated one : all) {
      int first = Arrays.binarySearch(edges, rounded(one.start()));
      // An observation with no duration holds until the next.
      int end =
          Math.min(
              values.length, Math.max(first + 1, Arrays.binarySearch(edges, rounded(one.end()))));
      for (int frame = first; frame < end; frame++) {
        values[frame][names.indexOf(one.chord())] += (float) one.confidence();
      }
    }
    return new RawFrames(names, edges, values, new int[0]);
  }

  private static double rounded(double seconds) {
    return Math.rint(1000 * seconds) / 1000;
  }
}
