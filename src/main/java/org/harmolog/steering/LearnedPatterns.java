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
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;

/** Turns the goals of a learned rule into one pattern, where they are about chords alone. */
final class LearnedPatterns {
  private static final Term ANY = new Atom("any");

  private LearnedPatterns() {}

  /**
   * The pattern as a rule with no name and no weight. {@code each} is the kind of passage that the
   * goals judge.
   */
  static Optional<UserRule> of(List<Term> goals, Term example, Optional<Each> each) {
    if (each.isEmpty() && goals.size() == 1 && isAbout(goals.get(0), "contains", 2, example)) {
      return Optional.of(new UserRule("", goals.get(0).arg(1), false, UserRule.Force.ONCE, 0));
    }
    List<Term> tests = new ArrayList<>();
    for (Term goal : goals) {
      boolean denied = goal.is("\\+", 1);
      Term plain = denied ? goal.arg(0) : goal;
      Optional<Term> ahead = each.isEmpty() ? anywhere(plain, example) : inPassage(plain, example);
      if (ahead.isEmpty()) {
        return Optional.empty();
      }
      tests.add(Struct.of(denied ? "\\+" : "also", ahead.get()));
    }
    tests.add(ANY);
    return Optional.of(
        new UserRule(
            "",
            Lists.join(",", tests),
            each.isEmpty(),
            each.isEmpty() ? UserRule.Force.ONCE : UserRule.Force.EACH,
            0));
  }

  private static boolean isAbout(Term goal, String name, int arity, Term example) {
    return goal.is(name, arity)
        && goal.arg(0).equals(example)
        && Terms.isGround(goal.arg(arity - 1));
  }

  /** From the first chord of a piece, that it has a pattern. */
  private static Optional<Term> anywhere(Term goal, Term example) {
    return isAbout(goal, "contains", 2, example)
        ? Optional.of(Struct.of(",", new Atom("gap"), goal.arg(1)))
        : Optional.empty();
  }

  private static Optional<Term> inPassage(Term goal, Term example) {
    return Optional.empty();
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
