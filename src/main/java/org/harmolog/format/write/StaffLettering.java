package org.harmolog.format.write;

import java.util.ArrayList;
import java.util.List;
import org.harmolog.music.Writing;

/** Writes what stands over and under the staff of one system, each kind in a row of its own. */
final class StaffLettering {
  private static final double ROW = 23;
  private static final double INDENT = 6;

  /** Text that would begin at a place, and gives way to what is there before it. */
  private record Loose(double x, String text) {}

  /** A bar between its bar lines, with its notes from {@code notes} on. */
  record Span(SpacedBar spaced, double left, double notes, double right) {
    double place(int time) {
      return notes + spaced.place(time) * (right - notes) / spaced.width;
    }

    PageBar bar() {
      return spaced.bar;
    }
  }

  private final Drawing drawing;
  private final List<Span> spans;
  private final double width;

  StaffLettering(Drawing drawing, List<Span> spans, double width) {
    this.drawing = drawing;
    this.spans = spans;
    this.width = width;
  }

  /** The chord symbols, and over them the source's own words. */
  void chords() {
    double y = drawing.top - 9;
    List<Loose> remarks = new ArrayList<>();
    for (Span span : spans) {
      span.spaced.labels.forEach(
          label ->
              drawing.text(
                  Drawing.Font.CHORD,
                  "start",
                  span.place(label.time()) - INDENT,
                  y,
                  label.chord()));
      for (Writing.Sign remark : span.bar().remarks()) {
        boolean tempo = remark.name().equals("tempo");
        if (!tempo || span.bar().metre().unit() == 4) {
          remarks.add(
              new Loose(
                  span.place((int) ((remark.time() - span.bar().start()) * Rhythm.DIVISIONS))
                      - INDENT,
                  (tempo ? "♩ = " : "") + remark.value()));
        }
      }
    }
    loosely(remarks, Drawing.Font.DIRECTION, drawing.top - 7, -ROW);
  }

  /** Text that would run into other text goes to a further row. */
  private void loosely(List<Loose> texts, Drawing.Font font, double y, double step) {
    List<Double> ends = new ArrayList<>();
    for (Loose loose : texts) {
      double x = Math.max(0, Math.min(loose.x, width - font.width(loose.text)));
      int row = 0;
      while (row < ends.size() && ends.get(row) > x) {
        row++;
      }
      if (row == ends.size()) {
        ends.add(0.0);
      }
      ends.set(row, x + font.width(loose.text) + Drawing.SPACE);
      drawing.text(font, "start", x, y + row * step, loose.text);
    }
  }

  /** The verses, with their hyphens and the lines of their melismas. */
  void words(List<NoteDrawing.Placed> cells) {
    List<Integer> verses =
        cells.stream()
            .flatMap(own -> own.bar().syllables(own.cell()).stream())
            .map(Underlay.Syllable::verse)
            .distinct()
            .sorted()
            .toList();
    double y = drawing.bottom + 20;
    for (int verse : verses) {
      if (verses.size() > 1) {
        drawing.text(Drawing.Font.NUMBER, "start", 0, y, (verse + 1) + ".");
      }
      verse(cells, verse, y);
      y += ROW;
    }
  }

  private void verse(List<NoteDrawing.Placed> cells, int verse, double y) {
    double hyphenFrom = -1;
    for (int i = 0; i < cells.size(); i++) {
      NoteDrawing.Placed own = cells.get(i);
      for (Underlay.Syllable sung : own.bar().syllables(own.cell())) {
        if (sung.verse() == verse) {
          double half = Drawing.Font.WORDS.width(sung.text()) / 2;
          if (hyphenFrom >= 0) {
            hyphen((hyphenFrom + own.x() - half) / 2, y);
          }
          drawing.text(Drawing.Font.WORDS, "middle", own.x(), y, sung.text());
          hyphenFrom = sung.goesOn() ? own.x() + half : -1;
          double end = cells.get(lastHeld(cells, i, sung.heldOver())).x() + INDENT;
          if (end > own.x() + half + Drawing.SPACE) {
            drawing.line(0.9, own.x() + half + 2, y + 1, end, y + 1);
          }
        }
      }
    }
    if (hyphenFrom >= 0) {
      hyphen(hyphenFrom + INDENT, y);
    }
  }

  private void hyphen(double x, double y) {
    drawing.line(1.2, x - 3, y - 5, x + 3, y - 5);
  }

  private static int lastHeld(List<NoteDrawing.Placed> cells, int sung, int notes) {
    int last = sung;
    for (int left = notes; left > 0 && last + 1 < cells.size(); ) {
      last++;
      left -= cells.get(last).isTiedFrom() ? 0 : 1;
    }
    return last;
  }

  /** The numerals, and under them the keys and cadences. */
  void analysis() {
    double y = drawing.bottom + 20;
    List<Loose> remarks = new ArrayList<>();
    for (Span span : spans) {
      for (SpacedBar.Label label : span.spaced.labels) {
        double x = span.place(label.time()) - INDENT;
        if (!label.caption().numeral().isEmpty()) {
          drawing.text(
              Drawing.Font.NUMERAL, "start", x, y, HtmlWriter.musical(label.caption().numeral()));
        }
        if (!label.caption().remark().isEmpty()) {
          remarks.add(new Loose(x, HtmlWriter.musical(label.caption().remark())));
        }
      }
    }
    loosely(remarks, Drawing.Font.REMARK, y + 19, 18);
  }
}
