package org.harmolog.io;

import java.util.Formatter;
import java.util.Locale;

/** A picture that is built from text, boxes and lines. Text stays text, whatever it holds. */
public final class Svg {
  private final StringBuilder out = new StringBuilder();

  /** {@code anchor} is start, middle or end. */
  public void text(double x, int y, String anchor, String colour, int size, String text) {
    if (!text.isEmpty()) {
      add(
          "<text x=\"%.0f\" y=\"%d\" text-anchor=\"%s\" fill=\"%s\" font-size=\"%d\">%s</text>\n",
          x,
          y,
          anchor,
          colour,
          size,
          text.replace("&", "&amp;")
              .replace("<", "&lt;")
              .replace(">", "&gt;")
              .replaceAll("\\p{Cc}", " "));
    }
  }

  public void box(double x, int y, double width, int height, String colour, double opacity) {
    add(
        "<rect x=\"%.0f\" y=\"%d\" width=\"%.0f\" height=\"%d\" fill=\"%s\" opacity=\"%.2f\"/>\n",
        x, y, Math.max(1, width), height, colour, opacity);
  }

  /** A line that goes up or down from the first point, and then across to the second. */
  public void elbow(double x, int y, double toX, int toY, String colour) {
    add("<path d=\"M%.0f %dV%dH%.0f\" fill=\"none\" stroke=\"%s\"/>\n", x, y, toY, toX, colour);
  }

  public void line(double x, double y, double toX, double toY, String colour, double width) {
    add(
        "<path d=\"M%.1f %.1fL%.1f %.1f\" stroke=\"%s\" stroke-width=\"%.1f\"/>\n",
        x, y, toX, toY, colour, width);
  }

  public void dot(double x, double y, String colour) {
    add("<circle cx=\"%.1f\" cy=\"%.1f\" r=\"4.5\" fill=\"%s\"/>\n", x, y, colour);
  }

  private void add(String format, Object... values) {
    out.append(new Formatter(Locale.ROOT).format(format, values));
  }

  public String document(int width, int height) {
    return "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\""
        + width
        + "\" height=\""
        + height
        + "\" font-family=\"sans-serif\">\n<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n"
        + out
        + "</svg>\n";
  }
}
