package org.harmolog.recognize;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.harmolog.format.Bundled;
import org.harmolog.format.InputException;
import org.harmolog.format.TextFile;
import org.harmolog.inference.Optimizer;
import org.harmolog.inference.Perceptron;
import org.harmolog.inference.Scores;
import org.harmolog.knowledge.KeyFinder;
import org.harmolog.knowledge.KnowledgeBase;
import org.harmolog.mln.Evidence;
import org.harmolog.mln.Network;
import org.harmolog.mln.WeightLearner;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Piece;

/**
 * Fits the default model to annotated recordings.
 *
 * <p>Each of the listener's networks is trained without one part of the recordings. The network's
 * weights are then learned from what it hears in that part, so they trust it no more than they
 * should.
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
  private final List<Annotated> recordings;
  private final Consumer<String> progress;

  private AudioTrainer(List<Annotated> recordings, Consumer<String> progress) {
    this.recordings = recordings;
    this.progress = progress;
  }

  /**
   * The text of a {@code .mln} file, with the listener in a comment at its end.
   *
   * @param formulas a network to start from, if not that of the default model
   */
  public static String train(
      List<Annotated> recordings,
      Optional<TextFile> formulas,
      long seed,
      Consumer<String> progress) {
    TextFile start = formulas.orElseGet(() -> Bundled.text("rules/audio/formulas.mln"));
    return new AudioTrainer(recordings, progress)
        .run(Network.parse(start.name(), start.text()), seed);
  }

  private String run(Network network, long seed) {
    List<Surroundings> around =
        recordings.parallelStream().map(one -> new Surroundings(one.recording().chroma())).toList();
    List<Perceptron> networks =
        IntStream.range(0, Math.min(PARTS, recordings.size()))
            .parallel()
            .mapToObj(part -> Listener.train(lessons(around, part), seed + part, progress))
            .toList();
    Pulse pulse = Pulse.train(recordings, seed);
    List<Trained.Pair> patterns = NamedPairs.find(base);
    Tallies tallies = new Tallies();
    List<Evidence> examples = new ArrayList<>();
    for (int i = 0; i < recordings.size(); i++) {
      progress.accept("evidence " + (i + 1) + " of " + recordings.size());
      Annotated one = recordings.get(i);
      Hearing hearing = new Hearing(one.recording(), Given.nothing(), pulse);
      Piece chords = base.keyFinder().complete(one.chords());
      double[] halves = hearing.halfBeatEdges();
      tallies.count(
          one.labels(halves, Templates.TRIADS),
          IntStream.range(1, halves.length)
              .map(step -> KeyFinder.numberOf(one.marks().keyAt(halves[step]).orElse(chords.key())))
              .toArray());
      examples.add(
          example(
              network,
              one,
              new ListenerCues(
                  hearing, around.get(i), new Listener(List.of(networks.get(i % PARTS))), patterns),
              i));
    }
    Network learned =
        WeightLearner.learn(
                network,
                examples,
                List.of(Cues.CHORD, Cues.KEY, ListenerCues.FORM),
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
        + new Trained(new Listener(networks), pulse, tallies, patterns).program()
        + "*/\n";
  }

  private List<Listener.Lesson> lessons(List<Surroundings> around, int part) {
    List<Listener.Lesson> lessons = new ArrayList<>();
    for (int i = 0; i < recordings.size(); i++) {
      Surroundings own = around.get(i);
      int[] labels = recordings.get(i).labels(own.edges, Vocabulary.BUNDLED.chords);
      if (i % PARTS != part || recordings.size() == 1) {
        IntStream.range(0, labels.length)
            .filter(step -> labels[step] != Dictionary.OTHER)
            .forEach(step -> lessons.add(new Listener.Lesson(own, step, labels[step])));
      }
    }
    if (lessons.isEmpty()) {
      throw new InputException(
          recordings.get(0).chords().origin().file(),
          0,
          "too few of the recordings have chords that can be learned");
    }
    return lessons;
  }

  /** The excerpts start at the beginning, in the middle and at the end by turns. */
  private Evidence example(Network network, Annotated one, ListenerCues cues, int number) {
    int length =
        Math.min(
            cues.times.size(), Math.max(4 * ListenerCues.REGION, MOST_STEPS / recordings.size()));
    int from = (cues.times.size() - length) * (number % 5) / 4;
    int to = from + length;
    int[] triads = one.labels(cues.edges, cues.triads);
    // Keys from the true chords would give those chords away, and be trusted too much.
    Piece chords = base.keyFinder().complete(cues.guess());
    int[] full = one.labels(cues.edges, Vocabulary.BUNDLED.chords);
    Evidence evidence = cues.addForms(cues.evidence(network, from, to), triads, from, to);
    cues.addChords(evidence, triads, from, to);
    for (int step = from; step < to; step++) {
      if (full[step] != Dictionary.OTHER) {
        evidence.add(ListenerCues.FORM, cues.times.get(step), ListenerCues.formName(full[step]));
      }
      if (step == from || step % ListenerCues.REGION == 0) {
        evidence.add(
            Cues.KEY,
            cues.keyTime(step),
            Cues.KEYS.get(
                localKey(chords, cues.edges[step] + ListenerCues.REGION * Surroundings.STEP / 2)));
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
      return KeyFinder.numberOf(chords.key());
    }
    double[] scores =
        base.keyFinder().scores(new Piece("", Map.of(), HomeKey.UNKNOWN, chords.origin(), near));
    scores[KeyFinder.numberOf(chords.key())] += HOME_ODDS;
    return Scores.best(scores);
  }
}
