package org.harmolog.format.score;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.harmolog.format.Bar;
import org.harmolog.io.Archive;
import org.harmolog.io.InputException;
import org.harmolog.io.Problem;
import org.harmolog.io.TextFile;
import org.harmolog.music.Chord;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Piece;
import org.harmolog.music.Score;

/**
 * Reads the notes of MIDI, MusicXML, {@code **kern} and BaCh event files. Repeat signs are not
 * followed.
 */
public final class ScoreFile {
  private static final int MOST_QUARTERS = 100_000;
  private static final int HEAD = 1 << 13;
  private static final Pattern KERN = Pattern.compile("(?m)^(?:\\*\\*\\S+\\s+)*\\*\\*kern\\b");

  private enum Kind {
    MIDI,
    KERN,
    MUSICXML,
    EVENTS
  }

  private ScoreFile() {}

  /** Whether a file is of a kind that holds notes. */
  public static boolean hasNotes(Path file) {
    return kind(file).isPresent();
  }

  /** Whether it holds notes and no chord symbols, so that its chords must be found. */
  public static boolean hasOnlyNotes(Path file) {
    try {
      return kind(file)
          .filter(
              kind ->
                  switch (kind) {
                    case MIDI, EVENTS -> true;
                    case KERN ->
                        !Pattern.compile("\\*\\*(harm|jazz)\\b")
                            .matcher(Archive.text(file, problem -> {}).text())
                            .find();
                    case MUSICXML -> !Archive.text(file, problem -> {}).text().contains("<harmony");
                  })
          .isPresent();
    } catch (InputException e) {
      return false; // The reader of charts will meet the same fault, and report it.
    }
  }

  private static Optional<Kind> kind(Path file) {
    if (!Files.isRegularFile(file)) {
      return Optional.empty();
    }
    String name = file.toString().toLowerCase(Locale.ROOT);
    try (InputStream raw = new BufferedInputStream(Files.newInputStream(file))) {
      raw.mark(3);
      boolean zipped = Archive.isGzip(raw.readNBytes(3));
      raw.reset();
      String head =
          new String((zipped ? new GZIPInputStream(raw) : raw).readNBytes(HEAD), ISO_8859_1);
      String text = head.replace("\0", "").replaceFirst("^[\\x80-\\xFF]+", "");
      if (head.startsWith("MThd")
          || head.startsWith("RMID", 8)
          || name.matches(".*\\.(?:midi?|rmi|kar)")) {
        return Optional.of(Kind.MIDI);
      }
      if (name.endsWith(".mxl")
          || (head.startsWith("PK\3\4") && !Archive.isCollection(file))
          || text.contains("<score-partwise")
          || text.contains("<score-timewise")) {
        return Optional.of(Kind.MUSICXML);
      }
      if (text.contains("<song>") && text.contains("<events>")) {
        return Optional.of(Kind.EVENTS);
      }
      return text.contains("**kern") && KERN.matcher(text).find()
          ? Optional.of(Kind.KERN)
          : Optional.empty();
    } catch (IOException e) {
      return Optional.empty();
    }
  }

  public static Score read(Path file, Consumer<Problem> warnings) {
    Score score =
        switch (kind(file)
            .orElseThrow(
                () ->
                    new InputException(
                        file.toString(),
                        0,
                        "this is not MIDI, MusicXML, **kern or a BaCh event file"))) {
          case MIDI -> MidiReader.read(file, warnings);
          case EVENTS -> EventFile.read(Archive.text(file, warnings));
          case MUSICXML -> MusicXmlFormat.score(Archive.text(file, warnings), warnings);
          case KERN -> HumdrumFormat.score(Archive.text(file, warnings), warnings);
        };
    if (score.notes().isEmpty()) {
      throw new InputException(file.toString(), 0, "there are no pitched notes");
    }
    if (score.notes().stream().anyMatch(note -> note.end() > MOST_QUARTERS)) {
      throw new InputException(
          file.toString(), 0, "the score is longer than " + MOST_QUARTERS + " quarter notes");
    }
    return score;
  }

  /** The score of some written bars, which hold the notes of all the parts. */
  static Score of(TextFile file, String title, HomeKey key, List<Bar> written) {
    List<Score.Tone> notes = new ArrayList<>();
    NavigableMap<Double, Score.Measure> bars = new TreeMap<>();
    NavigableMap<Double, Chord> chords = new TreeMap<>();
    Map<List<Double>, Integer> endingAt = new HashMap<>();
    double now = 0;
    double filled = 0;
    int number = 0;
    for (Bar bar : written) {
      double quarters = 1 / bar.metre.beatsIn(0.25);
      double full = bar.metre.beats() * quarters;
      double length = bar.beats() * quarters;
      boolean pickup = now == 0 && length < full - 1e-6 && written.size() > 1;
      // Two short bars that fit in one, as around a repeat sign, are one bar.
      boolean goesOn = filled > 0 && filled + length < full + 1e-6;
      number += pickup || goesOn ? 0 : 1;
      double carried = goesOn ? filled : 0;
      double lead = pickup ? full - length : carried;
      bars.put(Score.snapped(now), new Score.Measure(number, bar.metre, lead));
      filled = lead + length < full - 1e-6 ? lead + length : 0;
      for (Bar.Slot slot : bar.slots) {
        chords.put(Score.snapped(now + slot.offset() * quarters), slot.chord().apply(Chord.NONE));
      }
      for (Bar.Sound sound :
          bar.sounds.stream().sorted(Comparator.comparingDouble(Bar.Sound::offset)).toList()) {
        Score.Tone note =
            new Score.Tone(
                sound.pitch(), now + sound.offset(), now + sound.offset() + sound.length());
        Integer earlier =
            sound.tied() ? endingAt.remove(List.of((double) note.pitch(), note.start())) : null;
        if (earlier == null) {
          notes.add(note);
        } else {
          notes.set(earlier, new Score.Tone(note.pitch(), notes.get(earlier).start(), note.end()));
        }
        endingAt.put(
            List.of((double) note.pitch(), note.end()),
            earlier == null ? notes.size() - 1 : earlier);
      }
      now += length;
    }
    return new Score(
        title,
        new Piece.Origin(file.name(), 1),
        key,
        notes,
        bars,
        chords,
        new TreeMap<>(),
        new TreeMap<>());
  }
}
