package org.harmolog.lab.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.harmolog.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NumeralExperimentTest {
  @Test
  void aRivalThatRepeatsTheAnalystIsAlwaysRightAndHasNoRowWhereItIsMissing(@TempDir Path data)
      throws IOException {
    Path song = Fixtures.data("scores/numerals-test/lied-schumann-04-wenn-ich");
    for (String name : List.of("lied-one", "quartet-one")) {
      Path folder = Files.createDirectories(data.resolve("scores/numerals-test/" + name));
      Files.copy(song.resolve("score.mxl"), folder.resolve("score.mxl"));
      Files.copy(song.resolve("analysis.txt"), folder.resolve("analysis.txt"));
    }
    Files.copy(
        song.resolve("analysis.txt"),
        data.resolve("scores/numerals-test/lied-one/analysis_automatic.rntxt"));
    List<List<String>> rows =
        Experiment.run("numerals", data, 1, warning -> {}, step -> {}).sections().get(0).rows();
    assertEquals(
        List.of("Songs", "1", "AugmentedNet 1.9.1", "100.0", "100.0", "100.0", "100.0"),
        rows.get(4));
    assertEquals(
        List.of(List.of("Beethoven's quartets", "1", "Harmolog"), List.of("All", "2", "Harmolog")),
        rows.stream().skip(5).map(row -> row.subList(0, 3)).toList());
    double ours = Double.parseDouble(rows.get(1).get(6));
    assertTrue(ours > 30 && ours < 100, rows.toString());
  }
}
