package org.harmolog.cli.command;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.harmolog.cli.option.ForceOption;
import org.harmolog.cli.option.InputOptions;
import org.harmolog.cli.terminal.Progress;
import org.harmolog.cli.terminal.Session;
import org.harmolog.io.OutputFile;
import org.harmolog.lab.train.Training;
import org.harmolog.lab.train.scores.ScoreTrainer;
import org.harmolog.music.Corpus;
import org.harmolog.workspace.Workspace;
import org.harmolog.workspace.argument.Sources;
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
public final class TrainCommand implements Runnable {
  /** What can be trained. */
  enum Kind {
    AUDIO,
    SCORE,
    NUMERALS,
    SEMI_CRF,
    PERCEPTRON,
    GRAMMAR,
    KEYS,
    MELODY,
    SEQUENCE,
    RULES;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  @Mixin InputOptions input;
  @Mixin ForceOption force;

  @Option(
      names = "--model",
      required = true,
      paramLabel = "KIND",
      description =
          "audio: the default recogniser, from recordings with .lab files beside them. numerals: the model for Roman numerals, from scores with analyses beside them. score, semi-crf, perceptron: the model for the chords of scores, the published one, or its baseline, from scores with chords. grammar: the weights of --grammar, for --weights. keys: those of the tonal analysis. melody: the model of harmonize, from lead sheets. sequence: what follows what in one style. These three are for --weights too. rules: the weights of --rules, and no other model.")
  Kind kind = Kind.GRAMMAR;

  @Option(
      names = "--treebank",
      paramLabel = "FILE",
      description =
          "Expert trees in the Jazz Harmony Treebank's JSON, to learn from as well as any INPUT.")
  @Nullable Path treebank;

  @Option(
      names = "--exercises",
      paramLabel = "FILE",
      description =
          "For keys, a grammar such as experiments/exercises.pl, whose exercises are learned from too.")
  @Nullable Path exercises;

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
      names = "--rules",
      paramLabel = "FILE",
      description = "For rules, the weighted progressions or formulas to fit.")
  @Nullable Path rules;

  @Option(
      names = "--towards",
      paramLabel = "CLASS",
      description = "For rules that 'learn' wrote, the class whose weights to start from.")
  @Nullable String towards;

  @Option(
      names = "--scores",
      paramLabel = "PATH",
      description =
          "For audio, scores with chords, which are played and learned from too. May be repeated.")
  List<Path> scores = new ArrayList<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "The seed for random choices. Default: ${DEFAULT-VALUE}.")
  long seed = 1;

  @Spec CommandSpec command;

  private final Session session;

  public TrainCommand(Session session) {
    this.session = session;
  }

  @Override
  public void run() {
    if (kind != Kind.RULES && (rules != null || towards != null)) {
      throw new ParameterException(
          command.commandLine(), "--rules and --towards go with --model rules");
    }
    OutputFile output = force.file(file, session);
    String program =
        switch (kind) {
          case AUDIO -> audio();
          case SCORE -> scores(ScoreTrainer.Kind.CONTEXT);
          case NUMERALS ->
              new Training(session.workspace())
                  .numerals(annotated(), seed, new Progress(session.console()));
          case SEMI_CRF -> scores(ScoreTrainer.Kind.PAPER);
          case PERCEPTRON -> scores(ScoreTrainer.Kind.PERCEPTRON);
          case KEYS -> keys();
          case MELODY -> melody();
          case SEQUENCE -> new Training(input.openQuietly(session)).sequence();
          case GRAMMAR -> grammar();
          case RULES -> rules();
        };
    output.write(program);
    session.console().note("Wrote " + file + ".");
  }

  private String audio() {
    return new Training(session.workspace())
        .audio(
            annotated(),
            scores,
            Optional.ofNullable(formulas),
            seed,
            new Progress(session.console()));
  }

  private String grammar() {
    boolean treesAlone =
        treebank != null && input.sources(session.console()).isEmpty() && !session.isShell();
    Workspace workspace = treesAlone ? input.withoutPieces(session) : input.open(session);
    return new Training(workspace)
        .grammar(Optional.ofNullable(treebank), new Progress(session.console()));
  }

  private String scores(ScoreTrainer.Kind model) {
    return new Training(session.workspace())
        .scores(annotated(), model, new Progress(session.console()));
  }

  private Sources annotated() {
    input.refuseSelection("training on recordings or scores");
    Sources sources = input.sources(session.console());
    if (sources.paths().isEmpty()) {
      throw new ParameterException(
          command.commandLine(), "name the annotated files, or their folder");
    }
    return sources;
  }

  private String keys() {
    Workspace workspace = input.withoutPieces(session);
    Corpus chosen = input.chosen(workspace, session.console());
    return new Training(workspace)
        .keys(chosen, Optional.ofNullable(exercises), seed, new Progress(session.console()));
  }

  private String rules() {
    if (rules == null) {
      throw new ParameterException(
          command.commandLine(), "name the rules to fit with --rules FILE");
    }
    return new Training(input.openQuietly(session))
        .rules(rules, Optional.ofNullable(towards), new Progress(session.console()));
  }

  private String melody() {
    Workspace workspace = input.withoutPieces(session);
    return new Training(workspace)
        .melody(input.chosen(workspace, session.console()), seed, new Progress(session.console()));
  }
}
