package org.harmolog.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import org.harmolog.format.OutputFile;
import org.harmolog.format.PieceWriter;
import org.harmolog.format.Problem;
import org.harmolog.learn.Model;
import org.harmolog.music.Corpus;
import org.harmolog.music.Interval;
import org.harmolog.music.Key;
import org.harmolog.music.Note;
import org.harmolog.music.Piece;
import org.harmolog.rdf.RdfSyntax;
import org.harmolog.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code harmolog export}. */
@Command(
    description = "Write the pieces in another format.",
    footer = "%nExample: harmolog export tunes/ --to prolog -o tunes.pl")
final class ExportCommand implements Runnable {
  /** The formats that can be written. */
  enum Target {
    PROLOG,
    ARFF,
    DB,
    CHART,
    CHORDPRO,
    CSV,
    LAB,
    JAMS,
    ROMANTEXT,
    MUSICXML,
    MIDI,
    TURTLE,
    JSONLD,
    NTRIPLES;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Mixin InputOptions input;
  @Mixin BiasOption bias;
  @Mixin RdfOptions rdf;

  @Option(
      names = "--label",
      paramLabel = "COLUMN",
      description = "For ARFF, the class attribute. Default: ${DEFAULT-VALUE}.")
  String label = "genre";

  @Option(
      names = "--to",
      required = true,
      paramLabel = "FORMAT",
      description = "One of: ${COMPLETION-CANDIDATES}.")
  Target target = Target.PROLOG;

  @Option(
      names = {"-o", "--out"},
      paramLabel = "FILE",
      description = "Write here, and not to standard output. A folder gets a file for each piece.")
  @Nullable Path file;

  @Option(
      names = "--transpose",
      paramLabel = "TO",
      description = "Move each piece by so many semitones, such as -2, or to a tonic, such as Eb.")
  @Nullable String transpose;

  @Spec CommandSpec command;

  private final Session session;

  ExportCommand(Session session) {
    this.session = session;
  }

  @Override
  public void run() {
    Workspace workspace = input.open(session);
    Corpus read = workspace.corpus();
    if (transpose == null) {
      export(workspace);
      return;
    }
    workspace.use(new Corpus(read.name(), read.pieces().stream().map(this::moved).toList()));
    try {
      export(workspace);
    } finally {
      workspace.use(read); // The shell goes on with the pieces as they were.
    }
  }

  /** A move by semitones arrives in the key with the simpler signature. */
  private Piece moved(Piece piece) {
    String to = String.valueOf(transpose);
    Key key = piece.key();
    if (to.matches("[-+]?\\d{1,2}")) {
      int semitones = Integer.parseInt(to);
      return semitones % 12 == 0
          ? piece
          : piece.transposed(
              Interval.ofFifths(
                  Math.floorMod(key.signature() + 7 * semitones + 6, 12) - 6 - key.signature()));
    }
    if (!to.matches("[A-G][#b]?")) {
      throw new ParameterException(
          command.commandLine(),
          "--transpose: '" + to + "' is neither a number of semitones nor a note");
    }
    return piece.transposed(key.tonic().upTo(Note.parse(to)));
  }

  private void export(Workspace workspace) {
    switch (target) {
      case PROLOG -> print(workspace::exportProlog);
      case ARFF ->
          print(
              out ->
                  workspace.exportArff(
                      workspace.examples(label), bias.consult(workspace, Model.Kind.TREE), out));
      case DB -> print(out -> out.write(workspace.evidence(weighted(workspace))));
      case TURTLE, JSONLD, NTRIPLES ->
          print(
              out ->
                  workspace.exportRdf(
                      RdfSyntax.valueOf(target.name()), rdf.analyses, rdf.model(workspace), out));
      default -> write(PieceWriter.valueOf(target.name()), workspace.corpus().pieces());
    }
  }

  private Model weighted(Workspace workspace) {
    Model model = rdf.model(workspace).orElseGet(workspace::defaultModel);
    if (model.kind() != Model.Kind.WEIGHTED) {
      throw new ParameterException(
          command.commandLine(),
          "a .db file is evidence for weighted rules, and --rules names a " + model.kind());
    }
    return model;
  }

  private void write(PieceWriter writer, List<Piece> pieces) {
    Consumer<Problem> warnings = problem -> session.console.warn(problem.toString());
    if (file != null && Files.isDirectory(file)) {
      writer.writeEach(pieces, file, warnings);
    } else if (pieces.size() > 1 && !writer.holdsMany()) {
      throw new ParameterException(
          command.commandLine(),
          "a "
              + target
              + " file holds one piece, and there are "
              + pieces.size()
              + "; give -o a folder that exists");
    } else if (file != null) {
      OutputFile.writeBytes(file, out -> out.write(writer.bytes(pieces, warnings)));
    } else if (writer == PieceWriter.MIDI) {
      throw new ParameterException(command.commandLine(), "MIDI is not text; name a file with -o");
    } else {
      print(out -> out.write(new String(writer.bytes(pieces, warnings), UTF_8)));
    }
  }

  private void print(OutputFile.Content content) {
    if (file != null) {
      OutputFile.write(file, content);
      return;
    }
    try {
      content.writeTo(session.console.out());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
