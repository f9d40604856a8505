package org.harmolog.web;

import io.javalin.Javalin;
import io.javalin.http.Context;
import io.javalin.http.Handler;
import io.javalin.http.staticfiles.Location;
import io.javalin.util.JavalinBindException;
import java.net.URI;
import java.time.Duration;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.harmolog.io.InputException;
import org.harmolog.result.form.Fields;
import org.harmolog.workspace.Workspace;

/** The server. Each visitor has a Prolog system of their own over the one corpus. */
public final class Workbench implements AutoCloseable {
  private static final String ADDRESS = "127.0.0.1";
  private static final String POLICY =
      "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' data:; media-src blob:; frame-ancestors 'none'; base-uri 'none'";

  private final Javalin server;
  private final Visitors visitors;

  /**
   * Starts serving.
   *
   * @param opener makes a new {@link Workspace} that knows the corpus
   * @param port 0 for any that is free
   */
  public Workbench(Supplier<Workspace> opener, int port, Duration queryTime) {
    visitors = new Visitors(opener, queryTime);
    server =
        Javalin.create(
            config -> {
              config.showJavalinBanner = false;
              config.http.maxRequestSize = Upload.MOST_TEXT;
              config.staticFiles.add("/org/harmolog/web/page", Location.CLASSPATH);
            });
    server.before(Workbench::guard);
    server.post("/api/cancel", context -> control(context, Visitor::cancel));
    server.get("/api/progress", context -> control(context, visitor -> {}));
    server.get("/api/corpus", route(SearchRoutes::corpus));
    server.get("/api/find", route(SearchRoutes::find));
    server.get("/api/pieces", route(ResearchRoutes::pieces));
    server.post("/api/upload", route(ResearchRoutes::upload));
    server.post("/api/marks", route(ResearchRoutes::uploadMarks));
    server.get("/api/marks", route(ResearchRoutes::marks));
    server.get("/api/count", route(ResearchRoutes::count));
    server.get("/api/similar", route(ResearchRoutes::similar));
    server.get("/api/duplicates", route(ResearchRoutes::duplicates));
    server.get("/api/distances", route(ResearchRoutes::distances));
    server.post("/api/query", route(SearchRoutes::query));
    server.post("/api/why", route(SearchRoutes::why));
    server.get("/sparql", route(SearchRoutes::sparql));
    server.post("/sparql", route(SearchRoutes::sparql));
    server.get("/api/analyze", route(AnalysisRoutes::analyzeKnown));
    server.post("/api/analyze", route(AnalysisRoutes::analyze));
    server.get("/api/analyze/explain", route(AnalysisRoutes::explain));
    server.get("/api/analyze/download", route(AnalysisRoutes::download));
    server.post("/api/choose", route(ChoiceRoutes::choose));
    server.post("/api/harmonize", route(HarmonyRoutes::harmonize));
    server.get("/api/harmonize/explain", route(HarmonyRoutes::explain));
    server.get("/api/harmonize/download", route(HarmonyRoutes::download));
    server.get("/api/listen", route(RecordingRoutes::restore));
    server.post("/api/listen", route(RecordingRoutes::listen));
    server.post("/api/listen/correct", route(RecordingRoutes::correct));
    server.post("/api/listen/rules", route(RecordingRoutes::steer));
    server.get("/api/listen/explain", route(RecordingRoutes::explain));
    server.get("/api/listen/download", route(RecordingRoutes::download));
    server.get("/api/score", route(ScoreRoutes::restore));
    server.post("/api/score", route(ScoreRoutes::analyse));
    server.post("/api/score/correct", route(ScoreRoutes::correct));
    server.get("/api/score/explain", route(ScoreRoutes::explain));
    server.get("/api/score/check", route(ScoreRoutes::check));
    server.get("/api/score/download", route(ScoreRoutes::download));
    server.post("/api/learn", route(LearnRoutes::learn));
    server.post("/api/induce", route(InductionRoutes::induce));
    server.post("/api/classify", route(LearnRoutes::classify));
    server.post("/api/learn/number", route(ValidationRoutes::learnNumber));
    server.get("/api/learn/predictions", route(ValidationRoutes::predictions));
    server.get("/api/learn/examples", route(LearnRoutes::examples));
    server.get("/api/learn/marked", route(PassageRoutes::markCorpus));
    server.post("/api/characterize", route(PassageRoutes::characterize));
    server.get("/api/concept", route(PassageRoutes::concept));
    server.get("/api/learn/download", route(LearnRoutes::download));
    server.exception(Exception.class, (error, context) -> Request.fail(context, error));
    try {
      server.start(ADDRESS, port);
    } catch (JavalinBindException e) {
      throw new InputException(
          "port " + port, 0, "it is in use or not allowed; choose another with --port");
    }
  }

  public URI address() {
    return URI.create("http://" + ADDRESS + ":" + server.port() + "/");
  }

  /** Another site can make a browser send requests here, by its own name or from its own page. */
  private static void guard(Context context) {
    context
        .header("Content-Security-Policy", POLICY)
        .header("X-Content-Type-Options", "nosniff")
        .header("Cache-Control", "no-store");
    String host = Objects.toString(context.header("Host"), "").toLowerCase(Locale.ROOT);
    String origin = context.header("Origin");
    boolean foreign =
        Objects.toString(context.header("Sec-Fetch-Site"), "").endsWith("-site")
            && !context.path().equals("/");
    if (!host.matches("(127\\.0\\.0\\.1|localhost)(:\\d+)?")
        || (origin != null && !origin.equalsIgnoreCase("http://" + host))
        || foreign) {
      throw new Request.Refusal(403, "this server answers only its own page, at its own address");
    }
  }

  private void control(Context context, Consumer<Visitor> action) {
    Visitor visitor = visitors.of(context);
    action.accept(visitor);
    new Request(context, visitor).json(Fields.of("progress", visitor.progress()));
  }

  private Handler route(Consumer<Request> handler) {
    return context -> {
      Visitor visitor = visitors.of(context);
      visitor.run(() -> handler.accept(new Request(context, visitor)));
    };
  }

  @Override
  public void close() {
    visitors.cancelAll();
    server.stop();
  }
}
