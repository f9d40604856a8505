package org.harmolog.cache;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.Fixtures;
import org.harmolog.Harmolog;
import org.harmolog.cli.Cli;
import org.harmolog.music.Chord;
import org.harmolog.music.Layout;
import org.harmolog.music.Piece;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CacheTest {
  @TempDir Path folder;
  private final AtomicInteger made = new AtomicInteger();

  private String get(Cache cache, String name) {
    return cache
        .with(name)
        .get(
            Decoder::text,
            () -> {
              made.incrementAndGet();
              return name.repeat(1000);
            },
            Encoder::text);
  }

  private List<Path> entries() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  @Test
  void aDamagedEntryIsMadeAgain() throws IOException {
    Cache cache = Cache.in(folder, 1 << 20);
    get(cache, "a");
    get(cache, "a");
    assertEquals(1, made.get());
    Path entry = entries().get(0);
    Random random = new Random(1);
    for (int round = 0; round < 40; round++) {
      byte[] bytes = Files.readAllBytes(entry);
      int at = random.nextInt(bytes.length);
      bytes[at]++;
      Files.write(entry, round % 2 == 0 ? bytes : Arrays.copyOf(bytes, at));
      assertEquals("a".repeat(1000), get(cache, "a"));
    }
    assertEquals(41, made.get());
  }

  @Test
  void runsSideBySideGetTheirOwnResultsWithinTheBound() throws IOException {
    List<Cache> runs = Stream.generate(() -> Cache.in(folder, 40_000)).limit(4).toList();
    IntStream.range(0, 400)
        .parallel()
        .forEach(
            i -> assertEquals(("n" + i % 30).repeat(1000), get(runs.get(i % 4), "n" + i % 30)));
    assertTrue(entries().stream().mapToLong(file -> file.toFile().length()).sum() <= 40_000);
  }

  @Test
  void resultsAndWarningsAreTheSameWithIt() {
    Path corpus = Fixtures.data("corpora/irb");
    for (List<Object> command :
        List.<List<Object>>of(
            List.of("chords", corpus, "--csv"),
            List.of("find", "ii V I", corpus, "--local-key", "--json"))) {
      Fixtures.Run fresh =
          Cli.run(Stream.concat(command.stream(), Stream.of("--no-cache")).toArray());
      assertTrue(fresh.err().contains("warning"));
      assertEquals(fresh, Cli.run(command.toArray()));
      assertEquals(fresh, Cli.run(command.toArray()));
    }
  }

  @Test
  void aFileThatChangesWithItsSizeAndDateKeptIsReadAgain() throws IOException {
    Harmolog harmolog = new Harmolog(warning -> {});
    harmolog.useCache(true);
    Path file = folder.resolve("tunes.txt");
    for (String chord : List.of("F", "G")) {
      Files.writeString(file, ("Title: t\n| C | " + chord + " | C |\n\n").repeat(4000));
      assertTrue(file.toFile().setLastModified(1_000_000_000_000L));
      assertEquals(Chord.parse(chord), harmolog.read(file).piece(0).chord(1));
    }
  }

  @Test
  void aDeferredPieceGetsItsChordsWhenTheyAreNeeded() {
    Piece whole = Fixtures.corpus("Key: C major\nC G C").piece(0);
    Piece deferred =
        Piece.deferred(
            whole.title(),
            whole.labels(),
            whole.homeKey(),
            whole.origin(),
            () -> {
              made.incrementAndGet();
              return whole.events();
            });
    assertEquals(whole.key(), deferred.key());
    assertEquals(0, made.get());
    assertEquals(whole.events(), deferred.events());
  }

  @Test
  void aPieceKeepsItsRepeatsAndWords() {
    for (Piece piece :
        new Harmolog(warning -> {}).read(Path.of("src/test/resources/cases/stand")).pieces()) {
      Cache cache = Cache.in(folder, 1 << 20).with(piece.title());
      cache.write(out -> PieceCodec.writePiece(out, piece));
      assertNotEquals(Layout.NONE, piece.layout());
      assertEquals(piece.layout(), PieceCodec.readPiece(cache.read().orElseThrow()).layout());
    }
  }
}
