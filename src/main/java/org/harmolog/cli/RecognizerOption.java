package org.harmolog.cli;

import java.util.Iterator;
import java.util.stream.Stream;
import org.harmolog.recognize.AudioModel;
import org.harmolog.recognize.ScoreModel;
import org.harmolog.recognize.Transcriber;
import org.harmolog.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The choice of the model that finds the chords of recordings and scores. */
final class RecognizerOption {
  /** The models' names, for the help and for completion. */
  static final class Names implements Iterable<String> {
    @Override
    public Iterator<String> iterator() {
      return Stream.concat(AudioModel.NAMES.stream(), ScoreModel.NAMES.stream()).iterator();
    }
  }

  @Option(
      names = "--recognizer",
      paramLabel = "MODEL",
      completionCandidates = Names.class,
      description =
          "The model that transcribes recordings and scores, as --model names it for transcribe.")
  @Nullable String name;

  void apply(Workspace workspace) {
    if (name != null) {
      workspace.useRecognizer(Transcriber.Settings.of(name));
    }
  }
}
