package org.harmolog.format;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.harmolog.io.InputException;
import org.harmolog.io.TextFile;
import org.harmolog.music.Layout;

/**
 * Finds the bars as they are written from the bars as they are played. The signs that it gives
 * always unfold to what was played: where a source orders its sections by other means, each is
 * written as often as it comes, with its own repeats.
 */
final class Refolding {
  private final TextFile file;
  private final List<Bar> played;

  private Refolding(TextFile file, List<Bar> played) {
    this.file = file;
    this.played = played;
  }

  /** The layout, without words. */
  static Layout of(TextFile file, List<Bar> played) {
    Refolding folding = new Refolding(file, played);
    return folding
        .checked(played.stream().distinct().toList())
        .or(() -> folding.checked(folding.bySection()))
        .orElseGet(folding::writtenOut);
  }

  private List<Bar> bySection() {
    List<Bar> written = new ArrayList<>();
    for (int from = 0, to = 1; to <= played.size(); to++) {
      if (to == played.size() || !played.get(to).section.equals(played.get(from).section)) {
        List<Bar> section = played.subList(from, to).stream().distinct().toList();
        int once = Math.max(1, order(signed(section)).size());
        Collections.nCopies(Math.max(1, (to - from) / once), section).forEach(written::addAll);
        from = to;
      }
    }
    return written;
  }

  private Optional<Layout> checked(List<Bar> written) {
    List<Layout.Bar> bars = signed(written);
    List<Integer> order = order(bars);
    return order.stream().map(written::get).toList().equals(played)
        ? Optional.of(new Layout(bars, order, List.of()))
        : Optional.empty();
  }

  private Layout writtenOut() {
    return new Layout(
        played.stream()
            .map(
                bar ->
                    new Layout.Bar(
                        bar.metre,
                        bar.beats() * bar.beatLength(),
                        bar.section,
                        Set.of(),
                        List.of(),
                        0,
                        ""))
            .toList(),
        IntStream.range(0, played.size()).boxed().toList(),
        List.of());
  }

  /** A repeat that the source opens by a double bar or a heading gets its sign. */
  private static List<Layout.Bar> signed(List<Bar> written) {
    BitSet starts = new BitSet();
    int[] times = new int[written.size()];
    for (Repeat repeat : Repeat.find(written)) {
      int numbered =
          repeat.endings.stream()
              .flatMap(bar -> written.get(bar).ending.stream())
              .reduce(2, Math::max);
      for (int end : repeat.ends) {
        starts.set(repeat.start, repeat.start > 0);
        times[end] = repeat.passes == numbered ? 0 : repeat.passes;
      }
    }
    boolean hasCoda = written.stream().anyMatch(bar -> bar.toCoda);
    List<Layout.Bar> bars = new ArrayList<>();
    for (int i = 0; i < written.size(); i++) {
      Bar bar = written.get(i);
      Set<Layout.Sign> signs = new HashSet<>();
      Map.of(
              Layout.Sign.REPEAT_START, bar.repeatStart || starts.get(i),
              Layout.Sign.REPEAT_END, bar.repeatEnd,
              Layout.Sign.REPEAT_AFTER_JUMP, bar.repeatsAfterJump,
              Layout.Sign.SEGNO, bar.segno,
              Layout.Sign.CODA, bar.coda,
              Layout.Sign.TO_CODA, bar.toCoda,
              Layout.Sign.FINE, bar.fine)
          .forEach(
              (sign, stands) -> {
                if (stands) {
                  signs.add(sign);
                }
              });
      bars.add(
          new Layout.Bar(
              bar.metre,
              bar.beats() * bar.beatLength(),
              bar.section,
              Set.copyOf(signs),
              bar.ending.stream().sorted().toList(),
              times[i],
              bar.jump == null ? "" : bar.jump.words(hasCoda)));
    }
    return bars;
  }

  /** How a player who has only these signs goes through the bars. It is empty if they never end. */
  private List<Integer> order(List<Layout.Bar> written) {
    List<Bar> bars = new ArrayList<>();
    for (Layout.Bar own : written) {
      Bar bar = new Bar();
      bar.index = bars.size();
      bar.repeatStart = own.signs().contains(Layout.Sign.REPEAT_START);
      bar.repeatEnd = own.signs().contains(Layout.Sign.REPEAT_END);
      bar.repeatsAfterJump = own.signs().contains(Layout.Sign.REPEAT_AFTER_JUMP);
      bar.segno = own.signs().contains(Layout.Sign.SEGNO);
      bar.coda = own.signs().contains(Layout.Sign.CODA);
      bar.toCoda = own.signs().contains(Layout.Sign.TO_CODA);
      bar.fine = own.signs().contains(Layout.Sign.FINE);
      bar.ending = Set.copyOf(own.ending());
      bar.times = own.times();
      bar.jump = Bar.Jump.in(own.jump()).orElse(null);
      bars.add(bar);
    }
    try {
      return Unfolding.unfold(file, bars, problem -> {}).stream().map(bar -> bar.index).toList();
    } catch (InputException e) {
      return List.of();
    }
  }
}
