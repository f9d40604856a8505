package org.harmolog.prolog.term;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The operator table: ISO's, and the few more that SWI-Prolog programs take for granted. */
public final class Operators {
  /** An operator's priority and type, such as {@code xfy}. */
  public record Operator(String name, int priority, String type) {
    public int left() {
      return type.charAt(0) == 'y' ? priority : priority - 1;
    }

    public int right() {
      return type.charAt(type.length() - 1) == 'y' ? priority : priority - 1;
    }
  }

  /** What text in double quotes is read as. */
  public enum Quotes {
    CODES,
    CHARS,
    ATOM,
    STRING
  }

  /** It is kept here since, like the operators, it is what a program can change in the syntax. */
  public Quotes doubleQuotes = Quotes.CODES;

  private final Map<String, Operator> prefix = new LinkedHashMap<>();
  private final Map<String, Operator> infix = new LinkedHashMap<>();
  private final Map<String, Operator> postfix = new LinkedHashMap<>();

  public Operators() {
    defineAll(1200, "xfx", ":- --> =>");
    defineAll(1200, "fx", ":- ?-");
    defineAll(
        1150,
        "fx",
        "dynamic discontiguous initialization multifile table meta_predicate module_transparent public thread_local");
    defineAll(1100, "xfy", "; |");
    defineAll(1050, "xfy", "-> *->");
    defineAll(1000, "xfy", ",");
    defineAll(900, "fy", "\\+");
    defineAll(700, "xfx", "= \\= == \\== @< @> @=< @>= =.. is =:= =\\= < > =< >= =@= \\=@= as");
    defineAll(600, "xfy", ":");
    defineAll(500, "yfx", "+ - /\\ \\/");
    defineAll(400, "yfx", "* / // mod rem div xor << >>");
    defineAll(200, "xfx", "**");
    defineAll(200, "xfy", "^");
    defineAll(200, "fy", "- + \\");
  }

  /** A table with no operators, under which terms are written in canonical form. */
  public static Operators none() {
    Operators none = new Operators();
    List.of(none.prefix, none.infix).forEach(Map::clear);
    return none;
  }

  private void defineAll(int priority, String type, String names) {
    Stream.of(names.split(" ")).forEach(name -> define(priority, type, name));
  }

  /** Priority 0 takes the operator away. */
  public void define(int priority, String type, String name) {
    Map<String, Operator> table =
        switch (type) {
          case "fx", "fy" -> prefix;
          case "xfx", "xfy", "yfx" -> infix;
          case "xf", "yf" -> postfix;
          default -> throw PrologError.domain("operator_specifier", new Atom(type));
        };
    if (priority == 0) {
      table.remove(name);
    } else {
      table.put(name, new Operator(name, priority, type));
    }
  }

  public @Nullable Operator prefix(String name) {
    return prefix.get(name);
  }

  public @Nullable Operator infix(String name) {
    return infix.get(name);
  }

  public @Nullable Operator postfix(String name) {
    return postfix.get(name);
  }

  boolean isOperator(String name) {
    return prefix.containsKey(name) || infix.containsKey(name) || postfix.containsKey(name);
  }

  public List<Operator> all() {
    return Stream.of(prefix, infix, postfix).flatMap(table -> table.values().stream()).toList();
  }
}
