package org.harmolog.workspace;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.harmolog.io.InputException;
import org.harmolog.io.ModelHeader;
import org.harmolog.io.TextFile;
import org.harmolog.learn.model.StoredNetwork;
import org.harmolog.music.Style;
import org.harmolog.prolog.term.Expect;
import org.harmolog.recognize.audio.logic.FormulaRule;
import org.harmolog.recognize.audio.logic.FormulaRules;
import org.harmolog.steering.ClassRules;
import org.harmolog.steering.PlaceRule;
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
    ClassRules.Aim aim =
        new ClassRules.Aim(texts.towards(), style.map(this::genres).orElse(List.of()));
    if (texts.towards().isPresent()
        && texts.files().stream().noneMatch(SteeringService::isLearned)) {
      throw new InputException(
          "--towards", 0, "it names a class of rules that 'learn' wrote, and --rules gives none");
    }
    List<UserRule> patterns = new ArrayList<>();
    List<PlaceRule> placed = new ArrayList<>();
    for (TextFile file : texts.files()) {
      if (isLearned(file)) {
        patterns.addAll(learned(file).towards(aim));
      } else if (hasFormulas(file)) {
        formulas(file).forEach(formula -> placed.add(weighted(file, formula, texts.strength())));
      } else {
        written(file).forEach(rule -> patterns.add(rule.rule()));
      }
    }
    patterns.replaceAll(rule -> rule.weighing(texts.strength() * rule.weight()));
    return UserRules.of(workspace.base(), texts.required(), texts.forbidden())
        .with(patterns, placed);
  }

  /** The names of a style's genres, its own first. */
  private List<String> genres(Style style) {
    return Stream.concat(
            Stream.of(style.toString()),
            workspace.base().prolog().facts("genre_style(_, " + style + ")").stream()
                .map(fact -> Expect.text(fact.arg(0))))
        .toList();
  }

  /** Whether a file is one that {@code learn} wrote. */
  public static boolean isLearned(TextFile file) {
    return ModelHeader.find(file)
            .filter(header -> !List.of("listener", WrittenRule.KIND).contains(header.kind()))
            .isPresent()
        || StoredNetwork.recognises(file);
  }

  /** Whether a file of the user's own is Markov logic, and not patterns. */
  public static boolean hasFormulas(TextFile file) {
    return !file.hasExtension("pl") && FormulaRules.recognises(file);
  }

  /** The formulas of such a file, of which some may have no weight yet. */
  public List<FormulaRule> formulas(TextFile file) {
    List<FormulaRule> rules = FormulaRules.read(file, workspace::warn);
    if (rules.isEmpty()) {
      workspace.warn(
          file.problem(0, "there is no formula in it; one looks like -2 Chord(t, \"C:sus4\")"));
    }
    return rules;
  }

  private static PlaceRule weighted(TextFile file, FormulaRule formula, double strength) {
    if (Double.isNaN(formula.weight())) {
      throw file.error(
          formula.line(),
          "this formula has no weight; give it one, end it with a full stop, or run 'train --model rules'");
    }
    return formula.weighing(strength * formula.weight());
  }

  private ClassRules learned(TextFile file) {
    return StoredNetwork.recognises(file)
        ? ClassRules.of(workspace.base(), file, workspace::warn)
        : ClassRules.of(workspace.base(), file, workspace.learning().model(file), workspace::warn);
  }

  /** The patterns of a plain or Prolog file of the user's own. */
  public List<WrittenRule> written(TextFile file) {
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
