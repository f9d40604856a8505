package org.harmolog.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipFile;
import javax.sound.midi.MetaMessage;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import org.harmolog.Fixtures;
import org.harmolog.Harmolog;
import org.harmolog.cache.Cache;
import org.harmolog.corpus.CachedReading;
import org.harmolog.corpus.CorpusLoader;
import org.harmolog.format.analysis.DcmlFormat;
import org.harmolog.io.DelimitedFile;
import org.harmolog.io.InputException;
import org.harmolog.io.Problem;
import org.harmolog.io.TextFile;
import org.harmolog.music.Corpus;
import org.harmolog.music.Mark;
import org.harmolog.music.Piece;
import org.harmolog.music.Score;
import org.harmolog.music.Texture;
import org.harmolog.recognize.model.Transcriber;
import org.harmolog.workspace.Workspace;
import org.harmolog.workspace.argument.Sources;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The notes that pieces keep, against music21 and against DCML's own clock. */
class KeptNotesTest {
  /**
   * Prints a line for each file. Ties are joined here, since stripTies does not follow them into
   * chords.
   */
  private static final String SCRIPT =
      """
      for path in sys.argv[1:]:
          midi = path.endswith('.mid')
          score = converter.parse(path, forceSource=True)
          notes = []
          for part in score.parts:
              ends = {}
              for each in part.flatten().notes:
                  if isinstance(each, harmony.Harmony) or each.duration.isGrace:
                      continue
                  start = float(each.offset)
                  held = any(isinstance(sign, expressions.Fermata) for sign in each.expressions)
                  for one in each.notes if each.isChord else [each]:
                      tie = one.tie or each.tie if midi or not each.isChord else one.tie
                      key = (one.pitch.midi, round(start, 3))
                      if tie and tie.type != 'start' and key in ends:
                          kept = ends.pop(key)
                          kept[1] += float(each.quarterLength)
                          kept[4] = True
                          kept[5] |= held
                      else:
                          kept = [start, float(each.quarterLength), one.pitch.midi, one.pitch.name.replace('-', 'b'), False, held]
                          notes.append(kept)
                      ends[(kept[2], round(kept[0] + kept[1], 3))] = kept
          print(';'.join('%.3f %.3f %d' % tuple(n[:3]) + ('' if midi else ' %s %s %s' % tuple(n[3:])).replace('True', 'true').replace('False', 'false') for n in notes))
      """;

  private static final String SONG =
      "scores/lieder/Reichardt,_Louise/Zwölf_Gesänge,_Op.3/07_Die_Wiese";

  @TempDir Path folder;
  private final List<String> warnings = new ArrayList<>();

  private Corpus read(Path input) {
    Workspace workspace = new Workspace(problem -> warnings.add(problem.toString()));
    workspace.corpora().useCache(false);
    return workspace.corpora().read(Sources.of(List.of(input), false));
  }

  private Piece only(Path input) {
    Corpus corpus = read(input);
    assertEquals(1, corpus.size());
    return corpus.piece(0);
  }

  private Path write(String name, String text) throws IOException {
    Files.createDirectories(folder.resolve(name).resolveSibling(""));
    return Files.writeString(folder.resolve(name), text);
  }

  private static List<String> described(Piece piece, boolean written) {
    return piece.texture().orElseThrow().notes().stream()
        .map(
            note ->
                String.format(
                        Locale.ROOT, "%.3f %.3f %d", note.start(), note.length(), note.pitch())
                    + (written
                        ? " "
                            + note.head().spelling()
                            + " "
                            + note.head().tied()
                            + " "
                            + note.head().fermata()
                        : ""))
        .sorted()
        .toList();
  }

  private static void assertAgree(String reference, List<String> ours, String format) {
    List<String> missing = new ArrayList<>(List.of(reference.split(";", -1)));
    assertTrue(missing.size() > 50, format);
    List<String> extra = new ArrayList<>(ours);
    extra.removeIf(missing::remove);
    assertEquals(List.of(List.of(), List.of()), List.of(missing, extra), format);
  }

  @Test
  void theNotesOfFiveFormatsAreThoseOfMusic21() throws Exception {
    Path song = Fixtures.data(SONG);
    Path xml = song.resolve("score.mxl");
    Path kern =
        write(
            "theme.krn",
            opening(Files.readString(Fixtures.data("scores/formats/beethoven-woo63.krn"))));
    Path pop = Fixtures.data("melodies/billboard/ABBA_HoneyHoney_1974.hum");
    Path popNotes =
        write(
            "pop.krn",
            Files.readAllLines(pop).stream()
                .filter(line -> !line.startsWith("!") && !line.startsWith("*>"))
                .map(line -> line.substring(line.lastIndexOf('\t') + 1))
                .filter(token -> !token.equals("."))
                // The silence before the song has its length only in the spine of numerals.
                .map(token -> token.equals("r;") ? "1r" : token)
                .collect(joining("\n")));
    Path abc = write("tune.abc", straightTune());
    Path museScore = folder.resolve("song.mscx");
    Fixtures.museScore(xml, museScore);
    Files.copy(song.resolve("analysis.txt"), folder.resolve("song.rntxt"));
    Path midi = folder.resolve("played.mid");
    String toMidi =
        """
        tune = converter.parse(sys.argv[1], forceSource=True)
        for symbol in list(tune.recurse().getElementsByClass('Harmony')): symbol.activeSite.remove(symbol)
        tune.write('midi', sys.argv[2])
        """;
    List<String> theirs =
        Fixtures.music21(toMidi + SCRIPT, abc, midi, xml, kern, popNotes).lines().toList();
    assertAgree(theirs.get(0), described(only(abc), true), "ABC");
    assertAgree(theirs.get(1), described(only(midi), false), "MIDI");
    assertAgree(theirs.get(2), described(only(song), true), "MusicXML");
    assertAgree(theirs.get(2), described(only(folder.resolve("song.rntxt")), true), "MuseScore");
    assertAgree(theirs.get(3), described(only(kern), true), "kern");
    assertAgree(theirs.get(4), described(only(pop), true), "kern with chords");
  }

  private static String opening(String kern) {
    return kern.lines()
        .takeWhile(line -> !line.startsWith("=17"))
        .collect(joining("\n", "", "\n*-\t*-\n"));
  }

  /**
   * A tune with ties, triplets and accidentals. Its repeat signs go, since music21 does not follow
   * them.
   */
  private static String straightTune() throws IOException {
    String tune =
        Stream.of(
                Files.readString(Fixtures.data("corpora/nottingham/ABC_cleaned/hpps.abc"))
                    .split("(?=X:)", -1))
            .filter(
                text ->
                    text.contains("(3")
                        && text.contains("^")
                        && text.matches("(?s).*[a-gA-G]\\d? ?-.*")
                        && !text.contains("[")
                        && !text.contains("Y:"))
            .findFirst()
            .orElseThrow();
    return "%abc-2.1\n"
        + tune.replaceAll(":*\\|+:*|::", "|")
            .replaceAll("(?m)^P:.*\n", "")
            .replaceAll("(?m)^\\|", "");
  }

  @Test
  void aDcmlMovementIsOnePieceWhoseChordsBeginWhereItsTableSays() throws IOException {
    // These have endings of several bars, bars that share a number, and a bar of no length.
    List<String> movements = List.of("23-2", "26-1");
    try (ZipFile zip =
        new ZipFile(Fixtures.data("scores/dcml/beethoven_piano_sonatas.zip").toFile())) {
      for (String name : movements) {
        for (String kind : List.of("harmonies", "notes")) {
          String member = kind + "/" + name + "." + kind + ".tsv";
          write(member, new String(zip.getInputStream(zip.getEntry(member)).readAllBytes(), UTF_8));
        }
      }
    }
    for (Path input :
        List.of(
            folder, folder.resolve("harmonies"), folder.resolve("harmonies/23-2.harmonies.tsv"))) {
      Corpus corpus = read(input);
      assertEquals(Files.isDirectory(input) ? 2 : 1, corpus.size());
      corpus.pieces().forEach(KeptNotesTest::assertAsInTable);
    }
    Files.copy(Fixtures.data("scores/dcml/schumann_kinderszenen.zip"), folder.resolve("a.zip"));
    assertTrue(only(write("list.csv", "file\na.zip/harmonies/n01.harmonies.tsv\n")).hasNotes());
    assertEquals(List.of(), warnings);
    write("notes/23-2.notes.tsv", "");
    assertFalse(only(folder.resolve("harmonies/23-2.harmonies.tsv")).hasNotes());
    assertTrue(warnings.get(0).contains("read without notes"), warnings::toString);
  }

  private static void assertAsInTable(Piece piece) {
    TextFile table = TextFile.read(Path.of(piece.origin().file()), problem -> {});
    List<String> cadences = new ArrayList<>();
    int chord = -1;
    for (DelimitedFile.Row row : DelimitedFile.read(table, Set.of("chord")).rows()) {
      if (row.cells().containsKey("chord")) {
        assertEquals(
            DcmlFormat.number(table, row, "quarterbeats_all_endings"),
            piece.texture().orElseThrow().start(++chord),
            1e-3,
            "line " + row.line());
      }
      if (row.cells().containsKey("cadence")) {
        cadences.add(row.cells().get("cadence") + " " + chord + "-" + chord);
      }
    }
    assertEquals(cadences, marks(piece, "cadence"));
  }

  private static List<String> marks(Piece piece, String name) {
    return piece.marks().stream()
        .filter(mark -> mark.name().equals(name))
        .map(mark -> mark.value() + " " + mark.first() + "-" + mark.last())
        .toList();
  }

  /** For each chord, the notes that begin under it. */
  private static String underChords(Piece piece) {
    Texture texture = piece.texture().orElseThrow();
    return IntStream.range(0, piece.size())
        .mapToObj(
            chord ->
                piece.chord(chord)
                    + ":"
                    + texture.notes().stream()
                        .filter(note -> texture.chordAt(note.start()) == chord)
                        .map(note -> String.valueOf(note.head().spelling()))
                        .collect(joining()))
        .collect(joining(" "));
  }

  private static List<String> words(Piece piece) {
    return piece.texture().orElseThrow().notes().stream()
        .map(note -> String.join("/", note.head().syllables()))
        .toList();
  }

  @Test
  void phrasesAndPedalsSpanTheirChords() throws IOException {
    Piece piece =
        only(
            write(
                "a.tsv",
                """
        mn,mn_onset,timesig,globalkey,localkey,label,chord,pedal,phraseend
        1,0,2/4,C,I,C.I[I{,I,I,{
        2,0,2/4,C,I,IV,IV,I,
        3,0,2/4,C,I,I]},I,I,}
        3,1/4,2/4,C,I,{,,,{
        4,0,2/4,C,I,V},V,,}
        """));
    assertEquals(List.of("1 0-2", "2 2-3"), marks(piece, "phrase"));
    assertEquals(List.of("I 0-2"), marks(piece, "pedal"));
    assertEquals("C.I[I{ 0-0", marks(piece, "label").get(0));
    assertFalse(piece.hasNotes());
  }

  @Test
  void notesFollowTheirChordsThroughAPickupAndEndings() throws IOException {
    Piece piece =
        only(
            write(
                "a.abc",
                """
        X:1
        M:3/4
        L:1/4
        K:G
        |: D | "G"!p! G ^c c- |1 "D" c F :|2 "Em" "^slower" E>c H[GB] |]
        w: a love-ly _ day to see_ it
        w: the sec-ond * verse
        """));
    assertEquals("G:GC#C# D:F#D G:GC#C# Em:ECGB", underChords(piece));
    assertEquals(
        List.of("a/the", "love-/sec-", "ly/ond", "day/verse", "to"), words(piece).subList(0, 5));
    assertEquals(List.of("p 0-0", "p 2-2"), marks(piece, "dynamics"));
    assertEquals(List.of("1 1-1", "2 3-3"), marks(piece, "ending"));
    assertEquals(List.of("slower 3-3"), marks(piece, "words"));
    assertTrue(marks(piece, "repeat").contains("end 1-1"));
    List<Score.Tone> notes = piece.score().orElseThrow().notes();
    assertEquals(2, notes.get(3).length());
    assertTrue(notes.get(notes.size() - 1).head().fermata());
  }

  @Test
  void aHymnOnTwoStavesHasFourVoices() throws IOException {
    Texture texture =
        only(write(
                "a.abc",
                """
        X:1
        L:1/4
        K:C
        V:1
        "C" [ce] [cf] [Bd] [Gc] |
        V:2
        [C,G,] [F,A,] G, [C,E,] |
        """))
            .texture()
            .orElseThrow();
    Map<String, List<Integer>> voices = new TreeMap<>();
    texture
        .notes()
        .forEach(
            note ->
                voices
                    .computeIfAbsent(
                        note.head().staff() + "." + note.head().voice(), name -> new ArrayList<>())
                    .add(note.pitch()));
    assertEquals(
        "{1.1=[76, 77, 74, 72], 1.2=[72, 72, 71, 67], 2.1=[55, 57, 55, 52], 2.2=[48, 53, 48]}",
        voices.toString());
  }

  @Test
  void improVisorKeepsItsFirstChorus() throws IOException {
    Piece piece =
        only(
            write(
                "a.ls",
                """
        (meter 4 4)
        (part (type chords)) C | G7 |
        (part (type melody)) c4. e8 r4 g8/3 a8/3 bb8/3 b-2+4 d+4
        (part (type melody)) f1 f1
        """));
    assertEquals("C:CEGABb G7:BD", underChords(piece));
    assertEquals(
        List.of("4.000 3.000 59", "7.000 1.000 74"), described(piece, false).subList(5, 7));
  }

  @Test
  void aLeadSheetForATransposingInstrumentHasItsNotesUnderItsChords() throws IOException {
    Piece piece =
        only(
            write(
                "a.musicxml",
                """
        <score-partwise><part id="P"><measure number="1">
        <attributes><transpose><diatonic>-1</diatonic><chromatic>-2</chromatic></transpose></attributes>
        <direction><direction-type><rehearsal>A</rehearsal></direction-type></direction>
        <harmony><root><root-step>D</root-step></root><kind>major</kind></harmony>
        <note><pitch><step>F</step><alter>1</alter><octave>4</octave></pitch><duration>2</duration>
        <lyric><syllabic>begin</syllabic><text>Hel</text></lyric></note>
        <direction><direction-type><dynamics><ff/></dynamics></direction-type></direction>
        <harmony><root><root-step>A</root-step></root><kind>major</kind></harmony>
        <note><pitch><step>E</step><octave>4</octave></pitch><duration>2</duration><lyric><text>lo</text></lyric></note>
        </measure></part></score-partwise>
        """));
    assertEquals("D:F# A:E", underChords(piece));
    assertEquals(List.of("Hel-", "lo"), words(piece));
    assertEquals(
        List.of(new Mark("rehearsal", "A", 0, 0), new Mark("dynamics", "ff", 1, 1)), piece.marks());
  }

  @Test
  void midiKeepsItsWordsAndMarkersAndForgetsThePedal() throws Exception {
    Sequence sequence = new Sequence(Sequence.PPQ, 480);
    Track track = sequence.createTrack();
    track.add(new MidiEvent(new ShortMessage(ShortMessage.CONTROL_CHANGE, 64, 127), 0));
    track.add(new MidiEvent(new MetaMessage(6, "Verse".getBytes(UTF_8), 5), 0));
    List<String> sung = List.of("Hel", "lo ", "you ");
    for (int i = 0; i < sung.size(); i++) {
      byte[] text = sung.get(i).getBytes(UTF_8);
      track.add(new MidiEvent(new MetaMessage(5, text, text.length), 960L * i));
      track.add(new MidiEvent(new ShortMessage(ShortMessage.NOTE_ON, 67 - 2 * i, 80), 960L * i));
      track.add(
          new MidiEvent(new ShortMessage(ShortMessage.NOTE_OFF, 67 - 2 * i, 0), 960L * i + 470));
    }
    MidiSystem.write(sequence, 1, folder.resolve("a.mid").toFile());
    Piece piece = only(folder.resolve("a.mid"));
    assertEquals(
        List.of("0.000 1.000 67", "2.000 1.000 65", "4.000 1.000 63"), described(piece, false));
    assertEquals(List.of("Hel-", "lo", "you"), words(piece));
    assertEquals(List.of("Verse 0-0"), marks(piece, "rehearsal"));
  }

  @Test
  void anAnalysisOfOtherMusicGoesWithoutTheNotes() throws IOException {
    write("a.krn", "**kern\n*M4/4\n=1\n1c 1e 1g\n=2\n1d 1g 1b\n*-\n");
    write("a.rntxt", "m1 C: I || \nm2 V64\n");
    Piece piece = only(folder);
    assertEquals("C:CEG G/D:DGB", underChords(piece));
    assertEquals(List.of("I 0-0", "V64 1-1"), marks(piece, "label"));
    assertEquals(List.of("1 0-0"), marks(piece, "phrase"));
    assertEquals(List.of(), warnings);
    write("a.rntxt", "m1 F#: I\nm2 V\n");
    assertFalse(only(folder).hasNotes());
    assertTrue(warnings.get(0).contains("do not fit the notes"), warnings::toString);
  }

  @Test
  void aMelodyAloneIsAPieceOnlyWhereItIsAskedFor() throws IOException {
    Path tune = write("a.abc", "X:1\nL:1/4\nK:F\nFGAB|c4|\n");
    assertTrue(
        assertThrows(InputException.class, () -> read(tune))
            .getMessage()
            .contains("only a melody"));
    Harmolog harmolog = new Harmolog();
    harmolog.useMelodies(true);
    assertEquals("N.C.:FGABb N.C.:C", underChords(harmolog.read(tune).piece(0)));
  }

  @Test
  void theCacheGivesBackNotesAndMarksAndSeesAChangedScore() throws IOException {
    Path song = Fixtures.data(SONG);
    Path analysis = Files.copy(song.resolve("analysis.txt"), folder.resolve("analysis.txt"));
    Path score = Files.copy(song.resolve("score.mxl"), folder.resolve("score.mxl"));
    List<Consumer<Problem>> loaders = new ArrayList<>();
    CachedReading reading =
        new CachedReading(
            Cache.in(folder.resolve(".cache"), 1 << 24),
            new Transcriber(Transcriber.Settings.DEFAULT, problem -> {}),
            problems -> {
              loaders.add(problems);
              return new CorpusLoader(true, problems);
            });
    Supplier<Piece> load =
        () ->
            reading.read(analysis, InputStream.nullInputStream(), problem -> {}).corpus().piece(0);
    Piece fresh = load.get();
    Piece kept = load.get();
    assertEquals(1, loaders.size());
    assertEquals(fresh.score().orElseThrow(), kept.score().orElseThrow());
    assertEquals(fresh.marks(), kept.marks());
    Files.delete(score);
    assertFalse(load.get().hasNotes());
  }

  @Test
  void chordsWithNoDurationShareTheLineBeforeThem() throws IOException {
    Piece piece =
        only(write("a.hum", "**harte\t**kern\n=1\t=1\nC:maj\t2c\nF:maj\t.\nG:maj\t2d\n*-\t*-\n"));
    assertEquals(
        List.of(1.0, 2.0, 3.0),
        piece.events().stream().map(event -> event.place().position().beat()).toList());
  }
}
