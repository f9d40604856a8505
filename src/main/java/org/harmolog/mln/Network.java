package org.harmolog.mln;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.harmolog.error.Nearest;

/** A Markov logic network: typed predicates, and weighted formulas over them. It is immutable. */
public final class Network {
  /** The version of the files that are written. */
  static final int FORMAT = 1;

  private static final int MOST_FORMULAS = 1_000_000;

  final String source;
  final Map<String, List<String>> domains;
  final Map<String, Declaration> predicates;
  private final List<WeightedFormula> formulas;

  /**
   * The formulas in runs of one outline, such as the cells of a table. What does not depend on
   * their constants is worked out once for each.
   */
  final List<List<WeightedFormula>> families = new ArrayList<>();

  /** The predicates that scale weights, and those that stand in formulas. */
  final Set<String> real = new HashSet<>();

  final Set<String> logical = new HashSet<>();

  Network(
      String source,
      Map<String, List<String>> domains,
      Map<String, Declaration> predicates,
      List<WeightedFormula> formulas) {
    this.source = source;
    this.domains = domains;
    this.predicates = predicates;
    this.formulas = List.copyOf(formulas);
    for (int from = 0, to; from < formulas.size(); from = to) {
      to = familyEnd(this.formulas, from);
      families.add(this.formulas.subList(from, to));
      WeightedFormula formula = formulas.get(from);
      List<Formula.Atom> atoms = formula.atoms();
      for (int i = 0; i < atoms.size(); i++) {
        String name = atoms.get(i).predicate();
        (i < atoms.size() - formula.scales().size() ? logical : real).add(name);
        if (real.contains(name) && logical.contains(name)) {
          throw error(
              formula.line(), name + " is used both as true or false and, after '*', as a number");
        }
      }
    }
  }

  /** A formula that has an atom twice stands alone, since those two cannot differ. */
  private static int familyEnd(List<WeightedFormula> formulas, int from) {
    WeightedFormula first = formulas.get(from);
    int end = from + 1;
    while (end < formulas.size()
        && formulas.get(end).isHard() == first.isHard()
        && first.hasOutline(formulas.get(end).formula(), formulas.get(end).scales())
        && (end > from + 1 || new HashSet<>(first.atoms()).size() == first.atoms().size())) {
      end++;
    }
    return end;
  }

  /** Reads the text of a {@code .mln} file. {@code source} names it in messages. */
  public static Network parse(String source, String text) {
    return NetworkParser.parse(source, text, Map.of());
  }

  /** Reads formulas that may use this network's predicates without declaring them. */
  public Network read(String otherSource, String text) {
    return NetworkParser.parse(otherSource, text, predicates);
  }

  /** The network of one formula, with the weight 1 unless it is hard. */
  public Network counting(WeightedFormula formula) {
    return with(List.of(formula.isHard() ? formula : formula.withWeight(1)));
  }

  /** A constant as a file must spell it. */
  public static String constant(String name) {
    return Tokens.written(name);
  }

  public List<WeightedFormula> formulas() {
    return formulas;
  }

  public boolean declares(String predicate) {
    return predicates.containsKey(predicate);
  }

  /** The predicates' declarations, as a file has them. */
  public List<String> declarations() {
    return predicates.values().stream().map(Declaration::toString).toList();
  }

  /** The predicates that are true or false in some formula. */
  public List<String> logicalPredicates() {
    return predicates.keySet().stream().filter(logical::contains).toList();
  }

  /** Refuses any constant of a type that the evidence will not have. */
  public void requireConstants(String type, List<String> allowed) {
    BiConsumer<String, Integer> check =
        (constant, line) -> {
          if (!allowed.contains(constant)) {
            throw error(
                line,
                constant(constant)
                    + " is no "
                    + type
                    + "; write "
                    + constant(allowed.get(0))
                    + ", "
                    + constant(allowed.get(1))
                    + " and so on"
                    + UnknownConstant.suggestion(Nearest.to(constant, allowed)));
          }
        };
    domains.getOrDefault(type, List.of()).forEach(constant -> check.accept(constant, 0));
    for (WeightedFormula formula : formulas) {
      forEachConstant(
          formula,
          (own, constant) -> {
            if (own.equals(type)) {
              check.accept(constant, formula.line());
            }
          });
    }
  }

  /** Visits the type and the name of each constant in an atom, or compared with a variable. */
  void forEachConstant(WeightedFormula formula, BiConsumer<String, String> visitor) {
    for (Formula.Atom atom : formula.atoms()) {
      List<String> types = requireNonNull(predicates.get(atom.predicate())).types();
      IntStream.range(0, types.size())
          .filter(at -> !atom.arguments().get(at).isVariable())
          .forEach(at -> visitor.accept(types.get(at), atom.arguments().get(at).name()));
    }
    formula
        .formula()
        .forEachPart(
            part -> {
              if (part instanceof Formula.Equal equal
                  && equal.left().isVariable() != equal.right().isVariable()) {
                Formula.Argument variable =
                    equal.left().isVariable() ? equal.left() : equal.right();
                Formula.Argument constant =
                    equal.left().isVariable() ? equal.right() : equal.left();
                visitor.accept(
                    requireNonNull(formula.types().get(variable.name())), constant.name());
              }
            });
  }

  /** The same declarations with other formulas. */
  public Network with(List<WeightedFormula> others) {
    return new Network(source, domains, predicates, others);
  }

  /** The network with each {@code +} variable replaced by each constant of its type in turn. */
  Network expanded(Function<String, Collection<String>> constants) {
    if (families.stream().allMatch(family -> marked(family.get(0)).isEmpty())) {
      return this;
    }
    List<WeightedFormula> all = new ArrayList<>();
    for (WeightedFormula formula : formulas) {
      List<WeightedFormula> versions = List.of(formula);
      for (String variable : marked(formula)) {
        Collection<String> values = constants.apply(requireNonNull(formula.types().get(variable)));
        if (all.size() + (double) versions.size() * values.size() > MOST_FORMULAS) {
          throw error(formula.line(), "'+' makes more than " + MOST_FORMULAS + " formulas");
        }
        versions =
            versions.stream()
                .flatMap(v -> values.stream().map(value -> v.with(Map.of(variable, value))))
                .toList();
      }
      all.addAll(versions);
    }
    return with(all);
  }

  private static Set<String> marked(WeightedFormula formula) {
    Set<String> marked = new LinkedHashSet<>();
    Consumer<Formula> collect =
        part -> {
          for (Formula.Argument argument : arguments(part)) {
            if (argument.perConstant()) {
              marked.add(argument.name());
            }
          }
        };
    formula.formula().forEachPart(collect);
    formula.scales().forEach(collect);
    return marked;
  }

  /** The arguments of an atom or an equality; none for any other formula. */
  static List<Formula.Argument> arguments(Formula part) {
    if (part instanceof Formula.Atom atom) {
      return atom.arguments();
    }
    return part instanceof Formula.Equal equal ? List.of(equal.left(), equal.right()) : List.of();
  }

  static Set<String> quantified(Formula formula) {
    Set<String> names = new HashSet<>();
    formula.forEachPart(
        part -> {
          if (part instanceof Formula.Quantified quantified) {
            names.add(quantified.variable());
          }
        });
    return names;
  }

  static Declaration declarationOf(
      Map<String, Declaration> predicates, String name, int arity, String source, int line) {
    Declaration declaration = predicates.get(name);
    if (declaration == null) {
      throw new MlnException(
          source,
          line,
          name + " is not declared; the predicates are " + String.join(", ", predicates.keySet()));
    }
    if (declaration.types().size() != arity) {
      throw new MlnException(
          source,
          line,
          name + " has " + arity + " arguments here, and is declared as " + declaration);
    }
    return declaration;
  }

  MlnException error(int line, String cause) {
    return new MlnException(source, line, cause);
  }

  /** The network as a {@code .mln} file. */
  public String text() {
    StringBuilder out = new StringBuilder("// harmolog_model(mln, " + FORMAT + ")\n\n");
    domains.forEach(
        (type, constants) ->
            out.append(
                constants.stream()
                    .map(Tokens::written)
                    .collect(joining(", ", type + " = {", "}\n"))));
    out.append(domains.isEmpty() ? "" : "\n");
    predicates.values().forEach(declaration -> out.append(declaration).append('\n'));
    String topic = null;
    for (WeightedFormula formula : formulas) {
      if (!formula.topic().equals(topic)) {
        topic = formula.topic();
        out.append(
            topic.isEmpty() || topic.startsWith("harmolog_model(") ? "\n" : "\n// " + topic + "\n");
      }
      out.append(formula).append('\n');
    }
    return out.toString();
  }

  /**
   * The network with a twin for each of some predicates, which has the same types and another name.
   */
  public Network withTwins(Map<String, String> names) {
    Map<String, Declaration> all = new LinkedHashMap<>(predicates);
    for (Declaration declared : predicates.values()) {
      String twin = names.get(declared.name());
      if (twin != null) {
        all.put(twin, new Declaration(twin, declared.types(), Set.of(), declared.line()));
      }
    }
    return new Network(source, domains, all, formulas);
  }
}
