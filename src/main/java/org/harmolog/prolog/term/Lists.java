package org.harmolog.prolog.term;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.function.Consumer;

/** Prolog lists and other right-nested sequences, to and from Java lists. */
public final class Lists {
  private Lists() {}

  public static Term of(List<? extends Term> items) {
    return of(items, Atom.NIL);
  }

  public static Term of(List<? extends Term> items, Term tail) {
    Term list = tail;
    for (int i = items.size() - 1; i >= 0; i--) {
      list = cons(items.get(i), list);
    }
    return list;
  }

  public static Term cons(Term head, Term tail) {
    return Struct.checked(Struct.CONS, head, tail);
  }

  public static boolean isCons(Term term) {
    return term.is(Struct.CONS, 2);
  }

  /** The items of a proper list. Anything else raises the ISO error. */
  public static List<Term> items(Term list) {
    List<Term> items = new ArrayList<>();
    Term tail = walk(list, items::add);
    if (!tail.equals(Atom.NIL)) {
      throw tail instanceof Var ? PrologError.instantiation() : PrologError.type("list", list);
    }
    return items;
  }

  public static boolean isList(Term term) {
    return walk(term, item -> {}).equals(Atom.NIL);
  }

  /** Visits the items and returns what ends the list. Brent's method notices a cycle. */
  @SuppressWarnings("ReferenceEquality")
  public static Term walk(Term list, Consumer<Term> visitor) {
    Term rest = list.deref();
    Term marker = rest;
    for (long count = 1; isCons(rest); count++) {
      visitor.accept(rest.arg(0));
      rest = rest.arg(1);
      if (rest == marker) {
        throw PrologError.cyclic();
      }
      if ((count & (count - 1)) == 0) {
        marker = rest;
      }
    }
    return rest;
  }

  /** The goals of a conjunction, however it is nested. */
  public static List<Term> conjuncts(Term conjunction) {
    List<Term> goals = new ArrayList<>();
    Deque<Term> open = new ArrayDeque<>(List.of(conjunction.deref()));
    CycleGuard guard = new CycleGuard(conjunction);
    while (!open.isEmpty()) {
      guard.step();
      Term next = open.pop();
      if (next.is(",", 2)) {
        open.push(next.arg(1));
        open.push(next.arg(0));
      } else {
        goals.add(next);
      }
    }
    return goals;
  }

  /** Joins one or more terms with a right-associative operator, such as {@code ,} or {@code ;}. */
  public static Term join(String operator, List<? extends Term> terms) {
    Term joined = terms.get(terms.size() - 1);
    for (int i = terms.size() - 2; i >= 0; i--) {
      joined = Struct.of(operator, terms.get(i), joined);
    }
    return joined;
  }

  public static Term codes(String text) {
    return of(text.codePoints().mapToObj(Int::of).toList());
  }

  public static Term chars(String text) {
    return of(text.codePoints().mapToObj(code -> new Atom(Character.toString(code))).toList());
  }
}
