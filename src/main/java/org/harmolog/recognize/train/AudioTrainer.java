package org.harmolog.recognize.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.harmolog.inference.LogScores;
import org.harmolog.inference.Mlp;
import org.harmolog.inference.Optimizer;
import org.harmolog.io.Bundled;
import org.harmolog.io.InputException;
import org.harmolog.io.TextFile;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.mln.Evidence;
import org.harmolog.mln.Network;
import org.harmolog.mln.WeightLearner;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Piece;
import org.harmolog.recognize.GivenAnnotations;
import org.harmolog.recognize.audio.AnnotatedRecording;
import org.harmolog.recognize.audio.AudioVocabulary;
import org.harmolog.recognize.audio.ChordDictionary;
import org.harmolog.recognize.audio.PreparedRecording;
import org.harmolog.recognize.audio.Templates;
import org.harmolog.recognize.audio.TriadCounts;
import org.harmolog.recognize.audio.logic.AudioEvidence;
import org.harmolog.recognize.audio.logic.NetworkEvidence;
import org.harmolog.recognize.audio.network.AudioParameters;
import org.harmolog.recognize.audio.network.BeatNetwork;
import org.harmolog.recognize.audio.network.ChordNetwork;
import org.harmolog.recognize.audio.network.ChromaWindows;
import org.harmolog.theory.KeyCode;

/**
 * Fits the default model to annotated recordings.
 *
 * <p>Each chord network is trained without one part of the recordings. The Markov logic weights are
 * then learned from its output on that part, so they trust it no more than they should.
 */
public final class AudioTrainer {
  private static final int PARTS = 4;
  private static final int ITERATIONS = 25;
  private static final Optimizer.Penalty PENALTY = new Optimizer.Penalty(0, 2);

  /**
   * Neighbouring steps repeat each other, and some annotations are wrong. So the loss is close to
   * the number of wrong steps, and not the likelihood.
   */
  private static final double MARGIN = 0.5;

  private static final double STRICTNESS = 0.8;

  /** The weights are learned from excerpts that have about this many steps in all. */
  private static final int MOST_STEPS = 50_000;

  /**
   * For training, a region's key is found from the chords within so many seconds, with these odds
   * for the home key.
   */
  private static final double KEY_REACH = 15;

  private static final double HOME_ODDS = 4;

  private final KnowledgeBase base = new KnowledgeBase();
  private final List<AnnotatedRecording> recordings;
  private final Consumer<String> progress;

  private AudioTrainer(List<AnnotatedRecording> recordings, Consumer<String> progress) {
    this.recordings = recordings;
    this.progress = progress;
  }

  /**
   * The text of a {@code .mln} file, with the neural networks in a comment at its end.
   *
   * @param formulas a network to start from, if not that of the default model
   */
  public static String train(
      List<AnnotatedRecording> recordings,
      Optional<TextFile> formulas,
      long seed,
      Consumer<String> progress) {
    TextFile start = formulas.orElseGet(() -> Bundled.text("rules/audio/formulas.mln"));
    return new AudioTrainer(recordings, progress)
        .run(Network.parse(start.name(), start.text()), seed);
  }

  private String run(Network network, long seed) {
    List<ChromaWindows> around =
        recordings.parallelStream()
            .map(one -> new ChromaWindows(one.recording().chroma()))
            .toList();
    List<Mlp> networks =
        IntStream.range(0, Math.min(PARTS, recordings.size()))
            .parallel()
            .mapToObj(part -> ChordNetwork.train(steps(around, part), seed + part, progress))
            .toList();
    BeatNetwork beatNetwork = BeatNetwork.train(recordings, seed);
    List<AudioParameters.Pair> patterns = NamedPairs.find(base);
    TriadCounts counts = new TriadCounts();
    List<Evidence> examples = new ArrayList<>();
    for (int i = 0; i < recordings.size(); i++) {
      progress.accept("evidence " + (i + 1) + " of " + recordings.size());
      AnnotatedRecording one = recordings.get(i);
      PreparedRecording prepared =
          new PreparedRecording(
              one.recording(),
              GivenAnnotations.nothing(),
              beatNetwork.activations(one.recording().chroma()));
      Piece chords = base.tonal().complete(one.chords());
      double[] halves = prepared.halfBeatEdges();
      counts.count(
          one.labels(halves, Templates.TRIADS),
          IntStream.range(1, halves.length)
              .map(step -> KeyCode.of(one.marks().keyAt(halves[step]).orElse(chords.key())))
              .toArray());
      examples.add(
          example(
              network,
              one,
              new NetworkEvidence(
                  prepared,
                  around.get(i),
                  new ChordNetwork(List.of(networks.get(i % PARTS))),
                  patterns),
              i));
    }
    Network learned =
        WeightLearner.learn(
                network,
                examples,
                List.of(AudioEvidence.CHORD, AudioEvidence.KEY, NetworkEvidence.FORM),
                new WeightLearner.Settings(PENALTY, ITERATIONS, 1, MARGIN, STRICTNESS),
                warning -> {},
                progress)
            .network();
    return "// Trained by Harmolog on "
        + recordings.size()
        + " recordings, with seed "
        + seed
        + ".\n"
        + learned.text()
        + "\n/*\n"
        + new AudioParameters(new ChordNetwork(networks), beatNetwork, counts, patterns).program()
        + "*/\n";
  }

  private List<ChordNetwork.Example> steps(List<ChromaWindows> around, int part) {
    List<ChordNetwork.Example> steps = new ArrayList<>();
    for (int i = 0; i < recordings.size(); i++) {
      ChromaWindows own = around.get(i);
      int[] labels = recordings.get(i).labels(own.edges(), AudioVocabulary.BUNDLED.chords());
      if (i % PARTS != part || recordings.size() == 1) {
        IntStream.range(0, labels.length)
            .filter(step -> labels[step] != ChordDictionary.OTHER)
            .forEach(step -> steps.add(new ChordNetwork.Example(own, step, labels[step])));
      }
    }
    if (steps.isEmpty()) {
      throw new InputException(
          recordings.get(0).chords().origin().file(),
          0,
          "too few of the recordings have chords that can be learned");
    }
    return steps;
  }

  /** The excerpts start at the beginning, in the middle and at the end by turns. */
  private Evidence example(
      Network network, AnnotatedRecording one, NetworkEvidence cues, int number) {
    int length =
        Math.min(
            cues.times().size(),
            Math.max(4 * NetworkEvidence.REGION, MOST_STEPS / recordings.size()));
    int from = (cues.times().size() - length) * (number % 5) / 4;
    int to = from + length;
    int[] triads = one.labels(cues.edges(), cues.triads());
    // Keys from the true chords would give those chords away, and be trusted too much.
    Piece chords = base.tonal().complete(cues.guess());
    int[] full = one.labels(cues.edges(), AudioVocabulary.BUNDLED.chords());
    Evidence evidence = cues.addForms(cues.evidence(network, from, to), triads, from, to);
    cues.addChords(evidence, triads, from, to);
    for (int step = from; step < to; step++) {
      if (full[step] != ChordDictionary.OTHER) {
        evidence.add(
            NetworkEvidence.FORM, cues.times().get(step), NetworkEvidence.formName(full[step]));
      }
      if (step == from || step % NetworkEvidence.REGION == 0) {
        evidence.add(
            AudioEvidence.KEY,
            cues.keyTime(step),
            AudioEvidence.KEYS.get(
                localKey(
                    chords, cues.edges()[step] + NetworkEvidence.REGION * ChromaWindows.STEP / 2)));
      }
    }
    return evidence;
  }

  private int localKey(Piece chords, double time) {
    List<Event> near =
        chords.events().stream()
            .filter(
                event ->
                    event.place().time() != null
                        && event.place().time().end() > time - KEY_REACH
                        && event.place().time().start() < time + KEY_REACH)
            .toList();
    if (near.isEmpty()) {
      return KeyCode.of(chords.key());
    }
    double[] scores =
        base.tonal().homeScores(new Piece("", Map.of(), HomeKey.UNKNOWN, chords.origin(), near));
    scores[KeyCode.of(chords.key())] += HOME_ODDS;
    return LogScores.best(scores);
  }
}
