package org.harmolog.learn.tree;

import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.learn.data.Bias;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;
import org.harmolog.prolog.term.Var;

/**
 * The refinement operator for ordinary predicates: the goals that the modes allow after a query.
 */
public final class Literals {
  /**
   * Goals to add, the types of all variables after them, and the variables that still await a
   * constant.
   */
  record Addition(List<Term> goals, Map<Var, Term> types, List<Var> constants) {}

  /** One way to fill an argument, and the type of the variable if it is a new one. */
  private record Filler(Term term, Optional<Term> newType) {}

  private final Bias bias;

  public Literals(Bias bias) {
    this.bias = bias;
  }

  /** Single goals first, and then each with what its lookahead declarations allow. */
  List<Addition> after(Map<Var, Term> types) {
    List<Addition> single =
        bias.modes.stream().flatMap(mode -> instances(mode, types).stream()).toList();
    return Stream.concat(
            single.stream(),
            single.stream()
                .flatMap(
                    first ->
                        bias.lookaheads.stream()
                            .flatMap(lookahead -> followed(first, lookahead).stream())))
        .toList();
  }

  private List<Addition> instances(Term mode, Map<Var, Term> types) {
    List<Addition> additions = new ArrayList<>();
    for (List<Filler> fillers :
        bias.combinations(mode.args().stream().map(arg -> fillers(arg, types)).toList())) {
      Map<Var, Term> more = new LinkedHashMap<>(types);
      fillers.forEach(
          filler -> filler.newType().ifPresent(type -> more.put((Var) filler.term(), type)));
      additions.add(
          addition(
              List.of(
                  Struct.of(
                      Indicator.of(mode).name(), fillers.stream().map(Filler::term).toList())),
              more));
    }
    return additions;
  }

  private static Addition addition(List<Term> goals, Map<Var, Term> types) {
    return new Addition(
        goals,
        types,
        Terms.variables(Lists.of(goals)).stream()
            .filter(variable -> !types.containsKey(variable))
            .toList());
  }

  private List<Filler> fillers(Term argument, Map<Var, Term> types) {
    List<Filler> fillers = new ArrayList<>();
    if (argument.is("+", 1) || argument.is("+-", 1)) {
      types.forEach(
          (variable, type) -> {
            if (type.equals(argument.arg(0))) {
              fillers.add(new Filler(variable, Optional.empty()));
            }
          });
    }
    if (argument.is("-", 1) || argument.is("+-", 1)) {
      fillers.add(new Filler(new Var(), Optional.of(argument.arg(0))));
    } else if (!argument.is("+", 1)) {
      bias.withConstants(argument)
          .forEach(constant -> fillers.add(new Filler(constant, Optional.empty())));
    }
    return fillers;
  }

  /** The first goal of a lookahead must be at least as general as the goal that was added. */
  private List<Addition> followed(Addition first, Term lookahead) {
    Term goal = first.goals().get(0);
    List<Var> own = Terms.variables(goal);
    Optional<Term> matched =
        Terms.unified(lookahead.arg(0), goal, Struct.of("-", Lists.of(own), lookahead.arg(1)));
    if (matched.isEmpty()
        || !Terms.variantKey(matched.get().arg(0)).equals(Terms.variantKey(Lists.of(own)))) {
      return List.of();
    }
    List<Var> renamed = Terms.variables(matched.get().arg(0));
    Term next =
        Terms.substitute(
            matched.get().arg(1),
            IntStream.range(0, own.size()).boxed().collect(toMap(renamed::get, own::get)));
    Map<Var, Term> types = new LinkedHashMap<>(first.types());
    Lists.conjuncts(next).forEach(added -> typeNewVariables(added, types));
    return bias.withConstants(next).stream()
        .map(
            added ->
                addition(
                    Stream.concat(Stream.of(goal), Lists.conjuncts(added).stream()).toList(),
                    types))
        .toList();
  }

  /**
   * A variable that a lookahead brings in has the type that its predicate's mode gives that place.
   */
  private void typeNewVariables(Term goal, Map<Var, Term> types) {
    Optional<Term> mode =
        bias.modes.stream()
            .filter(declared -> Indicator.of(declared).equals(Indicator.of(goal)))
            .findFirst();
    for (int i = 0; i < goal.args().size(); i++) {
      if (goal.arg(i) instanceof Var variable) {
        Term declared = mode.isPresent() ? mode.get().arg(i) : Atom.NIL;
        types.putIfAbsent(variable, declared.args().size() == 1 ? declared.arg(0) : Atom.NIL);
      }
    }
  }
}
