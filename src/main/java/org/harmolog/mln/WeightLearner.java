package org.harmolog.mln;

import static java.util.stream.Collectors.toSet;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.harmolog.inference.Block;
import org.harmolog.inference.Elimination;
import org.harmolog.inference.FactorGraph;
import org.harmolog.inference.Optimizer;

/**
 * Learns weights that make the query atoms likely, given the rest of the evidence.
 *
 * <p>Where a database can be solved exactly, that is the conditional likelihood. Otherwise it is
 * the pseudo-likelihood of blocks: each chain or other part that can be solved, given all the rest.
 * Variables that the data leaves unknown are summed over.
 */
public final class WeightLearner {
  /** Every gradient solves every database, so each may cost less than a single inference. */
  public static final double USUAL_WORK = 2e7;

  /**
   * How to learn.
   *
   * @param exactWork the most table cells that an exact gradient may take for one database
   * @param margin by how much the truth should win for each variable that a rival world has wrong.
   *     Above 0 the weights suit the best world more than the probabilities (Gimpel and Smith,
   *     2010).
   * @param strictness what a world loses, for each variable that it has wrong, and still counts
   *     towards the truth. When it is infinite, only the truth counts. When it and the margin are
   *     small, the loss is the expected number of errors, so that a wrong label cannot cost much.
   */
  public record Settings(
      Optimizer.Penalty penalty,
      int iterations,
      double exactWork,
      double margin,
      double strictness) {
    public Settings(Optimizer.Penalty penalty, int iterations, double exactWork) {
      this(penalty, iterations, exactWork, 0, Double.POSITIVE_INFINITY);
    }
  }

  /** The network with its weights, and whether every gradient was exact. */
  public record Learned(Network network, boolean exact, double logLikelihood) {}

  private record Example(
      GroundNetwork ground, List<Block> blocks, boolean exact, Settings settings) {}

  private final List<WeightedFormula> formulas;
  private final List<Example> examples;

  private WeightLearner(List<WeightedFormula> formulas, List<Example> examples) {
    this.formulas = formulas;
    this.examples = examples;
  }

  /**
   * The search starts from any weights that the network has.
   *
   * @param databases independent examples, in which an atom that is not stated is false
   */
  public static Learned learn(
      Network network,
      List<Evidence> databases,
      Collection<String> query,
      Settings settings,
      Consumer<String> warnings,
      Consumer<String> progress) {
    Map<String, Domain> constants = new HashMap<>();
    for (Evidence database : databases) {
      new Universe(network, database, query, true, warnings)
          .domains.forEach(
              (type, own) ->
                  own.constants.forEach(
                      constants.computeIfAbsent(type, name -> new Domain())::add));
    }
    Network expanded =
        network.expanded(type -> constants.getOrDefault(type, new Domain()).constants);
    WeightLearner learner =
        new WeightLearner(
            expanded.formulas(),
            databases.parallelStream()
                .map(database -> example(expanded, database, query, settings))
                .toList());
    double[] start =
        expanded.formulas().stream()
            .mapToDouble(f -> Double.isFinite(f.weight()) ? f.weight() : 0)
            .toArray();
    int[] passes = {0};
    double[] weights =
        Optimizer.minimise(
            (at, gradient) -> {
              progress.accept("pass " + ++passes[0] + " over the data");
              return learner.loss(at, gradient);
            },
            start,
            learner.curvatures(start, settings.penalty),
            settings.penalty,
            settings.iterations);
    Arrays.setAll(weights, i -> Math.round(weights[i] * 1e6) / 1e6);
    double[] all = learner.withHard(weights);
    return new Learned(
        expanded.with(
            IntStream.range(0, all.length)
                .mapToObj(i -> learner.formulas.get(i).withWeight(all[i]))
                .toList()),
        learner.examples.stream().allMatch(Example::exact),
        -learner.loss(weights, new double[weights.length]));
  }

  private static Example example(
      Network network, Evidence database, Collection<String> query, Settings settings) {
    GroundNetwork ground =
        new GroundNetwork(network, new Universe(network, database, query, true, warning -> {}));
    Set<Integer> hard =
        network.formulas().stream()
            .filter(WeightedFormula::isHard)
            .map(WeightedFormula::line)
            .collect(toSet());
    if (!hard.isEmpty() && !ground.isPossible(hard, ground.known())) {
      throw ground.contradiction();
    }
    int[] given = ground.known();
    for (String predicate : ground.universe.query) {
      GroundAtoms relation = ground.universe.relation(predicate);
      Arrays.fill(
          given,
          relation.firstVariable,
          relation.firstVariable + relation.variables(),
          FactorGraph.UNKNOWN);
    }
    FactorGraph shape = ground.factors.under(new double[network.formulas().size()]).graph;
    int[] free = FactorGraph.free(given);
    Optional<Block> whole = Block.exact(shape, free, settings.exactWork);
    return new Example(
        ground,
        whole.map(List::of).orElseGet(() -> Block.chains(shape, free)),
        whole.isPresent(),
        settings);
  }

  /**
   * A formula whose count varies much has a steep gradient, and wants short steps (Lowd and
   * Domingos, 2007). The count itself and the squared errors of the examples both overstate that,
   * so the smaller is taken.
   */
  private double[] curvatures(double[] weights, Optimizer.Penalty penalty) {
    double[] all = withHard(weights);
    List<double[]> counts =
        examples.parallelStream().map(example -> part(example, all, 1)).toList();
    List<double[]> errors =
        examples.parallelStream().map(example -> part(example, all, -1)).toList();
    return IntStream.range(0, weights.length)
        .mapToDouble(
            i ->
                1
                    + penalty.l2()
                    + Math.min(
                        counts.stream().mapToDouble(own -> Math.abs(own[i]) / 2).sum(),
                        errors.stream().mapToDouble(own -> own[i] * own[i]).sum()))
        .toArray();
  }

  private double[] withHard(double[] weights) {
    return IntStream.range(0, weights.length)
        .mapToDouble(i -> formulas.get(i).isHard() ? Double.POSITIVE_INFINITY : weights[i])
        .toArray();
  }

  private double loss(double[] weights, double[] gradient) {
    double[] all = withHard(weights);
    double loss = 0;
    // The parts are added in their order, so that the threads cannot change the sum.
    for (double[] part :
        examples.parallelStream().map(example -> part(example, all, -1)).toList()) {
      Arrays.setAll(gradient, i -> formulas.get(i).isHard() ? gradient[i] : gradient[i] + part[i]);
      loss += part[weights.length];
    }
    return loss;
  }

  /** One database's expected counts plus so many times its true ones, followed by its loss. */
  private static double[] part(Example example, double[] weights, double times) {
    Factors.Weighted weighted = example.ground.factors.under(weights);
    int[] truth = example.ground.known();
    IdentityHashMap<double[], double[]> visits = new IdentityHashMap<>();
    double[] part = new double[weights.length + 1];
    for (Block block : example.blocks) {
      Elimination expected = block.against(weighted.graph, truth, example.settings.margin);
      expected.expect(visits, 1);
      Elimination seen = block.against(weighted.graph, truth, -example.settings.strictness);
      seen.expect(visits, times);
      part[weights.length] += expected.total() - seen.total();
    }
    weighted.count(visits, part);
    return part;
  }
}
