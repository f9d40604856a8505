package org.harmolog.music;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A titled, labelled sequence of chords in the order in which they are played, with the notes and
 * marks that its source has.
 */
public final class Piece {
  private static final Interner<Place> PLACES = new Interner<>();
  private static final Interner<HomeKey> KEYS = new Interner<>();
  private static final Interner<Map<String, String>> LABELS = new Interner<>();

  private final String title;
  private final Map<String, String> labels;
  private final HomeKey homeKey;
  private final Origin origin;

  private final Supplier<Content> content;
  private final Detail detail;
  private final @Nullable Uncertainty uncertainty;
  private final @Nullable Function<Piece, Tonality> analysis;

  // Worked out on first use. Threads that race store equal values.
  private @Nullable Tonality tonality;

  /**
   * Two arrays of shared values cost eight bytes a chord, where a list of events would cost eighty.
   */
  private static final class Content implements Supplier<Content> {
    final Chord[] chords;
    final Place[] places;

    Content(List<Event> events) {
      chords = new Chord[events.size()];
      places = new Place[events.size()];
      for (int i = 0; i < chords.length; i++) {
        chords[i] = events.get(i).chord();
        places[i] = PLACES.intern(events.get(i).place());
      }
    }

    @Override
    public Content get() {
      return this;
    }
  }

  /** Content that is fetched on first use. Threads that race store equal values. */
  private static final class Deferred implements Supplier<Content> {
    private final Supplier<List<Event>> source;
    private @Nullable Content fetched;

    Deferred(Supplier<List<Event>> source) {
      this.source = source;
    }

    @Override
    public Content get() {
      Content known = fetched;
      if (known == null) {
        known = new Content(source.get());
        fetched = known;
      }
      return known;
    }
  }

  /**
   * The file and line at which a piece begins.
   *
   * @param heard whether its chords were found in sound or chroma
   */
  public record Origin(String file, int line, boolean heard) {
    /**
     * The origin of chords that were written, or found in written notes.
     *
     * @param file the file
     * @param line the line, counted from 1
     */
    public Origin(String file, int line) {
      this(file, line, false);
    }

    @Override
    public String toString() {
      return file + ":" + line;
    }
  }

  /**
   * Makes a piece whose chords are certain.
   *
   * @param title the title
   * @param labels the labels, by their lower-case names
   * @param homeKey what is known of the key
   * @param origin where it was read
   * @param events the chords as played
   */
  public Piece(
      String title,
      Map<String, String> labels,
      HomeKey homeKey,
      Origin origin,
      List<Event> events) {
    this(title, shared(labels), homeKey, origin, new Content(events), null, null, Detail.NONE);
  }

  /**
   * {@return a piece whose chords are fetched when they are first asked for}
   *
   * @param title the title
   * @param labels the labels, by their lower-case names
   * @param homeKey what is known of the key
   * @param origin where it was read
   * @param events gives the chords as played, and the same ones each time, on any thread
   */
  public static Piece deferred(
      String title,
      Map<String, String> labels,
      HomeKey homeKey,
      Origin origin,
      Supplier<List<Event>> events) {
    return new Piece(
        title, shared(labels), homeKey, origin, new Deferred(events), null, null, Detail.NONE);
  }

  private static Map<String, String> shared(Map<String, String> labels) {
    return LABELS.intern(Collections.unmodifiableMap(new TreeMap<>(labels)));
  }

  private Piece(
      String title,
      Map<String, String> labels,
      HomeKey homeKey,
      Origin origin,
      Supplier<Content> content,
      @Nullable Uncertainty uncertainty,
      @Nullable Function<Piece, Tonality> analysis,
      Detail detail) {
    this.detail = detail;
    this.analysis = analysis;
    this.title = title;
    this.labels = labels;
    this.homeKey = KEYS.intern(homeKey);
    this.origin = origin;
    this.content = content;
    this.uncertainty = uncertainty;
  }

  /** {@return the title, which is the name of its file if it states none} */
  public String title() {
    return title;
  }

  /** {@return labels such as {@code genre} and {@code composer}, by their lower-case names} */
  public Map<String, String> labels() {
    return labels;
  }

  /**
   * {@return the value of a label, if the piece has it}
   *
   * @param name the label's name in lower case
   */
  public Optional<String> label(String name) {
    return Optional.ofNullable(labels.get(name));
  }

  /** {@return what is known of the home key} */
  public HomeKey homeKey() {
    return homeKey;
  }

  /**
   * {@return the home key}
   *
   * @throws IllegalStateException if it is neither given nor estimated yet
   */
  public Key key() {
    return homeKey.key().orElseThrow(() -> new IllegalStateException(title + " has no key yet"));
  }

  /** {@return where it was read} */
  public Origin origin() {
    return origin;
  }

  /** {@return the number of chords, repetitions of one chord included} */
  public int size() {
    return content.get().chords.length;
  }

  /**
   * {@return one of the chords}
   *
   * @param index the index, counted from 0
   */
  public Chord chord(int index) {
    return content.get().chords[index];
  }

  /**
   * {@return where a chord stands}
   *
   * @param index the index, counted from 0
   */
  public Place place(int index) {
    return content.get().places[index];
  }

  /**
   * {@return the key in force at a chord} It is the one that the source marks, or else that of the
   * {@link #tonality}, or else the home key.
   *
   * @param index the index, counted from 0
   */
  public Key localKey(int index) {
    Key marked = place(index).localKey();
    if (marked != null) {
      return marked;
    }
    return analysis == null ? key() : tonality().orElseThrow().keyAt(index);
  }

  /**
   * {@return the key that the source states at a chord: the one that it marks there, or else the
   * home key}
   *
   * @param index the index, counted from 0
   */
  public Key markedKey(int index) {
    return Objects.requireNonNullElseGet(place(index).localKey(), this::key);
  }

  /**
   * {@return its style and its keys} Every piece of a {@link org.harmolog.Harmolog}'s corpus has
   * these. They are worked out when they are first asked for.
   */
  public Optional<Tonality> tonality() {
    if (tonality == null && analysis != null) {
      tonality = analysis.apply(this);
    }
    return Optional.ofNullable(tonality);
  }

  /**
   * {@return this piece with the means to work out its tonality}
   *
   * @param analyser is called at most once on each thread, with the new piece
   */
  public Piece withAnalysis(Function<Piece, Tonality> analyser) {
    return new Piece(title, labels, homeKey, origin, content, uncertainty, analyser, detail);
  }

  /**
   * {@return whether this is the function that works out its tonality}
   *
   * @param analyser one that may have been given to {@link #withAnalysis}
   */
  public boolean hasAnalysis(Function<Piece, Tonality> analyser) {
    return analyser.equals(analysis);
  }

  /** {@return each chord with its place} */
  public List<Event> events() {
    return IntStream.range(0, size()).mapToObj(i -> new Event(chord(i), place(i))).toList();
  }

  /** {@return the indexes of the chords that differ from the one before them} */
  public int[] changes() {
    Chord[] chords = content.get().chords;
    int[] starts = new int[chords.length];
    int count = 0;
    for (int i = 0; i < chords.length; i++) {
      if (i == 0 || !chords[i].equals(chords[i - 1])) {
        starts[count++] = i;
      }
    }
    return Arrays.copyOf(starts, count);
  }

  /**
   * {@return this piece with its chords and keys moved up} Its notes move up or down, whichever is
   * nearer.
   *
   * @param by the interval upwards
   */
  public Piece transposed(Interval by) {
    return new Piece(
        title,
        labels,
        homeKey.transposed(by),
        origin,
        new Content(
            events().stream()
                .map(event -> new Event(event.chord().transposed(by), event.place().transposed(by)))
                .toList()),
        uncertainty == null ? null : uncertainty.transposed(by),
        analysis,
        detail.transposed(by));
  }

  /**
   * {@return this piece with other chords in the place of its own} It keeps its notes. If the
   * chords are as many as before, its marks stay at their indexes, and otherwise at their times or
   * beats.
   *
   * @param events the chords as played
   */
  public Piece withEvents(List<Event> events) {
    return new Piece(
        title,
        labels,
        homeKey,
        origin,
        new Content(events),
        uncertainty,
        analysis,
        detail.forChords(this, events));
  }

  /**
   * {@return some of its chords, with their notes and marks, in the keys that they have here} A
   * no-chord stands for each stretch that is left out between them, so that no progression is made
   * up across it.
   *
   * @param kept holds for the index of each chord that is wanted, and for one at least
   */
  public Piece part(IntPredicate kept) {
    Excerpt own = Excerpt.of(this, kept);
    List<Mark> marks = Mark.sorted(own.cut(marks()));
    Detail cut = detail.forPart(detail.excerpt == null ? own : own.within(detail.excerpt));
    return new Piece(
        title,
        labels,
        homeKey,
        origin,
        new Content(own.events()),
        null,
        null,
        cut.withMarks(() -> marks));
  }

  /** {@return the piece that this is a {@link #part} of, or else this one} */
  public Piece whole() {
    return detail.excerpt == null ? this : detail.excerpt.whole;
  }

  /**
   * {@return the index that a chord has in the {@link #whole}}
   *
   * @param index its index here
   */
  public int indexInWhole(int index) {
    return detail.excerpt == null ? index : detail.excerpt.indexes[index];
  }

  /**
   * {@return whether a no-chord only stands for a stretch that this {@link #part} leaves out}
   *
   * @param index the index, counted from 0
   */
  public boolean isLeftOut(int index) {
    return detail.excerpt != null && detail.excerpt.gaps.get(index);
  }

  /** {@return what else the chords may be, if they were heard or given as candidates} */
  public Optional<Uncertainty> uncertainty() {
    return Optional.ofNullable(uncertainty);
  }

  /**
   * {@return this piece with other doubts about its chords, or with none}
   *
   * @param doubts the other likely chords, or null
   */
  public Piece withUncertainty(@Nullable Uncertainty doubts) {
    return new Piece(title, labels, homeKey, origin, content, doubts, analysis, detail);
  }

  /**
   * {@return the index of the chord that sounds at a slot of the uncertainty}
   *
   * @param slot the index of the slot
   */
  public int chordAt(int slot) {
    List<Uncertainty.Slot> slots = requireNonNull(uncertainty).slots();
    Place place = slots.get(slot).place();
    if (slots.size() == size()) {
      return slot;
    }
    int low = 0;
    for (int high = size() - 1; low < high; ) {
      int middle = (low + high + 1) / 2;
      if (start(place(middle)) <= start(place)) {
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
    if (place.time() != null) {
      return place.time().start();
    }
    return position == null ? 0 : position.bar() + position.beat() / 1000;
  }

  /** {@return whether it has notes, which this does not fetch} */
  public boolean hasNotes() {
    return detail.score != null;
  }

  /** {@return its notes without regard to its chords, if its source has any} */
  public Optional<Score> score() {
    return Optional.ofNullable(detail.score).map(Supplier::get);
  }

  /** {@return its notes, on the same clock as its chords, if its source has any} */
  public Optional<Texture> texture() {
    return Optional.ofNullable(detail.texture(this));
  }

  /**
   * {@return this piece with notes, which are fetched when they are first asked for} A chord begins
   * where its bar and beat lie in the score, so both must count their bars alike.
   *
   * @param score gives the notes as they are played, and the same ones each time, on any thread
   */
  public Piece withNotes(Supplier<Score> score) {
    return with(detail.withNotes(score));
  }

  /**
   * {@return this piece with each of its notes changed, when they are first asked for}
   *
   * @param change gives the note to have in the place of one
   */
  public Piece withEachNote(UnaryOperator<Score.Tone> change) {
    return with(detail.withEachNote(change));
  }

  /** {@return its repeats as they are written, and the words of a song sheet} */
  public Layout layout() {
    return detail.layout.get();
  }

  /**
   * {@return this piece with a layout, which is fetched when it is asked for}
   *
   * @param layout gives the same layout each time, on any thread
   */
  public Piece withLayout(Supplier<Layout> layout) {
    return with(detail.withLayout(layout));
  }

  private Piece with(Detail other) {
    return new Piece(title, labels, homeKey, origin, content, uncertainty, analysis, other);
  }

  /** {@return what its source or a user has marked, but for the sections, which its places name} */
  public List<Mark> marks() {
    return detail.marks();
  }

  /**
   * {@return this piece with these marks in the place of its own}
   *
   * @param marks the marks, in any order
   */
  public Piece withMarks(List<Mark> marks) {
    List<Mark> sorted = Mark.sorted(marks);
    return sorted.isEmpty() && detail.equals(Detail.NONE) ? this : withDeferredMarks(() -> sorted);
  }

  /**
   * {@return this piece with other marks, which are fetched when they are first asked for}
   *
   * @param marks gives the marks in the order of their first chords, and the same ones each time,
   *     on any thread
   */
  public Piece withDeferredMarks(Supplier<List<Mark>> marks) {
    return with(detail.withMarks(marks));
  }

  /**
   * {@return this piece with the notes of a score, and with its signs among the marks}
   *
   * @param score the notes as they are played, in bars that are counted as those of the chords are
   */
  public Piece withScore(Score score) {
    Piece noted = withNotes(() -> score);
    if (score.writing().signs().isEmpty() || size() == 0) {
      return noted;
    }
    Texture texture = new Texture(score, this);
    List<Mark> marks = new ArrayList<>(marks());
    score.writing().signs().forEach(sign -> marks.add(texture.markOf(sign)));
    return noted.withMarks(marks);
  }

  /**
   * {@return this piece with more marks} One that is called {@link Mark#SECTION} gives its chords
   * that section. Any other takes the place of those of its name on the same passage, or on the
   * same chord and its repetitions.
   *
   * @param more the marks, which count the chords of the whole piece if this is a {@link #part}
   */
  public Piece marked(List<Mark> more) {
    List<Mark> all = new ArrayList<>(marks());
    List<Mark> sections = new ArrayList<>();
    List<Mark> added = new ArrayList<>();
    for (Mark mark : detail.excerpt == null ? more : detail.excerpt.cut(more)) {
      Objects.checkFromToIndex(mark.first(), mark.last(), size() - 1);
      (mark.name().equals(Mark.SECTION) ? sections : added).add(mark);
    }
    Map<String, List<Mark>> byName = added.stream().collect(Collectors.groupingBy(Mark::name));
    all.removeIf(
        old ->
            byName.getOrDefault(old.name(), List.of()).stream()
                .anyMatch(mark -> replaces(mark, old)));
    all.addAll(added);
    return (sections.isEmpty() ? this : withSections(sections)).withMarks(all);
  }

  private boolean replaces(Mark mark, Mark old) {
    return (mark.first() == old.first() && mark.last() == old.last())
        || (mark.first() <= old.first()
            && old.last() <= mark.last()
            && new Passage(this, mark.first(), mark.last()).chords().size() == 1);
  }

  private Piece withSections(List<Mark> sections) {
    List<Event> events = new ArrayList<>(events());
    for (Mark section : sections) {
      for (int i = section.first(); i <= section.last(); i++) {
        if (!isLeftOut(i)) {
          Place old = place(i);
          events.set(
              i,
              new Event(
                  chord(i),
                  new Place(old.position(), old.time(), old.localKey(), section.value())));
        }
      }
    }
    return withEvents(events);
  }

  /**
   * {@return this piece under another title}
   *
   * @param newTitle the title
   */
  public Piece withTitle(String newTitle) {
    return new Piece(newTitle, labels, homeKey, origin, content, uncertainty, analysis, detail);
  }

  /**
   * {@return this piece as if it had been read elsewhere}
   *
   * @param newOrigin the file and line
   */
  public Piece withOrigin(Origin newOrigin) {
    return new Piece(title, labels, homeKey, newOrigin, content, uncertainty, analysis, detail);
  }

  /**
   * {@return this piece in a key, of which there is then no doubt}
   *
   * @param key the key
   */
  public Piece withKey(HomeKey key) {
    return new Piece(
        title,
        labels,
        key,
        origin,
        content,
        uncertainty == null ? null : new Uncertainty(uncertainty.slots(), Map.of()),
        null,
        detail);
  }

  /**
   * {@return this piece with more labels, which replace any of the same name}
   *
   * @param more the labels
   */
  public Piece withLabels(Map<String, String> more) {
    if (more.isEmpty()) {
      return this;
    }
    Map<String, String> all = new HashMap<>(labels);
    all.putAll(more);
    return new Piece(title, shared(all), homeKey, origin, content, uncertainty, analysis, detail);
  }

  @Override
  public String toString() {
    return title;
  }
}
