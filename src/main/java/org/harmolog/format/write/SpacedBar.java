package org.harmolog.format.write;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.harmolog.music.Score;

/**
 * A bar of a melody, with the least room that its notes, words, chords and numerals need. A system
 * stretches that to fill its line.
 */
final class SpacedBar {
  private static final double MARGIN = 16;
  private static final double ACCIDENTAL = 12;

  /** A chord symbol so many divisions into the bar. */
  record Label(int time, String chord, Glossary.Caption caption) {}

  final PageBar bar;
  final WrittenVoice voice;
  final Set<Score.Tone> signed;
  final List<Label> labels = new ArrayList<>();
  final double width;
  private final Underlay underlay;

  /** By time, in divisions. */
  private final NavigableMap<Integer, Double> places = new TreeMap<>();

  SpacedBar(PageBar bar, LeadSheet sheet, Glossary glossary, Underlay underlay) {
    this.bar = bar;
    this.underlay = underlay;
    voice = new WrittenVoice(bar, bar.notes(), List.of());
    signed = bar.signed(bar.notes());
    for (PageBar.Symbol symbol : bar.symbols()) {
      int time =
          (int)
              Math.min(voice.rhythm.length() - 1L, Math.round(symbol.offset() * Rhythm.DIVISIONS));
      labels.add(
          new Label(time, HtmlWriter.musical(sheet.chord(symbol)), glossary.next(symbol.index())));
      places.put(time, 0.0);
    }
    Map<Integer, WrittenVoice.Cell> cells = new HashMap<>();
    voice.cells.forEach(cell -> cells.put(cell.value().start(), cell));
    cells.keySet().forEach(time -> places.put(time, 0.0));
    width = space(cells);
  }

  /** The note that is drawn for a cell. */
  static Optional<Score.Tone> note(WrittenVoice.Cell cell) {
    return cell.notes().isEmpty()
        ? Optional.empty()
        : Optional.of(cell.notes().get(cell.notes().size() - 1));
  }

  boolean hasAccidental(WrittenVoice.Cell cell) {
    return struck(cell).filter(signed::contains).isPresent();
  }

  Optional<Score.Tone> struck(WrittenVoice.Cell cell) {
    return note(cell).filter(note -> !voice.isTiedFrom(cell, note));
  }

  List<Underlay.Syllable> syllables(WrittenVoice.Cell cell) {
    return struck(cell).map(underlay::at).orElse(List.of());
  }

  /** Each moment goes as far left as its note, each verse and the chord before it allow. */
  private double space(Map<Integer, WrittenVoice.Cell> cells) {
    Map<Integer, Double> verseEnds = new HashMap<>();
    double labelEnd = 0;
    double next = MARGIN;
    for (int time : List.copyOf(places.keySet())) {
      WrittenVoice.Cell cell = cells.get(time);
      List<Underlay.Syllable> sung = cell == null ? List.of() : syllables(cell);
      double x = next + (cell != null && hasAccidental(cell) ? ACCIDENTAL : 0);
      for (Underlay.Syllable syllable : sung) {
        x =
            Math.max(
                x,
                verseEnds.getOrDefault(syllable.verse(), 3.0)
                    + Drawing.Font.WORDS.width(syllable.text()) / 2);
      }
      for (Label label : labels) {
        if (label.time == time) {
          x = Math.max(x, labelEnd);
          labelEnd =
              x
                  + Drawing.SPACE
                  + Math.max(
                      Drawing.Font.CHORD.width(label.chord),
                      Drawing.Font.NUMERAL.width(label.caption.numeral()));
        }
      }
      for (Underlay.Syllable syllable : sung) {
        verseEnds.put(
            syllable.verse(),
            x + Drawing.Font.WORDS.width(syllable.text()) / 2 + (syllable.goesOn() ? 11 : 6));
      }
      places.put(time, x);
      double quarters =
          (Objects.requireNonNullElse(places.higherKey(time), voice.rhythm.length()) - time)
              / (double) Rhythm.DIVISIONS;
      next =
          x
              + Math.max(22, 36 * Math.sqrt(quarters))
              + (cell != null && cell.value().dotted() ? 4 : 0);
    }
    return Math.max(
        Math.max(next, labelEnd - Drawing.SPACE),
        verseEnds.values().stream().reduce(0.0, Math::max));
  }

  /** Where a time lies, before any stretching. */
  double place(int time) {
    return requireNonNull(places.floorEntry(Math.max(0, time))).getValue();
  }
}
