package org.harmolog.format.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.harmolog.music.Layout;
import org.harmolog.music.Score;
import org.harmolog.theory.RootedCode;

/**
 * Engraves a melody on one staff, as an SVG picture for each system, so that a page can break
 * between any two.
 */
final class Engraver {
  private static final double WIDTH = 1060;
  private static final double CLEF = 38;
  private static final double ACCIDENTAL = 10;
  private static final double METRE = 30;
  private static final double REPEAT = 16;

  /** The last line is left short rather than stretched by more. */
  private static final double MOST_STRETCH = 2;

  /** What a section that begins in mid-line costs, against the square of a line's unused share. */
  private static final double BURIED_SECTION = 0.2;

  private static final int MIDDLE_C = 60;
  private static final List<Integer> SHARPS = List.of(0, 15, -5, 10, 25, 5, 20);
  private static final List<Integer> FLATS = List.of(20, 5, 25, 10, 30, 15, 35);

  private final List<PageBar> bars;
  private final List<SpacedBar> spaced = new ArrayList<>();
  private final int[] brackets;

  /** A low melody is written so many octaves above its sound, as the clef then says. */
  private final int octaves;

  private Engraver(LeadSheet sheet) {
    bars = sheet.melody();
    brackets = PageBar.brackets(bars);
    Glossary glossary = sheet.glossary();
    Underlay underlay = new Underlay(bars);
    bars.forEach(bar -> spaced.add(new SpacedBar(bar, sheet, glossary, underlay)));
    double height =
        bars.stream()
            .flatMap(bar -> bar.notes().stream())
            .mapToInt(Score.Tone::pitch)
            .average()
            .orElse(MIDDLE_C);
    octaves = (int) Math.max(0, Math.min(2, Math.ceil((MIDDLE_C - height) / RootedCode.ROOTS)));
  }

  static String systems(LeadSheet sheet) {
    Engraver engraver = new Engraver(sheet);
    int[] ends = engraver.lineEnds();
    StringBuilder out = new StringBuilder();
    for (int from = 0; from < engraver.bars.size(); from = ends[from]) {
      out.append(engraver.system(from, ends[from]));
    }
    return out.toString();
  }

  /** For each bar, where the best line that begins with it ends. Lines are filled evenly. */
  private int[] lineEnds() {
    int[] ends = new int[bars.size()];
    double[] costs = new double[bars.size() + 1];
    for (int from = bars.size() - 1; from >= 0; from--) {
      costs[from] = Double.POSITIVE_INFINITY;
      double used = 0;
      double buried = 0;
      for (int to = from + 1; to <= bars.size(); to++) {
        used += opening(to - 1, from) + spaced.get(to - 1).width;
        if (used > WIDTH && to > from + 1) {
          break;
        }
        buried +=
            to - 1 > from && beginsSection(to - 1) && !(to - 2 == from && bars.get(from).lead() > 0)
                ? BURIED_SECTION
                : 0;
        double cost = costs[to] + buried + Math.pow(1 - used / WIDTH, 2);
        if (cost < costs[from]) {
          costs[from] = cost;
          ends[from] = to;
        }
      }
    }
    return ends;
  }

  private boolean beginsSection(int index) {
    PageBar bar = bars.get(index);
    return bar.has(Layout.Sign.CODA)
        || !bar.section().equals(index == 0 ? "" : bars.get(index - 1).section());
  }

  /**
   * The accidentals that stand before a bar in a line that begins with bar {@code first}: its
   * signature, or naturals.
   */
  private int accidentals(int index, int first) {
    int own = bars.get(index).signature();
    int before = bars.get(Math.max(0, index - 1)).signature();
    if (own == before) {
      return index == first ? own : 0;
    }
    return own == 0 ? before : own;
  }

  private boolean statesMetre(int index) {
    return index == 0 || !bars.get(index).metre().equals(bars.get(index - 1).metre());
  }

  /** The width of the clef, the signatures and the repeat sign before a bar. */
  private double opening(int index, int first) {
    int accidentals = Math.abs(accidentals(index, first));
    return (index == first ? CLEF : 0)
        + (accidentals == 0 ? 0 : ACCIDENTAL * (accidentals + 1))
        + (statesMetre(index) ? METRE : 0)
        + (bars.get(index).has(Layout.Sign.REPEAT_START) ? REPEAT : 0);
  }

  private String system(int from, int to) {
    double fixed = IntStream.range(from, to).mapToDouble(index -> opening(index, from)).sum();
    double least = spaced.subList(from, to).stream().mapToDouble(bar -> bar.width).sum();
    double width = Math.max(WIDTH, fixed + least);
    double stretch =
        Math.min((width - fixed) / least, to == bars.size() ? MOST_STRETCH : Double.MAX_VALUE);
    Drawing drawing = new Drawing();
    List<StaffLettering.Span> spans = new ArrayList<>();
    List<NoteDrawing.Placed> cells = new ArrayList<>();
    double x = 0;
    for (int index = from; index < to; index++) {
      SpacedBar bar = spaced.get(index);
      double notes = x + opening(index, from);
      StaffLettering.Span span =
          new StaffLettering.Span(bar, x, notes, notes + stretch * bar.width);
      spans.add(span);
      open(drawing, index, from, x);
      close(drawing, index, span.right());
      if (bar.voice.isSilent() && bar.bar.isFull()) {
        drawing.glyph("rest1", (notes + span.right()) / 2, Drawing.MIDDLE);
      } else {
        for (int cell = 0; cell < bar.voice.cells.size(); cell++) {
          cells.add(
              new NoteDrawing.Placed(
                  bar, cell, span.place(bar.voice.cells.get(cell).value().start())));
        }
      }
      x = span.right();
    }
    for (int line = 0; line < 5; line++) {
      drawing.line(0.9, 0, line * Drawing.SPACE, x, line * Drawing.SPACE);
    }
    new NoteDrawing(drawing, cells, octaves).draw();
    StaffLettering lettering = new StaffLettering(drawing, spans, width);
    lettering.chords();
    lettering.words(cells);
    lettering.analysis();
    signs(drawing, spans, from);
    return drawing.svg(width);
  }

  private void open(Drawing drawing, int index, int first, double left) {
    PageBar bar = bars.get(index);
    double x = left;
    if (index == first) {
      drawing.glyph("treble", 19, 30);
      if (octaves > 0) {
        drawing.text(Drawing.Font.NUMBER, "middle", 19, 67, octaves == 1 ? "8" : "15");
      }
      if (index > 0) {
        drawing.text(Drawing.Font.NUMBER, "start", 0, -8, bar.number());
      }
      x += CLEF;
    }
    int accidentals = accidentals(index, first);
    String sign = accidentals > 0 ? "sharp" : "flat";
    for (int i = 0; i < Math.abs(accidentals); i++) {
      drawing.glyph(
          bar.signature() == 0 ? "natural" : sign,
          x + ACCIDENTAL * (i + 1),
          (accidentals > 0 ? SHARPS : FLATS).get(i));
    }
    x += accidentals == 0 ? 0 : ACCIDENTAL * (Math.abs(accidentals) + 1);
    if (statesMetre(index)) {
      drawing.text(
          Drawing.Font.METRE,
          "middle",
          x + METRE / 2,
          Drawing.MIDDLE,
          String.valueOf(bar.metre().count()));
      drawing.text(
          Drawing.Font.METRE,
          "middle",
          x + METRE / 2,
          Drawing.BOTTOM,
          String.valueOf(bar.metre().unit()));
      x += METRE;
    }
    if (bar.has(Layout.Sign.REPEAT_START)) {
      heavyLine(drawing, x, 1, true);
    }
  }

  private void close(Drawing drawing, int index, double x) {
    PageBar bar = bars.get(index);
    if (bar.has(Layout.Sign.REPEAT_END) || index == bars.size() - 1) {
      heavyLine(drawing, x, -1, bar.has(Layout.Sign.REPEAT_END));
      return;
    }
    drawing.line(1.2, x, 0, x, Drawing.BOTTOM);
    if (beginsSection(index + 1) || !bar.form().jump().isEmpty()) {
      drawing.line(1.2, x - 5, 0, x - 5, Drawing.BOTTOM);
    }
  }

  /**
   * A thick line and a thin one, which lie to the right if {@code side} is 1, and to the left if it
   * is -1.
   */
  private static void heavyLine(Drawing drawing, double x, int side, boolean dots) {
    drawing.line(4, x + 2 * side, 0, x + 2 * side, Drawing.BOTTOM);
    drawing.line(1.2, x + 7.5 * side, 0, x + 7.5 * side, Drawing.BOTTOM);
    if (dots) {
      drawing.dot(x + 12.5 * side, 15);
      drawing.dot(x + 12.5 * side, 25);
    }
  }

  /** The endings, sections and jumps, in a row over everything else. */
  private void signs(Drawing drawing, List<StaffLettering.Span> spans, int from) {
    double y = drawing.top - 9;
    for (int i = 0; i < spans.size(); i++) {
      StaffLettering.Span span = spans.get(i);
      PageBar bar = span.bar();
      double x = i == 0 ? CLEF : span.left() + 2;
      if (brackets[from + i] >= 0) {
        double end = span.right() - 3;
        drawing.line(
            1.1,
            x,
            y - (bar.passes().isEmpty() ? 20 : -4),
            x,
            y - 20,
            bar.has(Layout.Sign.REPEAT_END) ? end : end + 5,
            y - 20);
        if (bar.has(Layout.Sign.REPEAT_END)) {
          drawing.line(1.1, end, y - 20, end, y + 4);
        }
      }
      if (!bar.passes().isEmpty()) {
        drawing.text(Drawing.Font.ORDER, "start", x + 5, y, bar.passes() + ".");
        x += Drawing.Font.ORDER.width(bar.passes()) + 18;
      }
      for (Layout.Sign sign : List.of(Layout.Sign.SEGNO, Layout.Sign.CODA)) {
        if (bar.has(sign)) {
          drawing.glyph(sign.name().toLowerCase(Locale.ROOT), x + 10, y - 7);
          drawing.reach(y - 20);
          x += 28;
        }
      }
      if (!bar.section().isEmpty()
          && (from + i == 0 || !bar.section().equals(bars.get(from + i - 1).section()))) {
        double end = x + Drawing.Font.SECTION.width(bar.section()) + 8;
        drawing.line(1.1, x, y + 4, x, y - 18, end, y - 18, end, y + 4, x, y + 4);
        drawing.text(Drawing.Font.SECTION, "middle", (x + end) / 2, y, bar.section());
      }
      String orders =
          (bar.form().times() > 0 ? "×" + bar.form().times() + " " : "")
              + String.join(", ", bar.orders());
      if (!orders.isEmpty()) {
        drawing.text(Drawing.Font.ORDER, "end", span.right() - 7, y, orders);
      }
    }
  }
}
