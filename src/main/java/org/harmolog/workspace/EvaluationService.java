package org.harmolog.workspace;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.harmolog.audio.Recording;
import org.harmolog.corpus.Inputs;
import org.harmolog.format.score.ScoreFile;
import org.harmolog.format.timed.Marks;
import org.harmolog.io.Folders;
import org.harmolog.io.InputException;
import org.harmolog.io.ScratchFolder;
import org.harmolog.metric.ChordScores;
import org.harmolog.metric.Evaluation;
import org.harmolog.metric.NumeralScores;
import org.harmolog.music.Corpus;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.workspace.argument.Sources;

/**
 * Scores transcriptions against references, by the MIREX measures for chords and keys, or by their
 * numerals if the reference is an analysis.
 */
public final class EvaluationService {
  private static final Pattern CHORD_FILE =
      Pattern.compile(
          "(?i)(.*?)(?:[._-]chords?)?\\.(lab|jams|rntxt|harmonies\\.tsv|(?<=^analysis\\.)txt)(?:\\.gz)?");

  private final Workspace workspace;
  private boolean listsDifferences;

  EvaluationService(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Sets whether each pair comes with the places where it differs. */
  public EvaluationService listingDifferences(boolean listed) {
    listsDifferences = listed;
    return this;
  }

  /** Scores one file against another, or the files of two folders or archives, paired by name. */
  public Evaluation evaluate(Path reference, Path estimate, InputStream standardInput) {
    try (Inputs inputs = new Inputs(standardInput)) {
      Path truth = workspace.projects().asFiles(inputs.unpacked(reference), inputs);
      Path guess = workspace.projects().asFiles(inputs.unpacked(estimate), inputs);
      if (Files.isDirectory(truth) && Files.isDirectory(guess)) {
        return new Evaluation(folders(truth, guess));
      }
      return new Evaluation(List.of(row(Recording.titleOf(truth), truth, guess)));
    }
  }

  private List<Evaluation.Row> folders(Path reference, Path estimate) {
    Map<String, Path> estimates = byName(estimate);
    // A recording stands in for a missing estimate, and for one that is only the reference again.
    Map<String, Path> references = byName(reference);
    Folders.filesUnder(estimate).stream()
        .filter(file -> workspace.transcription().isNeededFor(file) || ScoreFile.hasNotes(file))
        .forEach(
            file ->
                estimates.merge(
                    pairedName(file, Recording.titleOf(file).replaceFirst("\\.notes$", "")),
                    file,
                    (written, recording) ->
                        references.containsValue(written) ? recording : written));
    List<Evaluation.Row> rows = new ArrayList<>();
    references.forEach(
        (name, file) -> {
          Path other = estimates.remove(name);
          if (other == null) {
            workspace.warn(
                ScratchFolder.shown(file.toString())
                    + ": there is no estimate called "
                    + name
                    + ", so it is left out");
          } else {
            rows.add(row(name, file, other));
          }
        });
    estimates.forEach(
        (name, file) ->
            workspace.warn(
                ScratchFolder.shown(file.toString())
                    + ": there is no reference called "
                    + name
                    + ", so it is left out"));
    if (rows.isEmpty()) {
      throw new InputException(
          estimate.toString(),
          0,
          "no file here has the name of one in " + ScratchFolder.shown(reference.toString()));
    }
    return rows;
  }

  /** A .lab file goes before a JAMS file. */
  private static Map<String, Path> byName(Path folder) {
    Map<String, Path> files = new TreeMap<>();
    for (Path file : Folders.filesUnder(folder)) {
      Matcher name = CHORD_FILE.matcher(String.valueOf(file.getFileName()));
      if (name.matches() && !Marks.isOne(file)) {
        String title = pairedName(file, name.group(1));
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

  /** A file that is only called full.lab, analysis.txt or score.mxl has its folder's name. */
  static String pairedName(Path file, String stem) {
    return stem.matches("full|analysis|score")
        ? String.valueOf(file.toAbsolutePath().resolveSibling("").getFileName())
        : stem;
  }

  private Evaluation.Row row(String title, Path truthFile, Path guessFile) {
    Optional<Key> named = keyIn(truthFile);
    if (named.isPresent()) {
      return new Evaluation.Row(
          title,
          1,
          Map.of(
              "key",
              ChordScores.key(
                  named.get(),
                  keyIn(guessFile)
                      .orElseGet(() -> workspace.corpora().load(guessFile).piece(0).key()))));
    }
    Piece truth = piece(truthFile);
    if (truth.place(0).time() == null && truth.place(0).position() != null) {
      Piece analysis = piece(guessFile);
      return NumeralScores.of(title, truth, analysis)
          .with(listsDifferences ? NumeralScores.differences(truth, analysis) : List.of());
    }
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
    return new Evaluation.Row(
        title,
        Math.max(Double.MIN_NORMAL, ChordScores.seconds(truth)),
        scores,
        listsDifferences ? ChordScores.differences(truth, guess) : List.of());
  }

  private Optional<Key> keyIn(Path file) {
    return Optional.of(file)
        .filter(small -> Files.isRegularFile(small) && small.toFile().length() < 64)
        .map(small -> workspace.text(small).text().strip())
        .filter(text -> text.matches("(?i)[a-g][#b]?\\s+m(aj|in)or"))
        .map(text -> Key.parse(text.replaceAll("\\s+", " ")));
  }

  private Piece piece(Path file) {
    Corpus corpus = workspace.corpora().read(Sources.of(List.of(file), true));
    if (corpus.size() != 1) {
      throw new InputException(
          file.toString(),
          0,
          "there are " + corpus.size() + " pieces here; give two files, or two folders");
    }
    return corpus.piece(0);
  }
}
