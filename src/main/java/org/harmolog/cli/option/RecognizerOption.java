package org.harmolog.cli.option;

import java.util.Iterator;
import java.util.Objects;
import org.harmolog.recognize.model.Transcriber;
import org.harmolog.workspace.TranscriptionService;
import org.harmolog.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The choice of the model that finds the chords of recordings and scores. */
public final class RecognizerOption {
  /** The models' names, for the help and for completion. */
  public static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return TranscriptionService.modelNames().iterator();
    }
  }

  @Option(
      names = "--recognizer",
      paramLabel = "MODEL",
      completionCandidates = Names.class,
      description =
          "The model that transcribes recordings and scores, as --model names it for transcribe.")
  @Nullable String name;

  @Mixin SourceOptions sources = new SourceOptions();

  public Transcriber.Settings settings() {
    return sources.in(Transcriber.Settings.of(name()));
  }

  public void apply(Workspace workspace) {
    if (sources.areGiven()) {
      workspace.transcription().configure(sources::in);
    }
    if (name != null) {
      workspace.transcription().useRecognizer(name);
    }
  }

  public String name() {
    return Objects.requireNonNullElse(name, Transcriber.Settings.DEFAULT.model());
  }

  /** Takes the model that another option names. */
  public void override(String model) {
    name = model;
  }
}
