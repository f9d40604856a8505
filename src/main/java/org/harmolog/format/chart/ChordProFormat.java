package org.harmolog.format.chart;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.harmolog.format.ChartFormat;
import org.harmolog.format.Entry;
import org.harmolog.format.PieceBuilder;
import org.harmolog.format.Unfolding;
import org.harmolog.io.Problem;
import org.harmolog.io.TextFile;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.NotationException;
import org.harmolog.music.Place;
import org.jspecify.annotations.Nullable;

/** ChordPro songs. Their chords have an order, and no bars. */
public final class ChordProFormat implements ChartFormat {
  private static final Pattern BRACKETS = Pattern.compile("\\[([^\\]]*)]");
  private static final Pattern KNOWN =
      Pattern.compile(
          "(?i)\\{\\s*(?:t|title|st|subtitle|artist|key|c|comment|soc|start_of_\\w+)\\s*(?:[: ].*)?}");
  private static final Pattern SUNG =
      Pattern.compile(".*\\[[A-G][^\\]\\s]{0,9}]\\p{L}{2}.*\\[[A-G][^\\]\\s]{0,9}].*");
  private static final Set<String> LABELS =
      Set.of("artist", "composer", "lyricist", "album", "year", "tempo", "genre", "subgenre");
  private static final Map<String, String> SHORT =
      Map.of(
          "t",
          "title",
          "soc",
          "start_of_chorus",
          "sov",
          "start_of_verse",
          "sob",
          "start_of_bridge",
          "sot",
          "start_of_tab",
          "sog",
          "start_of_grid",
          "ns",
          "new_song");

  @Override
  public boolean recognises(TextFile file) {
    return file.opensWith(KNOWN) || (file.opensWith(SUNG) && !file.text().contains("[ch]"));
  }

  @Override
  public boolean claims(TextFile file) {
    return file.hasExtension("cho", "chopro", "chordpro");
  }

  /** A directive's full name and its value. A colon or a space may part them. */
  private static Optional<Map.Entry<String, String>> directive(TextFile.Line line) {
    if (!line.text().startsWith("{") || !line.text().endsWith("}")) {
      return Optional.empty();
    }
    String[] parts =
        line.text().substring(1, line.text().length() - 1).strip().split("\\s*:\\s*|\\s+", 2);
    String name = parts[0].toLowerCase(Locale.ROOT);
    return Optional.of(Map.entry(SHORT.getOrDefault(name, name), parts.length > 1 ? parts[1] : ""));
  }

  @Override
  public Stream<Entry> entries(TextFile file) {
    List<List<TextFile.Line>> songs = new ArrayList<>(List.of(new ArrayList<>()));
    file.lines()
        .filter(line -> !line.text().startsWith("#"))
        .forEach(
            line -> {
              if (directive(line).filter(found -> found.getKey().equals("new_song")).isPresent()) {
                songs.add(new ArrayList<>());
              } else {
                songs.get(songs.size() - 1).add(line);
              }
            });
    return songs.stream()
        .filter(lines -> !lines.isEmpty())
        .map(
            lines -> {
              String title =
                  lines.stream()
                      .flatMap(line -> directive(line).stream())
                      .filter(
                          found -> found.getKey().equals("title") && !found.getValue().isEmpty())
                      .map(Map.Entry::getValue)
                      .findFirst()
                      .orElse(file.stem());
              return new Entry(
                  title,
                  lines.get(0).number(),
                  warnings -> {
                    Song song = new Song(file, warnings);
                    lines.forEach(line -> file.at(line.number(), () -> song.read(line)));
                    return PieceBuilder.piece(
                        file, lines.get(0).number(), title, song.labels, song.home, song.events);
                  });
            });
  }

  private static final class Song {
    final List<Event> events = new ArrayList<>();
    final Map<String, String> labels = new HashMap<>();
    HomeKey home = HomeKey.UNKNOWN;
    private final TextFile file;
    private final Consumer<Problem> warnings;
    private final List<Event> chorus = new ArrayList<>();
    private @Nullable Key key;
    private String environment = "";
    private String section = "";

    Song(TextFile file, Consumer<Problem> warnings) {
      this.file = file;
      this.warnings = warnings;
    }

    TextFile.Line read(TextFile.Line line) {
      Optional<Map.Entry<String, String>> directive = directive(line);
      if (directive.isPresent()) {
        obey(directive.get().getKey(), directive.get().getValue(), line.number());
      } else if (environment.equals("grid")) {
        readGrid(line);
      } else if (!environment.matches("tab|abc|ly|svg|textblock")) {
        if (BRACKETS.matcher(line.text()).replaceAll("").contains("[")) {
          throw new NotationException("a chord's bracket is not closed");
        }
        BRACKETS
            .matcher(line.text())
            .results()
            .map(result -> result.group(1).strip())
            .forEach(this::readBracket);
      }
      return line;
    }

    /** A grid is a line of a text chart, with words allowed in its margins. */
    private void readGrid(TextFile.Line line) {
      String text = line.text().replace('~', ' ').replace("|.", "|");
      ChordLines grid = new ChordLines(file);
      grid.read(
          text.contains("|") ? text.substring(text.indexOf('|'), text.lastIndexOf('|') + 1) : text,
          line.number());
      PieceBuilder.events(file, Unfolding.unfold(file, grid.bars(), warnings))
          .forEach(event -> add(event.chord()));
    }

    private void readBracket(String text) {
      if (TextChart.isSectionName(text)) {
        section = text;
      } else if (!text.matches("\\*.*|[|:/.\\s-]*") && !ChordLines.isSign(text)) {
        Stream.of(text.replaceFirst("^\\((.*)\\)$", "$1").split("[\\s|]+"))
            .filter(symbol -> !symbol.isEmpty())
            .map(Chord::parse)
            .forEach(this::add);
      }
    }

    private void add(Chord chord) {
      Event event = new Event(chord, new Place(null, null, key, section));
      events.add(event);
      if (environment.equals("chorus")) {
        chorus.add(event);
      }
    }

    private void obey(String name, String value, int line) {
      if (name.startsWith("start_of_")) {
        environment = name.substring("start_of_".length());
        section =
            value.isEmpty() || environment.equals("grid")
                ? environment
                : value.replaceFirst("^label=\"(.*)\"$", "$1");
        if (environment.equals("chorus")) {
          chorus.clear();
        }
      } else if (name.matches("end_of_.*|eo[cvbtg]")) {
        environment = "";
        section = "";
      } else if (name.equals("chorus")) {
        events.addAll(chorus);
      } else if (name.equals("key") && !value.isEmpty()) {
        key = events.isEmpty() ? null : Key.parse(value);
        home = events.isEmpty() ? HomeKey.given(Key.parse(value)) : home;
      } else if (name.equals("meta")) {
        String[] parts = value.split("\\s+", 2);
        if (parts.length > 1 && !parts[0].matches("title|key")) {
          labels.put(parts[0].toLowerCase(Locale.ROOT), parts[1]);
        }
      } else if (name.matches("capo|transpose") && !value.matches("0?")) {
        warnings.accept(
            file.problem(line, "the " + name + " is not applied: chords are read as written"));
      } else if (LABELS.contains(name) && !value.isEmpty()) {
        labels.put(name, value);
      }
    }
  }
}
