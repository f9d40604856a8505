package org.harmolog.prolog;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.harmolog.prolog.runtime.Layer;
import org.harmolog.prolog.syntax.TermReader;
import org.junit.jupiter.api.Test;

class ConsulterTest {
  @Test
  void aWordOfTheVocabularyComesBackWhenATextNoLongerReplacesIt() {
    Prolog prolog = new Prolog();
    prolog.consult("words.pl", "word(bundled).", Layer.VOCABULARY, warning -> {});
    for (String own : List.of("first", "second")) {
      prolog.consult("mine.pl", "word(" + own + ").", Layer.USER, warning -> {});
      assertEquals(List.of(TermReader.parse("word(" + own + ")")), prolog.facts("word(_)"));
    }
    prolog.consult("mine.pl", "other.", Layer.USER, warning -> {});
    assertEquals(List.of(TermReader.parse("word(bundled)")), prolog.facts("word(_)"));
  }
}
