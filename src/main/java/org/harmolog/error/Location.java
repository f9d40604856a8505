package org.harmolog.error;

/**
 * A place in a file or in a text that the user gave.
 *
 * @param source the file's name, or a word such as {@code goal} for text that has no file
 * @param line counted from 1, or 0 for the source as a whole
 * @param column counted from 1, or 0 if it is not known
 */
public record Location(String source, int line, int column) {
  public Location(String source, int line) {
    this(source, line, 0);
  }

  /** The source and any line, as they stand before a message: {@code song.txt:12}. */
  @Override
  public String toString() {
    return line > 0 ? source + ":" + line : source;
  }
}
