package org.harmolog;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.function.Function;
import org.harmolog.music.Chord;
import org.harmolog.music.Corpus;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.music.Style;
import org.harmolog.music.Tonality;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The public entry points, as a program would call them. */
class HarmologTest {
  private static final String TWO_STYLES =
      "Title: J\nComposer: Ann\nKey: C major\nDm7 G7 Cmaj7\nTitle: P\nComposer: Bob\nKey: C major\nC F G C\n"
          .repeat(6);

  private final List<String> warnings = new ArrayList<>();
  private final Harmolog harmolog = new Harmolog(warnings::add);

  @TempDir Path folder;

  @Test
  void whatIsWrittenReadsBack() {
    Corpus chart = harmolog.readChart("Key: F major\nGm7 C7 | Fmaj7");
    harmolog.write(chart.pieces(), Harmolog.Format.CHORDPRO, folder.resolve("a.cho"));
    harmolog.write(chart.pieces(), Harmolog.Format.MUSICXML, folder.resolve("b.musicxml"));
    Corpus both = harmolog.read(folder.resolve("a.cho"), folder.resolve("b.musicxml"));
    assertEquals(both, harmolog.corpus());
    assertEquals(
        List.of("Gm7 C7 Fmaj7", "Gm7 C7 Fmaj7"),
        both.pieces().stream()
            .map(piece -> new Passage(piece, 0, piece.size() - 1).symbols(9))
            .toList());
    assertEquals(90, harmolog.readExamples().size());
    assertEquals(
        Key.parse("F major"),
        harmolog
            .use(new Corpus("bare", List.of(chart.piece(0).withKey(HomeKey.UNKNOWN))))
            .piece(0)
            .key());
  }

  @Test
  void findsInEachFrame() {
    harmolog.readChart("Key: C major\nDm7 G7 | C | Em7 A7 | D");
    assertEquals(
        List.of("bars 1-2"), harmolog.find("ii7 V7 I").stream().map(Passage::where).toList());
    assertEquals(2, harmolog.find("ii7 V7 I", Harmolog.Frame.ANY_KEY).size());
  }

  @Test
  void answersGoalsOnBothEngines() throws IOException {
    harmolog.readChart("Title: Sigh\nKey: C major\nF Fm C");
    harmolog.consult(
        Files.writeString(folder.resolve("sigh.pl"), "sigh --> degree(4, maj), degree(4, min)."));
    harmolog.consult("mine", "sighs(T) :- contains(P, sigh), title(P, T).");
    assertEquals(List.of(Map.of("T", "'Sigh'")), harmolog.query("sighs(T)").toList());
    assertEquals(
        List.of(Map.of("T", "'Sigh'")),
        harmolog.query("sighs(T)", Harmolog.Engine.TUPROLOG).toList());
    assertEquals("harmolog", harmolog.tuPrologLibrary().getAlias());
  }

  @Test
  void anErrorCarriesItsKindAndPlace() {
    HarmologException syntax =
        assertThrows(HarmologException.class, () -> harmolog.consult("mine", "a.\nb :- ."));
    assertEquals(
        List.of(
            HarmologException.Kind.SYNTAX,
            Optional.of("mine"),
            OptionalInt.of(2),
            OptionalInt.of(6)),
        List.of(syntax.kind(), syntax.source(), syntax.line(), syntax.column()));
    assertEquals("mine:2:6: syntax error: " + syntax.reason(), syntax.getMessage());

    HarmologException missing =
        assertThrows(HarmologException.class, () -> harmolog.read(folder.resolve("none.txt")));
    assertEquals(
        List.of(HarmologException.Kind.MISSING_FILE, OptionalInt.empty(), "no such file or folder"),
        List.of(missing.kind(), missing.line(), missing.reason()));

    harmolog.readChart("C G");
    assertEquals(
        OptionalInt.of(4),
        assertThrows(HarmologException.class, () -> harmolog.find("ii ) V")).column());
    assertEquals(
        HarmologException.Kind.PROLOG,
        assertThrows(HarmologException.class, () -> harmolog.query("X is foo").toList()).kind());
    harmolog.setTimeLimit(Duration.ofMillis(50));
    assertEquals(
        HarmologException.Kind.TIME_LIMIT,
        assertThrows(HarmologException.class, () -> harmolog.query("repeat, fail").toList())
            .kind());
  }

  @Test
  void learnsSavesAndClassifies() {
    harmolog.readChart(TWO_STYLES);
    Learning how =
        Learning.tree().withLabel("composer").withBias("root-interval-category").withMinLeaf(1);
    assertEquals(1, harmolog.crossValidate(how));
    Rules rules = harmolog.learn(how);
    assertEquals(
        List.of("composer", List.of("Ann", "Bob")), List.of(rules.label(), rules.classes()));
    assertTrue(rules.program().contains("root_interval("), rules.program());
    rules.save(folder.resolve("rules.pl"));

    Piece piece = harmolog.readChart("Gm7 C7 Fmaj7").piece(0);
    Classification result = harmolog.classify(harmolog.rules(folder.resolve("rules.pl"))).get(0);
    assertEquals(List.of(piece, "Ann"), List.of(result.piece(), result.label()));
    assertEquals(result.probabilities().get("Ann"), result.reasons().share(), 1e-9);
    assertEquals("jazz", harmolog.classify().get(0).label());
  }

  @Test
  void eachSettingReachesTheLearner() {
    harmolog.readExamples();
    Learning forest = Learning.forest().withTrees(3);
    assertEquals(
        harmolog.learn(forest.withSeed(5)).program(), harmolog.learn(forest.withSeed(5)).program());
    assertNotEquals(
        harmolog.learn(forest.withSeed(5)).program(), harmolog.learn(forest.withSeed(6)).program());
    assertTrue(tests(Learning.tree().withMinLeaf(25)) < tests(Learning.tree().withMinLeaf(1)));
    assertEquals(2, tests(Learning.weighted().withMaxRules(2)));
    assertThrows(IllegalArgumentException.class, () -> Learning.tree().withMinLeaf(0));
  }

  private long tests(Learning how) {
    return harmolog
        .learn(how)
        .program()
        .lines()
        .filter(line -> !line.startsWith("%") && line.contains("contains("))
        .count();
  }

  @Test
  void analysesAndExplains() {
    Piece piece = harmolog.readChart("Key: C major\nN.C. | Dm7 | G7 | Cmaj7").piece(0);
    Parse parse = harmolog.analyse(piece);
    assertEquals(piece.key(), parse.piece().key());
    assertEquals(List.of("ii7", "V7", "Imaj7"), parse.numerals());
    assertEquals(List.of("subdominant", "dominant", "tonic"), parse.functions());
    assertEquals(List.of(1, 2, 3), parse.indexes());
    assertEquals(
        parse.score(), parse.terms().values().stream().mapToDouble(term -> term).sum(), 1e-9);
    Parse.Node phrase = parse.tree().children().get(0);
    assertEquals(
        List.of("phrase", "closed_phrase", piece.key(), "Imaj7", "bars 2-4"),
        List.of(
            phrase.function(),
            phrase.rule(),
            phrase.key(),
            phrase.numeral(),
            phrase.passage().orElseThrow().where()));

    Explanation unasked = harmolog.explain(piece, 2);
    assertTrue(unasked.plain().get(0).startsWith("G7 is V7"), unasked.plain().toString());
    assertTrue(
        unasked.plain().toString().contains("likelier here than " + unasked.rival().orElseThrow()),
        unasked.plain().toString());
    Explanation why = harmolog.explain(piece, 2, Chord.parse("F#7"));
    assertEquals(
        List.of(Chord.parse("G7"), Optional.of(Chord.parse("F#7"))),
        List.of(why.chord(), why.rival()));
    assertTrue(why.margin().orElseThrow().share() > 0);
    assertTrue(why.sentences().get(0).contains("dominant"), why.toString());
  }

  @Test
  void choosesWithTheGrammarInUse() {
    assertEquals(
        List.of("ii7", "V7", "Imaj7"), harmolog.choose("Dm7 {G7 F#7} Cmaj7", 1).get(0).numerals());
    Piece piece = harmolog.readChart("Key: C major\nDm7 {G7 F#7} Cmaj7").piece(0);
    harmolog.useGrammar("jazz");
    double shipped = harmolog.choose(piece, 2).get(0).score();
    harmolog.useGrammar("jazz", Path.of("src/test/resources/released/1.0.0/grammar.pl"));
    assertNotEquals(shipped, harmolog.choose(piece, 2).get(0).score());
  }

  @Test
  void transcribesAScore() {
    Path midi = folder.resolve("tune.mid");
    harmolog.write(harmolog.readChart("C | F | G | C").pieces(), Harmolog.Format.MIDI, midi);
    Transcript transcript = harmolog.transcribe(midi);
    assertEquals("C F G C", new Passage(transcript.piece(), 0, 3).symbols(9));
    assertTrue(transcript.confidence(1).orElseThrow() > 0.5);
    assertEquals(Chord.parse("F"), transcript.explain(1).chord());
    assertTrue(transcript.explain(1, Chord.parse("Dm")).margin().orElseThrow().share() > 0);
    harmolog.useRecognizer("harman");
    Transcript plain = harmolog.transcribe(midi, Key.parse("F major"));
    assertEquals(
        List.of(Key.parse("F major"), OptionalDouble.empty()),
        List.of(plain.piece().key(), plain.confidence(0)));
    assertEquals(List.of(), warnings);
  }

  @Test
  void namesKeysCadencesAndProgressions() {
    Piece piece =
        harmolog
            .readChart(
                "Cm7 | Fm7 | Dm7b5 G7 | Cm7 | Ebm7 | Ab7 | Dbmaj7 | Dbmaj7 | Dm7b5 | G7 | Cm7 | Cm7")
            .piece(0);
    Key flatTwo = Key.parse("Db major");
    Tonality tonality = piece.tonality().orElseThrow();
    assertEquals(
        List.of(Style.JAZZ, flatTwo, piece.key()),
        List.of(tonality.style(), tonality.keyAt(6), piece.markedKey(6)));
    Parse parse = harmolog.analyse(piece);
    assertEquals(
        List.of(Style.JAZZ, flatTwo, flatTwo),
        List.of(parse.style(), parse.keys().get(6), parse.modulations().get(0).to()));
    assertEquals("authentic", parse.cadences().get(0).name());
    assertEquals(2, harmolog.explain(piece, 6).keyReasons().size());

    Function<Piece, Tonality> fixed = any -> tonality;
    assertEquals(
        List.of(false, true),
        List.of(piece.hasAnalysis(fixed), piece.withAnalysis(fixed).hasAnalysis(fixed)));

    Parse figured = harmolog.analyse(harmolog.readChart("Am Bb/D E7 Am").piece(0));
    assertEquals(List.of("i", "N6", "V7", "i"), figured.figures());
    assertEquals("V7", figured.romanText().get(2));
    Parse next = harmolog.choose("C G Am ?", 1).get(0);
    assertEquals("axis", next.progressions().get(0).name());
    assertTrue(next.reasons().get(0).contains("follows C G Am"), next.reasons().toString());
  }

  @Test
  void takesOtherWeightsForTheKeys() {
    Key shipped = harmolog.readChart("Dm | G | Am | F").piece(0).key();
    harmolog.useWeights(Path.of("src/test/resources/released/1.0.0/keys.pl"));
    assertNotEquals(shipped, harmolog.readChart("Dm | G | Am | F").piece(0).key());
  }
}
