package org.harmolog.analysis;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.harmolog.explain.Claim;
import org.harmolog.grammar.Constituent;
import org.harmolog.grammar.Grammar;
import org.harmolog.grammar.Lattice;
import org.harmolog.grammar.ParseTree;
import org.harmolog.grammar.Reading;
import org.harmolog.music.Chord;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Piece;
import org.harmolog.tonal.TonalAnalyser;

/**
 * Why a chord is where it is, and why not another.
 *
 * @param sentences what the chord does, for a music student
 * @param keys the margin of the home key if it was estimated, and then that of the local key if it
 *     is another
 */
public record ChordExplanation(
    Analysis analysis, int place, List<String> sentences, List<Claim> keys, Optional<Rival> rival) {
  /**
   * The best analysis that is forced to use another chord.
   *
   * @param margin by how much it loses, with a part for each term of the score; negative if it wins
   */
  public record Rival(Analysis analysis, List<String> sentences, Claim margin) {}

  /** Explains one of the places of a piece's analysis. */
  public static ChordExplanation of(
      Chooser chooser, Analysis analysis, int place, Optional<Chord> instead) {
    Lattice lattice = Lattice.of(analysis.readings().stream().map(Reading::chord).toList());
    Chooser.Setting setting = chooser.setting(analysis, lattice);
    return explain(
        chooser,
        analysis,
        place,
        setting.reasons(analysis, place),
        instead.map(chord -> rival(chooser, setting, lattice, place, chord)));
  }

  /** Explains the chord that has an index in a piece. It must not be silence. */
  public static ChordExplanation of(
      Chooser chooser, Piece piece, int index, Optional<Chord> instead) {
    Analysis analysis = chooser.analyser().analyse(piece);
    return of(
        chooser,
        analysis,
        (int) analysis.readings().stream().filter(reading -> reading.index() <= index).count() - 1,
        instead);
  }

  /** Explains the chord that is chosen at one of the places of a lattice. */
  public static ChordExplanation of(
      Chooser chooser, Lattice lattice, HomeKey key, int place, Optional<Chord> instead) {
    Chooser.Setting setting = chooser.setting(lattice, key);
    Analysis best = setting.best(lattice, 1).get(0);
    return explain(
        chooser,
        best,
        place,
        setting.reasons(best, place),
        instead.map(chord -> rival(chooser, setting, lattice, place, chord)));
  }

  private static ChordExplanation explain(
      Chooser chooser, Analysis analysis, int place, List<String> counted, Optional<Rival> rival) {
    TonalAnalyser tonal = chooser.analyser().tonal();
    Piece piece = analysis.piece();
    List<Claim> keys =
        Stream.of(
                tonal.homeReasons(piece),
                tonal.localReasons(piece, analysis.readings().get(place).index()))
            .flatMap(Optional::stream)
            .toList();
    List<String> sentences =
        Stream.concat(
                sentences(chooser, analysis, place).stream(),
                counted.stream().map(reason -> reason + "."))
            .toList();
    return new ChordExplanation(analysis, place, sentences, keys, rival);
  }

  /** Both sides are scored as the candidates of a choice are. */
  private static Rival rival(
      Chooser chooser, Chooser.Setting setting, Lattice lattice, int place, Chord chord) {
    Analysis best = setting.best(lattice, 1).get(0);
    Analysis forced = setting.best(lattice.forcing(place, chord), 1).get(0);
    Map<String, Double> differences = new TreeMap<>(best.terms());
    forced.terms().forEach((term, share) -> differences.merge(term, -share, Double::sum));
    List<String> counted =
        Stream.of(best, forced).flatMap(own -> setting.reasons(own, place).stream()).toList();
    Grammar grammar = grammar(chooser, best);
    List<Claim> parts =
        differences.entrySet().stream()
            .filter(term -> Math.abs(term.getValue()) > 1e-9)
            .sorted(Map.Entry.<String, Double>comparingByValue().reversed())
            .map(
                term ->
                    Claim.of(
                        term.getKey().replace('_', ' '),
                        meaning(grammar, term.getKey(), counted),
                        term.getValue()))
            .toList();
    return new Rival(
        forced,
        sentences(chooser, forced, place),
        Claim.sum(best.readings().get(place).chord() + " against " + chord, parts));
  }

  private static Grammar grammar(Chooser chooser, Analysis analysis) {
    return chooser.analyser().parser(analysis.style()).grammar();
  }

  private static String meaning(Grammar grammar, String term, List<String> counted) {
    return switch (term) {
      case Analysis.EVIDENCE -> "The confidences that were given.";
      case Chooser.SEQUENCE ->
          quoted(counted, " follows ", "How often the style has these chords in this order.");
      case Chooser.MEMORY -> quoted(counted, " came after ", "What this piece plays elsewhere.");
      case Chooser.CATALOGUE ->
          quoted(counted, " is part of ", "Chords that make a well-known progression.");
      case Chooser.FORM -> "How usual each chord's exact form is, in the style and in this piece.";
      case ParseTree.CHORD_FORMS ->
          "How usual these kinds of chord are, and how often they come unprepared.";
      default -> grammar.description(term);
    };
  }

  private static String quoted(List<String> reasons, String having, String otherwise) {
    String joined =
        reasons.stream().filter(reason -> reason.contains(having)).collect(joining("; "));
    return joined.isEmpty() ? otherwise : joined + ".";
  }

  private static List<String> sentences(Chooser chooser, Analysis analysis, int place) {
    Grammar grammar = grammar(chooser, analysis);
    Reading reading = analysis.readings().get(place);
    List<String> sentences = new ArrayList<>();
    String role =
        switch (reading.function()) {
          case Reading.UNEXPLAINED ->
              "and no rule of the " + analysis.grammar() + " grammar explains it";
          case Reading.PREPARATION -> "and prepares a later chord";
          default -> "and acts as the " + reading.function();
        };
    sentences.add(
        reading.chord() + " is " + reading.figured() + " in " + reading.key() + ", " + role + ".");
    List<String> rules = new ArrayList<>(reading.rules());
    analysis.cadences().stream()
        .filter(cadence -> cadence.from() <= place && place < cadence.to())
        .forEach(cadence -> rules.add(cadence.kind() + "_cadence"));
    rules.stream()
        .distinct()
        .filter(rule -> !grammar.description(rule).isEmpty())
        .forEach(
            rule ->
                sentences.add(
                    Character.toUpperCase(rule.charAt(0))
                        + rule.substring(1).replace('_', ' ')
                        + ": "
                        + lowerFirst(grammar.description(rule))));
    if (!reading.function().equals(Reading.UNEXPLAINED)) {
      sentences.add(goal(analysis, place));
    }
    for (Analysis.Modulation modulation : analysis.modulations()) {
      modulation
          .pivot()
          .filter(pivot -> pivot.place() == place)
          .ifPresent(
              pivot ->
                  sentences.add(
                      "It is the pivot of a modulation: "
                          + pivot.before()
                          + " in "
                          + modulation.from()
                          + ", and "
                          + pivot.after()
                          + " in "
                          + modulation.to()
                          + "."));
    }

    return sentences;
  }

  private static String goal(Analysis analysis, int place) {
    int leadsTo = analysis.readings().get(place).leadsTo();
    if (leadsTo >= 0) {
      Reading goal = analysis.readings().get(leadsTo);
      int distance = leadsTo - place;
      return "It leads to "
          + goal.chord()
          + " ("
          + goal.figured()
          + "), "
          + (distance == 1 ? "the next chord" : distance + " chords later")
          + ".";
    }
    boolean broken =
        analysis.tree().all().stream()
            .anyMatch(node -> node.kind() == Constituent.Kind.INSERTED && node.from() == place + 1);
    return broken ? "The chord that it leads to is left out." : "It is the goal of its phrase.";
  }

  private static String lowerFirst(String sentence) {
    return Character.toLowerCase(sentence.charAt(0)) + sentence.substring(1);
  }
}
