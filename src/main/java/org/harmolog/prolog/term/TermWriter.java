package org.harmolog.prolog.term;

import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** Writes terms as text. With quotes on, the text reads back as the same term. */
public final class TermWriter {
  private static final int COMPARISON = 700;
  private static final int UNSPACED = Integer.MAX_VALUE;
  private static final Operators STANDARD = new Operators();

  /** As {@code writeq} writes. */
  public static final TermWriter QUOTED =
      new TermWriter(STANDARD, true, false, term -> Optional.empty());

  /** As a person lays out a program, with a space after each comma. */
  public static final TermWriter SPACED =
      new TermWriter(STANDARD, true, true, term -> Optional.empty());

  private final Operators operators;
  private final boolean quoted;

  /**
   * The least priority of an operator that has spaces around it. If that is any, commas have one
   * after them too.
   */
  private final int spacedFrom;

  private final boolean numberVars;
  private final Function<Term, Optional<String>> portrayal;

  /** A term that is still to be written, where terms up to {@code limit} need no brackets. */
  private record Pending(Term term, int limit, boolean operand) {}

  /** What follows an item of a list. */
  private record Rest(Term list) {}

  /** A prefix operator, which must not touch an opening bracket. */
  private record Prefix(String name) {}

  public TermWriter(
      Operators operators,
      boolean quoted,
      boolean spaced,
      Function<Term, Optional<String>> portrayal) {
    this(operators, quoted, spaced ? COMPARISON : UNSPACED, true, portrayal);
  }

  private TermWriter(
      Operators operators,
      boolean quoted,
      int spacedFrom,
      boolean numberVars,
      Function<Term, Optional<String>> portrayal) {
    this.operators = operators;
    this.quoted = quoted;
    this.spacedFrom = spacedFrom;
    this.numberVars = numberVars;
    this.portrayal = portrayal;
  }

  /** This writer, with a space after each comma and none around an operator. */
  public TermWriter spacingArguments() {
    return new TermWriter(operators, quoted, UNSPACED - 1, numberVars, portrayal);
  }

  /** This writer, but with {@code '$VAR'(0)} written as it is, and not as {@code A}. */
  public TermWriter withoutNumberVars() {
    return new TermWriter(operators, quoted, spacedFrom, false, portrayal);
  }

  /** This writer, with a space after each comma. */
  public TermWriter spaced() {
    return new TermWriter(operators, quoted, true, portrayal);
  }

  /** This writer, but with the terms for which {@code texts} has a text written as that. */
  public TermWriter portraying(Function<Term, Optional<String>> texts) {
    return new TermWriter(
        operators,
        quoted,
        spacedFrom,
        numberVars,
        term -> texts.apply(term).or(() -> portrayal.apply(term)));
  }

  /**
   * This writer, with the variables of {@code term} called A, B and so on, or _ if they occur once.
   */
  public TermWriter namingVariablesOf(Term term) {
    IdentityHashMap<Term, String> names = new IdentityHashMap<>();
    int[] named = {0};
    Terms.occurrences(term)
        .forEach(
            (variable, count) -> names.put(variable, count == 1 ? "_" : variableName(named[0]++)));
    return portraying(subterm -> Optional.ofNullable(names.get(subterm)));
  }

  /** The term as a line of a program: with named variables and a full stop. */
  public String clause(Term term) {
    return namingVariablesOf(term).line(term);
  }

  public String line(Term term) {
    StringBuilder text = new StringBuilder(write(term));
    append(text, ".", false);
    return text + "\n";
  }

  public String write(Term term) {
    return write(term, 1200);
  }

  /** Writes the term in brackets if its priority is above {@code limit}; 999 suits an argument. */
  public String write(Term term, int limit) {
    StringBuilder out = new StringBuilder();
    Deque<Object> open = new ArrayDeque<>();
    open.push(new Pending(term, limit, false));
    CycleGuard guard = new CycleGuard(term);
    boolean afterPrefix = false;
    while (!open.isEmpty()) {
      guard.step();
      Object next = open.pop();
      if (next instanceof Pending pending) {
        List<Object> parts = parts(pending.term().deref(), pending.limit(), pending.operand());
        for (int i = parts.size() - 1; i >= 0; i--) {
          open.push(parts.get(i));
        }
      } else if (next instanceof Rest rest) {
        pushRest(open, rest.list().deref());
      } else {
        append(out, next instanceof Prefix prefix ? prefix.name() : (String) next, afterPrefix);
        afterPrefix = next instanceof Prefix;
      }
    }
    return out.toString();
  }

  private void pushRest(Deque<Object> open, Term rest) {
    if (Lists.isCons(rest)) {
      open.push(new Rest(rest.arg(1)));
      open.push(new Pending(rest.arg(0), 999, false));
      open.push(comma());
      return;
    }
    open.push("]");
    if (!rest.equals(Atom.NIL)) {
      open.push(new Pending(rest, 999, false));
      open.push("|");
    }
  }

  /** Puts a space between tokens that would otherwise read as one. */
  private static void append(StringBuilder out, String token, boolean afterPrefix) {
    if (!out.isEmpty() && !token.isEmpty()) {
      char last = out.charAt(out.length() - 1);
      char first = token.charAt(0);
      if ((Characters.isAlphanumeric(last) && Characters.isAlphanumeric(first))
          || (Characters.SYMBOLS.indexOf(last) >= 0 && Characters.SYMBOLS.indexOf(first) >= 0)
          || (afterPrefix && (first == '(' || (last == '-' && Character.isDigit(first))))) {
        out.append(' ');
      }
    }
    out.append(token);
  }

  private String comma() {
    return spacedFrom < UNSPACED ? ", " : ",";
  }

  private List<Object> parts(Term term, int limit, boolean operand) {
    Optional<String> portrayed = portrayal.apply(term);
    if (portrayed.isPresent()) {
      return List.of(portrayed.get());
    }
    if (term instanceof Struct struct) {
      return compound(struct, limit);
    }
    if (term instanceof Atom atom) {
      return operand && operators.isOperator(atom.name)
          ? List.of("(", name(atom.name), ")")
          : List.of(name(atom.name));
    }
    if (term instanceof Text text) {
      return List.of(quoted ? inQuotes(text.value, '"') : text.value);
    }
    if (term instanceof Real real) {
      return List.of(decimal(real.value));
    }
    if (term instanceof Var variable) {
      return List.of(variable.printName());
    }
    return List.of(
        term instanceof Int integer
            ? Long.toString(integer.value)
            : ((BigInt) term).value.toString());
  }

  private List<Object> compound(Struct term, int limit) {
    if (Lists.isCons(term)) {
      return List.of("[", new Pending(term.arg(0), 999, false), new Rest(term.arg(1)));
    }
    if (term.is("{}", 1)) {
      return List.of("{", new Pending(term.arg(0), 1200, false), "}");
    }
    if (numberVars
        && term.is("$VAR", 1)
        && term.arg(0) instanceof Int number
        && number.value >= 0) {
      return List.of(variableName(number.value));
    }
    Operators.Operator infix = term.arity() == 2 ? operators.infix(term.name) : null;
    Operators.Operator prefix = term.arity() == 1 ? operators.prefix(term.name) : null;
    Operators.Operator postfix = term.arity() == 1 ? operators.postfix(term.name) : null;
    if (infix != null) {
      return bracket(
          infix,
          limit,
          new Pending(term.arg(0), infix.left(), true),
          infixText(infix),
          new Pending(term.arg(1), infix.right(), true));
    }
    if (prefix != null) {
      return bracket(
          prefix,
          limit,
          new Prefix(name(term.name)),
          new Pending(term.arg(0), prefix.right(), true));
    }
    if (postfix != null) {
      return bracket(
          postfix, limit, new Pending(term.arg(0), postfix.left(), true), name(term.name));
    }
    List<Object> parts = new ArrayList<>();
    for (Term arg : term.args) {
      parts.add(
          parts.isEmpty()
              ? (quoted && term.name.equals("[]") ? "'[]'" : name(term.name)) + "("
              : comma());
      parts.add(new Pending(arg, 999, false));
    }
    parts.add(")");
    return parts;
  }

  private String infixText(Operators.Operator infix) {
    if (infix.name().equals(",")) {
      return comma();
    }
    String text = infix.name().equals("|") ? "|" : name(infix.name());
    return Characters.isAlphanumeric(text.charAt(0)) || infix.priority() >= spacedFrom
        ? " " + text + " "
        : text;
  }

  private static List<Object> bracket(Operators.Operator operator, int limit, Object... parts) {
    List<Object> all = new ArrayList<>(List.of(parts));
    if (operator.priority() > limit) {
      all.add(0, "(");
      all.add(")");
    }
    return all;
  }

  /** A, B and so on to Z, and then A1. */
  public static String variableName(long number) {
    return (char) ('A' + number % 26) + (number < 26 ? "" : Long.toString(number / 26));
  }

  private static String decimal(double value) {
    if (!Double.isFinite(value)) {
      if (Double.isNaN(value)) {
        return "nan";
      }
      return value > 0 ? "inf" : "-inf";
    }
    double size = Math.abs(value);
    if (size >= 1e-4 && size < 1e15) {
      String plain = BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
      return plain.contains(".") ? plain : plain + ".0";
    }
    return Double.toString(value).replaceFirst("E(\\d)", "e+$1").replace('E', 'e');
  }

  private String name(String name) {
    return !quoted || isBare(name) ? name : inQuotes(name, '\'');
  }

  private static String inQuotes(String text, char quote) {
    StringBuilder out = new StringBuilder().append(quote);
    for (int c : text.codePoints().toArray()) {
      int escape = "\\\n\t\r".indexOf(c);
      if (c == quote || escape >= 0) {
        out.append('\\').append(c == quote ? quote : "\\ntr".charAt(escape));
      } else if (Character.isISOControl(c) || (c > 127 && Character.isSpaceChar(c))) {
        out.append("\\x").append(Integer.toHexString(c)).append('\\');
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.append(quote).toString();
  }

  private static boolean isBare(String name) {
    if (name.isEmpty()) {
      return false;
    }
    if (Character.isLowerCase(name.codePointAt(0))) {
      return name.codePoints().allMatch(Characters::isAlphanumeric);
    }
    return name.equals("[]")
        || name.equals("!")
        || name.equals(";")
        || name.equals("{}")
        || (!name.equals(".")
            && !name.startsWith("/*")
            && name.chars().allMatch(c -> Characters.SYMBOLS.indexOf(c) >= 0));
  }
}
