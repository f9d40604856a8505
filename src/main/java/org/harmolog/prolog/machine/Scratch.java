package org.harmolog.prolog.machine;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.harmolog.prolog.term.Term;

/** What built-in predicates keep for the length of one query. */
public final class Scratch {
  /** The answers that each running {@code findall/3} has collected. */
  public final List<List<Term>> bags = new ArrayList<>(0);

  /** The text that each running {@code with_output_to/2} has taken. */
  public final List<StringBuilder> captures = new ArrayList<>(0);

  /** Terms that outlast backtracking, such as the count of {@code call_nth/2}. */
  public final List<Term> cells = new ArrayList<>(0);

  /** The values of {@code b_setval/2}. */
  public final Map<String, Term> globals = new HashMap<>(0);
}
