package org.harmolog.io;

import java.nio.file.Path;
import java.util.Optional;

/** The folders in which Harmolog writes without being told to. None need exist yet. */
public final class UserFolders {
  private UserFolders() {}

  /** For whatever can be made or fetched again. */
  public static Path cache() {
    return folder("XDG_CACHE_HOME", ".cache");
  }

  /** For the shell's history. */
  public static Path state() {
    return folder("XDG_STATE_HOME", ".local/state");
  }

  /** For the workbench's project. */
  public static Path data() {
    return folder("XDG_DATA_HOME", ".local/share");
  }

  private static Path folder(String variable, String underHome) {
    return setting(variable)
        .or(() -> setting("LOCALAPPDATA"))
        .orElseGet(
            () ->
                setting("HOME").orElse(Path.of(System.getProperty("user.home"))).resolve(underHome))
        .resolve("harmolog");
  }

  private static Optional<Path> setting(String variable) {
    return Optional.ofNullable(System.getenv(variable))
        .filter(value -> !value.isEmpty())
        .map(Path::of);
  }
}
