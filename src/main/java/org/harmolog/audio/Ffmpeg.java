package org.harmolog.audio;

import java.io.IOException;
import java.nio.file.Path;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.harmolog.io.InputException;
import org.harmolog.io.ScratchFolder;

/**
 * Decodes what the libraries do not with {@code ffmpeg}, if it is on the path. It may open only the
 * one local file.
 */
final class Ffmpeg {
  /**
   * Containers that hold their own sound. Playlists, which name other files and addresses, are not
   * among them.
   */
  private static final String CONTAINERS =
      "aac,ac3,aiff,amr,ape,asf,au,avi,caf,dsf,eac3,flac,flv,matroska,mov,mp3,mpc,mpc8,mpeg,mpegts,ogg,tta,w64,wav,wv";

  private static final int RATE = 44_100;

  private Ffmpeg() {}

  /**
   * Returns whether the file was whole. {@code codec} names what it holds, for the message if there
   * is no ffmpeg.
   */
  static boolean decode(Path file, String codec, Mixer mixer) throws IOException {
    Process process;
    try {
      process =
          new ProcessBuilder(
                  "ffmpeg",
                  "-nostdin",
                  "-v",
                  "quiet",
                  "-protocol_whitelist",
                  "file",
                  "-format_whitelist",
                  CONTAINERS,
                  "-i",
                  "file:" + file.toAbsolutePath(),
                  "-map",
                  "0:a:0",
                  "-ac",
                  "1",
                  "-ar",
                  String.valueOf(RATE),
                  "-f",
                  "f32le",
                  "pipe:1")
              .redirectError(ProcessBuilder.Redirect.DISCARD)
              .start();
    } catch (IOException absent) {
      String name = "'" + ScratchFolder.shown(file.toString()).replace("'", "'\\''");
      throw new InputException(
          file.toString(),
          0,
          "this is "
              + codec
              + ", which needs ffmpeg; install it, or convert the file elsewhere with: ffmpeg -i "
              + name
              + "' "
              + name
              + ".wav'");
    }
    AudioFormat format =
        new AudioFormat(
            AudioFormat.Encoding.PCM_FLOAT, RATE, Float.SIZE, 1, Float.BYTES, RATE, false);
    try (AudioInputStream in =
        new AudioInputStream(process.getInputStream(), format, AudioSystem.NOT_SPECIFIED)) {
      Decoders.read(in, mixer);
      return process.waitFor() == 0;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    } finally {
      process.destroy();
    }
  }
}
