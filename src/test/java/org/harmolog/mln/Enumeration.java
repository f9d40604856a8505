package org.harmolog.mln;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The meaning of a network, taken straight from its definition by listing every world. */
final class Enumeration {
  final List<String> atoms = new ArrayList<>();
  final List<Set<String>> worlds = new ArrayList<>();
  private final Network network;
  private final Set<String> facts;

  /** What each grounding of each formula gives a world. */
  private final List<ToDoubleFunction<Set<String>>> groundings = new ArrayList<>();

  /** Every type must have a declared domain. */
  Enumeration(Network network, List<String> open, Set<String> facts, Map<String, Double> values) {
    this.network = network;
    this.facts = facts;
    network.formulas().forEach(formula -> ground(formula, values));
    worlds.add(Set.of());
    for (String name : open) {
      Declaration declaration = network.predicates.get(name);
      Map<List<String>, List<String>> groups = new LinkedHashMap<>();
      for (List<String> tuple : tuples(declaration.types())) {
        atoms.add(Evidence.atom(name, tuple));
        List<String> key =
            IntStream.range(0, tuple.size())
                .filter(i -> !declaration.exclusive().contains(i))
                .mapToObj(tuple::get)
                .toList();
        groups
            .computeIfAbsent(
                key,
                k -> new ArrayList<>(declaration.exclusive().isEmpty() ? List.of("") : List.of()))
            .add(Evidence.atom(name, tuple));
      }
      for (List<String> choices : groups.values()) {
        List<Set<String>> shorter = List.copyOf(worlds);
        worlds.clear();
        shorter.forEach(
            world ->
                choices.forEach(
                    choice ->
                        worlds.add(
                            Stream.concat(world.stream(), Stream.of(choice)).collect(toSet()))));
      }
    }
  }

  private List<List<String>> tuples(Collection<String> types) {
    List<List<String>> tuples = List.of(List.of());
    for (String type : types) {
      tuples =
          tuples.stream()
              .flatMap(
                  tuple ->
                      network.domains.get(type).stream()
                          .map(c -> Stream.concat(tuple.stream(), Stream.of(c)).toList()))
              .toList();
    }
    return tuples;
  }

  double score(Set<String> world) {
    return groundings.stream().mapToDouble(grounding -> grounding.applyAsDouble(world)).sum();
  }

  private void ground(WeightedFormula formula, Map<String, Double> values) {
    Map<String, String> free = new LinkedHashMap<>(formula.types());
    free.keySet().removeAll(Network.quantified(formula.formula()));
    for (List<String> tuple : tuples(free.values())) {
      Map<String, String> binding = new HashMap<>();
      free.keySet().forEach(name -> binding.put(name, tuple.get(binding.size())));
      Predicate<Set<String>> holds = truth(formula.formula().with(binding), formula.types());
      double scale =
          formula.scales().stream()
              .mapToDouble(atom -> values.getOrDefault(atom.with(binding).toString(), 0.0))
              .reduce(1, (a, b) -> a * b);
      double ifTrue = formula.isHard() ? 0 : formula.weight() * scale;
      double ifFalse = formula.isHard() ? Double.NEGATIVE_INFINITY : 0;
      groundings.add(world -> holds.test(world) ? ifTrue : ifFalse);
    }
  }

  private Predicate<Set<String>> truth(Formula formula, Map<String, String> types) {
    if (formula instanceof Formula.Not not) {
      return truth(not.body(), types).negate();
    } else if (formula instanceof Formula.Equal equal) {
      return world -> equal.left().name().equals(equal.right().name());
    } else if (formula instanceof Formula.Quantified all) {
      return network.domains.get(types.get(all.variable())).stream()
          .map(c -> truth(all.body().with(Map.of(all.variable(), c)), types))
          .reduce((a, b) -> all.exists() ? a.or(b) : a.and(b))
          .orElseThrow();
    } else if (formula instanceof Formula.Binary binary) {
      Predicate<Set<String>> left = truth(binary.left(), types);
      Predicate<Set<String>> right = truth(binary.right(), types);
      return switch (binary.connective()) {
        case AND -> left.and(right);
        case OR -> left.or(right);
        case IMPLIES -> right.or(left.negate());
        case IFF -> world -> left.test(world) == right.test(world);
      };
    }
    String atom = formula.toString();
    return world -> world.contains(atom) || facts.contains(atom);
  }
}
