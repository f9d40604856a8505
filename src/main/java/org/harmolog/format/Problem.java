package org.harmolog.format;

/**
 * Something wrong with an input, at its place.
 *
 * @param line counted from 1, or 0 if the problem is with the file as a whole
 */
public record Problem(String file, int line, String cause) {
  public Problem {
    file = Scratch.shown(file);
  }

  @Override
  public String toString() {
    return file + (line > 0 ? ":" + line : "") + ": " + cause;
  }
}
