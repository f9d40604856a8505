package org.harmolog.cli;

import java.util.Iterator;
import org.harmolog.learn.Bias;
import org.harmolog.learn.Model;
import org.harmolog.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The choice of what patterns are made of. */
final class BiasOption {
  /** The names that the help lists. */
  static final class Presets implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Bias.PRESETS.iterator();
    }
  }

  @Option(
      names = {"--bias", "--by"},
      paramLabel = "BIAS",
      completionCandidates = Presets.class,
      description =
          "What rules are made of: a Prolog file, or one of ${COMPLETION-CANDIDATES}. Default: degree, or rich for a forest.")
  @Nullable String name;

  Bias consult(Workspace workspace, Model.Kind kind) {
    return name == null ? workspace.defaultBias(kind) : workspace.bias(name);
  }
}
