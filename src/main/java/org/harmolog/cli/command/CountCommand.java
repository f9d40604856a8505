package org.harmolog.cli.command;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.harmolog.cli.option.InputOptions;
import org.harmolog.cli.option.OutputOptions;
import org.harmolog.cli.option.PassageRulesOption;
import org.harmolog.cli.terminal.Console;
import org.harmolog.cli.terminal.OutputForm;
import org.harmolog.cli.terminal.Session;
import org.harmolog.research.Counting;
import org.harmolog.research.Frequencies;
import org.harmolog.result.CountedResult;
import org.harmolog.result.FrequencyPicture;
import org.harmolog.result.FrequencyResult;
import org.harmolog.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** {@code harmolog count}. */
@Command(
    description = "Count progressions, loops, degrees, transitions, melody notes or marks.",
    footer = {
      "",
      "Examples: harmolog count --loops --by section --section verse,chorus songs/",
      "          harmolog count --loops --section chorus --show 'I V vi IV' songs/",
      "          harmolog count --melody --over bVI leadsheets/",
      "          harmolog count --marked --name cadence sonatas/",
      "          harmolog count --transitions --level roots tunes/"
    })
public final class CountCommand implements Runnable {
  private static final int ROWS_SHOWN = 10;

  @Spec CommandSpec command;
  @Mixin InputOptions input;
  @Mixin OutputOptions output;
  @Mixin PassageRulesOption rules;

  @Option(
      names = "--loops",
      description = "Count chords that go round at least twice, the same in any rotation.")
  boolean loops;

  @Option(names = "--degrees", description = "Count single chords.")
  boolean degrees;

  @Option(names = "--transitions", description = "Count what follows each chord, as a matrix.")
  boolean transitions;

  @Option(
      names = "--melody",
      description = "Count the notes of the melody, by their degrees in the key and in the chord.")
  boolean melody;

  @Option(
      names = "--marked",
      description = "Count marks and sections by name and value, with the chords that carry them.")
  boolean marked;

  @Option(
      names = "--name",
      paramLabel = "MARK",
      description = "With --marked, count only the marks of this name, such as cadence.")
  @Nullable String name;

  @Option(
      names = "--over",
      paramLabel = "PROGRESSION",
      description =
          "With --melody or --marked, count only over the chords that find gives for this.")
  @Nullable String over;

  @Option(
      names = {"-n", "--length"},
      paramLabel = "N",
      description = "The number of chords in a progression or a loop. Default: 4.")
  @Nullable Integer length;

  @Option(
      names = "--level",
      paramLabel = "LEVEL",
      description =
          "What tells chords apart: ${COMPLETION-CANDIDATES}. Default: triads, or any for marks.")
  Counting.@Nullable Level level;

  @Option(
      names = "--by",
      paramLabel = "LABEL",
      description =
          "Count for each value of a label, or by section, key, mode or style. Two groups are compared.")
  @Nullable String by;

  @Option(
      names = "--local-key",
      description = "Count numerals from the key in force, as marked or estimated.")
  boolean localKey;

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "List at most N rows of each group. Default: 10, or all as JSON or CSV.")
  @Nullable Integer limit;

  @Option(
      names = "--show",
      paramLabel = "ROW",
      description = "List the places that one row counts, such as 'I V vi IV', in each group.")
  @Nullable String show;

  @Option(
      names = "--svg",
      description = "Print the counts as an SVG picture, and transitions as a heat map.")
  boolean svg;

  private final Session session;
  private final Console console;

  public CountCommand(Session session) {
    this.session = session;
    this.console = session.console();
  }

  @Override
  public void run() {
    OutputForm form = output.form();
    output.checkPicture(svg);
    Counting counting = counting(form == OutputForm.TEXT ? ROWS_SHOWN : Integer.MAX_VALUE);
    if (svg && show != null) {
      throw new ParameterException(
          command.commandLine(), "--svg draws the counts, and not the places of --show");
    }
    Workspace workspace = rules.open(input, session, prepared -> {});
    if (show != null) {
      console.print(
          form,
          new CountedResult(
              workspace, show, workspace.research().counted(counting, show), counting.limit()));
      return;
    }
    Frequencies counts = workspace.research().count(counting);
    if (svg) {
      console.write(FrequencyPicture.draw(counts));
    } else {
      console.print(form, new FrequencyResult(counts));
    }
  }

  private Counting counting(int usualLimit) {
    try {
      Counting counting =
          Counting.of(kind()).withLimit(Objects.requireNonNullElse(limit, usualLimit));
      counting = level == null ? counting : counting.withLevel(level);
      counting = over == null ? counting : counting.over(over);
      counting = name == null ? counting : counting.named(name);
      counting = length == null ? counting : counting.withLength(length);
      counting = by == null ? counting : counting.by(by);
      return localKey ? counting.inLocalKeys() : counting;
    } catch (IllegalArgumentException e) {
      throw new ParameterException(command.commandLine(), String.valueOf(e.getMessage()));
    }
  }

  private Counting.Kind kind() {
    Map<Counting.Kind, Boolean> flags =
        Map.of(
            Counting.Kind.LOOPS,
            loops,
            Counting.Kind.DEGREES,
            degrees,
            Counting.Kind.TRANSITIONS,
            transitions,
            Counting.Kind.MELODY,
            melody,
            Counting.Kind.MARKS,
            marked);
    List<Counting.Kind> chosen =
        flags.entrySet().stream().filter(Map.Entry::getValue).map(Map.Entry::getKey).toList();
    if (chosen.size() > 1) {
      throw new ParameterException(
          command.commandLine(),
          "choose one of --loops, --degrees, --transitions, --melody and --marked");
    }
    return chosen.isEmpty() ? Counting.Kind.PROGRESSIONS : chosen.get(0);
  }
}
