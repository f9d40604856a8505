package org.harmolog.cli.shell;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmolog.cli.terminal.Console;
import org.harmolog.io.Numbers;
import org.harmolog.io.TextFile;
import org.harmolog.knowledge.Manual;
import org.harmolog.prolog.limit.PrologException;
import org.harmolog.prolog.runtime.Layer;
import org.harmolog.prolog.runtime.Program;
import org.harmolog.prolog.syntax.Sentence;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.TermWriter;
import org.harmolog.workspace.Workspace;

/**
 * The program as the shell's user sees it: consulted files, rules typed at the prompt, and their
 * help.
 */
final class ShellProgram {
  private static final String PROMPT = "the prompt";
  private static final String OVERVIEW =
      """
      Ask a Prolog goal, ending in a full stop. Press ; for another answer, and Ctrl-C to stop a query.
        contains(P, turnaround), title(P, Title).
      Define a rule by typing it.
        sigh --> degree(4, maj), degree(4, min).

        find ii7 V7 I [--any-key]    where a progression occurs
        count [--loops] [--by NAME]  the commonest progressions; similar 'Title' finds the like
        learn [--label NAME]         learn rules, which classify then uses
        classify 'Title'             a piece's genre, with reasons; chords 'Title' shows the piece
        analyze 'Title'              a piece's functional tree; also check, choose and explain, with --help
        why GOAL                     the proof of an answer, or how far the goal got
        load PATH...                 read other pieces
        consult FILE                 load a program; reload loads every consulted file again
        listing NAME, forget NAME    show a predicate; drop the rules that were typed for it
        help NAME, help all          what a predicate means
        halt                         leave, as Ctrl-D does
      Tab completes predicates, and titles after a quote.""";

  private final Workspace workspace;
  private final Console console;
  private final Manual manual = new Manual();
  private final Set<Path> files = new LinkedHashSet<>();
  private List<Sentence> typed = List.of();

  ShellProgram(Workspace workspace, Console console, List<Path> consulted) {
    this.workspace = workspace;
    this.console = console;
    files.addAll(consulted);
    consulted.forEach(file -> manual.add(TextFile.read(file, problem -> {})));
  }

  /**
   * A file is remembered even if it has an error, so that {@code reload} picks up the correction.
   */
  void consult(Path named) {
    Path withExtension = Path.of(named + ".pl");
    Path file =
        !Files.isRegularFile(named) && Files.isRegularFile(withExtension) ? withExtension : named;
    TextFile text = TextFile.read(file, problem -> {});
    files.add(file);
    workspace.queries().consult(file);
    manual.add(text);
    console.line("Consulted " + file + ".");
  }

  void reload() {
    if (files.isEmpty()) {
      console.line("No file has been consulted.");
    }
    List.copyOf(files).forEach(this::consult);
  }

  /** Adds a rule after those that have been typed for its predicate. */
  void define(Sentence rule) {
    Indicator predicate = Program.predicateOf(rule.term());
    replaceTyped(Stream.concat(typed.stream(), Stream.of(rule)).toList());
    long count =
        typed.stream().filter(other -> Program.predicateOf(other.term()).equals(predicate)).count();
    console.line(
        (rule.term().is("-->", 2) ? predicate.name() + "//" + (predicate.arity() - 2) : predicate)
            + " has "
            + Numbers.count(count, "rule")
            + ".");
  }

  void forget(String name) {
    int before = typed.size();
    replaceTyped(
        typed.stream()
            .filter(rule -> !Program.predicateOf(rule.term()).name().equals(name))
            .toList());
    console.line("Forgot " + Numbers.count(before - (long) typed.size(), "rule") + ".");
  }

  private void replaceTyped(List<Sentence> rules) {
    try {
      load(rules);
      typed = rules;
    } catch (PrologException e) {
      load(typed);
      throw e;
    }
  }

  private void load(List<Sentence> rules) {
    workspace
        .queries()
        .consult(
            new TextFile(
                PROMPT,
                rules.stream()
                    .map(rule -> TermWriter.SPACED.clause(rule.term()))
                    .collect(joining())));
  }

  void list(List<String> names) {
    workspace
        .queries()
        .prolog()
        .program()
        .definitions()
        .forEach(
            (predicate, definition) -> {
              if (names.isEmpty()
                  ? definition.layer() == Layer.USER
                  : names.contains(predicate.name())) {
                definition.sentences().forEach(sentence -> console.line(sentence.text().strip()));
              }
            });
  }

  void help(List<String> names) {
    if (names.isEmpty()) {
      console.line(OVERVIEW);
    } else if (names.equals(List.of("all"))) {
      manual
          .topics()
          .collect(
              groupingBy(
                  Manual.Topic::source,
                  LinkedHashMap::new,
                  Collectors.mapping(
                      Manual.Topic::name, Collectors.toCollection(LinkedHashSet::new))))
          .forEach(
              (source, topics) -> console.line(source + ": " + String.join(", ", topics) + "\n"));
    } else {
      names.forEach(name -> explain(name.replaceFirst("//?\\d+$", "")));
    }
  }

  private void explain(String name) {
    List<Manual.Topic> topics = manual.about(name);
    List<Indicator> defined =
        workspace.queries().prolog().predicates().stream()
            .filter(predicate -> predicate.name().equals(name))
            .toList();
    if (!defined.isEmpty() && topics.stream().noneMatch(topic -> topic.name().equals(name))) {
      defined.forEach(
          predicate ->
              console.line(
                  predicate
                      + workspace
                          .queries()
                          .prolog()
                          .program()
                          .definition(predicate)
                          .filter(definition -> definition.layer() != Layer.SYSTEM)
                          .map(
                              definition ->
                                  " comes from "
                                      + definition.source()
                                      + ", with no %! comment; listing shows it.")
                          .orElse(" is built in, and works as in ISO Prolog and SWI-Prolog.")));
    } else if (topics.isEmpty()) {
      console.line("Nothing is called " + name + ". 'help all' lists the predicates.");
    } else {
      topics.forEach(topic -> console.line(topic.signature() + "\n" + topic.text().indent(4)));
    }
  }
}
