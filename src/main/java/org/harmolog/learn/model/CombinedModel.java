package org.harmolog.learn.model;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.harmolog.audio.Timbre;
import org.harmolog.inference.LogScores;
import org.harmolog.prolog.syntax.Sentence;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Real;
import org.harmolog.prolog.term.Struct;
import org.harmolog.prolog.term.Term;
import org.harmolog.prolog.term.TermWriter;

/**
 * A linear classifier over a recording's timbre and the probabilities that harmony rules give it,
 * as in section 4.3 of Dixon, Mauch and Anglade (2010).
 *
 * @param means each feature's mean in training, from which its weights count
 * @param weights for each feature, its weight in each class's score
 */
public record CombinedModel(
    List<String> classes, Map<Term, Double> means, Map<Term, List<Double>> weights) {
  public static final Term BIAS = new Atom("bias");

  /** The features of a recording, by their terms in a model's file. */
  public static Map<Term, Double> features(
      Map<String, Double> timbre, Map<String, Double> harmony) {
    Map<Term, Double> features = new LinkedHashMap<>();
    timbre.forEach((name, value) -> features.put(Struct.of("timbre", new Atom(name)), value));
    new TreeMap<>(harmony)
        .forEach((genre, value) -> features.put(Struct.of("harmony", new Atom(genre)), value));
    return features;
  }

  /** What one feature adds to the score of the class at index {@code label}. */
  public double term(Term feature, int label, Map<Term, Double> features) {
    return requireNonNull(weights.get(feature)).get(label)
        * (features.getOrDefault(feature, 1.0) - means.getOrDefault(feature, 0.0));
  }

  /** The probability of each class, the likeliest first. */
  public Map<String, Double> probabilities(Map<Term, Double> features) {
    double[] scores =
        IntStream.range(0, classes.size())
            .mapToDouble(
                label ->
                    weights.keySet().stream()
                        .mapToDouble(feature -> term(feature, label, features))
                        .sum())
            .toArray();
    return Model.ranked(classes, LogScores.softmax(scores));
  }

  String clauses() {
    StringBuilder out = new StringBuilder("\n");
    weights
        .keySet()
        .forEach(
            feature ->
                out.append(
                    TermWriter.SPACED.clause(
                        Struct.of(
                            "combined_mean",
                            feature,
                            new Real(means.getOrDefault(feature, 0.0))))));
    weights.forEach(
        (feature, own) ->
            IntStream.range(0, classes.size())
                .forEach(
                    label ->
                        out.append(
                            TermWriter.SPACED.clause(
                                Struct.of(
                                    "combined_weight",
                                    new Atom(classes.get(label)),
                                    feature,
                                    new Real(own.get(label)))))));
    return out.toString();
  }

  static CombinedModel read(ModelClauses clauses) {
    List<Sentence> written = clauses.of("combined_weight", 3);
    Function<Sentence, String> label =
        clause -> clauses.at(clause, () -> Expect.text(ModelClauses.head(clause).arg(0)));
    List<String> classes = written.stream().map(label).distinct().toList();
    Set<Term> known =
        features(
                Timbre.of(new float[0]),
                clauses.classes.stream().distinct().collect(toMap(genre -> genre, genre -> 0.0)))
            .keySet();
    Map<Term, List<Double>> weights = new LinkedHashMap<>();
    for (Sentence clause : written) {
      Term feature = ModelClauses.head(clause).arg(1);
      if (!known.contains(feature) && !feature.equals(BIAS)) {
        throw clauses.file.error(clause.line(), "there is no feature " + feature);
      }
      weights
          .computeIfAbsent(
              feature, fresh -> new ArrayList<>(Collections.nCopies(classes.size(), 0.0)))
          .set(
              classes.indexOf(label.apply(clause)),
              clauses.at(clause, () -> Expect.number(ModelClauses.head(clause).arg(2))));
    }
    Map<Term, Double> means = new HashMap<>();
    clauses
        .of("combined_mean", 2)
        .forEach(
            clause ->
                means.put(
                    ModelClauses.head(clause).arg(0),
                    clauses.at(clause, () -> Expect.number(ModelClauses.head(clause).arg(1)))));
    if (classes.size() < 2
        || !weights.containsKey(BIAS)
        || !means.keySet().containsAll(weights.keySet())) {
      throw clauses.file.error(
          0,
          "a combined model needs a bias for each of two classes or more, and a mean for each feature");
    }
    return new CombinedModel(classes, means, weights);
  }
}
