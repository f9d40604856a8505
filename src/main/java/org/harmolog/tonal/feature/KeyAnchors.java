package org.harmolog.tonal.feature;

import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.music.Interval;
import org.harmolog.music.Key;
import org.harmolog.music.Mode;
import org.harmolog.music.Note;
import org.harmolog.music.Style;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Term;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.MusicTerms;
import org.harmolog.theory.RootedCode;

/**
 * The chords that establish a key of their own, by {@code establishes_key_/4} of {@code
 * prolog/keys.pl}.
 */
public final class KeyAnchors {
  /** A line of {@code establishes_key_/4}. */
  private record Anchor(
      String style,
      boolean minor,
      List<Integer> degrees,
      List<Set<Integer>> categories,
      boolean foreign,
      double bars,
      Set<Integer> notOn,
      double again) {}

  private static final List<Anchor> ANCHORS =
      ChordKinds.FACTS.of("establishes_key_", 4).stream().map(KeyAnchors::anchor).toList();

  private static final int MAJOR_SCALE = scale(Mode.MAJOR);
  private static final int MINOR_SCALE = scale(Mode.MINOR);

  private KeyAnchors() {}

  /** A bit for each semitone above the tonic, with the leading note. */
  private static int scale(Mode mode) {
    Key onC = new Key(Note.C, mode);
    return IntStream.rangeClosed(1, 7).map(step -> 1 << onC.step(step).pitchClass()).sum()
        | 1 << new Interval(7, 0).semitones();
  }

  private static Anchor anchor(Term fact) {
    List<Term> chords = Lists.items(fact.arg(2));
    List<Term> conditions = Lists.items(fact.arg(3));
    List<Set<Integer>> categories =
        chords.stream()
            .map(
                chord ->
                    Lists.items(chord.arg(1)).stream()
                        .map(Expect::text)
                        .map(ChordKinds.CATEGORIES::numberOf)
                        .collect(toSet()))
            .toList();

    return new Anchor(
        Expect.text(fact.arg(0)),
        fact.arg(1).is("minor", 0),
        chords.stream().map(chord -> MusicTerms.toInterval(chord.arg(0)).semitones()).toList(),
        categories,
        conditions.contains(new Atom("foreign")),
        arguments(conditions, "held").mapToDouble(Expect::number).sum(),
        arguments(conditions, "not_on")
            .map(degree -> MusicTerms.toInterval(degree).semitones())
            .collect(toSet()),
        arguments(conditions, "again").mapToDouble(Expect::number).sum());
  }

  private static Stream<Term> arguments(List<Term> conditions, String name) {
    return conditions.stream()
        .filter(condition -> condition.is(name, 1))
        .map(condition -> condition.arg(0));
  }

  /** The {@link KeyCode} that the rules establish at each change, or -1. */
  public static int[] of(Changes changes, Style style, int home) {
    int[] anchored = new int[changes.size()];
    Arrays.fill(anchored, -1);
    for (int last = 0; last < changes.size(); last++) {
      for (Anchor anchor : ANCHORS) {
        if (anchor.style.equals(style.toString())) {
          mark(anchor, changes, last, home, anchored);
        }
      }
    }
    return anchored;
  }

  private static void mark(Anchor anchor, Changes changes, int last, int home, int[] anchored) {
    if (!matches(anchor, changes, last)
        || changes.bars(last) < anchor.bars - 0.01
        || (anchor.foreign && fits(changes, last, home))
        || anchor.notOn.contains(RootedCode.interval(home, changes.root(last)))) {
      return;
    }
    int first =
        anchor.again > 0
            ? firstOfTwo(anchor, changes, last, home)
            : last + 1 - anchor.degrees.size();
    if (first >= 0) {
      Arrays.fill(anchored, first, last + 1, KeyCode.of(changes.root(last), anchor.minor));
    }
  }

  private static boolean matches(Anchor anchor, Changes changes, int last) {
    int first = last + 1 - anchor.degrees.size();
    for (int i = first; i <= last; i++) {
      if (i < 0
          || RootedCode.interval(changes.root(last), changes.root(i))
              != anchor.degrees.get(i - first)
          || !anchor.categories.get(i - first).contains(changes.kind(i).category())) {
        return false;
      }
    }
    return true;
  }

  /** Where the earlier statement begins that {@code again/1} asks for, or -1. */
  private static int firstOfTwo(Anchor anchor, Changes changes, int last, int home) {
    int key = KeyCode.of(changes.root(last), anchor.minor);
    int length = anchor.degrees.size();
    if (IntStream.rangeClosed(last + 1 - length, last)
        .allMatch(i -> fitsEitherMode(changes, i, home))) {
      return -1;
    }
    Set<Integer> roots = new HashSet<>();
    for (int i = last;
        i >= 0 && fits(changes, i, key) && changes.root(i) != RootedCode.root(home);
        i--) {
      roots.add(changes.root(i));
      int first = i + 1 - length;
      if (i < last
          && roots.size() > 2
          && changes.root(i) == changes.root(last)
          && matches(anchor, changes, i)
          && IntStream.rangeClosed(first, last).mapToDouble(changes::bars).sum() >= anchor.again) {
        return first;
      }
    }
    return -1;
  }

  public static boolean fitsEitherMode(Changes changes, int i, int key) {
    return fits(changes, i, KeyCode.of(key, false)) || fits(changes, i, KeyCode.of(key, true));
  }

  /**
   * Whether a chord's root, third, fifth and seventh lie in a key's scale. Minor has both its
   * sevenths.
   */
  public static boolean fits(Changes changes, int i, int key) {
    int scale = KeyCode.isMinor(key) ? MINOR_SCALE : MAJOR_SCALE;
    return (changes.coreDegrees(i, key) & ~scale) == 0;
  }
}
