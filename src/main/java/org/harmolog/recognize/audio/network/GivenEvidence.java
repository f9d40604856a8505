package org.harmolog.recognize.audio.network;

import java.util.List;
import java.util.stream.Stream;
import org.harmolog.audio.FrameProbabilities;
import org.harmolog.music.Chord;
import org.harmolog.recognize.audio.AudioVocabulary;
import org.harmolog.recognize.audio.ChordDictionary;

/**
 * The probabilities of another recogniser, averaged over each step and brought to the vocabulary.
 */
public record GivenEvidence(FrameProbabilities given) implements ChordEvidence {
  private static final ChordDictionary CHORDS = AudioVocabulary.BUNDLED.chords();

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
    return Hearing.withContrasts(chords, chords);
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
