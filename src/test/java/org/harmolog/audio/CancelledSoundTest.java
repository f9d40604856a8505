package org.harmolog.audio;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.harmolog.error.ErrorKind;
import org.harmolog.error.Steps;
import org.harmolog.error.UserError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CancelledSoundTest {
  private static final int RATE = 8000;

  @Test
  void aCancelledReadingIsNotTakenForDamage(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("minute.wav");
    AudioSystem.write(
        new AudioInputStream(
            new ByteArrayInputStream(new byte[2 * 60 * RATE]),
            new AudioFormat(RATE, 16, 1, true, false),
            60 * RATE),
        AudioFileFormat.Type.WAVE,
        file.toFile());
    List<String> heard = new ArrayList<>();
    Consumer<String> cancel =
        step -> {
          heard.add(step);
          Thread.currentThread().interrupt();
        };
    Runnable read =
        () ->
            SoundFile.read(
                file, RATE, (samples, count) -> {}, problem -> heard.add(problem.cause()));
    UserError error = assertThrows(UserError.class, () -> Steps.watch(cancel, read));
    assertTrue(Thread.interrupted());
    assertEquals(ErrorKind.INTERRUPTED, error.kind());
    assertEquals(1, heard.size());
    assertTrue(heard.get(0).startsWith("listening: 0:1"), heard.get(0));
  }
}
