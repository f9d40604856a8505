package org.harmolog.mln;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What is known of a network's ground atoms: the content of a {@code .db} file. */
public final class Evidence {
  /** What a fact says. */
  enum Kind {
    /** True with a probability: 1, 0, or between those for soft evidence. */
    TRUTH,
    /** A number that scales weights. */
    REAL,
    /** Left open, though its predicate is closed. */
    UNKNOWN
  }

  record Fact(String predicate, List<String> constants, Kind kind, double value, int line) {
    String atom() {
      return Evidence.atom(predicate, constants);
    }

    @Override
    public String toString() {
      return switch (kind) {
        case UNKNOWN -> "?" + atom();
        case REAL -> atom() + " = " + value;
        case TRUTH -> {
          if (value == 1) {
            yield atom();
          }
          yield value == 0 ? "!" + atom() : value + " " + atom();
        }
      };
    }
  }

  final String source;
  final List<Fact> facts = new ArrayList<>();
  final Map<String, List<String>> domains = new LinkedHashMap<>();
  final Set<String> closed = new HashSet<>();

  /** No facts yet. {@code source} names them in messages. */
  public Evidence(String source) {
    this.source = source;
  }

  /** Reads the text of a {@code .db} file. */
  public static Evidence parse(String source, String text) {
    Evidence evidence = new Evidence(source);
    for (Tokens tokens = new Tokens(source, text); tokens.skipLineEnds(); tokens.endStatement()) {
      evidence.facts.add(fact(tokens));
    }
    return evidence;
  }

  private static Fact fact(Tokens tokens) {
    int line = tokens.line;
    boolean plain = tokens.kind == Tokens.Kind.WORD;
    Kind kind = tokens.take("?") ? Kind.UNKNOWN : Kind.TRUTH;
    double value = tokens.kind == Tokens.Kind.NUMBER ? tokens.number() : 1;
    if (value < 0 || value > 1) {
      throw tokens.error(
          "the number before an atom is a probability, from 0 to 1; a real value follows the atom");
    }
    value = tokens.take("!") ? 1 - value : value;
    String predicate = tokens.word("a predicate");
    tokens.expect("(");
    List<String> constants = new ArrayList<>();
    do {
      constants.add(tokens.constant());
    } while (tokens.take(","));
    tokens.expect(")");
    if (plain && (tokens.take("=") || tokens.kind == Tokens.Kind.NUMBER)) {
      kind = Kind.REAL;
      value = tokens.number();
    }
    tokens.take(".");
    return new Fact(predicate, constants, kind, value, line);
  }

  /** Makes these the first constants of a type, in this order. */
  public void declare(String type, List<String> constants) {
    domains.put(type, constants);
  }

  /**
   * Makes a predicate false wherever it is not stated. If the network lacks it, its facts are
   * passed over.
   */
  public void close(String predicate) {
    closed.add(predicate);
  }

  /** States that an atom is true. */
  public void add(String predicate, String... constants) {
    addTruth(1, predicate, constants);
  }

  /** States that an atom is true with a probability, which may be 0 or 1. */
  public void addTruth(double probability, String predicate, String... constants) {
    facts.add(new Fact(predicate, Arrays.asList(constants), Kind.TRUTH, probability, 0));
  }

  /** Gives a real-valued atom its value. One that is given none has 0. */
  public void addReal(double value, String predicate, String... constants) {
    facts.add(new Fact(predicate, Arrays.asList(constants), Kind.REAL, value, 0));
  }

  static String atom(String predicate, List<String> constants) {
    return constants.stream().map(Tokens::written).collect(joining(",", predicate + "(", ")"));
  }

  /** The facts as a {@code .db} file. */
  public String text() {
    return facts.stream().map(fact -> fact + "\n").collect(joining());
  }
}
