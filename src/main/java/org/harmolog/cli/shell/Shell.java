package org.harmolog.cli.shell;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.harmolog.cli.terminal.CommandRunner;
import org.harmolog.cli.terminal.Console;
import org.harmolog.cli.terminal.Session;
import org.harmolog.explain.Proof;
import org.harmolog.io.InputException;
import org.harmolog.io.Numbers;
import org.harmolog.io.TextFile;
import org.harmolog.music.Corpus;
import org.harmolog.music.Piece;
import org.harmolog.prolog.Engine;
import org.harmolog.prolog.Prolog;
import org.harmolog.prolog.syntax.Sentence;
import org.harmolog.prolog.syntax.SyntaxError;
import org.harmolog.prolog.syntax.TermReader;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.TermWriter;
import org.harmolog.prolog.term.Var;
import org.harmolog.result.ChartResult;
import org.harmolog.result.ProofResult;
import org.harmolog.workspace.CorpusService;
import org.harmolog.workspace.QueryAnswers;
import org.harmolog.workspace.Workspace;
import org.harmolog.workspace.argument.Failures;
import org.harmolog.workspace.argument.Sources;

/**
 * The interactive loop. Its commands belong to the shell and are no predicates, so no Prolog
 * program can open a file through them.
 */
public final class Shell {
  private static final Set<String> SUBCOMMANDS =
      Set.of(
          "find",
          "count",
          "similar",
          "learn",
          "characterize",
          "analyze",
          "check",
          "harmonize",
          "choose",
          "explain",
          "classify",
          "chords",
          "export");
  private static final Set<String> OWN =
      Set.of(
          "load", "consult", "reload", "make", "help", "listing", "forget", "why", "halt", "quit",
          "exit");
  private static final Pattern WORDS_FORM =
      Pattern.compile("(?s)([a-z]+)(?:\\s+(?!:-|[=,;]|--?>)(.*?))?");
  private static final Pattern ARGUMENT =
      Pattern.compile("'((?:[^'\\\\]|\\\\.)*+)'(?=\\s|$)|\"([^\"]*)\"|(\\S+)");

  private final Workspace workspace;
  private final Console console;
  private final Engine engine;
  private final Session session;
  private final CommandRunner commands;
  private final ShellProgram program;
  private boolean running = true;
  private boolean faultless = true;

  public Shell(
      Workspace workspace,
      Session outer,
      Engine engine,
      List<Path> consulted,
      CommandRunner commands) {
    this.commands = commands;
    this.workspace = workspace;
    this.console = outer.console();
    this.engine = engine;
    this.program = new ShellProgram(workspace, console, consulted);
    this.session = new Session(outer, workspace);
    workspace
        .queries()
        .prolog()
        .setOutput(
            text -> {
              console.out().print(text);
              console.out().flush();
            });
  }

  Workspace workspace() {
    return workspace;
  }

  List<String> commandNames() {
    return Stream.concat(SUBCOMMANDS.stream(), OWN.stream()).toList();
  }

  /** Reads and answers until the input ends, and tells whether nothing went wrong. */
  public boolean run(ShellInput keyboard) {
    console.note(
        "Harmolog has "
            + Numbers.count(workspace.corpus().size(), "piece")
            + " from "
            + workspace.corpus().name()
            + ". Type help for a start.");
    while (running) {
      console.out().flush();
      Thread.interrupted(); // A Ctrl-C that came too late is not for the next query.
      Optional<String> input = keyboard.read();
      running = input.isPresent();
      try {
        input
            .map(text -> TextFile.of("input", text).text().strip())
            .ifPresent(text -> obey(text, keyboard));
      } catch (RuntimeException e) {
        faultless = false;
        console.note("error: " + Failures.describe(e));
      }
    }
    return faultless;
  }

  /** Whether the text can be acted on: it is a command, or Prolog up to a full stop or an error. */
  boolean isComplete(String text) {
    try {
      if (command(text.strip()).isEmpty()) {
        sentences(text);
      }
      return true;
    } catch (SyntaxError e) {
      return !e.unfinished();
    }
  }

  private List<Sentence> sentences(String text) {
    return new TermReader("input", text, workspace.queries().prolog().operators()).rest();
  }

  /** A command in words, such as {@code find ii V I}, as its name and its arguments. */
  private Optional<List<String>> command(String text) {
    Matcher form = WORDS_FORM.matcher(text.replaceFirst("(?<!\\.|N\\.C)\\.$", ""));
    if (!form.matches() || !commandNames().contains(form.group(1))) {
      return Optional.empty();
    }
    List<String> words = new ArrayList<>(List.of(form.group(1)));
    ARGUMENT
        .matcher(Objects.toString(form.group(2), ""))
        .results()
        .forEach(
            word ->
                words.add(
                    word.group(1) != null
                        ? word.group(1).replace("\\'", "'")
                        : word.group(word.group(2) != null ? 2 : 3)));
    return Optional.of(words);
  }

  private void obey(String text, ShellInput keyboard) {
    Optional<List<String>> words = command(text);
    if (words.isPresent() && words.get().get(0).equals("why")) {
      explain(workspace.queries().prolog().read("input", text.substring("why".length())), keyboard);
      return;
    }
    if (words.isPresent()) {
      obey(words.get().get(0), words.get().subList(1, words.get().size()));
      return;
    }
    for (Sentence sentence : sentences(text)) {
      Term term = sentence.term();
      if (term.is("-->", 2) || term.is(":-", 2)) {
        program.define(sentence);
      } else if (Lists.isCons(term)) {
        obey("consult", texts(Lists.items(term)));
      } else if (term.is("why", 1) && isCommand(term)) {
        explain(sentence.with(term.arg(0)), keyboard);
      } else if (term.isCallable() && !term.is("why", 3) && isCommand(term)) {
        obey(Indicator.of(term).name(), texts(term.args()));
      } else {
        answer(workspace.queries().start(sentence, engine), keyboard);
      }
    }
  }

  /**
   * A predicate of that name comes first, unless it is the library's {@code listing/1} or {@code
   * halt/0}.
   */
  private boolean isCommand(Term term) {
    Indicator called = Indicator.of(term);
    Prolog prolog = workspace.queries().prolog();
    boolean isLibrarys =
        OWN.contains(called.name()) && !prolog.program().definitions().containsKey(called);
    return commandNames().contains(called.name())
        && (isLibrarys || !prolog.predicates().contains(called));
  }

  private void explain(Sentence goal, ShellInput keyboard) {
    Iterator<Proof> proofs = workspace.queries().why(goal, engine).iterator();
    for (long count = 1; proofs.hasNext(); count++) {
      Proof proof = proofs.next();
      ProofResult.print(console, proof);
      console.out().flush();
      if (proof.answer().isEmpty() || !keyboard.wantsMore(count)) {
        return;
      }
      console.line("");
    }
  }

  /** Of {@code degree//2}, only the name counts. */
  private static List<String> texts(List<Term> args) {
    return args.stream()
        .map(arg -> Expect.text(arg.is("/", 2) || arg.is("//", 2) ? arg.arg(0) : arg))
        .toList();
  }

  private void obey(String name, List<String> args) {
    switch (name) {
      case "halt", "quit", "exit" -> running = false;
      case "help" -> program.help(args);
      case "consult" -> args.forEach(file -> program.consult(path(file)));
      case "reload", "make" -> program.reload();
      case "listing" -> program.list(args);
      case "forget" -> args.forEach(program::forget);
      case "load" -> load(args);
      default -> runCommand(name, args);
    }
  }

  private static Path path(String name) {
    try {
      return Path.of(
          name.replaceFirst("^~(?=/)", Matcher.quoteReplacement(System.getProperty("user.home"))));
    } catch (InvalidPathException e) {
      throw new InputException(name, 0, "this is not a path");
    }
  }

  private void load(List<String> inputs) {
    CorpusService corpora = workspace.corpora();
    Sources sources = Sources.of(inputs.stream().map(Shell::path).toList(), false);
    Corpus corpus = corpora.use(sources.isEmpty() ? corpora.examples() : corpora.read(sources));
    ChartResult.noteEstimates(corpus.pieces(), console);
    console.line(Numbers.count(corpus.size(), "piece") + " from " + corpus.name());
  }

  /**
   * Runs a command of the command line on the shell's pieces, or on those that it names by title.
   */
  private void runCommand(String name, List<String> args) {
    Corpus whole = workspace.corpus();
    List<String> line = new ArrayList<>(args);
    List<Piece> titled =
        name.equals("find") || name.equals("similar")
            ? List.of()
            : whole.pieces().stream().filter(piece -> args.contains(piece.title())).toList();
    titled.forEach(piece -> line.remove(piece.title()));
    if (name.equals("find")) {
      // The progression needs no quotes: it is all the words before the first option.
      List<String> words =
          line.subList(
              0,
              (int)
                  args.stream()
                      .takeWhile(word -> !word.startsWith("--") && !word.equals("-c"))
                      .count());
      String progression = String.join(" ", words);
      words.clear();
      line.add(0, progression);
    }
    line.add(0, name);
    faultless &=
        workspace
            .selection()
            .restoring(
                () -> {
                  if (!titled.isEmpty()) {
                    workspace.selection().keep(titled::contains);
                  }
                  return commands.run(session, line.toArray(String[]::new)) == 0;
                });
  }

  private void answer(QueryAnswers query, ShellInput keyboard) {
    for (long count = 1; query.hasNext(); count++) {
      String answer = bindings(query.next());
      console.out().print(answer);
      console.out().flush();
      if (!query.mayHaveMore() || answer.equals("true") || !keyboard.wantsMore(count)) {
        console.line(".");
        return;
      }
      console.line(" ;");
    }
    console.line("false.");
  }

  private String bindings(Map<String, Term> answer) {
    Map<Term, String> names = new HashMap<>();
    answer.forEach((name, value) -> names.putIfAbsent(value, name));
    TermWriter writer =
        workspace
            .queries()
            .prolog()
            .printer()
            .spaced()
            .portraying(
                term ->
                    term instanceof Var ? Optional.ofNullable(names.get(term)) : Optional.empty());
    StringJoiner lines = new StringJoiner(",\n").setEmptyValue("true");
    answer.forEach(
        (name, value) -> {
          if (!(value instanceof Var) || !name.equals(names.get(value))) {
            lines.add(name + " = " + writer.write(value, 699));
          }
        });
    return lines.toString();
  }
}
