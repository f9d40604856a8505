package org.harmolog.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import org.harmolog.format.score.ScoreFile;
import org.harmolog.io.Folders;
import org.harmolog.music.Score;
import org.harmolog.recognize.Moments;
import org.harmolog.recognize.numeral.NumeralModel;

/** The speed of the model for numerals. */
public final class NumeralBenchmark {
  private NumeralBenchmark() {}

  /** Takes a folder with a folder for each piece. */
  public static void main(String[] args) {
    speed(
        Folders.filesUnder(Path.of(args[0])).stream()
            .filter(file -> file.endsWith("score.mxl"))
            .map(file -> ScoreFile.read(file, problem -> {}))
            .toList());
  }

  private static void transcribe(Score score) {
    NumeralModel.shipped().transcribe(score, Optional.empty()).numerals();
  }

  private static void speed(List<Score> scores) {
    int events = scores.stream().mapToInt(score -> Moments.ofEvents(score).count).sum();
    Timing.report(
        "numerals, warm, one thread: %.0f events a second",
        events / Timing.warmSeconds(() -> scores.forEach(NumeralBenchmark::transcribe)));
    Score once = Collections.max(scores, Comparator.comparingInt(score -> score.notes().size()));
    Score longer = repeated(once, 10);
    Timing.report(
        "ten times %d notes: %.1f times as long",
        once.notes().size(),
        Timing.warmSeconds(() -> transcribe(longer)) / Timing.warmSeconds(() -> transcribe(once)));
  }

  private static Score repeated(Score score, int times) {
    double length =
        Math.ceil(score.notes().stream().mapToDouble(Score.Tone::end).max().orElseThrow());
    List<Score.Tone> notes = new ArrayList<>();
    NavigableMap<Double, Score.Measure> bars = new TreeMap<>();
    for (int time = 0; time < times; time++) {
      double shift = time * length;
      score
          .notes()
          .forEach(
              note ->
                  notes.add(
                      new Score.Tone(note.pitch(), note.start() + shift, note.end() + shift)));
      score
          .bars()
          .forEach(
              (start, bar) ->
                  bars.put(start + shift, new Score.Measure(bars.size(), bar.metre(), bar.lead())));
    }
    return new Score(
        "",
        score.origin(),
        score.key(),
        notes,
        bars,
        score.chords(),
        score.accents(),
        score.clock());
  }
}
