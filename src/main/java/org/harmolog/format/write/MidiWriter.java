package org.harmolog.format.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import javax.sound.midi.InvalidMidiDataException;
import javax.sound.midi.MetaMessage;
import javax.sound.midi.MidiEvent;
import javax.sound.midi.MidiSystem;
import javax.sound.midi.Sequence;
import javax.sound.midi.ShortMessage;
import javax.sound.midi.Track;
import org.harmolog.music.Chord;
import org.harmolog.music.Piece;
import org.harmolog.music.TimeSpan;

/** Writes block chords over a bass note, for piano. */
final class MidiWriter {
  private static final int TICKS = 480;
  private static final int TRACK_NAME = 0x03;
  private static final int TEMPO = 0x51;
  private static final int TIME_SIGNATURE = 0x58;
  private static final int LOWEST_BASS = 36;
  private static final int MIDDLE_C = 60;
  private static final int LOUDNESS = 80;

  private MidiWriter() {}

  static byte[] bytes(Piece piece) {
    WrittenBar first = WrittenBar.of(piece).get(0);
    double quarter = 60 / TimedWriter.tempo(piece) / first.quarters();
    int microseconds = (int) Math.min(0xFFFFFF, Math.round(1e6 * quarter));
    // A pickup keeps its place in its bar.
    double delay =
        piece.place(0).time() == null ? first.chords().firstKey() * first.quarters() * quarter : 0;
    ToLongFunction<Double> tick =
        seconds -> Math.round((seconds + delay) * 1e6 / microseconds * TICKS);
    List<TimeSpan> times = TimedWriter.times(piece);
    try {
      Sequence sequence = new Sequence(Sequence.PPQ, TICKS);
      Track track = sequence.createTrack();
      track.add(meta(TRACK_NAME, piece.title().getBytes(UTF_8)));
      track.add(
          meta(
              TEMPO,
              new byte[] {
                (byte) (microseconds >> 16), (byte) (microseconds >> 8), (byte) microseconds
              }));
      track.add(
          meta(
              TIME_SIGNATURE,
              new byte[] {
                (byte) first.metre().count(),
                (byte) Integer.numberOfTrailingZeros(first.metre().unit()),
                24,
                8
              }));
      for (int i = 0; i < piece.size(); i++) {
        for (int pitch : pitches(piece.chord(i))) {
          track.add(
              new MidiEvent(
                  new ShortMessage(ShortMessage.NOTE_ON, pitch, LOUDNESS),
                  tick.applyAsLong(times.get(i).start())));
          track.add(
              new MidiEvent(
                  new ShortMessage(ShortMessage.NOTE_OFF, pitch, 0),
                  tick.applyAsLong(times.get(i).end())));
        }
      }
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      MidiSystem.write(sequence, 1, out);
      return out.toByteArray();
    } catch (InvalidMidiDataException | IOException e) {
      throw new IllegalStateException(e);
    }
  }

  private static MidiEvent meta(int type, byte[] data) throws InvalidMidiDataException {
    return new MidiEvent(new MetaMessage(type, data, data.length), 0);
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
