package org.harmolog.format.score;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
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
  private static final Pattern REFERENCE = Pattern.compile("!!!(OTL|OPR|OMD|COM|ODT):\\s*(\\S.*)");

  @Override
  public boolean recognises(TextFile file) {
    return file.opensWith(SPINES);
  }

  @Override
  public Stream<Entry> entries(TextFile file) {
    Map<String, String> records = records(file);
    ScoreTitle named = title(records, file);
    String title = named.title();
    Map<String, String> labels = new HashMap<>(named.labels());
    Optional.ofNullable(records.get("COM")).ifPresent(name -> labels.put("composer", name));
    Optional.ofNullable(records.get("ODT")).ifPresent(date -> labels.put("year", date));
    return Stream.of(
        new Entry(
            title, 1, warnings -> new HumdrumScore(file, false, warnings).read(title, labels)));
  }

  static WrittenScore score(TextFile file, Consumer<Problem> warnings) {
    return new HumdrumScore(file, true, warnings).score(title(file).title());
  }

  static ScoreTitle title(TextFile file) {
    return title(records(file), file);
  }

  /**
   * OTL is the title and OPR that of its parent work. OMD designates a movement, and is no name.
   */
  private static ScoreTitle title(Map<String, String> records, TextFile file) {
    Optional<String> own = Optional.ofNullable(records.get("OTL"));
    Optional<String> parent = Optional.ofNullable(records.get("OPR"));
    String movement = records.get("OMD");
    if (own.isPresent()
        && parent.isEmpty()
        && movement != null
        && !movement.equalsIgnoreCase(own.get())) {
      return ScoreTitle.within(own.get(), movement);
    }
    return ScoreTitle.of(parent, own, file);
  }

  /** The first reference record of each kind. */
  private static Map<String, String> records(TextFile file) {
    Map<String, String> records = new HashMap<>();
    file.lines()
        .map(line -> REFERENCE.matcher(line.text()))
        .filter(Matcher::matches)
        .forEach(record -> records.putIfAbsent(record.group(1), record.group(2)));
    return records;
  }
}
