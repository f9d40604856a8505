package org.harmolog.pattern.table;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.harmolog.prolog.Prolog;
import org.harmolog.prolog.syntax.Sentence;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;
import org.harmolog.prolog.term.Var;

/** Finds the footprint of grammar bodies. One has none if its length varies or it has effects. */
public final class Footprints {
  private final Prolog prolog;
  private final GoalAnalysis analysis;
  private final Map<Indicator, Optional<Footprint>> known = new HashMap<>();

  public Footprints(Prolog prolog) {
    this.prolog = prolog;
    this.analysis = new GoalAnalysis(prolog);
  }

  public boolean isPure(Term goal) {
    return analysis.isPure(goal);
  }

  /** The grammar rules of a non-terminal, if it is defined by nothing else. */
  public Optional<List<Term>> rules(Term nonTerminal) {
    Indicator predicate = Indicator.ofNonTerminal(nonTerminal);
    prolog.autoload(Terms.extend(nonTerminal, Atom.NIL, Atom.NIL));
    return prolog
        .program()
        .definition(predicate)
        .map(definition -> definition.sentences().stream().map(Sentence::term).toList())
        .filter(
            rules ->
                !prolog.isDynamic(predicate)
                    && prolog.tabling(predicate).isEmpty()
                    && rules.stream().allMatch(rule -> rule.is("-->", 2)));
  }

  /** The footprint of a body whose variables also occur in {@code context}. */
  public Optional<Footprint> of(Term body, Term context) {
    return new Rule(body, Terms.occurrences(Struct.of("-", body, context)), List.of())
        .footprint(body);
  }

  private Optional<Footprint> ofNonTerminal(Term nonTerminal) {
    Indicator predicate = Indicator.ofNonTerminal(nonTerminal);
    if (!known.containsKey(predicate)) {
      known.put(predicate, Optional.empty()); // What a recursive call finds.
      known.put(predicate, rules(nonTerminal).flatMap(this::ofRules));
    }
    Optional<Footprint> general = requireNonNull(known.get(predicate));
    return general
        .filter(whole -> ChordFields.hasVoices(whole.fields()))
        .flatMap(whole -> ofCall(nonTerminal))
        .or(() -> general);
  }

  /**
   * The footprint of the rules that fit a call. A word for notes reads only the part that its
   * arguments name, and all the parts together would make nearly every change a case of its own.
   */
  private Optional<Footprint> ofCall(Term nonTerminal) {
    return ofRules(
        rules(nonTerminal).orElseThrow().stream()
            .map(Terms::copy)
            .flatMap(
                rule ->
                    Terms.unified(
                        rule.arg(0).is(",", 2) ? rule.arg(0).arg(0) : rule.arg(0),
                        nonTerminal,
                        rule)
                        .stream())
            .toList());
  }

  private Optional<Footprint> ofRules(List<Term> rules) {
    return rules.stream()
        .map(this::ofRule)
        .reduce((a, b) -> a.flatMap(first -> b.flatMap(first::or)))
        .orElse(Optional.empty());
  }

  /** Pushback is understood when it puts back the last chords of the rule's only terminals. */
  private Optional<Footprint> ofRule(Term rule) {
    Term body = rule.arg(1);
    List<Term> putBack = rule.arg(0).is(",", 2) ? Lists.items(rule.arg(0).arg(1)) : List.of();
    if (!putBack.isEmpty()) {
      List<Term> consuming =
          Lists.conjuncts(body).stream()
              .filter(part -> !part.is("{}", 1) && !part.is("!", 0))
              .toList();
      List<Term> taken =
          consuming.stream().allMatch(Lists::isList)
              ? consuming.stream().flatMap(part -> Lists.items(part).stream()).toList()
              : List.of();
      if (taken.size() < putBack.size()
          || !taken.subList(taken.size() - putBack.size(), taken.size()).equals(putBack)) {
        return Optional.empty();
      }
    }
    return new Rule(body, Terms.occurrences(rule), putBack)
        .footprint(body)
        .map(
            whole ->
                new Footprint(whole.consumed() - putBack.size(), whole.window(), whole.fields()));
  }

  /** A body, with what is needed to follow its chords into its goals. */
  private final class Rule {
    private final List<Term> goals = new ArrayList<>();
    private final Map<Var, Integer> occurrences;
    private final List<Term> putBack;

    Rule(Term body, Map<Var, Integer> occurrences, List<Term> putBack) {
      this.occurrences = occurrences;
      this.putBack = putBack;
      collectGoals(body);
    }

    private void collectGoals(Term body) {
      for (Term part : Lists.conjuncts(body)) {
        if (part.is("{}", 1)) {
          goals.addAll(analysis.goals(part.arg(0)));
        } else if (isChoice(part) || isConditional(part) || part.is("\\+", 1)) {
          part.args().forEach(this::collectGoals);
        }
      }
    }

    Optional<Footprint> footprint(Term body) {
      Optional<Footprint> whole = Optional.of(Footprint.NOTHING);
      for (Term part : Lists.conjuncts(body)) {
        whole = whole.flatMap(before -> ofPart(part).map(before::then));
      }
      return whole;
    }

    private Optional<Footprint> ofPart(Term part) {
      if (Lists.isList(part)) {
        List<Term> chords = Lists.items(part);
        long fields =
            chords.stream()
                .mapToLong(
                    chord ->
                        analysis.fieldsRead(
                            chord, goals, occurrences, putBack.contains(chord) ? 2 : 1))
                .reduce(0, (a, b) -> a | b);
        return Optional.of(new Footprint(chords.size(), chords.size(), fields));
      }
      if (part.is("!", 0) || part.is("{}", 1)) {
        return Optional.of(Footprint.NOTHING)
            .filter(nothing -> part instanceof Atom || analysis.isPure(part.arg(0)));
      }
      if (isChoice(part)) {
        return footprint(part.arg(0)).flatMap(first -> footprint(part.arg(1)).flatMap(first::or));
      }
      if (isConditional(part)) {
        return footprint(Struct.of(",", part.arg(0), part.arg(1)));
      }
      if (part.is("\\+", 1)) {
        return footprint(part.arg(0))
            .map(inner -> new Footprint(0, inner.window(), inner.fields()));
      }
      return part.isCallable() ? ofNonTerminal(part) : Optional.empty();
    }
  }

  public static boolean isChoice(Term body) {
    return body.is(";", 2) || body.is("|", 2);
  }

  public static boolean isConditional(Term body) {
    return body.is("->", 2) || body.is("*->", 2);
  }

  /** Whether a cut in the body would cut the rule that holds it. */
  public static boolean cuts(Term body) {
    return Lists.conjuncts(body).stream()
        .anyMatch(
            part ->
                part.is("!", 0)
                    || ((isChoice(part) || isConditional(part) || part.is("{}", 1))
                        && part.args().stream().anyMatch(Footprints::cuts)));
  }
}
