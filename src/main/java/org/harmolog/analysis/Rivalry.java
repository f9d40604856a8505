package org.harmolog.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmolog.explain.Claim;
import org.harmolog.grammar.ParseTree;
import org.harmolog.grammar.Reading;
import org.harmolog.io.Numbers;
import org.harmolog.music.Chord;
import org.harmolog.music.Style;
import org.harmolog.sequence.SequenceModel;

/** Weighs a chord against another in its place, term by term and in plain words. */
final class Rivalry {
  /** A second reason is given if it weighs this share of the first. */
  private static final double WORTH_ADDING = 0.3;

  /** The terms that are not the grammar's. */
  private static final Set<String> COUNTED =
      Set.of(Chooser.SEQUENCE, Chooser.MEMORY, Chooser.FORM, Chooser.CATALOGUE, Analysis.EVIDENCE);

  /** A clause, and the part of the margin that it stands for. */
  private record Ground(double share, String clause) {}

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
    return switch (term) {
      case Analysis.EVIDENCE -> "The confidences that were given.";
      case Chooser.SEQUENCE ->
          quoted(
              "How often the style has these chords in this order.",
              usage -> usage.counted().stream());
      case Chooser.MEMORY ->
          quoted("What this piece plays elsewhere.", usage -> usage.echoed().stream());
      case Chooser.CATALOGUE -> quoted("Chords that make a well-known progression.", Usage::named);
      case Chooser.FORM ->
          "How usual such a triad or seventh is on its root, in the style and in this piece.";
      case ParseTree.CHORD_FORMS ->
          "How usual these kinds of chord are, and how often they come unprepared.";
      default -> analyser.parser(own.analysis().style()).grammar().description(term);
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
    return List.of(verdict + ": " + grounds() + ".", Certainty.ofMargin(margin, winner.chord()));
  }

  /** The one or two things that speak most for the winner. Their shares add up to the margin. */
  private String grounds() {
    double arrival = winner.arrival() - loser.arrival();
    double counted = COUNTED.stream().mapToDouble(this::lead).sum();
    List<Ground> grounds =
        Stream.of(
                new Ground(arrival, arrival()),
                new Ground(lead(Chooser.SEQUENCE) - arrival, continuation()),
                new Ground(lead(Chooser.MEMORY), memory()),
                new Ground(lead(Chooser.FORM), "it is a commoner kind of chord on its root"),
                new Ground(lead(Chooser.CATALOGUE), progression()),
                new Ground(lead(Analysis.EVIDENCE), "it was given more confidence"),
                new Ground(Math.abs(margin) - counted, role()))
            .sorted(Comparator.comparingDouble(Ground::share).reversed())
            .toList();
    Ground first = grounds.get(0);
    Ground second = grounds.get(1);
    return first.clause
        + (second.share >= WORTH_ADDING * first.share ? ", and " + second.clause : "");
  }

  private double lead(String term) {
    return winner.term(term) - loser.term(term);
  }

  /** The counts are quoted only where they agree with the model, which smooths them. */
  private String arrival() {
    Usage usage = winner.usage();
    double won = usage.habit().map(SequenceModel.Habit::share).orElse(0.0);
    double lost = loser.usage().habit().map(SequenceModel.Habit::share).orElse(1.0);
    if (usage.after().equals(loser.usage().after())
        && Math.round(100 * won) > Math.round(100 * lost)) {
      return "in "
          + style()
          + " it follows "
          + usage.run()
          + " more often ("
          + Numbers.wholePercent(won)
          + " of the time, against "
          + (lost < 0.01 ? "under 1%" : Numbers.wholePercent(lost))
          + ")";
    }
    return winner.place() == 0
        ? "it is the commoner opening in " + style()
        : "it follows more naturally from " + neighbour(-1);
  }

  private String style() {
    return winner.analysis().style() == Style.CLASSICAL
        ? "classical music"
        : winner.analysis().style().toString();
  }

  private String continuation() {
    return winner.place() + 1 < winner.analysis().readings().size()
        ? "it leads on more naturally to " + neighbour(1)
        : "it suits the chords around it better";
  }

  private Chord neighbour(int step) {
    return winner.analysis().readings().get(winner.place() + step).chord();
  }

  private String memory() {
    return winner.usage().echo() > Math.max(1, loser.usage().echo())
        ? "the piece has gone this way before"
        : "it is more like the rest of the piece";
  }

  private String progression() {
    return winner.usage().progressions().stream()
        .filter(title -> !loser.usage().progressions().contains(title))
        .findFirst()
        .map(title -> "it is part of " + title)
        .orElse("it makes a well-known progression");
  }

  private String role() {
    if (isUnexplained(loser) && !isUnexplained(winner)) {
      return "no rule explains " + loser.chord();
    }
    if (new ChordRole(analyser, loser).breaksOff()
        && !new ChordRole(analyser, winner).breaksOff()) {
      return loser.chord() + " does not reach the chord that it promises";
    }
    return "it has a more usual role in the phrase";
  }

  private static boolean isUnexplained(WeighedChord chord) {
    return chord.reading().function().equals(Reading.UNEXPLAINED);
  }
}
