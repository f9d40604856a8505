package org.harmolog.prolog.syntax;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.harmolog.prolog.term.Arithmetic;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Operators;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Text;
import org.harmolog.prolog.term.Var;
import org.jspecify.annotations.Nullable;

/** An operator-precedence parser for Prolog text. */
public final class TermReader {
  private static final int DEEPEST = 1000;
  private static final int ARGUMENT = 999;
  private static final int CLAUSE = 1200;

  private final String source;
  private final Lexer lexer;
  private final Operators operators;
  private Map<String, Var> variables = new LinkedHashMap<>();
  private Lexer.Token token = new Lexer.Token(Lexer.Kind.FULL_STOP, ".", null, 1, 1, false);
  private int depth;

  /** The priority of the term that was parsed last. */
  private int priority;

  /** In arguments and lists, commas and bars separate, and terms of any priority are taken. */
  private boolean inArguments;

  /** An operator that waits for its right operand. */
  private record Waiting(Term left, Operators.Operator operator, int limit) {}

  public TermReader(String source, String text, Operators operators) {
    this.source = source;
    this.lexer = new Lexer(source, text);
    this.operators = operators;
  }

  /** Reads one term under the standard operators. */
  public static Term parse(String text) {
    return new TermReader("term", text, new Operators()).only().term();
  }

  /** The next clause, or nothing at the end of the text. */
  public Optional<Sentence> next() {
    advance();
    if (token.kind() == Lexer.Kind.END) {
      return Optional.empty();
    }
    Sentence sentence = sentence();
    if (token.kind() != Lexer.Kind.FULL_STOP) {
      throw expected(
          token.kind() == Lexer.Kind.END ? "a full stop" : "an operator, a comma or a full stop");
    }
    return Optional.of(sentence);
  }

  /** The clauses from here to the end of the text. */
  public List<Sentence> rest() {
    return Stream.generate(this::next)
        .takeWhile(Optional::isPresent)
        .flatMap(Optional::stream)
        .toList();
  }

  /** The whole text as one term, whose full stop may be left out. */
  public Sentence only() {
    advance();
    Sentence sentence = sentence();
    if (token.kind() == Lexer.Kind.FULL_STOP) {
      advance();
    }
    if (token.kind() != Lexer.Kind.END) {
      throw expected("an operator, a comma or the end");
    }
    return sentence;
  }

  private Sentence sentence() {
    variables = new LinkedHashMap<>();
    int line = token.line();
    try {
      return new Sentence(nested(false), variables, source, line);
    } catch (StackOverflowError e) {
      // A thread with a small stack may not reach the limit.
      throw error("terms are nested too deep");
    }
  }

  private void advance() {
    token = lexer.next();
  }

  private Term nested(boolean arguments) {
    boolean outer = inArguments;
    inArguments = arguments;
    Term term = term(CLAUSE);
    inArguments = outer;
    return term;
  }

  /** Operands wait on a stack of their own, so a body of any length costs no Java stack. */
  private Term term(int highest) {
    if (++depth > DEEPEST) {
      throw error("terms are nested more than " + DEEPEST + " deep");
    }
    Deque<Waiting> waiting = new ArrayDeque<>(2);
    int limit = highest;
    Term left = primary(limit);
    while (true) {
      String name = operatorName();
      Operators.Operator infix = name == null ? null : operators.infix(name);
      Operators.Operator postfix = name == null ? null : operators.postfix(name);
      if (infix != null && infix.priority() <= limit && priority <= infix.left()) {
        advance();
        waiting.push(new Waiting(left, infix, limit));
        limit = infix.right();
        left = primary(limit);
      } else if (postfix != null && postfix.priority() <= limit && priority <= postfix.left()) {
        advance();
        left = Struct.of(postfix.name(), left);
        priority = postfix.priority();
      } else if (waiting.isEmpty()) {
        depth--;
        return left;
      } else {
        Waiting done = waiting.pop();
        left = Struct.of(done.operator().name(), done.left(), left);
        priority = done.operator().priority();
        limit = done.limit();
      }
    }
  }

  private @Nullable String operatorName() {
    boolean separator = token.isPunctuation(",") || token.isPunctuation("|");
    return token.kind() == Lexer.Kind.NAME || (separator && !inArguments) ? token.text() : null;
  }

  private Term primary(int limit) {
    Lexer.Token first = token;
    if (!startsTerm()) {
      throw expected("a term");
    }
    advance();
    Term term =
        switch (first.kind()) {
          case NUMBER -> requireNonNull(first.number());
          case STRING -> doubleQuoted(first.text());
          case BACK_QUOTED -> Lists.codes(first.text());
          case VARIABLE ->
              first.text().equals("_")
                  ? new Var()
                  : variables.computeIfAbsent(first.text(), name -> new Var());
          case PUNCTUATION -> bracketed(first.text());
          default -> named(first);
        };
    priority = 0;
    Operators.Operator prefix =
        first.kind() == Lexer.Kind.NAME && term instanceof Atom
            ? operators.prefix(first.text())
            : null;
    if (prefix == null || !startsOperand()) {
      return term;
    }
    Term operand = term(Math.min(prefix.right(), Math.max(limit, ARGUMENT)));
    priority = Math.min(prefix.priority(), limit);
    return Struct.of(prefix.name(), operand);
  }

  private Term doubleQuoted(String text) {
    return switch (operators.doubleQuotes) {
      case CODES -> Lists.codes(text);
      case CHARS -> Lists.chars(text);
      case ATOM -> new Atom(text);
      case STRING -> new Text(text);
    };
  }

  private boolean startsTerm() {
    return switch (token.kind()) {
      case FULL_STOP, END -> false;
      case PUNCTUATION -> "([{".contains(token.text());
      default -> true;
    };
  }

  /** After a prefix operator, an infix one shows that the first was meant as an atom. */
  private boolean startsOperand() {
    return startsTerm()
        && (token.kind() != Lexer.Kind.NAME
            || operators.infix(token.text()) == null
            || operators.prefix(token.text()) != null
            || lexer.opensArguments()
            || lexer.opensArity());
  }

  private Term named(Lexer.Token name) {
    if (name.kind() == Lexer.Kind.NAME
        && name.text().equals("-")
        && token.kind() == Lexer.Kind.NUMBER
        && !token.spaced()) {
      Term number = requireNonNull(token.number());
      advance();
      return Arithmetic.negate(number);
    }
    if (!token.isPunctuation("(") || token.spaced()) {
      return new Atom(name.text());
    }
    advance();
    List<Term> args = sequence();
    close(")");
    return Struct.of(name.text(), args);
  }

  private Term bracketed(String open) {
    if (open.equals("[")) {
      if (take("]")) {
        return Atom.NIL;
      }
      List<Term> items = sequence();
      Term list = Lists.of(items, take("|") ? nested(true) : Atom.NIL);
      close("]");
      return list;
    }
    if (open.equals("{") && take("}")) {
      return named(new Lexer.Token(Lexer.Kind.QUOTED_NAME, "{}", null, 0, 0, false));
    }
    Term inside = nested(false);
    close(open.equals("(") ? ")" : "}");
    return open.equals("(") ? inside : Struct.of("{}", inside);
  }

  private List<Term> sequence() {
    List<Term> terms = new ArrayList<>();
    do {
      terms.add(nested(true));
    } while (take(","));
    return terms;
  }

  private boolean take(String punctuation) {
    boolean found = token.isPunctuation(punctuation);
    if (found) {
      advance();
    }
    return found;
  }

  private void close(String bracket) {
    if (!take(bracket)) {
      throw expected("an operator, a comma or '" + bracket + "'");
    }
  }

  private SyntaxError expected(String what) {
    String found =
        switch (token.kind()) {
          case END -> "the text ends";
          case FULL_STOP -> "found a full stop";
          default -> "found '" + token.text() + "'";
        };
    return error("expected " + what + ", but " + found);
  }

  private SyntaxError error(String cause) {
    return new SyntaxError(
        source, token.line(), token.column(), cause, token.kind() == Lexer.Kind.END);
  }
}
