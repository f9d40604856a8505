package org.harmolog.audio;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;
import org.harmolog.error.Steps;
import org.harmolog.io.Problem;
import org.harmolog.io.ScratchFolder;
import org.harmolog.io.TextFile;

/**
 * What is kept of a recording, or of a file of its chroma.
 *
 * @param onsets those of the sound, if there was any
 * @param tuning the pitch of A in hertz, if there was sound
 * @param probabilities those of another recogniser, if they are all that there is
 */
public record Recording(
    String file,
    String title,
    Chromagram chroma,
    Optional<Onsets> onsets,
    OptionalDouble tuning,
    Optional<FrameProbabilities> probabilities) {
  /** How chroma is taken from sound. */
  public enum Chroma {
    /** After an approximate transcription of the notes, which takes out overtones. */
    NNLS,
    /** From the log-compressed spectrum. */
    PLAIN;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  /** Whether a file is sound or chroma. */
  public static boolean recognises(Path file) {
    return SoundFile.recognises(file) || ChromaFile.recognises(file);
  }

  /**
   * The file's name without its endings. A file that is only called bothchroma has its folder's.
   */
  public static String titleOf(Path file) {
    String stem =
        String.valueOf(file.getFileName())
            .replaceFirst("(?i)(?<=.)\\.\\w+(\\.gz)?$", "")
            .replaceFirst("_vamp_nnls-chroma.*", "");
    Path folder = file.toAbsolutePath().normalize().getParent();
    return stem.equalsIgnoreCase("bothchroma") && folder != null && folder.getFileName() != null
        ? folder.getFileName().toString()
        : stem;
  }

  public static Recording read(Path file, Chroma kind, Consumer<Problem> warnings) {
    if (!SoundFile.recognises(file)) {
      Chromagram chroma = ChromaFile.read(TextFile.read(file, warnings));
      return new Recording(
          ScratchFolder.shown(file.toString()),
          titleOf(file),
          chroma,
          Optional.empty(),
          OptionalDouble.empty(),
          Optional.empty());
    }
    return hear(
        ScratchFolder.shown(file.toString()),
        titleOf(file),
        kind,
        sink -> SoundFile.read(file, LogSpectrum.RATE, sink, warnings));
  }

  /** Hears samples that are at {@link #rate}. */
  public static Recording of(String file, String title, float[] samples) {
    return hear(
        file,
        title,
        Chroma.NNLS,
        sink -> {
          sink.accept(samples, samples.length);
          return samples.length / LogSpectrum.RATE;
        });
  }

  /** Another recogniser's probabilities, with the chroma that their chords would have. */
  public static Recording of(String file, String title, FrameProbabilities given) {
    return new Recording(
        file, title, given.chroma(), Optional.empty(), OptionalDouble.empty(), Optional.of(given));
  }

  /** The samples a second at which sound is analysed. */
  public static double rate() {
    return LogSpectrum.RATE;
  }

  /** {@code source} plays the sound into a sink, and returns its length in seconds. */
  private static Recording hear(
      String file, String title, Chroma kind, ToDoubleFunction<SampleSink> source) {
    LogSpectrum spectrum = new LogSpectrum();
    Onsets onsets = new Onsets(LogSpectrum.RATE / Onsets.HOP);
    Spectra fine = spectrum.input();
    Spectra quick = onsets.input();
    double seconds =
        Relay.run(
            source,
            (samples, count) -> {
              fine.accept(samples, count);
              quick.accept(samples, count);
            });
    Steps.note("finding the notes");
    fine.finish();
    quick.finish();
    return new Recording(
        file,
        title,
        kind == Chroma.NNLS
            ? NnlsChroma.nnls(spectrum, seconds)
            : NnlsChroma.plain(spectrum, seconds),
        Optional.of(onsets),
        OptionalDouble.of(440 * Math.pow(2, spectrum.tuning() / 12)),
        Optional.empty());
  }
}
