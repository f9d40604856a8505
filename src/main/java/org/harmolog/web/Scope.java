package org.harmolog.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.harmolog.io.InputException;
import org.harmolog.io.Problem;
import org.harmolog.music.Corpus;
import org.harmolog.music.NotationException;
import org.harmolog.music.Piece;
import org.harmolog.project.Document;
import org.harmolog.result.form.Fields;
import org.harmolog.select.Selection;
import org.harmolog.workspace.CorpusService;
import org.harmolog.workspace.SelectionService;
import org.harmolog.workspace.Workspace;

/**
 * The pieces that a request is about: those that {@code in} names, narrowed by {@code where} and
 * {@code section}.
 */
final class Scope {
  /** The label that tells the corpus from the pieces beside it. */
  private static final String SOURCE = "source";

  private static final String BESIDE = Document.CORPUS + ",";

  private Scope() {}

  /**
   * Does some work with those pieces as the corpus. It is given the warnings so far, which grow as
   * it goes.
   */
  static void run(Request request, Consumer<List<String>> work) {
    run(request, request.optional("in").orElse(Document.CORPUS), work);
  }

  static void run(Request request, String in, Consumer<List<String>> work) {
    Workspace workspace = request.workspace();
    SelectionService selection = workspace.selection();
    List<String> warnings = new ArrayList<>();
    Selection chosen =
        new Selection(
            request.optional("where").stream().toList(),
            request.optional("section").stream().toList(),
            false);
    Supplier<Boolean> narrowed =
        () ->
            selection.within(
                chosen,
                () -> {
                  work.accept(warnings);
                  return true;
                });
    workspace.warningTo(
        warnings::add,
        () -> {
          boolean beside = in.equals("both") || in.startsWith(BESIDE);
          String name = in.equals("both") ? "upload" : in.replaceFirst("^" + BESIDE, "");
          Corpus others = others(request, name);
          if (name.equals(Document.CORPUS) || (name.equals("all") && others.size() == 0)) {
            selection.restoring(narrowed);
          } else if (beside) {
            selection.beside(piece -> from(piece, "corpus"), labelled(others), narrowed);
          } else if (name.equals("all")) {
            selection.beside(piece -> piece, others, narrowed);
          } else if (others.size() == 0) {
            throw new Request.Refusal(400, "there are no pieces in " + others.name() + " yet");
          } else {
            selection.within(name.equals("upload") ? labelled(others) : others, narrowed);
          }
        });
  }

  private static Corpus labelled(Corpus pieces) {
    return CorpusService.map(pieces, piece -> from(piece, pieces.name()));
  }

  private static Piece from(Piece piece, String source) {
    return piece.withLabels(Map.of(SOURCE, source));
  }

  private static Corpus others(Request request, String name) {
    return switch (name) {
      case Document.CORPUS -> Corpus.EMPTY;
      case "upload" ->
          new Corpus(name, Request.earlier(request.last().uploaded, "uploaded").pieces());
      case "library", "all" -> documents(request, "my library", request.everything());
      default -> {
        Document named = request.folder().document(name);
        yield documents(request, named.title(), List.of(named));
      }
    };
  }

  /** The answer says which ids the pieces of each document have. */
  private static Corpus documents(Request request, String name, List<Document> documents) {
    int first = request.workspace().selection().nextId();
    List<Piece> pieces = new ArrayList<>();
    List<Fields> ranges = new ArrayList<>();
    for (Document document : documents) {
      try {
        if (document.kind().hasPieces() && !document.id().equals(Document.CORPUS)) {
          List<Piece> own = request.library().pieces(document, request.everything()).pieces();
          ranges.add(
              Fields.of("id", document.id())
                  .put("first", first + pieces.size())
                  .put("pieces", own.size()));
          pieces.addAll(own);
        }
      } catch (InputException | NotationException e) {
        request
            .workspace()
            .warn(new Problem(document.title(), 0, String.valueOf(e.getMessage())).skipped());
      }
    }
    request.common().put("documents", ranges);
    return new Corpus(name, pieces);
  }

  /** The piece that {@code document} and {@code piece} name, if a document is named. */
  static Optional<Piece> ofDocument(Request request) {
    return request
        .optional("document")
        .map(
            id ->
                request
                    .library()
                    .open(id, request.number("piece", 1, 1, Integer.MAX_VALUE))
                    .piece());
  }

  /**
   * The piece with the request's {@code id}. The ids of an upload follow on from those of the
   * corpus.
   */
  static Piece piece(Request request) {
    int id = request.number("id", 1, 1, Integer.MAX_VALUE);
    return request
        .workspace()
        .selection()
        .piece(id, Objects.requireNonNullElse(request.last().uploaded, Corpus.EMPTY))
        .orElseThrow(() -> new Request.Refusal(400, "no piece has the id " + id));
  }
}
