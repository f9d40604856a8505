package org.harmolog.format.score;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.format.Bar;
import org.harmolog.format.ChartFormat;
import org.harmolog.format.Entry;
import org.harmolog.format.PieceBuilder;
import org.harmolog.format.Unfolding;
import org.harmolog.io.Problem;
import org.harmolog.io.TextFile;
import org.harmolog.io.Xml;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Note;

/**
 * The files of MuseScore 2 to 4, plain or zipped: their chord symbols and numerals as a chart, and
 * their notes as a score.
 */
public final class MuseScoreFormat implements ChartFormat {
  @Override
  public boolean recognises(TextFile file) {
    return file.text().stripLeading().startsWith("<") && file.text().contains("<museScore");
  }

  @Override
  public Stream<Entry> entries(TextFile file) {
    Xml score = scoreElement(file);
    ScoreTitle named = title(score, file);
    String title = named.title();
    Map<String, String> labels = new HashMap<>(named.labels());
    tag(score, "composer").ifPresent(composer -> labels.put("composer", composer));
    return Stream.of(
        new Entry(
            title,
            score.line(),
            warnings -> {
              WrittenScore written = read(file, score, warnings);
              BarNumbers.settle(written.bars());
              toPitchOfChords(score, written.bars());
              return PieceBuilder.withNotes(
                  file,
                  score.line(),
                  title,
                  labels,
                  written.key(),
                  Unfolding.unfold(file, written.bars(), warnings));
            }));
  }

  static WrittenScore score(TextFile file, Consumer<Problem> warnings) {
    return read(file, scoreElement(file), warnings);
  }

  private static Xml scoreElement(TextFile file) {
    Xml root = Xml.parse(file);
    return root.all("Score")
        .findFirst()
        .orElseThrow(
            () ->
                file.error(
                    root.line(),
                    "this is a file of MuseScore 1; save it again with a newer MuseScore"));
  }

  private static Optional<String> tag(Xml score, String name) {
    return score
        .all("metaTag")
        .filter(tag -> tag.attribute("name").equals(name))
        .map(Xml::text)
        .filter(text -> !text.isEmpty())
        .findFirst();
  }

  static ScoreTitle title(TextFile file) {
    return title(scoreElement(file), file);
  }

  private static ScoreTitle title(Xml score, TextFile file) {
    return ScoreTitle.of(tag(score, "workTitle"), tag(score, "movementTitle"), file);
  }

  private static WrittenScore read(TextFile file, Xml score, Consumer<Problem> warnings) {

    List<Xml> parts = partOfEachStaff(score);
    boolean numeralsAsWords = WrittenNumerals.standAsWords(file.text());
    List<Xml> staves = score.all("Staff").toList();
    List<Bar> bars = new ArrayList<>();
    HomeKey home = HomeKey.UNKNOWN;
    for (int i = 0; i < staves.size(); i++) {
      Optional<Xml> instrument =
          i < parts.size() ? parts.get(i).all("Instrument").findFirst() : Optional.empty();
      boolean drums = instrument.flatMap(own -> own.text("useDrumset")).equals(Optional.of("1"));
      MuseScoreStaff staff =
          new MuseScoreStaff(file, staves.get(i), i + 1, numeralsAsWords, warnings);
      for (int at = 0; at < staff.bars.size(); at++) {
        Bar bar = staff.bars.get(at);
        if (drums) {
          bar.sounds.clear();
        }
        if (at == bars.size()) {
          bars.add(bar);
        } else {
          merge(bar, bars.get(at));
        }
      }
      boolean transposes =
          instrument
              .flatMap(own -> own.text("transposeChromatic"))
              .filter(steps -> !steps.matches("-?(?:0|12|24)"))
              .isPresent();
      if (home.equals(HomeKey.UNKNOWN) && !drums && !transposes) {
        home = staff.home;
        IntStream.range(0, staff.bars.size())
            .forEach(at -> bars.get(at).signature = staff.bars.get(at).signature);
      }
    }
    return new WrittenScore(file, title(score, file).title(), home, bars);
  }

  private static void merge(Bar from, Bar into) {
    into.takeNotes(from);
    into.takeSigns(from);
    if (into.slots.isEmpty()) {
      into.slots.addAll(from.slots);
      into.key = from.slots.isEmpty() ? into.key : from.key;
    }
  }

  /** A part lists its staves, in the order in which their music follows. */
  private static List<Xml> partOfEachStaff(Xml score) {
    return score.all("Part").flatMap(part -> part.all("Staff").map(staff -> part)).toList();
  }

  /**
   * Notes are kept as they sound, and the symbols of a transposing instrument as they are shown.
   */
  private static void toPitchOfChords(Xml score, List<Bar> bars) {
    List<Xml> parts = partOfEachStaff(score);
    List<Xml> staves = score.all("Staff").toList();
    int semitones =
        IntStream.range(0, Math.min(parts.size(), staves.size()))
            .filter(
                i ->
                    staves.get(i).has("Measure/voice/Harmony/root")
                        || staves.get(i).has("Measure/Harmony/root"))
            .map(
                i ->
                    parts
                            .get(i)
                            .text("Instrument/transposeChromatic")
                            .filter(steps -> steps.matches("-?\\d{1,2}"))
                            .map(Integer::parseInt)
                            .orElse(0)
                        % 12)
            .findFirst()
            .orElse(0);
    if (semitones != 0 && !score.text("Style/concertPitch").equals(Optional.of("1"))) {
      bars.forEach(bar -> bar.transposeNotes(-semitones, -Note.ofPitchClass(semitones).fifths()));
    }
  }
}
