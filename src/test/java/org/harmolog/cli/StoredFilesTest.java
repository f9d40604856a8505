package org.harmolog.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.harmolog.Fixtures;
import org.harmolog.io.TextFile;
import org.harmolog.recognize.numeral.Chorales;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The files that each release wrote must go on giving what they gave. They are never made again.
 */
class StoredFilesTest {
  static final Path RELEASED = Path.of("src/test/resources/released/1.0.0");
  private static final String TUNE = "Key: C major\nCmaj7 A7 | Dm7 G7 | C | F | Bb | C";

  @TempDir static Path folder;

  @BeforeAll
  static void makeInputs() throws IOException {
    Recordings.play(folder.resolve("tune.wav"), 0, "C Am F G C Dm G Em C");
    Cli.run(
        "export", "-c", "C | Am | F | G7 | C", "--to", "midi", "-o", folder.resolve("tune.mid"));
    Files.writeString(folder.resolve("tune.txt"), TUNE);
    Files.copy(Chorales.minor(), folder.resolve("minor.musicxml"));
    Files.writeString(folder.resolve("things.pl"), "has(box, cup). colour(cup, red).");
    Files.writeString(folder.resolve("keyless.txt"), "Dm | G | Am | F");
    Files.writeString(folder.resolve("tune.abc"), "X:1\nM:4/4\nL:1/4\nK:C\nCEGE|FAcA|GBdB|c4|]\n");
    Files.writeString(folder.resolve("open.txt"), "Key: C major\nC | Am | ?");
    Cli.run(
        "export",
        folder.resolve("tune.txt"),
        "--to",
        "db",
        "--rules",
        RELEASED.resolve("weighted.pl"),
        "-o",
        folder.resolve("tune.db"));
    Cli.run(
        "export",
        folder.resolve("tune.txt"),
        "--to",
        "db",
        "--rules",
        RELEASED.resolve("../1.2.0/weighted.pl"),
        "-o",
        folder.resolve("room.db"));
  }

  private static Fixtures.Run run(String command, Path model) {
    return Cli.run(
        Stream.of(command.split(" "))
            .map(
                word ->
                    word.equals("MODEL") ? model : word.contains(".") ? folder.resolve(word) : word)
            .toArray());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
      tree.pl;      classify tune.txt --rules MODEL;            jazz 0.93 academic 0.06 popular 0.01
      tree.pl;      query predicted(1,X) tune.txt --consult MODEL; X jazz
      forest.pl;    classify tune.txt --rules MODEL;            jazz 0.66 popular 0.33 academic 0.01
      weighted.pl;  classify tune.txt --rules MODEL;            jazz 0.78 popular 0.17 academic 0.06
      weighted.mln; mln infer MODEL tune.db --query Genre;      0.7760994
      combined.pl;  classify tune.wav --rules MODEL;            rock 0.8
      grammar.pl;   analyze tune.txt --grammar pop --weights MODEL --verbose; score -31.95
      keys.pl;      chords keyless.txt --weights MODEL;         F lydian (estimated)
      score.pl;     transcribe tune.mid --model MODEL;          | C | Am | F | G7 | | C |
      audio.mln.gz; transcribe tune.wav --model MODEL;          | C | / | F | G | | C | / | F | G | | C |
      audio.mln.gz; transcribe tune.wav --model hmm-learned --trained MODEL; Dm
      ../1.2.0/regression-tree.pl;     classify tune.txt --rules MODEL; year 1970 1966.92
      ../1.2.0/regression-forest.pl;   classify tune.txt --rules MODEL; year 1969.62
      ../1.2.0/regression-weighted.pl; classify tune.txt --rules MODEL; year 1970.49
      ../1.2.0/relational-tree.pl;  classify --consult things.pl --rules MODEL; box yes 0.9
      ../1.2.0/passage-tree.pl;     classify tune.txt --rules MODEL; bar 2 resolved
          ../1.2.0/passage-forest.pl;   classify tune.txt --rules MODEL; bar 2 resolved
          ../1.2.0/passage-weighted.pl; classify tune.txt --rules MODEL; bar 2 resolved
          ../1.1.0/keys.pl;     chords keyless.txt --weights MODEL;  (estimated)
          ../1.2.0/keys.pl;     chords keyless.txt --weights MODEL;  (estimated)
      ../1.2.0/melody.pl;   harmonize tune.abc --style pop --weights MODEL; | C | F | G | C
      ../1.1.0/sequence.pl; choose open.txt --weights MODEL;     C | Am | G7 I vi V7
      ../1.2.0/sequence.pl; choose open.txt --weights MODEL;     C | Am | G/B I vi V6
      ../1.2.0/rules.txt;   choose open.txt --rules MODEL;       sigh
          ../1.2.0/rules.pl;    choose open.txt --rules MODEL;       sigh
          ../1.1.0/weighted.pl; classify tune.txt --rules MODEL;     jazz 0.69 academic 0.18
      ../1.2.0/weighted.pl; classify tune.txt --rules MODEL;     jazz 0.68 popular 0.20 academic 0.12
          ../1.2.0/weighted.mln; mln infer MODEL room.db --query Genre; 0.6839112
          ../1.1.0/numerals.pl.gz; transcribe minor.musicxml --model MODEL; | c: i V6 | i N6 | i64 V | i |
      ../1.1.0/audio.mln.gz;   transcribe tune.wav --model MODEL;       | C | Am | F | G | | C | Dm | G | Em |
      """)
  void aReleasedModelOpensAndANewerOneIsRefusedByName(String name, String command, String expected)
      throws IOException {
    Fixtures.Run run = run(command, RELEASED.resolve(name));
    assertTrue(run.out().replaceAll("\\s+", " ").contains(expected), run.out() + run.err());
    assertFalse(run.err().contains("warning"), run.err());

    String newer =
        TextFile.read(RELEASED.resolve(name), problem -> {})
                .text()
                .replaceAll("(harmolog_model\\(\\w+, )\\d", "$19")
            + "\nsyntax that is } unknown";
    Fixtures.Run refused =
        run(
            command,
            Files.writeString(folder.resolve("newer-" + name.replaceAll(".*/|\\.gz", "")), newer));
    assertEquals(1, refused.status());
    assertTrue(
        refused
            .err()
            .matches("(?s).*newer-[\\w-]+\\.\\w+:\\d+: .*has format 9.*use a newer Harmolog.*"),
        refused.err());
  }

  @Test
  void aModelOfTheWrongKindIsNamed() {
    assertTrue(
        run("classify tune.txt --rules MODEL", RELEASED.resolve("keys.pl"))
            .err()
            .contains("kind is keys, and not tree"));
  }
}
