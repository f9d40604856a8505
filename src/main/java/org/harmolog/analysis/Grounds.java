package org.harmolog.analysis;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.harmolog.grammar.Reading;
import org.harmolog.io.Numbers;
import org.harmolog.music.Chord;
import org.harmolog.music.Style;
import org.harmolog.sequence.BassModel;
import org.harmolog.sequence.SequenceModel;
import org.harmolog.steering.UserRules;

/** What speaks for one chord against another, in clauses whose shares add up to its lead. */
final class Grounds {
  /** A second reason is given if it weighs this share of the first. */
  private static final double WORTH_ADDING = 0.3;

  /** The terms that are not the grammar's. */
  private static final Set<String> COUNTED =
      Set.of(
          Chooser.SEQUENCE,
          Chooser.MEMORY,
          Chooser.FORM,
          Chooser.CATALOGUE,
          Chooser.FRAME,
          BassModel.TERM,
          Analysis.EVIDENCE);

  /** A clause, and the part of the margin that it stands for. */
  private record Ground(double share, String clause) {}

  /** A ground is not worth a word below this share, which is odds of about 3 to 2. */
  private static final double SLIGHT = 0.4;

  private final Analyser analyser;
  private final WeighedChord own;
  private final WeighedChord other;
  private final Ground arriving;
  private final Ground leaving;
  private final List<Ground> ranked;

  Grounds(Analyser analyser, WeighedChord own, WeighedChord other) {
    this.analyser = analyser;
    this.own = own;
    this.other = other;
    List<String> rules =
        Stream.concat(own.terms().keySet().stream(), other.terms().keySet().stream())
            .filter(term -> term.startsWith(UserRules.TERM))
            .distinct()
            .toList();
    double counted = Stream.concat(COUNTED.stream(), rules.stream()).mapToDouble(this::lead).sum();
    arriving = new Ground(own.arrival() - other.arrival(), counts().orElseGet(this::arrival));
    leaving = new Ground(lead(Chooser.SEQUENCE) - arriving.share, continuation());
    ranked =
        Stream.concat(
                Stream.of(
                    arriving,
                    leaving,
                    new Ground(lead(Chooser.MEMORY), memory()),
                    new Ground(
                        lead(Chooser.FORM), "it is a more usual type of chord for its degree"),
                    new Ground(lead(Chooser.CATALOGUE), progression()),
                    new Ground(lead(BassModel.TERM), "it makes a more usual bass line"),
                    new Ground(lead(Chooser.FRAME), "a phrase opens and closes on the tonic"),
                    new Ground(lead(Analysis.EVIDENCE), "it was given more confidence"),
                    new Ground(own.score() - other.score() - counted, role())),
                rules.stream().map(rule -> new Ground(lead(rule), rule(rule))))
            .sorted(Comparator.comparingDouble(Ground::share).reversed())
            .toList();
  }

  /** The one or two things that speak most for it. */
  String chief() {
    Ground first = ranked.get(0);
    Ground second = ranked.get(1);
    if (second.share < WORTH_ADDING * first.share) {
      return first.clause;
    }
    if (ranked.subList(0, 2).containsAll(List.of(arriving, leaving))
        && counts().isEmpty()
        && own.place() > 0
        && hasNext()) {
      return "it is the more natural way from "
          + neighbour(-1)
          + (neighbour(1).equals(neighbour(-1)) ? " and back" : " to " + neighbour(1));
    }
    return first.clause + ", and " + second.clause;
  }

  /** The one thing that speaks most for it, unless that is slight. */
  Optional<String> strongest() {
    return Optional.of(ranked.get(0)).filter(ground -> ground.share >= SLIGHT).map(Ground::clause);
  }

  private boolean hasNext() {
    return own.place() + 1 < own.analysis().readings().size();
  }

  private double lead(String term) {
    return own.term(term) - other.term(term);
  }

  /** The counts are quoted only where they agree with the model, which smooths them. */
  private Optional<String> counts() {
    Usage usage = own.usage();
    double share = usage.habit().map(SequenceModel.Habit::share).orElse(0.0);
    double rival = other.usage().habit().map(SequenceModel.Habit::share).orElse(1.0);
    if (!usage.after().equals(other.usage().after())
        || Math.round(100 * share) <= Math.max(1, Math.round(100 * rival))) {
      return Optional.empty();
    }
    return Optional.of(
        "in "
            + style()
            + " it follows "
            + usage.run()
            + " more often ("
            + Numbers.wholePercent(share)
            + " of the time, against "
            + (rival < 0.01 ? "under 1%" : Numbers.wholePercent(rival))
            + ")");
  }

  private String arrival() {
    return own.place() == 0
        ? "it is the commoner opening in " + style()
        : "it follows more naturally from " + neighbour(-1);
  }

  private String style() {
    return own.analysis().style() == Style.CLASSICAL
        ? "classical music"
        : own.analysis().style().toString();
  }

  private String continuation() {
    return hasNext()
        ? "it leads on more naturally to " + neighbour(1)
        : "it suits the chords around it better";
  }

  private Chord neighbour(int step) {
    return own.analysis().readings().get(own.place() + step).chord();
  }

  private String memory() {
    return own.usage().echo() > Math.max(1, other.usage().echo())
        ? "the piece has gone this way before"
        : "it is more like the rest of the piece";
  }

  private String progression() {
    return own.usage().progressions().stream()
        .filter(title -> !other.usage().progressions().contains(title))
        .findFirst()
        .map(title -> "it is part of " + title)
        .orElse("it makes a well-known progression");
  }

  private String role() {
    if (isUnexplained(other) && !isUnexplained(own)) {
      return "the grammar has a rule for it and none for " + other.chord();
    }
    if (new ChordRole(analyser, other).breaksOff() && !new ChordRole(analyser, own).breaksOff()) {
      return "with " + other.chord() + " an expected chord would be left out";
    }
    return "it has a more usual role in the phrase";
  }

  private static boolean isUnexplained(WeighedChord chord) {
    return chord.reading().function().equals(Reading.UNEXPLAINED);
  }

  private String rule(String term) {
    return UserRules.TERM
        + "'"
        + term.substring(UserRules.TERM.length())
        + "'"
        + (own.term(term) > 0 ? " asks for it" : " counts against " + other.chord());
  }
}
