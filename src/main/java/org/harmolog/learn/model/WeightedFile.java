package org.harmolog.learn.model;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.learn.data.TrainingSet;
import org.harmolog.mln.Evidence;
import org.harmolog.mln.Network;
import org.harmolog.prolog.syntax.Sentence;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Real;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Var;
import org.harmolog.theory.Numerals;

/** The clauses of weighted rules in a model's file, and the same rules as Markov logic. */
public final class WeightedFile {
  private static final String PREDICATE = "weighted_rule";

  private WeightedFile() {}

  static String write(Model model, TestNames names) {
    StringBuilder out = new StringBuilder();
    for (WeightedRule rule : model.rules()) {
      Term head =
          Struct.of(
              PREDICATE,
              model.example(),
              new Atom(model.classes().get(rule.label())),
              new Real(rule.weight()),
              ModelWriter.coverage(model, Node.Leaf.of(rule.counts())));
      boolean plain = rule.goals().stream().allMatch(goal -> holdsOnce(model.example(), goal));
      out.append(rule.goals().isEmpty() ? "" : "% " + names.musical(rule.goals()) + "\n")
          .append(
              ModelWriter.rule(
                  model,
                  head,
                  plain ? rule.goals() : List.of(Struct.of("once", Lists.join(",", rule.goals()))),
                  "\n    "));
    }
    return "\n" + out;
  }

  private static boolean holdsOnce(Var piece, Term goal) {
    return goal.is("once", 1)
        || goal.is("\\+", 1)
        || (goal.is("contains", 2) && goal.arg(0).equals(piece));
  }

  static List<WeightedRule> read(ModelClauses clauses) {
    List<WeightedRule> rules = new ArrayList<>();
    for (Sentence clause : clauses.of(PREDICATE, 4)) {
      Term head = ModelClauses.head(clause);
      int label = clauses.classes.indexOf(clauses.at(clause, () -> Expect.text(head.arg(1))));
      if (label < 0) {
        throw clauses.file.error(
            clause.line(), head.arg(1) + " is not among the classes that model_property/2 lists");
      }
      List<Term> goals = clauses.goals(clause, 0);
      if (!goals.stream().allMatch(goal -> holdsOnce(clauses.example, goal))) {
        throw clauses.file.error(
            clause.line(),
            "a rule must hold only once, so put goals other than contains/2 inside once/1");
      }
      rules.add(
          new WeightedRule(
              goals,
              label,
              clauses.at(clause, () -> Expect.number(head.arg(2))),
              clauses.counts(clause, head.arg(3))));
    }
    if (rules.isEmpty()) {
      throw clauses.file.error(1, "there is no " + PREDICATE + "/4 clause");
    }
    return rules;
  }

  /** The rules as a {@code .mln} file, for the evidence that {@link #evidence} writes. */
  public static String network(Model model, Numerals numerals) {
    Map<List<Term>, String> patterns = patternNames(model, numerals);
    StringBuilder out =
        new StringBuilder(
            "// harmolog_model(mln, 1)\n// Weighted rules learned by Harmolog. 'export --to db' writes their evidence.\n");
    model.provenance().forEach((name, value) -> out.append("// " + name + ": " + value + "\n"));
    out.append(
            model.classes().stream()
                .map(Network::constant)
                .collect(joining(", ", "\nlabel = {", "}\n\n")))
        .append("Piece(piece)\nHas(piece, pattern)\nGenre(piece, label!)\n\n");
    for (WeightedRule rule : model.rules()) {
      out.append(rule.weight())
          .append(
              rule.goals().isEmpty()
                  ? "  Piece(p)"
                  : "  Has(p, "
                      + Network.constant(requireNonNull(patterns.get(rule.goals())))
                      + ")")
          .append(" => Genre(p, " + Network.constant(model.classes().get(rule.label())) + ")\n");
    }
    return out.toString();
  }

  /** Which patterns each piece has, as a {@code .db} file. Pieces are numbered from 1. */
  public static String evidence(KnowledgeBase base, Model model) {
    GoalTester tests = new GoalTester(base, model);
    Map<String, Predicate<TrainingSet.Example>> patterns = new LinkedHashMap<>();
    patternNames(model, base.numerals())
        .forEach((goals, name) -> patterns.put(name, tests.of(goals)));
    StringBuilder out = new StringBuilder();
    for (int piece = 0; piece < base.corpus().size(); piece++) {
      TrainingSet.Example example = GoalTester.piece(piece);
      Evidence facts = new Evidence("");
      facts.add("Piece", example.id().toString());
      patterns.forEach(
          (name, test) ->
              facts.addTruth(test.test(example) ? 1 : 0, "Has", example.id().toString(), name));
      out.append(
          "// " + base.corpus().piece(piece).title().replace('\n', ' ') + "\n" + facts.text());
    }
    return out.toString();
  }

  /** Two patterns can have one notation, and their constants must differ. */
  private static Map<List<Term>, String> patternNames(Model model, Numerals numerals) {
    TestNames names = new TestNames(model, numerals);
    Map<List<Term>, String> patterns = new LinkedHashMap<>();
    for (WeightedRule rule : model.rules()) {
      String name = names.musical(rule.goals());
      if (!rule.goals().isEmpty()) {
        patterns.putIfAbsent(
            rule.goals(), patterns.containsValue(name) ? names.prolog(rule.goals()) : name);
      }
    }
    return patterns;
  }
}
