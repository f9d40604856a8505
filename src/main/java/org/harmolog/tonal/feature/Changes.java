package org.harmolog.tonal.feature;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.Position;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.RootedCode;
import org.jspecify.annotations.Nullable;

/**
 * The changes of a piece that are not silence, with where each stands and how long it lasts. Roots
 * are counted from the first, so that every transposition gives the same numbers.
 */
public final class Changes {
  /** In semitones. */
  public static final int FOURTH = 5;

  /** What a bar is taken to last in a piece that has times and no bars. */
  private static final double SECONDS_A_BAR = 2;

  private static final double SHORTEST = 1e-3;

  private final Piece piece;
  private final int[] indexes;
  private final int offset;
  private final int[] roots;
  private final ChordKinds.Kind[] kinds;
  private final double[] bars;
  private final double[] onsets;
  private final boolean[] opensSection;
  private final boolean even;
  private final double totalBars;

  // Found on first use. Threads that race find the same.
  private @Nullable KeyCadences cadences;
  private @Nullable KeyRepeats repeats;
  private volatile int @Nullable [] plans;

  public Changes(Piece piece) {
    this(piece, IntStream.of(piece.changes()).filter(i -> piece.chord(i).hasRoot()).toArray());
  }

  /** With a change at each of these indexes, among which must be every true one. */
  public Changes(Piece piece, int[] indexes) {
    this.piece = piece;
    this.indexes = indexes;
    offset = indexes.length == 0 ? 0 : piece.chord(indexes[0]).root().pitchClass();
    roots = new int[indexes.length];
    kinds = new ChordKinds.Kind[indexes.length];
    bars = new double[indexes.length];
    onsets = new double[indexes.length];
    opensSection = new boolean[indexes.length];
    int at = -1;
    double sectionStart = 0;
    for (int i = 0; i < piece.size(); i++) {
      Place place = piece.place(i);
      if (i == 0 || !place.section().equals(piece.place(i - 1).section())) {
        sectionStart = firstFullBar(place);
      }
      if (at + 1 < indexes.length && indexes[at + 1] == i) {
        at++;
        roots[at] = RootedCode.interval(offset, piece.chord(i).root().pitchClass());
        kinds[at] = ChordKinds.of(piece.chord(i));
        onsets[at] = onset(place) - sectionStart;
        opensSection[at] =
            at == 0 || !place.section().equals(piece.place(indexes[at - 1]).section());
      }
      if (at >= 0 && piece.chord(i).hasRoot()) {
        bars[at] += length(place);
      }
    }
    totalBars = DoubleStream.of(bars).sum();
    even = DoubleStream.of(bars).allMatch(length -> length == bars[0]);
  }

  /** In bars. It is not a number if the source has none. */
  private static double onset(Place place) {
    Position position = place.position();
    return position == null
        ? Double.NaN
        : position.bar() + (position.beat() - 1) / position.metre().beats();
  }

  /** A section that begins with an upbeat counts its bars from the next bar line. */
  private static double firstFullBar(Place place) {
    Position position = place.position();
    return position != null && position.bar() == 0 ? 1 : Math.ceil(onset(place) - 0.3);
  }

  private static double length(Place place) {
    if (place.position() != null) {
      return Math.max(SHORTEST, place.position().length() / place.position().metre().beats());
    }
    return place.time() == null
        ? 1
        : Math.max(SHORTEST, (place.time().end() - place.time().start()) / SECONDS_A_BAR);
  }

  public Piece piece() {
    return piece;
  }

  public int size() {
    return indexes.length;
  }

  /** The index in the piece of a change's first chord. */
  public int index(int change) {
    return indexes[change];
  }

  public Chord chord(int change) {
    return piece.chord(indexes[change]);
  }

  /** The semitones from the first root up to this change's. */
  public int root(int change) {
    return roots[change];
  }

  /** A {@link KeyCode} with its tonic counted from the first root. */
  public int relative(Key key) {
    return RootedCode.transposed(KeyCode.of(key), -offset);
  }

  /** The same with its tonic counted from C again. */
  public int absolute(int key) {
    return RootedCode.transposed(key, offset);
  }

  public ChordKinds.Kind kind(int change) {
    return kinds[change];
  }

  /** A change's class on its root, as a {@link RootedCode}. */
  public int code(int change) {
    return RootedCode.of(kinds[change].chordClass(), roots[change]);
  }

  /** The changes at which the root or the class changes. */
  public int[] moves() {
    return IntStream.range(0, size()).filter(i -> i == 0 || code(i) != code(i - 1)).toArray();
  }

  /** Whether the piece only goes back and forth between two chords, at least twice. */
  public boolean isVamp() {
    int[] moves = moves();
    return moves.length > 3
        && IntStream.range(2, moves.length).allMatch(i -> code(moves[i]) == code(moves[i - 2]));
  }

  /** How many bars a change lasts. */
  public double bars(int change) {
    return bars[change];
  }

  public double totalBars() {
    return totalBars;
  }

  /** In bars from the start of its section. It is not a number if the source has no bars. */
  public double onset(int change) {
    return onsets[change];
  }

  public boolean opensSection(int change) {
    return opensSection[change];
  }

  public boolean closesSection(int change) {
    return change + 1 == size() || opensSection[change + 1];
  }

  /**
   * Whether all changes are as long, as those of a bare list of chords are. Their places then say
   * less.
   */
  public boolean isEven() {
    return even;
  }

  /** Whether a change begins on a multiple of so many bars from the start of its section. */
  public boolean beginsOn(int change, double multiple) {
    double groups = onsets[change] / multiple;
    return Math.abs(groups - Math.rint(groups)) * multiple < 0.01;
  }

  /** 0 on a weak beat, and one more for each doubling from half a bar to four bars. */
  public int place(int change) {
    int place = 0;
    for (double bars = 0.5; bars <= 4 && beginsOn(change, bars); bars *= 2) {
      place++;
    }
    return place;
  }

  /** Whether a change is sounding when a group of so many bars ends. */
  public boolean ends(int change, double multiple) {
    return Math.floor((onsets[change] + bars[change] + 0.01) / multiple)
        > Math.floor((onsets[change] + 0.01) / multiple);
  }

  /**
   * Whether a change is a major triad or a dominant seventh, and the next root is a fifth below.
   */
  public boolean isDominantOfNext(int change) {
    int chordClass = kinds[change].chordClass();
    return change + 1 < size()
        && (chordClass == ChordKinds.DOMINANT
            || (chordClass == ChordKinds.MAJOR && chord(change).tones().size() == 3))
        && RootedCode.interval(roots[change], roots[change + 1]) == FOURTH;
  }

  /** A bit for each semitone above a key's tonic that sounds in a change. */
  public int degrees(int change, int key) {
    return above(key, change, kinds[change].tones());
  }

  /** The same for its root, third, fifth and seventh alone. */
  int coreDegrees(int change, int key) {
    return above(key, change, kinds[change].coreTones());
  }

  private int above(int key, int change, int aboveRoot) {
    int tones = aboveRoot << RootedCode.interval(key, roots[change]);
    return (tones | tones >> RootedCode.ROOTS) & ((1 << RootedCode.ROOTS) - 1);
  }

  /** The key whose tonic chord a change would be. */
  public int keyOn(int change) {
    return KeyCode.of(roots[change], kinds[change].chordClass() == ChordKinds.MINOR);
  }

  /** The first of the neighbouring changes that have this one's root. */
  int firstOnRoot(int change) {
    int first = change;
    while (first > 0 && roots[first - 1] == roots[change]) {
      first--;
    }
    return first;
  }

  public KeyCadences cadences() {
    KeyCadences found = cadences;
    if (found == null) {
      found = new KeyCadences(this);
      cadences = found;
    }
    return found;
  }

  public KeyRepeats repeats() {
    KeyRepeats found = repeats;
    if (found == null) {
      found = new KeyRepeats(this);
      repeats = found;
    }
    return found;
  }

  /** Whether the piece ends with a cadence. */
  public boolean closes() {
    return size() > 0 && cadences().closing().isPresent();
  }

  int[] plans() {
    int[] found = plans;
    if (found == null) {
      found = KeyPlans.of(this);
      plans = found;
    }
    return found;
  }

  /** The same changes with no plan, as if cut from the middle of a section. */
  public Changes withoutPlan() {
    Changes cut = new Changes(piece, indexes);
    cut.plans = new int[0];
    return cut;
  }

  public boolean hasPlan() {
    return plans().length > 0;
  }

  /** Whether it is too short and too plain to show a change of key. */
  public boolean showsOneKey() {
    return IntStream.of(plans()).anyMatch(KeyPlans::isSingle);
  }
}
