package org.harmolog.web;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.harmolog.io.InputException;
import org.harmolog.io.Problem;
import org.harmolog.project.Document;
import org.harmolog.project.Edit;
import org.harmolog.result.LibraryResult;
import org.harmolog.result.form.Fields;
import org.harmolog.workspace.documents.CorrectionService;
import org.harmolog.workspace.documents.LibraryService;
import org.harmolog.workspace.documents.OpenProject;
import org.harmolog.workspace.documents.PieceExports;
import org.harmolog.workspace.documents.TeachingService;

/** The library: its documents are listed, added, renamed and deleted. */
final class DocumentRoutes {
  private static final List<String> SETTINGS =
      List.of(Edit.KEY, Edit.NOTATION, Edit.CAPO, Edit.REQUIRE, Edit.FORBID);

  private DocumentRoutes() {}

  static void list(Request request) {
    List<Problem> failures = new ArrayList<>();
    List<Document> all = request.folder().everything(failures::add);
    List<Document> listed = all.stream().filter(own -> !own.id().equals(Document.CORPUS)).toList();
    request.json(
        new LibraryResult(listed, request.folder().deleted())
            .fields()
            .put("revision", OpenProject.revision(all)),
        failures);
  }

  /** The settings that a request names, of which some may be empty. */
  static Map<String, String> settings(Request request) {
    Map<String, String> settings = new LinkedHashMap<>();
    for (String name : SETTINGS) {
      Optional.ofNullable(request.context().queryParam(name))
          .ifPresent(value -> settings.put(name, value));
    }
    return settings;
  }

  /** With no name, the body was typed: chords, or a program if {@code kind} says so. */
  static void add(Request request) {
    request.warned(
        () -> {
          LibraryService library = request.library();
          List<Edit> settings =
              CorrectionService.settings(new Edit.Target("", 1, "", ""), settings(request)).stream()
                  .filter(edit -> !edit.value().isEmpty())
                  .toList();
          if (request.optional("name").isPresent()) {
            request.advance("receiving the file");
            return LibraryResult.card(Upload.read(request, file -> library.add(file, settings)));
          }
          String text = Upload.text(request);
          return LibraryResult.card(
              request.choice("kind", List.of("chart", "program")).equals("chart")
                  ? library.addChart(text, settings)
                  : library.addText(
                      Document.Kind.PROGRAM,
                      request.optional("title").orElse("my clauses"),
                      text,
                      Map.of()));
        });
  }

  /** A document without its pieces. */
  static void show(Request request) {
    Document document = request.document();
    Fields fields = LibraryResult.card(document).put("text", document.text());
    if (document.kind().isConsulted()) {
      request.workspace();
      fields
          .put("faults", request.desk().faults(document))
          .put("edited", TeachingService.isEdited(document));
    }
    request.json(
        fields.each(
            "rows",
            document
                .marks()
                .subList(Math.max(0, document.marks().size() - 500), document.marks().size()),
            mark -> row(request, mark)));
  }

  private static Fields row(Request request, Edit mark) {
    Edit.Target piece = mark.piece();
    boolean ofCorpus = piece.document().equals(Document.CORPUS);
    return Fields.of("id", CorrectionService.markId(mark))
        .put("document", piece.document())
        .put(
            "piece", ofCorpus ? request.library().idInCorpus(mark) : OptionalInt.of(piece.number()))
        .put("title", piece.title())
        .put("from", mark.from())
        .put("to", mark.to())
        .put("name", mark.name())
        .put("value", mark.value());
  }

  static void original(Request request) {
    Document document = request.document();
    String name = String.valueOf(document.original().getFileName());
    try {
      request.download(
          new PieceExports.Saved(
              document.text().isPresent()
                  ? document.title() + name.substring(name.lastIndexOf('.'))
                  : name,
              Files.readAllBytes(document.original())));
    } catch (IOException e) {
      throw InputException.of(Path.of(name), e);
    }
  }

  static void rename(Request request) {
    request.json(
        LibraryResult.card(
            request.library().rename(request.document().id(), request.text("title"))));
  }

  static void delete(Request request) {
    String id = request.context().pathParam("id");
    request.folder().delete(id);
    request.json(Fields.of("id", id));
  }

  static void restore(Request request) {
    request.folder().restore(request.context().pathParam("id"));
    request.json(LibraryResult.card(request.document()));
  }
}
