package org.harmolog.format.write;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;
import static org.harmolog.format.write.MusicXmlWriter.element;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmolog.music.Key;
import org.harmolog.music.Score;

/**
 * Writes bars as the parts of a MusicXML score, on their own staves and in their own voices. Two
 * staves are one part, as for a keyboard.
 */
final class ScoreWriter {
  private static final int MIDDLE_C = 60;
  private static final int LOW_TENOR = 50;
  private static final int MOST_VOICES = 4;
  private static final int BARS_A_LINE = 4;

  private final List<PageBar> bars;
  private final Optional<Function<PageBar, List<VoiceWriter.Inset>>> lettering;
  private final Underlay underlay;

  /** The mean pitch of each staff. */
  private final NavigableMap<Integer, Double> heights;

  private final StringBuilder out = new StringBuilder();

  /**
   * Every note must be spelled. With {@code lettering}, which gives what stands over each bar of
   * the top staff in turn, it is a lead sheet, and states its keys and sections.
   */
  ScoreWriter(List<PageBar> bars, Optional<Function<PageBar, List<VoiceWriter.Inset>>> lettering) {
    this.bars = bars;
    this.lettering = lettering;
    underlay = new Underlay(bars);
    heights =
        notes()
            .collect(
                groupingBy(
                    note -> note.head().staff(),
                    TreeMap::new,
                    Collectors.averagingInt(Score.Tone::pitch)));
  }

  private Stream<Score.Tone> notes() {
    return bars.stream().flatMap(bar -> bar.notes().stream());
  }

  /** A score with no chord symbols. There is a measure for each of {@link Score#everyBar}. */
  static String text(Score score, Key key) {
    return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<score-partwise version=\"3.1\">\n"
        + element("work", element("work-title", MusicXmlWriter.escaped(score.title())))
        + "\n"
        + new ScoreWriter(PlayedBars.of(score, key), Optional.empty()).parts()
        + "</score-partwise>\n";
  }

  /** The list of parts, and the parts. */
  String parts() {
    List<Integer> all = heights.isEmpty() ? List.of(1) : List.copyOf(heights.keySet());
    List<List<Integer>> parts =
        all.size() == 2 ? List.of(all) : all.stream().map(List::of).toList();
    out.append("<part-list>");
    for (int part = 1; part <= parts.size(); part++) {
      out.append(
          "<score-part id=\"P"
              + part
              + "\"><part-name/><score-instrument id=\"I"
              + part
              + "\"><instrument-name>Piano</instrument-name></score-instrument></score-part>");
    }
    out.append("</part-list>\n");
    for (int part = 1; part <= parts.size(); part++) {
      out.append("<part id=\"P" + part + "\">\n");
      writePart(parts.get(part - 1), part == 1);
      out.append("</part>\n");
    }
    return out.toString();
  }

  private void writePart(List<Integer> staves, boolean top) {
    RepeatSigns signs = new RepeatSigns(bars);
    int onLine = 0;
    for (int index = 0; index < bars.size(); index++) {
      PageBar bar = bars.get(index);
      out.append(
          "<measure number=\""
              + MusicXmlWriter.escaped(bar.number()).replace("\"", "")
              + (bar.number().equals("0") || bar.lead() > 0 ? "\" implicit=\"yes\">\n" : "\">\n"));
      boolean newSection = !bar.section().equals(index == 0 ? "" : bars.get(index - 1).section());
      if (onLine == BARS_A_LINE || (newSection && onLine > 1)) {
        out.append(heights.isEmpty() ? "<print new-system=\"yes\"/>\n" : "");
        onLine = 0;
      } else if (newSection) {
        onLine = 0; // A single bar, such as an upbeat, shares the next section's line.
      }
      onLine++;
      out.append(signs.opening(index)).append(attributes(index, staves));
      if (top && newSection && !bar.section().isEmpty()) {
        out.append(
            MusicXmlWriter.direction(element("rehearsal", MusicXmlWriter.escaped(bar.section()))));
      }
      out.append(top ? RepeatSigns.targets(bar) : "");
      int written = 0;
      for (int staff = 0; staff < staves.size(); staff++) {
        int number = staves.get(staff);
        written =
            writeStaff(
                staff + 1,
                bar,
                bar.notes().stream().filter(note -> note.head().staff() == number).toList(),
                top && staff == 0
                    ? lettering.map(over -> over.apply(bar)).orElse(List.of())
                    : List.of(),
                written);
      }
      out.append(top ? RepeatSigns.jumps(bar) : "")
          .append(signs.closing(index))
          .append("</measure>\n");
    }
  }

  /** Goes back by what has been written of the bar, and returns the same for the next staff. */
  private int writeStaff(
      int staff, PageBar bar, List<Score.Tone> notes, List<VoiceWriter.Inset> insets, int before) {
    NavigableMap<Integer, List<Score.Tone>> voices =
        notes.stream()
            .collect(
                groupingBy(
                    note -> Math.min(MOST_VOICES, note.head().voice()), TreeMap::new, toList()));
    if (voices.isEmpty()) {
      voices.put(1, List.of());
    }
    Set<Score.Tone> signed = bar.signed(notes);
    int written = before;
    for (Map.Entry<Integer, List<Score.Tone>> voice : voices.entrySet()) {
      boolean main = voice.getKey().equals(voices.firstKey());
      VoiceWriter writer =
          new VoiceWriter(
              new VoiceWriter.Line(staff, (staff - 1) * MOST_VOICES + voice.getKey(), main),
              bar,
              voice.getValue(),
              main ? insets : List.of(),
              underlay);
      out.append(written == 0 ? "" : element("backup", element("duration", written)) + "\n")
          .append(writer.text(signed));
      written = writer.length();
    }
    return written;
  }

  /** The signatures that change at a bar. One that is written again would be printed again. */
  private String attributes(int index, List<Integer> staves) {
    PageBar bar = bars.get(index);
    PageBar before = bars.get(Math.max(0, index - 1));
    StringBuilder elements =
        new StringBuilder(index == 0 ? element("divisions", Rhythm.DIVISIONS) : "");
    if (index == 0
        || bar.signature() != before.signature()
        || (statesKey(bar) && statesKey(before) && !bar.key().equals(before.key()))) {
      elements.append(
          element(
              "key",
              element("fifths", bar.signature())
                  + (statesKey(bar) ? element("mode", bar.key().mode()) : "")));
    }
    if (index == 0 || !bar.metre().equals(before.metre())) {
      elements.append(
          element(
              "time",
              element("beats", bar.metre().count()) + element("beat-type", bar.metre().unit())));
    }
    if (index == 0) {
      elements.append(element("staves", staves.size()));
      for (int staff = 0; staff < staves.size(); staff++) {
        elements.append(
            "<clef number=\"" + (staff + 1) + "\">" + clef(staves.get(staff)) + "</clef>");
      }
    }
    return elements.isEmpty() ? "" : element("attributes", elements) + "\n";
  }

  private boolean statesKey(PageBar bar) {
    return lettering.isPresent() && bar.key().signature() == bar.signature();
  }

  /** A man's melody is written in the treble clef, an octave above its sound. */
  private String clef(int staff) {
    double height = heights.getOrDefault(staff, (double) MIDDLE_C);
    String treble = "<sign>G</sign><line>2</line>";
    if (height >= MIDDLE_C) {
      return treble;
    }
    return lettering.isPresent() && heights.size() == 1 && height >= LOW_TENOR
        ? treble + element("clef-octave-change", -1)
        : "<sign>F</sign><line>4</line>";
  }
}
