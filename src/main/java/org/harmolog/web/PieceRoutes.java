package org.harmolog.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.harmolog.analysis.Analysis;
import org.harmolog.correction.Held;
import org.harmolog.io.Problem;
import org.harmolog.music.Corpus;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.project.Document;
import org.harmolog.project.Edit;
import org.harmolog.recognize.Alternative;
import org.harmolog.recognize.Transcription;
import org.harmolog.result.LibraryResult;
import org.harmolog.result.PieceFields;
import org.harmolog.result.form.Fields;
import org.harmolog.search.Progression;
import org.harmolog.workspace.AnalysisService;
import org.harmolog.workspace.Workspace;
import org.harmolog.workspace.documents.CorrectionService;
import org.harmolog.workspace.documents.OpenPiece;
import org.harmolog.workspace.documents.PieceExports;

/** One piece of a document or of the corpus: its analysis, its reasons and its files. */
final class PieceRoutes {
  private PieceRoutes() {}

  static void show(Request request) {
    request.warned(
        () -> {
          OpenPiece open = request.piece();
          Piece piece = open.piece();
          return Fields.of(
                  "document",
                  LibraryResult.card(open.document()).put("text", open.document().text()))
              .put("revision", open.revision())
              .put("titles", open.titles())
              .put("chart", PieceFields.chart(piece))
              .put("melody", open.isMelody())
              .put("formats", PieceExports.formats(open))
              .put(
                  "analysis",
                  analysis(request, open)
                      .map(own -> AnalysisRoutes.analysis(request.workspace(), own)))
              .put(
                  "heard",
                  open.isHeard() ? request.library().heard(open, PieceRoutes::heard) : null)
              .each("corrections", open.corrections(), PieceRoutes::correction)
              .put("marks", marks(open))
              .put("lines", AnalysisRoutes.lines(open.lines()));
        });
  }

  private static List<Fields> heard(Transcription found) {
    return IntStream.range(0, found.piece().size())
        .mapToObj(
            index ->
                Fields.of("confidence", found.confidence(index))
                    .put(
                        "numeral", found.numerals().isEmpty() ? null : found.numerals().get(index)))
        .toList();
  }

  private static Fields correction(Edit edit) {
    Optional<Alternative> held =
        Optional.of(edit)
            .filter(own -> own.name().equals(Edit.CHORD))
            .map(own -> Held.parse(own.value()));
    return Fields.of("step", edit.step())
        .put("name", edit.name())
        .put("from", edit.from())
        .put("to", edit.to())
        .put("value", edit.value())
        .and(held, own -> Fields.of("chord", own.chord()).put("key", own.key()));
  }

  private static List<Fields> marks(OpenPiece open) {
    List<Fields> marks = new ArrayList<>();
    open.marks()
        .forEach(
            (keeper, rows) -> {
              for (Edit row : rows) {
                for (Passage passage : open.passages(row)) {
                  marks.add(
                      Fields.of("id", CorrectionService.markId(row))
                          .put("keeper", keeper.id())
                          .put("name", row.name())
                          .put("value", row.value())
                          .put("from", passage.first() + 1)
                          .put("to", passage.last() + 1)
                          .put("where", passage.where()));
                }
              }
            });
    return marks;
  }

  /** There is none of a bare melody, or of a piece that would keep the page waiting. */
  private static Optional<Analysis> analysis(Request request, OpenPiece open) {
    Piece piece = open.piece();
    if (piece.events().stream().noneMatch(event -> event.chord().hasRoot())) {
      return Optional.empty();
    }
    if (piece.changes().length > AnalysisRoutes.MOST_CHORDS) {
      request.workspace().warn(new Problem(piece.title(), 0, AnalysisRoutes.TOO_LONG));
      return Optional.empty();
    }
    String grammar = request.choice("grammar", AnalysisService.GRAMMARS);
    AnalysisService service = request.workspace().analysis();
    service.useGrammar(grammar, Optional.empty());
    return Optional.of(
        request.desk().analyses().get(state(open, grammar), () -> service.analyse(piece)));
  }

  /** All that a result about a piece depends on. */
  static List<?> state(OpenPiece open, Object settings) {
    return List.of(
        open.target(), open.revision(), open.piece().marks(), open.piece().events(), settings);
  }

  /** The notes or the sound answer for a chord that was found in them, and else the grammar. */
  static void explain(Request request) {
    OpenPiece open = request.piece();
    int index = request.passage(open.piece()).first();
    Optional<String> instead = request.optional("instead");
    boolean aboutKey =
        instead
            .flatMap(text -> Alternative.parse(text, open.piece().localKey(index)).key())
            .isPresent();
    if (open.isHeard() && (!aboutKey || open.document().kind() == Document.Kind.SCORE)) {
      request
          .library()
          .heard(
              open,
              found -> {
                request.json(RecordingRoutes.reason(request, found, index).put("by", "evidence"));
                return found;
              });
      return;
    }
    Analysis analysis =
        analysis(request, open).orElseThrow(() -> new Request.Refusal(400, "it has no analysis"));
    long before = analysis.readings().stream().filter(reading -> reading.index() <= index).count();
    if (before == 0 || !open.piece().chord(index).hasRoot()) {
      throw new Request.Refusal(400, "silence has no reasons");
    }
    request.json(
        AnalysisRoutes.reason(request, request.workspace().analysis(), analysis, (int) before - 1)
            .put("by", "grammar"));
  }

  /** The matches of a progression in this one piece. */
  static void find(Request request) {
    Workspace workspace = request.workspace();
    Progression.Frame frame = request.choice("frame", Progression.Frame.class, SearchRoutes.FRAMES);
    List<Passage> matches =
        workspace
            .selection()
            .within(
                new Corpus("the piece", List.of(request.piece().piece())),
                () -> workspace.queries().find(request.text("q"), frame).matches().toList());
    request.json(
        new Fields()
            .each(
                "matches",
                matches,
                own -> Fields.of("from", own.first() + 1).put("to", own.last() + 1)));
  }

  static void staves(Request request) {
    request.json(Fields.of("musicXml", request.library().exports().staves(request.piece())));
  }

  static void check(Request request) {
    OpenPiece open = request.piece();
    boolean found = open.document().kind() == Document.Kind.SCORE;
    ScoreRoutes.check(
        request,
        found ? request.library().heard(open, Transcription::withItsScore) : open.piece(),
        Document.setting(open.corrections(), Edit.KEY));
  }

  static void download(Request request) {
    OpenPiece open = request.piece();
    request.download(
        request
            .library()
            .exports()
            .saved(
                open,
                request.choice("format", PieceExports.formats(open)),
                request.optional("transpose"),
                request.flag("analyses")));
  }
}
