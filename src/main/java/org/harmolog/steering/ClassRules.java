package org.harmolog.steering;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmolog.error.ErrorKind;
import org.harmolog.error.UserError;
import org.harmolog.io.Numbers;
import org.harmolog.io.Problem;
import org.harmolog.io.TextFile;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.learn.model.Model;
import org.harmolog.learn.model.StoredNetwork;
import org.harmolog.learn.model.TestNames;
import org.harmolog.learn.model.WeightedRule;

/**
 * Rules that {@code learn} wrote, turned towards one of their classes. A pattern's weight is what
 * it adds to that class's score, less the mean of what it adds to the others'. So the weights of a
 * sequence add up to the classifier's own log-odds, but for a constant.
 */
public final class ClassRules {
  /** A pattern that speaks for a class, or against it. */
  private record Cue(UserRule rule, String label, double weight) {}

  /** The class that is wanted, and else the names that a class of the given style may have. */
  public record Aim(Optional<String> label, List<String> styleNames) {}

  private final TextFile file;
  private final List<String> classes;
  private final List<Cue> cues;

  private ClassRules(TextFile file, List<String> classes, List<Cue> cues) {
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
          0,
          "a model of the kind "
              + model.kind()
              + " has no weights to steer by; learn with --model weighted");
    }
    TestNames names = new TestNames(model, base.numerals());
    List<Cue> cues = new ArrayList<>();
    List<String> left = new ArrayList<>();
    for (WeightedRule rule : model.rulesByClass()) {
      String name = names.musical(rule.goals());
      LearnedPatterns.of(rule.goals(), model.example(), model.each())
          .map(
              pattern ->
                  new Cue(
                      pattern.named(name),
                      model.classes().get(rule.label()),
                      rule.weight() * model.calibration().factor(0)))
          .ifPresentOrElse(cues::add, () -> left.add(name));
    }
    return usable(base, file, model.classes(), cues, left, warnings);
  }

  /**
   * The same from a {@code .mln} file. Where it does not say what a name means, that is read as a
   * progression.
   */
  public static ClassRules of(KnowledgeBase base, TextFile file, Consumer<Problem> warnings) {
    StoredNetwork network = new StoredNetwork(file);
    List<Cue> cues = new ArrayList<>();
    List<String> left = new ArrayList<>();
    for (StoredNetwork.Entry entry : network.entries()) {
      Optional<UserRule> pattern =
          entry.goals().isPresent()
              ? LearnedPatterns.of(entry.goals().get(), StoredNetwork.PIECE, Optional.empty())
              : Optional.of(fromName(base, file, entry));
      pattern.ifPresentOrElse(
          rule -> cues.add(new Cue(rule.named(entry.name()), entry.label(), entry.weight())),
          () -> left.add(entry.name()));
    }
    return usable(base, file, network.classes(), cues, left, warnings);
  }

  private static UserRule fromName(KnowledgeBase base, TextFile file, StoredNetwork.Entry entry) {
    try {
      return UserRule.parse(base, entry.name(), UserRule.Force.ONCE, 0);
    } catch (UserError e) {
      if (e.kind() == ErrorKind.INTERRUPTED) {
        throw e;
      }
      throw file.error(
          entry.line(),
          "this older file does not say what \""
              + entry.name()
              + "\" means; give the .pl file of the same rules, or learn them again");
    }
  }

  private static ClassRules usable(
      KnowledgeBase base,
      TextFile file,
      List<String> classes,
      List<Cue> cues,
      List<String> left,
      Consumer<Problem> warnings) {
    Map<Boolean, List<Cue>> followed =
        cues.stream()
            .collect(
                Collectors.partitioningBy(cue -> LearnedPatterns.canBeFollowed(base, cue.rule)));
    List<Cue> kept = followed.getOrDefault(true, List.of());
    List<String> dropped =
        Stream.concat(
                left.stream(),
                followed.getOrDefault(false, List.of()).stream().map(cue -> cue.rule.name()))
            .toList();
    if (kept.isEmpty()) {
      throw file.error(0, "none of its rules is a pattern of chords, so they cannot steer");
    }
    if (!dropped.isEmpty()) {
      warnings.accept(
          file.problem(
              0,
              "left out "
                  + Numbers.count(dropped.size(), "rule")
                  + " that a search cannot follow chord by chord, such as '"
                  + dropped.get(0)
                  + "'"));
    }
    return new ClassRules(file, classes, kept);
  }

  public List<UserRule> towards(Aim aim) {
    String wanted = wanted(aim);
    Map<UserRule, Double> weights = new LinkedHashMap<>();
    for (Cue cue : cues) {
      weights.merge(
          cue.rule,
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
    return aim.styleNames.stream()
        .flatMap(name -> named(name).stream())
        .findFirst()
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
