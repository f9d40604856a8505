package org.harmolog.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.net.CookieManager;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URLEncoder;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.harmolog.cli.Cli;
import org.harmolog.music.Corpus;
import org.harmolog.project.ProjectFolder;
import org.harmolog.search.Progression;
import org.harmolog.select.Selection;
import org.harmolog.workspace.SelectionService;
import org.harmolog.workspace.Workspace;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ServerTest {
  private static Workbench workbench;
  private static Workspace direct;

  @TempDir static Path project;

  static Workbench serve(Corpus corpus, Path folder) {
    return serve(corpus, folder, Duration.ofMinutes(10));
  }

  private static Workbench serve(Corpus corpus, Path folder, Duration queryTime) {
    return new Workbench(
        () -> {
          Workspace workspace = new Workspace(warning -> {});
          workspace.corpora().use(corpus);
          return workspace;
        },
        new ProjectFolder(folder),
        0,
        queryTime);
  }

  @BeforeAll
  static void start() {
    direct = new Workspace(warning -> {});
    workbench = serve(direct.corpora().load(Path.of("examples")), project);
  }

  @AfterAll
  static void stop() {
    workbench.close();
  }

  /** A visitor who keeps their cookie. */
  private record Client(Workbench server, HttpClient http) {
    Client(Workbench server) {
      this(
          server,
          HttpClient.newBuilder()
              .version(HttpClient.Version.HTTP_1_1)
              .cookieHandler(new CookieManager())
              .build());
      get("api/progress");
    }

    CompletableFuture<HttpResponse<String>> begin(String route, String body, String... headers) {
      HttpRequest.Builder request =
          HttpRequest.newBuilder(server.address().resolve(route))
              .POST(HttpRequest.BodyPublishers.ofString(body));
      return http.sendAsync(
          (headers.length > 0 ? request.headers(headers) : request).build(),
          HttpResponse.BodyHandlers.ofString());
    }

    HttpResponse<String> get(String route) {
      return http.sendAsync(
              HttpRequest.newBuilder(server.address().resolve(route)).build(),
              HttpResponse.BodyHandlers.ofString())
          .join();
    }

    JsonObject post(String route, String body) {
      return json(begin(route, body).join());
    }

    String value(String goal) {
      return post("api/query", goal)
          .getAsJsonArray("answers")
          .get(0)
          .getAsJsonObject()
          .get("X")
          .getAsString();
    }
  }

  private static JsonObject json(HttpResponse<String> response) {
    return JsonParser.parseString(response.body()).getAsJsonObject();
  }

  @Test
  void researchRoutesAnswerAsTheCommandsDo() {
    Client client = new Client(workbench);
    assertEquals(
        Cli.run("count", "examples", "--loops", "--by", "genre", "--limit", 10, "--json")
            .json()
            .get("groups"),
        json(client.get("api/count?kind=loops&by=genre")).get("groups"));
    assertEquals(
        Cli.run("find", "V I", "examples", "--where", "mode=major", "--by", "genre", "--json")
            .json()
            .get("by"),
        json(client.get("api/find?q=V+I&where=mode%3Dmajor&by=genre")).get("by"));
    assertEquals(
        Cli.run("similar", "#31", "examples", "--json").json().get("similar"),
        json(client.get("api/similar?id=31")).get("similar"));
    assertEquals(
        Cli.run("query", "contains(P, 'V vi')", "examples", "--why", "--limit", 1, "--json")
            .json()
            .get("proofs"),
        client.post("api/why", "contains(P, 'V vi')").get("proofs"));
    assertEquals(409, client.get("api/find?q=I&in=upload").statusCode());
    client.post("api/upload?name=mine.txt", "Key: C major\nC G C G C");
    JsonObject found = json(client.get("api/find?q=V+I&in=upload"));
    assertEquals(2, found.get("count").getAsInt());
    Cli.assertHas("{id: 91, file: 'mine.txt'}", Cli.first(found, "matches"));
  }

  @Test
  void aVisitorsMarksReplaceTheirEarlierOnesAndNobodyElseSeesThem() {
    Client client = new Client(workbench);
    String header = "piece,from,to,name,value\n";
    String goal = "findall(P-V, annotation(P, _, mine, V), X)";
    client.post("api/upload?name=own.txt", "Key: C major\nC | G | C");
    client.post("api/marks?name=m.csv", header + "2,1,,mine,old");
    JsonObject read =
        client.post(
            "api/marks?name=m.csv", header + "3,1,,mine,new\nown,2,3,mine,up\nNothing,1,,mine,");
    Cli.assertHas("{warnings: [\"m.csv:4: no piece is called 'Nothing'; skipped\"]}", read);
    assertEquals(
        400, client.begin("api/marks?name=m.csv", header + "3,999,,mine,").join().statusCode());
    assertEquals("[3-new]", client.value(goal));
    assertEquals("[]", new Client(workbench).value(goal));
    assertEquals(header + "own,2,3,mine,up\n", client.get("api/marks?in=upload").body());
    Cli.assertHas(
        "{marks: [{name: 'mine', value: 'up', from: 2, to: 3, where: 'bars 2-3'}], noteCount: 0}",
        json(client.get("api/analyze?id=91")).getAsJsonObject("chart"));
  }

  @Test
  void piecesKeepTheirIdsWhenOnlySomeAreServed() {
    Workspace chosen = new Workspace(warning -> {});
    chosen.corpora().use(direct.corpus());
    chosen.selection().select(new Selection(List.of("genre=jazz"), List.of(), false));
    SelectionService.State pieces = chosen.selection().state();
    Supplier<Workspace> opener =
        () -> {
          Workspace workspace = new Workspace(warning -> {});
          workspace.selection().resume(pieces);
          return workspace;
        };
    try (Workbench some =
        new Workbench(opener, new ProjectFolder(project), 0, Duration.ofMinutes(1))) {
      Client client = new Client(some);
      String title = direct.corpus().piece(30).title();
      Cli.assertHas(
          "{id: 31, title: \"" + title + "\"}",
          Cli.first(json(client.get("api/pieces")), "pieces"));
      assertEquals("31", client.value("once(piece(X))"));
      assertEquals(
          title,
          json(client.get("api/analyze?id=31"))
              .getAsJsonObject("chart")
              .get("title")
              .getAsString());
      assertEquals(400, client.get("api/analyze?id=1").statusCode());
      client.post("api/upload?name=own.txt", "Key: C major\nC | G | C");
      assertEquals(
          "[\"31\",\"91\"]",
          client
              .post("api/query?in=both", "member(X, [1, 31, 61, 91]), piece(X)")
              .getAsJsonArray("answers")
              .toString()
              .replaceAll("\\{\"X\":|}", ""));
    }
  }

  @Test
  void twentyClientsGetTheirOwnAnswersBesideAnEndlessQuery() throws Exception {
    Client stuck = new Client(workbench);
    stuck.value("X = ready");
    CompletableFuture<HttpResponse<String>> endless = stuck.begin("api/query", "repeat, fail");
    List<String> progressions = List.of("V I", "ii7 V7", "IV ... I $", "turnaround");
    List<Callable<List<String>>> clients = new ArrayList<>();
    List<List<String>> expected = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      String own = "mine" + i;
      String progression = progressions.get(i % progressions.size());
      expected.add(
          List.of(
              "[" + own + "]",
              String.valueOf(
                  direct
                      .queries()
                      .find(progression, Progression.Frame.HOME_KEY)
                      .matches()
                      .count())));
      clients.add(
          () -> {
            Client client = new Client(workbench);
            client.post("api/query", "assertz(note_of(" + own + "))");
            return List.of(
                client.value("findall(_N, note_of(_N), X)"),
                json(client.get("api/find?q=" + URLEncoder.encode(progression, UTF_8)))
                    .get("count")
                    .getAsString());
          });
    }
    ExecutorService pool = Executors.newFixedThreadPool(20);
    List<List<String>> answers = new ArrayList<>();
    for (Future<List<String>> answer : pool.invokeAll(clients)) {
      answers.add(answer.get());
    }
    pool.shutdown();
    assertEquals(expected, answers);
    assertFalse(endless.isDone());
    stuck.post("api/cancel", "");
    assertTrue(json(endless.get()).get("error").getAsString().contains("interrupted"));
    assertEquals("2", stuck.value("X is 1 + 1"));
  }

  @Test
  void aQueryStopsAtItsLimitsEvenIfItCatchesErrors() {
    try (Workbench hasty = serve(direct.corpus(), project, Duration.ofSeconds(1))) {
      Client client = new Client(hasty);
      assertTrue(
          client
              .post("api/query", "repeat, catch((repeat, fail), _, true), fail")
              .get("error")
              .getAsString()
              .contains("time limit"));
    }
    Client client = new Client(workbench);
    assertTrue(
        client
            .post("api/query", "length(_L, 200000000)")
            .get("error")
            .getAsString()
            .contains("memory"));
    assertEquals("2", client.value("X is 1 + 1"));
  }

  private static String status(String head) throws IOException {
    try (Socket socket =
        new Socket(InetAddress.getLoopbackAddress(), workbench.address().getPort())) {
      socket
          .getOutputStream()
          .write((head + "\nConnection: close\n\nC").replace("\n", "\r\n").getBytes(UTF_8));
      return new String(socket.getInputStream().readNBytes(12), UTF_8).substring(9);
    }
  }

  @Test
  void onlyItsOwnPageAndModestUploadsAreServed() throws IOException {
    String own = "Host: " + workbench.address().getAuthority();
    assertEquals("200", status("GET /api/corpus HTTP/1.1\n" + own));
    assertEquals("403", status("GET /api/corpus HTTP/1.1\nHost: example.org"));
    assertEquals(
        "403", status("GET /api/corpus HTTP/1.1\n" + own + "\nOrigin: http://example.org"));
    assertEquals(
        "403", status("GET /api/corpus HTTP/1.1\n" + own + "\nSec-Fetch-Site: cross-site"));
    assertEquals(
        "413",
        status(
            "POST /api/analyze HTTP/1.1\n" + own + "\nContent-Length: " + (Upload.MOST_BYTES + 1)));
  }

  @Test
  void noRequestReadsAPathThatItNames(@TempDir Path folder) throws IOException {
    Path chart = Files.writeString(folder.resolve("private.txt"), "Title: Hidden\nC | G7 | C\n");
    Path program = Files.writeString(folder.resolve("private.pl"), "secret('Hidden').\n");
    Client client = new Client(workbench);
    for (JsonObject answer :
        List.of(
            client.post("api/analyze?name=list.csv", "path,genre\n" + chart + ",jazz\n"),
            client.post("api/analyze?grammar=" + program, "C G7 C"),
            client.post("api/learn?bias=" + program, ""),
            client.post("api/query", "consult('" + program + "'), secret(X)"),
            client.post(
                "sparql?query="
                    + URLEncoder.encode(
                        "SELECT * { SERVICE <" + chart.toUri() + "> { ?s ?p ?o } }", UTF_8),
                ""))) {
      assertTrue(answer.has("error") && !answer.toString().contains("Hidden"), answer.toString());
    }
    assertEquals(
        2, client.post("api/analyze?name=" + chart, "Dm | G").getAsJsonArray("chords").size());
    assertTrue(Files.readString(chart).contains("Hidden"));
  }

  @Test
  void sparqlAnswersInEachFormOfTheProtocol() {
    Client client = new Client(workbench);
    String query =
        "SELECT (COUNT(?t) AS ?n) { ?p <http://purl.org/dc/terms/title> ?t ; a <urn:harmolog:ontology#Piece> }";
    String encoded = "query=" + URLEncoder.encode(query, UTF_8);
    for (HttpResponse<String> response :
        List.of(
            client.get("sparql?" + encoded),
            client
                .begin("sparql", encoded, "Content-Type", "application/x-www-form-urlencoded")
                .join(),
            client.begin("sparql", query, "Content-Type", "application/sparql-query").join())) {
      assertEquals(
          90,
          json(response)
              .getAsJsonObject("results")
              .getAsJsonArray("bindings")
              .get(0)
              .getAsJsonObject()
              .getAsJsonObject("n")
              .get("value")
              .getAsInt());
    }
    assertEquals(
        List.of("n", "90"),
        client
            .begin(
                "sparql", query, "Content-Type", "application/sparql-query", "Accept", "text/csv")
            .join()
            .body()
            .lines()
            .toList());
    assertEquals(400, client.get("sparql?query=SELEKT").statusCode());
  }

  @Test
  void distancesAndSurprisesAreThoseOfTheCommands() {
    Client client = new Client(workbench);

    assertEquals(
        Cli.run("similar", "--matrix", "examples", "--where", "subgenre=blues", "--csv").out(),
        client.get("api/distances?where=subgenre=blues&format=csv").body());
    assertEquals(
        Cli.first(Cli.run("analyze", "-c", "C F G7 Ab", "--surprise", "--json").json(), "pieces")
            .get("chords"),
        client.post("api/analyze", "C F G7 Ab").get("chords"));
  }

  @Test
  void anUploadedMelodyIsCounted() {
    Client client = new Client(workbench);
    client.post("api/upload?name=bare.abc", "X:1\nT:Bare\nL:1/4\nK:G\nGABG|]\n");

    Cli.assertHas(
        "{numerals: ['?~1'], count: 2}",
        Cli.first(
            Cli.first(json(client.get("api/count?kind=melody&level=any&in=upload")), "groups"),
            "rows"));
    assertEquals(400, client.get("api/count?kind=loops&over=V").statusCode());
  }

  @Test
  void aTasksFilesGiveClauses() {
    Client client = new Client(workbench);
    JsonObject learned =
        client.post(
            "api/induce",
"""
[{"name": "t.b", "text": ":- modeh(1, p(+n)). :- modeb(1, +n > #n). :- set(depth, 3)."},
{"name": "t.f", "text": "p(5)."}, {"name": "t.n", "text": "p(1)."}]
""");
    assertEquals("p(A) :- A > 3.", Cli.first(learned, "clauses").get("clause").getAsString());
    assertTrue(learned.get("warnings").toString().contains("set(depth,3)"));
    assertEquals(400, client.begin("api/induce", "[1]").join().statusCode());
    assertTrue(
        client
            .post("api/induce", "[{\"name\": \"t.b\", \"text\": \":- [pom].\"}]")
            .get("error")
            .getAsString()
            .contains("was not given"));
  }

  @Test
  void theLastAnalysisIsDownloadedAsALeadSheet() {
    Client client = new Client(workbench);
    assertNotEquals(200, client.get("api/analyze/download").statusCode());
    client.post("api/analyze?name=song.cho", "{key: C}\n[C]Out in the [G7]rain [C]again\n");
    String sheet =
        client.get("api/analyze/download?format=chordpro&transpose=Eb&analyses=true").body();
    assertTrue(sheet.contains("[Eb][*Eb: I]Out in the [Bb7][*V7]rain"), sheet);
    assertTrue(client.get("api/analyze/download").body().startsWith("<!DOCTYPE html>"));
    assertEquals(400, client.get("api/analyze/download?transpose=up").statusCode());
  }

  @Test
  void aMelodyIsHarmonisedAsTheCommandDoesIt() throws IOException {
    Client client = new Client(workbench);
    assertEquals(409, client.get("api/harmonize/explain").statusCode());
    JsonObject answer =
        client.post(
            "api/harmonize?name=ferry.abc&style=jazz&hold=4%3DEb7&forbid=iii",
            Files.readString(Path.of("docs/ferry.abc")));
    List<String> command =
        List.of(
            "harmonize",
            "docs/ferry.abc",
            "--style",
            "jazz",
            "--hold",
            "4=Eb7",
            "--forbid",
            "iii",
            "--json");
    Function<List<String>, JsonObject> with =
        more -> Cli.run(Stream.concat(command.stream(), more.stream()).toArray()).json();
    assertEquals(
        Cli.first(with.apply(List.of("--versions", "3")), "pieces").get("versions"),
        answer.get("versions"));
    assertEquals(
        with.apply(List.of("--pick", "rich", "--at", "#3")),
        json(client.get("api/harmonize/explain?version=rich&chord=3")));
    assertTrue(client.get("api/harmonize/download?format=midi").body().startsWith("MThd"));
  }

  @Test
  void chordsAreChosenUnderTheRulesInTheBody() {
    JsonObject answer =
        new Client(workbench)
            .post(
                "api/choose?forbid=vi&candidates=" + URLEncoder.encode("C {F Dm Am} G C", UTF_8),
                "6 mine: ii V");
    assertEquals("[\"C Dm G C\",\"C F G C\"]", answer.get("names").toString());
    assertEquals(
        "{\"mine\":6}",
        answer.getAsJsonArray("ranking").get(0).getAsJsonObject().get("rules").toString());
  }

  /** The jobs that a workbench is running. */
  static JsonArray jobs(Workbench server) {
    return json(new Client(server).get("api/jobs")).getAsJsonArray("jobs");
  }

  @Test
  void documentsAreAddedCorrectedAndListed(@TempDir Path folder) {
    try (Workbench own = serve(direct.corpus(), folder)) {
      Client client = new Client(own);
      String id =
          client
              .post("api/documents?name=../tune.txt", "Key: C\nC | F | G | C")
              .get("id")
              .getAsString();
      String route = "api/documents/" + id;
      Cli.assertHas(
          "{id: '" + id + "', title: 'tune'}",
          Cli.first(json(client.get("api/documents")), "documents"));
      String seen = json(client.get(route + "/piece")).get("revision").getAsString();
      assertEquals(
          200,
          client
              .begin(route + "/correct?from=2&value=ii7&revision=" + seen, "")
              .join()
              .statusCode());
      assertEquals(
          409,
          client.begin(route + "/correct?from=3&value=E&revision=" + seen, "").join().statusCode());
      assertEquals(400, client.begin(route + "/correct?from=3&value=Q", "").join().statusCode());
      assertTrue(client.get(route + "/download?format=chart").body().contains("Dm7"));
      assertEquals("Key: C\nC | F | G | C", client.get(route + "/original").body());
      assertEquals(400, client.get("api/documents/..%2F..%2Fpom.xml/original").statusCode());
      assertEquals(
          400,
          client
              .begin("api/documents?name=list.csv", "file,genre\npom.xml,jazz\n")
              .join()
              .statusCode());

      client.post("api/documents/corpus/set?piece=3&key=F%23+minor", "");
      Cli.assertHas(
          "{key: 'F# minor'}", json(client.get("api/analyze?id=3")).getAsJsonObject("chart"));
      assertTrue(client.post("api/jobs/late/cancel", "").get("stopped").getAsBoolean());
      assertEquals(400, client.begin("api/documents?job=late", "C G").join().statusCode());
      assertEquals(1, json(client.get("api/documents")).getAsJsonArray("documents").size());
    }
  }

  @Test
  void clausesOutliveAGreedyGoalAndAChangeOfTheProjectsPrograms(@TempDir Path folder) {
    try (Workbench own = serve(direct.corpus(), folder)) {
      Client client = new Client(own);
      client.post("api/query", "assertz(mine(1))");
      assertTrue(client.post("api/query", "length(_L, 200000000)").has("error"));
      new Client(own).post("api/documents?kind=program", "ours(7).");
      assertEquals("[1-7]", client.value("findall(_A-_B, (mine(_A), ours(_B)), X)"));
    }
  }

  @Test
  void aNotationHoldsForOneRequest() {
    Client client = new Client(workbench);
    client.post("api/analyze?notation=german", "F B C7 F");
    assertEquals(
        new Client(workbench).post("api/classify", "E A B7 E"),
        client.post("api/classify", "E A B7 E"));
  }
}
