package org.harmolog.format.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.harmolog.format.write.MusicXmlWriter.element;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.harmolog.music.Layout;
import org.harmolog.music.Piece;

/**
 * Writes one HTML file that needs no script, font or network: a staff where there is a melody,
 * chords over words for a song sheet, and otherwise a grid of bars. Several pieces are a songbook.
 */
final class HtmlWriter {
  private static final Pattern ACCIDENTAL =
      Pattern.compile("(?<=[A-G])b+|(?<!su)b+(?=[\\dIViv])|#+");

  private final LeadSheet sheet;
  private final Glossary glossary;
  private final StringBuilder out;

  private HtmlWriter(LeadSheet sheet, StringBuilder out) {
    this.sheet = sheet;
    this.out = out;
    glossary = sheet.glossary();
  }

  static String text(List<Piece> pieces, Function<Piece, LeadSheet> page) {
    StringBuilder out =
        new StringBuilder("<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\">\n")
            .append(
                "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n")
            .append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n")
            .append(
                element("title", escaped(pieces.size() == 1 ? pieces.get(0).title() : "Songbook")))
            .append("\n<style>\n")
            .append(resource("lead-sheet.css"))
            .append("</style>\n</head>\n<body>\n")
            .append(resource("glyphs.svg"));
    if (pieces.size() > 1) {
      out.append("<nav><h1>Contents</h1><ol>\n");
      for (int i = 0; i < pieces.size(); i++) {
        out.append(
            "<li><a href=\"#piece-"
                + (i + 1)
                + "\">"
                + escaped(pieces.get(i).title())
                + "</a></li>\n");
      }
      out.append("</ol></nav>\n");
    }
    for (int i = 0; i < pieces.size(); i++) {
      out.append("<article id=\"piece-" + (i + 1) + "\">\n");
      new HtmlWriter(page.apply(pieces.get(i)), out).write(pieces.size() > 1 ? (i + 1) + ". " : "");
      out.append("</article>\n");
    }
    return out.append("</body>\n</html>\n").toString();
  }

  private static String resource(String name) {
    try (InputStream in = requireNonNull(HtmlWriter.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String escaped(String text) {
    return MusicXmlWriter.escaped(text);
  }

  /** A chord, a key or a numeral, with real sharps and flats. */
  static String musical(Object name) {
    return ACCIDENTAL
        .matcher(name.toString())
        .replaceAll(signs -> signs.group().replace('b', '♭').replace('#', '♯'));
  }

  private static String tag(String name, String style, String html) {
    return "<" + name + " class=\"" + style + "\">" + html + "</" + name + ">";
  }

  private static String glyph(String name) {
    return "<svg class=\"sign\" viewBox=\"-12 -14 24 28\"><title>"
        + name
        + "</title><use href=\"#"
        + name
        + "\"/></svg>";
  }

  private void write(String number) {
    Piece piece = sheet.piece;
    List<String> facts = new ArrayList<>(List.of(musical(piece.key())));
    List<String> credits = new ArrayList<>(sheet.credits().values());
    piece.label("style").ifPresent(facts::add);
    for (Layout.Line line : piece.layout().lines()) {
      String[] setting = line.text().split(": ", 2);
      if (line.kind() == Layout.Kind.SETTING && setting.length == 2) {
        switch (setting[0]) {
          case "capo", "flow", "time" ->
              facts.add(setting[0].replace("flow", "order") + " " + setting[1]);
          case "subtitle", "st", "text", "music", "arranger", "copyright" ->
              credits.add(setting[1]);
          default -> {}
        }
      }
    }
    out.append("<header>")
        .append(element("h1", escaped(number + piece.title())))
        .append(tag("p", "facts", escaped(String.join(" · ", facts))))
        .append(
            tag("p", "credits", credits.stream().map(HtmlWriter::escaped).collect(joining("<br>"))))
        .append("</header>\n");
    if (sheet.hasNotes()) {
      out.append(Engraver.systems(sheet));
    } else if (piece.layout().lines().isEmpty()) {
      writeGrid();
    } else {
      writeSong(piece.layout().lines());
    }
  }

  /** Each verse is a block, which no page break cuts. */
  private void writeSong(List<Layout.Line> lines) {
    StringBuilder verse = new StringBuilder();
    String style = "verse";
    boolean sung = false;
    for (Layout.Line line : lines) {
      boolean blank =
          line.kind() == Layout.Kind.SUNG && line.text().isEmpty() && line.cues().isEmpty();
      boolean heads = line.kind() == Layout.Kind.HEADING || line.kind() == Layout.Kind.RECALL;
      if (sung && (blank || heads)) {
        out.append(tag("section", style, verse.toString())).append('\n');
        verse.setLength(0);
        sung = false;
      }
      if (heads) {
        String name =
            line.kind() == Layout.Kind.RECALL
                ? "Repeat " + (line.text().isEmpty() ? "the chorus" : line.text())
                : line.text();
        style = name.toLowerCase(Locale.ROOT).startsWith("chorus") ? "verse chorus" : "verse";
        verse.append(
            name.isEmpty()
                ? ""
                : element("h2", escaped(name) + (line.times() > 1 ? " ×" + line.times() : "")));
        sung = line.kind() == Layout.Kind.RECALL;
      } else if (line.kind() == Layout.Kind.COMMENT) {
        verse.append(tag("p", "comment", escaped(line.text())));
      } else if (line.kind() == Layout.Kind.SUNG && !blank) {
        verse.append(line(line)).append('\n');
        sung = true;
      }
    }
    out.append(verse.isEmpty() ? "" : tag("section", style, verse.toString()) + "\n");
  }

  private String line(Layout.Line line) {
    String text = line.text();
    List<Layout.Cue> cues = line.cues();
    if (cues.isEmpty()) {
      return tag("p", "line", escaped(text));
    }
    StringBuilder html = new StringBuilder();
    List<String> remarks = new ArrayList<>();
    if (cues.get(0).column() > 0) {
      html.append(
          tag(
              "span",
              "sung",
              tag("span", "words", escaped(text.substring(0, cues.get(0).column())))));
    }
    for (int i = 0; i < cues.size(); i++) {
      Layout.Cue cue = cues.get(i);
      String over = tag("span", "mark", escaped(cue.sign()));
      if (cue.chord() >= 0) {
        Glossary.Caption caption = glossary.next(cue.chord());
        over =
            chord(
                cue.chord(),
                musical(caption.key())
                    + (caption.key().isEmpty() ? "" : ": ")
                    + musical(caption.numeral()));
        if (!caption.cadence().isEmpty()) {
          remarks.add(caption.cadence() + " on " + musical(sheet.piece.chord(cue.chord())));
        }
      }
      String words =
          text.substring(
              cue.column(),
              i + 1 < cues.size()
                  ? Math.max(cue.column(), cues.get(i + 1).column())
                  : text.length());
      html.append(
          tag("span", "sung", over + (text.isEmpty() ? "" : tag("span", "words", escaped(words)))));
    }
    return tag(
        "p",
        "line",
        html
            + (remarks.isEmpty()
                ? ""
                : tag("span", "remark", escaped(String.join("; ", remarks)))));
  }

  private String chord(int index, String numeral) {
    return (numeral.isEmpty() ? "" : tag("span", "numeral", escaped(numeral)))
        + tag("span", "chord", escaped(musical(sheet.piece.chord(index))));
  }

  private void writeGrid() {
    List<PageBar> bars = BarGrid.bars(sheet.bars);
    int[] brackets = PageBar.brackets(bars);
    int index = 0;
    for (List<PageBar> row : BarGrid.rows(bars, (before, bar) -> bar.has(Layout.Sign.CODA))) {
      String section = row.get(0).section();
      boolean heads =
          !section.isEmpty() && (index == 0 || !section.equals(bars.get(index - 1).section()));
      out.append("<section class=\"row\">")
          .append(heads ? element("h2", escaped(section)) : "")
          .append("<div class=\"bars\">");
      for (PageBar bar : row) {
        boolean newMetre =
            index == 0
                ? sheet.piece.place(0).position() != null
                : !bar.metre().equals(bars.get(index - 1).metre());
        boolean newKey =
            index > 0 && !sheet.isAnalysed() && !bar.key().equals(bars.get(index - 1).key());
        out.append(
            bar(
                bar,
                brackets[index] >= 0,
                ((newMetre ? bar.metre() + " " : "") + (newKey ? musical(bar.key()) : "")).strip(),
                index == bars.size() - 1));
        index++;
      }
      out.append("</div></section>\n");
    }
  }

  private String bar(PageBar bar, boolean inEnding, String signatures, boolean last) {
    String left =
        (bar.passes().isEmpty() ? "" : bar.passes() + ". ")
            + (bar.has(Layout.Sign.SEGNO) ? glyph("segno") : "")
            + (bar.has(Layout.Sign.CODA) ? glyph("coda") : "")
            + escaped(signatures);
    String right =
        (bar.form().times() > 0 ? "×" + bar.form().times() + " " : "")
            + escaped(String.join(", ", bar.orders()));
    List<Optional<PageBar.Symbol>> cells = BarGrid.cells(bar);
    StringBuilder chords = new StringBuilder();
    List<String> remarks = new ArrayList<>();
    for (int from = 0, to = 1; to <= cells.size(); to++) {
      if (to == cells.size() || cells.get(to).isPresent()) {
        String content = tag("span", "mark", "/");
        if (cells.get(from).isPresent()) {
          int index = cells.get(from).orElseThrow().index();
          Glossary.Caption caption = glossary.next(index);
          content = chord(index, musical(caption.numeral()));
          remarks.add(musical(caption.remark()));
        }
        chords.append(
            "<span class=\"cell\" style=\"flex-grow:" + (to - from) + "\">" + content + "</span>");
        from = to;
      }
    }
    remarks.removeIf(String::isEmpty);
    String lines =
        (bar.has(Layout.Sign.REPEAT_START) ? " opens" : "")
            + (bar.has(Layout.Sign.REPEAT_END) ? " closes" : "")
            + (last ? " last" : "")
            + (bar.symbols().size() > 2 ? " crowded" : "");
    return tag(
        "div",
        "bar",
        tag(
                "div",
                "over" + (inEnding ? " ending" : "") + (bar.passes().isEmpty() ? "" : " first"),
                element("span", left) + element("i", right))
            + tag("div", "cells" + lines, chords.toString())
            + (remarks.isEmpty() ? "" : tag("div", "remark", escaped(String.join("; ", remarks)))));
  }
}
