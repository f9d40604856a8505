package org.harmolog.cli.command;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.harmolog.cli.option.InputOptions;
import org.harmolog.cli.option.OutputOptions;
import org.harmolog.cli.option.PassageRulesOption;
import org.harmolog.cli.terminal.Console;
import org.harmolog.cli.terminal.OutputForm;
import org.harmolog.cli.terminal.Session;
import org.harmolog.music.Passage;
import org.harmolog.research.Prevalence;
import org.harmolog.result.FindingsResult;
import org.harmolog.result.PrevalencePicture;
import org.harmolog.result.PrevalenceResult;
import org.harmolog.search.Findings;
import org.harmolog.search.Progression;
import org.harmolog.workspace.Workspace;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code harmolog find}. */
@Command(
    description = "Find a progression, and what comes before and after it.",
    footer = {
      "",
      "  ii7 V7 I   V7/V   Dm7 G7 C   numerals or chord names; I is any chord on that triad, I! the plain one",
      "  ?   X7   x7   ...            any chord; any dominant or minor seventh; any number of chords",
      "  ii|IV   (ii V | IV)          a choice",
      "  (ii V)+   V7*   (vi)?   ?{2,4}   repetition",
      "  ^ I   V I $                  at the start; at the end",
      "  V7~2 I~1   I_3               the melody goes from 2 to 1; the real bass is on 3",
      "  I@cadence=PAC   ?@phrase     with that mark; with any mark of that name",
      "  turnaround   cadence(plagal)  any word of the vocabulary, or of your own",
      "",
      "Example: harmolog find 'ii7 V7 ... I' tunes/"
    })
public final class FindCommand implements Runnable {
  private static final int MATCHES_SHOWN = 20;

  @Spec CommandSpec command;

  @Parameters(index = "0", paramLabel = "PROGRESSION", description = "What to look for.")
  String progression;

  @Mixin InputOptions input;
  @Mixin OutputOptions output;
  @Mixin PassageRulesOption rules;

  @Option(
      names = "--any-key",
      description = "Match numerals over any tonic, and not only the home key's.")
  boolean anyKey;

  @Option(
      names = "--local-key",
      description = "Count numerals from the key in force, as marked or estimated.")
  boolean localKey;

  @Option(
      names = "--as-written",
      description = "Match chord names only as written, and not in every transposition.")
  boolean asWritten;

  @Option(
      names = "--label",
      paramLabel = "COLUMN",
      description = "Give shares for this label. Default: every label that has 2 to 12 values.")
  @Nullable String label;

  @Option(
      names = "--by",
      paramLabel = "LABEL",
      description =
          "Compare the pieces by a label, or by section, key, mode or style. Numbers make a trend.")
  @Nullable String by;

  @Option(names = "--svg", description = "Print the comparison of --by as an SVG picture.")
  boolean svg;

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "List at most N matches; all are counted. Default: 20, or all as JSON or CSV.")
  @Nullable Long limit;

  @Option(names = "--show-prolog", description = "Print the progression as a Prolog goal first.")
  boolean showProlog;

  private final Session session;
  private final Console console;

  public FindCommand(Session session) {
    this.session = session;
    this.console = session.console();
  }

  @Override
  public void run() {
    OutputForm form = output.form();
    output.checkPicture(svg);
    Progression.Frame frame = frame();
    if (limit != null && limit < 0) {
      throw new ParameterException(command.commandLine(), "--limit cannot be negative");
    }
    if (svg && by == null) {
      throw new ParameterException(
          command.commandLine(), "--svg draws a comparison, so it needs --by");
    }
    Workspace workspace =
        rules.open(input, session, prepared -> prepared.queries().check(progression, frame));
    Findings found = workspace.queries().find(progression, frame);
    if (showProlog && form != OutputForm.JSON) {
      String goal = "?- " + found.progression().goal() + ".";
      if (form == OutputForm.TEXT && !svg) {
        console.line(goal + "\n");
      } else {
        console.note(goal);
      }
    }
    long usual = form == OutputForm.TEXT ? MATCHES_SHOWN : Long.MAX_VALUE;
    Stream<Passage> listed = found.matches().limit(Objects.requireNonNullElse(limit, usual));
    FindingsResult matches =
        new FindingsResult(workspace, found, listed, Optional.ofNullable(label));
    if (by == null) {
      console.print(form, matches);
      return;
    }
    Prevalence prevalence = workspace.research().prevalence(progression, frame, by);
    if (svg) {
      console.write(PrevalencePicture.draw(prevalence));
    } else {
      console.print(form, new PrevalenceResult(prevalence, matches));
    }
  }

  private Progression.Frame frame() {
    if (Stream.of(anyKey, localKey, asWritten).filter(chosen -> chosen).count() > 1) {
      throw new ParameterException(
          command.commandLine(), "choose one of --any-key, --local-key and --as-written");
    }
    if (anyKey) {
      return Progression.Frame.ANY_KEY;
    }
    if (localKey) {
      return Progression.Frame.LOCAL_KEY;
    }
    return asWritten ? Progression.Frame.AS_WRITTEN : Progression.Frame.HOME_KEY;
  }
}
