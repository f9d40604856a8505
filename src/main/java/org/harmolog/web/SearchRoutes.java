package org.harmolog.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.groupingBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.evaluate.Folds;
import org.harmolog.format.TextFile;
import org.harmolog.grammar.Grammar;
import org.harmolog.knowledge.Findings;
import org.harmolog.knowledge.Progression;
import org.harmolog.learn.Bias;
import org.harmolog.music.Corpus;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.prolog.Int;
import org.harmolog.prolog.PrologException;
import org.harmolog.prolog.Term;
import org.harmolog.rdf.Sparql;
import org.harmolog.report.AnswerList;
import org.harmolog.report.Json;
import org.harmolog.report.Results;
import org.harmolog.workspace.Query;
import org.harmolog.workspace.Workspace;

/** The corpus, and progressions, goals and SPARQL over it. */
final class SearchRoutes {
  private static final int PAGE = 10;
  private static final int MOST_ROWS = 100_000;
  private static final int MOST_CLASSES = 24;
  private static final int LONGEST_VALUE = 10_000;

  private SearchRoutes() {}

  static void corpus(Call call) {
    Corpus corpus = call.workspace().corpus();
    List<String> labels =
        corpus.labelNames().stream()
            .filter(name -> !name.equals(Folds.LABEL))
            .filter(
                name -> {
                  long values =
                      corpus.pieces().stream()
                          .flatMap(piece -> piece.label(name).stream())
                          .distinct()
                          .count();
                  return values > 1 && values <= MOST_CLASSES;
                })
            .toList();
    call.json(
        json -> {
          json.put("name", corpus.name().replaceAll("[^,]*[/\\\\](?=[^,])", ""));
          json.put("pieces", corpus.size());
          json.values("labels", labels);
          json.values("biases", Bias.PRESETS);
          json.values("grammars", Grammar.PRESETS);
        });
  }

  static void find(Call call) {
    Progression.Frame frame =
        Progression.Frame.valueOf(
            call.choice(
                    "frame",
                    Stream.of(Progression.Frame.values())
                        .map(name -> name.name().toLowerCase(Locale.ROOT))
                        .toList())
                .toUpperCase(Locale.ROOT));
    Findings found = call.workspace().find(call.text("q"), frame);
    if (call.choice("format", List.of("json", "csv")).equals("csv")) {
      call.csv(
          Stream.concat(
              Stream.of(Results.MATCH_COLUMNS),
              found.matches().limit(MOST_ROWS).map(match -> Results.row(found, match))));
      return;
    }
    List<Piece> page =
        found
            .matches()
            .map(Passage::piece)
            .distinct()
            .skip(call.number("offset", 0, 0, Integer.MAX_VALUE))
            .limit(call.number("limit", PAGE, 1, 100))
            .toList();
    List<Passage> matches =
        found
            .matches()
            .dropWhile(match -> !page.contains(match.piece()))
            .takeWhile(match -> page.contains(match.piece()))
            .toList();
    call.json(
        json -> {
          Results.findings(json, found, matches.stream(), found.shares());
          charts(json, matches);
        });
  }

  /** Each piece of some passages, with its chords and the passages' places in it. */
  static void charts(Json json, List<Passage> passages) throws IOException {
    json.objects(
        "charts",
        passages.stream()
            .collect(groupingBy(Passage::piece, LinkedHashMap::new, Collectors.toList()))
            .entrySet()
            .iterator(),
        entry -> {
          chart(json, entry.getKey());
          json.objects(
              "matches",
              entry.getValue().stream().filter(passage -> passage.last() >= 0).iterator(),
              json::passage);
        });
  }

  static void chart(Json json, Piece piece) throws IOException {
    json.put("title", piece.title());
    json.put("key", piece.key());
    json.put("keyEstimated", piece.homeKey().origin() != HomeKey.Origin.GIVEN);
    json.object("labels", piece.labels());
    json.objects(
        "chords", IntStream.range(0, piece.size()).iterator(), index -> json.chord(piece, index));
  }

  /** A later page runs the goal again, and passes over the answers before it. */
  static void query(Call call) {
    Workspace workspace = call.workspace();
    boolean csv = call.choice("format", List.of("json", "csv")).equals("csv");
    int offset = call.number("offset", 0, 0, MOST_ROWS);
    int limit = call.number("limit", csv ? MOST_ROWS : PAGE, 1, MOST_ROWS);
    Query query = workspace.query(Upload.text(call));
    AnswerList answers = new AnswerList(query, (long) offset + limit, call.visitor().queryTime);
    List<Map<String, String>> page = new ArrayList<>();
    List<Passage> passages = new ArrayList<>();
    while (answers.hasNext()) {
      Map<String, Term> answer = answers.next();
      if (answers.count() > offset) {
        Map<String, String> written = new LinkedHashMap<>();
        answer.forEach(
            (name, value) ->
                written.put(name, shortened(workspace.prolog().writer().write(value))));
        page.add(written);
        passage(workspace.corpus(), answer)
            .filter(passage -> page.size() <= 10 * PAGE)
            .ifPresent(passages::add);
      }
    }
    Optional<String> failure = answers.failure().map(PrologException::getMessage);
    boolean more = failure.isEmpty() && page.size() == limit && query.mayHaveMore();
    if (failure.filter(message -> message.contains("memory limit")).isPresent()) {
      call.visitor().reset();
    }
    if (csv) {
      answers
          .failure()
          .ifPresent(
              error -> {
                throw error;
              });
      call.csv(
          Stream.concat(
              page.stream().limit(1).map(first -> List.copyOf(first.keySet())),
              page.stream().map(answer -> List.copyOf(answer.values()))));
      return;
    }
    call.json(
        json -> {
          json.objects("answers", page.iterator(), json::members);
          json.put("more", more);
          json.put("output", call.visitor().output);
          charts(json, passages);
          if (failure.isPresent()) {
            Call.error(json, failure.get());
          }
        });
  }

  private static String shortened(String value) {
    return value.length() > LONGEST_VALUE ? value.substring(0, LONGEST_VALUE) + "..." : value;
  }

  /**
   * The piece that {@code P} or {@code Piece} names, and its chords {@code From} to {@code To} if
   * those are bound.
   */
  private static Optional<Passage> passage(Corpus corpus, Map<String, Term> answer) {
    ToIntFunction<String> index =
        name ->
            answer.get(name) instanceof Int number && number.value() < Integer.MAX_VALUE
                ? (int) Math.max(0, number.value()) - 1
                : -1;
    int piece = Math.max(index.applyAsInt("P"), index.applyAsInt("Piece"));
    int from = index.applyAsInt("From");
    int to = index.applyAsInt("To");
    return Optional.of(piece)
        .filter(number -> number >= 0 && number < corpus.size())
        .map(corpus::piece)
        .map(
            found ->
                from >= 0 && from <= to && to < found.size()
                    ? new Passage(found, from, to)
                    : new Passage(found, 0, -1));
  }

  /** The query operation of the SPARQL 1.1 protocol. */
  static void sparql(Call call) {
    boolean direct =
        Objects.toString(call.context().contentType(), "").startsWith("application/sparql-query");
    String query =
        direct
            ? Upload.text(call)
            : Optional.ofNullable(call.context().formParam("query"))
                .orElseGet(() -> call.text("query"));
    if (call.optional("default-graph-uri").or(() -> call.optional("named-graph-uri")).isPresent()) {
      throw new Call.Refusal(400, "the corpus is the only graph here");
    }
    Sparql.Document result =
        call.workspace()
            .sparql(
                TextFile.of("query", query),
                Objects.toString(call.context().header("Accept"), ""),
                call.visitor().queryTime);
    call.context()
        .contentType(result.type() + "; charset=utf-8")
        .result(result.text().getBytes(UTF_8));
  }
}
