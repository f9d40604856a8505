package org.harmolog.web;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmolog.io.Problem;
import org.harmolog.music.Corpus;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.research.Counting;
import org.harmolog.research.Distances;
import org.harmolog.research.Frequencies;
import org.harmolog.research.Resemblance;
import org.harmolog.result.DistanceResult;
import org.harmolog.result.FrequencyPicture;
import org.harmolog.result.FrequencyResult;
import org.harmolog.result.PieceFields;
import org.harmolog.result.SimilarityResult;
import org.harmolog.result.form.Fields;
import org.harmolog.select.PieceColumns;
import org.harmolog.select.Titles;
import org.harmolog.workspace.CorpusService;
import org.harmolog.workspace.Workspace;

/** The list of pieces, a visitor's own pieces, counts, and similar tunes. */
final class ResearchRoutes {
  private static final int MOST_UPLOADED = 20_000;
  private static final int MOST_ROWS = 100_000;
  private static final int MOST_SIMILAR = 200;
  private static final int MOST_IN_MATRIX = 1000;
  private static final int PAGE = 10;

  private ResearchRoutes() {}

  static void pieces(Request request) {
    String wanted = Titles.plain(request.optional("title").orElse(""));
    Scope.run(
        request,
        warnings -> {
          List<Piece> all =
              request.workspace().corpus().pieces().stream()
                  .filter(piece -> wanted.isEmpty() || Titles.plain(piece.title()).contains(wanted))
                  .toList();
          List<Piece> page =
              all.stream()
                  .skip(request.number("offset", 0, 0, Integer.MAX_VALUE))
                  .limit(request.number("limit", PAGE, 1, 1000))
                  .toList();
          ToIntFunction<Piece> ids = request.workspace().selection().ids();
          request.json(
              Fields.of("count", all.size())
                  .each(
                      "pieces",
                      page,
                      piece ->
                          Fields.of("id", ids.applyAsInt(piece))
                              .and(PieceFields.titled(piece))
                              .put("labels", piece.labels())),
              warnings);
        });
  }

  static void upload(Request request) {
    CorpusService corpora = request.workspace().corpora();
    List<Problem> warnings = new ArrayList<>();

    // An upload is searched and counted, and for that a melody needs no chords.
    corpora.takeMelodies(true);
    Corpus read;
    try {
      read = Upload.read(request, file -> corpora.readUpload(file, warnings::add));
    } finally {
      corpora.takeMelodies(false);
    }
    if (read.size() > MOST_UPLOADED) {
      throw new Request.Refusal(
          400,
          "an upload may have up to " + MOST_UPLOADED + " pieces; give more to the serve command");
    }
    Corpus keyed = CorpusService.map(read, corpora::keyed);
    // A table's rows about the earlier upload are not about these pieces.
    request.last().uploaded = keyed;
    request.last().unmarkedUpload = keyed;
    request.json(
        SearchRoutes.corpus(keyed, List.of()),
        warnings.stream().limit(Request.MOST_WARNINGS).toList());
  }

  static void uploadMarks(Request request) {
    Workspace workspace = request.workspace();
    List<String> warnings = new ArrayList<>();
    LastResults last = request.last();
    workspace.warningTo(
        warnings::add,
        () -> {
          Corpus marked =
              request
                  .desk()
                  .replaceMarks(
                      Upload.read(request, workspace::text),
                      Objects.requireNonNullElse(last.unmarkedUpload, Corpus.EMPTY));
          last.uploaded = last.unmarkedUpload == null ? null : marked;
        });
    Corpus upload = Objects.requireNonNullElse(request.last().uploaded, Corpus.EMPTY);
    List<Integer> counts =
        Stream.concat(workspace.corpus().pieces().stream(), upload.pieces().stream())
            .map(piece -> new Passage(piece, 0, piece.size() - 1).marks().size())
            .filter(count -> count > 0)
            .toList();
    request.json(
        Fields.of("marks", counts.stream().mapToInt(count -> count).sum())
            .put("pieces", counts.size())
            .put("yesAndNo", workspace.marks().namesOfYesAndNo()),
        warnings);
  }

  static void marks(Request request) {
    Scope.run(request, warnings -> request.csv(request.workspace().marks().rows()));
  }

  static void count(Request request) {
    Counting counting = counting(request);
    Scope.run(
        request,
        warnings -> {
          Frequencies counts = request.workspace().research().count(counting);
          request.send(
              new FrequencyResult(counts),
              () -> Fields.of("svg", FrequencyPicture.draw(counts)),
              warnings);
        });
  }

  /** The passages that one row of a count stands for, a page of pieces at a time. */
  static void counted(Request request) {
    Counting counting = counting(request);
    Scope.run(
        request,
        warnings -> {
          Workspace workspace = request.workspace();
          List<Passage> all =
              workspace.research().counted(counting, request.text("group"), request.text("row"));
          List<Piece> pieces = all.stream().map(Passage::piece).distinct().toList();
          Set<Piece> page =
              pieces.stream()
                  .skip(request.number("offset", 0, 0, Integer.MAX_VALUE))
                  .limit(PAGE)
                  .collect(Collectors.toSet());
          Map<Piece, Integer> ids = new HashMap<>();
          ToIntFunction<Piece> own = workspace.selection().ids();
          workspace
              .corpus()
              .pieces()
              .forEach(piece -> ids.put(piece.whole(), own.applyAsInt(piece)));
          request.json(
              Fields.of("count", all.size())
                  .put("pieces", pieces.size())
                  .and(
                      PieceFields.charts(
                          all.stream().filter(passage -> page.contains(passage.piece())).toList(),
                          piece -> ids.getOrDefault(piece.whole(), 0))),
              warnings);
        });
  }

  private static Counting counting(Request request) {
    Counting.Kind kind =
        request.choice(
            "kind",
            Counting.Kind.class,
            List.of("progressions", "loops", "degrees", "transitions", "melody", "marks"));
    Counting counting =
        Counting.of(kind)
            .withLimit(
                request.number("limit", request.wantsCsv() ? MOST_ROWS : PAGE, 0, MOST_ROWS));
    try {
      if (request.optional("level").isPresent()) {
        counting =
            counting.withLevel(
                request.choice(
                    "level",
                    Counting.Level.class,
                    List.of("triads", "sevenths", "inversions", "roots", "any")));
      }
      counting = request.optional("over").map(counting::over).orElse(counting);
      counting = request.optional("name").map(counting::named).orElse(counting);
    } catch (IllegalArgumentException e) {
      throw new Request.Refusal(400, String.valueOf(e.getMessage()));
    }
    if (kind == Counting.Kind.PROGRESSIONS || kind == Counting.Kind.LOOPS) {
      counting =
          counting.withLength(
              request.number(
                  "length",
                  counting.length(),
                  kind == Counting.Kind.LOOPS ? 2 : 1,
                  Counting.LONGEST));
    }
    counting = request.optional("by").map(counting::by).orElse(counting);
    return request.choice("frame", List.of("home_key", "local_key")).equals("local_key")
        ? counting.inLocalKeys()
        : counting;
  }

  /**
   * The question is a piece by its {@code id} or its {@code document}, a chart in {@code chords},
   * or a {@code title}. With {@code other}, only the piece with that id is compared.
   */
  static void similar(Request request) {
    Workspace workspace = request.workspace();
    Optional<Piece> given =
        request
            .optional("id")
            .map(id -> Scope.piece(request))
            .or(() -> Scope.ofDocument(request))
            .or(
                () ->
                    request
                        .optional("chords")
                        .map(
                            chart ->
                                workspace
                                    .corpora()
                                    .keyed(workspace.corpora().readChart(chart).piece(0))));
    Scope.run(
        request,
        warnings -> {
          Piece question =
              given.orElseGet(() -> workspace.similarity().named(request.text("title")));
          if (request.optional("other").isPresent()) {
            int other = request.number("other", 1, 1, Integer.MAX_VALUE);
            ToIntFunction<Piece> ids = workspace.selection().ids();
            workspace.selection().keep(piece -> ids.applyAsInt(piece) == other);
          }
          List<Resemblance> found =
              workspace
                  .similarity()
                  .similar(question, request.number("limit", PAGE, 1, MOST_SIMILAR));
          PieceColumns columns = workspace.selection().columns();
          request.send(
              new SimilarityResult(Optional.of(question), found, columns, 0),
              Fields::new,
              warnings);
        });
  }

  static void duplicates(Request request) {
    Scope.run(
        request,
        warnings -> {
          List<Resemblance> pairs =
              request
                  .workspace()
                  .similarity()
                  .nearDuplicates(request.wantsCsv() ? MOST_ROWS : MOST_SIMILAR);
          PieceColumns columns = request.workspace().selection().columns();
          request.send(
              new SimilarityResult(Optional.empty(), pairs, columns, 0), Fields::new, warnings);
        });
  }

  static void distances(Request request) {
    Workspace workspace = request.workspace();
    Scope.run(
        request,
        warnings -> {
          Distances distances = workspace.similarity().distances(MOST_IN_MATRIX, request::advance);
          request.send(
              new DistanceResult(distances, workspace.selection().columns()),
              Fields::new,
              warnings);
        });
  }
}
