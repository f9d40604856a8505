package org.harmolog.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.harmolog.evaluate.CrossValidation;
import org.harmolog.learn.Bias;
import org.harmolog.learn.Importance;
import org.harmolog.learn.Model;
import org.harmolog.learn.Node;
import org.harmolog.learn.Settings;
import org.harmolog.learn.TestNames;
import org.harmolog.learn.TrainingSet;
import org.harmolog.music.Passage;
import org.harmolog.prolog.Term;
import org.harmolog.report.Results;
import org.harmolog.workspace.Workspace;

/** Learning from the corpus, and the examples of each rule. */
final class LearnRoutes {
  private static final int EXAMPLES = 4;
  private static final int MOST_IMPORTANT = 30;

  /**
   * A line of a model as the page shows it: a weighted rule, a tree's branch, or a forest's
   * pattern.
   */
  record Row(
      int depth,
      String word,
      List<Term> goals,
      String label,
      double weight,
      List<Integer> counts) {}

  record Learned(Model model, List<Row> rows) {}

  private LearnRoutes() {}

  static void learn(Call call) {
    Workspace workspace = call.workspace();
    Model.Kind kind =
        Model.Kind.valueOf(
            call.choice("model", List.of("weighted", "tree", "forest")).toUpperCase(Locale.ROOT));
    TrainingSet examples = workspace.examples(call.optional("label").orElse("genre"));
    Bias bias =
        call.optional("bias").isEmpty()
            ? workspace.defaultBias(kind)
            : workspace.bias(call.choice("bias", Bias.PRESETS));
    Settings settings = Settings.TREE.withKind(kind);
    CrossValidation validation =
        workspace.crossValidate(examples, bias, settings, call.visitor()::advance);
    Model model = workspace.learn(examples, bias, settings, call.visitor()::advance);
    List<Row> rows = rows(model);
    call.visitor().learned = new Learned(model, rows);
    TestNames names = new TestNames(model, workspace.numerals());
    call.json(
        json -> {
          json.put("model", kind);
          json.values("classes", model.classes());
          json.values(
              "sizes",
              model.classes().stream()
                  .map(label -> examples.pieces(label::equals).length)
                  .toList());
          Results.validation(json, validation);
          json.values(
              "legend",
              workspace
                  .numerals()
                  .legend(rows.stream().map(row -> names.musical(row.goals)).toList()));
          json.objects(
              "rules",
              rows.iterator(),
              row -> {
                json.put("depth", row.depth);
                json.put("word", row.word);
                json.put("pattern", names.musical(row.goals));
                json.put("label", row.label);
                json.put("weight", kind == Model.Kind.TREE ? null : row.weight);
                json.values("counts", row.counts);
              });
        });
  }

  private static List<Row> rows(Model model) {
    List<Row> rows = new ArrayList<>();
    switch (model.kind()) {
      case TREE -> branch(model, model.trees().get(0), 0, rows);
      case FOREST ->
          Importance.of(model).stream()
              .limit(MOST_IMPORTANT)
              .forEach(
                  test ->
                      rows.add(
                          new Row(0, "", test.goals(), test.favours(), test.share(), List.of())));
      case WEIGHTED, COMBINED ->
          model.rules().stream()
              .filter(rule -> !rule.goals().isEmpty())
              .forEach(
                  rule ->
                      rows.add(
                          new Row(
                              0,
                              "",
                              rule.goals(),
                              model.classes().get(rule.label()),
                              rule.weight(),
                              rule.counts())));
    }
    return rows;
  }

  private static void branch(Model model, Node top, int depth, List<Row> rows) {
    Node node = top;
    for (String word = "if";
        node instanceof Node.Split split;
        node = split.no(), word = "else if") {
      rows.add(
          new Row(
              depth,
              word,
              split.goals(),
              split.yes() instanceof Node.Leaf leaf ? model.classes().get(leaf.label()) : "",
              0,
              split.yes().counts()));
      if (split.yes() instanceof Node.Split) {
        branch(model, split.yes(), depth + 1, rows);
      }
    }
    rows.add(
        new Row(
            depth,
            "else",
            List.of(),
            model.classes().get(((Node.Leaf) node).label()),
            0,
            node.counts()));
  }

  /** Pieces that have a rule's pattern, with those of the class that it speaks for first. */
  static void examples(Call call) {
    Learned last = Call.earlier(call.visitor().learned, "learned");
    Row row = last.rows.get(call.number("rule", 1, 1, last.rows.size()) - 1);
    List<Passage> found =
        row.goals.stream()
            .flatMap(goal -> last.model.patternOf(goal).stream())
            .flatMap(call.workspace()::occurrences)
            .sorted(
                Comparator.comparing(
                    passage ->
                        passage.piece().label(last.model.labelName()).equals(Optional.of(row.label))
                            != row.weight >= 0))
            .limit(EXAMPLES)
            .toList();
    call.json(json -> SearchRoutes.charts(json, found));
  }

  static void download(Call call) {
    Model model = Call.earlier(call.visitor().learned, "learned").model;
    call.download(
        model.labelName() + ".pl",
        "text/plain; charset=utf-8",
        call.workspace().program(model).getBytes(UTF_8));
  }
}
