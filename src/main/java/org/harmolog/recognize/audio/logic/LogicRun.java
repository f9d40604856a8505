package org.harmolog.recognize.audio.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.harmolog.inference.Effort;
import org.harmolog.mln.Evidence;
import org.harmolog.mln.GroundNetwork;
import org.harmolog.mln.Network;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.recognize.audio.AudioVocabulary;
import org.jspecify.annotations.Nullable;

/**
 * A Markov logic network on some steps of a recording: its best world and its probabilities. The
 * steps are counted from the first of them. A network that has {@link ChainWeights} is solved as a
 * chain, and is grounded only to give reasons or scores.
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
  static final double SOFTENING = 0.5;

  /**
   * A confidence's log odds are this share of the probability's. It was fitted to held-out songs.
   */
  private static final double CALIBRATION = 0.46;

  final AudioEvidence cues;
  final int first;
  final Effort effort;
  final StepValues triads;

  /**
   * The sevenths and inversions, if the network has them. They are chosen with the triads settled,
   * so that a rare seventh cannot cost its triad the vote.
   */
  final Optional<StepValues> forms;

  /** By step, the best triad, and the best key if the network has keys. */
  final int[] path;

  final int[] keys;

  private final int[] formPath;
  private final Network network;
  private final List<Key> reported;
  private final int end;
  private @Nullable GroundSteps groundTriads;
  private @Nullable GroundSteps groundForms;

  /** Runs the steps from {@code first} up to {@code end}. */
  LogicRun(
      Network network,
      Optional<ChainWeights> weights,
      AudioEvidence cues,
      List<Key> reported,
      int first,
      int end) {
    this.network = network;
    this.cues = cues;
    this.reported = reported;
    this.first = first;
    this.end = end;
    effort = cues instanceof NetworkEvidence ? BY_TURNS : EXACT;
    if (weights.isPresent() && cues instanceof NetworkEvidence neural) {
      ChordChain chain = new ChordChain(weights.get(), neural, first, end);
      triads = chain.triads();
      path = triads.best();
      keys = chain.keys();
      forms = Optional.of(chain.forms());
    } else {
      GroundNetwork ground = ground();
      int[] chords = chordVariables(ground);
      int[] world =
          (cues instanceof NetworkEvidence
                  ? ground.bestLeading(chords, effort)
                  : ground.best(effort))
              .world;
      groundTriads =
          new GroundSteps(ground, chords, world, cues instanceof NetworkEvidence ? SOFTENING : 1);
      triads = groundTriads;
      path = triads.best();
      keys = IntStream.of(keyVariables(ground)).map(variable -> world[variable]).toArray();
      forms =
          cues instanceof NetworkEvidence && network.declares(NetworkEvidence.FORM)
              ? Optional.of(groundForms())
              : Optional.empty();
    }
    formPath = forms.map(StepValues::best).orElse(new int[0]);
  }

  private GroundNetwork ground() {
    Evidence evidence = cues.evidence(network, first, end);
    evidence.close(NetworkEvidence.FORM);
    ReportedKeys.add(evidence, reported, cues.times(), first, end);
    cues.addChords(evidence, cues.prepared.known(cues.edges(), cues.triads()), first, end);
    List<String> query = new ArrayList<>(List.of(AudioEvidence.CHORD));
    if (network.declares(AudioEvidence.KEY)) {
      query.add(AudioEvidence.KEY);
      cues.givenKeys(first, end)
          .forEach(
              (time, key) -> evidence.add(AudioEvidence.KEY, time, AudioEvidence.KEYS.get(key)));
    }
    return new GroundNetwork(network, evidence, query, warning -> {});
  }

  private int[] variables(GroundNetwork ground, String predicate, String anyValue) {
    return cues.times().subList(first, end).stream()
        .mapToInt(time -> ground.variable(predicate, time, anyValue))
        .toArray();
  }

  private int[] keyVariables(GroundNetwork ground) {
    return IntStream.range(first, network.declares(AudioEvidence.KEY) ? end : first)
        .map(
            step ->
                ground.variable(AudioEvidence.KEY, cues.keyTime(step), AudioEvidence.KEYS.get(0)))
        .toArray();
  }

  private int[] chordVariables(GroundNetwork ground) {
    return variables(ground, AudioEvidence.CHORD, cues.names.get(0));
  }

  /** The ground network of the triads and the keys, with this run's values as its world. */
  synchronized GroundSteps groundTriads() {
    if (groundTriads == null) {
      GroundNetwork ground = ground();
      GroundSteps steps =
          new GroundSteps(ground, chordVariables(ground), ground.known(), SOFTENING);
      int[] keyVariables = keyVariables(ground);
      for (int step = 0; step < path.length; step++) {
        steps.world[steps.variables[step]] = path[step];
        steps.world[keyVariables[step]] = keys[step];
      }
      groundTriads = steps;
    }
    return groundTriads;
  }

  /** The ground network of the {@link #forms}. */
  synchronized GroundSteps groundForms() {
    if (groundForms == null) {
      GroundNetwork ground =
          new GroundNetwork(network, formEvidence(), List.of(NetworkEvidence.FORM), warning -> {});
      groundForms =
          new GroundSteps(
              ground,
              variables(ground, NetworkEvidence.FORM, NetworkEvidence.FORMS.get(0)),
              ground.best(EXACT).world,
              SOFTENING);
    }
    return groundForms;
  }

  private Evidence formEvidence() {
    int[] settled = new int[end];
    System.arraycopy(path, 0, settled, first, path.length);
    Evidence evidence = new Evidence(cues.prepared.recording().file());
    // The triads' evidence is large, and only a user's formula asks for it here.
    if (network.formulas().stream()
        .anyMatch(
            formula ->
                formula.names(NetworkEvidence.FORM)
                    && (formula.names(AudioEvidence.CHORD) || ReportedKeys.areIn(formula)))) {
      evidence = cues.evidence(network, first, end);
      cues.addChords(evidence, settled, first, end);
      ReportedKeys.add(evidence, reported, cues.times(), first, end);
    }
    ((NetworkEvidence) cues).addForms(network, evidence, settled, first, end);
    network.logicalPredicates().stream()
        .filter(name -> !name.equals(NetworkEvidence.FORM))
        .forEach(evidence::close);
    return evidence;
  }

  /** How often a triad that is as likely as this one at a step turns out to be right. */
  double confidence(int step, int triad) {
    double chance = Math.min(1, triads.chances(step)[triad]);
    return cues instanceof NetworkEvidence
        ? 1 / (1 + Math.pow((1 - chance) / chance, CALIBRATION))
        : chance;
  }

  /** The best chord at a step, in the form that it has. */
  Chord chord(int step) {
    return forms.isPresent()
        ? AudioVocabulary.BUNDLED.chords().chord(NetworkEvidence.chord(path[step], formPath[step]))
        : cues.triads().chord(path[step]);
  }
}
