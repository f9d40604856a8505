package org.harmolog.sequence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.harmolog.error.Steps;
import org.harmolog.grammar.Lattice;
import org.harmolog.inference.LogScores;
import org.harmolog.io.InputException;
import org.harmolog.music.Chord;
import org.harmolog.steering.UserRule;
import org.harmolog.steering.UserRules;
import org.harmolog.steering.Watch;
import org.jspecify.annotations.Nullable;

/**
 * The one search over chord sequences. A {@link RuleGraph} first works out, from the end, what each
 * candidate can still lead to. A beam then reads from left to right with the whole score, and never
 * keeps a beginning that must break a rule. The best path is at last changed one place at a time,
 * so that what a piece plays later also speaks for an earlier chord.
 *
 * <p>It is exact where there is no {@link Choices.History}, or where the beam holds every sequence.
 */
public final class SequenceSearch {
  private static final int LEAST_BEAM = 64;

  /** A narrower beam serves a lattice whose places times the beam would be more than this. */
  private static final int MOST_STATES = 40_000;

  /** The most chords that the changing of single places may predict. */
  private static final long MOST_PREDICTIONS = 400_000;

  private static final int SWEEPS = 3;

  /**
   * A beam with no history passes over a candidate that so many of the heaviest rule could not
   * bring to the top.
   */
  private static final int RULES_AT_ONCE = 6;

  /**
   * Weighted patterns are left to the beam if the graph would have more edges than this with them.
   */
  private static final long MOST_WEIGHED_EDGES = 30_000_000;

  /** With more pairs of neighbouring candidates than this, only hard rules are worth a graph. */
  private static final long MOST_GUIDED_PAIRS = 8_000_000;

  /** Hard rules are refused beyond so many edges. */
  private static final long MOST_EDGES = 1_500_000_000;

  /** One candidate for each place, and the sum of all its scores. */
  public record Path(List<Lattice.Candidate> candidates, double score) {
    public List<Chord> chords() {
      return candidates.stream().map(Lattice.Candidate::chord).toList();
    }
  }

  /**
   * A beginning of a path. Beginnings share their earlier parts.
   *
   * @param position that of all the rules, and {@code guided} that of the rules in the graph
   * @param promise its score with what it can still gain
   */
  private record Partial(
      @Nullable Partial before,
      int slot,
      int candidate,
      int position,
      int guided,
      double score,
      double promise) {}

  /** A graph, and the watch over the rules that are in it. */
  private record Guide(RuleGraph graph, Watch watch) {}

  private final Choices choices;
  private final List<List<Chord>> chords;
  private final Watch watch;
  private final HistoryScores history;

  public SequenceSearch(Choices choices) {
    this.choices = choices;
    chords = choices.chords();
    watch = choices.rules().watch(choices.outline(), chords);
    history = new HistoryScores(choices);
  }

  /**
   * At least so many of the best paths, if there are that many, the best first.
   *
   * @throws InputException if no sequence obeys the hard rules; it says which of them conflict
   */
  public List<Path> best(int count) {
    int width = Math.max(Math.max(count, 4), Math.min(LEAST_BEAM, MOST_STATES / choices.size()));
    Optional<Guide> guide = guide();
    Map<Integer, Integer> ties = choices.ties();
    Map<List<Integer>, Double> scores = beam(width, guide, ties);
    if (scores.isEmpty()) {
      ties = Map.of();
      scores = beam(width, guide, ties);
    }
    if (scores.isEmpty()) {
      throw conflict();
    }
    if (choices.history().isPresent() && ties.isEmpty()) {
      improve(scores);
    }
    return scores.entrySet().stream()
        .filter(entry -> entry.getValue() > LogScores.IMPOSSIBLE)
        .sorted(Map.Entry.<List<Integer>, Double>comparingByValue().reversed())
        .limit(width)
        .map(
            entry ->
                new Path(
                    IntStream.range(0, choices.size())
                        .mapToObj(slot -> choices.candidate(slot, entry.getKey().get(slot)))
                        .toList(),
                    entry.getValue()))
        .toList();
  }

  /**
   * For each slot, the probability of each candidate, summed over all the sequences that obey the
   * rules. The history and the ties play no part.
   */
  public double[][] marginals() {
    RuleGraph graph =
        RuleGraph.of(chords, watch, choices::step, true, MOST_EDGES).orElseThrow(this::tooLarge);
    if (!graph.hasPath()) {
      throw conflict();
    }
    return IntStream.range(0, choices.size())
        .mapToObj(slot -> LogScores.softmax(graph.through(slot)))
        .toArray(double[][]::new);
  }

  /** The history's terms at each place of a path, before they are multiplied by its share. */
  public List<SequenceModel.Terms> terms(List<Chord> path) {
    return history.terms(path);
  }

  private InputException conflict() {
    return Conflicts.of(
        choices,
        rules ->
            RuleGraph.of(
                    chords,
                    rules.watch(choices.outline(), chords),
                    choices.with(rules)::step,
                    false,
                    MOST_EDGES)
                .orElseThrow(this::tooLarge)
                .hasPath());
  }

  private InputException tooLarge() {
    return new InputException(
        choices.outline().title(),
        0,
        "there are too many places and candidates for these rules; take a shorter passage, or fewer rules");
  }

  /** With nothing but the sequence model, a beam needs no guide. */
  private Optional<Guide> guide() {
    UserRules rules = choices.rules();
    long pairs =
        IntStream.range(1, chords.size())
            .mapToLong(slot -> (long) chords.get(slot - 1).size() * chords.get(slot).size())
            .sum();
    if ((rules.isEmpty() && choices.links().equals(Links.NONE))
        || (pairs > MOST_GUIDED_PAIRS && !rules.areHard())) {
      return Optional.empty();
    }
    RuleGraph.Steps steps =
        (slot, before, candidate) ->
            choices.step(slot, before, candidate) + history.guess(slot, before, candidate);
    boolean weighted = rules.patterns().stream().anyMatch(rule -> !rule.isHard());
    Optional<RuleGraph> whole =
        RuleGraph.of(
            chords,
            watch,
            steps,
            false,
            weighted || !rules.areHard() ? MOST_WEIGHED_EDGES : MOST_EDGES);
    if (whole.isPresent()) {
      return Optional.of(new Guide(whole.get(), watch));
    }
    Watch hard = rules.only(UserRule::isHard).watch(choices.outline(), chords);
    Optional<RuleGraph> plainer =
        weighted
            ? RuleGraph.of(
                chords, hard, steps, false, rules.areHard() ? MOST_EDGES : MOST_WEIGHED_EDGES)
            : Optional.empty();
    if (plainer.isEmpty() && rules.areHard()) {
      throw tooLarge();
    }
    return plainer.map(graph -> new Guide(graph, hard));
  }

  private Map<List<Integer>, Double> beam(
      int width, Optional<Guide> guide, Map<Integer, Integer> ties) {
    List<Partial> beam = extensions(null, 0, guide, ties);
    for (int slot = 1; slot < choices.size(); slot++) {
      List<Partial> longer = new ArrayList<>();
      for (Partial partial : narrowed(beam, width)) {
        longer.addAll(extensions(partial, slot, guide, ties));
      }
      beam = longer;
    }
    Map<List<Integer>, Double> scores = new LinkedHashMap<>();
    narrowed(beam, width).forEach(last -> scores.put(path(last, choices.size()), last.promise));
    return scores;
  }

  private static List<Partial> narrowed(List<Partial> beam, int width) {
    beam.sort(Comparator.comparingDouble(partial -> -partial.promise));
    return beam.subList(0, Math.min(width, beam.size()));
  }

  /** The last so many candidates of a beginning. */
  private static List<Integer> path(@Nullable Partial last, int most) {
    List<Integer> candidates = new ArrayList<>();
    for (Partial partial = last;
        partial != null && candidates.size() < most;
        partial = partial.before) {
      candidates.add(partial.candidate);
    }
    Collections.reverse(candidates);
    return candidates;
  }

  private List<Partial> extensions(
      @Nullable Partial before, int slot, Optional<Guide> guide, Map<Integer, Integer> ties) {
    Steps.check();
    List<Partial> extensions =
        extensions(
            before,
            slot,
            guide,
            offered(before, slot, ties),
            history.after(
                path(before, choices.history().isPresent() ? SequenceModel.MEMORY : 0), slot));
    return history.isOpen(slot) ? distinct(extensions, slot) : extensions;
  }

  private List<Partial> extensions(
      @Nullable Partial before,
      int slot,
      Optional<Guide> guide,
      int[] offered,
      IntToDoubleFunction predicted) {
    List<Partial> extensions = new ArrayList<>();
    for (int candidate : offered) {
      Watch.Step step = step(watch, before, before == null ? 0 : before.position, slot, candidate);
      double score =
          (before == null ? 0 : before.score)
              + step.score()
              + choices.step(slot, before == null ? -1 : before.candidate, candidate);
      int guided =
          guide.isEmpty()
              ? 0
              : step(guide.get().watch, before, before == null ? 0 : before.guided, slot, candidate)
                  .position();
      double rest =
          score == LogScores.IMPOSSIBLE
              ? score
              : rest(slot, candidate, step.position(), guided, guide);
      if (rest > LogScores.IMPOSSIBLE) {
        score += predicted.applyAsDouble(candidate);
        extensions.add(
            new Partial(before, slot, candidate, step.position(), guided, score, score + rest));
      }
    }
    return extensions;
  }

  private int[] offered(@Nullable Partial before, int slot, Map<Integer, Integer> ties) {
    Integer earlier = ties.get(slot);
    int same =
        earlier == null
            ? -1
            : chords
                .get(slot)
                .indexOf(chords.get(earlier).get(path(before, slot - earlier).get(0)));
    return same >= 0 ? new int[] {same} : IntStream.range(0, chords.get(slot).size()).toArray();
  }

  private Watch.Step step(
      Watch own, @Nullable Partial before, int position, int slot, int candidate) {
    return before == null
        ? new Watch.Step(own.start(), 0)
        : step(own, position, chords.get(slot - 1).get(before.candidate), slot, candidate);
  }

  private Watch.Step step(Watch own, int position, Chord sounding, int slot, int candidate) {
    if (!sounding.equals(chords.get(slot).get(candidate))) {
      return own.change(position, sounding, slot);
    }
    return new Watch.Step(position, own.mayHold(position, slot) ? 0 : LogScores.IMPOSSIBLE);
  }

  /**
   * What a beginning can still gain: exactly at the last slot, and before that as far as is known.
   */
  private double rest(int slot, int candidate, int position, int guided, Optional<Guide> guide) {
    Chord chord = chords.get(slot).get(candidate);
    if (slot + 1 == choices.size()) {
      return watch.end(position, chord, slot);
    }
    double ahead = guide.map(own -> own.graph.remaining(slot, guided, candidate)).orElse(0.0);
    if (guide.filter(own -> own.watch.equals(watch)).isPresent()) {
      return ahead;
    }
    double pending = watch.pending(position, chord, slot);
    return pending > LogScores.IMPOSSIBLE ? ahead + pending : ahead;
  }

  /** For a {@code ?}: the best form of each word over each bass, unless a rule tells them apart. */
  private List<Partial> distinct(List<Partial> extensions, int slot) {
    Map<List<Object>, Partial> best = new LinkedHashMap<>();
    for (Partial partial : extensions) {
      Chord chord = chords.get(slot).get(partial.candidate);
      best.merge(
          List.of(history.word(chord), chord.bass().pitchClass(), watch.look(chord, slot)),
          partial,
          (one, other) -> other.promise > one.promise ? other : one);
    }
    return new ArrayList<>(best.values());
  }

  private double score(List<Integer> path) {
    double score = history.score(path) + choices.step(0, -1, path.get(0));
    int position = watch.start();
    for (int slot = 1; slot < path.size() && score > LogScores.IMPOSSIBLE; slot++) {
      Watch.Step step =
          step(watch, position, chords.get(slot - 1).get(path.get(slot - 1)), slot, path.get(slot));
      position = step.position();
      score += step.score() + choices.step(slot, path.get(slot - 1), path.get(slot));
    }
    int last = path.size() - 1;
    return score == LogScores.IMPOSSIBLE
        ? score
        : score + watch.end(position, chords.get(last).get(path.get(last)), last);
  }

  /** Adds the paths that differ from the best at one listed place, until none is better. */
  private void improve(Map<List<Integer>, Double> scores) {
    int[] listed =
        IntStream.range(0, choices.size())
            .filter(slot -> !choices.lattice().isOpen(slot) && chords.get(slot).size() > 1)
            .toArray();
    long perSweep =
        (long) choices.size() * IntStream.of(listed).map(slot -> chords.get(slot).size()).sum();
    List<Integer> best = scores.keySet().iterator().next();
    for (int sweep = 1;
        choices.history().orElseThrow().scoresHolds()
            && sweep <= SWEEPS
            && sweep * perSweep <= MOST_PREDICTIONS;
        sweep++) {
      for (int slot : listed) {
        Steps.check();
        for (int candidate = 0; candidate < chords.get(slot).size(); candidate++) {
          List<Integer> changed = new ArrayList<>(best);
          changed.set(slot, candidate);
          if (scores.computeIfAbsent(changed, this::score)
              > Objects.requireNonNull(scores.get(best))) {
            best = changed;
          }
        }
      }
    }
  }

  /**
   * The best path, exactly and however long the lattice is. The history and the ties play no part.
   * Only if the weighted patterns are too many for a graph are they left to a beam.
   *
   * @throws InputException if no sequence obeys the hard rules; it says which of them conflict
   */
  public Path bestFirstOrder() {
    boolean weighted = choices.rules().patterns().stream().anyMatch(rule -> !rule.isHard());
    Optional<RuleGraph> whole =
        RuleGraph.of(
            chords, watch, choices::step, false, weighted ? MOST_WEIGHED_EDGES : MOST_EDGES);
    if (whole.isEmpty() && weighted) {
      return bestByBeam();
    }
    RuleGraph graph = whole.orElseThrow(this::tooLarge);
    if (!graph.hasPath()) {
      throw conflict();
    }
    List<Lattice.Candidate> path = new ArrayList<>();
    int position = watch.start();
    for (int slot = 0, before = -1; slot < choices.size(); slot++) {
      double[] promises = new double[chords.get(slot).size()];
      int[] positions = new int[promises.length];
      for (int candidate = 0; candidate < promises.length; candidate++) {
        Watch.Step step =
            slot == 0
                ? new Watch.Step(position, 0)
                : step(watch, position, chords.get(slot - 1).get(before), slot, candidate);
        positions[candidate] = step.position();
        promises[candidate] =
            step.score()
                + choices.step(slot, before, candidate)
                + graph.remaining(slot, step.position(), candidate);
      }
      before = LogScores.best(promises);
      position = positions[before];
      path.add(choices.candidate(slot, before));
    }
    return new Path(path, LogScores.max(graph.through(0)));
  }

  /** Of the beginnings that have the same future, the beam keeps only the best, as Viterbi does. */
  private Path bestByBeam() {
    Watch hard = choices.rules().only(UserRule::isHard).watch(choices.outline(), chords);
    RuleGraph graph =
        RuleGraph.of(chords, hard, choices::step, false, MOST_EDGES).orElseThrow(this::tooLarge);
    if (!graph.hasPath()) {
      throw conflict();
    }
    Optional<Guide> guide = Optional.of(new Guide(graph, hard));
    double reach =
        RULES_AT_ONCE
            * choices.rules().patterns().stream()
                .mapToDouble(rule -> Math.abs(rule.weight()))
                .max()
                .orElse(0);
    List<Partial> beam = new ArrayList<>();
    for (int slot = 0; slot < choices.size(); slot++) {
      Map<List<Integer>, Partial> best = new LinkedHashMap<>();
      double[] through = graph.through(slot);
      double least = LogScores.max(through) - reach;
      int[] near =
          IntStream.range(0, through.length)
              .filter(candidate -> through[candidate] >= least)
              .toArray();
      for (Partial before : slot == 0 ? Collections.<Partial>singletonList(null) : beam) {
        List<Partial> extensions = extensions(before, slot, guide, near, candidate -> 0);
        if (extensions.isEmpty()) {
          extensions =
              extensions(before, slot, guide, offered(before, slot, Map.of()), candidate -> 0);
        }
        for (Partial longer : extensions) {
          best.merge(
              List.of(longer.position, longer.candidate),
              longer,
              (one, other) -> other.promise > one.promise ? other : one);
        }
      }
      beam = narrowed(new ArrayList<>(best.values()), LEAST_BEAM);
    }
    if (beam.isEmpty()) {
      throw tooLarge();
    }
    List<Integer> path = path(beam.get(0), choices.size());
    return new Path(
        IntStream.range(0, path.size())
            .mapToObj(slot -> choices.candidate(slot, path.get(slot)))
            .toList(),
        beam.get(0).promise);
  }
}
