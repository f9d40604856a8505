package org.harmolog.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.harmolog.error.ErrorKind;
import org.harmolog.explain.Proof;
import org.harmolog.io.TextFile;
import org.harmolog.learn.data.Bias;
import org.harmolog.learn.data.Each;
import org.harmolog.music.Corpus;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.prolog.Engine;
import org.harmolog.prolog.term.Term;
import org.harmolog.rdf.Sparql;
import org.harmolog.research.Prevalence;
import org.harmolog.result.FindingsResult;
import org.harmolog.result.PieceFields;
import org.harmolog.result.PrevalencePicture;
import org.harmolog.result.PrevalenceResult;
import org.harmolog.result.ProofResult;
import org.harmolog.result.form.Fields;
import org.harmolog.result.form.Rows;
import org.harmolog.search.Findings;
import org.harmolog.search.Progression;
import org.harmolog.workspace.AnalysisService;
import org.harmolog.workspace.AnswerList;
import org.harmolog.workspace.QueryService;
import org.harmolog.workspace.Workspace;

/** The corpus, and progressions, goals and SPARQL over it. */
final class SearchRoutes {
  private static final int PAGE = 10;
  private static final int MOST_ROWS = 100_000;
  private static final int MOST_CLASSES = 24;
  private static final int LONGEST_VALUE = 10_000;

  private static final int MOST_CHARTS = 100;
  static final List<String> FRAMES = List.of("home_key", "local_key", "any_key", "as_written");

  private SearchRoutes() {}

  static void corpus(Request request) {
    Workspace workspace = request.workspace();
    Scope.run(
        request,
        warnings ->
            request.json(
                corpus(workspace.corpus(), workspace.corpora().classLabels(MOST_CLASSES))
                    .put("numberLabels", workspace.corpora().numberLabels())));
  }

  /** What the editor completes. */
  static void predicates(Request request) {
    request.json(
        Fields.of(
            "predicates",
            request.workspace().queries().predicates().stream()
                .filter(predicate -> predicate.name().matches("[a-z]\\w*(?<!_)"))
                .map(
                    predicate ->
                        Fields.of("name", predicate.name()).put("arity", predicate.arity()))));
  }

  /** What the page needs to start. The corpus is named without its folders. */
  static Fields corpus(Corpus corpus, List<String> labels) {
    return Fields.of("name", corpus.name().replaceAll("[^,]*[/\\\\](?=[^,])", ""))
        .put("pieces", corpus.size())
        .put("labels", labels)
        .put("allLabels", corpus.labelNames())
        .put("biases", Bias.PRESETS)
        .put("units", Each.UNITS)
        .put("grammars", AnalysisService.GRAMMARS);
  }

  static void find(Request request) {
    Scope.run(request, warnings -> find(request, warnings));
  }

  private static void find(Request request, List<String> warnings) {
    Workspace workspace = request.workspace();
    Progression.Frame frame = request.choice("frame", Progression.Frame.class, FRAMES);
    String progression = request.text("q");
    Findings found = workspace.queries().find(progression, frame);
    Optional<Prevalence> compared =
        request
            .optional("by")
            .map(label -> workspace.research().prevalence(progression, frame, label));
    List<Passage> page =
        request.wantsCsv()
            ? List.of()
            : found.page(
                request.number("offset", 0, 0, Integer.MAX_VALUE),
                request.number("limit", PAGE, 1, 100));
    Stream<Passage> listed = request.wantsCsv() ? found.matches().limit(MOST_ROWS) : page.stream();
    FindingsResult matches = new FindingsResult(workspace, found, listed, Optional.empty());
    request.send(
        compared.isPresent() ? new PrevalenceResult(compared.get(), matches) : matches,
        () ->
            PieceFields.charts(page, workspace.selection().ids())
                .and(compared, groups -> Fields.of("svg", PrevalencePicture.draw(groups))),
        warnings);
  }

  /** A later page runs the goal again, and passes over the answers before it. */
  static void query(Request request) {
    Scope.run(request, warnings -> query(request, warnings));
  }

  private static void query(Request request, List<String> warnings) {
    QueryService queries = request.workspace().queries();
    ToIntFunction<Piece> ids = request.workspace().selection().ids();
    boolean asText = request.flag("text");
    boolean csv = request.wantsCsv();
    int offset = request.number("offset", 0, 0, MOST_ROWS);
    int limit = request.number("limit", csv ? MOST_ROWS : PAGE, 1, MOST_ROWS);
    AnswerList answers =
        queries.answers(Upload.text(request), Engine.NATIVE, (long) offset + limit);
    List<Map<String, String>> page = new ArrayList<>();
    List<Passage> passages = new ArrayList<>();
    while (answers.hasNext()) {
      Map<String, Term> answer = answers.next();
      if (answers.count() > offset) {
        Map<String, String> written = asText ? queries.asText(answer) : queries.written(answer);
        written.replaceAll((name, value) -> shortened(value));
        page.add(written);
        if (page.size() <= MOST_CHARTS) {
          queries.passage(answer).ifPresent(passages::add);
        }
      }
    }
    if (answers.failure().filter(failure -> failure.kind() == ErrorKind.MEMORY_LIMIT).isPresent()) {
      request.desk().reset();
    }
    if (csv) {
      answers.rethrowFailure();
      request.csv(
          Rows.under(answers.names(), page.stream().map(answer -> List.copyOf(answer.values()))));
      return;
    }
    request.json(
        Fields.of("answers", page)
            .put("more", answers.isCutShort())
            .put("output", request.desk().output.toString())
            .and(PieceFields.charts(passages, ids))
            .and(
                answers.failure(),
                failure -> Request.error(failure.getMessage(), failure.location())),
        warnings);
  }

  /** The proof of one answer, for which the goal runs again. */
  static void why(Request request) {
    Scope.run(
        request,
        warnings -> {
          Stream<Proof> proofs =
              request.workspace().queries().why(Upload.text(request), Engine.NATIVE);
          int offset = request.number("offset", 0, 0, MOST_ROWS);
          request.json(new ProofResult(proofs.skip(offset).limit(1)).fields(), warnings);
        });
  }

  private static String shortened(String value) {
    return value.length() > LONGEST_VALUE ? value.substring(0, LONGEST_VALUE) + "..." : value;
  }

  /** The query operation of the SPARQL 1.1 protocol. */
  static void sparql(Request request) {
    boolean direct =
        Objects.toString(request.context().contentType(), "")
            .startsWith("application/sparql-query");
    String query =
        direct
            ? Upload.text(request)
            : Optional.ofNullable(request.context().formParam("query"))
                .orElseGet(() -> request.text("query"));
    if (request
        .optional("default-graph-uri")
        .or(() -> request.optional("named-graph-uri"))
        .isPresent()) {
      throw new Request.Refusal(400, "the corpus is the only graph here");
    }
    Sparql.Document result =
        request
            .workspace()
            .rdf()
            .sparql(
                TextFile.of("query", query),
                Objects.toString(request.context().header("Accept"), ""),
                request.desk().queryTime);
    request
        .context()
        .contentType(result.type() + "; charset=utf-8")
        .result(result.text().getBytes(UTF_8));
  }
}
