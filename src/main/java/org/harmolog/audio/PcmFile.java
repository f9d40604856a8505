package org.harmolog.audio;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import javax.sound.sampled.AudioFormat;

/**
 * Finds the samples of a WAV, RF64 or AIFC file that Java Sound does not read, or reads as empty.
 */
final class PcmFile {
  private static final int EXTENSIBLE = 0xFFFE;
  private static final long UNSTATED = 0xFFFFFFFFL;

  /**
   * The form of the samples, where they start, and their bytes, which may be more than the file
   * has.
   */
  record Layout(AudioFormat format, long start, long length) {}

  private PcmFile() {}

  /** The layout of integer or floating-point samples; none for any other coding. */
  static Optional<Layout> layout(Path file) throws IOException {
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      String kind = tag(in);
      if (kind.equals(".snd")) {
        return Optional.empty();
      }
      ByteOrder order = kind.equals("FORM") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
      Optional<AudioFormat> format = Optional.empty();
      for (long at = 12; at + 8 <= in.length(); ) {
        in.seek(at);
        String name = tag(in);
        long size = Integer.toUnsignedLong(fields(in, 4, order).getInt());
        if (name.equals("fmt ") || name.equals("COMM")) {
          ByteBuffer fields = fields(in, (int) Math.min(size, 64), order);
          format = name.equals("COMM") ? aiff(fields) : wave(fields);
        } else if (name.equals("data") || name.equals("SSND")) {
          long skipped = name.equals("SSND") ? 8 + Integer.toUnsignedLong(in.readInt()) : 0;
          long start = at + 8 + skipped;
          // A recorder that was stopped, or wrote to a pipe, never filled the length in.
          long length =
              size == 0 || size == UNSTATED || size >= 0x7FFF0000L
                  ? in.length() - start
                  : size - skipped;
          return format.map(known -> new Layout(known, start, length));
        }
        at += 8 + size + size % 2;
      }
      return Optional.empty();
    }
  }

  private static String tag(RandomAccessFile in) throws IOException {
    return new String(fields(in, 4, ByteOrder.BIG_ENDIAN).array(), StandardCharsets.ISO_8859_1);
  }

  private static ByteBuffer fields(RandomAccessFile in, int size, ByteOrder order)
      throws IOException {
    byte[] bytes = new byte[size];
    in.readFully(bytes);
    return ByteBuffer.wrap(bytes).order(order);
  }

  private static Optional<AudioFormat> wave(ByteBuffer fields) {
    int coding =
        Short.toUnsignedInt(fields.getShort(0)) == EXTENSIBLE
            ? fields.getShort(24)
            : fields.getShort(0);
    int bits = fields.getShort(14);
    AudioFormat.Encoding integers =
        bits <= 8 ? AudioFormat.Encoding.PCM_UNSIGNED : AudioFormat.Encoding.PCM_SIGNED;
    return coding != 1 && coding != 3
        ? Optional.empty()
        : format(
            coding == 3 ? AudioFormat.Encoding.PCM_FLOAT : integers,
            fields.getInt(4),
            bits,
            fields.getShort(2),
            false);
  }

  /** The rate is an 80-bit floating-point number. */
  private static Optional<AudioFormat> aiff(ByteBuffer fields) {
    float rate =
        (float) Math.scalb((double) (fields.getLong(10) >>> 1), fields.getShort(8) - 16383 - 62);
    String coding =
        fields.limit() < 22
            ? "none"
            : StandardCharsets.ISO_8859_1
                .decode(fields.slice(18, 4))
                .toString()
                .toLowerCase(Locale.ROOT);
    if (coding.matches("fl32|fl64")) {
      return format(
          AudioFormat.Encoding.PCM_FLOAT,
          rate,
          Integer.parseInt(coding.substring(2)),
          fields.getShort(0),
          true);
    }
    return coding.matches("none|twos|sowt|in24|in32")
        ? format(
            AudioFormat.Encoding.PCM_SIGNED,
            rate,
            fields.getShort(6),
            fields.getShort(0),
            !coding.equals("sowt"))
        : Optional.empty();
  }

  private static Optional<AudioFormat> format(
      AudioFormat.Encoding encoding, float rate, int bits, int channels, boolean bigEndian) {
    return bits < 1 || bits > Long.SIZE
        ? Optional.empty()
        : Optional.of(
            new AudioFormat(
                encoding,
                rate,
                bits,
                channels,
                Math.max(1, channels) * ((bits + 7) / 8),
                rate,
                bigEndian));
  }
}
