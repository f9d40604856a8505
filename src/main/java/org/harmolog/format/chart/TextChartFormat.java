package org.harmolog.format.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.harmolog.format.ChartFormat;
import org.harmolog.format.Entry;
import org.harmolog.io.TextFile;

/** Plain-text chord charts. Each {@code Title:} line starts a piece, so a file may hold many. */
public final class TextChartFormat implements ChartFormat {
  private static final Pattern TITLE = Pattern.compile("(?im)^[ \\t]*title[ \\t]*:(.*)$");

  @Override
  public boolean recognises(TextFile file) {
    return true;
  }

  @Override
  public Stream<Entry> entries(TextFile file) {
    String text = file.text();
    List<MatchResult> titles = TITLE.matcher(text).results().toList();
    int firstTitle = titles.isEmpty() ? text.length() : titles.get(0).start();
    TextChart preamble = new TextChart(file, problem -> {});
    if (!titles.isEmpty()) {
      preamble.read(text.substring(0, firstTitle), 1);
    }
    List<Entry> entries = new ArrayList<>();
    // Lines above the first title speak for every piece, unless they are a piece themselves.
    int shared = titles.isEmpty() || preamble.hasChords() ? 0 : firstTitle;
    if (shared < firstTitle) {
      String title = TextChart.heading(text.substring(0, firstTitle)).orElse(file.stem());
      entries.add(entry(file, title, 0, 0, firstTitle, 1));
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

  private static Entry entry(
      TextFile file, String title, int shared, int start, int end, int line) {
    return new Entry(
        title,
        line,
        warnings -> {
          TextChart chart = new TextChart(file, warnings);
          chart.read(file.text().substring(0, shared), 1);
          chart.read(file.text().substring(start, end), line);
          return chart.piece(title, line);
        });
  }
}
