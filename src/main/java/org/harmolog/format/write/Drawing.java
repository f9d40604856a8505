package org.harmolog.format.write;

import java.util.Locale;

/**
 * The SVG of one system. The lines of the staff are ten units apart, and the top one is at 0. The
 * glyphs are those of {@code glyphs.svg}.
 */
final class Drawing {
  static final double SPACE = 10;
  static final double MIDDLE = 2 * SPACE;
  static final double BOTTOM = 4 * SPACE;

  /** The kinds of text, with their sizes, and their widths against those of Times. */
  enum Font {
    WORDS(21, 1.04),
    CHORD(21, 1.25),
    NUMERAL(20, 1.05),
    REMARK(17, 1),
    DIRECTION(18, 1),
    ORDER(19, 1.1),
    SECTION(19, 1.25),
    METRE(29, 1),
    TUPLET(17, 1),
    NUMBER(14, 1);

    final int size;
    private final double stretch;

    Font(int size, double stretch) {
      this.size = size;
      this.stretch = stretch;
    }

    /** An estimate, since the reader's browser picks the font. */
    double width(String text) {
      return size * stretch * text.codePoints().mapToDouble(Font::ems).sum();
    }

    private static double ems(int letter) {
      if (letter >= 0x2E80) {
        return 1;
      }
      if ("ijlftrI.,'’!;:/() -".indexOf(letter) >= 0) {
        return 0.32;
      }
      if ("mwMW".indexOf(letter) >= 0) {
        return 0.82;
      }
      return Character.isUpperCase(letter) ? 0.7 : 0.5;
    }
  }

  private final StringBuilder out = new StringBuilder();

  /** How far what has been drawn reaches up and down. */
  double top = -SPACE;

  double bottom = BOTTOM + SPACE;

  private static String number(double value) {
    long tenths = Math.round(10 * value);
    return tenths % 10 == 0 ? String.valueOf(tenths / 10) : String.valueOf(tenths / 10.0);
  }

  private static String point(double x, double y) {
    return number(x) + " " + number(y);
  }

  void reach(double y) {
    top = Math.min(top, y);
    bottom = Math.max(bottom, y);
  }

  void glyph(String name, double x, double y) {
    out.append("<use href=\"#" + name + "\" x=\"" + number(x) + "\" y=\"" + number(y) + "\"/>");
  }

  void upsideDown(String name, double x, double y) {
    out.append(
        "<use href=\"#" + name + "\" transform=\"translate(" + point(x, y) + ") scale(1 -1)\"/>");
  }

  /** Straight lines through points, each of which is an x and a y. */
  void line(double thickness, double... points) {
    out.append("<path class=\"drawn\" stroke-width=\"" + number(thickness) + "\" d=\"M");
    for (int i = 0; i < points.length; i += 2) {
      out.append(i == 0 ? "" : " ").append(point(points[i], points[i + 1]));
      reach(points[i + 1]);
    }
    out.append("\"/>");
  }

  void dot(double x, double y) {
    out.append("<circle r=\"2\" cx=\"" + number(x) + "\" cy=\"" + number(y) + "\"/>");
  }

  /** A beam, whose thickness is downwards or, if it is below 0, upwards. */
  void beam(double fromX, double fromY, double toX, double toY, double thickness) {
    out.append(
        "<path d=\"M"
            + point(fromX, fromY)
            + " "
            + point(toX, toY)
            + "v"
            + number(thickness)
            + "L"
            + point(fromX, fromY + thickness)
            + "Z\"/>");
  }

  /** A tie that bends down if {@code side} is 1, and up if it is -1. */
  void tie(double from, double to, double y, int side) {
    double middle = (from + to) / 2;
    double bend = side * Math.min(14, 5 + (to - from) / 7);
    out.append(
        "<path d=\"M"
            + point(from, y)
            + "Q"
            + point(middle, y + bend)
            + " "
            + point(to, y)
            + "Q"
            + point(middle, y + bend + 4 * side)
            + " "
            + point(from, y)
            + "\"/>");
    reach(y + bend);
  }

  /** {@code anchor} is {@code start}, {@code middle} or {@code end}. */
  void text(Font font, String anchor, double x, double y, String text) {
    out.append(
        "<text class=\""
            + font.name().toLowerCase(Locale.ROOT)
            + "\" font-size=\""
            + font.size
            + "\" text-anchor=\""
            + anchor
            + "\" x=\""
            + number(x)
            + "\" y=\""
            + number(y)
            + "\">"
            + MusicXmlWriter.escaped(text)
            + "</text>");
    reach(y - 0.8 * font.size);
    reach(y + 0.25 * font.size);
  }

  String svg(double width) {
    return "<svg class=\"system\" viewBox=\""
        + point(-1, top - SPACE)
        + " "
        + point(width + 2, bottom - top + 2 * SPACE)
        + "\">"
        + out
        + "</svg>\n";
  }
}
