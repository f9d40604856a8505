package org.harmolog.learn.model;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.harmolog.io.Comments;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.learn.data.TrainingSet;
import org.harmolog.mln.Evidence;
import org.harmolog.mln.Network;
import org.harmolog.prolog.syntax.Sentence;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Lists;
import org.harmolog.prolog.term.Real;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.TermWriter;
import org.harmolog.prolog.term.Var;
import org.harmolog.theory.Numerals;

/** The clauses of weighted rules in a model's file, and the same rules as Markov logic. */
public final class WeightedFile {
  private static final String PREDICATE = "weighted_rule";
  private static final String FACTOR = "weighted_factor";
  private static final String ROOM = "weighted_room";
  private static final String NOTE = "weighted_note";

  private WeightedFile() {}

  static String write(Model model, TestNames names) {
    StringBuilder out = new StringBuilder("\n");
    if (model.kind() == Model.Kind.WEIGHTED) {
      Map<Integer, Double> factors = new TreeMap<>(Map.of(0, 1.0));
      factors.putAll(model.calibration().factors());
      factors.forEach(
          (changes, factor) ->
              out.append(
                  TermWriter.SPACED.clause(Struct.of(FACTOR, Int.of(changes), new Real(factor)))));
      out.append('\n').append(model.each().isPresent() ? "" : room(model));
    }
    model
        .rules()
        .forEach(rule -> out.append(remarks(model, rule, names)).append(clause(model, rule)));
    if (model.rules().stream().anyMatch(rule -> rule.note().isPresent())) {
      out.append(
          "\n% "
              + NOTE
              + "(Pattern, Stability, Lift, Title, Where, Key, Chords): the comments above, as data.\n");
      model
          .rules()
          .forEach(
              rule -> rule.note().ifPresent(note -> out.append(noteClause(model, rule, note))));
    }
    return out.toString();
  }

  /** There is always a fact for 0 changes, so that the driver finds one. */
  private static String room(Model model) {
    Map<Integer, List<Double>> room =
        new TreeMap<>(Map.of(0, Collections.nCopies(model.classes().size(), 0.0)));
    room.putAll(model.calibration().room());
    StringBuilder out = new StringBuilder();
    room.forEach(
        (changes, weights) -> {
          List<Term> pairs =
              IntStream.range(0, weights.size())
                  .<Term>mapToObj(
                      label ->
                          Struct.of(
                              "-",
                              new Atom(model.classes().get(label)),
                              new Real(weights.get(label))))
                  .toList();
          out.append(TermWriter.SPACED.clause(Struct.of(ROOM, Int.of(changes), Lists.of(pairs))));
        });
    return out + "\n";
  }

  private static String remarks(Model model, WeightedRule rule, TestNames names) {
    if (rule.goals().isEmpty()) {
      return "";
    }
    List<String> lines = new ArrayList<>(List.of(names.musical(rule.goals())));
    names.sentence(rule.goals()).ifPresent(lines::add);
    rule.note()
        .ifPresent(
            note -> {
              lines.add(model.standing(rule, note));
              lines.add(note.example().text());
            });
    return lines.stream().map(line -> Comments.line("%", line)).collect(joining("", "\n", ""));
  }

  private static String clause(Model model, WeightedRule rule) {
    Term head =
        Struct.of(
            PREDICATE,
            model.example(),
            new Atom(model.classes().get(rule.label())),
            new Real(rule.weight()),
            ModelWriter.coverage(model, Node.Leaf.of(rule.counts())));
    boolean plain = rule.goals().stream().allMatch(goal -> holdsOnce(model.example(), goal));
    return ModelWriter.rule(
        model,
        head,
        plain ? rule.goals() : List.of(Struct.of("once", Lists.join(",", rule.goals()))),
        "\n    ");
  }

  private static String noteClause(Model model, WeightedRule rule, RuleNote note) {
    return TermWriter.SPACED.clause(
        Struct.of(
            NOTE,
            model.onlyPattern(rule.goals()).orElseThrow(),
            new Real(note.stability()),
            new Real(note.lift()),
            new Atom(note.example().title()),
            new Atom(note.example().where()),
            new Atom(note.example().key()),
            Lists.of(note.example().chords().stream().map(Atom::new).toList())));
  }

  /**
   * The factors of format 2 and the room of format 3, which must ascend from 0 changes as the
   * file's own program expects.
   */
  static Calibration calibration(ModelClauses clauses, int format) {
    NavigableMap<Integer, Double> factors = new TreeMap<>();
    for (Sentence clause : clauses.of(FACTOR, 2)) {
      Term fact = ModelClauses.head(clause);
      int changes = clauses.at(clause, () -> Expect.count(fact.arg(0)));
      double factor = clauses.at(clause, () -> Expect.number(fact.arg(1)));
      if (!(factor > 0) || (factors.isEmpty() ? changes != 0 : changes <= factors.lastKey())) {
        throw clauses.file.error(
            clause.line(),
            "a factor must be above 0, and the numbers of changes must ascend from 0");
      }
      factors.put(changes, factor);
    }
    if (factors.isEmpty()) {
      throw clauses.file.error(1, "there is no " + FACTOR + "/2 fact");
    }
    NavigableMap<Integer, List<Double>> room = format < 3 ? new TreeMap<>() : readRoom(clauses);
    return factors.equals(Map.of(0, 1.0)) && room.isEmpty()
        ? Calibration.NONE
        : new Calibration(factors, room);
  }

  private static NavigableMap<Integer, List<Double>> readRoom(ModelClauses clauses) {
    NavigableMap<Integer, List<Double>> room = new TreeMap<>();
    for (Sentence clause : clauses.of(ROOM, 2)) {
      Term fact = ModelClauses.head(clause);
      int changes = clauses.at(clause, () -> Expect.count(fact.arg(0)));
      if (room.isEmpty() ? changes != 0 : changes <= room.lastKey()) {
        throw clauses.file.error(clause.line(), "the numbers of changes must ascend from 0");
      }
      List<Double> weights = new ArrayList<>(Collections.nCopies(clauses.classes.size(), 0.0));
      for (Term pair : clauses.at(clause, () -> Lists.items(fact.arg(1)))) {
        int label =
            pair.is("-", 2) && pair.arg(0) instanceof Atom name
                ? clauses.classes.indexOf(name.name())
                : -1;
        if (label < 0) {
          throw clauses.file.error(
              clause.line(), pair + " is not Class-Weight for a class that model_property/2 lists");
        }
        weights.set(
            label, weights.get(label) + clauses.at(clause, () -> Expect.number(pair.arg(1))));
      }
      room.put(changes, List.copyOf(weights));
    }
    if (room.isEmpty()) {
      throw clauses.file.error(1, "there is no " + ROOM + "/2 fact");
    }
    room.remove(0, Collections.nCopies(clauses.classes.size(), 0.0));
    return room;
  }

  /** Those of format 2 have no key. */
  private static Map<List<Term>, RuleNote> notes(ModelClauses clauses) {
    Map<List<Term>, RuleNote> notes = new HashMap<>();
    for (int arity : List.of(6, 7)) {
      for (Sentence clause : clauses.of(NOTE, arity)) {
        Term fact = ModelClauses.head(clause);
        notes.put(
            List.of(Struct.of("contains", clauses.example, fact.arg(0))),
            clauses.at(clause, () -> note(fact, arity)));
      }
    }
    return notes;
  }

  private static RuleNote note(Term fact, int arity) {
    RuleExample example =
        new RuleExample(
            Expect.text(fact.arg(3)),
            Expect.text(fact.arg(4)),
            arity == 7 ? Expect.text(fact.arg(5)) : "",
            Lists.items(fact.arg(arity - 1)).stream().map(Expect::text).toList());
    return new RuleNote(Expect.number(fact.arg(1)), Expect.number(fact.arg(2)), example);
  }

  private static boolean holdsOnce(Var piece, Term goal) {
    return goal.is("once", 1)
        || goal.is("\\+", 1)
        || goal.is("passage_has", 3)
        || goal.is("measure_at_least", 3)
        || (goal.is("contains", 2) && goal.arg(0).equals(piece));
  }

  static List<WeightedRule> read(ModelClauses clauses) {
    List<WeightedRule> rules = new ArrayList<>();
    Map<List<Term>, RuleNote> notes = notes(clauses);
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
              clauses.counts(clause, head.arg(3)),
              Optional.ofNullable(notes.get(goals))));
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
    model
        .provenance()
        .forEach((name, value) -> out.append(Comments.line("//", name + ": " + value)));
    out.append(
            model.classes().stream()
                .map(Network::constant)
                .collect(joining(", ", "\nlabel = {", "}\n\n")))
        .append("Piece(piece)\nHas(piece, pattern)\nGenre(piece, label!)\n");
    if (model.calibration().equals(Calibration.NONE)) {
      return out + formulas(model, patterns, "", 1) + StoredNetwork.meanings(model, patterns);
    }
    out.append("Changes(piece, band)\n");
    for (int changes : model.calibration().bands()) {
      String inBand = "Changes(p, " + band(changes) + ")";
      double factor = model.calibration().factor(changes);
      out.append(formulas(model, patterns, " ^ " + inBand, factor));
      for (int label = 0; label < model.classes().size(); label++) {
        double room = model.calibration().room(changes, label);
        out.append(room == 0 ? "" : formula(model, room, factor, inBand, label));
      }
    }
    return out + StoredNetwork.meanings(model, patterns);
  }

  private static String band(int changes) {
    return "From" + changes;
  }

  private static String formulas(
      Model model, Map<List<Term>, String> patterns, String condition, double factor) {
    StringBuilder out = new StringBuilder("\n");
    for (WeightedRule rule : model.rules()) {
      String test =
          rule.goals().isEmpty()
              ? "Piece(p)"
              : "Has(p, " + Network.constant(requireNonNull(patterns.get(rule.goals()))) + ")";
      out.append(formula(model, rule.weight(), factor, test + condition, rule.label()));
    }
    return out.toString();
  }

  private static String formula(
      Model model, double weight, double factor, String condition, int label) {
    return BigDecimal.valueOf(weight).multiply(BigDecimal.valueOf(factor)).doubleValue()
        + "  "
        + condition
        + " => Genre(p, "
        + Network.constant(model.classes().get(label))
        + ")\n";
  }

  /** Which patterns each piece has, as a {@code .db} file. Pieces are numbered from 1. */
  public static String evidence(KnowledgeBase base, Model model) {
    GoalTester tests = new GoalTester(base, model);
    Map<String, Predicate<TrainingSet.Example>> patterns = new LinkedHashMap<>();
    patternNames(model, base.numerals())
        .forEach((goals, name) -> patterns.put(name, tests.of(goals)));
    StringBuilder out = new StringBuilder();
    for (int piece = 0; piece < base.corpus().size(); piece++) {
      TrainingSet.Example example = GoalTester.piece(base, piece);
      Evidence facts = new Evidence("");
      facts.add("Piece", example.id().toString());
      if (!model.calibration().equals(Calibration.NONE)) {
        facts.add(
            "Changes",
            example.id().toString(),
            band(model.calibration().band(base.symbols().of(piece).length)));
      }
      patterns.forEach(
          (name, test) ->
              facts.addTruth(test.test(example) ? 1 : 0, "Has", example.id().toString(), name));
      out.append(Comments.line("//", base.corpus().piece(piece).title()) + facts.text());
    }
    return out.toString();
  }

  /** Two patterns can have one notation, and their constants must differ. */
  private static Map<List<Term>, String> patternNames(Model model, Numerals numerals) {
    TestNames names = new TestNames(model, numerals);
    Map<List<Term>, String> patterns = new LinkedHashMap<>();
    // A stored network needs the same constants in new evidence, so these do not follow the fuller
    // words.
    boolean brief =
        !model.calibration().equals(Calibration.NONE)
            && model.rules().stream().allMatch(rule -> names.brief(rule.goals()).isPresent());
    for (WeightedRule rule : model.rules()) {
      String name = brief ? names.brief(rule.goals()).orElseThrow() : names.notation(rule.goals());
      if (!rule.goals().isEmpty()) {
        patterns.putIfAbsent(
            rule.goals(), patterns.containsValue(name) ? names.prolog(rule.goals()) : name);
      }
    }
    return patterns;
  }
}
