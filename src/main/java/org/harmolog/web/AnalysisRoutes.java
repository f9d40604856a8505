package org.harmolog.web;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.harmolog.analysis.Analysis;
import org.harmolog.analysis.Chooser;
import org.harmolog.format.Notation;
import org.harmolog.format.ReadOptions;
import org.harmolog.format.write.PieceWriter;
import org.harmolog.io.Problem;
import org.harmolog.music.Chord;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.result.AnalysisResult;
import org.harmolog.result.ExplanationResult;
import org.harmolog.result.PieceFields;
import org.harmolog.result.SheetResult;
import org.harmolog.result.SurpriseColumn;
import org.harmolog.result.form.Fields;
import org.harmolog.theory.Spelling;
import org.harmolog.workspace.AnalysisService;
import org.harmolog.workspace.Transposition;
import org.harmolog.workspace.Workspace;

/** The functional analysis of what a visitor types or drops, and the reasons for its chords. */
final class AnalysisRoutes {
  static final int MOST_CHORDS = 3000;
  private static final int MOST_WARNINGS = 20;
  private static final int RIVALS = 6;
  private static final int SUGGESTIONS = 5;

  private AnalysisRoutes() {}

  static void analyze(Request request) {
    Workspace workspace = request.workspace();
    List<Problem> warnings = new ArrayList<>();
    List<String> notations =
        Stream.concat(Stream.of("auto"), Stream.of(Notation.values()).map(String::valueOf))
            .toList();
    workspace
        .corpora()
        .setOptions(
            new ReadOptions(
                Notation.named(request.choice("notation", notations)),
                request.choice("capo", List.of("false", "true")).equals("true"),
                false,
                Optional.empty()));
    List<Piece> pieces = new ArrayList<>();
    List<ReadOptions.LineReading> lines =
        workspace
            .corpora()
            .explained(
                () ->
                    pieces.addAll(
                        Upload.read(
                            request,
                            file -> workspace.corpora().readUpload(file, warnings::add).pieces())));
    answer(request, pieces, warnings, lines);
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
      throw new Request.Refusal(
          400,
          "the workbench analyses up to "
              + MOST_CHORDS
              + " chords; for more, use the analyze command");
    }
    workspace
        .analysis()
        .useGrammar(request.choice("grammar", AnalysisService.GRAMMARS), Optional.empty());
    Analysis analysis = workspace.analysis().analyse(piece);
    request.visitor().analysed = analysis;
    request.visitor().analysis = workspace.analysis();
    request.json(
        new Fields()
            .each("titles", pieces, Piece::title)
            .put("warnings", warnings.stream().limit(MOST_WARNINGS))
            .put("chart", PieceFields.chart(analysis.piece()))
            .and(AnalysisResult.analysis(analysis, new SurpriseColumn(workspace.analysis(), true)))
            .each(
                "next",
                workspace.analysis().next(analysis.piece(), SUGGESTIONS),
                AnalysisRoutes::suggestion)
            .put(
                "lines",
                lines.stream()
                    .filter(line -> line.line() > 0)
                    .limit(MOST_CHORDS)
                    .map(SheetResult::line)));
  }

  private static Fields suggestion(Chooser.Suggestion next) {
    return PieceFields.symbol(next.chord())
        .put("numeral", next.numeral())
        .put("probability", next.probability())
        .put("reasons", next.reasons());
  }

  static void explain(Request request) {
    Analysis last = Request.earlier(request.visitor().analysed, "analysed");
    AnalysisService service = requireNonNull(request.visitor().analysis);
    int place = request.number("place", 1, 1, last.readings().size()) - 1;
    Optional<Chord> instead = request.chord("instead");
    if (instead.filter(chord -> !chord.hasRoot()).isPresent()) {
      throw new Request.Refusal(400, "a rival must be a chord");
    }
    request.json(
        new ExplanationResult(service.explain(last, place, instead), true)
            .fields()
            .put("rivals", service.rivals(last, place, RIVALS)));
  }

  /** The piece that was analysed last, as a lead sheet. */
  static void download(Request request) {
    Piece piece = Request.earlier(request.visitor().analysed, "analysed").piece();
    PieceWriter format =
        request.choice("format", PieceWriter.class, List.of("html", "musicxml", "chordpro"));
    Piece moved =
        request
            .optional("transpose")
            .map(to -> Spelling.playable(Transposition.parse(to.strip()).apply(piece)))
            .orElse(piece);
    boolean analysed = request.choice("analyses", List.of("false", "true")).equals("true");
    request.download(
        piece.title() + "." + format.extension(),
        "application/octet-stream",
        request.workspace().exports().bytes(format, List.of(moved), analysed));
  }
}
