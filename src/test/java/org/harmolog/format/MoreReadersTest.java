package org.harmolog.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.harmolog.Fixtures;
import org.harmolog.corpus.CorpusLoader;
import org.harmolog.format.timed.Marks;
import org.harmolog.io.DelimitedFile;
import org.harmolog.io.InputException;
import org.harmolog.io.TextFile;
import org.harmolog.music.Note;
import org.harmolog.music.Piece;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MoreReadersTest {
  @TempDir Path folder;

  private static Reading load(Path path) {
    List<String> warnings = new ArrayList<>();
    return new Reading(
        new CorpusLoader(false, problem -> warnings.add(problem.toString()))
            .add(path)
            .corpus()
            .pieces(),
        warnings);
  }

  @ParameterizedTest
  @CsvSource({
    "corpora/billboard, 545",
    "corpora/irb, 1185",
    "corpora/dcml, 175",
    "corpora/openewld, 126",
    "corpora/chordpro-carols, 16",
    "corpora/jazz-harmony-treebank, 1170",
    "scores/tavern, 1110"
  })
  void realCorporaLoad(String path, int pieces) {
    assertEquals(pieces, load(Fixtures.data(path)).pieces().size());
  }

  @Test
  void dcmlChordsAgreeWithTheTablesOwnTones() throws IOException {
    int rows = 0;
    int agreeing = 0;
    try (Stream<Path> files = Files.walk(Fixtures.data("corpora/dcml"))) {
      for (Path file :
          files
              .filter(
                  path ->
                      path.toString().endsWith(".harmonies.tsv")
                          || path.getParent().endsWith("harmonies"))
              .toList()) {
        Piece piece = load(file).piece();
        List<DelimitedFile.Row> labels =
            DelimitedFile.read(TextFile.read(file, problem -> {}), Set.of("chord")).rows().stream()
                .filter(row -> row.cells().containsKey("chord"))
                .toList();
        for (int i = 0; i < labels.size(); i++) {
          Map<String, String> cells = labels.get(i).cells();
          int tonic = piece.localKey(i).tonic().fifths();
          Set<Note> notes =
              Pattern.compile("-?\\d+")
                  .matcher(cells.get("chord_tones") + " " + cells.get("added_tones"))
                  .results()
                  .map(tone -> new Note(tonic + Integer.parseInt(tone.group())))
                  .collect(toSet());
          agreeing +=
              piece.chord(i).hasRoot()
                      && notes.equals(piece.chord(i).notes())
                      && String.valueOf(piece.chord(i).bass().fifths() - tonic)
                          .equals(cells.get("bass_note"))
                  ? 1
                  : 0;
          rows++;
        }
      }
    }
    System.out.println("DCML: " + agreeing + " of " + rows);
    assertTrue(rows > 30_000 && agreeing >= 0.995 * rows, agreeing + " of " + rows);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      mn,volta,mn_onset,timesig,globalkey,localkey,chord~1,,0,3/4,c,i,V/vi~2,1,1/4,3/4,c,i,V7~2,2,0,3/4,c,i,i6; Eb | G7@2 | Cm/Eb
      # tonic: C~0.0\tsilence~7.3e-2\tA, verse, | C:maj . . G:7 | (2/4) F:maj | x2, (voice~9.0\tend; C G7@4 | F | C G7@4 | F
      **jazz~*>[A,B,A]~*>A~*M4/4~*E-:~2.E-7~4F:min7/B-(C7)~=~*>B~1Dh7~==~*-; Eb7 Fm7/Bb@4 | Dm7b5 | Eb7 Fm7/Bb@4
      **harm\t**kern~*M3/4\t*M3/4~*a:\t*a:~ib\t4c~.\t4d~viioD7/V\t4e~=\t=~*\t*^~Nb\t2.d\t2f~.\t.\t4g~*-\t*-\t*-; Am/C D#dim7@3 | Bb/D
      Title,Chords,genre~T,| C G | Am |,pop; C G@3 | Am
      C / / G / / / / |; C G@2.5
      """)
  void chordsFallOnTheirBeats(String text, String bars) {
    assertEquals(bars, Reading.of(text).bars());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
      {t: T}~{soc}~[C]La [*softly]la [G7]la~{eoc}~{sot}~[x]~{eot}~[Am]Lo~{chorus}; C G7 Am C G7
      [C]Only words and [F]chords here; C F
      A song~[Verse 1]~C     G~Words to sing~e|--0--3--|~Am  F~A boy~[Chorus]~[ch]C[/ch]~Am I blue; C G Am F C
      id,chords,main_genre~7,<verse_1> Amin A/Cs Fssus4 Csus4 <chorus_1> Gno3d,pop; Am A/C# F#sus4 Csus4 G5
      """)
  void chordsAreFoundAmongWords(String text, String chords) {
    assertEquals(chords, Reading.of(text).chords());
  }

  @Test
  void aMistypedChordAboveLyricsIsReported() {
    assertTrue(
        Reading.of("C G~Words to sing~C G~More of them~C G Fq7~And the last")
            .warnings()
            .get(0)
            .startsWith("f.txt:5: 'Fq7'"));
  }

  @Test
  void musicXmlHasOffsetsAndRepeatsAndReadsNoDtd() {
    String score =
        """
        <!DOCTYPE score-partwise SYSTEM "absent.dtd" [<!ENTITY name "text">]><score-partwise><part id="P"><measure>
        <attributes><divisions>2</divisions><key><fifths>-3</fifths><mode>minor</mode></key></attributes>
        <harmony><root><root-step>C</root-step></root><kind>major-minor</kind></harmony>
        <harmony><root><root-step>G</root-step></root><kind>major</kind><offset>4</offset></harmony>
        <note><duration>8</duration></note><barline><repeat direction="backward"/></barline></measure></part></score-partwise>""";
    assertEquals(Reading.of("CmMaj7 G | CmMaj7 G").bars(), Reading.of(score).bars());
    assertEquals(
        Reading.of(score).bars(), Reading.of(score.replace("<offset>4</offset>", "")).bars());
    assertEquals("C minor", Reading.of(score).piece().key().toString());
    assertTrue(
        Reading.error(score.replace("major-minor", "&name;"))
            .startsWith("f.txt:3: this is not well-formed"));
  }

  @Test
  void filesBesideALabFileGiveKeysSectionsAndBars() throws IOException {
    Files.writeString(folder.resolve("a.chords.lab"), "0 1 D:min\n1 3 A:7\n");
    Files.writeString(folder.resolve("a.keys.lab"), "0 3 Key D:minor\n");
    Files.writeString(folder.resolve("a.segments.lab"), "0 3 verse\n");
    Files.writeString(folder.resolve("a.beats"), "0 1\n0.5 2\n1 1\n1.5 2\n2 1\n");
    for (Reading reading : List.of(load(folder), load(folder.resolve("a.chords.lab")))) {
      assertEquals(
          "Dm | A7; D minor; verse; []",
          reading.bars()
              + "; "
              + reading.piece().key()
              + "; "
              + reading.piece().place(0).section()
              + "; "
              + reading.warnings());
    }
  }

  @Test
  void archivesOpenAndACutOffOneIsNamed() throws IOException {
    Path zip = folder.resolve("all.zip");
    try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(zip))) {
      out.putNextEntry(new ZipEntry("all/jazz/tune.txt.gz"));
      GZIPOutputStream packed = new GZIPOutputStream(out);
      packed.write("Dm7 G7".getBytes(UTF_8));
      packed.finish();
    }
    assertEquals(
        "tune Dm7 G7 {genre=jazz}",
        load(zip).piece().title() + " " + load(zip).chords() + " " + load(zip).piece().labels());
    Files.write(zip, Arrays.copyOf(Files.readAllBytes(zip), 60));
    assertTrue(
        assertThrows(InputException.class, () -> load(zip)).getMessage().contains("cut off"));
  }

  @Test
  void barsThatNoMusicHasAreRefused() throws IOException {
    Path file =
        Files.writeString(
            folder.resolve("far.json"),
            """
   [{"title": "t", "key": "C", "meter": {"numerator": 4, "denominator": 4},
     "measures": [1, 2000000000], "beats": [1, 1], "chords": ["C", "G"]}]
   """);
    assertEquals(
        file + ":1: chord 1, C, lies outside bars 0 to 100000",
        assertThrows(InputException.class, () -> load(file)).getMessage());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.5 1~1.25 2",
        "time,beat~0.5,1~1.25,2",
        "Take 2~\"0,5\";\"1\"~;~\"1,25\";\"2\"",
        "5.0e-01 1.0e+00~1.25E+00 2.0e+00"
      })
  void beatsAreReadAsPeopleSaveThem(String text) {
    assertEquals(
        Map.of(0.5, 1, 1.25, 2),
        new Marks().read(TextFile.of("b", text.replace('~', '\n')), "beats").beats());
  }

  @Test
  void aBadFirstRowIsNoHeader() {
    assertEquals(
        "k:1: expected a start, an end and a name",
        assertThrows(
                InputException.class,
                () ->
                    new Marks()
                        .read(TextFile.of("k", "n/a\t4.0\tC major\n4.0\t8.0\tF major"), "keys"))
            .getMessage());
  }
}
