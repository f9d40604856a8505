package org.harmolog.format.analysis;

import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.harmolog.format.ChartFormat;
import org.harmolog.format.Entry;
import org.harmolog.format.PieceBuilder;
import org.harmolog.format.Timeline;
import org.harmolog.io.DelimitedFile;
import org.harmolog.io.InputException;
import org.harmolog.io.Problem;
import org.harmolog.io.TextFile;
import org.harmolog.music.Chord;
import org.harmolog.music.DcmlNumeral;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Metre;
import org.harmolog.music.Mode;
import org.harmolog.music.NotationException;
import org.harmolog.music.Note;
import org.harmolog.music.Piece;

/** DCML's tables of harmony labels. Columns are read by name, and repeats are not unfolded. */
public final class DcmlFormat implements ChartFormat {
  private static final Set<String> MARK = Set.of("globalkey");
  private static final Pattern FRACTION = Pattern.compile("(\\d+(?:[.,]\\d+)?)(?:/([1-9]\\d*))?");
  private static final int MOST_BARS = 100_000;

  @Override
  public boolean recognises(TextFile file) {
    return DelimitedFile.hasColumn(file, MARK);
  }

  @Override
  public Stream<Entry> entries(TextFile file) {
    String title = file.stem().replaceFirst("\\.harmonies$", "");
    return Stream.of(new Entry(title, 1, warnings -> read(file, title, warnings)));
  }

  private static Piece read(TextFile file, String title, Consumer<Problem> warnings) {
    DelimitedFile table = DelimitedFile.read(file, MARK);
    Stream.of("mn", "mn_onset", "timesig", "localkey", "chord")
        .filter(column -> !table.columns().contains(column))
        .findFirst()
        .ifPresent(
            column -> {
              throw file.error(1, "a DCML table of harmonies needs the column '" + column + "'");
            });
    Timeline timeline = new Timeline();
    HomeKey home = HomeKey.UNKNOWN;
    DelimitedFile.Row before = null;
    Metre metre = Metre.COMMON;
    int bar = 0;
    int shift = 0;
    for (DelimitedFile.Row row :
        table.rows().stream().filter(each -> each.cells().containsKey("chord")).toList()) {
      int written = (int) number(file, row, "mn");
      if (before != null
          && (written + shift < bar
              || (written + shift == bar
                  && row.cells().containsKey("volta")
                  && !Objects.equals(row.cells().get("volta"), before.cells().get("volta"))))) {
        shift = bar + 1 - written; // A later ending has the bar numbers of the first.
      }
      for (; before != null && bar < written + shift; bar++) {
        timeline.endBar(metre.beats());
      }
      bar = written + shift;
      metre = file.at(row.line(), () -> Metre.parse(cell(file, row, "timesig")));
      Key global = file.at(row.line(), () -> keyByCase(cell(file, row, "globalkey")));
      Key local = file.at(row.line(), () -> DcmlNumeral.key(cell(file, row, "localkey"), global));
      home = before == null ? HomeKey.given(global) : home;
      timeline.add(
          chord(file, row, local, warnings),
          new Timeline.Setting(metre, local, ""),
          bar,
          written
              + (row.cells().getOrDefault("volta", "").matches("[1-9]")
                  ? Character.toString('a' + Integer.parseInt(cell(file, row, "volta")) - 1)
                  : ""),
          metre.beatsIn(number(file, row, "mn_onset")));
      before = row;
    }
    timeline.endBar(metre.beats());
    return PieceBuilder.piece(file, 1, title, Map.of(), home, timeline.events());
  }

  private static Chord chord(
      TextFile file, DelimitedFile.Row row, Key local, Consumer<Problem> warnings) {
    try {
      return DcmlNumeral.chord(cell(file, row, "chord"), local);
    } catch (NotationException e) {
      warnings.accept(file.unread(row.line(), e.getMessage() + "; it is read as an unknown chord"));
      return Chord.UNKNOWN;
    }
  }

  /** Upper case is major, and lower case minor. */
  public static Key keyByCase(String name) {
    return new Key(
        Note.parse(
            name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1).replace('-', 'b')),
        Character.isUpperCase(name.charAt(0)) ? Mode.MAJOR : Mode.MINOR);
  }

  private static String cell(TextFile file, DelimitedFile.Row row, String column) {
    return Optional.ofNullable(row.cells().get(column))
        .orElseThrow(() -> file.error(row.line(), "the row has no " + column));
  }

  /** A cell that is a number or a fraction. */
  public static double number(TextFile file, DelimitedFile.Row row, String column) {
    Matcher fraction = FRACTION.matcher(cell(file, row, column));
    double value =
        !fraction.matches()
            ? Double.NaN
            : Double.parseDouble(fraction.group(1).replace(',', '.'))
                / (fraction.group(2) == null ? 1 : Double.parseDouble(fraction.group(2)));
    if (!(value <= MOST_BARS)) {
      throw file.error(
          row.line(),
          "the "
              + column
              + " '"
              + cell(file, row, column)
              + "' is not a number or a fraction of at most "
              + MOST_BARS);
    }
    return value;
  }

  /**
   * A row's chord without its suspensions and added notes, but for the cadential six-four, and its
   * local key. None if it has no chord that can be read.
   */
  public static Optional<Map.Entry<Chord, Key>> plainChord(TextFile file, DelimitedFile.Row row) {
    String label = row.cells().getOrDefault("chord", "@none");
    try {
      Key local =
          DcmlNumeral.key(cell(file, row, "localkey"), keyByCase(cell(file, row, "globalkey")));
      Chord chord =
          DcmlNumeral.chord(
              label.matches("V\\([#b]?64\\).*") ? label : label.replaceAll("\\([^)]*\\)", ""),
              local);
      return chord.hasRoot() ? Optional.of(Map.entry(chord, local)) : Optional.empty();
    } catch (NotationException | InputException unread) {
      return Optional.empty();
    }
  }
}
