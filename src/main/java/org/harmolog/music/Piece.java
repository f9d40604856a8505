package org.harmolog.music;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A titled, labelled sequence of chords in the order in which they are played. */
public final class Piece {
  private static final Interner<Place> PLACES = new Interner<>();
  private static final Interner<HomeKey> KEYS = new Interner<>();
  private static final Interner<Map<String, String>> LABELS = new Interner<>();

  private final String title;
  private final Map<String, String> labels;
  private final HomeKey homeKey;
  private final Origin origin;

  // Two arrays of shared values cost eight bytes a chord, where a list of events would cost eighty.
  private final Chord[] chords;
  private final Place[] places;
  private final @Nullable Uncertainty uncertainty;

  /**
   * The file and line at which a piece begins.
   *
   * @param heard whether its chords were found in sound or chroma
   */
  public record Origin(String file, int line, boolean heard) {
    /** The origin of chords that were written, or found in written notes. */
    public Origin(String file, int line) {
      this(file, line, false);
    }

    @Override
    public String toString() {
      return file + ":" + line;
    }
  }

  public Piece(
      String title,
      Map<String, String> labels,
      HomeKey homeKey,
      Origin origin,
      List<Event> events) {
    this(title, labels, homeKey, origin, new Chord[events.size()], new Place[events.size()], null);
    for (int i = 0; i < chords.length; i++) {
      chords[i] = events.get(i).chord();
      places[i] = PLACES.intern(events.get(i).place());
    }
  }

  private Piece(
      String title,
      Map<String, String> labels,
      HomeKey homeKey,
      Origin origin,
      Chord[] chords,
      Place[] places,
      @Nullable Uncertainty uncertainty) {
    this.title = title;
    this.labels = LABELS.intern(Collections.unmodifiableMap(new TreeMap<>(labels)));
    this.homeKey = KEYS.intern(homeKey);
    this.origin = origin;
    this.chords = chords;
    this.places = places;
    this.uncertainty = uncertainty;
  }

  public String title() {
    return title;
  }

  /** Labels such as {@code genre} and {@code composer}, by their lower-case names. */
  public Map<String, String> labels() {
    return labels;
  }

  public Optional<String> label(String name) {
    return Optional.ofNullable(labels.get(name));
  }

  public HomeKey homeKey() {
    return homeKey;
  }

  /**
   * The home key.
   *
   * @throws IllegalStateException if it is neither given nor estimated yet
   */
  public Key key() {
    return homeKey.key().orElseThrow(() -> new IllegalStateException(title + " has no key yet"));
  }

  public Origin origin() {
    return origin;
  }

  /** The number of chords, repetitions of one chord included. */
  public int size() {
    return chords.length;
  }

  public Chord chord(int index) {
    return chords[index];
  }

  public Place place(int index) {
    return places[index];
  }

  /** The key in force at a chord. */
  public Key localKey(int index) {
    Key local = places[index].localKey();
    return local != null ? local : key();
  }

  public List<Event> events() {
    return IntStream.range(0, size()).mapToObj(i -> new Event(chords[i], places[i])).toList();
  }

  /** The indexes of the chords that differ from the one before them. */
  public int[] changes() {
    int[] starts = new int[chords.length];
    int count = 0;
    for (int i = 0; i < chords.length; i++) {
      if (i == 0 || !chords[i].equals(chords[i - 1])) {
        starts[count++] = i;
      }
    }
    return Arrays.copyOf(starts, count);
  }

  /** This piece with its chords and keys moved up. */
  public Piece transposed(Interval by) {
    HomeKey home = homeKey();
    Note tonic = home.tonic();
    return new Piece(
        title,
        labels,
        new HomeKey(tonic == null ? null : tonic.plus(by), home.mode(), home.origin()),
        origin,
        Stream.of(chords).map(chord -> chord.transposed(by)).toArray(Chord[]::new),
        Stream.of(places).map(place -> PLACES.intern(place.transposed(by))).toArray(Place[]::new),
        uncertainty == null ? null : uncertainty.transposed(by));
  }

  /** What else the chords may be, if they were heard or given as candidates. */
  public Optional<Uncertainty> uncertainty() {
    return Optional.ofNullable(uncertainty);
  }

  /** This piece with other doubts about its chords, or with none. */
  public Piece withUncertainty(@Nullable Uncertainty doubts) {
    return new Piece(title, labels, homeKey, origin, chords, places, doubts);
  }

  /** The index of the chord that sounds at a slot of the uncertainty. */
  public int chordAt(int slot) {
    List<Uncertainty.Slot> slots = requireNonNull(uncertainty).slots();
    Place place = slots.get(slot).place();
    if (slots.size() == size()) {
      return slot;
    }
    int low = 0;
    for (int high = size() - 1; low < high; ) {
      int middle = (low + high + 1) / 2;
      if (start(places[middle]) <= start(place)) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return low;
  }

  /** What orders the places of one piece: seconds, or else bars and beats. */
  private static double start(Place place) {
    Position position = place.position();
    return place.time() != null
        ? place.time().start()
        : position == null ? 0 : position.bar() + position.beat() / 1000;
  }

  public Piece withTitle(String newTitle) {
    return new Piece(newTitle, labels, homeKey, origin, chords, places, uncertainty);
  }

  /** This piece in a key, of which there is then no doubt. */
  public Piece withKey(HomeKey key) {
    return new Piece(
        title,
        labels,
        key,
        origin,
        chords,
        places,
        uncertainty == null ? null : new Uncertainty(uncertainty.slots(), Map.of()));
  }

  /** This piece with more labels, which replace any of the same name. */
  public Piece withLabels(Map<String, String> more) {
    if (more.isEmpty()) {
      return this;
    }
    Map<String, String> all = new HashMap<>(labels);
    all.putAll(more);
    return new Piece(title, all, homeKey, origin, chords, places, uncertainty);
  }

  @Override
  public String toString() {
    return title;
  }
}
