package org.harmolog.audio;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Objects;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import javax.sound.sampled.UnsupportedAudioFileException;
import javazoom.jl.decoder.JavaLayerException;
import org.harmolog.error.Steps;
import org.harmolog.io.InputException;
import org.harmolog.io.InputGuard;
import org.harmolog.io.Problem;
import org.harmolog.music.TimeSpan;

/**
 * Streams WAV, AIFF, AU, FLAC, MP3, Ogg Vorbis and M4A files, and others through ffmpeg. The first
 * bytes choose the decoder.
 */
public final class SoundFile {
  private static final Pattern EXTENSION =
      Pattern.compile(
          "(?i).*\\.(wave?|aif[fc]?|au|snd|flac|mp3|og[ga]|m4[abv]|mp4|mov|3gp|aac|opus|wma|wmv|webm|mk[av]|caf|ape|wv|w64|rf64|amr|ac3|avi|flv|dsf)");

  /** The longest recording. */
  public static final double MOST_SECONDS = Mixer.MOST_HOURS * 3600;

  private enum Kind {
    PCM,
    FLAC,
    VORBIS,
    M4A,
    ADTS,
    MP3,
    MATROSKA,
    UNKNOWN
  }

  /** The kind, and where the sound starts after any ID3 tag. */
  private record Start(Kind kind, long offset) {}

  private SoundFile() {}

  /** Whether the content or the name says that this is sound. */
  public static boolean recognises(Path file) {
    try {
      return EXTENSION.matcher(file.toString()).matches()
          || (Files.isRegularFile(file) && start(file).kind != Kind.UNKNOWN);
    } catch (IOException e) {
      return false;
    }
  }

  private static Start start(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      byte[] head = Arrays.copyOf(in.readNBytes(12), 12);
      long offset = 0;
      if (new String(head, ISO_8859_1).matches("(?s)ID3[\\x02-\\x04].*")) {
        offset =
            10L
                + ((head[6] & 127) << 21
                    | (head[7] & 127) << 14
                    | (head[8] & 127) << 7
                    | (head[9] & 127));
        in.skip(offset - head.length);
        head = Arrays.copyOf(in.readNBytes(12), 12);
      }
      String text = new String(head, ISO_8859_1);
      Kind kind = kindOf(text, offset > 0);
      return new Start(kind, offset);
    }
  }

  /**
   * Hands the sound to a sink, as one channel at a rate, and returns its length in seconds. Of a
   * file that is cut off or damaged, it reads what it can and warns.
   */
  public static double read(Path file, double rate, SampleSink sink, Consumer<Problem> warnings) {
    InputGuard.reading(file);
    String name = file.toString();
    Mixer mixer = new Mixer(name, rate, sink);
    boolean whole = false;
    try {
      whole = decode(file, mixer);
    } catch (InputException | CompletionException e) {
      throw e;
    } catch (FileSystemException e) {
      throw InputException.of(file, e);
    } catch (IOException | JavaLayerException | RuntimeException expected) {
      // The libraries meet damage with any exception at all. What came before it is kept.
    }
    Steps.check(); // A cancelled decoder ends as if it had met damage.
    if (mixer.frames() == 0) {
      throw new InputException(name, 0, "there is no sound in it: it is cut off, corrupt or empty");
    }
    mixer.finish();
    if (!whole) {
      warnings.accept(
          new Problem(
              name,
              0,
              "the file is cut off or damaged; "
                  + TimeSpan.clock(mixer.seconds())
                  + " of sound could be read"));
    }
    return mixer.seconds();
  }

  private static boolean decode(Path file, Mixer mixer) throws IOException, JavaLayerException {
    if (Files.size(file) == 0) {
      throw new InputException(file.toString(), 0, "the file is empty");
    }
    Start start = start(file);
    try {
      return switch (start.kind) {
        case PCM -> Decoders.pcm(file, mixer);
        case FLAC -> Decoders.flac(file, start.offset, mixer);
        case VORBIS -> Decoders.vorbis(file, mixer);
        case M4A -> Decoders.m4a(file, mixer);
        case ADTS -> Decoders.adts(file, start.offset, mixer);
        case MP3 -> Decoders.mp3(file, start.offset, mixer);
        case MATROSKA -> throw new UnsupportedAudioFileException("WebM or Matroska");
        case UNKNOWN ->
            throw new UnsupportedAudioFileException(
                "not WAV, AIFF, AU, FLAC, MP3, Ogg Vorbis or M4A");
      };
    } catch (UnsupportedAudioFileException e) {
      String codec = Objects.toString(e.getMessage(), "a damaged stream");
      boolean whole = mixer.frames() == 0 && Ffmpeg.decode(file, codec, mixer);
      Steps.check();
      if (mixer.frames() == 0) {
        throw new InputException(
            file.toString(), 0, "this is " + codec + ", and ffmpeg finds no sound in it either");
      }
      return whole;
    }
  }

  /** The kind of sound file that starts with these bytes, which may follow an ID3 tag. */
  private static Kind kindOf(String start, boolean tagged) {
    if (start.matches("(?s)((?:RIFF|RF64|BW64)....WAVE|FORM....AIF[FC]|\\.snd\\x00.*)")) {
      return Kind.PCM;
    }
    if (start.startsWith("fLaC")) {
      return Kind.FLAC;
    }
    if (start.startsWith("OggS")) {
      return Kind.VORBIS;
    }
    if (start.matches("(?s)\\x00...(?:ftyp|moov|wide|mdat).*")) {
      return Kind.M4A;
    }
    if (start.matches("(?s)\\x1A\\x45\\xDF\\xA3.*")) {
      return Kind.MATROSKA;
    }
    if (start.matches("(?s)\\xFF[\\xF0\\xF1\\xF8\\xF9].*")) {
      return Kind.ADTS;
    }
    // FF FE would be MPEG layer I, and is far more often the mark of UTF-16 text.
    return tagged || start.matches("(?s)\\xFF[\\xE2-\\xFD].*") ? Kind.MP3 : Kind.UNKNOWN;
  }
}
