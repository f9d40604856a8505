package org.harmolog.prolog.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.PrologError;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;
import org.harmolog.prolog.term.Text;
import org.harmolog.prolog.term.Var;

/** Translates grammar rules into clauses, after the ISO draft standard for DCGs. */
public final class Dcg {
  private Dcg() {}

  /** The clause for {@code Head --> Body} or {@code Head, Pushback --> Body}. */
  public static Term rule(Term rule) {
    Term head = rule.arg(0);
    Var in = new Var();
    Var out = new Var();
    if (head.is(",", 2)) {
      Var middle = new Var();
      Term body =
          Struct.of(",", body(rule.arg(1), in, middle), terminals(head.arg(1), out, middle));
      return Struct.of(":-", Terms.extend(head.arg(0), in, out), body);
    }
    if (Lists.isCons(head)) {
      throw PrologError.type("callable", head);
    }
    // Leading terminals go into the head, where indexing sees them.
    List<Term> parts = Lists.conjuncts(rule.arg(1));
    if (Lists.isCons(parts.get(0)) || (parts.size() == 1 && parts.get(0).equals(Atom.NIL))) {
      Term rest = parts.size() == 1 ? out : new Var();
      Term fact = Terms.extend(head, Lists.of(Lists.items(parts.get(0)), rest), out);
      return parts.size() == 1
          ? fact
          : Struct.of(":-", fact, sequence(parts.subList(1, parts.size()), rest, out));
    }
    return Struct.of(":-", Terms.extend(head, in, out), sequence(parts, in, out));
  }

  /** The goal that holds if the body spans the list {@code in} up to its tail {@code out}. */
  public static Term body(Term grammar, Term in, Term out) {
    Term body = Terms.unqualified(grammar);
    if (body instanceof Text text) {
      return terminals(Lists.codes(text.value), in, out);
    }
    if (body instanceof Var) {
      return Struct.of("phrase", body, in, out);
    }
    if (body.is(",", 2)) {
      return sequence(Lists.conjuncts(body), in, out);
    }
    if (body.is(";", 2) || body.is("|", 2)) {
      return Struct.of(";", body(body.arg(0), in, out), body(body.arg(1), in, out));
    }
    if (body.is("->", 2) || body.is("*->", 2)) {
      Var middle = new Var();
      return Struct.of(
          ((Struct) body).name, body(body.arg(0), in, middle), body(body.arg(1), middle, out));
    }
    if (body.equals(Atom.NIL) || Lists.isCons(body)) {
      return terminals(body, in, out);
    }
    // The rest is unified last, so that a cut or a side effect does not depend on it.
    return inPlace(body, in)
        .map(goal -> (Term) Struct.of(",", goal, Struct.of("=", in, out)))
        .orElseGet(() -> Terms.extend(body, in, out));
  }

  /** The goal for a part that consumes nothing. */
  private static Optional<Term> inPlace(Term body, Term in) {
    if (body.is("\\+", 1)) {
      return Optional.of(Struct.of("\\+", body(body.arg(0), in, new Var())));
    }
    if (body.is("{}", 1) || body.is("{}", 0)) {
      return Optional.of(body instanceof Struct ? body.arg(0) : Atom.TRUE);
    }
    return body.is("!", 0) ? Optional.of(body) : Optional.empty();
  }

  private static Term sequence(List<Term> parts, Term in, Term out) {
    List<Term> goals = new ArrayList<>();
    Term from = in;
    for (int i = 0; i < parts.size(); i++) {
      boolean last = i == parts.size() - 1;
      Optional<Term> goal = last ? Optional.empty() : inPlace(parts.get(i), from);
      if (goal.isPresent()) {
        goals.add(goal.get());
      } else {
        Term to = last ? out : new Var();
        goals.add(body(parts.get(i), from, to));
        from = to;
      }
    }
    return Lists.join(",", goals);
  }

  private static Term terminals(Term list, Term in, Term out) {
    return Struct.of(
        "=",
        in,
        Lists.of(Lists.items(list instanceof Text text ? Lists.codes(text.value) : list), out));
  }
}
