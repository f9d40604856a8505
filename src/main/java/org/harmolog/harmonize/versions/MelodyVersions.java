package org.harmolog.harmonize.versions;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmolog.harmonize.Harmoniser;
import org.harmolog.harmonize.MelodySlot;
import org.harmolog.harmonize.Nudge;
import org.harmolog.harmonize.Richness;
import org.harmolog.io.InputException;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.music.Chord;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Piece;
import org.harmolog.music.Style;
import org.harmolog.prolog.Prolog;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.MusicTerms;

/**
 * The harmonisations of one melody, each made when it is first asked for. All have the key and the
 * style of the best. One that comes out too like those before it is pushed further away from them.
 * It serves one thread.
 */
public final class MelodyVersions {
  public static final String BEST = "best";
  public static final String PLAIN = "plain";
  private static final String RICH = "rich";

  /** The versions, in the order in which they are made. */
  public static final List<String> NAMES =
      List.of(BEST, PLAIN, RICH, "other1", "other2", "other3", "other4", "other5");

  /** The name of the term that keeps a version away from the earlier ones. */
  static final String VARIETY = "variety";

  /** The name of the term by which the plain version leans to the primary triads. */
  static final String PLAINNESS = "plainness";

  /** Versions that are listed together differ in at least this share of their bars. */
  public static final double LEAST_DIFFERENCE = 0.2;

  /** A version is pushed until it differs in this share. */
  private static final double WANTED_DIFFERENCE = 0.3;

  /**
   * The pushes that are tried in turn, in log score for each half bar. More would buy wrong notes.
   */
  private static final double[] PUSHES = {0.75, 1.5, 2.5, 4};

  /**
   * The plain version gets only the first so many, since a tune may have no plainer chords that
   * fit.
   */
  private static final int PLAIN_PUSHES = 2;

  /** A note that lasts this share of a bar is a point of rest. */
  private static final double RESTING = 0.7;

  private final Harmoniser harmoniser;
  private final Prolog prolog;
  private final Harmoniser.Request request;
  private final Optional<SheetChords> sheet;
  private final Map<String, MelodyVersion> made = new HashMap<>();

  /**
   * Takes the melody of a piece, and reads the holds.
   *
   * @param remarks is told what was assumed
   * @throws InputException if the piece has no notes, or a hold is wrong
   */
  public MelodyVersions(
      Harmoniser harmoniser,
      KnowledgeBase base,
      Piece piece,
      Wishes wishes,
      Consumer<String> remarks) {
    this.harmoniser = harmoniser;
    prolog = base.prolog();
    Piece read = MelodyReader.melodyOf(piece, remarks);
    Piece melody = wishes.key().map(HomeKey::given).map(read::withKey).orElse(read);
    Harmoniser.Request asked =
        Harmoniser.Request.of(melody)
            .with(wishes.rules())
            .with(wishes.key().map(HomeKey::given).orElse(HomeKey.UNKNOWN))
            .holding(HeldChords.of(melody, wishes.holds(), remarks));
    // Chords that a recogniser found in the notes are no lead sheet.
    if (wishes.afresh()
        || melody.uncertainty().isPresent()
        || melody.events().stream().noneMatch(event -> event.chord().hasRoot())) {
      sheet = Optional.empty();
      request = wishes.style().map(asked::with).orElse(asked);
    } else {
      Piece keyed = base.tonal().complete(melody);
      Style style = wishes.style().orElseGet(() -> keyed.tonality().orElseThrow().style());
      sheet = Optional.of(new SheetChords(prolog, keyed, style));
      request = asked.with(style).with(HomeKey.given(keyed.key()));
    }
  }

  /**
   * Adds {@code prolog/reharmonising.pl} to a library, where a user's clauses may replace its own.
   */
  public static void install(KnowledgeBase base) {
    SheetChords.install(base.prolog());
  }

  Harmoniser harmoniser() {
    return harmoniser;
  }

  /** The lead sheet from which they begin, if there is one. */
  public Optional<Piece> sheet() {
    return sheet.map(own -> own.sheet);
  }

  public boolean isKeyEstimated() {
    return sheet().orElseGet(() -> get(BEST).piece()).homeKey().origin() != HomeKey.Origin.GIVEN;
  }

  /**
   * The version of one of the {@link #NAMES}.
   *
   * @throws InputException if no chords obey the hard rules
   */
  public MelodyVersion get(String name) {
    if (!NAMES.contains(name)) {
      throw new IllegalArgumentException(
          "'" + name + "' is not one of the versions " + String.join(", ", NAMES));
    }
    MelodyVersion known = made.get(name);
    if (known == null) {
      known = make(name);
      made.put(name, known);
    }
    return known;
  }

  /**
   * At most so many versions that really differ from one another, from plain to rich and then the
   * others.
   */
  public List<MelodyVersion> differing(int count) {
    List<MelodyVersion> listed = new ArrayList<>();
    for (int next = 0; next < NAMES.size() && listed.size() < count; next++) {
      MelodyVersion version = get(NAMES.get(next));
      if (listed.stream()
          .allMatch(other -> difference(version.piece(), other.piece()) >= LEAST_DIFFERENCE)) {
        listed.add(version.name().equals(PLAIN) ? 0 : listed.size(), version);
      }
    }
    return listed;
  }

  private MelodyVersion make(String name) {
    List<Piece> earlier = new ArrayList<>();
    Harmoniser.Request own = request;
    if (!name.equals(BEST)) {
      MelodyVersion best = get(BEST);
      own = own.with(best.harmonised().style()).with(HomeKey.given(best.piece().key()));
      List<String> before =
          name.equals(RICH) ? List.of(BEST) : NAMES.subList(0, NAMES.indexOf(name));
      before.forEach(other -> earlier.add(get(other).piece()));
    }
    boolean plain = name.equals(PLAIN);
    own =
        own.with(
            switch (name) {
              case PLAIN -> Richness.PLAIN;
              case BEST -> Richness.USUAL;
              default -> Richness.RICH;
            });
    if (sheet.isPresent()) {
      own = own.with(sheet.get().nudge(plain));
      if (!plain) {
        earlier.add(sheet.get().sheet);
      }
    }
    MelodyVersion version = answer(name, own);
    int pushes = plain ? PLAIN_PUSHES : PUSHES.length;
    for (int step = 0; step < pushes && isTooLike(version, earlier); step++) {
      version = answer(name, own.with(pushed(plain, earlier, PUSHES[step])));
    }
    Piece piece = version.piece();
    return new MelodyVersion(
        name,
        version.request(),
        version.harmonised(),
        sheet.map(chords -> chords.substitutes(piece)).orElse(List.of()));
  }

  private MelodyVersion answer(String name, Harmoniser.Request asked) {
    return new MelodyVersion(name, asked, harmoniser.harmonise(asked), List.of());
  }

  private static boolean isTooLike(MelodyVersion version, List<Piece> earlier) {
    return earlier.stream()
        .anyMatch(other -> difference(version.piece(), other) < WANTED_DIFFERENCE);
  }

  /**
   * The plain version is pushed towards the primary triads, and any other away from the roots of
   * the earlier ones.
   */
  private Nudge pushed(boolean plain, List<Piece> earlier, double push) {
    if (plain) {
      Set<Integer> primary =
          prolog
              .facts(
                  "primary_degree(" + KeyCode.majorOrMinor(get(BEST).piece().key()).mode() + ", _)")
              .stream()
              .map(fact -> MusicTerms.toInterval(fact.arg(1)).semitones())
              .collect(Collectors.toSet());
      return nudge(
          PLAINNESS,
          push,
          (slot, chord) ->
              !primary.contains(slot.key().tonic().upTo(chord.root()).semitones())
                  || !chord.bass().equals(chord.root()));
    }
    List<NavigableMap<Double, Chord>> changes =
        earlier.stream().map(SheetChords::changesOf).toList();
    // The opening, the last chord and the arrivals of the phrases make the form, so they are left
    // in peace.
    return nudge(
        VARIETY,
        push,
        (slot, chord) ->
            changes.stream()
                .anyMatch(
                    chords -> {
                      Map.Entry<Double, Chord> was = chords.floorEntry(slot.start());
                      return was != null
                          && slot.position().bar() > 1
                          && !arrives(slot)
                          && was.getKey() < chords.lastKey()
                          && sameRoot(was.getValue(), chord);
                    }));
  }

  private static boolean arrives(MelodySlot slot) {
    return slot.notes().stream()
        .anyMatch(
            note ->
                note.start() >= slot.start()
                    && note.length() >= RESTING * slot.position().metre().quarters());
  }

  private static Nudge nudge(String name, double push, BiPredicate<MelodySlot, Chord> against) {
    return new Nudge() {
      @Override
      public String name() {
        return name;
      }

      @Override
      public double score(MelodySlot slot, Chord chord) {
        return chord.hasRoot() && against.test(slot, chord) ? -push * halfBars(slot) : 0;
      }
    };
  }

  static double halfBars(MelodySlot slot) {
    return 2 * (slot.end() - slot.start()) / slot.position().metre().quarters();
  }

  static boolean sameRoot(Chord one, Chord other) {
    return (one.hasRoot() && other.hasRoot())
        ? one.root().pitchClass() == other.root().pitchClass()
        : one.equals(other);
  }

  /**
   * The share of the bars in which two harmonisations of a melody have other roots somewhere. An
   * added seventh does not count.
   */
  public static double difference(Piece one, Piece other) {
    NavigableMap<Double, Chord> own = SheetChords.changesOf(one);
    NavigableMap<Double, Chord> others = SheetChords.changesOf(other);
    NavigableSet<Double> bars = one.score().orElseThrow().everyBar().navigableKeySet();
    Set<Double> differing = new HashSet<>();
    Stream.of(own.keySet(), others.keySet(), bars)
        .flatMap(Set::stream)
        .forEach(
            time -> {
              Map.Entry<Double, Chord> mine = own.floorEntry(time);
              Map.Entry<Double, Chord> theirs = others.floorEntry(time);
              if (mine != null
                  && theirs != null
                  && mine.getValue().hasRoot()
                  && theirs.getValue().hasRoot()
                  && !sameRoot(mine.getValue(), theirs.getValue())) {
                differing.add(Objects.requireNonNullElse(bars.floor(time), time));
              }
            });
    return (double) differing.size() / bars.size();
  }
}
