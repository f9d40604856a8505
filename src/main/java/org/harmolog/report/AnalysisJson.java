package org.harmolog.report;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.harmolog.analysis.Analysis;
import org.harmolog.analysis.ChordExplanation;
import org.harmolog.grammar.Constituent;
import org.harmolog.grammar.Reading;
import org.harmolog.io.Numbers;
import org.harmolog.music.Passage;

/** The results of the functional grammar. */
public final class AnalysisJson {
  private AnalysisJson() {}

  /** The result of {@code analyze}: for each piece its trees, the best first. */
  public static Json.Body pieces(Stream<List<Analysis>> pieces) {
    return json ->
        json.objects(
            "pieces",
            pieces.iterator(),
            analyses -> {
              PieceJson.heading(json, analyses.get(0).piece());
              analysis(json, analyses.get(0));
              json.objects(
                  "alternatives",
                  analyses.stream().skip(1).iterator(),
                  other -> analysis(json, other));
            });
  }

  static void analysis(Json json, Analysis analysis) throws IOException {
    json.put("score", analysis.score());
    json.put("style", analysis.style());
    json.put("grammar", analysis.grammar());
    tonality(json, analysis);
    json.put("deleted", analysis.count(Constituent.Kind.DELETED));
    json.put("unexplained", analysis.count(Constituent.Kind.DELETED));
    json.put("inserted", analysis.count(Constituent.Kind.INSERTED));
    json.objects(
        "chords", analysis.readings().iterator(), reading -> reading(json, analysis, reading));
    remarks(json, analysis);
    json.nested("tree", inner -> node(inner, analysis, analysis.tree()));
  }

  private static void tonality(Json json, Analysis analysis) throws IOException {
    json.objects(
        "keys",
        analysis.tonality().keys().entrySet().iterator(),
        key -> {
          json.put("key", key.getKey());
          json.put("probability", key.getValue());
        });
    json.objects(
        "styles",
        analysis.tonality().styles().entrySet().iterator(),
        style -> {
          json.put("style", style.getKey());
          json.put("probability", style.getValue());
        });
  }

  private static void remarks(Json json, Analysis analysis) throws IOException {
    json.objects(
        "cadences",
        analysis.cadences().iterator(),
        cadence -> {
          json.put("kind", cadence.kind());
          span(json, analysis, cadence.from(), cadence.to());
        });
    json.objects(
        "modulations",
        analysis.modulations().iterator(),
        modulation -> modulation(json, analysis, modulation));
    json.objects(
        "progressions",
        analysis.progressions().iterator(),
        named -> {
          json.put("name", named.name());
          json.put("kind", named.kind());
          json.put("title", named.title());
          span(json, analysis, named.from(), named.to());
        });
    json.objects(
        "remarks",
        analysis.remarks().iterator(),
        remark -> {
          json.put("text", remark.text());
          json.put("where", analysis.passage(remark.from(), remark.to()).where());
          span(json, analysis, remark.from(), remark.to());
        });
  }

  private static void modulation(Json json, Analysis analysis, Analysis.Modulation modulation)
      throws IOException {
    json.put("index", analysis.readings().get(modulation.place()).index() + 1);
    json.put("from", modulation.from());
    json.put("to", modulation.to());
    if (modulation.pivot().isPresent()) {
      Analysis.Pivot pivot = modulation.pivot().get();
      json.nested(
          "pivot",
          inner -> {
            inner.put("index", analysis.readings().get(pivot.place()).index() + 1);
            inner.put("before", pivot.before());
            inner.put("after", pivot.after());
          });
    }
  }

  private static void span(Json json, Analysis analysis, int from, int to) throws IOException {
    Passage passage = analysis.passage(from, to);
    json.put("from", passage.first() + 1);
    json.put("to", passage.last() + 1);
  }

  private static void reading(Json json, Analysis analysis, Reading reading) throws IOException {
    json.put("index", reading.index() + 1);
    PieceJson.symbol(json, reading.chord());
    json.put("key", reading.key());
    json.put("numeral", reading.numeral());
    json.put("figured", reading.figured());
    json.put("romanText", reading.label().name().romanText().get());
    json.put("function", reading.function());
    json.values("rules", reading.rules());
    json.put(
        "leadsTo",
        reading.leadsTo() < 0 ? null : analysis.readings().get(reading.leadsTo()).index() + 1);
  }

  private static void node(Json json, Analysis analysis, Constituent node) throws IOException {
    json.put("kind", node.kind().name().toLowerCase(Locale.ROOT));
    json.put("function", node.function());
    json.put("rule", node.rule());
    json.put("key", node.key());
    json.put("numeral", node.numeral());
    if (node.to() > node.from()) {
      span(json, analysis, node.from(), node.to());
    }
    json.objects("children", node.children().iterator(), child -> node(json, analysis, child));
  }

  /** The result of {@code choose}. */
  public static Json.Body ranking(List<Analysis> ranked) {
    return json -> {
      PieceJson.key(json, ranked.get(0).piece());
      json.put("style", ranked.get(0).style());
      tonality(json, ranked.get(0));
      json.objects("ranking", ranked.iterator(), analysis -> sequence(json, analysis));
    };
  }

  private static void sequence(Json json, Analysis analysis) throws IOException {
    json.values(
        "chords", analysis.readings().stream().map(reading -> reading.chord().harte()).toList());
    json.values("numerals", analysis.readings().stream().map(Reading::numeral).toList());
    json.put("score", analysis.score());
    json.put("evidence", analysis.term(Analysis.EVIDENCE));
    json.put("sequence", analysis.sequenceScore());
    json.values("reasons", analysis.reasons());
    json.put("errors", analysis.parse().errors());
    json.put("errorRatio", (double) analysis.parse().errors() / analysis.readings().size());
    json.put("size", analysis.parse().size());
    json.put("depth", analysis.parse().depth());
  }

  /** The result of {@code explain} for a chart. */
  public static Json.Body explanation(ChordExplanation explanation) {
    Analysis analysis = explanation.analysis();
    return json -> {
      json.put("title", analysis.piece().title());
      reading(json, analysis, analysis.readings().get(explanation.place()));
      json.values("sentences", explanation.sentences());
      PieceJson.claims(json, "keyReasons", explanation.keys());
      if (explanation.rival().isPresent()) {
        rival(json, explanation.rival().get(), explanation.place());
      }
    };
  }

  private static void rival(Json json, ChordExplanation.Rival rival, int place) throws IOException {
    json.put("margin", rival.margin().share());
    json.put("odds", Numbers.odds(rival.margin().share()));
    json.objects(
        "terms",
        rival.margin().parts().iterator(),
        term -> {
          json.put("rule", term.rule().replace(' ', '_'));
          json.put("share", term.share());
          json.put("description", term.evidence());
        });
    json.nested(
        "instead",
        inner -> {
          reading(inner, rival.analysis(), rival.analysis().readings().get(place));
          inner.values("sentences", rival.sentences());
        });
  }
}
