package org.harmolog.format.score;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.util.stream.Collectors.joining;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import org.harmolog.io.Archive;
import org.harmolog.io.InputException;
import org.harmolog.io.Problem;
import org.harmolog.io.TextFile;
import org.harmolog.music.Score;

/**
 * Reads the notes of MIDI, MusicXML, MuseScore, MEI, {@code **kern}, DCML tables and BaCh event
 * files.
 */
public final class ScoreFile {
  private static final int MOST_QUARTERS = 100_000;
  private static final int HEAD = 1 << 13;
  private static final Pattern KERN = Pattern.compile("(?m)^(?:\\*\\*\\S+\\s+)*\\*\\*kern\\b");

  private static final Pattern CHORD_SPINE =
      Pattern.compile(
          HumdrumScore.CHORD_SPINES.stream()
              .map(Pattern::quote)
              .collect(joining("|", "(?:", ")\\b")));

  private enum Kind {
    MIDI,
    MEI,
    KERN,
    MUSICXML,
    MUSESCORE,
    TABLE,
    EVENTS
  }

  private ScoreFile() {}

  /** Whether a file is of a kind that holds notes. */
  public static boolean hasNotes(Path file) {
    return kind(file).isPresent();
  }

  /** Whether it is a list of notes, such as MIDI, that no reader of lead sheets takes. */
  public static boolean hasNoPage(Path file) {
    return kind(file).filter(Set.of(Kind.MIDI, Kind.EVENTS, Kind.TABLE)::contains).isPresent();
  }

  /** Whether it holds notes and no chord symbols, so that its chords must be found. */
  public static boolean hasOnlyNotes(Path file) {
    try {
      return kind(file)
          .filter(
              kind ->
                  switch (kind) {
                    case MIDI, EVENTS, TABLE -> true;
                    case MUSESCORE -> !hasHarmonies(file, "<Harmony");
                    case KERN ->
                        !CHORD_SPINE.matcher(Archive.text(file, problem -> {}).text()).find();
                    case MEI -> !MeiFormat.hasChords(Archive.text(file, problem -> {}));
                    case MUSICXML -> !hasHarmonies(file, "<harmony");
                  })
          .isPresent();
    } catch (InputException e) {
      return false; // The reader of charts will meet the same fault, and report it.
    }
  }

  private static boolean hasHarmonies(Path file, String tag) {
    String text = Archive.text(file, problem -> {}).text();
    return text.contains(tag) || WrittenNumerals.standAsWords(text);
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
      if (name.endsWith(".mscz") || text.contains("<museScore")) {
        return Optional.of(Kind.MUSESCORE);
      }
      if (MeiFormat.opens(text)) {
        return Optional.of(Kind.MEI);
      }
      if (NoteTable.opens(text)) {
        return Optional.of(Kind.TABLE);
      }
      if (name.endsWith(".mxl")
          || (head.startsWith("PK\3\4")
              && !Archive.isCollection(file)
              && !name.endsWith(".npz")
              && !Archive.holdsArrays(file))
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

  /** The label {@code work} of a score that is a part of one. Its notes alone do not have that. */
  public static Map<String, String> workOf(Path file) {
    Supplier<TextFile> text = () -> Archive.text(file, problem -> {});
    return kind(file)
        .map(
            kind ->
                switch (kind) {
                  case MUSICXML -> MusicXmlFormat.title(text.get()).labels();
                  case MUSESCORE -> MuseScoreFormat.title(text.get()).labels();
                  case KERN -> HumdrumFormat.title(text.get()).labels();
                  case MIDI, MEI, TABLE, EVENTS -> Map.<String, String>of();
                })
        .orElse(Map.of());
  }

  /** The notes as they are written, with no repeat followed. */
  public static Score read(Path file, Consumer<Problem> warnings) {
    return read(file, false, warnings);
  }

  /**
   * The notes of a file that is MIDI, as the fingers play them with no pedal, and with their words.
   */
  public static Optional<Score> fingered(Path file) {
    return kind(file)
        .filter(Kind.MIDI::equals)
        .map(kind -> MidiReader.read(file, false, problem -> {}));
  }

  /** The notes of a DCML table. */
  public static Score table(TextFile table, Consumer<Problem> warnings) {
    WrittenScore written = NoteTable.read(table);
    if (written.bars().isEmpty()) {
      throw table.error(0, "there are no pitched notes");
    }
    return written.played(false, warnings);
  }

  /** The text of a file that is MusicXML. */
  public static Optional<TextFile> musicXml(Path file) {
    return kind(file).filter(Kind.MUSICXML::equals).map(kind -> Archive.verbatim(file));
  }

  public static Score read(Path file, boolean repeats, Consumer<Problem> warnings) {
    Score score =
        switch (kind(file)
            .orElseThrow(
                () ->
                    new InputException(
                        file.toString(),
                        0,
                        "this is not MIDI, MusicXML, MuseScore, MEI, **kern, a DCML table of notes or a BaCh event file"))) {
          case MIDI -> MidiReader.read(file, true, warnings);
          case EVENTS -> EventFile.read(Archive.text(file, warnings));
          case MUSICXML ->
              MusicXmlFormat.score(Archive.text(file, warnings), warnings)
                  .played(repeats, warnings);
          case MUSESCORE ->
              MuseScoreFormat.score(Archive.text(file, warnings), warnings)
                  .played(repeats, warnings);
          case MEI ->
              MeiFormat.score(Archive.text(file, warnings), warnings).played(repeats, warnings);
          case KERN ->
              HumdrumFormat.score(Archive.text(file, warnings), warnings).played(repeats, warnings);
          case TABLE -> {
            if (repeats) {
              warnings.accept(
                  new Problem(
                      file.toString(),
                      0,
                      "a table of notes has no repeat signs, so it is read straight through"));
            }
            yield table(Archive.text(file, warnings), warnings);
          }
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
}
