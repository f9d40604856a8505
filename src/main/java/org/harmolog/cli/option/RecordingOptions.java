package org.harmolog.cli.option;

import java.nio.file.Path;
import java.util.Optional;
import org.harmolog.audio.Recording;
import org.harmolog.music.HomeKey;
import org.harmolog.recognize.model.Transcriber;
import org.harmolog.workspace.TranscriptionService;
import org.harmolog.workspace.argument.GivenFiles;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What is known of a recording, and how its chroma is computed. */
public final class RecordingOptions {
  @Option(
      names = "--trained",
      paramLabel = "FILE",
      description = "Take the neural networks and the HMM's counts from a file that 'train' wrote.")
  @Nullable Path trained;

  @Option(
      names = "--chroma",
      paramLabel = "KIND",
      description = "nnls (the default), or plain for log-compressed chroma.")
  Recording.Chroma chroma = Recording.Chroma.NNLS;

  @Option(
      names = "--beats",
      paramLabel = "FILE",
      description = "Use these beats: a time on each line, and perhaps its number in the bar.")
  @Nullable Path beats;

  @Option(
      names = "--keys",
      paramLabel = "FILE",
      description = "Use these local keys: a start, an end and a key on each line.")
  @Nullable Path keys;

  @Option(
      names = "--sections",
      paramLabel = "FILE",
      description = "Use these sections: a start, an end and a name on each line.")
  @Nullable Path sections;

  @Option(
      names = "--known",
      paramLabel = "FILE",
      description =
          "A .lab file of the chords that are certain. The rest are inferred around them.")
  @Nullable Path known;

  public TranscriptionService.Job job(Transcriber.Settings settings, Optional<HomeKey> key) {
    GivenFiles given =
        new GivenFiles(
            Optional.ofNullable(beats),
            Optional.ofNullable(keys),
            Optional.ofNullable(sections),
            Optional.ofNullable(known));
    return new TranscriptionService.Job(
        settings.withFrontEnd(Optional.ofNullable(trained), chroma),
        given,
        key.flatMap(HomeKey::key));
  }
}
