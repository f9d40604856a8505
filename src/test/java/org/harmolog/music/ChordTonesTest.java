package org.harmolog.music;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.harmolog.io.Bundled;
import org.harmolog.io.FactFile;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.prolog.Prolog;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.theory.MusicTerms;
import org.harmolog.theory.NumeralNames;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Java's chord types, the labels for scores and the numerals say what {@code prolog/} says. */
class ChordTonesTest {
  private final Prolog prolog = new KnowledgeBase().prolog();

  /**
   * The defining tones of a category, on a root and an unaltered fifth, are the type of its name.
   */
  @ParameterizedTest
  @CsvSource({
    "maj,maj",
    "min,min",
    "7,7",
    "maj7,maj7",
    "min7,min7",
    "dim,dim",
    "aug,aug",
    "dim7,dim7",
    "hdim7,hdim7",
    "minmaj7,minmaj7",
    "maj6,maj6",
    "min6,min6",
    "sus4,sus4",
    "sus2,sus2",
    "sus7,7sus4",
    "power,5"
  })
  void aCategoryHasTheTonesOfItsType(String category, String type) {
    Term fact = prolog.facts("category_tones(" + category + ", _, _)").get(0);
    Set<Interval> tones = new TreeSet<>(List.of(Interval.UNISON, new Interval(5, 0)));
    Lists.items(fact.arg(1)).forEach(tone -> tones.add(MusicTerms.toInterval(tone)));
    Lists.items(fact.arg(2)).forEach(tone -> tones.remove(MusicTerms.toInterval(tone)));
    assertEquals(List.copyOf(tones), ChordType.ofHarte(type).orElseThrow().tones());
  }

  @Test
  void everyTypeIsOfACategory() {
    for (ChordType type : ChordType.ALL) {
      Term chord = MusicTerms.chord(Chord.of(Note.C, type.tones(), Note.C));
      assertEquals(
          type.harte().equals("1"),
          prolog.holds(Struct.of("chord_category", chord, new Atom("other"))),
          type.harte());
    }
  }

  @Test
  void theLabelsForScoresHaveTheTonesOfTheirTypes() {
    List<Term> labels = new FactFile(Bundled.text("prolog/notes.pl")).of("score_chord", 4);
    for (Term label : labels.stream().filter(fact -> !fact.arg(1).is("sixth", 0)).toList()) {
      String name = Expect.text(label.arg(0));
      String type =
          label.arg(1).is("triad", 0)
              ? name.substring(0, 3)
              : name.replace("power", "5").replace("7sus4", "sus4");
      assertEquals(
          Set.copyOf(ChordType.ofHarte(type).orElseThrow().tones()),
          Set.copyOf(MusicTerms.intervals(label.arg(2))),
          name);
    }
  }

  @Test
  void theReadersNumberTheStepsAsPrologDoes() {
    for (int step = 1; step <= 7; step++) {
      assertEquals(step, Figures.step(NumeralNames.of(step)));
    }
  }
}
