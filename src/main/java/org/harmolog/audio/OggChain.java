package org.harmolog.audio;

import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The links of an Ogg file: streams that follow one another, as in a recording of a broadcast (RFC
 * 3533).
 */
final class OggChain {
  private static final int HEADER = 27;
  private static final int BEGINS = 2;
  private static final int ENDS = 4;

  /** A link's bytes, and its samples, which are -1 if it does not end as a stream should. */
  record Link(long start, long end, long samples) {}

  private OggChain() {}

  static List<Link> links(Path file) throws IOException {
    List<Link> links = new ArrayList<>();
    try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
      byte[] page = new byte[HEADER + 255];
      long start = 0;
      long samples = -1;
      boolean opening = true;
      for (long at = 0;
          in.read(page) >= HEADER
              && new String(page, 0, 4, StandardCharsets.ISO_8859_1).equals("OggS");
          in.seek(at)) {
        boolean begins = (page[5] & BEGINS) != 0;
        if (begins && !opening) {
          links.add(new Link(start, at, samples));
          start = at;
        }
        opening = begins;
        samples =
            (page[5] & ENDS) != 0
                ? ByteBuffer.wrap(page).order(ByteOrder.LITTLE_ENDIAN).getLong(6)
                : -1;
        int segments = page[HEADER - 1] & 0xFF;
        at +=
            HEADER
                + segments
                + IntStream.range(0, segments).map(i -> page[HEADER + i] & 0xFF).sum();
      }
      links.add(new Link(start, in.length(), samples));
    }
    return links;
  }

  /** The name of the first stream's codec. */
  static String codec(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      String head = new String(in.readNBytes(64), StandardCharsets.ISO_8859_1);
      return Stream.of("Vorbis", "Opus", "FLAC", "Speex", "Theora")
          .filter(name -> head.toLowerCase(Locale.ROOT).contains(name.toLowerCase(Locale.ROOT)))
          .findFirst()
          .orElse("an unknown codec");
    }
  }
}
