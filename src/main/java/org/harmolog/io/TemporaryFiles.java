package org.harmolog.io;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/** Files and folders that are in the making, and must not outlive a run that is stopped. */
public final class TemporaryFiles {
  private static final Set<Path> PENDING = ConcurrentHashMap.newKeySet();

  static {
    try {
      Runtime.getRuntime()
          .addShutdownHook(new Thread(() -> PENDING.forEach(TemporaryFiles::remove)));
    } catch (IllegalStateException expected) {
      // A program may first write from its own shutdown hook, which then tidies up as usual.
    }
  }

  private TemporaryFiles() {}

  static void add(Path path) {
    PENDING.add(path);
  }

  /** Deletes a file, or a folder with all that is in it. */
  public static void remove(Path path) {
    if (Files.exists(path)) {
      try (Stream<Path> all = Files.walk(path)) {
        for (Path each : all.sorted(Comparator.reverseOrder()).toList()) {
          Files.deleteIfExists(each);
        }
      } catch (IOException | UncheckedIOException expected) {
        // What stays is hidden or in the cache, and the run's own result matters more.
      }
    }
    PENDING.remove(path);
  }
}
