package org.harmolog.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.harmolog.grammar.Constituent;
import org.harmolog.grammar.Grammar;
import org.harmolog.grammar.Reading;
import org.harmolog.io.Prose;
import org.harmolog.theory.StackedChord;

/** What an analysis says of one of its chords, in sentences for a class. */
public final class ChordRole {
  /** A goal is named if it comes within so many chords. */
  private static final int FARTHEST_GOAL = 3;

  private final Analysis analysis;
  private final int place;
  private final Reading reading;
  private final Grammar grammar;
  private final Function<Reading, String> numeral;

  /** {@code numeral} names a chord as the sheet does that the reader has. */
  public ChordRole(
      Analyser analyser, Analysis analysis, int place, Function<Reading, String> numeral) {
    this.analysis = analysis;
    this.place = place;
    this.reading = analysis.readings().get(place);
    this.grammar = analyser.parser(analysis.style()).grammar();
    this.numeral = numeral;
  }

  ChordRole(Analyser analyser, WeighedChord chord) {
    this(analyser, chord.analysis(), chord.place(), Reading::figured);
  }

  /** Its numeral, key and function. */
  public String identity() {
    String role =
        switch (reading.function()) {
          case Reading.UNEXPLAINED ->
              "but no rule of the " + analysis.grammar() + " grammar explains it";
          case Reading.PREPARATION -> "and prepares a later chord";
          default -> "and acts as the " + reading.function();
        };
    return symbol(reading)
        + " is "
        + numeral.apply(reading)
        + " in "
        + reading.key()
        + ", "
        + role
        + ".";
  }

  /** That, with the rule that says most of it, where it goes, and any modulation through it. */
  List<String> plain() {
    List<String> lines = new ArrayList<>(List.of(identity()));
    List<String> described = described(reading.rules());
    Stream.concat(Remarkable.among(described).stream(), described.stream())
        .findFirst()
        .map(this::rule)
        .ifPresent(lines::add);
    lines.addAll(course());
    ending().ifPresent(lines::add);
    return lines;
  }

  /** Why a phrase ends on it, if one does. */
  private Optional<String> ending() {
    return cadences()
        .filter(cadence -> cadence.to() == place + 1)
        .findFirst()
        .map(cadence -> "That is a cadence because " + cadence.reason() + ".");
  }

  /** The same with every rule. */
  List<String> full() {
    List<String> rules = new ArrayList<>(reading.rules());
    cadences().forEach(cadence -> rules.add(cadence.kind() + "_cadence"));
    List<String> lines = new ArrayList<>(List.of(identity()));
    described(rules).forEach(rule -> lines.add(rule(rule)));
    lines.addAll(course());
    ending().ifPresent(lines::add);
    return lines;
  }

  /** Where it goes: its goal and its cadence, and the key that it turns to. */
  public List<String> course() {
    List<String> lines = new ArrayList<>();
    lines.add(cadence().map(this::inCadence).orElseGet(this::goal) + ".");
    for (Analysis.Modulation modulation : analysis.modulations()) {
      modulation
          .pivot()
          .filter(pivot -> pivot.place() == place)
          .ifPresent(
              pivot ->
                  lines.add(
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
    return lines;
  }

  private List<String> described(List<String> rules) {
    return rules.stream().distinct().filter(rule -> !grammar.description(rule).isEmpty()).toList();
  }

  private String rule(String rule) {
    String description = grammar.description(rule);
    return Prose.capitalised(rule.replace('_', ' '))
        + ": "
        + Character.toLowerCase(description.charAt(0))
        + description.substring(1);
  }

  private Stream<Analysis.Cadence> cadences() {
    return analysis.cadences().stream()
        .filter(cadence -> cadence.from() <= place && place < cadence.to());
  }

  /** The cadence that it ends, or else the one that it leads into. */
  private Optional<Analysis.Cadence> cadence() {
    return cadences().findFirst();
  }

  private String inCadence(Analysis.Cadence cadence) {
    String name = Prose.withArticle(cadence.words());
    if (cadence.to() > place + 1) {
      return goal() + ", and is part of " + name;
    }
    return isLast()
        ? "It ends the piece with " + name
        : "It ends a phrase with " + name + ", and then comes " + named(place + 1);
  }

  private boolean isLast() {
    return place + 1 == analysis.readings().size();
  }

  private String goal() {
    int goal = reading.leadsTo();
    if (goal > place && isHeardAsGoal(goal)) {
      List<String> between = IntStream.range(place + 1, goal).mapToObj(this::named).toList();
      return "It leads "
          + (between.isEmpty() ? "" : "by way of " + Prose.list(between) + " ")
          + "to "
          + named(goal);
    }
    if (breaksOff()) {
      return isLast()
          ? "The piece ends before the chord that it promises"
          : "It goes to " + named(place + 1) + " in place of the chord that it promises";
    }
    return isLast() ? "It is the last chord" : "It goes on to " + named(place + 1);
  }

  /**
   * The tree also ties a chord to its own return, and to chords far off, in another key or beyond a
   * point of rest. Nobody hears it lead to those.
   */
  private boolean isHeardAsGoal(int goal) {
    Reading target = analysis.readings().get(goal);
    return (goal == place + 1
            || (goal - place <= FARTHEST_GOAL && target.key().equals(reading.key())))
        && !target.chord().root().equals(reading.chord().root())
        && analysis.readings().subList(place, goal).stream()
            .noneMatch(own -> own.function().equals("tonic"));
  }

  /** Whether the chord that it prepares is left out. */
  boolean breaksOff() {
    return analysis.tree().all().stream()
        .anyMatch(node -> node.kind() == Constituent.Kind.INSERTED && node.from() == place + 1);
  }

  private String named(int other) {
    Reading own = analysis.readings().get(other);
    return symbol(own)
        + " ("
        + numeral.apply(own)
        + (own.key().equals(reading.key()) ? "" : " in " + own.key())
        + ")";
  }

  private static String symbol(Reading own) {
    return StackedChord.asOnLeadSheet(own.chord()).toString();
  }
}
