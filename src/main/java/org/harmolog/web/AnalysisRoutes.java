package org.harmolog.web;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.harmolog.analysis.Analysis;
import org.harmolog.analysis.Chooser;
import org.harmolog.analysis.ChordExplanation;
import org.harmolog.format.Notation;
import org.harmolog.format.ReadOptions;
import org.harmolog.format.write.PieceWriter;
import org.harmolog.io.Problem;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.result.AnalysisResult;
import org.harmolog.result.ExplanationResult;
import org.harmolog.result.PieceFields;
import org.harmolog.result.SheetResult;
import org.harmolog.result.SurpriseColumn;
import org.harmolog.result.form.Fields;
import org.harmolog.workspace.AnalysisService;
import org.harmolog.workspace.CorpusService;
import org.harmolog.workspace.Workspace;
import org.harmolog.workspace.documents.PieceExports;

/** The functional analysis of what a visitor types or drops, and the reasons for its chords. */
final class AnalysisRoutes {
  static final int MOST_CHORDS = 3000;
  static final String TOO_LONG =
      "the workbench analyses up to " + MOST_CHORDS + " chords; for more, use the analyze command";
  private static final int RIVALS = 6;
  private static final int SUGGESTIONS = 5;

  private AnalysisRoutes() {}

  static void analyze(Request request) {
    Workspace workspace = request.workspace();
    List<Problem> warnings = new ArrayList<>();
    List<String> notations =
        Stream.concat(Stream.of("auto"), Stream.of(Notation.values()).map(String::valueOf))
            .toList();
    CorpusService corpora = workspace.corpora();
    ReadOptions usual = corpora.options();
    ReadOptions asked =
        new ReadOptions(
            Notation.named(request.choice("notation", notations)),
            request.flag("capo"),
            false,
            Optional.empty());
    corpora.setOptions(request.optional("key").map(Key::parse).map(asked::inKey).orElse(asked));
    List<Piece> pieces = new ArrayList<>();
    try {
      List<ReadOptions.LineReading> lines =
          corpora.explained(
              () ->
                  pieces.addAll(
                      Upload.read(
                          request, file -> corpora.readUpload(file, warnings::add).pieces())));
      answer(request, pieces, warnings, lines);
    } finally {
      corpora.setOptions(usual);
    }
  }

  /** A piece of the corpus or of the visitor's upload. */
  static void analyzeKnown(Request request) {
    answer(request, List.of(Scope.piece(request)), List.of(), List.of());
  }

  private static void answer(
      Request request,
      List<Piece> pieces,
      List<Problem> warnings,
      List<ReadOptions.LineReading> lines) {
    Workspace workspace = request.workspace();
    Piece read = pieces.get(request.number("piece", 1, 1, pieces.size()) - 1);
    Piece piece =
        request.optional("key").map(Key::parse).map(HomeKey::given).map(read::withKey).orElse(read);
    if (piece.changes().length > MOST_CHORDS) {
      throw new Request.Refusal(400, TOO_LONG);
    }
    workspace
        .analysis()
        .useGrammar(request.choice("grammar", AnalysisService.GRAMMARS), Optional.empty());
    Analysis analysis = workspace.analysis().analyse(piece);
    request.last().analysed = analysis;
    request.last().analysis = workspace.analysis();
    request.json(
        new Fields()
            .each("titles", pieces, Piece::title)
            .put("warnings", warnings.stream().limit(Request.MOST_WARNINGS))
            .put("chart", PieceFields.chart(analysis.piece()))
            .and(analysis(workspace, analysis))
            .put("lines", lines(lines)));
  }

  /** An analysis, with each chord's surprise and what may come next. */
  static Fields analysis(Workspace workspace, Analysis analysis) {
    return AnalysisResult.analysis(analysis, new SurpriseColumn(workspace.analysis(), true))
        .each(
            "next",
            workspace.analysis().next(analysis.piece(), SUGGESTIONS),
            AnalysisRoutes::suggestion);
  }

  static Stream<Fields> lines(List<ReadOptions.LineReading> lines) {
    return lines.stream().filter(line -> line.line() > 0).limit(MOST_CHORDS).map(SheetResult::line);
  }

  private static Fields suggestion(Chooser.Suggestion next) {
    return PieceFields.symbol(next.chord())
        .put("numeral", next.numeral())
        .put("probability", next.probability())
        .put("reasons", next.reasons());
  }

  static void explain(Request request) {
    Analysis last = Request.earlier(request.last().analysed, "analysed");
    AnalysisService service = requireNonNull(request.last().analysis);
    int place = request.number("place", 1, 1, last.readings().size()) - 1;
    request.json(reason(request, service, last, place));
  }

  /** Why an analysis has its reading at a place, and not the request's {@code instead}. */
  static Fields reason(Request request, AnalysisService service, Analysis analysis, int place) {
    ChordExplanation explanation =
        request
            .optional("instead")
            .map(instead -> service.explain(analysis, place, instead))
            .orElseGet(() -> service.explain(analysis, place, Optional.empty()));
    return new ExplanationResult(explanation, true)
        .fields()
        .put("rivals", service.rivals(analysis, place, RIVALS));
  }

  /** The piece that was analysed last, as a lead sheet. */
  static void download(Request request) {
    Piece piece = Request.earlier(request.last().analysed, "analysed").piece();
    PieceWriter format =
        request.choice("format", PieceWriter.class, List.of("html", "musicxml", "chordpro"));
    request.download(
        PieceExports.saved(
            request.workspace(),
            piece,
            format,
            request.optional("transpose"),
            request.flag("analyses")));
  }
}
