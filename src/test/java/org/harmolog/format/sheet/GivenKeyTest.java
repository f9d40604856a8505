package org.harmolog.format.sheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import org.harmolog.cli.Cli;
import org.harmolog.format.ReadOptions;
import org.harmolog.music.Key;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GivenKeyTest {
  private static String chords(Object... arguments) {
    return Cli.first(Cli.run(arguments).json(), "pieces").getAsJsonArray("chords").asList().stream()
        .map(chord -> chord.getAsJsonObject().get("name").getAsString())
        .collect(Collectors.joining(" "));
  }

  @ParameterizedTest
  @CsvSource({
    "1 4 5 1, E major, E A B E",
    "I IV V, Eb, Eb Ab Bb",
    "i VI V7, f#, F#m D C#7",
    "Key: G;1 6m 5/7, D, D Bm A/C#",
    "Key: G;1 4 5;Key: A;1 4 5, Bb, Bb Eb F C F G",
    "Key: G;G C D, E, G C D"
  })
  void numbersAndNumeralsAreReadInTheGivenKey(String chart, String key, String expected) {
    assertEquals(
        expected, chords("chords", "-c", chart.replace(';', '\n'), "--key", key, "--json"));
  }

  @Test
  void aReadingInOneKeyIsNotKeptForAnother(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("song.txt"), "1 4 5");
    assertEquals("C F G", chords("chords", folder, "--json"));
    assertEquals("E A B", chords("chords", folder, "--key", "E", "--json"));
    assertEquals("D G A", chords("chords", folder, "--key", "D", "--json"));
    assertNotEquals(
        ReadOptions.DEFAULT.digest(), ReadOptions.DEFAULT.inKey(Key.parse("E")).digest());
  }
}
