package org.harmolog.tonal.feature;

import static java.util.stream.Collectors.joining;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.harmolog.io.Bundled;
import org.harmolog.io.FactFile;
import org.harmolog.io.TextFile;
import org.harmolog.music.Chord;
import org.harmolog.music.Interval;
import org.harmolog.music.Note;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;
import org.harmolog.theory.MusicTerms;
import org.harmolog.theory.NumeralNames;

/**
 * The categories and classes of chord that the tonal analysis tells apart, as {@code prolog/} lists
 * them. Any thread may use it.
 */
public final class ChordKinds {
  /** The facts of {@code prolog/keys.pl}. */
  public static final FactFile FACTS = new FactFile(Bundled.text("prolog/keys.pl"));

  /**
   * Some kinds of chord, each with the way in which it is written as a numeral. The last stands for
   * any other.
   */
  public static final class Level {
    private final List<Term> facts;
    private final List<String> names;

    private Level(String name) {
      facts =
          FACTS.of("kind_notation_", 4).stream().filter(fact -> fact.arg(0).is(name, 0)).toList();
      names = facts.stream().map(fact -> Expect.text(fact.arg(1))).toList();
    }

    public List<String> names() {
      return names;
    }

    /** The number of the kind with this name, or of the last. */
    public int numberOf(String name) {
      return names.contains(name) ? names.indexOf(name) : names.size() - 1;
    }

    /** A chord of a kind, so many semitones above the tonic, as a numeral. */
    public String numeral(int kind, int semitones) {
      Interval degree = Note.C.upTo(Note.ofPitchClass(semitones));
      String letters = NumeralNames.of(degree.number());
      String signs = degree.toString().replaceAll("\\d", "");
      return signs
          + (facts.get(kind).arg(2).is("lower", 0) ? letters.toLowerCase(Locale.ROOT) : letters)
          + Expect.text(facts.get(kind).arg(3));
    }
  }

  /** The categories of {@code prolog/theory.pl}. */
  public static final Level CATEGORIES = new Level("category");

  /** Major, dominant, minor, diminished and other. Stored phrasing weights depend on this order. */
  public static final Level CLASSES = new Level("class");

  public static final int MAJOR = CLASSES.numberOf("major");
  public static final int DOMINANT = CLASSES.numberOf("dominant");
  public static final int MINOR = CLASSES.numberOf("minor");
  public static final int DIMINISHED = CLASSES.numberOf("diminished");
  public static final int OTHER = CLASSES.numberOf("other");

  /** The name of each inversion. */
  static final List<String> INVERSIONS = List.of("root", "third", "fifth", "seventh", "foreign");

  /** The inversion of a chord whose bass is none of its first four tones. */
  public static final int FOREIGN_BASS = 4;

  /**
   * What a chord is, whatever its root.
   *
   * @param inversion 0 to 3, or {@link #FOREIGN_BASS}
   * @param tones a bit for each semitone above the root that sounds
   * @param coreTones the same for its root, third, fifth and seventh
   * @param extended whether it has a ninth or a higher tension
   */
  public record Kind(
      int category, int chordClass, int inversion, int tones, int coreTones, boolean extended) {}

  private record Definition(String category, List<Interval> present, List<Interval> absent) {}

  private static final List<Definition> DEFINITIONS = definitions();
  private static final Map<Chord, Kind> KNOWN = new ConcurrentHashMap<>();
  private static final int MOST_KNOWN = 50_000;

  private ChordKinds() {}

  /**
   * The lines of {@code category_tones/3}. They are read alone, since the whole file takes too
   * long.
   */
  private static List<Definition> definitions() {
    String lines =
        Bundled.text("prolog/theory.pl")
            .text()
            .lines()
            .filter(line -> line.startsWith("category_tones("))
            .collect(joining("\n"));
    return new FactFile(new TextFile("prolog/theory.pl", lines))
        .of("category_tones", 3).stream()
            .filter(Terms::isGround)
            .map(
                fact ->
                    new Definition(
                        Expect.text(fact.arg(0)), degrees(fact.arg(1)), degrees(fact.arg(2))))
            .toList();
  }

  private static List<Interval> degrees(Term list) {
    return Lists.items(list).stream().map(MusicTerms::toInterval).toList();
  }

  /** The kind of a chord that has a root. */
  public static Kind of(Chord chord) {
    Kind kind = KNOWN.get(chord);
    if (kind == null) {
      kind = classify(chord);
      if (KNOWN.size() < MOST_KNOWN) {
        KNOWN.put(chord, kind);
      }
    }
    return kind;
  }

  private static Kind classify(Chord chord) {
    List<Interval> tones = chord.tones();
    String category =
        DEFINITIONS.stream()
            .filter(
                own -> tones.containsAll(own.present) && Collections.disjoint(tones, own.absent))
            .map(Definition::category)
            .findFirst()
            .orElse("other");
    String chordClass =
        FACTS.of("key_class", 2).stream()
            .filter(fact -> Expect.text(fact.arg(0)).equals(category))
            .map(fact -> Expect.text(fact.arg(1)))
            .findFirst()
            .orElse("other");
    int bass = chord.root().upTo(chord.bass()).semitones();
    int bits = 1 << bass;
    int inversion = bass == 0 ? 0 : FOREIGN_BASS;
    int core = 0;
    for (Interval tone : tones) {
      bits |= 1 << tone.semitones();
      if (tone.number() <= 7 && tone.number() % 2 == 1) {
        core |= 1 << tone.semitones();
        if (bass != 0 && tone.semitones() == bass) {
          inversion = tone.number() / 2;
        }
      }
    }
    return new Kind(
        CATEGORIES.numberOf(category),
        CLASSES.numberOf(chordClass),
        inversion,
        bits,
        core,
        tones.stream().anyMatch(tone -> tone.number() > 7));
  }
}
