package org.harmolog.report;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.harmolog.grammar.Analysis;
import org.harmolog.grammar.ChordExplanation;
import org.harmolog.grammar.Constituent;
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
    json.put("deleted", analysis.count(Constituent.Kind.DELETED));
    json.put("inserted", analysis.count(Constituent.Kind.INSERTED));
    json.objects(
        "chords", analysis.readings().iterator(), reading -> reading(json, analysis, reading));
    json.nested("tree", inner -> node(inner, analysis, analysis.tree()));
  }

  private static void reading(Json json, Analysis analysis, Analysis.Reading reading)
      throws IOException {
    json.put("index", reading.index() + 1);
    PieceJson.symbol(json, reading.chord());
    json.put("key", reading.key());
    json.put("numeral", reading.numeral());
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
      Passage passage = analysis.passage(node.from(), node.to());
      json.put("from", passage.first() + 1);
      json.put("to", passage.last() + 1);
    }
    json.objects("children", node.children().iterator(), child -> node(json, analysis, child));
  }

  /** The result of {@code choose}. */
  public static Json.Body ranking(List<Analysis> ranked) {
    return json -> {
      PieceJson.key(json, ranked.get(0).piece());
      json.objects("ranking", ranked.iterator(), analysis -> sequence(json, analysis));
    };
  }

  private static void sequence(Json json, Analysis analysis) throws IOException {
    json.values(
        "chords", analysis.readings().stream().map(reading -> reading.chord().harte()).toList());
    json.values("numerals", analysis.readings().stream().map(Analysis.Reading::numeral).toList());
    json.put("score", analysis.score());
    json.put("evidence", analysis.evidence());
    json.put("errors", analysis.errors());
    json.put("errorRatio", (double) analysis.errors() / analysis.readings().size());
    json.put("size", analysis.size());
    json.put("depth", analysis.depth());
  }

  /** The result of {@code explain} for a chart. */
  public static Json.Body explanation(ChordExplanation explanation) {
    Analysis analysis = explanation.analysis();
    return json -> {
      json.put("title", analysis.piece().title());
      reading(json, analysis, analysis.readings().get(explanation.place()));
      json.values("sentences", explanation.sentences());
      if (explanation.rival().isPresent()) {
        rival(json, explanation.rival().get(), explanation.place());
      }
    };
  }

  private static void rival(Json json, ChordExplanation.Rival rival, int place) throws IOException {
    json.put("margin", rival.margin().share());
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
