package org.harmolog.format.sheet;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.harmolog.format.ChartFormat;
import org.harmolog.format.Entry;
import org.harmolog.format.ReadOptions;
import org.harmolog.io.TextFile;
import org.harmolog.io.Xml;
import org.harmolog.music.Chord;
import org.harmolog.music.Interval;
import org.harmolog.music.Note;

/**
 * OpenLyrics songs. A chord has a {@code name} in version 0.8, and a {@code root}, {@code
 * structure} and {@code bass} in 0.9.
 */
public final class OpenLyricsFormat implements ChartFormat {
  private static final Map<String, String> FIELDS =
      Map.of(
          "key",
          "key",
          "timeSignature",
          "time",
          "verseOrder",
          "flow",
          "tempo",
          "tempo",
          "authors/author",
          "composer",
          "released",
          "year");

  /** The short names of structures that are no lead-sheet suffixes. */
  private static final Map<String, String> STRUCTURES =
      Map.of("power", "5", "maj6b", "addb6", "min6b", "maddb6", "dom9b", "7b9", "maj6", "6");

  private static final Pattern INTERVAL = Pattern.compile("([mda]?)([1-9]|1[0-3])");

  private final ReadOptions options;

  public OpenLyricsFormat(ReadOptions options) {
    this.options = options;
  }

  @Override
  public boolean recognises(TextFile file) {
    return file.text().stripLeading().startsWith("<") && file.text().contains("openlyrics.info");
  }

  @Override
  public Stream<Entry> entries(TextFile file) {
    Xml song = Xml.parse(file);
    String title = song.text("properties/titles/title").orElse(file.stem());
    return Stream.of(
        new Entry(
            title,
            song.line(),
            warnings ->
                new Sheet(file, lines(song), true, options, warnings).read(title, song.line())));
  }

  private static List<SheetLine> lines(Xml song) {
    List<SheetLine> lines = new ArrayList<>();
    new TreeMap<>(FIELDS)
        .forEach(
            (path, field) ->
                song.all("properties/" + path)
                    .limit(1)
                    .forEach(
                        found ->
                            lines.add(
                                new SheetLine(found.line(), found.text())
                                    .as(SheetLine.Kind.METADATA, field, found.text()))));
    Set<String> names = new HashSet<>();
    for (Xml verse : song.all("lyrics").flatMap(lyrics -> lyrics.children().stream()).toList()) {
      // A translation has the name of its verse, and is not sung after it.
      if (names.add(verse.attribute("name"))) {
        SheetLine heading = new SheetLine(verse.line(), verse.attribute("name"));
        heading.as(SheetLine.Kind.HEADING).section = verse.attribute("name");
        lines.add(heading);
        verse.all("lines").forEach(sung -> lines.add(line(sung)));
      }
    }
    return lines;
  }

  private static SheetLine line(Xml sung) {
    String chords =
        sung.descendants()
            .filter(element -> element.name().equals("chord"))
            .map(OpenLyricsFormat::symbol)
            .collect(joining(" "));
    String count =
        sung.attribute("repeat").matches("\\d{1,2}") ? " x" + sung.attribute("repeat") : "";
    SheetLine line = new SheetLine(sung.line(), chords.isEmpty() ? "" : chords + count);
    line.sung = (words(sung).strip() + count).lines().map(String::strip).toList();
    return line.as(chords.isEmpty() ? SheetLine.Kind.LYRICS : SheetLine.Kind.CHORDS);
  }

  /** What an element holds, with its chords in brackets and a line end for each break. */
  private static String words(Xml element) {
    StringBuilder text =
        new StringBuilder(element.name().equals("chord") ? "[" + symbol(element) + "]" : "");
    String own =
        element.content().toString().replaceAll("\\s", " ").replace('[', '(').replace(']', ')');
    int done = 0;
    for (Xml child : element.children()) {
      text.append(own, done, child.place())
          .append(child.name().equals("comment") ? "" : words(child));
      done = child.place();
    }
    return text.append(own, done, own.length())
        .append(element.name().matches("br|line") ? "\n" : "")
        .toString();
  }

  private static String symbol(Xml chord) {
    if (chord.attribute("root").isEmpty()) {
      return chord.attribute("name").replace(" ", "");
    }
    String structure = chord.attribute("structure");
    List<Matcher> formula = Stream.of(structure.split("-", -1)).map(INTERVAL::matcher).toList();
    String suffix =
        formula.stream().allMatch(Matcher::matches)
            ? Chord.of(
                    Note.C,
                    Stream.concat(
                            Stream.of(Interval.UNISON),
                            formula.stream().map(OpenLyricsFormat::interval))
                        .toList(),
                    Note.C)
                .toString()
                .substring(1)
            : STRUCTURES.getOrDefault(structure, structure);
    return chord.attribute("root")
        + suffix
        + (chord.attribute("bass").isEmpty() ? "" : "/" + chord.attribute("bass"));
  }

  private static Interval interval(Matcher written) {
    int number = Integer.parseInt(written.group(2));
    boolean perfect = Set.of(1, 4, 5).contains(new Interval(number, 0).step());
    return new Interval(
        number,
        switch (written.group(1)) {
          case "m" -> -1;
          case "d" -> perfect ? -1 : -2;
          case "a" -> 1;
          default -> 0;
        });
  }
}
