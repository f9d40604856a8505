package org.harmolog.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.harmolog.cli.option.ForceOption;
import org.harmolog.cli.option.InputOptions;
import org.harmolog.cli.option.OutputOptions;
import org.harmolog.cli.option.RecognizerOption;
import org.harmolog.cli.option.RecordingOptions;
import org.harmolog.cli.option.RuleOptions;
import org.harmolog.cli.option.SourceOptions;
import org.harmolog.cli.terminal.Console;
import org.harmolog.cli.terminal.OutputForm;
import org.harmolog.cli.terminal.Session;
import org.harmolog.recognize.Transcription;
import org.harmolog.recognize.model.Transcriber;
import org.harmolog.result.ChartResult;
import org.harmolog.result.TranscriptionFields;
import org.harmolog.workspace.TranscriptionBatch;
import org.harmolog.workspace.TranscriptionService;
import org.harmolog.workspace.Workspace;
import org.harmolog.workspace.argument.Sources;
import org.harmolog.workspace.argument.TranscriptFormat;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code harmolog transcribe}. */
@Command(
    description =
        "Find the chords, bars and keys of recordings and scores, and the Roman numerals of scores.",
    footer = "%nExample: harmolog transcribe song.mp3 --out chords/ --to lab,musicxml")
public final class TranscribeCommand implements Callable<Integer> {

  @Spec CommandSpec command;
  @Mixin RecordingOptions recording;
  @Mixin SourceOptions reading;
  @Mixin OutputOptions output;
  @Mixin RuleOptions rules;

  @Option(
      names = "--consult",
      paramLabel = "FILE",
      description = "A Prolog file of non-terminals for the rules. May be repeated.")
  List<Path> programs = new ArrayList<>();

  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description =
          "Sound, NNLS chroma as CSV, chord probabilities, a score, or a folder, zip or manifest of those; - for standard input.")
  List<Path> inputs = new ArrayList<>();

  @Option(
      names = {"--model", "--recognizer"},
      paramLabel = "MODEL",
      completionCandidates = RecognizerOption.Names.class,
      description = "A model's file, or one of: ${COMPLETION-CANDIDATES}.")
  String model = Transcriber.Settings.DEFAULT.model();

  @Option(
      names = {"-o", "--out"},
      paramLabel = "DIR",
      description =
          "Write NAME.lab here for each input. A batch that was stopped goes on where it was.")
  @Nullable Path folder;

  @Option(
      names = "--to",
      split = ",",
      paramLabel = "FORMAT",
      description = "Any of: ${COMPLETION-CANDIDATES}. Without --out, it is printed.")
  List<TranscriptFormat> targets = new ArrayList<>();

  @Option(names = "--key", paramLabel = "KEY", description = "The home key, such as 'F minor'.")
  @Nullable String key;

  @Option(names = "--strict", description = "Stop at the first file that cannot be read.")
  boolean strict;

  @Mixin ForceOption force;

  @Option(names = "--no-cache", description = "Changes nothing: this command never uses the cache.")
  boolean noCache;

  private final Session session;
  private final Console console;

  public TranscribeCommand(Session session) {
    this.session = session;
    this.console = session.console();
  }

  @Override
  public Integer call() {
    OutputForm form = output.form();
    Workspace workspace = new Workspace(console::warn);
    programs.forEach(program -> workspace.queries().consult(program));
    TranscriptionService.Job job =
        recording
            .job(reading.in(Transcriber.Settings.of(model)), InputOptions.key(key, command))
            .under(rules.texts(workspace), programs);
    Sources sources = new Sources(List.of(), inputs, console.in(), strict);
    try (TranscriptionBatch batch = workspace.transcription().batch(sources, job)) {
      checkFor(batch.size(), job, form);
      if (folder != null) {
        batch.writeTo(
            force.folder(folder, session),
            targets.isEmpty() ? List.of(TranscriptFormat.LAB) : targets);
      }
      // Only a batch is resumed, and only if nothing needs its results but the files.
      int done =
          batch.size() > 1 && !force.isGiven() && form == OutputForm.TEXT
              ? batch.skipFinished()
              : 0;
      if (done > 0) {
        console.note(
            "note: " + done + " of " + batch.size() + " were done before; --force does them again");
      }
      return run(batch, form) ? 0 : 1;
    }
  }

  private void checkFor(int files, TranscriptionService.Job job, OutputForm form) {
    if (files > 1 && !job.given().all().isEmpty()) {
      throw new ParameterException(
          command.commandLine(),
          "--beats, --keys, --sections and --known speak of one recording, and there are " + files);
    }
    if (folder == null
        && !targets.isEmpty()
        && (files > 1 || targets.size() > 1 || form != OutputForm.TEXT)) {
      throw new ParameterException(
          command.commandLine(), "only one file can be printed; name a folder with --out");
    }
  }

  private boolean run(TranscriptionBatch batch, OutputForm form) {
    if (form == OutputForm.TEXT) {
      return batch.run(found -> print(batch, found));
    }
    List<Transcription> results = new ArrayList<>();
    boolean succeeded = batch.run(found -> results.add(found.summary()));
    if (form == OutputForm.JSON) {
      console.json(TranscriptionFields.of(results));
    } else {
      console.csv(TranscriptionFields.rows(results));
    }
    return succeeded;
  }

  private void print(TranscriptionBatch batch, Transcription found) {
    if (folder == null && !targets.isEmpty()) {
      console.out().print(batch.text(found, targets.get(0)));
    } else {
      console.line(batch.text(found, TranscriptFormat.CHART));
      ChartResult.noteEstimates(List.of(found.piece()), console);
      batch.written().stream()
          .filter(
              file -> !String.valueOf(file.getFileName()).startsWith(found.piece().title() + "."))
          .forEach(file -> console.note("note: this result is " + file));
    }
  }
}
