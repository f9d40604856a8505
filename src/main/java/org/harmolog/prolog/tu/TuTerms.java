package org.harmolog.prolog.tu;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.BigInt;
import org.harmolog.prolog.term.CycleGuard;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.PrologError;
import org.harmolog.prolog.term.Real;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Text;
import org.harmolog.prolog.term.Var;

/** Turns terms into 2p-kt's and back, keeping each variable the same across turns. */
public final class TuTerms {
  /** 2p-kt has no strings, so one is this functor around an atom. */
  private static final String STRING = "$string";

  private final Map<Var, it.unibo.tuprolog.core.Var> theirs = new HashMap<>();
  private final Map<it.unibo.tuprolog.core.Var, Var> ours = new HashMap<>();

  it.unibo.tuprolog.core.Var export(Var variable) {
    return theirs.computeIfAbsent(
        variable,
        own -> {
          // In a clause, 2p-kt takes variables of one name for one variable.
          it.unibo.tuprolog.core.Var fresh = it.unibo.tuprolog.core.Var.of("V" + theirs.size());
          ours.put(fresh, own);
          return fresh;
        });
  }

  /** Loops down the last argument, so that a long list costs no Java stack here. */
  it.unibo.tuprolog.core.Term export(Term whole) {
    Deque<Struct> spine = new ArrayDeque<>();
    CycleGuard guard = new CycleGuard(whole);
    Term term = whole.deref();
    for (; term instanceof Struct struct; term = struct.arg(struct.arity() - 1)) {
      guard.step();
      spine.push(struct);
    }
    it.unibo.tuprolog.core.Term result = exportSimple(term);
    for (Struct struct : spine) {
      List<it.unibo.tuprolog.core.Term> args = new ArrayList<>();
      struct.args().subList(0, struct.arity() - 1).forEach(arg -> args.add(export(arg)));
      args.add(result);
      result = it.unibo.tuprolog.core.Struct.of(Lists.isCons(struct) ? "." : struct.name, args);
    }
    return result;
  }

  private it.unibo.tuprolog.core.Term exportSimple(Term term) {
    if (term instanceof Var variable) {
      return export(variable);
    }
    if (term instanceof Atom atom) {
      return it.unibo.tuprolog.core.Atom.of(atom.name);
    }
    if (term instanceof Text text) {
      return it.unibo.tuprolog.core.Struct.of(STRING, it.unibo.tuprolog.core.Atom.of(text.value));
    }
    if (!(term instanceof Real real)) {
      return it.unibo.tuprolog.core.Integer.of(term.toString());
    }
    if (!Double.isFinite(real.value)) {
      throw PrologError.of("evaluation_error", "float_overflow"); // 2p-kt's reals are decimals.
    }
    return it.unibo.tuprolog.core.Real.of(BigDecimal.valueOf(real.value).toPlainString());
  }

  Term load(it.unibo.tuprolog.core.Term whole) {
    Deque<it.unibo.tuprolog.core.Struct> spine = new ArrayDeque<>();
    it.unibo.tuprolog.core.Term term = whole;
    for (;
        term instanceof it.unibo.tuprolog.core.Struct struct && struct.getArity() > 0;
        term = struct.getArgAt(struct.getArity() - 1)) {
      spine.push(struct);
    }
    Term result = loadSimple(term);
    for (it.unibo.tuprolog.core.Struct struct : spine) {
      Term[] args = new Term[struct.getArity()];
      for (int i = 0; i < args.length - 1; i++) {
        args[i] = load(struct.getArgAt(i));
      }
      args[args.length - 1] = result;
      result =
          struct.getFunctor().equals(STRING) && result instanceof Atom text
              ? new Text(text.name)
              : Struct.of(struct.isCons() ? Struct.CONS : struct.getFunctor(), args);
    }
    return result;
  }

  private Term loadSimple(it.unibo.tuprolog.core.Term term) {
    if (term instanceof it.unibo.tuprolog.core.Var variable) {
      return ours.computeIfAbsent(
          variable,
          foreign -> {
            Var fresh = new Var();
            theirs.put(fresh, foreign);
            return fresh;
          });
    }
    if (term instanceof it.unibo.tuprolog.core.Integer integer) {
      return BigInt.of(new BigInteger(integer.getValue().toString()));
    }
    return term instanceof it.unibo.tuprolog.core.Real real
        ? new Real(real.getValue().toDouble())
        : new Atom(((it.unibo.tuprolog.core.Struct) term).getFunctor());
  }
}
