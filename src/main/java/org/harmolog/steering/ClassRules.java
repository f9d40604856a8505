package org.harmolog.steering;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.harmolog.io.Numbers;
import org.harmolog.io.Problem;
import org.harmolog.io.TextFile;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.learn.model.Model;
import org.harmolog.learn.model.TestNames;
import org.harmolog.learn.model.WeightedRule;
import org.harmolog.music.Style;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;

/**
 * Rules that {@code learn} wrote, turned towards one of their classes. A pattern's weight is what
 * it adds to that class's score, less the mean of what it adds to the others'. So the weights of a
 * sequence add up to the classifier's own log-odds, but for a constant.
 */
public final class ClassRules {
  /** A pattern that speaks for a class, or against it, once it occurs. */
  public record Cue(String name, Term pattern, boolean fromStart, String label, double weight) {}

  /** The class that is wanted, and else the style that a class may be named after. */
  public record Aim(Optional<String> label, Optional<Style> style) {}

  private final TextFile file;
  private final List<String> classes;
  private final List<Cue> cues;

  public ClassRules(TextFile file, List<String> classes, List<Cue> cues) {
    this.file = file;
    this.classes = List.copyOf(classes);
    this.cues = List.copyOf(cues);
  }

  /**
   * The weighted rules of a model. Those that no search could follow are left out, with a warning.
   */
  public static ClassRules of(
      KnowledgeBase base, TextFile file, Model model, Consumer<Problem> warnings) {
    if (model.kind() != Model.Kind.WEIGHTED) {
      throw file.error(
          0, "a " + model.kind() + " has no weights to steer by; learn with --model weighted");
    }
    TestNames names = new TestNames(model, base.numerals());
    List<Cue> cues = new ArrayList<>();
    List<String> left = new ArrayList<>();
    for (WeightedRule rule : model.rulesByClass()) {
      String name = names.musical(rule.goals());
      String label = model.classes().get(rule.label());
      Optional<Term> only = model.onlyPattern(rule.goals());
      only.or(() -> lookingAhead(model, rule.goals()))
          .ifPresentOrElse(
              pattern -> cues.add(new Cue(name, pattern, only.isEmpty(), label, rule.weight())),
              () -> left.add(name));
    }
    if (cues.isEmpty()) {
      throw file.error(0, "none of its rules is a pattern of chords, so they cannot steer");
    }
    if (!left.isEmpty()) {
      warnings.accept(
          file.problem(
              0,
              "left out "
                  + Numbers.count(left.size(), "rule")
                  + " about more than patterns of chords, such as '"
                  + left.get(0)
                  + "'"));
    }
    return new ClassRules(file, model.classes(), cues);
  }

  /** Several patterns that a piece has or lacks, as one that matches at its first chord. */
  private static Optional<Term> lookingAhead(Model model, List<Term> goals) {
    List<Term> tests = new ArrayList<>();
    for (Term goal : goals) {
      boolean denied = goal.is("\\+", 1);
      Optional<Term> pattern = model.patternOf(denied ? goal.arg(0) : goal);
      if (pattern.isEmpty()) {
        return Optional.empty();
      }
      tests.add(Struct.of(denied ? "\\+" : "also", Struct.of(",", new Atom("gap"), pattern.get())));
    }
    tests.add(new Atom("any"));
    return Optional.of(Lists.join(",", tests));
  }

  public List<UserRule> towards(Aim aim) {
    String wanted = wanted(aim);
    Map<UserRule, Double> weights = new LinkedHashMap<>();
    for (Cue cue : cues) {
      weights.merge(
          new UserRule(cue.name, cue.pattern, cue.fromStart, UserRule.Force.ONCE, 0),
          cue.label.equals(wanted) ? cue.weight : -cue.weight / (classes.size() - 1),
          Double::sum);
    }
    return weights.entrySet().stream()
        .filter(entry -> entry.getValue() != 0)
        .map(entry -> entry.getKey().weighing(entry.getValue()))
        .toList();
  }

  private String wanted(Aim aim) {
    String listed = String.join(", ", classes);
    if (aim.label.isPresent()) {
      String given = aim.label.get().strip();
      return Optional.of(given)
          .filter(classes::contains)
          .or(() -> named(given))
          .orElseThrow(
              () ->
                  file.error(
                      0, "its rules have no class '" + given + "'; the classes are " + listed));
    }
    List<String> favoured =
        cues.stream().filter(cue -> cue.weight > 0).map(Cue::label).distinct().toList();
    return aim.style
        .flatMap(style -> named(style.toString()))
        .or(() -> favoured.size() == 1 ? Optional.of(favoured.get(0)) : Optional.empty())
        .orElseThrow(() -> file.error(0, "say with --towards which class is wanted: " + listed));
  }

  /**
   * The only class of that name, in any case, or of which it is a word, as Bach is of J. S. Bach.
   */
  private Optional<String> named(String given) {
    Pattern word = Pattern.compile("(?iu)(?<!\\p{L})" + Pattern.quote(given) + "(?!\\p{L})");
    return Stream.<Predicate<String>>of(
            given::equalsIgnoreCase, label -> word.matcher(label).find())
        .map(test -> classes.stream().filter(test).toList())
        .filter(found -> found.size() == 1)
        .map(found -> found.get(0))
        .findFirst();
  }
}
