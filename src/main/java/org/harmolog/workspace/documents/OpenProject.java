package org.harmolog.workspace.documents;

import java.util.List;
import java.util.function.Consumer;
import org.harmolog.cache.Fingerprint;
import org.harmolog.correction.CorpusEdits;
import org.harmolog.correction.DocumentReader;
import org.harmolog.correction.Recent;
import org.harmolog.io.Problem;
import org.harmolog.music.Corpus;
import org.harmolog.project.Document;
import org.harmolog.project.ProjectFolder;
import org.harmolog.theory.PieceNumbers;
import org.harmolog.workspace.Workspace;

/**
 * A project beside a corpus, with what has been read of it. Any threads may share one, each with a
 * workspace of its own.
 */
public final class OpenProject {
  final ProjectFolder folder;
  final DocumentReader reader;
  final DocumentReader melodies;

  /** The corpus as it was read, and the way to its pieces by their numbers. */
  final Corpus corpus;

  final PieceNumbers numbers;
  final Recent<List<?>, Corpus> libraries = new Recent<>(256);

  /** Takes the corpus and the settings that a workspace now has. */
  public OpenProject(ProjectFolder folder, Workspace workspace) {
    this.folder = folder;
    reader = workspace.corpora().documentReader();
    melodies = workspace.corpora().asMelodies(workspace.corpora()::documentReader);
    corpus = workspace.corpus();
    numbers = workspace.base().numbers();
  }

  public ProjectFolder folder() {
    return folder;
  }

  /** Every document, and what is kept about the corpus, as they now are. */
  public List<Document> everything() {
    return folder.everything(problem -> {});
  }

  /** The corpus with some edits. */
  public Corpus corpusWith(CorpusEdits edits, Consumer<Problem> warnings) {
    return new Corpus(corpus.name(), edits.over(corpus.pieces(), numbers::number, warnings));
  }

  /** A text that differs whenever any of some documents does. */
  public static String revision(Object state) {
    return new Fingerprint().add(state.toString()).toString();
  }
}
