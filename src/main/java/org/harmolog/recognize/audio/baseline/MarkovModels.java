package org.harmolog.recognize.audio.baseline;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.audio.Chromagram;
import org.harmolog.explain.Claim;
import org.harmolog.inference.Chain;
import org.harmolog.inference.LogScores;
import org.harmolog.inference.Vectors;
import org.harmolog.recognize.audio.ChordDictionary;
import org.harmolog.recognize.audio.DecodedSteps;
import org.harmolog.recognize.audio.PreparedRecording;
import org.harmolog.recognize.audio.StepScores;
import org.harmolog.recognize.audio.Templates;
import org.harmolog.recognize.audio.TriadCounts;
import org.harmolog.theory.RootedCode;

/** The template matcher, the hidden Markov models and the random field, all over the 24 triads. */
public final class MarkovModels {
  /** Turns a cosine into a log-likelihood: the concentration of a von Mises-Fisher distribution. */
  private static final double SHARPNESS = 14;

  private static final double SMOOTHING_SECONDS = 0.9;
  private static final double UNIFORM_COST = 5;
  private static final int ROUNDS = 5;

  /**
   * Baum-Welch starts as if it had seen the trained transitions and the templates so many times.
   */
  private static final double PRIOR_STEPS = 20;

  private static final ChordDictionary TRIADS = Templates.TRIADS;

  private MarkovModels() {}

  public static DecodedSteps templates(PreparedRecording prepared) {
    double[] edges = prepared.chroma().grid(2 * Chromagram.HOP);
    float[][] smoothed =
        IntStream.range(1, edges.length)
            .mapToObj(
                i ->
                    prepared
                        .chroma()
                        .mean(
                            edges[i - 1] - SMOOTHING_SECONDS / 2, edges[i] + SMOOTHING_SECONDS / 2))
            .toArray(float[][]::new);
    return new DecodedSteps(
        edges,
        TRIADS,
        Stream.of(Templates.similarities(smoothed, 1)).mapToInt(LogScores::best).toArray());
  }

  public static double[][] emissions(float[][] frames) {
    return Templates.similarities(frames, SHARPNESS);
  }

  public static double[] uniform() {
    return Templates.uniformMoves(TRIADS.size(), UNIFORM_COST);
  }

  public static DecodedSteps hmm(PreparedRecording prepared, double[] moves) {
    return decode(prepared, emissions(prepared.chroma().between(prepared.halfBeatEdges())), moves);
  }

  /**
   * The HMM on chroma that is averaged over the passes of each section, as in Mauch and others
   * (2009).
   */
  public static DecodedSteps averaged(PreparedRecording prepared, double[] moves) {
    return decode(prepared, emissions(prepared.averaged(prepared.halfBeatEdges(), 2)), moves);
  }

  /** The HMM with one more feature: how well each chord fits the key. */
  public static DecodedSteps crf(PreparedRecording prepared, TriadCounts counts) {
    double[] edges = prepared.halfBeatEdges();
    double[][] states = emissions(prepared.chroma().between(edges));
    int[] keys = ProfileKeys.of(prepared, edges);
    for (int step = 0; step < states.length; step++) {
      for (int chord = 0; chord < TRIADS.size(); chord++) {
        states[step][chord] += counts.fit(keys[step], chord);
      }
    }
    return decode(prepared, states, counts.invariantMoves()).withKeys(keys);
  }

  /**
   * Fits the transitions and the two templates to this recording, with no annotation, and then
   * decodes.
   */
  public static DecodedSteps baumWelch(PreparedRecording prepared, double[] trained) {
    float[][] frames = prepared.chroma().between(prepared.halfBeatEdges());
    double[][] states = emissions(frames);
    double[] moves = trained;
    for (int round = 0; round < ROUNDS; round++) {
      double[] current = moves;
      Chain.Expectations expected = new Chain(states, step -> current).expectations();
      double[] seen = Stream.of(expected.moves()).flatMapToDouble(DoubleStream::of).toArray();
      moves =
          TriadCounts.logRows(
              IntStream.range(0, seen.length)
                  .mapToDouble(cell -> seen[cell] + PRIOR_STEPS * Math.exp(trained[cell]))
                  .toArray());
      states = Templates.similarities(frames, templates(frames, expected.states()), SHARPNESS);
    }
    return decode(prepared, states, moves);
  }

  /** The mean direction of the frames of each shape, with the roots brought together. */
  private static float[][] templates(float[][] frames, double[][] posteriors) {
    float[][] shapes = new float[TRIADS.shapes().size()][12];
    for (int shape = 0; shape < shapes.length; shape++) {
      Vectors.add(
          shapes[shape],
          (float) PRIOR_STEPS,
          Chromagram.treble(TRIADS.template(RootedCode.of(shape, 0))));
    }
    for (int step = 0; step < frames.length; step++) {
      float[] chroma = Templates.folded(frames[step]);
      double length = Math.max(1e-6, Math.sqrt(Vectors.dot(chroma, chroma)));
      for (int chord = 0; chord < TRIADS.none(); chord++) {
        for (int i = 0; i < 12; i++) {
          shapes[RootedCode.kind(chord)][i] +=
              (float) (posteriors[step][chord] * chroma[RootedCode.tone(chord, i)] / length);
        }
      }
    }
    float[][] templates = new float[TRIADS.none()][12];
    for (int chord = 0; chord < TRIADS.none(); chord++) {
      for (int i = 0; i < 12; i++) {
        templates[chord][RootedCode.tone(chord, i)] = shapes[RootedCode.kind(chord)][i];
      }
    }
    return templates;
  }

  private static DecodedSteps decode(
      PreparedRecording prepared, double[][] states, double[] moves) {
    double[] edges = prepared.halfBeatEdges();
    Chain chain = new Chain(prepared.holdKnown(states, edges, TRIADS), step -> moves);
    int[] path = chain.viterbi();
    double[][] posteriors = chain.posteriors();
    double[] confidences =
        IntStream.range(0, path.length).mapToDouble(step -> posteriors[step][path[step]]).toArray();
    return new DecodedSteps(edges, TRIADS, path)
        .withConfidences(confidences)
        .withScores(() -> new ChainScores(states, moves, posteriors));
  }

  /** A chain's scores, of which those of the states count as the sound's. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  private record ChainScores(double[][] states, double[] moves, double[][] posteriors)
      implements StepScores {
    @Override
    public ChordDictionary chords() {
      return TRIADS;
    }

    @Override
    public Step at(int step) {
      return new Step(states[step], this::move, posteriors[step]);
    }

    private double move(int before, int chord) {
      return moves[before * TRIADS.size() + chord];
    }

    @Override
    public Claim margin(int[] path, int from, int to, int rival) {
      int[] other = path.clone();
      Arrays.fill(other, from, to, rival);
      double sound =
          IntStream.range(from, to)
              .mapToDouble(step -> states[step][path[step]] - states[step][rival])
              .sum();
      double neighbours =
          IntStream.range(Math.max(1, from), Math.min(path.length, to + 1))
              .mapToDouble(
                  step -> move(path[step - 1], path[step]) - move(other[step - 1], other[step]))
              .sum();
      return Claim.sum(
          "margin", List.of(Claim.of("sound", "", sound), Claim.of("neighbours", "", neighbours)));
    }
  }
}
