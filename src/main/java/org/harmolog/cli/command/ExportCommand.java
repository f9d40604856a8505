package org.harmolog.cli.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.function.UnaryOperator;
import org.harmolog.cli.option.BiasOption;
import org.harmolog.cli.option.ForceOption;
import org.harmolog.cli.option.InputOptions;
import org.harmolog.cli.option.RdfOptions;
import org.harmolog.cli.terminal.Session;
import org.harmolog.format.write.PieceWriter;
import org.harmolog.io.OutputFile;
import org.harmolog.learn.model.Model;
import org.harmolog.music.NotationException;
import org.harmolog.music.Piece;
import org.harmolog.rdf.RdfSyntax;
import org.harmolog.theory.Spelling;
import org.harmolog.workspace.CorpusService;
import org.harmolog.workspace.ExportService;
import org.harmolog.workspace.Transposition;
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
    footer = "%nExample: harmolog export song.mxl --to html --transpose Eb --analyses -o song.html")
public final class ExportCommand implements Callable<Integer> {
  /** The formats that can be written. */
  enum Target {
    PROLOG,
    ARFF,
    DB,
    CHART,
    CHORDPRO,
    CSV,
    MARKS,
    LAB,
    JAMS,
    ROMANTEXT,
    MUSICXML,
    HTML,
    MIDI,
    ARRANGEMENT,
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
  @Mixin ForceOption force;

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
  private @Nullable OutputFile output;
  private boolean complete = true;

  public ExportCommand(Session session) {
    this.session = session;
  }

  @Override
  public Integer call() {
    output = file == null || Files.isDirectory(file) ? null : force.file(file, session);
    if (file != null && output == null) {
      input.passOverResults(session);
    }
    Workspace workspace = input.open(session);
    // The shell goes on with the pieces as they were.
    return workspace
        .selection()
        .restoring(
            () -> {
              if (transpose != null) {
                workspace
                    .selection()
                    .replace(
                        CorpusService.map(
                            CorpusService.map(workspace.corpus(), transposition(transpose)),
                            spelling()));
              }
              export(workspace);
              return complete ? 0 : 1;
            });
  }

  /**
   * Numerals need the spelling that theory gives, where a player would rather read A7 than Bbb7.
   */
  private UnaryOperator<Piece> spelling() {
    return target == Target.ROMANTEXT ? piece -> piece : Spelling::playable;
  }

  /** What {@code --transpose} does to a piece. */
  private UnaryOperator<Piece> transposition(String to) {
    try {
      return Transposition.parse(to);
    } catch (NotationException e) {
      throw new ParameterException(command.commandLine(), "--transpose: " + e.getMessage());
    }
  }

  private void export(Workspace workspace) {
    ExportService exports = workspace.exports();
    switch (target) {
      case PROLOG -> print(exports::prolog);
      case MARKS -> print(workspace.marks()::write);
      case ARFF -> print(out -> exports.arff(label, bias.name(), out));
      case DB -> print(out -> out.write(exports.evidence(weighted(workspace))));
      case TURTLE, JSONLD, NTRIPLES ->
          print(
              out ->
                  workspace
                      .rdf()
                      .export(RdfSyntax.valueOf(target.name()), rdf.extras(workspace), out));
      default -> write(exports, PieceWriter.valueOf(target.name()), workspace.corpus().pieces());
    }
  }

  private Model weighted(Workspace workspace) {
    Model model = rdf.extras(workspace).rules().orElseGet(workspace.learning()::defaultModel);
    if (model.each().isPresent()) {
      throw new ParameterException(
          command.commandLine(),
          "a .db file is evidence about whole pieces, and --rules names rules for passages");
    }
    if (model.kind() != Model.Kind.WEIGHTED) {
      throw new ParameterException(
          command.commandLine(),
          "a .db file is evidence for weighted rules, and --rules names a " + model.kind());
    }
    return model;
  }

  private void write(ExportService exports, PieceWriter writer, List<Piece> pieces) {

    if (file != null && output == null) {
      complete = exports.writeEach(writer, rdf.analyses(), force.folder(file, session));
    } else if (pieces.size() > 1 && !writer.holdsMany()) {
      throw new ParameterException(
          command.commandLine(),
          "a "
              + target
              + " file holds one piece, and there are "
              + pieces.size()
              + "; give -o a folder that exists");
    } else if (output != null) {
      exports.write(writer, pieces, rdf.analyses(), output);
    } else if (!writer.isText()) {
      throw new ParameterException(command.commandLine(), "MIDI is not text; name a file with -o");
    } else {
      print(out -> out.write(new String(exports.bytes(writer, pieces, rdf.analyses()), UTF_8)));
    }
  }

  private void print(OutputFile.Content content) {
    if (file != null) {
      force.file(file, session).write(content);
      return;
    }
    try {
      content.writeTo(session.console().out());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
