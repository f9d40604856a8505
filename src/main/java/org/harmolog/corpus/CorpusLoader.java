package org.harmolog.corpus;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.harmolog.format.ChartFormat;
import org.harmolog.format.Entry;
import org.harmolog.format.PieceBuilder;
import org.harmolog.format.ReadOptions;
import org.harmolog.format.SizeCheck;
import org.harmolog.format.analysis.AnalysisFormat;
import org.harmolog.format.chart.BandInABoxFile;
import org.harmolog.format.timed.Sidecars;
import org.harmolog.io.Archive;
import org.harmolog.io.Batch;
import org.harmolog.io.DelimitedFile;
import org.harmolog.io.Folders;
import org.harmolog.io.InputException;
import org.harmolog.io.Problem;
import org.harmolog.io.ScratchFolder;
import org.harmolog.io.TextFile;
import org.harmolog.music.Corpus;
import org.harmolog.music.Piece;
import org.harmolog.music.Score;
import org.harmolog.project.ProjectFolder;

/**
 * Reads files, folders and manifests into a corpus.
 *
 * <p>A piece that cannot be read is reported and the rest go on. It is an error when the loader is
 * strict, or when an input yields no piece at all.
 */
public final class CorpusLoader {
  /** Fewer pieces are not worth a second thread. */
  private static final int MANY_PIECES = 50;

  /** So many may wait to be read, each with the text of its file. */
  private static final int MOST_WAITING = 500;

  /**
   * Reads the files whose chords are not written down, but must be found: recordings and scores.
   */
  public interface Media {
    boolean recognises(Path file);

    /** It may be called from any thread. */
    Piece read(Path file, Consumer<Problem> warnings);

    /** Whether {@link #revised} finds the chords of a piece in its notes. */
    default boolean findsChords(Piece piece) {
      return false;
    }

    /** What has been read, perhaps with chords from its notes in place of those that it states. */
    default List<Piece> revised(List<Piece> pieces) {
      return pieces;
    }
  }

  private Optional<Media> media = Optional.empty();
  private final Map<Path, Supplier<Piece>> transcribed = new HashMap<>();

  /** By the path of an analysis, the notes of the score that lies beside it. */
  private final Map<Path, Supplier<Optional<Score>>> notes = new HashMap<>();

  private boolean takesMelodies;
  private final DcmlMetadata metadata = new DcmlMetadata();
  private ReadOptions options = ReadOptions.DEFAULT;
  private boolean followsManifests = true;
  private final boolean strict;
  private final Function<TextFile, Optional<List<Piece>>> otherFormats;
  private final Consumer<Problem> warnings;
  private final List<Piece> pieces = new ArrayList<>();

  /** Each reads a piece on any thread, and gives what reports it in its turn. */
  private List<Supplier<Runnable>> waiting = new ArrayList<>();

  private final Consumer<Problem> reports;
  private final List<Problem> failures = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final List<Path> namedFiles = new ArrayList<>();

  public CorpusLoader(boolean strict, Consumer<Problem> warnings) {
    this(strict, warnings, file -> Optional.empty());
  }

  /** {@code otherFormats} is asked first, and answers for the files that it recognises. */
  public CorpusLoader(
      boolean strict,
      Consumer<Problem> warnings,
      Function<TextFile, Optional<List<Piece>>> otherFormats) {
    this.otherFormats = otherFormats;
    this.strict = strict;
    this.reports = warnings;
    this.warnings =
        problem -> {
          readWaiting();
          warnings.accept(problem);
        };
  }

  /** Sets whether a melody with no chords is a piece. */
  public CorpusLoader takingMelodies(boolean taken) {
    takesMelodies = taken;
    return this;
  }

  /**
   * Lets this loader read recordings and scores too, and give each analysis the notes of its score.
   */
  public CorpusLoader with(Media transcriber) {
    media = Optional.of(transcriber);
    return this;
  }

  /** Sets how the sheets that are added from now on are read. */
  public CorpusLoader reading(ReadOptions how) {
    options = how;
    return this;
  }

  /** Makes this loader refuse manifests, so that an uploaded file cannot name others. */
  public CorpusLoader withoutManifests() {
    followsManifests = false;
    return this;
  }

  /** Reads a file, a manifest, or a folder or archive whose subfolders name genre and subgenre. */
  public CorpusLoader add(Path path) {
    return add(path, InputStream.nullInputStream());
  }

  /** The same, where the name {@code -} stands for a stream. */
  public CorpusLoader add(Path input, InputStream standardInput) {
    try (Inputs inputs = new Inputs(standardInput)) {
      Path file = inputs.file(input);
      return input(
          ScratchFolder.shown(file.toString()),
          () -> {
            UnsupportedFormats.check(file);
            if (Files.isDirectory(file)) {
              addFolder(file, Map.of(), true);
            } else if (Archive.isCollection(file)) {
              addFolder(inputs.unpacked(file), Map.of(), false);
            } else if (BandInABoxFile.recognises(file) || !transcribe(List.of(file)).isEmpty()) {
              addAll(entries(file), Map.of());
            } else {
              readScores(
                  List.of(file), followsManifests ? AnalysedScores::of : analysis -> List.of());
              addFile(Archive.text(file, warnings), inputs.folderOf(file), Optional.of(file));
            }
          });
    }
  }

  /** Reads text in any format. A manifest's files are sought from the working directory. */
  public CorpusLoader add(TextFile text) {
    return add(text, Path.of(""));
  }

  /** Reads text as if it were a file in {@code folder}, which need not exist. */
  public CorpusLoader add(TextFile text, Path folder) {
    return input(text.name(), () -> addFile(text, folder, Optional.empty()));
  }

  /** What has been read. Pieces whose source states no key do not have one yet. */
  public Corpus corpus() {
    return new Corpus(
        String.join(", ", names), media.map(own -> own.revised(pieces)).orElse(pieces));
  }

  /** The files that the manifests among the inputs have named, whether or not they exist. */
  List<Path> namedFiles() {
    return namedFiles;
  }

  private CorpusLoader input(String name, Runnable reading) {
    int before = pieces.size();
    failures.clear();
    try {
      reading.run();
    } finally {
      readWaiting();
    }
    names.add(name);
    int read = pieces.size() - before;
    if (read == 0 && failures.size() == 1) {
      throw new InputException(failures.get(0));
    }
    failures.forEach(failure -> warnings.accept(failure.skipped()));
    if (read == 0) {
      throw new InputException(
          name, 0, failures.isEmpty() ? "there are no chord files here" : "no piece could be read");
    }
    if (failures.size() > 1) {
      warnings.accept(new Problem(name, 0, read + " pieces read, " + failures.size() + " skipped"));
    }
    return this;
  }

  /** An archive's own folders give labels only where no folder above it has. */
  private void addFolder(Path folder, Map<String, String> above, boolean unpacks) {
    List<Path> files = ProjectFolder.outsideProjects(Folders.filesUnder(folder), warnings);
    Map<Path, List<Path>> sidecars = Sidecars.byChordFile(files);
    Set<Path> beside = new HashSet<>(sidecars.values().stream().flatMap(List::stream).toList());
    Set<Path> all = files.stream().map(Path::normalize).collect(toSet());
    Set<Path> analysed =
        readScores(
            files,
            analysis ->
                AnalysedScores.among(analysis.normalize(), all).stream()
                    .filter(score -> followsManifests || all.contains(score))
                    .toList());
    files.stream().filter(file -> analysed.contains(file.normalize())).forEach(beside::add);
    if (!transcribe(files.stream().filter(file -> !analysed.contains(file.normalize())).toList())
        .isEmpty()) {
      files.stream()
          .filter(Sidecars::isOne)
          .filter(file -> !transcribed.containsKey(file))
          .forEach(beside::add);
    }
    Function<Path, Map<String, String>> labeller = Folders.labeller(folder, files);
    for (Path path :
        files.stream()
            .filter(file -> !beside.contains(file) && !DcmlMetadata.isOne(file))
            .toList()) {
      Map<String, String> labels = above.isEmpty() ? labeller.apply(path) : above;
      attempt(
          () -> {
            UnsupportedFormats.check(path);
            if (transcribed.containsKey(path) || BandInABoxFile.recognises(path)) {
              addAll(entries(path), labels);
            } else if (!Archive.isCollection(path)) {
              addMember(
                  Archive.text(path, warnings),
                  path,
                  sidecars.getOrDefault(path, List.of()),
                  labels);
            } else if (unpacks) {
              try (Inputs inputs = new Inputs(InputStream.nullInputStream())) {
                addFolder(inputs.unpacked(path), labels, false);
              }
            } else {
              throw new InputException(
                  path.toString(), 0, "an archive inside an archive is not opened");
            }
          });
    }
    readWaiting();
  }

  /**
   * Reads the scores of the analyses among some files, side by side, and returns the files that
   * belong to those.
   */
  private Set<Path> readScores(List<Path> files, Function<Path, List<Path>> scoresOf) {
    Map<Path, Path> scores = new LinkedHashMap<>();
    Set<Path> belonging = new HashSet<>();
    for (Path file : media.isPresent() ? files : List.<Path>of()) {
      List<Path> own = scoresOf.apply(file);
      if (!own.isEmpty()) {
        scores.put(file, own.get(0));
        belonging.addAll(own);
        AnalysedScores.otherTables(file).forEach(belonging::add);
      }
    }
    if (!scores.isEmpty()) {
      Map<Path, Supplier<Optional<Score>>> read = new HashMap<>();
      Batch.run(
          scores.values().stream().distinct().toList(), AnalysedScores::read, warnings, read::put);
      scores.forEach((analysis, score) -> notes.put(analysis, requireNonNull(read.get(score))));
    }
    return belonging;
  }

  /** Transcribes those of some files that need it, side by side, and returns them. */
  private List<Path> transcribe(List<Path> files) {
    List<Path> found =
        onAllCores(files.stream().distinct().toList())
            .filter(file -> media.filter(known -> known.recognises(file)).isPresent())
            .toList();
    if (!found.isEmpty()) {
      Batch.run(found, media.orElseThrow()::read, warnings, transcribed::put);
    }
    return found;
  }

  private void addMember(
      TextFile file, Path path, List<Path> sidecars, Map<String, String> labels) {
    if (isMarks(file)) {
      return;
    }
    if (Manifest.recognises(file)) {
      warnings.accept(
          file.problem(
              0, "a manifest inside a folder is not followed; name it as the input to use it"));
    } else {
      addAll(entries(file, path, sidecars), labels);
    }
  }

  /** A table of marks may lie among the pieces that it is about. */
  public static boolean isMarks(TextFile file) {
    return DelimitedFile.columnsOf(file, Set.of("value"))
        .containsAll(List.of("from", "to", "name"));
  }

  private void addFile(TextFile file, Path folder, Optional<Path> path) {
    if (isMarks(file)) {
      throw file.error(1, "this is a table of marks; give it with --marks, beside the pieces");
    }
    if (!Manifest.recognises(file)) {
      addAll(
          path.map(own -> entries(file, own, Sidecars.of(own)))
              .orElseGet(() -> entries(file, List.of(), Optional::empty)),
          Map.of());
      return;
    }
    if (!followsManifests) {
      throw file.error(1, "a manifest names other files, which are not read here");
    }
    Manifest manifest = new Manifest(file, folder, this::entries);
    List<Path> files = manifest.files();
    namedFiles.addAll(files);
    readScores(files, AnalysedScores::of);
    transcribe(files.stream().filter(Files::isRegularFile).toList());
    for (DelimitedFile.Row row : manifest.rows()) {
      attempt(() -> add(manifest.entries(row), true, Map.of()));
    }
  }

  private List<Entry> entries(Path path) {
    Supplier<Piece> heard = transcribed.get(path);
    if (heard != null) {
      Piece piece = heard.get();
      return List.of(new Entry(piece.title(), 1, unused -> piece));
    }
    if (BandInABoxFile.recognises(path)) {
      return List.of(BandInABoxFile.entry(path));
    }
    Optional<Path> archive = Archive.holding(path);
    if (archive.isPresent()) {
      return entries(Archive.textInside(archive.get(), path, warnings), path, List.of());
    }
    UnsupportedFormats.check(path);
    if (!Archive.isCollection(path)) {
      return entries(Archive.text(path, warnings), path, Sidecars.of(path));
    }
    try (Inputs inputs = new Inputs(InputStream.nullInputStream())) {
      return Folders.filesUnder(inputs.unpacked(path)).stream()
          .filter(member -> !DcmlMetadata.isOne(member))
          .flatMap(member -> entries(Archive.text(member, warnings), member, List.of()).stream())
          .toList();
    }
  }

  private List<Entry> entries(TextFile file, Path path, List<Path> sidecars) {
    return entries(file, sidecars, notes.getOrDefault(path, Optional::empty)).stream()
        .map(entry -> metadata.described(entry, path))
        .toList();
  }

  private List<Entry> entries(TextFile file, List<Path> sidecars, Supplier<Optional<Score>> score) {
    if (file.text().isBlank()) {
      throw file.error(1, "the file is empty");
    }
    Optional<List<Piece>> other = otherFormats.apply(file);
    if (other.isPresent()) {
      return other.get().stream()
          .map(piece -> new Entry(piece.title(), 1, unused -> piece))
          .toList();
    }
    ChartFormat format =
        ChartFormats.of(
            file, sidecars.stream().map(path -> TextFile.read(path, warnings)).toList(), options);
    options
        .explanation()
        .ifPresent(
            reader ->
                reader.accept(
                    new ReadOptions.LineReading(
                        file.name(),
                        0,
                        "format",
                        "",
                        format.getClass().getSimpleName().replace("Format", ""))));
    return format instanceof AnalysisFormat analysis
        ? List.of(analysis.entry(file, score))
        : format.entries(file).toList();
  }

  private void addAll(List<Entry> entries, Map<String, String> labels) {
    add(entries, entries.size() > 1, labels);
  }

  private void add(List<Entry> entries, boolean named, Map<String, String> labels) {
    entries.forEach(entry -> waiting.add(() -> readForLater(entry, named, labels)));
    if (waiting.size() >= MOST_WAITING) {
      readWaiting();
    }
  }

  private void readWaiting() {
    List<Supplier<Runnable>> all = waiting;
    waiting = new ArrayList<>();
    onAllCores(all).map(Supplier::get).toList().forEach(this::attempt);
  }

  private static <T> Stream<T> onAllCores(List<T> items) {
    return items.size() < MANY_PIECES ? items.stream() : items.parallelStream();
  }

  private Runnable readForLater(Entry entry, boolean named, Map<String, String> labels) {
    List<Problem> mended = new ArrayList<>(0);
    try {
      Piece piece = read(entry, named, mended::add).withLabels(labels);
      return () -> {
        mended.forEach(reports);
        pieces.add(piece);
      };
    } catch (InputException e) {
      return () -> {
        throw e;
      };
    }
  }

  /** Where a file holds many pieces, each problem names its piece. */
  private Piece read(Entry entry, boolean named, Consumer<Problem> warnings) {
    UnaryOperator<Problem> name =
        problem -> named ? problem.withCause(entry.title() + ": " + problem.cause()) : problem;
    try {
      Piece piece = entry.reader().apply(problem -> warnings.accept(name.apply(problem)));
      if (!takesMelodies
          && PieceBuilder.isBareMelody(piece)
          && media.filter(own -> own.findsChords(piece)).isEmpty()) {
        throw new InputException(
            piece.origin().file(),
            piece.origin().line(),
            "there are no chords, only a melody, which harmonize, query, find, count and shell take");
      }
      return SizeCheck.checked(piece);
    } catch (InputException e) {
      throw new InputException(name.apply(e.problem()));
    }
  }

  private void attempt(Runnable step) {
    try {
      step.run();
    } catch (InputException e) {
      readWaiting();
      if (strict) {
        throw e;
      }
      failures.add(e.problem());
    }
  }
}
