package org.harmolog.prolog.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harmolog.error.Location;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.TermWriter;
import org.harmolog.prolog.term.Var;

/**
 * A term as it was read.
 *
 * @param variables the named variables, in the order of their first occurrence
 */
public record Sentence(Term term, Map<String, Var> variables, String source, int line) {
  /** The clause, which for a grammar rule is its translation. */
  public Term clause() {
    if (term.is("=>", 2)) {
      return singleSided();
    }
    return term.is("-->", 2) ? Dcg.rule(term) : term;
  }

  /**
   * {@code Head, Guard => Body} is chosen for good if the call is an instance of the head and the
   * guard holds.
   */
  private Term singleSided() {
    List<Term> left = Lists.conjuncts(term.arg(0));
    Indicator predicate = Indicator.of(left.get(0));
    Term call = predicate.mostGeneral();
    List<Term> goals =
        new ArrayList<>(
            List.of(
                Struct.of("subsumes_term", left.get(0), call), Struct.of("=", left.get(0), call)));
    goals.addAll(left.subList(1, left.size()));
    goals.addAll(List.of(new Atom("!"), term.arg(1)));
    return Struct.of(":-", call, Lists.join(",", goals));
  }

  /** The sentence as a line of a program, with the names that its variables were given. */
  public String text() {
    Map<Term, String> names = new HashMap<>();
    variables.forEach((name, variable) -> names.put(variable, name));
    return TermWriter.SPACED
        .portraying(
            part ->
                part instanceof Var ? Optional.of(names.getOrDefault(part, "_")) : Optional.empty())
        .line(term);
  }

  /** Another term from the same place. */
  public Sentence with(Term other) {
    return new Sentence(other, variables, source, line);
  }

  /** The file and line at which the sentence starts. */
  public Location place() {
    return new Location(source, line);
  }
}
