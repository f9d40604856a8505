package org.harmolog.cli.option;

import java.util.Iterator;
import java.util.Optional;
import org.harmolog.learn.data.Bias;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The choice of what patterns are made of. */
public final class BiasOption {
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
          "What rules are made of: a Prolog file, or one of ${COMPLETION-CANDIDATES}. Default: readable; rich for a forest, and degree for characterize.")
  @Nullable String name;

  public Optional<String> name() {
    return Optional.ofNullable(name);
  }
}
