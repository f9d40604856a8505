package org.harmolog.prolog.runtime;

import java.util.Iterator;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.harmolog.prolog.term.Term;

/**
 * The answers to a goal. Each is looked for only when it is asked for, and any exception ends them.
 */
public final class Answers implements Iterator<Term> {
  private final Supplier<Optional<Term>> search;
  private final BooleanSupplier hasChoices;
  private Optional<Term> found = Optional.empty();
  private boolean done;

  public Answers(Supplier<Optional<Term>> search, BooleanSupplier hasChoices) {
    this.search = search;
    this.hasChoices = hasChoices;
  }

  /** False if it is plain without searching that the answer just given was the last. */
  public boolean mayHaveMore() {
    return found.isPresent() || (!done && hasChoices.getAsBoolean());
  }

  public Stream<Term> stream() {
    return StreamSupport.stream(
        Spliterators.spliteratorUnknownSize(this, Spliterator.ORDERED), false);
  }

  @Override
  public boolean hasNext() {
    if (found.isEmpty() && !done) {
      done = true;
      found = search.get();
      done = found.isEmpty();
    }
    return found.isPresent();
  }

  @Override
  public Term next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    Term answer = found.orElseThrow();
    found = Optional.empty();
    return answer;
  }
}
