package org.harmolog.workspace;

import org.harmolog.steering.UserRules;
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
    return UserRules.of(workspace.base(), texts.required(), texts.forbidden());
  }
}
