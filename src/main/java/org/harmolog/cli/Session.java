package org.harmolog.cli;

import org.harmolog.learn.Model;
import org.harmolog.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * What a command runs in: the streams and, inside the shell, what has been loaded and learned
 * there.
 */
final class Session {
  final Console console;

  /** The shell's corpus and program; null for a command that runs on its own. */
  @Nullable Workspace shared;

  /** The model that was last learned, which {@code classify} then uses. */
  @Nullable Model learned;

  Session(Console console) {
    this.console = console;
  }
}
