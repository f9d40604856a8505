package org.harmolog.mln;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.harmolog.error.Nearest;

/** A constant that a formula names and the evidence never has, which is most likely a slip. */
public record UnknownConstant(
    String source, int line, String type, String constant, List<String> nearest) {
  /**
   * Each such constant of a network, once for each line.
   *
   * @param constants all that the evidence can have, by type. Other types are not looked at.
   */
  public static List<UnknownConstant> in(
      Network network, Map<String, ? extends Collection<String>> constants) {
    Set<UnknownConstant> unknown = new LinkedHashSet<>();
    for (WeightedFormula formula : network.formulas()) {
      network.forEachConstant(
          formula,
          (type, constant) -> {
            Collection<String> known = constants.get(type);
            if (known != null && !known.contains(constant)) {
              unknown.add(
                  new UnknownConstant(
                      network.source, formula.line(), type, constant, Nearest.to(constant, known)));
            }
          });
    }
    return List.copyOf(unknown);
  }

  /**
   * Those that look like a constant of some evidence. A formula may also bring in a constant of its
   * own, so one that is like no other, or differs only as short names and numbers do, is let be.
   */
  public static List<UnknownConstant> in(Network network, Evidence evidence) {
    Map<String, Set<String>> stated = new HashMap<>();
    for (Evidence.Fact fact : evidence.facts) {
      Declaration declaration = network.predicates.get(fact.predicate());
      List<String> types = declaration == null ? List.of() : declaration.types();
      for (int at = 0; at < Math.min(types.size(), fact.constants().size()); at++) {
        stated
            .computeIfAbsent(types.get(at), type -> new HashSet<>())
            .add(fact.constants().get(at));
      }
    }
    // Grounding warns of those that a declared domain lacks.
    stated.keySet().removeAll(network.domains.keySet());
    return in(network, stated).stream()
        .filter(unknown -> !unknown.nearest.isEmpty() && unknown.constant.matches("\\D{3,}"))
        .toList();
  }

  /** The end of a message that offers some constants, or nothing if there are none. */
  static String suggestion(List<String> nearest) {
    return nearest.isEmpty()
        ? ""
        : nearest.stream()
            .map(Tokens::written)
            .collect(Collectors.joining(" or ", "; did you mean ", "?"));
  }

  /** What is wrong, without the file and the line. */
  public String cause() {
    return "the evidence has no " + type + " " + Tokens.written(constant) + suggestion(nearest);
  }

  @Override
  public String toString() {
    return source + ":" + line + ": " + cause();
  }
}
