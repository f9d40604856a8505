package org.harmolog.harmonize.versions;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmolog.audio.Recording;
import org.harmolog.corpus.CorpusLoader;
import org.harmolog.format.score.ScoreFile;
import org.harmolog.io.InputException;
import org.harmolog.io.Problem;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.Piece;
import org.harmolog.music.Place;
import org.harmolog.music.Score;
import org.harmolog.music.Texture;
import org.harmolog.music.Writing;
import org.harmolog.recognize.score.Quantiser;

/** Reads files of notes for their melody, and finds no chords in them. */
public final class MelodyReader implements CorpusLoader.Media {
  /**
   * A part that plays chords loses so many semitones of its claim to be the melody, and as many if
   * it is silent.
   */
  private static final double OCTAVE = 12;

  /** A played note that ends within so many quarters of the next is written as lasting until it. */
  private static final double BREATH = 0.26;

  /** Any other ends on a sixteenth, of which a quarter has so many. */
  private static final int SIXTEENTHS = 4;

  /** Whatever is written in bars is left to the readers of lead sheets, which keep its repeats. */
  @Override
  public boolean recognises(Path file) {
    return ScoreFile.hasNoPage(file) || Recording.recognises(file);
  }

  @Override
  public Piece read(Path file, Consumer<Problem> warnings) {
    if (!ScoreFile.hasNotes(file)) {
      throw InputException.unusable(
          file, "a recording has no written melody; give MusicXML, MuseScore, ABC, **kern or MIDI");
    }
    Score read = ScoreFile.read(file, warnings);
    Score score = Quantiser.apply(ScoreFile.fingered(file).orElse(read));
    return inBars(score.withChords(new TreeMap<>()));
  }

  private static Piece inBars(Score score) {
    NavigableMap<Double, Score.Measure> bars = score.everyBar();
    List<Event> events = new ArrayList<>();
    bars.forEach(
        (start, bar) -> {
          double end =
              Objects.requireNonNullElse(
                  bars.higherKey(start), start + bar.metre().quarters() - bar.lead());
          events.add(new Event(Chord.NONE, new Place(score.position(start, end), null, null, "")));
        });
    return new Piece(score.title(), Map.of(), score.key(), score.origin(), events).withScore(score);
  }

  /**
   * A piece with no notes but its melody's. If it had others, {@code remarks} is told which line
   * was taken.
   *
   * @throws InputException if it has no notes
   */
  public static Piece melodyOf(Piece piece, Consumer<String> remarks) {
    Score whole =
        piece
            .score()
            .filter(own -> !own.notes().isEmpty())
            .orElseThrow(
                () ->
                    new InputException(
                        piece.origin().file(),
                        piece.origin().line(),
                        "'"
                            + piece.title()
                            + "' has chords and no melody; give MusicXML, MuseScore, ABC, **kern or MIDI with notes"));
    Map<Integer, List<Score.Tone>> parts =
        whole.notes().stream()
            .collect(
                Collectors.groupingBy(
                    note -> note.head().staff(), TreeMap::new, Collectors.toList()));
    boolean played = whole.notes().stream().allMatch(note -> note.head().spelling() == null);
    boolean sung = whole.notes().stream().anyMatch(note -> !note.head().syllables().isEmpty());
    // The order of a MIDI file's tracks says nothing, where the top staff of a score does.
    Score searched =
        played && !sung
            ? whole.withNotes(
                Collections.max(
                    parts.values(), Comparator.comparingDouble(part -> claim(part, whole.end()))))
            : whole;
    Texture texture = piece.withNotes(() -> searched).texture().orElseThrow();
    List<Score.Tone> line =
        IntStream.range(0, texture.notes().size())
            .filter(texture::isMelody)
            .mapToObj(texture.notes()::get)
            .toList();
    if (line.size() == whole.notes().size() && !played) {
      return piece;
    }
    if (parts.size() > 1) {
      int part = List.copyOf(parts.keySet()).indexOf(line.get(0).head().staff()) + 1;
      remarks.accept(
          piece.title()
              + " has "
              + parts.size()
              + (played ? " parts" : " staves")
              + "; the top line of number "
              + part
              + (sung ? ", which has the words," : "")
              + " is taken as the melody");
    } else if (line.size() < whole.notes().size()) {
      remarks.accept(
          piece.title() + " has notes that sound together; the top line is taken as the melody");
    }
    Score alone = onPage(whole.withNotes(oneVoice(line, played)));
    return piece.withNotes(() -> alone);
  }

  /** A played melody is given printed bars, so that a lead sheet shows its notes. */
  private static Score onPage(Score score) {
    Writing writing = score.writing();
    if (!writing.bars().isEmpty()) {
      return score;
    }
    NavigableMap<Double, Score.Measure> bars = score.everyBar();
    NavigableMap<Double, Writing.PrintedBar> printed = new TreeMap<>();
    bars.forEach(
        (start, bar) ->
            printed.put(
                start, new Writing.PrintedBar(printed.size(), String.valueOf(bar.number()))));
    return new Score(
        score.title(),
        score.origin(),
        score.key(),
        score.notes(),
        bars,
        score.chords(),
        score.accents(),
        score.clock(),
        new Writing(Map.of(), writing.signatures(), writing.fermatas(), printed, writing.signs()));
  }

  /** A melody is high, has one note at a time, and sounds for much of the piece. */
  private static double claim(List<Score.Tone> part, double length) {
    double height = part.stream().mapToInt(Score.Tone::pitch).average().orElseThrow();
    double single =
        (double) part.stream().mapToDouble(Score.Tone::start).distinct().count() / part.size();
    double sounding =
        Math.min(1, 2 * single * part.stream().mapToDouble(Score.Tone::length).sum() / length);
    return height + OCTAVE * single + 2 * OCTAVE * sounding;
  }

  private static List<Score.Tone> oneVoice(List<Score.Tone> line, boolean played) {
    List<Score.Tone> voice = new ArrayList<>();
    for (int i = 0; i < line.size(); i++) {
      Score.Tone note = line.get(i);
      double next = i + 1 < line.size() ? line.get(i + 1).start() : Math.ceil(note.end());
      boolean reaches = next - note.end() < (played ? Math.min(BREATH, note.length()) : 0);
      double end =
          played
              ? Math.min(next, Math.ceil(SIXTEENTHS * note.end() - 1e-3) / SIXTEENTHS)
              : note.end();
      voice.add(
          new Score.Tone(note.pitch(), note.start(), reaches ? next : end, note.head().in(1, 1)));
    }
    return voice;
  }
}
