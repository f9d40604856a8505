package org.harmolog.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.harmolog.cli.terminal.Console;
import org.harmolog.cli.terminal.Session;
import org.harmolog.format.Notation;
import org.harmolog.format.ReadOptions;
import org.harmolog.io.InputGuard;
import org.harmolog.io.TextFile;
import org.harmolog.music.Corpus;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.NotationException;
import org.harmolog.result.ChartResult;
import org.harmolog.select.Selection;
import org.harmolog.workspace.CorpusService;
import org.harmolog.workspace.SelectionService;
import org.harmolog.workspace.Workspace;
import org.harmolog.workspace.argument.Sources;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The options by which every command is given its pieces. */
public final class InputOptions {
  /** The commands to which a melody with no chords is a piece. */
  private static final Set<String> USING_NOTES = Set.of("query", "find", "count", "shell", "check");

  @Spec(Spec.Target.MIXEE)
  CommandSpec command;

  @Parameters(
      index = "+",
      arity = "0..*",
      paramLabel = "INPUT",
      description =
          "A chart, a recording, a score, a folder, a zip, a manifest, or - for standard input. Default: the built-in corpus.")
  List<Path> inputs = new ArrayList<>();

  @Option(
      names = {"-c", "--chords"},
      paramLabel = "CHART",
      description = "A chart typed on the command line, such as 'Dm7 G7 | Cmaj7'.")
  List<String> charts = new ArrayList<>();

  @Option(
      names = "--key",
      paramLabel = "KEY",
      description =
          "The home key of every piece, such as 'F minor'. Numbers and numerals are read in it.")
  @Nullable String key;

  @Option(
      names = "--strict",
      description = "Stop at the first piece or chord that cannot be read, and do not skip it.")
  boolean strict;

  @Option(
      names = "--notation",
      paramLabel = "NAMES",
      description =
          "How sheets name their chords: ${COMPLETION-CANDIDATES}. Default: detected for each sheet.")
  @Nullable Notation notation;

  @Option(
      names = "--capo",
      description = "Raise the chords of a sheet by its capo, to where they sound.")
  boolean capo;

  private Optional<Consumer<ReadOptions.LineReading>> explanation = Optional.empty();

  private Optional<InputGuard> resultsGuard = Optional.empty();

  /** For a command that fills a folder: what it wrote among its inputs before is no new input. */
  public void passOverResults(Session session) {
    resultsGuard = Optional.of(session.inputs());
  }

  /** Has the reading tell how it takes each line. */
  public void explainTo(Consumer<ReadOptions.LineReading> reader) {
    explanation = Optional.of(reader);
  }

  @Option(
      names = "--consult",
      paramLabel = "FILE",
      description = "A Prolog file to load first. May be repeated.")
  List<Path> programs = new ArrayList<>();

  @Option(
      names = "--metadata",
      paramLabel = "FILE",
      description =
          "RDF about the pieces, which becomes labels. May be repeated; it implies --ontology.")
  List<Path> metadata = new ArrayList<>();

  @Option(
      names = "--marks",
      paramLabel = "FILE",
      description =
          "A table of passages, with the columns piece, from, to, name and value. May be repeated.")
  List<Path> marks = new ArrayList<>();

  @Option(
      names = "--ontology",
      description = "Load the genre hierarchy, for in_genre/2 and the label family.")
  boolean ontology;

  @Option(
      names = "--no-cache",
      description = "Read, analyse and transcribe afresh, and keep nothing.")
  boolean noCache;

  @Option(
      names = "--where",
      paramLabel = "CONDITION",
      description =
          "Keep the pieces that meet a condition, such as genre=jazz, mode=minor or 'year>=1970'. May be repeated.")
  List<String> conditions = new ArrayList<>();

  @Option(
      names = "--section",
      paramLabel = "KIND",
      description = "Keep only sections of these kinds, such as chorus or verse,chorus.")
  List<String> sections = new ArrayList<>();

  @Mixin RecognizerOption recognizer;
  @Mixin GrammarOptions grammar;

  public static Optional<HomeKey> key(@Nullable String key, CommandSpec command) {
    try {
      return Optional.ofNullable(key).map(Key::parse).map(HomeKey::given);
    } catch (NotationException e) {
      throw new ParameterException(command.commandLine(), "--key: " + e.getMessage());
    }
  }

  public Sources sources(Console console) {
    return new Sources(charts, inputs, console.in(), strict);
  }

  /**
   * Takes away the charts that were given in place, for a command that has another use for them.
   */
  public List<String> takeCharts() {
    List<String> taken = List.copyOf(charts);
    charts = List.of();
    return taken;
  }

  /** Puts an input before the others. */
  public void addFirst(Path input) {
    inputs = Stream.concat(Stream.of(input), inputs.stream()).toList();
  }

  public Selection selection() {
    return new Selection(conditions, sections, false);
  }

  /** For work that reads its input in a way of its own. */
  public void refuseSelection(String work) {
    if (!selection().equals(Selection.ALL)) {
      throw new ParameterException(
          command.commandLine(),
          "--where and --section choose among pieces, and do not apply to " + work);
    }
    if (!marks.isEmpty()) {
      throw new ParameterException(command.commandLine(), "--marks does not apply to " + work);
    }
  }

  public List<Path> programs() {
    return programs;
  }

  public RecognizerOption recognizer() {
    return recognizer;
  }

  public Optional<HomeKey> keyOverride() {
    return key(key, command);
  }

  /** Consults the programs, reads the pieces, and says which keys had to be estimated. */
  public Workspace open(Session session) {
    return open(session, prepared -> {});
  }

  /**
   * The same, with a check that runs once the programs are consulted, before the pieces are read.
   */
  public Workspace open(Session session, Consumer<Workspace> check) {
    Workspace prepared = withoutPieces(session);
    check.accept(prepared);
    Workspace workspace = addPieces(prepared, session);
    if (!keepsPieces(session)) {
      ChartResult.noteEstimates(workspace.corpus().pieces(), session.console());
    }
    return workspace;
  }

  /** The same without a word on keys, for a command that shows them itself. */
  public Workspace openQuietly(Session session) {
    return addPieces(withoutPieces(session), session);
  }

  /** Reads the pieces into a workspace that {@link #withoutPieces} gave. */
  public Workspace addPieces(Workspace workspace, Session session) {
    if (!keepsPieces(session)) {
      return read(workspace, session.console());
    }
    workspace.selection().select(selection());
    return workspace;
  }

  /** Whether the command works on the shell's pieces as they are. */
  private boolean keepsPieces(Session session) {
    return session.isShell()
        && sources(session.console()).isEmpty()
        && key == null
        && !ontology
        && marks.isEmpty()
        && metadata.isEmpty();
  }

  /** Opens the pieces in a workspace that the command has set up. */
  public Workspace open(Workspace workspace, Console console) {
    ChartResult.noteEstimates(read(prepared(workspace), console).corpus().pieces(), console);
    return workspace;
  }

  private Workspace read(Workspace workspace, Console console) {
    List<TextFile> tables = marks.stream().map(workspace::text).toList();
    boolean inUse = sources(console).isEmpty() && workspace.corpus().size() > 0;
    Corpus pieces = pieces(workspace, console);
    if (!inUse) {
      workspace.corpora().use(pieces);
    } else if (key != null) {
      // The shell's pieces keep their numbers.
      workspace.selection().replace(pieces);
    }
    tables.forEach(table -> workspace.marks().add(table, strict));
    addMetadata(workspace);
    workspace.selection().select(selection());
    return workspace;
  }

  /**
   * What the sources hold, with no key estimated yet. With no sources, the pieces in use, or else
   * the built-in ones.
   */
  private Corpus pieces(Workspace workspace, Console console) {
    Optional<HomeKey> override = keyOverride();
    Sources sources = sources(console);
    Corpus corpus = workspace.corpus();
    if (!sources.isEmpty()) {
      Corpus read = workspace.corpora().read(sources);
      corpus =
          resultsGuard
              .map(guard -> CorpusService.withoutResults(read, sources, guard))
              .orElse(read);
    } else if (corpus.size() == 0) {
      corpus = workspace.corpora().examples();
    }
    return override.isPresent()
        ? CorpusService.map(corpus, piece -> piece.withKey(override.get()))
        : corpus;
  }

  /**
   * What is chosen of those pieces, with their marks, for work that must not see estimated keys.
   */
  public Corpus chosen(Workspace workspace, Console console) {
    Corpus corpus = pieces(workspace, console);
    for (Path table : marks) {
      corpus = workspace.marks().marked(corpus, workspace.text(table), strict);
    }
    return workspace.selection().from(corpus, selection());
  }

  /** Another workspace like the one that {@link #open} gave, over the pieces that it read. */
  public Workspace again(SelectionService.State pieces) {
    Workspace workspace = prepared(new Workspace(warning -> {}));
    workspace.selection().resume(pieces);
    addMetadata(workspace);
    return workspace;
  }

  private void addMetadata(Workspace workspace) {
    if (ontology || !metadata.isEmpty()) {
      workspace.rdf().useMetadata(metadata.stream().map(workspace::text).toList());
    }
  }

  /** Consults the programs, and reads no pieces. */
  public Workspace withoutPieces(Session session) {
    return prepared(session.workspace());
  }

  private Workspace prepared(Workspace workspace) {
    ReadOptions options = new ReadOptions(Optional.ofNullable(notation), capo, false, explanation);
    workspace
        .corpora()
        .setOptions(keyOverride().flatMap(HomeKey::key).map(options::inKey).orElse(options));
    workspace.corpora().useCache(!noCache);
    if (USING_NOTES.contains(command.name())) {
      workspace.corpora().takeMelodies(true);
    }
    grammar.apply(workspace);
    recognizer.apply(workspace);
    workspace.projects().consult(inputs);
    programs.forEach(program -> workspace.queries().consult(program));
    return workspace;
  }

  /**
   * Does some work that looks at an input more than once, with copies of those that are streams.
   */
  public void withFiles(Console console, Runnable work) {
    sources(console)
        .withCopies(
            copies -> {
              inputs = copies.paths();
              work.run();
            });
  }
}
