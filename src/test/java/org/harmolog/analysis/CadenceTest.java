package org.harmolog.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmolog.Fixtures;
import org.harmolog.Harmolog;
import org.harmolog.Parse;
import org.harmolog.corpus.Examples;
import org.harmolog.learn.Settings;
import org.harmolog.learn.model.Model;
import org.harmolog.music.Corpus;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Interval;
import org.harmolog.music.Mark;
import org.harmolog.music.Piece;
import org.harmolog.tonal.TonalAnalyser;
import org.harmolog.workspace.Workspace;
import org.harmolog.workspace.argument.LearningTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Cadences that a teacher would mark. The cases are model-written, and in no training data. */
class CadenceTest {
  private static final Harmolog HARMOLOG = new Harmolog(warning -> {});

  private static Piece piece(String text) {
    return HARMOLOG.readChart(text.replace("\\n", "\n")).piece(0);
  }

  /** The bar on which each cadence arrives, and its type or else its kind. */
  private static String cadences(Piece piece) {
    return HARMOLOG.analyse(piece).closes().stream()
        .map(
            close ->
                piece.place(arrival(close)).position().bar()
                    + ":"
                    + close.type().orElse(close.kind()))
        .collect(Collectors.joining(" "));
  }

  private static int arrival(Parse.Close close) {
    return IntStream.of(close.passage().piece().changes())
        .filter(at -> at <= close.passage().last())
        .max()
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          C | F | C | G | C | F | G7 | C; 4:HC 8:authentic
          G | C | G | D | G | C | G D7 | G; 4:HC 8:authentic
          Key: D\\nD | G | A7 | Bm | G | A7 | D | D; 4:DC 7:authentic
          Cmaj7 | Am7 | Dm7 | G7 | Cmaj7 | Am7 | Dm7 G7 | C6; 8:authentic
          Fmaj7 | D7 | Gm7 | C7 | Am7 D7 | Gm7 C7 | F6 D7 | Gm7 C7; 7:authentic
          Key: C\\nC | Am | F | Gsus4 G | C | Am | F/G | C; 4:HC 8:authentic
          Am | Dm | E7 | A; 4:authentic
          Key: G\\nG | Em | C | G; 4:PC
          Cm | G7/D | Cm/Eb | Fm/Ab | G; 5:HC
          Key: F\\nF | C7/G | F/A | Bb | F/C C7 | Dm | Gm/Bb | F/C C7 | F; 6:DC 9:authentic
          Key: C\\nC | Dm/F | C/G G7/F | C/E | Dm/F | C/G G7 | C; 4:EC 7:authentic
          Key: D\\nD | Em/G | A7/C# | D; 4:IAC
          Key: C\\nC | F/C | G7/C | C; ''
          Key: E\\nE7 | E7 | E7 | E7 | A7 | A7 | E7 | E7 | B7 | A7 | E7 | B7; 11:blues
          Key: Eb\\nEb | Cm | Gm | Eb | Fm/Ab | Bb7 | Eb | Ab | Eb; 7:authentic 9:PC
          Key: A\\nA | E/B | A/C# | D | A/E | E7 | A D/A | A; 7:authentic
          Key: F\\nF | Bb C7 | F | C | F | Gm/Bb | F/C C7 | F; 4:HC 8:authentic
          """)
  void aChartHasTheCadencesOfItsPhrases(String chart, String expected) {
    assertEquals(expected, cadences(piece(chart)));
  }

  private static String tune(String last) {
    return "X:1\nT:Air\nM:4/4\nL:1/4\nK:C\n\"C\"C D E F|\"F\"A G F A|\"C\"G E C E|\"G\"D3 z|\"C\"C D E F|\"F\"A G F A|\"G7\"G F E D|\"C\""
        + last
        + "4|]\n";
  }

  @Test
  void theMelodyTellsAPerfectCadenceFromAnImperfectOne() {
    assertEquals("4:HC 8:PAC", cadences(piece(tune("C"))));
    assertEquals("4:HC 8:IAC", cadences(piece(tune("E"))));
  }

  @Test
  void aLongNoteEndsAPhraseOfThreeBars() {
    Piece piece =
        piece(
            "X:1\nT:Air\nM:4/4\nL:1/4\nK:C\n\"C\"E F G E|\"G7\"F E D B,|\"C\"C4|\"F\"F G A F|\"G7\"G F E D|\"C\"C4|]\n");
    assertEquals("3:PAC 6:PAC", cadences(piece));
    assertTrue(HARMOLOG.analyse(piece).closes().get(0).rule().contains("long note"));
  }

  @Test
  void aSectionEndsAPhraseOfAnyLength() {
    assertEquals(
        "5:HC 8:authentic",
        cadences(piece("Key: C\n[Verse]\nC | Em | Am | F | G |\n[Chorus]\nF | G | C |")));
  }

  @Test
  void theChordOfADeceptiveCadenceStandsInForTheTonic() {
    assertEquals(
        "tonic",
        HARMOLOG.analyse(piece("A | D | E7 | F#m | Bm/D | A/E | E7 | A")).functions().get(3));
  }

  @Test
  void aLearnedRuleIsQuoted() {
    Parse.Close half = HARMOLOG.analyse(piece("C | F | C | G | C | F | G7 | C")).closes().get(0);
    assertEquals("half cadence", half.text());
    assertTrue(
        half.rule().contains("learned rule") && half.rule().contains("group of"), half.rule());
  }

  @Test
  void theBuiltInPiecesHaveTheSameCadencesInAnyKey() {
    Random random = new Random(30);
    List<Piece> pieces = Examples.corpus().pieces();
    for (int round = 0; round < 8; round++) {
      Piece piece = TonalAnalyser.SHIPPED.complete(pieces.get(random.nextInt(pieces.size())));
      assertEquals(
          cadences(piece),
          cadences(piece.transposed(Interval.ofFifths(1 + random.nextInt(3)))),
          piece.title());
    }
  }

  @Test
  void prologHasTheTypesAndTheRules() {
    Workspace workspace = Fixtures.workspace(tune("C"));
    assertEquals(
        List.of("HC", "PAC"),
        Pattern.compile("[A-Z]{2,3}")
            .matcher(Fixtures.answers(workspace, "cadence_type(_, T, _, _)"))
            .results()
            .map(MatchResult::group)
            .toList());
    assertTrue(
        Fixtures.answers(workspace, "cadence_rule(_, _, _, Why)").contains("the piece ends there"));
  }

  /** Songs in phrases of five bars, which are marked. */
  private static Corpus fives() {
    Random random = new Random(3);
    List<Piece> pieces = new ArrayList<>();
    for (int song = 0; song < 12; song++) {
      String chart =
          IntStream.range(0, 6)
              .mapToObj(
                  phrase -> Fixtures.pick(random, List.of("Am", "F", "Em")) + " | Dm G | C | C | C")
              .collect(Collectors.joining(" | "));
      Piece piece = Fixtures.corpus("Key: C\n" + chart).piece(0);
      pieces.add(
          piece.withMarks(
              IntStream.range(0, 6)
                  .mapToObj(phrase -> new Mark("phrase", "" + phrase, 6 * phrase, 6 * phrase + 5))
                  .toList()));
    }
    return new Corpus("fives", pieces);
  }

  @Test
  void aUsersOwnRulesTakeThePlaceOfTheShippedOnes(@TempDir Path folder) throws IOException {
    Workspace workspace = new Workspace(warning -> {});
    workspace.corpora().use(fives());
    Model model =
        workspace
            .learning()
            .prepare(
                new LearningTask(Settings.WEIGHTED, "phrase_end", Optional.of("phrases"))
                    .forEach(Optional.of("chord"), false))
            .learn(step -> {});
    Path file = Files.writeString(folder.resolve("mine.pl"), workspace.learning().program(model));
    Piece song =
        Fixtures.corpus("Key: C\nAm | Em | F | G | F | Dm G | C | C | C | F | Am").piece(0);
    assertEquals(
        List.of("half", "authentic"),
        workspace.analysis().analyse(song).cadences().stream()
            .map(Analysis.Cadence::kind)
            .toList());
    workspace.analysis().configure(Optional.empty(), List.of(file));
    assertEquals(
        List.of("authentic"),
        workspace.analysis().analyse(song).cadences().stream()
            .map(Analysis.Cadence::kind)
            .toList());
  }

  @Test
  void chordsFromTheNotesKeepTheExpertsCadencesInTheirBars() {
    Workspace workspace = new Workspace(warning -> {});
    Path corpus = Fixtures.data("scores/dcml/schumann_kinderszenen.zip");
    Corpus written = workspace.corpora().load(corpus);
    workspace.transcription().configure(settings -> settings.withFromNotes(true));
    Corpus heard = workspace.corpora().load(corpus);
    List<String> marked = cadenceBars(written);
    assertTrue(marked.size() > 50);
    assertTrue(cadenceBars(heard).stream().filter(marked::contains).count() > 0.9 * marked.size());
    assertTrue(
        heard.pieces().stream()
            .allMatch(piece -> piece.homeKey().origin() == HomeKey.Origin.ESTIMATED));
  }

  private static List<String> cadenceBars(Corpus corpus) {
    return corpus.pieces().stream()
        .flatMap(
            piece ->
                piece.marks().stream()
                    .filter(mark -> mark.name().equals("cadence"))
                    .map(
                        mark ->
                            piece.title()
                                + piece.place(mark.first()).position().bar()
                                + mark.value()))
        .toList();
  }
}
