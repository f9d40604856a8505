package org.harmolog.pattern.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;
import org.harmolog.prolog.term.Var;

/**
 * A test of the form {@code [Chords], {Goals}}, cut into tests that share nothing but the chords.
 *
 * @param outputs the wanted variables, as they are called in {@code tests}
 */
record SplitTest(List<Term> tests, Term outputs) {
  /** The factors of a non-terminal, if it has one rule and that has the form. */
  static Optional<SplitTest> of(Footprints footprints, Term nonTerminal, Term outputs) {
    return onlyBody(footprints, nonTerminal, outputs)
        .flatMap(both -> ofBody(both.arg(0), both.arg(1)));
  }

  /**
   * The two non-terminals between which the one rule of another chooses, if that is all it does.
   */
  static Optional<List<Term>> choice(Footprints footprints, Term nonTerminal) {
    return onlyBody(footprints, nonTerminal, Atom.NIL)
        .map(both -> both.arg(0))
        .filter(body -> body.is(";", 2) && !Footprints.cuts(body))
        .map(Term::args)
        .filter(parts -> parts.stream().allMatch(part -> footprints.rules(part).isPresent()));
  }

  /** {@code Body-Outputs} for a non-terminal that has one rule. */
  private static Optional<Term> onlyBody(Footprints footprints, Term nonTerminal, Term outputs) {
    return footprints
        .rules(nonTerminal)
        .filter(rules -> rules.size() == 1)
        .map(rules -> rules.get(0))
        .flatMap(
            rule ->
                Terms.unified(
                    rule.arg(0).is(",", 2) ? rule.arg(0).arg(0) : rule.arg(0),
                    nonTerminal,
                    Struct.of("-", rule.arg(1), outputs)));
  }

  private static Optional<SplitTest> ofBody(Term body, Term outputs) {
    if (!body.is(",", 2) || !body.arg(1).is("{}", 1) || Footprints.cuts(body)) {
      return Optional.empty();
    }
    List<Var> chords = Terms.variables(body.arg(0));
    List<Term> goals = Lists.conjuncts(body.arg(1).arg(0));
    List<Var> others =
        goals.stream()
            .flatMap(goal -> Terms.variables(goal).stream())
            .filter(variable -> !chords.contains(variable))
            .toList();
    if (!Lists.of(chords).equals(body.arg(0))
        || Set.copyOf(others).size() < others.size()
        || !Collections.disjoint(chords, Terms.variables(outputs))) {
      return Optional.empty();
    }
    List<Term> tests = new ArrayList<>(List.of(Terms.copy(body.arg(0))));
    for (Term goal : goals) {
      int needed = Terms.variables(goal).stream().mapToInt(chords::indexOf).max().orElse(-1) + 1;
      tests.add(Struct.of(",", Lists.of(chords.subList(0, needed)), Struct.of("{}", goal)));
    }
    return Optional.of(new SplitTest(tests, outputs));
  }
}
