package org.harmolog.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harmolog.format.Bundled;
import org.harmolog.format.CorpusLoader;
import org.harmolog.format.Inputs;
import org.harmolog.format.TextFile;
import org.harmolog.music.Corpus;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.NotationException;
import org.harmolog.music.Piece;
import org.harmolog.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** The options by which every command is given its pieces. */
final class InputOptions {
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
      description = "A chart given in place, such as 'Dm7 G7 | Cmaj7'.")
  List<String> charts = new ArrayList<>();

  @Option(
      names = "--key",
      paramLabel = "KEY",
      description = "The home key of every piece, such as 'F minor'.")
  @Nullable String key;

  @Option(names = "--strict", description = "Stop at the first piece that cannot be read.")
  boolean strict;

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
      names = "--ontology",
      description = "Load the genre hierarchy, for in_genre/2 and the label family.")
  boolean ontology;

  @Mixin RecognizerOption recognizer;
  @Mixin GrammarOptions grammar;

  /** Off for the commands that revise an estimated key, and say so themselves. */
  boolean reportsKeys = true;

  private boolean namesPieces() {
    return !inputs.isEmpty() || !charts.isEmpty();
  }

  /** Consults the programs and reads the pieces. */
  Workspace open(Session session) {
    Workspace shared = session.shared;
    if (shared != null && !namesPieces() && key == null && !ontology && metadata.isEmpty()) {
      return prepared(shared);
    }
    return open(shared != null ? shared : new Workspace(session.console::warn), session.console);
  }

  Workspace open(Workspace workspace, Console console) {
    Optional<HomeKey> override = keyOverride();
    prepared(workspace);
    Corpus corpus =
        namesPieces()
            ? read(workspace.loader(strict), console)
            : workspace.corpus().size() > 0 ? workspace.corpus() : Bundled.examples();
    workspace.use(
        override
            .map(
                given ->
                    new Corpus(
                        corpus.name(),
                        corpus.pieces().stream().map(piece -> piece.withKey(given)).toList()))
            .orElse(corpus));
    addMetadata(workspace);
    if (reportsKeys) {
      reportEstimates(workspace.corpus(), console);
    }
    return workspace;
  }

  /** Another workspace like the one that {@link #open} gave, over the pieces that it read. */
  Workspace again(Corpus corpus) {
    Workspace workspace = prepared(new Workspace(warning -> {}));
    workspace.use(corpus);
    addMetadata(workspace);
    return workspace;
  }

  private void addMetadata(Workspace workspace) {
    if (ontology || !metadata.isEmpty()) {
      workspace.useMetadata(metadata.stream().map(workspace::text).toList());
    }
  }

  /** Consults the programs, and reads no pieces. */
  Workspace withoutPieces(Session session) {
    return prepared(session.shared != null ? session.shared : new Workspace(session.console::warn));
  }

  private Workspace prepared(Workspace workspace) {
    grammar.apply(workspace);
    recognizer.apply(workspace);
    programs.forEach(program -> workspace.consult(workspace.text(program)));
    return workspace;
  }

  /**
   * Does some work that looks at an input more than once, with copies of those that are streams.
   */
  void withFiles(Console console, Runnable work) {
    try (Inputs copies = new Inputs(console.in())) {
      inputs = inputs.stream().map(copies::file).toList();
      work.run();
    }
  }

  /** The input as text, if it is just one chart or file. */
  Optional<TextFile> onlyText(Console console) {
    if (charts.size() + inputs.size() != 1) {
      return Optional.empty();
    }
    return inputs.isEmpty()
        ? Optional.of(TextFile.of("chart", charts.get(0)))
        : Optional.of(inputs.get(0))
            .filter(Files::isRegularFile)
            .map(file -> TextFile.read(file, problem -> console.warn(problem.toString())));
  }

  Optional<HomeKey> keyOverride() {
    return key(key, command);
  }

  static Optional<HomeKey> key(@Nullable String key, CommandSpec command) {
    try {
      return Optional.ofNullable(key).map(Key::parse).map(HomeKey::given);
    } catch (NotationException e) {
      throw new ParameterException(command.commandLine(), "--key: " + e.getMessage());
    }
  }

  private Corpus read(CorpusLoader loader, Console console) {
    charts.forEach(chart -> loader.add(TextFile.of("chart", chart)));
    inputs.forEach(input -> loader.add(input, console.in()));
    return loader.corpus();
  }

  static void reportEstimates(Corpus corpus, Console console) {
    List<Piece> estimated =
        corpus.pieces().stream()
            .filter(piece -> piece.homeKey().origin() != HomeKey.Origin.GIVEN)
            .toList();
    if (estimated.size() == 1) {
      console.note(
          "note: the key of "
              + estimated.get(0).title()
              + " is estimated as "
              + estimated.get(0).key()
              + "; --key overrides it");
    } else if (!estimated.isEmpty()) {
      console.note("note: the keys of " + estimated.size() + " pieces are estimated");
    }
  }
}
