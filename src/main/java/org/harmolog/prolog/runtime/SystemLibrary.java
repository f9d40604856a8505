package org.harmolog.prolog.runtime;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The built-in predicates that are written in Prolog, as they are packed into the jar. */
public final class SystemLibrary {
  private SystemLibrary() {}

  /** The text of {@code system.pl}, which both engines load, or of {@code tuprolog.pl}. */
  public static String text(String name) {
    try (InputStream in = SystemLibrary.class.getResourceAsStream("/org/harmolog/prolog/" + name)) {
      return new String(requireNonNull(in, name).readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
