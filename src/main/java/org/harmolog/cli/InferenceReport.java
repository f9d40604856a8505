package org.harmolog.cli;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.harmolog.format.CsvWriter;
import org.harmolog.mln.Explanation;
import org.harmolog.mln.GroundNetwork;
import org.harmolog.report.Json;

/** Shows what was inferred in a Markov logic network. */
final class InferenceReport {
  private static final int TERMS_SHOWN = 30;

  private final Console console;
  private final OutputOptions.Form form;

  InferenceReport(Console console, OutputOptions.Form form) {
    this.console = console;
    this.form = form;
  }

  void print(GroundNetwork.Probabilities result) {
    if (form == OutputOptions.Form.JSON) {
      Json.print(
          console.out(),
          json -> {
            json.put("exact", result.isExact());
            json.put("sweeps", result.sweeps());
            json.put("standardError", result.standardError());
            json.object("marginals", result.atoms());
          });
      return;
    }
    List<List<?>> rows = new ArrayList<>(List.of(List.of("atom", "probability")));
    result
        .atoms()
        .forEach(
            (atom, p) ->
                rows.add(
                    List.of(
                        atom,
                        form == OutputOptions.Form.CSV
                            ? p
                            : String.format(Locale.ROOT, "%.7f", p))));
    table(
        rows,
        result.isExact()
            ? "These are exact."
            : String.format(
                Locale.ROOT,
                "These are sampled, in %d sweeps. The largest standard error is %.4f.",
                result.sweeps(),
                result.standardError()));
  }

  void print(List<String> atoms, double gap) {
    if (form == OutputOptions.Form.JSON) {
      Json.print(
          console.out(),
          json -> {
            json.put("exact", gap == 0);
            json.put("gap", gap);
            json.values("map", atoms);
          });
      return;
    }
    table(
        Stream.concat(Stream.of("atom"), atoms.stream()).<List<?>>map(List::of).toList(),
        gap == 0
            ? "This world is the best."
            : "This is the best world that was found. None scores more than "
                + TextTable.decimal(gap)
                + " above it.");
  }

  void print(Explanation why) {
    if (form == OutputOptions.Form.JSON) {
      Json.print(
          console.out(),
          json -> {
            json.put("atom", why.atom());
            json.put("holds", why.holds());
            json.put("exact", why.exact());
            json.put("forced", why.forced());
            json.put("margin", why.forced() ? null : why.margin());
            json.values("otherwise", why.changes());
            json.objects(
                "terms",
                why.terms().iterator(),
                term -> {
                  json.put("formula", term.formula());
                  json.put("line", term.line());
                  json.put("weight", term.weight());
                  json.put("holds", term.holdsInBest());
                  json.put("share", term.share());
                });
          });
      return;
    }
    String verdict = why.atom() + " is " + why.holds();
    if (why.forced()) {
      console.line(verdict + " in every world that the evidence and the hard formulas allow.");
      return;
    }
    boolean csv = form == OutputOptions.Form.CSV;
    int shown = csv ? why.terms().size() : Math.min(TERMS_SHOWN, why.terms().size());
    List<List<?>> rows = new ArrayList<>(List.of(List.of("share", "holds in", "ground formula")));
    why.terms()
        .subList(0, shown)
        .forEach(
            term ->
                rows.add(
                    List.of(
                        csv ? term.share() : TextTable.signed(term.share()),
                        term.holdsInBest() ? "the best" : "the other",
                        term.formula())));
    if (shown < why.terms().size()) {
      rows.add(
          List.of(
              TextTable.signed(
                  why.terms().stream().skip(shown).mapToDouble(Explanation.Term::share).sum()),
              "",
              (why.terms().size() - shown) + " more"));
    }
    table(
        rows,
        verdict
            + " in the best world"
            + (why.exact() ? "" : " that was found")
            + ", by a margin of "
            + TextTable.decimal(why.margin())
            + ". The other has "
            + why.changes().stream().limit(TERMS_SHOWN).collect(joining(", "))
            + (why.changes().size() > TERMS_SHOWN ? " and more." : "."));
  }

  private void table(List<List<?>> rows, String remark) {
    if (form == OutputOptions.Form.CSV) {
      rows.forEach(row -> console.line(CsvWriter.row(row)));
      console.note(remark);
      return;
    }
    TextTable table = new TextTable("");
    rows.forEach(table::add);
    table.print(console);
    console.line("\n" + remark);
  }
}
