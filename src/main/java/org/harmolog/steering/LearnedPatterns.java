package org.harmolog.steering;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harmolog.grammar.Lattice;
import org.harmolog.io.InputException;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.learn.data.Each;
import org.harmolog.music.Chord;
import org.harmolog.music.ChordSymbols;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Mode;
import org.harmolog.music.Note;
import org.harmolog.music.Piece;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;

/** Turns the goals of a learned rule into one pattern, where they are about chords alone. */
final class LearnedPatterns {
  private static final Term ANY = new Atom("any");

  /** A test of a chord may look so many changes away from it. */
  private static final int FURTHEST = 16;

  private LearnedPatterns() {}

  /**
   * The pattern as a rule with no name and no weight. {@code each} is the kind of passage that the
   * goals judge.
   */
  static Optional<UserRule> of(List<Term> goals, Term example, Optional<Each> each) {
    if (goals.size() == 1 && isAbout(goals.get(0), "contains", 2, example)) {
      return Optional.of(new UserRule("", goals.get(0).arg(1), false, UserRule.Force.ONCE, 0));
    }
    boolean single = each.filter(kind -> kind.term().is("chord", 0)).isPresent();
    int lead =
        single
            ? goals.stream()
                .map(LearnedPatterns::plain)
                .flatMap(goal -> offset(goal, example).stream())
                .mapToInt(offset -> Math.max(0, -offset))
                .max()
                .orElse(0)
            : 0;
    List<Term> tests = new ArrayList<>();
    for (Term goal : goals) {
      Term plain = plain(goal);
      Optional<Term> ahead =
          single
              ? offset(plain, example).map(offset -> after(lead + offset, plain.arg(2)))
              : inWhole(plain, example);
      if (ahead.isEmpty()) {
        return Optional.empty();
      }
      tests.add(Struct.of(plain.equals(goal) ? "also" : "\\+", ahead.get()));
    }
    tests.add(after(lead, ANY));
    return Optional.of(
        new UserRule(
            "",
            Lists.join(",", tests),
            !single,
            single ? UserRule.Force.EACH : UserRule.Force.ONCE,
            0));
  }

  private static Term plain(Term goal) {
    return goal.is("\\+", 1) ? goal.arg(0) : goal;
  }

  private static Term after(int chords, Term pattern) {
    return chords == 0 ? pattern : Struct.of(",", ANY, after(chords - 1, pattern));
  }

  private static boolean isAbout(Term goal, String name, int arity, Term example) {
    return goal.is(name, arity)
        && goal.arg(0).equals(example)
        && Terms.isGround(goal.arg(arity - 1));
  }

  /** A test of a piece, from its first chord. A longer passage is taken for all that is chosen. */
  private static Optional<Term> inWhole(Term goal, Term example) {
    Term gap = new Atom("gap");
    if (isAbout(goal, "contains", 2, example)) {
      return Optional.of(Struct.of(",", gap, goal.arg(1)));
    }
    if (!isAbout(goal, "passage_has", 3, example)) {
      return Optional.empty();
    }
    Term pattern = goal.arg(2);
    return switch (goal.arg(1).toString()) {
      case "first" -> Optional.of(pattern);
      case "inside" -> Optional.of(Struct.of(",", gap, pattern));
      case "last" ->
          Optional.of(
              Lists.join(",", List.of(gap, Struct.of("also", pattern), ANY, new Atom("final"))));
      default -> Optional.empty();
    };
  }

  /** How many changes after a single chord a test of it begins. */
  private static Optional<Integer> offset(Term goal, Term example) {
    if (!isAbout(goal, "passage_has", 3, example)) {
      return Optional.empty();
    }
    Term place = goal.arg(1);
    if ((place.is("before", 1) || place.is("after", 1))
        && place.arg(0) instanceof Int count
        && count.value() >= 0
        && count.value() <= FURTHEST) {
      return Optional.of((int) (place.is("before", 1) ? -count.value() : count.value()));
    }
    return place.is("first", 0) || place.is("last", 0) ? Optional.of(0) : Optional.empty();
  }

  /** Whether a search can compile the pattern, which it tries on a single chord. */
  static boolean canBeFollowed(KnowledgeBase base, UserRule rule) {
    Chord chord = ChordSymbols.parse("C");
    Piece piece = Lattice.of(List.of(chord)).likeliest(HomeKey.given(new Key(Note.C, Mode.MAJOR)));
    try {
      UserRules.of(base, List.of(), List.of())
          .with(List.of(rule), List.of())
          .watch(piece, List.of(List.of(chord)));
      return true;
    } catch (InputException refusal) {
      return false;
    }
  }
}
