package org.harmolog.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.harmolog.Fixtures;
import org.harmolog.music.Chord;

/** Sound files for tests. */
public final class Recordings {
  private static final int RATE = 22_050;

  private Recordings() {}

  /** Plays each chord for two seconds, struck on every beat at 120 a minute. N is silence. */
  public static Path play(Path file, double semitonesSharp, String chords) throws IOException {
    List<Chord> all = Stream.of(chords.split(" ")).map(Chord::parse).toList();
    ByteBuffer bytes = ByteBuffer.allocate(all.size() * 4 * RATE).order(ByteOrder.LITTLE_ENDIAN);
    for (Chord chord : all) {
      double[] hertz =
          IntStream.concat(
                  chord.pitchClasses().stream().mapToInt(pitch -> 60 + pitch),
                  chord.hasRoot()
                      ? IntStream.of(36 + chord.bass().pitchClass())
                      : IntStream.empty())
              .mapToDouble(pitch -> 440 * Math.pow(2, (pitch + semitonesSharp - 69) / 12))
              .toArray();
      double[] beat = new double[RATE / 2];
      for (double frequency : hertz) {
        for (int harmonic = 1; harmonic <= 4; harmonic++) {
          for (int i = 0; i < beat.length; i++) {
            beat[i] +=
                Math.sin(2 * Math.PI * harmonic * frequency * i / RATE)
                    * Math.exp(-4.0 * i / RATE)
                    * 2000
                    / harmonic;
          }
        }
      }
      IntStream.range(0, 2 * RATE).forEach(i -> bytes.putShort((short) beat[i % beat.length]));
    }
    Files.createDirectories(file.getParent());
    AudioSystem.write(
        new AudioInputStream(
            new ByteArrayInputStream(bytes.array()),
            new AudioFormat(RATE, 16, 1, true, false),
            bytes.capacity() / 2),
        AudioFileFormat.Type.WAVE,
        file.toFile());
    return file;
  }

  public static Path convert(Path source, Path target, String options) throws Exception {
    Fixtures.Run run =
        Fixtures.exec(
            target.getParent(),
            (Fixtures.program("ffmpeg")
                    + " -v error -y -i "
                    + source.toAbsolutePath()
                    + " "
                    + options
                    + " "
                    + target)
                .split(" +"));
    assertEquals(0, run.status(), run.err());
    return target;
  }
}
