package org.harmolog.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.harmolog.audio.Recording;
import org.harmolog.format.CorpusLoader;
import org.harmolog.format.Marks;
import org.harmolog.format.Problem;
import org.harmolog.format.TextFile;
import org.harmolog.music.HomeKey;
import org.harmolog.recognize.Given;
import org.harmolog.recognize.Transcriber;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What is known of a recording, and how it is heard. */
final class HearingOptions {
  @Option(
      names = "--trained",
      paramLabel = "FILE",
      description = "Take the listener and the HMM's counts from a file that 'train' wrote.")
  @Nullable Path trained;

  @Option(
      names = "--chroma",
      paramLabel = "KIND",
      description = "nnls (the default), or plain for log-compressed chroma.")
  Recording.Chroma chroma = Recording.Chroma.NNLS;

  @Option(
      names = "--beats",
      paramLabel = "FILE",
      description = "Given beats: a time on each line, and perhaps its number in the bar.")
  @Nullable Path beats;

  @Option(
      names = "--keys",
      paramLabel = "FILE",
      description = "Given local keys: start, end and key.")
  @Nullable Path keys;

  @Option(
      names = "--sections",
      paramLabel = "FILE",
      description = "Given sections: start, end and name.")
  @Nullable Path sections;

  @Option(
      names = "--known",
      paramLabel = "FILE",
      description =
          "A .lab file of the chords that are certain. The rest are inferred around them.")
  @Nullable Path known;

  Transcriber.Settings settings(String model) {
    return new Transcriber.Settings(model, Optional.ofNullable(trained), chroma);
  }

  /** The files that speak of one recording. */
  List<Path> givenFiles() {
    return Stream.of(beats, keys, sections, known).flatMap(Stream::ofNullable).toList();
  }

  Given given(Optional<HomeKey> key, Console console) {
    Consumer<Problem> warnings = problem -> console.warn(problem.toString());
    Marks marks = new Marks();
    Optional.ofNullable(beats)
        .ifPresent(file -> marks.read(TextFile.read(file, warnings), "beats"));
    Optional.ofNullable(keys).ifPresent(file -> marks.read(TextFile.read(file, warnings), "keys"));
    Optional.ofNullable(sections)
        .ifPresent(file -> marks.read(TextFile.read(file, warnings), "sections"));
    return new Given(
        marks,
        key.flatMap(HomeKey::key),
        Optional.ofNullable(known)
            .map(file -> new CorpusLoader(true, warnings).add(file).corpus().piece(0)));
  }
}
