package org.harmolog.cli.terminal;

/** Runs a command line in a session, and returns its exit code. */
@FunctionalInterface
public interface CommandRunner {
  int run(Session session, String... args);
}
