package org.harmolog.workspace;

import java.time.Duration;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harmolog.prolog.limit.LimitExceeded;
import org.harmolog.prolog.limit.PrologException;
import org.harmolog.prolog.term.Term;
import org.jspecify.annotations.Nullable;

/**
 * A query's answers up to a limit. An error ends the list and is kept, so that the answers before
 * it are still printed.
 */
public final class AnswerList implements Iterator<Map<String, Term>> {
  private final QueryAnswers answers;
  private final long limit;
  private final Duration time;
  private final long started = System.nanoTime();
  private long count;
  private @Nullable PrologException failure;

  /** Printing counts towards the time, or a goal with endless cheap answers would run on and on. */
  AnswerList(QueryAnswers answers, long limit, Duration time) {
    this.answers = answers;
    this.limit = limit;
    this.time = time;
  }

  @Override
  public boolean hasNext() {
    try {
      if (failure != null || count == limit || !answers.hasNext()) {
        return false;
      }
      if (Duration.ofNanos(System.nanoTime() - started).compareTo(time) > 0) {
        throw LimitExceeded.time(time);
      }
      return true;
    } catch (PrologException e) {
      failure = e;
      return false;
    }
  }

  @Override
  public Map<String, Term> next() {
    count++;
    return answers.next();
  }

  /** The variables that each answer gives. */
  public List<String> names() {
    return answers.names();
  }

  public long count() {
    return count;
  }

  public Optional<PrologException> failure() {
    return Optional.ofNullable(failure);
  }

  /** Whether the list stopped at its limit with the search unfinished. */
  public boolean isCutShort() {
    return failure == null && count == limit && answers.mayHaveMore();
  }

  /** Throws the error that ended the list, if one did. */
  public void rethrowFailure() {
    if (failure != null) {
      throw failure;
    }
  }
}
