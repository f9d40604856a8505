package org.harmolog.music;

/** A note, chord symbol, numeral or key that cannot be read. Readers add the file and line. */
public final class NotationException extends IllegalArgumentException {
  /**
   * Makes one with a message for the user.
   *
   * @param message what cannot be read, and why
   */
  public NotationException(String message) {
    super(message);
  }
}
