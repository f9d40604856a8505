package org.harmolog.format.sheet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.harmolog.format.Bar;
import org.harmolog.format.ChartFormat;
import org.harmolog.format.Entry;
import org.harmolog.format.PieceBuilder;
import org.harmolog.format.Unfolding;
import org.harmolog.io.DelimitedFile;
import org.harmolog.io.Problem;
import org.harmolog.io.TextFile;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Piece;

/**
 * A table with a progression in each row. {@code title} and {@code key} are the piece's, and other
 * columns are labels.
 */
public final class ProgressionTableFormat implements ChartFormat {
  private static final List<String> COLUMNS =
      List.of("chords", "progression", "chord progression", "chord_progression");
  private static final Pattern SECTION = Pattern.compile("<([^<>]+)>");
  private static final Pattern SHARP = Pattern.compile("(?<=^|[\\s/|])([A-G])s(?!us)");

  private static final Pattern SIGN_AFTER = Pattern.compile("(\\d?)(11|13)([sb])(?=$|[\\s/|])");

  @Override
  public boolean recognises(TextFile file) {
    Set<String> wanted = Set.copyOf(COLUMNS);
    return DelimitedFile.hasColumn(file, wanted)
        && (file.hasExtension("csv", "tsv") || DelimitedFile.columnsOf(file, wanted).size() > 1);
  }

  @Override
  public Stream<Entry> entries(TextFile file) {
    DelimitedFile table = DelimitedFile.read(file, Set.copyOf(COLUMNS));
    String column = COLUMNS.stream().filter(table.columns()::contains).findFirst().orElseThrow();
    return table.rows().stream()
        .map(
            row -> {
              String title =
                  row.cells()
                      .getOrDefault(
                          "title",
                          row.cells().getOrDefault("id", file.stem() + " line " + row.line()));
              return new Entry(
                  title, row.line(), warnings -> read(file, row, column, title, warnings));
            });
  }

  private static Piece read(
      TextFile file,
      DelimitedFile.Row row,
      String column,
      String title,
      Consumer<Problem> warnings) {
    String text = fromChordonomicon(row.cells().getOrDefault(column, "")).replace('\n', ' ');
    ChordLines lines = new ChordLines(file, ChordNotation.ENGLISH, warnings);
    Tokeniser tokeniser = Tokeniser.of(ChordNotation.ENGLISH);
    int from = 0;
    for (MatchResult section : SECTION.matcher(text).results().toList()) {
      lines.read(tokeniser.tokens(text.substring(from, section.start())), row.line(), false);
      lines.section(section.group(1).replace('_', ' '));
      from = section.end();
    }
    lines.read(tokeniser.tokens(text.substring(from)), row.line(), false);
    lines.finish();
    Map<String, String> labels = new HashMap<>(row.cells());
    labels.keySet().removeAll(List.of(column, "title", "key"));
    labels.replaceAll((name, value) -> DelimitedFile.wholeNumber(value));
    HomeKey key =
        Optional.ofNullable(row.cells().get("key"))
            .map(name -> file.at(row.line(), () -> HomeKey.parse(name)))
            .orElse(HomeKey.UNKNOWN);
    List<Bar> played = Unfolding.unfold(file, lines.written(), warnings);
    List<Event> events = PieceBuilder.events(file, played);
    Piece piece =
        PieceBuilder.piece(
            file,
            row.line(),
            title,
            labels,
            key,
            text.contains("|") ? events : PieceBuilder.withoutBars(events));
    return PieceBuilder.laidOut(lines.choices.resolved(piece), file, played, List.of());
  }

  /**
   * Chordonomicon writes s for a sharp, and puts the sign of a highest tension after it: {@code
   * 13b} is 7b13.
   */
  private static String fromChordonomicon(String chords) {
    String signed =
        SHARP.matcher(chords).replaceAll("$1#").replace("no3d", "5").replace("majs9", "maj7#9");
    return SIGN_AFTER
        .matcher(signed)
        .replaceAll(
            tension ->
                (tension.group(1).isEmpty() ? "7" : tension.group(1))
                    + tension.group(3).replace('s', '#')
                    + tension.group(2));
  }
}
