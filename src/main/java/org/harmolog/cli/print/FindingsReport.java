package org.harmolog.cli.print;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.harmolog.cli.terminal.Console;
import org.harmolog.cli.terminal.TextTable;
import org.harmolog.io.Numbers;
import org.harmolog.music.Passage;
import org.harmolog.search.Findings;
import org.harmolog.search.Progression;
import org.harmolog.theory.Numerals;

/** Shows where a progression occurs, and what comes before and after it. */
public final class FindingsReport {
  private static final int NEIGHBOURS_SHOWN = 6;
  private static final int CHORDS_SHOWN = 12;

  private final Console console;
  private final Numerals numerals;

  public FindingsReport(Console console, Numerals numerals) {
    this.console = console;
    this.numerals = numerals;
  }

  public void print(
      String progression,
      Findings found,
      List<Passage> listed,
      Map<String, List<Findings.Share>> shares) {
    console.line(
        progression
            + ": "
            + Numbers.count(found.count(), "match")
            + " in "
            + found.pieces()
            + " of "
            + Numbers.count(found.searched(), "piece"));
    if (found.count() == 0) {
      if (found.progression().frame() == Progression.Frame.HOME_KEY
          && progression.matches(".*\\b[b#]?[IViv].*")) {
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
                    .mapToObj(p -> "probability " + Numbers.decimal(p))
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
                                + Numbers.wholePercent(share.share())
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
                    + Numbers.wholePercent(neighbour.probability()))
        .collect(joining("   "));
  }
}
