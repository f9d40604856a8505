package org.harmolog.cli.option;

import java.util.Optional;
import org.harmolog.music.Corpus;
import org.harmolog.music.Piece;
import org.harmolog.workspace.CorpusService;
import org.harmolog.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The choice of one piece among those of the input. */
public final class TitleOption {
  @Option(
      names = "--title",
      paramLabel = "TITLE",
      description = "The piece to use, if the input has several.")
  @Nullable String title;

  public Piece in(Workspace workspace) {
    return in(workspace.corpus());
  }

  public Piece in(Corpus corpus) {
    return CorpusService.only(corpus, Optional.ofNullable(title));
  }

  public Optional<String> given() {
    return Optional.ofNullable(title);
  }
}
