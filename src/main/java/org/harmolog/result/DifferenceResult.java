package org.harmolog.result;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.harmolog.io.Numbers;
import org.harmolog.metric.Difference;
import org.harmolog.metric.Evaluation;
import org.harmolog.music.Key;
import org.harmolog.music.Position;
import org.harmolog.music.TimeSpan;
import org.harmolog.result.form.Fields;
import org.harmolog.result.form.Page;
import org.harmolog.result.form.Result;
import org.harmolog.result.form.Rows;
import org.harmolog.result.form.TextTable;

/** The scores of estimates, with the places where they differ from their references. */
public record DifferenceResult(Evaluation evaluation) implements Result.Tabular {
  @Override
  public Fields fields() {
    return new EvaluationResult(evaluation).fields().put("differences", differences());
  }

  private Stream<Fields> differences() {
    return evaluation.rows().stream()
        .flatMap(
            row ->
                row.differences().stream()
                    .map(
                        own ->
                            Fields.of("title", row.title())
                                .put("bar", own.at().map(Position::bar))
                                .put("beat", own.at().map(Position::beat))
                                .put("start", own.time().map(TimeSpan::start))
                                .put("end", own.time().map(TimeSpan::end))
                                .and(reading("reference", own.reference()))
                                .and(reading("estimate", own.estimate()))
                                .put("differs", own.aspects())
                                .cell("differs", String.join(" ", own.aspects()))));
  }

  private static Fields reading(String side, Difference.Reading reading) {
    return Fields.of(side, reading.chord().toString())
        .put(side + "Numeral", reading.numeral())
        .put(side + "Key", reading.key().map(Key::toString));
  }

  @Override
  public Stream<List<?>> rows() {
    return Rows.of(
        "title bar beat start end reference reference_numeral reference_key estimate estimate_numeral estimate_key differs",
        differences());
  }

  @Override
  public void print(Page page) {
    new EvaluationResult(evaluation).print(page);
    for (Evaluation.Row row : evaluation.rows()) {
      page.line(
          "\n"
              + row.title()
              + ": "
              + (row.differences().isEmpty()
                  ? "no chord differs"
                  : Numbers.count(row.differences().size(), "difference")));
      if (!row.differences().isEmpty()) {
        new TextTable("  ")
            .add("where", "reference", "estimate", "differs in")
            .each(
                row.differences(),
                own ->
                    List.of(
                        where(own),
                        said(own.reference()),
                        said(own.estimate()),
                        String.join(", ", own.aspects())))
            .print(page);
      }
    }
  }

  private static String where(Difference difference) {
    return Stream.concat(
            difference
                .at()
                .map(at -> "bar " + at.printedBar() + " beat " + Numbers.significant(at.beat(), 3))
                .stream(),
            difference
                .time()
                .map(
                    time ->
                        Numbers.decimal(time.start()) + "-" + Numbers.decimal(time.end()) + " s")
                .stream())
        .collect(Collectors.joining(", "));
  }

  private static String said(Difference.Reading reading) {
    return reading
        .numeral()
        .map(
            numeral ->
                numeral + " in " + reading.key().orElseThrow() + " (" + reading.chord() + ")")
        .orElse(reading.chord().toString());
  }
}
