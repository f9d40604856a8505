package org.harmolog.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.harmolog.io.InputException;
import org.harmolog.io.ModelHeader;
import org.harmolog.io.TextFile;
import org.harmolog.music.Style;
import org.harmolog.steering.ClassRules;
import org.harmolog.steering.PlainRules;
import org.harmolog.steering.PrologRules;
import org.harmolog.steering.UserRule;
import org.harmolog.steering.UserRules;
import org.harmolog.steering.WrittenRule;
import org.harmolog.workspace.argument.RuleTexts;

/**
 * Reads the rules by which a user steers {@code choose}, {@code harmonize} and {@code transcribe}.
 */
public final class SteeringService {
  private final Workspace workspace;

  SteeringService(Workspace workspace) {
    this.workspace = workspace;
  }

  public UserRules rules(RuleTexts texts) {
    return rules(texts, Optional.empty());
  }

  /**
   * The same where a style is given, whose class learned rules steer to unless another is named.
   * The files are read first, so that the other rules may use their non-terminals.
   */
  public UserRules rules(RuleTexts texts, Optional<Style> style) {
    ClassRules.Aim aim = new ClassRules.Aim(texts.towards(), style);
    if (texts.towards().isPresent()
        && texts.files().stream().noneMatch(SteeringService::isLearned)) {
      throw new InputException(
          "--towards", 0, "it names a class of rules that 'learn' wrote, and --rules gives none");
    }
    List<UserRule> patterns = new ArrayList<>();
    for (TextFile file : texts.files()) {
      patterns.addAll(
          isLearned(file)
              ? learned(file).towards(aim)
              : written(file).stream().map(WrittenRule::rule).toList());
    }
    return UserRules.of(workspace.base(), texts.required(), texts.forbidden())
        .with(patterns, List.of());
  }

  private static boolean isLearned(TextFile file) {
    return ModelHeader.find(file).isPresent();
  }

  private ClassRules learned(TextFile file) {
    return ClassRules.of(workspace.base(), file, workspace.learning().model(file), workspace::warn);
  }

  private List<WrittenRule> written(TextFile file) {
    List<WrittenRule> rules =
        PrologRules.recognises(file)
            ? PrologRules.read(workspace.base(), file, workspace::warn)
            : PlainRules.read(workspace.base(), file);
    if (rules.isEmpty()) {
      workspace.warn(
          file.problem(
              0,
              "there is no rule in it; one looks like "
                  + (PrologRules.recognises(file) ? "prefer(1.5, 'ii V I')." : "1.5 ii V I")));
    }
    return rules;
  }
}
