package org.harmolog.mln;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/**
 * Reads formulas. From the tightest, the operators are {@code ! ^ v => <=>} and the quantifiers.
 */
final class FormulaParser {
  /** Of nested and chained operators together. */
  private static final int MOST_OPERATORS = 1000;

  private static final List<Formula.Connective> CONNECTIVES = List.of(Formula.Connective.values());

  private final Tokens tokens;
  private int operators;

  /** Set once a {@code !} has followed an argument, which only a declaration allows. */
  final Set<Integer> exclusive = new TreeSet<>();

  /** The atoms of the file so far, by their text. A table's formulas repeat few of them. */
  private final Map<String, Formula.Atom> atoms;

  FormulaParser(Tokens tokens, Map<String, Formula.Atom> atoms) {
    this.tokens = tokens;
    this.atoms = atoms;
  }

  Formula formula() {
    return binary(0);
  }

  /** A formula whose connectives bind at least as tightly as the one at a level. */
  private Formula binary(int level) {
    Formula left = unary();
    for (int own = CONNECTIVES.size() - 1; own >= level && !tokens.atLineEnd(); own--) {
      if (tokens.take(CONNECTIVES.get(own).sign)) {
        count();
        tokens.skipLineEnds();
        left = new Formula.Binary(CONNECTIVES.get(own), left, binary(own));
      }
    }
    return left;
  }

  private static boolean isQuantifier(String word) {
    return word.equalsIgnoreCase("exist")
        || word.equalsIgnoreCase("exists")
        || word.equalsIgnoreCase("forall");
  }

  private void count() {
    if (++operators > MOST_OPERATORS) {
      throw tokens.error(
          "a formula may have at most " + MOST_OPERATORS + " operators and brackets");
    }
  }

  private Formula unary() {
    String text = tokens.kind == Tokens.Kind.WORD ? tokens.upToBracket() : "";
    Formula.Atom known = atoms.get(text);
    if (known != null) {
      tokens.skip(text);
      return known;
    }

    if (tokens.take("!")) {
      count();
      return new Formula.Not(unary());
    }
    if (tokens.take("(")) {
      count();
      Formula inner = formula();
      tokens.expect(")");
      return inner;
    }
    if (tokens.kind == Tokens.Kind.WORD && isQuantifier(tokens.token)) {
      return quantified(!tokens.advance().equalsIgnoreCase("forall"));
    }
    if (tokens.atLineEnd() || (tokens.kind == Tokens.Kind.SIGN && !tokens.is("+"))) {
      throw tokens.expected("a formula");
    }
    Formula.Argument first = argument();
    if (tokens.is("(")) {
      Formula.Atom atom = atom(first.name());
      if (!text.isEmpty()) {
        atoms.put(text, atom);
      }
      return atom;
    }
    if (tokens.take("!=")) {
      return new Formula.Not(new Formula.Equal(first, argument()));
    }
    if (!tokens.take("=")) {
      throw tokens.expected("'(' or '=' after " + first.name());
    }
    return new Formula.Equal(first, argument());
  }

  private Formula quantified(boolean exists) {
    count();
    String variable = tokens.word("a variable");
    if (!Character.isLowerCase(variable.charAt(0))) {
      throw tokens.error(variable + " is a constant; a variable starts with a small letter");
    }
    return new Formula.Quantified(
        exists, variable, tokens.take(",") ? quantified(exists) : formula());
  }

  Formula.Atom atom(String predicate) {
    tokens.expect("(");
    List<Formula.Argument> arguments = new ArrayList<>();
    do {
      arguments.add(argument());
      if (tokens.take("!")) {
        exclusive.add(arguments.size() - 1);
      }
    } while (tokens.take(","));
    tokens.expect(")");
    return new Formula.Atom(predicate, List.copyOf(arguments));
  }

  private Formula.Argument argument() {
    boolean perConstant = tokens.take("+");
    boolean isVariable =
        tokens.kind == Tokens.Kind.WORD && Character.isLowerCase(tokens.token.charAt(0));
    if (perConstant && !isVariable) {
      throw tokens.expected("a variable after '+'");
    }
    return new Formula.Argument(tokens.constant(), isVariable, perConstant);
  }
}
