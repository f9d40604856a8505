package org.harmolog.format.write;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.harmolog.music.Note;
import org.harmolog.music.Score;
import org.harmolog.theory.RootedCode;

/** Draws the notes and rests of one system, with their stems, beams, ties and tuplets. */
final class NoteDrawing {
  private static final double HEAD = 5.5;
  private static final double STEM = 34;
  private static final double BEAM = 4.8;
  private static final double BEAM_GAP = 7.5;
  private static final int HALF = 2;
  private static final int QUARTER = 3;

  /** F5 is on the top line, and this many steps above C0. */
  private static final int TOP_LINE = 38;

  private static final List<String> ACCIDENTALS =
      List.of("double-flat", "flat", "natural", "sharp", "double-sharp");

  /** One of a bar's cells at its place on the line. */
  record Placed(SpacedBar bar, int index, double x) {
    WrittenVoice.Cell cell() {
      return bar.voice.cells.get(index);
    }

    Rhythm.Value value() {
      return cell().value();
    }

    Optional<Score.Tone> note() {
      return SpacedBar.note(cell());
    }

    boolean isTiedOn() {
      return note().filter(note -> bar.voice.isTiedOn(cell(), note)).isPresent();
    }

    boolean isTiedFrom() {
      return note().filter(note -> bar.voice.isTiedFrom(cell(), note)).isPresent();
    }
  }

  private final Drawing drawing;
  private final List<Placed> all;
  private final int octaves;

  /** For each cell: -1 if its stem goes up and 1 if down, and the highest point that it reaches. */
  private final int[] sides;

  private final double[] tops;

  /** The notes are written so many octaves above their sound. */
  NoteDrawing(Drawing drawing, List<Placed> all, int octaves) {
    this.drawing = drawing;
    this.all = all;
    this.octaves = octaves;
    sides = new int[all.size()];
    tops = new double[all.size()];
  }

  void draw() {
    for (int from = 0, to = 1; to <= all.size(); to++) {
      if (to == all.size() || !isBeamedOn(all.get(to - 1))) {
        if (all.get(from).note().isPresent()) {
          group(from, to);
        } else {
          rest(all.get(from));
        }
        from = to;
      }
    }
    int tuplet = 0;
    for (int i = 0; i < all.size(); i++) {
      Placed own = all.get(i);
      ties(i);
      tuplet = own.bar.voice.rhythm.opensTuplet(own.value()) ? i : tuplet;
      if (own.bar.voice.rhythm.closesTuplet(own.value())) {
        bracket(tuplet, i);
      }
      if (!own.isTiedOn() && own.note().filter(note -> note.head().fermata()).isPresent()) {
        drawing.glyph("fermata", own.x, Math.min(0, tops[i]) - 6);
        drawing.reach(Math.min(0, tops[i]) - 18);
      }
    }
  }

  private static boolean isBeamedOn(Placed own) {
    return own.note().isPresent()
        && own.value().beams() > 0
        && own.bar.voice.beamsBeside(own.index, own.index + 1) > 0;
  }

  private double y(Placed own) {
    Score.Tone note = own.note().orElseThrow();
    Note name = requireNonNull(note.head().spelling());
    int octave = Math.floorDiv(note.pitch() - name.accidental(), RootedCode.ROOTS) - 1 + octaves;
    return (TOP_LINE - 7 * octave - "CDEFGAB".indexOf(name.letter())) * Drawing.SPACE / 2;
  }

  private void rest(Placed own) {
    Rhythm.Value value = own.value();
    if (value.halvings() <= QUARTER) {
      drawing.glyph("rest" + Math.max(1, value.halvings()), own.x, Drawing.MIDDLE);
    }
    for (int hook = 0; hook < value.beams(); hook++) {
      drawing.glyph("hook", own.x - 3 * hook, Drawing.MIDDLE + hook * Drawing.SPACE);
    }
    if (value.dotted()) {
      drawing.dot(own.x + 12, 15);
    }
  }

  private void head(Placed own) {
    double y = y(own);
    drawing.glyph(
        List.of("breve", "whole", "half", "black").get(Math.min(QUARTER, own.value().halvings())),
        own.x,
        y);
    drawing.reach(y - Drawing.SPACE);
    drawing.reach(y + Drawing.SPACE);
    double wide = own.value().halvings() < HALF ? 12 : 9;
    for (int line = (int) Math.ceil(Math.min(0, y) / Drawing.SPACE);
        line * Drawing.SPACE <= Math.max(y, 0);
        line++) {
      if (line < 0 || line * Drawing.SPACE > Drawing.BOTTOM) {
        drawing.line(1.2, own.x - wide, line * Drawing.SPACE, own.x + wide, line * Drawing.SPACE);
      }
    }
    if (own.bar.hasAccidental(own.cell())) {
      drawing.glyph(
          ACCIDENTALS.get(
              requireNonNull(own.note().orElseThrow().head().spelling()).accidental() + 2),
          own.x - wide - 6,
          y);
    }
    if (own.value().dotted()) {
      drawing.dot(own.x + wide + 4, y % Drawing.SPACE == 0 ? y - Drawing.SPACE / 2 : y);
    }
  }

  /** One note, or those under one beam. */
  private void group(int from, int to) {
    List<Placed> notes = all.subList(from, to);
    DoubleSummaryStatistics heights = notes.stream().mapToDouble(this::y).summaryStatistics();
    int side = heights.getMin() + heights.getMax() > 2 * Drawing.MIDDLE ? -1 : 1;
    Placed first = notes.get(0);
    Placed last = notes.get(notes.size() - 1);
    double slope =
        notes.size() == 1
            ? 0
            : Math.max(-Drawing.SPACE, Math.min(Drawing.SPACE, (y(last) - y(first)) / 2))
                / (last.x - first.x);
    double length =
        STEM
            + BEAM_GAP
                * Math.max(
                    0, notes.stream().mapToInt(own -> own.value().beams()).max().orElseThrow() - 2);
    // The stems reach the middle line at least, and none is shorter than a single note's.
    double tip =
        side
            * notes.stream()
                .mapToDouble(
                    own ->
                        Math.max(side * y(own) + length, side * Drawing.MIDDLE)
                            - side * slope * (own.x - first.x))
                .max()
                .orElseThrow();
    DoubleUnaryOperator edge = x -> tip + slope * (x - first.x);
    for (int i = from; i < to; i++) {
      Placed own = all.get(i);
      head(own);
      sides[i] = side;
      tops[i] = Math.min(y(own) - HEAD, edge.applyAsDouble(own.x));
      if (own.value().halvings() >= HALF) {
        drawing.line(
            1.2,
            own.x - side * HEAD,
            y(own) + side * 1.5,
            own.x - side * HEAD,
            edge.applyAsDouble(own.x));
      }
      for (int level = 0; level < own.value().beams(); level++) {
        double inward = -side * level * BEAM_GAP;
        if (notes.size() > 1) {
          double other = beamEnd(i, from, to, level);
          drawing.beam(
              own.x - side * HEAD,
              edge.applyAsDouble(own.x) + inward,
              other - side * HEAD,
              edge.applyAsDouble(other) + inward,
              -side * BEAM);
        } else if (side < 0) {
          drawing.glyph("flag", own.x + HEAD, tip + inward);
        } else {
          drawing.upsideDown("flag", own.x - HEAD, tip + inward);
        }
      }
    }
  }

  /** A beam runs to a neighbour that has it too, or else is a hook. */
  private double beamEnd(int index, int from, int to, int level) {
    if (index + 1 < to && all.get(index + 1).value().beams() > level) {
      return all.get(index + 1).x + 0.5;
    }
    if (index > from && all.get(index - 1).value().beams() > level) {
      return all.get(index).x - 1;
    }
    return all.get(index).x + (index == from ? Drawing.SPACE : -Drawing.SPACE);
  }

  /** A tie whose other note is on another line, or over a repeat sign, is cut short. */
  private void ties(int index) {
    Placed own = all.get(index);
    int side = -sides[index];
    if (own.isTiedOn()) {
      drawing.tie(
          own.x + 4, joins(index) ? all.get(index + 1).x - 4 : own.x + 30, y(own) + 7 * side, side);
    }
    if (own.isTiedFrom() && !joins(index - 1)) {
      drawing.tie(own.x - 22, own.x - 4, y(own) + 7 * side, side);
    }
  }

  private boolean joins(int index) {
    return index >= 0
        && index + 1 < all.size()
        && all.get(index).isTiedOn()
        && all.get(index + 1).isTiedFrom()
        && y(all.get(index)) == y(all.get(index + 1));
  }

  private void bracket(int first, int last) {
    double y = Math.min(0, Arrays.stream(tops, first, last + 1).min().orElseThrow()) - 12;
    double from = all.get(first).x - HEAD;
    double to = Math.max(all.get(last).x + HEAD, from + 24);
    double middle = (from + to) / 2;
    drawing.line(1, from, y + 5, from, y, middle - 7, y);
    drawing.line(1, middle + 7, y, to, y, to, y + 5);
    drawing.text(
        Drawing.Font.TUPLET,
        "middle",
        middle,
        y + 5,
        String.valueOf(all.get(first).value().tuplet()));
  }
}
