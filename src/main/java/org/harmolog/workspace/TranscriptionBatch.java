package org.harmolog.workspace;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.harmolog.corpus.Inputs;
import org.harmolog.io.Batch;
import org.harmolog.io.InputException;
import org.harmolog.io.OutputFile;
import org.harmolog.recognize.GivenAnnotations;
import org.harmolog.recognize.Transcription;
import org.harmolog.recognize.model.Transcriber;
import org.harmolog.workspace.batch.BatchJournal;
import org.harmolog.workspace.batch.ResultNames;
import org.harmolog.workspace.request.Sources;
import org.harmolog.workspace.request.TranscriptFormat;
import org.jspecify.annotations.Nullable;

/**
 * Recordings and scores that are transcribed on all cores. Closing it deletes any copies of streams
 * and archives.
 */
public final class TranscriptionBatch implements AutoCloseable {
  private final Workspace workspace;
  private final Sources sources;
  private final TranscriptionService.Job job;
  private final Inputs inputs;

  /** Each file, with the name of its results. */
  private final Map<Path, String> names;

  private final List<Path> left;
  private final List<Path> failed = new ArrayList<>();
  private List<TranscriptFormat> formats = List.of();
  private @Nullable BatchJournal journal;
  private @Nullable Path current;

  TranscriptionBatch(Workspace workspace, Sources sources, TranscriptionService.Job job) {
    this.workspace = workspace;
    this.sources = sources;
    this.job = job;
    inputs = new Inputs(sources.standardInput());
    try {
      List<Path> places =
          sources.paths().stream()
              .flatMap(
                  input -> inputs.listed(input, Transcriber::accepts, workspace::warn).stream())
              .toList();
      names = ResultNames.of(places, Transcriber::accepts);
    } catch (RuntimeException e) {
      inputs.close();
      throw e;
    }
    left = new ArrayList<>(names.keySet());
  }

  public int size() {
    return names.size();
  }

  /** Has each result written into a folder, in each of these formats. */
  public void writeTo(Path folder, List<TranscriptFormat> wanted) {
    journal = new BatchJournal(folder);
    formats = List.copyOf(wanted);
  }

  /**
   * Leaves out the files whose results an earlier run wrote with the same settings, and counts
   * them.
   */
  public int skipFinished() {
    BatchJournal past = journal;
    if (past != null) {
      left.removeIf(
          file ->
              formats.stream().allMatch(format -> past.has(resultName(file, format), stamp(file))));
    }
    return names.size() - left.size();
  }

  /**
   * Hands over each result in the order of the files. A file that cannot be read among many is a
   * warning, unless the sources are strict.
   *
   * @return false if all failed, or one that was named itself
   */
  public boolean run(Consumer<Transcription> results) {
    Transcriber transcriber = new Transcriber(job.settings(), workspace::warn);
    GivenAnnotations given = job.given().read(job.key(), workspace::warn);
    left.forEach(transcriber::prepare);
    Batch.run(
        left,
        (file, warnings) -> transcriber.transcribe(file, given, warnings),
        workspace::warn,
        (file, result) ->
            attempt(file, result)
                .ifPresent(
                    found -> {
                      current = file;
                      write(file, found);
                      results.accept(found);
                    }));
    return failed.size() < names.size() && failed.stream().noneMatch(sources.paths()::contains);
  }

  /** The text of the result that is being handed over. */
  public String text(Transcription found, TranscriptFormat format) {
    return workspace.transcription().text(found, requireNonNull(current), format);
  }

  private Optional<Transcription> attempt(Path file, Supplier<Transcription> result) {
    try {
      return Optional.of(result.get());
    } catch (InputException e) {
      if (sources.strict() || names.size() == 1) {
        throw e;
      }
      workspace.warn(e.problem().skipped());
      failed.add(file);
      return Optional.empty();
    }
  }

  private void write(Path file, Transcription found) {
    for (TranscriptFormat format : formats) {
      Path path = requireNonNull(journal).resolve(resultName(file, format));
      if (path.toAbsolutePath().normalize().equals(file.toAbsolutePath().normalize())) {
        throw new InputException(
            path.toString(), 0, "this is the input, and is not overwritten; name another folder");
      }
      OutputFile.write(path, out -> out.write(text(found, format)));
      journal.add(resultName(file, format), stamp(file));
    }
  }

  private String resultName(Path file, TranscriptFormat format) {
    return names.get(file) + "." + format.extension();
  }

  /** A digest of the settings and of every file that a result depends on. */
  private String stamp(Path file) {
    Transcriber.Settings settings = job.settings();
    List<Path> read =
        new ArrayList<>(Stream.of(file, Path.of(settings.model())).filter(Files::exists).toList());
    settings.trained().ifPresent(read::add);
    read.addAll(job.given().all());
    return BatchJournal.stamp(settings + " " + job.key().orElse(null), read);
  }

  @Override
  public void close() {
    inputs.close();
  }
}
