package org.harmolog.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.harmolog.grammar.Lattice;
import org.harmolog.music.Piece;
import org.harmolog.music.Style;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;
import org.harmolog.prolog.term.Var;
import org.harmolog.sequence.Words;
import org.harmolog.steering.UserRule;
import org.harmolog.steering.UserRules;

/** The style of a lattice that has too few chords to show one. */
final class StyleSigns {
  /** So many chords speak for themselves, whatever the rules suggest. */
  private static final int ENOUGH_CHORDS = 3;

  private StyleSigns() {}

  /**
   * What the rules suggest, or pop if there is no chord at all. It is empty if the chords decide.
   */
  static Optional<Style> of(Piece outline, UserRules rules) {
    int chords = Lattice.sounding(outline).length;
    if (chords >= ENOUGH_CHORDS) {
      return Optional.empty();
    }
    List<Term> parts = new ArrayList<>();
    rules.patterns().stream()
        .filter(rule -> rule.force() == UserRule.Force.REQUIRED || rule.weight() > 0)
        .forEach(rule -> Terms.forEachSubterm(rule.pattern(), parts::add));
    parts.removeIf(Var.class::isInstance);
    return Words.FACTS.of("style_sign", 2).stream()
        .filter(
            sign ->
                parts.stream().anyMatch(part -> Terms.unified(sign.arg(1), part, part).isPresent()))
        .map(sign -> Style.valueOf(Expect.atom(sign.arg(0)).toUpperCase(Locale.ROOT)))
        .findFirst()
        .or(() -> chords == 0 ? Optional.of(Style.POP) : Optional.empty());
  }
}
