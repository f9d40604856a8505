package org.harmolog.recognize;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.harmolog.grammar.Lattice;
import org.harmolog.music.Chord;
import org.harmolog.music.Event;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;
import org.harmolog.sequence.Choices;
import org.harmolog.sequence.Links;
import org.harmolog.steering.PlaceRule;
import org.harmolog.steering.UserRules;
import org.harmolog.steering.Watch;

/**
 * The candidates among which a user's rules choose. A short piece has the whole vocabulary. A
 * longer one has the chords that score best, and the best of each kind that the rules tell apart,
 * so that whatever they ask for is there.
 */
final class OfferedChords {
  /** With no more pairs of neighbouring candidates than this, nothing is left out. */
  private static final double FEW_PAIRS = 1e6;

  /** How many are kept: of all over a chord's time, of each kind there, and of all at each slot. */
  private static final int BEST = 16;

  private static final int BEST_OF_KIND = 4;
  private static final int BEST_AT_SLOT = 2;

  /** Where the rules tell more kinds apart than this, each has only its best chord. */
  private static final int FEW_KINDS = 12;

  /** What the chord that was found gains, so that it wins a tie. */
  private static final double INCUMBENT = 1e-7;

  private final SlotScores scores;
  private final Piece found;
  private final Piece outline;
  private final UserRules rules;
  private final int[] starts;
  private final Map<Key, List<Chord>> vocabularies = new HashMap<>();
  private final Map<Key, Collection<List<Integer>>> kinds = new HashMap<>();
  private final List<List<Lattice.Candidate>> places = new ArrayList<>();

  /** By slot, the label of each candidate. */
  private final List<int[]> labels = new ArrayList<>();

  /** {@code outline} has the chord that was found at each slot. */
  OfferedChords(SlotScores scores, Piece found, Piece outline, UserRules rules) {
    this.scores = scores;
    this.found = found;
    this.outline = outline;
    this.rules = rules;
    starts = scores.starts();
    for (int index = 0; index < found.size(); index++) {
      add(index);
    }
  }

  Choices choices() {
    Links links =
        (slot, before, candidate) ->
            scores.link(slot, labels.get(slot - 1)[before], labels.get(slot)[candidate]);
    return Choices.of(outline, new Lattice(places)).with(links).with(rules);
  }

  /** The label of one of a slot's candidates. */
  int label(int slot, Lattice.Candidate candidate) {
    return labels.get(slot)[places.get(slot).indexOf(candidate)];
  }

  List<Chord> vocabulary(Key key) {
    return vocabularies.computeIfAbsent(key, scores::vocabulary);
  }

  /**
   * The slots of one chord that was found share their candidates, so that any of those can be held.
   */
  private void add(int index) {
    List<Chord> vocabulary = vocabulary(found.localKey(index));
    List<double[]> alone =
        IntStream.range(starts[index], starts[index + 1]).mapToObj(scores::alone).toList();
    Map<Chord, Integer> offered = new LinkedHashMap<>();
    IntStream.of(index, index - 1, index + 1)
        .filter(near -> near >= 0 && near < found.size())
        .forEach(near -> offered.putIfAbsent(found.chord(near), scores.found(near)));
    boolean few = Math.pow(vocabulary.size(), 2) * outline.size() <= FEW_PAIRS;
    (few ? IntStream.range(0, vocabulary.size()) : best(index, alone))
        .forEach(label -> offered.putIfAbsent(vocabulary.get(label), label));
    int[] own = offered.values().stream().mapToInt(Integer::intValue).toArray();
    List<Chord> chords = List.copyOf(offered.keySet());
    for (int slot = starts[index]; slot < starts[index + 1]; slot++) {
      double[] here = alone.get(slot - starts[index]);
      labels.add(own);
      places.add(
          IntStream.range(0, scores.isGiven(slot) ? 1 : own.length)
              .mapToObj(
                  at ->
                      new Lattice.Candidate(
                          chords.get(at), here[own[at]] + (at == 0 ? INCUMBENT : 0)))
              .toList());
    }
  }

  private IntStream best(int index, List<double[]> alone) {
    Key key = found.localKey(index);
    List<Integer> all = IntStream.range(0, vocabulary(key).size()).boxed().toList();
    Collection<List<Integer>> groups = kinds.computeIfAbsent(key, fresh -> kinds(index));
    boolean few = groups.size() <= FEW_KINDS;
    BitSet kept = new BitSet();
    double[] sums = new double[all.size()];
    for (int slot = starts[index]; slot < starts[index + 1]; slot++) {
      double[] here = withPlaceRules(slot, alone.get(slot - starts[index]));
      Arrays.setAll(sums, label -> sums[label] + here[label]);
      keep(all, here, BEST_AT_SLOT, kept);
      if (few) {
        groups.forEach(group -> keep(group, here, 1, kept));
      }
    }
    keep(all, sums, BEST, kept);
    groups.forEach(group -> keep(group, sums, few ? BEST_OF_KIND : 1, kept));
    return kept.stream();
  }

  private double[] withPlaceRules(int slot, double[] alone) {
    List<Chord> vocabulary = vocabulary(outline.localKey(slot));
    Chord before = slot == 0 ? null : outline.chord(slot - 1);
    double[] sums = alone.clone();
    for (PlaceRule rule : rules.placed()) {
      Arrays.setAll(
          sums, label -> sums[label] + rule.at(outline, slot, before, vocabulary.get(label)));
    }
    return sums;
  }

  private static void keep(List<Integer> group, double[] scores, int count, BitSet kept) {
    BitSet taken = new BitSet();
    for (int rank = 0; rank < Math.min(count, group.size()); rank++) {
      int best = -1;
      for (int label : group) {
        best = !taken.get(label) && (best < 0 || scores[label] > scores[best]) ? label : best;
      }
      taken.set(best);
    }
    kept.or(taken);
  }

  /**
   * The labels, grouped by what the patterns' tests say of them in the place of a chord that was
   * found.
   */
  private Collection<List<Integer>> kinds(int index) {
    List<Chord> vocabulary = vocabulary(found.localKey(index));
    Piece alone =
        new Piece(
            found.title(),
            Map.of(),
            found.homeKey(),
            found.origin(),
            List.of(new Event(found.chord(index), found.place(index))));
    Watch watch = rules.watch(alone, List.of(vocabulary));
    return IntStream.range(0, vocabulary.size())
        .boxed()
        .collect(Collectors.groupingBy(label -> watch.verdicts(vocabulary.get(label), 0)))
        .values();
  }
}
