package org.harmolog.corpus;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.harmolog.Fixtures;
import org.harmolog.music.Corpus;
import org.harmolog.music.Piece;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealCorporaTest {
  @ParameterizedTest
  @CsvSource({"when-in-rome, 1066, 0", "ireal-playlists, 2244, 0", "nottingham, 1021, 13"})
  void everyPieceWithChordsLoads(String name, int pieces, int withoutChords) {
    List<String> skipped = new ArrayList<>();
    Corpus corpus =
        new CorpusLoader(false, problem -> skipped.add(problem.cause()))
            .add(Fixtures.data("corpora/" + name))
            .corpus();
    skipped.removeIf(cause -> !cause.endsWith("; skipped"));
    assertEquals(pieces, corpus.size());
    assertEquals(withoutChords, skipped.size());
    assertTrue(
        skipped.stream().allMatch(cause -> cause.contains("there are no chords")),
        skipped.toString());
  }

  @Test
  void romanTextAgreesWithMusic21() throws IOException {
    Map<String, List<String>> reference = new LinkedHashMap<>();
    try (InputStream in =
        new GZIPInputStream(Files.newInputStream(Fixtures.data("reference/romantext.tsv.gz")))) {
      new String(in.readAllBytes(), UTF_8)
          .lines()
          .skip(1)
          .map(line -> line.split("\t", -1))
          .forEach(
              row ->
                  reference
                      .computeIfAbsent(row[0], file -> new ArrayList<>())
                      .add(row[1] + ": " + row[4] + ": " + row[6]));
    }
    int rows = 0;
    int agreed = 0;
    for (Map.Entry<String, List<String>> file : reference.entrySet()) {
      Piece piece =
          new CorpusLoader(true, problem -> {})
              .add(Fixtures.data("tasks").resolve(file.getKey()))
              .corpus()
              .piece(0);
      List<String> read =
          piece.events().stream()
              .filter(event -> event.chord().hasRoot())
              .map(
                  event ->
                      event.place().position().bar()
                          + ": "
                          + event.chord().root().pitchClass()
                          + ": "
                          + event.chord().pitchClasses().stream()
                              .map(String::valueOf)
                              .collect(joining(" ")))
              .toList();
      rows += file.getValue().size();
      agreed += commonInOrder(file.getValue(), read);
    }
    System.out.println(
        "RomanText: " + agreed + " of " + rows + " rows agree in bar, root and notes");
    assertTrue(agreed >= 0.99 * rows, agreed + " of " + rows);
  }

  /** The length of the longest common subsequence. */
  private static int commonInOrder(List<String> a, List<String> b) {
    int[] best = new int[b.size() + 1];
    for (String item : a) {
      int[] before = best.clone();
      for (int j = 0; j < b.size(); j++) {
        best[j + 1] = item.equals(b.get(j)) ? before[j] + 1 : Math.max(best[j], before[j + 1]);
      }
    }
    return best[b.size()];
  }
}
