package org.harmolog.web;

import java.util.Optional;
import org.harmolog.music.Passage;
import org.harmolog.project.Document;
import org.harmolog.result.LibraryResult;
import org.harmolog.result.form.Fields;
import org.harmolog.workspace.documents.CorrectionService;
import org.harmolog.workspace.documents.OpenPiece;
import org.harmolog.workspace.documents.StaleChange;
import org.harmolog.workspace.documents.TeachingService;

/** Changes to a document: its chords, settings and text, and its marks. */
final class CorrectionRoutes {
  private CorrectionRoutes() {}

  static void correct(Request request) {
    OpenPiece open = request.piece();
    Passage chosen = request.passage(open.piece());
    Passage now =
        request
            .library()
            .corrections()
            .hold(open, chosen.first(), chosen.last(), request.optional("value").orElse(""));
    request.json(Fields.of("from", now.first() + 1).put("to", now.last() + 1));
  }

  /** A body is the new text of a typed document. */
  static void set(Request request) {
    Optional<String> text = Optional.of(Upload.text(request)).filter(body -> !body.isEmpty());
    request.json(
        LibraryResult.card(
            request
                .library()
                .corrections()
                .set(request.piece(), DocumentRoutes.settings(request), text)));
  }

  static void undo(Request request) {
    CorrectionService corrections = request.library().corrections();
    Document document = request.document();
    request.json(
        LibraryResult.card(
            document.kind().isConsulted()
                ? corrections.undoText(unchanged(request))
                : corrections.undo(request.piece())));
  }

  static void retype(Request request) {
    request.json(
        LibraryResult.card(
            request
                .library()
                .corrections()
                .retype(unchanged(request), Upload.text(request), TeachingService.BY_HAND)));
  }

  /** The document, if its text has had as many {@code corrections} as the request says. */
  private static Document unchanged(Request request) {
    Document document = request.document();
    int steps = document.corrections().size();
    if (request.number("corrections", steps, 0, Integer.MAX_VALUE) != steps) {
      throw new StaleChange();
    }
    return document;
  }

  static void mark(Request request) {
    OpenPiece open = request.piece();
    Passage chosen = request.passage(open.piece());
    request.json(
        LibraryResult.card(
            request
                .library()
                .corrections()
                .mark(
                    open,
                    chosen.first(),
                    chosen.last(),
                    request.text("name"),
                    request.optional("value").orElse(""))));
  }

  static void unmark(Request request) {
    request.json(
        LibraryResult.card(
            request.library().corrections().unmark(request.document().id(), request.text("mark"))));
  }
}
