package org.harmolog.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.Path;
import org.apache.parquet.example.data.Group;
import org.harmolog.Classification;
import org.harmolog.Harmolog;
import org.harmolog.HarmologException;
import org.harmolog.Transcript;
import org.harmolog.music.Corpus;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;

/** Transcribes and classifies some recordings, and stores the results as one part. */
final class LibraryTask {
  /**
   * An instance with its warnings. It serves one thread, and keeps its models from task to task.
   */
  private record Engine(Harmolog harmolog, List<String> warnings) {
    static Engine start() {
      List<String> warnings = new ArrayList<>();
      Harmolog harmolog = new Harmolog(warnings::add);
      harmolog.useCache(false);
      return new Engine(harmolog, warnings);
    }
  }

  private static final ThreadLocal<Engine> ENGINES = ThreadLocal.withInitial(Engine::start);

  private final Configuration hadoop;
  private final String base;
  private final Results results;
  private final Results.Part part = new Results.Part();

  /** {@code base} is the folder that the recordings are under. */
  LibraryTask(Configuration hadoop, String base, String results) throws IOException {
    this.hadoop = hadoop;
    this.base = base;
    this.results = new Results(hadoop, results);
  }

  /**
   * Returns how many were bad. A fault of the file system is thrown, so that Spark tries the task
   * again.
   */
  int run(List<String> recordings) throws IOException {
    for (String recording : recordings) {
      add(recording);
    }
    if (!recordings.isEmpty()) {
      results.store(
          UUID.nameUUIDFromBytes(String.join("\n", recordings).getBytes(UTF_8)).toString(), part);
    }
    return part.errors.size();
  }

  /**
   * Decoders look into a file more than once, so one that is not local is copied. Its name and its
   * folder's give its title.
   */
  private void add(String recording) throws IOException {
    Path source = new Path(recording);
    if ("file".equals(source.toUri().getScheme())) {
      transcribe(recording, java.nio.file.Path.of(source.toUri().getPath()));
      return;
    }
    java.nio.file.Path scratch = Files.createTempDirectory("harmolog");
    java.nio.file.Path folder =
        Files.createDirectories(scratch.resolve(source.getParent().getName()));
    java.nio.file.Path copy = folder.resolve(source.getName());
    try (InputStream in = source.getFileSystem(hadoop).open(source)) {
      Files.copy(in, copy);
      transcribe(recording, copy);
    } finally {
      for (java.nio.file.Path made : List.of(copy, folder, scratch)) {
        Files.deleteIfExists(made);
      }
    }
  }

  private void transcribe(String recording, java.nio.file.Path file) {
    Engine engine = ENGINES.get();
    engine.warnings.clear();
    try {
      Transcript found = engine.harmolog.transcribe(file);
      engine.harmolog.use(new Corpus(recording, List.of(found.piece())));
      Classification genre = engine.harmolog.classify().get(0);
      String jams = found.text("jams");
      addRows(
          recording,
          found,
          genre,
          String.join("\n", engine.warnings).replace(file.toString(), recording));
      part.jams.put(recording.substring(base.length()).replaceFirst("^/", "") + ".jams", jams);
    } catch (RuntimeException e) {
      String cause = e instanceof HarmologException ? String.valueOf(e.getMessage()) : e.toString();
      part.errors.add(
          Table.ERRORS
              .row()
              .append("path", recording)
              .append("error", cause.replace(file.toString(), recording)));
    }
  }

  private void addRows(String recording, Transcript found, Classification genre, String warnings) {
    Piece piece = found.piece();
    double seconds = 0;
    for (int i = 0; i < piece.size(); i++) {
      Place place = piece.place(i);
      Group row =
          Table.CHORDS
              .row()
              .append("path", recording)
              .append("index", i + 1)
              .append("chord", piece.chord(i).harte())
              .append("key", piece.localKey(i).toString());
      if (place.time() != null) {
        row.append("start", place.time().start()).append("end", place.time().end());
        seconds = place.time().end();
      }
      if (place.position() != null) {
        row.append("bar", place.position().bar()).append("beat", place.position().beat());
      }
      found.confidence(i).ifPresent(confidence -> row.append("confidence", confidence));
      part.chords.add(row);
    }
    part.pieces.add(
        Table.PIECES
            .row()
            .append("path", recording)
            .append("title", piece.title())
            .append("key", piece.key().toString())
            .append("seconds", seconds)
            .append("chords", piece.size())
            .append("genre", genre.label())
            .append("probability", genre.probabilities().getOrDefault(genre.label(), 0.0))
            .append("warnings", warnings));
  }
}
