package org.harmolog.result;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.harmonize.versions.MelodyVersion;
import org.harmolog.harmonize.versions.MelodyVersions;
import org.harmolog.harmonize.versions.SheetChange;
import org.harmolog.io.Prose;
import org.harmolog.music.Piece;
import org.harmolog.music.Position;
import org.harmolog.prolog.term.Real;
import org.harmolog.result.form.Fields;
import org.harmolog.result.form.Page;
import org.harmolog.result.form.Result;
import org.harmolog.result.form.Rows;
import org.harmolog.result.form.TextTable;

/**
 * Chords for some melodies. As text the versions of each stand one under another, four bars to a
 * line.
 */
public record HarmonyResult(List<Tune> tunes) implements Result.Tabular {
  private static final int BARS_PER_LINE = 4;
  private static final int MOST_PLACES = 4;

  /**
   * One melody.
   *
   * @param picked the version that stands for it
   * @param listed the versions that are shown side by side; none if only the picked one is wanted
   */
  public record Tune(MelodyVersions versions, MelodyVersion picked, List<MelodyVersion> listed) {
    List<MelodyVersion> shown() {
      return listed.isEmpty() ? List.of(picked) : listed;
    }
  }

  @Override
  public Fields fields() {
    return new Fields()
        .each("pieces", tunes, tune -> tune(tune).put("file", tune.picked.piece().origin().file()));
  }

  /** The picked version, with any others under {@code versions}. */
  public static Fields tune(Tune tune) {
    Fields fields =
        PieceFields.titled(tune.picked.piece())
            .put("keyEstimated", tune.versions.isKeyEstimated())
            .put("style", tune.picked.harmonised().style())
            .put("reharmonized", tune.versions.sheet().isPresent())
            .and(version(tune.picked));
    return tune.listed.isEmpty()
        ? fields
        : fields.each("versions", tune.listed, HarmonyResult::version);
  }

  private static Fields version(MelodyVersion version) {
    Piece piece = version.piece();
    return Fields.of("version", version.name())
        .and(PieceFields.chords(piece, index -> PieceFields.chord(piece, index)))
        .put("score", version.score().share())
        .each("terms", version.score().parts(), HarmonyReasonResult::term)
        .each(
            "substitutions",
            version.substitutes(),
            own ->
                Fields.of("index", own.place().first() + 1)
                    .put("bar", own.at().bar())
                    .put("printedBar", own.at().printedBar())
                    .put("beat", own.at().beat())
                    .put("from", own.from())
                    .put("to", own.to())
                    .put("kind", own.kind())
                    .put("text", own.text()));
  }

  @Override
  public Stream<List<?>> rows() {
    return Rows.of(
        "title key style version local_key section bar beat beats symbol name substitution",
        tunes.stream()
            .flatMap(tune -> tune.shown().stream())
            .flatMap(
                version ->
                    IntStream.range(0, version.piece().size())
                        .mapToObj(index -> row(version, index))));
  }

  private static Fields row(MelodyVersion version, int index) {
    Position at = position(version.piece(), index);
    return PieceFields.chord(version.piece(), index)
        .and(PieceFields.titled(version.piece()))
        .put("style", version.harmonised().style())
        .put("version", version.name())
        .cell("beat", Real.simplest(at.beat()))
        .cell("beats", Real.simplest(at.length()))
        .put(
            "substitution",
            version.substitutes().stream()
                .filter(own -> own.place().first() == index)
                .map(SheetChange::text)
                .collect(Collectors.joining("; ")));
  }

  private static Position position(Piece piece, int index) {
    return Objects.requireNonNull(piece.place(index).position());
  }

  @Override
  public void print(Page page) {
    for (Tune tune : tunes) {
      Piece piece = tune.picked.piece();
      page.line(
          piece.title()
              + "    "
              + piece.key()
              + (tune.versions.isKeyEstimated() ? " (estimated)" : "")
              + "    "
              + tune.picked.harmonised().style()
              + (tune.listed.isEmpty() && !tune.picked.name().equals(MelodyVersions.BEST)
                  ? "    " + tune.picked.name()
                  : ""));
      printBars(page, tune);
      for (MelodyVersion version : tune.shown()) {
        if (tune.versions.sheet().isPresent()) {
          page.line(
              "\n"
                  + (tune.listed.isEmpty()
                      ? "Changes"
                      : Prose.capitalised(version.name()) + ": changes")
                  + " to the lead sheet"
                  + (version.substitutes().isEmpty() ? ": none" : ""));
          printSubstitutes(page, version);
        }
      }
      page.line("");
    }
  }

  private static void printBars(Page page, Tune tune) {
    Map<String, Piece> lines = new LinkedHashMap<>();
    tune.versions.sheet().ifPresent(sheet -> lines.put("sheet", sheet));
    tune.shown().forEach(version -> lines.put(version.name(), version.piece()));
    Piece own = tune.picked.piece();
    NavigableMap<Integer, String> numbers = new TreeMap<>();
    IntStream.range(0, own.size())
        .mapToObj(index -> position(own, index))
        .forEach(
            at -> {
              numbers.putIfAbsent(at.bar(), at.printedBar());
              for (int held = 1;
                  held * at.metre().beats() < at.beat() - 1 + at.length() - 1e-3;
                  held++) {
                numbers.putIfAbsent(at.bar() + held, String.valueOf(at.bar() + held));
              }
            });
    List<Integer> bars = List.copyOf(numbers.keySet());
    Map<String, Map<Integer, String>> cells = new LinkedHashMap<>();
    lines.forEach((name, piece) -> cells.put(name, cells(piece)));
    TextTable table = new TextTable("  ").alignRight(IntStream.of(0));
    // An upbeat has a line of its own, so that the lines are the phrases.
    int from = 0;
    while (from < bars.size()) {
      List<Integer> line =
          bars.subList(
              from, Math.min(bars.size(), from + (bars.get(from) == 0 ? 1 : BARS_PER_LINE)));
      if (from > 0 && lines.size() > 1) {
        table.add("");
      }
      String number = numbers.getOrDefault(line.get(0), "");
      for (Map.Entry<String, Map<Integer, String>> each : cells.entrySet()) {
        table.add(
            Rows.joined(
                lines.size() > 1 ? List.of(number, each.getKey()) : List.of(number),
                line.stream().map(bar -> "| " + each.getValue().getOrDefault(bar, "")).toList()));
        number = "";
      }
      from += line.size();
    }
    table.print(page);
  }

  /**
   * The chords of each bar. Unless they share it equally, a dot stands for each beat on which none
   * begins.
   */
  private static Map<Integer, String> cells(Piece piece) {
    Map<Integer, String> cells = new HashMap<>();
    IntStream.range(0, piece.size())
        .boxed()
        .collect(Collectors.groupingBy(index -> position(piece, index).bar()))
        .forEach(
            (bar, all) -> {
              List<Integer> own =
                  all.stream()
                      .filter(
                          index ->
                              index.equals(all.get(0))
                                  || !piece.chord(index).equals(piece.chord(index - 1)))
                      .toList();
              int beats = position(piece, own.get(0)).metre().beats();
              boolean even =
                  IntStream.range(0, own.size())
                      .allMatch(
                          i ->
                              Math.abs(
                                      position(piece, own.get(i)).beat()
                                          - 1
                                          - (double) i * beats / own.size())
                                  < 1e-3);
              List<String> words = new ArrayList<>();
              for (int index : own) {
                while (!even
                    && bar > 0
                    && words.size() < position(piece, index).beat() - 1 - 1e-3) {
                  words.add(".");
                }
                words.add(piece.chord(index).toString());
              }
              while (!even && bar > 0 && words.size() < beats) {
                words.add(".");
              }
              cells.put(bar, String.join(" ", words));
            });
    return cells;
  }

  /** A substitution that is made several times has one line. */
  private static void printSubstitutes(Page page, MelodyVersion version) {
    Map<String, Set<String>> places = new LinkedHashMap<>();
    for (SheetChange own : version.substitutes()) {
      places
          .computeIfAbsent(own.text(), text -> new LinkedHashSet<>())
          .add(
              own.at().printedBar()
                  + (own.at().beat() == 1
                      ? ""
                      : ":" + Real.simplest(Math.rint(100 * own.at().beat()) / 100)));
    }
    places.forEach(
        (text, all) -> {
          List<String> named =
              new ArrayList<>(
                  all.stream()
                      .limit(all.size() > MOST_PLACES + 1 ? MOST_PLACES : all.size())
                      .toList());
          if (named.size() < all.size()) {
            named.add((all.size() - named.size()) + " more");
          }
          page.line("  " + (all.size() == 1 ? "bar " : "bars ") + Prose.list(named) + ": " + text);
        });
  }
}
