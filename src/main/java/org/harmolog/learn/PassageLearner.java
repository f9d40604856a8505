package org.harmolog.learn;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.error.Steps;
import org.harmolog.inference.LogScores;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.learn.data.Bias;
import org.harmolog.learn.data.Each;
import org.harmolog.learn.data.PassageTable;
import org.harmolog.learn.data.TestTable;
import org.harmolog.learn.data.TrainingSet;
import org.harmolog.learn.model.Background;
import org.harmolog.learn.model.Calibration;
import org.harmolog.learn.model.Emphasis;
import org.harmolog.learn.model.FlatTrees;
import org.harmolog.learn.model.Model;
import org.harmolog.learn.model.Node;
import org.harmolog.learn.model.WeightedRule;
import org.harmolog.learn.rules.RuleBooster;
import org.harmolog.learn.tree.Sample;
import org.harmolog.learn.tree.SizePruner;
import org.harmolog.learn.tree.TableRefiner;
import org.harmolog.learn.tree.TreeGrower;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Int;
import org.harmolog.prolog.term.Term;

/** Learns a tree, a forest or weighted rules about passages, from a table of their tests. */
public final class PassageLearner {
  /** The most rules, or leaves of a tree, unless the settings say. */
  private static final int USUAL_RULES = 30;

  private static final int SMALLEST_LEAF = 4;

  /** A tree of a forest draws at most so many of the largest class for each other example. */
  private static final double MOST_OF_LARGEST = 5;

  /** It also draws at most so many examples in all. */
  private static final int MOST_DRAWN = 40_000;

  private static final int FEW_PIECES = 10;

  private final KnowledgeBase base;
  private final PassageTable tests;
  private final TrainingSet set;
  private final TestTable table;
  private final Settings settings;
  private final Map<String, Term> provenance = new LinkedHashMap<>();

  private PassageLearner(
      KnowledgeBase base, PassageTable tests, TrainingSet set, Settings settings) {
    this.base = base;
    this.tests = tests;
    this.set = set;
    this.settings = settings;
    table = tests.of(set);
  }

  /** Learns from some of a table's examples, and tells {@code progress} how many trees are done. */
  public static Model learn(
      KnowledgeBase base,
      Bias bias,
      Each each,
      PassageTable tests,
      TrainingSet set,
      Settings settings,
      IntConsumer progress) {
    Steps.note("learning the rules");
    PassageLearner learner = new PassageLearner(base, tests, set, settings);
    learner.provenance.put(Model.EACH, each.term());
    learner.provenance.put(Model.EACH_TEXT, new Atom(each.text()));
    learner.provenance.put(Model.SINGLE, new Atom(String.valueOf(tests.isOfChords())));
    learner.provenance.put("data", new Atom(base.corpus().name()));
    learner.provenance.put("examples", Int.of(set.size()));
    learner.provenance.put("bias", new Atom(bias.name()));
    learner.provenance.put("seed", Int.of(settings.seed()));
    return switch (settings.kind()) {
      case TREE -> learner.tree();
      case FOREST -> learner.forest(progress);
      case WEIGHTED -> learner.weighted();
      case COMBINED ->
          throw new IllegalArgumentException(
              "a combined model hears whole recordings, and no passages");
    };
  }

  private int mostRules() {
    int most = settings.mostRules().orElse(USUAL_RULES);
    provenance.put("max_rules", Int.of(most));
    return most;
  }

  private int smallestLeaf() {
    int smallest =
        settings
            .smallestLeaf()
            .orElse(Math.max(1, Math.min(SMALLEST_LEAF, set.size() / (10 * set.classes().size()))));
    provenance.put("min_leaf", Int.of(smallest));
    return smallest;
  }

  private Model weighted() {
    RuleBooster.Result result = RuleBooster.learn(set, table, mostRules(), settings.seed());
    return model(List.of(), result.rules(), Emphasis.fit(set, result.probabilities()));
  }

  /** The best of so many tests gains about the logarithm of their number by chance. */
  private Model tree() {
    double leastGain = Math.min(Math.log(table.tests().size() + 1.0), set.size() / 10.0);
    Node grown =
        new TreeGrower(set.size(), smallestLeaf(), 1, leastGain)
            .grow(
                Sample.of(set, any -> 1),
                new TableRefiner(table, Optional.empty(), 0),
                (sample, leaf) -> {});
    int most = mostRules();
    // The grown tree is too sure of its own examples to find an emphasis by.
    Node smaller = SizePruner.byInformation().prune(grown, 2 * most);
    Emphasis emphasis = Emphasis.fit(set, probabilities(List.of(smaller), (row, tree) -> true));
    return model(List.of(SizePruner.by(emphasis).prune(smaller, most)), List.of(), emphasis);
  }

  /**
   * A balanced random forest (Chen, Liaw and Breiman, 2004). Each tree draws only a part of a class
   * that swamps the others, and its counts are then scaled back to the true shares. It draws whole
   * pieces, so that the emphasis can be found on pieces that it has not seen.
   */
  private Model forest(IntConsumer progress) {
    int[] sizes = new int[set.classes().size()];
    IntStream.range(0, set.size()).forEach(example -> sizes[set.classOf(example)]++);
    int largest = LogScores.best(IntStream.of(sizes).asDoubleStream().toArray());
    int thinning =
        (int)
            Math.max(
                1, sizes[largest] / (MOST_OF_LARGEST * Math.max(1, set.size() - sizes[largest])));
    double share = (double) MOST_DRAWN / (set.size() - sizes[largest] + sizes[largest] / thinning);
    List<int[]> groups = groups();
    int smallestLeaf = smallestLeaf();
    long[] seeds = new SplittableRandom(settings.seed()).longs(settings.trees()).toArray();
    BitSet[] drawn = new BitSet[seeds.length];
    AtomicInteger done = new AtomicInteger();
    List<Node> trees =
        Steps.map(
            seeds.length,
            number -> {
              SplittableRandom random = new SplittableRandom(seeds[number]);
              int[] times = new int[set.size()];
              drawn[number] = new BitSet();
              for (int draw = 0; draw < groups.size(); draw++) {
                for (int example : groups.get(random.nextInt(groups.size()))) {
                  drawn[number].set(example);
                  boolean thinned = set.classOf(example) == largest && random.nextInt(thinning) > 0;
                  times[example] += !thinned && random.nextDouble() < share ? 1 : 0;
                }
              }
              Node tree =
                  new TreeGrower(IntStream.of(times).sum(), smallestLeaf, 1)
                      .grow(
                          Sample.drawn(set, times),
                          new TableRefiner(table, Optional.of(random), settings.tries()),
                          (sample, leaf) -> {});
              progress.accept(done.incrementAndGet());
              return scaled(tree, largest, thinning);
            });
    provenance.put("tries", Int.of(settings.tries()));
    return model(
        trees,
        List.of(),
        Emphasis.fit(set, probabilities(trees, (row, tree) -> !drawn[tree].get(row))));
  }

  /** What a tree draws together: the examples of a piece, unless the pieces are too few. */
  private List<int[]> groups() {
    int[] pieces = set.pieces();
    boolean few = IntStream.of(pieces).distinct().count() < FEW_PIECES;
    return IntStream.range(0, set.size())
        .boxed()
        .collect(
            Collectors.groupingBy(
                example -> few ? example : pieces[example], TreeMap::new, Collectors.toList()))
        .values()
        .stream()
        .map(group -> group.stream().mapToInt(Integer::intValue).toArray())
        .toList();
  }

  private static Node scaled(Node node, int label, int factor) {
    List<Integer> counts = new ArrayList<>(node.counts());
    counts.set(label, factor * counts.get(label));
    return node instanceof Node.Split split
        ? new Node.Split(
            split.goals(),
            split.context(),
            List.copyOf(counts),
            scaled(split.yes(), label, factor),
            scaled(split.no(), label, factor))
        : Node.Leaf.of(List.copyOf(counts));
  }

  /** Whether a tree has a say on a row. */
  @FunctionalInterface
  private interface Votes {
    boolean test(int row, int tree);
  }

  private double[][] probabilities(List<Node> trees, Votes votes) {
    FlatTrees flat = new FlatTrees(trees);
    Map<Term, Integer> columns = new HashMap<>();
    table.tests().forEach(test -> columns.put(test, columns.size()));
    int[] column =
        flat.tests().stream()
            .mapToInt(goals -> Objects.requireNonNull(columns.get(goals.get(0))))
            .toArray();
    return IntStream.range(0, set.size())
        .parallel()
        .mapToObj(
            row ->
                flat.probabilities(
                    test -> table.passes(row, column[test]), tree -> votes.test(row, tree)))
        .toArray(double[][]::new);
  }

  private Model model(List<Node> trees, List<WeightedRule> rules, Emphasis emphasis) {
    provenance.put(Model.EMPHASIS, emphasis.toTerm(set.classes()));
    Stream<Term> goals =
        Stream.concat(
                trees.stream().flatMap(Node::splits).map(Node.Split::goals),
                rules.stream().map(WeightedRule::goals))
            .flatMap(List::stream);
    provenance.put(
        Model.WITH_NOTES, new Atom(String.valueOf(goals.distinct().anyMatch(tests::needsNotes))));
    return new Model(
        settings.kind(),
        set.labelName(),
        set.classes(),
        tests.example,
        trees,
        rules,
        Calibration.NONE,
        Optional.empty(),
        provenance,
        Background.of(
            base.prolog(),
            trees,
            rules,
            List.of(Objects.requireNonNull(provenance.get(Model.EACH)))));
  }
}
