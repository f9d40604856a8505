package org.harmolog.cli.command;

import java.util.Optional;
import org.harmolog.analysis.Chooser;
import org.harmolog.cli.option.InputOptions;
import org.harmolog.cli.option.OutputOptions;
import org.harmolog.cli.option.RuleOptions;
import org.harmolog.cli.option.TitleOption;
import org.harmolog.cli.terminal.Console;
import org.harmolog.cli.terminal.OutputForm;
import org.harmolog.cli.terminal.Session;
import org.harmolog.grammar.Lattice;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Piece;
import org.harmolog.music.Style;
import org.harmolog.result.RankingResult;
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
public final class ChooseCommand implements Runnable {
  @Spec CommandSpec command;
  @Mixin InputOptions input;
  @Mixin OutputOptions output;
  @Mixin TitleOption title;
  @Mixin RuleOptions rules;

  @Option(
      names = "--ranking",
      paramLabel = "RANKING",
      description =
          "score: sequence model, grammar and evidence (the default). paper: fewest errors, then smallest tree, then least depth.")
  Chooser.Ranking ranking = Chooser.Ranking.SCORE;

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "List the N best sequences. Default: ${DEFAULT-VALUE}.")
  int limit = 10;

  @Option(
      names = "--style",
      paramLabel = "STYLE",
      description =
          "classical, jazz, pop or blues. Default: what the chords suggest, or else the rules.")
  Optional<Style> style = Optional.empty();

  private final Session session;
  private final Console console;

  public ChooseCommand(Session session) {
    this.session = session;
    this.console = session.console();
  }

  @Override
  public void run() {
    input.withFiles(console, this::choose);
  }

  /** A text of candidates alone is ranked as it stands, and anything else is read as a piece. */
  private RankingResult ranked() {
    Workspace bare = input.withoutPieces(session);
    Optional<Lattice> written = bare.analysis().writtenCandidates(input.sources(console));
    if (written.isPresent()) {
      input.refuseSelection("a chart of candidates");
      return ranked(bare, written.get(), input.keyOverride().orElse(HomeKey.UNKNOWN));
    }
    Workspace workspace = input.addPieces(bare, session);
    Piece piece = title.in(workspace);
    return ranked(workspace, Lattice.of(piece), piece.homeKey());
  }

  private RankingResult ranked(Workspace workspace, Lattice lattice, HomeKey key) {
    return new RankingResult(
        workspace
            .analysis()
            .choose(
                lattice,
                key,
                ranking,
                limit,
                workspace.steering().rules(rules.texts(workspace), style),
                style),
        ranking,
        !lattice.positions().isEmpty());
  }

  private void choose() {
    OutputForm form = output.form();
    if (limit < 1) {
      throw new ParameterException(command.commandLine(), "--limit must be at least 1");
    }
    console.print(form, ranked());
  }
}
