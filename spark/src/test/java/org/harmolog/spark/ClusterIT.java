package org.harmolog.spark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.apache.hadoop.conf.Configuration;
import org.apache.parquet.example.data.Group;
import org.harmolog.Harmolog;
import org.harmolog.Transcript;
import org.harmolog.music.Chord;
import org.harmolog.music.Corpus;
import org.harmolog.music.Piece;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClusterIT {
  private static final int RATE = 11_025;
  private static final int CLIPS = 32;

  @TempDir Path folder;

  /** Sixteen random chords of C major, each struck four times. */
  private static Path play(Path file, long seed) throws IOException {
    Random random = new Random(seed);
    ByteBuffer bytes = ByteBuffer.allocate(16 * 4 * RATE).order(ByteOrder.LITTLE_ENDIAN);
    while (bytes.hasRemaining()) {
      List<Integer> notes =
          Chord.parse(List.of("C", "Dm", "Em", "F", "G7", "Am").get(random.nextInt(6)))
              .pitchClasses();
      for (int i = 0; i < 2 * RATE; i++) {
        double time = (double) (i % (RATE / 2)) / RATE;
        double sum = 0;
        for (int note : notes) {
          sum += Math.sin(2 * Math.PI * 440 * Math.pow(2, (note - 9) / 12.0) * time);
        }
        bytes.putShort((short) (4000 * sum * Math.exp(-4 * time)));
      }
    }
    Files.createDirectories(file.getParent());
    AudioSystem.write(
        new AudioInputStream(
            new ByteArrayInputStream(bytes.array()),
            new AudioFormat(RATE, 16, 1, true, false),
            bytes.capacity() / 2),
        AudioFileFormat.Type.WAVE,
        file.toFile());
    return file;
  }

  private static List<Path> parts(Path table) throws IOException {
    if (!Files.isDirectory(table)) {
      return List.of();
    }
    try (Stream<Path> files = Files.list(table)) {
      return files.filter(file -> file.toString().endsWith(".parquet")).sorted().toList();
    }
  }

  private static Map<String, List<Group>> byPath(Path table) throws IOException {
    List<Group> rows = new ArrayList<>();
    for (Path part : parts(table)) {
      rows.addAll(Table.read(new Configuration(), new org.apache.hadoop.fs.Path(part.toUri())));
    }
    return rows.stream()
        .collect(Collectors.groupingBy(row -> row.getString("path", 0).replace("file:", "")));
  }

  @Test
  void theResultsEqualTranscribesThoughAWorkerIsKilledAndASecondRunDoesWhatIsMissing()
      throws Exception {
    Path library = folder.resolve("library");
    Path results = folder.resolve("results");
    List<Path> clips = new ArrayList<>();
    for (int i = 0; i < CLIPS; i++) {
      clips.add(
          play(library.resolve(i % 2 == 0 ? "folk" : "rock").resolve("clip " + i + ".wav"), i));
    }
    Path bad = Files.writeString(library.resolve("bad.mp3"), "");
    try (Cluster cluster = new Cluster(folder, "-XX:TieredStopAtLevel=1")) {
      Process job = cluster.submit("first", library, results);
      Cluster.await(
          "a first part", () -> !parts(results.resolve("pieces")).isEmpty() || !job.isAlive());
      cluster.killWorker();
      assertEquals(0, job.waitFor(), cluster.log("first"));
      assertTrue(
          Pattern.compile("Starting task \\d+\\.1 ").matcher(cluster.log("first")).find(),
          "no task had a second attempt, so the worker died too late\n" + cluster.log("first"));
      assertTrue(
          cluster.log("first").contains("33 recordings: 32 transcribed, 1 failed, 0 done before"),
          cluster.log("first"));

      // As if a run had been stopped while it stored a part.
      int before = byPath(results.resolve("pieces")).size() + 1;
      Path lost =
          parts(results.resolve("pieces")).stream()
              .filter(part -> errors(results, part) == 0)
              .findFirst()
              .orElseThrow();
      Files.delete(lost);
      int kept = byPath(results.resolve("pieces")).size() + 1;
      clips.add(play(library.resolve("folk/new.wav"), 99));
      assertEquals(0, cluster.submit("second", library, results).waitFor(), cluster.log("second"));
      assertTrue(
          cluster
              .log("second")
              .contains((before - kept + 1) + " transcribed, 0 failed, " + kept + " done before"),
          cluster.log("second"));
    }
    assertEquals(List.of(bad.toString()), List.copyOf(byPath(results.resolve("errors")).keySet()));
    assertTrue(
        byPath(results.resolve("errors"))
            .get(bad.toString())
            .get(0)
            .getString("error", 0)
            .contains("the file is empty"));
    assertSameAsOnOneMachine(clips, results);
  }

  /** The errors in a part. */
  private static int errors(Path results, Path part) {
    try {
      return Table.read(
              new Configuration(),
              new org.apache.hadoop.fs.Path(
                  results.resolve("errors").resolve(part.getFileName()).toUri()))
          .size();
    } catch (IOException e) {
      throw new AssertionError(e);
    }
  }

  private static void assertSameAsOnOneMachine(List<Path> clips, Path results) throws IOException {
    Map<String, List<Group>> pieces = byPath(results.resolve("pieces"));
    Map<String, List<Group>> chords = byPath(results.resolve("chords"));
    List<String> warnings = new ArrayList<>();
    Harmolog harmolog = new Harmolog(warnings::add);
    harmolog.useCache(false);
    Corpus stored = harmolog.read(results);
    assertEquals(List.of(), warnings);
    assertEquals(clips.size(), stored.size());
    for (Path clip : clips) {
      Transcript found = harmolog.transcribe(clip);
      Piece piece = found.piece();
      List<Group> rows = chords.get(clip.toString());
      assertEquals(piece.size(), rows.size());
      for (int i = 0; i < rows.size(); i++) {
        assertEquals(piece.chord(i).harte(), rows.get(i).getString("chord", 0));
        assertEquals(piece.place(i).time().start(), rows.get(i).getDouble("start", 0));
        assertEquals(
            found.confidence(i).orElseThrow(), rows.get(i).getDouble("confidence", 0), 1e-4);
      }
      harmolog.use(new Corpus("", List.of(piece)));
      assertEquals(
          List.of(piece.key() + " " + harmolog.classify().get(0).label()),
          pieces.get(clip.toString()).stream()
              .map(row -> row.getString("key", 0) + " " + row.getString("genre", 0))
              .toList());
      Piece read =
          stored.pieces().stream()
              .filter(own -> own.title().equals(piece.title()))
              .findFirst()
              .orElseThrow();
      assertEquals(piece.size(), read.size());
      assertEquals(clip.getParent().getFileName().toString(), read.label("genre").orElseThrow());
    }
  }
}
