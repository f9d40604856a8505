package org.harmolog.format.score;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.harmolog.format.ChartFormat;
import org.harmolog.format.Entry;
import org.harmolog.io.Problem;
import org.harmolog.io.TextFile;

/** Humdrum files with a {@code **jazz} or {@code **harm} spine. */
public final class HumdrumFormat implements ChartFormat {
  private static final Pattern SPINES =
      Pattern.compile("\\*\\*[a-zA-Z]+(?:\\s+\\*\\*\\S+)*|!!!(?:OTL|COM):.*");
  private static final Pattern REFERENCE = Pattern.compile("!!!(OTL|COM|ODT):\\s*(.+)");

  @Override
  public boolean recognises(TextFile file) {
    return file.opensWith(SPINES);
  }

  @Override
  public Stream<Entry> entries(TextFile file) {
    Map<String, String> labels = records(file);
    String title = Objects.requireNonNullElse(labels.remove("title"), file.stem());
    return Stream.of(
        new Entry(
            title, 1, warnings -> new HumdrumScore(file, false, warnings).read(title, labels)));
  }

  static WrittenScore score(TextFile file, Consumer<Problem> warnings) {
    return new HumdrumScore(file, true, warnings)
        .score(records(file).getOrDefault("title", file.stem()));
  }

  private static Map<String, String> records(TextFile file) {
    Map<String, String> labels = new HashMap<>();
    file.lines()
        .map(line -> REFERENCE.matcher(line.text()))
        .filter(Matcher::matches)
        .forEach(
            record ->
                labels.putIfAbsent(
                    switch (record.group(1)) {
                      case "OTL" -> "title";
                      case "COM" -> "composer";
                      default -> "year";
                    },
                    record.group(2)));
    return labels;
  }
}
