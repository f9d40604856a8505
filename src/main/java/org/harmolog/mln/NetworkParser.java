package org.harmolog.mln;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a {@code .mln} text: domains, declarations and formulas, each on a line. */
final class NetworkParser {
  private static final Pattern VERSION =
      Pattern.compile("(?m)^// *harmolog_model\\(mln, *(\\w+)\\)");
  private static final int LONGEST_RANGE = 1_000_000;

  private final Tokens tokens;
  private final Map<String, List<String>> domains = new LinkedHashMap<>();
  private final Map<String, Declaration> predicates = new LinkedHashMap<>();
  private final List<WeightedFormula> formulas = new ArrayList<>();

  private final Map<String, Formula.Atom> atoms = new HashMap<>();
  private final Set<String> given;

  private NetworkParser(Tokens tokens, Set<String> given) {
    this.tokens = tokens;
    this.given = given;
  }

  /** The predicates of a vocabulary need no declaration, and keep the one that they have there. */
  static Network parse(String source, String text, Map<String, Declaration> vocabulary) {
    Matcher version = VERSION.matcher(text);
    if (text.contains("harmolog_model")
        && version.find()
        && !version.group(1).equals(String.valueOf(Network.FORMAT))) {
      throw new MlnException(
          source,
          (int) text.substring(0, version.end()).lines().count(),
          "this network has format "
              + version.group(1)
              + ", and this Harmolog reads format "
              + Network.FORMAT
              + "; use a newer Harmolog");
    }
    NetworkParser parser = new NetworkParser(new Tokens(source, text), vocabulary.keySet());
    parser.predicates.putAll(vocabulary);
    while (parser.tokens.skipLineEnds()) {
      parser.statement();
      parser.tokens.endStatement();
    }
    if (parser.predicates.isEmpty()) {
      throw new MlnException(
          source, 1, "no predicate is declared; a declaration looks like Smokes(person)");
    }
    return new Network(source, parser.domains, parser.predicates, parser.formulas);
  }

  private void statement() {
    int line = tokens.line;
    String topic = tokens.topic;
    double weight = weight();
    if (Double.isNaN(weight) && tokens.opensDomain()) {
      domain();
      return;
    }
    FormulaParser parser = new FormulaParser(tokens, atoms);
    Formula formula = parser.formula();
    List<Formula.Atom> scales = tokens.is("*") ? scales(parser) : List.of();
    boolean hard = tokens.take(".");
    if (Double.isNaN(weight)
        && !hard
        && scales.isEmpty()
        && formula instanceof Formula.Atom atom
        && (!predicates.containsKey(atom.predicate()) || redeclares(atom))) {
      predicates.putIfAbsent(
          atom.predicate(),
          new Declaration(
              atom.predicate(),
              atom.arguments().stream().map(Formula.Argument::name).toList(),
              parser.exclusive,
              line));
      return;
    }
    if (!parser.exclusive.isEmpty()) {
      throw error(line, "'!' may follow an argument only where a predicate is first declared");
    }
    if (hard && (!Double.isNaN(weight) || !scales.isEmpty())) {
      throw error(line, "a full stop makes a formula hard, so it can have no weight");
    }
    WeightedFormula last = formulas.isEmpty() ? null : formulas.get(formulas.size() - 1);
    boolean typed = last != null && last.hasOutline(formula, scales);
    WeightedFormula read =
        new WeightedFormula(
            hard ? Double.POSITIVE_INFINITY : weight,
            formula,
            scales,
            typed ? requireNonNull(last).types() : new LinkedHashMap<>(),
            line,
            topic);
    if (!typed) {
      findTypes(read);
    }
    formulas.add(read);
  }

  private List<Formula.Atom> scales(FormulaParser parser) {
    List<Formula.Atom> scales = new ArrayList<>();
    while (tokens.take("*")) {
      scales.add(parser.atom(tokens.word("a real-valued predicate")));
    }
    return List.copyOf(scales);
  }

  private double weight() {
    if (tokens.kind == Tokens.Kind.NUMBER) {
      return tokens.number();
    }
    if (predicates.containsKey("log") || !tokens.take("log")) {
      return Double.NaN;
    }
    tokens.expect("(");
    double value = tokens.number();
    if (value <= 0) {
      throw tokens.error(
          "only a number above 0 has a logarithm; a hard formula says what cannot be");
    }
    tokens.expect(")");
    return Math.log(value);
  }

  private void domain() {
    List<String> constants = domains.computeIfAbsent(tokens.advance(), type -> new ArrayList<>());
    tokens.expect("=");
    tokens.expect("{");
    do {
      if (tokens.take("...")) {
        tokens.take(",");
        range(constants, tokens.constant());
      } else {
        constants.add(tokens.constant());
      }
    } while (tokens.take(",") || tokens.is("..."));
    tokens.expect("}");
  }

  private void range(List<String> constants, String last) {
    String first = constants.isEmpty() ? "" : constants.get(constants.size() - 1);
    if (!first.matches("-?\\d{1,9}")
        || !last.matches("-?\\d{1,9}")
        || Integer.parseInt(first) > Integer.parseInt(last)) {
      throw tokens.error("a range runs up from one whole number to another, as in {1, ..., 12}");
    }
    if (Integer.parseInt(last) - Integer.parseInt(first) > LONGEST_RANGE) {
      throw tokens.error("a range may hold at most " + LONGEST_RANGE + " numbers");
    }
    IntStream.rangeClosed(Integer.parseInt(first) + 1, Integer.parseInt(last))
        .mapToObj(String::valueOf)
        .forEach(constants::add);
  }

  private void findTypes(WeightedFormula read) {
    for (Formula.Atom atom : read.atoms()) {
      List<String> types =
          Network.declarationOf(
                  predicates, atom.predicate(), atom.arguments().size(), tokens.source, read.line())
              .types();
      for (int at = 0; at < types.size(); at++) {
        Formula.Argument argument = atom.arguments().get(at);
        String earlier =
            argument.isVariable() ? read.types().putIfAbsent(argument.name(), types.get(at)) : null;
        if (earlier != null && !earlier.equals(types.get(at))) {
          throw error(
              read.line(),
              argument.name()
                  + " stands for both the type "
                  + earlier
                  + " and the type "
                  + types.get(at));
        }
      }
    }
    checkVariables(read, read.formula(), Network.quantified(read.formula()), Set.of());
  }

  private void checkVariables(
      WeightedFormula read, Formula formula, Set<String> anywhere, Set<String> bound) {
    if (formula instanceof Formula.Equal equal) {
      List<String> types =
          Stream.of(equal.left(), equal.right())
              .filter(Formula.Argument::isVariable)
              .map(side -> typeOf(read, side.name()))
              .distinct()
              .toList();
      if (types.size() > 1) {
        throw error(
            read.line(),
            equal + " compares the type " + types.get(0) + " with the type " + types.get(1));
      }
    } else if (formula instanceof Formula.Quantified quantified) {
      typeOf(read, quantified.variable());
      checkVariables(
          read,
          quantified.body(),
          anywhere,
          Stream.concat(bound.stream(), Stream.of(quantified.variable())).collect(toSet()));
    } else if (formula instanceof Formula.Not not) {
      checkVariables(read, not.body(), anywhere, bound);
    } else if (formula instanceof Formula.Binary binary) {
      checkVariables(read, binary.left(), anywhere, bound);
      checkVariables(read, binary.right(), anywhere, bound);
    }

    for (Formula.Argument argument : Network.arguments(formula)) {
      if (argument.isVariable()
          && anywhere.contains(argument.name())
          && (argument.perConstant() || !bound.contains(argument.name()))) {
        throw error(
            read.line(),
            argument.name()
                + " is quantified, so it can have no '+' and no use outside its quantifier");
      }
    }
  }

  private String typeOf(WeightedFormula read, String variable) {
    return Optional.ofNullable(read.types().get(variable))
        .orElseThrow(() -> error(read.line(), variable + " is in no predicate, so it has no type"));
  }

  private MlnException error(int line, String cause) {
    return new MlnException(tokens.source, line, cause);
  }

  private boolean redeclares(Formula.Atom atom) {
    return given.contains(atom.predicate())
        && atom.arguments().stream()
            .allMatch(argument -> argument.isVariable() && !argument.perConstant());
  }
}
