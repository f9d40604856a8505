package org.harmolog.harmonize;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmolog.analysis.Analyser;
import org.harmolog.corpus.CorpusLoader;
import org.harmolog.io.InputException;
import org.harmolog.io.TextFile;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.music.Chord;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Interval;
import org.harmolog.music.Key;
import org.harmolog.music.Metre;
import org.harmolog.music.Note;
import org.harmolog.music.Piece;
import org.harmolog.music.Position;
import org.harmolog.music.Score;
import org.harmolog.music.Style;
import org.harmolog.sequence.ShippedCounts;
import org.harmolog.steering.UserRules;
import org.junit.jupiter.api.Test;

class HarmoniserTest {
  private static final KnowledgeBase BASE = new KnowledgeBase();
  private static final Harmoniser HARMONISER =
      new Harmoniser(new Analyser(BASE), ShippedCounts::of);
  private static final String TWINKLE =
      "CCGG|AAG2|FFEE|DDC2|GGFF|EED2|GGFF|EED2|CCGG|AAG2|FFEE|DDC2|]";

  private static Piece tune(String metre, String key, String notes) {
    return new CorpusLoader(true, problem -> {})
        .takingMelodies(true)
        .add(
            TextFile.of(
                "tune.abc", "X:1\nT:Tune\nM:" + metre + "\nL:1/4\nK:" + key + "\n" + notes + "\n"))
        .corpus()
        .piece(0);
  }

  /** The notes alone, as MIDI has them. */
  private static Piece unwritten(Piece piece, UnaryOperator<Score.Tone> change) {
    Score score = piece.score().orElseThrow();
    Score played =
        new Score(
            "played",
            score.origin(),
            HomeKey.UNKNOWN,
            score.notes().stream()
                .map(note -> change.apply(new Score.Tone(note.pitch(), note.start(), note.end())))
                .toList(),
            score.bars(),
            new TreeMap<>(),
            new TreeMap<>(),
            new TreeMap<>(Map.of(0.0, 0.0, 1.0, 0.5)));
    return piece.withKey(HomeKey.UNKNOWN).withNotes(() -> played);
  }

  private static Harmonised best(Piece piece, Style style) {
    return HARMONISER.harmonise(Harmoniser.Request.of(piece).with(style));
  }

  private static List<Chord> inBars(Harmonised result, int first, int last) {
    return result.slots().stream()
        .filter(slot -> slot.position().bar() >= first && slot.position().bar() <= last)
        .map(slot -> result.chords().get(slot.index()))
        .toList();
  }

  private static String downbeatRoots(Harmonised result) {
    return result.slots().stream()
        .filter(slot -> slot.position().beat() == 1)
        .map(slot -> result.chords().get(slot.index()).root().toString())
        .collect(Collectors.joining(" "));
  }

  private static Piece random(SplittableRandom random) {
    int beats = 3 + random.nextInt(2);
    StringBuilder notes = new StringBuilder();
    int step = 0;
    for (int beat = 0; beat < 8 * beats; beat++) {
      step = Math.floorMod(step + random.nextInt(5) - 2, 7);
      notes
          .append(random.nextInt(12) == 0 ? "^" : "")
          .append("CDEFGAB".charAt(step))
          .append((beat + 1) % beats == 0 ? "|" : "");
    }
    return tune(beats + "/4", random.nextBoolean() ? "C" : "Cm", notes.toString());
  }

  @Test
  void transposingTheMelodyTransposesTheChords() {
    SplittableRandom random = new SplittableRandom(1);
    for (int round = 0; round < 8; round++) {
      Piece piece = round % 2 == 0 ? random(random) : unwritten(random(random), note -> note);
      Interval by = Interval.ofFifths(1 + random.nextInt(5));
      UnaryOperator<Harmoniser.Request> asked =
          round < 4 ? request -> request : styled(List.of(Style.values()).get(round - 4));
      Harmonised low = HARMONISER.harmonise(asked.apply(Harmoniser.Request.of(piece)));
      Harmonised high =
          HARMONISER.harmonise(asked.apply(Harmoniser.Request.of(piece.transposed(by))));
      assertEquals(low.style(), high.style());
      assertEquals(
          low.chords().stream().map(chord -> sound(chord.transposed(by))).toList(),
          high.chords().stream().map(HarmoniserTest::sound).toList());
      assertEquals(low.score(), high.score(), 1e-6);
    }
  }

  private static UnaryOperator<Harmoniser.Request> styled(Style style) {
    return request -> request.with(style);
  }

  private static List<Object> sound(Chord chord) {
    return List.of(chord.pitchClasses(), chord.bass().pitchClass());
  }

  @Test
  void aRepeatedPhraseHasTheSameChordsAndTheTuneClosesOnItsTonic() {
    for (Style style : List.of(Style.POP, Style.JAZZ, Style.CLASSICAL)) {
      Harmonised result = best(tune("4/4", "C", TWINKLE), style);
      assertEquals(inBars(result, 1, 3), inBars(result, 9, 11));
      assertEquals(Note.C, result.chords().get(result.chords().size() - 1).root());
    }
  }

  @Test
  void theTermsAtTheChordsAddUpAndAWrongChordLosesByItsNotes() {
    Harmonised result = best(tune("4/4", "C", TWINKLE), Style.CLASSICAL);
    double local =
        IntStream.range(0, result.piece().size())
            .mapToObj(result::termsAt)
            .flatMap(terms -> terms.values().stream())
            .mapToDouble(Double::doubleValue)
            .sum();
    assertEquals(result.score(), local + result.terms().get(Harmoniser.GRAMMAR), 1e-9);
    Harmonised other = result.instead(0, Chord.parse("B"));
    assertEquals(Chord.parse("B"), other.piece().chord(0));
    assertTrue(other.score() < result.score());
    assertTrue(other.terms().get(Harmoniser.NOTES) < result.terms().get(Harmoniser.NOTES));
  }

  @Test
  void aRuleIsObeyedEvenWithAChordThatTheStyleLacks() {
    UserRules rules = UserRules.of(BASE, List.of("bII7"), List.of("IV"));
    Harmonised result =
        HARMONISER.harmonise(
            Harmoniser.Request.of(tune("4/4", "C", "CCGG|AAG2|FFEE|DDC2|]"))
                .with(Style.POP)
                .with(rules));
    assertTrue(rules.allow(result.piece()));
    assertTrue(result.chords().contains(Chord.parse("Db7")), result.chords().toString());
  }

  @Test
  void aChordIsHeldOnAnyBeatOfABarThatExists() {
    Harmoniser.Request request = Harmoniser.Request.of(tune("4/4", "C", TWINKLE));
    Chord chord = Chord.parse("E7");
    Piece piece =
        HARMONISER
            .harmonise(
                request.holding(
                    List.of(new Harmoniser.Held(new Position(6, 2, 1, Metre.COMMON), chord))))
            .piece();
    assertEquals(
        List.of(new Position(6, 2, 1, Metre.COMMON)),
        piece.events().stream()
            .filter(event -> event.chord().equals(chord))
            .map(event -> event.place().position())
            .toList());
    assertThrows(
        InputException.class,
        () ->
            HARMONISER.harmonise(
                request.holding(
                    List.of(new Harmoniser.Held(new Position(13, 1, 0, Metre.COMMON), chord)))));
  }

  @Test
  void theNotesDecideTheModeUnlessItIsStated() {
    Piece minor =
        unwritten(tune("3/4", "Am", "A,2C|E2E|FED|E3|DCB,|CB,A,|B,2^G,|A,3|]"), note -> note);
    assertEquals(Key.parse("A minor"), best(minor, Style.POP).piece().key());
    assertEquals(
        Key.parse("C major"),
        HARMONISER
            .harmonise(Harmoniser.Request.of(minor).with(HomeKey.parse("C major")))
            .piece()
            .key());
  }

  @Test
  void looselyPlayedNotesGetTheChordsOfWrittenOnes() {
    SplittableRandom random = new SplittableRandom(2);
    Piece written = tune("4/4", "C", TWINKLE);
    Piece loose =
        unwritten(
            written,
            note ->
                new Score.Tone(
                    note.pitch(),
                    Math.max(0, note.start() + random.nextDouble(-0.1, 0.1)),
                    note.end() - random.nextDouble(0.1)));
    assertEquals(best(written, Style.POP).chords(), best(loose, Style.POP).chords());
  }

  @Test
  void anUpbeatHasNoChordAndTheChordsFollowAChangeOfMetreAndKey() {
    Harmonised result =
        best(
            tune("4/4", "C", "G,|CEGE|FAG2|GFDB,|C4|\nM:3/4\nK:E\nEGB|e2B|cBA|B3|AGF|GFE|F2D|E3|]"),
            Style.POP);
    assertEquals(1, result.slots().get(0).position().bar());
    assertEquals(3, inBars(result, 5, 5).size());
    assertTrue(downbeatRoots(result).matches("C . G C E .* E"), downbeatRoots(result));
  }

  @Test
  void aKeyThatRisesWithNoSignatureIsFollowed() {
    Piece twice =
        unwritten(
            tune("4/4", "C", TWINKLE.replace("]", "") + TWINKLE),
            note ->
                new Score.Tone(
                    note.pitch() + (note.start() < 48 ? 0 : 1), note.start(), note.end()));
    Harmonised result = best(twice, Style.POP);
    assertEquals(
        inBars(result, 1, 3).stream().map(chord -> chord.root().pitchClass() + 1).toList(),
        inBars(result, 13, 15).stream().map(chord -> chord.root().pitchClass()).toList());
  }

  @Test
  void aRiffOverTwelveBarsIsABlues() {
    String riff = "c_B/G/_EC|_ECz2|z4|z4|";
    Harmonised result =
        HARMONISER.harmonise(
            Harmoniser.Request.of(tune("4/4", "C", riff + riff + "GG_G/F3/2|F_EC_B,|C4|z4|]")));
    assertEquals(Style.BLUES, result.style());
    assertTrue(downbeatRoots(result).matches("C [CF] C C F F C C G F C C"), downbeatRoots(result));
  }

  @Test
  void oneNoteIsAMelodyAndChordsAloneAreNot() {
    assertEquals(Note.C, best(tune("4/4", "C", "C"), Style.POP).piece().chord(0).root());
    Piece chart =
        new CorpusLoader(true, problem -> {}).add(TextFile.of("chart", "C | G")).corpus().piece(0);
    assertThrows(InputException.class, () -> best(chart, Style.POP));
  }
}
