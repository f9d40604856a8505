package org.harmolog.analysis;

import java.util.List;
import java.util.Map;
import org.harmolog.grammar.Constituent;
import org.harmolog.io.Svg;

/** Draws functional trees above their chords. */
public final class TreeSvg {
  private static final int COLUMN = 76;
  private static final int ROW = 26;
  private static final int MARGIN = 24;
  private static final Map<String, String> COLOURS =
      Map.of("tonic", "#1b6e3c", "dominant", "#b3261e", "subdominant", "#1f5fa8");

  private record Point(double x, int y) {}

  private final Svg out = new Svg();
  private int column;
  private int bottom;

  private TreeSvg() {}

  /** One picture, with the analyses one below the other. */
  public static String draw(List<Analysis> analyses) {
    TreeSvg picture = new TreeSvg();
    int width = 4;
    for (Analysis analysis : analyses) {
      picture.out.text(
          MARGIN,
          picture.bottom + MARGIN + 6,
          "start",
          "#222",
          16,
          analysis.piece().title() + ", " + analysis.piece().key());
      picture.bottom += 2 * MARGIN + ROW * height(analysis.tree());
      picture.column = 0;
      analysis.tree().children().forEach(phrase -> picture.node(analysis, phrase));
      width = Math.max(width, picture.column);
      picture.bottom += 3 * MARGIN;
    }
    return picture.out.document(2 * MARGIN + COLUMN * width, picture.bottom);
  }

  /** Nodes of one child add no level: the chord's colour says what they would. */
  private static int height(Constituent node) {
    return node.children().stream().mapToInt(TreeSvg::height).max().orElse(0)
        + (node.children().size() > 1 && node.kind() == Constituent.Kind.NODE ? 1 : 0);
  }

  private Point node(Analysis analysis, Constituent node) {
    String colour = COLOURS.getOrDefault(node.function(), "#666");
    if (node.children().isEmpty()) {
      double x = MARGIN + COLUMN * (column++ + 0.5);
      String chord =
          node.kind() == Constituent.Kind.INSERTED
              ? "(inserted)"
              : analysis.readings().get(node.from()).chord().toString();
      out.text(x, bottom + 18, "middle", "#222", 14, chord);
      out.text(
          x,
          bottom + 36,
          "middle",
          colour,
          12,
          node.kind() == Constituent.Kind.INSERTED
              ? node.numeral()
              : analysis.readings().get(node.from()).figured());
      out.text(
          x,
          bottom + 50,
          "middle",
          "#666",
          10,
          node.key().equals(analysis.piece().key()) ? "" : node.key().toString());
      return new Point(x, bottom);
    }
    List<Point> children = node.children().stream().map(child -> node(analysis, child)).toList();
    if (children.size() == 1) {
      return children.get(0);
    }
    Point own = new Point(children.get(children.size() - 1).x(), bottom - ROW * height(node));
    children.forEach(child -> out.elbow(child.x(), child.y(), own.x(), own.y(), colour));
    out.text(own.x() - 4, own.y() - 4, "end", colour, 9, node.rule().replace('_', ' '));
    return own;
  }
}
