package org.harmolog.workspace;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.harmolog.corpus.CorpusLoader;
import org.harmolog.corpus.Examples;
import org.harmolog.evaluate.Folds;
import org.harmolog.io.InputException;
import org.harmolog.io.Problem;
import org.harmolog.io.TextFile;
import org.harmolog.music.Corpus;
import org.harmolog.music.Interval;
import org.harmolog.music.Note;
import org.harmolog.music.Piece;
import org.harmolog.theory.RootedCode;
import org.harmolog.theory.Spelling;
import org.harmolog.workspace.request.Sources;

/**
 * Reads pieces, and chooses which of them are in use. What is read has no estimated keys until it
 * is used.
 */
public final class CorpusService {
  private final Workspace workspace;

  CorpusService(Workspace workspace) {
    this.workspace = workspace;
  }

  /** Makes these pieces the corpus, and returns them with any missing keys estimated. */
  public Corpus use(Corpus corpus) {
    workspace.base().use(corpus);
    return workspace.corpus();
  }

  /** Does some work with other pieces as the corpus, and then goes back to the present ones. */
  public void using(Corpus other, Runnable work) {
    Corpus own = workspace.corpus();
    try {
      if (!other.equals(own)) {
        use(other);
      }
      work.run();
    } finally {
      if (!workspace.corpus().equals(own)) {
        use(own);
      }
    }
  }

  /** Reads a chart, a folder or a manifest, and makes it the corpus. */
  public Corpus load(Path input) {
    return use(read(Sources.of(List.of(input), false)));
  }

  public Corpus read(Sources sources) {
    CorpusLoader loader = loader(sources.strict(), workspace::warn);
    sources.texts().forEach(text -> loader.add(TextFile.of("chart", text)));
    sources.paths().forEach(path -> loader.add(path, sources.standardInput()));
    return loader.corpus();
  }

  /** Reads text that may name no files. */
  public Corpus readChart(String text) {
    return loader(false, workspace::warn)
        .withoutManifests()
        .add(TextFile.of("chart", text))
        .corpus();
  }

  /** Reads an uploaded file, which may name no others, and reports to {@code problems}. */
  public Corpus readUpload(Path file, Consumer<Problem> problems) {
    return loader(false, problems).withoutManifests().add(file).corpus();
  }

  private CorpusLoader loader(boolean strict, Consumer<Problem> problems) {
    return new CorpusLoader(strict, problems, RdfService::pieces)
        .with(workspace.transcription().transcriber());
  }

  /** The built-in, model-written pieces. */
  public Corpus examples() {
    return Examples.corpus();
  }

  public boolean holdsExamples() {
    return workspace.corpus().name().equals(Examples.NAME);
  }

  /** The piece with a key: its own, or an estimate. */
  public Piece keyed(Piece piece) {
    return workspace.base().tonal().complete(piece);
  }

  /** The corpus's one piece of this title in any case, or with no title its only piece. */
  public Piece only(Optional<String> title) {
    Corpus corpus = workspace.corpus();
    List<Piece> pieces =
        corpus.pieces().stream()
            .filter(piece -> title.map(piece.title()::equalsIgnoreCase).orElse(true))
            .toList();
    if (pieces.size() == 1) {
      return pieces.get(0);
    }
    throw new InputException(
        corpus.name(),
        0,
        title
            .map(name -> pieces.size() + " pieces are called '" + name + "'")
            .orElse("there are " + pieces.size() + " pieces; choose one with --title"));
  }

  /**
   * The labels that have from two to {@code most} values, and so can be learned. Folds are none.
   */
  public List<String> classLabels(int most) {
    Corpus corpus = workspace.corpus();
    List<String> labels = new ArrayList<>();
    for (String name : corpus.labelNames()) {
      long values =
          corpus.pieces().stream().flatMap(piece -> piece.label(name).stream()).distinct().count();
      if (!name.equals(Folds.LABEL) && values > 1 && values <= most) {
        labels.add(name);
      }
    }
    return labels;
  }

  /** A corpus with each of its pieces changed. */
  public static Corpus map(Corpus corpus, UnaryOperator<Piece> change) {
    return new Corpus(corpus.name(), corpus.pieces().stream().map(change).toList());
  }

  /** A piece so many semitones higher, in the spelling of that key with the simpler signature. */
  public static Piece transposed(Piece piece, int semitones) {
    if (RootedCode.pitchClass(semitones) == 0) {
      return piece;
    }
    int signature = piece.key().signature();
    Note major = Spelling.from(-6, new Note(signature).pitchClass() + semitones);
    return piece.transposed(Interval.ofFifths(major.fifths() - signature));
  }
}
