package org.harmolog.pattern.compile;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.harmolog.pattern.BitScanner;
import org.harmolog.pattern.table.AnswerTable;
import org.harmolog.pattern.table.ChordWindows;
import org.harmolog.pattern.table.EncodedChanges;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Term;
import org.jspecify.annotations.Nullable;

/** An automaton laid out in arrays for {@link BitScanner}. Threads may share it. */
public final class BitProgram {
  public static final int ACCEPT = -1;
  public static final int UNLESS = -2;
  public static final int VARIES = -1;

  public final List<TestGroup> groups = new ArrayList<>();
  public final int testCount;
  public final int stateCount;

  /**
   * The edges of state {@code s} are those from {@code firstEdge[s]} up to {@code firstEdge[s +
   * 1]}.
   */
  public final int[] firstEdge;

  /** For each edge: the number of its test, or ACCEPT or UNLESS. */
  public final int[] test;

  public final int[] target;

  /** For each accepting edge, its result. */
  public final Term[] result;

  /** For each edge: the changes that it consumes, or for UNLESS the forbidden state. */
  public final int[] operand;

  /** The states, each after those that it leads to, as far as loops allow. */
  public final int[] order;

  /** Whether one sweep in that order is not enough. */
  public final boolean needsSweeps;

  /** For each state, the changes that every match consumes from there on, or {@link #VARIES}. */
  public final int[] left;

  /** For each state, the result of every match from there on, if they agree. */
  public final @Nullable Term[] settled;

  private @Nullable SlicedTests sliced;

  public BitProgram(Automaton automaton) {
    List<List<Automaton.Edge>> states = automaton.states();
    List<Automaton.Edge> edges = states.stream().flatMap(List::stream).toList();
    Map<AnswerTable, Integer> tests = groupTests(edges);
    testCount = tests.size();
    stateCount = states.size();
    firstEdge = new int[stateCount + 1];
    for (int state = 0; state < stateCount; state++) {
      firstEdge[state + 1] = firstEdge[state] + states.get(state).size();
    }
    test = new int[edges.size()];
    target = new int[edges.size()];
    operand = new int[edges.size()];
    result =
        edges.stream()
            .map(edge -> edge instanceof Automaton.Accept accept ? accept.result() : Atom.NIL)
            .toArray(Term[]::new);
    for (int edge = 0; edge < edges.size(); edge++) {
      test[edge] = ACCEPT;
      if (edges.get(edge) instanceof Automaton.Step step) {
        test[edge] = requireNonNull(tests.get(step.test()));
        target[edge] = step.target();
        operand[edge] = step.test().consumed;
      } else if (edges.get(edge) instanceof Automaton.Unless unless) {
        test[edge] = UNLESS;
        target[edge] = unless.target();
        operand[edge] = unless.forbidden();
      }
    }
    order = new int[stateCount];
    needsSweeps = sortStates();
    left = new int[stateCount];
    Arrays.fill(left, VARIES);
    settled = new Term[stateCount];
    for (int state : order) {
      settle(state);
    }
  }

  /** A state that is not settled yet counts as one that varies, so a loop settles nothing. */
  private void settle(int state) {
    Set<Integer> lengths = new HashSet<>();
    Set<@Nullable Term> results = new HashSet<>();
    for (int edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
      lengths.add(lengthFrom(edge));
      results.add(test[edge] == ACCEPT ? result[edge] : settled[target[edge]]);
    }
    left[state] = lengths.size() == 1 ? lengths.iterator().next() : VARIES;
    settled[state] = results.size() == 1 ? results.iterator().next() : null;
  }

  private int lengthFrom(int edge) {
    if (test[edge] == ACCEPT) {
      return 0;
    }
    if (left[target[edge]] == VARIES) {
      return VARIES;
    }
    return left[target[edge]] + (test[edge] == UNLESS ? 0 : operand[edge]);
  }

  private Map<AnswerTable, Integer> groupTests(List<Automaton.Edge> edges) {
    Map<ChordWindows, Set<AnswerTable>> byWindows = new LinkedHashMap<>();
    for (Automaton.Edge edge : edges) {
      if (edge instanceof Automaton.Step step) {
        byWindows
            .computeIfAbsent(step.test().windows, windows -> new LinkedHashSet<>())
            .add(step.test());
      }
    }
    Map<AnswerTable, Integer> numbers = new HashMap<>();
    byWindows.forEach(
        (windows, tables) -> {
          List<AnswerTable> all = List.copyOf(tables);
          for (int from = 0; from < all.size(); from += Long.SIZE) {
            groups.add(
                new TestGroup(
                    numbers.size() + from,
                    List.copyOf(all.subList(from, Math.min(all.size(), from + Long.SIZE)))));
          }
          tables.forEach(table -> numbers.put(table, numbers.size()));
        });
    return numbers;
  }

  /** Its tests on the index of the changes that it was compiled for, if they can be. */
  public synchronized Optional<SlicedTests> sliced(EncodedChanges symbols) {
    if (sliced == null) {
      sliced = SlicedTests.of(this, symbols).orElse(null);
    }
    return Optional.ofNullable(sliced);
  }

  /** Whether the edge is a loop of one chord, such as a gap, which the scanner closes at once. */
  public boolean isSimpleLoop(int state, int edge) {
    return target[edge] == state && test[edge] >= 0 && operand[edge] == 1;
  }

  /** Fills {@code order} depth first, and tells whether it met a loop that is not simple. */
  private boolean sortStates() {
    boolean looped = false;
    byte[] marks = new byte[stateCount];
    int sorted = 0;
    Deque<Integer> open = new ArrayDeque<>(List.of(0));
    while (!open.isEmpty()) {
      int state = open.pop();
      if (state < 0) {
        marks[~state] = 2;
        order[sorted++] = ~state;
      } else if (marks[state] == 0) {
        marks[state] = 1;
        open.push(~state);
        for (int edge = firstEdge[state]; edge < firstEdge[state + 1]; edge++) {
          if (test[edge] != ACCEPT && !isSimpleLoop(state, edge)) {
            open.push(target[edge]);
            looped |= marks[target[edge]] == 1;
          }
          if (test[edge] == UNLESS) {
            open.push(operand[edge]);
            looped |= marks[operand[edge]] == 1;
          }
        }
      }
    }
    return looped;
  }
}
