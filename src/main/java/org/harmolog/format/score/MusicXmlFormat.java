package org.harmolog.format.score;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.harmolog.format.Bar;
import org.harmolog.format.BarWriter;
import org.harmolog.format.ChartFormat;
import org.harmolog.format.Entry;
import org.harmolog.format.PieceBuilder;
import org.harmolog.format.Unfolding;
import org.harmolog.io.TextFile;
import org.harmolog.io.Xml;
import org.harmolog.music.Chord;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Metre;
import org.harmolog.music.Mode;
import org.harmolog.music.NotationException;
import org.harmolog.music.Note;
import org.harmolog.music.Score;

/**
 * The chord symbols of a MusicXML score, by parts or by time. They come from the part that has
 * most.
 */
public final class MusicXmlFormat implements ChartFormat {
  private static final Pattern ROOT = Pattern.compile("<score-(?:part|time)wise[\\s>]");

  @Override
  public boolean recognises(TextFile file) {
    return file.text().stripLeading().startsWith("<") && ROOT.matcher(file.text()).find();
  }

  @Override
  public Stream<Entry> entries(TextFile file) {
    Xml score = Xml.parse(file);
    String title = title(score, file);
    Map<String, String> labels = new HashMap<>();
    score
        .all("identification/creator")
        .filter(
            creator -> creator.attribute("type").equals("composer") && !creator.text().isEmpty())
        .forEach(creator -> labels.putIfAbsent("composer", creator.text()));
    Map<String, List<Xml>> parts = parts(score);
    List<Xml> measures =
        parts.values().stream()
            .max(
                Comparator.comparingLong(
                    part -> part.stream().flatMap(measure -> measure.all("harmony")).count()))
            .orElse(List.of());
    return Stream.of(
        new Entry(
            title,
            score.line(),
            warnings -> {
              Part part = read(file, measures, false);
              BarWriter.markCodaSigns(part.codaSigns);
              return PieceBuilder.piece(
                  file,
                  score.line(),
                  title,
                  labels,
                  part.home,
                  PieceBuilder.events(file, Unfolding.unfold(file, part.writer.bars, warnings)));
            }));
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
    return parts;
  }

  private static String title(Xml score, TextFile file) {
    return score.text("work/work-title").or(() -> score.text("movement-title")).orElse(file.stem());
  }

  private static Part read(TextFile file, List<Xml> measures, boolean withNotes) {
    Part part = new Part(withNotes);
    for (Xml measure : measures) {
      measure.children().forEach(element -> file.at(element.line(), () -> part.read(element)));
      part.finishBar(measure.line());
    }
    return part;
  }

  /** The notes and chord symbols of all the parts, at sounding pitch. */
  static Score score(TextFile file) {
    Xml score = Xml.parse(file);
    List<Part> parts =
        parts(score).values().stream().map(measures -> read(file, measures, true)).toList();
    List<Bar> bars = new ArrayList<>();
    for (Part part : parts) {
      for (int i = 0; i < part.writer.bars.size(); i++) {
        Bar own = part.writer.bars.get(i);
        if (i == bars.size()) {
          bars.add(own);
        } else {
          bars.get(i).sounds.addAll(own.sounds);
          bars.get(i).slots.addAll(own.slots);
          bars.get(i).length = Math.max(bars.get(i).length, own.length);
        }
      }
    }
    return ScoreFile.of(
        file,
        title(score, file),
        parts.stream()
            .filter(part -> part.transposition == 0)
            .map(part -> part.home)
            .findFirst()
            .orElse(HomeKey.UNKNOWN),
        bars);
  }

  private static final class Part {
    final BarWriter writer = new BarWriter();
    final List<Bar[]> codaSigns = new ArrayList<>();
    HomeKey home = HomeKey.UNKNOWN;
    private double divisions = 1;

    /** In quarter notes from the start of the bar. */
    private double now;

    private double furthest;

    private final boolean withNotes;
    private double lastOnset;
    private int transposition;

    Part(boolean withNotes) {
      this.withNotes = withNotes;
    }

    /** Grace notes, cue notes and unpitched notes are left out. */
    private void readNote(Xml note) {
      lastOnset = note.has("chord") ? lastOnset : now;
      double length = note.number("duration", 0) / divisions;
      now += note.has("chord") ? 0 : length;
      if (withNotes && note.has("pitch") && !note.has("cue") && !note.has("grace")) {
        double pitch =
            Note.parse(note.text("pitch/step").orElse(""))
                    .pitch((int) note.number("pitch/octave", 4))
                + note.number("pitch/alter", 0)
                + transposition;
        boolean tied =
            Stream.concat(note.all("tie"), note.all("notations/tied"))
                .anyMatch(tie -> tie.attribute("type").equals("stop"));
        writer.current.sounds.add(
            new Bar.Sound(
                Math.max(0, lastOnset),
                length,
                (int) Math.max(0, Math.min(127, Math.round(pitch))),
                tied));
      }
    }

    Xml read(Xml element) {
      switch (element.name()) {
        case "attributes" -> readAttributes(element);
        case "note", "forward" -> readNote(element);
        case "backup" -> now -= element.number("duration", 0) / divisions;
        case "harmony" -> {
          if (!element.attribute("type").equals("alternate")) {
            Chord chord = MusicXmlHarmony.read(element, Optional.ofNullable(writer.current.key));
            writer.current.slots.add(
                new Bar.Slot(
                    beats(Math.max(0, now + element.number("offset", 0) / divisions)),
                    before -> chord));
          }
        }
        case "barline" -> readBarLine(element);
        case "direction" -> readDirection(element);
        case "sound" -> readSound(element);
        default -> {}
      }
      furthest = Math.max(furthest, now);
      return element;
    }

    private double beats(double quarters) {
      return writer.current.metre.beatsIn(quarters / 4);
    }

    private void readAttributes(Xml attributes) {
      divisions = attributes.number("divisions", divisions);
      if (attributes.has("transpose")) {
        transposition =
            (int)
                (attributes.number("transpose/chromatic", 0)
                    + 12 * attributes.number("transpose/octave-change", 0));
      }
      if (divisions <= 0) {
        throw new NotationException("the divisions must be above 0");
      }
      attributes
          .text("time/beats")
          .ifPresent(
              count ->
                  writer.current.metre =
                      Metre.parse(
                          Stream.of(count.split("\\+"))
                                  .mapToInt(part -> Metre.parse(part.strip() + "/4").count())
                                  .sum()
                              + "/"
                              + attributes.text("time/beat-type").orElse("4")));
      // A signature without a mode leaves the key open, so it is estimated from the chords.
      attributes
          .text("key/mode")
          .flatMap(Mode::named)
          .ifPresent(
              mode -> {
                Key key =
                    new Key(
                        new Note(
                            (int) attributes.number("key/fifths", 0)
                                - new Key(Note.C, mode).signature()),
                        mode);
                home = writer.bars.isEmpty() ? HomeKey.given(key) : home;
                writer.current.key = key;
              });
    }

    private void readBarLine(Xml line) {
      boolean left = line.attribute("location").equals("left");
      for (Xml repeat : line.all("repeat").toList()) {
        if (repeat.attribute("direction").equals("forward")) {
          writer.current.repeatStart = true;
        } else {
          writer.latest(!left).repeatEnd = true;
          writer.latest(!left).times =
              repeat.attribute("times").matches("\\d{1,3}")
                  ? Integer.parseInt(repeat.attribute("times"))
                  : 0;
        }
      }
      line.all("ending")
          .filter(ending -> ending.attribute("type").equals("start"))
          .forEach(ending -> writer.current.ending = Bar.passes(ending.attribute("number")));
      writer.current.segno |= line.has("segno");
    }

    private void readDirection(Xml direction) {
      direction.text("direction-type/rehearsal").ifPresent(name -> writer.current.section = name);
      writer.current.segno |= direction.has("direction-type/segno");
      String words = direction.all("direction-type/words").map(Xml::text).collect(joining(" "));
      Bar.Jump.in(words).ifPresent(jump -> writer.current.jump = jump);
      writer.current.fine |= words.equalsIgnoreCase("fine");
      writer.current.toCoda |= words.toLowerCase(Locale.ROOT).startsWith("to coda");
      writer.current.coda |= words.equalsIgnoreCase("coda");
      direction.all("sound").forEach(this::readSound);
      if (direction.has("direction-type/coda")
          && !writer.current.toCoda
          && !writer.current.coda
          && writer.current.jump == null) {
        codaSigns.add(new Bar[] {writer.latest(now > 0), writer.current});
      }
    }

    private void readSound(Xml sound) {
      Bar bar = writer.current;
      bar.segno |= !sound.attribute("segno").isEmpty();
      bar.coda |= !sound.attribute("coda").isEmpty();
      bar.toCoda |= !sound.attribute("tocoda").isEmpty();
      bar.fine |= !sound.attribute("fine").isEmpty();
      if (bar.jump == null
          && (sound.attribute("dacapo").equals("yes") || !sound.attribute("dalsegno").isEmpty())) {
        bar.jump = new Bar.Jump(!sound.attribute("dalsegno").isEmpty(), false, 0);
      }
    }

    /**
     * Some programs put all the chords over a long note at its start. They share the time until the
     * next.
     */
    private static void spreadStacks(Bar bar) {
      List<Bar.Slot> slots = bar.slots;
      for (int from = 0, to = 1; to <= slots.size(); to++) {
        double start = slots.get(from).offset();
        if (to == slots.size() || slots.get(to).offset() > start) {
          double each =
              Math.max(0, (to < slots.size() ? slots.get(to).offset() : bar.beats()) - start)
                  / (to - from);
          for (int i = from; i < to; i++) {
            slots.set(i, new Bar.Slot(start + (i - from) * each, slots.get(i).chord()));
          }
          from = to;
        }
      }
    }

    void finishBar(int line) {
      writer.current.length = beats(furthest);
      writer.current.slots.sort(Comparator.comparingDouble(Bar.Slot::offset));
      spreadStacks(writer.current);
      writer.finishBar(line);
      now = 0;
      furthest = 0;
    }
  }
}
