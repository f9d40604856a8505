package org.harmolog.format.timed;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.harmolog.io.TextFile;
import org.harmolog.music.Key;

/**
 * Reads a file of beats, keys or sections: numbers and names, separated by spaces, tabs, semicolons
 * or commas.
 */
final class MarkFile {
  private static final String NUMBER = "(\\d+(?:[.,]\\d*)?(?:[eE][-+]?\\d{1,2})?)";
  private static final Pattern ROW =
      Pattern.compile(NUMBER + "(?:[\\s;]+" + NUMBER + "(?:[\\s;]+(.+?))?)?[\\s;]*");

  /** A row whose commas cannot be decimal ones. */
  private static final Pattern WITH_COMMAS =
      Pattern.compile("\\d+\\.\\d+(?:[eE][-+]?\\d+)?,.*|\\d+,\\d+(?:\\.\\d+)?,.*");

  /**
   * A line that has a time in a later column, and so is no title or header, whatever it starts
   * with.
   */
  private static final Pattern WITH_TIME =
      Pattern.compile(".*(?:[\\t;]\\d+|[\\s;,]\\d+\\.\\d+)(?:[\\s;,].*)?");

  /** A spreadsheet's error, such as #REF!, is none. */
  private static final Pattern COMMENT = Pattern.compile("#(?!N/A|[A-Z/0]+[!?]).*");

  private MarkFile() {}

  static void read(TextFile file, String kind, Marks marks) {
    List<TextFile.Line> rows =
        file.lines()
            .map(line -> new TextFile.Line(line.number(), line.text().replace("\"", "")))
            .filter(
                line -> !COMMENT.matcher(line.text()).matches() && !line.text().matches("[\\s;,]*"))
            .dropWhile(
                line ->
                    !Character.isDigit(line.text().charAt(0))
                        && !WITH_TIME.matcher(line.text()).matches())
            .toList();
    boolean commas = rows.stream().anyMatch(line -> WITH_COMMAS.matcher(line.text()).matches());
    boolean beats = kind.startsWith("beat");
    for (TextFile.Line line : rows) {
      Matcher row =
          ROW.matcher(
              commas
                  ? line.text()
                      .replaceFirst(",", "\t")
                      .replaceFirst(",", "\t")
                      .replaceFirst(",+$", "")
                  : line.text());
      if (!row.matches() || (row.group(3) == null && !beats)) {
        throw file.error(
            line.number(),
            beats
                ? "expected a time and the beat's number in its bar"
                : "expected a start, an end and a name");
      }
      double start = number(row.group(1));
      if (beats) {
        marks.beat(start, beatNumber(row));
      } else if (!kind.startsWith("key")) {
        marks.section(start, row.group(3));
      } else if (!row.group(3).matches("(?i)n|silence")) {
        marks.key(
            start,
            number(row.group(2)),
            file.at(line.number(), () -> Key.parse(row.group(3).replaceFirst("(?i)^key\\s+", ""))));
      }
    }
  }

  /** It is the second column, or the third if the second is the beat's end. */
  private static int beatNumber(Matcher row) {
    if (row.group(2) == null) {
      return Marks.UNNUMBERED;
    }
    double second = number(row.group(2));
    return row.group(3) != null
            && row.group(3).matches("\\d{1,2}")
            && (second != Math.rint(second) || second == number(row.group(1)))
        ? Integer.parseInt(row.group(3))
        : (int) second;
  }

  private static double number(String text) {
    return Double.parseDouble(text.replace(',', '.'));
  }
}
