package org.harmolog.induce.task;

import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.harmolog.error.ErrorKind;
import org.harmolog.error.Location;
import org.harmolog.io.InputException;
import org.harmolog.prolog.Prolog;
import org.harmolog.prolog.SourceFiles;
import org.harmolog.prolog.limit.PrologException;
import org.harmolog.prolog.runtime.Layer;
import org.harmolog.prolog.runtime.Program;
import org.harmolog.prolog.syntax.Sentence;
import org.harmolog.prolog.syntax.TermReader;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Term;
import org.harmolog.relational.Oracle;

/**
 * The facts of a bias for Popper. It is written for Clingo, so only what is also Prolog can be
 * read.
 */
final class PopperBias {
  /** The constraint, usual in games, that a clause has one variable of some type. */
  private static final Pattern ONE_VARIABLE =
      Pattern.compile(
          ":-clause\\(\\w+\\),#count\\{\\w+:(?:clause_var\\(\\w+,\\w+\\),)?var_type\\(\\w+,\\w+,([a-z]\\w*)\\)}(?:!=|>)1");

  private static final Pattern COMMENT = Pattern.compile("(?s)%\\*.*?\\*%|%[^\\n]*");
  private static final Pattern STATEMENT = Pattern.compile("(?:[^.\\s]|\\.\\.)(?:[^.]++|\\.\\.)*+");
  private static final int MOST_FACTS = 100_000;
  private static final int SHOWN = 60;

  final Set<String> singleTypes = new HashSet<>();

  private final TaskLoader loader;
  private final List<Sentence> sentences = new ArrayList<>();
  private final Set<Indicator> used = new HashSet<>();
  private final Prolog prolog = new Prolog();

  PopperBias(SourceFiles.Source source, TaskLoader loader) {
    this.loader = loader;
    String text =
        COMMENT
            .matcher(source.text())
            .replaceAll(comment -> comment.group().replaceAll("[^\\n]", ""));
    Matcher statement = STATEMENT.matcher(text);
    int line = 1;
    for (int counted = 0; statement.find(); counted = statement.start()) {
      line +=
          (int) text.substring(counted, statement.start()).chars().filter(c -> c == '\n').count();
      read(statement.group(), source.name(), line);
    }
    Set<Indicator> defined =
        sentences.stream().map(sentence -> Program.predicateOf(sentence.term())).collect(toSet());
    for (Sentence sentence : List.copyOf(sentences)) {
      List<Term> goals =
          sentence.term().is(":-", 2) ? Lists.conjuncts(sentence.term().arg(1)) : List.of();
      if (goals.stream()
          .allMatch(goal -> goal.isCallable() && defined.contains(Indicator.of(goal)))) {
        TaskLoader.at(
            sentence,
            () -> prolog.engine.database.declareDynamic(Program.predicateOf(sentence.term())));
        prolog.engine.add(sentence.term(), Layer.USER, true);
        goals.forEach(goal -> used.add(Indicator.of(goal)));
      } else {
        sentences.remove(sentence);
        loader.ignore(sentence, sentence.term());
      }
    }
    defined.stream()
        .filter(predicate -> !prolog.engine.database.isLocked(predicate))
        .forEach(prolog.engine.database::declareDynamic);
  }

  private void read(String statement, String source, int line) {
    Matcher single = ONE_VARIABLE.matcher(statement.replaceAll("\\s", ""));
    if (single.matches()) {
      singleTypes.add(single.group(1));
      return;
    }
    Optional<Term> term = parsed(statement.replaceAll(",\\s*\\)", ")"));
    if (term.isPresent()) {
      sentences.add(new Sentence(term.get(), Map.of(), source, line));
      return;
    }
    String shown = statement.strip().replaceAll("\\s+", " ");
    shown = shown.length() > SHOWN ? shown.substring(0, SHOWN) + "..." : shown;
    if (shown.matches("(head_pred|body_pred|type|direction|max_\\w+)\\b[^:;]*")) {
      throw new InputException(source, line, "this declaration cannot be read: " + shown);
    }
    loader.warn(new Location(source, line) + ": ignored, as it is for Clingo only: " + shown);
  }

  private static Optional<Term> parsed(String statement) {
    try {
      return Optional.of(TermReader.parse(statement))
          .filter(
              term ->
                  term.isCallable()
                      && !TaskLoader.isDirective(term)
                      && !statement.contains(";")
                      && !statement.contains("{")
                      && (!term.is(":-", 2) || term.arg(0).isCallable()));
    } catch (PrologException notProlog) {
      return Optional.empty();
    }
  }

  /** The facts of a predicate, stated or derived, each with the place of its statement. */
  List<Sentence> facts(String name, int arity) {
    Indicator predicate = new Indicator(name, arity);
    used.add(predicate);
    List<Sentence> facts = new ArrayList<>();
    for (Sentence sentence : sentences) {
      Term term = sentence.term();
      if (Program.predicateOf(term).equals(predicate)) {
        List<Term> found = term.is(":-", 2) ? derived(sentence) : List.of(term);
        found.stream().distinct().map(sentence::with).forEach(facts::add);
      }
    }
    return facts;
  }

  private List<Term> derived(Sentence rule) {
    try {
      return prolog
          .engine
          .solveWithin(
              rule.term().arg(0),
              rule.term().arg(1),
              prolog.limits(),
              MOST_FACTS,
              Oracle.MOST_INFERENCES)
          .answers();
    } catch (PrologException error) {
      if (error.kind() == ErrorKind.INTERRUPTED) {
        throw error;
      }
      loader.ignore(rule, rule.term());
      return List.of();
    }
  }

  boolean has(String flag) {
    return !facts(flag, 0).isEmpty();
  }

  /** A setting that is a count. */
  int count(String name, int usual) {
    return facts(name, 1).stream()
        .map(fact -> TaskLoader.at(fact, () -> Expect.count(fact.term().arg(0))))
        .reduce(usual, (earlier, later) -> later);
  }

  /** Names the first statement of each predicate that nobody has asked for. */
  void warnOfUnused() {
    sentences.stream()
        .filter(sentence -> used.add(Program.predicateOf(sentence.term())))
        .forEach(sentence -> loader.ignore(sentence, sentence.term()));
  }
}
