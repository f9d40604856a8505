package org.harmolog.mln;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.harmolog.error.Nearest;
import org.harmolog.inference.FactorGraph;
import org.harmolog.inference.LogScores;
import org.harmolog.inference.LongIds;

/**
 * The constants and ground atoms that a network has over some evidence, and what is known of them.
 */
final class Universe {
  private static final int BYTES_PER_VARIABLE = 600;
  private static final int MOST_ARGUMENTS = 30;

  final Map<String, Domain> domains = new LinkedHashMap<>();
  final Map<String, GroundAtoms> relations = new LinkedHashMap<>();
  final Set<String> query;

  /** For each variable, its number of values, and the value that the evidence gives it. */
  final int[] sizes;

  final int[] known;

  /** Scores for the values of variables of which the evidence says something less than that. */
  final Map<Integer, double[]> priors = new TreeMap<>();

  private final Network network;
  private final Evidence evidence;

  /**
   * @param asked the query predicates; if none, those of which the evidence says nothing
   * @param complete whether query atoms that are not stated are false, as in training data
   */
  Universe(
      Network network,
      Evidence evidence,
      Collection<String> asked,
      boolean complete,
      Consumer<String> warnings) {
    this.network = network;
    this.evidence = evidence;
    Map<String, List<Evidence.Fact>> facts = collectConstants(warnings);
    query = query(asked, facts.keySet());
    double variables = 0;
    double bytes = 0;
    for (Declaration declaration : network.predicates.values()) {
      List<Evidence.Fact> own = facts.getOrDefault(declaration.name(), List.of());
      boolean hidden =
          own.isEmpty()
              ? !complete && !evidence.closed.contains(declaration.name())
              : own.stream().anyMatch(Universe::isUncertain);
      boolean open =
          query.contains(declaration.name())
              || (hidden && network.logical.contains(declaration.name()));
      GroundAtoms relation =
          new GroundAtoms(
              declaration, declaration.types().stream().map(this::domain).toList(), open);
      if (relation.count(-1) > 1e18 || declaration.types().size() > MOST_ARGUMENTS) {
        throw network.error(
            declaration.line(), declaration.name() + " has too many ground atoms to number");
      }
      if (open
          && relation.exclusive != 0
          && relation.count(relation.exclusive) == 0
          && relation.count(~relation.exclusive) > 0) {
        throw network.error(
            declaration.line(), declaration + " needs a value, and its type has no constants");
      }
      relation.firstVariable = (int) variables;
      if (open) {
        variables += relation.count(~relation.exclusive);
        bytes +=
            relation.count(~relation.exclusive)
                * (BYTES_PER_VARIABLE + 24 * relation.count(relation.exclusive));
        Budget.check(network, declaration.line(), bytes, variables, "variables");
      }
      relations.put(declaration.name(), relation);
    }
    sizes = new int[(int) variables];
    known = new int[sizes.length];
    for (GroundAtoms relation : relations.values()) {
      List<Evidence.Fact> own = facts.getOrDefault(relation.declaration.name(), List.of());
      boolean closed = query.contains(relation.declaration.name()) ? complete : !own.isEmpty();
      int end = relation.firstVariable + relation.variables();
      Arrays.fill(sizes, relation.firstVariable, end, relation.valuesEach());
      Arrays.fill(
          known,
          relation.firstVariable,
          end,
          closed && relation.exclusive == 0 ? 0 : FactorGraph.UNKNOWN);
      enter(relation, own);
    }
  }

  private static boolean isUncertain(Evidence.Fact fact) {
    return fact.kind() == Evidence.Kind.UNKNOWN
        || (fact.kind() == Evidence.Kind.TRUTH && fact.value() > 0 && fact.value() < 1);
  }

  Domain domain(String type) {
    return domains.computeIfAbsent(type, name -> new Domain());
  }

  GroundAtoms relation(String predicate) {
    return requireNonNull(relations.get(predicate));
  }

  /** Fills the domains, and returns the facts by their predicates. */
  private Map<String, List<Evidence.Fact>> collectConstants(Consumer<String> warnings) {
    evidence.domains.forEach((type, constants) -> constants.forEach(domain(type)::add));
    network.domains.forEach((type, constants) -> constants.forEach(domain(type)::add));
    Set<Formula.Atom> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    for (WeightedFormula formula : network.formulas()) {
      for (Formula.Atom atom : formula.atoms()) {
        if (seen.add(atom)) {
          admit(atom, formula.line(), warnings);
        }
      }
    }
    Map<String, List<Evidence.Fact>> facts = new HashMap<>();
    Map<String, Consumer<Evidence.Fact>> collectors = new HashMap<>();
    Function<String, Consumer<Evidence.Fact>> start =
        predicate -> collector(predicate, facts, warnings);
    for (Evidence.Fact fact : evidence.facts) {
      collectors.computeIfAbsent(fact.predicate(), start).accept(fact);
    }
    domains.values().forEach(Domain::sortIfNumeric);
    return facts;
  }

  /** What checks and keeps the facts of one predicate. */
  private Consumer<Evidence.Fact> collector(
      String predicate, Map<String, List<Evidence.Fact>> facts, Consumer<String> warnings) {
    if (evidence.closed.contains(predicate) && !network.declares(predicate)) {
      return fact -> {};
    }
    List<String> types =
        network.declares(predicate)
            ? requireNonNull(network.predicates.get(predicate)).types()
            : List.of();
    Domain[] own = types.stream().map(this::domain).toArray(Domain[]::new);
    boolean logical = network.logical.contains(predicate);
    boolean scales = network.real.contains(predicate);
    List<Evidence.Fact> kept = facts.computeIfAbsent(predicate, name -> new ArrayList<>());
    return fact -> {
      if (fact.constants().size() != own.length) {
        Network.declarationOf(
            network.predicates, predicate, fact.constants().size(), evidence.source, fact.line());
      }
      boolean real = fact.kind() == Evidence.Kind.REAL;
      if (real ? logical : scales) {
        throw error(
            fact,
            real
                ? predicate + " is true or false in the network; a probability goes before the atom"
                : predicate
                    + " scales a weight, so it needs a value, as in "
                    + fact.atom()
                    + " = 0.5");
      }
      for (int at = 0; at < own.length; at++) {
        if (own[at].find(fact.constants().get(at)) < 0) {
          admit(types.get(at), fact.constants().get(at), evidence.source, fact.line(), warnings);
        }
      }
      kept.add(fact);
    };
  }

  private void admit(Formula.Atom atom, int line, Consumer<String> warnings) {
    List<String> types = requireNonNull(network.predicates.get(atom.predicate())).types();
    for (int at = 0; at < types.size(); at++) {
      if (!atom.arguments().get(at).isVariable()) {
        admit(types.get(at), atom.arguments().get(at).name(), network.source, line, warnings);
      }
    }
  }

  private void admit(
      String type, String constant, String source, int line, Consumer<String> warnings) {
    if (domain(type).add(constant) && network.domains.containsKey(type)) {
      warnings.accept(
          source
              + ":"
              + line
              + ": "
              + constant
              + " is not in the declared domain of "
              + type
              + ", and is added to it"
              + UnknownConstant.suggestion(
                  Nearest.to(constant, requireNonNull(network.domains.get(type)))));
    }
  }

  private Set<String> query(Collection<String> asked, Set<String> stated) {
    Set<String> names = new LinkedHashSet<>(asked);
    for (String name : names) {
      if (!network.declares(name) || network.real.contains(name)) {
        throw network.error(
            0,
            name
                + (network.declares(name)
                    ? " is real-valued, and cannot be asked for"
                    : " is not declared; the predicates are "
                        + String.join(", ", network.predicates.keySet())));
      }
    }
    if (asked.isEmpty()) {
      network.predicates.keySet().stream()
          .filter(
              name ->
                  !stated.contains(name)
                      && !evidence.closed.contains(name)
                      && !network.real.contains(name))
          .forEach(names::add);
    }
    if (names.isEmpty()) {
      throw new MlnException(
          evidence.source, 0, "every predicate has evidence, so name those to infer with --query");
    }
    return names;
  }

  private void enter(GroundAtoms relation, List<Evidence.Fact> facts) {
    LongIds atoms = new LongIds(facts.size());
    relation.expect(facts.size());
    List<Evidence.Fact> distinct = new ArrayList<>();
    Map<Long, Evidence.Fact> chosen = new HashMap<>();
    Map<Integer, Map<Integer, Evidence.Fact>> byVariable = new HashMap<>();
    for (Evidence.Fact fact : facts) {
      int[] tuple = new int[fact.constants().size()];
      for (int at = 0; at < tuple.length; at++) {
        tuple[at] = relation.domains.get(at).find(fact.constants().get(at));
      }
      int number = atoms.add(relation.key(tuple, -1));
      if (number < distinct.size()) {
        if (distinct.get(number).kind() != fact.kind()
            || distinct.get(number).value() != fact.value()) {
          throw clash(fact, distinct.get(number));
        }
        continue;
      }
      distinct.add(fact);
      if (relation.exclusive != 0 && fact.kind() == Evidence.Kind.TRUTH && fact.value() == 1) {
        Evidence.Fact other = chosen.put(relation.key(tuple, ~relation.exclusive), fact);
        if (other != null) {
          throw clash(fact, other);
        }
      }
      if (relation.isOpen) {
        byVariable
            .computeIfAbsent(relation.variable(tuple), variable -> new HashMap<>())
            .put(relation.value(tuple), fact);
      } else if (fact.value() != 0) {
        relation.add(tuple, fact.value());
      }
    }
    byVariable.forEach(this::enter);
  }

  /** The values that are not mentioned share what probability is left. */
  private void enter(int variable, Map<Integer, Evidence.Fact> facts) {
    Evidence.Fact any = facts.values().iterator().next();
    facts.values().removeIf(fact -> fact.kind() != Evidence.Kind.TRUTH);
    double stated = facts.values().stream().mapToDouble(Evidence.Fact::value).sum();
    if (stated > 1 + 1e-3 || (stated == 0 && facts.size() == sizes[variable])) {
      throw error(
          any,
          "the probabilities of "
              + any.atom()
              + " and its rivals add up to "
              + (float) stated
              + ", and exactly one is true");
    }
    double[] shares = new double[sizes[variable]];
    Arrays.fill(shares, Math.max(0, 1 - stated) / Math.max(1, shares.length - facts.size()));
    facts.forEach((value, fact) -> shares[value] = fact.value());
    boolean certain = DoubleStream.of(shares).filter(share -> share > 0).count() == 1;
    known[variable] = certain ? LogScores.best(shares) : FactorGraph.UNKNOWN;
    if (!certain && !facts.isEmpty()) {
      priors.put(variable, DoubleStream.of(shares).map(Math::log).toArray());
    }
  }

  private MlnException clash(Evidence.Fact fact, Evidence.Fact other) {
    return error(
        fact,
        fact + " contradicts " + other + (other.line() > 0 ? " on line " + other.line() : ""));
  }

  private MlnException error(Evidence.Fact fact, String cause) {
    return new MlnException(evidence.source, fact.line(), cause);
  }
}
