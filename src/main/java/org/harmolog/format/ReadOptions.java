package org.harmolog.format;

import java.util.Optional;
import java.util.function.Consumer;
import org.harmolog.music.Key;

/**
 * How sheets are read.
 *
 * @param notation how chords are named; if absent, each sheet's own lines decide
 * @param capo whether a capo moves the chords to where they sound
 * @param typed whether the text was given in place, so that a slip in it is an error
 * @param explanation is told how each line was taken, from any thread
 * @param key the key in which numbers and numerals are read, whatever key a sheet states
 */
public record ReadOptions(
    Optional<Notation> notation,
    boolean capo,
    boolean typed,
    Optional<Consumer<LineReading>> explanation,
    Optional<Key> key) {
  public static final ReadOptions DEFAULT =
      new ReadOptions(Optional.empty(), false, false, Optional.empty());

  /**
   * How a line was taken.
   *
   * @param line counted from 1, or 0 for the file as a whole
   * @param kind such as chords, lyrics or metadata
   * @param result what came of it, such as its chords
   */
  public record LineReading(String file, int line, String kind, String text, String result) {}

  /** Options under which each sheet is read in its own key. */
  public ReadOptions(
      Optional<Notation> notation,
      boolean capo,
      boolean typed,
      Optional<Consumer<LineReading>> explanation) {
    this(notation, capo, typed, explanation, Optional.empty());
  }

  public ReadOptions asTyped() {
    return new ReadOptions(notation, capo, true, explanation, key);
  }

  public ReadOptions explaining(Consumer<LineReading> reader) {
    return new ReadOptions(notation, capo, typed, Optional.of(reader), key);
  }

  /** Has Nashville numbers and Roman numerals read in a key. Chords with names stay as they are. */
  public ReadOptions inKey(Key home) {
    return new ReadOptions(notation, capo, typed, explanation, Optional.of(home));
  }

  /** All that changes what is read, for the key of a cache. */
  public String digest() {
    return notation + " " + capo + " " + typed + " " + key;
  }
}
