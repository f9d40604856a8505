package org.harmolog.cli;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.harmolog.cli.command.AnalyzeCommand;
import org.harmolog.cli.command.CharacterizeCommand;
import org.harmolog.cli.command.CheckCommand;
import org.harmolog.cli.command.ChooseCommand;
import org.harmolog.cli.command.ChordsCommand;
import org.harmolog.cli.command.ClassifyCommand;
import org.harmolog.cli.command.CompletionCommand;
import org.harmolog.cli.command.CorpusCommand;
import org.harmolog.cli.command.CountCommand;
import org.harmolog.cli.command.EvaluateCommand;
import org.harmolog.cli.command.ExperimentCommand;
import org.harmolog.cli.command.ExplainCommand;
import org.harmolog.cli.command.ExportCommand;
import org.harmolog.cli.command.FindCommand;
import org.harmolog.cli.command.HarmonizeCommand;
import org.harmolog.cli.command.InduceCommand;
import org.harmolog.cli.command.LearnCommand;
import org.harmolog.cli.command.MlnCommand;
import org.harmolog.cli.command.ProjectCommand;
import org.harmolog.cli.command.QueryCommand;
import org.harmolog.cli.command.ServeCommand;
import org.harmolog.cli.command.ShellCommand;
import org.harmolog.cli.command.SimilarCommand;
import org.harmolog.cli.command.SparqlCommand;
import org.harmolog.cli.command.TrainCommand;
import org.harmolog.cli.command.TranscribeCommand;
import org.harmolog.cli.terminal.Console;
import org.harmolog.cli.terminal.Session;
import org.harmolog.workspace.Preloading;
import org.harmolog.workspace.argument.Failures;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;

/** The {@code harmolog} command. It exits with 0 when done, 1 on bad input and 2 on bad usage. */
@Command(
    name = "harmolog",
    description = "Query chord corpora in Prolog, learn readable style rules, and get the reasons.",
    footer = "%nExample: harmolog find 'ii7 V7 I'",
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    scope = CommandLine.ScopeType.INHERIT,
    usageHelpAutoWidth = false,
    usageHelpWidth = 100)
public final class Main {
  private Main() {}

  /** The version in the jar's manifest. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      return new String[] {
        "harmolog "
            + Objects.toString(Main.class.getPackage().getImplementationVersion(), "(not packaged)")
      };
    }
  }

  public static void main(String[] args) {
    // Looking for Groovy opens every jar, and no option is a date or an SQL type.
    System.setProperty("picocli.disable.closures", "true");
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    Preloading.start(args.length == 0 ? "" : args[0]);
    System.exit(run(new Session(Console.standard()), args));
  }

  public static int run(Session session, String... args) {
    Console console = session.console();
    try {
      // Reflection on a command is slow, so only the one that is asked for is built.
      boolean named = args.length > 0 && commands(session).containsKey(args[0]);
      CommandLine line = commandLine(session, name -> !named || name.equals(args[0]));
      int status = session.guarded(() -> line.execute(args));
      // checkError flushes. A reader that went away or a full disk must not pass for success.
      return console.out().checkError() && status == 0 ? 1 : status;
    } catch (OutOfMemoryError | StackOverflowError | Console.OutputLost e) {
      return failed(console, e);
    } finally {
      console.out().flush();
      console.err().flush();
    }
  }

  public static CommandLine commandLine(Session session, Predicate<String> wanted) {
    Console console = session.console();
    CommandLine line = new CommandLine(new Main());
    commands(session)
        .forEach(
            (name, command) -> {
              if (wanted.test(name)) {
                line.addSubcommand(name, command.get());
              }
            });
    return line.setOut(console.out())
        .setErr(console.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setParameterExceptionHandler((error, unused) -> badUsage(console, error))
        .setExecutionExceptionHandler(
            (error, command, result) ->
                failed(
                    console,
                    error instanceof CommandLine.ExecutionException && error.getCause() != null
                        ? error.getCause()
                        : error));
  }

  private static Map<String, Supplier<Object>> commands(Session session) {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("chords", () -> new ChordsCommand(session));
    commands.put("find", () -> new FindCommand(session));
    commands.put("count", () -> new CountCommand(session));
    commands.put("similar", () -> new SimilarCommand(session));
    commands.put("query", () -> new QueryCommand(session));
    commands.put("shell", () -> new ShellCommand(session, Main::run));
    commands.put("learn", () -> new LearnCommand(session));
    commands.put("induce", () -> new InduceCommand(session));
    commands.put("characterize", () -> new CharacterizeCommand(session));
    commands.put("classify", () -> new ClassifyCommand(session));
    commands.put("analyze", () -> new AnalyzeCommand(session));
    commands.put("check", () -> new CheckCommand(session));
    commands.put("harmonize", () -> new HarmonizeCommand(session));
    commands.put("choose", () -> new ChooseCommand(session));
    commands.put("explain", () -> new ExplainCommand(session));
    commands.put("transcribe", () -> new TranscribeCommand(session));
    commands.put("evaluate", () -> new EvaluateCommand(session));
    commands.put("train", () -> new TrainCommand(session));
    commands.put("mln", () -> new MlnCommand(session));
    commands.put("export", () -> new ExportCommand(session));
    commands.put("sparql", () -> new SparqlCommand(session));
    commands.put("serve", () -> new ServeCommand(session));
    commands.put("project", () -> new ProjectCommand(session));
    commands.put("corpus", () -> new CorpusCommand(session));
    commands.put("experiment", () -> new ExperimentCommand(session));
    commands.put(
        "completion",
        () -> new CompletionCommand(session, () -> commandLine(session, name -> true)));
    return commands;
  }

  private static int badUsage(Console console, ParameterException error) {
    CommandLine command = error.getCommandLine();
    console.note("harmolog: " + error.getMessage());
    CommandLine.UnmatchedArgumentException.printSuggestions(error, console.err());
    if (command.getParent() == null) {
      command.usage(console.err());
    } else {
      console.note("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
    }
    return CommandLine.ExitCode.USAGE;
  }

  private static int failed(Console console, Throwable error) {
    if (!(error instanceof Console.OutputLost)) {
      console.note("harmolog: " + Failures.describe(error));
    }
    return 1;
  }
}
