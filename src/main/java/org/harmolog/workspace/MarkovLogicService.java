package org.harmolog.workspace;

import static java.util.stream.Collectors.joining;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.harmolog.inference.Effort;
import org.harmolog.inference.MapSolver;
import org.harmolog.inference.Optimizer;
import org.harmolog.io.TextFile;
import org.harmolog.mln.Counterfactual;
import org.harmolog.mln.Evidence;
import org.harmolog.mln.GroundNetwork;
import org.harmolog.mln.Network;
import org.harmolog.mln.UnknownConstant;
import org.harmolog.mln.WeightLearner;

/** Inference and weight learning in Markov logic networks that the user has written. */
public final class MarkovLogicService {
  private static final int ITERATIONS = 500;

  /**
   * A network's file, and how its predicates are taken.
   *
   * @param query the predicates to infer; if none, those without evidence, or in learning all
   * @param closed the predicates that are false unless they are stated
   */
  public record Question(Path network, List<String> query, List<String> closed) {}

  /**
   * The true atoms of the best world that was found.
   *
   * @param gap by how much a better world might score more; 0 if this one is the best
   */
  public record World(List<String> atoms, double gap) {}

  /** Learned weights, and the network's file with them. */
  public record Fit(WeightLearner.Learned learned, String method, String text) {}

  private final Workspace workspace;

  MarkovLogicService(Workspace workspace) {
    this.workspace = workspace;
  }

  public GroundNetwork.Probabilities marginals(
      Question question, Optional<Path> database, Effort effort) {
    return ground(question, database).marginals(effort);
  }

  public World bestWorld(Question question, Optional<Path> database, Effort effort) {
    GroundNetwork ground = ground(question, database);
    MapSolver.Best best = ground.best(effort);
    return new World(ground.trueAtoms(best.world), best.gap);
  }

  /** Weighs the best world against the best in which a ground atom differs. */
  public Counterfactual explain(
      Question question, Optional<Path> database, String atom, Effort effort) {
    return Counterfactual.of(ground(question, database), atom, effort);
  }

  /**
   * Learns the weights that make the query atoms of each database likely, given its other atoms.
   */
  public Fit learn(
      Question question,
      List<Path> databases,
      Optimizer.Penalty penalty,
      Consumer<String> progress) {
    Network network = network(question);
    List<Evidence> examples =
        databases.stream().map(file -> evidence(workspace.text(file), question)).toList();
    List<String> query = question.query.isEmpty() ? network.logicalPredicates() : question.query;
    WeightLearner.Learned learned =
        WeightLearner.learn(
            network,
            examples,
            query,
            new WeightLearner.Settings(penalty, ITERATIONS, WeightLearner.USUAL_WORK),
            workspace::warn,
            progress);
    String method = learned.exact() ? "likelihood" : "pseudo-likelihood";
    String data =
        Network.constant(
            databases.stream()
                .map(path -> String.valueOf(path.getFileName()))
                .collect(joining(", ")));
    String heading =
        "// Learned by "
            + method
            + " from "
            + data
            + ", with L1 "
            + penalty.l1()
            + " and L2 "
            + penalty.l2()
            + ".\n";
    return new Fit(learned, method, heading + learned.network().text());
  }

  private GroundNetwork ground(Question question, Optional<Path> database) {
    Network network = network(question);
    TextFile facts = database.map(workspace::text).orElse(TextFile.of("no evidence", ""));
    Evidence evidence = evidence(facts, question);
    UnknownConstant.in(network, evidence).forEach(unknown -> workspace.warn(unknown.toString()));
    return new GroundNetwork(network, evidence, question.query, workspace::warn);
  }

  private Network network(Question question) {
    TextFile text = workspace.text(question.network);
    Network network = Network.parse(text.name(), text.text());
    for (String name : question.closed) {
      if (!network.declares(name)) {
        throw text.error(0, "--closed names " + name + ", which is not declared");
      }
    }
    return network;
  }

  private static Evidence evidence(TextFile text, Question question) {
    Evidence evidence = Evidence.parse(text.name(), text.text());
    question.closed.forEach(evidence::close);
    return evidence;
  }
}
