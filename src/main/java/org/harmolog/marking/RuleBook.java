package org.harmolog.marking;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.harmolog.error.Nearest;
import org.harmolog.io.InputException;
import org.harmolog.prolog.Prolog;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Term;

/**
 * The rules of {@code prolog/marking.pl} and a teacher's own, and which of them are on. A switch
 * that is given here goes before a program's {@code rule_on/1} and {@code rule_off/1}, and those
 * before the default.
 */
public final class RuleBook {
  static final String FAULT = "fault";
  static final String MISFIT = "misfit";
  private static final String ALL = "all";

  /** One rule. */
  public record Line(String name, boolean on, String meaning) {}

  private final Prolog prolog;
  private final Map<String, Line> lines = new LinkedHashMap<>();

  /** {@code switches} take effect in their order, and {@code all} among them names every rule. */
  public RuleBook(Prolog prolog, Map<String, Boolean> switches) {
    this.prolog = prolog;
    for (Term fact : prolog.facts("textbook_rule(_, _, _)")) {
      add(
          Expect.text(fact.arg(0)),
          Expect.text(fact.arg(1)).equals("on"),
          Expect.text(fact.arg(2)));
    }
    Stream.of(FAULT, MISFIT)
        .flatMap(name -> prolog.program().definition(new Indicator(name, 4)).stream())
        .flatMap(definition -> definition.sentences().stream())
        .map(sentence -> sentence.term().is(":-", 2) ? sentence.term().arg(0) : sentence.term())
        .filter(head -> head.arg(1) instanceof Atom && !lines.containsKey(Expect.text(head.arg(1))))
        .forEach(head -> add(Expect.text(head.arg(1)), true, "A rule of your own"));
    for (Term fact : own("check_rule", 2)) {
      add(Expect.text(fact.arg(0)), true, Expect.text(fact.arg(1)));
    }
    Map<String, Boolean> facts = new LinkedHashMap<>();
    own("rule_on", 1).forEach(fact -> facts.put(Expect.text(fact.arg(0)), true));
    own("rule_off", 1).forEach(fact -> facts.put(Expect.text(fact.arg(0)), false));
    apply(facts);
    apply(switches);
  }

  private void add(String name, boolean on, String meaning) {
    lines.put(name, new Line(name, on, meaning));
  }

  private List<Term> own(String name, int arity) {
    Term goal = new Indicator(name, arity).mostGeneral();
    return isDefined(name, arity) ? prolog.findAll(goal, goal) : List.of();
  }

  /** Whether a teacher's program has a predicate. */
  boolean isDefined(String name, int arity) {
    Indicator predicate = new Indicator(name, arity);
    return prolog.program().definitions().containsKey(predicate) || prolog.isDynamic(predicate);
  }

  private void apply(Map<String, Boolean> switches) {
    Boolean all = switches.get(ALL);
    if (all != null) {
      lines.replaceAll((name, line) -> new Line(name, all, line.meaning));
    }
    switches.forEach(
        (written, on) -> {
          String name = lines.containsKey(written) ? written : written.strip().replace('-', '_');
          Line line = lines.get(name);
          if (line != null) {
            add(name, on, line.meaning);
          } else if (!name.equals(ALL)) {
            List<String> near =
                Stream.concat(
                        Nearest.to(name, lines.keySet()).stream(),
                        lines.keySet().stream().filter(known -> known.contains(name)))
                    .distinct()
                    .toList();
            throw new InputException(
                "the rules",
                0,
                "none is called '"
                    + written
                    + "'; "
                    + (near.isEmpty()
                        ? "check --list-rules lists them"
                        : "did you mean " + String.join(" or ", near) + "?"));
          }
        });
  }

  public List<Line> lines() {
    return List.copyOf(lines.values());
  }

  /** A rule that a program names only as it runs is on. */
  boolean isOn(String name) {
    Line line = lines.get(name);
    return line == null || line.on;
  }
}
