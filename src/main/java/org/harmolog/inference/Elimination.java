package org.harmolog.inference;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToIntFunction;
import org.harmolog.error.Steps;

/** A block's variables, summed or maximised out one by one: bucket elimination (Dechter, 1999). */
public final class Elimination {
  private static final int MOST_SHARED_CELLS = 1 << 22;

  private final Block block;
  private final Slices slices;

  /** The factors' tables, and then each bucket's message. */
  private final double[][] tables;

  /** For each variable, the sum of the tables that have it alone. */
  private final double[][] own;

  private final Map<List<Object>, Joint> shared = new HashMap<>();
  private long sharedCells;
  private double total;

  /** A variable that has a value in {@code held} scores {@code otherwise} for any other. */
  Elimination(Block block, Slices slices, boolean sum, int[] held, double otherwise) {
    this.block = block;
    this.slices = slices;
    this.tables = Arrays.copyOf(slices.tables, block.factors.length + block.variables.length);
    this.own = new double[block.variables.length][];
    for (int variable = 0; variable < own.length; variable++) {
      Steps.check();
      Bucket bucket = block.buckets.get(variable);
      double[] scores = new double[bucket.rows];
      if (held[block.variables[variable]] != FactorGraph.UNKNOWN) {
        Arrays.fill(scores, otherwise);
        scores[held[block.variables[variable]]] = 0;
      }
      for (int input : bucket.narrow) {
        add(scores, tables[input]);
      }
      own[variable] = scores;
      double[] message = sum ? joint(variable).sum(scores) : joint(variable).max(scores);
      tables[block.factors.length + variable] = message;
      total += bucket.separator.length == 0 ? message[0] : 0;
    }
  }

  private Joint joint(int variable) {
    Bucket bucket = block.buckets.get(variable);
    if (block.layouts[variable] < 0) {
      return new Joint(bucket, tables);
    }
    List<Object> key = new ArrayList<>();
    key.add(block.layouts[variable]);
    for (int input : bucket.wide) {
      key.add(tables[input]);
    }
    Joint joint = shared.get(key);
    if (joint == null) {
      joint = new Joint(bucket, tables);
      if (sharedCells < MOST_SHARED_CELLS) {
        sharedCells += (long) bucket.rows * bucket.columns;
        shared.put(key, joint);
      }
    }
    return joint;
  }

  /**
   * The logarithm of the partition function; {@link LogScores#IMPOSSIBLE} if no world is allowed.
   */
  public double total() {
    return total;
  }

  /** Draws the block's values into a world. */
  public void sample(int[] world, SplittableRandom random) {
    choose(world, scores -> LogScores.draw(LogScores.softmax(scores), random));
  }

  void choose(int[] world, ToIntFunction<double[]> choice) {
    for (int variable = own.length - 1; variable >= 0; variable--) {
      Steps.check();
      world[block.variables[variable]] = choice.applyAsInt(scores(variable, world));
    }
  }

  /** The scores of the values of the block's variable at an index, given those that follow it. */
  public double[] scores(int index, int[] world) {
    Bucket bucket = block.buckets.get(index);
    double[] scores = own[index].clone();
    for (int input = 0; input < bucket.wide.length; input++) {
      int[] strides = bucket.strides[input];
      int start = 0;
      for (int at = 0; at < bucket.separator.length; at++) {
        start += strides[1 + at] * world[block.variables[bucket.separator[at]]];
      }
      for (int value = 0; value < scores.length; value++) {
        scores[value] += tables[bucket.wide[input]][start + value * strides[0]];
      }
    }
    return scores;
  }

  /** Puts the marginals of the block's variables at their places among the graph's. */
  public void marginals(double[][] all) {
    descend(all, false);
  }

  /** Adds, for each table of the graph, so many times the expected visits to each of its cells. */
  public void expect(IdentityHashMap<double[], double[]> totals, double times) {
    descend(new double[0][], true)
        .forEach((slice, visits) -> slices.addTo(totals, slice, visits, times));
  }

  /** Goes back through the buckets, handing each the probabilities of its separator. */
  @SuppressWarnings(
      "ArrayAsKeyOfSetOrMap") // Tables are told apart by identity, and a fixed order keeps sums the
  // same.
  private Map<double[], double[]> descend(double[][] marginals, boolean withFactors) {
    Map<double[], double[]> visits = new LinkedHashMap<>();
    for (int variable = own.length - 1; variable >= 0; variable--) {
      Steps.check();
      Bucket bucket = block.buckets.get(variable);
      double[] message = tables[block.factors.length + variable];
      double[] columns =
          bucket.separator.length == 0 ? new double[] {1} : requireNonNull(visits.remove(message));
      double[][] belief = joint(variable).belief(own[variable], message, columns);
      double[] marginal = new double[bucket.rows];
      for (int value = 0; value < marginal.length; value++) {
        for (double cell : belief[value]) {
          marginal[value] += cell;
        }
      }
      for (int input : bucket.narrow) {
        if (withFactors || input >= block.factors.length) {
          add(visits.computeIfAbsent(tables[input], table -> new double[table.length]), marginal);
        }
      }
      for (int input = 0; input < bucket.wide.length; input++) {
        if (withFactors || bucket.wide[input] >= block.factors.length) {
          double[] cells =
              visits.computeIfAbsent(tables[bucket.wide[input]], table -> new double[table.length]);
          scatter(belief, marginal, bucket.offsets(input), bucket.strides[input][0], cells);
        }
      }
      if (!withFactors) {
        marginals[block.variables[variable]] = LogScores.normalised(marginal);
      }
    }
    return visits;
  }

  private static void scatter(
      double[][] belief, double[] marginal, int[] offsets, int stride, double[] cells) {
    for (int value = 0; value < belief.length; value++) {
      double[] row = belief[value];
      for (int column = 0; marginal[value] > 0 && column < row.length; column++) {
        cells[value * stride + offsets[column]] += row[column];
      }
    }
  }

  private static void add(double[] sum, double[] values) {
    for (int i = 0; i < sum.length; i++) {
      sum[i] += values[i];
    }
  }
}
