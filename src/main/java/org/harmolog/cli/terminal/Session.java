package org.harmolog.cli.terminal;

import java.util.Optional;
import org.harmolog.learn.model.Model;
import org.harmolog.workspace.Workspace;
import org.jspecify.annotations.Nullable;

/**
 * What a command runs in: the streams and, inside the shell, what has been loaded and learned
 * there.
 */
public final class Session {
  private final Console console;
  private final @Nullable Workspace shared;
  private @Nullable Model learned;

  /** For a command that runs on its own. */
  public Session(Console console) {
    this(console, null);
  }

  /** For the commands of a shell, which all work on one corpus and program. */
  public Session(Console console, @Nullable Workspace shared) {
    this.console = console;
    this.shared = shared;
  }

  public Console console() {
    return console;
  }

  public boolean isShell() {
    return shared != null;
  }

  /** The shell's workspace, or else a new one. */
  public Workspace workspace() {
    return shared != null ? shared : new Workspace(console::warn);
  }

  /** The model that was last learned, which {@code classify} then uses. */
  public Optional<Model> learned() {
    return Optional.ofNullable(learned);
  }

  public void remember(Model model) {
    learned = model;
  }
}
