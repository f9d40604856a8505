package org.harmolog.pattern;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.harmolog.Fixtures;
import org.harmolog.workspace.Workspace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The words of {@code form.pl}, on a chart whose form is plain. */
class FormWordsTest {
  private final Workspace workspace =
      Fixtures.workspace(
          "Key: C\n[A]\nC | Am | Dm | G | C | Am | Dm G | C |\n[B]\nF | F | E7 | Am |\n");

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      form_at_least(group_ends, 4); 4 9 13
      form_at_least(group_ends, 8); 9
      form_at_least(opening_returns, 3); 4
      form_at_least(repeat_ends, 4); ''
      form_at_least(repeat_begins, 3); 4
      form_at_least(outlasts_last, 2); 9 10
      form(group_bar, 3); 3 7 8 12
      (also(degree(6)), form(unheard, 4)); 6
      (also(degree(5)), form(entered, 7)); 4 8
      """)
  void aWordHoldsJustWhereItShould(String word, String chords) {
    assertEquals(chords, starts("match(_, " + word + ", From, _)"));
  }

  private String starts(String goal) {
    return Pattern.compile("\\d+")
        .matcher(Fixtures.answers(workspace, goal))
        .results()
        .map(MatchResult::group)
        .collect(Collectors.joining(" "));
  }

  @Test
  void resolutionOverTheVoicedChordsAgrees() {
    assertEquals(
        "4 9 12",
        starts(
            "voiced_chords(1, _All), nth1(N, _All, _Chord), phrase(form_at_least(group_ends, 4), [_Chord])"));
  }
}
