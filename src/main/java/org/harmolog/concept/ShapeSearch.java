package org.harmolog.concept;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.harmolog.error.Steps;

/**
 * Finds the shapes that best explain some passages, by a beam that adds a word at a time. A shape
 * costs the bits that write it, and the bits that pick the examples from all the passages that it
 * matches. So of two that fit, the narrower is the likelier: the size principle of Tenenbaum.
 */
final class ShapeSearch {
  /** The most chords in a shape. */
  static final int LONGEST = 24;

  private static final int BEAM = 32;
  private static final int WIDEST_GAP = 8;

  /** Examples are chosen and not drawn, so they weigh no more than so many. */
  private static final int MOST_WEIGHT = 4;

  /** What a mark that is got wrong costs in the beam. */
  private static final double ERROR_BITS = 4;

  /** The search ends when its whole beam is this far behind the best. */
  private static final double HOPELESS_BITS = 14;

  /**
   * A shape and what it does.
   *
   * @param missed the numbers of the passages marked yes that it has no match in
   * @param intruding the number of passages marked no that it has one in
   */
  record Found(Shape shape, BitSet missed, int intruding, int matches, double bits) {
    int errors() {
      return missed.cardinality() + intruding;
    }

    double cost() {
      return bits + ERROR_BITS * errors();
    }
  }

  /** Shapes that agree in these behave alike. */
  private record Behaviour(long starts, int shortest, int stretch, BitSet missed, int intruding) {}

  private final Strip corpus;
  private final Strip yes;
  private final Strip no;
  private final int examples;
  private final int needed;
  private final IntSummaryStatistics lengths;
  private final List<Word> words;
  private final Set<Shape> tried = new HashSet<>();
  private final Map<Behaviour, Found> found = new LinkedHashMap<>();

  /** A shape must match in {@code needed} of the examples. */
  ShapeSearch(
      Strip corpus, List<Verdicts.Marked> examples, Strip no, List<Word> words, int needed) {
    this.corpus = corpus;
    this.yes = corpus.of(examples);
    this.no = no;
    this.examples = examples.size();
    this.needed = needed;
    this.words = words;
    lengths = examples.stream().mapToInt(Verdicts.Marked::length).summaryStatistics();
  }

  /** All the shapes that were met and behave differently, the cheapest first. */
  List<Found> run() {
    List<Found> fresh = new ArrayList<>();
    // The chords of a passage may have nothing in common but what stands around them.
    consider(Shape.EMPTY.extended(true, false, Shape.Step.ANY), fresh);
    List<Found> open = List.copyOf(fresh);
    words.forEach(word -> consider(Shape.EMPTY.extended(true, false, Shape.Step.of(word)), fresh));
    double best = Double.POSITIVE_INFINITY;
    for (int depth = 0; depth < LONGEST && !fresh.isEmpty(); depth++) {
      Steps.note("trying patterns: round " + (depth + 1));
      fresh.sort(Comparator.comparingDouble(Found::cost));
      if (fresh.get(0).cost() > best + HOPELESS_BITS) {
        break;
      }
      for (Found own : fresh) {
        best = own.errors() == 0 || needed < examples ? Math.min(best, own.cost()) : best;
      }
      List<Found> beam =
          Stream.concat(fresh.stream().limit(BEAM), depth == 0 ? open.stream() : Stream.empty())
              .toList();
      fresh.clear();
      for (Found own : beam) {
        Steps.check();
        refine(own.shape(), shape -> consider(shape, fresh));
      }
    }
    return found.values().stream().sorted(Comparator.comparingDouble(Found::cost)).toList();
  }

  private void refine(Shape shape, Consumer<Shape> each) {
    List<Word> usable = words.stream().filter(word -> word.key().goesWith(shape.key())).toList();
    for (int i = 0; i < shape.steps().size(); i++) {
      Shape.Step step = shape.steps().get(i);
      for (Word word : usable) {
        if (step.admits(word)) {
          each.accept(shape.replacing(i, step.with(word)));
        }
      }
    }
    for (boolean atEnd : new boolean[] {true, false}) {
      if (!(atEnd ? shape.after() : shape.before())) {
        extend(shape, atEnd, usable, each);
      }
    }
  }

  private void extend(Shape shape, boolean atEnd, List<Word> usable, Consumer<Shape> each) {
    usable.forEach(word -> each.accept(shape.extended(atEnd, true, Shape.Step.of(word))));
    int room =
        Math.min(LONGEST, needed < examples ? lengths.getMax() : lengths.getMin())
            - shape.shortest();
    if (room < 1) {
      return;
    }
    each.accept(shape.extended(atEnd, false, Shape.Step.ANY));
    for (Word word : usable) {
      Shape.Step step = Shape.Step.of(word);
      each.accept(shape.extended(atEnd, false, step));
      if (room > 1) {
        each.accept(shape.extended(atEnd, false, Shape.Step.ANY, step));
      }
      if (shape.stretch() == 0 && lengths.getMax() > lengths.getMin()) {
        extendOverGap(shape, atEnd, step, room, each);
      }
    }
  }

  /** Tries the narrowest gaps that let a step follow, and the one that spans the passages. */
  private void extendOverGap(
      Shape shape, boolean atEnd, Shape.Step step, int room, Consumer<Shape> each) {
    int widest = Math.min(WIDEST_GAP, lengths.getMax() - shape.shortest() - 1);
    if (widest < 1
        || !isEnough(shape.extended(atEnd, false, new Shape.Step(List.of(), 0, widest), step))) {
      return;
    }
    for (int least = 0; least < Math.min(room, widest); least++) {
      for (int most = least + 1; most <= widest; most++) {
        Shape wider = shape.extended(atEnd, false, new Shape.Step(List.of(), least, most), step);
        if (isEnough(wider)) {
          each.accept(wider);
          if (needed == examples) {
            break;
          }
        }
      }
    }
  }

  private boolean isEnough(Shape shape) {
    return yes.taken(shape).cardinality() >= needed;
  }

  private void consider(Shape shape, List<Found> fresh) {
    if (shape.after() && shape.looksPastItsEnd()) {
      return;
    }
    BitSet missed = yes.taken(shape);
    if (missed.cardinality() < needed || !tried.add(shape)) {
      return;
    }
    missed.flip(0, examples);
    int matches = 0;
    long hash = 0;
    for (long starts : corpus.starts(shape)) {
      matches += Long.bitCount(starts);
      hash = (hash ^ starts) * 0x9E3779B97F4A7C15L + (hash >>> 29);
    }
    // A short shape may lie anywhere in a long passage, so it has more passages than matches.
    double placings =
        Math.max(1, lengths.getAverage() - shape.shortest() - shape.stretch() / 2.0 + 1);
    double picking =
        pickingBits(examples, matches * placings / corpus.size())
            * (1 - (double) missed.cardinality() / examples);
    Found own =
        new Found(shape, missed, no.taken(shape).cardinality(), matches, shape.bits() + picking);
    Behaviour behaviour =
        new Behaviour(hash, shape.shortest(), shape.stretch(), missed, own.intruding());
    Found known = found.get(behaviour);
    if (known == null || own.bits() < known.bits()) {
      found.put(behaviour, own);
      fresh.add(own);
    }
  }

  /**
   * The bits that pick the examples from a share of all passages, less those that pick them from
   * all.
   */
  static double pickingBits(int examples, double share) {
    return Math.min(examples, MOST_WEIGHT) * Math.log(Math.min(1, share)) / Math.log(2);
  }
}
