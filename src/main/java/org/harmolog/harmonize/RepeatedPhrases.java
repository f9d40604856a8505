package org.harmolog.harmonize;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.harmolog.theory.RootedCode;

/** Finds the slots of a melody that repeat earlier ones, note for note, as part of a phrase. */
final class RepeatedPhrases {
  private static final int BARS = (int) Lore.number("repeated_phrase(_, _)", 0);
  private static final int NOTES = (int) Lore.number("repeated_phrase(_, _)", 1);

  /** Onsets are compared on a grid of so many to the quarter. */
  private static final int GRID = 12;

  private final Melody melody;
  private final List<MelodySlot> slots;
  private final List<List<MelodySlot>> byBar = new ArrayList<>();

  /** For each slot, the first of those that are the same. */
  private final int[] first;

  /**
   * Looks for repeats.
   *
   * @param period if it is above 1, only bars that lie a multiple of this apart repeat one another
   */
  RepeatedPhrases(Melody melody, List<Melody.Cell> cells, List<MelodySlot> slots, int period) {
    this.melody = melody;
    this.slots = slots;
    melody.bars().forEach(bar -> byBar.add(new ArrayList<>()));
    slots.forEach(slot -> byBar.get(cells.get(slot.index()).bar()).add(slot));
    first = IntStream.range(0, slots.size()).toArray();
    Map<List<Object>, Integer> numbers = new HashMap<>();
    List<Integer> bars =
        IntStream.range(0, byBar.size())
            .mapToObj(bar -> numbers.computeIfAbsent(content(bar, period), fresh -> numbers.size()))
            .toList();
    Map<List<Integer>, Integer> seen = new HashMap<>();
    for (int bar = 0; bar + BARS <= bars.size(); ) {
      Integer earlier = seen.putIfAbsent(bars.subList(bar, bar + BARS), bar);
      int length = 0;
      while (earlier != null
          && earlier + length < bar
          && bar + length < bars.size()
          && bars.get(earlier + length).equals(bars.get(bar + length))) {
        length++;
      }
      if (earlier != null
          && length >= BARS
          && onsets(bar, bar + length) >= NOTES
          && onsets(bar, bar + BARS) > 0) {
        tie(earlier, bar, length);
        bar += length;
      } else {
        bar++;
      }
    }
  }

  private List<Object> content(int index, int period) {
    Melody.Span bar = melody.bars().get(index);
    List<Object> content = new ArrayList<>(List.of(bar.metre(), index % period));
    byBar
        .get(index)
        .forEach(
            slot ->
                content.add(List.of(slot.key(), Math.round(GRID * (slot.end() - bar.start())))));
    for (Melody.Sung note : melody.during(bar.start(), bar.end())) {
      content.add(
          List.of(
              note.pitch() % RootedCode.ROOTS,
              Math.max(0, Math.round(GRID * (note.start() - bar.start())))));
    }
    return content;
  }

  private int onsets(int bar, int end) {
    return melody.firstFrom(melody.bars().get(end - 1).end())
        - melody.firstFrom(melody.bars().get(bar).start());
  }

  /** What follows the phrase's last note leads on to something else each time, and stays free. */
  private void tie(int earlier, int later, int length) {
    int after = melody.firstFrom(melody.bars().get(later + length - 1).end());
    double last = melody.notes.get(after - 1).start();
    for (int bar = 0; bar < length; bar++) {
      for (int part = 0; part < byBar.get(later + bar).size(); part++) {
        MelodySlot slot = byBar.get(later + bar).get(part);
        if (slot.start() < last + Melody.NEAR
            && (after < melody.notes.size() || slot.end() < last + Melody.NEAR)) {
          first[slot.index()] = first[byBar.get(earlier + bar).get(part).index()];
        }
      }
    }
  }

  /** The first slot that is the same as one, which may be itself. */
  int first(int slot) {
    return first[slot];
  }

  /** For each slot that repeats others, the nearest of them. */
  Map<Integer, Integer> ties() {
    Map<Integer, Integer> latest = new HashMap<>();
    Map<Integer, Integer> ties = new HashMap<>();
    for (int slot = 0; slot < slots.size(); slot++) {
      Integer before = latest.put(first[slot], slot);
      if (before != null) {
        ties.put(slot, before);
      }
    }
    return ties;
  }

  /** Gives each slot the mean of the rows of the slots that are the same. */
  double[][] pooled(double[][] rows) {
    double[][] sums = new double[rows.length][rows[0].length];
    int[] counts = new int[rows.length];
    IntStream.of(first).forEach(slot -> counts[slot]++);
    for (int slot = 0; slot < rows.length; slot++) {
      for (int column = 0; column < rows[slot].length; column++) {
        sums[first[slot]][column] += rows[slot][column] / counts[first[slot]];
      }
    }
    return IntStream.of(first).mapToObj(slot -> sums[slot]).toArray(double[][]::new);
  }
}
