package org.harmolog.grammar;

import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.harmolog.cache.Cache;
import org.harmolog.cache.Decoder;
import org.harmolog.cache.Encoder;
import org.harmolog.cache.TermCodec;
import org.harmolog.io.Bundled;
import org.harmolog.io.FactFile;
import org.harmolog.io.ModelHeader;
import org.harmolog.io.TextFile;
import org.harmolog.prolog.term.Atom;
import org.harmolog.prolog.term.Expect;
import org.harmolog.prolog.term.Term;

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
    FactFile facts =
        FactFile.ofModel(file, KIND, "train --model grammar", "weight/2", "phrasing/4");
    Map<String, Double> rules = new LinkedHashMap<>();
    facts.forEach(
        "weight", 2, fact -> rules.put(fact.arg(0).toString(), Expect.number(fact.arg(1))));
    Map<Long, Double> phrasing = new LinkedHashMap<>();
    facts.forEach(
        "phrasing",
        4,
        fact ->
            phrasing.put(
                SpanFeatures.key(
                    Expect.count(fact.arg(0)),
                    Expect.count(fact.arg(1)),
                    Expect.count(fact.arg(2))),
                Expect.number(fact.arg(3))));
    return new Weights(
        rules,
        phrasing.isEmpty() ? Optional.empty() : Optional.of(new Phrasing(phrasing)),
        facts.properties());
  }

  static Weights shipped(String file) {
    return Cache.prepared(file)
        .get(Weights::decode, () -> read(Bundled.text(file)), Weights::encode);
  }

  private static void encode(Encoder out, Weights weights) {
    out.map(weights.rules, Encoder::text, Encoder::real);
    out.optional(weights.phrasing.orElse(null), Phrasing::write);
    TermCodec.writeProperties(out, weights.provenance);
  }

  private static Weights decode(Decoder in) {
    return new Weights(
        in.map(Decoder::text, Decoder::real),
        Optional.ofNullable(in.optional(Phrasing::read)),
        TermCodec.readProperties(in));
  }

  public String program() {
    StringBuilder out =
        ModelHeader.start(
            "Weights for a Harmolog grammar: pass this file with --weights.", KIND, provenance);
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

  /** The shipped grammar that they were learned for, if it is one. */
  public Optional<String> preset() {
    return Grammar.PRESETS.stream()
        .filter(
            name -> new Atom("prolog/grammar/" + name + ".pl").equals(provenance.get("grammar")))
        .findFirst();
  }
}
