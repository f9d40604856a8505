package org.harmolog.analysis;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmolog.explain.Claim;
import org.harmolog.grammar.ParseTree;
import org.harmolog.grammar.Reading;
import org.harmolog.sequence.BassModel;
import org.harmolog.steering.UserRules;

/** Weighs a chord against another in its place, term by term and in plain words. */
final class Rivalry {
  private final Analyser analyser;
  private final WeighedChord own;
  private final WeighedChord rival;
  private final double margin;
  private final WeighedChord winner;
  private final WeighedChord loser;

  Rivalry(Analyser analyser, WeighedChord own, WeighedChord rival) {
    this.analyser = analyser;
    this.own = own;
    this.rival = rival;
    margin = own.score() - rival.score();
    winner = margin >= 0 ? own : rival;
    loser = margin >= 0 ? rival : own;
  }

  /** By how much the chord wins, with a part for each term in which the two differ. */
  Claim margin() {
    Map<String, Double> differences = new TreeMap<>(own.terms());
    rival.terms().forEach((term, share) -> differences.merge(term, -share, Double::sum));
    return Claim.sum(
        own.chord() + " against " + rival.chord(),
        differences.entrySet().stream()
            .filter(term -> Math.abs(term.getValue()) > 1e-9)
            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
            .map(
                term ->
                    Claim.of(
                        term.getKey().replace('_', ' '), meaning(term.getKey()), term.getValue()))
            .toList());
  }

  private String meaning(String term) {
    if (term.startsWith(UserRules.TERM)) {
      return "The weight that you gave it.";
    }
    return switch (term) {
      case Analysis.EVIDENCE -> "The confidences that were given.";
      case Chooser.SEQUENCE ->
          quoted(
              "How often the style has these chords in this order.",
              usage -> usage.counted().stream());
      case Chooser.MEMORY ->
          quoted("What this piece plays elsewhere.", usage -> usage.echoed().stream());
      case Chooser.CATALOGUE -> quoted("Chords that make a well-known progression.", Usage::named);
      case BassModel.TERM -> "How usual each bass is after the chord before, and where it leads.";
      case Chooser.FRAME -> "A phrase opens and closes on the tonic.";
      case Chooser.FORM ->
          "How usual such a triad or seventh is on its root, in the style and in this piece.";
      case ParseTree.CHORD_FORMS ->
          "How usual these kinds of chord are, and how often they come unprepared.";
      default -> needer(term) + analyser.parser(own.analysis().style()).grammar().description(term);
    };
  }

  private String quoted(String meaning, Function<Usage, Stream<String>> clauses) {
    return meaning
        + Stream.of(own.usage(), rival.usage())
            .flatMap(
                usage ->
                    clauses.apply(usage).map(clause -> " " + usage.chord() + " " + clause + "."))
            .collect(Collectors.joining());
  }

  /** Which is the likelier and why, and then by how much. */
  List<String> plain() {
    if (own.chord().equals(rival.chord())) {
      return List.of("That is the chord that is there, so there is nothing to choose.");
    }
    Reading other = rival.reading();
    String named =
        rival.chord()
            + " ("
            + other.figured()
            + (other.key().equals(own.reading().key()) ? "" : " in " + other.key())
            + ")";
    if (Certainty.isTie(margin)) {
      return List.of(named + " would fit here just as well.");
    }
    String verdict =
        margin > 0
            ? own.chord() + " is likelier here than " + named
            : named + " would be more usual here";
    return List.of(verdict + ": " + new Grounds(analyser, winner, loser).chief() + ".", sureness());
  }

  private String sureness() {
    return new Grounds(analyser, loser, winner)
        .strongest()
        .filter(ground -> Certainty.isClose(margin))
        .map(ground -> Certainty.ofCloseCall(margin, winner.chord(), loser.chord(), ground))
        .orElseGet(() -> Certainty.ofMargin(margin, winner.chord()));
  }

  /** Each use of a rule costs, so a rule that one side needs counts for the other. */
  private String needer(String rule) {
    if (own.terms().containsKey(rule) && rival.terms().containsKey(rule)) {
      return "";
    }
    return "Needed only with " + (own.terms().containsKey(rule) ? own : rival).chord() + ". ";
  }
}
