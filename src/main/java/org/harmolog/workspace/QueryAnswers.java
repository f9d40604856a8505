package org.harmolog.workspace;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.stream.IntStream;
import org.harmolog.prolog.Engine;
import org.harmolog.prolog.Prolog;
import org.harmolog.prolog.runtime.Answers;
import org.harmolog.prolog.syntax.Sentence;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.PrologError;
import org.harmolog.prolog.term.Term;

/** The answers to a goal, each with the values of the variables whose names do not start with _. */
public final class QueryAnswers implements Iterator<Map<String, Term>> {
  private final List<String> names;
  private final Answers answers;
  private final Prolog prolog;

  QueryAnswers(Prolog prolog, Engine engine, Sentence goal) {
    names = goal.variables().keySet().stream().filter(name -> !name.startsWith("_")).toList();
    this.prolog = prolog;
    answers =
        prolog.solve(
            Lists.of(names.stream().map(goal.variables()::get).toList()), goalOf(goal), engine);
  }

  static Term goalOf(Sentence goal) {
    return goal.term().is("?-", 1) || goal.term().is(":-", 1) ? goal.term().arg(0) : goal.term();
  }

  /** The variables that each answer gives. */
  public List<String> names() {
    return names;
  }

  /** False if it is plain without searching that the answer just given was the last. */
  public boolean mayHaveMore() {
    return answers.mayHaveMore();
  }

  @Override
  public boolean hasNext() {
    try {
      return answers.hasNext();
    } catch (PrologError error) {
      if (error.isHalt()) {
        return false;
      }
      throw prolog.explained(error);
    }
  }

  @Override
  public Map<String, Term> next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    List<Term> values = Lists.items(answers.next());
    Map<String, Term> answer = new LinkedHashMap<>();
    IntStream.range(0, names.size()).forEach(i -> answer.put(names.get(i), values.get(i)));
    return answer;
  }
}
