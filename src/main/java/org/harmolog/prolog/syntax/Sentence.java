package org.harmolog.prolog.syntax;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.harmolog.error.Location;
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
    return term.is("-->", 2) ? Dcg.rule(term) : term;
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

  /** The file and line at which the sentence starts. */
  public Location place() {
    return new Location(source, line);
  }
}
