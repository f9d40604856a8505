package org.harmolog.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.harmolog.audio.Recording;
import org.harmolog.corpus.Inputs;
import org.harmolog.correction.DocumentReader;
import org.harmolog.error.ErrorKind;
import org.harmolog.error.UserError;
import org.harmolog.io.InputException;
import org.harmolog.io.Problem;
import org.harmolog.io.TextFile;
import org.harmolog.music.NotationException;
import org.harmolog.music.Piece;
import org.harmolog.project.Document;
import org.harmolog.project.Edit;
import org.harmolog.project.ProjectFolder;
import org.harmolog.recognize.Transcription;
import org.harmolog.steering.UserRules;
import org.harmolog.workspace.argument.RuleTexts;
import org.harmolog.workspace.argument.TranscriptFormat;

/** A project folder as the input of a command. */
public final class ProjectInputs {
  private final Workspace workspace;

  ProjectInputs(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Consults the words and the programs of those inputs that are projects. */
  public void consult(List<Path> inputs) {
    for (Path input : inputs) {
      if (ProjectFolder.isOne(input)) {
        new ProjectFolder(input)
            .documents(problem -> {}).stream()
                .filter(document -> document.kind().isConsulted())
                .forEach(this::consult);
      }
    }
  }

  /** A program with a fault is a warning, since the rest of a project does not depend on it. */
  public void consult(Document program) {
    try {
      workspace.queries().consult(TextFile.of(program.title(), program.text().orElse("")));
    } catch (UserError e) {
      if (e.kind() == ErrorKind.INTERRUPTED) {
        throw e;
      }
      workspace.warn(String.valueOf(e.getMessage()));
    }
  }

  /** The patterns that a recording's chords must have, or must not. */
  public UserRules rules(Document document) {
    return workspace
        .transcription()
        .rules(
            new RuleTexts(
                Document.setting(document.corrections(), Edit.REQUIRE).stream().toList(),
                Document.setting(document.corrections(), Edit.FORBID).stream().toList(),
                List.of()));
  }

  /** The pieces of some documents. One that cannot be read is told to {@code failures}. */
  public List<Piece> pieces(
      DocumentReader reader,
      List<Document> chosen,
      List<Document> all,
      Consumer<Problem> failures) {
    List<Piece> pieces = new ArrayList<>();
    for (Document document : chosen) {
      try {
        if (document.kind().hasPieces()) {
          pieces.addAll(reader.pieces(document, all, rules(document), workspace::warn));
        }
      } catch (InputException e) {
        failures.accept(e.problem());
      } catch (NotationException e) {
        failures.accept(new Problem(document.title(), 0, String.valueOf(e.getMessage())));
      }
    }
    return pieces;
  }

  /**
   * The corrected transcription that a piece is, if it was heard in a project among some inputs.
   */
  public Optional<Transcription> transcription(List<Path> inputs, Piece piece) {
    return inputs.stream()
        .filter(ProjectFolder::isOne)
        .flatMap(
            input ->
                Stream.ofNullable(media(input, problem -> {}).get(Path.of(piece.origin().file()))))
        .findFirst()
        .map(own -> workspace.corpora().documentReader().transcription(own, rules(own)));
  }

  /** The scores and recordings of a project, by their files. */
  static Map<Path, Document> media(Path project, Consumer<Problem> failures) {
    Map<Path, Document> media = new LinkedHashMap<>();
    new ProjectFolder(project)
        .documents(failures).stream()
            .filter(
                own -> own.kind() == Document.Kind.SCORE || own.kind() == Document.Kind.RECORDING)
            .forEach(document -> media.put(document.original(), document));
    return media;
  }

  /**
   * For work that pairs files by their names: a project as a folder in which each recording has its
   * corrected chords beside it, and each score its numerals. Any other input is left as it is.
   */
  public Path asFiles(Path input, Inputs inputs) {
    if (!ProjectFolder.isOne(input)) {
      return input;
    }
    Path folder = inputs.standIn(input).folder();
    DocumentReader reader = workspace.corpora().documentReader();
    Set<String> taken = new HashSet<>();
    for (Document document : media(input, workspace::warn).values()) {
      String name = String.valueOf(document.original().getFileName());
      String stem = Recording.titleOf(document.original());
      String prefix = taken.add(stem.toLowerCase(Locale.ROOT)) ? "" : document.id() + " ";
      TranscriptFormat format =
          document.kind() == Document.Kind.SCORE
              ? TranscriptFormat.ROMANTEXT
              : TranscriptFormat.LAB;
      Transcription found = reader.transcription(document, rules(document));
      try {
        Files.copy(document.original(), folder.resolve(prefix + name));
        Files.writeString(
            folder.resolve(prefix + stem + "." + format.extension()),
            format.text(found, Optional::empty, workspace::warn));
      } catch (IOException e) {
        throw InputException.of(document.original(), e);
      }
    }
    return folder;
  }
}
