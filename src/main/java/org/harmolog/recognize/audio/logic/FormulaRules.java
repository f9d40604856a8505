package org.harmolog.recognize.audio.logic;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmolog.io.Bundled;
import org.harmolog.io.InputException;
import org.harmolog.io.Problem;
import org.harmolog.io.TextFile;
import org.harmolog.mln.Formula;
import org.harmolog.mln.Guards;
import org.harmolog.mln.Network;
import org.harmolog.mln.UnknownConstant;
import org.harmolog.mln.WeightedFormula;
import org.harmolog.recognize.audio.network.AudioParameters;

/**
 * Reads Markov logic formulas about chords as rules for any choice of chords. They have the default
 * network's predicates, but for those that need sound.
 */
public final class FormulaRules {
  private static final Pattern ATOM =
      Pattern.compile("(?m)^[^#%/\\n]*\\b(?:Chord|Form|Family|Key|Genre)\\(");
  private static final List<String> NEIGHBOURS = List.of("Next", "Then", "SameBar");
  private static final String TIME = "time";

  private final TextFile file;
  private final Network vocabulary = bundled("rules/steering.mln");

  private FormulaRules(TextFile file) {
    this.file = file;
  }

  private static Network bundled(String name) {
    return Network.parse(name, Bundled.text(name).text());
  }

  public static boolean recognises(TextFile file) {
    return file.hasExtension("mln") || ATOM.matcher(file.text()).find();
  }

  /** A formula whose weight is still to be learned has one that is not a number. */
  public static List<FormulaRule> read(TextFile file, Consumer<Problem> warnings) {
    return new FormulaRules(file).rules(warnings);
  }

  private List<FormulaRule> rules(Consumer<Problem> warnings) {
    Network network = parsed();
    network.formulas().forEach(this::checkPredicates);
    network.requireConstants("chord", FormulaRule.CHORDS);
    network.requireConstants("key", AudioEvidence.KEYS);
    network.requireConstants("form", NetworkEvidence.FORMS);
    network.requireConstants("family", FormulaRule.FAMILIES);
    UnknownConstant.in(network, NetworkEvidence.constants(AudioParameters.shipped()))
        .forEach(unknown -> warnings.accept(file.problem(unknown.line(), unknown.cause())));
    return network.formulas().stream()
        .map(
            formula ->
                new FormulaRule(
                    name(formula),
                    network.counting(formula),
                    formula.weight(),
                    places(formula) == 2))
        .toList();
  }

  /** The predicates of sound are known to the parser, so that they get a message of their own. */
  private Network parsed() {
    String heard =
        Stream.of("rules/audio/formulas.mln", "rules/audio/local-key.mln")
            .flatMap(name -> Bundled.text(name).lines())
            .map(TextFile.Line::text)
            .filter(line -> line.matches("\\w+\\([\\w, !]+\\)"))
            .collect(Collectors.joining("\n"));
    return vocabulary.read("rules/audio", heard).read(file.name(), file.text());
  }

  private void checkPredicates(WeightedFormula formula) {
    for (Formula.Atom atom : formula.atoms()) {
      if (!vocabulary.declares(atom.predicate())) {
        throw file.error(
            formula.line(),
            atom.predicate()
                + " needs sound or other evidence, and a rule sees only chords, keys and beats; for a recording, put the formula in a network and name that with --model");
      }
    }
    if (formula.atoms().stream().noneMatch(atom -> FormulaRule.CHOSEN.contains(atom.predicate()))) {
      throw file.error(
          formula.line(),
          "this formula says nothing of Chord, Form or Family, and only those are chosen; --key gives a key");
    }
  }

  /** The comment that stands just above it, or else the formula itself. */
  private String name(WeightedFormula formula) {
    boolean headed =
        !formula.topic().isEmpty()
            && !formula.topic().startsWith("harmolog_model(")
            && file.lines()
                .anyMatch(
                    line -> line.number() == formula.line() - 1 && line.text().startsWith("//"));
    return headed ? formula.topic() : formula.text();
  }

  /** How many places a formula is about: one, or two that are neighbours. */
  private int places(WeightedFormula formula) {
    Map<String, String> places = new HashMap<>();
    formula
        .types()
        .forEach(
            (variable, type) -> {
              if (type.equals(TIME)) {
                places.put(variable, variable);
              }
            });
    checkTimes(formula, places.keySet());
    for (Formula.Atom atom : formula.atoms()) {
      if (atom.predicate().equals("Within") && Guards.settle(formula, atom::equals)) {
        String step = places.get(atom.arguments().get(0).name());
        String region = places.get(atom.arguments().get(1).name());
        places.replaceAll((variable, place) -> place.equals(region) ? step : place);
      }
    }
    int count = new HashSet<>(places.values()).size();
    Predicate<Formula.Atom> links = atom -> NEIGHBOURS.contains(atom.predicate());
    boolean linked = formula.atoms().stream().anyMatch(links);
    if (count > 2 || (count == 2 && !Guards.settle(formula, links)) || (count == 1 && linked)) {
      throw tooFar(formula);
    }
    return count;
  }

  private void checkTimes(WeightedFormula formula, Set<String> times) {
    formula
        .formula()
        .forEachPart(
            part -> {
              if (part instanceof Formula.Quantified quantified
                  && times.contains(quantified.variable())) {
                throw tooFar(formula);
              }
              if (part instanceof Formula.Atom atom
                  && !FormulaRule.TIMELESS.contains(atom.predicate())) {
                boolean twoTimes =
                    NEIGHBOURS.contains(atom.predicate()) || atom.predicate().equals("Within");
                if (atom.arguments().stream()
                    .limit(twoTimes ? 2 : 1)
                    .anyMatch(time -> !time.isVariable())) {
                  throw file.error(
                      formula.line(),
                      "a rule holds at every place, so " + atom + " needs a variable for its time");
                }
              }
            });
  }

  private InputException tooFar(WeightedFormula formula) {
    return file.error(
        formula.line(),
        "a formula may be about one place, or about two that Next(s, t) makes neighbours, with Within(t, r) for their key; write a longer progression as a pattern, such as '1.5 ii V I'");
  }
}
