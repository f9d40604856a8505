package org.harmolog.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Map;
import org.harmolog.format.CsvWriter;
import org.harmolog.knowledge.MusicTerms;
import org.harmolog.prolog.Atom;
import org.harmolog.prolog.Term;
import org.harmolog.prolog.TermWriter;
import org.harmolog.report.AnswerList;
import org.harmolog.report.Json;
import org.harmolog.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code harmolog query}. */
@Command(
    description = "Run a Prolog goal over the pieces.",
    footer = "%nExample: harmolog query 'contains(P, (degree(1,7), degree(4,7))), title(P, Title)'")
final class QueryCommand implements Runnable {
  /** Columns are aligned over so many answers, and the rest come in further batches. */
  private static final int BATCH = 2000;

  @Spec CommandSpec command;

  @Parameters(
      index = "0",
      paramLabel = "GOAL",
      description = "The goal. Variables that start with _ are not shown.")
  String goal;

  @Mixin InputOptions input;
  @Mixin OutputOptions output;
  @Mixin PrologOptions prolog;

  @Option(names = "--limit", paramLabel = "N", description = "Stop after N answers.")
  long limit = Long.MAX_VALUE;

  private final Console console;

  QueryCommand(Session session) {
    this.console = session.console;
  }

  @Override
  public void run() {
    OutputOptions.Form form = output.form();
    if (limit < 1) {
      throw new ParameterException(command.commandLine(), "--limit must be at least 1");
    }
    Workspace workspace = prolog.start(console);
    PrintWriter written = form == OutputOptions.Form.TEXT ? console.out() : console.err();
    workspace.prolog().setOutput(written::print);
    input.open(workspace, console);
    AnswerList answers =
        new AnswerList(
            workspace.query(workspace.prolog().read("goal", goal), prolog.engine),
            limit,
            workspace.prolog().limits().time());
    TermWriter exact = workspace.prolog().writer();
    switch (form) {
      case TEXT -> printTable(answers, workspace.prolog().printer());
      case CSV -> printCsv(answers, workspace.prolog().printer());
      case JSON ->
          Json.print(
              console.out(),
              json -> {
                json.objects(
                    "answers",
                    answers,
                    answer -> {
                      for (Map.Entry<String, Term> binding : answer.entrySet()) {
                        json.put(binding.getKey(), exact.write(binding.getValue()));
                      }
                    });
                if (answers.failure().isPresent()) {
                  json.put("error", answers.failure().get().getMessage());
                }
              });
    }
    answers
        .failure()
        .ifPresent(
            failure -> {
              throw failure;
            });
  }

  private void printTable(AnswerList answers, TermWriter writer) {
    TextTable table = new TextTable("");
    boolean hasVariables = false;
    while (answers.hasNext()) {
      Map<String, Term> answer = answers.next();
      hasVariables = !answer.isEmpty();
      if (!hasVariables) {
        console.line("true");
        return;
      }
      if (answers.count() == 1) {
        table.add(List.copyOf(answer.keySet()));
      }
      table.add(cells(answer, writer));
      if (table.size() == BATCH) {
        table.print(console);
        if (console.out().checkError()) {
          return;
        }
      }
    }
    table.print(console);
    if (answers.failure().isEmpty() && !hasVariables) {
      console.line("false");
    } else if (answers.count() > 1) {
      console.note(TextTable.count(answers.count(), "answer"));
    }
  }

  private void printCsv(AnswerList answers, TermWriter writer) {
    answers.forEachRemaining(
        answer -> {
          if (answers.count() == 1) {
            console.line(CsvWriter.row(List.copyOf(answer.keySet())));
          }
          console.line(CsvWriter.row(cells(answer, writer)));
        });
  }

  /** An atom that fills a cell needs no quotes. */
  private static List<String> cells(Map<String, Term> answer, TermWriter writer) {
    return answer.values().stream()
        .map(
            value ->
                value instanceof Atom atom
                    ? MusicTerms.portray(atom).orElse(atom.name())
                    : writer.write(value))
        .toList();
  }
}
