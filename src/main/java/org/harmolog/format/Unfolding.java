package org.harmolog.format;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.harmolog.io.Problem;
import org.harmolog.io.TextFile;
import org.jspecify.annotations.Nullable;

/**
 * The order in which bars are played. Every format's repeats are unfolded here.
 *
 * <p>A D.C. or D.S. is taken once, after any repeat around it is finished. Repeats that were played
 * before it are not repeated after it. Coda signs and Fine count only after such a jump.
 */
public final class Unfolding {
  /** The most bars that a piece may unfold to. */
  public static final int MOST_BARS = 100_000;

  private final TextFile file;
  private final List<Bar> bars;
  private final Consumer<Problem> warnings;
  private final List<Repeat> repeats;
  private final Map<Integer, Repeat> byEnding = new HashMap<>();
  private final Map<Integer, Repeat> byEnd = new HashMap<>();
  private final IdentityHashMap<Repeat, Integer> pass = new IdentityHashMap<>();
  private final IdentityHashMap<Repeat, Integer> forcedEnding = new IdentityHashMap<>();
  private final Set<Integer> jumpsTaken = new HashSet<>();
  private Bar.@Nullable Jump jump;
  private int jumpedFrom;

  private Unfolding(TextFile file, List<Bar> bars, Consumer<Problem> warnings) {
    this.file = file;
    this.bars = bars;
    this.warnings = warnings;
    this.repeats = Repeat.find(bars);
    for (Repeat repeat : repeats) {
      repeat.endings.forEach(bar -> byEnding.put(bar, repeat));
      repeat.ends.forEach(bar -> byEnd.put(bar, repeat));
    }
  }

  /** The bars as they are played. */
  public static List<Bar> unfold(TextFile file, List<Bar> bars, Consumer<Problem> warnings) {
    if (bars.stream().noneMatch(bar -> bar.repeatEnd || bar.jump != null)) {
      return bars;
    }
    return new Unfolding(file, bars, warnings).play();
  }

  private List<Bar> play() {
    List<Bar> played = new ArrayList<>();
    BitSet reached = new BitSet();
    for (int i = enter(0); i < bars.size(); i = enter(leave(i))) {
      if (played.size() == MOST_BARS) {
        throw file.error(
            bars.get(i).line, "the repeats unfold to more than " + MOST_BARS + " bars");
      }
      played.add(bars.get(i));
      reached.set(i);
    }
    int missed = reached.nextClearBit(0);
    if (missed < bars.size()) {
      warnings.accept(
          file.unread(
              bars.get(missed).line,
              "the repeat signs never reach "
                  + (bars.size() - reached.cardinality())
                  + " of the written bars, from bar "
                  + (missed + 1)));
    }
    return played;
  }

  /** The bar that is played on arriving at bar {@code i}, which may start another pass's ending. */
  private int enter(int i) {
    Repeat repeat = byEnding.get(i);
    if (repeat == null || (repeat.ends.isEmpty() && jumpless()) || i != repeat.endings.get(0)) {
      return i;
    }
    Integer forced = forcedEnding.remove(repeat);
    if (forced != null) {
      return forced;
    }
    int now = passOf(repeat);
    int last = repeat.endings.get(repeat.endings.size() - 1);
    if (repeat.endings.size() > 1 && repeat.passes > Collections.max(bars.get(last).ending)) {
      // A count beyond the numbered endings: the last ending is kept for the last pass.
      return now >= repeat.passes
          ? last
          : endingFor(repeat, now).filter(bar -> bar != last).orElse(i);
    }
    return endingFor(repeat, now)
        .orElse(now < repeat.passes || repeat.ends.isEmpty() ? i : repeat.ends.get(0) + 1);
  }

  private boolean jumpless() {
    return bars.stream().allMatch(bar -> bar.jump == null);
  }

  /** The bar that follows bar {@code i}. */
  private int leave(int i) {
    Bar bar = bars.get(i);
    Repeat closed = byEnd.get(i);
    if (closed != null && passOf(closed) < closed.passes) {
      pass.put(closed, passOf(closed) + 1);
      repeats.stream()
          .filter(inner -> inner.start > closed.start && inner.start <= i)
          .forEach(pass::remove);
      return closed.start;
    }
    if (jump != null && i <= jumpedFrom + 1 && !willReturnTo(i)) {
      int coda = codaAfter(i);
      if (bar.toCoda && !jump.alFine() && coda >= 0) {
        jump = null;
        return coda;
      }
    }
    if (jump != null && bar.fine && (jump.alFine() || codaAfter(i) < 0) && !willReturnTo(i)) {
      return bars.size();
    }
    if (bar.jump != null && !willReturnTo(i) && jumpsTaken.add(i)) {
      return take(bar.jump, i);
    }
    return i + 1;
  }

  private int take(Bar.Jump taken, int from) {
    int target = 0;
    if (taken.toSegno()) {
      target = IntStream.rangeClosed(0, from).filter(i -> bars.get(i).segno).max().orElse(-1);
      if (target < 0) {
        warnings.accept(
            file.problem(
                bars.get(from).line, "D.S. with no segno before it; the jump is left out"));
        return from + 1;
      }
    }
    jump = taken;
    jumpedFrom = from;
    for (Repeat repeat : repeats) {
      if (repeat.ends.stream().anyMatch(end -> bars.get(end).repeatsAfterJump)) {
        pass.remove(repeat);
      } else if (repeat.start <= from) {
        pass.put(repeat, repeat.passes);
        endingAfterJump(repeat, taken).ifPresent(bar -> forcedEnding.put(repeat, bar));
      }
    }
    return target;
  }

  /** The ending that the jump names, or else the one that holds the Fine or the way to the coda. */
  private Optional<Integer> endingAfterJump(Repeat repeat, Bar.Jump taken) {
    if (taken.ending() > 0) {
      return endingFor(repeat, taken.ending());
    }
    for (int k = 0; k + 1 < repeat.endings.size(); k++) {
      int from = repeat.endings.get(k);
      int to = repeat.ends.stream().filter(end -> end >= from).findFirst().orElse(from - 1);
      if (bars.subList(from, to + 1).stream()
          .anyMatch(bar -> taken.alFine() ? bar.fine : bar.toCoda)) {
        return Optional.of(from);
      }
    }
    return repeat.ends.isEmpty() ? endingFor(repeat, 2) : Optional.empty();
  }

  private Optional<Integer> endingFor(Repeat repeat, int number) {
    return repeat.endings.stream().filter(bar -> bars.get(bar).ending.contains(number)).findFirst();
  }

  private int codaAfter(int from) {
    return IntStream.range(from + 1, bars.size())
        .filter(i -> bars.get(i).coda)
        .findFirst()
        .orElse(-1);
  }

  private boolean willReturnTo(int i) {
    return repeats.stream()
        .anyMatch(
            repeat ->
                repeat.start <= i && i <= repeat.lastCommonBar() && passOf(repeat) < repeat.passes);
  }

  private int passOf(Repeat repeat) {
    return pass.getOrDefault(repeat, 1);
  }
}
