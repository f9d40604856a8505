package org.harmolog.format.sheet;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.harmolog.format.ChartFormat;
import org.harmolog.format.Entry;
import org.harmolog.format.ReadOptions;
import org.harmolog.io.TextFile;
import org.harmolog.io.Xml;

/**
 * OpenSong's XML. In its lyrics a full stop marks a line of chords, and square brackets a section.
 */
public final class OpenSongFormat implements ChartFormat {
  private static final Map<String, String> FIELDS =
      Map.of(
          "key",
          "key",
          "capo",
          "capo",
          "time_sig",
          "time",
          "presentation",
          "flow",
          "author",
          "composer",
          "tempo",
          "tempo");

  private final ReadOptions options;

  public OpenSongFormat(ReadOptions options) {
    this.options = options;
  }

  @Override
  public boolean recognises(TextFile file) {
    return file.text().stripLeading().startsWith("<")
        && file.text().contains("<song>")
        && file.text().contains("<lyrics>");
  }

  @Override
  public Stream<Entry> entries(TextFile file) {
    Xml song = Xml.parse(file);
    String title = song.text("title").orElse(file.stem());
    return Stream.of(
        new Entry(
            title,
            song.line(),
            warnings ->
                new Sheet(file, lines(song), true, options, warnings).read(title, song.line())));
  }

  private static List<SheetLine> lines(Xml song) {
    List<SheetLine> lines = new ArrayList<>();
    song.children().stream()
        .filter(field -> FIELDS.containsKey(field.name()) && !field.text().isEmpty())
        .forEach(
            field ->
                lines.add(
                    new SheetLine(field.line(), field.text())
                        .as(
                            SheetLine.Kind.METADATA,
                            requireNonNull(FIELDS.get(field.name())),
                            field.text())));
    for (Xml lyrics : song.all("lyrics").toList()) {
      int number = lyrics.line();
      for (String text : lyrics.content().toString().lines().toList()) {
        if (!text.isBlank()) {
          lines.add(line(number, text));
        }
        number++;
      }
    }
    return lines;
  }

  private static SheetLine line(int number, String text) {
    SheetLine line = new SheetLine(number, text.strip()).indented(text);
    if (text.startsWith(".")) {
      return line.as(SheetLine.Kind.CHORDS, "", text.substring(1));
    }
    if (line.text.matches("\\[[^\\]]+]")) {
      line.section = line.text.substring(1, line.text.length() - 1);
      return line.as(SheetLine.Kind.HEADING);
    }
    return line.as(text.startsWith(";") ? SheetLine.Kind.REMARK : SheetLine.Kind.LYRICS);
  }
}
