package org.harmolog.recognize.audio.logic;

import static java.util.stream.Collectors.groupingBy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.inference.Block;
import org.harmolog.inference.Effort;
import org.harmolog.inference.Elimination;
import org.harmolog.inference.FactorGraph;
import org.harmolog.inference.LogScores;
import org.harmolog.mln.Evidence;
import org.harmolog.mln.GroundNetwork;
import org.harmolog.mln.Network;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.recognize.audio.AudioVocabulary;

/**
 * A Markov logic network on some steps of a recording: its best world and its probabilities. The
 * steps are counted from the first of them.
 */
final class LogicRun {
  /** Solves chords and keys together and exactly, as Papadopoulos and Tzanetakis (2017) do. */
  private static final Effort EXACT = new Effort(1e8, 0, 1);

  /**
   * With 61 triads, solving chords and keys by turns is 24 times quicker than solving them
   * together.
   */
  private static final Effort BY_TURNS = new Effort(1, 0, 1);

  /**
   * Weights that were learned for the best world are too sure of it, so probabilities take this
   * share of them. With much less, the many unlikely chords outweigh the few likely ones.
   */
  private static final double SOFTENING = 0.5;

  /**
   * A confidence's log odds are this share of the probability's. It was fitted to held-out songs.
   */
  private static final double CALIBRATION = 0.46;

  final AudioEvidence cues;
  final int first;
  final Effort effort;
  final GroundNetwork ground;

  /** The variable of each step's chord. */
  final int[] variables;

  final int[] world;

  /** By step, the best triad and the probability of each. */
  final int[] path;

  final double[][] marginals;

  /** For each step whose chord is not given: its probabilities, given the chord before it. */
  final Map<Integer, IntFunction<double[]>> following = new HashMap<>();

  /** The sevenths and inversions, if the network has them. */
  final Optional<Forms> forms;

  /** Runs the steps from {@code first} up to {@code end}. */
  LogicRun(Network network, AudioEvidence cues, List<Key> reported, int first, int end) {
    this.cues = cues;
    this.first = first;
    effort = cues instanceof NetworkEvidence ? BY_TURNS : EXACT;
    Evidence evidence = cues.evidence(network, first, end);
    evidence.close(NetworkEvidence.FORM);
    ReportedKeys.add(evidence, reported, cues.times(), first, end);
    cues.addChords(evidence, cues.prepared.known(cues.edges(), cues.triads()), first, end);
    if (network.declares(AudioEvidence.KEY) && cues.prepared.hasGivenKeys()) {
      int[] keys = cues.prepared.givenKeys(cues.edges());
      IntStream.range(first, end)
          .boxed()
          .collect(groupingBy(cues::keyTime, TreeMap::new, Collectors.toList()))
          .forEach(
              (time, own) ->
                  evidence.add(
                      AudioEvidence.KEY,
                      time,
                      AudioEvidence.KEYS.get(keys[own.get(own.size() / 2)])));
    }
    ground =
        new GroundNetwork(
            network,
            evidence,
            Stream.of(AudioEvidence.CHORD, AudioEvidence.KEY)
                .filter(name -> name.equals(AudioEvidence.CHORD) || network.declares(name))
                .toList(),
            warning -> {});
    variables =
        cues.times().subList(first, end).stream()
            .mapToInt(time -> ground.variable(AudioEvidence.CHORD, time, cues.names.get(0)))
            .toArray();
    world = ground.best(effort).world;
    path = IntStream.of(variables).map(variable -> world[variable]).toArray();
    marginals = marginals();
    forms =
        cues instanceof NetworkEvidence neural && network.declares(NetworkEvidence.FORM)
            ? Optional.of(new Forms(network, neural, reported))
            : Optional.empty();
  }

  /** Each chain of chords is summed exactly, with the rest of the best world held. */
  private double[][] marginals() {
    FactorGraph graph = cues instanceof NetworkEvidence ? softened(ground) : ground.graph();
    int[] known = ground.known();
    double[][] all = new double[graph.variables()][];
    for (int variable : variables) {
      all[variable] = new double[cues.triads().size()];
      all[variable][world[variable]] = 1;
    }
    int[] backwards =
        IntStream.range(0, variables.length)
            .map(i -> variables[variables.length - 1 - i])
            .filter(variable -> known[variable] == FactorGraph.UNKNOWN)
            .toArray();
    int[] scratch = world.clone();
    for (Block block : Block.chains(graph, backwards)) {
      Elimination chain = block.distribution(graph, world);
      chain.marginals(all);
      int[] order = block.variables();
      IntStream.range(0, order.length)
          .forEach(
              index -> {
                int before = Math.max(variables[0], order[index] - 1);
                following.put(
                    order[index] - variables[0],
                    chord -> {
                      scratch[before] = chord;
                      double[] chances = LogScores.softmax(chain.scores(index, scratch));
                      scratch[before] = world[before];
                      return chances;
                    });
              });
    }
    return IntStream.of(variables).mapToObj(variable -> all[variable]).toArray(double[][]::new);
  }

  private static FactorGraph softened(GroundNetwork network) {
    return network
        .graph()
        .map(table -> DoubleStream.of(table).map(score -> SOFTENING * score).toArray());
  }

  /** How often a triad that is as likely as this one at a step turns out to be right. */
  double confidence(int step, int triad) {
    double chance = Math.min(1, marginals[step][triad]);
    return cues instanceof NetworkEvidence
        ? 1 / (1 + Math.pow((1 - chance) / chance, CALIBRATION))
        : chance;
  }

  /** The best chord at a step, in the form that it has. */
  Chord chord(int step) {
    return forms
        .map(
            settled ->
                AudioVocabulary.BUNDLED
                    .chords()
                    .chord(NetworkEvidence.chord(path[step], settled.best[settled.variable(step)])))
        .orElseGet(() -> cues.triads().chord(path[step]));
  }

  /** The number of the best key at a step. */
  int key(int step) {
    return world[
        ground.variable(AudioEvidence.KEY, cues.keyTime(first + step), AudioEvidence.KEYS.get(0))];
  }

  /**
   * The network again with the triads settled, so that a rare seventh cannot cost its triad the
   * vote.
   */
  final class Forms {
    final GroundNetwork network;
    final int[] best;
    private double[][] chances = new double[0][];

    private Forms(Network written, NetworkEvidence neural, List<Key> reported) {
      int[] triads = new int[first + path.length];
      System.arraycopy(path, 0, triads, first, path.length);
      Evidence evidence = new Evidence(cues.prepared.recording().file());
      // The triads' evidence is large, and only a user's formula asks for it here.
      if (written.formulas().stream()
          .anyMatch(
              formula ->
                  formula.names(NetworkEvidence.FORM)
                      && (formula.names(AudioEvidence.CHORD) || ReportedKeys.areIn(formula)))) {
        evidence = neural.evidence(written, first, triads.length);
        neural.addChords(evidence, triads, first, triads.length);
        ReportedKeys.add(evidence, reported, cues.times(), first, triads.length);
      }
      neural.addForms(written, evidence, triads, first, triads.length);
      written.logicalPredicates().stream()
          .filter(name -> !name.equals(NetworkEvidence.FORM))
          .forEach(evidence::close);
      network = new GroundNetwork(written, evidence, List.of(NetworkEvidence.FORM), warning -> {});
      best = network.best(EXACT).world;
    }

    int variable(int step) {
      return network.variable(
          NetworkEvidence.FORM, cues.times().get(first + step), NetworkEvidence.FORMS.get(0));
    }

    /** The probability of each form of the best triad at a step. */
    double[] chances(int step) {
      if (chances.length == 0) {
        FactorGraph graph = softened(network);
        chances = new double[graph.variables()][];
        for (Block block : Block.chains(graph, FactorGraph.free(network.known()))) {
          block.distribution(graph, best).marginals(chances);
        }
      }
      return chances[variable(step)];
    }
  }
}
