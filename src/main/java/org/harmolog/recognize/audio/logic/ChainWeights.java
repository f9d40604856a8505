package org.harmolog.recognize.audio.logic;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.harmolog.mln.Formula;
import org.harmolog.mln.Network;
import org.harmolog.mln.WeightedFormula;
import org.harmolog.recognize.audio.AudioVocabulary;
import org.harmolog.recognize.audio.ChordDictionary;
import org.harmolog.recognize.audio.network.AudioParameters;
import org.harmolog.theory.KeyCode;
import org.harmolog.theory.RootedCode;

/**
 * The weights of a network that has only the kinds of formula that the default model has. What
 * grounding would make of them is known beforehand, so they are kept as the tables of a chain.
 */
final class ChainWeights {
  /** A kind of formula, as it is written with {@code _} for each constant. */
  enum Outline {
    SOUND("Chord(t,c) * Sound(t,c)"),
    MATCH("Chord(t,c) * Match(t,c)"),
    ECHO("Chord(t,c) * Echo(t,c)"),
    MOVE("Next(s,t) ^ Chord(s,a) ^ Chord(t,b) ^ Move(a,b,_)"),
    HELD_ON_BEAT("Next(s,t) ^ Beat(t,_) ^ Clarity(t,_) ^ Chord(s,c) ^ Chord(t,c)"),
    HELD_AT_CHANGE("Next(s,t) ^ Change(t,_) ^ Chord(s,c) ^ Chord(t,c)"),
    HELD_UNLESS_CHANGE("Next(s,t) ^ !Change(t,_) ^ Chord(s,c) ^ Chord(t,c)"),
    DEGREE("Within(t,r) ^ Key(r,k) ^ Chord(t,c) ^ Degree(k,c,_)"),
    KEY_HELD("Then(q,r) ^ Key(q,k) ^ Key(r,k)"),
    FOLLOWS("Next(s,t) ^ Within(t,r) ^ Key(r,k) ^ Chord(s,a) ^ Chord(t,b) * Follows(k,a,b)"),
    PATTERN("Next(s,t) ^ Within(t,r) ^ Key(r,k) ^ Chord(s,a) ^ Chord(t,b) ^ Pattern(k,a,b,_)"),
    SHADE("Form(t,f) * Shade(t,f)"),
    STRENGTH("Form(t,f) ^ Strength(t,f,_)"),
    FAMILY("Family(t,_) ^ Form(t,_)"),
    FORM_HELD("Holds(s,t) ^ Form(s,f) ^ Form(t,f)");

    private final String text;

    Outline(String text) {
      this.text = text;
    }
  }

  private static final List<String> DECLARATIONS =
      List.of("Chord(time, chord!)", "Key(region, key!)", "Form(time, form!)");

  /** A {@link Chain} sums only moves whose scores lie within a few hundred of 0. */
  private static final double HEAVIEST = 20;

  private static final ChordDictionary TRIADS = AudioVocabulary.BUNDLED.triads();

  /** By outline and constants. */
  private final Map<Outline, Map<List<String>, Double>> weights;

  /** By key: the score of each triad, and of each pair with the second running fastest. */
  final double[][] degrees = new double[KeyCode.COUNT][TRIADS.size()];

  final double[][] moves = new double[KeyCode.COUNT][];

  /** The part of those that no key has a say in. */
  final double[] movesInNoKey = new double[TRIADS.size() * TRIADS.size()];

  private ChainWeights(
      Map<Outline, Map<List<String>, Double>> weights, AudioParameters parameters) {
    this.weights = weights;
    int size = TRIADS.size();

    TheoryEvidence.forEachMove(
        (first, second, name) -> movesInNoKey[first * size + second] = of(Outline.MOVE, name));
    Arrays.setAll(moves, key -> movesInNoKey.clone());
    TheoryEvidence.forEachDegree(
        (key, triad, name) -> degrees[key][triad] = of(Outline.DEGREE, name));
    for (AudioParameters.Succession pair : parameters.successions()) {
      addInEachKey(pair.minor(), pair.first(), pair.second(), pair.lift() * of(Outline.FOLLOWS));
    }
    for (AudioParameters.Pair pair : new LinkedHashSet<>(parameters.patterns())) {
      addInEachKey(pair.minor(), pair.first(), pair.second(), of(Outline.PATTERN, pair.name()));
    }
  }

  private void addInEachKey(boolean minor, int first, int second, double score) {
    for (int tonic = 0; tonic < RootedCode.ROOTS; tonic++) {
      int cell = TRIADS.lowered(first, -tonic) * TRIADS.size() + TRIADS.lowered(second, -tonic);
      moves[KeyCode.of(tonic, minor)][cell] += score;
    }
  }

  /** Nothing if a formula is of another kind, is hard, or has no weight. */
  static Optional<ChainWeights> in(Network network, AudioParameters parameters) {
    Map<String, Outline> outlines = new HashMap<>();
    Map<Outline, Map<List<String>, Double>> weights = new EnumMap<>(Outline.class);
    for (Outline outline : Outline.values()) {
      outlines.put(outline.text, outline);
      weights.put(outline, new HashMap<>());
    }
    for (WeightedFormula formula : network.formulas()) {
      List<String> constants = new ArrayList<>();
      StringBuilder text = new StringBuilder(outline(formula.formula(), constants));
      for (Formula.Atom scale : formula.scales()) {
        text.append(" * ").append(outline(scale, constants));
      }
      Map<List<String>, Double> own = weights.get(outlines.get(text.toString()));
      if (own == null || !(Math.abs(formula.weight()) <= HEAVIEST)) {
        return Optional.empty();
      }
      own.put(constants, own.getOrDefault(constants, 0.0) + formula.weight());
    }
    return network.declarations().containsAll(DECLARATIONS)
        ? Optional.of(new ChainWeights(weights, parameters))
        : Optional.empty();
  }

  /** The text of a conjunction of literals. Its constants go into the list. */
  private static String outline(Formula part, List<String> constants) {
    if (part instanceof Formula.Binary both && both.connective() == Formula.Connective.AND) {
      return outline(both.left(), constants) + " ^ " + outline(both.right(), constants);
    }
    if (part instanceof Formula.Not not && not.body() instanceof Formula.Atom atom) {
      return "!" + outline(atom, constants);
    }
    if (!(part instanceof Formula.Atom atom)) {
      return "?";
    }
    StringJoiner text = new StringJoiner(",", atom.predicate() + "(", ")");
    for (Formula.Argument argument : atom.arguments()) {
      text.add(argument.isVariable() ? argument.toString() : "_");
      if (!argument.isVariable()) {
        constants.add(argument.name());
      }
    }
    return text.toString();
  }

  /** The weight of the formula with these constants, or 0 if there is none. */
  double of(Outline outline, String... constants) {
    return requireNonNull(weights.get(outline)).getOrDefault(Arrays.asList(constants), 0.0);
  }

  /** What a triad gains by being held into a step, which has these constants. */
  double held(String beat, String clarity, String change) {
    double score = of(Outline.HELD_ON_BEAT, beat, clarity) + of(Outline.HELD_AT_CHANGE, change);
    for (Map.Entry<List<String>, Double> unless :
        requireNonNull(weights.get(Outline.HELD_UNLESS_CHANGE)).entrySet()) {
      score += unless.getKey().contains(change) ? 0 : unless.getValue();
    }
    return score;
  }
}
