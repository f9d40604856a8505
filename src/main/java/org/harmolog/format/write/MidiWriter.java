package org.harmolog.format.write;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MetaMessage;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiMessage;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import org.harmolog.music.Chord;
import org.harmolog.music.Key;
import org.harmolog.music.Metre;
import org.harmolog.music.Mode;
import org.harmolog.music.Piece;
import org.harmolog.music.Position;
import org.harmolog.music.Score;
import org.harmolog.music.Texture;
import org.harmolog.music.TimeSpan;
import org.harmolog.theory.Spelling;

/**
 * Writes block chords over a bass note, or an {@link Arrangement}, for piano, with every change of
 * metre and key.
 */
final class MidiWriter {
  private static final int TICKS = 480;
  private static final int TRACK_NAME = 0x03;
  private static final int TEMPO = 0x51;
  private static final int TIME_SIGNATURE = 0x58;
  private static final int KEY_SIGNATURE = 0x59;
  private static final int LOWEST_BASS = 36;
  private static final int MIDDLE_C = 60;
  private static final int LOUDNESS = 80;
  private static final int MELODY_LOUDNESS = 100;
  private static final int INNER_LOUDNESS = 60;
  private static final int HIGHEST_PITCH = 127;

  private final Sequence sequence = new Sequence(Sequence.PPQ, TICKS);

  /** The track that is being written. */
  private Track track = sequence.createTrack();

  /** The seconds at some times in quarter notes, between which the tempo is steady. */
  private final NavigableMap<Double, Double> clock = new TreeMap<>(Map.of(0.0, 0.0));

  private MidiWriter() throws InvalidMidiDataException {}

  static byte[] bytes(Piece piece) {
    try {
      return new MidiWriter().write(piece);
    } catch (InvalidMidiDataException | IOException e) {
      throw new IllegalStateException(e);
    }
  }

  private byte[] write(Piece piece) throws InvalidMidiDataException, IOException {
    meta(TRACK_NAME, 0, piece.title().getBytes(UTF_8));
    List<TimeSpan> times = TimedWriter.times(piece);
    List<WrittenBar> bars = WrittenBar.of(piece);
    double quarter = 60 / TimedWriter.tempo(piece) / bars.get(0).quarters();
    boolean timed = piece.place(0).time() != null;
    boolean barred = piece.place(0).position() != null || !timed;
    // A recording's first bar begins after whole bars of silence, and a chart's pickup keeps its
    // place in its bar.
    double lead = timed ? 0 : bars.get(0).chords().firstKey() * bars.get(0).quarters() * quarter;
    List<Double> onsets =
        barred
            ? writeBars(
                bars, timed && times.get(0).start() > 0 && bars.get(0).chords().firstKey() == 0)
            : List.of();
    for (int i = 0; i < onsets.size(); i++) {
      pin(onsets.get(i), lead + times.get(i).start());
    }
    double end = lead + times.get(times.size() - 1).end();
    Position last = piece.place(piece.size() - 1).position();
    pin(
        clock.lastKey()
            + (last == null
                ? (end - clock.lastEntry().getValue()) / quarter
                : last.length() / last.metre().beatsIn(0.25)),
        end);
    pin(
        clock.lastKey() + 1,
        clock.lastEntry().getValue() + (clock.size() > 1 ? lastQuarter() : quarter));
    writeTempos();
    NavigableMap<Double, Double> quarters = new TreeMap<>();
    clock.forEach((time, seconds) -> quarters.put(seconds, time));
    writeKeys(piece, i -> Score.along(quarters, lead + times.get(i).start()));
    for (int i = 0; i < piece.size(); i++) {
      for (int pitch : pitches(piece.chord(i))) {
        add(
            new ShortMessage(ShortMessage.NOTE_ON, pitch, LOUDNESS),
            Score.along(quarters, lead + times.get(i).start()));
        add(
            new ShortMessage(ShortMessage.NOTE_OFF, pitch, 0),
            Score.along(quarters, lead + times.get(i).end()));
      }
    }
    return written();
  }

  /**
   * The melody, the inner voices and the bass on a track each. A piece with no notes gets block
   * chords.
   */
  static byte[] arranged(Piece piece) {
    try {
      return piece.hasNotes() ? new MidiWriter().arrange(piece) : bytes(piece);
    } catch (InvalidMidiDataException | IOException e) {
      throw new IllegalStateException(e);
    }
  }

  private byte[] arrange(Piece piece) throws InvalidMidiDataException, IOException {
    meta(TRACK_NAME, 0, piece.title().getBytes(UTF_8));
    Texture texture = piece.texture().orElseThrow();
    Score score = texture.score();
    Score.Measure first = score.bars().firstEntry().getValue();
    double lead = first.lead();
    writeMetres(score, lead);
    if (score.clock().size() > 1) {
      score.clock().forEach(this::pin);
    } else {
      pin(1, 60 / TimedWriter.tempo(piece) * first.metre().beatsIn(0.25));
    }
    writeTempos();
    writeKeys(piece, i -> lead + texture.start(i));
    Arrangement arrangement = new Arrangement(piece);
    writePart("Melody", arrangement.melody, MELODY_LOUDNESS, lead);
    writePart("Chords", arrangement.inner, INNER_LOUDNESS, lead);
    writePart("Bass", arrangement.bass, LOUDNESS, lead);
    return written();
  }

  /**
   * A bar of another length than its metre's gets a signature of its own, so that later bars stay
   * in place.
   */
  private void writeMetres(Score score, double lead) throws InvalidMidiDataException {
    NavigableMap<Double, Metre> starts = new TreeMap<>();
    score
        .everyBar()
        .forEach(
            (start, bar) ->
                starts.putIfAbsent(
                    Score.snapped(Math.max(0, lead + start - bar.lead())), bar.metre()));
    Metre written = null;
    for (Map.Entry<Double, Metre> bar : starts.entrySet()) {
      Metre metre = bar.getValue();
      Double next = starts.higherKey(bar.getKey());
      if (next != null && Math.abs(next - bar.getKey() - metre.quarters()) > 1e-3) {
        int sixteenths = (int) Math.max(1, Math.round(4 * (next - bar.getKey())));
        int shared = Math.min(4, Integer.lowestOneBit(sixteenths));
        metre = new Metre(sixteenths / shared, 16 / shared);
      }
      if (!metre.equals(written)) {
        writeMetre(metre, bar.getKey());
        written = metre;
      }
    }
  }

  private void writeMetre(Metre metre, double time) throws InvalidMidiDataException {
    meta(
        TIME_SIGNATURE,
        time,
        (byte) metre.count(),
        (byte) Integer.numberOfTrailingZeros(metre.unit()),
        (byte) (24 * metre.quarters() / metre.beats()),
        (byte) 8);
  }

  private void writePart(String name, List<Score.Tone> notes, int loudness, double lead)
      throws InvalidMidiDataException {
    int channel = sequence.getTracks().length - 1;
    track = sequence.createTrack();
    meta(TRACK_NAME, 0, name.getBytes(UTF_8));
    for (Score.Tone note : notes) {
      int pitch = Math.max(0, Math.min(HIGHEST_PITCH, note.pitch()));
      add(new ShortMessage(ShortMessage.NOTE_ON, channel, pitch, loudness), lead + note.start());
      add(new ShortMessage(ShortMessage.NOTE_OFF, channel, pitch, 0), lead + note.end());
    }
  }

  private byte[] written() throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    MidiSystem.write(sequence, 1, out);
    return out.toByteArray();
  }

  /**
   * The keys are those that the source marks, or else those of the analysis. They change with a
   * bar's first chord.
   */
  private void writeKeys(Piece piece, IntToDoubleFunction onset) throws InvalidMidiDataException {
    Key written = null;
    int bar = Integer.MIN_VALUE;
    for (int i = 0; i < piece.size(); i++) {
      Position at = piece.place(i).position();
      Key key = Spelling.withSignature(piece.localKey(i));
      if (!key.equals(written) && (at == null || at.bar() != bar)) {
        meta(
            KEY_SIGNATURE,
            i == 0 ? 0 : onset.applyAsDouble(i),
            (byte) key.signature(),
            (byte) (key.mode() == Mode.MINOR ? 1 : 0));
        written = key;
      }
      bar = at == null ? bar : at.bar();
    }
  }

  /** Writes the time signatures, and returns when each chord begins, in quarter notes. */
  private List<Double> writeBars(List<WrittenBar> bars, boolean silentBar)
      throws InvalidMidiDataException {
    List<Double> onsets = new ArrayList<>();
    double start = silentBar ? bars.get(0).metre().quarters() : 0;
    WrittenBar before = null;
    for (WrittenBar bar : bars) {
      if (before == null || !bar.metre().equals(before.metre())) {
        writeMetre(bar.metre(), before == null ? 0 : start);
      }

      for (double beat : bar.chords().keySet()) {
        onsets.add(start + beat * bar.quarters());
      }
      start += bar.metre().quarters();
      before = bar;
    }
    return onsets;
  }

  /** Fixes the seconds at a time, unless that needs a tempo that MIDI cannot state. */
  private void pin(double time, double seconds) {
    double microseconds = 1e6 * (seconds - clock.lastEntry().getValue()) / (time - clock.lastKey());
    if (time > clock.lastKey() && microseconds >= 1000 && microseconds < 1 << 24) {
      clock.put(time, seconds);
    }
  }

  private double lastQuarter() {
    Map.Entry<Double, Double> before = requireNonNull(clock.lowerEntry(clock.lastKey()));
    return (clock.lastEntry().getValue() - before.getValue()) / (clock.lastKey() - before.getKey());
  }

  private void writeTempos() throws InvalidMidiDataException {
    long written = 0;
    for (Map.Entry<Double, Double> from : clock.headMap(clock.lastKey()).entrySet()) {
      Map.Entry<Double, Double> to = requireNonNull(clock.higherEntry(from.getKey()));
      long microseconds =
          Math.round(1e6 * (to.getValue() - from.getValue()) / (to.getKey() - from.getKey()));
      // A position is rounded, so a steady tempo comes out a little uneven.
      if (Math.abs(microseconds - written) > microseconds / 2000) {
        meta(
            TEMPO,
            from.getKey(),
            (byte) (microseconds >> 16),
            (byte) (microseconds >> 8),
            (byte) microseconds);
        written = microseconds;
      }
    }
  }

  private void meta(int type, double time, byte... data) throws InvalidMidiDataException {
    add(new MetaMessage(type, data, data.length), time);
  }

  private void add(MidiMessage message, double time) {
    track.add(new MidiEvent(message, Math.round(time * TICKS)));
  }

  private static int[] pitches(Chord chord) {
    return !chord.hasRoot()
        ? new int[0]
        : IntStream.concat(
                IntStream.of(LOWEST_BASS + chord.bass().pitchClass()),
                chord.pitchClasses().stream().mapToInt(pitch -> MIDDLE_C + pitch))
            .toArray();
  }
}
