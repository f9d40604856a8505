package org.harmolog.cli;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.format.CsvWriter;
import org.harmolog.format.InputException;
import org.harmolog.grammar.Analyser;
import org.harmolog.grammar.Analysis;
import org.harmolog.grammar.Lattice;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Piece;
import org.harmolog.report.Json;
import org.harmolog.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code harmolog choose}. */
@Command(
    description =
        "Rank whole sequences of candidate chords. Write {F:0.9 Dm:0.8} for candidates with confidences, and ? for any chord. A recording or a score brings its own.",
    footer = "%nExample: harmolog choose -c 'C {F:0.9 Dm:0.8} G7 C'")
final class ChooseCommand implements Runnable {
  @Spec CommandSpec command;
  @Mixin InputOptions input;
  @Mixin OutputOptions output;
  @Mixin TitleOption title;

  @Option(
      names = "--ranking",
      paramLabel = "RANKING",
      description =
          "score: grammar plus evidence (the default). paper: fewest errors, then smallest tree, then least depth.")
  Analyser.Ranking ranking = Analyser.Ranking.SCORE;

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "List the N best sequences. Default: ${DEFAULT-VALUE}.")
  int limit = 10;

  private final Session session;
  private final Console console;

  ChooseCommand(Session session) {
    this.session = session;
    this.console = session.console;
  }

  @Override
  public void run() {
    input.withFiles(console, this::choose);
  }

  /** A text of candidates alone is ranked as it stands, and anything else is read as a piece. */
  private List<Analysis> ranked() {
    Optional<Lattice> written = written();
    if (written.isPresent()) {
      return input
          .withoutPieces(session)
          .analyser()
          .choose(written.get(), input.keyOverride().orElse(HomeKey.UNKNOWN), ranking, limit);
    }
    input.reportsKeys = false;
    Workspace workspace = input.open(session);
    Piece piece = title.of(workspace.corpus());
    return workspace.analyser().choose(Lattice.of(piece), piece.homeKey(), ranking, limit);
  }

  private Optional<Lattice> written() {
    try {
      return input.onlyText(console).map(Lattice::parse);
    } catch (InputException e) {
      return Optional.empty(); // If it is no piece either, the reader of pieces says why.
    }
  }

  private void choose() {
    OutputOptions.Form form = output.form();
    if (limit < 1) {
      throw new ParameterException(command.commandLine(), "--limit must be at least 1");
    }
    List<Analysis> ranked = ranked();
    Piece best = ranked.get(0).piece();
    if (form == OutputOptions.Form.JSON) {
      Json.print(
          console.out(),
          json -> {
            json.put("key", best.key());
            json.put("keyEstimated", best.homeKey().origin() != HomeKey.Origin.GIVEN);
            json.objects("ranking", ranked.iterator(), analysis -> write(json, analysis));
          });
      return;
    }
    List<List<String>> rows =
        new ArrayList<>(
            List.of(
                ranking == Analyser.Ranking.SCORE
                    ? List.of("score", "grammar", "evidence", "chords", "numerals")
                    : List.of("errors", "size", "depth", "chords", "numerals")));
    ranked.forEach(analysis -> rows.add(row(analysis)));
    if (form == OutputOptions.Form.CSV) {
      rows.forEach(row -> console.line(CsvWriter.row(row)));
      return;
    }
    console.line(
        "In "
            + best.key()
            + (best.homeKey().origin() == HomeKey.Origin.GIVEN ? "" : " (estimated)")
            + "\n");
    TextTable table = new TextTable("").alignRight(IntStream.range(0, 3));
    rows.forEach(table::add);
    table.print(console);
  }

  private static double evidence(Analysis analysis) {
    return analysis.terms().getOrDefault(Analyser.EVIDENCE, 0.0);
  }

  private List<String> row(Analysis analysis) {
    Stream<String> figures =
        ranking == Analyser.Ranking.SCORE
            ? Stream.of(analysis.score(), analysis.score() - evidence(analysis), evidence(analysis))
                .map(TextTable::decimal)
            : Stream.of(analysis.errors(), analysis.size(), analysis.depth()).map(String::valueOf);
    return Stream.concat(
            figures,
            Stream.of(
                analysis.readings().stream()
                    .map(reading -> reading.chord().toString())
                    .collect(joining(" ")),
                analysis.readings().stream().map(Analysis.Reading::numeral).collect(joining(" "))))
        .toList();
  }

  private static void write(Json json, Analysis analysis) throws IOException {
    json.values(
        "chords", analysis.readings().stream().map(reading -> reading.chord().harte()).toList());
    json.values("numerals", analysis.readings().stream().map(Analysis.Reading::numeral).toList());
    json.put("score", analysis.score());
    json.put("evidence", evidence(analysis));
    json.put("errors", analysis.errors());
    json.put("errorRatio", (double) analysis.errors() / analysis.readings().size());
    json.put("size", analysis.size());
    json.put("depth", analysis.depth());
  }
}
