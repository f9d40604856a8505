package org.harmolog.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.audio.Recording;
import org.harmolog.evaluate.ChordScores;
import org.harmolog.format.CsvWriter;
import org.harmolog.format.Folders;
import org.harmolog.format.InputException;
import org.harmolog.format.Inputs;
import org.harmolog.format.Marks;
import org.harmolog.format.Scratch;
import org.harmolog.music.Corpus;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.report.Json;
import org.harmolog.workspace.Workspace;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code harmolog evaluate}. */
@Command(
    description =
        "Score a transcription against a reference, by the MIREX measures for chords and keys.",
    footer = "%nExample: harmolog evaluate reference.lab estimate.lab")
final class EvaluateCommand implements Runnable {
  private static final Pattern CHORD_FILE =
      Pattern.compile("(?i)(.*?)(?:[._-]chords?)?\\.(lab|jams)(?:\\.gz)?");

  @Mixin OutputOptions output;
  @Mixin RecognizerOption recognizer;

  @Parameters(
      index = "0",
      paramLabel = "REFERENCE",
      description =
          "Timed chords, a file with the name of a key, or a folder of .lab or JAMS files.")
  Path reference;

  @Parameters(
      index = "1",
      paramLabel = "ESTIMATE",
      description = "The same, or recordings. In folders, files are paired by name.")
  Path estimate;

  private final Console console;
  private final Workspace workspace;

  /** One pair's scores, and the seconds by which they are weighted. */
  private record Row(String title, double seconds, Map<String, Double> scores) {}

  EvaluateCommand(Session session) {
    this.console = session.console;
    this.workspace = new Workspace(console::warn);
  }

  @Override
  public void run() {
    recognizer.apply(workspace);
    try (Inputs local = new Inputs(console.in())) {
      reference = local.unpacked(reference);
      estimate = local.unpacked(estimate);
      evaluate(output.form());
    }
  }

  private void evaluate(OutputOptions.Form form) {
    List<Row> rows =
        Files.isDirectory(reference) && Files.isDirectory(estimate)
            ? folders()
            : List.of(row(Recording.titleOf(reference), reference, estimate));
    Map<String, Double> totals = new LinkedHashMap<>();
    rows.stream()
        .flatMap(row -> row.scores.keySet().stream())
        .distinct()
        .forEach(
            name -> {
              List<Row> having = rows.stream().filter(row -> row.scores.containsKey(name)).toList();
              totals.put(
                  name,
                  having.stream()
                          .mapToDouble(row -> row.seconds * row.scores.getOrDefault(name, 0.0))
                          .sum()
                      / having.stream().mapToDouble(Row::seconds).sum());
            });
    switch (form) {
      case JSON ->
          Json.print(
              console.out(),
              json -> {
                json.members(totals);
                json.objects(
                    "pieces",
                    rows.iterator(),
                    row -> {
                      json.put("title", row.title);
                      json.members(row.scores);
                    });
              });
      case CSV -> {
        console.line("title," + String.join(",", totals.keySet()));
        rows.forEach(
            row ->
                console.line(
                    CsvWriter.row(
                        Stream.concat(
                                Stream.of(row.title),
                                totals.keySet().stream()
                                    .map(
                                        name ->
                                            row.scores.containsKey(name)
                                                ? row.scores.get(name)
                                                : ""))
                            .toList())));
      }
      case TEXT -> {
        TextTable table = new TextTable("").alignRight(IntStream.of(1));
        totals.forEach((name, score) -> table.add(name, TextTable.percent(score)));
        table.print(console);
        if (rows.size() > 1) {
          console.line("\nOver " + rows.size() + " pieces, weighted by their lengths.");
        }
      }
    }
  }

  private List<Row> folders() {
    Map<String, Path> estimates = byName(estimate);
    // A recording stands in for a missing estimate, and for one that is only the reference again.
    Map<String, Path> references = byName(reference);
    Folders.filesUnder(estimate).stream()
        .filter(workspace::needsTranscribing)
        .forEach(
            file ->
                estimates.merge(
                    Recording.titleOf(file),
                    file,
                    (written, heard) -> references.containsValue(written) ? heard : written));
    List<Row> rows = new ArrayList<>();
    references.forEach(
        (name, file) -> {
          Path other = estimates.remove(name);
          if (other == null) {
            console.warn(
                Scratch.shown(file.toString())
                    + ": there is no estimate called "
                    + name
                    + ", so it is left out");
          } else {
            rows.add(row(name, file, other));
          }
        });
    estimates.forEach(
        (name, file) ->
            console.warn(
                Scratch.shown(file.toString())
                    + ": there is no reference called "
                    + name
                    + ", so it is left out"));
    if (rows.isEmpty()) {
      throw new InputException(
          estimate.toString(),
          0,
          "no file here has the name of one in " + Scratch.shown(reference.toString()));
    }
    return rows;
  }

  /**
   * A file that is only called full.lab has its folder's name. A .lab file goes before a JAMS file.
   */
  private static Map<String, Path> byName(Path folder) {
    Map<String, Path> files = new TreeMap<>();
    for (Path file : Folders.filesUnder(folder)) {
      Matcher name = CHORD_FILE.matcher(String.valueOf(file.getFileName()));
      if (name.matches() && !Marks.isOne(file)) {
        String title =
            name.group(1).equals("full")
                ? String.valueOf(file.toAbsolutePath().resolveSibling("").getFileName())
                : name.group(1);
        Path other = files.get(title);
        if (other != null && !other.resolveSibling("").equals(file.resolveSibling(""))) {
          throw new InputException(
              file.toString(), 0, other + " has the same name, so they cannot be paired");
        }
        files.put(title, other == null || name.group(2).equalsIgnoreCase("lab") ? file : other);
      }
    }
    return files;
  }

  private Row row(String title, Path truthFile, Path guessFile) {
    Optional<Key> named = keyIn(truthFile);
    if (named.isPresent()) {
      return new Row(
          title,
          1,
          Map.of(
              "key",
              ChordScores.key(
                  named.get(),
                  keyIn(guessFile).orElseGet(() -> workspace.read(guessFile).piece(0).key()))));
    }
    Piece truth = piece(truthFile);
    Piece guess = piece(guessFile);
    Map<String, Double> scores = ChordScores.of(truth, guess);
    truth
        .homeKey()
        .key()
        .ifPresent(
            right ->
                guess
                    .homeKey()
                    .key()
                    .ifPresent(
                        given -> {
                          scores.put("key", ChordScores.key(right, given));
                          scores.put(
                              "local_key", ChordScores.localKeys(truth, guess, ChordScores::key));
                        }));
    return new Row(title, Math.max(Double.MIN_NORMAL, ChordScores.seconds(truth)), scores);
  }

  private Optional<Key> keyIn(Path file) {
    return Optional.of(file)
        .filter(small -> Files.isRegularFile(small) && small.toFile().length() < 64)
        .map(small -> workspace.text(small).text().strip())
        .filter(text -> text.matches("(?i)[a-g][#b]?\\s+m(aj|in)or"))
        .map(text -> Key.parse(text.replaceAll("\\s+", " ")));
  }

  private Piece piece(Path file) {
    Corpus corpus = workspace.loader(true).add(file).corpus();
    if (corpus.size() != 1) {
      throw new InputException(
          file.toString(),
          0,
          "there are " + corpus.size() + " pieces here; give two files, or two folders");
    }
    return corpus.piece(0);
  }
}
