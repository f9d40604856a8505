package org.harmolog.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.harmolog.format.Batch;
import org.harmolog.format.CsvWriter;
import org.harmolog.format.InputException;
import org.harmolog.format.Inputs;
import org.harmolog.format.OutputFile;
import org.harmolog.format.PieceWriter;
import org.harmolog.format.Problem;
import org.harmolog.music.Corpus;
import org.harmolog.music.Piece;
import org.harmolog.music.Position;
import org.harmolog.music.TimeSpan;
import org.harmolog.recognize.Given;
import org.harmolog.recognize.ScaleView;
import org.harmolog.recognize.Transcriber;
import org.harmolog.recognize.Transcription;
import org.harmolog.report.Json;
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
    description = "Find the chords, bars and keys of recordings and scores.",
    footer = "%nExample: harmolog transcribe song.mp3 --out chords/ --to lab,musicxml")
final class TranscribeCommand implements Callable<Integer> {
  /** What can be written for each input. */
  enum Target {
    LAB,
    JAMS,
    MUSICXML,
    CHART,
    ROMANTEXT,
    SVG;

    String extension() {
      return this == SVG ? "svg" : PieceWriter.valueOf(name()).extension();
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Spec CommandSpec command;
  @Mixin HearingOptions hearing;
  @Mixin OutputOptions output;

  @Parameters(
      arity = "1..*",
      paramLabel = "INPUT",
      description =
          "Sound, NNLS chroma as CSV, a score, or a folder, zip or manifest of those; - for standard input.")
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
  List<Target> targets = new ArrayList<>();

  @Option(names = "--key", paramLabel = "KEY", description = "The home key, such as 'F minor'.")
  @Nullable String key;

  @Option(names = "--strict", description = "Stop at the first file that cannot be read.")
  boolean strict;

  @Option(names = "--force", description = "Do again what an earlier run has done.")
  boolean force;

  private final Console console;
  private final Consumer<Problem> warnings;
  private final List<Transcription> results = new ArrayList<>();
  private final List<Path> failed = new ArrayList<>();

  TranscribeCommand(Session session) {
    this.console = session.console;
    this.warnings = problem -> console.warn(problem.toString());
  }

  @Override
  public Integer call() {
    try (Inputs local = new Inputs(console.in())) {
      return transcribe(local);
    }
  }

  private int transcribe(Inputs local) {
    OutputOptions.Form form = output.form();
    Transcriber transcriber = new Transcriber(hearing.settings(model), warnings);
    List<Path> places =
        inputs.stream()
            .flatMap(input -> local.listed(input, transcriber::accepts, warnings).stream())
            .toList();
    Map<Path, String> names = ResultNames.of(places, transcriber::accepts);
    if (names.size() > 1 && !hearing.givenFiles().isEmpty()) {
      throw new ParameterException(
          command.commandLine(),
          "--beats, --keys, --sections and --known speak of one recording, and there are "
              + names.size());
    }
    if (folder == null
        && !targets.isEmpty()
        && (names.size() > 1 || targets.size() > 1 || form != OutputOptions.Form.TEXT)) {
      throw new ParameterException(
          command.commandLine(), "only one file can be printed; name a folder with --out");
    }
    Given given = hearing.given(InputOptions.key(key, command), console);
    Optional<Journal> journal = Optional.ofNullable(folder).map(Journal::new);
    // Only a batch is resumed, and only if nothing needs its results but the files.
    boolean resumes = names.size() > 1 && !force && form == OutputOptions.Form.TEXT;
    List<Path> left =
        names.keySet().stream()
            .filter(
                file ->
                    !resumes
                        || !written().stream()
                            .allMatch(
                                target ->
                                    journal
                                        .filter(
                                            past ->
                                                past.has(
                                                    names.get(file) + "." + target.extension(),
                                                    stamp(file)))
                                        .isPresent()))
            .toList();
    if (left.size() < names.size()) {
      console.note(
          "note: "
              + (names.size() - left.size())
              + " of "
              + names.size()
              + " were done before; --force does them again");
    }
    left.forEach(transcriber::prepare);
    Batch.run(
        left,
        (file, own) -> transcriber.transcribe(file, given, own),
        warnings,
        (file, result) ->
            attempt(file, result, names.size() == 1)
                .ifPresent(found -> report(file, requireNonNull(names.get(file)), found, journal)));
    if (form == OutputOptions.Form.JSON) {
      Json.print(
          console.out(), json -> json.objects("pieces", results.iterator(), json::transcription));
    } else if (form == OutputOptions.Form.CSV) {
      printCsv();
    }
    return failed.size() == names.size() || failed.stream().anyMatch(inputs::contains) ? 1 : 0;
  }

  private List<Target> written() {
    return targets.isEmpty() ? List.of(Target.LAB) : targets;
  }

  private String stamp(Path file) {
    Transcriber.Settings settings = hearing.settings(model);
    return Journal.stamp(
        settings + " " + key,
        Stream.of(
                Stream.of(file, Path.of(settings.model())).filter(Files::exists),
                settings.trained().stream(),
                hearing.givenFiles().stream())
            .flatMap(part -> part)
            .toList());
  }

  private Optional<Transcription> attempt(
      Path file, Supplier<Transcription> result, boolean alone) {
    try {
      return Optional.of(result.get());
    } catch (InputException e) {
      if (strict || alone) {
        throw e;
      }
      console.warn(e.getMessage() + "; skipped");
      failed.add(file);
      return Optional.empty();
    }
  }

  private void report(Path file, String name, Transcription found, Optional<Journal> journal) {
    for (Target target : folder == null ? List.<Target>of() : written()) {
      Path path = requireNonNull(folder).resolve(name + "." + target.extension());
      if (path.toAbsolutePath().normalize().equals(file.toAbsolutePath().normalize())) {
        throw new InputException(
            path.toString(), 0, "this is the input, and is not overwritten; name another folder");
      }
      OutputFile.write(path, out -> out.write(text(found, target)));
      journal.orElseThrow().add(name + "." + target.extension(), stamp(file));
    }
    if (output.form() != OutputOptions.Form.TEXT) {
      results.add(found.summary());
    } else if (folder == null && !targets.isEmpty()) {
      console.out().print(text(found, targets.get(0)));
    } else {
      console.line(text(found, Target.CHART));
      InputOptions.reportEstimates(new Corpus("", List.of(found.piece())), console);
    }
  }

  private String text(Transcription found, Target target) {
    if (target != Target.SVG) {
      return new String(
          PieceWriter.valueOf(target.name()).bytes(List.of(found.piece()), warnings), UTF_8);
    }
    Piece piece = found.piece();
    return new ScaleView(
            found
                .recording()
                .orElseThrow(
                    () ->
                        new InputException(
                            piece.origin().file(), 0, "only a recording has a picture")),
            piece)
        .svg();
  }

  private void printCsv() {
    console.line("title,start,end,bar,beat,chord,key,confidence");
    for (Transcription found : results) {
      Piece piece = found.piece();
      for (int i = 0; i < piece.size(); i++) {
        Optional<TimeSpan> time = Optional.ofNullable(piece.place(i).time());
        Optional<Position> position = Optional.ofNullable(piece.place(i).position());
        OptionalDouble confidence = found.confidence(i);
        console.line(
            CsvWriter.row(
                List.of(
                    piece.title(),
                    time.<Object>map(TimeSpan::start).orElse(""),
                    time.<Object>map(TimeSpan::end).orElse(""),
                    position.<Object>map(Position::bar).orElse(""),
                    position.<Object>map(Position::beat).orElse(""),
                    piece.chord(i).harte(),
                    piece.localKey(i),
                    confidence.isPresent() ? confidence.getAsDouble() : "")));
      }
    }
  }
}
