package org.harmolog.cli.option;

import java.util.ArrayList;
import java.util.List;
import org.harmolog.steering.UserRules;
import org.harmolog.workspace.Workspace;
import org.harmolog.workspace.argument.RuleTexts;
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

  public boolean areGiven() {
    return !required.isEmpty() || !forbidden.isEmpty();
  }

  /** The rules, with the non-terminals that a workspace has consulted. */
  public UserRules in(Workspace workspace) {
    return workspace.steering().rules(new RuleTexts(required, forbidden, List.of()));
  }
}
