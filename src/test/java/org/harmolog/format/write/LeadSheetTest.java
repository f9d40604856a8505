package org.harmolog.format.write;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.harmolog.Fixtures;
import org.harmolog.Harmolog;
import org.harmolog.cli.Cli;
import org.harmolog.io.TextFile;
import org.harmolog.io.Xml;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Layout;
import org.harmolog.music.Mark;
import org.harmolog.music.Piece;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Lead sheets keep their melody, words and repeats. */
class LeadSheetTest {
  private static final Path CASES = Path.of("src/test/resources/cases/stand");
  private static final Harmolog HARMOLOG = new Harmolog(warning -> {});

  @TempDir Path folder;

  private static Piece read(String name) {
    return HARMOLOG.read(CASES.resolve(name)).piece(0);
  }

  private Piece read(String name, String text) throws IOException {
    return HARMOLOG.read(Files.writeString(folder.resolve(name), text)).piece(0);
  }

  private static Piece back(PieceWriter format, Piece piece) {
    return RoundTrip.back(
        format,
        piece,
        true,
        problem ->
            assertTrue(problem.cause().matches(".*(capo|taken to repeat).*"), problem.toString()));
  }

  private static int count(String text, String part) {
    return text.split(Pattern.quote(part), -1).length - 1;
  }

  /** A tune with an upbeat, two verses, two endings, ties and tuplets. */
  private static String randomTune(Random random) {
    List<String> halves =
        List.of(
            "n4",
            "n2n2",
            "n3n",
            "nn2n",
            "(3n2n2n2",
            "(3nnnn2",
            "z2n>n",
            "(5:4:5n/n/n/n/n/n2",
            "(7:4:7n/n/n/n/n/n/n/z2",
            "n2z2",
            "n/n/nn2");
    StringBuilder music = new StringBuilder("n2 |:");
    for (String line : List.of("|", "|", "|1", ":|2", "||", "|", "|]")) {
      for (int half = 0; half < 2; half++) {
        if (half == 0 || random.nextBoolean()) {
          music
              .append('"')
              .append(List.of("C", "Dm7", "G7/B", "F", "Am", "Bb", "F#dim7").get(random.nextInt(7)))
              .append('"');
        }
        music.append(
            random.nextInt(4) == 0 && !line.equals("|1")
                ? "G2G2-"
                : halves.get(random.nextInt(halves.size())));
      }
      music.append(line).append(' ');
    }
    String notes =
        Pattern.compile("n")
            .matcher(music)
            .replaceAll(
                note -> List.of("C", "D", "E", "^F", "G", "A", "_B", "c").get(random.nextInt(8)));
    return "X:1\nT:Tune\nM:4/4\nL:1/8\nK:C\n"
        + notes
        + "\nw: "
        + "won-der-ful day_ for ".repeat(20)
        + "\nw: * "
        + "eve-ning falls on ".repeat(4)
        + "\n";
  }

  @Test
  void seededTunesComeBackAsTheyWereWritten() throws IOException {
    Random random = new Random(1);
    for (int round = 0; round < 25; round++) {
      String abc = randomTune(random);
      Piece tune = read(round + ".abc", abc);
      Piece score = back(PieceWriter.MUSICXML, tune);
      assertEquals(RoundTrip.notes(tune), RoundTrip.notes(score), abc);
      assertEquals(RoundTrip.syllables(tune), RoundTrip.syllables(score), abc);
      assertEquals(RoundTrip.timed(tune), RoundTrip.timed(score), abc);
      assertEquals(tune.layout().order(), score.layout().order(), abc);
      assertEquals(RoundTrip.chords(tune), RoundTrip.chords(back(PieceWriter.CHORDPRO, tune)), abc);
      int by = 1 + random.nextInt(11);
      Piece moved = back(PieceWriter.MUSICXML, HARMOLOG.transpose(tune, String.valueOf(by)));
      assertEquals(pitches(tune, by), pitches(moved, 0), abc);
      Piece home = HARMOLOG.transpose(moved, String.valueOf(-by));
      assertEquals(pitches(tune, 0), pitches(home, 0), abc);
      assertEquals(
          RoundTrip.chords(tune).stream().map(Chord::pitchClasses).toList(),
          RoundTrip.chords(home).stream().map(Chord::pitchClasses).toList());
      assertEquals(tune.key(), home.key());
    }
  }

  private static List<Integer> pitches(Piece piece, int higher) {
    return piece.score().orElseThrow().notes().stream().map(note -> note.pitch() + higher).toList();
  }

  @Test
  void otherProgramsReadTheNotesWordsChordsAndSigns() throws Exception {
    Piece tune = HARMOLOG.transpose(read("tune.abc"), "A");
    Path file = folder.resolve("tune.musicxml");
    HARMOLOG.writeAnalysed(List.of(tune), Harmolog.Format.MUSICXML, file);
    assertEquals(
        """
        E4 A4 B4 C#5 D5 C#5 B4 A4 A4 F#4 G#4 A4 B4 C#5
        1 1 1/2 1/2 1/3 1/3 1/3 1 1 3/4 1/4 2/3 2/3 2/3
        Along the miller's old lane we went wandering far away from the mill. And Oh la la, sing it out loud and clear, now, and
        then at evening we came again slowly and sang as we left the hill for home.
        A F#m D E7/G# A Bm7 E7 E7 A C Am Dm7 G7 C F E7
        [3, 0] 11 ['1', '2'] ['Segno', 'Fine', 'DalSegnoAlFine']""",
        Fixtures.music21(
            """
            from fractions import Fraction
            s = converter.parse(sys.argv[1])
            notes = list(s.recurse().getElementsByClass('Note'))
            print(*[n.nameWithOctave for n in notes[:14]])
            print(*[Fraction(n.quarterLength) for n in notes[:14]])
            for verse in 1, 2:
                print(''.join(l.text + ('' if l.syllabic in ('begin', 'middle') else ' ') for n in notes for l in n.lyrics if l.number == verse).strip())
            print(*[c.figure for c in s.recurse().getElementsByClass('ChordSymbol')])
            print([k.sharps for k in s.recurse().getElementsByClass('KeySignature')], len(s.parts[0].getElementsByClass('Measure')),
                  [b.number for b in s.recurse().getElementsByClass('RepeatBracket')],
                  [type(e).__name__ for e in s.recurse().getElementsByClass('RepeatExpression')])
            """,
            file));
    Fixtures.museScore(file, folder.resolve("tune.mscx"));
    Piece opened = HARMOLOG.read(folder.resolve("tune.mscx")).piece(0);
    assertEquals(RoundTrip.notes(tune), RoundTrip.notes(opened));
    assertEquals(RoundTrip.syllables(tune), RoundTrip.syllables(opened));
    assertEquals(RoundTrip.timed(tune), RoundTrip.timed(opened));
  }

  @Test
  void aChartKeepsItsSigns() {
    Piece chart = read("chart.txt");
    for (PieceWriter format : List.of(PieceWriter.MUSICXML, PieceWriter.CHORDPRO)) {
      Piece again = back(format, chart);
      assertEquals(RoundTrip.timed(chart), RoundTrip.timed(again));
      assertEquals(chart.layout(), again.layout());
    }
    assertEquals(14, chart.layout().bars().size());
  }

  @Test
  void sectionsInAnOrderKeepTheirOwnRepeats() throws IOException {
    Piece tune =
        read(
            "order.abc",
            "X:1\nM:2/4\nL:1/4\nP:ABA\nK:C\nP:A\n\"C\"CD|\"G\"ED:|\nP:B\n\"F\"FA|\"C\"G2:|\n");
    assertEquals(List.of(0, 1, 0, 1, 2, 3, 2, 3, 4, 5, 4, 5), tune.layout().order());
    assertEquals(RoundTrip.notes(tune), RoundTrip.notes(back(PieceWriter.MUSICXML, tune)));
  }

  @Test
  void aSongSheetKeepsItsWordsUnderItsChords() {
    Piece song = HARMOLOG.transpose(read("song.txt"), "Bb");
    assertEquals("Down [Bb]by the rive[F/A]r <we> we[Gm]re walking", RoundTrip.sung(song).get(0));
    Piece again = back(PieceWriter.CHORDPRO, song);
    assertEquals(RoundTrip.chords(song), RoundTrip.chords(again));
    assertEquals(RoundTrip.sung(song), RoundTrip.sung(again));
    // An analysis that was written is not taken for a part of the song.
    assertEquals(
        RoundTrip.text(PieceWriter.CHORDPRO, song, false),
        RoundTrip.text(PieceWriter.CHORDPRO, again, false));
    assertEquals(RoundTrip.chords(song), RoundTrip.chords(back(PieceWriter.MUSICXML, song)));
    assertTrue(
        RoundTrip.text(PieceWriter.MUSICXML, song, false)
            .contains("<text>r &lt;we&gt; we-</text>"));
  }

  @Test
  void everyKindOfSheetGivesItsWords() throws IOException {
    List<String> sung = List.of("Out [C]in the [G]rain", "Hear what they say:", "[F]Come [C]home");
    Map<String, String> sheets =
        Map.of(
            "a.cho", String.join("\n", sung),
            "b.cho",
                "{title: T}\n    C      G\nOut in the rain\n{c: softly}\nHear what they say:x\n[F]Come [C]home\n",
            "c.xml",
                "<song><title>T</title><lyrics>[V]\n.    C      G\n Out in the rain\n Hear what they say:\n.F    C\n Come home\n</lyrics></song>",
            "d.xml",
                "<song xmlns=\"http://openlyrics.info/namespace/2009/song\"><lyrics><verse name=\"v1\"><lines>Out <chord name=\"C\"/>in the\n <chord root=\"G\">rain</chord><br/>Hear what they say:<br/><chord name=\"F\"/>Come <chord name=\"C\"/>home</lines></verse></lyrics></song>");
    for (Map.Entry<String, String> sheet : sheets.entrySet()) {
      assertEquals(
          sung,
          RoundTrip.sung(read(sheet.getKey(), sheet.getValue())).stream()
              .map(line -> line.replace(":x", ":"))
              .toList(),
          sheet.getKey());
    }
  }

  @Test
  void theWordsOfAMelodyAreSungAVerseAPass() {
    String words = String.join(" ", RoundTrip.sung(back(PieceWriter.CHORDPRO, read("tune.abc"))));
    assertTrue(words.startsWith("A[G]long the [Em]miller's old lane"), words);
    String second = "then at evening we came again slowly and sang as we left the hill for home.";
    assertEquals(
        "Along the miller's old lane we went wandering far away from the mill. And "
            + second
            + " Oh la la, sing it out loud and clear, now, and "
            + second,
        words.replaceAll("\\[.*?]", ""));
  }

  @Test
  void newChordsAreWrittenAndFoldedOnlyWhereThePassesAgree() {
    Piece tune = read("tune.abc");
    List<Event> events =
        new ArrayList<>(
            tune.events().stream()
                .map(event -> new Event(Chord.parse("Bm7"), event.place()))
                .toList());
    Piece alike = back(PieceWriter.MUSICXML, tune.withEvents(events));
    assertEquals(Set.of(Chord.parse("Bm7")), Set.copyOf(RoundTrip.chords(alike)));
    assertEquals(tune.layout().order(), alike.layout().order());
    events.remove(1);
    Piece differing = back(PieceWriter.MUSICXML, tune.withEvents(events));
    assertEquals(RoundTrip.timed(tune.withEvents(events)), RoundTrip.timed(differing));
    assertEquals(RoundTrip.notes(tune), RoundTrip.notes(differing));
    assertEquals(tune.layout().order().size(), differing.layout().bars().size());
    assertEquals(
        RoundTrip.notes(tune),
        RoundTrip.notes(back(PieceWriter.MUSICXML, tune.withLayout(() -> Layout.NONE))));
  }

  @ParameterizedTest
  @CsvSource({"CEGc, F, 5", "ceg2, F, -7", "CEGc, A, -3", "'A,CEG', G, 7"})
  void aMelodyGoesToTheOctaveThatCanBeSung(String notes, String tonic, int semitones)
      throws IOException {
    Piece tune = read("range.abc", "X:1\nL:1/4\nK:C\n\"C\"" + notes + "|\n");
    assertEquals(pitches(tune, semitones), pitches(HARMOLOG.transpose(tune, tonic), 0));
  }

  @Test
  void aSongbookIsOneFileWhoseTextStaysText() {
    Fixtures.Run run = Cli.run("export", CASES, "--to", "html", "--analyses", "--transpose", "Eb");
    assertEquals(0, run.status(), run.err());
    String html = run.out();
    Xml body =
        Xml.parse(
            TextFile.of(
                "book",
                html.substring(html.indexOf("<body>"), html.indexOf("</html>"))
                    .replace("<br>", "")));
    assertEquals(3, body.all("article").count());
    assertTrue(
        body.all("nav/ol/li/a").anyMatch(link -> link.text().equals("The <Miller's> Lane & Back")));
    assertEquals(
        Set.of(),
        Pattern.compile("<script|src=|url\\(|href=\"[^#]")
            .matcher(html)
            .results()
            .map(MatchResult::group)
            .collect(Collectors.toSet()));
    body.descendants()
        .filter(element -> element.name().equals("use"))
        .forEach(
            use ->
                assertTrue(
                    html.contains("id=\"" + use.attribute("href").substring(1) + "\""),
                    use.attribute("href")));
    int heads =
        count(html, "\"#black\" x") + count(html, "\"#half\" x") + count(html, "\"#whole\" x");
    assertEquals(
        count(RoundTrip.text(PieceWriter.MUSICXML, read("tune.abc"), false), "<pitch>"), heads);
    for (String shown :
        List.of(
            ">B♭7/D<", ">eve<", "D.S. al Coda", "r &lt;we&gt; we", "E♭ major", ">V7<", "cadence")) {
      assertTrue(html.contains(shown), shown);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "corpora/chordpro-carols",
        "corpora/nottingham/ABC_cleaned/morris.abc",
        "corpora/ireal-playlists/blues50.txt"
      })
  void realSheetsLoseNothing(String name) {
    for (Piece piece : HARMOLOG.read(Fixtures.data(name)).pieces()) {
      Piece score = RoundTrip.back(PieceWriter.MUSICXML, piece, true, problem -> {});
      Piece sheet = RoundTrip.back(PieceWriter.CHORDPRO, piece, true, problem -> {});
      assertEquals(RoundTrip.chords(piece), RoundTrip.chords(score), piece.title());
      assertEquals(RoundTrip.notes(piece), RoundTrip.notes(score), piece.title());
      assertEquals(RoundTrip.chords(piece), RoundTrip.chords(sheet), piece.title());
      assertEquals(RoundTrip.sung(piece), RoundTrip.sung(sheet), piece.title());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"|:C2-|1 C2:|2 D2|]", "|:C2-|1 D2:|2 C2|]", "|:C2|DC-:|E2|]", "|:E2|DC-:|C2|]"})
  void aTieOverARepeatSignSoundsOnItsOwnPass(String music) throws IOException {
    Piece tune = read("tie.abc", "X:1\nM:2/4\nL:1/4\nK:C\n\"C\"G2" + music + "\n");
    assertEquals(RoundTrip.notes(tune), RoundTrip.notes(back(PieceWriter.MUSICXML, tune)));
  }

  @Test
  void aChordThatIsWrittenAsWordsIsTransposedToo() throws IOException {
    Piece tune = read("words.abc", "X:1\nL:1/4\nK:C\n\"^A\"\"C\"C2\"^(Am7)\"E\"^Gently\"G|\n");
    assertEquals(
        List.of("A", "(Bm7)", "Gently"),
        back(PieceWriter.MUSICXML, HARMOLOG.transpose(tune, "D")).marks().stream()
            .map(Mark::value)
            .sorted(Comparator.comparing(words -> words.replace("(", "")))
            .toList());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "A",
        "2.",
        "Chorus",
        "La La La",
        "Am I",
        "Then rang the bells:",
        "Key: to my heart",
        "I | | |"
      })
  void wordsThatLookLikeSomethingElseStayWords(String words) throws IOException {
    Piece song = read("song.cho", "[C]Out in the [G]rain\n");
    List<Layout.Line> lines =
        List.of(
            song.layout().lines().get(0),
            new Layout.Line(Layout.Kind.SUNG, "", 1, List.of()),
            new Layout.Line(Layout.Kind.SUNG, words, 1, List.of()));
    Piece again =
        back(
            PieceWriter.CHORDPRO,
            song.withKey(HomeKey.given(Key.parse("C")))
                .withLayout(() -> new Layout(List.of(), List.of(), lines)));
    assertEquals(song.events(), again.events());
    assertEquals(List.of("[C]Out in the [G]rain", words), RoundTrip.sung(again));
  }

  @Test
  void wordsBeforeTheFirstChordAreKept() throws IOException {
    assertEquals(
        List.of("Sung with no chords", "and [C]then with"),
        RoundTrip.sung(
            read("late.cho", "{title: T}\n# a remark\nSung with no chords\nand [C]then with\n")));
  }
}
