package org.harmolog.result;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.harmolog.io.Numbers;
import org.harmolog.learn.classify.Contrast;
import org.harmolog.learn.classify.Prediction;
import org.harmolog.learn.model.Model;
import org.harmolog.music.Passage;
import org.harmolog.result.form.Fields;
import org.harmolog.result.form.Page;
import org.harmolog.result.form.Result;
import org.harmolog.result.form.Rows;
import org.harmolog.workspace.Workspace;

/**
 * The class of each piece, why it is not another, and the changes of chord that would give that.
 */
public record ContrastResult(List<Contrast> contrasts, Model model, Workspace workspace)
    implements Result.Tabular {
  private static final int CHORDS_SHOWN = 16;

  @Override
  public Fields fields() {
    return new Fields()
        .each(
            "pieces",
            contrasts,
            contrast ->
                PredictionResult.prediction(contrast.prediction())
                    .put("instead", instead(contrast)));
  }

  private static Fields instead(Contrast contrast) {
    return Fields.of("label", contrast.label())
        .each("missing", contrast.missing(), PieceFields::claim)
        .each("changes", contrast.changes(), ContrastResult::change)
        .and(
            contrast.revised(),
            revised ->
                Fields.of("probabilities", revised.probabilities())
                    .put("chart", PieceFields.chart(revised.piece())));
  }

  private static Fields change(Contrast.Change change) {
    return Fields.of("from", change.from())
        .put("to", change.to())
        .put("change", change.words())
        .put("text", change)
        .each("places", change.places(), PieceFields::passage);
  }

  @Override
  public Stream<List<?>> rows() {
    List<Fields> rows = new ArrayList<>();
    for (Contrast contrast : contrasts) {
      Fields piece =
          PredictionResult.prediction(contrast.prediction()).cell("instead", contrast.label());
      for (Contrast.Change change : contrast.changes()) {
        change
            .places()
            .forEach(place -> rows.add(change(change).and(piece).cell("where", place.where())));
      }
    }
    return Rows.of(
        "title label instead where from to change", rows.stream(), workspace.selection().columns());
  }

  @Override
  public void print(Page page) {
    PredictionText text = new PredictionText(page, model);
    contrasts.forEach(contrast -> print(page, text, contrast));
    text.printLegend();
  }

  private static void print(Page page, PredictionText text, Contrast contrast) {
    text.print(contrast.prediction().piece().title(), contrast.prediction());
    if (contrast.prediction().label().equals(contrast.label())) {
      page.line("It is " + contrast.label() + " already.\n");
      return;
    }
    if (!contrast.missing().isEmpty()) {
      page.line("It lacks these signs of " + contrast.label() + ":");
      text.print(contrast.missing());
    }
    if (contrast.revised().isEmpty()) {
      page.line(
          "No changes that keep the key, the melody and the grammar were found to make it "
              + contrast.label()
              + ".\n");
      return;
    }
    Prediction revised = contrast.revised().get();
    page.line(
        Numbers.count(contrast.changes().size(), "change")
            + " would make it "
            + contrast.label()
            + ":");
    contrast.changes().forEach(change -> page.line("  " + change));
    page.line("");
    text.print(
        new Passage(revised.piece(), 0, revised.piece().size() - 1).symbols(CHORDS_SHOWN), revised);
  }
}
