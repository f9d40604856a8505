package org.harmolog.workspace.argument;

import java.util.List;
import java.util.Optional;
import org.harmolog.io.TextFile;

/**
 * A user's rules for the choice of chords, as they were given.
 *
 * @param required progressions that must occur
 * @param forbidden progressions that must not
 * @param files weighted rules
 * @param towards the class that learned rules among them steer to
 */
public record RuleTexts(
    List<String> required, List<String> forbidden, List<TextFile> files, Optional<String> towards) {
  public static final RuleTexts NONE = new RuleTexts(List.of(), List.of(), List.of());

  public RuleTexts(List<String> required, List<String> forbidden, List<TextFile> files) {
    this(required, forbidden, files, Optional.empty());
  }
}
