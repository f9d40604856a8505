package org.harmolog.lab.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.harmolog.harmonize.Melody;
import org.harmolog.harmonize.Triads;
import org.harmolog.inference.Chain;
import org.harmolog.inference.LogScores;
import org.harmolog.lab.train.melody.Downbeats;
import org.harmolog.lab.train.melody.Lesson;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.Note;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.RootedCode;

/**
 * The baseline for harmonising: a hidden Markov model with one triad to a bar, in the home key. A
 * triad gives each note of its bar by itself, and all its probabilities are counted.
 */
final class PlainChain {
  private static final List<String> SUFFIXES = List.of("", "m", "dim");

  /** What each count begins with. */
  private static final double PRIOR = 0.1;

  /** A bar's notes depend on one another, so they count as so many however many they are. */
  private static final double NOTES_HEARD = 3;

  /**
   * By mode and triad, the log probability of each next triad, and of each degree in the melody.
   */
  private final double[][][] moves = new double[2][Triads.COUNT][Triads.COUNT];

  private final double[][][] notes = new double[2][Triads.COUNT][RootedCode.ROOTS];

  PlainChain(List<Lesson> lessons) {
    for (Lesson lesson : lessons) {
      int key = KeyCode.of(lesson.piece().key());
      DoubleFunction<Chord> chords = Downbeats.chordsOf(lesson.piece());
      int before = -1;
      for (Melody.Span bar : lesson.melody().bars()) {
        Chord chord = chords.apply(bar.start() + Downbeats.JUST_AFTER);
        int triad = chord.hasRoot() ? Triads.of(chord, RootedCode.root(key)) : -1;
        if (triad >= 0) {
          lesson
              .melody()
              .pitches(bar.start(), bar.end())
              .forEach(
                  pitch ->
                      notes[RootedCode.kind(key)][triad][RootedCode.pitchClass(pitch - key)]++);
          if (before >= 0) {
            moves[RootedCode.kind(key)][before][triad]++;
          }
        }
        before = triad;
      }
    }
    Stream.of(moves, notes)
        .flatMap(Stream::of)
        .flatMap(Stream::of)
        .forEach(
            row -> {
              double total = DoubleStream.of(row).sum() + PRIOR * row.length;
              Arrays.setAll(row, i -> Math.log((row[i] + PRIOR) / total));
            });
  }

  /** The chord at each time of a melody in a key. */
  DoubleFunction<Chord> chords(Melody melody, Key home) {
    int key = KeyCode.of(home);
    int mode = RootedCode.kind(key);
    double[][] states =
        melody.bars().stream()
            .map(
                bar ->
                    Stream.of(notes[mode])
                        .mapToDouble(
                            row ->
                                melody.pitches(bar.start(), bar.end()).stream()
                                        .mapToDouble(
                                            pitch -> row[RootedCode.pitchClass(pitch - key)])
                                        .average()
                                        .orElse(0)
                                    * NOTES_HEARD)
                        .toArray())
            .toArray(double[][]::new);
    double[] table = Stream.of(moves[mode]).flatMapToDouble(DoubleStream::of).toArray();
    int[] path =
        Stream.of(new Chain(states, step -> table).posteriors())
            .mapToInt(LogScores::best)
            .toArray();
    NavigableMap<Double, Chord> chords = new TreeMap<>();
    for (int bar = 0; bar < path.length; bar++) {
      chords.put(
          melody.bars().get(bar).start(),
          Chord.parse(
              Note.ofPitchClass(RootedCode.pitchClass(path[bar] + key))
                  + SUFFIXES.get(RootedCode.kind(path[bar]))));
    }
    return time -> Objects.requireNonNull(chords.floorEntry(time)).getValue();
  }
}
