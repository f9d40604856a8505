package org.harmolog.recognize.numeral;

import java.util.Map;
import java.util.function.IntFunction;
import org.harmolog.error.Steps;
import org.harmolog.inference.neural.SparseNetwork;
import org.harmolog.recognize.numeral.cue.CueLayout;
import org.harmolog.theory.RootedCode;
import org.jspecify.annotations.Nullable;

/**
 * A network that is run once for each root or tonic. Its outputs are a score for each shape on that
 * root, such as a kind of chord or a mode, and last the log odds that a label on that root begins
 * here. Any number of threads may use one.
 */
public record RootedNetwork(CueLayout layout, SparseNetwork network, int shapes) {
  public static final int ALL_ROOTS = (1 << RootedCode.ROOTS) - 1;

  /** The log probability of a label whose root is not weighed. */
  static final float UNHEARD = -14;

  /**
   * What it says of one place.
   *
   * <p>A label is a {@link RootedCode} whose kind is the shape.
   */
  public static final class Verdict {
    /** By root, its outputs, or null if it was not weighed. */
    private final float[] @Nullable [] outputs = new float[RootedCode.ROOTS][];

    private float normaliser;

    public float logChance(int label) {
      float[] own = outputs[RootedCode.root(label)];
      return own == null ? UNHEARD : own[RootedCode.kind(label)] - normaliser;
    }

    boolean weighs(int root) {
      return outputs[root] != null;
    }

    public float begins(int root) {
      float[] own = outputs[root];
      return own == null ? 0 : own[own.length - 1];
    }
  }

  public SparseNetwork.Pass pass() {
    return network.new Pass();
  }

  /** Weighs the roots in a mask, each in the pass that {@code passes} has for it. */
  public Verdict weigh(CueLayout.Cues cues, int roots, IntFunction<SparseNetwork.Pass> passes) {
    Steps.check();
    Verdict verdict = new Verdict();
    float highest = Float.NEGATIVE_INFINITY;
    for (int rest = roots; rest != 0; rest &= rest - 1) {
      int root = Integer.numberOfTrailingZeros(rest);
      SparseNetwork.Pass pass = passes.apply(root);
      layout.show(cues, root, pass);
      float[] own = pass.run().clone();
      verdict.outputs[root] = own;
      for (int shape = 0; shape < shapes; shape++) {
        highest = own[shape] > highest ? own[shape] : highest;
      }
    }
    double sum = 0;
    for (float[] own : verdict.outputs) {
      for (int shape = 0; own != null && shape < shapes; shape++) {
        sum += own[shape] > highest + UNHEARD / 1.5 ? Math.exp(own[shape] - highest) : 0;
      }
    }
    verdict.normaliser = highest + (float) Math.log(sum);
    return verdict;
  }

  /** Adds so many times the terms of one output for a root, by what they mean. */
  void attribute(
      CueLayout.Cues cues, int root, int output, double times, Map<String, Double> terms) {
    SparseNetwork.Pass pass = pass();
    layout.show(cues, root, pass);
    pass.run();
    pass.attribute(
        output,
        (input, term) ->
            terms.merge(
                input < 0 ? "how common each is" : layout.meaning(input),
                times * term,
                Double::sum));
  }
}
