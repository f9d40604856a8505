package org.harmolog.steering;

import org.harmolog.inference.LogScores;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.prolog.syntax.TermReader;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.search.Progression;
import org.harmolog.search.ProgressionSearch;

/**
 * A pattern that a user wants, or does not want, in a sequence of chords.
 *
 * @param name what its term and its messages call it
 * @param pattern a grammar body, which may begin anywhere unless {@code fromStart}
 * @param weight what it adds to the log score; 0 for a hard rule
 */
public record UserRule(String name, Term pattern, boolean fromStart, Force force, double weight) {
  /** How a rule counts. */
  public enum Force {
    REQUIRED,
    FORBIDDEN,
    /** The weight is added for each chord at which a match begins. */
    EACH,
    /** The weight is added once, if the pattern occurs at all. */
    ONCE
  }

  /**
   * A progression as {@code find --as-written} reads it, so that a chord's name means that chord.
   */
  public static UserRule parse(KnowledgeBase base, String text, Force force, double weight) {
    Progression progression = ProgressionSearch.parse(base, text, Progression.Frame.AS_WRITTEN);
    return new UserRule(
        text.strip(), progression.pattern(), progression.fromStart(), force, weight);
  }

  public UserRule named(String other) {
    return new UserRule(other, pattern, fromStart, force, weight);
  }

  public boolean isHard() {
    return force == Force.REQUIRED || force == Force.FORBIDDEN;
  }

  /** What so many matches add to the score, which is minus infinity if they break a hard rule. */
  double score(int matches) {
    return switch (force) {
      case REQUIRED -> matches > 0 ? 0 : LogScores.IMPOSSIBLE;
      case FORBIDDEN -> matches > 0 ? LogScores.IMPOSSIBLE : 0;
      case EACH -> weight * matches;
      case ONCE -> matches > 0 ? weight : 0;
    };
  }

  /** The pattern as it must match from the very first change, if it is {@link #fromStart}. */
  Term body() {
    return fromStart ? Struct.of(",", TermReader.parse("many(category(none))"), pattern) : pattern;
  }

  /** The rule as a message names it. */
  @Override
  public String toString() {
    return switch (force) {
      case REQUIRED -> "the required '" + name + "'";
      case FORBIDDEN -> "the forbidden '" + name + "'";
      case EACH, ONCE -> "the rule '" + name + "'";
    };
  }

  public UserRule weighing(double other) {
    return new UserRule(name, pattern, fromStart, force, other);
  }
}
