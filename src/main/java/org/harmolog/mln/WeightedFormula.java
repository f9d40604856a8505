package org.harmolog.mln;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A line of a network.
 *
 * @param weight infinite for a hard formula, and not a number if it is still to be learned
 * @param scales real-valued atoms, by whose values the weight of each grounding is multiplied
 * @param types the type of each variable, in the order of their appearance
 * @param topic the comment that last stood on a line of its own above it
 */
public record WeightedFormula(
    double weight,
    Formula formula,
    List<Formula.Atom> scales,
    Map<String, String> types,
    int line,
    String topic) {
  public boolean isHard() {
    return weight == Double.POSITIVE_INFINITY;
  }

  WeightedFormula withWeight(double other) {
    return new WeightedFormula(other, formula, scales, types, line, topic);
  }

  /** The atoms of the formula, and then those that scale it. */
  public List<Formula.Atom> atoms() {
    List<Formula.Atom> atoms = new ArrayList<>(4);
    addAtoms(formula, atoms);
    if (!scales.isEmpty()) {
      atoms.addAll(scales);
    }
    return atoms;
  }

  private static void addAtoms(Formula part, List<Formula.Atom> atoms) {
    if (part instanceof Formula.Atom atom) {
      atoms.add(atom);
    } else if (part instanceof Formula.Binary binary) {
      addAtoms(binary.left(), atoms);
      addAtoms(binary.right(), atoms);
    } else if (part instanceof Formula.Not not) {
      addAtoms(not.body(), atoms);
    } else if (part instanceof Formula.Quantified quantified) {
      addAtoms(quantified.body(), atoms);
    }
  }

  /** Whether another differs only in the constants of atoms, outside any quantifier or scale. */
  boolean hasOutline(Formula other, List<Formula.Atom> otherScales) {
    return (scales.isEmpty() ? otherScales.isEmpty() : scales.equals(otherScales))
        && haveOneOutline(formula, other);
  }

  private static boolean haveOneOutline(Formula first, Formula second) {
    if (first instanceof Formula.Binary a && second instanceof Formula.Binary b) {
      return a.connective() == b.connective()
          && haveOneOutline(a.left(), b.left())
          && haveOneOutline(a.right(), b.right());
    }
    if (first instanceof Formula.Not a && second instanceof Formula.Not b) {
      return haveOneOutline(a.body(), b.body());
    }
    if (!(first instanceof Formula.Atom a && second instanceof Formula.Atom b)) {
      return first.equals(second);
    }
    boolean alike =
        a.predicate().equals(b.predicate()) && a.arguments().size() == b.arguments().size();
    for (int at = 0; alike && at < a.arguments().size(); at++) {
      Formula.Argument own = a.arguments().get(at);
      Formula.Argument other = b.arguments().get(at);
      alike = own.isVariable() ? own.equals(other) : !other.isVariable();
    }
    return alike;
  }

  WeightedFormula with(Map<String, String> constants) {
    Map<String, String> left = new LinkedHashMap<>(types);
    left.keySet().removeAll(constants.keySet());
    return new WeightedFormula(
        weight,
        formula.with(constants),
        scales.stream().map(atom -> (Formula.Atom) atom.with(constants)).toList(),
        left,
        line,
        topic);
  }

  /** The formula without its weight. */
  public String text() {
    return formula + scales.stream().map(atom -> " * " + atom).collect(joining());
  }

  @Override
  public String toString() {
    if (isHard()) {
      return text() + ".";
    }
    return Double.isNaN(weight)
        ? text()
        : BigDecimal.valueOf(weight).stripTrailingZeros().toPlainString() + "  " + text();
  }

  /** Whether a predicate stands in it, or scales it. */
  public boolean names(String predicate) {
    return atoms().stream().anyMatch(atom -> atom.predicate().equals(predicate));
  }

  /** The same with other names for some predicates. */
  public WeightedFormula renamed(Map<String, String> predicates) {
    return new WeightedFormula(weight, renamed(formula, predicates), scales, types, line, topic);
  }

  private static Formula renamed(Formula part, Map<String, String> names) {
    if (part instanceof Formula.Atom atom) {
      return new Formula.Atom(
          names.getOrDefault(atom.predicate(), atom.predicate()), atom.arguments());
    } else if (part instanceof Formula.Not not) {
      return new Formula.Not(renamed(not.body(), names));
    } else if (part instanceof Formula.Quantified quantified) {
      return new Formula.Quantified(
          quantified.exists(), quantified.variable(), renamed(quantified.body(), names));
    } else if (part instanceof Formula.Binary binary) {
      return new Formula.Binary(
          binary.connective(), renamed(binary.left(), names), renamed(binary.right(), names));
    }
    return part;
  }
}
