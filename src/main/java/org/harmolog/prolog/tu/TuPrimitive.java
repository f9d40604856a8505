package org.harmolog.prolog.tu;

import it.unibo.tuprolog.core.Substitution;
import it.unibo.tuprolog.solve.ExecutionContext;
import it.unibo.tuprolog.solve.exception.error.MessageError;
import it.unibo.tuprolog.solve.primitive.Primitive;
import it.unibo.tuprolog.solve.primitive.Solve;
import it.unibo.tuprolog.solve.sideffects.SideEffect;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import kotlin.sequences.Sequence;
import org.harmolog.prolog.runtime.Relation;
import org.harmolog.prolog.term.Bindings;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.PrologError;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Var;
import org.jspecify.annotations.Nullable;

/** A {@link Relation} as a 2p-kt primitive. */
final class TuPrimitive implements Primitive {
  /** A row that unifies with no call that has arguments. */
  static final List<Term> NO_SOLUTION = List.of();

  private static final SideEffect[] NO_EFFECTS = {};

  private final Indicator name;
  private final Relation relation;
  private final Supplier<TuTerms> terms;

  TuPrimitive(Indicator name, Relation relation, Supplier<TuTerms> terms) {
    this.name = name;
    this.relation = relation;
    this.terms = terms;
  }

  @Override
  public Sequence<Solve.Response> solve(Solve.Request<? extends ExecutionContext> request) {
    return () -> new Responses(request);
  }

  /** 2p-kt takes the first failure for the end, so rows that do not unify are passed over here. */
  private final class Responses implements Iterator<Solve.Response> {
    private final Solve.Request<? extends ExecutionContext> request;
    private final TuTerms own = terms.get();
    private final List<Term> args;
    private @Nullable Iterator<List<Term>> rows;
    private boolean done;

    Responses(Solve.Request<? extends ExecutionContext> request) {
      this.request = request;
      this.args = request.getArguments().stream().map(own::load).toList();
    }

    @Override
    public boolean hasNext() {
      return !done;
    }

    @Override
    public Solve.Response next() {
      done = true;
      try {
        Iterator<List<Term>> open = rows == null ? relation.rows(args) : rows;
        rows = open;
        while (open.hasNext()) {
          Optional<Substitution.Unifier> unifier = unifier(open.next());
          if (unifier.isPresent()) {
            done = !open.hasNext();
            return request.replySuccess(unifier.get(), null, NO_EFFECTS);
          }
        }
        return request.replyFail(null, NO_EFFECTS);
      } catch (PrologError error) {
        // A Java exception would pass every catch/3.
        return request.replyException(
            MessageError.Companion.of(
                own.export(error.in(name).ball()), request.getContext(), null),
            null,
            NO_EFFECTS);
      }
    }

    private Optional<Substitution.Unifier> unifier(List<Term> row) {
      Bindings bindings = Bindings.undoable();
      try {
        if ((row.isEmpty() && !args.isEmpty())
            || !IntStream.range(0, row.size())
                .allMatch(i -> bindings.unify(args.get(i), row.get(i)))) {
          return Optional.empty();
        }
        Map<it.unibo.tuprolog.core.Var, it.unibo.tuprolog.core.Term> bound = new HashMap<>();
        for (Var variable : bindings.trailed()) {
          bound.put(own.export(variable), own.export(variable.deref()));
        }
        return Optional.of(Substitution.unifier(bound));
      } finally {
        bindings.undoTo(0);
      }
    }
  }
}
