package org.harmolog.grammar;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.harmolog.explain.Claim;
import org.harmolog.music.Chord;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Piece;

/**
 * Why a chord is where it is, and why not another.
 *
 * @param sentences what the chord does, for a music student
 */
public record ChordExplanation(
    Analysis analysis, int place, List<String> sentences, Optional<Rival> rival) {
  /**
   * The best analysis that is forced to use another chord.
   *
   * @param margin by how much it loses, with a part for each term of the score; negative if it wins
   */
  public record Rival(Analysis analysis, List<String> sentences, Claim margin) {}

  /** Explains one of the places of a piece's analysis. */
  public static ChordExplanation of(
      Analyser analyser, Analysis analysis, int place, Optional<Chord> instead) {
    Lattice lattice =
        Lattice.of(analysis.readings().stream().map(Analysis.Reading::chord).toList());
    return new ChordExplanation(
        analysis,
        place,
        sentences(analyser.grammar(), analysis, place),
        instead.map(chord -> rival(analyser, lattice, analysis.piece().key(), place, chord)));
  }

  /** Explains the chord that has an index in a piece. It must not be silence. */
  public static ChordExplanation of(
      Analyser analyser, Piece piece, int index, Optional<Chord> instead) {
    Analysis analysis = analyser.analyse(piece);
    return of(
        analyser,
        analysis,
        (int) analysis.readings().stream().filter(reading -> reading.index() <= index).count() - 1,
        instead);
  }

  /** Explains the chord that is chosen at one of the places of a lattice. */
  public static ChordExplanation of(
      Analyser analyser, Lattice lattice, HomeKey key, int place, Optional<Chord> instead) {
    Analysis best = analyser.choose(lattice, key, Analyser.Ranking.SCORE, 1).get(0);
    return new ChordExplanation(
        best,
        place,
        sentences(analyser.grammar(), best, place),
        instead.map(chord -> rival(analyser, lattice, best.piece().key(), place, chord)));
  }

  /**
   * Both sides are scored as {@code choose} scores them: phrasing can compare trees, but not
   * chords.
   */
  private static Rival rival(Analyser analyser, Lattice lattice, Key key, int place, Chord chord) {
    Analysis best = analyser.choose(lattice, HomeKey.given(key), Analyser.Ranking.SCORE, 1).get(0);
    Analysis forced =
        analyser
            .choose(lattice.forcing(place, chord), HomeKey.given(key), Analyser.Ranking.SCORE, 1)
            .get(0);
    Map<String, Double> differences = new TreeMap<>(best.terms());
    forced.terms().forEach((term, share) -> differences.merge(term, -share, Double::sum));
    List<Claim> parts =
        differences.entrySet().stream()
            .filter(term -> Math.abs(term.getValue()) > 1e-9)
            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
            .map(
                term ->
                    Claim.of(
                        term.getKey().replace('_', ' '),
                        meaning(analyser.grammar(), term.getKey()),
                        term.getValue()))
            .toList();
    return new Rival(
        forced,
        sentences(analyser.grammar(), forced, place),
        Claim.sum(best.readings().get(place).chord() + " against " + chord, parts));
  }

  private static String meaning(Grammar grammar, String term) {
    return switch (term) {
      case Analyser.EVIDENCE -> "The confidences that were given.";
      case Analyser.CHORD_FORMS ->
          "How usual these kinds of chord are, and how often they come unprepared.";
      default -> grammar.description(term);
    };
  }

  private static List<String> sentences(Grammar grammar, Analysis analysis, int place) {
    Analysis.Reading reading = analysis.readings().get(place);
    List<String> sentences = new ArrayList<>();
    String role =
        switch (reading.function()) {
          case "deleted" -> "and has no function there";
          case "preparation" -> "and prepares a later chord";
          default -> "and acts as the " + reading.function();
        };
    sentences.add(
        reading.chord() + " is " + reading.numeral() + " in " + reading.key() + ", " + role + ".");
    reading.rules().stream()
        .distinct()
        .forEach(
            rule ->
                sentences.add(
                    Character.toUpperCase(rule.charAt(0))
                        + rule.substring(1).replace('_', ' ')
                        + ": "
                        + lowerFirst(grammar.description(rule))));
    if (reading.leadsTo() >= 0) {
      Analysis.Reading goal = analysis.readings().get(reading.leadsTo());
      int distance = reading.leadsTo() - place;
      sentences.add(
          "It leads to "
              + goal.chord()
              + " ("
              + goal.numeral()
              + "), "
              + (distance == 1 ? "the next chord" : distance + " chords later")
              + ".");
    } else if (!reading.function().equals("deleted")) {
      boolean broken =
          analysis.tree().all().stream()
              .anyMatch(
                  node -> node.kind() == Constituent.Kind.INSERTED && node.from() == place + 1);
      sentences.add(
          broken ? "The chord that it leads to is left out." : "It is the goal of its phrase.");
    }
    return sentences;
  }

  private static String lowerFirst(String sentence) {
    return sentence.isEmpty()
        ? sentence
        : Character.toLowerCase(sentence.charAt(0)) + sentence.substring(1);
  }
}
