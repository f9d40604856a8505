package org.harmolog.format.chart;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.format.ChartFormat;
import org.harmolog.format.Entry;
import org.harmolog.io.TextFile;
import org.harmolog.music.ChordSymbols;
import org.harmolog.music.Event;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;

/**
 * Chords above lyrics, as song sites show them: a text chart once the words and tablature are gone.
 */
public final class LyricSheetFormat implements ChartFormat {
  private static final Pattern MARKUP = Pattern.compile("\\[/?(?:ch|tab)]");
  private static final Pattern TABLATURE =
      Pattern.compile(
          "[A-Ga-g]?[#b]?\\s*[|:]?[-\\dhpbrx/\\\\~|()^*. ]*--[-\\dhpbrx/\\\\~|()^*. ]*");
  private static final Pattern TITLED = Pattern.compile("(?im)^\\s*title\\s*:");
  private static final Pattern KEPT =
      Pattern.compile("(?i)(?:title|key|capo|time|artist|genre)\\s*:.*|\\[.*|#.*|.*\\|.*");

  @Override
  public boolean recognises(TextFile file) {
    List<String> lines =
        file.lines().limit(200).map(line -> MARKUP.matcher(line.text()).replaceAll("")).toList();
    return IntStream.range(1, lines.size())
            .filter(
                i ->
                    isLyric(lines.get(i))
                        && !lines.get(i).contains(":")
                        && isChords(lines.get(i - 1)))
            .count()
        >= 2;
  }

  private static List<String> words(String line) {
    return Stream.of(line.split("[\\s|,]+"))
        .filter(word -> word.codePoints().anyMatch(Character::isLetterOrDigit))
        .toList();
  }

  private static boolean isChord(String word) {
    return ChordLines.isSign(word)
        || ChordSymbols.tryParse(ChordSymbols.fromGerman(word.replaceFirst("^\\((.*)\\)$", "$1")))
            .isPresent();
  }

  private static boolean isChords(String line) {
    return !words(line).isEmpty() && words(line).stream().allMatch(LyricSheetFormat::isChord);
  }

  /** A line that is mostly chords is no lyric, so a mistyped chord is reported and not dropped. */
  private static boolean isLyric(String line) {
    if (KEPT.matcher(line).matches() || TextChart.isSectionName(line.replaceFirst("\\s*:.*", ""))) {
      return false;
    }
    List<String> others = words(line).stream().filter(word -> !isChord(word)).toList();
    return 2 * others.size() >= words(line).size()
        && others.stream().anyMatch(word -> !TextChart.isNearlyAChord(word));
  }

  @Override
  public Stream<Entry> entries(TextFile file) {
    StringBuilder chart = new StringBuilder();
    boolean first = true;
    boolean begun = false;
    boolean barred = true;
    for (String raw : MARKUP.matcher(file.text()).replaceAll("").lines().toList()) {
      String line = raw.strip();
      begun = isChords(line) || (begun && !line.matches("(?i)title\\s*:.*"));
      boolean kept = !TABLATURE.matcher(line).matches() && !(begun && isLyric(line));
      barred &= !kept || !isChords(line) || line.contains("|");
      boolean title =
          first && isLyric(line) && !line.contains(":") && !TITLED.matcher(file.text()).find();
      chart.append(title ? "Title: " : "").append(kept ? line : "").append('\n');
      first &= line.isEmpty();
    }
    UnaryOperator<Piece> placed = barred ? UnaryOperator.identity() : LyricSheetFormat::withoutBars;
    return new TextChartFormat()
        .entries(new TextFile(file.name(), chart.toString()))
        .map(entry -> new Entry(entry.title(), entry.line(), entry.reader().andThen(placed)));
  }

  static Piece withoutBars(Piece piece) {
    return new Piece(
        piece.title(),
        piece.labels(),
        piece.homeKey(),
        piece.origin(),
        piece.events().stream()
            .map(
                event ->
                    new Event(
                        event.chord(),
                        new Place(null, null, event.place().localKey(), event.place().section())))
            .toList());
  }
}
