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
import java.util.Optional;
import java.util.concurrent.BlockingDeque;
import java.util.concurrent.LinkedBlockingDeque;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.harmolog.io.InputException;
import org.harmolog.project.ProjectFolder;
import org.harmolog.result.form.Fields;
import org.harmolog.workspace.Workspace;
import org.harmolog.workspace.documents.OpenProject;

/**
 * The server, over one corpus and one project. Each visitor has a Prolog system of their own, and
 * all other work runs side by side.
 */
public final class Workbench implements AutoCloseable {
  private static final String ADDRESS = "127.0.0.1";
  private static final String POLICY =
      "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' data:; frame-ancestors 'none'; base-uri 'none'";
  private static final String DOCUMENT = "/api/documents/{id}";
  private static final int MOST_SPARE = 3;

  private final Javalin server;
  private final OpenProject project;
  private final Supplier<Desk> desks;
  private final Visitors visitors;
  private final Jobs jobs = new Jobs();
  private final SoundRoutes sounds = new SoundRoutes();

  /** The desks that no request is using, the last used first. */
  private final BlockingDeque<Desk> spare = new LinkedBlockingDeque<>(MOST_SPARE);

  /**
   * Starts serving.
   *
   * @param opener makes a new {@link Workspace} that knows the corpus
   * @param port 0 for any that is free
   */
  public Workbench(Supplier<Workspace> opener, ProjectFolder folder, int port, Duration queryTime) {
    OpenProject open = new OpenProject(folder, opener.get());
    project = open;
    desks = () -> new Desk(opener, open, queryTime);
    visitors = new Visitors(desks);
    server =
        Javalin.create(
            config -> {
              config.showJavalinBanner = false;
              config.http.maxRequestSize = Upload.MOST_TEXT;
              config.staticFiles.add("/org/harmolog/web/page", Location.CLASSPATH);
            });
    server.before(Workbench::guard);
    addJobRoutes();
    addCorpusRoutes();
    addDocumentRoutes();
    addPieceRoutes();
    addLastResultRoutes();
    server.exception(Exception.class, (error, context) -> Request.fail(context, error));
    try {
      server.start(ADDRESS, port);
    } catch (JavalinBindException e) {
      throw new InputException(
          "port " + port, 0, "it is in use or not allowed; choose another with --port");
    }
  }

  private void addJobRoutes() {
    server.post("/api/cancel", context -> control(context, Job::cancel));
    server.get("/api/progress", context -> control(context, job -> {}));
    server.get(
        "/api/jobs",
        context ->
            Request.json(
                context,
                Fields.of(
                    "jobs",
                    jobs.all().stream()
                        .filter(job -> !job.id.isEmpty())
                        .map(
                            job ->
                                Fields.of("id", job.id)
                                    .put("about", job.about)
                                    .put("progress", job.step())))));
    server.post(
        "/api/jobs/{id}/cancel",
        context ->
            Request.json(context, Fields.of("stopped", jobs.cancel(context.pathParam("id")))));
  }

  private void addCorpusRoutes() {
    server.get("/api/corpus", usual(SearchRoutes::corpus));
    server.get("/api/predicates", usual(SearchRoutes::predicates));
    server.get(
        "/api/find",
        context ->
            (hasClauses(context) ? own(SearchRoutes::find) : usual(SearchRoutes::find))
                .handle(context));
    server.post("/api/query", own(SearchRoutes::query));
    server.post("/api/why", own(SearchRoutes::why));
    server.get("/sparql", own(SearchRoutes::sparql));
    server.post("/sparql", own(SearchRoutes::sparql));
    server.get("/api/pieces", usual(ResearchRoutes::pieces));
    server.get("/api/marks", usual(ResearchRoutes::marks));
    server.get("/api/count", usual(ResearchRoutes::count));
    server.get("/api/count/matches", usual(ResearchRoutes::counted));
    server.get("/api/similar", usual(ResearchRoutes::similar));
    server.get("/api/duplicates", usual(ResearchRoutes::duplicates));
    server.get("/api/distances", usual(ResearchRoutes::distances));
    server.post("/api/choose", usual(ChoiceRoutes::choose));
    server.post("/api/learn", usual(ModelRoutes.keeping(LearnRoutes::learn)));
    server.post("/api/learn/number", usual(ModelRoutes.keeping(ValidationRoutes::learnNumber)));
    server.post("/api/induce", usual(ModelRoutes.keeping(InductionRoutes::induce)));
    server.post("/api/classify", usual(LearnRoutes::classify));
    server.post("/api/characterize", usual(PassageRoutes::characterize));
    server.get("/api/concept", usual(PassageRoutes::concept));
  }

  private void addDocumentRoutes() {
    server.get("/api/documents", shared(DocumentRoutes::list));
    server.post("/api/documents", shared(DocumentRoutes::add));
    server.get(DOCUMENT, shared(DocumentRoutes::show));
    server.delete(DOCUMENT, shared(DocumentRoutes::delete));
    server.post(DOCUMENT + "/restore", shared(DocumentRoutes::restore));
    server.post(DOCUMENT + "/rename", shared(DocumentRoutes::rename));
    server.get(DOCUMENT + "/original", shared(DocumentRoutes::original));
    server.post(DOCUMENT + "/text", shared(CorrectionRoutes::retype));
    server.post(DOCUMENT + "/undo", shared(CorrectionRoutes::undo));
    server.post(DOCUMENT + "/unmark", shared(CorrectionRoutes::unmark));
    server.post(DOCUMENT + "/learn", shared(WordRoutes::learn));
    server.post(DOCUMENT + "/define", shared(WordRoutes::define));
    server.get(DOCUMENT + "/report", shared(ModelRoutes::report));
    server.get(DOCUMENT + "/predictions", shared(ModelRoutes::predictions));
    server.get(DOCUMENT + "/examples", shared(ModelRoutes.using(LearnRoutes::examples)));
    server.get(DOCUMENT + "/marked", shared(ModelRoutes.using(PassageRoutes::markCorpus)));
    server.post(
        DOCUMENT + "/classify",
        shared(ModelRoutes.using(request -> LearnRoutes.classify(request, "learned"))));
  }

  private void addPieceRoutes() {
    server.get(DOCUMENT + "/piece", shared(PieceRoutes::show));
    server.get(DOCUMENT + "/explain", shared(PieceRoutes::explain));
    server.get(DOCUMENT + "/find", shared(PieceRoutes::find));
    server.get(DOCUMENT + "/staves", shared(PieceRoutes::staves));
    server.get(DOCUMENT + "/check", shared(PieceRoutes::check));
    server.get(DOCUMENT + "/download", shared(PieceRoutes::download));
    server.get(DOCUMENT + "/timeline", shared(sounds::timeline));
    server.get(DOCUMENT + "/sound", shared(sounds::sound));
    server.post(DOCUMENT + "/correct", shared(CorrectionRoutes::correct));
    server.post(DOCUMENT + "/set", shared(CorrectionRoutes::set));
    server.post(DOCUMENT + "/mark", shared(CorrectionRoutes::mark));
    server.post(DOCUMENT + "/teach", shared(WordRoutes::begin));
    server.get(DOCUMENT + "/harmonize", shared(HarmonyRoutes.ofDocument(HarmonyRoutes::versions)));
    server.get(
        DOCUMENT + "/harmonize/explain", shared(HarmonyRoutes.ofDocument(HarmonyRoutes::explain)));
    server.get(
        DOCUMENT + "/harmonize/download",
        shared(HarmonyRoutes.ofDocument(HarmonyRoutes::download)));
    server.post(
        DOCUMENT + "/harmonize/keep", shared(HarmonyRoutes.ofDocument(HarmonyRoutes::keep)));
  }

  /** These name no document, and work on what the visitor sent or got last. */
  private void addLastResultRoutes() {
    server.post("/api/upload", own(ResearchRoutes::upload));
    server.post("/api/marks", own(ResearchRoutes::uploadMarks));
    server.get("/api/analyze", own(AnalysisRoutes::analyzeKnown));
    server.post("/api/analyze", own(AnalysisRoutes::analyze));
    server.get("/api/analyze/explain", own(AnalysisRoutes::explain));
    server.get("/api/analyze/download", own(AnalysisRoutes::download));
    server.post("/api/harmonize", own(HarmonyRoutes::harmonize));
    server.get("/api/harmonize/explain", own(HarmonyRoutes::explain));
    server.get("/api/harmonize/download", own(HarmonyRoutes::download));
    server.get("/api/listen", own(RecordingRoutes::restore));
    server.post("/api/listen", own(RecordingRoutes::listen));
    server.post("/api/listen/correct", own(RecordingRoutes::correct));
    server.post("/api/listen/rules", own(RecordingRoutes::steer));
    server.get("/api/listen/explain", own(RecordingRoutes::explain));
    server.get("/api/listen/download", own(RecordingRoutes::download));
    server.get("/api/score", own(ScoreRoutes::restore));
    server.post("/api/score", own(ScoreRoutes::analyse));
    server.post("/api/score/correct", own(ScoreRoutes::correct));
    server.get("/api/score/explain", own(ScoreRoutes::explain));
    server.get("/api/score/check", own(ScoreRoutes::check));
    server.get("/api/score/download", own(ScoreRoutes::download));
    server.get("/api/learn/predictions", own(ValidationRoutes::predictions));
    server.get("/api/learn/examples", own(LearnRoutes::examples));
    server.get("/api/learn/marked", own(PassageRoutes::markCorpus));
    server.get("/api/learn/download", own(LearnRoutes::download));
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

  private void control(Context context, Consumer<Job> action) {
    Optional<Job> running = visitors.of(context).running();
    running.ifPresent(action);
    Request.json(context, Fields.of("progress", running.map(Job::step).orElse("")));
  }

  private boolean hasClauses(Context context) {
    return context.queryParam("job") != null && visitors.of(context).desk.hasClauses();
  }

  /** A request that is a named job runs beside any others, and one that is not waits its turn. */
  private Handler usual(Consumer<Request> handler) {
    return context ->
        (context.queryParam("job") == null ? own(handler) : shared(handler)).handle(context);
  }

  /** Runs a request with the visitor's own clauses and last results. */
  private Handler own(Consumer<Request> handler) {
    return context -> {
      Visitor visitor = visitors.of(context);
      Job job = job(context);
      Request request = new Request(context, project, visitor.desk, visitor.last, job);
      jobs.run(job, () -> visitor.run(job, () -> handler.accept(request)));
    };
  }

  /** Runs a request that needs nothing of any visitor's. */
  private Handler shared(Consumer<Request> handler) {
    return context -> {
      Desk desk = Objects.requireNonNullElseGet(spare.pollFirst(), desks);
      Job job = job(context);
      Request request = new Request(context, project, desk, new LastResults(), job);
      try {
        jobs.run(job, () -> desk.run(() -> handler.accept(request)));
      } finally {
        spare.offerFirst(desk);
      }
    };
  }

  private static Job job(Context context) {
    return new Job(
        Objects.toString(context.queryParam("job"), ""),
        Objects.toString(context.queryParam("about"), ""));
  }

  @Override
  public void close() {
    jobs.all().forEach(Job::cancel);
    server.stop();
    sounds.close();
  }
}
