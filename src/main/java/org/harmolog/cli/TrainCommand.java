package org.harmolog.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import org.harmolog.audio.Recording;
import org.harmolog.format.Inputs;
import org.harmolog.format.OutputFile;
import org.harmolog.format.Problem;
import org.harmolog.format.ScoreFile;
import org.harmolog.format.TextFile;
import org.harmolog.format.Treebank;
import org.harmolog.music.Score;
import org.harmolog.recognize.Annotated;
import org.harmolog.recognize.AudioTrainer;
import org.harmolog.recognize.LabelledScores;
import org.harmolog.recognize.Performer;
import org.harmolog.recognize.ScoreTrainer;
import org.harmolog.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code harmolog train}. */
@Command(
    description = "Fit a model to your own pieces.",
    footer =
        "%nExample: harmolog train tunes/ --model grammar --treebank treebank.json -o weights.pl")
final class TrainCommand implements Runnable {
  /** What can be trained. */
  enum Kind {
    AUDIO,
    SCORE,
    SEMI_CRF,
    PERCEPTRON,
    GRAMMAR,
    KEYS;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  @Mixin InputOptions input;

  @Option(
      names = "--model",
      required = true,
      paramLabel = "KIND",
      description =
          "audio: the default recogniser, from recordings with .lab files beside them. score, semi-crf, perceptron: the default model for scores, the published one, or its baseline, from scores with chords. grammar: the weights of --grammar, for --weights. keys: the key finder's, for --weights too.")
  Kind kind = Kind.GRAMMAR;

  @Option(
      names = "--treebank",
      paramLabel = "FILE",
      description =
          "Expert trees in the Jazz Harmony Treebank's JSON, to learn from as well as any INPUT.")
  @Nullable Path treebank;

  @Option(
      names = {"-o", "--out"},
      required = true,
      paramLabel = "FILE",
      description = "Where to write the model.")
  Path file = Path.of("");

  @Option(
      names = "--formulas",
      paramLabel = "FILE",
      description = "For audio, a network to start from in place of rules/audio/formulas.mln.")
  @Nullable Path formulas;

  @Option(
      names = "--scores",
      paramLabel = "PATH",
      description =
          "For audio, scores with chords, which are played and learned from too. May be repeated.")
  List<Path> scores = new ArrayList<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed of all that is random. Default: ${DEFAULT-VALUE}.")
  long seed = 1;

  @Spec CommandSpec command;

  private final Session session;

  TrainCommand(Session session) {
    this.session = session;
  }

  @Override
  public void run() {
    OutputFile.check(file);
    String program =
        switch (kind) {
          case AUDIO -> audio();
          case SCORE -> scores(ScoreTrainer.Kind.EXTENDED);
          case SEMI_CRF -> scores(ScoreTrainer.Kind.PAPER);
          case PERCEPTRON -> scores(ScoreTrainer.Kind.PERCEPTRON);
          case KEYS -> input.open(session).trainKeys();
          case GRAMMAR -> grammar();
        };
    OutputFile.write(file, out -> out.write(program));
    session.console.note("Wrote " + file + ".");
  }

  /** Reads what each file, folder, archive or manifest holds. */
  private <T> List<T> readAll(
      List<Path> paths, BiFunction<Path, Consumer<Problem>, List<T>> reader) {
    if (input.inputs.isEmpty()) {
      throw new ParameterException(
          command.commandLine(), "name the annotated files, or their folder");
    }
    try (Inputs local = new Inputs(session.console.in())) {
      return paths.stream()
          .flatMap(
              path ->
                  local
                      .listed(
                          path,
                          one -> Recording.recognises(one) || ScoreFile.hasNotes(one),
                          this::warn)
                      .stream())
          .flatMap(path -> reader.apply(path, this::warn).stream())
          .toList();
    }
  }

  private void warn(Problem problem) {
    session.console.warn(problem.toString());
  }

  private String audio() {
    List<Annotated> recordings = new ArrayList<>(readAll(input.inputs, Annotated::read));
    scores.forEach(
        path ->
            recordings.addAll(Performer.play(readAll(List.of(path), LabelledScores::read), seed)));
    return AudioTrainer.train(
        recordings,
        Optional.ofNullable(formulas).map(path -> TextFile.read(path, this::warn)),
        seed,
        new Progress(session.console));
  }

  private String grammar() {
    boolean treesAlone =
        treebank != null
            && input.inputs.isEmpty()
            && input.charts.isEmpty()
            && session.shared == null;
    Workspace workspace = treesAlone ? input.withoutPieces(session) : input.open(session);
    return workspace
        .trainGrammar(
            treebank == null ? List.of() : Treebank.read(workspace.text(treebank)),
            new Progress(session.console))
        .program();
  }

  private String scores(ScoreTrainer.Kind model) {
    List<Score> read = readAll(input.inputs, LabelledScores::read);
    return ScoreTrainer.train(read, model, new Progress(session.console))
        .program("Trained by Harmolog on " + read.size() + " scores.");
  }
}
