package org.harmolog.grammar;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.io.InputException;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.RootedCode;

/**
 * A grammar's productions with their scores and their repairs, indexed for the parser.
 *
 * <p>A deletion is a rule that puts any chord before a terminal. An insertion completes a rule
 * whose head is missing, and gives an <em>open</em> copy of its parent, which may lead to something
 * but which nothing leads to. That keeps the symbols at each place few.
 */
final class ProductionIndex {
  /**
   * In the ranking of de Haas, Magalhães and Wiering (2012), an error outweighs any number of
   * nodes.
   */
  static final double ERROR = 1e6;

  /**
   * Rules of two parts that differ only in their left part, so the parser can take the best of
   * those first.
   */
  record Family(int number, int parent, int shift, List<Production> rules) {}

  final Grammar grammar;

  /** The non-terminal of a deleted chord. Open copies come after it. */
  final int deleted;

  final int symbols;
  int families;
  final List<Production> all = new ArrayList<>();

  /** By their right part's non-terminal. */
  final Family[][] pairs;

  final Production[][] singles;

  /** The rules of one part whose parent is open, which {@link #singles} leaves out. */
  final Production[][] openers;

  final Production[][] byParent;

  /** Each non-terminal's place in an order in which a rule of one part comes after that part. */
  final int[] rank;

  final int[] byRank;

  /**
   * By non-terminal, the {@link KeyCode} mode of its function, or -1 if it has none and may stand
   * in any key.
   */
  final int[] modes;

  /**
   * Whether scores count errors and nodes, as de Haas and others (2012) rank, and not log
   * probabilities.
   */
  final boolean counting;

  ProductionIndex(Grammar grammar, Weights weights, boolean counting) {
    this.grammar = grammar;
    this.counting = counting;
    deleted = grammar.nonTerminals.size();
    symbols = RootedCode.count(2 * deleted + 1);
    grammar.productions.forEach(
        rule ->
            all.add(
                rule.weighing(
                    counting
                        ? (rule.id().isEmpty() ? 0 : -1)
                        : weights.rules().getOrDefault(rule.id(), rule.weight()))));
    addRepairs();
    pairs =
        Stream.of(index(rule -> rule.left() != null ? rule.right().nonTerminal() : -1))
            .map(this::intoFamilies)
            .toArray(Family[][]::new);
    singles =
        index(
            rule ->
                rule.left() == null && rule.parent() < deleted ? rule.right().nonTerminal() : -1);
    openers =
        index(
            rule ->
                rule.left() == null && rule.parent() > deleted ? rule.right().nonTerminal() : -1);
    byParent = index(Production::parent);
    rank = new int[RootedCode.kind(symbols)];
    byRank = new int[rank.length];
    rankSingles();
    modes = IntStream.range(0, rank.length).map(this::modeOf).toArray();
  }

  private int modeOf(int nonTerminal) {
    Grammar.Role role = grammar.roles.get(closed(nonTerminal));
    if (role == null) {
      return -1;
    }
    return role.minor() ? KeyCode.MINOR : KeyCode.MAJOR;
  }

  /** The score of one of the parser's own rules. */
  double score(String rule) {
    if (!counting) {
      return grammar.weight(rule);
    }
    return rule.equals(Grammar.INSERTION) || rule.equals(Grammar.DELETION) ? -ERROR : 0;
  }

  int open(int nonTerminal) {
    return deleted + 1 + nonTerminal;
  }

  /** The grammar's own non-terminal, for it or for its open copy. */
  int closed(int nonTerminal) {
    return nonTerminal > deleted ? nonTerminal - deleted - 1 : nonTerminal;
  }

  private Production.Part open(Production.Part part) {
    return new Production.Part(open(part.nonTerminal()), part.shift());
  }

  private void addRepairs() {
    for (Production rule : List.copyOf(all)) {
      Production.Part left = rule.left();
      if (left == null) {
        all.add(
            new Production(
                open(rule.parent()),
                null,
                open(rule.right()),
                rule.name(),
                rule.id(),
                rule.weight(),
                null));
      } else {
        all.add(
            new Production(
                rule.parent(),
                open(left),
                rule.right(),
                rule.name(),
                rule.id(),
                rule.weight(),
                null));
        if (!left.equals(rule.right())) {
          all.add(
              new Production(
                  open(rule.parent()),
                  null,
                  left,
                  rule.name(),
                  rule.id(),
                  rule.weight() + score(Grammar.INSERTION),
                  rule.right()));
        }
      }
    }
    IntStream.range(0, deleted)
        .filter(grammar::isTerminal)
        .forEach(
            terminal ->
                all.add(
                    new Production(
                        terminal,
                        new Production.Part(deleted, 0),
                        new Production.Part(terminal, 0),
                        Grammar.DELETION,
                        "",
                        score(Grammar.DELETION),
                        null)));
  }

  private Family[] intoFamilies(Production[] sameHead) {
    List<Family> found = new ArrayList<>();
    Stream.of(sameHead)
        .collect(groupingBy(rule -> RootedCode.of(rule.parent(), rule.right().shift())))
        .forEach(
            (both, rules) ->
                found.add(
                    new Family(families++, RootedCode.kind(both), RootedCode.root(both), rules)));
    return found.toArray(Family[]::new);
  }

  private Production[][] index(ToIntFunction<Production> key) {
    Map<Integer, List<Production>> groups = all.stream().collect(groupingBy(key::applyAsInt));
    return IntStream.range(0, RootedCode.kind(symbols))
        .mapToObj(number -> groups.getOrDefault(number, List.of()).toArray(Production[]::new))
        .toArray(Production[][]::new);
  }

  private void rankSingles() {
    int[] waiting = new int[rank.length];
    Stream.of(singles, openers)
        .flatMap(Stream::of)
        .flatMap(Stream::of)
        .forEach(rule -> waiting[rule.parent()]++);
    Deque<Integer> ready =
        new ArrayDeque<>(
            IntStream.range(0, rank.length)
                .filter(number -> waiting[number] == 0)
                .boxed()
                .toList());
    int ranked = 0;
    while (!ready.isEmpty()) {
      int next = ready.remove();
      rank[next] = ranked;
      byRank[ranked++] = next;
      Stream.of(singles[next], openers[next])
          .flatMap(Stream::of)
          .filter(rule -> --waiting[rule.parent()] == 0)
          .forEach(rule -> ready.add(rule.parent()));
    }
    if (ranked < rank.length) {
      throw new InputException(
          grammar.name(),
          0,
          "rules of one part form a circle, through "
              + IntStream.range(0, deleted)
                  .filter(number -> waiting[number] > 0)
                  .mapToObj(number -> grammar.nonTerminals.get(number).toString())
                  .limit(6)
                  .collect(joining(", ")));
    }
  }
}
