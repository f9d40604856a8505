package org.harmolog.recognize.audio.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.harmolog.audio.Recording;
import org.harmolog.io.Problem;
import org.harmolog.io.TextFile;
import org.harmolog.mln.Network;
import org.harmolog.mln.UnknownConstant;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.Uncertainty;
import org.harmolog.recognize.Comparison;
import org.harmolog.recognize.audio.AudioVocabulary;
import org.harmolog.recognize.audio.ChordDecoder;
import org.harmolog.recognize.audio.ChordDictionary;
import org.harmolog.recognize.audio.DecodedSteps;
import org.harmolog.recognize.audio.PieceAssembler;
import org.harmolog.recognize.audio.PreparedRecording;
import org.harmolog.recognize.audio.RecordingKeys;
import org.harmolog.recognize.audio.Templates;
import org.harmolog.recognize.audio.network.AudioParameters;
import org.harmolog.recognize.audio.network.ChordEvidence;
import org.harmolog.recognize.audio.network.ChromaWindows;
import org.harmolog.recognize.audio.network.GivenEvidence;
import org.harmolog.tonal.TonalAnalyser;
import org.jspecify.annotations.Nullable;

/**
 * Runs a Markov logic network over a recording. A long one is cut into windows that overlap, so
 * that the memory does not grow with it. Only one window is kept, and another is run again when it
 * is asked about.
 */
public final class LogicDecoder {
  /** The steps that a window decides: ten minutes of the default model's. */
  static final int WINDOW = 90 * NetworkEvidence.REGION;

  /** The steps on each side that it also takes as evidence. */
  private static final int OVERLAP = 4 * NetworkEvidence.REGION;

  private final Network network;
  private final Optional<ChainWeights> weights;
  private final AudioEvidence cues;
  private final int window;

  /** The key that is reported at each step, or none if that is not known yet. */
  private final List<Key> reported;

  private @Nullable LogicRun kept;
  private int keptWindow;

  /** The network is grounded unless it comes with its weights as a chain. */
  LogicDecoder(Network network, Optional<ChainWeights> weights, AudioEvidence cues, int window) {
    this(network, weights, cues, window, List.of());
  }

  private LogicDecoder(
      Network network,
      Optional<ChainWeights> weights,
      AudioEvidence cues,
      int window,
      List<Key> reported) {
    this.weights = weights;
    this.reported = reported;
    this.network = network;
    this.cues = cues;
    this.window = window;
  }

  /** The run that decides a step. */
  private synchronized LogicRun run(int step) {
    if (kept == null || keptWindow != step / window) {
      kept = null; // Two runs need not fit in memory at once.
      keptWindow = step / window;
      kept =
          new LogicRun(
              network,
              weights,
              cues,
              reported,
              Math.max(0, keptWindow * window - OVERLAP),
              Math.min(cues.times().size(), (keptWindow + 1) * window + OVERLAP));
    }
    return kept;
  }

  DecodedSteps decode() {
    int steps = cues.times().size();
    List<Chord> chords = new ArrayList<>();
    double[] confidences = new double[steps];
    int[] keys = new int[network.declares(AudioEvidence.KEY) ? steps : 0];
    for (int step = 0; step < steps; step++) {
      // The run is not held in a variable, which would keep it alive while the next one is made.
      int own = step - run(step).first;
      chords.add(run(step).chord(own));
      confidences[step] = run(step).confidence(own, run(step).path[own]);
      if (keys.length > 0) {
        keys[step] = run(step).keys[own];
      }
    }
    DecodedSteps.Comparer comparer =
        (from, to, rival) -> compare(from, to, chords.get(from), rival);
    return new DecodedSteps(cues.edges(), chords)
        .withConfidences(confidences)
        .withKeys(keys, cues instanceof NetworkEvidence)
        .withReasons(new DecodedSteps.Reasons(comparer, this::slots))
        .withScores(() -> new LogicScores(this::run));
  }

  /** A chord that crosses into another window is judged in the one that has its middle. */
  private synchronized Comparison compare(int from, int to, Chord chord, Optional<Chord> rival) {
    LogicRun run = run((from + to - 1) / 2);
    return new LogicReasons(run)
        .compare(
            Math.max(from, keptWindow * window) - run.first,
            Math.min(to, (keptWindow + 1) * window) - run.first,
            chord,
            rival);
  }

  private synchronized List<Uncertainty.Slot> slots(int[] steps, IntFunction<Place> places) {
    List<Uncertainty.Slot> slots = new ArrayList<>();
    while (slots.size() < steps.length) {
      int first = slots.size();
      int[] own =
          IntStream.of(steps).filter(step -> step / window == steps[first] / window).toArray();
      slots.addAll(
          new ChordPosteriors(run(own[0]))
              .slots(
                  own,
                  slot -> places.apply(first + slot),
                  first == 0 ? 1 : slots.get(first - 1).chords().size()));
    }
    return slots;
  }

  /** The decoder for a network's file, once that is seen to declare what the evidence states. */
  public static ChordDecoder of(
      TextFile file, AudioParameters parameters, Consumer<Problem> warnings) {
    Network network = Network.parse(file.name(), file.text());
    boolean neural = network.declares("Sound");
    if (!network.declares(AudioEvidence.CHORD) || !(neural || network.declares("Emission"))) {
      throw file.error(
          1,
          "a network for recordings declares Chord(time, chord!), and Sound or Emission; start from one in rules/audio/");
    }
    ChordDictionary triads = neural ? AudioVocabulary.BUNDLED.triads() : Templates.TRIADS;
    network.requireConstants(
        "chord", IntStream.range(0, triads.size()).mapToObj(triads::name).toList());
    network.requireConstants("key", AudioEvidence.KEYS);
    network.requireConstants("form", NetworkEvidence.FORMS);

    if (!neural) {
      return (recording, prepared) ->
          new LogicDecoder(
                  network,
                  Optional.empty(),
                  new TemplateEvidence(prepared.get(), parameters.counts()),
                  WINDOW)
              .decode();
    }
    // A stored model may have weights for numbered levels that the evidence no longer reaches.
    UnknownConstant.in(network, NetworkEvidence.constants(parameters)).stream()
        .filter(unknown -> !unknown.constant().matches("(Change|Clarity|Pace)\\d"))
        .forEach(
            unknown -> warnings.accept(new Problem(file.name(), unknown.line(), unknown.cause())));
    ReportedKeys networks = new ReportedKeys(network, file);
    Optional<ChainWeights> weights = ChainWeights.in(networks.without, parameters);
    return (recording, prepared) ->
        decode(networks, weights, heard(recording, prepared, parameters));
  }

  private static DecodedSteps decode(
      ReportedKeys networks, Optional<ChainWeights> weights, NetworkEvidence cues) {
    DecodedSteps first = new LogicDecoder(networks.without, weights, cues, WINDOW).decode();
    if (!networks.matter()) {
      return first;
    }
    Piece keyed =
        PieceAssembler.transcription(cues.prepared, first, TonalAnalyser.SHIPPED::homeScores)
            .piece();
    return new LogicDecoder(
            networks.whole,
            Optional.empty(),
            cues,
            WINDOW,
            RecordingKeys.byStep(keyed, cues.edges()))
        .decode()
        .inKeysOf(keyed);
  }

  static NetworkEvidence heard(
      Recording recording, Supplier<PreparedRecording> prepared, AudioParameters parameters) {
    ChromaWindows around = new ChromaWindows(recording.chroma());
    ChordEvidence.Hearing hearing =
        recording
            .probabilities()
            .<ChordEvidence>map(GivenEvidence::new)
            .orElse(parameters.chords())
            .hear(around);
    return new NetworkEvidence(prepared.get(), around, hearing, parameters);
  }
}
