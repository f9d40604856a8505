package org.harmolog.web;

import org.harmolog.music.Passage;
import org.harmolog.project.Document;
import org.harmolog.result.LibraryResult;
import org.harmolog.result.form.Fields;
import org.harmolog.workspace.documents.OpenPiece;
import org.harmolog.workspace.documents.TeachingService;

/** The words that a user teaches by pointing. */
final class WordRoutes {
  private WordRoutes() {}

  /** A new word, of which the chosen chords are the first example. */
  static void begin(Request request) {
    OpenPiece open = request.piece();
    Passage chosen = request.passage(open.piece());
    request.json(
        LibraryResult.card(
            request
                .library()
                .teaching()
                .begin(request.optional("name"), open, chosen.first(), chosen.last())));
  }

  /** Learns from the marks on the corpus and the library, and asks about one more passage. */
  static void learn(Request request) {
    Scope.run(
        request,
        "all",
        warnings -> {
          TeachingService.Lesson lesson = request.library().teaching().learn(request.document());
          request.json(
              Fields.of("text", lesson.word().text())
                  .and(
                      lesson.concept(),
                      concept -> PassageRoutes.concept(request.workspace(), concept)));
        });
  }

  /** With no {@code pattern}, the rule follows the marks again. */
  static void define(Request request) {
    TeachingService teaching = request.library().teaching();
    Document word = request.document();
    request.json(
        LibraryResult.card(
            request
                .optional("pattern")
                .map(
                    pattern ->
                        teaching.define(
                            word,
                            pattern,
                            request.flag("localKey"),
                            request.optional("sentence").orElse("")))
                .orElseGet(() -> teaching.release(word))));
  }
}
