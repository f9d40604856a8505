package org.harmolog.format.write;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.harmolog.format.sheet.ChordProFormat;
import org.harmolog.format.sheet.Sheet;
import org.harmolog.music.Key;
import org.harmolog.music.Layout;
import org.harmolog.music.Metre;
import org.harmolog.music.Piece;

/**
 * Writes ChordPro: chords among the words if there are any, and otherwise grids. A numeral is an
 * annotation after its chord, and the rest of the analysis is comments.
 */
final class ChordProWriter {
  private static final Pattern PLAIN_WORDS = Pattern.compile(" \\p{L}{3}.* | .* \\p{L}{3}");
  private static final Pattern FIELD = Pattern.compile("[:=|]");

  private final LeadSheet sheet;
  private final Piece piece;
  private final Glossary glossary;
  private final StringBuilder out = new StringBuilder();
  private Key key;

  /** The environment that is open, or the empty string. */
  private String open = "";

  private ChordProWriter(LeadSheet sheet) {
    this.sheet = sheet;
    piece = sheet.piece;
    glossary = sheet.glossary();
    key = piece.key();
  }

  static String text(LeadSheet sheet) {
    return new ChordProWriter(sheet).write();
  }

  private String write() {
    directive("title", piece.title());
    directive("key", shortName(key));
    ChartWriter.labels(piece)
        .forEach(
            label -> {
              if (label.getKey().matches("composer|lyricist|artist|album|year|tempo")) {
                directive(label.getKey(), label.getValue());
              } else {
                directive("meta", label.getKey().replaceAll("\\s", "_") + " " + label.getValue());
              }
            });
    List<Layout.Line> lines = piece.layout().lines();
    if (lines.isEmpty()) {
      lines = SungLines.of(sheet);
      if (!lines.isEmpty()) {
        directive("time", sheet.bars.get(0).metre().toString());
      }
    }
    if (lines.isEmpty()) {
      writeGrids();
    }
    lines.forEach(this::write);
    close();
    return out.toString();
  }

  private void directive(String name, String value) {
    out.append("{" + name + ": " + WrittenBar.oneLine(value) + "}\n");
  }

  private static String shortName(Key key) {
    return key.toString().replace(" major", "").replace(" minor", "m");
  }

  private static String label(String section) {
    return ChartWriter.sectionName(section).replaceAll("[\"'{}]", " ");
  }

  private void close() {
    if (!open.isEmpty()) {
      int blank = out.length() > 1 && out.charAt(out.length() - 2) == '\n' ? 1 : 0;
      out.insert(out.length() - blank, "{end_of_" + open + "}\n");
    }
    open = "";
  }

  /** A key above the first chord would set the home key. */
  private void modulate(Key next, boolean begun) {
    if (begun && !next.equals(key)) {
      key = next;
      directive("key", shortName(next));
    }
  }

  private void write(Layout.Line line) {
    switch (line.kind()) {
      case SUNG -> sing(line);
      case HEADING, RECALL -> head(line);
      case COMMENT -> directive("comment", line.text());
      case SETTING -> out.append("{" + WrittenBar.oneLine(line.text()) + "}\n");
    }
  }

  private void head(Layout.Line line) {
    boolean recall = line.kind() == Layout.Kind.RECALL;
    if (recall && line.text().isEmpty()) {
      out.append("{chorus}\n");
      return;
    }
    close();
    if (line.text().isEmpty()) {
      return;
    }
    String name = label(line.text());
    String times = line.times() > 1 ? " x" + line.times() : "";
    if (!recall && times.isEmpty()) {
      open =
          Stream.of("chorus", "bridge")
              .filter(name.toLowerCase(Locale.ROOT)::startsWith)
              .findFirst()
              .orElse("verse");
      out.append(
          "{start_of_" + open + (name.equals(open) ? "" : ": " + name.replace('=', ' ')) + "}\n");
    } else if (Sheet.isUsualHeading(name)) {
      directive("comment", (recall && name.length() > 2 ? "Repeat " : "") + name + times);
    } else {
      out.append("[" + (recall ? "Repeat " : "") + name + "]" + times + "\n");
    }
  }

  private void sing(Layout.Line line) {
    line.cues().stream()
        .filter(cue -> cue.chord() >= 0)
        .findFirst()
        .ifPresent(cue -> modulate(piece.markedKey(cue.chord()), cue.chord() > 0));
    String words =
        WrittenBar.oneLine(line.text())
            .replace('[', '(')
            .replace(']', ')')
            .replace('{', '(')
            .replace('}', ')')
            .replaceFirst("^#", "♯");
    StringBuilder text =
        new StringBuilder(mayBeMisread(words, line.cues()) ? ChordProFormat.SUNG : "");
    List<String> cadences = new ArrayList<>();
    int done = 0;
    for (Layout.Cue cue : line.cues()) {
      int column = Math.max(done, Math.min(cue.column(), words.length()));
      text.append(words, done, column).append(words.isEmpty() && !text.isEmpty() ? " " : "");
      done = column;
      if (cue.chord() < 0) {
        text.append(
            words.isEmpty() && !sheet.isAnalysed()
                ? cue.sign()
                : "[" + cue.sign().replace("[", "").replace("]", "") + "]");
        continue;
      }
      Glossary.Caption caption = glossary.next(cue.chord());
      text.append("[" + piece.chord(cue.chord()) + "]");
      if (!caption.numeral().isEmpty()) {
        text.append("[*" + caption.label().replace('[', '(').replace(']', ')') + "]");
      }
      if (!caption.cadence().isEmpty()) {
        cadences.add(caption.cadence() + " on " + piece.chord(cue.chord()));
      }
    }
    out.append(text.append(words, done, words.length())).append('\n');
    comment(String.join("; ", cadences));
  }

  /** Words with no chord before them may look like a heading, a setting or a line of chords. */
  private static boolean mayBeMisread(String words, List<Layout.Cue> cues) {
    if (cues.isEmpty()) {
      return !words.isEmpty()
          && (!PLAIN_WORDS.matcher(words).find() || FIELD.matcher(words).find());
    }
    return cues.get(0).column() > 0
        && FIELD.matcher(words.substring(0, Math.min(words.length(), cues.get(0).column()))).find();
  }

  private void comment(String analysis) {
    if (!analysis.isEmpty()) {
      directive("comment_italic", ChordProFormat.ANALYSIS + analysis);
    }
  }

  /** Words that steer stand in the margins, so a row begins or ends with their bar. */
  private void writeGrids() {
    List<List<PageBar>> rows =
        BarGrid.rows(
            BarGrid.bars(sheet.bars),
            (before, bar) ->
                !before.metre().equals(bar.metre())
                    || !before.key().equals(bar.key())
                    || !before.orders().isEmpty()
                    || before.form().times() > 0
                    || bar.has(Layout.Sign.SEGNO)
                    || bar.has(Layout.Sign.CODA));
    Metre metre = Metre.COMMON;
    String section = "";
    for (int i = 0; i < rows.size(); i++) {
      PageBar first = rows.get(i).get(0);
      boolean begun =
          rows.stream().limit(i).flatMap(List::stream).anyMatch(bar -> !bar.symbols().isEmpty());
      if (i == 0
          || !first.metre().equals(metre)
          || (begun && !first.key().equals(key))
          || !first.section().equals(section)) {
        close();
        if (!first.metre().equals(metre)) {
          directive("time", first.metre().toString());
        }
        modulate(first.key(), begun);
        metre = first.metre();
        section = first.section();
        open = "grid";
        out.append(
            "{start_of_grid"
                + (section.isEmpty() ? "" : ": label=\"" + label(section) + "\"")
                + "}\n");
      }
      writeRow(rows.get(i));
    }
  }

  private void writeRow(List<PageBar> row) {
    PageBar last = row.get(row.size() - 1);
    out.append(row.get(0).has(Layout.Sign.SEGNO) ? "Segno " : "")
        .append(row.get(0).has(Layout.Sign.CODA) ? "Coda " : "");
    List<String> analysis = new ArrayList<>();
    boolean closes = false;
    for (PageBar bar : row) {
      out.append(closes ? ":|" : "|")
          .append(bar.has(Layout.Sign.REPEAT_START) ? ":" : "")
          .append(bar.passes())
          .append(' ');
      BarGrid.cells(bar)
          .forEach(
              cell ->
                  out.append(cell.map(symbol -> sheet.chord(symbol).toString()).orElse("."))
                      .append(' '));
      analysis.add(
          bar.symbols().isEmpty()
              ? "."
              : bar.symbols().stream()
                  .map(symbol -> glossary.next(symbol.index()))
                  .map(
                      caption ->
                          caption.label()
                              + (caption.cadence().isEmpty() ? "" : " (" + caption.cadence() + ")"))
                  .collect(joining(" ")));
      closes = bar.has(Layout.Sign.REPEAT_END);
    }
    out.append(closes ? ":|" : "|")
        .append(last.form().times() > 0 ? " x" + last.form().times() : "");
    last.orders().forEach(words -> out.append(' ').append(words));
    out.append('\n');
    comment(sheet.isAnalysed() ? String.join(" | ", analysis) : "");
  }
}
