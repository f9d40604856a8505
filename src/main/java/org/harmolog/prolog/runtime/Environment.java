package org.harmolog.prolog.runtime;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import org.harmolog.prolog.term.Operators;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.TermWriter;
import org.jspecify.annotations.Nullable;

/** What built-in predicates share with the program that runs them, on either engine. */
public final class Environment {
  public final Operators operators = new Operators();
  public final Map<String, Term> globals = new HashMap<>();
  public final Map<String, Term> flags = new TreeMap<>();

  /**
   * The last goal that set each operator, flag and global variable, unless a text has set it since.
   */
  public final Map<List<Term>, Term> settings = new LinkedHashMap<>();

  public final Random random = new Random(1);
  public final TableSpace tables = new TableSpace();
  public Consumer<String> output = text -> {};

  /** Takes what is written to {@code user_error}. If there is none, the output does. */
  public @Nullable Consumer<String> errors;

  /** The characters since the last line end of the output. */
  public int column;

  Function<Term, Optional<String>> portrayal = term -> Optional.empty();

  public TermWriter writer(boolean quoted) {
    return new TermWriter(operators, quoted, false, term -> Optional.empty());
  }

  /** As {@code print/1} writes. */
  public TermWriter printer() {
    return writer(true).portraying(portrayal);
  }

  public void setOutput(Consumer<String> output) {
    this.output = output;
  }

  public void setPortrayal(Function<Term, Optional<String>> portrayal) {
    this.portrayal = portrayal;
  }
}
