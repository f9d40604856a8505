package org.harmolog.learn;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.harmolog.error.Steps;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.learn.data.Bias;
import org.harmolog.learn.data.Measures;
import org.harmolog.learn.data.PatternPool;
import org.harmolog.learn.data.StepIndex;
import org.harmolog.learn.data.StepRows;
import org.harmolog.learn.data.TestTable;
import org.harmolog.learn.data.TrainingSet;
import org.harmolog.learn.data.Views;
import org.harmolog.learn.linear.CandidateTests;
import org.harmolog.learn.linear.RuleWeigher;
import org.harmolog.learn.model.Background;
import org.harmolog.learn.model.Calibration;
import org.harmolog.learn.model.ExampleFacts;
import org.harmolog.learn.model.GoalTester;
import org.harmolog.learn.model.Model;
import org.harmolog.learn.model.Node;
import org.harmolog.learn.model.WeightedRule;
import org.harmolog.learn.rules.ReadableLearner;
import org.harmolog.learn.rules.RuleBooster;
import org.harmolog.learn.tree.AllExtensions;
import org.harmolog.learn.tree.LiteralRefiner;
import org.harmolog.learn.tree.MeasureRefiner;
import org.harmolog.learn.tree.MixedRefiner;
import org.harmolog.learn.tree.OutOfBag;
import org.harmolog.learn.tree.PatternRefiner;
import org.harmolog.learn.tree.PoolRefiner;
import org.harmolog.learn.tree.Pruner;
import org.harmolog.learn.tree.Refiner;
import org.harmolog.learn.tree.Sample;
import org.harmolog.learn.tree.SampledExtensions;
import org.harmolog.learn.tree.TableRefiner;
import org.harmolog.learn.tree.TreeGrower;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Real;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.Var;

/**
 * Learns one model. Everything that depends on the data, the choice of steps included, comes from
 * its training set alone.
 */
public final class Learner {
  /**
   * A test competes by its gain ratio if its gain is at least this share of the best. Among the
   * many patterns of a pool, the plain gain does better.
   */
  private static final double NEAR_BEST = 0.8;

  /** Small corpora get smaller leaves than this, or they could not be split at all. */
  private static final int USUAL_SMALLEST_LEAF = 5;

  /** The most weighted rules, unless the settings say, for so few classes and for more. */
  private static final int FEW_CLASSES = 3;

  private static final int FEW_RULES = 60;
  private static final int MANY_RULES = 300;

  /** The same for rules that are to be read: so many in all, or for each class if that is more. */
  private static final int READABLE_RULES = 40;

  private static final int READABLE_RULES_A_CLASS = 10;

  private final KnowledgeBase base;
  private final Bias bias;
  private final TrainingSet set;
  private final Settings settings;
  private final Var example = new Var();
  private final Optional<StepRows> rows;
  private final Function<Optional<SplittableRandom>, Refiner> literalRefiners;

  private final Optional<TestTable> measures;

  /** Whether tests are whole patterns from a pool, and not refined a step at a time. */
  private final boolean pooled;

  private final Map<String, Term> provenance = new LinkedHashMap<>();

  private Learner(KnowledgeBase base, Bias bias, TrainingSet set, Settings settings) {
    this.base = base;
    this.bias = bias;
    this.set = set;
    this.settings = settings;
    literalRefiners = LiteralRefiner.of(base.prolog(), bias, set, example);
    pooled = !bias.families().isEmpty() && settings.kind() != Model.Kind.FOREST;
    measures =
        bias.hasMeasures() && !(pooled && settings.kind() == Model.Kind.WEIGHTED)
            ? Optional.of(TestTable.of(set.size(), Measures.tests(base, bias, set, example)))
            : Optional.empty();
    this.rows =
        bias.hasSteps() && !pooled
            ? Optional.of(new StepRows(new StepIndex(base.patterns(), bias, set.pieces())))
            : Optional.empty();
    provenance.put(
        "data",
        new Atom(
            set.examples().get(0).piece() == TrainingSet.NO_PIECE
                ? "the examples of " + bias.name()
                : base.corpus().name()));
    provenance.put("examples", Int.of(set.size()));
    provenance.put("bias", new Atom(bias.name()));
    provenance.putAll(ExampleFacts.properties(base.prolog(), bias, set));
  }

  /** Tells {@code progress} how many trees of a forest are done, from any thread. */
  public static Model learn(
      KnowledgeBase base, Bias bias, TrainingSet set, Settings settings, IntConsumer progress) {
    Steps.note("learning the rules");
    Learner learner = new Learner(base, bias, set, settings);
    return switch (settings.kind()) {
      case TREE -> learner.model(List.of(learner.tree()), List.of());
      case FOREST -> learner.model(learner.forest(progress), List.of());
      case COMBINED ->
          throw new IllegalArgumentException("a combined model is learned by CombinedLearner");
      case WEIGHTED ->
          learner.pooled
              ? learner.readable()
              : learner.model(List.of(), learner.weighted(progress));
    };
  }

  private Model readable() {
    int most =
        settings
            .mostRules()
            .orElse(Math.max(READABLE_RULES, READABLE_RULES_A_CLASS * set.classes().size()));
    provenance.put("max_rules", Int.of(most));
    provenance.put("seed", Int.of(settings.seed()));
    if (bias.hasMeasures()) {
      // An excerpt has other measures than its piece, so these rules learn from whole pieces alone.
      return model(
          List.of(),
          RuleBooster.learn(
                  set, new PieceTable(base, bias, set, example).of(set), most, settings.seed())
              .rules());
    }
    ReadableLearner.Result result =
        ReadableLearner.learn(base, bias, set, example, most, settings.seed());
    return model(List.of(), result.rules(), result.calibration());
  }

  private Model model(List<Node> trees, List<WeightedRule> rules) {
    return model(trees, rules, Calibration.NONE);
  }

  private Model model(List<Node> trees, List<WeightedRule> rules, Calibration calibration) {
    return new Model(
        settings.kind(),
        set.labelName(),
        set.classes(),
        example,
        trees,
        rules,
        calibration,
        Optional.empty(),
        provenance,
        Background.of(base.prolog(), trees, rules));
  }

  private List<WeightedRule> weighted(IntConsumer progress) {
    CandidateTests candidates = new CandidateTests(set);
    rows.ifPresent(found -> candidates.mine(found.index, example));
    Model forest = model(forest(progress), List.of());
    candidates.take(forest, new GoalTester(base, forest));
    provenance.keySet().removeAll(List.of(Model.OUT_OF_BAG, "min_leaf", "tries"));
    return RuleWeigher.rules(
        set,
        candidates,
        settings.mostRules().orElse(set.classes().size() <= FEW_CLASSES ? FEW_RULES : MANY_RULES));
  }

  private Node tree() {
    int smallestLeaf =
        settings
            .smallestLeaf()
            .orElse(
                Math.max(
                    1, Math.min(USUAL_SMALLEST_LEAF, set.size() / (4 * set.classes().size()))));
    provenance.put("min_leaf", Int.of(smallestLeaf));
    provenance.put("confidence", new Real(settings.confidence()));
    Node tree =
        new TreeGrower(set.size(), smallestLeaf, pooled ? 1 : NEAR_BEST)
            .grow(Sample.of(set, any -> 1), query(Optional.empty()), (sample, leaf) -> {});
    return settings.confidence() < 1 ? new Pruner(settings.confidence()).prune(tree) : tree;
  }

  /**
   * Breiman's random forest (2001), with the sampled refinements of Van Assche and others (2006).
   */
  private List<Node> forest(IntConsumer progress) {
    int smallestLeaf = settings.smallestLeaf().orElse(1);
    TreeGrower grower = new TreeGrower(set.size(), smallestLeaf, NEAR_BEST);
    // Each tree has its own generator, so the forest is the same on any number of threads.
    long[] seeds = new SplittableRandom(settings.seed()).longs(settings.trees()).toArray();
    OutOfBag votes = new OutOfBag(set, settings.trees());
    AtomicInteger done = new AtomicInteger();
    IntFunction<Node> grow =
        number -> {
          SplittableRandom random = new SplittableRandom(seeds[number]);
          int[] times = new int[set.size()];
          random.ints(set.size(), 0, set.size()).forEach(drawn -> times[drawn]++);
          Node tree =
              grower.grow(
                  Sample.of(set, drawn -> times[drawn]),
                  query(Optional.of(random)),
                  (sample, leaf) -> votes.reached(number, sample, leaf));
          progress.accept(done.incrementAndGet());
          return tree;
        };
    IntStream numbers = IntStream.range(0, settings.trees());
    List<Node> trees =
        bias.modes.isEmpty() ? Steps.map(settings.trees(), grow) : numbers.mapToObj(grow).toList();
    provenance.put("min_leaf", Int.of(smallestLeaf));
    provenance.put("tries", Int.of(settings.tries()));
    provenance.put("seed", Int.of(settings.seed()));
    votes.accuracy().ifPresent(accuracy -> provenance.put(Model.OUT_OF_BAG, new Real(accuracy)));
    return trees;
  }

  private Refiner query(Optional<SplittableRandom> random) {
    Refiner others = patternsAndLiterals(random);
    return measures
        .<Refiner>map(
            table ->
                new MeasureRefiner(
                    new TableRefiner(
                        table, random, (int) Math.ceil(Math.sqrt(table.tests().size()))),
                    others))
        .orElse(others);
  }

  private Refiner patternsAndLiterals(Optional<SplittableRandom> random) {
    Refiner literals = literalRefiners.apply(random);
    if (pooled) {
      Refiner pool =
          new PoolRefiner(new PatternPool(base, bias, set, Views.whole(base, set)), example);
      return bias.modes.isEmpty() ? pool : new MixedRefiner(pool, literals);
    }
    if (rows.isEmpty()) {
      return literals;
    }
    PatternRefiner.Proposer proposer =
        random.isPresent()
            ? new SampledExtensions(rows.get(), random.get(), settings.tries())
            : new AllExtensions(rows.get().index);
    Refiner patterns = new PatternRefiner(rows.get(), proposer, example);
    return bias.modes.isEmpty() ? patterns : new MixedRefiner(patterns, literals);
  }
}
