package org.harmolog.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.harmolog.cli.Cli;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The progressions of {@code cases/lessons.tsv}, as a harmony lesson has them. They are
 * model-written, and never training data.
 */
class LessonsTest {

  private static String[] lesson(String id) throws IOException {
    return Files.readAllLines(Path.of("src/test/resources/cases/lessons.tsv")).stream()
        .map(line -> line.split("\t", -1))
        .filter(row -> row[0].equals(id))
        .findFirst()
        .orElseThrow();
  }

  /** The lesson's numerals, with each {@code theirs>ours} of the house's spellings put in. */
  private static List<String> inHouseSpelling(String numerals, String spellings) {
    Map<String, String> ours = new HashMap<>();
    for (String pair : words(spellings)) {
      ours.put(pair.split(">", -1)[0], pair.split(">", -1)[1]);
    }

    return words(numerals).stream().map(numeral -> ours.getOrDefault(numeral, numeral)).toList();
  }

  private static List<String> words(String text) {
    return text == null ? List.of() : List.of(text.split(" +", -1));
  }

  /** The names of its rules and progressions, and its cadences as {@code half_cadence}. */
  private static Set<String> said(JsonObject piece) {
    Set<String> said = new TreeSet<>();
    for (JsonElement chord : piece.getAsJsonArray("chords")) {
      chord.getAsJsonObject().getAsJsonArray("rules").forEach(rule -> said.add(rule.getAsString()));
    }
    piece
        .getAsJsonArray("progressions")
        .forEach(named -> said.add(named.getAsJsonObject().get("name").getAsString()));
    piece
        .getAsJsonArray("cadences")
        .forEach(own -> said.add(own.getAsJsonObject().get("kind").getAsString() + "_cadence"));
    return said;
  }

  /** A tonic with an added sixth is a plain I in the lessons, so that is passed over. */
  private static List<String> withoutTonicSixths(List<String> numerals) {
    return numerals.stream().map(numeral -> numeral.equals("Iadd6") ? "I" : numeral).toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          c02; ; cadential_six_four phrygian_cadence authentic_cadence;
          c04; ; lament_bass augmented_sixth half_cadence;
          c06; ; augmented_sixth half_cadence;
          c08; ; pedal_six_four half_cadence; folk_loop plagal_cadence plagal_motion
          c10; vi=ii>ii; authentic_cadence;
          c12; VII7>bVII7 III7>bIIImaj7 VI7>bVImaj7; descending_fifths authentic_cadence; minor_circle
          c14; ; descending_five_six authentic_cadence; deceptive_resolution
          c16; ; pedal_point pedal_six_four; predominant
          c18; ; cadential_six_four authentic_cadence plagal_cadence; folk_loop
          c20; i6=iv6>iv6; authentic_cadence;
          j02; ; backdoor backdoor_dominant; key_change
          j04; ; passing_diminished chromatic_bass; fonte
          j06; ; coltrane_cycle;
          j08; ; twelve_bar_blues blues_tonic common_tone_diminished; deceptive_dominant
          j10; ; bird_blues chromatic_two_fives; tritone_substitution
          j12; Isus>I7sus; phrygian_second; neapolitan
          j14; ; tadd_dameron_turnaround; plagal_motion
          j16; ii7-of-subV>subii7/IV iv6th>ivadd6; tritone_substitution borrowed_subdominant; fonte
          j18; V7sus4>V7sus; common_tone_diminished suspension;
          j20; ; authentic_cadence;
          p02; ; borrowed_subdominant minor_plagal;
          p04; i(maj7)>imaj42 i7>i42 i(add6)>iadd6; line_cliche;
          p06; ; subdominant_chord; borrowed_subdominant minor_dominant
          p08; ; doo_wop; neapolitan
          p10; ; aeolian_ascent borrowed_chord;
          p12; ; suspended_dominant authentic_cadence; plagal_cadence plagal_motion
          p14; ; dorian_subdominant; borrowed_subdominant
          p16; ; axis authentic_cadence;
          p18; V7sus4>V7sus; royal_road; deceptive_resolution
          p20; ; chromatic_bass borrowed_subdominant; deceptive_resolution
          """)
  void theAnalysisIsTheTeachers(String id, String spellings, String named, String never)
      throws IOException {
    String[] lesson = lesson(id);
    JsonObject piece = Cli.first(Cli.run("analyze", "-c", lesson[2], "--json").json(), "pieces");
    assertEquals(lesson[3], piece.get("key").getAsString());
    List<String> figures = new ArrayList<>();
    piece
        .getAsJsonArray("chords")
        .forEach(chord -> figures.add(chord.getAsJsonObject().get("figured").getAsString()));
    assertEquals(inHouseSpelling(lesson[4], spellings), withoutTonicSixths(figures));
    Set<String> said = said(piece);
    assertTrue(said.containsAll(words(named)), said.toString());
    assertTrue(Collections.disjoint(said, words(never)), said.toString());
  }
}
