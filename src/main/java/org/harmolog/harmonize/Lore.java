package org.harmolog.harmonize;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.prolog.Prolog;
import org.harmolog.prolog.runtime.Layer;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Term;

/** What {@code prolog/harmonize.pl} says, asked once. Any thread may use it. */
final class Lore {
  private static final Prolog PROLOG = new Prolog();
  private static final Map<String, List<Term>> ANSWERS = new ConcurrentHashMap<>();

  static {
    KnowledgeBase.consultBundled(PROLOG, "figuration.pl", Layer.LIBRARY);
    KnowledgeBase.consultBundled(PROLOG, "harmonize.pl", Layer.LIBRARY);
  }

  private Lore() {}

  /** Each instance of a goal that holds. */
  static List<Term> all(String goal) {
    return ANSWERS.computeIfAbsent(goal, Lore::solved);
  }

  private static synchronized List<Term> solved(String goal) {
    return PROLOG.facts(goal);
  }

  static synchronized boolean holds(Term goal) {
    return PROLOG.holds(goal);
  }

  static boolean holds(String goal) {
    return !all(goal).isEmpty();
  }

  /** One argument of a goal's first answer. */
  static double number(String goal, int argument) {
    return Expect.number(all(goal).get(0).arg(argument));
  }
}
