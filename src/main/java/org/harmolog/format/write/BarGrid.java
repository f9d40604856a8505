package org.harmolog.format.write;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import org.harmolog.music.Layout;

/**
 * The bars of a chart without its notes, in rows. An upbeat is no bar of its own there, unless a
 * sign parts it from the bar before and it has a chord.
 */
final class BarGrid {
  static final int BARS_A_ROW = 4;

  private BarGrid() {}

  static List<PageBar> bars(List<PageBar> written) {
    List<PageBar> bars = new ArrayList<>();
    for (int i = 0; i < written.size(); i++) {
      PageBar bar = written.get(i);
      PageBar before = bars.isEmpty() ? null : bars.get(bars.size() - 1);
      if (bar.lead() > 0
          && before != null
          && !before.leaves()
          && !bar.isTarget()
          && (bar.symbols().isEmpty() || before.section().equals(bar.section()))) {
        bars.set(bars.size() - 1, joined(before, bar, before.section()));
      } else if (bar.lead() > 0
          && bar.symbols().isEmpty()
          && !bar.leaves()
          && i + 1 < written.size()
          && (bar.form().ending().isEmpty() || written.get(i + 1).form().ending().isEmpty())) {
        PageBar next = written.get(++i);
        bars.add(
            next.with(
                next.number(),
                signs(bar.form(), next.form(), next.quarters(), next.section()),
                next.symbols(),
                List.of()));
      } else {
        bars.add(bar);
      }
    }
    return bars;
  }

  private static PageBar joined(PageBar first, PageBar second, String section) {
    List<PageBar.Symbol> symbols = new ArrayList<>(first.symbols());
    second
        .symbols()
        .forEach(
            symbol ->
                symbols.add(
                    new PageBar.Symbol(first.quarters() + symbol.offset(), symbol.index())));
    return first.with(
        first.number(),
        signs(first.form(), second.form(), first.quarters() + second.quarters(), section),
        symbols,
        List.of());
  }

  private static Layout.Bar signs(
      Layout.Bar first, Layout.Bar second, double quarters, String section) {
    Set<Layout.Sign> signs = new HashSet<>(first.signs());
    signs.addAll(second.signs());
    return new Layout.Bar(
        second.metre(),
        quarters,
        section,
        signs,
        first.ending().isEmpty() ? second.ending() : first.ending(),
        second.times(),
        second.jump());
  }

  /** Rows of four bars. A new one begins with each section, and wherever {@code breaks} says. */
  static List<List<PageBar>> rows(List<PageBar> bars, BiPredicate<PageBar, PageBar> breaks) {
    List<List<PageBar>> rows = new ArrayList<>();
    for (int i = 0; i < bars.size(); i++) {
      PageBar bar = bars.get(i);
      if (i == 0
          || rows.get(rows.size() - 1).stream().filter(own -> own.lead() == 0).count() == BARS_A_ROW
          || !bar.section().equals(bars.get(i - 1).section())
          || breaks.test(bars.get(i - 1), bar)) {
        rows.add(new ArrayList<>());
      }
      rows.get(rows.size() - 1).add(bar);
    }
    return rows;
  }

  /**
   * The chord symbol that begins in each of a bar's equal cells, of which there is one for each
   * beat at least.
   */
  static List<Optional<PageBar.Symbol>> cells(PageBar bar) {
    NavigableMap<Double, PageBar.Symbol> byBeat = new TreeMap<>();
    for (PageBar.Symbol symbol : bar.symbols()) {
      double beat = bar.metre().beatsIn((bar.lead() + symbol.offset()) / 4);
      byBeat.put(
          byBeat.isEmpty() || beat > byBeat.lastKey()
              ? beat
              : byBeat.lastKey() + WrittenBar.LEAST_BEATS,
          symbol);
    }
    return ChartWriter.cells(byBeat, bar.metre().beats(), bar.metre().beats());
  }
}
