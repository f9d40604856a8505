package org.harmolog.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harmolog.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The choice of a functional grammar and its weights. */
final class GrammarOptions {
  @Option(
      names = "--grammar",
      paramLabel = "GRAMMAR",
      description =
          "For functional analysis: jazz, pop, classical, blues, or a Prolog file. Default: auto, the grammar of each piece's style.")
  @Nullable String grammar;

  @Option(
      names = "--weights",
      paramLabel = "FILE",
      description =
          "Weights that 'train' wrote, for a grammar, the keys, the sequence model or melodies. May be repeated.")
  List<Path> weights = new ArrayList<>();

  void apply(Workspace workspace) {
    workspace.analysis().configure(Optional.ofNullable(grammar), weights);
  }
}
