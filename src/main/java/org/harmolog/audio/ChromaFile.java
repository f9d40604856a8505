package org.harmolog.audio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.harmolog.io.TextFile;
import org.harmolog.theory.RootedCode;

/**
 * The {@code bothchroma} output of the NNLS Chroma plugin as CSV: on each row perhaps a file name,
 * then seconds, and twelve bass and twelve treble values that each start at A.
 */
public final class ChromaFile {
  /** How long after its stated time a frame's centre lies. */
  private static final double LATENCY = 3 * Chromagram.HOP;

  private static final int A = 9;
  private static final int FIELDS = 1 + Chromagram.WIDTH;
  private static final int SAMPLE_BYTES = 1 << 13;
  private static final Pattern NUMBER =
      Pattern.compile("-?(?:\\d+(?:[.,]\\d*)?|[.,]\\d+)(?:[eE][-+]?\\d{1,3})?");

  private ChromaFile() {}

  /** Whether one of the first lines has twelve numbers or more on end, and so is no chart. */
  public static boolean recognises(Path file) {
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try (InputStream raw = new BufferedInputStream(Files.newInputStream(file))) {
      raw.mark(2);
      boolean zipped = raw.read() == 0x1F && raw.read() == 0x8B;
      raw.reset();
      String head =
          new String(
              (zipped ? new GZIPInputStream(raw) : raw).readNBytes(SAMPLE_BYTES), ISO_8859_1);
      return head.replace("\0", "")
          .replace('\u00A0', ' ')
          .lines()
          .filter(line -> !line.isBlank())
          .limit(8)
          .anyMatch(line -> numbers(line).size() > 12);
    } catch (IOException e) {
      return file.toString().contains("chroma");
    }
  }

  /** The numbers at the end of a line. */
  private static List<String> numbers(String line) {
    String separator = Stream.of(";", "\t", ",").filter(line::contains).findFirst().orElse(" +");
    List<String> fields = Arrays.asList(line.replace("\"", "").split(separator, 0));
    fields.replaceAll(String::strip);
    int first = fields.size();
    while (first > 0 && NUMBER.matcher(fields.get(first - 1)).matches()) {
      first--;
    }
    return fields.subList(first, fields.size());
  }

  static Chromagram read(TextFile file) {
    List<float[]> frames = new ArrayList<>();
    float[] last = new float[Chromagram.WIDTH];
    double before = -1;
    for (TextFile.Line line : file.lines().toList()) {
      List<String> numbers = numbers(line.text());
      if (line.text().matches("[,;\\s\"]*") || (before < 0 && numbers.size() < 12)) {
        continue;
      }
      if (numbers.size() != FIELDS) {
        throw file.error(
            line.number(),
            "expected a time, 12 bass values and 12 treble values, and found "
                + numbers.size()
                + " numbers at the end of the row");
      }
      double[] values =
          numbers.stream()
              .mapToDouble(number -> Double.parseDouble(number.replace(',', '.')))
              .toArray();
      if (values[0] <= before
          || values[0] > Mixer.MOST_HOURS * 3600
          || DoubleStream.of(values).anyMatch(value -> value < 0 || value > 1e9)) {
        throw file.error(
            line.number(),
            "times must rise within " + Mixer.MOST_HOURS + " hours, and chroma cannot be below 0");
      }
      float[] frame = new float[Chromagram.WIDTH];
      for (int i = 0; i < frame.length; i++) {
        frame[RootedCode.transposed(i, A)] = (float) values[1 + i];
      }
      // A file with another hop than the usual is brought to it.
      while (frames.size() < Math.round(values[0] / Chromagram.HOP)) {
        frames.add(last);
      }
      if (frames.size() == Math.round(values[0] / Chromagram.HOP)) {
        frames.add(frame);
      }
      last = frame;
      before = values[0];
    }
    if (frames.isEmpty()) {
      throw file.error(1, "there are no rows of chroma");
    }
    return new Chromagram(
        frames.toArray(float[][]::new), LATENCY, frames.size() * Chromagram.HOP + LATENCY);
  }
}
