package org.harmolog.cli;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.harmolog.format.CsvWriter;
import org.harmolog.format.InputException;
import org.harmolog.knowledge.Findings;
import org.harmolog.knowledge.Numerals;
import org.harmolog.knowledge.Progression;
import org.harmolog.music.Passage;
import org.harmolog.report.Json;
import org.harmolog.report.Results;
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
      "  turnaround   cadence(plagal)  any word of the vocabulary, or of your own",
      "",
      "Example: harmolog find 'ii7 V7 ... I' tunes/"
    })
final class FindCommand implements Runnable {
  private static final int MATCHES_SHOWN = 20;
  private static final int NEIGHBOURS_SHOWN = 6;
  private static final int CHORDS_SHOWN = 12;

  @Spec CommandSpec command;

  @Parameters(index = "0", paramLabel = "PROGRESSION", description = "What to look for.")
  String progression;

  @Mixin InputOptions input;
  @Mixin OutputOptions output;

  @Option(
      names = "--any-key",
      description = "Match numerals over any tonic, and not only the home key's.")
  boolean anyKey;

  @Option(
      names = "--local-key",
      description = "Count numerals from the key in force, where modulations are marked.")
  boolean localKey;

  @Option(
      names = "--as-written",
      description = "Match chord names only as written, and not in every transposition.")
  boolean asWritten;

  @Option(
      names = "--label",
      paramLabel = "COLUMN",
      description = "Give shares for this label. Default: each with 2 to 12 values.")
  @Nullable String label;

  @Option(
      names = "--limit",
      paramLabel = "N",
      description = "List at most N matches; all are counted. Default: 20, or all as JSON or CSV.")
  @Nullable Long limit;

  @Option(names = "--show-prolog", description = "Print the progression as a Prolog goal first.")
  boolean showProlog;

  private final Session session;
  private final Console console;

  FindCommand(Session session) {
    this.session = session;
    this.console = session.console;
  }

  @Override
  public void run() {
    OutputOptions.Form form = output.form();
    Progression.Frame frame = frame();
    if (limit != null && limit < 0) {
      throw new ParameterException(command.commandLine(), "--limit cannot be negative");
    }
    Workspace workspace = input.open(session);
    Findings found = workspace.find(progression, frame);
    Map<String, List<Findings.Share>> shares =
        label == null
            ? found.shares()
            : Map.of(label, found.shares(label.toLowerCase(Locale.ROOT)));
    if (shares.containsValue(List.of())) {
      throw new InputException(
          workspace.corpus().name(), 0, "no piece has the label '" + label + "'");
    }
    Stream<Passage> matches =
        found
            .matches()
            .limit(
                limit != null
                    ? limit
                    : form == OutputOptions.Form.TEXT ? MATCHES_SHOWN : Long.MAX_VALUE);
    switch (form) {
      case TEXT -> print(found, matches.toList(), shares, workspace.numerals());
      case CSV -> printCsv(found, matches);
      case JSON ->
          Json.print(console.out(), json -> Results.findings(json, found, matches, shares));
    }
  }

  private Progression.Frame frame() {
    if (Stream.of(anyKey, localKey, asWritten).filter(chosen -> chosen).count() > 1) {
      throw new ParameterException(
          command.commandLine(), "choose one of --any-key, --local-key and --as-written");
    }
    return anyKey
        ? Progression.Frame.ANY_KEY
        : localKey
            ? Progression.Frame.LOCAL_KEY
            : asWritten ? Progression.Frame.AS_WRITTEN : Progression.Frame.HOME_KEY;
  }

  private void print(
      Findings found,
      List<Passage> listed,
      Map<String, List<Findings.Share>> shares,
      Numerals numerals) {
    if (showProlog) {
      console.line("?- " + found.progression().goal() + ".\n");
    }
    console.line(
        progression
            + ": "
            + TextTable.count(found.count(), "match")
            + " in "
            + found.pieces()
            + " of "
            + TextTable.count(found.searched(), "piece"));
    if (found.count() == 0) {
      if (frame() == Progression.Frame.HOME_KEY && progression.matches(".*\\b[b#]?[IViv].*")) {
        console.note(
            "note: numerals count from the home key's major scale, in minor too (i bVII bVI V); --any-key looks in every key");
      }
      return;
    }
    console.line("");
    TextTable table = new TextTable("  ");
    listed.forEach(
        match ->
            table.add(
                match.piece().title(),
                match.where(),
                match.symbols(CHORDS_SHOWN),
                found.probability(match).stream()
                    .mapToObj(p -> "probability " + TextTable.decimal(p))
                    .collect(joining())));
    table.print(console);
    if (listed.size() < found.count()) {
      console.line("  and " + (found.count() - listed.size()) + " more; --limit lists them");
    }
    console.line("");
    TextTable summary = new TextTable("");
    shares.forEach(
        (name, values) ->
            summary.add(
                "By " + name,
                values.stream()
                    .map(
                        share ->
                            share.value()
                                + " "
                                + percent(share.share())
                                + " ("
                                + share.matched()
                                + "/"
                                + share.pieces()
                                + ")")
                    .collect(joining("   "))));
    summary.add("Before", neighbours(found.before()));
    summary.add("Next", neighbours(found.next()));
    summary.print(console);
    if (Stream.of(found.before(), found.next()).anyMatch(side -> neighbours(side).contains("!"))) {
      numerals.legend(List.of("!")).forEach(sign -> console.line("\n" + sign + "."));
    }
  }

  private static String neighbours(List<Findings.Neighbour> all) {
    return all.stream()
        .limit(NEIGHBOURS_SHOWN)
        .map(
            neighbour ->
                neighbour.chord().replaceFirst("^\\^$", "(start)").replaceFirst("^\\$$", "(end)")
                    + " "
                    + percent(neighbour.probability()))
        .collect(joining("   "));
  }

  private static String percent(double share) {
    return share > 0 && share < 0.005 ? "<1%" : Math.round(100 * share) + "%";
  }

  private void printCsv(Findings found, Stream<Passage> matches) {
    if (showProlog) {
      console.note("?- " + found.progression().goal() + ".");
    }
    console.line(CsvWriter.row(Results.MATCH_COLUMNS));
    matches.forEach(match -> console.line(CsvWriter.row(Results.row(found, match))));
  }
}
