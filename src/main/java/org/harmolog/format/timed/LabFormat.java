package org.harmolog.format.timed;

import java.util.List;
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
import org.harmolog.music.Chord;
import org.harmolog.music.ChordSymbols;
import org.harmolog.music.Piece;

/** Harte's {@code .lab} files: on each row a start, an end and a chord, with times in seconds. */
public final class LabFormat implements ChartFormat {
  private static final String TIME = "[-+]?(?:\\d+(?:[.,]\\d*)?|[.,]\\d+)(?:[eE][-+]?\\d+)?";
  private static final String POINT_TIME = "[-+]?(?:\\d+(?:\\.\\d*)?|\\.\\d+)(?:[eE][-+]?\\d+)?";
  private static final List<Pattern> ROWS =
      List.of(
          Pattern.compile("(" + TIME + ")[\\s;]+(" + TIME + ")[\\s;]+(\\S.*?)[\\s;]*"),
          Pattern.compile(
              "(" + POINT_TIME + ")\\s*,\\s*(" + POINT_TIME + ")\\s*,\\s*(\\S.*?)[\\s,]*"));
  private static final Pattern EMPTY_ROW = Pattern.compile("[\\s;,]*|#.*");

  private final List<TextFile> beside;

  /** Takes the files of keys, sections and beats that go with the chords. */
  public LabFormat(List<TextFile> beside) {
    this.beside = beside;
  }

  @Override
  public boolean recognises(TextFile file) {
    return file.lines()
        .limit(5)
        .anyMatch(
            line ->
                match(line)
                    .filter(row -> ChordSymbols.tryParse(row.group(3)).isPresent())
                    .isPresent());
  }

  @Override
  public boolean claims(TextFile file) {
    return file.hasExtension("lab")
        && file.lines().anyMatch(line -> Character.isDigit(line.text().charAt(0)));
  }

  @Override
  public Stream<Entry> entries(TextFile file) {
    return Stream.of(new Entry(file.stem(), 1, warnings -> read(file, warnings)));
  }

  private static Optional<Matcher> match(TextFile.Line line) {
    String text = line.text().replace("\"", "");
    return ROWS.stream().map(row -> row.matcher(text)).filter(Matcher::matches).findFirst();
  }

  private Piece read(TextFile file, Consumer<Problem> warnings) {
    TimedChords timed = new TimedChords(file, warnings);
    for (TextFile.Line line : file.lines().toList()) {
      Optional<Matcher> fields = match(line);
      if (fields.isPresent()) {
        Matcher row = fields.get();
        timed.chord(
            line.number(),
            seconds(row.group(1)),
            seconds(row.group(2)),
            file.at(line.number(), () -> Chord.parse(row.group(3))));
      } else if (!EMPTY_ROW.matcher(line.text()).matches()
          && (!timed.isEmpty() || Character.isDigit(line.text().charAt(0)))) {
        throw file.error(
            line.number(), "expected a start, an end and a chord, but found '" + line.text() + "'");
      }
    }
    beside.forEach(sidecar -> Sidecars.read(sidecar, timed.marks));
    return timed.piece(file.stem(), Map.of());
  }

  private static double seconds(String time) {
    return Double.parseDouble(time.replace(',', '.'));
  }
}
