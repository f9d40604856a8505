package org.harmolog.recognize.audio.network;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.audio.FrameProbabilities;
import org.harmolog.inference.LogScores;
import org.harmolog.inference.Vectors;
import org.harmolog.music.Chord;
import org.harmolog.recognize.audio.AudioVocabulary;
import org.harmolog.recognize.audio.ChordDictionary;

/**
 * The probabilities of another recogniser, averaged over each step and brought to the vocabulary.
 */
public record GivenEvidence(FrameProbabilities given) implements ChordEvidence {
  private static final ChordDictionary CHORDS = AudioVocabulary.BUNDLED.chords();
  private static final int[] TRIAD_OF = AudioVocabulary.BUNDLED.triadOfEach();

  /**
   * A recogniser whose best triad changes at more than this share of the steps hears each frame
   * alone. Its probabilities are averaged over three steps and raised to a power, and its changes
   * count for less. The values were chosen on held-out songs.
   */
  private static final double FLICKER = 0.18;

  private static final double POWER = 0.7;
  private static final float CHANGE_SHARE = 0.3f;

  @Override
  public Hearing hear(ChromaWindows recording) {
    List<int[]> numbers = given.chords().stream().map(GivenEvidence::numbers).toList();
    float[][] chords = new float[recording.steps][CHORDS.size()];
    for (int step = 0; step < chords.length; step++) {
      float[] mean = given.mean(recording.edges()[step], recording.edges()[step + 1]);
      float left = 1;
      for (int column = 0; column < mean.length; column++) {
        for (int number : numbers.get(column)) {
          chords[step][number] += mean[column] / numbers.get(column).length;
          left -= mean[column] / numbers.get(column).length;
        }
      }
      // What the recogniser leaves open, or gives to a chord that it cannot name, speaks for no
      // chord more than another.
      for (int number = 0; number < CHORDS.size(); number++) {
        chords[step][number] += Math.max(0, left) * 1e-2f / CHORDS.size();
      }
    }
    return flickers(chords) ? steadied(chords) : Hearing.withContrasts(chords, chords);
  }

  private static boolean flickers(float[][] chords) {
    int[] best = Stream.of(chords).mapToInt(GivenEvidence::bestTriad).toArray();
    return IntStream.range(1, best.length).filter(step -> best[step] != best[step - 1]).count()
        > FLICKER * best.length;
  }

  private static int bestTriad(float[] chances) {
    double[] sums = new double[AudioVocabulary.BUNDLED.triads().size()];
    for (int chord = 0; chord < chances.length; chord++) {
      sums[TRIAD_OF[chord]] += chances[chord];
    }
    return LogScores.best(sums);
  }

  private static Hearing steadied(float[][] chords) {
    float[][] means = new float[chords.length][];
    Arrays.setAll(means, step -> Hearing.sum(chords, step - 1, step + 2));
    Hearing hearing = Hearing.withContrasts(means, means);
    Vectors.scale(hearing.changes(), CHANGE_SHARE);
    for (float[] chances : hearing.chords()) {
      float total = 0;
      for (int chord = 0; chord < chances.length; chord++) {
        chances[chord] = (float) Math.pow(chances[chord], POWER);
        total += chances[chord];
      }
      Vectors.scale(chances, 1 / total);
    }
    return hearing;
  }

  /**
   * A chord that the vocabulary lacks, such as a bare fifth, is shared between the major and the
   * minor triad.
   */
  private static int[] numbers(Chord chord) {
    int number = CHORDS.find(chord);
    if (number != ChordDictionary.OTHER) {
      return new int[] {number};
    }
    return chord.hasRoot()
        ? Stream.of(":maj", ":min")
            .mapToInt(shape -> CHORDS.find(Chord.parse(chord.root() + shape)))
            .toArray()
        : new int[0];
  }
}
