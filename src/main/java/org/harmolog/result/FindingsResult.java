package org.harmolog.result;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.harmolog.io.Numbers;
import org.harmolog.knowledge.NoteRemarks;
import org.harmolog.music.Mark;
import org.harmolog.music.Passage;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Real;
import org.harmolog.result.form.Fields;
import org.harmolog.result.form.Page;
import org.harmolog.result.form.Result;
import org.harmolog.result.form.Rows;
import org.harmolog.result.form.TextTable;
import org.harmolog.search.Findings;
import org.harmolog.search.Progression;
import org.harmolog.select.PieceColumns;
import org.harmolog.workspace.Workspace;

/**
 * Where a progression occurs, and what comes before and after it.
 *
 * @param matches those that are listed
 * @param label the one for which shares are given, or else each that has a few values
 */
public record FindingsResult(
    Workspace workspace, Findings found, Stream<Passage> matches, Optional<String> label)
    implements Result.Tabular {
  private static final int NEIGHBOURS_SHOWN = 6;
  private static final int CHORDS_SHOWN = 12;
  private static final int LETTERS_SHOWN = 56;

  @Override
  public Fields fields() {
    PieceColumns columns = workspace.selection().columns();
    return Fields.of("pieces", found.pieces())
        .put("searched", found.searched())
        .put("count", found.count())
        .put("prolog", found.progression().goal())
        .put("matches", matches.map(match -> match(match, columns)))
        .put(
            "shares",
            shares().entrySet().stream()
                .flatMap(own -> own.getValue().stream().map(share -> share(own.getKey(), share))))
        .each("before", found.before(), FindingsResult::neighbour)
        .each("next", found.next(), FindingsResult::neighbour);
  }

  private Map<String, List<Findings.Share>> shares() {
    return workspace.queries().shares(found, label);
  }

  private Fields match(Passage match, PieceColumns columns) {
    double probability = found.probability(match).orElse(1);
    return PieceFields.match(match)
        .and(PieceFields.identity(match.piece(), columns))
        .put("probability", probability)
        .cell("probability", Real.simplest(probability))
        .cell("where", match.where())
        .cell("wholeFrom", match.piece().indexInWhole(match.first()) + 1)
        .cell("wholeTo", match.piece().indexInWhole(match.last()) + 1)
        .and(
            Optional.of(match).filter(own -> found.progression().voiced()),
            own ->
                Fields.of("melody", NoteRemarks.melody(own, true))
                    .put("marked", NoteRemarks.marks(own.marks())));
  }

  /** The marks that the progression asks about, and the melody unless it asks only about those. */
  private String voices(Passage match) {
    if (!found.progression().voiced()) {
      return "";
    }
    String asked = found.progression().pattern().toString();
    List<Mark> marks =
        match.marks().stream().filter(mark -> asked.contains("(" + new Atom(mark.name()))).toList();
    String melody =
        marks.isEmpty() || asked.contains("melody") ? NoteRemarks.melody(match, false) : "";
    String shown =
        melody.length() <= LETTERS_SHOWN
            ? melody
            : melody.substring(0, melody.lastIndexOf(' ', LETTERS_SHOWN) + 1) + "...";
    return (shown + "  " + NoteRemarks.marks(marks)).strip();
  }

  private static Fields share(String label, Findings.Share share) {
    return Fields.of("label", label)
        .put("value", share.value())
        .put("matched", share.matched())
        .put("pieces", share.pieces())
        .put("share", share.share());
  }

  private static Fields neighbour(Findings.Neighbour chord) {
    return Fields.of("chord", chord.chord())
        .put("count", chord.count())
        .put("probability", chord.probability());
  }

  @Override
  public Stream<List<?>> rows() {
    PieceColumns columns = workspace.selection().columns();
    // A section counts its own chords, where a mark must name those of the whole piece.
    boolean cut = found.searchedParts();
    return Rows.of(
        "title key from to where chords probability"
            + (found.progression().voiced() ? " melody marked" : "")
            + (cut ? " whole_from whole_to" : ""),
        matches.map(match -> match(match, columns)),
        columns);
  }

  @Override
  public void print(Page page) {
    String progression = found.progression().text();
    Map<String, List<Findings.Share>> shares = shares();
    List<Passage> listed = matches.toList();
    page.line(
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
        page.note(
            "note: numerals count from the home key's major scale, in minor too (i bVII bVI V); --any-key looks in every key");
      }
      return;
    }
    page.line("");
    TextTable table = new TextTable("  ");
    listed.forEach(
        match ->
            table.add(
                match.piece().title(),
                match.where(),
                match.symbols(CHORDS_SHOWN),
                voices(match)
                    + found.probability(match).stream()
                        .mapToObj(p -> "probability " + Numbers.decimal(p))
                        .collect(joining())));
    table.print(page);
    if (listed.size() < found.count()) {
      page.line("  and " + (found.count() - listed.size()) + " more; --limit lists them");
    }
    page.line("");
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
    summary.print(page);
    if (Stream.of(found.before(), found.next()).anyMatch(side -> neighbours(side).contains("!"))) {
      workspace
          .queries()
          .numerals()
          .legend(List.of("!"))
          .forEach(sign -> page.line("\n" + sign + "."));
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
