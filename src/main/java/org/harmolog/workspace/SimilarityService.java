package org.harmolog.workspace;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.harmolog.error.Steps;
import org.harmolog.io.InputException;
import org.harmolog.io.Numbers;
import org.harmolog.io.ScratchFolder;
import org.harmolog.learn.data.TrainingSet;
import org.harmolog.learn.validate.Folds;
import org.harmolog.music.Corpus;
import org.harmolog.music.Piece;
import org.harmolog.research.Distances;
import org.harmolog.research.Resemblance;
import org.harmolog.select.Titles;
import org.harmolog.similar.PairDistances;
import org.harmolog.similar.SimilarTunes;
import org.jspecify.annotations.Nullable;

/** The pieces of the corpus that share the changes of a question, or of each other. */
public final class SimilarityService {
  private final Workspace workspace;
  private @Nullable SimilarTunes tunes;
  private @Nullable PairDistances pairs;
  private @Nullable Distances matrix;

  SimilarityService(Workspace workspace) {
    this.workspace = workspace;
  }

  /** The index is kept for as long as the corpus is the same. */
  SimilarTunes tunes() {
    if (tunes == null || !tunes.corpus().equals(workspace.corpus())) {
      tunes = new SimilarTunes(workspace.corpus());
    }
    return tunes;
  }

  /**
   * The piece that a title or an id such as {@code #12} names. It may be one that a selection has
   * left out.
   */
  public Piece named(String title) {
    Corpus whole = workspace.selection().whole();
    if (title.matches("#[1-9]\\d{0,8}") && Integer.parseInt(title.substring(1)) <= whole.size()) {
      return whole.piece(Integer.parseInt(title.substring(1)) - 1);
    }
    List<Piece> found = Titles.find(title, whole);
    if (found.isEmpty()) {
      throw Titles.missing(title, whole);
    }
    if (found.size() > 1) {
      workspace.warn(
          found.size()
              + " pieces have that title, and the first is taken; ask for another by its id: "
              + found.stream()
                  .limit(5)
                  .map(
                      piece ->
                          "#"
                              + (whole.pieces().indexOf(piece) + 1)
                              + " ("
                              + ScratchFolder.shown(piece.origin().file())
                              + ")")
                  .collect(joining(", ")));
    }
    Piece piece = found.get(0);
    return workspace.corpus().pieces().stream()
        .filter(part -> isItself(piece, part))
        .findFirst()
        .orElse(piece);
  }

  /** At most so many pieces, the best first. The question itself is never among them. */
  public List<Resemblance> similar(Piece question, int most) {
    Piece keyed = workspace.corpora().keyed(question);
    return hits(keyed, most).parallelStream()
        .map(hit -> SimilarTunes.compare(keyed, tunes().corpus().piece(hit.index())))
        .toList();
  }

  List<SimilarTunes.Hit> hits(Piece question, int most) {
    return tunes().to(question, piece -> isItself(question, piece), most);
  }

  /** Whether two pieces were read from one place, by whatever path. */
  private static boolean isItself(Piece question, Piece piece) {
    if (!question.title().equals(piece.title())
        || question.origin().line() != piece.origin().line()) {
      return false;
    }
    String file = question.origin().file();
    try {
      return question.equals(piece)
          || Files.isSameFile(Path.of(file), Path.of(piece.origin().file()));
    } catch (IOException | InvalidPathException notFiles) {
      return false;
    }
  }

  /** The pairs whose changes are almost the same, the closest first. */
  public List<Resemblance> nearDuplicates(int most) {
    Corpus corpus = workspace.corpus();
    return Steps.inParallel(() -> tunes().nearDuplicates()).parallelStream()
        .limit(most)
        .map(pair -> SimilarTunes.compare(corpus.piece(pair.first()), corpus.piece(pair.second())))
        .toList();
  }

  PairDistances pairs() {
    if (pairs == null || !pairs.pieces().equals(workspace.corpus().pieces())) {
      pairs = new PairDistances(workspace.corpus());
    }
    return pairs;
  }

  /** The distance between each two pieces, unless there are more than {@code most} of them. */
  public Distances distances(int most, Consumer<String> progress) {
    Corpus corpus = workspace.corpus();
    if (corpus.size() > most) {
      throw new InputException(
          corpus.name(),
          0,
          String.format(
              Locale.ROOT,
              "a matrix of distances may have up to %,d pieces, and there are %,d; choose fewer with --where, or list the closest pairs with --duplicates",
              most,
              corpus.size()));
    }
    if (matrix == null || !matrix.pieces().equals(corpus.pieces())) {
      matrix = pairs().all(progress);
    }
    return matrix;
  }

  /**
   * Warns of near-duplicates in different folds, which let a model be tested on what it has seen.
   */
  void warnOfLeaks(TrainingSet examples, Folds folds) {
    Map<Integer, Integer> foldOf = new HashMap<>();
    for (int i = 0; i < examples.size(); i++) {
      foldOf.put(examples.examples().get(i).piece(), folds.foldOf(i));
    }
    if (foldOf.containsKey(TrainingSet.NO_PIECE)) {
      return;
    }
    List<SimilarTunes.Twins> leaks =
        tunes().nearDuplicates().stream()
            .filter(pair -> foldOf.containsKey(pair.first()) && foldOf.containsKey(pair.second()))
            .filter(pair -> !Objects.equals(foldOf.get(pair.first()), foldOf.get(pair.second())))
            .toList();
    if (!leaks.isEmpty()) {
      workspace.warn(
          "near-duplicates lie in different folds, which may flatter the accuracy: "
              + Numbers.count(leaks.size(), "pair")
              + ", such as '"
              + workspace.corpus().piece(leaks.get(0).first())
              + "' and '"
              + workspace.corpus().piece(leaks.get(0).second())
              + "'; similar --duplicates lists them");
    }
  }
}
