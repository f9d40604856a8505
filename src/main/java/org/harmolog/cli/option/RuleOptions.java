package org.harmolog.cli.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harmolog.steering.UserRules;
import org.harmolog.workspace.Workspace;
import org.harmolog.workspace.argument.RuleTexts;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options by which a user steers the choice of chords. */
public final class RuleOptions {
  @Option(
      names = "--require",
      paramLabel = "PATTERN",
      description = "A progression, as find reads it, that the result must have. May be repeated.")
  List<String> required = new ArrayList<>();

  @Option(
      names = "--forbid",
      paramLabel = "PATTERN",
      description = "A progression that the result must not have. May be repeated.")
  List<String> forbidden = new ArrayList<>();

  @Option(
      names = "--rules",
      paramLabel = "FILE",
      description =
          "Weighted progressions or Markov logic formulas, your own or those that 'learn' wrote. May be repeated.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--towards",
      paramLabel = "CLASS",
      description = "The class, such as a composer, to which learned rules steer.")
  @Nullable String towards;

  @Option(
      names = "--strength",
      paramLabel = "N",
      description = "Multiply the weights of --rules by this. Default: 1.")
  double strength = 1;

  public boolean areGiven() {
    return !required.isEmpty() || !forbidden.isEmpty() || !files.isEmpty() || towards != null;
  }

  /** The rules, with the non-terminals that a workspace has consulted. */
  public UserRules in(Workspace workspace) {
    return workspace.steering().rules(texts(workspace));
  }

  /** The rules as they were given, with their files read. */
  public RuleTexts texts(Workspace workspace) {
    return new RuleTexts(
        required,
        forbidden,
        files.stream().map(workspace::text).toList(),
        Optional.ofNullable(towards),
        strength);
  }
}
