package org.harmolog.learn.classify;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.harmolog.explain.Claim;
import org.harmolog.learn.model.CombinedModel;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Term;

/**
 * Splits a combined model's log-odds against the runner-up into harmony, timbre and bias. What the
 * rules found is the reason for the harmony's probabilities and no term here, so it stays a
 * prediction of its own.
 */
final class CombinedExplainer {
  private static final int TIMBRE_SHOWN = 5;

  private final CombinedModel model;
  private final Map<Term, Double> features;
  private final int best;
  private final int runnerUp;

  private CombinedExplainer(CombinedModel model, Map<Term, Double> features, List<String> ranking) {
    this.model = model;
    this.features = features;
    best = model.classes().indexOf(ranking.get(0));
    runnerUp = model.classes().indexOf(ranking.get(1));
  }

  static Prediction predict(CombinedModel model, Prediction harmony, Map<String, Double> timbre) {
    Map<Term, Double> features = CombinedModel.features(timbre, harmony.probabilities());
    Map<String, Double> ranked = model.probabilities(features);
    List<String> ranking = List.copyOf(ranked.keySet());
    List<Claim> parts = new CombinedExplainer(model, features, ranking).parts();
    String label = ranking.get(0);
    return new Prediction(
        harmony.piece(), label, ranked, Claim.sum(label, parts), Optional.of(harmony));
  }

  private List<Claim> parts() {
    List<Claim> timbre = claims("timbre");
    List<Claim> shown = new ArrayList<>(timbre.subList(0, Math.min(TIMBRE_SHOWN, timbre.size())));
    shown.add(
        Claim.of(
            "other measures",
            "",
            timbre.stream().skip(TIMBRE_SHOWN).mapToDouble(Claim::share).sum()));
    return List.of(
        Claim.sum("harmony", claims("harmony")),
        Claim.sum("timbre", shown),
        Claim.of("an average recording", "", margin(CombinedModel.BIAS)));
  }

  /** A claim for each feature of a kind, the weightiest first. */
  private List<Claim> claims(String kind) {
    return model.weights().keySet().stream()
        .filter(feature -> feature.is(kind, 1))
        .map(this::claim)
        .sorted(Comparator.comparingDouble(claim -> -Math.abs(claim.share())))
        .toList();
  }

  private Claim claim(Term feature) {
    String evidence =
        String.format(
            Locale.ROOT,
            "%.2f, where %.2f is usual",
            features.get(feature),
            model.means().get(feature));
    return Claim.of(Expect.text(feature.arg(0)).replace('_', ' '), evidence, margin(feature));
  }

  private double margin(Term feature) {
    return model.term(feature, best, features) - model.term(feature, runnerUp, features);
  }
}
