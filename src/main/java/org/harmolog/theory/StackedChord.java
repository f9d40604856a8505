package org.harmolog.theory;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmolog.inference.LogScores;
import org.harmolog.io.Bundled;
import org.harmolog.io.FactFile;
import org.harmolog.music.Chord;
import org.harmolog.music.Interval;
import org.harmolog.music.Key;
import org.harmolog.music.Note;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Term;

/**
 * A chord as a Roman numeral sees it: a root, one of the kinds of {@code numeral_chord/3} in {@code
 * prolog/notes.pl}, and an inversion.
 *
 * @param root a pitch class
 * @param inversion which of the kind's tones is in the bass
 */
public record StackedChord(int root, int kind, int inversion) {
  public static final int INVERSIONS = 4;

  private static final List<Term> FACTS =
      new FactFile(Bundled.text("prolog/notes.pl")).of("numeral_chord", 3);
  private static final List<List<Interval>> TONES =
      FACTS.stream().map(fact -> MusicTerms.intervals(fact.arg(2))).toList();
  private static final int[][] SEMITONES =
      TONES.stream()
          .map(tones -> tones.stream().mapToInt(Interval::semitones).toArray())
          .toArray(int[][]::new);

  public static final List<String> KINDS =
      FACTS.stream().map(fact -> Expect.text(fact.arg(0))).toList();
  public static final List<String> CLASSES =
      FACTS.stream().map(fact -> Expect.text(fact.arg(1))).distinct().toList();
  private static final int[] CLASS_OF =
      FACTS.stream().mapToInt(fact -> CLASSES.indexOf(Expect.text(fact.arg(1)))).toArray();

  /** The number of kinds times that of inversions, though a triad has no third one. */
  public static final int SHAPES = KINDS.size() * INVERSIONS;

  public static StackedChord ofCode(int code) {
    return ofShape(RootedCode.root(code), RootedCode.kind(code));
  }

  public static StackedChord ofShape(int root, int shape) {
    return new StackedChord(root, shape / INVERSIONS, shape % INVERSIONS);
  }

  /**
   * The nearest to a chord that has a root. Where a suspension hides the third, the key supplies
   * it.
   */
  public static StackedChord of(Chord chord, Key key) {
    Chord rooted = onAnalystsRoot(chord);
    Set<Interval> tones =
        rooted.tones().stream()
            .filter(tone -> tone.number() <= 7 && tone.number() % 2 == 1)
            .collect(Collectors.toCollection(HashSet::new));
    if (tones.stream().noneMatch(tone -> tone.number() == 3)) {
      int degree = key.tonic().upTo(rooted.root()).step();
      boolean minor =
          degree != 5 && rooted.root().upTo(key.step((degree + 1) % 7 + 1)).semitones() == 3;
      tones.add(new Interval(3, minor ? -1 : 0));
    }
    int kind = LogScores.best(TONES.stream().mapToDouble(own -> fit(own, tones)).toArray());
    int bass = rooted.root().upTo(rooted.bass()).step();
    return new StackedChord(
        rooted.root().pitchClass(),
        kind,
        bass / 2 < TONES.get(kind).size() && (bass % 2 == 1 || bass == 4) ? (bass - 1) / 2 : 0);
  }

  /** An augmented sixth may be named from any of its notes. */
  private static Chord onAnalystsRoot(Chord chord) {
    for (Note root : chord.notes()) {
      Set<Interval> tones = chord.notes().stream().map(root::upTo).collect(Collectors.toSet());
      for (int kind = 0; kind < TONES.size(); kind++) {
        if (CLASSES.get(CLASS_OF[kind]).equals("sixth")
            && tones.equals(Set.copyOf(TONES.get(kind)))) {
          return Chord.of(root, tones, chord.bass());
        }
      }
    }
    return chord;
  }

  /** A wrong third counts most, and a missing fifth least. */
  private static double fit(List<Interval> own, Set<Interval> tones) {
    double fit = 0;
    for (Interval tone : own) {
      if (tones.contains(tone)) {
        fit += tone.number() == 3 ? 2 : 1;
      } else {
        fit -= tone.equals(new Interval(5, 0)) ? 0.2 : 1.1;
      }
    }
    return fit;
  }

  public boolean exists() {
    return inversion < SEMITONES[kind].length;
  }

  public int shape() {
    return kind * INVERSIONS + inversion;
  }

  /** A {@link RootedCode} whose kind is the shape. */
  public int code() {
    return RootedCode.of(shape(), root);
  }

  public int chordClass() {
    return CLASS_OF[kind];
  }

  public boolean isOfClass(String name) {
    return CLASSES.get(CLASS_OF[kind]).equals(name);
  }

  public int size() {
    return SEMITONES[kind].length;
  }

  /** The pitch class of the root, the third, the fifth or the seventh, by its number from 0. */
  public int tone(int number) {
    return RootedCode.pitchClass(root + SEMITONES[kind][number]);
  }

  public boolean has(int pitch) {
    return IntStream.range(0, size())
        .anyMatch(number -> tone(number) == RootedCode.pitchClass(pitch));
  }

  /**
   * An augmented sixth as the dominant seventh that it sounds like, and any other chord as it is.
   */
  public static Chord asOnLeadSheet(Chord chord) {
    Interval diminishedThird = new Interval(3, -2);
    if (!chord.tones().contains(diminishedThird)) {
      return chord;
    }
    Note root = chord.root().plus(diminishedThird);
    UnaryOperator<Note> respelled =
        note -> note.equals(chord.root()) ? root.plus(new Interval(7, -1)) : note;
    return Chord.of(
        root,
        chord.notes().stream().map(respelled).map(root::upTo).toList(),
        respelled.apply(chord.bass()));
  }

  public int bass() {
    return tone(inversion);
  }

  /** The chord on a root that is spelled so. */
  public Chord on(Note spelled) {
    return Chord.of(spelled, TONES.get(kind), spelled.plus(TONES.get(kind).get(inversion)));
  }
}
