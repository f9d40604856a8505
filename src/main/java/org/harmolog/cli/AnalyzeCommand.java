package org.harmolog.cli;

import java.util.List;
import java.util.stream.Stream;
import org.harmolog.grammar.Analyser;
import org.harmolog.grammar.Analysis;
import org.harmolog.grammar.TreeSvg;
import org.harmolog.prolog.Atom;
import org.harmolog.prolog.Struct;
import org.harmolog.prolog.TermWriter;
import org.harmolog.report.Json;
import org.harmolog.report.Results;
import org.harmolog.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code harmolog analyze}. */
@Command(
    description = "Show the local keys, numerals, functions and functional tree.",
    footer = "%nExample: harmolog analyze -c 'Em7 A7 | Dm7 Db7 | Cmaj7'")
final class AnalyzeCommand implements Runnable {
  @Spec CommandSpec command;
  @Mixin InputOptions input;
  @Mixin OutputOptions output;

  @Option(names = "--svg", description = "Print the trees as an SVG picture.")
  boolean svg;

  @Option(names = "--prolog", description = "Print the trees as Prolog terms.")
  boolean prolog;

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "Show the N best trees of each piece. Default: ${DEFAULT-VALUE}.")
  int limit = 1;

  private final Session session;
  private final Console console;

  AnalyzeCommand(Session session) {
    this.session = session;
    this.console = session.console;
  }

  @Override
  public void run() {
    OutputOptions.Form form = output.form();
    if (limit < 1
        || Stream.of(svg, prolog, form != OutputOptions.Form.TEXT).filter(chosen -> chosen).count()
            > 1) {
      throw new ParameterException(
          command.commandLine(),
          limit < 1
              ? "--limit must be at least 1"
              : "choose one of --json, --csv, --svg and --prolog");
    }
    input.reportsKeys = false;
    Workspace workspace = input.open(session);
    Analyser analyser = workspace.analyser();
    Stream<List<Analysis>> pieces =
        workspace.corpus().pieces().stream().map(piece -> analyser.analyse(piece, limit));
    if (svg) {
      console.out().print(TreeSvg.draw(pieces.flatMap(List::stream).toList()));
    } else if (prolog) {
      pieces
          .flatMap(List::stream)
          .forEach(
              analysis ->
                  console
                      .out()
                      .print(
                          TermWriter.SPACED.clause(
                              Struct.of(
                                  "analysis",
                                  new Atom(analysis.piece().title()),
                                  analysis.toTerm()))));
    } else {
      print(form, pieces);
    }
  }

  private void print(OutputOptions.Form form, Stream<List<Analysis>> pieces) {
    switch (form) {
      case TEXT ->
          pieces
              .flatMap(List::stream)
              .forEach(analysis -> new AnalysisReport(analysis).print(console));
      case CSV -> {
        console.line("title,index,chord,key,numeral,function,rules");
        pieces
            .flatMap(List::stream)
            .forEach(analysis -> new AnalysisReport(analysis).printCsv(console));
      }
      case JSON ->
          Json.print(
              console.out(),
              json ->
                  json.objects(
                      "pieces",
                      pieces.iterator(),
                      analyses -> {
                        json.piece(analyses.get(0).piece());
                        Results.analysis(json, analyses.get(0));
                        json.objects(
                            "alternatives",
                            analyses.stream().skip(1).iterator(),
                            other -> Results.analysis(json, other));
                      }));
    }
  }
}
