package org.harmolog.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import io.javalin.http.Context;
import io.javalin.http.HttpResponseException;
import java.io.StringWriter;
import java.net.URLEncoder;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.harmolog.error.Location;
import org.harmolog.io.Bundled;
import org.harmolog.io.CsvWriter;
import org.harmolog.io.TextFile;
import org.harmolog.learn.model.Model;
import org.harmolog.music.Chord;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.project.Document;
import org.harmolog.project.ProjectFolder;
import org.harmolog.result.form.Fields;
import org.harmolog.result.form.Json;
import org.harmolog.result.form.Result;
import org.harmolog.workspace.SteeringService;
import org.harmolog.workspace.Workspace;
import org.harmolog.workspace.argument.Failures;
import org.harmolog.workspace.argument.RuleTexts;
import org.harmolog.workspace.documents.LibraryService;
import org.harmolog.workspace.documents.OpenPiece;
import org.harmolog.workspace.documents.OpenProject;
import org.harmolog.workspace.documents.PieceExports;
import org.harmolog.workspace.documents.StaleChange;
import org.jspecify.annotations.Nullable;

/** One request, with the means to read its parameters and to answer it. */
final class Request {

  static final int MOST_WARNINGS = 20;
  static final String JSON = "application/json; charset=utf-8";

  /** A request that is not carried out, with its HTTP status. */
  static final class Refusal extends RuntimeException {
    final int status;

    Refusal(int status, String message) {
      super(message, null, false, false);
      this.status = status;
    }
  }

  private final Context context;
  private final OpenProject project;
  private final Desk desk;
  private final LastResults last;
  private final Job job;

  /** What every answer in JSON has besides its own fields. */
  private final Fields common = new Fields();

  private @Nullable List<Document> everything;
  private @Nullable Workspace workspace;
  private String answer = "";

  Request(Context context, OpenProject project, Desk desk, LastResults last, Job job) {
    this.context = context;
    this.project = project;
    this.desk = desk;
    this.last = last;
    this.job = job;
  }

  Context context() {
    return context;
  }

  ProjectFolder folder() {
    return project.folder();
  }

  Desk desk() {
    return desk;
  }

  LastResults last() {
    return last;
  }

  Fields common() {
    return common;
  }

  /** The documents as they were when this request first asked. */
  List<Document> everything() {
    if (everything == null) {
      everything = project.everything();
    }
    return everything;
  }

  Workspace workspace() {
    if (workspace == null) {
      workspace = desk.workspace(everything());
    }
    return workspace;
  }

  LibraryService library() {
    return new LibraryService(project, workspace(), job::commit);
  }

  /** Notes a step of long work, from any thread, and ends the work if it has been cancelled. */
  void advance(String step) {
    job.advance(step);
  }

  /** The document in the path. */
  Document document() {
    return folder().document(context.pathParam("id"));
  }

  /** Its piece. One that is not as it was at the {@code revision} that is named is refused. */
  OpenPiece piece() {
    OpenPiece open =
        library().open(context.pathParam("id"), number("piece", 1, 1, Integer.MAX_VALUE));
    if (optional("revision").filter(seen -> !seen.equals(open.revision())).isPresent()) {
      throw new StaleChange();
    }
    return open;
  }

  /** The chords of a piece that {@code from} and {@code to} count from 1. */
  Passage passage(Piece piece) {
    text("from");
    int from = number("from", 1, 1, piece.size());
    return new Passage(piece, from - 1, number("to", from, from, piece.size()) - 1);
  }

  boolean flag(String name) {
    return choice(name, List.of("false", "true")).equals("true");
  }

  /** Answers with some fields, and with the warnings that arose on the way to them. */
  void warned(Supplier<Fields> work) {
    Set<String> warnings = new LinkedHashSet<>();
    workspace()
        .warningTo(
            warnings::add, () -> json(work.get(), warnings.stream().limit(MOST_WARNINGS).toList()));
  }

  /** The JSON that was last sent. */
  String answer() {
    return answer;
  }

  Optional<String> optional(String name) {
    return Optional.ofNullable(context.queryParam(name)).filter(value -> !value.isBlank());
  }

  String text(String name) {
    return optional(name)
        .orElseThrow(() -> new Refusal(400, "the parameter " + name + " is missing"));
  }

  /**
   * One of some names, and the first if none is given. Nothing else gets through, so none can be a
   * path.
   */
  String choice(String name, List<String> allowed) {
    String value = optional(name).orElse(allowed.get(0));
    if (!allowed.contains(value)) {
      throw new Refusal(400, name + " must be one of " + String.join(", ", allowed));
    }
    return value;
  }

  /** The constant of an enum whose name in lower case is among those allowed, in the same way. */
  <E extends Enum<E>> E choice(String name, Class<E> type, List<String> allowed) {
    return Enum.valueOf(type, choice(name, allowed).toUpperCase(Locale.ROOT));
  }

  boolean wantsCsv() {
    return choice("format", List.of("json", "csv")).equals("csv");
  }

  int number(String name, int absent, int least, int most) {
    String value = optional(name).orElse(String.valueOf(absent));
    if (!value.matches("\\d{1,9}")
        || Integer.parseInt(value) < least
        || Integer.parseInt(value) > most) {
      throw new Refusal(400, name + " must be a whole number from " + least + " to " + most);
    }
    return Integer.parseInt(value);
  }

  Optional<Chord> chord(String name) {
    return optional(name).map(Chord::parse);
  }

  /** What an earlier request left for this one. */
  static <T> T earlier(@Nullable T state, String what) {
    if (state == null) {
      throw new Refusal(409, "nothing has been " + what + " yet");
    }
    return state;
  }

  void json(Fields members) {
    answer = json(context, members.and(common));
  }

  void json(Fields members, List<?> warnings) {
    json(members.put("warnings", warnings));
  }

  /** Sends a result as CSV, or as JSON with what only the page needs. */
  void send(Result.Tabular result, Supplier<Fields> forPage, List<?> warnings) {
    if (wantsCsv()) {
      csv(result.rows());
    } else {
      json(result.fields().and(forPage.get()), warnings);
    }
  }

  /** An error, with its line and any column if it has a place in a text. */
  static Fields error(String message, Optional<Location> location) {
    return Fields.of("error", message)
        .and(
            location.filter(at -> at.line() > 0),
            at -> Fields.of("line", at.line()).put("column", at.column() > 0 ? at.column() : null));
  }

  static String json(Context context, Fields members) {
    StringWriter out = new StringWriter();
    Json.print(out, members);
    context.contentType(JSON).result(out.toString().getBytes(UTF_8));
    return out.toString();
  }

  void download(PieceExports.Saved file) {
    download(file.name, "application/octet-stream", file.content);
  }

  void download(String name, String type, byte[] content) {
    context
        .header(
            "Content-Disposition",
            "attachment; filename*=UTF-8''" + URLEncoder.encode(name, UTF_8).replace("+", "%20"))
        .contentType(type)
        .result(content);
  }

  void csv(Stream<? extends List<?>> rows) {
    download("harmolog.csv", "text/csv; charset=utf-8", csvText(rows).getBytes(UTF_8));
  }

  static String csvText(Stream<? extends List<?>> rows) {
    return rows.map(row -> CsvWriter.row(row) + "\n").collect(joining());
  }

  /**
   * A browser logs every failed status as an error, so the page asks for its user's mistakes to
   * come with 200.
   */
  static void fail(Context context, Exception error) {
    int status = status(error);
    String message =
        status == 500
            ? "Harmolog failed on this request: " + error
            : String.valueOf(error.getMessage());
    boolean mistake = Failures.isUsers(error) || status == 400;
    context.status(mistake && context.header("Harmolog-Page") != null ? 200 : status);
    context.res().setHeader("Content-Disposition", null);
    json(
        context,
        error(message, Failures.location(error)).put("stale", error instanceof StaleChange));
  }

  private static int status(Exception error) {
    if (error instanceof Refusal refusal) {
      return refusal.status;
    }
    if (error instanceof HttpResponseException http) {
      return http.getStatus();
    }
    if (error instanceof StaleChange) {
      return 409;
    }
    return Failures.isUsers(error) ? 400 : 500;
  }

  /**
   * The user's rules: any number of {@code require} and {@code forbid}, the text of {@code rules},
   * and {@code towards}.
   */
  RuleTexts rules() {
    return rules(optional("rules").orElse(""));
  }

  /**
   * The same with another text in place of that parameter. A class with no rules is a genre of
   * those that ship.
   */
  RuleTexts rules(String text) {
    List<TextFile> files =
        new ArrayList<>(text.isBlank() ? List.of() : List.of(TextFile.of("rules", text)));
    Optional<String> towards = optional("towards");
    if (towards.isPresent() && files.stream().noneMatch(SteeringService::isLearned)) {
      files.add(Bundled.text(Model.FOR_CHARTS));
    }
    return new RuleTexts(
        all("require"), all("forbid"), files, towards, number("strength", 1, 1, 100));
  }

  private List<String> all(String name) {
    return context.queryParams(name).stream().filter(text -> !text.isBlank()).toList();
  }
}
