package org.harmolog.workspace;

import static java.util.stream.Collectors.toSet;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.harmolog.cache.Cache;
import org.harmolog.corpus.CachedReading;
import org.harmolog.corpus.CorpusLoader;
import org.harmolog.corpus.Examples;
import org.harmolog.correction.CorpusEdits;
import org.harmolog.correction.DocumentReader;
import org.harmolog.format.PieceBuilder;
import org.harmolog.format.ReadOptions;
import org.harmolog.harmonize.versions.MelodyReader;
import org.harmolog.io.InputException;
import org.harmolog.io.InputGuard;
import org.harmolog.io.Problem;
import org.harmolog.io.ResultFolder;
import org.harmolog.io.TextFile;
import org.harmolog.learn.numeric.NumericLabels;
import org.harmolog.learn.validate.Folds;
import org.harmolog.music.Corpus;
import org.harmolog.music.Interval;
import org.harmolog.music.Key;
import org.harmolog.music.Note;
import org.harmolog.music.Piece;
import org.harmolog.music.Score;
import org.harmolog.project.Document;
import org.harmolog.project.ProjectFolder;
import org.harmolog.theory.RootedCode;
import org.harmolog.theory.Spelling;
import org.harmolog.workspace.argument.Sources;
import org.jspecify.annotations.Nullable;

/**
 * Reads pieces, and chooses which of them are in use. What is read has no estimated keys until it
 * is used.
 */
public final class CorpusService {

  private final Workspace workspace;
  private ReadOptions options = ReadOptions.DEFAULT;
  private boolean cached = true;
  private boolean takesMelodies;

  /** Whether files of notes are read for their melodies, and not transcribed. */
  private boolean forMelodies;

  /** What was read last, until it is used, and its place in the cache. */
  private @Nullable Corpus lastRead;

  private Cache lastPlace = Cache.OFF;

  CorpusService(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Sets how sheets are read from now on. */
  public void setOptions(ReadOptions how) {
    options = how;
  }

  /** Sets whether readings and their keys are taken from the user's cache, and kept there. */
  public void useCache(boolean used) {
    cached = used;
  }

  /** Sets whether a melody with no chords is read as a piece, for work that looks at notes. */
  public void takeMelodies(boolean taken) {
    takesMelodies = taken;
  }

  /** Does some reading in which a file of notes is a melody, whose chords are not looked for. */
  public <T> T asMelodies(Supplier<T> reading) {
    boolean took = takesMelodies;
    takesMelodies = true;
    forMelodies = true;
    try {
      return reading.get();
    } finally {
      takesMelodies = took;
      forMelodies = false;
    }
  }

  private CorpusLoader.Media media() {
    return forMelodies ? new MelodyReader() : workspace.transcription().transcriber();
  }

  /** How each line was taken during some reading, in order. */
  public List<ReadOptions.LineReading> explained(Runnable reading) {
    ReadOptions before = options;
    List<ReadOptions.LineReading> lines = Collections.synchronizedList(new ArrayList<>());
    options = before.explaining(lines::add);
    try {
      reading.run();
    } finally {
      options = before;
    }
    return lines.stream().sorted(Comparator.comparingInt(ReadOptions.LineReading::line)).toList();
  }

  public ReadOptions options() {
    return options;
  }

  /** Makes these pieces the corpus, and returns them with any missing keys estimated. */
  public Corpus use(Corpus corpus) {
    boolean asRead = lastRead != null && lastRead.pieces().equals(corpus.pieces());
    lastRead = null;
    workspace.base().use(corpus, asRead ? lastPlace : Cache.OFF);
    return workspace.corpus();
  }

  /** Reads a chart, a folder or a manifest, and makes it the corpus. */
  public Corpus load(Path input) {
    return use(read(Sources.of(List.of(input), false)));
  }

  /** Reads through the cache, unless each line is to be explained. */
  public Corpus read(Sources sources) {
    Consumer<Problem> warnings =
        problem -> {
          if (sources.strict() && problem.losesMusic()) {
            throw new InputException(problem);
          }
          workspace.warn(problem);
        };
    CorpusLoader typed = loader(sources.strict(), warnings).reading(options.asTyped());
    sources.texts().forEach(text -> typed.add(TextFile.of("chart", text)));
    List<List<Piece>> parts = new ArrayList<>(List.of(typed.corpus().pieces()));
    List<String> names = new ArrayList<>(Collections.nCopies(sources.texts().size(), "chart"));

    Cache settings = Cache.OFF;
    if (cached && !forMelodies && !sources.paths().isEmpty() && options.explanation().isEmpty()) {
      settings =
          Cache.usual()
              .with(options.digest() + " " + sources.strict() + " " + takesMelodies)
              .with(workspace.transcription().transcriber().digest());
    }
    CachedReading reading =
        new CachedReading(
            settings, media(), problems -> loader(sources.strict(), problems).reading(options));
    Cache place = sources.texts().isEmpty() ? settings : Cache.OFF;
    List<Path> projects = sources.paths().stream().filter(ProjectFolder::isOne).toList();
    for (Path path : sources.paths()) {
      if (!projects.contains(path)) {
        CachedReading.Result result = reading.read(path, sources.standardInput(), warnings);
        parts.add(result.corpus().pieces());
        names.add(result.corpus().name());
        place = place.and(result.place());
      }
    }
    parts.removeIf(List::isEmpty);
    // The pieces of one input are left as they are, since they may not have been made yet.
    List<Piece> pieces =
        parts.size() == 1 && projects.isEmpty()
            ? parts.get(0)
            : parts.stream().flatMap(List::stream).collect(Collectors.toCollection(ArrayList::new));
    for (Path project : projects) {
      addProject(project, pieces, sources.strict());
      names.add(project.toString());
      place = Cache.OFF;
    }
    lastRead = new Corpus(String.join(", ", names), pieces);
    lastPlace = place;
    return lastRead;
  }

  /** Lays a project's edits over the pieces of the other inputs, and adds its own after them. */
  private void addProject(Path folder, List<Piece> pieces, boolean strict) {
    Consumer<Problem> failures =
        problem -> {
          if (strict) {
            throw new InputException(problem);
          }
          workspace.warn(problem.skipped());
        };
    ProjectFolder project = new ProjectFolder(folder);
    List<Document> all = project.everything(failures);
    Collections.copy(pieces, CorpusEdits.of(all).over(pieces, index -> index + 1, workspace::warn));
    for (Piece piece :
        workspace
            .projects()
            .pieces(documentReader(), project.documents(problem -> {}), all, failures)) {
      if (takesMelodies || !PieceBuilder.isBareMelody(piece)) {
        pieces.add(piece);
      } else {
        workspace.warn(
            new Problem(piece.title(), 0, "there are no chords, only a melody").skipped());
      }
    }
    if (pieces.isEmpty()) {
      throw new InputException(folder.toString(), 0, "this project has no pieces");
    }
  }

  /** A reader of documents under the present settings, which no later ones change. */
  public DocumentReader documentReader() {
    CorpusLoader.Media media = media();
    return new DocumentReader(
        forMelodies ? Optional.empty() : Optional.of(workspace.transcription().transcriber()),
        problems ->
            new CorpusLoader(false, problems, RdfService::pieces).takingMelodies(true).with(media),
        cached ? Cache.usual() : Cache.OFF);
  }

  /**
   * What was read from some sources, less the results that an earlier run made from it and left in
   * their folders. The guard lets those be written again.
   */
  public static Corpus withoutResults(Corpus corpus, Sources sources, InputGuard guard) {
    Set<Path> files = corpus.pieces().stream().map(CorpusService::fileOf).collect(toSet());
    List<Path> named =
        sources.paths().stream().map(path -> path.toAbsolutePath().normalize()).toList();
    Set<Path> results =
        ResultFolder.resultsAmong(files).stream()
            .filter(file -> !named.contains(file) && named.stream().anyMatch(file::startsWith))
            .collect(toSet());
    results.forEach(guard::release);
    return new Corpus(
        corpus.name(),
        corpus.pieces().stream().filter(piece -> !results.contains(fileOf(piece))).toList());
  }

  private static Path fileOf(Piece piece) {
    return Path.of(piece.origin().file()).toAbsolutePath().normalize();
  }

  /** Reads text that may name no files. */
  public Corpus readChart(String text) {
    return loader(false, workspace::warn)
        .withoutManifests()
        .reading(options.asTyped())
        .add(TextFile.of("chart", text))
        .corpus();
  }

  /** Reads an uploaded file, which may name no others, and reports to {@code problems}. */
  public Corpus readUpload(Path file, Consumer<Problem> problems) {
    boolean typed = file.endsWith("chart") && file.toFile().length() < DocumentReader.SHORT_CHART;
    return loader(false, problems)
        .withoutManifests()
        .reading(typed ? options.asTyped() : options)
        .add(file)
        .corpus();
  }

  private CorpusLoader loader(boolean strict, Consumer<Problem> problems) {
    return new CorpusLoader(strict, problems, RdfService::pieces)
        .takingMelodies(takesMelodies)
        .with(media());
  }

  /** The built-in, model-written pieces. */
  public Corpus examples() {
    return Examples.corpus();
  }

  public boolean holdsExamples() {
    return workspace.corpus().name().equals(Examples.NAME);
  }

  /** The piece with a key: its own, or an estimate. */
  public Piece keyed(Piece piece) {
    return workspace.base().tonal().complete(piece);
  }

  /** A corpus's one piece of this title in any case, or with no title its only piece. */
  public static Piece only(Corpus corpus, Optional<String> title) {
    List<Piece> pieces =
        corpus.pieces().stream()
            .filter(piece -> title.map(piece.title()::equalsIgnoreCase).orElse(true))
            .toList();
    if (pieces.size() == 1) {
      return pieces.get(0);
    }
    throw new InputException(
        corpus.name(),
        0,
        title
            .map(name -> pieces.size() + " pieces are called '" + name + "'")
            .orElse("there are " + pieces.size() + " pieces; choose one with --title"));
  }

  /**
   * The labels that have from two to {@code most} values, and so can be learned. Folds are none.
   */
  public List<String> classLabels(int most) {
    Corpus corpus = workspace.corpus();
    List<String> labels = new ArrayList<>();
    for (String name : corpus.labelNames()) {
      long values =
          corpus.pieces().stream().flatMap(piece -> piece.label(name).stream()).distinct().count();
      if (!name.equals(Folds.LABEL) && values > 1 && values <= most) {
        labels.add(name);
      }
    }
    return labels;
  }

  /** The labels that can be learned as numbers. Folds are none. */
  public List<String> numberLabels() {
    Corpus corpus = workspace.corpus();
    return corpus.labelNames().stream()
        .filter(name -> !name.equals(Folds.LABEL))
        .filter(
            name ->
                NumericLabels.mayBeNumeric(
                    corpus.pieces().stream()
                        .flatMap(piece -> piece.label(name).stream())
                        .distinct()
                        .toList()))
        .toList();
  }

  /** A corpus with each of its pieces changed. */
  public static Corpus map(Corpus corpus, UnaryOperator<Piece> change) {
    return new Corpus(corpus.name(), corpus.pieces().stream().map(change).toList());
  }

  /**
   * A piece so many semitones higher, in the spelling of that key with the simpler signature. Six
   * sharps are taken for six flats where they give fewer chords such as Cb.
   */
  public static Piece transposed(Piece piece, int semitones) {
    Piece moved = RootedCode.pitchClass(semitones) == 0 ? piece : inOtherKey(piece, semitones);
    // The notes have gone the nearer way, which is at most a fourth down or a tritone up.
    int rest = semitones - (RootedCode.pitchClass(semitones + 5) - 5);
    return rest == 0
        ? moved
        : moved.withEachNote(
            note -> new Score.Tone(note.pitch() + rest, note.start(), note.end(), note.head()));
  }

  private static Piece inOtherKey(Piece piece, int semitones) {
    int signature = piece.key().signature();
    int flattest = -RootedCode.ROOTS / 2;
    Note major = Spelling.from(flattest, new Note(signature).pitchClass() + semitones);
    Piece moved = piece.transposed(Interval.ofFifths(major.fifths() - signature));
    if (major.fifths() > flattest) {
      return moved;
    }
    Piece sharp = moved.transposed(Interval.ofFifths(RootedCode.ROOTS));
    return Spelling.awkwardRoots(sharp) < Spelling.awkwardRoots(moved) ? sharp : moved;
  }

  /** A piece on another tonic, which is respelled if its key would have no signature. */
  public static Piece transposed(Piece piece, Note tonic) {
    Key key = Spelling.withSignature(new Key(tonic, piece.key().mode()));
    return piece.transposed(piece.key().tonic().upTo(key.tonic()));
  }
}
