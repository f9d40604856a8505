package org.harmolog.cli.terminal;

/** How a command prints its result. */
public enum OutputForm {
  TEXT,
  JSON,
  CSV
}
