package org.harmolog.sequence;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.harmolog.io.Bundled;
import org.harmolog.io.FactFile;
import org.harmolog.music.Chord;
import org.harmolog.music.Style;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Term;
import org.harmolog.theory.RootedCode;
import org.harmolog.tonal.feature.ChordKinds;
import org.harmolog.tonal.feature.Cue;
import org.harmolog.tonal.feature.Feature;

/**
 * Chords as the sequence model counts them. A word is a {@link RootedCode} of a class of chord;
 * which classes a style tells apart is said in {@code prolog/candidates.pl}.
 */
public final class Words {
  public static final int CATEGORIES = ChordKinds.CATEGORIES.names().size();

  /** Every word is less than this. */
  public static final int COUNT = RootedCode.count(ChordKinds.OTHER);

  /** The facts of {@code prolog/candidates.pl}. */
  public static final FactFile FACTS = new FactFile(Bundled.text("prolog/candidates.pl"));

  private static final Map<Style, int[]> CLASSES =
      Stream.of(Style.values()).collect(toMap(style -> style, Words::classes));

  private Words() {}

  private static int[] classes(Style style) {
    boolean sevenths =
        FACTS.of("tells_dominants_apart", 1).stream()
            .anyMatch(fact -> fact.arg(0).is(style.toString(), 0));
    int[] classes = new int[CATEGORIES];
    for (Term fact : ChordKinds.FACTS.of("key_class", 2)) {
      boolean merged = fact.arg(1).is("dominant", 0) && !sevenths;
      classes[ChordKinds.CATEGORIES.numberOf(Expect.text(fact.arg(0)))] =
          merged ? ChordKinds.MAJOR : ChordKinds.CLASSES.numberOf(Expect.text(fact.arg(1)));
    }
    return classes;
  }

  /** The class in which a style counts a category. One that has none counts as major. */
  public static int classOf(int category, Style style) {
    return requireNonNull(CLASSES.get(style))[category];
  }

  /** A chord by its category and its root's pitch class. */
  public static int chord(Chord chord) {
    return RootedCode.of(ChordKinds.of(chord).category(), chord.root().pitchClass());
  }

  /** The word of such a chord. */
  public static int of(int chord, Style style) {
    return RootedCode.of(classOf(RootedCode.kind(chord), style), chord);
  }

  /** A word above the tonic as a numeral. */
  public static String numeral(int word) {
    return Feature.numeral(Cue.Shape.CLASS, word);
  }

  /** Whether two styles count the same words. */
  public static boolean areAlike(Style first, Style second) {
    return Arrays.equals(CLASSES.get(first), CLASSES.get(second));
  }
}
