package org.harmolog.cli.command;

import java.nio.file.Path;
import java.util.Optional;
import org.harmolog.cli.option.InputOptions;
import org.harmolog.cli.option.RecognizerOption;
import org.harmolog.cli.option.RecordingOptions;
import org.harmolog.cli.option.RuleOptions;
import org.harmolog.cli.option.TitleOption;
import org.harmolog.cli.terminal.Console;
import org.harmolog.cli.terminal.Session;
import org.harmolog.grammar.Lattice;
import org.harmolog.io.TextFile;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Mode;
import org.harmolog.music.NotationException;
import org.harmolog.music.Note;
import org.harmolog.music.Piece;
import org.harmolog.recognize.Alternative;
import org.harmolog.recognize.Transcription;
import org.harmolog.result.ComparisonResult;
import org.harmolog.result.ExplanationResult;
import org.harmolog.result.form.Result;
import org.harmolog.select.ChordPlace;
import org.harmolog.steering.UserRules;
import org.harmolog.workspace.AnalysisService;
import org.harmolog.workspace.TranscriptionService;
import org.harmolog.workspace.Workspace;
import org.harmolog.workspace.argument.Sources;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code harmolog explain}. */
@Command(
    description = "Say why a chord is there, and why not another.",
    footer = "%nExample: harmolog explain -c 'Dm7 | Db7 | Cmaj7' --at 2 --instead Gb7")
public final class ExplainCommand implements Runnable {

  @Spec CommandSpec command;
  @Mixin InputOptions input;
  @Mixin RecordingOptions recording;
  @Mixin TitleOption title;
  @Mixin RuleOptions rules;

  @Option(
      names = "--model",
      paramLabel = "MODEL",
      completionCandidates = RecognizerOption.Names.class,
      description = "The same as --recognizer.")
  @Nullable String model;

  @Option(
      names = "--at",
      required = true,
      paramLabel = "PLACE",
      description =
          "BAR or BAR:BEAT; in a timed piece, SECONDS or M:SS; or #N for the Nth chord. m12 and 12b are bars as they are printed. Among candidates, the number of the place.")
  String at = "";

  @Option(
      names = "--instead",
      paramLabel = "CHORD",
      description =
          "Compare with this chord, numeral or key, such as Gb7, V7/V or 'G major', and not with the strongest rival.")
  @Nullable String instead;

  @Option(
      names = "--verbose",
      description = "Add every rule, and the terms that add up to the margin.")
  boolean verbose;

  @Option(names = "--json", description = "Print JSON.")
  boolean asJson;

  private final Session session;
  private final Console console;

  public ExplainCommand(Session session) {
    this.session = session;
    this.console = session.console();
  }

  @Override
  public void run() {
    Optional.ofNullable(model).ifPresent(input.recognizer()::override);
    input.withFiles(console, this::explain);
  }

  private void explain() {

    ChordPlace place =
        ChordPlace.parse(at)
            .orElseThrow(
                () -> usage("--at: '" + at + "' is not a place; write 5, 5:3, m12, 1:15 or #12"));
    Optional<String> rival = Optional.ofNullable(instead).map(this::alternative);
    Workspace workspace = input.withoutPieces(session);
    Optional<Path> media =
        input.sources(console).onlyPath().filter(workspace.transcription()::isNeededFor);
    if (media.isPresent()) {
      input.refuseSelection("the reasons for one recording or score");
      TranscriptionService.Job job =
          recording
              .job(input.recognizer().settings(), input.keyOverride())
              .under(rules.texts(workspace), input.programs());
      console.print(
          asJson,
          new ComparisonResult(
              workspace.transcription().explain(media.get(), job, place, rival),
              workspace.analysis(),
              verbose));
    } else {
      console.print(asJson, ofChords(workspace, place, rival));
    }
  }

  /**
   * Candidates and written chords are explained by the grammar, and those that a project heard by
   * their evidence.
   */
  private Result ofChords(Workspace workspace, ChordPlace place, Optional<String> rival) {
    AnalysisService analysis = workspace.analysis();
    Sources sources = input.sources(console);
    if (sources.paths().isEmpty() && sources.texts().size() == 1) {
      TextFile chart = TextFile.of("chart", sources.texts().get(0));
      if (Lattice.isOne(chart.text())) {
        input.refuseSelection("a chart of candidates");
        Lattice candidates = Lattice.parse(chart);
        HomeKey key = input.keyOverride().orElse(HomeKey.UNKNOWN);
        UserRules own = rules.in(workspace);
        return new ExplanationResult(
            rival.isPresent()
                ? analysis.explain(candidates, key, place, rival.get(), own)
                : analysis.explain(candidates, key, place, Optional.empty(), own),
            verbose);
      }
    }
    if (rules.areGiven()) {
      throw usage(
          "--require, --forbid and --rules are for chords that are chosen: among candidates such as 'C ? {F Dm} C', or from a recording or a score");
    }
    Piece piece = title.in(input.addPieces(workspace, session));
    Optional<Transcription> heard = workspace.projects().transcription(sources.paths(), piece);
    if (heard.isPresent()) {
      return new ComparisonResult(
          workspace.transcription().explain(heard.get(), place, rival), analysis, verbose);
    }
    return new ExplanationResult(
        rival.isPresent()
            ? analysis.explain(piece, place, rival.get())
            : analysis.explain(piece, place, Optional.empty()),
        verbose);
  }

  /** Checks the text before the long work of transcribing. */
  private String alternative(String text) {
    try {
      Alternative.parse(text, new Key(Note.C, Mode.MAJOR));
      return text;
    } catch (NotationException e) {
      throw usage("--instead: " + e.getMessage());
    }
  }

  private ParameterException usage(String message) {
    return new ParameterException(command.commandLine(), message);
  }
}
