package org.harmolog.format.score;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MetaMessage;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import org.harmolog.format.Unfolding;
import org.harmolog.io.InputException;
import org.harmolog.io.Problem;
import org.harmolog.io.ScratchFolder;
import org.harmolog.io.TextFile;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Metre;
import org.harmolog.music.Piece;
import org.harmolog.music.Score;

/**
 * Reads the notes of a standard MIDI file. Drums are left out, and the sustain pedal is not
 * applied.
 */
final class MidiReader {
  private static final int DRUMS = 9;
  private static final int TEMPO = 0x51;
  private static final int TIME_SIGNATURE = 0x58;
  private static final int USUAL_MICROSECONDS = 500_000;
  private static final int LARGEST = 1 << 24;

  private final List<Score.Tone> notes = new ArrayList<>();
  private final NavigableMap<Double, Integer> tempos =
      new TreeMap<>(Map.of(0.0, USUAL_MICROSECONDS));
  private final NavigableMap<Double, Metre> metres = new TreeMap<>(Map.of(0.0, Metre.COMMON));
  private double end;

  private MidiReader() {}

  static Score read(Path file, Consumer<Problem> warnings) {
    Sequence sequence = sequence(file, warnings);
    boolean timecode = sequence.getDivisionType() != Sequence.PPQ;
    // Timecode has no beats, so it is read as if at 120 a minute.
    double ticks = sequence.getResolution() * (timecode ? sequence.getDivisionType() / 2 : 1);
    if (!(ticks > 0)) {
      throw new InputException(
          file.toString(), 0, "the header gives no ticks to a beat, so the file is corrupt");
    }
    MidiReader reader = new MidiReader();
    Stream.of(sequence.getTracks()).forEach(track -> reader.read(track, ticks, timecode));
    return new Score(
        new TextFile(file.toString(), "").stem(),
        new Piece.Origin(ScratchFolder.shown(file.toString()), 1),
        HomeKey.UNKNOWN,
        reader.notes,
        reader.bars(),
        new TreeMap<>(),
        new TreeMap<>(),
        reader.clock());
  }

  private static Sequence sequence(Path file, Consumer<Problem> warnings) {
    try {
      if (Files.size(file) > LARGEST) {
        throw new InputException(
            file.toString(), 0, "the MIDI file is larger than 16 MiB; split it");
      }
      byte[] bytes = Files.readAllBytes(file);
      int start = new String(bytes, 0, Math.min(bytes.length, 64), ISO_8859_1).indexOf("MThd");
      // The JDK trusts each chunk's length, and would try to allocate whatever a corrupt one
      // claims.
      long at = Math.max(0, start);
      while (start >= 0 && at + 8 <= bytes.length && Character.isLetter(bytes[(int) at])) {
        at += 8 + Integer.toUnsignedLong(ByteBuffer.wrap(bytes).getInt((int) at + 4));
      }
      if (start < 0 || at > bytes.length) {
        throw new InvalidMidiDataException();
      }
      Sequence sequence =
          MidiSystem.getSequence(new ByteArrayInputStream(bytes, start, bytes.length - start));
      if (sequence.getTracks().length < ByteBuffer.wrap(bytes).getShort(start + 10)) {
        warnings.accept(
            new Problem(
                file.toString(),
                0,
                "the file is cut off after " + sequence.getTracks().length + " of its tracks"));
      }
      return sequence;
    } catch (InvalidMidiDataException
        | EOFException
        | IllegalArgumentException
        | IndexOutOfBoundsException
        | NegativeArraySizeException e) {
      throw new InputException(file.toString(), 0, "this MIDI file is cut off or corrupt");
    } catch (IOException e) {
      throw InputException.of(file, e);
    }
  }

  private void read(Track track, double ticks, boolean timecode) {
    Map<Integer, Deque<Double>> sounding = new TreeMap<>();
    for (int i = 0; i < track.size(); i++) {
      double time = track.get(i).getTick() / ticks;
      end = Math.max(end, time);
      if (track.get(i).getMessage() instanceof MetaMessage meta) {
        byte[] data = meta.getData();
        if (meta.getType() == TEMPO && data.length == 3 && !timecode) {
          tempos.put(
              time, Math.max(1, (data[0] & 0xFF) << 16 | (data[1] & 0xFF) << 8 | (data[2] & 0xFF)));
        } else if (meta.getType() == TIME_SIGNATURE
            && data.length >= 2
            && data[0] > 0
            && data[1] >= 0
            && data[1] < 7) {
          metres.put(time, new Metre(data[0], 1 << data[1]));
        }
      } else if (track.get(i).getMessage() instanceof ShortMessage message
          && message.getChannel() != DRUMS
          && (message.getCommand() == ShortMessage.NOTE_ON
              || message.getCommand() == ShortMessage.NOTE_OFF)) {
        Deque<Double> starts =
            sounding.computeIfAbsent(
                256 * message.getChannel() + message.getData1(), key -> new ArrayDeque<>());
        if (message.getCommand() == ShortMessage.NOTE_ON && message.getData2() > 0) {
          starts.add(time);
        } else if (!starts.isEmpty()) {
          notes.add(new Score.Tone(message.getData1(), starts.remove(), time));
        }
      }
    }
    // A note that is never ended would colour all that follows, so it gets one beat.
    sounding.forEach(
        (key, starts) ->
            starts.forEach(start -> notes.add(new Score.Tone(key % 256, start, start + 1))));
  }

  /** Only the bars at which the metre changes are listed, and those between them. */
  private NavigableMap<Double, Score.Measure> bars() {
    NavigableMap<Double, Score.Measure> bars = new TreeMap<>();
    metres.forEach(
        (start, metre) -> {
          double until = Objects.requireNonNullElse(metres.higherKey(start), start);
          double time = start;
          do {
            bars.put(Score.snapped(time), new Score.Measure(bars.size() + 1, metre, 0));
            time += 4.0 * metre.count() / metre.unit();
          } while (time < until - 1e-6 && bars.size() < Unfolding.MOST_BARS);
        });
    return bars;
  }

  private NavigableMap<Double, Double> clock() {
    NavigableMap<Double, Double> clock = new TreeMap<>(Map.of(0.0, 0.0));
    tempos.forEach(
        (time, microseconds) -> {
          double next = Objects.requireNonNullElse(tempos.higherKey(time), end + 1);
          clock.put(next, clock.lastEntry().getValue() + (next - time) * microseconds / 1e6);
        });
    return clock;
  }
}
