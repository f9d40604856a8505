package org.harmolog.theory;

import java.util.List;
import org.harmolog.io.Bundled;
import org.harmolog.io.FactFile;
import org.harmolog.music.Chord;
import org.harmolog.music.Interval;
import org.harmolog.music.Key;
import org.harmolog.music.Note;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Term;

/** Spells pitch classes and chord roots for a key, as {@code prolog/spelling.pl} says. */
public final class Spelling {
  private static final FactFile FACTS = new FactFile(Bundled.text("prolog/spelling.pl"));
  private static final int FLATTEST_NOTE =
      (int) Expect.integer(FACTS.of("flattest_note", 1).get(0).arg(0));
  private static final List<RootRule> ROOT_RULES =
      FACTS.of("flattest_root", 2).stream().map(RootRule::of).toList();

  /** A line of {@code flattest_root/2}. */
  private record RootRule(List<Interval> tones, int flattest) {
    static RootRule of(Term fact) {
      return new RootRule(MusicTerms.intervals(fact.arg(0)), (int) Expect.integer(fact.arg(1)));
    }
  }

  private Spelling() {}

  /** The note of a pitch class among the twelve from {@code flattest} up the line of fifths. */
  public static Note from(int flattest, int pitchClass) {
    return new Note(
        flattest
            + Math.floorMod(Note.ofPitchClass(pitchClass).fifths() - flattest, RootedCode.ROOTS));
  }

  /** A melody note in a key. */
  public static Note note(int pitchClass, Key key) {
    return from(key.signature() + FLATTEST_NOTE, pitchClass);
  }

  /** A chord with its root respelled for a key. */
  public static Chord chord(Chord chord, Key key) {
    if (!chord.hasRoot()) {
      return chord;
    }
    RootRule rule =
        ROOT_RULES.stream()
            .filter(own -> chord.tones().containsAll(own.tones))
            .findFirst()
            .orElseThrow();
    Note root = from(key.signature() + rule.flattest, chord.root().pitchClass());
    return chord.transposed(chord.root().upTo(root));
  }
}
