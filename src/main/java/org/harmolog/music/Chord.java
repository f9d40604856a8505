package org.harmolog.music;

import static java.util.Objects.requireNonNull;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** A root, the tones above it and a bass note; or the absence of a chord. */
public final class Chord {
  /** Silence, or music with no harmony: {@code N.C.} */
  public static final Chord NONE = new Chord(null, List.of(), null, "N");

  /** A chord that the annotator could not name: Harte's {@code X}. */
  public static final Chord UNKNOWN = new Chord(null, List.of(), null, "X");

  private static final Interner<Chord> SHARED = new Interner<>();

  private final @Nullable Note root;
  private final List<Interval> tones;
  private final @Nullable Note bass;
  private final String absence;
  private final int hash;

  // Worked out on first use. Threads that race store equal strings.
  private @Nullable String harte;
  private @Nullable String leadSheet;

  private Chord(@Nullable Note root, List<Interval> tones, @Nullable Note bass, String absence) {
    this.root = root;
    this.tones = tones;
    this.bass = bass;
    this.absence = absence;
    // Multipliers far apart: notes and intervals are small numbers that would otherwise collide.
    int mixed =
        root == null || bass == null ? absence.hashCode() : root.fifths() * 8191 + bass.fifths();
    for (Interval tone : tones) {
      mixed = mixed * 1_000_003 + 8 * tone.number() + tone.alteration();
    }
    this.hash = mixed;
  }

  /**
   * {@return a chord whose tones are intervals above the root} The unison is a tone unless omitted.
   *
   * @param root the root
   * @param tones the intervals above the root
   * @param bass the lowest note
   */
  public static Chord of(Note root, Collection<Interval> tones, Note bass) {
    return SHARED.intern(new Chord(root, List.copyOf(new TreeSet<>(tones)), bass, ""));
  }

  /**
   * Reads a symbol in lead-sheet, jazz or Harte syntax.
   *
   * @param symbol the symbol, such as {@code Dm7/F}
   * @return the chord
   */
  public static Chord parse(String symbol) {
    return ChordSymbols.parse(symbol);
  }

  /**
   * False for {@link #NONE} and {@link #UNKNOWN}, which have neither root nor bass.
   *
   * @return whether it has a root
   */
  public boolean hasRoot() {
    return root != null;
  }

  /** {@return the root} A no-chord has none. */
  public Note root() {
    return requireNonNull(root, "a no-chord has no root");
  }

  /** {@return the lowest note} A no-chord has none. */
  public Note bass() {
    return requireNonNull(bass, "a no-chord has no bass");
  }

  /** {@return the intervals above the root, ascending} A foreign bass note is not among them. */
  public List<Interval> tones() {
    return tones;
  }

  /** {@return every note that sounds, the bass included} */
  public Set<Note> notes() {
    Set<Note> notes = new LinkedHashSet<>();
    if (hasRoot()) {
      tones.forEach(tone -> notes.add(root().plus(tone)));
      notes.add(bass());
    }
    return notes;
  }

  /** {@return the pitch classes that sound, ascending from C = 0} */
  public List<Integer> pitchClasses() {
    return notes().stream().map(Note::pitchClass).distinct().sorted().toList();
  }

  /**
   * {@return this chord with another note in the bass}
   *
   * @param newBass the note
   */
  public Chord over(Note newBass) {
    return hasRoot() ? of(root(), tones, newBass) : this;
  }

  /**
   * {@return this chord moved up}
   *
   * @param by the interval upwards
   */
  public Chord transposed(Interval by) {
    return hasRoot() ? SHARED.intern(new Chord(root().plus(by), tones, bass().plus(by), "")) : this;
  }

  /** {@return the symbol in Harte's syntax, such as {@code D:min7/b3}} */
  public String harte() {
    if (harte == null) {
      harte = hasRoot() ? ChordNames.harte(this) : absence;
    }
    return harte;
  }

  /** The symbol as on a lead sheet, such as {@code Dm7/F}. */
  @Override
  public String toString() {
    if (leadSheet == null) {
      String rootless = equals(NONE) ? "N.C." : absence;
      leadSheet = hasRoot() ? ChordNames.leadSheet(this) : rootless;
    }
    return leadSheet;
  }

  @Override
  public boolean equals(@Nullable Object object) {
    return this == object
        || (object instanceof Chord other
            && hash == other.hash
            && Objects.equals(root, other.root)
            && Objects.equals(bass, other.bass)
            && tones.equals(other.tones)
            && absence.equals(other.absence));
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
