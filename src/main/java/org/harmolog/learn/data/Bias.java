package org.harmolog.learn.data;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.harmolog.io.InputException;
import org.harmolog.io.TextFile;
import org.harmolog.pattern.Patterns;
import org.harmolog.prolog.Prolog;
import org.harmolog.prolog.runtime.Layer;
import org.harmolog.prolog.syntax.Sentence;
import org.harmolog.prolog.syntax.TermReader;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Indicator;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Terms;
import org.harmolog.prolog.term.Var;
import org.harmolog.relational.GoalMode;
import org.harmolog.relational.Lookahead;
import org.harmolog.relational.TestLanguage;
import org.harmolog.theory.PieceNumbers;

/**
 * What the learner may try, as a Prolog text declares it: {@code step/1}, {@code mode/1}, {@code
 * constant/2}, {@code lookahead/2} and {@code example/2}. See {@code docs/learning.md}.
 */
public final class Bias {
  /** The biases in {@code prolog/bias/}. */
  public static final List<String> PRESETS =
      List.of(
          "readable",
          "portable",
          "degree",
          "local-degree",
          "category",
          "root",
          "root-interval",
          "root-interval-category",
          "bass-interval",
          "bass-interval-category",
          "rich",
          "heard",
          "functions",
          "catalogue",
          "measured",
          "passages",
          "cadences",
          "phrases",
          Bias.PASSAGE_CHORDS);

  /** The preset {@code passages} without what it says needs notes. */
  public static final String PASSAGE_CHORDS = "passage-chords";

  /** The type of the variable that stands for the piece, or for whatever else is classified. */
  public static final Term EXAMPLE = new Atom("example");

  private static final int MOST_INSTANCES = 100_000;

  public final List<Term> modes;
  private final List<Term> lookaheads;

  private final String name;
  private final boolean hasExclusions;
  private final List<Term> steps;
  private final List<Term> constants;
  private final List<Term> examples;
  private final List<Family> families;
  private final List<Term> optional;
  private final List<Term> plainer;
  private final List<Term> notable;
  private final double plainCopy;
  private final Map<String, List<Term>> forPassages = new HashMap<>();

  /**
   * Steps that make patterns only with each other.
   *
   * @param longest the most steps in a pattern
   * @param cost what each step adds to a pattern's complexity
   * @param lastSteps those that may only end a pattern
   */
  public record Family(int longest, double cost, List<Term> steps, List<Term> lastSteps) {}

  private Bias(Prolog prolog, String name) {
    this.name = name;
    hasExclusions = isOwn(prolog, "excluded(_)");
    families =
        declared(prolog, "family(_, _, _)").stream()
            .map(
                family ->
                    new Family(
                        Expect.count(family.arg(1)),
                        Expect.number(family.arg(2)),
                        members(prolog, "step(_, _)", family),
                        members(prolog, "last_step(_, _)", family)))
            .toList();
    steps =
        Stream.concat(
                declared(prolog, "step(_)").stream()
                    .map(step -> step.arg(0))
                    .filter(step -> !sharesVariables(step)),
                families.stream()
                    .flatMap(
                        family -> Stream.concat(family.steps.stream(), family.lastSteps.stream())))
            .toList();
    optional = declared(prolog, "optional_step(_)").stream().map(step -> step.arg(0)).toList();
    List<Term> sharing =
        declared(prolog, "step(_)").stream()
            .map(step -> step.arg(0))
            .filter(Bias::sharesVariables)
            .toList();
    modes =
        Stream.concat(
                declared(prolog, "mode(_)").stream().map(mode -> mode.arg(0)),
                sharing.stream()
                    .flatMap(
                        step ->
                            Stream.of(
                                stepGoal(step, "step_at(+example, _, -start, -place)"),
                                stepGoal(step, "step_at(+example, _, +place, -place)"))))
            .toList();
    plainCopy =
        declared(prolog, "plain_copy(_)").stream()
            .mapToDouble(fact -> Expect.number(fact.arg(0)))
            .sum();
    notable = declared(prolog, "notable_step(_)").stream().map(step -> step.arg(0)).toList();
    plainer = declared(prolog, "plainer_step(_, _)");
    constants = declared(prolog, "constant(_, _)");
    lookaheads =
        Stream.concat(
                declared(prolog, "lookahead(_, _)").stream(),
                sharing.stream().map(Bias::stepLookahead))
            .toList();
    examples = declared(prolog, "example(_, _)");
    for (String declaration :
        List.of("place", "threshold", "measure", "looks_ahead", "needs_notes", "far", "inner")) {
      forPassages.put(declaration, declared(prolog, declaration + "(_)"));
    }
  }

  private List<Term> members(Prolog prolog, String goal, Term family) {
    return declared(prolog, goal).stream()
        .filter(step -> step.arg(0).equals(family.arg(0)))
        .map(step -> step.arg(1))
        .toList();
  }

  /**
   * The families of steps. With any, trees and weighted rules choose from a {@link PatternPool}.
   */
  public List<Family> families() {
    return families;
  }

  /** The facts of {@code place/1}, {@code threshold/1}, or another declaration for passages. */
  List<Term> declared(String name) {
    return forPassages.getOrDefault(name, List.of());
  }

  /** Whether one of those is true of a ground step. */
  boolean matches(String name, Term step) {
    return declared(name).stream()
        .anyMatch(fact -> Terms.unified(fact.arg(0), step, step).isPresent());
  }

  /** Whether {@code excluded/1} forbids a whole pattern. */
  boolean excludes(Prolog prolog, Term pattern) {
    return hasExclusions && prolog.holds(Struct.of("excluded", pattern));
  }

  /** Whether a plainer chart of the same music may lack what a ground step tests. */
  boolean isOptional(Term step) {
    return optional.stream().anyMatch(general -> Terms.unified(general, step, step).isPresent());
  }

  /** The steps that a pattern with no optional step may not have in most of its matches. */
  List<Term> notableSteps() {
    return notable;
  }

  /** The weight of a plain copy of each whole piece, or 0 for none. */
  double plainCopy() {
    return plainCopy;
  }

  /** What a ground step is in a chart with simpler chords. Most stay as they are. */
  Term plainer(Term step) {
    return plainer.stream()
        .flatMap(fact -> Terms.unified(fact.arg(0), step, fact.arg(1)).stream())
        .findFirst()
        .orElse(step);
  }

  /** Consults a bias, and with it any predicates that its file defines. */
  public static Bias consult(Prolog prolog, TextFile file, Consumer<String> warnings) {
    prolog.holds(TermReader.parse("op(200, fy, ['#', '+-'])"));
    List<Sentence> sentences = prolog.consult(file.name(), file.text(), Layer.USER, warnings);
    Bias bias = new Bias(prolog, file.name());
    if (bias.steps.isEmpty() && bias.modes.isEmpty() && !bias.hasMeasures()) {
      throw file.error(1, "the bias declares no step/1 and no mode/1, so there is nothing to try");
    }
    for (Sentence sentence : sentences) {
      Term term = sentence.term();
      if (term.is("measure", 1) && !isDefined(prolog, term.arg(0), true)) {
        throw file.error(
            sentence.line(),
            "nothing defines the measure "
                + term.arg(0)
                + ", with the example and its value as last arguments");
      }
      boolean isStep = term.is("step", 1);
      if ((isStep || term.is("mode", 1)) && !isDefined(prolog, term.arg(0), isStep)) {
        throw file.error(
            sentence.line(),
            "nothing defines " + term.arg(0) + (isStep ? " as a non-terminal" : ""));
      }
    }
    bias.steps.forEach(step -> isDefined(prolog, step, true));
    return bias;
  }

  /** Asking makes the rule for a step that is a progression. */
  private static boolean isDefined(Prolog prolog, Term called, boolean isStep) {
    if (called.is(",", 2) || called.is(";", 2)) {
      return true;
    }
    return called.isCallable()
        && prolog.autoload(isStep ? Terms.extend(called, Atom.NIL, Atom.NIL) : called);
  }

  /**
   * Only the bias's own declarations count, and not another program's predicate of the same name.
   */
  private List<Term> declared(Prolog prolog, String goal) {
    return isOwn(prolog, goal) ? prolog.facts(goal) : List.of();
  }

  private boolean isOwn(Prolog prolog, String goal) {
    return prolog
        .program()
        .definition(Indicator.of(TermReader.parse(goal)))
        .filter(definition -> definition.source().equals(name))
        .isPresent();
  }

  public String name() {
    return name;
  }

  /** The examples that the bias names itself, which need not be pieces. */
  public Optional<TrainingSet> examples(PieceNumbers numbers) {
    if (examples.isEmpty()) {
      return Optional.empty();
    }
    TrainingSet set =
        new TrainingSet(
            "class",
            examples.stream()
                .map(
                    example ->
                        new TrainingSet.Example(
                            example.arg(0),
                            pieceOf(example.arg(0), numbers),
                            Expect.text(example.arg(1))))
                .toList());
    if (set.classes().size() < 2) {
      throw new InputException(
          name,
          0,
          "every example is of the class "
              + set.classes().get(0)
              + "; learning needs at least two");
    }
    return Optional.of(set);
  }

  private int pieceOf(Term id, PieceNumbers numbers) {
    if (steps.isEmpty()) {
      return TrainingSet.NO_PIECE;
    }
    return numbers
        .index(id)
        .orElseThrow(
            () ->
                new InputException(
                    name,
                    0,
                    "the example " + id + " is no piece, so it has no chords for step/1 to match"));
  }

  public boolean hasMeasures() {
    return !declared("measure").isEmpty();
  }

  public boolean hasSteps() {
    return !steps.isEmpty();
  }

  /** The ground steps that these pieces show, in the order of their declarations. */
  public List<Term> steps(Patterns patterns, int[] pieces) {
    return instances(steps, patterns, pieces);
  }

  /** The same with only the commonest so many of each declaration. */
  List<Term> steps(Patterns patterns, int[] pieces, int most) {
    return steps.stream()
        .flatMap(step -> instances(List.of(step), patterns, pieces).stream().limit(most))
        .distinct()
        .toList();
  }

  List<Term> instances(List<Term> templates, Patterns patterns, int[] pieces) {
    return templates.stream()
        .flatMap(step -> withConstants(step).stream())
        .flatMap(
            step ->
                Terms.isGround(step) ? Stream.of(step) : patterns.instances(step, pieces).stream())
        .distinct()
        .toList();
  }

  /**
   * The template with each listed constant in place of each {@code #Type}, or a variable if none is
   * listed.
   */
  List<Term> withConstants(Term template) {
    if (template.is("#", 1)) {
      List<Term> listed = listed(template.arg(0));
      return listed.isEmpty() ? List.of(new Var()) : listed;
    }
    if (!(template instanceof Struct struct)) {
      return List.of(template);
    }
    return combinations(struct.args().stream().map(this::withConstants).toList()).stream()
        .map(args -> Struct.of(struct.name(), args))
        .toList();
  }

  /** Every way of taking one item from each list. */
  private <T> List<List<T>> combinations(List<List<T>> choices) {
    List<List<T>> all = List.of(List.of());
    for (List<T> choice : choices) {
      if ((long) all.size() * choice.size() > MOST_INSTANCES) {
        throw new InputException(
            name, 0, "one declaration has more than " + MOST_INSTANCES + " instances");
      }
      all =
          all.stream()
              .flatMap(
                  before ->
                      choice.stream()
                          .map(item -> Stream.concat(before.stream(), Stream.of(item)).toList()))
              .toList();
    }
    return all;
  }

  private List<Term> listed(Term type) {
    return constants.stream()
        .filter(constant -> constant.arg(0).equals(type))
        .map(constant -> constant.arg(1))
        .toList();
  }

  /** Whether a step has {@code +type} or {@code -type}. It is then tried as a goal, like a mode. */
  private static boolean sharesVariables(Term step) {
    return (step.is("+", 1) || step.is("-", 1) || step.is("+-", 1))
        ? step.arg(0) instanceof Atom
        : step.args().stream().anyMatch(Bias::sharesVariables);
  }

  private static Term stepGoal(Term step, String goal) {
    Term open = TermReader.parse(goal);
    return Terms.substitute(open, Map.of((Var) open.arg(1), step));
  }

  /** One step says little, so the next may come with it. */
  private static Term stepLookahead(Term step) {
    Term open =
        TermReader.parse("lookahead(step_at(Piece, _, _, To), step_at(Piece, _, To, -place))");
    return Terms.substitute(open, Map.of((Var) open.arg(1).arg(1), step));
  }

  /** The goals that its modes allow, made afresh for one {@link Oracle}. */
  public TestLanguage language() {
    List<GoalMode> parsed =
        modes.stream()
            .map(mode -> GoalMode.parse(mode, GoalMode.Role.FRESH, Integer.MAX_VALUE, this::listed))
            .toList();
    return new TestLanguage(
        parsed,
        Map.of(),
        lookaheads.stream()
            .map(
                lookahead -> Lookahead.of(lookahead.arg(0), lookahead.arg(1), parsed, this::listed))
            .toList(),
        1);
  }
}
