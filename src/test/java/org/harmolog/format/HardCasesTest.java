package org.harmolog.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmolog.Fixtures;
import org.harmolog.Harmolog;
import org.harmolog.audio.SoundFile;
import org.harmolog.cli.Cli;
import org.harmolog.io.InputException;
import org.harmolog.music.Key;
import org.harmolog.music.Metre;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.music.TimeSpan;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Small files of the kinds that users bring, each with its right result in {@code expected.tsv}.
 * They are model-written.
 */
class HardCasesTest {
  private static final Path CASES = Path.of("src/test/resources/cases/files");

  private final List<String> warnings = new ArrayList<>();
  private final Harmolog harmolog = new Harmolog(warnings::add);

  @TempDir Path folder;

  private Piece read(String name) {
    return harmolog.read(CASES.resolve(name)).piece(0);
  }

  private static String changes(Piece piece) {
    return new Passage(piece, 0, piece.size() - 1)
        .chords().stream().map(String::valueOf).collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvFileSource(resources = "/cases/files/expected.tsv", delimiter = '\t', numLinesToSkip = 1)
  void theChordsAndTheKeyAreRight(ArgumentsAccessor row) {
    Piece piece = read(row.getString(0));
    if (row.getString(1) != null) {
      assertEquals(
          row.getString(1).replaceAll("(?<![^ ])(\\S+) \\1(?![^ ])", "$1"), changes(piece));
    }
    if (row.size() > 2 && row.getString(2) != null) {
      assertEquals(row.getString(2), piece.key().toString());
    }
    assertEquals(
        row.getString(0)
                .matches("(lower-minor|first-row|other-text|meta-capo|unknown-bracket)\\..*")
            ? 1
            : 0,
        warnings.size(),
        warnings.toString());
  }

  @Test
  void theOtherPointsHold() {
    assertTrue(changes(read("lower-minor.txt")).endsWith("C Dm Am"));
    assertEquals("Rain", read("key-bracket.onsong").title());
    assertEquals("Rain", read("meta-key.cho").title());
    assertEquals(new TimeSpan(0.5, 2.25), read("chordino.lab").place(1).time());
    assertEquals("C Caug F G C", changes(read("augmented.musicxml")));
    assertEquals(List.of(0, 2, 4, 6, 7, 9, 10), read("polychord.musicxml").chord(0).pitchClasses());
    assertEquals("C G7 C", changes(read("other-text.musicxml")));
    assertEquals(1, read("signature-ignored.musicxml").key().signature());
    assertEquals(1, read("signature-ignored.musicxml").homeKey().signature());
    assertEquals(Key.parse("Eb major"), read("keychange-nomode.musicxml").localKey(2));
    assertEquals(7, read("after-jump.musicxml").size());
    assertEquals(new Metre(7, 8), read("composite-time.musicxml").place(0).position().metre());
    assertEquals(4, read("grace-before.krn").place(2).position().beat());
    assertEquals(0, read("pickup.mid").place(0).position().bar());
    assertEquals("D C F G C D", changes(read("double-on.mid")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "=>",
      quoteCharacter = '"',
      textBlock =
          """
      Key: Am~i VII VI V7                                   => Am G F E7
      Key: G~| 1 | 5/7 | 6- | b7 | 4maj7 | 57 |             => G D/F# Em F Cmaj7 D7
      Key: D~I V7/V V65 bVII IV7 iiø7                       => D E7 A7/C# C G7 Em7b5
      Tonalità: Sol~SOL  MIm  DO7+  RE/FA#~piove sul mare   => G Em Cmaj7 D/F#
      C a F G7~Regen am Fenster~d H7 e B~und so weiter      => C Am F G7 Dm B7 Em Bb
      c  g  am  f~rain on the window                        => C G Am F
      [Chorus]~C G~la la la~[Verse]~Am F~rain again~Chorus  => C G Am F C G
      Chorus:~C G~words~Verse:~F~more~Repeat chorus x2      => C G F C G C G
      Intro (x2): C G~Am F~words to sing                    => C G Am F C G Am F
      C     G (Am)  F~words to sing                         => C G Am F
      Chords used~C G Am~~G  C~words to sing                => G C
      C      G~x32010 320003~~Am  F~words to sing           => Am F
      G(320003)  C!  D...  Em*~words to sing                => G C D Em
      D  G~Go~A  D~Oh oh                                    => D G A D
      Tuning~E A D G B E~~C G~words to sing                 => C G
      C/G/Am/F~e|--0--3--|~B|--1--0--|                      => C G Am F
      {c: Intro: [G] [D]}~[Em]rain [*softly] [C]down        => G D Em C
      {soc}~[C]la {x} [G]la~{eoc}~{c: Chorus}               => C G C G
      {title: T}~[C]la~{start_of_abc}~K:C~"F"C4|"G"G4|~{end_of_abc} => C F G
      {title: T}~{sog}~A |: C . |1 G . :|2> F . |. end~{eog} => C G C F
      0.0,"N"~0.5,"C"~2.5,"G7"                              => N.C. C G7
      0.000000000: C~2.5: Am                                => C Am
      m1 a: i~Sixth Minor: sharp~m2 VI~m3 V/VII             => Am F# D
      """)
  void siblingsReadRightly(String text, String chords) {
    assertEquals(chords, Reading.of(text).chords());
  }

  @Test
  void aCapoIsNamedAndAppliedOnRequest() throws IOException {
    Path sheet =
        Files.writeString(
            folder.resolve("song.txt"),
            "Key: Bb\nCapo on 3rd fret\n\nG    C   D7\nrain on the window");
    assertEquals(
        List.of("G C D7", "G"),
        List.of(
            changes(harmolog.read(sheet).piece(0)),
            harmolog.corpus().piece(0).key().tonic().toString()));
    assertTrue(
        warnings.get(0).contains("song.txt:2: the capo is not applied"), warnings.toString());
    harmolog.useCapo(true);
    assertEquals("Bb Eb F7", changes(harmolog.read(sheet).piece(0)));
    assertEquals(
        List.of("metadata", "metadata", "chords", "lyrics"),
        harmolog.explainLines(sheet).stream().map(Harmolog.Line::kind).toList());
    assertTrue(
        Cli.run("chords", sheet, "--explain")
            .out()
            .matches("(?s).*4 +chords +G +C +D7 +→ G C D7.*"));
  }

  @Test
  void theNotationMayBeNamed() {
    harmolog.useNotation("german");
    assertEquals("F Bb C", changes(harmolog.readChart("F B C").piece(0)));
  }

  @Test
  void aSlipCostsItsTokenAndFailsAStrictReading() throws IOException {
    Path sheet = Files.writeString(folder.resolve("song.txt"), "C | Gx7 | Am | F");
    Piece piece = harmolog.read(sheet).piece(0);
    assertEquals(List.of("C Am F", 3), List.of(changes(piece), piece.place(1).position().bar()));
    assertTrue(warnings.get(0).contains("song.txt:1: 'Gx7'"));
    assertEquals(1, Cli.run("chords", sheet, "--strict").status());
    assertEquals(1, Cli.run("chords", "-c", "C | Gx7 | Am | F").status());
  }

  @ParameterizedTest
  @CsvSource({
    "a.pdf, %PDF-1.4, pdftotext",
    "a.txt, %PDF-1.4, PDF",
    "a.gp5, x, Guitar Pro",
    "a.MGU, x, Band-in-a-Box",
    "a.docx, PK, Word"
  })
  void anUnsupportedFormatIsNamed(String name, String content, String expected) throws IOException {
    Fixtures.Run run = Cli.run("chords", Files.writeString(folder.resolve(name), content));
    assertTrue(run.status() == 1 && run.err().contains(expected), run.err());
  }

  @Test
  void chordProKeepsSectionsAndBars() {
    Piece piece =
        harmolog
            .readChart(
                "Key: F major\nTime: 3/4\n[A]\nF | Gm7 C7 | F\n[Bridge]\nKey: Db major\nDb / Ab7 | Db")
            .piece(0);
    harmolog.write(List.of(piece), Harmolog.Format.CHORDPRO, folder.resolve("a.cho"));
    assertEquals(piece.events(), harmolog.read(folder.resolve("a.cho")).piece(0).events());
  }

  @ParameterizedTest
  @CsvSource({
    "cadential_six_four, V(64), Cad64, C/G",
    "Ger65, Ger, Ger65, Ab7",
    "It6, It, It6, Ab7(no5)",
    "Fr43, Fr, Fr43, Ab7b5",
    "N6, bII6, N6, Db/F"
  })
  void oneHarmonyIsFoundAlikeInEveryNotation(
      String pattern, String dcml, String romanText, String symbol) {
    for (String text :
        List.of(
            "mn\tmn_onset\ttimesig\tglobalkey\tlocalkey\tchord\n1\t0\t4/4\tC\tI\tI\n2\t0\t4/4\tC\tI\t"
                + dcml
                + "\n3\t0\t4/4\tC\tI\tV\n",
            "m1 C: I\nm2 " + romanText + "\nm3 V",
            "Key: C major\nC | " + symbol + " | G")) {
      harmolog.readChart(text);
      assertEquals(List.of(1), harmolog.find(pattern).stream().map(Passage::first).toList(), text);
    }
  }

  @Test
  void aDcmlCorpusHasItsMetadataAndItsSixFours() {
    Piece first = harmolog.read(Fixtures.data("corpora/dcml/mozart_piano_sonatas")).piece(0);
    assertEquals(Map.of("composer", "Wolfgang Amadeus Mozart", "year", "1775"), first.labels());
    assertTrue(first.title().startsWith("Piano Sonata no. 1 in C major"), first.title());
    assertTrue(harmolog.find("cadential_six_four").size() > 740);
    assertEquals(
        Optional.empty(),
        harmolog.read(Fixtures.data("corpora/billboard")).piece(0).label("genre"));
  }

  @Test
  void soundInUnusualContainersIsReadWhole() throws IOException, InterruptedException {
    String ffmpeg = Fixtures.program("ffmpeg");
    String script =
        ffmpeg
            + " -f lavfi -i sine=f=220:d=8 -ac 2 -bitexact base.wav\n"
            + Files.readAllLines(CASES.resolve("sound.sh")).stream()
                .skip(1)
                .collect(Collectors.joining("\n"))
                .replace("ffmpeg ", ffmpeg + " -nostdin ");
    assertEquals(0, Fixtures.exec(folder, "bash", "-ec", script).status());
    try (Stream<Path> files = Files.list(folder)) {
      for (Path file : files.toList()) {
        double seconds =
            SoundFile.read(
                file, 11025, (samples, count) -> {}, problem -> warnings.add(problem.toString()));
        assertEquals(file.endsWith("chain.ogg") ? 16 : 8, seconds, 0.05, file.toString());
      }
    }
    assertEquals(List.of(), warnings);
  }

  @Test
  void ffmpegFollowsNoPlaylist() throws IOException, InterruptedException {
    Fixtures.exec(folder, Fixtures.program("ffmpeg"), "-f", "lavfi", "-i", "sine=d=1", "other.wav");
    Path playlist =
        Files.writeString(folder.resolve("list.webm"), "ffconcat version 1.0\nfile other.wav\n");
    assertThrows(
        InputException.class,
        () -> SoundFile.read(playlist, 11025, (samples, count) -> {}, problem -> {}));
  }

  @Test
  void aLongProgressionIsRefusedBeforeTheCorpusIsRead() {
    assertTrue(
        Cli.run("find", "I{2001}", folder.resolve("absent")).err().contains("longer than 2000"));
    assertTrue(Cli.run("find", "I{1500} V{1500}", "-c", "C G").err().contains("longer than 2000"));
  }
}
