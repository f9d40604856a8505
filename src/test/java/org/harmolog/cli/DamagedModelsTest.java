package org.harmolog.cli;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.harmolog.grammar.Weights;
import org.harmolog.io.InputException;
import org.harmolog.io.TextFile;
import org.harmolog.recognize.audio.network.AudioParameters;
import org.harmolog.recognize.numeral.NumeralModel;
import org.harmolog.recognize.score.ScoreModel;
import org.harmolog.sequence.SequenceCounts;
import org.harmolog.tonal.TonalFile;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every kind of weights is read by the same rules, and none passes over what it cannot read. */
class DamagedModelsTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '"',
      textBlock =
          """
      keys, 2;     key_weight(major, a, b, c, 1).;   :2: expected style_weights/3, key_weights/4 or
      keys, 2;     key_weights(any, dorian, a, []).; :2: dorian is not one of [major, minor]
      keys, 1;     key_weights(any, major, a, []).;  :2: expected key_weight/5 or
      grammar, 1;  weight(a).;                       :2: expected weight/2, phrasing/4 or
      sequence, 1; follows.;                         :2: expected follows/4, form/4, basses/3 or
      score, 1;    wieght(accent, [1], 0.5).;        :2: expected weight/3 or
      numerals, 1; 7.;                               :2: expected weights/4 or
      numerals, 1; weights(chords, 1, 1.0, 'AAAA'). weights(chords, 1, 1.0, 'AA==').; :2: this row has 1 weights, and the first of its layer has 3
      numerals, 1; weights(chords, 1, 1.0, 'AAAA').; in the network for chords, layer 1 needs
      numerals, 1; weights(keys, 1, 1.0, 'AAAA').;   in the network for chords, a last layer
      listener, 2; filters(0, 0, 1.0, 'AAAA').;      :2: expected followed/2,
      listener, 2; lift(mnior, 0-maj, 7-maj, 1.0).;  :2: mnior is not one of [major, minor]
      listener, 2; unit(pulse, 0, []).;              missing, cut off, or of the wrong lengths
      """)
  void aFaultIsNamedWithItsLine(String header, String fact, String expected) throws IOException {
    Path model =
        Files.writeString(
            folder.resolve("model.pl"), "harmolog_model(" + header + ").\n" + fact + "\n");
    TextFile file = TextFile.read(model, problem -> {});
    Executable reading =
        switch (header.replaceFirst(",.*", "")) {
          case "keys" -> () -> TonalFile.read(file);
          case "grammar" -> () -> Weights.read(file);
          case "sequence" -> () -> SequenceCounts.read(file);
          case "score" -> () -> new ScoreModel(model.toString(), problem -> {});
          case "numerals" -> () -> new NumeralModel(file);
          default -> () -> AudioParameters.in(file);
        };
    String message = assertThrows(InputException.class, reading).getMessage();
    assertTrue(message.contains("model.pl") && message.contains(expected), message);
  }
}
