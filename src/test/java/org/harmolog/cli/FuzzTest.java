package org.harmolog.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import com.google.gson.JsonElement;
import com.google.gson.JsonParser;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.harmolog.Fixtures;
import org.harmolog.audio.Recording;
import org.harmolog.audio.SoundFile;
import org.harmolog.format.analysis.Treebank;
import org.harmolog.format.timed.Marks;
import org.harmolog.format.write.PieceWriter;
import org.harmolog.grammar.Lattice;
import org.harmolog.grammar.Weights;
import org.harmolog.io.TextFile;
import org.harmolog.mln.Evidence;
import org.harmolog.mln.GroundNetwork;
import org.harmolog.mln.Network;
import org.harmolog.music.Piece;
import org.harmolog.recognize.GivenAnnotations;
import org.harmolog.recognize.model.Transcriber;
import org.harmolog.recognize.score.ScoreModel;
import org.harmolog.search.Progression;
import org.harmolog.workspace.Workspace;
import org.harmolog.workspace.argument.Failures;
import org.harmolog.workspace.argument.RuleTexts;
import org.harmolog.workspace.argument.Sources;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Gives each parser damaged copies of a good file. It must answer with a result, or with an error
 * that names the file. A longer run is {@code mvn test -Dtest=FuzzTest -Dfuzz.rounds=5000
 * -Dfuzz.seed=2}.
 */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 100);
  private static final long SEED = Long.getLong("fuzz.seed", 1);
  private static final String CHART =
      """
      Title: Evening tune
      Key: F major
      Time: 3/4
      [A] Segno
      |: Gm7 C7 | {Fmaj7:0.9 F:0.2} | % |1. Am7 / D7(b9) :|2. F6 Fine | x3
      Bridge: Bb7/D | %% | N.C. (A7) To Coda | C:7(*5) D.S. al Fine
      """;
  private static final String NETWORK =
      """
      time = {0, ..., 3}
      Smokes(person)
      Hue(time, hue!)
      Sound(time, hue)
      Friends(person, person)
      1.1 Friends(x, y) ^ x != y => (Smokes(x) <=> Smokes(y))
      log(0.2) EXIST t Hue(t, "a b") v !Smokes(x)
      0.5 Hue(t, +h) * Sound(t, h)
      !Friends(x, x). // hard
      """;
  private static final String EVIDENCE =
      "Friends(Anna, Bob)\n!Smokes(Bob)\n?Friends(Bob, Anna)\n0.8 Smokes(Anna)\nSound(1, Red) = 2.5\n";

  @TempDir static Path folder;

  private final Workspace workspace = Fixtures.workspace(CHART);
  private final List<DynamicTest> tests = new ArrayList<>();

  private static TextFile text(Path file) {
    return TextFile.read(file, problem -> {});
  }

  private void add(String name, byte[] sample, Consumer<Path> parser) {
    tests.add(DynamicTest.dynamicTest(name, () -> fuzz(name, sample, parser)));
  }

  private void add(String name, String sample, Consumer<Path> parser) {
    add(name, sample.getBytes(UTF_8), parser);
  }

  private static void fuzz(String name, byte[] sample, Consumer<Path> parser) throws IOException {
    Path file = Files.write(folder.resolve(name), sample);
    parser.accept(file);
    Map<String, String> faults = new TreeMap<>();
    for (int round = 0; round < ROUNDS; round++) {
      Files.write(file, Mutations.of(sample, new Random(SEED * 1_000_003 + round)));
      String kept = "round " + round;
      assertTimeoutPreemptively(
          Duration.ofMinutes(1),
          () -> {
            try {
              parser.accept(file);
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
              if (!Failures.isUsers(e) || !e.getMessage().contains(name.replace(".gz", ""))) {
                Path copy =
                    Files.createDirectories(Path.of("target/fuzz")).resolve(kept + " " + name);
                Files.copy(file, copy, StandardCopyOption.REPLACE_EXISTING);
                faults.putIfAbsent(
                    Failures.describe(e).replaceAll("(?s)(: .{40}).* in org", "$1 in org"),
                    copy.toString());
              }
            }
          },
          kept + " hangs");
    }
    assertEquals(Map.of(), faults);
  }

  /** What was read must also be fit to write. */
  private void pieces(Path file) {
    for (Piece piece : workspace.corpora().read(Sources.of(List.of(file), false)).pieces()) {
      Stream.of(PieceWriter.values())
          .filter(
              writer ->
                  piece.events().stream()
                      .allMatch(
                          event ->
                              event.place().position() == null
                                  || event.place().position().bar() < 2000))
          .forEach(
              writer -> writer.bytes(List.of(workspace.corpora().keyed(piece)), problem -> {}));
    }
  }

  private byte[] written(PieceWriter writer) {
    return writer.bytes(workspace.corpus().pieces(), problem -> {});
  }

  private static byte[] real(String path) throws IOException {
    return Files.readAllBytes(Fixtures.data(path));
  }

  private static String head(String path, int lines) {
    return text(Fixtures.data(path))
        .text()
        .lines()
        .limit(lines)
        .collect(Collectors.joining("\n", "", "\n"));
  }

  @TestFactory
  List<DynamicTest> charts() throws IOException {
    add("chart.txt", CHART, this::pieces);
    add(
        "lyrics.txt",
        "My song\n\n[Verse]\nC      G/B    Am\nwords of the song\nF   G\nmore words here\n",
        this::pieces);
    for (PieceWriter writer : EnumSet.range(PieceWriter.CHORDPRO, PieceWriter.MUSICXML)) {
      add("written." + writer.extension(), written(writer), this::pieces);
    }
    add(
        "tune.abc",
        "X:1\nT:Jig\nP:AB\nM:6/8\nL:1/8\nK:Dmix\nP:A\n|:A|\"D\"d2e (3fga f|[1\"A7/c+\"[ce]3 z2:|[2\"Gd\"B>c{e}d3||\nP:B\n[M:2/4]\"Em\"E4-|E2\"D\"D2|]\n",
        this::pieces);
    add(
        "ireal.html",
        "<a href=\"irealbook://Tune=Nobody=Swing=C=n=*A{T44SC^7 A-7 |D-7 (Ab7)G7 |N1C6 x }N2C Q]*B[F n |r |  <D.S. al Coda>ZQC/E p Z\">",
        this::pieces);
    add(
        "packed.html",
        text(Fixtures.data("corpora/ireal-playlists/extra/playlist.html"))
            .text()
            .replaceFirst("(?s).*?(irealb://.*?===).*", "$1"),
        this::pieces);
    add(
        "analysis.txt",
        "Time Signature: 3/4\nm0 b3 g: i\nm1 V65/iv b2.5 iv b3 Ger65 ||\nm2 Bb: Cad64 b3 V7[no5][add4]\nm3-4 = m1-2\nm5var1 N6\nm5 viiø43\n",
        this::pieces);
    add("salami_chords.txt", real("corpora/billboard/0012/salami_chords.txt"), this::pieces);
    add(
        "dcml.tsv",
        head("corpora/dcml/chopin_mazurkas/harmonies/BI105-3op30-3.harmonies.tsv", 25),
        this::pieces);
    add("irb.jazz", real("corpora/irb/iRb_v1-0/lushlife.jazz"), this::pieces);
    add("harm.krn", real("scores/tavern/B063/B063_00_01a_a.krn"), this::pieces);
    add(
        "sheet.mxl",
        real("corpora/openewld/(What_Did_I_Do_to_Be_So)_Black_and_Blue?.mxl"),
        this::pieces);
    add(
        "treebank.json",
        JsonParser.parseString(
                text(Fixtures.data("corpora/jazz-harmony-treebank/treebank.json")).text())
            .getAsJsonArray()
            .asList()
            .stream()
            .filter(tune -> tune.toString().contains("\"children\""))
            .limit(1)
            .map(JsonElement::toString)
            .collect(Collectors.joining("", "[", "]")),
        file -> {
          pieces(file);
          Treebank.read(text(file));
        });
    add(
        "pieces.ttl",
        Files.readAllBytes(StoredFilesTest.RELEASED.resolve("pieces.ttl")),
        this::pieces);
    Files.writeString(folder.resolve("manifest.csv.txt"), CHART);
    add(
        "manifest.csv",
        "file;title;key;fold\nmanifest.csv.txt;Evening tune;\"D minor\";1\n",
        this::pieces);
    ByteArrayOutputStream zip = new ByteArrayOutputStream();
    try (ZipOutputStream out = new ZipOutputStream(zip)) {
      out.putNextEntry(new ZipEntry("all/jazz/tune.txt"));
      out.write(CHART.getBytes(UTF_8));
    }
    add("tunes.zip", zip.toByteArray(), this::pieces);
    return tests;
  }

  @TestFactory
  List<DynamicTest> scoresAndSound() throws IOException {
    Transcriber quick = new Transcriber(Transcriber.Settings.of("harman"), problem -> {});
    Consumer<Path> score =
        file -> quick.transcribe(file, GivenAnnotations.nothing(), problem -> {});
    add("score.mid", written(PieceWriter.MIDI), score);
    add("score.krn", real("scores/tavern/B063/B063_00_01a_a.krn"), score);
    add(
        "score.xml",
        text(Fixtures.data("scores/formats/beethoven-woo63.xml"))
            .text()
            .replaceFirst("(?s)(</measure>.*?</measure>).*", "$1</part></score-partwise>"),
        score);
    add(
        "events.xml",
        text(Fixtures.data("scores/bach/015309b_annotated_events.xml"))
            .text()
            .replaceFirst(
                "(?s)((?:.*?</event>){5}).*(</events>.*?</segment>).*(</segments>)", "$1$2$3"),
        score);
    add(
        "chroma.csv",
        head("audio/billboard/train/0015/bothchroma.csv.gz", 30),
        file -> Recording.read(file, Recording.Chroma.NNLS, problem -> {}));
    add(
        "sound.wav",
        Arrays.copyOf(
            Files.readAllBytes(Recordings.play(folder.resolve("whole.wav"), 0, "C")), 200),
        file -> SoundFile.read(file, 11_025, (samples, count) -> {}, problem -> {}));
    Map.of(
            "beats",
            "0.5 1\n1.0 2\n1,5\t1\n",
            "keys",
            "0 3.5 Key D:minor\n3.5 9 N\n",
            "sections",
            "0 3 verse\n3 8 chorus A\n")
        .forEach(
            (kind, sample) ->
                add(kind + ".lab", sample, file -> new Marks().read(text(file), kind)));
    return tests;
  }

  @TestFactory
  List<DynamicTest> languages() {
    workspace
        .queries()
        .prolog()
        .setLimits(workspace.queries().prolog().limits().withTime(Duration.ofMillis(500)));
    add(
        "program.pl",
        ":- op(700, xfx, ~>).\nf(X, [a|T], 'b c\\n', \"d\", 0'e, 0x1F, -2.5e3) :- X ~> {T}, \\+ g(_), !. /* x */\ns --> [a], ( t ; [] ), {true}.\n",
        file -> workspace.queries().consult(text(file)));
    add(
        "progression",
        "^ (ii7 | IV6)+ V7b9/V@2 ... x7>4 ?{1,2} cadence(plagal) {any} I! $",
        file -> workspace.queries().find(text(file).text(), Progression.Frame.HOME_KEY));
    add("candidates.txt", "C {F:0.9 Dm:0,8} | ? {D:min7:1} C", file -> Lattice.parse(text(file)));
    Map.of(
            "rules.txt", "# mine\n1,5 close: IV I $ # amen\n-2 once N6\nforbid V IV",
            "rules.pl", "sigh --> degree(6), degree(5).\nprefer(2, sigh, own).\nforbid('V IV').",
            "rules.mln",
                "// own\n2 Next(s, t) ^ Key(t, k) ^ Chord(s, c) ^ Degree(k, c, \"maj on 5 in major\")\n!Chord(t, \"F:maj\").")
        .entrySet()
        .stream()
        .sorted(Map.Entry.comparingByKey())
        .forEach(
            sample ->
                add(
                    sample.getKey(),
                    sample.getValue(),
                    file ->
                        workspace
                            .steering()
                            .rules(new RuleTexts(List.of(), List.of(), List.of(text(file))))));
    add(
        "network.mln",
        NETWORK,
        file -> ground(file + " network", text(file).text(), file + " evidence", EVIDENCE));
    add(
        "evidence.db",
        EVIDENCE,
        file -> ground(file + " network", NETWORK, file + " evidence", text(file).text()));
    return tests;
  }

  private static void ground(String name, String network, String other, String evidence) {
    new GroundNetwork(
        Network.parse(name, network),
        Evidence.parse(other, evidence),
        List.of("Smokes"),
        warning -> {});
  }

  @TestFactory
  List<DynamicTest> models() throws IOException {
    Map<String, Consumer<Path>> readers =
        new TreeMap<>(
            Map.of(
                "grammar.pl", file -> Weights.read(text(file)),
                "keys.pl", file -> workspace.analysis().configure(Optional.empty(), List.of(file)),
                "score.pl", file -> new ScoreModel(file.toString(), problem -> {})));
    Stream.of("tree", "forest", "weighted", "combined")
        .forEach(
            kind ->
                readers.put(
                    kind + ".pl",
                    file -> new Workspace(warning -> {}).learning().model(text(file))));
    for (Map.Entry<String, Consumer<Path>> reader : readers.entrySet()) {
      add(
          reader.getKey(),
          Files.readAllBytes(StoredFilesTest.RELEASED.resolve(reader.getKey())),
          reader.getValue());
    }
    return tests;
  }
}
