package org.harmolog.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Optional;

/**
 * The files that are packed into the jar: {@code prolog/}, {@code rules/} and {@code examples/}.
 */
public final class Bundled {

  private static final String ROOT = "/org/harmolog/bundled/";

  private Bundled() {}

  /** A bundled file by its path in the project, such as {@code prolog/theory.pl}. */
  public static Optional<TextFile> find(String name) {
    try (InputStream in = Bundled.class.getResourceAsStream(ROOT + name)) {
      return in == null
          ? Optional.empty()
          : Optional.of(new TextFile(name, new String(in.readAllBytes(), UTF_8)));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static TextFile text(String name) {
    return find(name)
        .orElseThrow(() -> new IllegalStateException(name + " is missing from the jar"));
  }
}
