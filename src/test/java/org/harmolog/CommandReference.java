package org.harmolog;

import static java.util.stream.Collectors.joining;

import java.lang.reflect.Member;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.harmolog.cli.Main;
import org.harmolog.cli.terminal.Console;
import org.harmolog.cli.terminal.Session;
import picocli.CommandLine;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Makes {@code docs/commands.md} from picocli's model of the commands. */
final class CommandReference {
  private static final String INTRODUCTION =
      """
      # Command reference

      This page lists every command with its options. It is made from the text that `harmolog COMMAND --help` prints.
      Options that many commands share are listed once, [at the end](#input-options). `harmolog --version` prints the version.

      Results go to standard output, and progress and warnings to standard error. The exit code is 0 when the work is done,
      1 for bad input and 2 for bad usage.

      """;

  /** The classes whose options are listed once, with the title of each one's section. */
  private static final Map<String, String> SHARED =
      Map.of(
          "InputOptions", "Input options",
          "GrammarOptions", "Input options",
          "SourceOptions", "Source options",
          "RecognizerOption", "Source options",
          "OutputOptions", "Output options",
          "RuleOptions", "Rule options");

  private final StringBuilder page = new StringBuilder(INTRODUCTION);
  private final Map<String, Set<String>> sharedRows = new LinkedHashMap<>();

  private CommandReference() {}

  static String page() {
    return new CommandReference()
        .write(Main.commandLine(new Session(Console.standard()), name -> true));
  }

  private String write(CommandLine root) {
    page.append("| Command | What it does |\n| --- | --- |\n");
    root.getSubcommands()
        .forEach(
            (name, command) -> page.append(row(link(name), description(command.getCommandSpec()))));
    root.getSubcommands().values().forEach(command -> section(command.getCommandSpec()));
    sharedRows.forEach(
        (title, rows) -> {
          page.append("\n## " + title + "\n");
          table(rows);
        });
    return page.toString();
  }

  private void section(CommandSpec command) {
    String name = command.qualifiedName().substring("harmolog ".length());
    page.append("\n## " + name + "\n\n" + description(command) + "\n\n```text\n");
    String.format(String.join("\n", command.usageMessage().footer()))
        .strip()
        .lines()
        .forEach(line -> page.append(line.replaceFirst("^Examples?:", "").strip() + "\n"));
    page.append("```\n");

    List<ArgSpec> arguments = new ArrayList<>(command.positionalParameters());
    command.options().stream()
        .filter(option -> !option.usageHelp() && !option.versionHelp())
        .forEach(arguments::add);
    List<String> own = new ArrayList<>();
    Set<String> links = new LinkedHashSet<>();
    for (ArgSpec argument : arguments) {
      String row = row("`" + synopsis(argument) + "`", String.join(" ", argument.description()));
      if (argument.userObject() instanceof Member member
          && SHARED.containsKey(member.getDeclaringClass().getSimpleName())) {
        String title = SHARED.get(member.getDeclaringClass().getSimpleName());
        sharedRows.computeIfAbsent(title, unused -> new LinkedHashSet<>()).add(row);
        links.add(link(title.toLowerCase(Locale.ROOT)));
      } else {
        own.add(row);
      }
    }
    if (!own.isEmpty()) {
      table(own);
    }
    if (!links.isEmpty()) {
      page.append(links.stream().collect(joining(", ", "\nIt also takes: ", ".\n")));
    }
    command.subcommands().values().forEach(inner -> section(inner.getCommandSpec()));
  }

  private void table(Iterable<String> rows) {
    page.append("\n| Argument | Meaning |\n| --- | --- |\n");
    rows.forEach(page::append);
  }

  private static String synopsis(ArgSpec argument) {
    boolean repeats = argument.isOption() ? argument.arity().max() > 1 : argument.isMultiValue();
    String value = argument.paramLabel() + (repeats ? "..." : "");
    if (argument.arity().min() == 0) {
      value = "[" + value + "]";
    }
    if (argument instanceof OptionSpec option) {
      return String.join(", ", option.names()) + (option.arity().max() == 0 ? "" : " " + value);
    }
    return value;
  }

  private static String description(CommandSpec command) {
    return String.format(String.join(" ", command.usageMessage().description()));
  }

  private static String link(String heading) {
    return "[" + heading + "](#" + heading.replace(' ', '-') + ")";
  }

  private static String row(String name, String meaning) {
    return "| "
        + ManualTest.cell(name)
        + " | "
        + ManualTest.cell(meaning).replace("*", "\\*")
        + " |\n";
  }
}
