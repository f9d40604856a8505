package org.harmolog.result;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmolog.analysis.Analysis;
import org.harmolog.analysis.Outline;
import org.harmolog.analysis.Remarkable;
import org.harmolog.grammar.Reading;
import org.harmolog.io.Columns;
import org.harmolog.music.Key;
import org.harmolog.music.Passage;
import org.harmolog.music.Piece;
import org.harmolog.music.TimeSpan;
import org.harmolog.result.form.Page;
import org.harmolog.result.form.TextTable;
import org.jspecify.annotations.Nullable;

/** The sheet that {@code analyze} prints unless asked for more: a repeat takes one line. */
final class Handout {
  /** The intervals by their semitones, as the nearer way up or down. */
  private static final List<String> MOVES =
      List.of(
          "",
          "a semitone higher",
          "a tone higher",
          "a minor third higher",
          "a major third higher",
          "a fourth higher",
          "a tritone away",
          "a fourth lower",
          "a major third lower",
          "a minor third lower",
          "a tone lower",
          "a semitone lower");

  /** Of a transposed repeat, so many chords are spelled out. */
  private static final int MOST_SYMBOLS = 16;

  /** A list of places goes on to another line after so many. */
  private static final int PLACES_A_LINE = 8;

  private final Analysis analysis;
  private final Piece piece;
  private final SurpriseColumn surprise;
  private final Outline outline;
  private final boolean hasSections;
  private final List<List<String>> rows = new ArrayList<>();

  /** What the rows of repeats say, by their numbers. It runs across the columns. */
  private final Map<Integer, String> repeats = new HashMap<>();

  /** The places that have a row. */
  private final BitSet shown = new BitSet();

  /** For a place in a repeat, the place that it repeats. */
  private final Map<Integer, Integer> sources = new HashMap<>();

  private @Nullable Key key;
  private String section = "";

  Handout(Analysis analysis, SurpriseColumn surprise) {
    this.analysis = analysis;
    this.piece = analysis.piece();
    this.surprise = surprise;
    outline = new Outline(analysis);
    hasSections =
        analysis.readings().stream()
            .anyMatch(reading -> !piece.place(reading.index()).section().isEmpty());
  }

  void print(Page page) {
    add(List.of("section", "where", "chord", "key", "numeral", "function"), "bits", "");
    // A chord surprises less the second time, so no row with bits repeats another.
    for (Outline.Stretch stretch : outline.stretches(!surprise.wanted())) {
      Outline.Bar first = stretch.bars().get(0);
      section = first.opensSection() ? first.section() : section;
      stretch
          .repeat()
          .ifPresentOrElse(
              repeat -> addRepeat(stretch.bars(), repeat), () -> addChords(stretch.bars()));
    }
    int leading = hasSections ? 2 : 1;
    List<List<String>> aligned =
        Columns.aligned(
            rows, TextTable.WIDEST_PADDING, surprise.wanted() ? Set.of(leading + 4) : Set.of());
    for (int i = 0; i < aligned.size(); i++) {
      page.line(
          ("  "
                  + String.join("  ", aligned.get(i))
                  + (repeats.containsKey(i) ? "  " + repeats.get(i) : ""))
              .stripTrailing());
    }
    page.line("");
    printRemarks(page);
  }

  private void add(List<String> cells, String bits, String rules) {
    List<String> row = new ArrayList<>(cells);
    if (surprise.wanted()) {
      row.add(bits);
    }
    row.add(rules);
    add(row);
  }

  private void add(List<String> row) {
    rows.add(row.stream().skip(hasSections ? 0 : 1).map(cell -> cell.replace('\n', ' ')).toList());
  }

  /** The name of a section stands beside its first row only. */
  private String takeSection() {
    String name = section;
    section = "";
    return name;
  }

  private void addChords(List<Outline.Bar> bars) {
    Map<Integer, List<Integer>> indexes = new LinkedHashMap<>();
    for (Outline.Bar bar : bars) {
      bar.indexes().stream()
          .skip(bar.held() ? 1 : 0)
          .forEach(
              index ->
                  indexes
                      .computeIfAbsent(outline.place(index), place -> new ArrayList<>())
                      .add(index));
    }
    indexes.remove(-1);
    indexes.forEach(
        (place, own) ->
            addChord(place, new Passage(piece, own.get(0), own.get(own.size() - 1)).where()));
  }

  private void addChord(int place, String where) {
    Reading reading = analysis.readings().get(place);
    add(
        List.of(
            takeSection(),
            where,
            reading.chord().toString(),
            reading.key().equals(key) ? "" : reading.key().toString(),
            reading.figured(),
            reading.function()),
        surprise.wanted() ? surprise.text(piece, reading.index()) : "",
        String.join(", ", Remarkable.among(reading.rules())).replace('_', ' '));
    key = reading.key();
    shown.set(place);
  }

  private void addRepeat(List<Outline.Bar> bars, Outline.Repeat repeat) {
    List<Reading> readings = outline.placesIn(bars).mapToObj(analysis.readings()::get).toList();
    for (int i = 0; i < bars.size(); i++) {
      int[] own = outline.placesIn(List.of(bars.get(i))).toArray();
      int[] earlier =
          outline.placesIn(List.of(repeat.source().get(i % repeat.source().size()))).toArray();
      IntStream.range(0, own.length).forEach(n -> sources.putIfAbsent(own[n], earlier[n]));
    }
    String source = bars(repeat.source());
    String text = source.equals(bars(bars)) ? "played again" : "as " + source;
    if (repeat.times() > 1) {
      text += ", " + (repeat.times() == 2 ? "twice" : repeat.times() + " times");
    }
    Key opening = readings.get(0).key();
    if (repeat.semitones() > 0) {
      text +=
          ", "
              + MOVES.get(repeat.semitones())
              + ", in "
              + opening
              + ": "
              + new Passage(
                      piece, readings.get(0).index(), readings.get(readings.size() - 1).index())
                  .symbols(MOST_SYMBOLS);
    } else if (!opening.equals(key)) {
      text += ", in " + opening;
    }
    repeats.put(rows.size(), text);
    add(List.of(takeSection(), clock(bars) + bars(bars)));
    // The next row names its key unless that is the key in which the repeat both opens and closes.
    key = readings.stream().allMatch(reading -> reading.key().equals(opening)) ? opening : null;
  }

  /** Where some bars lie; in a piece with no bars, by the times or the numbers of their chords. */
  private String bars(List<Outline.Bar> bars) {
    Outline.Bar first = bars.get(0);
    Outline.Bar last = bars.get(bars.size() - 1);
    if (first.number().isEmpty() || last.number().isEmpty()) {
      return new Passage(piece, first.indexes().get(0), lastIndex(bars)).where();
    }
    return bars.size() == 1
        ? "bar " + first.number()
        : "bars " + first.number() + "-" + last.number();
  }

  private static int lastIndex(List<Outline.Bar> bars) {
    List<Integer> indexes = bars.get(bars.size() - 1).indexes();
    return indexes.get(indexes.size() - 1);
  }

  /** The times of the chords that begin in some bars, if the piece has both bars and times. */
  private String clock(List<Outline.Bar> bars) {
    Outline.Bar first = bars.get(0);
    TimeSpan start = piece.place(first.indexes().get(0) + (first.held() ? 1 : 0)).time();
    TimeSpan end = piece.place(lastIndex(bars)).time();
    return start == null || end == null || first.number().isEmpty()
        ? ""
        : TimeSpan.clock(start.start()) + "-" + TimeSpan.clock(end.end()) + ", ";
  }

  /**
   * A remark on a repeat is listed with the same remark on its source, and a named progression with
   * its first occurrence.
   */
  private void printRemarks(Page page) {
    Set<String> named =
        analysis.progressions().stream()
            .map(Analysis.Progression::title)
            .collect(Collectors.toSet());
    List<List<Analysis.Remark>> lines = new ArrayList<>();
    Map<Said, List<Analysis.Remark>> lineOf = new HashMap<>();
    for (Analysis.Remark remark : analysis.remarks()) {
      Said said =
          new Said(remark.text(), named.contains(remark.text()) ? -1 : written(remark.to() - 1));
      if (!lineOf.containsKey(said)) {
        lines.add(new ArrayList<>());
      }
      lineOf.computeIfAbsent(said, fresh -> lines.get(lines.size() - 1)).add(remark);
    }
    TextTable table = new TextTable("  ");
    lines.forEach(line -> addRemark(table, line));
    table.print(page);
    if (!lines.isEmpty()) {
      page.line("");
    }
  }

  private void addRemark(TextTable table, List<Analysis.Remark> alike) {
    List<String> places = alike.stream().map(this::where).distinct().toList();
    String text = alike.get(0).text();
    if (places.size() == 1) {
      table.add(places.get(0), text);
    }
    for (int from = 1; from < places.size(); from += PLACES_A_LINE) {
      String again =
          places.subList(from, Math.min(places.size(), from + PLACES_A_LINE)).stream()
              .map(place -> place.replaceFirst("^(bar|chord)s? ", ""))
              .collect(Collectors.joining(", "));
      table.add(
          from > 1 ? "" : places.get(0), from > 1 ? "  and " + again : text + "; also " + again);
    }
  }

  /** Bars are enough where there are bars, since the rows have their times. */
  private String where(Analysis.Remark remark) {
    return remark.where().where().replaceFirst("^.*, (?=bar)", "");
  }

  /** A remark, and the place at which the sheet has its last chord. */
  private record Said(String text, int place) {}

  /** The place with a row that a place repeats, or that place itself if it has one. */
  private int written(int place) {
    int source = sources.getOrDefault(place, place);
    return shown.get(place) || source >= place ? place : written(source);
  }
}
