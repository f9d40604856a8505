package org.harmolog.tonal;

import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.harmolog.cache.Cache;
import org.harmolog.cache.TermCodec;
import org.harmolog.inference.Chain;
import org.harmolog.inference.LogScores;
import org.harmolog.io.Bundled;
import org.harmolog.music.Style;
import org.harmolog.prolog.term.Term;
import org.harmolog.theory.KeyCode;
import org.harmolog.tonal.feature.Changes;
import org.harmolog.tonal.feature.HomeFeatures;
import org.harmolog.tonal.feature.LocalFeatures;
import org.harmolog.tonal.feature.StyleFeatures;

/**
 * The weights of the tonal analysis.
 *
 * @param styles for each feature of {@link StyleFeatures}, a weight at the start of each style's
 *     part
 * @param local the weights of {@link LocalFeatures}
 * @param home the weights of {@link HomeFeatures}
 * @param provenance the data and settings that they came from
 */
public record TonalModel(
    WeightTable styles, WeightTable local, WeightTable home, Map<String, Term> provenance) {
  /** A style that is less likely than this has no say in the keys. */
  private static final double FAINT = 0.1;

  private static final List<Style> STYLES = List.of(Style.values());

  /** Read on first use. */
  private static final class Shipped {
    private static final String FILE = "rules/keys.pl";

    static final TonalModel MODEL =
        Cache.prepared(FILE)
            .get(
                in ->
                    new TonalModel(
                        WeightTable.read(in),
                        WeightTable.read(in),
                        WeightTable.read(in),
                        TermCodec.readProperties(in)),
                () -> TonalFile.read(Bundled.text(FILE)),
                (out, model) -> {
                  List.of(model.styles, model.local, model.home)
                      .forEach(table -> WeightTable.write(out, table));
                  TermCodec.writeProperties(out, model.provenance);
                });
  }

  public static TonalModel shipped() {
    return Shipped.MODEL;
  }

  /** The part of a row that belongs to a style. */
  public static int part(Style style) {
    return 1 + STYLES.indexOf(style);
  }

  /** The log odds of each style, in the order of {@link Style}. */
  public double[] styleScores(Changes changes) {
    double[] scores = new double[STYLES.size()];
    StyleFeatures.of(
        changes,
        (feature, root, amount) -> {
          float[] row = styles.find(feature);
          for (int style = 0; row != null && style < scores.length; style++) {
            scores[style] += amount * row[(1 + style) * KeyCode.COUNT];
          }
        });
    return scores;
  }

  /** How much each part of a row counts, for styles with these probabilities. */
  public static double[] mix(double[] styles) {
    double[] kept =
        LogScores.normalised(
            DoubleStream.of(styles)
                .map(probability -> probability < FAINT ? 0 : probability)
                .toArray());
    return DoubleStream.concat(DoubleStream.of(1), DoubleStream.of(kept)).toArray();
  }

  /** The log odds of each home key, given the probability of each local key at each change. */
  public double[] homeScores(Changes changes, double[][] localKeys, double[] mix) {
    double[] scores = new double[KeyCode.COUNT];
    HomeFeatures.of(changes, localKeys, home.into(scores, mix));
    return scores;
  }

  /**
   * The chain of a piece's local keys, when its home key is not known. Staying in a key is free.
   */
  public Chain localKeys(Changes changes, double[] mix) {
    double[][] states = new double[changes.size()][KeyCode.COUNT];
    double[][] leaving = new double[changes.size()][KeyCode.COUNT];
    double[][] entering = new double[changes.size()][KeyCode.COUNT];
    LocalFeatures features = new LocalFeatures(changes);
    for (int i = 0; i < states.length; i++) {
      features.at(i, local.into(states[i], mix));
      if (i > 0) {
        features.leaving(i, local.into(leaving[i], mix));
        features.entering(i, local.into(entering[i], mix));
      }
    }
    double[] moves = new double[KeyCode.COUNT * KeyCode.COUNT];
    for (int from = 0; from < KeyCode.COUNT; from++) {
      double[] row = new double[KeyCode.COUNT];
      LocalFeatures.modulation(from, local.into(row, mix));
      row[from] = 0;
      System.arraycopy(row, 0, moves, from * row.length, row.length);
    }
    return new Chain(states, leaving, entering, i -> moves);
  }

  /** That chain with what a home key adds to it. */
  public Chain under(int homeKey, Chain localKeys, Changes changes, double[] mix) {
    LocalFeatures features = new LocalFeatures(changes);
    return localKeys
        .withStates((scores, i) -> features.underHome(i, homeKey, local.into(scores, mix)))
        .withEntering((scores, i) -> local.score(LocalFeatures.HOME_KNOWN, 0, 1, mix, scores));
  }

  /** A chain with what the keys of first statements add to their repeats. */
  public Chain echoed(Chain chain, int[] echoes, Changes changes, double[] mix) {
    return chain.withStates(
        (scores, i) -> changes.repeats().echo(i, echoes, local.into(scores, mix)));
  }
}
