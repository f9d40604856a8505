package org.harmolog.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.harmolog.io.InputException;
import org.harmolog.io.Numbers;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.steering.PlaceRule;
import org.harmolog.steering.UserRule;
import org.harmolog.steering.UserRules;

/** What a user's rules have to do with a chord that was chosen among candidates, in plain lines. */
final class RuleLines {
  private static final int MOST_LINES = 3;
  private static final int MOST_CHORDS_QUOTED = 6;

  /** A line, and how much its rule matters. */
  private record Line(double importance, String text) {}

  private RuleLines() {}

  /** The rules that bear on the chord at an index of a piece, the weightiest first. */
  static List<String> at(UserRules rules, Piece piece, int index) {
    List<Line> lines = new ArrayList<>();
    rules
        .matches(piece)
        .forEach(
            (rule, found) -> {
              // Where a rule is met more than once, no one of those places was needed.
              boolean needed = rule.force() == UserRule.Force.EACH || found.size() == 1;
              found.stream()
                  .filter(passage -> passage.first() <= index && index <= passage.last())
                  .findFirst()
                  .filter(passage -> rule.isHard() || (needed && rule.weight() != 0))
                  .ifPresent(passage -> lines.add(line(rule, piece, passage, needed)));
            });
    for (PlaceRule rule : rules.placed()) {
      double share = rule.isHard() ? 0 : rule.at(piece, index);
      if (share != 0) {
        lines.add(new Line(Math.abs(share), weighed(rule.name(), share) + "."));
      }
    }
    return lines.stream()
        .sorted(Comparator.comparingDouble(Line::importance).reversed())
        .limit(MOST_LINES)
        .map(Line::text)
        .toList();
  }

  private static Line line(UserRule rule, Piece piece, Passage passage, boolean needed) {
    List<String> chords =
        IntStream.of(piece.changes())
            .filter(index -> passage.first() <= index && index <= passage.last())
            .mapToObj(index -> piece.chord(index).toString())
            .toList();
    String where =
        chords.size() < 2 || chords.size() > MOST_CHORDS_QUOTED
            ? "."
            : ", as part of " + String.join(" ", chords) + ".";
    return rule.isHard()
        ? new Line(
            Double.POSITIVE_INFINITY,
            (needed
                    ? "The required '" + rule.name() + "' asks for it"
                    : "It meets the required '" + rule.name() + "'")
                + where)
        : new Line(Math.abs(rule.weight()), weighed(rule.name(), rule.weight()) + where);
  }

  private static String weighed(String name, double share) {
    return "Your rule '"
        + name
        + "' "
        + (share > 0 ? "asks for it" : "counts against it")
        + " ("
        + Numbers.signed(share)
        + ")";
  }

  /** That no sequence with a rival obeys the hard rules. {@code rival} begins the sentence. */
  static String ruledOut(String rival, InputException conflict) {
    return rival + " is ruled out here: with it, " + conflict.reason() + ".";
  }
}
