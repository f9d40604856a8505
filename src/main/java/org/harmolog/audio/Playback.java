package org.harmolog.audio;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import org.harmolog.io.InputException;

/**
 * Any sound that can be read, as one channel of WAV that every browser plays, on the clock of its
 * chords.
 *
 * @param peaks the loudest sample in each of some equal stretches
 */
public record Playback(Path wav, double seconds, List<Float> peaks) {
  private static final int RATE = 44_100;
  private static final int HEADER = 44;
  private static final int PEAKS_A_SECOND = 100;
  private static final int MOST_PEAKS = 60_000;

  public static Playback of(Path sound, Path wav) {
    try (RandomAccessFile out = new RandomAccessFile(wav.toFile(), "rw")) {
      out.seek(HEADER);
      Samples samples = new Samples(out);
      double seconds = SoundFile.read(sound, RATE, samples, problem -> {});
      out.seek(0);
      out.write(header((int) (out.length() - HEADER)));
      return new Playback(wav, seconds, fewer(samples.peaks));
    } catch (IOException e) {
      throw InputException.of(wav, e);
    }
  }

  private static final class Samples implements SampleSink {
    final List<Float> peaks = new ArrayList<>();
    private final RandomAccessFile out;
    private long seen;
    private float peak;

    Samples(RandomAccessFile out) {
      this.out = out;
    }

    @Override
    public void accept(float[] samples, int count) {
      ByteBuffer block = ByteBuffer.allocate(Short.BYTES * count).order(ByteOrder.LITTLE_ENDIAN);
      for (int i = 0; i < count; i++) {
        float sample = Math.max(-1, Math.min(1, samples[i]));
        block.putShort((short) (Short.MAX_VALUE * sample));
        peak = Math.max(peak, Math.abs(sample));
        if (++seen % (RATE / PEAKS_A_SECOND) == 0) {
          peaks.add(peak);
          peak = 0;
        }
      }
      try {
        out.write(block.array());
      } catch (IOException e) {
        throw new InputException(
            "the sound", 0, "it cannot be made ready to play: " + e.getMessage());
      }
    }
  }

  private static List<Float> fewer(List<Float> peaks) {
    int step = peaks.size() / MOST_PEAKS + 1;
    return IntStream.range(0, peaks.size() / step)
        .mapToObj(at -> Collections.max(peaks.subList(at * step, (at + 1) * step)))
        .toList();
  }

  private static byte[] header(int bytes) {
    short linear = 1;
    short channels = 1;
    return ByteBuffer.allocate(HEADER)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put("RIFF".getBytes(StandardCharsets.US_ASCII))
        .putInt(HEADER - 8 + bytes)
        .put("WAVEfmt ".getBytes(StandardCharsets.US_ASCII))
        .putInt(16)
        .putShort(linear)
        .putShort(channels)
        .putInt(RATE)
        .putInt(RATE * Short.BYTES)
        .putShort((short) Short.BYTES)
        .putShort((short) Short.SIZE)
        .put("data".getBytes(StandardCharsets.US_ASCII))
        .putInt(bytes)
        .array();
  }
}
