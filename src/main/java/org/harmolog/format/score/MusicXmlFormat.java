package org.harmolog.format.score;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.harmolog.format.Bar;
import org.harmolog.format.ChartFormat;
import org.harmolog.format.Entry;
import org.harmolog.format.PieceBuilder;
import org.harmolog.format.Unfolding;
import org.harmolog.io.Problem;
import org.harmolog.io.TextFile;
import org.harmolog.io.Xml;
import org.harmolog.music.Chord;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Interval;
import org.harmolog.music.Key;
import org.harmolog.music.Mode;

/**
 * The chord symbols of a MusicXML score, by parts or by time. They come from the part that has
 * most, and from the others in bars where it has none.
 */
public final class MusicXmlFormat implements ChartFormat {
  /**
   * What the id of a direction begins with that comments on the chords, and is no part of the
   * music.
   */
  public static final String ANALYSIS = "harmolog-analysis-";

  private static final Pattern ROOT = Pattern.compile("<score-(?:part|time)wise[\\s>]");

  @Override
  public boolean recognises(TextFile file) {
    return file.text().stripLeading().startsWith("<") && ROOT.matcher(file.text()).find();
  }

  @Override
  public Stream<Entry> entries(TextFile file) {
    Xml score = Xml.parse(file);
    ScoreTitle named = title(score, file);
    String title = named.title();
    Map<String, String> labels = new HashMap<>(named.labels());
    score
        .all("identification/creator")
        .filter(
            creator ->
                creator.attribute("type").matches("composer|lyricist") && !creator.text().isEmpty())
        .forEach(creator -> labels.putIfAbsent(creator.attribute("type"), creator.text()));
    return Stream.of(
        new Entry(
            title,
            score.line(),
            warnings -> {
              List<MusicXmlPart> parts = read(file, score, warnings);
              MusicXmlPart main =
                  parts.stream()
                      .max(Comparator.comparingInt(MusicXmlPart::chordCount))
                      .orElseThrow(() -> file.error(score.line(), "there are no parts"));
              parts.stream().filter(part -> !part.equals(main)).forEach(part -> merge(part, main));
              settleModes(main);
              BarNumbers.settle(main.bars);
              // The chords are at the main part's written pitch, so the notes must be too.
              if (main.transpositionFifths != 0) {
                main.bars.forEach(
                    bar ->
                        bar.transposeNotes(-(main.transposition % 12), -main.transpositionFifths));
              }
              return PieceBuilder.withNotes(
                  file,
                  score.line(),
                  title,
                  labels,
                  main.home,
                  Unfolding.unfold(file, main.bars, warnings));
            }));
  }

  /**
   * Programs write jumps and endings in the top part only. Chords are moved to the main part's
   * written pitch.
   */
  private static void merge(MusicXmlPart other, MusicXmlPart main) {
    Interval shift = Interval.ofFifths(other.transpositionFifths - main.transpositionFifths);
    boolean hasSections = main.bars.stream().anyMatch(bar -> !bar.section.isEmpty());
    for (int i = 0; i < Math.min(other.bars.size(), main.bars.size()); i++) {
      Bar from = other.bars.get(i);
      Bar into = main.bars.get(i);
      into.takeSigns(from);
      into.takeNotes(from);
      into.section = hasSections ? into.section : from.section;
      if (into.slots.isEmpty()) {
        from.slots.forEach(
            slot ->
                into.slots.add(
                    new Bar.Slot(
                        slot.offset(), before -> slot.chord().apply(before).transposed(shift))));
      }
    }
  }

  /**
   * A later signature with no mode is minor if more of its chords stand on that tonic than on the
   * major one.
   */
  private static void settleModes(MusicXmlPart part) {
    part.bareSignatures.forEach(
        (first, fifths) -> {
          Key marked = part.bars.get(first).key;
          List<Bar> stretch =
              part.bars.stream()
                  .skip(first)
                  .takeWhile(bar -> Objects.equals(bar.key, marked))
                  .toList();
          Key major = MusicXmlHarmony.withSignature(fifths, Mode.MAJOR);
          Key minor = MusicXmlHarmony.withSignature(fifths, Mode.MINOR);
          Key key = onTonic(stretch, minor) > onTonic(stretch, major) ? minor : major;
          stretch.forEach(bar -> bar.key = key);
        });
  }

  private static long onTonic(List<Bar> bars, Key key) {
    return bars.stream()
        .flatMap(bar -> bar.slots.stream())
        .map(slot -> slot.chord().apply(Chord.NONE))
        .filter(chord -> chord.hasRoot() && chord.root().pitchClass() == key.tonic().pitchClass())
        .count();
  }

  private static Map<String, List<Xml>> parts(Xml score) {
    Map<String, List<Xml>> parts = new LinkedHashMap<>();
    score
        .all("part")
        .forEach(part -> parts.put(part.attribute("id"), part.all("measure").toList()));
    score
        .all("measure/part")
        .forEach(
            measure ->
                parts
                    .computeIfAbsent(measure.attribute("id"), id -> new ArrayList<>())
                    .add(measure));
    score
        .all("measure")
        .forEach(
            measure ->
                measure
                    .all("part")
                    .forEach(part -> part.attributes().put("number", measure.attribute("number"))));
    return parts;
  }

  static ScoreTitle title(TextFile file) {
    return title(Xml.parse(file), file);
  }

  private static ScoreTitle title(Xml score, TextFile file) {
    return ScoreTitle.of(score.text("work/work-title"), score.text("movement-title"), file);
  }

  private static List<MusicXmlPart> read(TextFile file, Xml score, Consumer<Problem> warnings) {
    List<MusicXmlPart> parts = new ArrayList<>();
    int staves = 0;
    boolean numeralsAsWords = WrittenNumerals.standAsWords(file.text());
    for (List<Xml> measures : parts(score).values()) {
      MusicXmlPart part = new MusicXmlPart(file, measures, staves, numeralsAsWords, warnings);
      parts.add(part);
      staves += part.staves;
    }
    return parts;
  }

  /** The notes and chord symbols of all the parts, at sounding pitch. */
  static WrittenScore score(TextFile file, Consumer<Problem> warnings) {
    Xml score = Xml.parse(file);
    List<MusicXmlPart> parts = read(file, score, warnings);
    List<Bar> bars = new ArrayList<>();
    for (MusicXmlPart part : parts) {
      for (int i = 0; i < part.bars.size(); i++) {
        Bar own = part.bars.get(i);
        if (i == bars.size()) {
          bars.add(own);
        } else {
          bars.get(i).takeNotes(own);
          bars.get(i).takeSigns(own);
          bars.get(i).signature =
              part.transposition == 0 && own.signature != null && !own.sounds.isEmpty()
                  ? own.signature
                  : bars.get(i).signature;
          bars.get(i).slots.addAll(own.slots);
          bars.get(i).length = Math.max(bars.get(i).length, own.length);
        }
      }
    }
    return new WrittenScore(
        file,
        title(score, file).title(),
        parts.stream()
            .filter(part -> part.transposition == 0)
            .map(part -> part.home)
            .findFirst()
            .orElse(HomeKey.UNKNOWN),
        bars);
  }
}
