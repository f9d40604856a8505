package org.harmolog.workspace;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.harmolog.corpus.Inputs;
import org.harmolog.correction.Hearing;
import org.harmolog.io.Batch;
import org.harmolog.io.Folders;
import org.harmolog.io.InputException;
import org.harmolog.io.InputGuard;
import org.harmolog.io.ResultFolder;
import org.harmolog.io.ScratchFolder;
import org.harmolog.io.TextFile;
import org.harmolog.project.Document;
import org.harmolog.project.ProjectFolder;
import org.harmolog.recognize.GivenAnnotations;
import org.harmolog.recognize.Transcription;
import org.harmolog.recognize.model.Transcriber;
import org.harmolog.steering.UserRules;
import org.harmolog.workspace.argument.RuleTexts;
import org.harmolog.workspace.argument.Sources;
import org.harmolog.workspace.argument.TranscriptFormat;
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

  private final List<Path> files = new ArrayList<>();
  private final Map<Path, ResultFolder.Source> resultSources = new LinkedHashMap<>();

  private final Map<Path, Document> documents = new HashMap<>();
  private final List<Path> left;
  private final List<Path> failed = new ArrayList<>();
  private List<TranscriptFormat> formats = List.of();
  private @Nullable ResultFolder folder;
  private boolean refused;
  private @Nullable Path current;

  TranscriptionBatch(Workspace workspace, Sources sources, TranscriptionService.Job job) {
    this.workspace = workspace;
    this.sources = sources;
    this.job = job;
    inputs = new Inputs(sources.standardInput());
    try {
      sources.paths().stream()
          .flatMap(input -> inputs.listed(input, Transcriber::accepts, workspace::warn).stream())
          .flatMap(place -> filesAt(place).stream())
          .distinct()
          .forEach(files::add);
    } catch (RuntimeException e) {
      inputs.close();
      throw e;
    }
    left = new ArrayList<>(files);
  }

  private List<Path> filesAt(Path place) {
    List<Path> found = List.of(place);
    if (ProjectFolder.isOne(place)) {
      Map<Path, Document> media = ProjectInputs.media(place, workspace::warn);
      documents.putAll(media);
      found = List.copyOf(media.keySet());
    } else if (Files.isDirectory(place)) {
      found =
          ProjectFolder.outsideProjects(Folders.filesUnder(place), workspace::warn).stream()
              .filter(Transcriber::accepts)
              .toList();
    }
    if (found.isEmpty()) {
      throw new InputException(place.toString(), 0, "there are no recordings or scores here");
    }
    return found;
  }

  public int size() {
    return files.size();
  }

  /**
   * Has each result written into a folder, in each of these formats. Results that lie among the
   * inputs are not taken for more of them.
   */
  public void writeTo(ResultFolder results, List<TranscriptFormat> wanted) {
    folder = results;
    formats = List.copyOf(wanted);
    Set<Path> earlier = ResultFolder.resultsAmong(files);
    files.removeIf(
        file -> !sources.paths().contains(file) && (earlier.contains(file) || results.holds(file)));
    left.retainAll(Set.copyOf(files));
    // The first result may be written before the last input is read.
    files.forEach(InputGuard::reading);
    files.forEach(
        file ->
            resultSources.put(
                file,
                new ResultFolder.Source(ScratchFolder.shown(file.toString()), "", stamp(file))));
    ResultNames.ofFiles(resultSources, results);
  }

  /**
   * Leaves out the files whose results an earlier run wrote with the same settings, and counts
   * them.
   */
  public int skipFinished() {
    ResultFolder past = folder;
    if (past != null) {
      left.removeIf(
          file -> formats.stream().allMatch(format -> past.has(source(file), format.extension())));
    }
    return files.size() - left.size();
  }

  /**
   * Hands over each result in the order of the files. A file that cannot be read among many is a
   * warning, unless the sources are strict.
   *
   * @return false if all failed, or one that was named itself, or if a result could not be written
   */
  public boolean run(Consumer<Transcription> results) {
    Transcriber transcriber = new Transcriber(job.settings(), workspace::warn);
    GivenAnnotations given = job.given().read(job.key(), workspace::warn);
    // The rules serve one thread, so they choose as each result is handed over.
    UserRules rules = workspace.transcription().rules(job.rules());
    left.forEach(transcriber::prepare);
    if (!documents.isEmpty() && (job.key().isPresent() || !job.given().all().isEmpty())) {
      workspace.warn(
          "a project's documents keep their own keys and corrections, and take no others");
    }
    Hearing hearing = new Hearing(transcriber);
    Batch.run(
        left,
        (file, warnings) ->
            documents.containsKey(file)
                ? hearing.of(documents.get(file), UserRules.NONE).transcription()
                : transcriber.transcribe(file, given, warnings),
        workspace::warn,
        (file, result) ->
            attempt(file, () -> result.get().under(rules.isEmpty() ? keptRules(file) : rules))
                .ifPresent(
                    found -> {
                      current = file;
                      write(file, found);
                      results.accept(found);
                    }));
    return !refused
        && failed.size() < files.size()
        && failed.stream().noneMatch(sources.paths()::contains);
  }

  private UserRules keptRules(Path file) {
    return Optional.ofNullable(documents.get(file))
        .map(workspace.projects()::rules)
        .orElse(UserRules.NONE);
  }

  /** The text of the result that is being handed over. */
  public String text(Transcription found, TranscriptFormat format) {
    return workspace.transcription().text(found, requireNonNull(current), format);
  }

  private Optional<Transcription> attempt(Path file, Supplier<Transcription> result) {
    try {
      return Optional.of(result.get());
    } catch (InputException e) {
      if (sources.strict() || files.size() == 1) {
        throw e;
      }
      workspace.warn(e.problem().skipped());
      failed.add(file);
      return Optional.empty();
    }
  }

  private void write(Path file, Transcription found) {
    for (TranscriptFormat format : formats) {
      byte[] content = text(found, format).getBytes(UTF_8);
      try {
        requireNonNull(folder).write(source(file), format.extension(), content);
      } catch (InputException e) {
        if (files.size() == 1 && formats.size() == 1) {
          throw e;
        }
        workspace.warn(e.problem());
        refused = true;
      }
    }
  }

  private ResultFolder.Source source(Path file) {
    return requireNonNull(resultSources.get(file));
  }

  /** Where the result that is being handed over was written. */
  public List<Path> written() {
    return formats.stream()
        .map(
            format ->
                requireNonNull(folder).path(source(requireNonNull(current)), format.extension()))
        .toList();
  }

  /**
   * A digest of the settings, and of the size and the date of every file that a result depends on.
   */
  private String stamp(Path file) {
    Transcriber.Settings settings = job.settings();
    List<Path> read =
        new ArrayList<>(Stream.of(file, Path.of(settings.model())).filter(Files::exists).toList());
    settings.trained().ifPresent(read::add);
    read.addAll(job.given().all());
    read.addAll(job.programs());
    String state =
        read.stream()
            .map(Path::toFile)
            .map(one -> one.getAbsolutePath() + " " + one.length() + " " + one.lastModified())
            .collect(joining("\n"));
    String corrections =
        Optional.ofNullable(documents.get(file))
            .map(own -> own.corrections().toString())
            .orElse("");
    return UUID.nameUUIDFromBytes(
            (settings + " " + job.key().orElse(null) + state + written(job.rules()) + corrections)
                .getBytes(UTF_8))
        .toString();
  }

  @Override
  public void close() {
    inputs.close();
  }

  private static String written(RuleTexts rules) {
    return rules.equals(RuleTexts.NONE)
        ? ""
        : Stream.of(
                rules.required(),
                rules.forbidden(),
                rules.files().stream().map(TextFile::text).toList(),
                rules.towards().stream().toList(),
                List.of(String.valueOf(rules.strength())))
            .map(texts -> String.join("\0", texts))
            .collect(joining("\1"));
  }
}
