package org.harmolog.cache;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import java.util.zip.CheckedOutputStream;
import org.harmolog.io.InputException;
import org.harmolog.io.InputGuard;
import org.harmolog.io.OutputFile;

/**
 * The files of the cache. Each is moved into place whole and ends in a checksum, so that runs need
 * no lock, and a killed or damaged one costs only time. A folder that cannot be written stays
 * empty.
 */
final class CacheFolder {
  /** An entry is mapped into memory whole. */
  static final int LARGEST_ENTRY = 1 << 30;

  /** A process may have only so many mappings, so a smaller entry is copied. */
  private static final int SMALL = 1 << 20;

  /** What the smallest file is taken to occupy. */
  private static final int DISK_BLOCK = 4096;

  /** The folder is measured again once this share of its bound has been written. */
  private static final int TRIMS_A_FILL = 64;

  /** A half-written file of this age was left by a run that was killed. */
  private static final Duration ABANDONED = Duration.ofHours(1);

  private record Stored(File file, long size, long used) {}

  private final Path folder;
  private final long bound;
  private long room;

  CacheFolder(Path folder, long bound) {
    this.folder = folder;
    this.bound = bound;
  }

  Optional<Decoder> read(String name) {
    File file = folder.resolve(name).toFile();
    try (RandomAccessFile in = new RandomAccessFile(file, "r")) {
      long size = in.length();
      if (size < 2 * Integer.BYTES || size > LARGEST_ENTRY) {
        return Optional.empty();
      }
      ByteBuffer bytes =
          size < SMALL ? copy(in) : in.getChannel().map(FileChannel.MapMode.READ_ONLY, 0, size);
      int end = (int) size - Integer.BYTES;
      CRC32C sum = new CRC32C();
      sum.update(bytes.slice(0, end));
      if ((int) sum.getValue() != bytes.getInt(end)) {
        return Optional.empty();
      }
      file.setLastModified(System.currentTimeMillis());
      return Optional.of(new Decoder(bytes, end));
    } catch (IOException absent) {
      return Optional.empty();
    }
  }

  private static ByteBuffer copy(RandomAccessFile in) throws IOException {
    byte[] bytes = new byte[(int) in.length()];
    in.readFully(bytes);
    return ByteBuffer.wrap(bytes);
  }

  void write(String name, Consumer<Encoder> content) {
    Path file = folder.resolve(name);
    try {
      Files.createDirectories(folder);
      new OutputFile(file, InputGuard.NONE)
          .writeBytes(
              out -> {
                CheckedOutputStream checked = new CheckedOutputStream(out, new CRC32C());
                Encoder encoder = new Encoder(checked);
                content.accept(encoder);
                encoder.finish();
                out.write(
                    ByteBuffer.allocate(Integer.BYTES)
                        .putInt((int) checked.getChecksum().getValue())
                        .array());
              });
      if (Files.size(file) > bound) {
        Files.delete(file);
      } else {
        makeRoom(Math.max(DISK_BLOCK, Files.size(file)));
      }
    } catch (IOException | UncheckedIOException | InputException unwritable) {
      // The result is worked out again next time.
    }
  }

  /** Deletes the entries that were used least lately, until the rest are within the bound. */
  private synchronized void makeRoom(long written) {
    room -= written;
    if (room >= 0) {
      return;
    }
    List<Stored> newestFirst =
        Stream.ofNullable(folder.toFile().listFiles())
            .flatMap(Stream::of)
            .map(file -> new Stored(file, Math.max(DISK_BLOCK, file.length()), file.lastModified()))
            .sorted(Comparator.comparingLong(Stored::used).reversed())
            .toList();
    long kept = 0;
    for (Stored stored : newestFirst) {
      boolean abandoned =
          stored.file.isHidden() && System.currentTimeMillis() - stored.used > ABANDONED.toMillis();
      if (abandoned || kept + stored.size > bound) {
        stored.file.delete();
      } else {
        kept += stored.size;
      }
    }
    room = Math.min(bound - kept, bound / TRIMS_A_FILL);
  }
}
