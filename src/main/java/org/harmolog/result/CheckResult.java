package org.harmolog.result;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.harmolog.explain.Finding;
import org.harmolog.io.Numbers;
import org.harmolog.marking.Report;
import org.harmolog.result.form.Fields;
import org.harmolog.result.form.Page;
import org.harmolog.result.form.Result;
import org.harmolog.result.form.Rows;
import org.harmolog.result.form.TextTable;

/** The findings in some exercises. */
public record CheckResult(List<Report> reports) implements Result.Tabular {
  @Override
  public Fields fields() {
    return Fields.of("findings", findings())
        .each(
            "pieces",
            reports,
            report ->
                Fields.of("title", report.piece().title())
                    .put("file", report.piece().origin().file())
                    .put("key", report.key().toString())
                    .put("voices", report.voices())
                    .put("numerals", report.numerals())
                    .put("faults", report.findings().size()));
  }

  private Stream<Fields> findings() {
    return reports.stream()
        .flatMap(
            report ->
                report.findings().stream()
                    .map(
                        finding ->
                            Fields.of("rule", finding.rule())
                                .put("bar", finding.bar())
                                .put("printedBar", finding.at().printedBar())
                                .put("beat", finding.at().beat())
                                .put("text", finding.text())
                                .put("title", report.piece().title())
                                .put("file", report.piece().origin().file())
                                .each(
                                    "notes",
                                    finding.notes(),
                                    note ->
                                        Fields.of("pitch", note.pitch())
                                            .put("from", note.start())
                                            .put("to", note.end()))));
  }

  @Override
  public Stream<List<?>> rows() {
    return Rows.of("title file bar printed_bar beat rule text", findings());
  }

  @Override
  public void print(Page page) {
    for (Report report : reports) {
      // A class that starts from one template hands in many exercises of one title.
      String file = report.piece().origin().file();
      String name = report.piece().title() + (reports.size() > 1 ? " (" + file + ")" : "");
      page.line(
          name
              + ", in "
              + report.key()
              + ": "
              + (report.findings().isEmpty() && (report.voices() > 0 || report.numerals() > 0)
                  ? "no faults in "
                  : report.findings().isEmpty()
                      ? ""
                      : Numbers.count(report.findings().size(), "fault") + " in ")
              + checked(report));
      TextTable table = new TextTable("  ");
      for (Finding finding : report.findings()) {
        table.add(
            "bar " + finding.at().printedBar(),
            "beat " + Numbers.significant(finding.at().beat(), 3),
            finding.text() + ". [" + finding.rule() + "]");
      }
      table.print(page);
      if (report.voices() == 0) {
        page.line("  It is in no fixed number of voices, so its part-writing is not checked.");
      }
    }
    if (reports.size() > 1) {
      page.line(
          "\n"
              + Numbers.count(
                  reports.stream().mapToLong(report -> report.findings().size()).sum(), "fault")
              + " in "
              + reports.stream().filter(report -> !report.findings().isEmpty()).count()
              + " of "
              + reports.size()
              + " exercises.");
    }
  }

  private static String checked(Report report) {
    List<String> things = new ArrayList<>();
    if (report.voices() > 0) {
      things.add(Numbers.count(report.voices(), "voice"));
    }
    if (report.numerals() > 0) {
      things.add(Numbers.count(report.numerals(), "numeral"));
    }
    return things.isEmpty() ? "nothing to check" : String.join(" and ", things);
  }
}
