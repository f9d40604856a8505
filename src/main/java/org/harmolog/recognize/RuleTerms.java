package org.harmolog.recognize;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.harmolog.explain.Claim;
import org.harmolog.music.Event;
import org.harmolog.music.Piece;
import org.harmolog.steering.UserRule;
import org.harmolog.steering.UserRules;

/** What a user's rules say for a chord, against a rival. */
final class RuleTerms {
  private RuleTerms() {}

  /**
   * A comparison with a term for each rule that tells the two apart. A hard rule has no share, and
   * rules the rival out.
   *
   * @param piece has the chord at the places from {@code from} up to {@code to}
   */
  static Comparison added(Comparison comparison, UserRules rules, Piece piece, int from, int to) {
    List<Event> events = new ArrayList<>(piece.events());
    IntStream.range(from, to)
        .forEach(at -> events.set(at, new Event(comparison.rival(), piece.place(at))));
    Piece other = piece.withEvents(events);
    Map<String, Double> shares = new LinkedHashMap<>(rules.terms(piece));
    rules.terms(other).forEach((name, share) -> shares.merge(name, -share, Double::sum));
    List<Claim> terms = new ArrayList<>();
    shares.forEach(
        (name, share) -> {
          if (Math.abs(share) > 1e-9) {
            terms.add(Claim.of(name, "", share));
          }
        });
    List<UserRule> broken =
        rules.patterns().stream()
            .filter(rule -> rule.isHard() && !rules.only(rule::equals).allow(other))
            .toList();
    broken.forEach(
        rule ->
            terms.add(
                Claim.of(UserRules.TERM + rule.name(), "rules " + comparison.rival() + " out", 0)));
    return comparison.with(terms, broken.stream().map(UserRule::toString).toList());
  }
}
