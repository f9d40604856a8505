package org.harmolog.grammar;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.harmolog.format.ModelHeader;
import org.harmolog.format.TextFile;
import org.harmolog.prolog.Atom;
import org.harmolog.prolog.Expect;
import org.harmolog.prolog.Operators;
import org.harmolog.prolog.PrologError;
import org.harmolog.prolog.Sentence;
import org.harmolog.prolog.Struct;
import org.harmolog.prolog.Term;
import org.harmolog.prolog.TermReader;
import org.harmolog.prolog.TermWriter;

/**
 * What has been learned for a grammar, as a Prolog file.
 *
 * @param rules weights by the text of a ground rule, which replace those that the grammar declares
 * @param provenance the data and settings that they came from
 */
public record Weights(
    Map<String, Double> rules, Optional<Phrasing> phrasing, Map<String, Term> provenance) {
  public static final Weights NONE = new Weights(Map.of(), Optional.empty(), Map.of());

  /** The kind that a file of them names in its header. */
  public static final String KIND = "grammar";

  public static Weights read(TextFile file) {
    ModelHeader.require(file, List.of(KIND), "train --model grammar");
    Map<String, Double> rules = new LinkedHashMap<>();
    Map<String, Term> provenance = new LinkedHashMap<>();
    Map<Long, Double> phrasing = new LinkedHashMap<>();
    for (Sentence sentence : new TermReader(file.name(), file.text(), new Operators()).rest()) {
      Term fact = sentence.term();
      try {
        if (fact.is("weight", 2)) {
          rules.put(fact.arg(0).toString(), Expect.number(fact.arg(1)));
        } else if (fact.is("phrasing", 4)) {
          phrasing.put(
              SpanFeatures.key(
                  Expect.count(fact.arg(0)), Expect.count(fact.arg(1)), Expect.count(fact.arg(2))),
              Expect.number(fact.arg(3)));
        } else if (fact.is("model_property", 2)) {
          provenance.put(Expect.atom(fact.arg(0)), fact.arg(1));
        } else if (!fact.is("harmolog_model", 2)) {
          throw file.error(sentence.line(), "expected weight/2, phrasing/4 or model_property/2");
        }
      } catch (PrologError e) {
        throw file.error(sentence.line(), e.getMessage());
      }
    }
    return new Weights(
        rules,
        phrasing.isEmpty() ? Optional.empty() : Optional.of(new Phrasing(phrasing)),
        provenance);
  }

  public String program() {
    StringBuilder out =
        new StringBuilder(
            "% Weights for a Harmolog grammar: pass this file with --weights.\n\n"
                + ModelHeader.of(KIND));
    provenance.forEach(
        (name, value) ->
            out.append(
                TermWriter.SPACED.clause(Struct.of("model_property", new Atom(name), value))));
    out.append("\n% weight(Rule, LogProbability)\n");
    rules.forEach(
        (rule, weight) ->
            out.append(String.format(Locale.ROOT, "weight((%s), %.2f).\n", rule, weight)));
    phrasing.ifPresent(
        model -> {
          out.append(
              "\n% phrasing(Feature, Value, Value, Weight): docs/grammar.md says what these are.\n");
          model
              .weights()
              .forEach(
                  (key, weight) ->
                      out.append(
                          String.format(
                              Locale.ROOT,
                              "phrasing(%s, %.2f).\n",
                              SpanFeatures.text(key),
                              weight)));
        });
    return out.toString();
  }
}
