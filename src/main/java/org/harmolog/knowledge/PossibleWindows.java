package org.harmolog.knowledge;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.harmolog.inference.LongIds;

/**
 * Lists one example of each series of changes that an uncertain piece may have, up to a width.
 * Symbols with equal views count as the same. A head is a window without its last change.
 */
final class PossibleWindows {
  private final UncertainChanges runs;
  private final int[] views;
  private final int width;
  private final Map<Integer, Integer> examples = new HashMap<>();
  private final List<List<Integer>> heads = new ArrayList<>(List.of(List.of()));
  private final Map<List<Integer>, Integer> headNumbers = new HashMap<>(Map.of(List.of(), 0));

  /** Each window as its first symbol and the head that follows it. */
  private final LongIds numbers = new LongIds();

  private final List<List<Integer>> windows = new ArrayList<>();
  private final List<Integer> headsOfWindows = new ArrayList<>();

  PossibleWindows(UncertainChanges runs, int[] views, int width) {
    this.runs = runs;
    this.views = views;
    this.width = width;
  }

  Stream<int[]> list() {
    for (int key = 0; key < runs.keys.size(); key++) {
      walk(key);
    }
    return windows.stream().map(window -> window.stream().mapToInt(Integer::intValue).toArray());
  }

  private void walk(int key) {
    // By slot and candidate: the heads that follow a run which ends there.
    BitSet[][] after = new BitSet[runs.slots.size()][];
    BitSet[] begun = {};
    for (int slot = after.length - 1; slot >= 0; slot--) {
      after[slot] = new BitSet[runs.begins[slot].length];
      for (int candidate = 0; candidate < after[slot].length; candidate++) {
        BitSet following = new BitSet();
        following.set(0, slot == after.length - 1);
        double[] changes = runs.changes(slot, candidate);
        for (int next = 0; next < changes.length; next++) {
          if (changes[next] > 0) {
            following.or(begun[next]);
          }
        }
        if (runs.held(slot, candidate) > 0) {
          following.or(after[slot + 1][runs.successor(slot, candidate)]);
        }
        after[slot][candidate] = following;
      }
      begun = new BitSet[after[slot].length];
      for (int candidate = 0; candidate < begun.length; candidate++) {
        begun[candidate] = new BitSet();
        for (UncertainChanges.Run run : runs.from(slot, candidate)) {
          extend(
              runs.symbol(key, run.look()), after[run.last()][run.candidate()], begun[candidate]);
        }
      }
    }
  }

  /** Puts a symbol before each of some heads, and adds the heads of those windows to a set. */
  private void extend(int symbol, BitSet rests, BitSet found) {
    int example = examples.computeIfAbsent(views[symbol], view -> symbol);
    for (int rest = rests.nextSetBit(0); rest >= 0; rest = rests.nextSetBit(rest + 1)) {
      int number = numbers.add((long) example << Integer.SIZE | rest);
      if (number == windows.size()) {
        List<Integer> window = Stream.concat(Stream.of(example), heads.get(rest).stream()).toList();
        windows.add(window);
        headsOfWindows.add(number(window.subList(0, Math.min(window.size(), width - 1))));
      }
      found.set(headsOfWindows.get(number));
    }
  }

  private int number(List<Integer> head) {
    int number = headNumbers.computeIfAbsent(head, fresh -> heads.size());
    if (number == heads.size()) {
      heads.add(head);
    }
    return number;
  }
}
