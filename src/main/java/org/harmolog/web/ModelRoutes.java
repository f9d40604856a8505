package org.harmolog.web;

import static java.util.Objects.requireNonNull;

import com.google.gson.Gson;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.harmolog.io.TextFile;
import org.harmolog.project.Document;
import org.harmolog.result.LibraryResult;
import org.harmolog.workspace.LearningService;
import org.harmolog.workspace.documents.PieceExports;

/** What was learned, as a document: its Prolog, with the report and the predictions beside it. */
final class ModelRoutes {
  private static final String REPORT = "report.json";
  private static final String PREDICTIONS = "predictions.csv";

  private ModelRoutes() {}

  /** Learns from the pieces that a request names. With {@code keep}, the answer is a document. */
  static Consumer<Request> keeping(Consumer<Request> learning) {
    return request ->
        Scope.run(
            request,
            warnings -> {
              learning.accept(request);
              if (request.flag("keep")) {
                request.json(LibraryResult.card(keep(request)), warnings);
              }
            });
  }

  private static Document keep(Request request) {
    Map<String, String> asked = new TreeMap<>();
    request.context().queryParamMap().forEach((name, values) -> asked.put(name, values.get(0)));
    asked.keySet().removeAll(List.of("job", "about", "keep"));
    Map<String, String> attachments = new HashMap<>();
    attachments.put(
        REPORT,
        "{\"asked\":"
            + new Gson().toJson(asked)
            + ",\"result\":"
            + request.answer().strip()
            + "}\n");
    LastResults last = request.last();
    if (request.context().path().endsWith("/induce")) {
      String program = requireNonNull(last.induced).file("an uploaded task");
      return request
          .library()
          .addText(Document.Kind.CLAUSES, "learned clauses", program, attachments);
    }
    attachments.put(PREDICTIONS, Request.csvText(requireNonNull(last.predictions).get()));
    LearnRoutes.Learned learned = LearnRoutes.learned(request);
    String title =
        learned.label()
            + request.optional("each").map(unit -> " of each " + unit).orElse("")
            + ", "
            + request.optional("model").orElse("weighted");
    return request.library().addText(Document.Kind.RULES, title, learned.program(), attachments);
  }

  /** Does some work with the model in the path, over the pieces that the request names. */
  static Consumer<Request> using(Consumer<Request> work) {
    return request -> {
      Document document = request.document();
      if (document.kind() != Document.Kind.RULES) {
        throw new Request.Refusal(400, "'" + document.title() + "' is no model");
      }
      LearningService learning = request.workspace().learning();
      TextFile program = TextFile.of(document.title(), document.text().orElse(""));
      request.last().learnedNumber = learning.numericModel(program).orElse(null);
      if (request.last().learnedNumber == null) {
        request.last().learned = learning.model(program);
      }
      Scope.run(request, warnings -> work.accept(request));
    };
  }

  /** A model that was dropped has no report, and gives an empty object. */
  static void report(Request request) {
    String text =
        request.folder().attachment(request.document(), REPORT).map(TextFile::text).orElse("{}");
    request.context().contentType(Request.JSON).result(text.getBytes(StandardCharsets.UTF_8));
  }

  static void predictions(Request request) {
    TextFile table =
        request
            .folder()
            .attachment(request.document(), PREDICTIONS)
            .orElseThrow(() -> new Request.Refusal(400, "these rules were not tested here"));
    request.download(
        new PieceExports.Saved(PREDICTIONS, table.text().getBytes(StandardCharsets.UTF_8)));
  }
}
