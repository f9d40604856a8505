package org.harmolog.workspace.argument;

import java.util.List;
import java.util.Optional;
import org.harmolog.io.InputException;
import org.harmolog.io.TextFile;

/**
 * A user's rules for the choice of chords, as they were given.
 *
 * @param required progressions that must occur
 * @param forbidden progressions that must not
 * @param files weighted rules
 * @param towards the class that learned rules among them steer to
 * @param strength what the weights of the files are multiplied by
 */
public record RuleTexts(
    List<String> required,
    List<String> forbidden,
    List<TextFile> files,
    Optional<String> towards,
    double strength) {
  private static final double STRONGEST = 1000;

  public RuleTexts {
    if (!(strength > 0 && strength <= STRONGEST)) {
      throw new InputException(
          "the strength of the rules", 0, "it must be above 0, and at most 1000");
    }
  }

  public RuleTexts(
      List<String> required,
      List<String> forbidden,
      List<TextFile> files,
      Optional<String> towards) {
    this(required, forbidden, files, towards, 1);
  }

  public static final RuleTexts NONE = new RuleTexts(List.of(), List.of(), List.of());

  public RuleTexts(List<String> required, List<String> forbidden, List<TextFile> files) {
    this(required, forbidden, files, Optional.empty());
  }
}
