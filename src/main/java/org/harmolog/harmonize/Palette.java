package org.harmolog.harmonize;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.harmolog.grammar.Lattice;
import org.harmolog.music.Chord;
import org.harmolog.music.Interval;
import org.harmolog.music.Key;
import org.harmolog.music.Note;
import org.harmolog.music.Style;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Term;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.Spelling;

/** The chords that {@code prolog/harmonize.pl} offers. */
final class Palette {

  private Palette() {}

  static List<Chord> offered(Style style, Key key, Richness richness) {
    String mode = KeyCode.majorOrMinor(key).mode().toString();
    Set<Chord> chords = new LinkedHashSet<>();
    for (Term fact : Lore.all("offered(" + style + ", " + mode + ", _, _)")) {
      Richness least = Richness.valueOf(Expect.atom(fact.arg(2)).toUpperCase(Locale.ROOT));
      if (least.compareTo(richness) <= 0) {
        Lists.items(fact.arg(3)).forEach(chord -> chords.add(chord(chord, key)));
      }
    }
    return List.copyOf(chords);
  }

  /** The chord {@code Degree-Suffix} in a key. */
  static Chord chord(Term term, Key key) {
    Note root = key.tonic().plus(degree(term.arg(0)));
    return Chord.parse("C" + Expect.atom(term.arg(1))).transposed(Note.C.upTo(root));
  }

  static Interval degree(Term term) {
    if (term.is("flat", 1) || term.is("sharp", 1)) {
      return degree(term.arg(0)).altered(term.is("flat", 1) ? -1 : 1);
    }
    return new Interval(Expect.count(term), 0);
  }

  /**
   * Every chord that a {@code ?} may be, in each inversion, for rules that the style cannot obey.
   */
  static List<Chord> any(Key key) {
    return Lattice.of(List.of()).withOpenEnd().places().get(0).stream()
        .map(candidate -> Spelling.onChart(candidate.chord(), key))
        .distinct()
        .toList();
  }
}
