package org.harmolog.cli.terminal;

import java.util.function.Consumer;

/** Tells of a long run on standard error, and keeps quiet during a short one. */
public final class Progress implements Consumer<String> {
  private static final long QUIET_NANOS = 2_000_000_000L;

  private final Console console;
  private long lastTold = System.nanoTime();

  public Progress(Console console) {
    this.console = console;
  }

  @Override
  public synchronized void accept(String step) {
    if (System.nanoTime() - lastTold > QUIET_NANOS) {
      lastTold = System.nanoTime();
      console.note(step);
    }
  }
}
