package org.harmolog.audio;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/**
 * Finds the AAC frames of the first sound track of an MP4, M4A or QuickTime file, whole or in
 * fragments (ISO/IEC 14496-12).
 */
final class Mp4File {
  private static final int LARGEST_INDEX = 1 << 27;
  private static final int MOST_FRAMES = 1 << 22;

  /** A box's type, and its content. */
  private record Box(String type, ByteBuffer content) {}

  /** Where a frame lies in the file. */
  record Frame(long start, int length) {}

  final List<Frame> frames = new ArrayList<>();

  /** The track's four-letter code, and for AAC its decoder's configuration. */
  String codec = "";

  byte[] configuration = new byte[0];
  private int track = -1;
  private int usualLength;

  Mp4File(RandomAccessFile in) throws IOException {
    for (long at = 0; at + 8 <= in.length(); ) {
      in.seek(at);
      long size = Integer.toUnsignedLong(in.readInt());
      byte[] type = new byte[4];
      in.readFully(type);
      size = size == 1 ? in.readLong() : size;
      String name = new String(type, StandardCharsets.ISO_8859_1);
      if (size < 8) {
        return;
      }
      if (name.matches("moov|moof") && size < LARGEST_INDEX && at + size <= in.length()) {
        byte[] content = new byte[(int) (at + size - in.getFilePointer())];
        in.readFully(content);
        if (name.equals("moov")) {
          readMovie(ByteBuffer.wrap(content));
        } else {
          readFragment(ByteBuffer.wrap(content), at);
        }
      }
      at += size;
    }
  }

  private static List<Box> boxes(ByteBuffer parent) {
    List<Box> boxes = new ArrayList<>();
    for (int at = 0; at + 8 <= parent.limit() && parent.getInt(at) >= 8; at += parent.getInt(at)) {
      byte[] type = new byte[4];
      parent.get(at + 4, type);
      boxes.add(
          new Box(
              new String(type, StandardCharsets.ISO_8859_1),
              parent.slice(at + 8, parent.getInt(at) - 8)));
    }
    return boxes;
  }

  /** The contents of the boxes at a path such as {@code mdia/hdlr}. */
  private static List<ByteBuffer> all(ByteBuffer parent, String path) {
    String[] steps = path.split("/", 2);
    return boxes(parent).stream()
        .filter(box -> box.type.equals(steps[0]))
        .flatMap(
            box -> steps.length == 1 ? Stream.of(box.content) : all(box.content, steps[1]).stream())
        .toList();
  }

  private void readMovie(ByteBuffer movie) {
    int sound = ByteBuffer.wrap("soun".getBytes(StandardCharsets.ISO_8859_1)).getInt();
    for (ByteBuffer own : all(movie, "trak")) {
      if (track < 0 && all(own, "mdia/hdlr").get(0).getInt(8) == sound) {
        ByteBuffer header = all(own, "tkhd").get(0);
        track = header.getInt(header.get(0) == 1 ? 20 : 12);
        ByteBuffer tables = all(own, "mdia/minf/stbl").get(0);
        readDescription(all(tables, "stsd").get(0));
        if (configuration.length > 0) {
          readTables(tables);
        }
      }
    }
    all(movie, "mvex/trex").stream()
        .filter(defaults -> defaults.getInt(4) == track)
        .forEach(defaults -> usualLength = defaults.getInt(16));
  }

  /** QuickTime nests the descriptors deeper than MP4 does, so they are sought by their name. */
  private void readDescription(ByteBuffer descriptions) {
    Box entry = boxes(descriptions.slice(8, descriptions.limit() - 8)).get(0);
    codec = entry.type;
    int at =
        StandardCharsets.ISO_8859_1.decode(entry.content.duplicate()).toString().indexOf("esds");
    if (!codec.equals("mp4a") || at < 0) {
      return;
    }
    ByteBuffer fields = entry.content.duplicate().position(at + 8);
    descriptor(fields);
    fields.position(fields.position() + 3);
    descriptor(fields);
    int objectType = fields.get() & 0xFF;
    if (objectType == 0x40 || (objectType >= 0x66 && objectType <= 0x68)) {
      fields.position(fields.position() + 12);
      configuration = new byte[Math.min(descriptor(fields), fields.remaining())];
      fields.get(configuration);
    } else {
      codec = "MPEG audio";
    }
  }

  /** Passes over a descriptor's tag, and returns its length. */
  private static int descriptor(ByteBuffer fields) {
    fields.get();
    int length = 0;
    int part;
    do {
      part = fields.get();
      length = length << 7 | (part & 127);
    } while (part < 0);
    return length;
  }

  private void readTables(ByteBuffer tables) {
    ByteBuffer sizes = all(tables, "stsz").get(0);
    ByteBuffer runs = all(tables, "stsc").get(0);
    boolean wide = all(tables, "stco").isEmpty();
    ByteBuffer chunks = all(tables, wide ? "co64" : "stco").get(0);
    int run = 0;
    for (int chunk = 0; chunk < chunks.getInt(4); chunk++) {
      if (run + 1 < runs.getInt(4) && runs.getInt(8 + 12 * (run + 1)) == chunk + 1) {
        run++;
      }
      long at =
          wide
              ? chunks.getLong(8 + 8 * chunk)
              : Integer.toUnsignedLong(chunks.getInt(8 + 4 * chunk));
      for (int i = 0;
          i < runs.getInt(12 + 12 * run) && frames.size() < Math.min(sizes.getInt(8), MOST_FRAMES);
          i++) {
        at = add(at, sizes.getInt(4) != 0 ? sizes.getInt(4) : sizes.getInt(12 + 4 * frames.size()));
      }
    }
  }

  private long add(long start, int length) {
    frames.add(new Frame(start, length));
    return start + length;
  }

  private void readFragment(ByteBuffer fragment, long start) {
    for (ByteBuffer part : all(fragment, "traf")) {
      ByteBuffer header = all(part, "tfhd").get(0);
      int flags = header.getInt();
      if (header.getInt() != track) {
        continue;
      }
      long base = (flags & 0x1) != 0 ? header.getLong() : start;
      header.position(header.position() + 4 * Integer.bitCount(flags & 0xA));
      int usual = (flags & 0x10) != 0 ? header.getInt() : usualLength;
      long at = base;
      for (ByteBuffer run : all(part, "trun")) {
        at = readRun(run, base, at, usual);
      }
    }
  }

  /** The flags say which of a duration, a size, flags and a time offset each frame states. */
  private long readRun(ByteBuffer run, long base, long next, int usual) {
    int flags = run.getInt();
    int count = run.getInt();
    long at = (flags & 0x1) != 0 ? base + run.getInt() : next;
    run.position(run.position() + 4 * Integer.bitCount(flags & 0x4));
    for (int i = 0; i < count && frames.size() < MOST_FRAMES; i++) {
      run.position(run.position() + 4 * Integer.bitCount(flags & 0x100));
      at = add(at, (flags & 0x200) != 0 ? run.getInt() : usual);
      run.position(run.position() + 4 * Integer.bitCount(flags & 0xC00));
    }
    return at;
  }
}
