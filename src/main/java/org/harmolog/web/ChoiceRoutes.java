package org.harmolog.web;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmolog.analysis.Analysis;
import org.harmolog.analysis.Chooser;
import org.harmolog.grammar.Lattice;
import org.harmolog.io.TextFile;
import org.harmolog.music.HomeKey;
import org.harmolog.music.Key;
import org.harmolog.music.Style;
import org.harmolog.result.RankingResult;
import org.harmolog.workspace.Workspace;
import org.harmolog.workspace.argument.RuleTexts;

/** The best sequences through candidates that a visitor types, under the visitor's rules. */
final class ChoiceRoutes {
  private static final int MOST_PLACES = 256;

  private ChoiceRoutes() {}

  /** The body is a file of rules, which may be empty. */
  static void choose(Request request) {
    Workspace workspace = request.workspace();
    Lattice lattice = Lattice.parse(TextFile.of("candidates", request.text("candidates")));
    if (lattice.size() > MOST_PLACES) {
      throw new Request.Refusal(
          400,
          "the workbench chooses up to "
              + MOST_PLACES
              + " chords; for more, use the choose command");
    }
    HomeKey key =
        request.optional("key").map(Key::parse).map(HomeKey::given).orElse(HomeKey.UNKNOWN);
    List<String> styles = Stream.of(Style.values()).map(Style::toString).toList();
    Optional<Style> style =
        request.optional("style").map(name -> request.choice("style", Style.class, styles));
    int limit = request.number("limit", 5, 1, 50);
    RuleTexts texts = request.rules(Upload.text(request));
    List<String> warnings = new ArrayList<>();
    List<Analysis> ranked = new ArrayList<>();
    workspace.warningTo(
        warnings::add,
        () ->
            ranked.addAll(
                workspace
                    .analysis()
                    .choose(
                        lattice,
                        key,
                        Chooser.Ranking.SCORE,
                        limit,
                        workspace.steering().rules(texts, style),
                        style)));
    request.json(
        new RankingResult(ranked, Chooser.Ranking.SCORE, !lattice.positions().isEmpty())
            .fields()
            .put("names", ranked.stream().map(ChoiceRoutes::names)),
        warnings);
  }

  private static String names(Analysis analysis) {
    return analysis.readings().stream()
        .map(reading -> reading.chord().toString())
        .collect(Collectors.joining(" "));
  }
}
