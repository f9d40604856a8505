package org.harmolog.research;

import java.util.Locale;
import java.util.Optional;

/** What to count. It is immutable. */
public final class Counting {
  /** The most chords in what is counted. */
  public static final int LONGEST = 16;

  /** The things that can be counted. */
  public enum Kind {
    /** Runs of so many chords, which may overlap. */
    PROGRESSIONS,
    /** So many chords that go round at least twice. All rotations are one loop. */
    LOOPS,
    /** Single chords. */
    DEGREES,
    /** What follows each chord. */
    TRANSITIONS;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** What tells chords apart. Neighbours that are the same at a level are merged. */
  public enum Level {
    /** The degree and the triad. */
    TRIADS,
    /** The seventh too. */
    SEVENTHS,
    /** The inversion too. */
    INVERSIONS;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  private final Kind kind;
  private final int length;
  private final Level level;
  private final boolean localKeys;
  private final Optional<String> label;
  private final int limit;

  private Counting(
      Kind kind, int length, Level level, boolean localKeys, Optional<String> label, int limit) {
    this.kind = kind;
    this.length = length;
    this.level = level;
    this.localKeys = localKeys;
    this.label = label;
    this.limit = limit;
  }

  /**
   * {@return a count of all the triads of a kind, from the home key, in one group} A progression or
   * a loop has four chords.
   *
   * @param kind what to count
   */
  public static Counting of(Kind kind) {
    int length =
        switch (kind) {
          case DEGREES -> 1;
          case TRANSITIONS -> 2;
          case PROGRESSIONS, LOOPS -> 4;
        };
    return new Counting(kind, length, Level.TRIADS, false, Optional.empty(), Integer.MAX_VALUE);
  }

  /**
   * {@return this count with another number of chords}
   *
   * @param chords up to {@link #LONGEST}
   * @throws IllegalArgumentException if the kind cannot have that length
   */
  public Counting withLength(int chords) {
    int least = kind == Kind.LOOPS ? 2 : 1;
    if (chords != length && (kind == Kind.DEGREES || kind == Kind.TRANSITIONS)) {
      throw new IllegalArgumentException("only progressions and loops have a length to choose");
    }
    if (chords < least || chords > LONGEST) {
      throw new IllegalArgumentException("the length must be from " + least + " to " + LONGEST);
    }
    return new Counting(kind, chords, level, localKeys, label, limit);
  }

  /**
   * {@return this count at another level}
   *
   * @param other the level
   */
  public Counting withLevel(Level other) {
    return new Counting(kind, length, other, localKeys, label, limit);
  }

  /** {@return this count with each numeral taken from the key in force} */
  public Counting inLocalKeys() {
    return new Counting(kind, length, level, true, label, limit);
  }

  /**
   * {@return this count with a group for each value of a label}
   *
   * @param name a label, or {@code section}, {@code key}, {@code tonic}, {@code mode} or {@code
   *     style}
   */
  public Counting by(String name) {
    return new Counting(kind, length, level, localKeys, Optional.of(name), limit);
  }

  /**
   * {@return this count with only its commonest rows listed} All are still counted.
   *
   * @param rows the most for each group
   * @throws IllegalArgumentException if that is below 0
   */
  public Counting withLimit(int rows) {
    if (rows < 0) {
      throw new IllegalArgumentException("the limit cannot be negative");
    }
    return new Counting(kind, length, level, localKeys, label, rows);
  }

  /** {@return what is counted} */
  public Kind kind() {
    return kind;
  }

  /** {@return the chords in each thing that is counted} */
  public int length() {
    return length;
  }

  /** {@return what tells chords apart} */
  public Level level() {
    return level;
  }

  /** {@return whether numerals are taken from the key in force, and not from the home key} */
  public boolean localKeys() {
    return localKeys;
  }

  /** {@return what the pieces are grouped by} */
  public Optional<String> label() {
    return label;
  }

  /** {@return the most rows that a group lists} */
  public int limit() {
    return limit;
  }
}
