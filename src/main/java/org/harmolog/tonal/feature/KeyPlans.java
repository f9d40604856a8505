package org.harmolog.tonal.feature;

import java.util.List;
import java.util.stream.IntStream;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Term;
import org.harmolog.theory.RootedCode;

/** The plans of a short piece, by {@code key_plan_/3} of {@code prolog/keys.pl}. */
final class KeyPlans {
  private static final List<Term> FACTS = ChordKinds.FACTS.of("key_plan_", 3);
  static final List<String> NAMES = FACTS.stream().map(fact -> Expect.text(fact.arg(0))).toList();

  /** A plan holds once in a piece, and must weigh against cues that hold at every chord. */
  static final double AMOUNT = 3;

  private final Changes changes;
  private final int moves;
  private final int last;

  private KeyPlans(Changes changes) {
    this.changes = changes;
    moves = changes.moves().length;
    last = changes.size() - 1;
  }

  /** The numbers of the plans that a piece has. */
  static int[] of(Changes changes) {
    KeyPlans piece = new KeyPlans(changes);
    return IntStream.range(0, FACTS.size())
        .filter(plan -> Lists.items(FACTS.get(plan).arg(2)).stream().allMatch(piece::holds))
        .toArray();
  }

  /** Whether a plan, by its number, leaves no room for a second key. */
  static boolean isSingle(int plan) {
    return ChordKinds.FACTS.of("key_plan_single_", 1).stream()
        .anyMatch(fact -> fact.arg(0).is(NAMES.get(plan), 0));
  }

  private boolean holds(Term condition) {
    return switch (Indicator.of(condition).name()) {
      case "moves" ->
          moves >= Expect.count(condition.arg(0)) && moves <= Expect.count(condition.arg(1));
      case "vamp" -> changes.isVamp();
      case "returns" -> changes.root(0) == changes.root(last);
      case "opens" ->
          changes.kind(0).inversion() == 0
              && isAmong(
                  ChordKinds.CATEGORIES.names().get(changes.kind(0).category()), condition.arg(0));
      case "established" -> IntStream.range(1, last).anyMatch(this::establishesFirst);
      case "closes" ->
          changes.cadences().closing().filter(name -> isAmong(name, condition.arg(0))).isPresent();
      case "in" -> liesIn(changes.keyOn(condition.arg(0).is("first", 0) ? 0 : last));
      case "inversions" ->
          IntStream.rangeClosed(0, last).anyMatch(i -> changes.kind(i).inversion() > 0);
      case "not" -> !holds(condition.arg(0));
      default -> throw new IllegalStateException(condition + " is no condition of a plan");
    };
  }

  private static boolean isAmong(String name, Term names) {
    return names.is("any", 0) || Lists.items(names).stream().anyMatch(own -> own.is(name, 0));
  }

  private boolean establishesFirst(int i) {
    boolean fromLeadingNote =
        changes.kind(i - 1).chordClass() == ChordKinds.DIMINISHED
            && RootedCode.interval(changes.root(i - 1), changes.root(i)) == 1;
    return changes.code(i) == changes.code(0)
        && (fromLeadingNote || changes.isDominantOfNext(i - 1));
  }

  private boolean liesIn(int key) {
    return IntStream.rangeClosed(0, last).allMatch(i -> KeyAnchors.fits(changes, i, key));
  }
}
