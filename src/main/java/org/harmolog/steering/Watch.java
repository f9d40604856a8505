package org.harmolog.steering;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.harmolog.music.Chord;

/**
 * Follows all of a user's patterns along a sequence of candidates, one slot at a time. A position
 * is a number for all that the rules know so far. A change is read when it is over, since only then
 * is its length known.
 */
public final class Watch {
  /** A position, and what reaching it added to the score: minus infinity if it broke a rule. */
  public record Step(int position, double score) {}

  /** The states of the monitors, before the change that began at a slot and is still sounding. */
  private record Position(int states, int start) {}

  private final List<Monitor> monitors;
  private final Runs runs;
  private final Map<Integer, List<Integer>> looks = new HashMap<>();
  private final List<IntBuffer> states = new ArrayList<>();
  private final Map<IntBuffer, Integer> stateNumbers = new HashMap<>();
  private final List<Position> positions = new ArrayList<>();
  private final Map<Position, Integer> positionNumbers = new HashMap<>();
  private final Map<Long, Monitor.Step> steps = new HashMap<>();

  Watch(List<Monitor> monitors, Runs runs) {
    this.monitors = monitors;
    this.runs = runs;
    number(
        new Position(
            number(
                IntBuffer.wrap(monitors.stream().mapToInt(monitor -> Monitor.START).toArray()),
                states,
                stateNumbers),
            0),
        positions,
        positionNumbers);
  }

  private static <T> int number(T item, List<T> items, Map<T, Integer> numbers) {
    return numbers.computeIfAbsent(
        item,
        fresh -> {
          items.add(item);
          return items.size() - 1;
        });
  }

  /** The position at the first slot, whatever its chord. */
  public int start() {
    return 0;
  }

  /**
   * Whether the chord that sounds at a position may be held into a slot, which keeps that position.
   */
  public boolean mayHold(int position, int slot) {
    return slot - positions.get(position).start < runs.depth.longest;
  }

  /** The position at a slot at which another chord follows the one that was sounding. */
  public Step change(int position, Chord sounding, int slot) {
    if (monitors.isEmpty()) {
      return new Step(0, 0);
    }
    Monitor.Step step = read(position, sounding, slot - 1);
    return new Step(
        number(new Position(step.state(), runs.start(slot)), positions, positionNumbers),
        step.score());
  }

  /** What is added to the score if the sequence ends with this slot. */
  public double end(int position, Chord sounding, int slot) {
    return gain(position, sounding, slot, true);
  }

  /** What the sounding chord would add if it ended with this slot and another came. */
  public double pending(int position, Chord sounding, int slot) {
    return gain(position, sounding, slot, false);
  }

  /** Most of these questions lead nowhere, so they leave no position behind. */
  private double gain(int position, Chord sounding, int slot, boolean ends) {
    if (monitors.isEmpty()) {
      return 0;
    }
    Position at = positions.get(position);
    int run = runs.number(sounding, at.start, slot);
    IntBuffer own = states.get(at.states);
    double score = 0;
    for (int i = 0; i < monitors.size(); i++) {
      Monitor.Step step = monitors.get(i).step(own.get(i), run);
      score += step.score() + (ends ? monitors.get(i).end(step.state()) : 0);
    }
    return score;
  }

  /** A value that two candidates of a slot share if no rule can tell them apart there. */
  public List<Integer> look(Chord chord, int slot) {
    return monitors.isEmpty()
        ? List.of()
        : looks.computeIfAbsent(
            runs.number(chord, slot, slot),
            run -> monitors.stream().map(monitor -> monitor.look(run)).toList());
  }

  private Monitor.Step read(int position, Chord sounding, int last) {
    Position at = positions.get(position);
    int run = runs.number(sounding, at.start, last);
    return steps.computeIfAbsent(
        (long) at.states << Integer.SIZE | run,
        fresh -> {
          int[] next = new int[monitors.size()];
          double score = 0;
          for (int i = 0; i < next.length; i++) {
            Monitor.Step step = monitors.get(i).step(states.get(at.states).get(i), run);
            next[i] = step.state();
            score += step.score();
          }
          return new Monitor.Step(number(IntBuffer.wrap(next), states, stateNumbers), score);
        });
  }

  /** A value that two candidates of a slot share if they pass the same tests of the rules there. */
  public List<List<Integer>> verdicts(Chord chord, int slot) {
    return monitors.stream()
        .map(monitor -> monitor.verdicts(runs.number(chord, slot, slot)))
        .toList();
  }

  /** A watch over each of the rules by itself, in their order. */
  public List<Watch> apart() {
    return monitors.stream().map(monitor -> new Watch(List.of(monitor), runs)).toList();
  }
}
