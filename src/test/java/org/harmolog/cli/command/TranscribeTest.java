package org.harmolog.cli.command;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.Fixtures;
import org.harmolog.Harmolog;
import org.harmolog.audio.Recording;
import org.harmolog.audio.SoundFile;
import org.harmolog.cli.Cli;
import org.harmolog.cli.Recordings;
import org.harmolog.inference.LogScores;
import org.harmolog.io.Bundled;
import org.harmolog.recognize.audio.ScaleView;
import org.harmolog.recognize.model.AudioModel;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class TranscribeTest {
  private static final String TUNE = "C Am F G C Dm G Em C";

  @TempDir static Path folder;
  static Path tune;

  @BeforeAll
  static void record() throws IOException {
    tune = Recordings.play(folder.resolve("tune.wav"), 0, TUNE);
  }

  private static JsonObject heard(Object... args) {
    return Cli.first(
        Cli.run(Stream.concat(Stream.of("transcribe", "--json"), Stream.of(args)).toArray()).json(),
        "pieces");
  }

  /** The triad in the middle of each bar. */
  private static String triads(JsonObject piece) {
    List<JsonObject> chords =
        piece.getAsJsonArray("chords").asList().stream().map(JsonElement::getAsJsonObject).toList();
    return IntStream.range(
            0, (int) Math.round(chords.get(chords.size() - 1).get("end").getAsDouble() / 2))
        .mapToObj(
            bar ->
                chords.stream()
                    .filter(chord -> chord.get("end").getAsDouble() > 2 * bar + 1)
                    .findFirst()
                    .orElseThrow()
                    .get("name")
                    .getAsString()
                    .replaceAll("maj7|[67]|/.*", ""))
        .collect(joining(" "));
  }

  static List<String> models() {
    return AudioModel.NAMES;
  }

  @ParameterizedTest
  @MethodSource("models")
  void everyModelHearsAPlainTune(String model) {
    assertEquals(
        TUNE,
        triads(
            model.equals("mptree-key")
                ? heard(tune, "--model", model, "--key", "C")
                : heard(tune, "--model", model)));
  }

  @ParameterizedTest
  @CsvSource({
    "a.wav, -ar 48000 -ac 6 -c:a pcm_s24le",
    "b.wav, -c:a pcm_f32le -ar 96000",
    "c.wav, -c:a pcm_u8 -ar 8000",
    "d.wav, -c:a pcm_mulaw",
    "e.aiff, -ac 2",
    "f.au, -ar 44100",
    "g.flac, -ac 2 -sample_fmt s32",
    "h.mp3, -ar 44100 -ac 2",
    "i.mp3, -b:a 48k",
    "j.ogg, -c:a libvorbis",
    "k.m4a, -ar 44100 -ac 2",
    "l.aac, -ac 1",
    "misnamed.txt, -f flac"
  })
  void everyFormatGivesTheSameSoundAtTheSameTime(String name, String options) throws Exception {
    Path file = Recordings.convert(tune, folder.resolve(name), options);
    assertEquals(TUNE, triads(heard(file, "--model", "hmm")));
    NavigableMap<Double, Integer> beats =
        new AudioModel("hmm", Optional.empty(), problem -> {})
            .beats(
                Recording.read(file, Recording.Chroma.NNLS, problem -> fail(problem.toString())));
    assertEquals(8, beats.ceilingKey(7.8), 0.025);
    assertEquals(1, beats.ceilingEntry(7.8).getValue());
  }

  @Test
  void tuningKeyAndPlainChroma() throws IOException {
    String chords = "C Am F G C Am Dm G C";
    Path sharp = Recordings.play(folder.resolve("sharp.wav"), 0.4, chords);
    assertEquals(
        440 * Math.pow(2, 0.4 / 12),
        Recording.read(sharp, Recording.Chroma.NNLS, problem -> {}).tuning().orElseThrow(),
        1.5);
    JsonObject piece = heard(sharp, "--chroma", "plain");
    assertEquals(chords, triads(piece));
    Cli.assertHas("{key: 'C major', keyEstimated: true}", piece);
  }

  @ParameterizedTest
  @ValueSource(strings = {"default", "templates", "hmm", "dbn", "mptree", "mln-multiscale"})
  void silenceIsNoChord(String model) throws IOException {
    assertEquals(
        "N.C. N.C.",
        triads(heard(Recordings.play(folder.resolve("silence.wav"), 0, "N N"), "--model", model)));
    assertEquals(
        "C N.C. N.C. G",
        triads(
            heard(Recordings.play(folder.resolve("pause.wav"), 0, "C N N G"), "--model", model)));
  }

  @Test
  void aBatchGoesOnPastBadFilesAndResumes(@TempDir Path in, @TempDir Path out) throws Exception {
    Files.copy(tune, in.resolve("good.wav"));
    Files.write(in.resolve("noise.mp3"), new byte[] {1, 2, 3});
    for (String ending : List.of("wav", "flac", "mp3", "ogg", "m4a")) {
      byte[] whole =
          Files.readAllBytes(Recordings.convert(tune, out.resolve("whole." + ending), ""));
      Files.write(
          in.resolve("cut-" + ending + "." + ending), Arrays.copyOf(whole, whole.length / 2));
    }
    Fixtures.Run run = Cli.run("transcribe", in, "--model", "hmm", "--out", out);
    assertEquals(0, run.status());
    Stream.of(
            "noise.mp3: this is not",
            "cut-wav.wav: the file is cut off",
            "cut-flac.flac: the file is cut off",
            "cut-mp3.mp3: the file is cut off",
            "cut-ogg.ogg: the file is cut off",
            "cut-m4a.m4a: ")
        .forEach(message -> assertTrue(run.err().contains(message), message + " in " + run.err()));
    String lab = Files.readString(out.resolve("good.lab"));
    Files.delete(out.resolve("good.lab"));
    assertTrue(
        Cli.run("transcribe", in, "--model", "hmm", "--out", out)
            .err()
            .contains("4 of 7 were done before"));
    assertEquals(lab, Files.readString(out.resolve("good.lab")));
    assertFalse(
        Cli.run("transcribe", in, "--model", "templates", "--out", out)
            .err()
            .contains("done before"));
  }

  @Test
  void knownChordsAndAUsersFormulaChangeTheResult() throws IOException {
    assertEquals(
        "C Am Dm G C Dm G Em C",
        triads(
            heard(
                tune, "--known", Files.writeString(folder.resolve("known.lab"), "4 6 D:min7\n"))));
    String network = Bundled.text("rules/audio/chord.mln").text();
    Path own = Files.writeString(folder.resolve("own.mln"), network + "!Chord(t, \"F:maj\").\n");
    assertFalse(triads(heard(tune, "--model", own)).contains("F"));
    Files.writeString(own, network + "1 Chord(t, F)\n");
    assertTrue(
        Cli.run("transcribe", tune, "--model", own)
            .err()
            .contains("F is no chord; write \"C:maj\""));
  }

  @Test
  void anExplanationAddsUpToItsMargin() {
    JsonObject why = Cli.run("explain", tune, "--at", "0:05", "--instead", "E", "--json").json();
    Map<String, Double> terms =
        why.getAsJsonArray("terms").asList().stream()
            .map(JsonElement::getAsJsonObject)
            .collect(
                toMap(
                    term -> term.get("rule").getAsString(),
                    term -> term.get("share").getAsDouble()));
    assertEquals(5, why.get("root").getAsInt());
    assertEquals(Set.of("sound", "key", "neighbours", "sequence", "grammar"), terms.keySet());
    assertTrue(terms.get("sound") > 0 && terms.get("key") > 0);
    assertEquals(
        why.get("margin").getAsDouble(),
        terms.values().stream().mapToDouble(share -> share).sum(),
        1e-9);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "C G Am F C G Am F",
        "Am Dm E7 Am F Dm E7 Am",
        "Eb Ab Bb7 Eb Cm Fm Bb7 Eb",
        "D C G D D C G D"
      })
  void aRecordingAndItsOwnTranscriptionAgreeOnTheKey(String chords, @TempDir Path own)
      throws IOException {
    Path sound = Recordings.play(own.resolve("tune.wav"), 0, chords);
    Cli.run("transcribe", sound, "--out", own);
    Harmolog harmolog = new Harmolog(warning -> {});
    assertEquals(
        harmolog.read(sound).piece(0).key(), harmolog.read(own.resolve("tune.lab")).piece(0).key());
  }

  @Test
  void aRecordingIsAnInputAndHasAPicture() {
    assertEquals(1, Cli.run("find", "I vi IV V", tune, "--json").json().get("pieces").getAsInt());
    assertTrue(Cli.run("transcribe", tune, "--to", "svg").out().contains(">Am</text>"));
    Recording recording = Recording.read(tune, Recording.Chroma.NNLS, problem -> {});
    assertEquals(
        -ScaleView.FEWEST,
        LogScores.best(
            new ScaleView(recording, Fixtures.corpus("Key: A minor\nAm").piece(0)).scales()[36]));
  }

  @Test
  void mlnChordGivesTheHmmsPathAndPriorKeyTheCrfs() {
    Path song = Fixtures.data("audio/billboard/train/0015/bothchroma.csv.gz");
    Function<String, String> lab =
        model -> Cli.run("transcribe", song, "--model", model, "--key", "E", "--to", "lab").out();
    assertTrue(lab.apply("mln-chord").lines().count() > 30);
    assertEquals(lab.apply("hmm-invariant"), lab.apply("mln-chord"));
    assertEquals(lab.apply("crf"), lab.apply("mln-prior-key"));
  }

  @Test
  void trainingLearnsTheUsersOwnNames(@TempDir Path own) throws IOException {
    // This annotator calls every A minor chord C major.
    Files.copy(tune, own.resolve("tune.wav"));
    Files.writeString(
        own.resolve("tune.lab"), "0 4 C\n4 6 F\n6 8 G\n8 12 C\n12 14 F\n14 16 G\n16 18 C\n");
    Path model = own.resolve("own.mln");
    assertEquals(0, Cli.run("train", own, "--model", "audio", "-o", model).status());
    assertEquals("C C F G C C F G C", triads(heard(tune, "--model", model)));
  }

  @Test
  void anOggFileIsReadToItsLastPage() {
    assertEquals(
        661_794 / 22_050.0,
        SoundFile.read(
            Fixtures.data("audio/gtzan/jazz/jazz.00071.ogg"),
            11_025,
            (samples, count) -> {},
            problem -> fail(problem.toString())),
        0.05);
  }

  @Test
  void aBatchIsDoneAgainUnderOtherRules(@TempDir Path work) throws IOException {
    Path songs = Files.createDirectory(work.resolve("songs"));
    Files.copy(tune, songs.resolve("one.wav"));
    Files.copy(tune, songs.resolve("two.wav"));
    Path own = Files.writeString(work.resolve("own.pl"), "sad --> degree(2, min).\n");
    Path out = work.resolve("out");
    Cli.run("transcribe", songs, "-o", out);
    assertTrue(Files.readString(out.resolve("two.lab")).contains("D:min"));
    Object[] steered = {"transcribe", songs, "-o", out, "--consult", own, "--forbid", "sad"};
    Fixtures.Run run = Cli.run(steered);
    assertEquals(0, run.status(), run.err());
    for (String name : List.of("one.lab", "two.lab")) {
      assertTrue(
          Files.readAllLines(out.resolve(name)).stream().noneMatch(line -> line.endsWith("D:min")));
    }
    assertTrue(Cli.run(steered).err().contains("2 of 2 were done before"));
  }

  @Test
  void explainNamesTheRuleThatOverruledTheSound() {
    String said = Cli.run("explain", tune, "--at", "0:11", "--forbid", "ii").out();
    assertTrue(said.contains("would fit better, but it would break the forbidden 'ii'."), said);
  }
}
