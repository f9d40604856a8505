package org.harmolog.music;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.harmolog.Fixtures;
import org.harmolog.explain.Claim;
import org.junit.jupiter.api.Test;

/** The small public values, against facts of elementary theory. */
class ValuesTest {
  private static final Place NOWHERE = new Place(null, null, null, "");

  @Test
  void notes() {
    Note note = Note.of('b', -1);
    assertEquals(
        List.of("Bb", 'B', -1, 58),
        List.of(note.toString(), note.letter(), note.accidental(), note.pitch(3)));
    assertEquals(Note.parse("Db"), note.plus(Interval.parse("b3")));
    assertEquals(59, Note.parse("Cb").pitch(4));
  }

  @Test
  void intervals() {
    Interval sharpEleventh = Interval.parse("11").altered(1);
    assertEquals(
        List.of(6, 6, 4),
        List.of(sharpEleventh.fifths(), sharpEleventh.semitones(), sharpEleventh.step()));
    assertEquals(Interval.parse("b7"), Interval.ofFifths(-2));
    assertTrue(Interval.parse("#4").compareTo(Interval.parse("b5")) < 0);
  }

  @Test
  void keysAndModes() {
    Key key = Key.parse("D dorian");
    assertEquals(
        List.of(0, Note.parse("B"), Key.parse("G dorian")),
        List.of(key.signature(), key.step(6), key.transposed(Interval.parse("4"))));
    assertEquals(Optional.of(Mode.MIXOLYDIAN), Mode.named("mix"));
    assertEquals(Interval.parse("#4"), Mode.LYDIAN.step(4));
    assertEquals(
        List.of(true, false),
        List.of(Mode.PHRYGIAN.hasMinorThird(), Mode.MIXOLYDIAN.hasMinorThird()));
    assertEquals(new HomeKey(Note.parse("Eb"), null, HomeKey.Origin.GIVEN), HomeKey.parse("Eb"));
  }

  @Test
  void chordsInEachNotation() {
    Key key = Key.parse("C major");
    assertEquals("[1, b3, 5, b7]", ChordSymbols.parse("F#m7").tones().toString());
    assertEquals(Optional.empty(), ChordSymbols.tryParse("Verse"));
    assertEquals("F#m/C#", ChordSymbols.fromGerman("Fism/Cis"));
    Chord inverted = Chord.parse("D7").over(Note.parse("F#"));
    assertEquals(
        List.of(inverted, inverted),
        List.of(DcmlNumeral.chord("V65/V", key), HarmNumeral.chord("V7b/V", key)));
    assertEquals(Key.parse("A minor"), DcmlNumeral.key("ii/V", key));
  }

  @Test
  void pieces() {
    Piece piece = Fixtures.corpus("Genre: folk\nKey: C major\nC | C | G7").piece(0);
    assertEquals(Set.of("genre"), new Corpus("", List.of(piece)).labelNames());
    Piece moved =
        piece.withTitle("Up").withKey(HomeKey.parse("G major")).transposed(Interval.parse("2"));
    assertEquals(
        List.of("Up", Key.parse("A major"), "[D, A7]"),
        List.of(moved.title(), moved.key(), new Passage(moved, 0, 2).chords().toString()));
    assertEquals("1:15", TimeSpan.clock(75.9));
  }

  @Test
  void scores() {
    Metre compound = Metre.parse("6/8");
    assertEquals(1, compound.beatsIn(3 / 8.0));
    assertEquals(1, Score.snapped(1 / 3.0 + 1 / 3.0 + 0.33333));
    assertEquals(6, Score.along(new TreeMap<>(Map.of(0.0, 0.0, 1.0, 2.0)), 3));
    Score.Tone tone = new Score.Tone(60, 4.5, 6);
    assertEquals(1.5, tone.length());
    Score score =
        new Score(
            "",
            new Piece.Origin("", 1),
            HomeKey.UNKNOWN,
            List.of(tone),
            new TreeMap<>(Map.of(0.0, new Score.Measure(1, compound, 0))),
            new TreeMap<>(),
            new TreeMap<>(),
            new TreeMap<>());
    assertEquals(new Position(2, 2, 1, compound), score.position(4.5, 6));
    assertEquals(
        Map.of(4.5, Chord.parse("C")),
        score.withChords(new TreeMap<>(Map.of(4.5, Chord.parse("C")))).chords());
  }

  @Test
  void uncertainChords() {
    Key key = Key.parse("C major");
    Map<Chord, Double> either = new LinkedHashMap<>();
    either.put(Chord.parse("F"), 3.0);
    either.put(Chord.parse("Dm"), 1.0);
    Uncertainty uncertainty =
        Uncertainty.independent(
            List.of(NOWHERE, NOWHERE), List.of(Map.of(Chord.parse("C"), 1.0), either));
    assertEquals(0.25, uncertainty.slots().get(1).chance(0, 1));
    assertEquals(List.of(0.5, 0.5), Uncertainty.row(new double[2]));
    assertEquals(Map.of(key, 1.0), uncertainty.keysOr(key));
    Piece piece = Fixtures.corpus("C F").piece(0).withUncertainty(uncertainty);
    assertEquals(1, piece.chordAt(1));
    assertEquals(Chord.parse("Dm"), uncertainty.realised(piece, key, new int[] {0, 1}).chord(1));
  }

  @Test
  void claimsAddUp() {
    assertEquals(
        0.5,
        Claim.sum("all", List.of(Claim.of("for", "", 2), Claim.of("against", "", -1.5))).share());
  }

  @Test
  void aTiedNoteKeepsItsNameAndWordsAndTakesTheFermata() {
    Notehead first = Notehead.of(null, 1, 1).spelled(Note.C).in(2, 3).withSyllables(List.of("A-"));
    assertEquals(
        new Notehead(Note.C, 2, 3, true, true, List.of("A-")),
        first.tiedTo(Notehead.NONE.withFermata(true)));
  }

  @Test
  void theLastListedBarStandsForThoseUpToTheEnd() {
    Metre metre = new Metre(6, 8);
    Score score =
        new Score(
                "",
                new Piece.Origin("", 0),
                HomeKey.UNKNOWN,
                List.of(),
                new TreeMap<>(Map.of(0.0, new Score.Measure(0, metre, 2))),
                new TreeMap<>(),
                new TreeMap<>(),
                new TreeMap<>())
            .withNotes(List.of(new Score.Tone(60, 0, 1 + 2 * metre.quarters())));
    assertEquals(7, score.end());
    assertEquals(Set.of(0.0, 1.0, 4.0), score.everyBar().keySet());
  }

  @Test
  void aPieceKeepsItsTitleWithOtherChords() {
    Piece piece = Fixtures.corpus("Title: Two\nC | G").piece(0);
    Piece shorter = piece.withEvents(piece.events().subList(1, 2));
    assertEquals("Two G", shorter.title() + " " + shorter.chord(0));
  }

  @Test
  void anEventWithoutItsKeyKeepsTheRestOfItsPlace() {
    TimeSpan time = new TimeSpan(1, 2);
    Event event =
        new Event(Chord.parse("G7"), new Place(null, time, Key.parse("C major"), "verse"));
    assertEquals(
        new Event(Chord.parse("G7"), new Place(null, time, null, "verse")), event.withoutKey());
  }
}
