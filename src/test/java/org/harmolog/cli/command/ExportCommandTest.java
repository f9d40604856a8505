package org.harmolog.cli.command;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.harmolog.cli.Cli;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExportCommandTest {
  @TempDir Path folder;

  @Test
  void transposesBySemitonesOrToATonic() {
    for (String to : List.of("-1", "11", "Eb")) {
      assertEquals(
          "Title: chart\nKey: Eb major\n| Eb | Ab | Bb7/D |\n",
          Cli.run("export", "-c", "Key: E major\nE A B7/D#", "--to", "chart", "--transpose", to)
              .out());
    }
    assertEquals(2, Cli.run("export", "-c", "C", "--to", "chart", "--transpose", "up").status());
  }

  @Test
  void aFolderGetsASafeNameForEachPiece() throws IOException {
    String charts = "Title: ../a\nC G\nTitle: A\nF C";
    assertTrue(Cli.run("export", "-c", charts, "--to", "lab").err().contains("give -o a folder"));
    assertEquals(0, Cli.run("export", "-c", charts, "--to", "lab", "-o", folder).status());
    assertEquals(
        "0.000000\t2.000000\tC:maj\n2.000000\t4.000000\tG:maj\n",
        Files.readString(folder.resolve("a.lab")));
    assertTrue(Files.exists(folder.resolve("A 2.lab")));
  }

  @Test
  void sparqlSeesTheAnalyses() {
    Cli.assertHas(
        "{from: '2'}",
        Cli.first(
            Cli.run(
                    "sparql",
                    "SELECT ?from { [] h:rule/rdfs:label 'tritone_substitution' ; h:from ?from }",
                    "-c",
                    "Dm7 Db7 C",
                    "--analyses",
                    "--json")
                .json(),
            "answers"));
  }
}
