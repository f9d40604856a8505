package org.harmolog.lab.train;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmolog.io.InputException;
import org.harmolog.io.ModelHeader;
import org.harmolog.io.Numbers;
import org.harmolog.io.TextFile;
import org.harmolog.music.Piece;
import org.harmolog.recognize.audio.logic.FormulaRule;
import org.harmolog.steering.PlaceRule;
import org.harmolog.steering.PlainRules;
import org.harmolog.steering.PrologRules;
import org.harmolog.steering.UserRule;
import org.harmolog.steering.UserRules;
import org.harmolog.steering.WrittenRule;
import org.harmolog.workspace.SteeringService;
import org.harmolog.workspace.Workspace;
import org.harmolog.workspace.argument.RuleTexts;

/**
 * Fits a file of a user's rules to the corpus, and writes it again with nothing changed but its
 * weights.
 */
final class RuleTrainer {
  /** In a larger corpus, so many changes are taken, evenly spaced. */
  private static final int MOST_PLACES = 20_000;

  private static final String NUMBER = "[-+]?\\d*\\.?\\d+(?:[eE][-+]?\\d+)?";
  private static final Pattern IN_PROLOG =
      Pattern.compile("(\\bprefer(?:_once)?\\(\\s*)" + NUMBER + "(?=\\s*,)");
  private static final Pattern IN_NETWORK =
      Pattern.compile("^(\\s*)(?:(?:" + NUMBER + "|log\\([^)]*\\))\\s*)?");

  /** A weight as its file gives it. The rules of one line share it. */
  private record Stated(int line, String name, double weight) {}

  private final Workspace workspace;
  private final TextFile file;
  private final List<String> lines;
  private final List<Stated> stated = new ArrayList<>();
  private final UserRules counted;

  private RuleTrainer(Workspace workspace, TextFile file) {
    this.workspace = workspace;
    this.file = file;
    lines = new ArrayList<>(file.text().lines().toList());
    List<UserRule> patterns = new ArrayList<>();
    List<PlaceRule> placed = new ArrayList<>();
    if (SteeringService.hasFormulas(file)) {
      for (FormulaRule rule : workspace.steering().formulas(file)) {
        if (!rule.isHard()) {
          placed.add(rule.weighing(1));
          stated.add(
              new Stated(
                  rule.line(), rule.name(), Double.isNaN(rule.weight()) ? 0 : rule.weight()));
        }
      }
    } else {
      for (WrittenRule written : workspace.steering().written(file)) {
        if (!written.rule().isHard()) {
          patterns.add(written.rule().weighing(1));
          stated.add(new Stated(written.line(), written.rule().name(), written.rule().weight()));
        }
      }
    }
    counted = UserRules.of(workspace.base(), List.of(), List.of()).with(patterns, placed);
  }

  /**
   * Rules that {@code learn} wrote are first turned towards a class, and come out as a program of
   * preferences.
   */
  static String train(
      Workspace workspace, TextFile file, Optional<String> towards, Consumer<String> progress) {
    if (!SteeringService.isLearned(file) && towards.isEmpty()) {
      return new RuleTrainer(workspace, file).fitted(progress);
    }
    UserRules rules =
        workspace.steering().rules(new RuleTexts(List.of(), List.of(), List.of(file), towards));
    return new RuleTrainer(
            workspace,
            TextFile.of(
                file.stem() + ".pl",
                PrologRules.write(workspace.base().prolog(), rules.patterns())))
        .fitted(progress);
  }

  private String fitted(Consumer<String> progress) {
    if (stated.isEmpty()) {
      throw file.error(0, "it has no weighted rule to fit");
    }
    List<Stated> heads =
        List.copyOf(
            stated.stream()
                .collect(
                    Collectors.toMap(
                        Stated::line, own -> own, (first, other) -> first, LinkedHashMap::new))
                .values());
    List<Integer> numbers = heads.stream().map(Stated::line).toList();
    // A weight that could not be written back is better found before the work than after it.
    numbers.forEach(line -> reweighted(line, "0"));
    RuleFitting fitting = gathered(progress);
    int[] groups = stated.stream().mapToInt(own -> numbers.indexOf(own.line)).toArray();
    double[] weights = fitting.fit(groups, heads.stream().mapToDouble(Stated::weight).toArray());
    for (int group = 0; group < heads.size(); group++) {
      Stated head = heads.get(group);
      if (IntStream.range(0, groups.length)
          .noneMatch(rule -> stated.get(rule).line == head.line && fitting.bearsOn(rule))) {
        workspace.warn(
            file.problem(
                head.line,
                "the pieces say nothing about '" + head.name + "', so it keeps its weight"));
      }
      lines.set(
          head.line - 1,
          reweighted(head.line, Numbers.decimal(weights[group]).replace("-0.00", "0.00")));
    }
    return header() + String.join("\n", lines) + "\n";
  }

  private RuleFitting gathered(Consumer<String> progress) {
    List<Piece> pieces = workspace.corpus().pieces();
    long changes = pieces.stream().mapToLong(piece -> piece.changes().length).sum();
    RuleFitting fitting = new RuleFitting(workspace, counted);
    for (int i = 0; i < pieces.size(); i++) {
      progress.accept("Counting the rules in piece " + (i + 1) + " of " + pieces.size());
      fitting.add(
          workspace.base().tonal().complete(pieces.get(i)), (int) (1 + changes / MOST_PLACES));
    }
    if (fitting.places() == 0) {
      throw new InputException(
          workspace.corpus().name(),
          0,
          "no piece has two chords, so there is nothing to fit the rules to");
    }
    return fitting;
  }

  private String reweighted(int number, String weight) {
    String line = lines.get(number - 1);
    if (SteeringService.hasFormulas(file)) {
      return IN_NETWORK.matcher(line).replaceFirst("$1" + weight + "  ");
    }
    if (!PrologRules.recognises(file)) {
      return PlainRules.reweighted(line, weight);
    }
    if (IN_PROLOG.matcher(line.replaceFirst("%.*", "")).results().count() != 1) {
      throw file.error(
          number,
          "to be fitted, each rule needs a line of its own that has its weight as a number");
    }
    return IN_PROLOG.matcher(line).replaceFirst("$1" + weight);
  }

  /** The line that states the file's format, unless it has one. */
  private String header() {
    if (file.text().contains("harmolog_model(")) {
      return "";
    }
    if (SteeringService.hasFormulas(file)) {
      return "// harmolog_model(mln, 1)\n\n";
    }
    return (PrologRules.recognises(file) ? "" : "# ") + ModelHeader.of(WrittenRule.KIND);
  }
}
