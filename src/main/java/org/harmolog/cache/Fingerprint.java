package org.harmolog.cache;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import org.harmolog.error.Steps;
import org.harmolog.io.InputGuard;

/**
 * A digest of texts and files that tells them from any other, short of forgery. It joins two
 * checksums that the processor computes, since a corpus is digested on every run.
 */
public final class Fingerprint {
  private final CRC32 first = new CRC32();
  private final CRC32C second = new CRC32C();
  private byte[] block = new byte[0];
  private long length;

  public Fingerprint add(String text) {
    byte[] bytes = (text + '\0').getBytes(UTF_8);
    add(bytes, bytes.length);
    return this;
  }

  /** Adds a file's name and content, or the fact that it cannot be read. */
  public Fingerprint add(Path file) {
    InputGuard.reading(file); // What is taken from the cache is read in no other way.
    add(file.toString());
    if (!Files.isRegularFile(file)) {
      return add("no file"); // Looking into a pipe would use it up.
    }
    block = block.length == 0 ? new byte[1 << 16] : block;
    try (InputStream in = new FileInputStream(file.toFile())) {
      for (int count = in.read(block); count >= 0; count = in.read(block)) {
        add(block, count);
      }
      return add(Long.toString(length));
    } catch (IOException e) {
      Steps.check(); // Or two files might be taken for the same.
      return add("unreadable");
    }
  }

  private void add(byte[] bytes, int count) {
    first.update(bytes, 0, count);
    second.update(bytes, 0, count);
    length += count;
  }

  @Override
  public String toString() {
    return Long.toHexString(first.getValue() << Integer.SIZE | second.getValue())
        + "-"
        + Long.toHexString(length);
  }
}
