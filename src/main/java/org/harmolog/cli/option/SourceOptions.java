package org.harmolog.cli.option;

import java.util.Optional;
import java.util.OptionalDouble;
import org.harmolog.recognize.model.Transcriber;
import org.harmolog.workspace.TranscriptionService;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How scores and files of chord probabilities are read. */
public final class SourceOptions {
  @Option(
      names = "--repeats",
      description =
          "Follow the repeats and jumps of a score whose chords are found from its notes.")
  boolean repeats;

  @Option(
      names = "--from-notes",
      description =
          "Find the chords and keys from the notes, even where a source states them. Its marks stay.")
  boolean fromNotes;

  @Option(
      names = "--columns",
      paramLabel = "CHORDS",
      description =
          "The chord of each column of a NumPy file of probabilities: a list, or a file that holds one.")
  @Nullable String columns;

  @Option(
      names = "--frame-rate",
      paramLabel = "N",
      description = "The frames a second, in a file of probabilities that has no times.")
  @Nullable Double rate;

  boolean areGiven() {
    return repeats || fromNotes || columns != null || rate != null;
  }

  /** The settings with these options. */
  public Transcriber.Settings in(Transcriber.Settings settings) {
    return settings
        .withRepeats(repeats)
        .withFromNotes(fromNotes)
        .withFrames(
            TranscriptionService.layout(
                Optional.ofNullable(columns),
                rate == null ? OptionalDouble.empty() : OptionalDouble.of(rate)));
  }
}
