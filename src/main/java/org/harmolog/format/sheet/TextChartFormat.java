package org.harmolog.format.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.harmolog.format.ChartFormat;
import org.harmolog.format.Entry;
import org.harmolog.format.ReadOptions;
import org.harmolog.io.TextFile;

/**
 * Plain-text charts and song sheets, OnSong's among them. Each {@code Title:} line starts a piece,
 * so a file may hold many.
 */
public final class TextChartFormat implements ChartFormat {
  private static final Pattern TITLE = Pattern.compile("(?i)[ \\t]*title[ \\t]*:(.*)");
  private static final Pattern MARKUP = Pattern.compile("\\[/?(?:ch|tab)]|</?(?:b|pre)>|^```\\w*$");

  private final ReadOptions options;

  public TextChartFormat(ReadOptions options) {
    this.options = options;
  }

  @Override
  public boolean recognises(TextFile file) {
    return true;
  }

  @Override
  public Stream<Entry> entries(TextFile file) {
    String text = file.text();
    List<MatchResult> titles = titles(text);
    int firstTitle = titles.isEmpty() ? text.length() : titles.get(0).start();
    Sheet preamble =
        new Sheet(file, lines(text.substring(0, firstTitle), 1), false, options, problem -> {});
    List<Entry> entries = new ArrayList<>();
    // Lines above the first title speak for every piece, unless they are a piece themselves.
    int shared = titles.isEmpty() || preamble.hasChords() ? 0 : firstTitle;
    if (shared < firstTitle) {
      entries.add(entry(file, preamble.heading().orElse(file.stem()), 0, 0, firstTitle, 1));
    }
    int line = 1;
    int counted = 0;
    for (int i = 0; i < titles.size(); i++) {
      int start = titles.get(i).start();
      for (; counted < start; counted++) {
        line += text.charAt(counted) == '\n' ? 1 : 0;
      }
      int end = i + 1 < titles.size() ? titles.get(i + 1).start() : text.length();
      String title = titles.get(i).group(1).strip();
      entries.add(entry(file, title.isEmpty() ? file.stem() : title, shared, start, end, line));
    }
    return entries.stream();
  }

  private static List<MatchResult> titles(String text) {
    List<MatchResult> titles = new ArrayList<>();
    Matcher title = TITLE.matcher(text);
    int start = 0;
    do {
      if (title.region(start, text.length()).lookingAt()) {
        titles.add(title.toMatchResult());
      }
      start = text.indexOf('\n', start) + 1;
    } while (start > 0);
    return titles;
  }

  private Entry entry(TextFile file, String title, int shared, int start, int end, int line) {
    return new Entry(
        title,
        line,
        warnings -> {
          List<SheetLine> lines = lines(file.text().substring(0, shared), 1);
          lines.addAll(lines(file.text().substring(start, end), line));
          return new Sheet(file, lines, false, options, warnings).read(title, line);
        });
  }

  /** The lines that are not blank, without the markup of song sites. */
  private static List<SheetLine> lines(String text, int firstLine) {
    List<SheetLine> lines = new ArrayList<>();
    int number = firstLine;
    for (String raw : text.lines().toList()) {
      boolean marked = raw.indexOf('[') >= 0 || raw.indexOf('<') >= 0 || raw.indexOf('`') >= 0;
      String plain = marked ? MARKUP.matcher(raw).replaceAll("") : raw;
      String line = plain.strip();
      if (!line.isEmpty()) {
        lines.add(new SheetLine(number, InlineBrackets.squared(line)).indented(plain));
      }
      number++;
    }
    return lines;
  }
}
