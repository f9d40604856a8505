package org.harmolog.lab.experiment;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.harmolog.Fixtures;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CadenceExperimentTest {
  @Test
  void eachCorpusIsScoredByRulesFromTheOther(@TempDir Path folder) throws IOException {
    Path definition =
        Files.writeString(
            folder.resolve("small.pl"),
            """
        experiment(cadences, 'Cadences').
        folder('scores/dcml').
        corpora([dvorak_silhouettes, schumann_kinderszenen]).
        rules(notes, 'cadence=PAC,IAC,HC,none', 6).
        rules(chords, cadence_class, 6).
        """);
    ExperimentReport report =
        Experiment.run(
            definition.toString(),
            Fixtures.data("scores/dcml").getParent().getParent(),
            1,
            warning -> {},
            step -> {});
    assertEquals(2, report.sections().size());
    for (ExperimentReport.Section section : report.sections()) {
      double authentic = Double.parseDouble(section.rows().get(1).get(2).substring(0, 5));
      assertTrue(authentic > 0.3 && authentic < 0.9, section.toString());
    }
  }
}
