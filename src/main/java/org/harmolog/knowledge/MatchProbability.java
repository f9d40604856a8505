package org.harmolog.knowledge;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.music.Piece;
import org.harmolog.music.Uncertainty;
import org.harmolog.pattern.Patterns;
import org.harmolog.pattern.compile.Automaton;
import org.harmolog.pattern.table.AnswerTable;
import org.harmolog.pattern.table.ChordWindows;
import org.harmolog.prolog.term.Term;

/**
 * The probability that a pattern occurs in an uncertain piece, summed exactly over its chord
 * sequences and keys.
 *
 * <p>It reads the piece from the end. All that matters of what follows a place is which of the
 * automaton's states accept it, so the sequences are merged by that.
 */
public final class MatchProbability {
  /**
   * Where a pattern occurs.
   *
   * @param anywhere the probability of a match
   * @param starts for each slot, the probability that a match starts there
   */
  public record Occurrence(double anywhere, List<Double> starts) {}

  /**
   * What follows a place.
   *
   * @param accepting the states that accept from here, and from the next places as far as a test
   *     consumes
   * @param ahead the next symbols, as far as a test looks
   */
  private record Future(List<BitSet> accepting, List<Integer> ahead, boolean found) {}

  private final UncertainChanges runs;
  private final Patterns patterns;
  private final List<Double> keyChances;

  /** The piece must have an uncertainty. */
  public MatchProbability(KnowledgeBase base, Piece piece) {
    Uncertainty uncertainty = piece.uncertainty().orElseThrow();
    runs = new UncertainChanges(piece, uncertainty);
    patterns = new Patterns(base.prolog(), runs.symbols);
    keyChances = List.copyOf(uncertainty.keysOr(piece.key()).values());
  }

  /** Nothing, if the pattern is not regular. */
  public Optional<Occurrence> of(Term pattern) {
    return patterns.automaton(pattern).map(automaton -> new Pass(automaton).run());
  }

  /**
   * One pattern's walk over the piece. Futures are numbered, and each step between two is taken
   * once.
   */
  private final class Pass {
    private final Automaton automaton;
    private final int consumed;
    private final int width;

    /** For each symbol, the first that no test can tell from it. */
    private final int[] alike;

    private final Map<Future, Integer> numbers = new HashMap<>();
    private final List<Future> futures = new ArrayList<>();
    private final Map<Long, Integer> steps = new HashMap<>();
    private final double[] starts = new double[runs.slots.size()];

    Pass(Automaton automaton) {
      this.automaton = automaton;
      List<AnswerTable> tests =
          automaton.states().stream()
              .flatMap(List::stream)
              .flatMap(
                  edge ->
                      edge instanceof Automaton.Step step ? Stream.of(step.test()) : Stream.empty())
              .distinct()
              .toList();
      consumed = Math.max(1, tests.stream().mapToInt(test -> test.consumed).max().orElse(1));
      width = tests.stream().mapToInt(test -> test.windows.width).max().orElse(1);
      List<ChordWindows> views = tests.stream().map(test -> test.windows).distinct().toList();
      Map<List<Integer>, Integer> firsts = new HashMap<>();
      alike =
          IntStream.range(0, runs.symbols.count())
              .map(
                  symbol ->
                      firsts.computeIfAbsent(
                          views.stream().map(view -> view.look(symbol)).toList(), look -> symbol))
              .toArray();
    }

    Occurrence run() {
      double anywhere = 0;
      for (int key = 0; key < keyChances.size(); key++) {
        anywhere += keyChances.get(key) * inKey(key);
      }
      return new Occurrence(Math.min(1, anywhere), DoubleStream.of(starts).boxed().toList());
    }

    private double inKey(int key) {
      int count = runs.slots.size();
      // By slot and candidate: the futures that follow a run which ends there.
      List<List<Map<Integer, Double>>> after =
          Stream.of(runs.begins)
              .map(
                  slot ->
                      Stream.<Map<Integer, Double>>generate(HashMap::new)
                          .limit(slot.length)
                          .toList())
              .toList();
      int end = number(new Future(List.of(accepting(new int[0], List.of())), List.of(), false));
      after.get(count - 1).forEach(future -> future.put(end, 1.0));
      double anywhere = 0;
      for (int slot = count - 1; slot >= 0; slot--) {
        for (int candidate = 0; candidate < runs.begins[slot].length; candidate++) {
          Map<Integer, Double> here = new HashMap<>();
          for (UncertainChanges.Run run : runs.from(slot, candidate)) {
            int symbol = alike[runs.symbol(key, run)];
            after
                .get(run.last())
                .get(run.candidate())
                .forEach(
                    (future, chance) ->
                        here.merge(step(symbol, future), run.chance() * chance, Double::sum));
          }
          for (Map.Entry<Integer, Double> entry : here.entrySet()) {
            Future future = futures.get(entry.getKey());
            double chance = runs.begins[slot][candidate] * entry.getValue();
            starts[slot] += future.accepting.get(0).get(0) ? keyChances.get(key) * chance : 0;
            anywhere += slot == 0 && future.found ? chance : 0;
            for (int before = 0; slot > 0 && before < runs.begins[slot - 1].length; before++) {
              double change = runs.change(slot - 1, before, candidate);
              if (change > 0) {
                after
                    .get(slot - 1)
                    .get(before)
                    .merge(entry.getKey(), change * entry.getValue(), Double::sum);
              }
            }
          }
        }
      }
      return anywhere;
    }

    private int number(Future future) {
      int number = numbers.computeIfAbsent(future, fresh -> futures.size());
      if (number == futures.size()) {
        futures.add(future);
      }
      return number;
    }

    private int step(int symbol, int following) {
      return steps.computeIfAbsent(
          (long) symbol << Integer.SIZE | following,
          fresh -> {
            Future rest = futures.get(following);
            List<Integer> window = Stream.concat(Stream.of(symbol), rest.ahead.stream()).toList();
            BitSet here =
                accepting(window.stream().mapToInt(Integer::intValue).toArray(), rest.accepting);
            return number(
                new Future(
                    Stream.concat(Stream.of(here), rest.accepting.stream())
                        .limit(consumed)
                        .toList(),
                    window.stream().limit(width - 1L).toList(),
                    rest.found || here.get(0)));
          });
    }

    private BitSet accepting(int[] window, List<BitSet> later) {
      BitSet accepting = new BitSet();
      BitSet settled = new BitSet();
      IntStream.range(0, automaton.states().size())
          .forEach(state -> accepts(state, window, later, accepting, settled));
      return accepting;
    }

    private boolean accepts(
        int state, int[] window, List<BitSet> later, BitSet accepting, BitSet settled) {
      if (!settled.get(state)) {
        IntPredicate here = other -> accepts(other, window, later, accepting, settled);
        accepting.set(
            state,
            automaton.states().get(state).stream()
                .anyMatch(edge -> passes(edge, window, later, here)));
        settled.set(state);
      }
      return accepting.get(state);
    }
  }

  private static boolean passes(
      Automaton.Edge edge, int[] window, List<BitSet> later, IntPredicate here) {
    if (edge instanceof Automaton.Step step) {
      int consumed = step.test().consumed;
      return consumed <= later.size()
          && step.test().passes(step.test().windows.at(window, 0))
          && (consumed == 0
              ? here.test(step.target())
              : later.get(consumed - 1).get(step.target()));
    }
    return !(edge instanceof Automaton.Unless unless)
        || (!here.test(unless.forbidden()) && here.test(unless.target()));
  }
}
