package org.harmolog.format.timed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.format.Bar;
import org.harmolog.format.ChartFormat;
import org.harmolog.format.Entry;
import org.harmolog.format.PieceBuilder;
import org.harmolog.format.Timeline;
import org.harmolog.io.TextFile;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Interval;
import org.harmolog.music.Key;
import org.harmolog.music.Mark;
import org.harmolog.music.Metre;
import org.harmolog.music.Mode;
import org.harmolog.music.Note;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.TimeSpan;
import org.jspecify.annotations.Nullable;

/** The McGill Billboard project's {@code salami_chords.txt}: timed lines of bars. */
public final class BillboardFormat implements ChartFormat {
  private static final Pattern ROW =
      Pattern.compile("(\\d+(?:\\.\\d*)?(?:[eE][-+]?\\d{1,2})?)(?:\\s+(.*))?");
  private static final Pattern HEADER =
      Pattern.compile("(?i)#\\s*(title|artist|metre|tonic)\\s*:\\s*(.*)");
  private static final Pattern TIMED_BARS = Pattern.compile("\\d+\\.\\d\\S*\\s[^|]*\\|.*\\|.*");
  private static final Pattern TIMES = Pattern.compile("^\\|\\s*x(\\d{1,3})");

  @Override
  public boolean recognises(TextFile file) {
    return file.opensWith(HEADER) && file.opensWith(TIMED_BARS);
  }

  @Override
  public Stream<Entry> entries(TextFile file) {
    String title =
        file.lines()
            .map(line -> HEADER.matcher(line.text()))
            .filter(header -> header.matches() && header.group(1).equalsIgnoreCase("title"))
            .map(header -> header.group(2))
            .findFirst()
            .orElse(file.stem());
    return Stream.of(new Entry(title, 1, warnings -> new Song(file).read(title)));
  }

  private static final class Song {
    private final TextFile file;
    private final Map<String, String> labels = new HashMap<>();
    private final Timeline timeline = new Timeline();
    private final List<TimeSpan> times = new ArrayList<>();
    private final List<Optional<Note>> tonics = new ArrayList<>();
    private final List<Mark> phrases = new ArrayList<>();
    private Optional<Note> tonic = Optional.empty();
    private Metre metre = Metre.COMMON;
    private String section = "";
    private int number;

    Song(TextFile file) {
      this.file = file;
    }

    Piece read(String title) {
      List<TextFile.Line> lines = file.lines().toList();
      for (int i = 0; i < lines.size(); i++) {
        TextFile.Line line = lines.get(i);
        Matcher header = HEADER.matcher(line.text());
        Matcher row = ROW.matcher(line.text());
        if (header.matches()) {
          readHeader(header.group(1).toLowerCase(Locale.ROOT), header.group(2), line.number());
        } else if (row.matches() && line.text().contains("|")) {
          double start = Double.parseDouble(row.group(1));
          double end =
              lines.subList(i + 1, lines.size()).stream()
                  .map(next -> ROW.matcher(next.text()))
                  .filter(Matcher::matches)
                  .map(next -> Double.parseDouble(next.group(1)))
                  .findFirst()
                  .filter(next -> next >= start)
                  .orElseThrow(
                      () ->
                          file.error(
                              line.number(),
                              "no later time follows these bars; the file may be cut off"));
          readBars(row.group(2), start, end, line.number());
        } else if (!row.matches() && !line.text().startsWith("#") && number > 0) {
          throw file.error(
              line.number(), "expected a time in seconds, but found '" + line.text() + "'");
        }
      }
      List<Event> plain = timeline.events();
      Optional<Note> home = tonics.stream().flatMap(Optional::stream).findFirst();
      Map<Note, Key> keys = new HashMap<>();
      List<Event> events =
          IntStream.range(0, plain.size())
              .mapToObj(
                  i ->
                      new Event(
                          plain.get(i).chord(),
                          new Place(
                              plain.get(i).place().position(),
                              times.get(i),
                              tonics.get(i).equals(home)
                                  ? null
                                  : tonics
                                      .get(i)
                                      .map(
                                          local ->
                                              keys.computeIfAbsent(
                                                  local, unused -> keyOn(local, plain)))
                                      .orElse(null),
                              plain.get(i).place().section())))
              .toList();
      return PieceBuilder.piece(
              file,
              1,
              title,
              labels,
              home.map(note -> HomeKey.parse(note.toString())).orElse(HomeKey.UNKNOWN),
              events)
          .withMarks(phrases);
    }

    /** A later tonic has no mode either. It is minor if most chords on it have a minor third. */
    private Key keyOn(Note local, List<Event> events) {
      int minor =
          IntStream.range(0, events.size())
              .filter(i -> tonics.get(i).equals(Optional.of(local)))
              .mapToObj(i -> events.get(i).chord())
              .filter(chord -> chord.hasRoot() && chord.root().pitchClass() == local.pitchClass())
              .mapToInt(chord -> chord.tones().contains(new Interval(3, -1)) ? 1 : -1)
              .sum();
      return new Key(local, minor > 0 ? Mode.MINOR : Mode.MAJOR);
    }

    private void readHeader(String name, String value, int line) {
      switch (name) {
        case "metre" -> metre = file.at(line, () -> Metre.parse(value));
        case "tonic" ->
            tonic =
                value.equals("?")
                    ? Optional.empty()
                    : Optional.of(file.at(line, () -> Note.parse(value)));
        case "artist" -> labels.put(name, value);
        default -> {}
      }
    }

    private void readBars(String text, double start, double end, int line) {
      // Before the bars stand a letter and a function, such as "B, chorus,". The last names the
      // section.
      Stream.of(text.substring(0, text.indexOf('|')).split(","))
          .map(String::strip)
          .filter(name -> !name.isEmpty())
          .forEach(name -> section = name);
      List<Bar> once =
          Stream.of(text.substring(text.indexOf('|'), text.lastIndexOf('|')).split("\\|"))
              .filter(bar -> !bar.isBlank())
              .map(bar -> file.at(line, () -> bar(bar)))
              .toList();
      Matcher repeat = TIMES.matcher(text.substring(text.lastIndexOf('|')));
      List<Bar> bars =
          Collections.nCopies(repeat.find() ? Integer.parseInt(repeat.group(1)) : 1, once).stream()
              .flatMap(List::stream)
              .toList();
      double perWhole =
          (end - start)
              / bars.stream()
                  .mapToDouble(bar -> (double) bar.metre.count() / bar.metre.unit())
                  .sum();
      double now = start;
      int first = timeline.size();
      int before = number;
      for (Bar bar : bars) {
        number++;
        double perBeat = perWhole * bar.metre.count() / bar.metre.unit() / bar.beats();
        for (int i = 0; i < bar.slots.size(); i++) {
          Bar.Slot slot = bar.slots.get(i);
          timeline.add(
              slot.chord().apply(timeline.sounding()),
              new Timeline.Setting(bar.metre, null, section),
              number,
              slot.offset());
          times.add(
              new TimeSpan(
                  now + perBeat * slot.offset(),
                  now
                      + perBeat
                          * (i + 1 < bar.slots.size()
                              ? bar.slots.get(i + 1).offset()
                              : bar.beats())));
          tonics.add(tonic);
        }
        timeline.endBar(bar.beats());
        now += perBeat * bar.beats();
        // The annotators gave each phrase a line.
        if ((number - before) % once.size() == 0) {
          phrases.add(
              new Mark("phrase", String.valueOf(phrases.size() + 1), first, timeline.size() - 1));
          first = timeline.size();
        }
      }
    }

    private Bar bar(String text) {
      Bar bar = new Bar();
      bar.metre = metre;
      List<@Nullable UnaryOperator<Chord>> cells = new ArrayList<>();
      for (String token : text.strip().split("\\s+", -1)) {
        if (token.matches("\\(\\d+/\\d+\\)")) {
          bar.metre = Metre.parse(token.substring(1, token.length() - 1));
        } else if (token.equals(".")) {
          cells.add(cells.isEmpty() ? UnaryOperator.identity() : null);
        } else {
          Chord chord =
              switch (token) {
                case "&pause" -> Chord.NONE;
                case "*" -> Chord.UNKNOWN;
                default -> Chord.parse(token);
              };
          cells.add(before -> chord);
        }
      }
      bar.spread(cells);
      return bar;
    }
  }
}
