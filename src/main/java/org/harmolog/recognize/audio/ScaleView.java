package org.harmolog.recognize.audio;

import static java.util.Objects.requireNonNull;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.audio.Chromagram;
import org.harmolog.audio.Recording;
import org.harmolog.inference.LogScores;
import org.harmolog.io.Svg;
import org.harmolog.music.Key;
import org.harmolog.music.Mode;
import org.harmolog.music.Note;
import org.harmolog.music.Piece;
import org.harmolog.music.TimeSpan;

/**
 * A picture of a recording: its chromagram, the strength of each diatonic scale over time as in
 * Weiß's local-key view, and its chords.
 */
public final class ScaleView {
  /** The scales, from six sharps fewer than the home key's to five more. */
  public static final int FEWEST = -6;

  private static final double SMOOTHING_SECONDS = 8;
  private static final double CONTRAST = 1.5;
  private static final int MOST_COLUMNS = 1500;
  private static final int ROW = 11;
  private static final int LEFT = 64;
  private static final int PIXELS_A_COLUMN = 6;

  private final double[] edges;

  private final double[][] chroma;

  private final double[][] scales;

  private final Piece piece;

  public ScaleView(Recording recording, Piece piece) {
    this.piece = piece;
    Chromagram source = recording.chroma();
    edges = source.grid(Math.max(0.25, source.seconds() / MOST_COLUMNS));
    chroma =
        Stream.of(source.between(edges))
            .map(
                frame ->
                    IntStream.range(0, 12)
                        .mapToDouble(i -> Math.min(1, frame[Chromagram.TREBLE + i] / 3))
                        .toArray())
            .toArray(double[][]::new);
    scales =
        IntStream.range(1, edges.length)
            .mapToObj(
                i ->
                    scales(
                        Templates.folded(
                            source.mean(
                                edges[i - 1] - SMOOTHING_SECONDS / 2,
                                edges[i] + SMOOTHING_SECONDS / 2))))
            .toArray(double[][]::new);
  }

  /** The seconds at which the columns begin and end. */
  public double[] edges() {
    return edges;
  }

  /** By column: treble chroma from C, and the scales. Each is from 0 to 1. */
  public double[][] chroma() {
    return chroma;
  }

  public double[][] scales() {
    return scales;
  }

  /**
   * A scale's strength is the product of its seven notes', so that one missing note tells against
   * it.
   */
  private double[] scales(float[] frame) {
    if (Chromagram.isSilent(frame)) {
      return new double[12];
    }
    double[] scores = new double[12];
    for (int scale = 0; scale < 12; scale++) {
      Key major = new Key(new Note(piece.key().signature() + FEWEST + scale), Mode.MAJOR);
      scores[scale] =
          CONTRAST
              * IntStream.rangeClosed(1, 7)
                  .mapToDouble(step -> Math.log(frame[major.step(step).pitchClass()] + 0.01))
                  .sum();
    }
    return LogScores.softmax(scores);
  }

  public String svg() {
    int width = LEFT + PIXELS_A_COLUMN * chroma.length + 20;
    Svg svg = new Svg();
    svg.text(LEFT, 24, "start", "#222", 16, piece.title() + ", " + piece.key());
    int scalesTop = 56 + 12 * ROW + 28;
    int chordsTop = scalesTop + 12 * ROW + 14;
    grid(svg, 56, "Chroma", chroma, "#1f5fa8", row -> Note.ofPitchClass(row).toString());
    grid(
        svg,
        scalesTop,
        "Diatonic scales, from the home key's",
        scales,
        "#b3261e",
        row ->
            row + FEWEST == 0 ? "home" : Math.abs(row + FEWEST) + (row + FEWEST < 0 ? "♭" : "♯"));
    for (int i = 0; i < piece.size(); i++) {
      TimeSpan time = requireNonNull(piece.place(i).time());
      svg.box(
          x(time.start()),
          chordsTop,
          x(time.end()) - x(time.start()) - 1,
          48,
          "#1b6e3c",
          piece.chord(i).hasRoot() ? 0.14 : 0.04);
      svg.text(
          x(time.start()) + 2,
          chordsTop + 13 + 15 * (i % 3),
          "start",
          "#222",
          11,
          piece.chord(i).toString());
    }
    double tick = 40 * (edges[1] - edges[0]);
    for (int i = 0; i * tick < edges[edges.length - 1]; i++) {
      svg.text(x(i * tick), chordsTop + 66, "start", "#666", 10, TimeSpan.clock(i * tick));
    }
    return svg.document(Math.max(420, width), chordsTop + 84);
  }

  private double x(double seconds) {
    return LEFT + PIXELS_A_COLUMN * chroma.length * seconds / edges[edges.length - 1];
  }

  private void grid(
      Svg svg,
      int top,
      String heading,
      double[][] values,
      String colour,
      IntFunction<String> rowName) {
    svg.text(LEFT, top - 6, "start", "#666", 11, heading);
    for (int row = 0; row < 12; row++) {
      int y = top + (11 - row) * ROW;
      svg.text(LEFT - 6, y + ROW - 2, "end", "#666", 9, rowName.apply(row));
      for (int column = 0; column < values.length; column++) {
        if (values[column][row] > 0.05) {
          svg.box(
              LEFT + PIXELS_A_COLUMN * column,
              y,
              PIXELS_A_COLUMN,
              ROW,
              colour,
              values[column][row]);
        }
      }
    }
  }
}
